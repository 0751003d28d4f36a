//! A tree of ascending slots, shown as the positions that those slots hold.

use super::trail::Trail;
use crate::{Result, Tree, Word, memory};

/// The slots that hold an item's positions, which ascend from `start`.
pub(crate) fn slots_of(
    positions: &[Word],
    start: Word,
    position_of: impl Fn(Word) -> Word,
) -> Result<Vec<Word>> {
    let mut slots = memory::list(positions.len())?;
    let mut slot = start;
    for &position in positions {
        while position_of(slot) != position {
            slot += 1;
        }
        slots.push(slot);
    }
    Ok(slots)
}

pub(crate) struct RelabelledTree<T: ?Sized, F> {
    slots: Box<T>,
    position_of: F,
    picks: Trail,
}

impl<T: Tree + ?Sized, F: Fn(Word) -> Word> RelabelledTree<T, F> {
    pub fn new(slots: Box<T>, position_of: F) -> Self {
        Self { slots, position_of, picks: Trail::default() }
    }

    /// Shows the slot that was just pushed.
    #[inline]
    fn show_last(&mut self) -> Result<()> {
        let position = (self.position_of)(self.slots.last_entry()[0]);
        self.picks.push(position)
    }
}

impl<T: Tree + ?Sized, F: Fn(Word) -> Word + Send> Tree for RelabelledTree<T, F> {
    fn depth(&self) -> usize {
        self.picks.depth()
    }

    fn prefix(&self) -> &[Word] {
        self.picks.prefix()
    }

    fn last_entry(&self) -> &[Word] {
        self.picks.last_entry()
    }

    fn is_item(&self) -> bool {
        self.slots.is_item()
    }

    fn push(&mut self, entry: &[Word]) -> Result<()> {
        let start = self.slots.prefix().last().copied().unwrap_or(0);
        self.slots.push(&slots_of(entry, start, &self.position_of)?)?;
        self.show_last()
    }

    #[inline]
    fn push_first(&mut self) -> Result<bool> {
        let is_pushed = self.slots.push_first()?;
        if is_pushed {
            self.show_last()?;
        }
        Ok(is_pushed)
    }

    #[inline]
    fn push_next(&mut self) -> Result<bool> {
        let is_pushed = self.slots.push_next()?;
        self.picks.set_depth(self.slots.depth() - usize::from(is_pushed));
        if is_pushed {
            self.show_last()?;
        }
        Ok(is_pushed)
    }

    fn next_root(&mut self, entered: usize) -> bool {
        let has_next = self.slots.next_root(entered);
        self.picks.set_depth(self.slots.depth());
        has_next
    }

    /// A root goes by an item's size, which its labels don't change.
    fn holds(&self, item: &[Word]) -> bool {
        self.slots.holds(item)
    }
}
