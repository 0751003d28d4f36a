//! `each_split`.

use super::Homes;
use crate::arguments::{self, Limits};
use crate::sequence::enumerate;
use crate::{Result, elements};
use combinum_core::families::splits::Splits;
use magnus::{Module, Ruby, Value, method};

fn each_split(ruby: &Ruby, receiver: Value, given: &[Value]) -> Result<Value> {
    let (_, [parts]) = arguments::parse(ruby, given, 0..=0, ["parts"])?;
    let (parts, elements) = (Limits::optional(parts, "parts:")?, elements::read(ruby, receiver)?);
    enumerate(ruby, (receiver, "each_split", given), elements, |meter| {
        Ok(Splits::new(elements.len(), &parts.bounds(meter)?))
    })
}

pub fn define(homes: &Homes) -> Result<()> {
    homes.enumerable.define_method("each_split", method!(each_split, -1))
}
