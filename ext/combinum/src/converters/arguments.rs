//! Checks on arguments. Each error names the argument and what it accepts.

use crate::Result;
use crate::converters::integers;
use crate::errors::{wrong_type, wrong_value};
use crate::native::Outcome;
use crate::raw::{self, Receiver, id};
use combinum_core::{Bounds, Meter};
use magnus::value::{Id, ReprValue, StaticSymbol};
use magnus::{Error, Float, Integer, RArray, RHash, Ruby, Symbol, Value};
use std::fmt::{self, Display, Formatter};
use std::ops::RangeInclusive;

/// Checks the number of positional arguments.
#[inline]
pub fn count(ruby: &Ruby, given: &[Value], allowed: RangeInclusive<usize>) -> Result<()> {
    if allowed.contains(&given.len()) {
        return Ok(());
    }
    Err(raw::error(ruby.exception_arg_error(), wrong_count(given.len(), allowed)))
}

#[cold]
fn wrong_count(given: usize, allowed: RangeInclusive<usize>) -> String {
    let (least, most) = allowed.into_inner();
    let expected = if least == most { least.to_string() } else { format!("{least}..{most}") };
    format!("wrong number of arguments (given {given}, expected {expected})")
}

/// Splits the current call's arguments into the positional ones and the keywords in `names`.
#[inline(always)]
pub fn parse<'a, const N: usize>(
    ruby: &Ruby,
    arguments: &'a [Value],
    allowed: RangeInclusive<usize>,
    names: [Id; N],
) -> Result<(&'a [Value], [Option<Value>; N])> {
    parse_with_hint(ruby, arguments, allowed, names, "")
}

/// As [`parse`]. `hint` ends the message for an unknown keyword.
#[inline(always)]
pub fn parse_with_hint<'a, const N: usize>(
    ruby: &Ruby,
    arguments: &'a [Value],
    allowed: RangeInclusive<usize>,
    names: [Id; N],
    hint: &str,
) -> Result<(&'a [Value], [Option<Value>; N])> {
    if arguments.is_empty() && *allowed.start() == 0 {
        return Ok((arguments, [None; N]));
    }
    let keywords = arguments
        .last()
        .filter(|_| raw::keywords_given())
        .and_then(|last| RHash::from_value(*last));
    let positional = &arguments[..arguments.len() - usize::from(keywords.is_some())];
    if let (Some(keyword), 0, given @ 1..) = (names.first(), *allowed.end(), positional.len()) {
        let message = format!(
            "wrong number of arguments (given {given}, expected 0); use {}:",
            keyword.name()?
        );
        return Err(raw::error(ruby.exception_arg_error(), message));
    }
    count(ruby, positional, allowed)?;
    let Some(keywords) = keywords else { return Ok((positional, [None; N])) };
    let (values, unknown) = raw::guarded(|jumps| {
        let (mut values, mut unknown) = ([None; N], keywords.len());
        for (value, name) in values.iter_mut().zip(names) {
            if unknown > 0 {
                *value = jumps.lookup(keywords, StaticSymbol::from(name));
                unknown -= usize::from(value.is_some());
            }
        }
        (values, unknown)
    })?;
    if unknown > 0 {
        return Err(unknown_keywords(ruby, keywords, &names, hint)?);
    }
    Ok((positional, values))
}

#[cold]
fn unknown_keywords(ruby: &Ruby, keywords: RHash, names: &[Id], hint: &str) -> Result<Error> {
    let known = ruby.ary_new();
    names.iter().try_for_each(|&name| known.push(name))?;
    let unknown: RArray = keywords.send::<RArray>("keys", ())?.send("-", (known,))?;
    let label = if unknown.len() == 1 { "unknown keyword: " } else { "unknown keywords: " };
    let message = ruby.str_new(label);
    for (index, keyword) in raw::entries(unknown).enumerate() {
        if index > 0 {
            message.cat(", ");
        }
        message.buf_append(keyword.inspected()?)?;
    }
    for (index, name) in names.iter().enumerate() {
        message.cat(if index == 0 { "; this method takes " } else { ", " });
        message.cat(name.name()?);
        message.cat(":");
    }
    message.cat(hint);
    Ok(raw::exception(ruby.exception_arg_error(), message)?.into())
}

pub fn required(ruby: &Ruby, keyword: Option<Value>, name: &str) -> Result<Value> {
    keyword
        .ok_or_else(|| raw::error(ruby.exception_arg_error(), format!("missing keyword: :{name}")))
}

