//! Of the equally good matches, the promised one.
//!
//! Each position in turn is decided the preferred way, unless the later elements could then not
//! finish. Preferring to take gives the first match in lexicographic order. Preferring to leave,
//! over mirrored positions, gives the first in binary order.
//!
//! The ways to find it take turns: asking the solvers about the later elements, which is quick where
//! matches are plentiful; a walk, where they are rare; and one bitset in the order of the positions.

use super::asking::{Asking, Preference, Tie};
use crate::sums::model::{Aim, Answer, Picks, Reduced, Steps, Sum};
use crate::sums::solvers::bitset;
use crate::turns::{Forecast, Turns, Way};
use crate::{Meter, Result, memory};
use std::cell::RefCell;
use std::cmp::Reverse;

/// Asking takes several questions, so a turn that is shorter than these would be wasted.
const QUESTIONS_IN_A_TURN: u64 = 4;

impl<S: Sum> Tie<'_, S> {
    /// `witness` is some match. The first match of a `walk` is the promised one.
    pub fn settle(
        &self,
        witness: Picks,
        walk: Option<Way<Answer>>,
        meter: &mut Meter,
    ) -> Result<Vec<usize>> {
        let reduced = &Reduced::new(self.question, Aim::Any, meter)?.expect("there is a match");
        let steps = &Steps::new(&reduced.question, Aim::Any, meter)?;
        let asking = RefCell::new(Asking::new(self, Some(witness), meter)?);
        let by_asking = |meter: &mut Meter| asking.borrow_mut().go_on(meter);

        let mut turns = Turns::new(QUESTIONS_IN_A_TURN * self.question.first_allowance());
        turns.favourite(by_asking);
        if let Some(mut walk) = walk {
            turns.search(move |meter| self.best_of(walk(meter)?, meter));
        }
        turns.table(bitset::forecast(steps), |meter| self.by_bitset(reduced, steps, meter));
        turns.table(Some(Forecast::UNKNOWN), by_asking);
        turns.run(meter)
    }

    /// The promised one of these matches, with the members of each group chosen to suit.
    pub fn best_of(
        &self,
        matches: impl IntoIterator<Item = Picks>,
        meter: &mut Meter,
    ) -> Result<Vec<usize>> {
        let mut best = None::<Vec<usize>>;
        for picks in matches {
            let positions = self.preferred_members(&picks, meter)?;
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
        grouped: &Steps<S>,
        meter: &mut Meter,
    ) -> Result<Vec<usize>> {
        let (elements, mut steps) = (self.elements, grouped.emptied());
        let mut step_of_group = memory::filled(None, self.question.groups.len())?;
        for step in &grouped.list {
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
