//! The driver of `prune` and `backtrack`: it calls the block for each node of the tree, and goes on
//! below the node only if the block says so.

use crate::Result;
use crate::converters::integers;
use crate::converters::items::{DIGITS, View};
use crate::drivers::pass;
use crate::native::{Pace, Pauses};
use crate::raw::{self, Jumps, Receiver, Row};
use combinum_core::{Descent, Entry, Error as Fault, Shape, Visit, Word};
use magnus::typed_data::Obj;
use magnus::value::ReprValue;
use magnus::{DataTypeFunctions, RArray, Ruby, Value, gc};
use std::cell::{Cell, RefCell};

/// The shape of parts that fit a word each.
const NUMBERS: Shape = Shape::Numbers { width: 1 };

/// How many groups or runs are kept for reuse. A prime, so that masks spread out.
const CACHED: u64 = 16_411;

/// The collector owns the descent, so a search that is left or abandoned leaks nothing.
pub struct Search {
    descent: RefCell<Descent>,
    view: View,
    /// How often the descent has moved. A continuation restores the stack, but not the descent.
    moves: Cell<u64>,
    pauses: Pauses,
}

raw::collected!(Search, c"Combinum search", raw::INTERNAL_CLASS, mark, wb_protected);

impl DataTypeFunctions for Search {
    fn mark(&self, marker: &gc::Marker) {
        self.view.mark(marker);
    }
}

impl Search {
    pub fn new(ruby: &Ruby, descent: Descent, view: View) -> Result<Obj<Self>> {
        let view = view.for_pass(ruby)?;
        let search = Self {
            descent: RefCell::new(descent),
            view,
            moves: Cell::new(0),
            pauses: Pauses::default(),
        };
        Ok(raw::adopt(ruby, search, ruby.get_inner(&raw::INTERNAL_CLASS), view))
    }

    /// `visit` gets each new entry and its index, and says whether to go on below it. `finish` gets
    /// the number of entries of each item that is left. `None` if a continuation came back.
    #[inline(always)]
    fn run(
        &self,
        jumps: Jumps,
        visit: impl Fn(Value, usize) -> bool,
        finish: impl Fn(usize),
    ) -> combinum_core::Result<Option<()>> {
        let constant = |shape| View::new(shape, self.view.elements);
        // The cheapest entries get loops of their own, which don't look at the shape again.
        match (self.view.shape, self.view.is_plain()) {
            (Shape::Picks, true) => self.descend(jumps, constant(Shape::Picks), visit, finish),
            (DIGITS, true) => self.descend(jumps, constant(DIGITS), visit, finish),
            (NUMBERS, true) => self.descend(jumps, constant(NUMBERS), visit, finish),
            (Shape::Runs, true) => self.descend(jumps, constant(Shape::Runs), visit, finish),
            _ => self.descend(jumps, self.view, visit, finish),
        }
    }

    /// As [`Self::run`]. `view` is this search's own, as a constant if the caller has one.
    #[inline(always)]
    fn descend(
        &self,
        jumps: Jumps,
        view: View,
        visit: impl Fn(Value, usize) -> bool,
        finish: impl Fn(usize),
    ) -> combinum_core::Result<Option<()>> {
        let cache = Ruby::get_with(view.elements).ary_new();
        if self.descent.borrow().starts_on_item() {
            finish(0);
        }
        let (mut enters, mut moves, mut pace) = (true, 0, Pace::default());
        while self.moves.get() == moves {
            moves += 1;
            self.moves.set(moves);
            // It is still borrowed only if Ruby raised in mid-entry.
            let mut descent = self.descent.try_borrow_mut().map_err(|_| Fault::OutOfMemory)?;
            let Visit { depth, is_item, entry } = match descent.step(view.shape, &mut enters) {
                Ok(Some(visit)) => visit,
                Ok(None) => {
                    descent.end();
                    return Ok(Some(()));
                }
                Err(Fault::Paused) => {
                    drop(descent);
                    self.pauses.take(jumps);
                    continue;
                }
                Err(fault) => return Err(fault),
            };
            let mut work = 1;
            if let Some(entry) = entry {
                let index = depth - 1;
                work = entry.length();
                let value = render_entry(jumps, &view, index, entry, cache);
                drop(descent);
                enters = visit(view.finish_entry(jumps, index, value), index);
            } else {
                drop(descent);
                enters = true;
                work += depth;
            }
            if enters && is_item && self.moves.get() == moves {
                finish(depth);
                work += depth;
            }
            if pace.due(work) {
                jumps.check_interrupts();
            }
        }
        Ok(None)
    }

    /// The current item, made as a walk makes it.
    fn item(&self, jumps: Jumps) -> Value {
        let item = Row::with(|row| {
            self.view.render(jumps, self.descent.borrow().prefix(), (row, 0), None)
        });
        self.view.finish(jumps, item, None)
    }
}

