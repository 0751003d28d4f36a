//! Which solvers take turns at what.

pub mod counting;
pub mod optimum;
mod size_by_size;
