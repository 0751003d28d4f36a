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
    TooManySums {
        weights: usize,
        span_bits: u64,
    },
    /// A count or a jump was asked of a product with an endless axis.
    Endless,
    /// A rank was asked where equal elements make it a hard problem.
    Duplicates,
    OutOfMemory,
    /// The host's poll asked to stop.
    Interrupted,
    /// A way that was only worth a try has found no answer. It never leaves the core.
    GaveUp,
    /// A cursor has searched for a while, and should be asked again once the host has had a turn.
    Paused,
}

pub type Result<T> = std::result::Result<T, Error>;
