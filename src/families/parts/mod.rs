//! What the compositions and the partitions share: the parts to choose from, and their tree.

mod completion;
mod dead_ends;
mod menu;
mod tree;

pub(crate) use dead_ends::DeadEnds;
pub use menu::Choices;
pub(crate) use menu::{Followers, Menu, Point};
pub(crate) use tree::part_tree;

/// How many parts a search tries or takes back, before it lets the host have a turn.
pub(crate) const STEPS_PER_PAUSE: u32 = 2048;
