//! The part of a tree between two items.

use crate::{AnyTree, Result, Shape, Tree, Word};

/// It starts by going down the path to the first item, and ends on leaving the path to the last.
pub struct StretchTree {
    /// It was made to start at the first item.
    tree: AnyTree,
    shape: Shape,
    first: Path,
    last: Path,
    /// Whether the prefix is a beginning of the first item, and short of the whole.
    is_before_first: bool,
    is_over: bool,
}

/// An item, and how many of its words have been followed.
struct Path {
    item: Vec<Word>,
    followed: usize,
    /// The entries in those words.
    depth: usize,
}

impl Path {
    fn new(item: Vec<Word>) -> Self {
        Self { item, followed: 0, depth: 0 }
    }

    fn ahead(&self) -> &[Word] {
        &self.item[self.followed..]
    }

    fn follow(&mut self, words: usize) {
        self.followed += words;
        self.depth += 1;
    }
}

impl StretchTree {
    pub fn new(tree: AnyTree, shape: Shape, first: Vec<Word>, last: Vec<Word>) -> Self {
        Self {
            is_before_first: !first.is_empty(),
            is_over: false,
            tree,
            shape,
            first: Path::new(first),
            last: Path::new(last),
        }
    }

    fn push_toward_first(&mut self) -> Result<()> {
        let words = self.shape.entry_length(self.first.ahead());
        self.tree.push(&self.first.ahead()[..words])?;
        self.first.follow(words);
        self.is_before_first = !self.first.ahead().is_empty();
        Ok(())
    }

    /// Follows the path to the last item, if the entry that was just pushed goes on along it.
    fn note_push(&mut self) {
        if !self.is_below_last_path(1) {
            return;
        }
        let entry = self.tree.last_entry();
        if self.last.ahead().starts_with(entry) {
            self.last.follow(entry.len());
        }
    }

    /// Whether the prefix is what has been followed of the last item, and then so many more entries.
    /// Depths can tell, since no entry of that path is ever popped.
    fn is_below_last_path(&self, entries: usize) -> bool {
        self.tree.depth() == self.last.depth + entries && self.tree.holds(&self.last.item)
    }
}

impl Tree for StretchTree {
    fn depth(&self) -> usize {
        if self.is_over { 0 } else { self.tree.depth() }
    }

    fn prefix(&self) -> &[Word] {
        self.tree.prefix()
    }

    fn last_entry(&self) -> &[Word] {
        self.tree.last_entry()
    }

    fn is_item(&self) -> bool {
        !self.is_before_first && self.tree.is_item()
    }

    fn push(&mut self, _: &[Word]) -> Result<()> {
        self.push_first().map(drop)
    }

    fn push_first(&mut self) -> Result<bool> {
        let is_at_last = self.last.ahead().is_empty() && self.is_below_last_path(0);
        if self.is_before_first {
            self.push_toward_first()?;
        } else if is_at_last || !self.tree.push_first()? {
            return Ok(false);
        }
        self.note_push();
        Ok(true)
    }

    fn push_next(&mut self) -> Result<bool> {
        self.is_before_first = false;
        self.is_over = self.is_below_last_path(0);
        if self.is_over || !self.tree.push_next()? {
            return Ok(false);
        }
        self.note_push();
        Ok(true)
    }

    fn next_root(&mut self) -> bool {
        !self.tree.holds(&self.last.item) && self.tree.next_root()
    }
}
