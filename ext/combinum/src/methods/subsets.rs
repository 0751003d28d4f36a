//! `each_subset` and `powerset`.

use super::Homes;
use crate::arguments::{self, Limits};
use crate::errors::wrong_type;
use crate::native::Outcome;
use crate::sequence::{Plan, enumerate};
use crate::{Result, elements, pass, raw};
use combinum_core::Meter;
use combinum_core::families::subsets::{Order, Subsets};
use magnus::value::ReprValue;
use magnus::{Module, RArray, Ruby, Value, method};

const ORDERS: [(&str, Order); 4] = [
    ("size", Order::Size),
    ("largest_first", Order::LargestFirst),
    ("binary", Order::Binary),
    ("lex", Order::Lex),
];

#[inline]
fn prepare(
    ruby: &Ruby,
    receiver: Value,
    given: &[Value],
) -> Result<(RArray, impl FnOnce(&mut Meter) -> Outcome<Subsets> + use<>)> {
    let (empty, [size, order]) = arguments::parse(ruby, given, 0..=1, ["size", "order"])?;
    let with_empty = match empty.first() {
        None => true,
        Some(&flag) if raw::is_same(flag, ruby.qtrue()) || raw::is_same(flag, ruby.qfalse()) => {
            flag.to_bool()
        }
        Some(&other) => {
            return Err(wrong_type("empty", "true or false (use size: to choose sizes)", other));
        }
    };
    let (sizes, order) =
        (Limits::optional(size, "size:")?, arguments::choice(ruby, order, "order:", &ORDERS)?);
    let elements = elements::read(ruby, receiver)?;
    Ok((elements, move |meter: &mut Meter| {
        Ok(Subsets::new(elements.len(), with_empty, &sizes.bounds(meter)?, order))
    }))
}

fn each_subset(ruby: &Ruby, receiver: Value, given: &[Value]) -> Result<Value> {
    let (elements, build) = prepare(ruby, receiver, given)?;
    enumerate(ruby, (receiver, "each_subset", given), elements, build)
}

fn powerset(ruby: &Ruby, receiver: Value, given: &[Value]) -> Result<Value> {
    let (elements, build) = prepare(ruby, receiver, given)?;
    let plan = Plan::new(ruby, elements, build)?;
    let Some(class) = elements::set_class(ruby, receiver)? else {
        return Ok(plan.list(ruby)?.as_value());
    };
    plan.list_size(ruby)?;
    let by_identity = receiver.funcall("compare_by_identity?", ())?;
    let (sets, pass) = (ruby.ary_new(), plan.pass(ruby)?);
    while let Some(subset) = pass::next(ruby, pass)? {
        let set: Value = class.funcall("new", ())?;
        if by_identity {
            set.funcall::<_, _, Value>("compare_by_identity", ())?;
        }
        elements::push(ruby, sets, set.funcall::<_, _, Value>("merge", (subset,))?)?;
    }
    class.funcall("new", (sets,))
}

pub fn define(homes: &Homes) -> Result<()> {
    homes.enumerable.define_method("each_subset", method!(each_subset, -1))?;
    homes.enumerable.define_method("powerset", method!(powerset, -1))
}
