//! `each_submask`.

use super::Homes;
use crate::Result;
use crate::converters::arguments::{self, Limits};
use crate::converters::integers;
use crate::raw::id;
use crate::sequence::enumerate;
use combinum_core::families::submasks::Submasks;
use magnus::value::ReprValue;
use magnus::{Integer, Module, Object, Ruby, Value, method};

fn each_submask(ruby: &Ruby, mask: Integer, given: &[Value]) -> Result<Value> {
    let (_, [size]) = arguments::parse(ruby, given, 0..=0, id!(["size"]))?;
    let sizes = Limits::optional(size, "size:")?;
    let mask = arguments::non_negative(mask, "the receiver")?;
    enumerate(ruby, (mask.as_value(), "each_submask", given), ruby.ary_new(), |meter| {
        Ok(Box::new(Submasks::new(integers::words(mask)?, &sizes.bounds(meter)?, meter)?))
    })
}

pub fn define(homes: &Homes) -> Result<()> {
    fn function(ruby: &Ruby, _: Value, given: &[Value]) -> Result<Value> {
        super::as_function(ruby, given, each_submask)
    }
    homes.walks.define_singleton_method("each_submask", method!(function, -1))?;
    homes.integer.define_method("each_submask", method!(each_submask, -1))
}
