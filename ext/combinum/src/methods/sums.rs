//! `subset_sums`, `count_subsets` and `best_subset`.

use super::Homes;
use crate::arguments::{self, Limits};
use crate::errors::{OrRaise, describe};
use crate::native::{Outcome, Pace, native};
use crate::{Result, elements, integers, raw};
use combinum_core::sums::{self, AllSums, Prefer};
use combinum_core::{Meter, memory};
use magnus::value::ReprValue;
use magnus::{Error, Integer, Module, RArray, Ruby, Value, method};
use num_bigint::BigInt;

const PREFERENCES: [(&str, Prefer); 4] = [
    ("most", Prefer::Most),
    ("fewest", Prefer::Fewest),
    ("max_sum", Prefer::MaxSum),
    ("min_sum", Prefer::MinSum),
];

/// Each element's weight: the block's value for it, or itself.
fn weigh(ruby: &Ruby, elements: RArray) -> Result<RArray> {
    let (weights, mut pace) = (ruby.ary_new(), Pace::default());
    for index in 0..elements.len() {
        let mut weight = raw::entry(elements, index);
        if ruby.block_given() {
            weight = raw::guarded(|jumps| jumps.yield_value(weight))?;
        }
        if Integer::from_value(weight).is_none() {
            let message = format!(
                "a weight must be an Integer, not {}; scale the weights to whole units (cents for prices)",
                describe(weight)
            );
            return Err(Error::new(ruby.exception_type_error(), message));
        }
        // By index, so that a continuation that repeats a step adds no weight twice.
        weights.store(index as isize, weight)?;
        pace.step(4)?;
    }
    Ok(weights)
}

fn numbers(weights: RArray, meter: &mut Meter) -> Outcome<Vec<BigInt>> {
    let mut numbers = memory::list(weights.len())?;
    for weight in
        (0..weights.len()).filter_map(|index| Integer::from_value(raw::entry(weights, index)))
    {
        meter.charge(4)?;
        memory::push(&mut numbers, integers::signed(weight, meter)?)?;
    }
    Ok(numbers)
}

fn subset_sums(ruby: &Ruby, receiver: Value) -> Result<RArray> {
    let elements = elements::read(ruby, receiver)?;
    sums::check_all(elements.len()).or_raise(ruby)?;
    let (weights, list) = (weigh(ruby, elements)?, elements::reserve(ruby, 1 << elements.len())?);
    native(ruby, |meter| {
        match sums::all(&numbers(weights, meter)?, meter)? {
            AllSums::Small { low, high } => {
                for base in high {
                    meter.charge(low.len() as u64)?;
                    raw::guarded(|jumps| {
                        jumps.extend(list, low.len(), |index| {
                            integers::small(ruby, base + low[index])
                        })
                    })?;
                }
            }
            AllSums::Big { low, high } => {
                for sum in high.iter().flat_map(|base| low.iter().map(move |low| base + low)) {
                    meter.weigh(sum.magnitude())?;
                    let sum = integers::from_signed(&sum)?.as_value();
                    raw::guarded(|jumps| elements::append(jumps, list, sum))??;
                }
            }
        }
        Ok(list)
    })
}

fn wanted(ruby: &Ruby, sum: Option<Value>) -> Result<Limits> {
    Limits::new(arguments::required(ruby, sum, "sum")?, "sum:")
}

fn count_subsets(ruby: &Ruby, receiver: Value, given: &[Value]) -> Result<Integer> {
    let (_, [sum]) = arguments::parse(ruby, given, 0..=0, ["sum"])?;
    let (wanted, weights) = (wanted(ruby, sum)?, weigh(ruby, elements::read(ruby, receiver)?)?);
    native(ruby, |meter| {
        integers::from_natural(&sums::count(
            &numbers(weights, meter)?,
            &wanted.bounds(meter)?,
            meter,
        )?)
    })
}

fn best_subset(ruby: &Ruby, receiver: Value, given: &[Value]) -> Result<Option<RArray>> {
    let (_, [sum, prefer]) = arguments::parse(ruby, given, 0..=0, ["sum", "prefer"])?;
    let (wanted, prefer) =
        (wanted(ruby, sum)?, arguments::choice(ruby, prefer, "prefer:", &PREFERENCES)?);
    let elements = elements::read(ruby, receiver)?;
    let weights = weigh(ruby, elements)?;
    native(ruby, |meter| {
        let Some(best) =
            sums::best(&numbers(weights, meter)?, &wanted.bounds(meter)?, prefer, meter)?
        else {
            return Ok(None);
        };
        Ok(Some(raw::guarded(|jumps| {
            jumps.collect(None, best.len(), |index| raw::entry(elements, best[index]))
        })?))
    })
}

pub fn define(homes: &Homes) -> Result<()> {
    homes.enumerable.define_method("subset_sums", method!(subset_sums, 0))?;
    homes.enumerable.define_method("count_subsets", method!(count_subsets, -1))?;
    homes.enumerable.define_method("best_subset", method!(best_subset, -1))
}
