//! `prune` and `backtrack`.

use super::object::{This, origin, plan};
use crate::drivers::searches::{self, Search};
use crate::{Result, raw};
use combinum_core::Shape;
use magnus::block::Proc;
use magnus::typed_data::Obj;
use magnus::value::{Lazy, ReprValue};
use magnus::{Module, Object, RClass, RModule, Ruby, Value, method};

/// The receiver of the Enumerators, so that a Sequence needs no methods for them.
static SEARCHES: Lazy<RModule> = Lazy::new(|ruby| ruby.module_new());

/// The size of a search, which only running it would tell. `raw::enumerator` always takes a way to
/// get one, since every other Enumerator of ours has a size.
struct NoSize;

impl raw::Callback for NoSize {
    fn call(ruby: &Ruby, _: Value, _: &[Value]) -> Result<Value> {
        Ok(ruby.qnil().as_value())
    }
}

/// An Enumerator over one of [`SEARCHES`]' methods, which take the sequence and the block first.
fn enumerator(ruby: &Ruby, this: This, method: &str, arguments: &[Value]) -> Result<Value> {
    let refuse = |message: String| Err(raw::error(ruby.exception_arg_error(), message));
    if !ruby.block_given() {
        return refuse(format!("{method} needs a block"));
    }
    if let Some(plan) = origin(ruby, this)?.plan {
        if !plan.run(ruby, |items, _| Ok(items.is_tree()))? {
            let instead = match plan.view.shape {
                Shape::Mask => "each_set_bit.each_subset(order: :lex)",
                Shape::Groups => "each_set_partition(order: :lex)",
                _ => "each_subset(order: :lex), or any order but :binary",
            };
            return refuse(format!(
                "{method} needs items that share their leading entries: use {instead}"
            ));
        }
    }
    let (searches, block) = (ruby.get_inner(&SEARCHES).as_value(), ruby.block_proc()?.as_value());
    let state = arguments.first().copied().unwrap_or(block);
    let all = &[this.as_value(), block, state][..2 + arguments.len()];
    let enumerator = raw::enumerator::<NoSize>(searches, method, all)?;
    raw::show_as(enumerator, this.as_value(), arguments).map(|()| enumerator)
}

fn prune(ruby: &Ruby, this: This) -> Result<Value> {
    enumerator(ruby, this, "prune", &[])
}

fn backtrack(ruby: &Ruby, this: This, state: Value) -> Result<Value> {
    enumerator(ruby, this, "backtrack", &[state])
}

fn start(ruby: &Ruby, this: This) -> Result<Obj<Search>> {
    let plan = plan(ruby, this)?;
    plan.run(ruby, |items, meter| Ok(Search::new(ruby, items.descend(meter)?, plan.view)?))
}

fn yield_pruned(ruby: &Ruby, _: Value, this: This, block: Proc) -> Result<This> {
    searches::prune(ruby, start(ruby, this)?, block.as_value()).map(|()| this)
}

fn yield_states(ruby: &Ruby, _: Value, this: This, block: Proc, state: Value) -> Result<This> {
    searches::backtrack(ruby, start(ruby, this)?, block.as_value(), state).map(|()| this)
}

pub fn define(ruby: &Ruby, class: RClass) -> Result<()> {
    let searches = ruby.get_inner(&SEARCHES);
    searches.define_singleton_method("prune", method!(yield_pruned, 2))?;
    searches.define_singleton_method("backtrack", method!(yield_states, 3))?;
    class.define_method("prune", method!(prune, 0))?;
    class.define_method("backtrack", method!(backtrack, 1))
}
