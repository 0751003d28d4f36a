//! Permutations of `0..n` that move every position, in lexicographic order.

mod tree;

use crate::numbers::saturate;
use crate::{AnyCursor, AnyTree, Cursor, Family, Meter, Query, Result, Shape, Word, memory};
use num_bigint::BigUint;
use num_integer::Integer;
use tree::DerangementTree;

pub struct Derangements {
    n: usize,
}

/// How many items go on with each value that a slot may take.
///
/// Write A(m, j) for the ways to fill m slots when j of them could still get their own value.
/// A value below the slot is *free*, as its own slot is past; one above it is *bound*. The counts
/// follow from one another by A(m, j) = A(m, j - 1) - A(m - 1, j - 1) and by splitting on one
/// slot's value, so no table is needed.
struct Choices {
    free: usize,
    each_free: BigUint,
    each_bound: BigUint,
}

impl Derangements {
    pub fn new(n: usize) -> Self {
        Self { n }
    }

    /// The derangements of n - 1 and of n elements.
    fn counts(&self, meter: &mut Meter) -> Result<(BigUint, BigUint)> {
        meter.admit((self.n as f64 * ((self.n as f64).log2() - 1.5)) as u64)?;
        let (mut before, mut count) = (BigUint::ZERO, BigUint::ONE);
        for others in 0..self.n {
            meter.weigh(&count)?;
            before = (before + &count) * others;
            std::mem::swap(&mut before, &mut count);
        }
        Ok((before, count))
    }

    /// Fills the slots in turn. `choose` gets the slot, its choices and the unused values but its
    /// own, ascending, and gives an index among them.
    fn arrange(
        &self,
        meter: &mut Meter,
        mut choose: impl FnMut(usize, &Choices, &[Word]) -> usize,
    ) -> Result<Vec<Word>> {
        let mut values = memory::positions(self.n)?;
        // `all` is A(m, j), and `fewer` is A(m - 1, j - 1) while j > 0.
        let (mut fewer, mut all) = self.counts(meter)?;
        for slot in 0..self.n {
            meter.weigh(&all)?;
            meter.charge((self.n - slot) as u64 / 4)?;
            let unused = &mut values[slot..];
            let free = unused.partition_point(|&value| value < slot as Word);
            let (bound, own) = (unused.len() - free, unused.get(free) == Some(&(slot as Word)));
            let (each_free, each_bound) = if own {
                let each_bound = (&all - &fewer * free) / (bound - 1).max(1);
                (fewer, each_bound)
            } else {
                ((&all - &fewer * bound) / free, fewer)
            };
            let choices = Choices { free, each_free, each_bound };

            // Set the slot's own value aside while choosing, then put it back in order.
            let own = usize::from(own);
            unused[..free + own].rotate_right(own);
            let index = choose(slot, &choices, &unused[own..]);
            unused[..free + own].rotate_left(own);
            unused[..=if index < free { index } else { index + own }].rotate_right(1);

            let Choices { each_free, each_bound, .. } = choices;
            let (slots, bound) = (unused.len() - 1, bound - own);
            (fewer, all) = if index < free {
                (if bound > 0 { each_bound - &each_free } else { BigUint::ZERO }, each_free)
            } else if bound > 1 {
                let rest = &each_bound - &each_free;
                ((each_free - rest * (slots - bound)) / (bound - 1), each_bound)
            } else {
                (BigUint::ZERO, each_bound)
            };
        }
        Ok(values)
    }
}

impl Family for Derangements {
    fn shape(&self) -> Shape {
        Shape::Picks
    }

    fn first(&self, _: &mut Meter) -> Result<Option<AnyCursor>> {
        if self.n == 1 {
            return Ok(None);
        }
        let mut first = Derangement { values: memory::positions(self.n)?, unchanged: 0 };
        first.settle(0);
        Ok(Some(Box::new(first)))
    }

    fn tree(&self, _: Option<&[Word]>, _: &mut Meter) -> Result<Option<AnyTree>> {
        (self.n != 1).then(|| Ok(Box::new(DerangementTree::new(self.n)?) as _)).transpose()
    }

    fn count(&self, meter: &mut Meter) -> Result<BigUint> {
        Ok(self.counts(meter)?.1)
    }

    fn seek(&self, mut position: BigUint, _: &BigUint, meter: &mut Meter) -> Result<AnyCursor> {
        let values = self.arrange(meter, |_, choices, _| {
            let (with_free, mut skipped, mut each) =
                (&choices.each_free * choices.free, 0, &choices.each_free);
            if position >= with_free {
                position -= with_free;
                (skipped, each) = (choices.free, &choices.each_bound);
            }
            let (index, rest) = position.div_rem(each);
            position = rest;
            skipped + saturate(&index) as usize
        })?;
        Ok(Box::new(Derangement { values, unchanged: 0 }))
    }

    fn rank(&self, query: Query, meter: &mut Meter) -> Result<Option<BigUint>> {
        query.require_distinct()?;
        let mut seen = memory::filled(false, self.n)?;
        let mut is_new = |value: Word| {
            seen.get_mut(value as usize).is_some_and(|seen| !std::mem::replace(seen, true))
        };
        if query.item.len() != self.n
            || !(0..).zip(query.item).all(|(slot, &value)| value != slot && is_new(value))
        {
            return Ok(None);
        }
        let mut rank = BigUint::ZERO;
        self.arrange(meter, |slot, choices, values| {
            let index = values.partition_point(|&value| value < query.item[slot]);
            rank += &choices.each_free * index.min(choices.free);
            rank += &choices.each_bound * index.saturating_sub(choices.free);
            index
        })?;
        Ok(Some(rank))
    }
}

struct Derangement {
    values: Vec<Word>,
    unchanged: usize,
}

impl Derangement {
    /// Makes an ascending tail from `start` the first one in which no slot has its own value.
    fn settle(&mut self, start: usize) {
        let n = self.values.len();
        for slot in start..n {
            if self.values[slot] == slot as Word {
                self.values.swap(slot, if slot + 1 < n { slot + 1 } else { slot - 1 });
            }
        }
    }
}

impl Cursor for Derangement {
    fn item(&self) -> &[Word] {
        &self.values
    }

    fn unchanged(&self) -> usize {
        self.unchanged
    }

    /// Grows a tail, kept descending, until the slot before it can take a higher value from it.
    fn advance(&mut self) -> Result<bool> {
        for slot in (0..self.values.len()).rev() {
            let (value, tail) = (self.values[slot], &mut self.values[slot..]);
            let higher = tail[1..].iter().take_while(|&&later| later > value).count();
            tail[..=higher].rotate_left(1);
            if let Some(next) = tail[..higher].iter().rposition(|&later| later != slot as Word) {
                tail[..=next].rotate_right(1);
                tail[1..].reverse();
                self.settle(slot + 1);
                self.unchanged = slot;
                return Ok(true);
            }
        }
        Ok(false)
    }
}
