//! The parts that a partition or a composition may use.

use crate::Result;
use crate::converters::arguments::{self, Limits};
use crate::converters::steps::Progression;
use crate::converters::{elements, integers};
use crate::errors::{wrong_type, wrong_value};
use crate::native::{Outcome, Pace};
use crate::raw::{self, Receiver, id};
use combinum_core::families::chosen_parts::Choices;
use combinum_core::{Meter, memory};
use magnus::{Integer, RArray, Ruby, Value};

/// What `from:` or `min:` allows as a part.
#[derive(Clone, Copy)]
pub enum Allowed {
    Range(Limits),
    /// Integers, ascending and distinct.
    List(RArray),
}

impl Allowed {
    pub fn at_least(least: Integer) -> Self {
        Self::Range(Limits { low: Some(least), high: None })
    }

    /// A `step` is read only as far as the total.
    pub fn from(ruby: &Ruby, from: Value, total: Integer, takes_zero: bool) -> Result<Self> {
        const ACCEPTS: &str = "a Range or an Enumerable of Integers";
        let least = ruby.integer_from_i64((!takes_zero).into());
        let too_small = || {
            wrong_value(
                ruby,
                "from:",
                "positive, but for 0 in a composition with an Integer parts:",
            )
        };
        if raw::range_parts(from).is_some() {
            let range @ Limits { low, high } = Limits::new(from, "from:")?;
            let fits = low.is_some_and(|low| low >= least || high.is_some_and(|high| high < low));
            return if fits { Ok(Self::Range(range)) } else { Err(too_small()) };
        }
        if !from.responds_to(id!("each"))? {
            return Err(wrong_type("from:", ACCEPTS, from));
        }
        let from = match Progression::of(from)? {
            Some(steps) if steps.length.and_then(raw::fixnum) != Some(0) => {
                let (low, high) = steps.extremes(ruby);
                let low = low.filter(|&low| low >= least).ok_or_else(too_small)?;
                let high = high.filter(|&high| high < total).unwrap_or(total);
                let step: Value = steps.step.send(id!("abs"), ())?;
                low.send(id!("step"), (high, step))?
            }
            _ => from,
        };
        let (given, parts, mut pace) =
            (elements::read(ruby, from)?, ruby.ary_new(), Pace::default());
        for index in 0..given.len() {
            let part = arguments::integer(raw::entry(given, index), "from:", ACCEPTS)?;
            if part < least {
                return Err(too_small());
            }
            parts.push(part).and_then(|()| pace.step(4))?;
        }
        Ok(Self::List(parts.send::<RArray>(id!("uniq"), ())?.send(id!("sort"), ())?))
    }

    pub fn choices(self, meter: &mut Meter) -> Outcome<Choices> {
        let list = match self {
            Self::Range(range) => return range.bounds(meter).map(Choices::Range),
            Self::List(list) => list,
        };
        let mut parts = memory::list(raw::length(list))?;
        for part in raw::entries(list).filter_map(Integer::from_value) {
            meter.charge(4)?;
            parts.push(integers::magnitude(part, meter)?);
        }
        Ok(Choices::List(parts))
    }
}
