//! Elements sorted into kinds of equal ones, for the `distinct` families.

use crate::{Meter, Result, Word, memory};

/// Kinds are numbered by first appearance. Within an item, the nth use of a kind is its nth
/// member, so every element appears once at most.
pub(crate) struct Kinds {
    /// The kind of each position.
    of: Vec<usize>,
    /// Where each kind starts in `members`, and where the last one ends.
    starts: Vec<usize>,
    /// The positions, ordered by kind.
    pub members: Vec<Word>,
}

impl Kinds {
    /// From the elements' labels, as in [`Query`](crate::Query).
    pub fn new(labels: &[Word], meter: &mut Meter) -> Result<Self> {
        let (mut of, mut starts) = (memory::list::<usize>(labels.len())?, vec![0]);
        for &label in labels {
            meter.charge(4)?;
            let kind = of.get(label as usize).copied().unwrap_or(starts.len() - 1);
            if kind == starts.len() - 1 {
                memory::push(&mut starts, 0)?;
            }
            starts[kind] += 1;
            of.push(kind);
        }
        // From counts to ends; placing the members backward then leaves the starts.
        (1..starts.len()).for_each(|kind| starts[kind] += starts[kind - 1]);
        let mut members = memory::filled(0, labels.len())?;
        for (position, &kind) in of.iter().enumerate().rev() {
            meter.charge(4)?;
            starts[kind] -= 1;
            members[starts[kind]] = position as Word;
        }
        Ok(Self { of, starts, members })
    }

    pub fn len(&self) -> usize {
        self.starts.len() - 1
    }

    /// The kind of a position or a label, unless it is unknown.
    #[inline]
    pub fn of(&self, position: Word) -> Option<usize> {
        self.of.get(position as usize).copied()
    }

    /// Where the kind lies in `members`.
    #[inline]
    pub fn range(&self, kind: usize) -> std::ops::Range<usize> {
        self.starts[kind]..self.starts[kind + 1]
    }

    /// Where the kind of the member at this index lies in `members`.
    #[inline]
    pub fn range_around(&self, index: usize) -> std::ops::Range<usize> {
        self.range(self.of[self.members[index] as usize])
    }

    pub fn sizes(&self) -> impl Iterator<Item = u64> {
        self.starts.windows(2).map(|pair| (pair[1] - pair[0]) as u64)
    }

    /// How often the labels use each kind, unless they ask for more than there is.
    pub fn uses(&self, labels: &[Word]) -> Result<Option<Vec<u64>>> {
        let mut uses = memory::filled(0, self.len())?;
        for &label in labels {
            let Some(kind) = self.of(label) else { return Ok(None) };
            uses[kind] += 1;
        }
        Ok(uses.iter().zip(self.sizes()).all(|(&used, size)| used <= size).then_some(uses))
    }
}
