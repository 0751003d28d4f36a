//! Of the equally good matches, the promised one.
//!
//! Each position in turn is decided the preferred way, unless the later elements could then not
//! finish. Preferring to take gives the first match in lexicographic order. Preferring to leave,
//! over mirrored positions, gives the first in binary order.
//!
//! Whether the later elements can finish is asked of the solvers. That takes many questions where
//! matches are rare, and then they can all be listed instead. If the asking would cost more than one
//! bitset in the order of the positions, the bitset answers.

use super::elements::Elements;
use super::extremes::Extremes;
use crate::sums::model::aim::Aim;
use crate::sums::model::numbers::Sum;
use crate::sums::model::question::{Answer, Picks, Question};
use crate::sums::model::reduction::Reduced;
use crate::sums::model::steps::Steps;
use crate::sums::model::target::Target;
use crate::sums::model::window::{Sizes, Window};
use crate::sums::planning::optimum;
use crate::sums::solvers::bitset;
use crate::sums::solvers::branch_and_bound::BranchAndBound;
use crate::sums::turns::{attempt, first_allowance, is_defeat};
use crate::{Error, Meter, Result, memory};
use std::cmp::Reverse;

#[derive(Clone, Copy, PartialEq)]
pub enum Preference {
    Take,
    Leave,
}

/// The positions of the preferred one of the best matches among the elements from `from` on.
pub fn first<S: Sum>(
    (elements, from): (&Elements<S>, usize),
    target: Target<S>,
    (aim, preference): (Aim, Preference),
    meter: &mut Meter,
) -> Result<Option<Vec<usize>>> {
    let mut question = elements.asking_from(from, target, meter)?;
    let Some(witness) = optimum::find(&question, aim, meter)? else { return Ok(None) };
    match aim {
        Aim::Highest | Aim::Lowest => {
            question.target.sums = Window::exactly(question.sum_of(&witness))
        }
        Aim::Fewest | Aim::Most => {
            question.target.sizes = Some(Sizes::exactly(witness.iter().sum::<usize>() as i64));
        }
        Aim::Any | Aim::Gain => {}
    }
    let tie = Tie { elements, from, question: &question, preference };
    tie.settle(witness, meter).map(Some)
}

/// A question whose matches are all equally good. It has one at least.
pub struct Tie<'a, S> {
    pub elements: &'a Elements<S>,
    pub from: usize,
    pub question: &'a Question<S>,
    pub preference: Preference,
}

