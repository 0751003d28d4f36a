//! Joins the two tables in one sweep: as the totals of one fall, their partners in the other rise.

use super::halves::{Halves, Plan};
use super::notes::{Gain, Note, Reached, Ways};
use crate::sums::model::{Aim, Region, Sum, Window};
use crate::sums::solvers::count_types::Count;
use crate::{Error, Meter, Result, memory};
use num_bigint::BigUint;
use std::cmp::Ordering;
use std::collections::VecDeque;
use std::ops::Range;

/// One table's share of a match.
pub struct Entry<S, N> {
    pub total: S,
    pub rise: i64,
    pub note: N,
}

pub type Match<S, N> = [Entry<S, N>; 2];

/// A layer of each table, whose rises add up to a wanted one.
struct Pair<'a, S, N> {
    outer: &'a [(S, N)],
    inner: &'a [(S, N)],
    rises: [i64; 2],
    entry_cost: u64,
}

impl<S: Sum, N: Note<S>> Halves<S, N> {
    /// The pairs with the same inner layer follow one another.
    fn pairs(&self, goal: &Region<S>) -> impl Iterator<Item = Pair<'_, S, N>> {
        let ([outer, inner], wanted) = (&self.tables, goal.rises);
        let pairs = inner.rises().iter().flat_map(move |inner_rise| {
            wanted.less(&inner_rise).meet(&outer.rises()).iter().map(move |outer_rise| Pair {
                outer: outer.layer(outer_rise),
                inner: inner.layer(inner_rise),
                rises: [outer_rise, inner_rise],
                entry_cost: outer.entry_cost,
            })
        });
        pairs.filter(|pair| !pair.outer.is_empty() && !pair.inner.is_empty())
    }
}

/// The matches with the best score so far. It keeps one more than `most`, to show that there are more.
struct Leaders<S, N> {
    score: Option<S>,
    matches: Vec<Match<S, N>>,
    most: usize,
}

impl<S: Sum, N> Leaders<S, N> {
    fn new(most: usize) -> Self {
        Self { score: None, matches: Vec::new(), most }
    }

    fn is_full(&self) -> bool {
        self.matches.len() > self.most
    }

    /// Says whether it kept the match.
    #[inline]
    fn offer(&mut self, score: S, entries: impl FnOnce() -> Match<S, N>) -> bool {
        match self.score.as_ref().map_or(Ordering::Greater, |best| score.cmp(best)) {
            Ordering::Less => return false,
            Ordering::Equal if self.is_full() => return false,
            Ordering::Equal => {}
            Ordering::Greater => self.matches.clear(),
        }
        self.score = Some(score);
        self.matches.push(entries());
        true
    }
}

impl<S: Sum> Halves<S, Reached> {
    /// The matches with the highest total or the lowest, or any.
    pub fn extreme(&self, plan: &Plan<S>, meter: &mut Meter) -> Result<Vec<Match<S, Reached>>> {
        let (goal, aim) = (&plan.goal, plan.steps.aim);
        let score = |total: S| match aim {
            Aim::Highest => total,
            Aim::Lowest => total.negated(),
            _ => S::zero(),
        };
        let ideal = Some(score(aim.ideal(&goal.totals).low));
        let mut leaders = Leaders::new(plan.most_matches);
        let is_settled =
            |leaders: &Leaders<S, Reached>| leaders.is_full() && leaders.score == ideal;
        for pair in self.pairs(goal) {
            pair.sweep(&goal.totals, meter, |outer, mut partners, _| {
                // The partners' totals differ, so the best comes first and the others only get worse.
                while let Some(inner) =
                    if aim == Aim::Highest { partners.next_back() } else { partners.next() }
                {
                    let total = pair.outer[outer].0.plus(&pair.inner[inner].0);
                    if !leaders.offer(score(total), || pair.entries(outer, inner)) {
                        break;
                    }
                }
                Ok(!is_settled(&leaders))
            })?;
            if is_settled(&leaders) {
                break;
            }
        }
        Ok(leaders.matches)
    }
}

