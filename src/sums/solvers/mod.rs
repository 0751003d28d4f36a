//! The textbook methods, one to a file. None knows of positions, or of ties.

pub mod bitset;
pub mod branch_and_bound;
pub mod core_problem;
pub mod count_types;
pub mod dynamic_programming;
pub mod expanding_core;
pub mod greedy;
pub mod meet_in_the_middle;
pub mod residues;

use crate::sums::model::{Aim, Answer, Question};
use crate::{Meter, Result};

/// Answers the smaller questions of a method that splits its own.
pub type Solver<S> = fn(&Question<S>, Aim, &mut Meter) -> Result<Answer>;
