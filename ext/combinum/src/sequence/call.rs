//! `inspect`, and the record of the call that it shows.

use super::{Origin, This};
use crate::arguments::inspect as show;
use crate::raw::{self, Callback};
use crate::{Result, integers};
use magnus::value::ReprValue;
use magnus::{RArray, RHash, RString, Ruby, Symbol, TryConvert, Value, gc};

#[derive(Clone, Copy)]
pub struct Call {
    receiver: Value,
    name: &'static str,
    arguments: RArray,
    /// Whether the last argument is a Hash of keywords.
    keywords: bool,
}

impl Call {
    /// The call of the running method.
    pub fn current(ruby: &Ruby, receiver: Value, name: &'static str, arguments: &[Value]) -> Self {
        Self {
            receiver,
            name,
            arguments: ruby.ary_new_from_values(arguments),
            keywords: raw::keywords_given(),
        }
    }

    /// The call that makes a product of these sources.
    pub fn product(ruby: &Ruby, sources: RArray) -> Result<Self> {
        let receiver = ruby.define_module("Combinum")?.as_value();
        Ok(Self { receiver, name: "product", arguments: sources, keywords: false })
    }

    pub fn mark(&self, marker: &gc::Marker) {
        marker.mark(self.receiver);
        marker.mark(self.arguments);
    }

    fn describe(self, ruby: &Ruby) -> Result<RString> {
        let shown = ruby.ary_new();
        for index in 0..self.arguments.len() {
            let argument = raw::entry(self.arguments, index);
            match RHash::from_value(argument)
                .filter(|_| self.keywords && index + 1 == self.arguments.len())
            {
                Some(keywords) => describe_keywords(ruby, keywords, shown)?,
                None => shown.push(show(argument)?)?,
            }
        }
        let (open, close) = if shown.is_empty() { ("", "") } else { ("(", ")") };
        join(ruby, (show(self.receiver)?, ":", self.name, open, shown.join(", ")?, close))
    }
}

fn describe_keywords(ruby: &Ruby, keywords: RHash, shown: RArray) -> Result<()> {
    let (keys, values): (RArray, RArray) =
        (keywords.funcall("keys", ())?, keywords.funcall("values", ())?);
    (0..keys.len()).try_for_each(|index| {
        let (key, value) = (raw::entry(keys, index), show(raw::entry(values, index))?);
        shown.push(match Symbol::from_value(key) {
            Some(name) => join(ruby, (name, ": ", value))?,
            None => join(ruby, (show(key)?, " => ", value))?,
        })
    })
}

fn join(ruby: &Ruby, pieces: impl magnus::RArrayArgList) -> Result<RString> {
    pieces.into_array_arg_list_with(ruby).join("")
}

/// What stands between the class's name and the closing bracket.
struct Contents;

impl Callback for Contents {
    fn call(ruby: &Ruby, this: Value, _: &[Value]) -> Result<Value> {
        Ok(match This::try_convert(this)?.origin.get() {
            None => ruby.str_new("uninitialized"),
            Some(Origin::Product(sources)) => show(sources.as_value())?,
            Some(Origin::Planned(plan, call)) => {
                let stretch = plan.run(ruby, |items, _| {
                    let Some((start, length)) = items.bounds() else { return Ok(None) };
                    Ok(Some((integers::from_natural(start)?, integers::from_natural(length)?)))
                })?;
                match stretch {
                    Some((start, length)) => {
                        join(ruby, (call.describe(ruby)?, "[", start, "...", start + length, "]"))?
                    }
                    None => call.describe(ruby)?,
                }
            }
        }
        .as_value())
    }
}

pub fn inspect(ruby: &Ruby, this: This) -> Result<RString> {
    let contents = RString::from_value(raw::unless_recursive::<Contents>(this.as_value())?);
    let class = ruby.str_new(&raw::class_name(this.as_value()));
    join(ruby, ("#<", class, ": ", contents.unwrap_or_else(|| ruby.str_new("...")), ">"))
}
