//! One search's way through a tree, with each node's entry read by the family's shape.

use crate::stretch::Stretch;
use crate::{AnyTree, Node, Result, Shape, Word, memory};
use std::ops::Range;

/// One entry of an item.
pub enum Entry<'a> {
    /// A position, a number or an index.
    Words(&'a [Word]),
    /// The positions in a group.
    Group(&'a [Word]),
    Run(Range<usize>),
}

impl Entry<'_> {
    /// How many words or elements it has.
    #[inline(always)]
    pub fn length(&self) -> usize {
        match self {
            Self::Words(words) | Self::Group(words) => words.len(),
            Self::Run(run) => run.len(),
        }
    }
}

/// A node, as a search sees it.
pub struct Visit<'a> {
    /// The number of entries in the prefix.
    pub depth: usize,
    pub is_item: bool,
    /// The last of those entries, if it is new. A node without one must be entered.
    pub entry: Option<Entry<'a>>,
}

pub struct Descent {
    tree: Option<AnyTree>,
    /// The part of the tree to go through, unless that is all of it.
    stretch: Option<Box<Stretch>>,
    /// Where each run of the prefix ends among the elements, if the entries are runs.
    run_ends: Vec<usize>,
}

impl Descent {
    pub(crate) fn new(tree: Option<AnyTree>, stretch: Option<Stretch>) -> Self {
        Self { tree, stretch: stretch.map(Box::new), run_ends: Vec::new() }
    }

    /// Whether the root that it starts on is an item.
    pub fn starts_on_item(&self) -> bool {
        let is_too_early = self.stretch.as_deref().is_some_and(Stretch::is_before_first);
        !is_too_early && self.tree.as_ref().is_some_and(|tree| tree.is_item())
    }

    /// As [`Tree::step`](crate::Tree::step). `shape` is the family's: a caller that has it as a
    /// constant gets a step that doesn't look at it.
    #[inline(always)]
    pub fn step(&mut self, shape: Shape, enters: &mut bool) -> Result<Option<Visit<'_>>> {
        let Some(tree) = &mut self.tree else { return Ok(None) };
        let node = match &mut self.stretch {
            Some(stretch) => stretch.step(tree.as_mut(), enters),
            None => tree.step(enters),
        };
        let Some(Node { depth, is_item, entry }) = node? else { return Ok(None) };
        let entry = match shape {
            _ if entry.is_empty() => None,
            Shape::Groups => Some(Entry::Group(&entry[1..])),
            Shape::Runs => Some(Entry::Run(place_run(&mut self.run_ends, depth, entry[0])?)),
            _ => Some(Entry::Words(entry)),
        };
        Ok(Some(Visit { depth, is_item, entry }))
    }

    /// The entries of the node that it has come to.
    pub fn prefix(&self) -> &[Word] {
        self.tree.as_ref().map_or(&[], |tree| tree.prefix())
    }

    /// Frees the tree, which may hold large tables.
    pub fn end(&mut self) {
        self.tree = None;
    }
}

/// Makes a run of `length` the last of `depth`, and says which elements it has.
fn place_run(ends: &mut Vec<usize>, depth: usize, length: Word) -> Result<Range<usize>> {
    ends.truncate(depth - 1);
    let start = ends.last().copied().unwrap_or(0);
    let end = start + length as usize;
    memory::push(ends, end)?;
    Ok(start..end)
}
