//! The record of the call that `inspect` shows.

use crate::Result;
use crate::raw::{self, Receiver};
use magnus::{Integer, RArray, RHash, RString, Ruby, Symbol, Value, gc};

#[derive(Clone, Copy)]
pub struct Call {
    receiver: Value,
    name: &'static str,
    pub arguments: RArray,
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

    /// A call without keywords.
    pub fn new(receiver: Value, name: &'static str, arguments: RArray) -> Self {
        Self { receiver, name, arguments, keywords: false }
    }

    pub fn mark(&self, marker: &gc::Marker) {
        marker.mark(self.receiver);
        marker.mark(self.arguments);
    }

    /// With the start and the length of a stretch.
    pub fn describe(self, ruby: &Ruby, stretch: Option<(Integer, Integer)>) -> Result<RString> {
        let shown = ruby.ary_new();
        for (index, argument) in raw::entries(self.arguments).enumerate() {
            match RHash::from_value(argument)
                .filter(|_| self.keywords && index + 1 == self.arguments.len())
            {
                Some(keywords) => describe_keywords(ruby, keywords, shown)?,
                None => shown.push(argument.inspected()?)?,
            }
        }
        let (open, close) = if shown.is_empty() { ("", "") } else { ("(", ")") };
        let (receiver, shown) = (self.receiver.inspected()?, shown.send::<Value>("join", (", ",))?);
        let call = join(ruby, (receiver, ":", self.name, open, shown, close))?;
        stretch.map_or(Ok(call), |(start, length)| {
            join(ruby, (call, "[", start, "...", start + length, "]"))
        })
    }
}

fn describe_keywords(ruby: &Ruby, keywords: RHash, shown: RArray) -> Result<()> {
    let (keys, values): (RArray, RArray) =
        (keywords.send("keys", ())?, keywords.send("values", ())?);
    (0..keys.len()).try_for_each(|index| {
        let (key, value) = (raw::entry(keys, index), raw::entry(values, index).inspected()?);
        shown.push(match Symbol::from_value(key) {
            Some(name) => join(ruby, (name, ": ", value))?,
            None => join(ruby, (key.inspected()?, " => ", value))?,
        })
    })
}

pub fn join(ruby: &Ruby, pieces: impl magnus::RArrayArgList) -> Result<RString> {
    pieces.into_array_arg_list_with(ruby).send("join", ("",))
}
