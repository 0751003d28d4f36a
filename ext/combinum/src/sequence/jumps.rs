//! The methods that compute their answer instead of walking to it.

use super::enumerator;
use super::object::{Sequence, This, origin, plan};
use super::origin::Length;
use super::plan::Plan;
use super::shortcuts::length;
use crate::Result;
use crate::converters::encoding::Encoded;
use crate::converters::{arguments, elements, integers};
use crate::drivers::pass::{self, Pass};
use crate::errors::{OrRaise, wrong_type, wrong_value};
use crate::native::{Outcome, Pace, hold, native, with_held};
use crate::raw::{self, Receiver, id};
use combinum_core::{Meter, Place, Sequence as Items, memory};
use magnus::value::ReprValue;
use magnus::{Integer, Module, RClass, Ruby, Value, method};

fn stretch(
    ruby: &Ruby,
    this: This,
    cut: impl FnOnce(&Items, &mut Meter) -> Outcome<Option<Items>>,
) -> Result<Option<Value>> {
    let call = origin(ruby, this)?.call;
    let plan = plan(ruby, this)?;
    let stretch = plan.run(ruby, |items, meter| {
        Ok(cut(items, meter)?.map(|items| plan.with_items(ruby, items)))
    })?;
    Ok(stretch.map(|plan| Sequence::planned(ruby, plan, call)))
}

fn item_at(ruby: &Ruby, plan: Plan, index: Integer) -> Result<Option<Value>> {
    let pass = plan
        .pass_over(ruby, |items, meter| Ok(items.at(&integers::signed(index, meter)?, meter)?))?;
    pass::next(ruby, pass)
}

fn aref(ruby: &Ruby, this: This, given: &[Value]) -> Result<Option<Value>> {
    arguments::count(ruby, given, 1..=2)?;
    if let [start, length] = *given {
        let start = arguments::index(start, "start", "an Integer")?;
        let length = arguments::index(length, "length", "an Integer")?;
        return stretch(ruby, this, |items, meter| {
            Ok(items.slice(
                &integers::signed(start, meter)?,
                &integers::signed(length, meter)?,
                meter,
            )?)
        });
    }
    let index = |value| arguments::index(value, "index", "an Integer or a Range of Integers");
    let Some((first, last, exclusive)) = raw::range_parts(given[0]) else {
        let index = index(given[0])?;
        return item_at(ruby, plan(ruby, this)?, index);
    };
    let edge =
        |end: Value, open| if end.is_nil() { Ok(ruby.integer_from_i64(open)) } else { index(end) };
    let (exclusive, first, last) = (exclusive && !last.is_nil(), edge(first, 0)?, edge(last, -1)?);
    stretch(ruby, this, |items, meter| {
        Ok(items.span(
            (&integers::signed(first, meter)?, &integers::signed(last, meter)?),
            exclusive,
            meter,
        )?)
    })
}

fn rank(ruby: &Ruby, this: This, item: Value) -> Result<Option<Integer>> {
    let plan = plan(ruby, this)?;
    let encoded = Encoded::new(ruby, plan.view, item)?;
    plan.check_intact()?;
    plan.run(ruby, |items, meter| match encoded.place(items, meter)? {
        Place::At(position) => integers::from_natural(&position).map(Some),
        _ => Ok(None),
    })
}

fn last(ruby: &Ruby, this: This, given: &[Value]) -> Result<Option<Value>> {
    arguments::count(ruby, given, 0..=1)?;
    let wanted = given.first().copied().map(arguments::how_many).transpose()?;
    let plan = plan(ruby, this)?;
    let Some(wanted) = wanted else { return item_at(ruby, plan, ruby.integer_from_i64(-1)) };
    let tail = plan.run(ruby, |items, meter| {
        Ok(plan.with_items(ruby, items.tail(&integers::magnitude(wanted, meter)?, meter)?))
    })?;
    Ok(Some(tail.list(ruby)?.as_value()))
}

