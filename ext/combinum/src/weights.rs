//! Weights, values and wanted sums: from whatever numbers Ruby has, to exact Integers.

use crate::errors::{OrRaise, describe, wrong_type, wrong_value};
use crate::native::{Outcome, Pace};
use crate::{Result, arguments, integers, raw};
use combinum_core::sums::{Edge, Fraction, Problem, Scaled};
use combinum_core::{Bounds, Error as Fault, MAX_BITS, Meter, memory};
use magnus::value::ReprValue;
use magnus::{Error, Float, Integer, RArray, RHash, RRational, Ruby, Symbol, Value};
use num_bigint::BigUint;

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
        if !given.respond_to("call", false)? {
            return Err(wrong_type(name, "a Symbol or an object with call", given));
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
            (Self::Method(name), _) => element.funcall_public(name, ()),
            (Self::Call(callable, true), Some(pair)) => {
                callable.funcall_public("call", (raw::entry(pair, 0), raw::entry(pair, 1)))
            }
            (Self::Call(callable, _), _) => callable.funcall_public("call", (element,)),
        }
    }

    /// Each element's number, as an Integer or a Rational. `what` it is and the `keyword` that
    /// would give it are for an error.
    pub fn all(
        self,
        ruby: &Ruby,
        elements: RArray,
        (what, keyword): (&str, &str),
    ) -> Result<RArray> {
        let (numbers, mut pace) = (ruby.ary_new(), Pace::default());
        for index in 0..elements.len() {
            let given = self.of(raw::entry(elements, index))?;
            let number = match Number::read(ruby, given, what)? {
                Some(Number::Exact(number)) => number,
                Some(_) => return Err(wrong_value(ruby, what, "finite")),
                None => {
                    let found = describe(given);
                    let message = format!(
                        "{what} must be a real number, not {found}; {keyword} says how to get it from an element"
                    );
                    return Err(Error::new(ruby.exception_type_error(), message));
                }
            };
            // By index, so that a continuation that repeats a step adds no number twice.
            raw::guarded(|jumps| jumps.set(numbers, index, number))?;
            pace.step(4)?;
        }
        Ok(numbers)
    }
}

/// Whether the receiver is a Hash, and `callable` needs its key and its value apart.
fn spreads(receiver: Value, callable: Value) -> Result<bool> {
    if RHash::from_value(receiver).is_none() {
        return Ok(false);
    }
    let arity = callable.check_funcall::<_, _, Value>("arity", ()).transpose()?;
    Ok(matches!(arity.and_then(raw::fixnum), Some(2 | -3)))
}

#[derive(Clone, Copy)]
enum Number {
    /// An Integer or a Rational.
    Exact(Value),
    Infinite {
        positive: bool,
    },
}

impl Number {
    /// `None` if it is no real number. A Float counts as the decimal that it prints.
    fn read(ruby: &Ruby, value: Value, name: &str) -> Result<Option<Self>> {
        if Integer::from_value(value).is_some() || RRational::from_value(value).is_some() {
            return Ok(Some(Self::Exact(value)));
        }
        if !value.is_kind_of(ruby.class_numeric()) || !value.funcall::<_, _, bool>("real?", ())? {
            return Ok(None);
        }
        if !value.funcall::<_, _, bool>("finite?", ())? {
            let sign: Option<i64> = value.funcall("infinite?", ())?;
            let sign = sign.ok_or_else(|| wrong_value(ruby, name, "a number, not NaN"))?;
            return Ok(Some(Self::Infinite { positive: sign > 0 }));
        }
        // A BigDecimal can be short to write and too long to expand.
        let digits = value.check_funcall::<_, _, Integer>("exponent", ()).transpose()?;
        if digits.is_some_and(|digits| {
            raw::fixnum(digits).is_none_or(|it| it.unsigned_abs() > MAX_BITS / 4)
        }) {
            return Err(Fault::TooManyBits).or_raise(ruby);
        }
        let exact =
            if Float::from_value(value).is_some() { value.funcall("to_s", ())? } else { value };
        let exact = exact.check_funcall::<_, _, Value>("to_r", ()).transpose()?;
        Ok(exact.and_then(RRational::from_value).map(|exact| Self::Exact(exact.as_value())))
    }

