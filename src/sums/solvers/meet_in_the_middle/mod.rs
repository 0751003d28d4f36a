//! Meeting in the middle: two sorted tables of distinct totals, joined in one sweep.
//!
//! One table takes the shortest steps and the other the longest. Whichever has done less work takes
//! the next, so both stay short, whatever the weights. Where sizes matter, a table has a layer for
//! each size.

mod halves;
mod join;
mod notes;
mod read_back;
mod table;

pub use halves::Halves;
pub use notes::Ways;
pub use read_back::Listing;

use crate::sums::model::{Aim, Open, Steps, Sum};
use crate::sums::solvers::count_types::{self, Count, with_count_type};
use crate::turns::Forecast;
use crate::{Meter, Result};
use halves::{Plan, forecast};
use num_bigint::BigUint;
use read_back::read_back;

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

/// The best matches, if there are `most` at most, and otherwise one of them.
pub fn list<S: Sum>(
    steps: &Steps<S>,
    most: usize,
    most_bytes: f64,
    meter: &mut Meter,
) -> Result<Listing> {
    if steps.aim != Aim::Gain {
        let plan = Plan { most_matches: most, ..Plan::new(steps, 0, most_bytes) };
        return read_back(&plan, Halves::extreme, meter);
    }
    let mut plan = Plan::new(steps, gain_cost(steps), most_bytes);
    // Tables that drop dominated entries lose some of the equally good matches.
    plan.most_matches = if plan.open() == Open::Neither { most } else { 0 };
    read_back(&plan, Halves::most_gainful, meter)
}

/// The indices of the steps to a best match, if there is one.
pub fn find<S: Sum>(
    steps: &Steps<S>,
    most_bytes: f64,
    meter: &mut Meter,
) -> Result<Option<Vec<usize>>> {
    list(steps, 0, most_bytes, meter).map(Listing::into_any)
}
