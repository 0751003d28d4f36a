//! A question as the host puts it, and the choice of a number type that it cannot overflow.

use crate::sums::model::{Aim, Sizes, Sum, Target, Window, common_factor, reach};
use crate::sums::order::best::best;
use crate::sums::order::elements::Elements;
use crate::sums::planning::counting::count;
use crate::{Bounds, Detour, Error, Meter, Refusal, Result, Word, memory};
use num_bigint::{BigInt, BigUint};
use num_traits::One;
use std::f64::consts::LOG10_2;

/// Sums that spread over a number of this many bits make a table in a fraction of a second.
const QUICK_SPAN_BITS: f64 = 22.0;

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

/// The subsets of some weights whose sums and sizes lie within bounds.
pub struct Request {
    pub weights: Vec<BigInt>,
    /// What the caller's weights were multiplied by. Only a refusal speaks of it.
    pub denominator: BigUint,
    pub sums: Bounds,
    pub sizes: Bounds,
}

/// Work on a request's elements, in whichever number type they have.
pub(crate) trait WithElements {
    type Output;

    fn run<S: Sum>(
        self,
        elements: Elements<S>,
        refusal: Refusal,
        meter: &mut Meter,
    ) -> Result<Self::Output>;
}

impl Request {
    /// How many subsets match.
    pub fn count(self, meter: &mut Meter) -> Result<BigUint> {
        self.with_elements(&[], None, Counting, meter)
    }

    /// The positions of the match that is best for the goal, ascending, if there is a match.
    pub fn best(self, goal: Goal, meter: &mut Meter) -> Result<Option<Vec<usize>>> {
        let (aim, values) = match goal {
            Goal::Most => (Aim::Most, &[][..]),
            Goal::Fewest => (Aim::Fewest, &[][..]),
            Goal::MaxSum => (Aim::Highest, &[][..]),
            Goal::MinSum => (Aim::Lowest, &[][..]),
            Goal::Any => (Aim::Any, &[][..]),
            Goal::Value(values) => (Aim::Gain, values),
        };
        self.with_elements(values, None, aim, meter)
    }

    /// `kinds` are as for [`Elements::new`].
    pub(crate) fn with_elements<W: WithElements>(
        mut self,
        gains: &[BigInt],
        kinds: Option<&[Word]>,
        work: W,
        meter: &mut Meter,
    ) -> Result<W::Output> {
        let span = reach(&self.weights, meter)?;
        let decimals = self.affordable_decimals(&span);
        let target = self.in_lowest_terms(span.into(), meter)?;
        let span_bits = reach(&self.weights, meter)?.bits();
        let refusal = Refusal { weights: self.weights.len(), span_bits, decimals, walk: None };
        // Measured from a pivot, every weight may be twice the largest. Windows add up a few sums.
        let largest = self.weights.iter().chain(gains).map(BigInt::bits).max().unwrap_or(0);
        let bits = largest + u64::from(self.weights.len().next_power_of_two().ilog2()) + 3;
        let numbers = (&self.weights[..], gains);
        match bits {
            ..=63 => work.run(narrowed::<i64>(numbers, kinds, target, meter)?, refusal, meter),
            64..=127 => work.run(narrowed::<i128>(numbers, kinds, target, meter)?, refusal, meter),
            _ => work.run(narrowed::<BigInt>(numbers, kinds, target, meter)?, refusal, meter),
        }
    }

    /// How many decimals would leave a table quick, if the weights have more, and are finer than cents.
    fn affordable_decimals(&self, span: &BigUint) -> Option<i32> {
        let is_finer_than_cents = self.denominator > BigUint::from(100u8);
        let fine_bits = self.denominator.bits() as f64;
        let spare_bits = QUICK_SPAN_BITS - (span.bits() as f64 - fine_bits);
        let has_more = is_finer_than_cents && fine_bits > spare_bits;
        has_more.then_some((spare_bits * LOG10_2).floor() as i32)
    }

    /// Divides out the weights' common factor, and gives the bounds ends that a subset could have.
    fn in_lowest_terms(&mut self, reach: BigInt, meter: &mut Meter) -> Result<Target<BigInt>> {
        let nothing = Window { low: BigInt::one(), high: BigInt::ZERO };
        let mut sums = self
            .sums
            .clamped(&-&reach, &reach)
            .map_or(nothing, |(low, high)| Window { low: low.clone(), high: high.clone() });
        let factor = common_factor(self.weights.iter().cloned(), meter)?;
        if factor > BigInt::one() {
            for weight in &mut self.weights {
                meter.charge(weight.cost())?;
                *weight /= &factor;
            }
            sums = sums.divided(&factor);
        }
        let (low, high) = self.sizes.within(0, self.weights.len()).unwrap_or((1, 0));
        let sizes = Sizes { low: low as i64, high: high as i64 };
        Ok(Target { sums, sizes: (sizes != Sizes::up_to(self.weights.len())).then_some(sizes) })
    }
}

fn narrowed<S: Sum>(
    (weights, gains): (&[BigInt], &[BigInt]),
    kinds: Option<&[Word]>,
    Target { sums, sizes }: Target<BigInt>,
    meter: &mut Meter,
) -> Result<Elements<S>> {
    let sums = Window { low: S::narrow(&sums.low), high: S::narrow(&sums.high) };
    let cost = 2 * sums.high.cost();
    let weights = memory::collect(weights.iter().map(S::narrow), cost, meter)?;
    let gains = memory::collect(gains.iter().map(S::narrow), cost, meter)?;
    Elements::new((weights, &gains), kinds, Target { sums, sizes }, meter)
}

impl Refusal {
    /// Says of a solver's refusal what the caller had asked.
    pub(crate) fn explain(self, error: Error) -> Error {
        if let Error::TooManySums(_) = error { Error::TooManySums(self) } else { error }
    }
}

struct Counting;

impl WithElements for Counting {
    type Output = BigUint;

    fn run<S: Sum>(
        self,
        elements: Elements<S>,
        refusal: Refusal,
        meter: &mut Meter,
    ) -> Result<BigUint> {
        count(&elements.question, meter).map_err(|error| refusal.explain(error))
    }
}

impl WithElements for Aim {
    type Output = Option<Vec<usize>>;

    fn run<S: Sum>(
        self,
        elements: Elements<S>,
        refusal: Refusal,
        meter: &mut Meter,
    ) -> Result<Self::Output> {
        let walk = match self {
            Aim::Any | Aim::Fewest => Some(Detour::SmallestFirst),
            Aim::Most => Some(Detour::LargestFirst),
            Aim::Highest | Aim::Lowest | Aim::Gain => None,
        };
        let refusal = Refusal { walk, ..refusal };
        best(elements, self, meter).map_err(|error| refusal.explain(error))
    }
}