fn reverse_each(ruby: &Ruby, this: This) -> Result<Value> {
    if !ruby.block_given() {
        return enumerator::enumerator_for(this, "reverse_each", &[]);
    }
    if length(ruby, this)? == Length::Unknown {
        return raw::call_super(&[]);
    }
    let plan = plan(ruby, this)?;
    let (mut done, mut wanted) = (0, 1);
    loop {
        let block = plan.run(ruby, |items, meter| {
            let Some((walk, wanted)) = items.block_backward((done, wanted), meter)? else {
                return Ok(None);
            };
            Ok(Some((Pass::new(ruby, walk, plan.view)?, wanted)))
        })?;
        let Some((pass, next_wanted)) = block else { return Ok(this.as_value()) };
        (done, wanted) = (done + pass::yield_each(ruby, pass)?, next_wanted);
        raw::guarded(|jumps| jumps.check_interrupts())?;
    }
}

/// A uniform Integer below `bound`, from the caller's generator.
fn draw(ruby: &Ruby, random: Value, bound: Integer) -> Result<Integer> {
    let drawn = arguments::index(
        random.public_send(id!("rand"), &[bound.as_value()])?,
        "random.rand's result",
        "an Integer",
    )?;
    if raw::is_negative(drawn) || drawn >= bound {
        return Err(raw::error(ruby.exception_range_error(), "random.rand(n) must be in 0...n"));
    }
    Ok(drawn)
}

fn sample(ruby: &Ruby, this: This, given: &[Value]) -> Result<Option<Value>> {
    let (given, [random]) = arguments::parse(ruby, given, 0..=1, id!(["random"]))?;
    let random = random.map_or_else(|| ruby.class_object().const_get("Random"), Ok)?;
    if !random.responds_to(id!("rand"))? {
        return Err(wrong_type("random:", "an object with rand, such as a Random", random));
    }
    let wanted = given.first().copied().map(arguments::how_many).transpose()?;
    let plan = plan(ruby, this)?;
    let size = plan.size(ruby)?;
    let Some(wanted) = wanted else {
        let any = raw::fixnum(size) != Some(0);
        return if any { item_at(ruby, plan, draw(ruby, random, size)?) } else { Ok(None) };
    };
    let wanted = integers::saturated(wanted).min(integers::saturated(size));
    memory::check_entries(wanted, "the sample").or_raise(ruby)?;

    let (draws, mut pace) = (ruby.ary_new(), Pace::default());
    for index in 0..wanted {
        elements::push(ruby, draws, draw(ruby, random, size - ruby.integer_from_u64(index))?)?;
        pace.step(raw::word_count(size) + 16)?;
    }
    let positions = native(ruby, |meter| {
        let mut positions = memory::list(draws.len())?;
        for drawn in raw::entries(draws).filter_map(Integer::from_value) {
            meter.charge(1)?;
            memory::push(&mut positions, integers::magnitude(drawn, meter)?)?;
        }
        Items::shuffle(&mut positions, meter)?;
        Ok(hold(ruby, positions))
    })?;
    let sample = ruby.ary_new();
    with_held(positions, |positions| {
        positions.iter().try_for_each(|position| {
            let pass = plan
                .pass_over(ruby, |items, meter| Ok(items.at(&position.clone().into(), meter)?))?;
            elements::push(ruby, sample, pass::next(ruby, pass)?)?;
            raw::guarded(|jumps| jumps.check_interrupts())
        })
    })?;
    Ok(Some(sample.as_value()))
}

fn shard(ruby: &Ruby, this: This, given: &[Value]) -> Result<Option<Value>> {
    let (given, [of]) = arguments::parse(ruby, given, 1..=1, id!(["of"]))?;
    let index = arguments::integer(given[0], "the shard's index", "an Integer")?;
    let shards = arguments::integer(arguments::required(ruby, of, "of")?, "of:", "an Integer")?;
    if shards < ruby.integer_from_i64(1) {
        return Err(wrong_value(ruby, "of:", "1 or more"));
    }
    if raw::is_negative(index) || index >= shards {
        return Err(wrong_value(ruby, "the shard's index", "in 0...of"));
    }
    stretch(ruby, this, |items, meter| {
        Ok(Some(items.shard(
            &integers::magnitude(index, meter)?,
            &integers::magnitude(shards, meter)?,
            meter,
        )?))
    })
}

pub fn define(class: RClass) -> Result<()> {
    class.define_method("[]", method!(aref, -1))?;
    class.define_method("rank", method!(rank, 1))?;
    class.define_method("last", method!(last, -1))?;
    class.define_method("reverse_each", method!(reverse_each, 0))?;
    class.define_method("sample", method!(sample, -1))?;
    class.define_method("shard", method!(shard, -1))
}
