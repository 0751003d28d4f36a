//! The families of items, one to a file.

pub mod compositions;
pub mod products;
pub mod splits;
pub mod subsets;
