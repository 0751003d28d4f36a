//! A depth-first walk over the parts. A list can still lead into a dead end, which is then
//! remembered, so that none is entered twice.

use super::menu::Menu;
use crate::numbers::{Natural, Stack};
use crate::{Cursor, Error, Result, Word, memory};
use std::collections::HashSet;
use std::sync::Arc;

const STEPS_PER_PAUSE: u32 = 2048;

/// More dead ends than this are forgotten, which bounds the memory and the wait for a rehash. Big
/// numbers, of `width` words, each have an allocation to read and to free.
fn remembered(width: usize) -> usize {
    (1 << 21) / if width == 1 { 1 } else { 8 * width }
}

pub struct Search<T> {
    menu: Arc<Menu<T>>,
    parts: Stack<T>,
    rest: T,
    /// Where the choice of the next part starts, or `None` to take the last one back.
    bound: Option<T>,
    /// How many leading parts are known to lead to an item.
    alive: u64,
    /// Whether the parts were just reached, and may be an item.
    arrived: bool,
    dead: HashSet<(T, T, u64)>,
    steps: u32,
}

impl<T: Natural> Search<T> {
    /// It stands on the item with these parts, or else before the first.
    pub fn new(menu: &Arc<Menu<T>>, parts: Stack<T>, on_item: bool) -> Self {
        Self {
            menu: Arc::clone(menu),
            rest: if on_item { T::zero() } else { menu.total.clone() },
            bound: (!on_item).then(|| menu.first_bound(None)),
            alive: parts.len(),
            parts,
            arrived: !on_item,
            dead: HashSet::new(),
            steps: 0,
        }
    }

    /// All that decides what can follow `part` as the last of `done`. The number of parts does not,
    /// once there are enough and the rest cannot make too many.
    fn state(&self, part: &T, done: u64) -> (T, T, u64) {
        let (fewest, most) = self.menu.counts;
        let free = done >= fewest && self.menu.span.most_in(&self.rest) <= most - done;
        (self.rest.clone(), self.menu.first_bound(Some(part)), if free { u64::MAX } else { done })
    }

    fn retreat(&mut self, part: T) -> Result<()> {
        let done = self.parts.len() + 1;
        if done > self.alive {
            if self.dead.len() >= remembered(self.parts.width()) {
                self.dead.clear();
            }
            self.dead.try_reserve(1).map_err(|_| Error::OutOfMemory)?;
            self.dead.insert(self.state(&part, done));
        }
        self.alive = self.alive.min(done - 1);
        self.rest += &part;
        self.bound = Some(if self.menu.descending { part - T::one() } else { part + T::one() });
        Ok(())
    }
}

impl<T: Natural> Cursor for Search<T> {
    fn item(&self) -> &[Word] {
        self.parts.words()
    }

    fn advance(&mut self) -> Result<bool> {
        loop {
            if std::mem::take(&mut self.arrived)
                && self.rest.is_zero()
                && self.parts.len() >= self.menu.counts.0
            {
                (self.alive, self.bound) = (self.parts.len(), None);
                return Ok(true);
            }
            self.steps = (self.steps + 1) % STEPS_PER_PAUSE;
            if self.steps == 0 {
                return Err(Error::Paused);
            }
            let done = self.parts.len();
            if let Some(part) =
                self.bound.take().and_then(|bound| self.menu.next_part(&self.rest, done, &bound))
            {
                if done == 0 {
                    let fewest =
                        (self.rest.clone() / self.menu.span.high.clone().max(T::one())).saturated();
                    memory::check_entries(fewest.max(self.menu.counts.0), "an item")?;
                }
                self.parts.push(&part)?;
                self.rest -= &part;
                self.arrived =
                    self.dead.is_empty() || !self.dead.contains(&self.state(&part, done + 1));
                self.bound = self.arrived.then(|| self.menu.first_bound(Some(&part)));
            } else if let Some(part) = self.parts.pop() {
                self.retreat(part)?;
            } else {
                return Ok(false);
            }
        }
    }

    fn cut(&mut self, entries: usize) -> Result<()> {
        self.rest += self.parts.cut(entries);
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::families::chosen_parts::Choices;
    use crate::{Bounds, Meter, numbers};
    use num_bigint::BigUint;

    #[test]
    fn dead_ends_of_big_numbers_stay_within_a_few_megabytes() {
        let unit = BigUint::ONE << 6400u32;
        let parts = (0..12u32).map(|at| &unit * (at + 1) + (BigUint::ONE << (20 * at))).collect();
        let (total, any) = (&unit * 200u32, Bounds::default());
        let width = numbers::width(&total);
        let menu = Menu::new(total, Choices::List(parts), &any, true, &mut Meter::unlimited());
        let mut search = Search::new(&Arc::new(menu.unwrap()), Stack::new(width), false);
        let held = (0..10).map(|_| {
            assert_eq!(search.advance(), Err(Error::Paused));
            search.dead.len() * 2 * width * size_of::<Word>()
        });
        assert!((1 << 20..=1 << 22).contains(&held.max().unwrap()));
    }
}
