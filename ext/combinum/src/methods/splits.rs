//! `each_split`.

use super::Homes;
use crate::Result;
use crate::converters::arguments::{self, Limits};
use crate::converters::{elements, slicing};
use crate::raw::{self, id};
use crate::sequence::enumerate;
use combinum_core::families::splits::Splits;
use magnus::{Module, Ruby, Value, method};

fn each_split(ruby: &Ruby, receiver: Value, given: &[Value]) -> Result<Value> {
    let (_, [parts, size]) = arguments::parse(ruby, given, 0..=0, id!(["parts", "size"]))?;
    let (parts, lengths) = (Limits::optional(parts, "parts:")?, Limits::optional(size, "size:")?);
    let mut elements = elements::read(ruby, receiver)?;
    if raw::is_same(elements, receiver) {
        elements = slicing::stand_in(ruby, elements)?;
    }
    enumerate(ruby, (receiver, "each_split", given), elements, |meter| {
        let (parts, lengths) = (parts.bounds(meter)?, lengths.bounds(meter)?);
        Ok(Box::new(Splits::new(raw::length(elements), &parts, lengths, meter)?))
    })
}

pub fn define(homes: &Homes) -> Result<()> {
    homes.enumerable.define_method("each_split", method!(each_split, -1))
}
