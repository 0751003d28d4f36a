//! Any match among many weights: all but a few are decided greedily, so that what remains is about
//! half the total of those few, where their sums lie thickest. The halves do the rest.

use super::problem::Problem;
use super::words::Number;
use super::{Found, Goal, halves};
use crate::{Bounds, Error, Meter, Result, memory};
use num_bigint::BigInt;
use num_traits::Signed;

/// Tries ever larger pockets of the smallest weights. It gives up rather than say that none match.
pub fn any(problem: &Problem, meter: &mut Meter) -> Result<Found> {
    let (weights, wanted) = (&problem.weights, &problem.wanted);
    let by_magnitude = problem.by_magnitude(meter)?;
    for length in (4..problem.len()).step_by(4).take_while(|_| !problem.sized) {
        let (pocket, others) = by_magnitude.split_at(length);
        let aim = (&wanted.low + &wanted.high - problem.sum(pocket, meter)?) / 2;
        let mut taken = memory::filled(false, problem.len())?;
        let mut sum = BigInt::ZERO;
        for &at in others.iter().filter(|&&at| weights[at].is_negative()) {
            meter.charge(sum.cost())?;
            (taken[at], sum) = (true, sum + &weights[at]);
        }
        for &at in others.iter().rev() {
            meter.charge(sum.cost())?;
            let higher = &sum + weights[at].abs();
            if higher <= aim {
                (taken[at], sum) = (!taken[at], higher);
            }
        }
        let sums = Bounds { low: Some(&wanted.low - &sum), high: Some(&wanted.high - &sum) };
        let few: Vec<_> = pocket.iter().map(|&at| weights[at].clone()).collect();
        let rest = Problem::new(&few, &sums, &Bounds::default(), meter)?;
        if let Some(picks) =
            rest.map(|rest| halves::best(&rest, Goal::Any, meter)).transpose()?.flatten()
        {
            picks.into_iter().for_each(|nth| taken[pocket[nth]] = true);
            return memory::chosen(&taken).map(Some);
        }
    }
    Err(Error::GaveUp)
}
