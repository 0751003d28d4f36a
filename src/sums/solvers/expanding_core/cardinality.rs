//! Martello and Toth's bound from the number of items. Where gain is weight plus or minus a constant,
//! the linear bound rules out next to nothing, and this one is usually attained.

use super::Knapsack;
use super::items::{Item, sort_by_ratio};
use crate::sums::model::{Sum, sort};
use crate::{Meter, Result, memory};
use num_bigint::BigInt;

/// Whether it is proved that no packing gains more than the best so far.
///
/// Any toll may come off each item's gain, if it is paid back for as many items as fit. So may a
/// negative one, for as few as could beat the best. The toll that gives the least bound is the one
/// at which the linear solution has just that many items.
pub fn proves_best<S: Sum>(knapsack: &Knapsack<S>, meter: &mut Meter) -> Result<bool> {
    let (capacity, best, cost) = (&knapsack.capacity, &knapsack.best.gain, knapsack.cost);
    let items = &unbundled(&knapsack.items, cost, meter)?;
    let mut weights = memory::collect(items.iter().map(|item| &item.weight), 1, meter)?;
    let mut gains = memory::collect(items.iter().map(|item| &item.gain), 1, meter)?;
    sort(&mut weights, cost, &Ord::cmp, meter)?;
    sort(&mut gains, cost, &|a, b| b.cmp(a), meter)?;
    let (most, fewest) = (leading_within(&weights, capacity), leading_within(&gains, best) + 1);
    let Some((heaviest, &greatest)) = weights.last().zip(gains.first()) else { return Ok(true) };

    let (mut low, mut high) = (heaviest.negated(), greatest.clone());
    while low <= high {
        let toll = low.plus(&high).div_floor(&S::from(2));
        let count = if toll.is_negative() { fewest } else { most };
        let (gain, taken) = linear_solution(items, capacity, &toll, cost, meter)?;
        if gain + toll.times(count).into() <= best.clone().into() {
            return Ok(true);
        }
        if taken > count {
            low = toll + S::one();
        } else {
            high = toll - S::one();
        }
    }
    Ok(false)
}

fn unbundled<S: Sum>(items: &[Item<S>], cost: u64, meter: &mut Meter) -> Result<Vec<Item<S>>> {
    let mut singles = memory::list(items.iter().map(|item| item.elements).sum())?;
    for item in items {
        meter.charge(4 * cost * item.elements as u64)?;
        let share = |whole: &S| whole.div_floor(&S::from(item.elements as i64));
        let single =
            Item { weight: share(&item.weight), gain: share(&item.gain), elements: 1, ..*item };
        singles.resize(singles.len() + item.elements, single);
    }
    Ok(singles)
}

/// How many leading numbers add up to `cap` at most.
fn leading_within<S: Sum>(numbers: &[&S], cap: &S) -> usize {
    let mut total = S::zero();
    let fits = |number: &&&S| {
        total = total.plus(number);
        total <= *cap
    };
    numbers.iter().take_while(fits).count()
}

/// The gain after the toll, rounded down, and how many items have a part in it.
fn linear_solution<S: Sum>(
    items: &[Item<S>],
    capacity: &S,
    toll: &S,
    cost: u64,
    meter: &mut Meter,
) -> Result<(BigInt, usize)> {
    let tolled = items.iter().map(|item| Item { gain: item.gain.minus(toll), ..item.clone() });
    let mut tolled = memory::collect(tolled, 4 * cost, meter)?;
    tolled.retain(|item| item.gain.is_positive());
    sort_by_ratio(&mut tolled, cost, meter)?;
    let (mut room, mut gain) = (capacity.clone(), S::zero());
    for (taken, item) in tolled.iter().enumerate() {
        if item.weight > room {
            let part = room.into() * item.gain.clone().into() / item.weight.clone().into();
            return Ok((gain.into() + part, taken + 1));
        }
        room = room.minus(&item.weight);
        gain = gain.plus(&item.gain);
    }
    Ok((gain.into(), tolled.len()))
}
