//! The part of a tree between two items.

use crate::{Node, Result, Shape, Tree, Word};

/// It starts by going down the path to the first item, and ends on leaving the path to the last.
pub(crate) struct Stretch {
    shape: Shape,
    first: Path,
    last: Path,
    /// Whether the prefix is a beginning of the first item, and short of the whole.
    is_before_first: bool,
    is_under_last_root: bool,
    /// Whether the prefix is a beginning of the last item, or all of it.
    is_on_last_path: bool,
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

impl Stretch {
    /// `tree` was made to start at the first item.
    pub fn new(tree: &dyn Tree, shape: Shape, first: Vec<Word>, last: Vec<Word>) -> Self {
        let is_under_last_root = tree.holds(&last);
        Self {
            shape,
            is_before_first: !first.is_empty(),
            is_under_last_root,
            is_on_last_path: is_under_last_root,
            first: Path::new(first),
            last: Path::new(last),
        }
    }

    /// Whether the tree's node comes before the first item, although it may be an item too.
    pub fn is_before_first(&self) -> bool {
        self.is_before_first
    }

    /// As [`Tree::step`]. It never moves the tree past the last item, which could take a long search.
    pub fn step<'a>(
        &mut self,
        tree: &'a mut dyn Tree,
        enters: &mut bool,
    ) -> Result<Option<Node<'a>>> {
        if self.is_on_last_path && (!*enters || self.last.ahead().is_empty()) {
            return Ok(None);
        }
        self.is_before_first &= *enters;
        let has_new_entry = if self.is_before_first {
            self.push_toward_first(tree)?;
            true
        } else {
            let Some(node) = tree.step(enters)? else { return Ok(None) };
            !node.entry.is_empty()
        };
        let node = tree.node(has_new_entry);
        if has_new_entry {
            self.follow_last(node.depth, node.entry);
        } else {
            self.note_root(tree);
        }
        Ok(Some(Node { is_item: node.is_item && !self.is_before_first, ..node }))
    }

    fn push_toward_first(&mut self, tree: &mut dyn Tree) -> Result<()> {
        let words = self.shape.entry_length(self.first.ahead());
        tree.push(&self.first.ahead()[..words])?;
        self.first.follow(words);
        self.is_before_first = !self.first.ahead().is_empty();
        Ok(())
    }

    /// Notes whether a new root holds the last item, and how far the entries that it kept lead there.
    fn note_root(&mut self, tree: &dyn Tree) {
        self.is_under_last_root = tree.holds(&self.last.item);
        self.is_on_last_path = self.is_under_last_root;
        let mut kept = tree.prefix();
        while self.is_on_last_path && !kept.is_empty() {
            let (entry, later) = kept.split_at(self.shape.entry_length(kept));
            self.follow_last(self.last.depth + 1, entry);
            kept = later;
        }
    }

    /// Notes whether a new node goes on along the path to the last item. Its depth tells whether its
    /// parent is on that path, since no entry of the path is ever popped.
    fn follow_last(&mut self, depth: usize, entry: &[Word]) {
        self.is_on_last_path = self.is_under_last_root
            && depth == self.last.depth + 1
            && self.last.ahead().starts_with(entry);
        if self.is_on_last_path {
            self.last.follow(entry.len());
        }
    }
}
