//! Questions about the sums of subsets.
//!
//! The weights are dealt into two halves, each half becomes a sorted table of its distinct sums,
//! and one sweep joins the two. Few large weights give two tables of 2**(n/2) entries; many small
//! ones give tables no longer than the range of their sums.

mod join;
mod table;
mod words;

use crate::{Bounds, Meter, Result, memory};
use num_bigint::{BigInt, BigUint};
use num_traits::Signed;
use table::{Table, Window};
use words::{Bits, Sum};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Prefer {
    Most,
    Fewest,
    MaxSum,
    MinSum,
}

/// Every subset's sum in mask order, as two short lists: the sum at `mask` is
/// `low[mask % low.len()] + high[mask / low.len()]`.
pub enum AllSums {
    Small { low: Vec<i64>, high: Vec<i64> },
    Big { low: Vec<BigInt>, high: Vec<BigInt> },
}

/// Refuses a list of the sums of `n` weights if it is too long.
pub fn check_all(n: usize) -> Result<()> {
    memory::check_entries(1 << n.min(63), "the Array of sums")
}

pub fn all(weights: &[BigInt], meter: &mut Meter) -> Result<AllSums> {
    fn doubled<S: Sum>(weights: &[BigInt], meter: &mut Meter) -> Result<Vec<S>> {
        let mut sums = memory::list(1 << weights.len())?;
        sums.push(S::zero());
        for weight in weights.iter().map(S::narrow) {
            for index in 0..sums.len() {
                meter.charge(weight.cost().max(sums[index].cost()))?;
                sums.push(sums[index].plus(&weight));
            }
        }
        Ok(sums)
    }
    check_all(weights.len())?;
    let (low, high) = weights.split_at(weights.len().div_ceil(2));
    Ok(if reach(weights, meter)?.bits() < 63 {
        AllSums::Small { low: doubled(low, meter)?, high: doubled(high, meter)? }
    } else {
        AllSums::Big { low: doubled(low, meter)?, high: doubled(high, meter)? }
    })
}

/// Calls a generic method of a [`Problem`] with the narrowest types that cannot overflow.
macro_rules! in_words {
    ($problem:ident.$method:ident($($argument:expr),*)) => {
        match ($problem.sum_bits, $problem.halves[0].len().max($problem.halves[1].len())) {
            (..61, ..64) => $problem.$method::<i64, u64>($($argument),*),
            (..61, ..128) => $problem.$method::<i64, u128>($($argument),*),
            (..61, _) => $problem.$method::<i64, BigUint>($($argument),*),
            (..125, ..64) => $problem.$method::<i128, u64>($($argument),*),
            (_, ..64) => $problem.$method::<BigInt, u64>($($argument),*),
            _ => $problem.$method::<BigInt, BigUint>($($argument),*),
        }
    };
}

/// How many subsets have a sum within `bounds`.
pub fn count(weights: &[BigInt], bounds: &Bounds, meter: &mut Meter) -> Result<BigUint> {
    match Problem::new(weights, bounds, meter)? {
        Some(problem) => in_words!(problem.count(meter)),
        None => Ok(BigUint::ZERO),
    }
}

/// The positions of the best subset with a sum within `bounds`. Of equals, the lowest mask.
pub fn best(
    weights: &[BigInt],
    bounds: &Bounds,
    prefer: Prefer,
    meter: &mut Meter,
) -> Result<Option<Vec<usize>>> {
    match Problem::new(weights, bounds, meter)? {
        Some(problem) => in_words!(problem.best(prefer, meter)),
        None => Ok(None),
    }
}

/// The distance from the least sum to the greatest.
fn reach(weights: &[BigInt], meter: &mut Meter) -> Result<BigUint> {
    weights.iter().try_fold(BigUint::ZERO, |reach, weight| {
        meter.weigh(&reach).map(|()| reach + weight.magnitude())
    })
}

struct Problem<'a> {
    weights: &'a [BigInt],
    /// The positions in each half, ascending.
    halves: [Vec<usize>; 2],
    /// The wanted sums, cut down to those in reach.
    wanted: Window<BigInt>,
    /// The least and the greatest sum of all.
    possible: Window<BigInt>,
    sum_bits: u64,
}

