//! Groupings of `0..n`, in lexicographic order of the elements' group numbers.

use crate::counting::{Series, check_table, multiply, zeros};
use crate::numbers::saturate;
use crate::{
    AnyCursor, AnyTree, Bounds, Cursor, Family, Meter, Query, Result, Shape, Word, memory,
};
use num_bigint::BigUint;
use num_integer::Integer;
use std::sync::OnceLock;

pub struct SetPartitions {
    n: usize,
    /// The fewest and most groups; `low > high` for no items.
    low: usize,
    high: usize,
    totals: OnceLock<Series>,
}

impl SetPartitions {
    pub fn new(n: usize, parts: &Bounds) -> Self {
        let (low, high) = parts.within(u64::from(n > 0), n).unwrap_or((1, 0));
        Self { n, low: low as usize, high: high as usize, totals: OnceLock::new() }
    }

    /// Entry `d` counts the partitions of `low + d` elements into `low..=high` groups. It sums
    /// Stirling numbers S(k + e, k), keeping one row over `e` as `k` grows.
    fn totals(&self, meter: &mut Meter) -> Result<&Series> {
        memory::cached(&self.totals, || {
            let spare = self.n - self.low;
            // Rows past `low` shorten by one each.
            let cut = ((self.high - self.low) as u64).pow(2) / 2;
            check_table(1, self.high as u64 * (spare as u64 + 1) - cut)?;
            let (mut row, mut totals) =
                (Series::one(spare as u64, meter)?.0, zeros(spare as u64 + 1, meter)?);
            for groups in 0..=self.high {
                row.truncate(self.n - groups + 1);
                for extra in 1..row.len() {
                    meter.weigh(&row[extra - 1])?;
                    let joined = &row[extra - 1] * groups;
                    row[extra] += joined;
                }
                if let Some(skipped) = groups.checked_sub(self.low) {
                    for (total, ways) in totals[skipped..].iter_mut().zip(&row) {
                        meter.weigh(ways)?;
                        *total += ways;
                    }
                }
            }
            Ok(Series(totals))
        })
    }

    /// Places the elements in turn. `choose` gets the element, the number of open groups and how
    /// many items go on with each of them, and names the group: the next number opens one.
    fn place(
        &self,
        meter: &mut Meter,
        mut choose: impl FnMut(usize, usize, &BigUint, &mut Meter) -> Result<usize>,
    ) -> Result<()> {
        // With `open` groups, entry `d` counts the ways to place `low + d - open` more elements.
        let mut endings = Series::copy(&self.totals(meter)?.0, meter)?.0;
        let mut open = 0;
        for element in 0..self.n {
            let reach = self.n - element - 1 + open;
            let each = reach.checked_sub(self.low).map_or(&BigUint::ZERO, |entry| &endings[entry]);
            meter.weigh(each)?;
            if choose(element, open, each, meter)? == open {
                // Of the ways to place one more element, those that join no open group open one.
                endings.truncate(reach + 2 - self.low);
                for entry in ((open + 1).saturating_sub(self.low).max(1)..endings.len()).rev() {
                    meter.weigh(&endings[entry])?;
                    let joining = &endings[entry - 1] * open;
                    endings[entry] -= joining;
                }
                open += 1;
            }
        }
        Ok(())
    }

    fn cursor(&self, groups: Vec<usize>) -> Result<AnyCursor> {
        let (open, words) = (memory::filled(0, self.n + 1)?, memory::list(self.n + self.high)?);
        let mut cursor = Partition {
            low: self.low,
            high: self.high,
            groups,
            open,
            words,
            slots: memory::list(self.high)?,
        };
        cursor.refresh(0);
        Ok(Box::new(cursor))
    }
}

impl Family for SetPartitions {
    fn shape(&self) -> Shape {
        Shape::Groups
    }

    fn is_tree(&self) -> bool {
        false
    }

    fn first(&self, _: &mut Meter) -> Result<Option<AnyCursor>> {
        if self.low > self.high {
            return Ok(None);
        }
        let mut groups = memory::filled(0, self.n)?;
        fill(&mut groups, 1, self.low);
        self.cursor(groups).map(Some)
    }

    fn tree(&self, _: Option<&[Word]>, _: &mut Meter) -> Result<Option<AnyTree>> {
        Ok(None)
    }

    fn count(&self, meter: &mut Meter) -> Result<BigUint> {
        if self.low > self.high {
            return Ok(BigUint::ZERO);
        }
        Ok(self.totals(meter)?.0[self.n - self.low].clone())
    }

    fn seek(&self, mut position: BigUint, _: &BigUint, meter: &mut Meter) -> Result<AnyCursor> {
        let mut groups = memory::list(self.n)?;
        self.place(meter, |_, open, each, _| {
            let (joining, mut group) = (each * open, open);
            if position < joining {
                let (index, rest) = position.div_rem(each);
                (group, position) = (saturate(&index) as usize, rest);
            } else {
                position -= joining;
            }
            groups.push(group);
            Ok(group)
        })?;
        self.cursor(groups)
    }

    fn rank(&self, query: Query, meter: &mut Meter) -> Result<Option<BigUint>> {
        query.require_distinct()?;
        let Some(groups) = query.group_numbers()? else { return Ok(None) };
        if !(self.low..=self.high).contains(&query.groups().count()) {
            return Ok(None);
        }
        let mut rank = BigUint::ZERO;
        self.place(meter, |element, _, each, meter| {
            rank += multiply(each, &groups[element].into(), meter)?;
            Ok(groups[element])
        })?;
        Ok(Some(rank))
    }
}

/// The first way to place some elements with `open` groups open: all in the first group, but for
/// those that must open the rest of the `low` groups.
#[inline]
fn fill(groups: &mut [usize], open: usize, low: usize) {
    let mut new_groups = (open..low).rev();
    groups.iter_mut().rev().for_each(|group| *group = new_groups.next().unwrap_or(0));
}

struct Partition {
    low: usize,
    high: usize,
    /// Each element's group number.
    groups: Vec<usize>,
    /// How many groups are open before each element, and after the last.
    open: Vec<usize>,
    words: Vec<Word>,
    /// Scratch space: where each group's next word goes.
    slots: Vec<usize>,
}

impl Partition {
    /// Brings the rest up to date with the group numbers, which changed from `element` on.
    #[inline]
    fn refresh(&mut self, element: usize) {
        let n = self.groups.len();
        (element..n).for_each(|at| self.open[at + 1] = self.open[at].max(self.groups[at] + 1));
        // A counting sort by group.
        self.slots.clear();
        self.slots.resize(self.open[n], 0);
        self.words.resize(n + self.open[n], 0);
        self.groups.iter().for_each(|&group| self.slots[group] += 1);
        let mut start = 0;
        for slot in &mut self.slots {
            self.words[start] = *slot as Word;
            (*slot, start) = (start + 1, start + 1 + *slot);
        }
        for (element, &group) in (0..).zip(&self.groups) {
            self.words[self.slots[group]] = element;
            self.slots[group] += 1;
        }
    }
}

impl Cursor for Partition {
    fn item(&self) -> &[Word] {
        &self.words
    }

    fn advance(&mut self) -> Result<bool> {
        let can_move =
            |&element: &usize| self.groups[element] < self.open[element].min(self.high - 1);
        let Some(element) = (0..self.groups.len()).rfind(can_move) else { return Ok(false) };
        self.groups[element] += 1;
        let open = self.open[element].max(self.groups[element] + 1);
        fill(&mut self.groups[element + 1..], open, self.low);
        self.refresh(element);
        Ok(true)
    }
}
