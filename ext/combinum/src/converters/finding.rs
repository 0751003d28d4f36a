//! Finding an item by `==`, as Enumerable does, through `rank`, which goes by `eql?`.
//!
//! Each value in the item is replaced by an element that it equals. That works unless it equals
//! several that are not `eql?`, or is an object that could equal anything.

use crate::Result;
use crate::converters::elements;
use crate::converters::encoding::{self, Encoded, Labels};
use crate::converters::items::View;
use crate::native::Pace;
use crate::raw::{self, Receiver, id};
use combinum_core::Shape;
use magnus::value::ReprValue;
use magnus::{Float, Integer, RArray, RHash, RRational, Ruby, Symbol, Value};

#[derive(Clone, Copy)]
pub enum Found {
    At(Integer),
    Nowhere,
    /// Only a walk can tell.
    Unsure,
}

/// Why a search for a value ended without one.
pub enum Miss {
    Known(Found),
    Raised(magnus::Error),
}

impl From<magnus::Error> for Miss {
    fn from(error: magnus::Error) -> Self {
        Self::Raised(error)
    }
}

type Attempt<T> = std::result::Result<T, Miss>;
const NOWHERE: Miss = Miss::Known(Found::Nowhere);
const UNSURE: Miss = Miss::Known(Found::Unsure);

/// An item for `rank`, and whether a product may hold it more than once. In a `stretch`, an item
/// that comes before it may come again within it.
pub fn by_equality(
    ruby: &Ruby,
    view: View,
    item: Value,
    stretch: bool,
) -> Attempt<(Encoded, bool)> {
    let Shape::Digits { width } = view.shape else {
        return Ok((Encoded::new(ruby, view, restate(ruby, view, item)?)?, false));
    };
    let (indexes, again) = on_axes(ruby, view, item, stretch)?;
    Ok((Encoded::Numbers(indexes, width), again))
}

/// Whether among such values, `==` is `eql?`.
fn is_simple(ruby: &Ruby, value: Value, depth: u32) -> bool {
    if let Some(list) = elements::plain_array(ruby, value) {
        return depth > 0
            && raw::length(list) <= 16
            && raw::entries(list).all(|element| is_simple(ruby, element, depth - 1));
    }
    let fractional =
        Float::from_value(value).is_some_and(|float| float.to_f64().fract().abs() > 0.0);
    let constant = !value.to_bool()
        || raw::is_same(value, ruby.qtrue())
        || Symbol::from_value(value).is_some();
    fractional
        || constant
        || Integer::from_value(value).is_some()
        || raw::is_exactly(value, ruby.class_string())
}

fn list(ruby: &Ruby, value: Value) -> Attempt<RArray> {
    match RArray::from_value(value) {
        Some(list) => Ok(elements::snapshot(ruby, list)?),
        None => Err(if value.responds_to(id!("to_ary"))? { UNSURE } else { NOWHERE }),
    }
}

fn mapped(ruby: &Ruby, value: Value, map: &dyn Fn(Value) -> Attempt<Value>) -> Attempt<Value> {
    let (values, mapped) = (list(ruby, value)?, ruby.ary_new());
    for index in 0..values.len() {
        elements::push(ruby, mapped, map(raw::entry(values, index))?)?;
    }
    Ok(mapped.as_value())
}

fn integer(ruby: &Ruby, value: Value) -> Attempt<Integer> {
    let real = RRational::from_value(value).is_some()
        || Float::from_value(value).is_some_and(|it| it.to_f64().is_finite());
    match Integer::from_value(if real { value.send("to_i", ())? } else { value }) {
        Some(integer) if integer.is_equal(value)? => Ok(integer),
        _ if real || is_simple(ruby, value, 1) => Err(NOWHERE),
        _ => Err(UNSURE),
    }
}

fn restate(ruby: &Ruby, view: View, item: Value) -> Attempt<Value> {
    let number = |value| integer(ruby, value).map(|integer| integer.as_value());
    match view.shape {
        Shape::Mask => return number(item),
        Shape::Numbers { .. } => return mapped(ruby, item, &number),
        _ => {}
    }
    let (elements, labels, mut pace) =
        (view.elements, Labels::of(ruby, view.elements)?, Pace::default());
    let mut simple = true;
    for at in 0..elements.len() {
        simple = simple && is_simple(ruby, raw::entry(elements, at), 2);
        pace.step(8)?;
    }
    let element = |value: Value| {
        if simple && is_simple(ruby, value, 2) {
            return Ok(value);
        }
        let first = position(elements, 0, value)?.ok_or(NOWHERE)?;
        let mut pace = Pace::default();
        for at in 0..elements.len() {
            if raw::entry(elements, at).is_equal(value)? != labels.same(at, first) {
                return Err(UNSURE);
            }
            pace.step(1)?;
        }
        Ok(raw::entry(elements, first))
    };
    if view.shape == Shape::Picks {
        mapped(ruby, item, &element)
    } else {
        mapped(ruby, item, &|group| mapped(ruby, group, &element))
    }
}

fn position(list: RArray, from: usize, value: Value) -> Result<Option<usize>> {
    encoding::position(list, from, |element| element.is_equal(value))
}

/// The first index of each of the item's values, and whether any has a later one too.
fn on_axes(ruby: &Ruby, view: View, item: Value, stretch: bool) -> Attempt<(RArray, bool)> {
    let values = match (view.names, RHash::from_value(item)) {
        (None, _) => list(ruby, item)?,
        (Some(_), None) => {
            return Err(if item.responds_to(id!("to_hash"))? { UNSURE } else { NOWHERE });
        }
        (Some(names), Some(hash)) => {
            if hash.send::<bool>("compare_by_identity?", ())? != names.by_identity {
                return Err(UNSURE);
            }
            encoding::named_values(ruby, names, item)?.ok_or(NOWHERE)?
        }
    };
    if raw::length(values) != raw::length(view.elements) {
        return Err(NOWHERE);
    }
    let (indexes, mut again) = (ruby.ary_new(), false);
    for axis in 0..values.len() {
        let (source, value) = (raw::entry(view.elements, axis), raw::entry(values, axis));
        let index = if let Some(sequence) = view.sequence_on(axis) {
            let index = sequence.send::<Option<Integer>>("find_index", (value,))?.ok_or(NOWHERE)?;
            let later = || {
                sequence.send::<Value>(
                    "[]",
                    (ruby.range_new(index + ruby.integer_from_i64(1), (), false)?,),
                )
            };
            again = again || stretch && later()?.send("include?", (value,))?;
            index
        } else if let Some(list) = RArray::from_value(source) {
            let index = position(list, 0, value)?.ok_or(NOWHERE)?;
            again = again || stretch && position(list, index + 1, value)?.is_some();
            ruby.integer_from_u64(index as u64)
        } else {
            integer(ruby, value)? - integer(ruby, source)?
        };
        elements::push(ruby, indexes, index)?;
    }
    Ok((indexes, again))
}
