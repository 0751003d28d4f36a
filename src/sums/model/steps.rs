//! A question restated for the tables, whose totals start at 0 and only rise.
//!
//! It starts from the subset with the least sum, or from the one with the greatest if that is nearer
//! to the target. A *step* takes an element in, or leaves out one that the start holds.

use super::aim::Aim;
use super::group::Group;
use super::numbers::Sum;
use super::question::{Picks, Question};
use super::window::{Sizes, Window};
use crate::{Meter, Result, memory};

#[derive(Clone)]
pub struct Step<S> {
    /// What it adds to the total. It is not negative.
    pub length: S,
    pub gain: S,
    /// What it adds to the size, or 0 where sizes don't matter.
    pub rise: i64,
    /// How often it can be taken.
    pub copies: usize,
    pub group: usize,
    /// How many elements of that group it moves.
    pub elements: usize,
    /// Whether it leaves them out.
    pub leaves: bool,
}

impl<S: Sum> Step<S> {
    /// One step that is worth `times` of this one.
    pub fn bundle(&self, times: usize) -> Self {
        Self {
            length: self.length.times(times),
            gain: self.gain.times(times),
            rise: self.rise * times as i64,
            copies: 1,
            elements: self.elements * times,
            ..*self
        }
    }
}

/// Where some steps can lead: their whole length, and the extremes of their rises.
#[derive(Clone)]
pub struct Span<S> {
    pub length: S,
    pub rises: Sizes,
}

impl<S: Sum> Span<S> {
    pub fn of(steps: &[Step<S>]) -> Self {
        let mut span = Self { length: S::zero(), rises: Sizes::exactly(0) };
        steps.iter().for_each(|step| span.change(step, 1));
        span
    }

    pub fn remove(&mut self, step: &Step<S>) {
        self.change(step, -1);
    }

    fn change(&mut self, step: &Step<S>, sign: i64) {
        let times = sign * step.copies as i64;
        self.length = self.length.plus(&(step.length.clone() * S::from(times)));
        let end = if step.rise < 0 { &mut self.rises.low } else { &mut self.rises.high };
        *end += step.rise * times;
    }
}

/// A rectangle of a table.
#[derive(Clone)]
pub struct Region<S> {
    pub totals: Window<S>,
    pub rises: Sizes,
}

impl<S: Sum> Region<S> {
    pub fn start() -> Self {
        Self { totals: Window::exactly(S::zero()), rises: Sizes::exactly(0) }
    }

    /// From where this step leads here.
    pub fn before(&self, step: &Step<S>) -> Self {
        Self { totals: self.totals.less(&step.length), rises: self.rises.less(&step.rise) }
    }

    /// From where some of the steps of this span might lead here.
    pub fn approach(&self, span: &Span<S>) -> Self {
        let (totals, rises) = (&self.totals, self.rises);
        Self {
            totals: Window { low: totals.low.minus(&span.length), high: totals.high.clone() },
            rises: Sizes { low: rises.low - span.rises.high, high: rises.high - span.rises.low },
        }
    }
}

/// Which end of the totals rules nothing out, once the size is right.
#[derive(Clone, Copy, PartialEq)]
pub enum Open {
    Neither,
    Below,
    Above,
}

pub struct Steps<S> {
    /// Shortest first, until they are bundled.
    pub list: Vec<Step<S>>,
    pub goal: Region<S>,
    /// `Highest` and `Lowest` are now of the total.
    pub aim: Aim,
    pub open: Open,
    /// The rises that any part of a match can have.
    pub reach: Sizes,
    /// A match is told by this many elements at most: those it moves, takes or leaves out.
    pub most_picks: usize,
    pub distinct: bool,
    pub downward: bool,
}

