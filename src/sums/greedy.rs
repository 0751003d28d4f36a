//! What a sort settles: a bound on one side only, or a best subset that happens to fit.

use super::Goal;
use super::problem::{Problem, sort};
use super::words::Number;
use crate::counting::binomial_sum;
use crate::{Meter, Result, memory};
use num_bigint::{BigInt, BigUint};
use num_traits::Signed;

/// The count, if every subset of an allowed size matches.
pub fn count(problem: &Problem, meter: &mut Meter) -> Result<Option<BigUint>> {
    let (all, wanted) = (problem.spread(), &problem.wanted);
    (wanted.holds(&all.low) && wanted.holds(&all.high)).then(|| subsets(problem, meter)).transpose()
}

/// How many subsets have an allowed size.
pub fn subsets(problem: &Problem, meter: &mut Meter) -> Result<BigUint> {
    let (low, high) = problem.sizes.clone().into_inner();
    binomial_sum(&problem.len().into(), low as u64, high as u64, meter)
}

/// Answers with one end of the wanted sums ignored. If that answer is a match, none is better.
pub fn best(problem: &Problem, goal: Goal, meter: &mut Meter) -> Result<Option<Vec<usize>>> {
    let (wanted, all, (light, heavy)) =
        (&problem.wanted, problem.spread(), problem.extreme_sizes());
    let size = *if goal == Goal::Most { problem.sizes.end() } else { problem.sizes.start() };
    let tries = match goal {
        Goal::Most | Goal::Fewest | Goal::Any => {
            vec![(size, &wanted.high, false), (size, &wanted.low, true)]
        }
        Goal::MaxSum if wanted.holds(&all.high) => vec![(heavy, &all.high, true)],
        Goal::MinSum if wanted.holds(&all.low) => vec![(light, &all.low, false)],
        Goal::MaxSum | Goal::MinSum => vec![],
        Goal::Value(values) => {
            return matching(problem, most_valuable(problem, values, meter)?, meter);
        }
    };
    for (size, bound, at_least) in tries {
        let found = matching(problem, lowest_mask(problem, size, bound, at_least, meter)?, meter)?;
        if found.is_some() {
            return Ok(found);
        }
    }
    Ok(None)
}

fn matching(problem: &Problem, picks: Vec<usize>, meter: &mut Meter) -> Result<Option<Vec<usize>>> {
    Ok(problem.wanted.holds(&problem.sum(&picks, meter)?).then_some(picks))
}

/// The lowest mask of `size` elements whose sum is at most `bound`, or at least. There is one. It
/// starts from the lightest, and trades each in from the top position down while that still fits.
fn lowest_mask(
    problem: &Problem,
    size: usize,
    bound: &BigInt,
    at_least: bool,
    meter: &mut Meter,
) -> Result<Vec<usize>> {
    let (n, weights) = (problem.len(), &problem.weights);
    let mut spare = (0..n).map(|rank| problem.order[if at_least { n - 1 - rank } else { rank }]);
    let (mut chosen, mut picks) = (memory::filled(false, n)?, memory::list(size)?);
    spare.by_ref().take(size).for_each(|at| chosen[at] = true);
    let mut spare = spare.peekable();
    let mut slack =
        if at_least { problem.heaviest(size) - bound } else { bound - problem.lightest(size) };
    for at in (0..n).rev() {
        meter.charge(slack.cost())?;
        if !chosen[at] {
            continue;
        }
        while spare.next_if(|&other| other >= at).is_some() {}
        match spare.peek().map(|&other| (other, (&weights[other] - &weights[at]).abs())) {
            Some((other, price)) if price <= slack => {
                slack -= price;
                chosen[other] = true;
                spare.next();
            }
            _ => picks.push(at),
        }
    }
    picks.reverse();
    Ok(picks)
}

fn most_valuable(problem: &Problem, values: &[BigInt], meter: &mut Meter) -> Result<Vec<usize>> {
    let mut order = memory::copied(&problem.order)?;
    sort(&mut order, values, meter)?;
    let positive = order.len() - order.partition_point(|&at| !values[at].is_positive());
    let mut chosen = memory::filled(false, order.len())?;
    let size = positive.clamp(*problem.sizes.start(), *problem.sizes.end());
    order.iter().rev().take(size).for_each(|&at| chosen[at] = true);
    memory::chosen(&chosen)
}
