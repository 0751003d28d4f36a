//! Subsets of `0..n` with sizes in a window, in four orders.

use super::selection_tree::{Roots, SelectionTree};
use crate::counting::{EmptySet, Tally, binomial, binomial_sum};
use crate::{
    AnyCursor, AnyTree, Bounds, Cursor, Family, Meter, Query, Result, Shape, Word, memory,
};
use num_bigint::BigUint;

/// With fewer elements to each pick, the last pick's runs are too short for a sweep to pay.
const SWEPT_SPACING: u64 = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Order {
    /// Smallest first, and lexicographic within a size.
    Size,
    /// Largest first, and lexicographic within a size.
    LargestFirst,
    /// By mask, position 0 the lowest bit.
    Binary,
    /// Lexicographic in the lists of positions.
    Lex,
}

#[derive(Clone, Copy)]
pub struct Subsets {
    n: u64,
    low: u64,
    high: u64,
    order: Order,
}

impl Subsets {
    pub fn new(n: usize, sizes: &Bounds, order: Order) -> Self {
        let (low, high) = sizes.within(0, n).unwrap_or((1, 0));
        Self { n: n as u64, low, high, order }
    }

    /// The rank of the subset with these ascending positions.
    pub(crate) fn rank_positions(
        &self,
        picks: &[Word],
        meter: &mut Meter,
    ) -> Result<Option<BigUint>> {
        let (size, n) = (picks.len() as u64, BigUint::from(self.n));
        if !(self.low..=self.high).contains(&size) {
            return Ok(None);
        }
        let (before, low, high) = match self.order {
            Order::Size if size == 0 => (BigUint::ZERO, 0, 0),
            Order::Size => (binomial_sum(&n, self.low, size - 1, meter)?, size, size),
            Order::LargestFirst => (binomial_sum(&n, size + 1, self.high, meter)?, size, size),
            Order::Binary | Order::Lex => (BigUint::ZERO, self.low, self.high),
        };
        let tally = Tally::new(n, low, high, meter)?;
        if self.order == Order::Binary {
            let members = picks.iter().rev().map(|&pick| pick.into());
            return tally.rank(members, EmptySet::First, meter).map(Some);
        }
        let last = before + tally.total() - 1u8;
        let mirrored = picks.iter().map(|pick| (self.n - 1 - pick).into());
        Ok(Some(last - tally.rank(mirrored, EmptySet::Last, meter)?))
    }

    /// In an order by size: the size at `position`, and the position within that size.
    /// Sizes are counted off from the nearer end.
    fn find_size(
        &self,
        position: BigUint,
        count: &BigUint,
        meter: &mut Meter,
    ) -> Result<(u64, BigUint)> {
        let from_end = count - 1u8 - &position;
        let backward = from_end < position;
        let rising = (self.order == Order::Size) != backward;
        let mut rest = position.min(from_end);
        let mut size = if rising { self.low } else { self.high };
        let mut block = binomial(&self.n.into(), size, meter)?;
        while rest >= block {
            meter.weigh(&rest)?;
            rest -= &block;
            (block, size) = if rising {
                (block * (self.n - size) / (size + 1), size + 1)
            } else {
                (block * size / (self.n - size + 1), size - 1)
            };
        }
        Ok((size, if backward { block - 1u8 - rest } else { rest }))
    }

    /// How many of these positions lie before the run that ends at the last element.
    fn movable(&self, picks: &[Word]) -> usize {
        picks.len()
            - picks
                .iter()
                .rev()
                .zip((0..self.n).rev())
                .take_while(|(pick, top)| *pick == top)
                .count()
    }

    fn cursor(&self, picks: Vec<Word>) -> AnyCursor {
        Box::new(Subset { family: *self, movable: self.movable(&picks), picks, unchanged: 0 })
    }
}

impl Family for Subsets {
    fn shape(&self) -> Shape {
        Shape::Picks
    }

    fn is_tree(&self) -> bool {
        self.order != Order::Binary
    }

    fn repeats(&self) -> bool {
        true
    }

    fn first(&self, _: &mut Meter) -> Result<Option<AnyCursor>> {
        if self.low > self.high {
            return Ok(None);
        }
        let size = if self.order == Order::LargestFirst { self.high } else { self.low };
        let mut picks = memory::list(size.max(self.high.min(32)) as usize)?;
        picks.extend(0..size);
        Ok(Some(self.cursor(picks)))
    }

    fn tree(&self, start: Option<&[Word]>, _: &mut Meter) -> Result<Option<AnyTree>> {
        let Self { n, low, high, order } = *self;
        let size = start.map(|item| item.len() as u64);
        let roots = match order {
            _ if low > high => return Ok(None),
            Order::Binary => return Ok(None),
            Order::Lex => Roots::Together(low..=high),
            Order::Size => Roots::BySize { first: size.unwrap_or(low), last: high },
            Order::LargestFirst => Roots::BySize { first: size.unwrap_or(high), last: low },
        };
        Ok(Some(Box::new(SelectionTree::new(n, roots, |pick| pick..pick + 1))))
    }

    fn count(&self, meter: &mut Meter) -> Result<BigUint> {
        binomial_sum(&self.n.into(), self.low, self.high, meter)
    }

