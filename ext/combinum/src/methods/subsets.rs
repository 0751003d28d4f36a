//! `each_subset` and `powerset`.

use super::Homes;
use crate::Result;
use crate::converters::arguments::{self, Limits};
use crate::converters::elements;
use crate::converters::weights::{Filter, WEIGHT, Wanted};
use crate::drivers::pass;
use crate::errors::wrong_value;
use crate::native::Outcome;
use crate::raw::{self, Receiver, id};
use crate::sequence::{Plan, enumerate};
use combinum_core::families::subsets::{Order, Subsets};
use combinum_core::families::sum_subsets::sum_subsets;
use combinum_core::{Family, Meter};
use magnus::value::{Id, ReprValue};
use magnus::{Module, RArray, Ruby, Value, method};

fn orders() -> [(Id, Order); 4] {
    [
        (id!("size"), Order::Size),
        (id!("largest_first"), Order::LargestFirst),
        (id!("binary"), Order::Binary),
        (id!("lex"), Order::Lex),
    ]
}

/// The arguments, checked, and the receiver, read and weighed.
#[derive(Clone, Copy)]
struct Asked {
    elements: RArray,
    with_empty: bool,
    sizes: Limits,
    order: Order,
    sum: Option<(Wanted, RArray)>,
}

impl Asked {
    #[inline(always)]
    fn new(ruby: &Ruby, receiver: Value, given: &[Value]) -> Result<Self> {
        let (first, [size, order, sum, by, named]) =
            arguments::parse(ruby, given, 0..=1, id!(["size", "order", "sum", "by", "empty"]))?;
        let with_empty = match (first.first().copied(), named) {
            (None, None) => true,
            (Some(_), Some(_)) => return Err(wrong_value(ruby, "empty", "given once")),
            (Some(flag), _) | (_, Some(flag)) => {
                arguments::flag(ruby, flag, "empty", " (use size: to choose sizes)")?
            }
        };
        let sizes = Limits::optional(size, "size:")?;
        let order = arguments::choice(order, "order:", &orders())?;
        let filter = Filter::optional(ruby, receiver, [sum, by])?;
        let elements = elements::read(ruby, receiver)?;
        let weigh = |Filter { wanted, measure }| {
            measure.all(ruby, elements, WEIGHT).map(|all| (wanted, all))
        };
        Ok(Self { elements, with_empty, sizes, order, sum: filter.map(weigh).transpose()? })
    }

    #[inline(always)]
    fn family(self, meter: &mut Meter) -> Outcome<Box<dyn Family>> {
        let sizes = self.sizes.bounds(meter)?;
        let sizes = if self.with_empty { sizes } else { sizes.at_least(1) };
        Ok(match self.sum {
            None => Box::new(Subsets::new(raw::length(self.elements), &sizes, self.order)),
            Some((wanted, weights)) => {
                sum_subsets(wanted.request(weights, sizes, meter)?, self.order, meter)?
            }
        })
    }
}

fn each_subset(ruby: &Ruby, receiver: Value, given: &[Value]) -> Result<Value> {
    let asked = Asked::new(ruby, receiver, given)?;
    enumerate(ruby, (receiver, "each_subset", given), asked.elements, |meter| asked.family(meter))
}

fn powerset(ruby: &Ruby, receiver: Value, given: &[Value]) -> Result<Value> {
    let asked = Asked::new(ruby, receiver, given)?;
    let plan = Plan::new(ruby, asked.elements, |meter| asked.family(meter))?;
    let Some(class) = elements::set_class(ruby, receiver)? else {
        return Ok(plan.list(ruby)?.as_value());
    };
    plan.list_size(ruby)?;
    let by_identity = receiver.send(id!("compare_by_identity?"), ())?;
    let (sets, pass) = (ruby.ary_new(), plan.pass(ruby)?);
    while let Some(subset) = pass::next(ruby, pass)? {
        let set: Value = class.send(id!("new"), ())?;
        if by_identity {
            set.send::<Value>(id!("compare_by_identity"), ())?;
        }
        elements::push(ruby, sets, set.send::<Value>(id!("merge"), (subset,))?)?;
    }
    class.send(id!("new"), (sets,))
}

pub fn define(homes: &Homes) -> Result<()> {
    homes.enumerable.define_method("each_subset", method!(each_subset, -1))?;
    homes.enumerable.define_method("powerset", method!(powerset, -1))
}