/// Whatever `to_int` makes an Integer, as Array's methods take: a Float is cut short.
pub fn index(value: Value, name: &str, accepts: &str) -> Result<Integer> {
    if let Some(integer) = Integer::from_value(value) {
        return Ok(integer);
    }
    value
        .ask(id!("to_int"))?
        .and_then(Integer::from_value)
        .ok_or_else(|| wrong_type(name, accepts, value))
}

/// An Integer, or an object that stands for one. Other numbers are refused, not cut short.
#[inline]
pub fn integer(value: Value, name: &str, accepts: &str) -> Result<Integer> {
    match Integer::from_value(value) {
        Some(integer) => Ok(integer),
        None if value.is_kind_of(Ruby::get_with(value).class_numeric()) => {
            Err(wrong_type(name, accepts, value))
        }
        None => index(value, name, accepts),
    }
}

#[inline]
pub fn non_negative(integer: Integer, name: &str) -> Result<Integer> {
    if raw::is_negative(integer) {
        Err(wrong_value(&Ruby::get_with(integer), name, "0 or more"))
    } else {
        Ok(integer)
    }
}

#[inline]
pub fn natural(value: Value, name: &str) -> Result<Integer> {
    non_negative(integer(value, name, "an Integer")?, name)
}

/// The `n` of `first`, `last`, `sample` and the like.
pub fn how_many(value: Value) -> Result<Integer> {
    non_negative(index(value, "n", "an Integer")?, "n")
}

/// `true` or `false`, and nothing else.
pub fn flag(ruby: &Ruby, value: Value, name: &str, hint: &str) -> Result<bool> {
    if raw::is_same(value, ruby.qtrue()) || raw::is_same(value, ruby.qfalse()) {
        return Ok(value.to_bool());
    }
    Err(wrong_type(name, format_args!("true or false{hint}"), value))
}

/// The meaning of one of the Symbols in `choices`, or of the first if none is given.
#[inline]
pub fn choice<T: Copy>(value: Option<Value>, name: &str, choices: &[(Id, T)]) -> Result<T> {
    let Some(value) = value else { return Ok(choices[0].1) };
    let chosen =
        choices.iter().find(|&&(choice, _)| raw::is_same(value, StaticSymbol::from(choice)));
    chosen.map(|&(_, meaning)| meaning).ok_or_else(|| match Symbol::from_value(value) {
        Some(_) => wrong_value(&Ruby::get_with(value), name, OneOf(choices)),
        None => wrong_type(name, OneOf(choices), value),
    })
}

/// Lists the choices in a message.
struct OneOf<'a, T>(&'a [(Id, T)]);

impl<T> Display for OneOf<'_, T> {
    fn fmt(&self, formatter: &mut Formatter) -> fmt::Result {
        let names: Vec<_> = self.0.iter().filter_map(|(choice, _)| choice.name().ok()).collect();
        write!(formatter, "one of :{}", names.join(", :"))
    }
}

/// An Integer or a Range of Integers, inclusive, with `None` for an open end.
#[derive(Clone, Copy, Default)]
pub struct Limits {
    pub low: Option<Integer>,
    pub high: Option<Integer>,
}

impl Limits {
    /// No limits for a missing or nil value.
    #[inline(always)]
    pub fn optional(value: Option<Value>, name: &str) -> Result<Self> {
        value
            .filter(|value| !value.is_nil())
            .map_or(Ok(Self::default()), |value| Self::new(value, name))
    }

    pub fn new(value: Value, name: &str) -> Result<Self> {
        const ACCEPTS: &str = "an Integer or a Range of Integers";
        let ruby = Ruby::get_with(value);
        let Some((first, last, exclusive)) = raw::range_parts(value) else {
            let only = Some(integer(value, name, ACCEPTS)?);
            return Ok(Self { low: only, high: only });
        };
        let is = |end: Value, infinity: f64| {
            Float::from_value(end).is_some_and(|end| end.to_f64() == infinity)
        };
        let edge = |end: Value| {
            let open = end.is_nil() || is(end, f64::INFINITY) || is(end, f64::NEG_INFINITY);
            (!open).then(|| integer(end, name, ACCEPTS)).transpose()
        };
        let (low, high) = (edge(first)?, edge(last)?);
        let one = ruby.integer_from_i64(1);
        if is(first, f64::INFINITY) || is(last, f64::NEG_INFINITY) {
            return Ok(Self { low: Some(one + one), high: Some(one) });
        }
        Ok(Self { low, high: high.map(|high| if exclusive { high - one } else { high }) })
    }

    #[inline(always)]
    pub fn bounds(self, meter: &mut Meter) -> Outcome<Bounds> {
        let mut convert =
            |end: Option<Integer>| end.map(|end| integers::signed(end, meter)).transpose();
        Ok(Bounds { low: convert(self.low)?, high: convert(self.high)? })
    }
}
