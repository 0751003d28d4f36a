//! The sorted table of one half's distinct sums.

use super::Problem;
use super::words::{Bits, Sum};
use crate::{Error, MAX_ENTRIES, Meter, Result, memory};
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive};

/// How a table grows says little until it is this long, and getting here is quick.
const TELLING_LENGTH: usize = 1 << 20;

/// An inclusive range of sums.
pub struct Window<S> {
    pub low: S,
    pub high: S,
}

impl Window<BigInt> {
    pub fn narrow<S: Sum>(&self) -> Window<S> {
        Window { low: S::narrow(&self.low), high: S::narrow(&self.high) }
    }
}

/// Sums ascending, each with what is known of the subsets that make it.
pub struct Table<S, B>(pub Vec<(S, B)>);

impl<S: Sum, B: Bits> Table<S, B> {
    /// Adds one weight at a time, by merging the table with a shifted copy of itself. `include`
    /// gives an entry's value with the half's nth weight taken, and `merge` joins an old value and
    /// a new one of the same sum. Sums that cannot end up wanted are dropped on the way.
    pub(super) fn new(
        problem: &Problem,
        half: &[usize],
        start: B,
        (include, merge): (impl Fn(&B, usize) -> B, impl Fn(&B, B) -> B),
        meter: &mut Meter,
    ) -> Result<Self> {
        let (wanted, possible) = (problem.wanted.narrow::<S>(), problem.possible.narrow::<S>());
        let mut useful = Window {
            low: wanted.low.minus(&possible.high),
            high: wanted.high.minus(&possible.low),
        };
        let (mut table, mut next) = (vec![(S::zero(), start)], Vec::new());
        for (nth, &position) in half.iter().enumerate() {
            let weight = S::narrow(&problem.weights[position]);
            if weight < S::zero() {
                useful.high = useful.high.plus(&weight);
            } else {
                useful.low = useful.low.plus(&weight);
            }
            let without = within(&table, &useful.low, &useful.high);
            let with = within(&table, &useful.low.minus(&weight), &useful.high.minus(&weight));

            let mut length = without.len() + with.len();
            // A table that may grow large is measured first, and allocated exactly.
            let steps_left = (half.len() - nth - 1) as f64;
            if length >= TELLING_LENGTH
                && length as f64 * steps_left.exp2() > (MAX_ENTRIES / 8) as f64
            {
                length = 0;
                sweep(without, with, &weight, meter, |_, _, _| length += 1)?;
                let growth = length as f64 / table.len() as f64;
                check_growth(problem, half, length, growth.powf(steps_left), meter)?;
            }
            next.clear();
            if next.capacity() < length {
                // The old buffer goes first, so that the two are never held together.
                drop(next);
                next = memory::list(length)?;
            }
            sweep(without, with, &weight, meter, |sum, old, new| {
                let new = new.map(|value| include(value, nth));
                next.extend(match (old, new) {
                    (Some(old), Some(new)) => Some((sum, merge(old, new))),
                    (old, new) => new.or_else(|| old.cloned()).map(|value| (sum, value)),
                });
            })?;
            std::mem::swap(&mut table, &mut next);
        }
        Ok(Self(table))
    }
}

fn within<'a, S: Sum, B>(table: &'a [(S, B)], low: &S, high: &S) -> &'a [(S, B)] {
    let table = &table[table.partition_point(|(sum, _)| sum < low)..];
    &table[..table.partition_point(|(sum, _)| sum <= high)]
}

/// Visits, in order, each sum in `without` or in `with` shifted by `weight`, with its value there.
#[inline(always)]
fn sweep<S: Sum, B: Bits>(
    without: &[(S, B)],
    with: &[(S, B)],
    weight: &S,
    meter: &mut Meter,
    mut visit: impl FnMut(S, Option<&B>, Option<&B>),
) -> Result<()> {
    meter.charge(weight.cost())?;
    let (mut i, mut j) = (0, 0);
    while let (Some((sum, old)), Some((unshifted, new))) = (without.get(i), with.get(j)) {
        let shifted = unshifted.plus(weight);
        meter.charge(shifted.cost() + new.cost())?;
        let (takes_old, takes_new) = (*sum <= shifted, shifted <= *sum);
        visit(
            if takes_new { shifted } else { sum.clone() },
            takes_old.then_some(old),
            takes_new.then_some(new),
        );
        i += usize::from(takes_old);
        j += usize::from(takes_new);
    }
    for (sum, old) in &without[i..] {
        meter.charge(sum.cost() + old.cost())?;
        visit(sum.clone(), Some(old), None);
    }
    for (sum, new) in &with[j..] {
        meter.charge(sum.cost() + weight.cost() + new.cost())?;
        visit(sum.plus(weight), None, Some(new));
    }
    Ok(())
}

/// Refuses a table that is past the limit, or that would pass it by growing `factor`-fold more
/// and has room in its range of sums to do so. This way a hopeless query ends within moments.
fn check_growth(
    problem: &Problem,
    half: &[usize],
    length: usize,
    factor: f64,
    meter: &mut Meter,
) -> Result<()> {
    if length as f64 * factor.max(1.0) <= MAX_ENTRIES as f64 {
        return Ok(());
    }
    let (mut reach, mut step) = (BigUint::ZERO, BigUint::ZERO);
    for weight in half.iter().map(|&position| problem.weights[position].magnitude()) {
        meter.weigh(&reach)?;
        reach += weight;
        step = step.gcd(weight);
    }
    let Problem { wanted, possible, .. } = problem;
    let useful = (&wanted.high - &possible.low).min(&possible.high - &wanted.low);
    let room = reach.min(useful.abs().into_parts().1) / step.max(BigUint::ONE);
    if room.to_u64().is_some_and(|room| room < MAX_ENTRIES) && length as u64 <= MAX_ENTRIES {
        return Ok(());
    }
    Err(Error::TooManySums { weights: problem.weights.len(), span_bits: problem.sum_bits })
}
