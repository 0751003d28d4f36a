//! Settles a tie one position at a time, by asking the solvers whether the later elements can finish.

use super::elements::Elements;
use super::extremes::Extremes;
use crate::sums::model::{Aim, Answer, Question, Sum};
use crate::sums::planning::optimum;
use crate::{Error, Meter, Result, memory};

/// What is done with an element wherever a match can still be made.
#[derive(Clone, Copy, PartialEq)]
pub enum Preference {
    Take,
    Leave,
}

/// A question about the elements from a position on, whose matches are all equally good. It has one
/// at least. A match is given as its positions, ascending.
pub struct Tie<'a, S> {
    pub elements: &'a Elements<S>,
    pub from: usize,
    pub question: &'a Question<S>,
    pub preference: Preference,
}

pub struct Asking<'a, S> {
    elements: &'a Elements<S>,
    preference: Preference,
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
    run: Option<Run>,
}

/// The search for the longest run of positions that can go the preferred way. Its length is found by
/// doubling, and then by bisection.
#[derive(Clone, Copy)]
struct Run {
    stride: usize,
    /// Not all the positions before this one can.
    barrier: Option<usize>,
}

impl<'a, S: Sum> Asking<'a, S> {
    pub fn new(tie: &Tie<'a, S>, witness: Answer, meter: &mut Meter) -> Result<Self> {
        let rest = tie.question.asking(tie.question.target.clone(), meter)?;
        Ok(Self {
            extremes: Extremes::new(&tie.elements.by_weight, meter)?,
            widest_gap: rest.prefix_sums(meter)?.widest_gap(),
            is_refused: memory::filled(false, rest.groups.len())?,
            picks: Vec::new(),
            run: None,
            elements: tie.elements,
            preference: tie.preference,
            next: tie.from,
            rest,
            witness,
        })
    }

    /// The positions of the match. When an allowance runs out, only the question at hand is lost.
    pub fn go_on(&mut self, meter: &mut Meter) -> Result<Vec<usize>> {
        while !self.rest.target.is_met() {
            if let Some(run) = self.run {
                self.run = self.lengthen(run, meter)?;
                continue;
            }
            meter.charge(32 * self.rest.cost())?;
            match self.plain_verdict() {
                Some(as_preferred) => self.decide(as_preferred)?,
                None => self.run = Some(Run { stride: 1, barrier: None }),
            }
        }
        Ok(std::mem::take(&mut self.picks))
    }

    fn group(&self) -> usize {
        self.elements.group_of(self.next)
    }

    fn prefers_taking(&self) -> bool {
        self.preference == Preference::Take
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
        let (elements, later) = (self.elements, self.elements.len() - self.next - 1);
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

    /// One step of the search. It gives `None` once it has decided the position that ends the run.
    fn lengthen(&mut self, run: Run, meter: &mut Meter) -> Result<Option<Run>> {
        let end = match run.barrier {
            Some(end) if end == self.next + 1 => return self.decide(false).map(|()| None),
            Some(end) => self.next.midpoint(end),
            None => (self.next + run.stride).min(self.elements.len()),
        };
        if self.witness_allows(self.prefers_taking()) {
            return self.decide(true).map(|()| Some(run));
        }
        let Some(witness) = self.ask_about_run(end, meter)? else {
            return Ok(Some(Run { barrier: Some(end), ..run }));
        };
        while self.next < end && !self.rest.target.is_met() {
            self.decide(true)?;
        }
        self.witness = Some(witness);
        Ok(Some(Run { stride: 2 * run.stride, ..run }))
    }

    /// A way to finish, if all positions before `end` go the preferred way.
    fn ask_about_run(&self, end: usize, meter: &mut Meter) -> Result<Answer> {
        let mut question = self.rest.asking(self.rest.target.clone(), meter)?;
        for position in self.next..end {
            pass(&mut question, self.elements.group_of(position), self.prefers_taking());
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
