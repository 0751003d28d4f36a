//! The sums and the sizes of the matches.

use super::numbers::Sum;
use super::window::{Sizes, Window};

#[derive(Clone)]
pub struct Target<S> {
    pub sums: Window<S>,
    /// `None` if any size will do.
    pub sizes: Option<Sizes>,
}

impl<S: Sum> Target<S> {
    /// What is still wanted once `count` elements of this weight are taken.
    pub fn less(&self, weight: &S, count: usize) -> Self {
        Self {
            sums: self.sums.less(&weight.times(count)),
            sizes: self.sizes.map(|sizes| sizes.less(&(count as i64))),
        }
    }

    pub fn with_sizes(&self, sizes: Option<Sizes>) -> Self {
        Self { sums: self.sums.clone(), sizes }
    }

    pub fn holds(&self, sum: &S, size: usize) -> bool {
        self.sums.holds(sum) && self.sizes.is_none_or(|sizes| sizes.holds(&(size as i64)))
    }

    /// Whether taking nothing more is a match.
    pub fn is_met(&self) -> bool {
        self.holds(&S::zero(), 0)
    }

    pub fn fixed_size(&self) -> Option<usize> {
        self.sizes
            .filter(|sizes| sizes.is_exact() && sizes.low >= 0)
            .map(|sizes| sizes.low as usize)
    }

    /// The allowed sizes of a subset of `n` elements.
    pub fn sizes_of(&self, n: usize) -> Sizes {
        self.sizes.map_or(Sizes::up_to(n), |sizes| sizes.meet(&Sizes::up_to(n)))
    }
}
