//! Meeting in the middle.
//!
//! The weights are dealt into two halves, each half becomes a sorted table of its distinct sums,
//! and one sweep joins the two. Where sizes matter, a table has a layer for each size.

mod deal;
mod join;
mod table;

use super::problem::Problem;
use super::words::{Bits, Sum, reach};
use super::{Found, Goal};
use crate::{MAX_ENTRIES, Meter, Result, memory};
use deal::{Half, deal};
use num_bigint::{BigInt, BigUint};
use table::{Notes, Table};

/// Calls a generic function with the narrowest types that cannot overflow.
macro_rules! in_words {
    ($bits:expr, $halves:expr, $function:ident($($argument:expr),*)) => {
        match ($bits, $halves[0].positions.len().max($halves[1].positions.len())) {
            (..61, ..64) => $function::<i64, u64>($($argument),*),
            (..61, ..128) => $function::<i64, u128>($($argument),*),
            (..61, _) => $function::<i64, BigUint>($($argument),*),
            (..125, ..64) => $function::<i128, u64>($($argument),*),
            (_, ..64) => $function::<BigInt, u64>($($argument),*),
            _ => $function::<BigInt, BigUint>($($argument),*),
        }
    };
}

/// The cost at most, unless a table could pass the limit.
pub fn cost(problem: &Problem, meter: &mut Meter) -> Result<Option<f64>> {
    let costs = deal(problem, meter)?.map(|half| {
        // A table doubles until it is full, and then is rebuilt for each weight that is left.
        let rebuilds = (half.positions.len() as f64 - half.most_entries.log2()).max(0.0) + 2.0;
        let each = table::entry_cost(problem.sum_bits(), half.positions.len()) as f64;
        (half.most_entries <= MAX_ENTRIES as f64).then_some(half.most_entries * rebuilds * each)
    });
    Ok(costs.into_iter().sum())
}

pub fn count(problem: &Problem, meter: &mut Meter) -> Result<BigUint> {
    let halves = deal(problem, meter)?;
    in_words!(problem.sum_bits(), halves, count_in(problem, &halves, meter))
}

pub fn best(problem: &Problem, goal: Goal, meter: &mut Meter) -> Result<Found> {
    let (halves, bits) = (deal(problem, meter)?, problem.sum_bits());
    match goal {
        Goal::Value(values) => {
            let bits = bits.max(reach(values, meter)?.bits());
            in_words!(bits, halves, most_valuable(problem, &halves, values, bits, meter))
        }
        _ => in_words!(bits, halves, preferred(problem, &halves, goal, meter)),
    }
}

fn both<T>(halves: &[Half; 2], mut table: impl FnMut(&Half) -> Result<T>) -> Result<[T; 2]> {
    Ok([table(&halves[0])?, table(&halves[1])?])
}

/// An entry holds how many subsets have its sum.
fn count_in<S: Sum, B: Bits>(
    problem: &Problem,
    halves: &[Half; 2],
    meter: &mut Meter,
) -> Result<BigUint> {
    let notes = Notes {
        start: B::one(),
        include: |ways: &B, _| ways.clone(),
        merge: |old: &B, new: B| new.plus(old),
        thin: |_: &mut Vec<(S, B)>| {},
        bits: problem.sum_bits(),
    };
    let tables = both(halves, |half| Table::new(problem, half, &notes, meter))?;
    join::count(problem, tables, meter)
}

/// An entry holds the best subset with its sum, as a mask over its half.
fn preferred<S: Sum, B: Bits>(
    problem: &Problem,
    halves: &[Half; 2],
    goal: Goal,
    meter: &mut Meter,
) -> Result<Found> {
    let size_score = |mask: &B| match goal {
        Goal::Most => mask.ones(),
        Goal::Fewest => -mask.ones(),
        _ => 0,
    };
    let notes = Notes {
        start: B::zero(),
        include: B::with_bit,
        // A new mask has the highest bit so far, so it wins only by being strictly better.
        merge: |old: &B, new: B| if size_score(&new) > size_score(old) { new } else { old.clone() },
        thin: |_: &mut Vec<(S, B)>| {},
        bits: problem.sum_bits(),
    };
    let tables = both(halves, |half| Table::new(problem, half, &notes, meter))?;
    let score = |(sum, mask): &(S, B)| match goal {
        Goal::MaxSum => sum.clone(),
        Goal::MinSum => S::zero().minus(sum),
        _ => size_score(mask).into(),
    };
    join::best(problem, halves, &tables, (score, |mask| mask), meter)
}

/// An entry holds the greatest value with its sum, and its mask. With one end of the sums open, an
/// entry is dropped if one that is further from the other end is worth as much.
fn most_valuable<S: Sum, B: Bits>(
    problem: &Problem,
    halves: &[Half; 2],
    values: &[BigInt],
    bits: u64,
    meter: &mut Meter,
) -> Result<Found> {
    let binding = problem.binding();
    let thin = |layer: &mut Vec<(S, (S, B))>| {
        let turn = |layer: &mut [_]| {
            if binding.0 {
                layer.reverse()
            }
        };
        if binding != (true, true) {
            turn(layer);
            layer.dedup_by(|(_, (value, _)), (_, (kept, _))| value <= kept);
            turn(layer);
        }
    };
    let table = |half: &Half| {
        let mut own = memory::list(half.positions.len())?;
        for &at in &half.positions {
            meter.charge(bits / 64 + 8)?;
            own.push(S::narrow(&values[at]));
        }
        let notes = Notes {
            start: (S::zero(), B::zero()),
            include: |(value, mask): &(S, B), nth: usize| {
                (value.plus(&own[nth]), mask.with_bit(nth))
            },
            merge: |old: &(S, B), new: (S, B)| if new.0 > old.0 { new } else { old.clone() },
            thin,
            bits,
        };
        Table::new(problem, half, &notes, meter)
    };
    let tables = both(halves, table)?;
    join::best(problem, halves, &tables, (|(_, (value, _))| value.clone(), |(_, mask)| mask), meter)
}
