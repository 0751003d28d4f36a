//! Weights, values and wanted sums, as a call names them.

use crate::Result;
use crate::converters::integers;
use crate::converters::numbers::{self, Real};
use crate::errors::{describe, wrong_type, wrong_type_with_hint, wrong_value};
use crate::native::{Outcome, Pace};
use crate::raw::{self, Receiver, id};
use combinum_core::sums::{self, Request, Scaled};
use combinum_core::{Bounds, Meter, memory};
use magnus::value::ReprValue;
use magnus::{RArray, RHash, Ruby, Symbol, Value};

/// What a weight is called in an error, and the keyword that gives it.
pub const WEIGHT: (&str, &str) = ("a weight", "by:");

/// How an element gives its weight or its value.
#[derive(Clone, Copy)]
pub enum Measure {
    Itself,
    Block,
    Method(Symbol),
    /// With whether it takes a Hash's pair as two arguments.
    Call(Value, bool),
}

impl Measure {
    /// From a keyword such as `by:`, unless that is missing or nil.
    #[inline]
    pub fn named(receiver: Value, given: Option<Value>, name: &str) -> Result<Option<Self>> {
        let Some(given) = given.filter(|given| !given.is_nil()) else { return Ok(None) };
        if let Some(method) = Symbol::from_value(given) {
            return Ok(Some(Self::Method(method)));
        }
        if !given.responds_to(id!("call"))? {
            let hint = "; to read a key, give a lambda such as ->(row) { row[\"amount\"] }, \
                        and to look elements up in a Hash, give its to_proc";
            return Err(wrong_type_with_hint(name, "a Symbol or an object with call", given, hint));
        }
        Ok(Some(Self::Call(given, spreads(receiver, given)?)))
    }

    /// From `by:` or the running method's block.
    pub fn of_query(ruby: &Ruby, receiver: Value, by: Option<Value>) -> Result<Self> {
        match (Self::named(receiver, by, "by:")?, ruby.block_given()) {
            (Some(_), true) => {
                Err(wrong_value(ruby, "by:", "left out when a block gives the weights"))
            }
            (by, false) => Ok(by.unwrap_or(Self::Itself)),
            (None, true) if RHash::from_value(receiver).is_none() => Ok(Self::Block),
            (None, true) => {
                let block = ruby.block_proc()?.as_value();
                Ok(if spreads(receiver, block)? { Self::Call(block, true) } else { Self::Block })
            }
        }
    }

    fn of(self, element: Value) -> Result<Value> {
        match (self, RArray::from_value(element)) {
            (Self::Itself, _) => Ok(element),
            (Self::Block, _) => raw::guarded(|jumps| jumps.yield_value(element)),
            (Self::Method(name), _) => element.public_send(name, &[]),
            (Self::Call(callable, true), Some(pair)) => {
                callable.public_send(id!("call"), &[raw::entry(pair, 0), raw::entry(pair, 1)])
            }
            (Self::Call(callable, _), _) => callable.public_send(id!("call"), &[element]),
        }
    }

    /// Each element's number, as [`Real::Finite`] has it. `what` it is and the `keyword` that
    /// would give it are for an error.
    pub fn all(self, ruby: &Ruby, elements: RArray, names: (&str, &str)) -> Result<RArray> {
        self.once_for_each(ruby, elements, names, |position| position)
    }

    /// As [`Self::all`], but an element has the number of the one at `first_equal` of its position.
    pub fn once_for_each(
        self,
        ruby: &Ruby,
        elements: RArray,
        names: (&str, &str),
        first_equal: impl Fn(usize) -> usize,
    ) -> Result<RArray> {
        let (numbers, mut pace) = (ruby.ary_new(), Pace::default());
        raw::check_intact(elements)?;
        for position in 0..raw::length(elements) {
            let number = match first_equal(position) {
                first if first < position => raw::entry(numbers, first),
                _ => finite(ruby, self.of(raw::entry(elements, position))?, names)?,
            };
            // By index, so that a continuation that repeats a step adds no number twice.
            raw::guarded(|jumps| jumps.set(numbers, position, number))?;
            pace.step(4)?;
            raw::check_intact(elements)?;
        }
        Ok(numbers)
    }
}