impl<S: Sum> Halves<S, Gain<S>> {
    pub fn most_gainful(
        &self,
        plan: &Plan<S>,
        meter: &mut Meter,
    ) -> Result<Vec<Match<S, Gain<S>>>> {
        let mut leaders = Leaders::new(plan.most_matches);
        for pair in self.pairs(&plan.goal) {
            let gain = |inner: usize| &pair.inner[inner].1.0;
            // The partners that no later partner beats, best first: a sliding-window maximum.
            let (mut unbeaten, mut entered) = (VecDeque::new(), 0);
            pair.sweep(&plan.goal.totals, meter, |outer, partners, meter| {
                for inner in entered.max(partners.start)..partners.end {
                    meter.charge(pair.entry_cost)?;
                    while unbeaten.back().is_some_and(|&last| gain(last) < gain(inner)) {
                        unbeaten.pop_back();
                    }
                    unbeaten.try_reserve(1).map_err(|_| Error::OutOfMemory)?;
                    unbeaten.push_back(inner);
                }
                entered = partners.end;
                while unbeaten[0] < partners.start {
                    unbeaten.pop_front();
                }
                for &inner in &unbeaten {
                    let both = pair.outer[outer].1.0.plus(gain(inner));
                    if !leaders.offer(both, || pair.entries(outer, inner)) {
                        break;
                    }
                }
                Ok(true)
            })?;
        }
        Ok(leaders.matches)
    }
}

impl<S: Sum, C: Count> Halves<S, Ways<C>> {
    pub fn count(&self, goal: &Region<S>, meter: &mut Meter) -> Result<BigUint> {
        let mut matches = C::ZERO;
        // For a range of totals: the running counts of the inner layer with this rise.
        let (mut running, mut running_rise) = (Vec::new(), None);
        for pair in self.pairs(goal) {
            if !goal.totals.is_exact() && running_rise != Some(pair.rises[1]) {
                running = running_counts(&pair, meter)?;
                running_rise = Some(pair.rises[1]);
            }
            pair.sweep(&goal.totals, meter, |outer, partners, meter| {
                meter.charge(pair.entry_cost * pair.entry_cost / 16)?;
                let ways = &pair.outer[outer].1.0;
                if running.is_empty() {
                    matches += &ways.product(&pair.inner[partners.start].1.0);
                } else {
                    let mut others = running[partners.end].clone();
                    others -= &running[partners.start];
                    matches += &ways.product(&others);
                }
                Ok(true)
            })?;
        }
        Ok(matches.into())
    }
}

fn running_counts<S: Sum, C: Count>(pair: &Pair<S, Ways<C>>, meter: &mut Meter) -> Result<Vec<C>> {
    let (mut running, mut sum) = (memory::list(pair.inner.len() + 1)?, C::ZERO);
    running.push(sum.clone());
    for (_, ways) in pair.inner {
        meter.charge(pair.entry_cost / 2)?;
        sum += &ways.0;
        running.push(sum.clone());
    }
    Ok(running)
}

impl<S: Sum, N: Clone> Pair<'_, S, N> {
    fn entries(&self, outer: usize, inner: usize) -> Match<S, N> {
        let entry = |(total, note): (S, N), rise| Entry { total, rise, note };
        [
            entry(self.outer[outer].clone(), self.rises[0]),
            entry(self.inner[inner].clone(), self.rises[1]),
        ]
    }

    /// Visits each outer entry with the inner ones that bring its total within `wanted`, for as
    /// long as `visit` says to go on.
    #[inline(always)]
    fn sweep(
        &self,
        wanted: &Window<S>,
        meter: &mut Meter,
        mut visit: impl FnMut(usize, Range<usize>, &mut Meter) -> Result<bool>,
    ) -> Result<()> {
        meter.charge(16)?;
        // Only the outer entries that the inner layer's ends can complete.
        let least = wanted.low.minus(&self.inner[self.inner.len() - 1].0);
        let greatest = wanted.high.minus(&self.inner[0].0);
        let first = self.outer.partition_point(|(total, _)| *total < least);
        let last = self.outer.partition_point(|(total, _)| *total <= greatest);
        let (mut start, mut end) = (0, 0);
        for outer in (first..last).rev() {
            meter.charge(self.entry_cost)?;
            let Window { low, high } = wanted.less(&self.outer[outer].0);
            if self.inner[start].0 < low {
                start = passing(self.inner, start, |(total, _)| *total < low);
            }
            end = if low == high {
                start + usize::from(self.inner[start].0 == low)
            } else {
                passing(self.inner, end, |(total, _)| *total <= high)
            };
            if start < end && !visit(outer, start..end, meter)? {
                break;
            }
        }
        Ok(())
    }
}

/// How many leading entries pass the test, given that `known` do. It looks at a few at a time,
/// without a branch for each, since how many more pass is a matter of chance.
#[inline(always)]
fn passing<T>(entries: &[T], mut known: usize, test: impl Fn(&T) -> bool) -> usize {
    const FEW: usize = 4;
    for _ in 0..FEW {
        let Some(few) = entries.get(known..known + FEW) else { break };
        let more = few.iter().map(|entry| usize::from(test(entry))).sum::<usize>();
        known += more;
        if more < FEW {
            return known;
        }
    }
    known + entries[known..].partition_point(test)
}
