//! Ways to divide things up: set partitions, pairings, integer partitions and compositions.

use super::Homes;
use crate::Result;
use crate::converters::allowed_parts::Allowed;
use crate::converters::arguments::{self, Limits};
use crate::converters::{elements, integers};
use crate::errors::wrong_value;
use crate::raw::{self, id};
use crate::sequence::enumerate;
use combinum_core::families::chosen_parts::{compositions, partitions};
use combinum_core::families::lex_groups::LexGroups;
use combinum_core::families::pairings::Pairings;
use combinum_core::families::set_partitions::SetPartitions;
use magnus::value::ReprValue;
use magnus::{Integer, Module, Ruby, Value, method};

fn each_set_partition(ruby: &Ruby, receiver: Value, given: &[Value]) -> Result<Value> {
    let (_, keywords) = arguments::parse(ruby, given, 0..=0, id!(["parts", "size", "order"]))?;
    let [parts, size, order] = keywords.map(|keyword| keyword.filter(|value| !value.is_nil()));
    let (parts, sizes) = (Limits::optional(parts, "parts:")?, Limits::optional(size, "size:")?);
    arguments::choice(order, "order:", &[(id!("lex"), ())])?;
    let (call, elements) =
        ((receiver, "each_set_partition", given), elements::read(ruby, receiver)?);
    if size.or(order).is_none() {
        return enumerate(ruby, call, elements, |meter| {
            Ok(Box::new(SetPartitions::new(raw::length(elements), &parts.bounds(meter)?)))
        });
    }
    enumerate(ruby, call, elements, |meter| {
        Ok(Box::new(LexGroups::new(
            raw::length(elements),
            &parts.bounds(meter)?,
            &sizes.bounds(meter)?,
        )))
    })
}

fn each_pairing(ruby: &Ruby, receiver: Value) -> Result<Value> {
    let elements = elements::read(ruby, receiver)?;
    enumerate(ruby, (receiver, "each_pairing", &[]), elements, |_| {
        Ok(Box::new(Pairings::new(raw::length(elements))))
    })
}

/// The sums that make `total`, on machine words if it fits one.
macro_rules! sums_of {
    ($family:ident, $ruby:ident, $name:literal, $total:ident, $given:ident, $allowed:ident, $parts:ident) => {{
        let total = arguments::non_negative($total, "the receiver")?;
        enumerate($ruby, (total.as_value(), $name, $given), $ruby.ary_new(), |meter| {
            let (from, parts) = ($allowed.choices(meter)?, $parts.bounds(meter)?);
            Ok(match raw::fixnum(total) {
                Some(total) => $family(total as u64, from, &parts, meter)?,
                None => $family(integers::magnitude(total, meter)?, from, &parts, meter)?,
            })
        })
    }};
}

fn each_partition(ruby: &Ruby, total: Integer, given: &[Value]) -> Result<Value> {
    let (_, [parts, from]) = arguments::parse(ruby, given, 0..=0, id!(["parts", "from"]))?;
    let parts = Limits::optional(parts, "parts:")?;
    let from =
        from.filter(|from| !from.is_nil()).map(|from| Allowed::from(ruby, from, total, false));
    let allowed = from.unwrap_or_else(|| Ok(Allowed::at_least(ruby.integer_from_i64(1))))?;
    sums_of!(partitions, ruby, "each_partition", total, given, allowed, parts)
}

fn each_composition(ruby: &Ruby, total: Integer, given: &[Value]) -> Result<Value> {
    let (_, [parts, min, from]) =
        arguments::parse(ruby, given, 0..=0, id!(["parts", "min", "from"]))?;
    let exact = parts.is_some_and(|parts| !parts.is_nil() && raw::range_parts(parts).is_none());
    let allowed = match (min, from.filter(|from| !from.is_nil())) {
        (Some(_), Some(_)) => {
            return Err(wrong_value(ruby, "min:", "left out when from: is given"));
        }
        (None, Some(from)) => Allowed::from(ruby, from, total, exact)?,
        (min, None) => {
            let min =
                min.map_or(Ok(ruby.integer_from_i64(1)), |min| arguments::natural(min, "min:"))?;
            if raw::fixnum(min) == Some(0) && !exact {
                return Err(wrong_value(ruby, "parts:", "an Integer when min: is 0"));
            }
            Allowed::at_least(min)
        }
    };
    let parts = Limits::optional(parts, "parts:")?;
    sums_of!(compositions, ruby, "each_composition", total, given, allowed, parts)
}

pub fn define(homes: &Homes) -> Result<()> {
    homes.enumerable.define_method("each_set_partition", method!(each_set_partition, -1))?;
    homes.enumerable.define_method("each_pairing", method!(each_pairing, 0))?;
    homes.integer.define_method("each_partition", method!(each_partition, -1))?;
    homes.integer.define_method("each_composition", method!(each_composition, -1))
}
