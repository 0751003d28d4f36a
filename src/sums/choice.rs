//! Which way answers a question.
//!
//! What a sort settles goes first. Otherwise the table with the least estimated cost is built. But
//! the halves' tables are often far shorter than their bound, and a search often meets a match early.
//! So those get a try first, each on an allowance that is a fraction of that cost.

use super::problem::Problem;
use super::upright::Upright;
use super::{Found, Goal, bitset, dense, greedy, halves, pocket, search};
use crate::{Bounds, Error, Meter, Result};
use num_bigint::BigUint;

/// Costs and allowances are in the meter's units, of about two nanoseconds.
const WORTH_A_TRY: f64 = (1 << 17) as f64;
/// An allowance's share of the table's cost. A count must meet every match, so it is lucky less often.
const SHARE: f64 = 1.0 / 5.0;
const COUNTING_SHARE: f64 = 1.0 / 16.0;
/// The allowance before a table that may well be refused. `prefer: :any` is what the refusal
/// recommends, and has nothing else to turn to.
const LAST_RESORT: f64 = (1 << 27) as f64;
const LAST_RESORT_FOR_ANY: f64 = (1u64 << 29) as f64;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Way {
    Pocket,
    Search,
    Halves,
    Dense,
    Bitset,
}

/// The cheapest of the ways that apply, or else the halves, which may yet fit or will refuse.
fn cheapest(costs: &[(Way, Option<f64>)]) -> (Way, Option<f64>) {
    let known = costs.iter().filter_map(|&(way, cost)| Some((way, cost?)));
    known
        .min_by(|a, b| a.1.total_cmp(&b.1))
        .map_or((Way::Halves, None), |(way, cost)| (way, Some(cost)))
}

fn answer<T>(
    (table, cost): (Way, Option<f64>),
    (chances, share, last_resort): (&[Way], f64, f64),
    meter: &mut Meter,
    run: impl Fn(Way, &mut Meter) -> Result<T>,
) -> Result<T> {
    let allowance = cost.map_or(last_resort, |cost| cost * share);
    for &way in chances.iter().filter(|_| allowance >= WORTH_A_TRY) {
        match run(way, &mut meter.limited(allowance as u64)) {
            Err(Error::GaveUp | Error::TooManySums { .. } | Error::OutOfMemory) => {}
            answer => return answer,
        }
    }
    run(table, meter)
}

pub(super) fn table_to_count(
    problem: &Problem,
    upright: Option<&Upright>,
    meter: &mut Meter,
) -> Result<(Way, Option<f64>)> {
    Ok(cheapest(&[
        (Way::Dense, upright.and_then(dense::count_cost)),
        (Way::Halves, halves::cost(problem, meter)?),
    ]))
}

pub(super) fn table_for_best(
    problem: &Problem,
    upright: Option<&Upright>,
    goal: Goal,
    meter: &mut Meter,
) -> Result<(Way, Option<f64>)> {
    Ok(cheapest(&[
        (Way::Bitset, upright.and_then(|upright| bitset::cost(upright, goal))),
        (Way::Dense, upright.and_then(|upright| dense::best_cost(upright, goal))),
        (Way::Halves, halves::cost(problem, meter)?),
    ]))
}

/// How many subsets match.
pub fn count(problem: &Problem, meter: &mut Meter) -> Result<BigUint> {
    if let Some(count) = greedy::count(problem, meter)? {
        return Ok(count);
    }
    let upright = Upright::new(problem, meter)?;
    let table = table_to_count(problem, upright.as_ref(), meter)?;
    if let Some(count) = count_by_misses(problem, table.1, meter)? {
        return Ok(count);
    }
    // With an open end, the matches are too many to count one by one.
    let both = problem.binding() == (true, true);
    let chances = if both { &[Way::Halves, Way::Search][..] } else { &[Way::Halves] };
    answer(table, (chances, COUNTING_SHARE, LAST_RESORT), meter, |way, meter| {
        match (way, &upright) {
            (Way::Search, _) => search::count(problem, meter),
            (Way::Dense, Some(upright)) => dense::count(upright, meter),
            _ => halves::count(problem, meter),
        }
    })
}

/// All the subsets, less those below and above the wanted sums, if that costs far less.
fn count_by_misses(
    problem: &Problem,
    cost: Option<f64>,
    meter: &mut Meter,
) -> Result<Option<BigUint>> {
    let mut budget = cost.unwrap_or(f64::INFINITY) / 2.0;
    if budget < WORTH_A_TRY {
        return Ok(None);
    }
    let below = problem.asking(Bounds { low: None, high: Some(&problem.wanted.low - 1) }, meter)?;
    let above =
        problem.asking(Bounds { low: Some(&problem.wanted.high + 1), high: None }, meter)?;
    for misses in below.iter().chain(&above) {
        let upright = Upright::new(misses, meter)?;
        match table_to_count(misses, upright.as_ref(), meter)?.1 {
            Some(cost) if cost < budget => budget -= cost,
            _ => return Ok(None),
        }
    }
    let all = greedy::subsets(problem, meter)?;
    below
        .iter()
        .chain(&above)
        .try_fold(all, |all, misses| Ok(all - count(misses, meter)?))
        .map(Some)
}

/// The match that is best for the goal.
pub fn best(problem: &Problem, goal: Goal, meter: &mut Meter) -> Result<Found> {
    if let Some(picks) = greedy::best(problem, goal, meter)? {
        return Ok(Some(picks));
    }
    let upright = Upright::new(problem, meter)?;
    let table = table_for_best(problem, upright.as_ref(), goal, meter)?;
    let tries = match goal {
        Goal::Value(_) => (&[Way::Halves][..], SHARE, 0.0),
        Goal::Any => (&[Way::Halves, Way::Pocket, Way::Search][..], SHARE, LAST_RESORT_FOR_ANY),
        _ => (&[Way::Halves, Way::Search][..], SHARE, LAST_RESORT),
    };
    answer(table, tries, meter, |way, meter| match (way, &upright) {
        (Way::Pocket, _) => pocket::any(problem, meter),
        (Way::Search, _) => search::best(problem, goal, meter),
        (Way::Bitset, Some(upright)) => bitset::best(upright, goal, meter),
        (Way::Dense, Some(upright)) => dense::best(upright, goal, meter),
        _ => halves::best(problem, goal, meter),
    })
}
