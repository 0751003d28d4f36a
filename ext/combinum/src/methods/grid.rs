//! `Combinum.grid`: a product with names.

use super::Homes;
use crate::converters::items::Names;
use crate::converters::{arguments, elements};
use crate::drivers::pass;
use crate::errors::{describe, exception, wrong_type};
use crate::product::Sources;
use crate::sequence::{Call, Sequence};
use crate::{Result, raw};
use magnus::r_hash::ForEach;
use magnus::value::ReprValue;
use magnus::{Object, RHash, Ruby, Value, method};

fn grid(ruby: &Ruby, combinum: Value, given: &[Value]) -> Result<Option<Value>> {
    arguments::count(ruby, given, 0..=1)?;
    let call = Call::current(ruby, combinum, "grid", given);
    let template = ruby.hash_new();
    if let Some(&axes) = given.first() {
        let axes = RHash::from_value(axes)
            .ok_or_else(|| wrong_type("axes", "a Hash of Enumerables", axes))?;
        if axes.funcall("compare_by_identity?", ())? {
            template.funcall::<_, _, Value>("compare_by_identity", ())?;
        }
        template.update(axes)?;
    }
    let (keys, values) = (ruby.ary_new(), ruby.ary_new());
    template.foreach(|key: Value, value: Value| {
        keys.push(key).and_then(|()| values.push(value)).map(|()| ForEach::Continue)
    })?;
    for index in 0..keys.len() {
        let value = raw::entry(values, index);
        if !value.respond_to("each", false)? {
            let message = ruby.str_new("the axis ");
            message.buf_append(arguments::inspect(raw::entry(keys, index))?)?;
            message.cat(format!(" must be an Enumerable, not {}", describe(value)));
            return Err(exception(ruby.exception_type_error(), message)?.into());
        }
    }
    let mut plan = Sources::read_now(ruby, values)?;
    plan.view.names = Some(Names { keys: elements::frozen(keys), template });
    if ruby.block_given() {
        return pass::yield_each(ruby, plan.pass(ruby)?).map(|_| None);
    }
    Ok(Some(Sequence::planned(ruby, plan, call)))
}

pub fn define(homes: &Homes) -> Result<()> {
    homes.combinum.define_singleton_method("grid", method!(grid, -1))
}
