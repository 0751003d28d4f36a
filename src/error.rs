//! The ways a call can fail, and the size limit behind most of them.

/// The most entries in any list or table.
pub const MAX_ENTRIES: u64 = 1 << 27;

/// The most bits in any number.
pub const MAX_BITS: u64 = 1 << 31;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Error {
    /// The named list or table would pass [`MAX_ENTRIES`].
    TooManyEntries(&'static str),
    /// A number would pass [`MAX_BITS`].
    TooManyBits,
    /// A table of subset sums would pass [`MAX_ENTRIES`].
    TooManySums(Refusal),
    /// A count or a jump was asked of a product with an endless axis.
    Endless,
    /// A rank was asked where equal elements make it a hard problem.
    Duplicates,
    OutOfMemory,
    /// The host's poll asked to stop.
    Interrupted,
    /// An allowance of work has run out. It never leaves the core.
    GaveUp,
    /// A solver would not answer on any allowance. It never leaves the core.
    Declined,
    /// A cursor has searched for a while, and should be asked again once the host has had a turn.
    Paused,
}

/// What a message needs to know of a question about sums that was refused.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Refusal {
    pub weights: usize,
    /// The length of the distance from the least sum to the greatest.
    pub span_bits: u64,
    /// If the weights' decimals are the cause: how many may stay, as `round` takes it.
    pub decimals: Option<i32>,
    /// The walk whose first item would answer the same question, if there is one.
    pub walk: Option<Detour>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Detour {
    SmallestFirst,
    LargestFirst,
}

pub type Result<T> = std::result::Result<T, Error>;
