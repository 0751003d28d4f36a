//! From the totals that meet to the steps that make them.
//!
//! The tables hold no subsets. Each half of a match is found as the whole was, among its own steps,
//! which costs far less.

use super::halves::{Halves, Plan};
use super::join::{Entry, Match};
use super::notes::Note;
use crate::sums::model::{Open, Region, Sizes, Sum, Window};
use crate::{Meter, Result, memory};
use std::ops::Range;

/// A match is the indices of its steps. Each is taken once or never.
pub enum Listing {
    All(Vec<Vec<usize>>),
    /// There may be more than were asked for.
    One(Vec<usize>),
}

impl Listing {
    pub fn into_any(self) -> Option<Vec<usize>> {
        match self {
            Self::All(mut matches) => matches.pop(),
            Self::One(taken) => Some(taken),
        }
    }

    /// The matches that join one of these with one of those. Neither listing is empty.
    fn joined(self, other: Self) -> Result<Self> {
        match (self, other) {
            (Self::All(ones), Self::All(others)) => {
                let mut matches = memory::list(ones.len() * others.len())?;
                for one in &ones {
                    matches.extend(others.iter().map(|other| [&one[..], other].concat()));
                }
                Ok(Self::All(matches))
            }
            (one, other) => {
                let halves = [one, other].map(|half| half.into_any().expect("it has a match"));
                Ok(Self::One(halves.concat()))
            }
        }
    }
}

/// Gives the best pairs of entries: one more than it is asked for, if there are so many.
type Join<S, N> = fn(&Halves<S, N>, &Plan<S>, &mut Meter) -> Result<Vec<Match<S, N>>>;

/// The best matches, if there are no more than the plan may list.
pub fn read_back<S: Sum, N: Note<S>>(
    plan: &Plan<S>,
    join: Join<S, N>,
    meter: &mut Meter,
) -> Result<Listing> {
    let halves = Halves::<S, N>::new(plan, meter)?;
    let pairs = join(&halves, plan, meter)?;
    let (light, heavy) = (plan.range.start..halves.split, halves.split..plan.range.end);
    drop(halves);

    let mut matches = Vec::new();
    for (done, [one, other]) in pairs.iter().enumerate() {
        // Each later pair has one match at least.
        let room = plan.most_matches.saturating_sub(matches.len() + pairs.len() - done - 1);
        let ones = read_half(plan, (light.clone(), one), join, room, meter)?;
        let room = if let Listing::All(ones) = &ones { room / ones.len() } else { 0 };
        let others = read_half(plan, (heavy.clone(), other), join, room, meter)?;
        match ones.joined(others)? {
            Listing::All(more) => matches.extend(more),
            one => return Ok(one),
        }
    }
    Ok(Listing::All(matches))
}

/// The subsets of the steps in `range` that make this entry. There is one at least.
fn read_half<S: Sum, N: Note<S>>(
    whole: &Plan<S>,
    (range, entry): (Range<usize>, &Entry<S, N>),
    join: Join<S, N>,
    most: usize,
    meter: &mut Meter,
) -> Result<Listing> {
    let is_start = entry.total.is_zero() && entry.rise == 0 && entry.note == N::start();
    let steps = &whole.steps.list[range.clone()];
    let only = |taken| if most == 0 { Listing::One(taken) } else { Listing::All(vec![taken]) };
    if is_start {
        // Steps without a length make the same entry, unless they are bound to change the size.
        let rises = steps.iter().filter(|step| step.length.is_zero()).map(|step| step.rise);
        let is_only = rises.clone().all(i64::is_positive) || rises.clone().all(i64::is_negative);
        return Ok(if is_only { only(Vec::new()) } else { Listing::One(Vec::new()) });
    }
    if range.len() == 1 {
        return Ok(only(vec![range.start]));
    }
    let goal =
        Region { totals: Window::exactly(entry.total.clone()), rises: Sizes::exactly(entry.rise) };
    let half = Plan { range, goal: loosened(goal, whole), most_matches: most, ..*whole };
    read_back(&half, join, meter)
}

/// Where tables drop dominated entries, a half may be replaced by one that dominates it.
fn loosened<S: Sum>(mut goal: Region<S>, plan: &Plan<S>) -> Region<S> {
    match plan.open() {
        Open::Below => goal.totals.low = S::zero(),
        Open::Above => goal.totals.high = plan.goal.totals.high.clone(),
        Open::Neither => {}
    }
    goal
}