impl<S: Sum> Tie<'_, S> {
    fn settle(&self, witness: Picks, meter: &mut Meter) -> Result<Vec<usize>> {
        let reduced = Reduced::new(self.question, Aim::Any, meter)?.expect("there is a match");
        let steps = Steps::new(&reduced.question, Aim::Any, meter)?;
        let by_asking = |meter: &mut Meter| self.by_asking(Some(witness), meter);
        let asked = match bitset::forecast(&steps) {
            None => return by_asking(meter),
            Some(table) if table.is_modest() => attempt(table.work as u64, meter, by_asking)?,
            Some(_) => match by_asking(meter) {
                Err(error) if is_defeat(error) && !meter.is_on_allowance() => None,
                picks => Some(picks?),
            },
        };
        asked.map_or_else(|| self.by_bitset(&reduced, steps, meter), Ok)
    }

    pub fn by_asking(&self, witness: Answer, meter: &mut Meter) -> Result<Vec<usize>> {
        let mut asking = Asking {
            tie: self,
            next: self.from,
            rest: self.question.asking(self.question.target.clone(), meter)?,
            witness,
            picks: Vec::new(),
            extremes: Extremes::new(self.elements.by_weight(), meter)?,
            widest_gap: self.question.prefix_sums(meter)?.widest_gap(),
            is_refused: memory::filled(false, self.question.groups.len())?,
        };
        let (start, mut patience) = (meter.spent(), 4 * first_allowance(self.question));
        while !asking.rest.target.is_met() {
            if meter.spent() - start > patience {
                let rest = Tie { from: asking.next, question: &asking.rest, ..*self };
                if let Some(more) = attempt(patience / 2, meter, |meter| rest.by_listing(meter))? {
                    memory::grow(&mut asking.picks, more.len())?;
                    asking.picks.extend(more);
                    break;
                }
                patience = 2 * (meter.spent() - start);
            }
            meter.charge(32 * self.question.cost())?;
            match asking.plain_verdict() {
                Some(as_preferred) => asking.decide(as_preferred)?,
                None => asking.decide_run(meter)?,
            }
        }
        Ok(asking.picks)
    }

    pub fn by_listing(&self, meter: &mut Meter) -> Result<Vec<usize>> {
        let reduced = Reduced::new(self.question, Aim::Any, meter)?.expect("there is a match");
        let mut search = BranchAndBound::new(&reduced.question, meter)?;
        let mut best = None::<Vec<usize>>;
        while let Some((picks, _)) = search.next_match(meter)? {
            let positions = self.preferred_members(&reduced.expand(&picks), meter)?;
            if best.as_ref().is_none_or(|best| self.comes_before(&positions, best)) {
                best = Some(positions);
            }
        }
        Ok(best.expect("there is a match"))
    }

    /// The positions with so many of each group: its earliest members, or else its latest.
    fn preferred_members(&self, picks: &[usize], meter: &mut Meter) -> Result<Vec<usize>> {
        let mut positions = memory::list(picks.iter().sum())?;
        meter.charge(picks.len() as u64 + 16 * positions.capacity() as u64)?;
        for (group, &picked) in picks.iter().enumerate().filter(|&(_, &picked)| picked > 0) {
            let members = self.elements.members(group);
            let last = if self.preference == Preference::Take {
                self.question.groups[group].count
            } else {
                picked
            };
            positions.extend_from_slice(&members[members.len() - last..][..picked]);
        }
        positions.sort_unstable();
        Ok(positions)
    }

    fn comes_before(&self, one: &[usize], other: &[usize]) -> bool {
        match self.preference {
            Preference::Take => one < other,
            Preference::Leave => one.iter().map(Reverse).lt(other.iter().map(Reverse)),
        }
    }

    pub fn by_bitset(
        &self,
        reduced: &Reduced<S>,
        mut steps: Steps<S>,
        meter: &mut Meter,
    ) -> Result<Vec<usize>> {
        let (elements, grouped) = (self.elements, std::mem::take(&mut steps.list));
        let mut step_of_group = memory::filled(None, self.question.groups.len())?;
        for step in &grouped {
            let origin = reduced.origins[step.group];
            step_of_group[origin.group] = Some((step, step.leaves == origin.flipped));
        }
        // The bitset decides its last step first.
        let (mut taken, mut moves) = (memory::filled(false, elements.len())?, Vec::new());
        for position in (self.from..elements.len()).rev() {
            meter.charge(4 * self.question.cost())?;
            let group = elements.group_of(position);
            taken[position] =
                step_of_group[group].map_or(reduced.forced[group] > 0, |(_, takes)| !takes);
            if let Some((step, takes)) = step_of_group[group] {
                memory::push(&mut steps.list, step.bundle(1))?;
                memory::push(&mut moves, (position, takes))?;
            }
        }
        let prefers = |step: usize| moves[step].1 == (self.preference == Preference::Take);
        for (position, takes) in
            bitset::choose(&steps, &prefers, meter)?.into_iter().map(|it| moves[it])
        {
            taken[position] = takes;
        }
        Ok(self.up_to_a_match(memory::chosen(&taken)?))
    }

    /// A match comes before its extensions.
    fn up_to_a_match(&self, mut picks: Vec<usize>) -> Vec<usize> {
        let (mut sum, mut size) = (S::zero(), 0);
        while !self.question.target.holds(&sum, size) {
            sum = sum.plus(&self.elements.weights[picks[size]]);
            size += 1;
        }
        picks.truncate(size);
        picks
    }
}

struct Asking<'a, S> {
    tie: &'a Tie<'a, S>,
    /// The first position that is undecided.
    next: usize,
    /// About the elements from there on. It always has a match.
    rest: Question<S>,
    /// One of its matches, if one is known.
    witness: Answer,
    picks: Vec<usize>,
    extremes: Extremes<S>,
    widest_gap: S,
    /// The groups of which a member could not go the preferred way. Then no later member can.
    is_refused: Vec<bool>,
}

