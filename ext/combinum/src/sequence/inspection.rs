//! `inspect`.

use super::call::join;
use super::object::This;
use crate::Result;
use crate::raw::{self, Callback};
use magnus::value::ReprValue;
use magnus::{RString, Ruby, Value};

/// What stands between the class's name and the closing bracket.
struct Contents;

impl Callback for Contents {
    fn call(ruby: &Ruby, this: Value, _: &[Value]) -> Result<Value> {
        let this: This = raw::downcast(this)?;
        Ok(match this.origin.get() {
            None => ruby.str_new("uninitialized"),
            Some(origin) => origin.kind.describe(ruby, origin)?,
        }
        .as_value())
    }
}

pub fn inspect(ruby: &Ruby, this: This) -> Result<RString> {
    let contents = RString::from_value(raw::unless_recursive::<Contents>(this.as_value())?);
    let class = ruby.str_new(&raw::class_name(this.as_value()));
    join(ruby, ("#<", class, ": ", contents.unwrap_or_else(|| ruby.str_new("...")), ">"))
}
