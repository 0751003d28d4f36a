//! Questions about the sums of subsets. Each folder imports only from those before it here.
//!
//! 1. `model` has a question about sorted weights, and brings it to its lowest terms.
//! 2. `decimals` turns the caller's numbers into the Integers of a [`Request`].
//! 3. `solvers` are the textbook methods, which know nothing of the elements' order.
//! 4. `planning` says which of them take turns at finding a match, and which at counting.
//! 5. `order` picks the promised one of the equally good matches, walks them all, and serves jumps.

mod decimals;
mod model;
mod order;
mod planning;
mod request;
mod solvers;
mod subset_sums;

#[cfg(test)]
mod tests;

pub use decimals::fractions::Fraction;
pub use decimals::scaled::{Number, Scaled};
pub use decimals::tolerance::Wanted;
pub use request::{Goal, Request};
pub use subset_sums::{AllSums, all, check_all};

pub(crate) use model::{Sizes, Sum, Target};
pub(crate) use order::best::{has_match, start_walk};
pub(crate) use order::census::Census;
pub(crate) use order::elements::Elements;
pub(crate) use order::walk::{BySize, Search, WalkOrder};
pub(crate) use planning::counting::count;
pub(crate) use request::WithElements;
