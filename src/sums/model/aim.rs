//! Which match a solver is to find. Of equally good ones, any will do.

use super::numbers::Sum;
use super::window::Window;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Aim {
    Any,
    Highest,
    Lowest,
    Fewest,
    Most,
    Gain,
}

impl Aim {
    /// The same aim, for the elements that are left out.
    pub fn reversed(self) -> Self {
        match self {
            Self::Highest => Self::Lowest,
            Self::Lowest => Self::Highest,
            Self::Fewest => Self::Most,
            Self::Most => Self::Fewest,
            Self::Any | Self::Gain => self,
        }
    }

    /// The sums that are good enough to stop at.
    pub fn ideal<S: Sum>(self, sums: &Window<S>) -> Window<S> {
        match self {
            Self::Highest => Window::exactly(sums.high.clone()),
            Self::Lowest => Window::exactly(sums.low.clone()),
            _ => sums.clone(),
        }
    }

    /// The sums that would beat a match with this one. It is empty if none would.
    pub fn better<S: Sum>(self, sums: &Window<S>, found: &S) -> Window<S> {
        match self {
            Self::Highest => Window { low: found.plus(&S::one()), high: sums.high.clone() },
            Self::Lowest => Window { low: sums.low.clone(), high: found.minus(&S::one()) },
            _ => Window { low: S::one(), high: S::zero() },
        }
    }
}
