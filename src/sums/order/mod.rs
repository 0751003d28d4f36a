//! All that knows the order of the receiver's elements.

pub mod asking;
pub mod best;
pub mod census;
pub mod elements;
pub mod extremes;
mod ties;
pub mod walk;
pub mod walker;
