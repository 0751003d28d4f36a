//! A question, and the forms that it takes on its way to a solver.

pub mod aim;
pub mod group;
pub mod numbers;
pub mod prefix_sums;
pub mod question;
pub mod reduction;
pub mod steps;
pub mod target;
pub mod window;