impl<S: Sum> Steps<S> {
    pub fn new(question: &Question<S>, aim: Aim, meter: &mut Meter) -> Result<Self> {
        let (prefixes, target) = (question.prefix_sums(meter)?, &question.target);
        let possible = prefixes.possible();
        let upward_totals = target.sums.less(&possible.low);
        let downward_totals = target.sums.taken_from(&possible.high);
        let downward = downward_totals.high < upward_totals.high;

        let step = |index: usize| {
            let group = &question.groups[index];
            let leaves = starts_with(group, downward);
            let sign = if leaves { -1 } else { 1 };
            Step {
                length: group.weight.abs(),
                gain: group.gain.clone() * S::from(sign),
                rise: if target.sizes.is_some() { sign } else { 0 },
                copies: group.count,
                group: index,
                elements: 1,
                leaves,
            }
        };
        let order = question.by_magnitude(meter)?;
        let list = memory::collect(order.into_iter().map(step), 4 * question.cost(), meter)?;
        let start_size = -Span::of(&list).rises.low;
        let goal = Region {
            totals: if downward { downward_totals } else { upward_totals },
            rises: target.sizes.map_or(Sizes::exactly(0), |sizes| sizes.less(&start_size)),
        };

        let sizes = target.sizes_of(prefixes.len());
        let spread = prefixes.spread(sizes);
        let (light_open, heavy_open) =
            (target.sums.low <= spread.low, target.sums.high >= spread.high);
        let open = match if downward { (heavy_open, light_open) } else { (light_open, heavy_open) }
        {
            (true, _) => Open::Below,
            (_, true) => Open::Above,
            _ => Open::Neither,
        };
        let aim = if downward { aim.reversed() } else { aim };
        let mut steps = Self::toward(list, goal, question.distinct);
        let by_size = sizes.high.min(prefixes.len() as i64 - sizes.low) as usize;
        steps.most_picks = steps.most_picks.min(by_size);
        Ok(Self { aim, open, downward, ..steps })
    }

    /// For any match, from a list that has the shortest steps first.
    pub fn toward(list: Vec<Step<S>>, goal: Region<S>, distinct: bool) -> Self {
        let fitting = |wanted: fn(i64) -> bool| {
            let mut room = goal.totals.high.clone();
            let mut taken = 0;
            for step in list.iter().filter(|step| wanted(step.rise)) {
                let copies = step.length.fits_in(&room, step.copies);
                room = room.minus(&step.length.times(copies));
                taken += copies;
                if copies < step.copies {
                    break;
                }
            }
            taken as i64
        };
        let (ups, downs) = (fitting(|rise| rise > 0), fitting(|rise| rise < 0));
        let reach = Sizes {
            low: -downs.min(ups - goal.rises.low).max(0),
            high: ups.min(goal.rises.high + downs).max(0),
        };
        let by_size = if downs == 0 && ups > 0 { reach.high } else { i64::MAX };
        let most_picks = fitting(|_| true).min(by_size) as usize;
        let (aim, open) = (Aim::Any, Open::Neither);
        Self { list, goal, aim, open, reach, most_picks, distinct, downward: false }
    }

    /// The same goal, for the caller to list the steps in an order of its own.
    pub fn emptied(&self) -> Self {
        Self { list: Vec::new(), goal: self.goal.clone(), ..*self }
    }

    pub fn is_sized(&self) -> bool {
        self.list.first().is_some_and(|step| step.rise != 0)
    }

    /// How often a match can take this step, at most.
    pub fn usable(&self, step: &Step<S>) -> usize {
        let by_size = match step.rise {
            0 => step.copies,
            1.. => (self.reach.high / step.rise) as usize,
            _ => (self.reach.low / step.rise) as usize,
        };
        step.length.fits_in(&self.goal.totals.high, step.copies.min(by_size))
    }

    /// Equal steps become a few bundles, each of which is taken once or never.
    pub fn bundled(mut self, meter: &mut Meter) -> Result<Self> {
        let mut bundles = memory::list(self.list.len())?;
        for step in &self.list {
            for times in binary_split(self.usable(step)) {
                meter.charge(8 * step.length.cost())?;
                memory::push(&mut bundles, step.bundle(times))?;
            }
        }
        self.list = bundles;
        Ok(self)
    }

    /// The subset that results from the steps at these indices.
    pub fn picks(&self, question: &Question<S>, taken: &[usize]) -> Picks {
        let at_start = |group| if starts_with(group, self.downward) { group.count } else { 0 };
        let mut picks: Picks = question.groups.iter().map(at_start).collect();
        for step in taken.iter().map(|&index| &self.list[index]) {
            if step.leaves {
                picks[step.group] -= step.elements;
            } else {
                picks[step.group] += step.elements;
            }
        }
        picks
    }

    /// The number of elements.
    pub fn len(&self) -> usize {
        self.list.iter().map(|step| step.copies * step.elements).sum()
    }
}

/// Whether the starting subset holds this group.
fn starts_with<S: Sum>(group: &Group<S>, downward: bool) -> bool {
    if downward { group.weight.is_positive() } else { group.weight.is_negative() }
}

/// 1, 2, 4 and so on, and a remainder: about log m numbers, whose subsets make each of `0..=m`.
pub fn binary_split(m: usize) -> impl Iterator<Item = usize> {
    let powers = (0..usize::BITS).map(|bit| 1usize << bit);
    powers.take_while(move |&power| power <= m).map(move |power| power.min(m + 1 - power))
}
