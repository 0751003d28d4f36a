//! The tree of the compositions or the partitions: each entry is a part.

use super::completion::Completion;
use super::{Menu, Point};
use crate::numbers::{Natural, Stack};
use crate::{AnyTree, Result, Tree, Word, memory};
use std::sync::Arc;

/// For numbers of `width` words. Unless it has a `start`, it refuses a first item that is too long,
/// as a walk does.
pub fn part_tree<T: Natural>(
    menu: Arc<Menu<T>>,
    width: usize,
    start: Option<&[Word]>,
) -> Result<Option<AnyTree>> {
    if !menu.may_have_items() {
        return Ok(None);
    }
    if start.is_none() {
        let first_length = if menu.descending { menu.fewest_parts() } else { menu.counts.1 };
        memory::check_entries(first_length, "an item")?;
    }
    Ok(Some(Box::new(PartTree {
        parts: Stack::new(width),
        rest: menu.total.clone(),
        completion: menu.list.is_some().then(|| Completion::new(width)),
        menu,
    })))
}

struct PartTree<T> {
    menu: Arc<Menu<T>>,
    parts: Stack<T>,
    rest: T,
    /// For a list. In a range, arithmetic alone tells which parts lead to an item.
    completion: Option<Completion<T>>,
}

impl<T: Natural> PartTree<T> {
    #[inline(always)]
    fn point(&self) -> Point<T> {
        Point { rest: self.rest.clone(), done: self.parts.len() }
    }

    /// The first part from `bound` on that leads from this point to an item.
    #[inline(always)]
    fn choose(&mut self, point: &Point<T>, bound: T) -> Result<Option<T>> {
        match &mut self.completion {
            Some(completion) => completion.find(&self.menu, point, bound),
            None => Ok(self.menu.next_part(&point.rest, point.done, &bound)),
        }
    }

    #[inline(always)]
    fn take(&mut self, part: Option<T>) -> Result<bool> {
        let Some(part) = part else { return Ok(false) };
        self.parts.push(&part)?;
        self.rest -= part;
        Ok(true)
    }
}

impl<T: Natural> Tree for PartTree<T> {
    fn depth(&self) -> usize {
        self.parts.len() as usize
    }

    fn prefix(&self) -> &[Word] {
        self.parts.words()
    }

    fn last_entry(&self) -> &[Word] {
        self.parts.last_words()
    }

    fn is_item(&self) -> bool {
        self.menu.is_item(&self.rest, self.parts.len())
    }

    fn push(&mut self, entry: &[Word]) -> Result<()> {
        self.take(Some(T::read(entry))).map(drop)
    }

    #[inline(always)]
    fn push_first(&mut self) -> Result<bool> {
        if self.is_item() {
            return Ok(false);
        }
        let last = self.parts.last();
        if last.as_ref().is_some_and(|last| self.menu.is_floor(last)) {
            return self.take(last);
        }
        let mut part = self.completion.as_mut().and_then(Completion::take_part);
        if part.is_none() {
            let bound = self.menu.first_bound(last.as_ref());
            part = self.choose(&self.point(), bound)?;
        }
        self.take(part)
    }

    #[inline(always)]
    fn push_next(&mut self) -> Result<bool> {
        let Some(last) = self.parts.last() else { return Ok(false) };
        if self.menu.is_last_choice(&last, &self.rest) {
            self.parts.pop();
            self.rest += last;
            return Ok(false);
        }
        let parent = self.point().before(&last);
        let part = self.choose(&parent, self.menu.next_bound(last))?;
        self.parts.pop();
        self.rest = parent.rest;
        self.take(part)
    }
}
