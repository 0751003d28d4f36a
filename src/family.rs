//! What a family of items provides. Everything else is built on it once.

use crate::{AnyTree, Error, Meter, Result, memory};
use num_bigint::BigUint;

pub type Word = u64;

/// The label of a value that equals none of the elements.
pub const UNKNOWN: Word = Word::MAX;

/// How to read the words of an item.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    /// Positions of elements.
    Picks,
    /// For each group its length, then the positions of its elements.
    Groups,
    /// Lengths of consecutive runs of elements. A query spells them out as `Groups`.
    Runs,
    /// Numbers of `width` words each, least significant first.
    Numbers { width: usize },
    /// One number, least significant word first.
    Mask,
    /// An index into each axis, as numbers of `width` words.
    Digits { width: usize },
}

impl Shape {
    /// How many of these words make the first entry.
    pub(crate) fn entry_length(self, words: &[Word]) -> usize {
        match self {
            Self::Picks | Self::Runs => 1,
            Self::Groups => 1 + words[0] as usize,
            Self::Numbers { width } | Self::Digits { width } => width,
            Self::Mask => words.len(),
        }
    }
}

/// An item whose position is wanted, and which may not be an item at all.
///
/// Equal elements share a label: the position of the first of them. `item` is written in the
/// family's [`Shape`], with labels in place of positions.
#[derive(Clone, Copy)]
pub struct Query<'a> {
    pub item: &'a [Word],
    /// The label of each element.
    pub labels: &'a [Word],
}

/// Stands on one item of a family.
pub trait Cursor: Send {
    fn item(&self) -> &[Word];

    /// Moves to the next item. After `false`, or any error but [`Error::Paused`], the cursor must
    /// not be used again.
    fn advance(&mut self) -> Result<bool>;

    /// How many leading words the last `advance` is known to have left alone.
    fn unchanged(&self) -> usize {
        0
    }

    /// Moves over following items in which only the last word changes, as far as is quick to do
    /// and `lasts` has room. Writes each one's last word there, and returns how many there were,
    /// or `None` if it is no use asking again.
    fn sweep(&mut self, _lasts: &mut [Word]) -> Option<usize> {
        None
    }

    /// `advance`, `item` and `unchanged` in one dynamic call.
    fn step(&mut self) -> Result<Option<(&[Word], usize)>> {
        Ok(self.advance()?.then(|| (self.item(), self.unchanged())))
    }
}

pub type AnyCursor = Box<dyn Cursor>;

/// An ordered, finite or endless set of items.
pub trait Family: Send + Sync {
    fn shape(&self) -> Shape;

    /// Whether the items that start with the same entries follow one another.
    fn is_tree(&self) -> bool {
        true
    }

    /// Whether equal elements make equal items that `rank` does not refuse.
    fn repeats(&self) -> bool {
        false
    }

    /// Whether the items can be few enough to list, although `count` is refused.
    fn may_outwalk_count(&self) -> bool {
        false
    }

    /// A cursor on the first item. It counts nothing.
    fn first(&self, meter: &mut Meter) -> Result<Option<AnyCursor>>;

    /// The items as a tree, on the root that holds `start`, or else on the first root. It counts
    /// nothing. `None` if there are no items, or if this [is no tree](Self::is_tree).
    fn tree(&self, start: Option<&[Word]>, meter: &mut Meter) -> Result<Option<AnyTree>>;

    /// It counts nothing.
    fn is_empty(&self, meter: &mut Meter) -> Result<bool> {
        Ok(self.first(meter)?.is_none())
    }

    /// The number of items. No number on the way may be vastly longer than the result:
    /// [`Sequence::list_size`](crate::Sequence::list_size) gives up at the first long one.
    fn count(&self, meter: &mut Meter) -> Result<BigUint>;

    /// A cursor on the item at `position`, which is less than `count`, the number of items.
    fn seek(&self, position: BigUint, count: &BigUint, meter: &mut Meter) -> Result<AnyCursor>;

    /// The first position that holds the item.
    fn rank(&self, query: Query, meter: &mut Meter) -> Result<Option<BigUint>>;
}

impl<'a> Query<'a> {
    /// The groups of an item written as [`Shape::Groups`].
    pub(crate) fn groups(self) -> impl Iterator<Item = &'a [Word]> {
        let mut rest = self.item;
        std::iter::from_fn(move || {
            let (&length, tail) = rest.split_first()?;
            // A length that overruns gives an empty group, which no family has.
            let (group, after) = tail.split_at_checked(length as usize).unwrap_or_default();
            rest = after;
            Some(group)
        })
    }

    /// Refuses equal elements, so that labels are positions.
    pub(crate) fn require_distinct(self) -> Result<()> {
        if self.labels.iter().copied().eq(0..self.labels.len() as Word) {
            Ok(())
        } else {
            Err(Error::Duplicates)
        }
    }

    /// Each element's group number, if the groups hold every element once, each group ascends,
    /// and so do their first elements.
    pub(crate) fn group_numbers(self) -> Result<Option<Vec<usize>>> {
        let mut numbers = memory::filled(usize::MAX, self.labels.len())?;
        for (number, group) in self.groups().enumerate() {
            let mut claim = |&element: &Word| {
                numbers
                    .get_mut(element as usize)
                    .is_some_and(|slot| std::mem::replace(slot, number) == usize::MAX)
            };
            if group.is_empty() || !group.is_sorted() || !group.iter().all(&mut claim) {
                return Ok(None);
            }
        }
        let whole =
            !numbers.contains(&usize::MAX) && self.groups().is_sorted_by_key(|group| group[0]);
        Ok(whole.then_some(numbers))
    }
}
