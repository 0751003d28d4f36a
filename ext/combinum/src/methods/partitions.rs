//! Ways to divide things up: set partitions, pairings, integer partitions and compositions.

use super::Homes;
use crate::arguments::{self, Limits};
use crate::errors::wrong_value;
use crate::sequence::enumerate;
use crate::{Result, elements, integers, raw};
use combinum_core::families::compositions::Compositions;
use combinum_core::families::pairings::Pairings;
use combinum_core::families::partitions::Partitions;
use combinum_core::families::set_partitions::SetPartitions;
use magnus::value::ReprValue;
use magnus::{Integer, Module, Ruby, Value, method};

fn each_set_partition(ruby: &Ruby, receiver: Value, given: &[Value]) -> Result<Value> {
    let (parts, elements) =
        (Limits::only_keyword(ruby, given, "parts:")?, elements::read(ruby, receiver)?);
    enumerate(ruby, (receiver, "each_set_partition", given), elements, |meter| {
        Ok(SetPartitions::new(elements.len(), &parts.bounds(meter)?))
    })
}

fn each_pairing(ruby: &Ruby, receiver: Value) -> Result<Value> {
    let elements = elements::read(ruby, receiver)?;
    enumerate(ruby, (receiver, "each_pairing", &[]), elements, |_| {
        Ok(Pairings::new(elements.len()))
    })
}

fn each_partition(ruby: &Ruby, total: Integer, given: &[Value]) -> Result<Value> {
    let parts = Limits::only_keyword(ruby, given, "parts:")?;
    let (call, none) = ((total.as_value(), "each_partition", given), ruby.ary_new());
    match raw::fixnum(arguments::non_negative(total, "the receiver")?) {
        Some(total) => enumerate(ruby, call, none, |meter| {
            Ok(Partitions::new(total as u64, &parts.bounds(meter)?))
        }),
        None => enumerate(ruby, call, none, |meter| {
            Ok(Partitions::new(integers::magnitude(total, meter)?, &parts.bounds(meter)?))
        }),
    }
}

fn each_composition(ruby: &Ruby, total: Integer, given: &[Value]) -> Result<Value> {
    let (_, [parts, min]) = arguments::parse(ruby, given, 0..=0, ["parts", "min"])?;
    let min = min.map_or(Ok(ruby.integer_from_i64(1)), |min| arguments::natural(min, "min:"))?;
    if raw::fixnum(min) == Some(0)
        && parts.is_none_or(|parts| parts.is_nil() || raw::range_parts(parts).is_some())
    {
        return Err(wrong_value(ruby, "parts:", "an Integer when min: is 0"));
    }
    let parts = Limits::optional(parts, "parts:")?;
    let (call, none) = ((total.as_value(), "each_composition", given), ruby.ary_new());
    match raw::fixnum(arguments::non_negative(total, "the receiver")?).zip(raw::fixnum(min)) {
        Some((total, min)) => enumerate(ruby, call, none, |meter| {
            Ok(Compositions::new(total as u64, min as u64, &parts.bounds(meter)?))
        }),
        None => enumerate(ruby, call, none, |meter| {
            Ok(Compositions::new(
                integers::magnitude(total, meter)?,
                integers::magnitude(min, meter)?,
                &parts.bounds(meter)?,
            ))
        }),
    }
}

pub fn define(homes: &Homes) -> Result<()> {
    homes.enumerable.define_method("each_set_partition", method!(each_set_partition, -1))?;
    homes.enumerable.define_method("each_pairing", method!(each_pairing, 0))?;
    homes.integer.define_method("each_partition", method!(each_partition, -1))?;
    homes.integer.define_method("each_composition", method!(each_composition, -1))
}