    /// An end of `sum:` may also be an object that stands for a number. Its fraction counts.
    fn read_edge(ruby: &Ruby, value: Value) -> Result<Self> {
        const ACCEPTS: &str = "a real number or a Range of them";
        let mut number = value;
        if !value.is_kind_of(ruby.class_numeric()) {
            number = arguments::index(value, "sum:", ACCEPTS)?.as_value();
            for method in ["to_f", "to_r"] {
                let finer = value.check_funcall::<_, _, Value>(method, ()).transpose()?;
                // A Float that differs only by its rounding says nothing new.
                let is_rounded = |finer: Value| {
                    Float::from_value(finer).is_some_and(|it| it.to_f64().fract() == 0.0)
                };
                number = finer.filter(|&finer| !is_rounded(finer)).unwrap_or(number);
            }
        }
        Self::read(ruby, number, "sum:")?.ok_or_else(|| wrong_type("sum:", ACCEPTS, value))
    }
}

/// What `sum:` asks for. Each end is an Integer or a Rational, or `None` if it is open.
#[derive(Clone, Copy)]
pub struct Wanted {
    low: Option<Value>,
    high: Option<Value>,
    exclusive: bool,
}

impl Wanted {
    pub fn new(ruby: &Ruby, sum: Value) -> Result<Self> {
        let edge = |end: Value| (!end.is_nil()).then(|| Number::read_edge(ruby, end)).transpose();
        let (low, high, exclusive) = match raw::range_parts(sum) {
            Some((first, last, exclusive)) => (edge(first)?, edge(last)?, exclusive),
            None => Number::read_edge(ruby, sum).map(|only| (Some(only), Some(only), false))?,
        };
        if let (Some(Number::Infinite { positive: true }), _)
        | (_, Some(Number::Infinite { positive: false })) = (low, high)
        {
            let zero = Some(integers::small(ruby, 0));
            return Ok(Self { low: zero, high: zero, exclusive: true });
        }
        let finite = |end| if let Some(Number::Exact(end)) = end { Some(end) } else { None };
        Ok(Self { low: finite(low), high: finite(high), exclusive })
    }

    /// The question about these weights, unless it plainly has no answer.
    pub fn problem(
        self,
        weights: RArray,
        sizes: &Bounds,
        meter: &mut Meter,
    ) -> Outcome<Option<Problem>> {
        let mut edge = |end: Option<Value>, kind: fn(Fraction) -> Edge| {
            end.map_or(Ok(Edge::Open), |end| fraction(end, meter).map(kind))
        };
        let low = edge(self.low, Edge::Included)?;
        let high = edge(self.high, if self.exclusive { Edge::Excluded } else { Edge::Included })?;
        let weights = scaled(weights, meter)?;
        Ok(Problem::new(&weights.numerators, &weights.bounds(&low, &high), sizes, meter)?)
    }
}

fn fraction(number: Value, meter: &mut Meter) -> Outcome<Fraction> {
    Ok(match RRational::from_value(number) {
        Some(ratio) => Fraction {
            numerator: integers::signed(ratio.num(), meter)?,
            denominator: integers::magnitude(ratio.den(), meter)?,
        },
        None => Fraction {
            numerator: integers::signed(
                Integer::from_value(number).expect("it was read as exact"),
                meter,
            )?,
            denominator: BigUint::ONE,
        },
    })
}

/// What [`Measure::all`] gave, over a common denominator.
pub fn scaled(numbers: RArray, meter: &mut Meter) -> Outcome<Scaled> {
    let mut fractions = memory::list(numbers.len())?;
    for index in 0..numbers.len() {
        meter.charge(4)?;
        memory::push(&mut fractions, fraction(raw::entry(numbers, index), meter)?)?;
    }
    Ok(Scaled::new(fractions, meter)?)
}
