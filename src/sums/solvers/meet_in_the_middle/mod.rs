//! Meeting in the middle: two sorted tables of distinct totals, joined in one sweep.
//!
//! One table takes the shortest steps and the other the longest. Whichever has done less work takes
//! the next, so both stay short, whatever the weights. Where sizes matter, a table has a layer for
//! each size.

mod halves;
mod join;
mod notes;
mod table;

pub use halves::{Halves, forecast};
pub use notes::Ways;

use crate::sums::model::aim::Aim;
use crate::sums::model::numbers::Sum;
use crate::sums::model::steps::{Open, Region, Steps};
use crate::sums::model::window::{Sizes, Window};
use crate::sums::solvers::count_types::{self, Count, with_count_type};
use crate::sums::turns::Forecast;
use crate::{Meter, Result, memory};
use halves::Plan;
use join::{Entry, Match};
use notes::{Gain, Note, Reached};
use num_bigint::BigUint;

pub fn count_forecast<S: Sum>(steps: &Steps<S>) -> Forecast {
    let words = count_types::words(steps);
    forecast(steps, with_count_type!(words, C => C::cost(words)))
}

pub fn find_forecast<S: Sum>(steps: &Steps<S>) -> Forecast {
    forecast(steps, if steps.aim == Aim::Gain { gain_cost(steps) } else { 0 })
}

fn gain_cost<S: Sum>(steps: &Steps<S>) -> u64 {
    steps.list.iter().map(|step| step.gain.cost()).max().unwrap_or(1)
}

pub fn count<S: Sum>(steps: &Steps<S>, most_bytes: f64, meter: &mut Meter) -> Result<BigUint> {
    with_count_type!(count_types::words(steps), C => {
        Halves::<S, Ways<C>>::counting(steps, most_bytes, meter)?.count(&steps.goal, meter)
    })
}

/// The indices of the steps to a match, if there is one. Each is taken once or never.
pub fn find<S: Sum>(
    steps: &Steps<S>,
    most_bytes: f64,
    meter: &mut Meter,
) -> Result<Option<Vec<usize>>> {
    if steps.aim == Aim::Gain {
        let plan = Plan::new(steps, gain_cost(steps), most_bytes);
        read_back::<S, Gain<S>>(plan, meter, |halves, goal, meter| halves.most_gainful(goal, meter))
    } else {
        let plan = Plan::new(steps, 0, most_bytes);
        read_back::<S, Reached>(plan, meter, |halves, goal, meter| {
            halves.extreme(goal, steps.aim, meter)
        })
    }
}

/// The tables hold no subsets. Each half of a match is found as the whole was, among its own steps,
/// which costs far less.
fn read_back<S: Sum, N: Note<S>>(
    whole: Plan<S>,
    meter: &mut Meter,
    join: impl Fn(&Halves<S, N>, &Region<S>, &mut Meter) -> Result<Option<Match<S, N>>>,
) -> Result<Option<Vec<usize>>> {
    let mut taken = Vec::new();
    let mut plans = vec![whole];
    while let Some(plan) = plans.pop() {
        let halves = Halves::<S, N>::new(&plan, meter)?;
        let Some(entries) = join(&halves, &plan.goal, meter)? else { return Ok(None) };
        let ranges = [plan.range.start..halves.split, halves.split..plan.range.end];
        for (range, Entry { total, rise, note }) in ranges.into_iter().zip(entries) {
            if total.is_zero() && rise == 0 && note == N::start() {
                continue;
            }
            if range.len() == 1 {
                memory::push(&mut taken, range.start)?;
                continue;
            }
            let goal = Region { totals: Window::exactly(total), rises: Sizes::exactly(rise) };
            plans.push(Plan { range, goal: loosened(goal, &plan), ..plan });
        }
    }
    Ok(Some(taken))
}

/// Where tables drop dominated entries, a half may be replaced by one that dominates it.
fn loosened<S: Sum>(mut goal: Region<S>, plan: &Plan<S>) -> Region<S> {
    match plan.open() {
        Open::Below => goal.totals.low = S::zero(),
        Open::Above => goal.totals.high = plan.goal.totals.high.clone(),
        Open::Neither => {}
    }
    goal
}
