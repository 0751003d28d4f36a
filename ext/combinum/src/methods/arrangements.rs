//! Ways to order and select: distinct permutations and combinations, derangements, and the step
//! to a neighbouring permutation.

use super::Homes;
use crate::Result;
use crate::converters::arguments::Limits;
use crate::converters::encoding::Labels;
use crate::converters::weights::{Filter, WEIGHT};
use crate::converters::{arguments, elements, integers};
use crate::errors::{describe, wrong_type_with_hint};
use crate::native::Pace;
use crate::raw::{self, id};
use crate::sequence::enumerate;
use combinum_core::families::derangements::Derangements;
use combinum_core::families::distinct_combinations::DistinctCombinations;
use combinum_core::families::distinct_permutations::DistinctPermutations;
use combinum_core::families::distinct_sums::DistinctSums;
use combinum_core::neighbours::Step;
use magnus::value::ReprValue;
use magnus::{Module, RArray, Ruby, Value, method};
use std::cmp::Ordering;

fn each_distinct_permutation(ruby: &Ruby, receiver: Value, given: &[Value]) -> Result<Value> {
    arguments::count(ruby, given, 0..=1)?;
    if let Some(&keywords) = given.first().filter(|_| raw::keywords_given()) {
        let hint = "; k is positional, as in each_distinct_permutation(2)";
        return Err(wrong_type_with_hint("k", "an Integer", keywords, hint));
    }
    let k = given
        .first()
        .filter(|k| !k.is_nil())
        .map(|&k| arguments::integer(k, "k", "an Integer"))
        .transpose()?;
    let elements = elements::read(ruby, receiver)?;
    // A negative `k` selects nothing, like one that is too large.
    let k = k.map_or(raw::length(elements) as u64, |k| {
        if raw::is_negative(k) { u64::MAX } else { integers::saturated(k) }
    });
    let labels = Labels::of(ruby, elements)?;
    enumerate(ruby, (receiver, "each_distinct_permutation", given), elements, |meter| {
        Ok(Box::new(DistinctPermutations::new(&labels.words(meter)?, k, meter)?))
    })
}

fn each_distinct_combination(ruby: &Ruby, receiver: Value, given: &[Value]) -> Result<Value> {
    let hint = " and a positional k, as in each_distinct_combination(2)";
    let (k, keywords) = arguments::parse_with_hint(ruby, given, 0..=1, id!(["sum", "by"]), hint)?;
    let sizes = Limits::optional(k.first().copied(), "k")?;
    let filter = Filter::optional(ruby, receiver, keywords)?;
    let elements = elements::read(ruby, receiver)?;
    let (labels, call) =
        (Labels::of(ruby, elements)?, (receiver, "each_distinct_combination", given));
    let Some(Filter { wanted, measure }) = filter else {
        return enumerate(ruby, call, elements, |meter| {
            Ok(Box::new(DistinctCombinations::new(
                &labels.words(meter)?,
                &sizes.bounds(meter)?,
                meter,
            )?))
        });
    };
    let weights = measure.once_for_each(ruby, elements, WEIGHT, |at| labels.first_equal(at))?;
    enumerate(ruby, call, elements, |meter| {
        let request = wanted.request(weights, sizes.bounds(meter)?, meter)?;
        Ok(Box::new(DistinctSums::new(&labels.words(meter)?, request, meter)?))
    })
}

fn each_derangement(ruby: &Ruby, receiver: Value) -> Result<Value> {
    let elements = elements::read(ruby, receiver)?;
    enumerate(ruby, (receiver, "each_derangement", &[]), elements, |_| {
        Ok(Box::new(Derangements::new(raw::length(elements))))
    })
}

#[inline(never)]
fn compare(ruby: &Ruby, a: Value, b: Value) -> Result<Ordering> {
    raw::guarded(|jumps| jumps.compare(a, b))?.ok_or_else(|| {
        let message = format!("comparison of {} with {} failed", describe(a), describe(b));
        raw::error(ruby.exception_arg_error(), message)
    })
}

/// Steps to the neighbour in which an earlier element is `wanted` than its replacement.
#[inline(always)]
fn step(ruby: &Ruby, list: RArray, wanted: Ordering) -> Result<Option<RArray>> {
    raw::check_frozen(list)?;
    let (length, mut pace) = (raw::length(list), Pace::default());
    let step = Step::find(length, |i, j| {
        let (a, b) = (raw::entry(list, i), raw::entry(list, j));
        let order = match raw::fixnum(a).zip(raw::fixnum(b)) {
            Some((a, b)) => a.cmp(&b),
            None => compare(ruby, a, b)?,
        };
        pace.step(0)?;
        if raw::length(list) != length {
            return Err(raw::error(
                ruby.exception_runtime_error(),
                "the Array was resized during a comparison",
            ));
        }
        Ok(order == wanted)
    })?;
    step.map(|step| raw::permute(list, |slots| step.apply(slots)).map(|()| list)).transpose()
}

fn next_permutation(ruby: &Ruby, list: Value) -> Result<Option<RArray>> {
    step(ruby, raw::convert(list)?, Ordering::Less)
}

fn prev_permutation(ruby: &Ruby, list: Value) -> Result<Option<RArray>> {
    step(ruby, raw::convert(list)?, Ordering::Greater)
}

pub fn define(homes: &Homes) -> Result<()> {
    let home = homes.enumerable;
    home.define_method("each_distinct_permutation", method!(each_distinct_permutation, -1))?;
    home.define_method("each_distinct_combination", method!(each_distinct_combination, -1))?;
    home.define_method("each_derangement", method!(each_derangement, 0))?;
    homes.array.define_method("next_permutation!", method!(next_permutation, 0))?;
    homes.array.define_method("prev_permutation!", method!(prev_permutation, 0))
}
