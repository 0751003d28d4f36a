//! Questions about the sums of subsets.
//!
//! No one method suits every input, so there are several *ways*, one to a file, and `choice` picks
//! among them by their estimated costs.

mod all;
mod bitset;
mod choice;
mod dense;
mod fractions;
mod greedy;
mod halves;
mod pocket;
mod problem;
mod search;
mod upright;
mod words;

#[cfg(test)]
mod tests;

pub use all::{AllSums, all, check_all};
pub use choice::{best, count};
pub use fractions::{Edge, Fraction, Scaled};
pub use problem::Problem;
pub(crate) use search::{Matches, matches};

use num_bigint::BigInt;

/// Which match is wanted. The first four give the lowest mask of those that are equally good.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Goal<'a> {
    Most,
    Fewest,
    MaxSum,
    MinSum,
    Any,
    /// The greatest total of these values, one for each weight.
    Value(&'a [BigInt]),
}

/// The positions of a subset, ascending, if there is a match.
pub type Found = Option<Vec<usize>>;
