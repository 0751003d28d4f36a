//! From Ruby's objects to the core's words and numbers, and back.

pub mod allowed_parts;
pub mod arguments;
pub mod elements;
pub mod encoding;
pub mod finding;
pub mod integers;
pub mod items;
pub mod numbers;
pub mod slicing;
pub mod steps;
pub mod weights;