    fn seek(&self, position: BigUint, count: &BigUint, meter: &mut Meter) -> Result<AnyCursor> {
        let (low, high, position) = match self.order {
            Order::Binary | Order::Lex => (self.low, self.high, position),
            _ => self.find_size(position, count, meter).map(|(size, rest)| (size, size, rest))?,
        };
        let tally = Tally::new(self.n.into(), low, high, meter)?;
        let mut picks: Vec<Word>;
        if self.order == Order::Binary {
            picks = tally.unrank(position, EmptySet::First, meter)?;
            picks.reverse();
        } else {
            // Lexicographic order is mask order read backward, over mirrored positions.
            let from_end = tally.total() - 1u8 - position;
            picks = tally.unrank(from_end, EmptySet::Last, meter)?;
            picks.iter_mut().for_each(|pick| *pick = self.n - 1 - *pick);
        }
        Ok(self.cursor(picks))
    }

    fn rank(&self, query: Query, meter: &mut Meter) -> Result<Option<BigUint>> {
        leftmost(query)?.map_or(Ok(None), |picks| self.rank_positions(&picks, meter))
    }
}

/// The positions of the item's leftmost match. It is lowest in every one, so it comes first in all
/// four orders.
pub(super) fn leftmost(query: Query) -> Result<Option<Vec<Word>>> {
    let mut elements = (0..).zip(query.labels);
    let mut picks = memory::list(query.item.len())?;
    for wanted in query.item {
        let Some((position, _)) = elements.find(|(_, label)| *label == wanted) else {
            return Ok(None);
        };
        picks.push(position);
    }
    Ok(Some(picks))
}

struct Subset {
    family: Subsets,
    picks: Vec<Word>,
    unchanged: usize,
    /// [`Subsets::movable`] of the picks, in the orders by size.
    movable: usize,
}

impl Subset {
    /// Appends consecutive positions from `first` until there are `size`.
    fn fill(&mut self, first: Word, size: u64) -> Result<bool> {
        self.unchanged = self.picks.len();
        let more = size - self.picks.len() as u64;
        memory::grow(&mut self.picks, more as usize)?;
        self.picks.extend(first..first + more);
        Ok(true)
    }

    /// Moves the last position that can move, and lines the later ones up behind it.
    #[inline(always)]
    fn advance_by_size(&mut self) -> Result<bool> {
        let Some([moved, later @ ..]) = self.picks.get_mut(self.movable.wrapping_sub(1)..) else {
            return self.next_size();
        };
        *moved += 1;
        self.unchanged = self.movable - 1;
        if *moved + 1 + later.len() as u64 == self.family.n {
            self.movable -= 1;
        } else {
            self.movable += later.len();
            // Opaque, or this loop of a turn or two is vectorized at a loss.
            later
                .iter_mut()
                .zip(*moved + 1..)
                .for_each(|(pick, next)| *pick = std::hint::black_box(next));
        }
        Ok(true)
    }

    #[cold]
    fn next_size(&mut self) -> Result<bool> {
        let Subsets { low, high, order, .. } = self.family;
        let size = match self.picks.len() as u64 {
            size if order == Order::Size && size < high => size + 1,
            size if order == Order::LargestFirst && size > low => size - 1,
            _ => return Ok(false),
        };
        self.picks.clear();
        self.fill(0, size)?;
        self.movable = self.family.movable(&self.picks);
        Ok(true)
    }

    /// Adds one to the mask, or its lowest bit if it may not grow, then pads it to the least size.
    #[inline(never)]
    fn advance_binary(&mut self) -> Result<bool> {
        let Subsets { n, low, high, .. } = self.family;
        let size = self.picks.len();
        let added = if (size as u64) < high { 0 } else { self.picks.first().copied().unwrap_or(n) };
        let carried = self.picks.iter().zip(added..).take_while(|(pick, bit)| *pick == bit).count();
        let landing = added + carried as u64;
        if landing >= n {
            return Ok(false);
        }
        let kept = size - carried;
        let padding = (low as usize).saturating_sub(kept + 1);
        if carried == 0 {
            memory::push(&mut self.picks, 0)?;
        }
        self.picks.copy_within(carried..size, padding + 1);
        self.picks.truncate(padding + 1 + kept);
        self.picks[..padding].iter_mut().zip(0..).for_each(|(pick, bit)| *pick = bit);
        self.picks[padding] = landing;
        Ok(true)
    }

    #[inline(never)]
    fn advance_lex(&mut self) -> Result<bool> {
        let Subsets { n, low, high, .. } = self.family;
        let mut next = self.picks.last().map_or(0, |last| last + 1);
        loop {
            let size = self.picks.len() as u64;
            let wanted = low.max(size + 1);
            if wanted <= high && next + (wanted - size) <= n {
                return self.fill(next, wanted);
            }
            let Some(last) = self.picks.pop() else { return Ok(false) };
            next = last + 1;
        }
    }
}

impl Cursor for Subset {
    fn item(&self) -> &[Word] {
        &self.picks
    }

    fn sweep(&mut self, lasts: &mut [Word]) -> Option<usize> {
        let Subsets { n, high, order, .. } = self.family;
        if !matches!(order, Order::Size | Order::LargestFirst) || n < SWEPT_SPACING * high {
            return None;
        }
        let Some(pick) = self.picks.last_mut() else { return Some(0) };
        let swept = (n - 1 - *pick).min(lasts.len() as u64) as usize;
        for slot in &mut lasts[..swept] {
            *pick += 1;
            // Opaque, as in `advance_by_size`.
            *slot = std::hint::black_box(*pick);
        }
        self.movable -= usize::from(swept > 0 && *pick == n - 1);
        Some(swept)
    }

    fn unchanged(&self) -> usize {
        self.unchanged
    }

    #[inline(always)]
    fn advance(&mut self) -> Result<bool> {
        match self.family.order {
            Order::Size | Order::LargestFirst => self.advance_by_size(),
            Order::Binary => self.advance_binary(),
            Order::Lex => self.advance_lex(),
        }
    }
}
