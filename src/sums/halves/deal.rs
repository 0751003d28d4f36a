//! Dealing the weights into halves, and how long each one's table can get.

use crate::sums::problem::{Problem, common_factor};
use crate::sums::words::Number;
use crate::{Meter, Result, memory};
use num_bigint::BigInt;
use num_traits::{One, Signed, ToPrimitive};

pub struct Half {
    /// Ascending.
    pub positions: Vec<usize>,
    /// How many different sums can be of use.
    pub room: f64,
    /// A bound on the table's length, over all its layers.
    pub most_entries: f64,
}

/// Splits the positions so that both tables come out short: large and small weights are dealt
/// evenly, and equal ones stay together, since m of them make only m + 1 sums.
pub fn deal(problem: &Problem, meter: &mut Meter) -> Result<[Half; 2]> {
    let weights = &problem.weights;
    let (mut sides, mut growth) = (memory::filled(0, weights.len())?, [0.0, 0.0]);
    let order = problem.by_magnitude(meter)?;
    for equals in order.chunk_by(|&a, &b| weights[a].magnitude() == weights[b].magnitude()) {
        meter.charge(16 * equals.len() as u64)?;
        let side = u8::from(growth[1] < growth[0]);
        growth[usize::from(side)] += (equals.len() as f64 + 1.0).log2();
        equals.iter().for_each(|&at| sides[at] = side);
    }
    let mut half = |side: u8| {
        let (mut positions, mut sorted) = (Vec::new(), Vec::new());
        for at in 0..weights.len() {
            meter.charge(4)?;
            if sides[at] == side {
                memory::push(&mut positions, at)?;
            }
            if sides[problem.order[at]] == side {
                memory::push(&mut sorted, &weights[problem.order[at]])?;
            }
        }
        let (room, by_sums) = bounds(problem, &sorted, meter)?;
        Ok(Half {
            positions,
            room,
            most_entries: by_sums.min(growth[usize::from(side)].exp2()).max(1.0),
        })
    };
    Ok([half(0)?, half(1)?])
}

/// The room for sums, and a bound on the entries: each size has no more than its subsets, and no
/// more than lie between its lightest and its heaviest.
fn bounds(problem: &Problem, sorted: &[&BigInt], meter: &mut Meter) -> Result<(f64, f64)> {
    let Problem { wanted, possible, sizes, .. } = problem;
    let step =
        common_factor(sorted.iter().map(|&weight| weight.clone()), meter)?.max(BigInt::one());
    let steps = |span: &BigInt| (span / &step).to_f64().unwrap_or(f64::INFINITY) + 1.0;
    let reach = sorted.iter().try_fold(BigInt::ZERO, |sum, weight| {
        meter.charge(sum.cost()).map(|()| sum + weight.abs())
    })?;
    let room = steps(&reach.min(&wanted.high - &possible.low).min(&possible.high - &wanted.low));

    let (length, fewest) =
        (sorted.len(), sizes.start().saturating_sub(problem.len() - sorted.len()));
    let (mut entries, mut log_subsets, mut spread) = (0.0, 0.0f64, BigInt::ZERO);
    for size in 0..=length.min(*sizes.end()) {
        meter.charge(4 * spread.cost())?;
        if size >= fewest {
            entries += log_subsets.exp2().min(steps(&spread)).min(room);
        }
        if size < length {
            log_subsets += ((length - size) as f64 / (size + 1) as f64).log2();
            spread += sorted[length - 1 - size] - sorted[size];
        }
    }
    Ok((room, if problem.sized { entries } else { entries.min(room) }))
}