impl<'a> Problem<'a> {
    /// `None` if no sum in reach is wanted.
    fn new(weights: &'a [BigInt], bounds: &Bounds, meter: &mut Meter) -> Result<Option<Self>> {
        let reach = reach(weights, meter)?;
        let mut least = BigInt::ZERO;
        for weight in weights.iter().filter(|weight| weight.is_negative()) {
            meter.weigh(least.magnitude())?;
            least += weight;
        }
        let possible = Window { high: &least + BigInt::from(reach.clone()), low: least };
        let Some((low, high)) = bounds.clamped(&possible.low, &possible.high) else {
            return Ok(None);
        };
        let wanted = Window { low: low.clone(), high: high.clone() };
        Ok(Some(Self {
            weights,
            halves: deal(weights, meter)?,
            wanted,
            possible,
            sum_bits: reach.bits(),
        }))
    }

    fn tables<S: Sum, B: Bits>(
        &self,
        start: B,
        include: impl Fn(&B, usize) -> B,
        merge: impl Fn(&B, B) -> B,
        meter: &mut Meter,
    ) -> Result<[Table<S, B>; 2]> {
        let mut table =
            |half: &[usize]| Table::new(self, half, start.clone(), (&include, &merge), meter);
        Ok([table(&self.halves[0])?, table(&self.halves[1])?])
    }

    /// An entry holds how many subsets have its sum.
    fn count<S: Sum, B: Bits>(&self, meter: &mut Meter) -> Result<BigUint> {
        let tables =
            self.tables::<S, B>(B::one(), |ways, _| ways.clone(), |old, new| new.plus(old), meter)?;
        join::count(tables, &self.wanted.narrow(), meter)
    }

    /// An entry holds the best subset with its sum, as a mask over its half.
    fn best<S: Sum, B: Bits>(
        &self,
        prefer: Prefer,
        meter: &mut Meter,
    ) -> Result<Option<Vec<usize>>> {
        // A new mask has the highest bit so far, so it wins only by being strictly better.
        let merge = |old: &B, new: B| {
            if prefer.score(&new) > prefer.score(old) { new } else { old.clone() }
        };
        let tables = self.tables::<S, B>(B::zero(), B::with_bit, merge, meter)?;
        join::best(&tables, &self.halves, &self.wanted.narrow(), prefer, meter)
    }
}

impl Prefer {
    /// What a subset's size is worth: more is better.
    #[inline]
    fn score(self, mask: &impl Bits) -> i64 {
        match self {
            Self::Most => mask.ones(),
            Self::Fewest => -mask.ones(),
            Self::MaxSum | Self::MinSum => 0,
        }
    }
}

/// Splits the positions so that both tables come out short: large and small weights are dealt
/// evenly, and equal ones stay together, since m of them make only m + 1 sums.
fn deal(weights: &[BigInt], meter: &mut Meter) -> Result<[Vec<usize>; 2]> {
    let mut sides = memory::filled(0, weights.len())?;
    let mut growth = [0.0, 0.0];
    // Sorted a block at a time, which bounds the wait for a poll.
    for (weights, sides) in weights.chunks(1 << 14).zip(sides.chunks_mut(1 << 14)) {
        let mut order = memory::list(weights.len())?;
        order.extend(0..weights.len());
        order.sort_unstable_by_key(|&at| weights[at].magnitude());
        for equals in order.chunk_by(|&a, &b| weights[a].magnitude() == weights[b].magnitude()) {
            meter.charge(16 * equals.len() as u64)?;
            let side = u8::from(growth[1] < growth[0]);
            growth[usize::from(side)] += (equals.len() as f64 + 1.0).log2();
            equals.iter().for_each(|&at| sides[at] = side);
        }
    }
    let mut halves = [Vec::new(), Vec::new()];
    for (position, side) in sides.into_iter().enumerate() {
        memory::push(&mut halves[usize::from(side)], position)?;
    }
    Ok(halves)
}