/// The entry's value, but for what `View::finish_entry` adds. It runs no Ruby code.
#[inline(always)]
fn render_entry(jumps: Jumps, view: &View, index: usize, entry: Entry, cache: RArray) -> Value {
    let elements = view.elements;
    match entry {
        Entry::Words(words) => view.value(jumps, index, words),
        Entry::Group(group) => {
            jumps.check_intact(elements);
            let key = group_key(group, raw::length(elements));
            let at = |nth: usize| raw::entry(elements, group[nth] as usize);
            shared(jumps, cache, key, group.len(), at)
        }
        Entry::Run(run) => {
            jumps.check_intact(elements);
            let key = (run.start * (raw::length(elements) + 1) + run.len()) as u64;
            let at = |nth: usize| raw::entry(elements, run.start + nth);
            shared(jumps, cache, Some(key), run.len(), at)
        }
    }
}

/// A number below 2**62 that only this group has: its mask, or else its positions as digits.
#[inline(always)]
fn group_key(group: &[Word], elements: usize) -> Option<u64> {
    if elements < 62 {
        return Some(group.iter().fold(0, |mask, position| mask | 1 << position));
    }
    let append =
        |key: u64, position: &Word| key.checked_mul(elements as u64 + 1)?.checked_add(position + 1);
    group.iter().try_fold(0, append).filter(|&key| key < 1 << 62)
}

/// A frozen Array of values, from `cache` if that has the one with this key. Long ones are not kept.
#[inline(always)]
fn shared(
    jumps: Jumps,
    cache: RArray,
    key: Option<u64>,
    length: usize,
    at: impl Fn(usize) -> Value,
) -> Value {
    let key = key
        .filter(|_| length <= Row::CAPACITY)
        .map(|key| ((if key < CACHED { key } else { key % CACHED }) as usize * 2, key as i64));
    if let Some((slot, _)) =
        key.filter(|&(slot, key)| raw::fixnum(raw::entry(cache, slot)) == Some(key))
    {
        return raw::entry(cache, slot + 1);
    }
    let entry = crate::converters::elements::frozen(jumps.collect(None, length, at)).as_value();
    if let Some((slot, key)) = key {
        jumps.set(cache, slot + 1, entry);
        jumps.set(cache, slot, integers::small(&Ruby::get_with(cache), key));
    }
    entry
}

/// What `inject` would take gets no index: a Symbol's proc, or a lambda that has no room for one.
fn takes_index(ruby: &Ruby, step: Value) -> Result<bool> {
    if !step.send::<bool>("lambda?", ())? {
        return Ok(true);
    }
    let is_built_in = step.send::<Value>("source_location", ())?.is_nil();
    if is_built_in && step.send::<Value>("inspect", ())?.send("include?", ("(&:",))? {
        return Ok(false);
    }
    let kinds: RArray = step.send("parameters", ())?;
    let count = |kind: &str| {
        let parameters = raw::entries(kinds).filter_map(RArray::from_value);
        parameters.filter(|&it| raw::is_same(raw::entry(it, 0), ruby.sym_new(kind))).count()
    };
    Ok(count("rest") > 0 || count("req") + count("opt") != 2)
}

/// Yields each item's final state to the current block. `step` is a Proc.
pub fn backtrack(ruby: &Ruby, search: Obj<Search>, step: Value, start: Value) -> Result<()> {
    let (states, driver) = (ruby.ary_new_from_values(&[start]), &*search);
    let arity = if takes_index(ruby, step)? { 3 } else { 2 };
    let ended = raw::guarded(|jumps| {
        driver.run(
            jumps,
            #[inline(always)]
            |entry, index| {
                let position = integers::small(ruby, index as i64);
                let arguments = [raw::entry(states, index), entry, position];
                let state = jumps.call_proc(step, &arguments[..arity]);
                if state.to_bool() {
                    jumps.set(states, index + 1, state);
                }
                state.to_bool()
            },
            #[inline(always)]
            |entries| {
                jumps.yield_value(raw::entry(states, entries));
            },
        )
    })?;
    raw::keep_alive(search);
    pass::outcome(ruby, ended)
}

/// Yields the items of which no prefix makes `is_dead`, a Proc, truthy.
pub fn prune(ruby: &Ruby, search: Obj<Search>, is_dead: Value) -> Result<()> {
    let (path, driver) = (ruby.ary_new(), &*search);
    let ended = raw::guarded(|jumps| {
        let visit = |entry, index: usize| {
            jumps.set(path, index, entry);
            let prefix = match driver.view.names {
                None => jumps.collect(None, index + 1, |at| raw::entry(path, at)).as_value(),
                Some(names) => {
                    let hash = jumps.new_hash(names.by_identity);
                    for pair in raw::entries(path).take(index + 1).filter_map(raw::array) {
                        jumps.store(hash, raw::entry(pair, 0), raw::entry(pair, 1));
                    }
                    hash.as_value()
                }
            };
            !jumps.call_proc(is_dead, &[prefix]).to_bool()
        };
        driver.run(jumps, visit, |_| {
            jumps.yield_value(driver.item(jumps));
        })
    })?;
    raw::keep_alive(search);
    pass::outcome(ruby, ended)
}
