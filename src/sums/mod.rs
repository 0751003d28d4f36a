//! Questions about the sums of subsets.
//!
//! A [`Problem`] is answered in three steps. `reduction` brings it to its lowest terms. The
//! `solvers` take `turns` at it, with no regard to the elements' order: `optimum` says which of
//! them seek a match, and `counting` which of them count. Then `ties` settles which of the equally
//! good matches is the promised one. `walk` lists the matches in order, and `census` counts them
//! for a jump.

mod all;
mod best;
mod census;
mod counting;
mod counts;
mod elements;
mod extremes;
mod floats;
mod fractions;
mod ladder;
mod numbers;
mod optimum;
mod problem;
mod question;
mod reduction;
mod scaled;
mod solvers;
mod steps;
mod ties;
mod tolerance;
mod turns;
mod walk;
mod window;

#[cfg(test)]
mod tests;

pub use all::{AllSums, all, check_all};
pub use fractions::Fraction;
pub use problem::{Goal, Problem};
pub use scaled::{Number, Scaled};
pub use tolerance::Wanted;

pub(crate) use census::Census;
pub(crate) use counting::count;
pub(crate) use elements::Elements;
pub(crate) use numbers::Sum;
pub(crate) use optimum::find;
pub(crate) use problem::WithElements;
pub(crate) use question::{Aim, Target};
pub(crate) use turns::attempt;
pub(crate) use walk::{BySize, Search};
pub(crate) use window::Sizes;
