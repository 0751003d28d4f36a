//! Which solvers take turns at counting the matches.

use super::optimum::rule_out;
use crate::counting::binomial_sum;
use crate::sums::model::{Aim, Question, Reduced, Sizes, Steps, Sum, Target, Window};
use crate::sums::solvers::{branch_and_bound, dynamic_programming, meet_in_the_middle};
use crate::turns::{Turns, attempt};
use crate::{Error, Meter, Result};
use num_bigint::BigUint;

/// The searches' share of a table's work. A count must meet every match, so it is seldom lucky.
const SHARE: f64 = 1.0 / 8.0;

pub fn count<S: Sum>(question: &Question<S>, meter: &mut Meter) -> Result<BigUint> {
    solve(question, true, meter)
}

/// With `may_restate`, some turns go to counting what the question rules out.
fn solve<S: Sum>(question: &Question<S>, may_restate: bool, meter: &mut Meter) -> Result<BigUint> {
    if let Some(count) = by_sizes_alone(question, meter)? {
        return Ok(count);
    }
    let Some(reduced) = Reduced::new(question, Aim::Any, meter)? else { return Ok(BigUint::ZERO) };
    let (small, first) = (&reduced.question, question.first_allowance());
    if let Some(count) = by_sizes_alone(small, meter)? {
        return Ok(count);
    }
    let one_by_one = |meter: &mut Meter| branch_and_bound::count(small, meter);
    if let Some(count) = attempt(first, meter, one_by_one)? {
        return Ok(count);
    }

    let steps = &Steps::new(small, Aim::Any, meter)?;
    let mut turns = Turns::new(first).with_share(SHARE);
    turns.search(one_by_one);
    turns.search(|meter| rule_out(small, meter).map(|()| BigUint::ZERO));
    if may_restate {
        turns.search(|meter| without_other_sums(small, meter));
        turns.search(|meter| without_other_sizes(question, meter));
    }
    let forecast = dynamic_programming::count_forecast(steps);
    turns.table(forecast, |meter| dynamic_programming::count(steps, meter));
    turns.bounded_table(meet_in_the_middle::count_forecast(steps), |most_bytes, meter| {
        meet_in_the_middle::count(steps, most_bytes, meter)
    });
    turns.run(meter)
}

/// The count, if every subset of a possible size matches.
fn by_sizes_alone<S: Sum>(question: &Question<S>, meter: &mut Meter) -> Result<Option<BigUint>> {
    let prefixes = question.prefix_sums(meter)?;
    let sizes = prefixes.sizes(&question.target);
    if sizes.is_empty()
        || question.is_multiset()
        || !question.target.sums.covers(&prefixes.spread(sizes))
    {
        return Ok(None);
    }
    binomial_sum(&prefixes.len().into(), sizes.low as u64, sizes.high as u64, meter).map(Some)
}

/// For a wide range of sums: all the subsets, less those below it and above it.
fn without_other_sums<S: Sum>(question: &Question<S>, meter: &mut Meter) -> Result<BigUint> {
    let Target { sums, sizes } = &question.target;
    let all = question.prefix_sums(meter)?.spread(question.target.sizes_of(question.len()));
    if sums.width().times(2) <= all.width() {
        return Err(Error::Declined);
    }
    let below = Window { low: all.low.clone(), high: sums.low.minus(&S::one()) };
    let above = Window { low: sums.high.plus(&S::one()), high: all.high.clone() };
    difference(question, [all, below, above].map(|sums| Target { sums, sizes: *sizes }), meter)
}

/// For a limit on the size that few matches break: those of every size, less the smaller and the
/// larger ones.
fn without_other_sizes<S: Sum>(question: &Question<S>, meter: &mut Meter) -> Result<BigUint> {
    let tightened = question.prefix_sums(meter)?.tightened(&question.target);
    let sizes = tightened.and_then(|target| target.sizes).ok_or(Error::Declined)?;
    let smaller = Sizes { low: 0, high: sizes.low - 1 };
    let larger = Sizes { low: sizes.high + 1, high: question.len() as i64 };
    let targets =
        [None, Some(smaller), Some(larger)].map(|sizes| question.target.with_sizes(sizes));
    difference(question, targets, meter)
}

/// The count for the first target, less those for the other two.
fn difference<S: Sum>(
    question: &Question<S>,
    [whole, one, another]: [Target<S>; 3],
    meter: &mut Meter,
) -> Result<BigUint> {
    let mut count = |target| solve(&question.asking(target, meter)?, false, meter);
    let parts = count(one)? + count(another)?;
    Ok(count(whole)? - parts)
}
