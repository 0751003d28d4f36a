//! `subset_sums`, `count_subsets` and `best_subset`.

use super::Homes;
use crate::Result;
use crate::converters::arguments::{self, Limits};
use crate::converters::weights::{self, Measure, WEIGHT, Wanted};
use crate::converters::{elements, integers};
use crate::errors::{OrRaise, wrong_value};
use crate::native::{Outcome, native};
use crate::raw::{self, id};
use combinum_core::Meter;
use combinum_core::sums::{self, AllSums, Goal};
use magnus::value::{Id, ReprValue};
use magnus::{Integer, Module, RArray, Ruby, Value, method};
use num_bigint::BigInt;

fn preferences() -> [(Id, Goal<'static>); 5] {
    [
        (id!("most"), Goal::Most),
        (id!("fewest"), Goal::Fewest),
        (id!("max_sum"), Goal::MaxSum),
        (id!("min_sum"), Goal::MinSum),
        (id!("any"), Goal::Any),
    ]
}

fn subset_sums(ruby: &Ruby, receiver: Value, given: &[Value]) -> Result<RArray> {
    let (_, [by]) = arguments::parse(ruby, given, 0..=0, id!(["by"]))?;
    let (measure, elements) =
        (Measure::of_query(ruby, receiver, by)?, elements::read(ruby, receiver)?);
    sums::check_all(raw::length(elements)).or_raise(ruby)?;
    let weights = measure.all(ruby, elements, WEIGHT)?;
    let whole = raw::entries(weights).all(|weight| Integer::from_value(weight).is_some());
    let list = elements::reserve(ruby, 1 << raw::length(elements))?;
    native(ruby, |meter| {
        let weights = weights::scaled(weights, meter)?;
        let denominator =
            (!whole).then(|| integers::from_natural(&weights.denominator)).transpose()?;
        let append = |sum: BigInt, meter: &mut Meter| -> Outcome<()> {
            meter.admit(sum.bits() + weights.denominator.bits())?;
            let sum = integers::from_signed(&sum)?;
            Ok(raw::guarded(|jumps| {
                let sum = denominator.map_or(sum.as_value(), |below| jumps.rational(sum, below));
                elements::append(jumps, list, sum)
            })??)
        };
        match sums::all(&weights.numerators, meter)? {
            AllSums::Small { low, high } if whole => {
                for base in high {
                    meter.charge(low.len() as u64)?;
                    raw::guarded(|jumps| {
                        jumps.extend(list, low.len(), |index| {
                            integers::small(ruby, base + low[index])
                        })
                    })?;
                }
            }
            AllSums::Small { low, high } => {
                high.iter()
                    .flat_map(|base| low.iter().map(move |low| base + low))
                    .try_for_each(|sum| append(sum.into(), meter))?;
            }
            AllSums::Big { low, high } => {
                high.iter()
                    .flat_map(|base| low.iter().map(move |low| base + low))
                    .try_for_each(|sum| append(sum, meter))?;
            }
        }
        Ok(list)
    })
}

/// What `sum:`, `size:` and `by:` or the block ask.
fn question(
    ruby: &Ruby,
    receiver: Value,
    [sum, size, by]: [Option<Value>; 3],
) -> Result<(Wanted, Limits, Measure)> {
    let wanted = Wanted::new(ruby, arguments::required(ruby, sum, "sum")?)?;
    Ok((wanted, Limits::optional(size, "size:")?, Measure::of_query(ruby, receiver, by)?))
}

fn count_subsets(ruby: &Ruby, receiver: Value, given: &[Value]) -> Result<Integer> {
    let (_, keywords) = arguments::parse(ruby, given, 0..=0, id!(["sum", "size", "by"]))?;
    let (wanted, sizes, measure) = question(ruby, receiver, keywords)?;
    let weights = measure.all(ruby, elements::read(ruby, receiver)?, WEIGHT)?;
    native(ruby, |meter| {
        let request = wanted.request(weights, sizes.bounds(meter)?, meter)?;
        integers::from_natural(&request.count(meter)?)
    })
}

fn best_subset(ruby: &Ruby, receiver: Value, given: &[Value]) -> Result<Option<RArray>> {
    let names = id!(["sum", "size", "by", "prefer", "maximize", "minimize"]);
    let (_, [sum, size, by, prefer, most, least]) = arguments::parse(ruby, given, 0..=0, names)?;
    let (wanted, sizes, measure) = question(ruby, receiver, [sum, size, by])?;
    let goal = arguments::choice(prefer, "prefer:", &preferences())?;
    let most = Measure::named(receiver, most, "maximize:")?;
    let least = Measure::named(receiver, least, "minimize:")?;
    let goals = [prefer.is_some(), most.is_some(), least.is_some()];
    if goals.into_iter().filter(|&is_given| is_given).count() > 1 {
        return Err(wrong_value(ruby, "only one of prefer:, maximize: and minimize:", "given"));
    }
    let elements = elements::read(ruby, receiver)?;
    let weights = measure.all(ruby, elements, WEIGHT)?;
    let keyword = if most.is_some() { "maximize:" } else { "minimize:" };
    let values =
        most.or(least).map(|value| value.all(ruby, elements, ("a value", keyword))).transpose()?;
    native(ruby, |meter| {
        let mut values = values.map(|values| weights::scaled(values, meter)).transpose()?;
        for value in
            values.iter_mut().filter(|_| least.is_some()).flat_map(|values| &mut values.numerators)
        {
            *value = -std::mem::take(value);
        }
        let goal = values.as_ref().map_or(goal, |values| Goal::Value(&values.numerators));
        let request = wanted.request(weights, sizes.bounds(meter)?, meter)?;
        let Some(best) = request.best(goal, meter)? else {
            return Ok(None);
        };
        Ok(Some(raw::guarded(|jumps| {
            jumps.collect(None, best.len(), |index| jumps.element(elements, best[index]))
        })?))
    })
}

pub fn define(homes: &Homes) -> Result<()> {
    homes.enumerable.define_method("subset_sums", method!(subset_sums, -1))?;
    homes.enumerable.define_method("count_subsets", method!(count_subsets, -1))?;
    homes.enumerable.define_method("best_subset", method!(best_subset, -1))
}