#[inline]
fn finite(ruby: &Ruby, given: Value, (what, keyword): (&str, &str)) -> Result<Value> {
    match Real::read(ruby, given, what)? {
        Some(Real::Finite(number)) => Ok(number),
        Some(Real::Infinite { .. }) => Err(wrong_value(ruby, what, "finite")),
        None => {
            let message = format!(
                "{what} must be a real number, not {}; {keyword} says how to get it from an element",
                describe(given)
            );
            Err(raw::error(ruby.exception_type_error(), message))
        }
    }
}

/// The `sum:` and `by:` of a walk.
#[derive(Clone, Copy)]
pub struct Filter {
    pub wanted: Wanted,
    pub measure: Measure,
}

impl Filter {
    /// `None` if the call has neither.
    #[inline(always)]
    pub fn optional(
        ruby: &Ruby,
        receiver: Value,
        [sum, by]: [Option<Value>; 2],
    ) -> Result<Option<Self>> {
        let wanted =
            sum.filter(|sum| !sum.is_nil()).map(|sum| Wanted::new(ruby, sum)).transpose()?;
        match (wanted, Measure::named(receiver, by, "by:")?) {
            (Some(wanted), measure) => {
                Ok(Some(Self { wanted, measure: measure.unwrap_or(Measure::Itself) }))
            }
            (None, Some(_)) => Err(wrong_value(ruby, "sum:", "given with by:")),
            (None, None) => Ok(None),
        }
    }
}

/// Whether the receiver is a Hash, and `callable` needs its key and its value apart.
fn spreads(receiver: Value, callable: Value) -> Result<bool> {
    if RHash::from_value(receiver).is_none() {
        return Ok(false);
    }
    let arity = callable.ask(id!("arity"))?;
    Ok(matches!(arity.and_then(raw::fixnum), Some(2 | -3)))
}

/// What `sum:` asks for. Each end is as [`Real::Finite`] has it, or `None` if it is open.
#[derive(Clone, Copy)]
pub struct Wanted {
    low: Option<Value>,
    high: Option<Value>,
    excludes_high: bool,
    is_single: bool,
}

impl Wanted {
    pub fn new(ruby: &Ruby, sum: Value) -> Result<Self> {
        let read = |end: Value| {
            let real = Real::read(ruby, end, "sum:")?;
            real.ok_or_else(|| wrong_type("sum:", "a real number or a Range of them", end))
        };
        let edge = |end: Value| (!end.is_nil()).then(|| read(end)).transpose();
        let range = raw::range_parts(sum);
        let (low, high, excludes_high) = match range {
            Some((first, last, excludes_high)) => (edge(first)?, edge(last)?, excludes_high),
            None => read(sum).map(|only| (Some(only), Some(only), false))?,
        };
        let is_single = range.is_none();
        if let (Some(Real::Infinite { positive: true }), _)
        | (_, Some(Real::Infinite { positive: false })) = (low, high)
        {
            let zero = Some(integers::small(ruby, 0));
            return Ok(Self { low: zero, high: zero, excludes_high: true, is_single });
        }
        let finite = |end| if let Some(Real::Finite(end)) = end { Some(end) } else { None };
        Ok(Self { low: finite(low), high: finite(high), excludes_high, is_single })
    }

    /// The question about these weights.
    pub fn request(self, weights: RArray, sizes: Bounds, meter: &mut Meter) -> Outcome<Request> {
        let Self { excludes_high, is_single, .. } = self;
        let mut convert =
            |end: Option<Value>| end.map(|end| numbers::convert(end, meter)).transpose();
        let wanted = sums::Wanted {
            low: convert(self.low)?,
            high: convert(self.high)?,
            excludes_high,
            is_single,
        };
        let weights = scaled(weights, meter)?;
        let sums = wanted.bounds(&weights, meter)?;
        Ok(Request { weights: weights.numerators, denominator: weights.denominator, sums, sizes })
    }
}

/// What [`Measure::all`] gave, over a common denominator.
pub fn scaled(reals: RArray, meter: &mut Meter) -> Outcome<Scaled> {
    let mut converted = memory::list(reals.len())?;
    for index in 0..reals.len() {
        meter.charge(4)?;
        memory::push(&mut converted, numbers::convert(raw::entry(reals, index), meter)?)?;
    }
    Ok(Scaled::new(converted, meter)?)
}
