//! A family's items as a tree: a prefix that grows and shrinks in place, one entry at a time.

use crate::{Result, Word};

/// A node that a [`Tree`] has just come to.
#[derive(Clone, Copy)]
pub struct Node<'a> {
    /// The number of entries in its prefix. A root has none.
    pub depth: usize,
    pub is_item: bool,
    /// The words of the last of those entries, unless it is not new: see [`Tree::next_root`].
    pub entry: &'a [Word],
}

/// Stands on one node, at first on a root. Every node but a root begins an item, and the items come
/// in the family's order if each node is taken before its children.
///
/// A move costs constant time, amortized, plus the length of its entry. One that gives
/// [`Error::Paused`](crate::Error::Paused) must be made again. After any other error, the tree must
/// not be used.
pub trait Tree: Send {
    /// The number of entries in the prefix.
    fn depth(&self) -> usize;

    /// The entries, in the family's [`Shape`](crate::Shape). This and the next two are asked only
    /// on a node that the last move has come to.
    fn prefix(&self) -> &[Word];

    /// The words of the last entry. It is not asked of a root.
    fn last_entry(&self) -> &[Word];

    fn is_item(&self) -> bool;

    /// Adds an entry that is known to lead to the item that the tree was made to start at.
    fn push(&mut self, entry: &[Word]) -> Result<()>;

    /// Adds the first entry that may come next, if there is one.
    fn push_first(&mut self) -> Result<bool>;

    /// Pops the last entry, and pushes the one that follows it among its siblings, if there is one.
    /// If not, it may pop more entries that have none either.
    fn push_next(&mut self) -> Result<bool>;

    /// Goes from a root that is done with to the next, where each size has a root of its own.
    ///
    /// The search had last gone below so many entries. The new prefix keeps those that its first item
    /// begins with, or a list of n equal elements would take n² steps for its n items.
    fn next_root(&mut self, _entered: usize) -> bool {
        false
    }

    /// Whether this item of the family lies under the current root.
    fn holds(&self, _item: &[Word]) -> bool {
        true
    }

    /// The node that the last move has come to, which may have added an entry.
    #[inline(always)]
    fn node(&self, has_new_entry: bool) -> Node<'_> {
        let entry = if has_new_entry { self.last_entry() } else { &[] };
        Node { depth: self.depth(), is_item: self.is_item(), entry }
    }

    /// Moves to the next node, depth first. It passes over the branch below this one unless
    /// `enters` is set, and clears that once it has left the branch, so a pause loses nothing.
    ///
    /// This is the one descent. It is a method so that a step is one dynamic call.
    fn step(&mut self, enters: &mut bool) -> Result<Option<Node<'_>>> {
        if !(*enters && self.push_first()?) {
            let entered = self.depth() - usize::from(!*enters);
            *enters = false;
            loop {
                if self.depth() == 0 {
                    return Ok(self.next_root(entered).then(|| self.node(false)));
                }
                if self.push_next()? {
                    break;
                }
            }
        }
        Ok(Some(self.node(true)))
    }
}

pub type AnyTree = Box<dyn Tree>;
