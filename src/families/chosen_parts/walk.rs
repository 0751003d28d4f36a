//! A depth-first walk over the parts, from one whole item to the next.

use crate::families::parts::{DeadEnds, Menu, Point, STEPS_PER_PAUSE};
use crate::numbers::{Natural, Stack};
use crate::{Cursor, Error, Result, Word, memory};
use std::sync::Arc;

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
    dead: DeadEnds<T>,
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
            dead: DeadEnds::new(parts.width()),
            parts,
            arrived: !on_item,
            steps: 0,
        }
    }

    fn retreat(&mut self, part: T) -> Result<()> {
        let done = self.parts.len() + 1;
        if done > self.alive {
            self.dead.insert(&self.menu, &Point { rest: self.rest.clone(), done }, &part)?;
        }
        self.alive = self.alive.min(done - 1);
        self.rest += &part;
        self.bound = Some(self.menu.next_bound(part));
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
                    memory::check_entries(self.menu.fewest_parts(), "an item")?;
                }
                self.parts.push(&part)?;
                self.rest -= &part;
                let point = Point { rest: self.rest.clone(), done: done + 1 };
                self.arrived = !self.dead.contains(&self.menu, &point, &part);
                self.bound = self.arrived.then(|| self.menu.first_bound(Some(&part)));
            } else if let Some(part) = self.parts.pop() {
                self.retreat(part)?;
            } else {
                return Ok(false);
            }
        }
    }
}
