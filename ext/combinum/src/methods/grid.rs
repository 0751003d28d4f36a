//! `Combinum.grid`: a product with names.

use super::Homes;
use crate::Result;
use crate::converters::items::Names;
use crate::converters::{arguments, elements};
use crate::drivers::pass;
use crate::errors::{describe, wrong_type};
use crate::product::Sources;
use crate::raw::{self, Receiver, id};
use crate::sequence::{Call, Sequence};
use magnus::value::ReprValue;
use magnus::{Object, RArray, RHash, Ruby, Value, method};

fn grid(ruby: &Ruby, combinum: Value, given: &[Value]) -> Result<Option<Value>> {
    arguments::count(ruby, given, 0..=1)?;
    let call = Call::current(ruby, combinum, "grid", given);
    let axes = given.first().copied().unwrap_or_else(|| ruby.hash_new().as_value());
    let axes =
        RHash::from_value(axes).ok_or_else(|| wrong_type("axes", "a Hash of Enumerables", axes))?;
    let by_identity = axes.send(id!("compare_by_identity?"), ())?;
    let template = raw::guarded(|jumps| jumps.plain_copy(axes, by_identity))?;
    let keys: RArray = template.send(id!("keys"), ())?;
    let values: RArray = template.send(id!("values"), ())?;
    for (key, value) in raw::entries(keys).zip(raw::entries(values)) {
        if elements::plain_array(ruby, value).is_none() && !value.responds_to(id!("each"))? {
            let message = ruby.str_new("the axis ");
            message.buf_append(key.inspected()?)?;
            message.cat(format!(" must be an Enumerable, not {}", describe(value)));
            return Err(raw::exception(ruby.exception_type_error(), message)?.into());
        }
    }
    let mut plan = Sources::read_now(ruby, values)?;
    plan.view.names = Some(Names { keys: elements::frozen(keys), template, by_identity });
    if ruby.block_given() {
        return pass::yield_each(ruby, plan.pass(ruby)?).map(|_| None);
    }
    Ok(Some(Sequence::planned(ruby, plan, call)))
}

pub fn define(homes: &Homes) -> Result<()> {
    homes.combinum.define_singleton_method("grid", method!(grid, -1))
}