impl<S: Sum> Asking<'_, S> {
    fn group(&self) -> usize {
        self.tie.elements.group_of(self.next)
    }

    fn prefers_taking(&self) -> bool {
        self.tie.preference == Preference::Take
    }

    fn witness_allows(&self, takes: bool) -> bool {
        let (group, left) = (self.group(), self.rest.groups[self.group()].count);
        self.witness.as_ref().is_some_and(|it| if takes { it[group] > 0 } else { it[group] < left })
    }

    fn decide(&mut self, as_preferred: bool) -> Result<()> {
        let (group, takes) = (self.group(), as_preferred == self.prefers_taking());
        if !self.witness_allows(takes) {
            self.witness = None;
        }
        if takes {
            memory::push(&mut self.picks, self.next)?;
            self.witness.iter_mut().for_each(|witness| witness[group] -= 1);
        }
        pass(&mut self.rest, group, takes);
        self.is_refused[group] |= !as_preferred;
        self.next += 1;
        Ok(())
    }

    /// Whether the next position can go the preferred way, if that takes no solver to tell.
    fn plain_verdict(&mut self) -> Option<bool> {
        if self.is_refused[self.group()] {
            return Some(false);
        }
        if self.witness_allows(self.prefers_taking()) {
            return Some(true);
        }
        let (elements, later) = (self.tie.elements, self.tie.elements.len() - self.next - 1);
        let target =
            self.rest.target.less(&elements.weights[self.next], self.prefers_taking().into());
        let (sums, sizes) = (&target.sums, target.sizes_of(later));
        if sizes.is_empty() {
            return Some(false);
        }
        let ends = (sizes.low as usize, sizes.high as usize);
        let (spread, _) = self.extremes.of(&elements.weights, self.next + 1, ends);
        if spread.meet(sums).is_empty() {
            return Some(false);
        }
        if sums.holds(&spread.low) || sums.holds(&spread.high) || sums.width() >= self.widest_gap {
            return Some(true);
        }
        let single = match ends {
            (1, 1) => sums.clone(),
            _ if ends == (later - 1, later - 1) => sums.taken_from(self.extremes.total()),
            _ => return None,
        };
        let has_later_member = |group| elements.members(group).last() > Some(&self.next);
        Some(elements.weighing(&single).any(has_later_member))
    }

    /// Decides the longest run of positions that can go the preferred way, and the one that ends
    /// it. The length is found by doubling, and then by bisection.
    fn decide_run(&mut self, meter: &mut Meter) -> Result<()> {
        let mut stride = 1;
        let mut barrier = None;
        while !self.rest.target.is_met() {
            let end = match barrier {
                Some(end) if end == self.next + 1 => return self.decide(false),
                Some(end) => self.next.midpoint(end),
                None => (self.next + stride).min(self.tie.elements.len()),
            };
            if self.witness_allows(self.prefers_taking()) {
                self.decide(true)?;
                continue;
            }
            let Some(witness) = self.ask_about_run(end, meter)? else {
                barrier = Some(end);
                continue;
            };
            while self.next < end && !self.rest.target.is_met() {
                self.decide(true)?;
            }
            self.witness = Some(witness);
            stride *= 2;
        }
        Ok(())
    }

    /// A way to finish, if all positions before `end` go the preferred way.
    fn ask_about_run(&self, end: usize, meter: &mut Meter) -> Result<Answer> {
        let mut question = self.rest.asking(self.rest.target.clone(), meter)?;
        for position in self.next..end {
            pass(&mut question, self.tie.elements.group_of(position), self.prefers_taking());
        }
        match optimum::find(&question, Aim::Any, meter) {
            // The optimum may have come from a table that has no layers for the sizes.
            Err(refusal @ Error::TooManySums(_)) if question.target.sizes.is_some() => {
                let relaxed = optimum::without_sizes(&question, Aim::Any, meter);
                relaxed.map_err(|error| if error == Error::Declined { refusal } else { error })
            }
            answer => answer,
        }
    }
}

/// Takes or leaves one element of a group.
fn pass<S: Sum>(question: &mut Question<S>, group: usize, takes: bool) {
    question.groups[group].count -= 1;
    if takes {
        question.target = question.target.less(&question.groups[group].weight, 1);
    }
}
