//! The loops that step a core cursor and call Ruby code.

pub mod pass;
pub mod searches;
