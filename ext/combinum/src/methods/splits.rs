//! `each_split`.

use super::Homes;
use crate::arguments::Limits;
use crate::sequence::enumerate;
use crate::{Result, elements};
use combinum_core::families::splits::Splits;
use magnus::{Module, Ruby, Value, method};

fn each_split(ruby: &Ruby, receiver: Value, given: &[Value]) -> Result<Value> {
    let (parts, elements) =
        (Limits::only_keyword(ruby, given, "parts:")?, elements::read(ruby, receiver)?);
    enumerate(ruby, (receiver, "each_split", given), elements, |meter| {
        Ok(Splits::new(elements.len(), &parts.bounds(meter)?))
    })
}

pub fn define(homes: &Homes) -> Result<()> {
    homes.enumerable.define_method("each_split", method!(each_split, -1))
}
