//! Combinum's algorithms, over positions and machine words.
//!
//! A [`Family`] says how to count, step and seek its items. A [`Sequence`] builds every jump from
//! that, a [`Walk`] is one pass over it, and a [`Descent`] is one search of its [`Tree`]. Long work
//! reports to a [`Meter`], which lets the host stop it.

#![forbid(unsafe_code)]

pub mod bits;
mod bounds;
mod counting;
mod descent;
mod error;
pub mod families;
mod family;
mod listing;
pub mod memory;
mod meter;
pub mod neighbours;
pub mod numbers;
mod sequence;
mod stretch;
pub mod sums;
mod tree;
mod turns;
mod walk;

pub use bounds::Bounds;
pub use descent::{Descent, Entry, Visit};
pub use error::{Detour, Error, MAX_BITS, MAX_ENTRIES, Refusal, Result};
pub use family::{AnyCursor, Cursor, Family, Query, Shape, UNKNOWN, Word};
pub use listing::ITEMS;
pub use meter::Meter;
pub use sequence::{Place, Sequence};
pub use tree::{AnyTree, Node, Tree};
pub use walk::Walk;
