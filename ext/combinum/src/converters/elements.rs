//! Reading a receiver into an Array that nothing else can change.

use crate::Result;
use crate::converters::integers;
use crate::converters::steps::{self, Progression};
use crate::errors::{OrRaise, from_core};
use crate::native::Pace;
use crate::raw::{self, Callback, Jumps, Receiver, id};
use combinum_core::{Error as Fault, memory};
use magnus::value::{Id, ReprValue};
use magnus::{Float, Integer, IntoValue, RArray, RClass, Ruby, Value};

const WHAT: &str = "the Array of elements";

/// A Range that counts up from an Integer.
#[derive(Clone, Copy)]
pub struct Span {
    pub first: Integer,
    /// `None` if it is endless.
    pub length: Option<Integer>,
}

impl Span {
    pub fn of(ruby: &Ruby, value: Value) -> Result<Option<Self>> {
        let Some((first, last, exclusive)) = raw::range_parts(value) else { return Ok(None) };
        let Some(first) = Integer::from_value(first) else { return Ok(None) };
        let (zero, one) = (ruby.integer_from_i64(0), ruby.integer_from_i64(1));
        let real = || Float::from_value(last).is_some() || last.is_kind_of(ruby.class_rational());
        let end = match Integer::from_value(last) {
            Some(last) if exclusive => last,
            Some(last) => last + one,
            None if is_endless(value)? => return Ok(Some(Self { first, length: None })),
            None if !real() => return Ok(None),
            None if last.send(id!("<"), (first,))? => first,
            None if exclusive => last.send(id!("ceil"), ())?,
            None => last.send::<Integer>(id!("floor"), ())? + one,
        };
        Ok(Some(Self { first, length: Some(if end > first { end - first } else { zero }) }))
    }
}

/// Whether `value` is a Range or a `step` that starts somewhere and never ends. Float, BigDecimal
/// and Date each have an infinity of their own.
pub fn is_endless(value: Value) -> Result<bool> {
    let Some((first, last, _)) = raw::range_parts(value) else { return steps::is_endless(value) };
    if first.is_nil() || Integer::from_value(last).is_some() {
        return Ok(false);
    }
    Ok(last.is_nil()
        || last.ask(id!("infinite?"))?.and_then(raw::fixnum).is_some_and(|sign| sign > 0))
}

/// The elements that `receiver.each` gives, in a frozen Array.
#[inline]
pub fn read(ruby: &Ruby, receiver: Value) -> Result<RArray> {
    match plain_array(ruby, receiver) {
        Some(array) => snapshot(ruby, array),
        None => read_each(ruby, receiver),
    }
}

#[inline(always)]
pub fn plain_array(ruby: &Ruby, value: Value) -> Option<RArray> {
    raw::array(value).filter(|_| raw::is_exactly(value, ruby.class_array()))
}

/// Ruby's `Set`, if `value` is one. Asking must not load it, and a script may have a Set of its own.
pub fn set_class(ruby: &Ruby, value: Value) -> Result<Option<RClass>> {
    if RArray::from_value(value).is_some() {
        return Ok(None);
    }
    let class = ruby.class_object().loaded_constant(id!("Set"))?.and_then(RClass::from_value);
    let Some(class) = class.filter(|&set| value.is_kind_of(set)) else { return Ok(None) };
    let has = |method: Id| class.send(id!("method_defined?"), (method,));
    Ok((has(id!("compare_by_identity?"))? && has(id!("proper_superset?"))?).then_some(class))
}

/// A frozen copy, which shares its buffer until the original is written to. A frozen Array serves
/// as it is, so Ruby code can still move it to another Ractor: see [`Jumps::element`].
#[inline]
pub fn snapshot(ruby: &Ruby, array: RArray) -> Result<RArray> {
    memory::check_entries(raw::length(array) as u64, WHAT).or_raise(ruby)?;
    Ok(if array.is_frozen() { array } else { frozen(array.dup()) })
}

fn read_each(ruby: &Ruby, source: Value) -> Result<RArray> {
    if is_endless(source)? {
        return Err(from_core(ruby, Fault::Endless));
    }
    if let Some(Span { first, length: Some(length) }) = Span::of(ruby, source)? {
        let length = integers::saturated(length);
        memory::check_entries(length, WHAT).or_raise(ruby)?;
        if raw::is_exactly(source, ruby.class_range()) {
            return count_up(ruby, first, length as usize);
        }
    }
    if let Some(Progression { length: Some(length), .. }) = Progression::of(source)? {
        memory::check_entries(integers::saturated(length), WHAT).or_raise(ruby)?;
    }
    let elements = ruby.ary_new();
    raw::call_with_block::<Append>(source, id!("each"), &[], elements)?;
    Ok(frozen(elements))
}

/// An empty Array with room for `capacity` elements. Guarded, since Ruby aborts on a second
/// NoMemoryError unless the first was raised again on its way out.
pub fn reserve(ruby: &Ruby, capacity: usize) -> Result<RArray> {
    raw::guarded(|_| ruby.ary_new_capa(capacity))
}

pub fn frozen(array: RArray) -> RArray {
    array.freeze();
    array
}

fn count_up(ruby: &Ruby, first: Integer, length: usize) -> Result<RArray> {
    let elements = reserve(ruby, length)?;
    let mut pace = Pace::default();
    for start in (0..length).step_by(4096) {
        let number = |index| (first + ruby.integer_from_u64((start + index) as u64)).as_value();
        raw::guarded(|jumps| jumps.extend(elements, (length - start).min(4096), number))?;
        pace.step(4096)?;
    }
    Ok(frozen(elements))
}

/// How many appends pass between two checks on memory or for interrupts.
const APPENDS_PER_CHECK: usize = 2048;

/// Appends to an Array that may grow long, up to the limit. It runs no Ruby code.
///
/// Ruby aborts if memory runs out inside its collector, as it does when a heap fills with small
/// objects. So this raises while there is still room for what a collection moves.
#[inline]
pub fn append(jumps: Jumps, list: RArray, value: Value) -> combinum_core::Result<()> {
    const COLLECTION_BYTES: usize = 64 << 20;

    let length = raw::length(list) + 1;
    memory::check_entries(length as u64, "an Array")?;
    jumps.push(list, value);
    let headroom = COLLECTION_BYTES.min(length.saturating_mul(1024));
    if length % APPENDS_PER_CHECK == 0 && !raw::ruby_can_grow(headroom) {
        return Err(Fault::OutOfMemory);
    }
    Ok(())
}

/// [`append`], with checks for interrupts. Those run Ruby code, so the caller must own no memory.
pub fn push(ruby: &Ruby, list: RArray, value: impl IntoValue) -> Result<()> {
    let value = value.into_value_with(ruby);
    raw::guarded(|jumps| {
        append(jumps, list, value)?;
        if raw::length(list) % APPENDS_PER_CHECK == 0 {
            jumps.check_interrupts();
        }
        Ok(())
    })?
    .or_raise(ruby)
}

/// Appends what is yielded, as `Enumerable#to_a` does.
pub struct Append;

impl Callback for Append {
    fn call(ruby: &Ruby, data: Value, yielded: &[Value]) -> Result<Value> {
        let (list, nil) =
            (RArray::from_value(data).expect("the data is an Array"), ruby.qnil().as_value());
        let element = match *yielded {
            [] => nil,
            [element] => element,
            _ => ruby.ary_new_from_values(yielded).as_value(),
        };
        push(ruby, list, element).map(|()| nil)
    }
}
