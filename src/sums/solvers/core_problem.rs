//! An exact total from many weights, by way of a *core*: all but a few elements are decided
//! greedily, so that what remains lies where the sums of those few are thickest. Meeting in the
//! middle does the rest. It tries ever larger cores, and can never say that there is no match.

use super::meet_in_the_middle;
use crate::sums::model::{
    Aim, Answer, Group, Picks, Question, Reduced, Steps, Sum, Target, first_where,
};
use crate::{Error, Meter, Result, memory};

/// A subset near the target, and the elements that may still change. Both go by rank.
struct Guess {
    taken: Vec<bool>,
    core: Vec<usize>,
}

pub struct CoreProblem<'a, S> {
    question: &'a Question<S>,
    /// With just the sums that no other match could beat.
    ideal: Target<S>,
    /// The length of the next core to try.
    length: usize,
}

impl<'a, S: Sum> CoreProblem<'a, S> {
    /// The question is a reduced one, with a fixed size or none.
    pub fn new(question: &'a Question<S>, aim: Aim) -> Self {
        let ideal = Target { sums: aim.ideal(&question.target.sums), ..question.target };
        Self { question, ideal, length: 12 }
    }

    pub fn find(&mut self, most_bytes: f64, meter: &mut Meter) -> Result<Answer> {
        let groups = self.question.spelled_out(meter)?;
        let weights = groups.iter().map(|&group| &self.question.groups[group].weight);
        let weights = memory::collect(weights, 1, meter)?;
        while self.length < weights.len() {
            meter.charge(4 * weights.len() as u64 * self.question.cost())?;
            let guess = match self.ideal.fixed_size() {
                Some(size) => self.guess_of_size(&weights, size, meter)?,
                None => self.guess(&weights)?,
            };
            if let Some(picks) = self.complete(guess, &groups, most_bytes, meter)? {
                return Ok(Some(picks));
            }
            self.length += (self.length / 12).max(3);
        }
        Err(Error::Declined)
    }

    /// The core is the lightest elements. The others leave it about half of its own total to make.
    fn guess(&self, weights: &[&S]) -> Result<Guess> {
        let core_total = weights[..self.length].iter().fold(S::zero(), |sum, it| sum.plus(it));
        let sums = &self.ideal.sums;
        let mut room = sums.low.plus(&sums.high).minus(&core_total) / S::from(2);
        let mut taken = memory::filled(false, weights.len())?;
        for rank in (self.length..weights.len()).rev() {
            if *weights[rank] <= room {
                room = room.minus(weights[rank]);
                taken[rank] = true;
            }
        }
        Ok(Guess { taken, core: (0..self.length).collect() })
    }

    /// Takes `size` of `size + 1` neighbours, which comes within one gap of any sum. The core lies
    /// around the ends of that run and around its hole, where an exchange changes the sum least.
    fn guess_of_size(&self, weights: &[&S], size: usize, meter: &mut Meter) -> Result<Guess> {
        let (prefixes, goal) = (self.question.prefix_sums(meter)?, &self.ideal.sums.high);
        let run_sum =
            |first: usize| prefixes.lightest(first + size + 1).minus(&prefixes.lightest(first));
        let highest_of_run = |first: usize| run_sum(first).minus(weights[first]);
        let first = first_where(0, weights.len() - size - 1, |it| highest_of_run(it) >= *goal);
        let excess = run_sum(first).minus(goal);
        let hole = first_where(first, first + size, |rank| *weights[rank] >= excess);

        let mut taken = memory::filled(false, weights.len())?;
        taken[first..=first + size].fill(true);
        taken[hole] = false;
        let mut core = Vec::new();
        for radius in 0..weights.len() {
            for centre in [first, hole, first + size] {
                core.extend(centre.checked_sub(radius));
                core.extend(Some(centre + radius).filter(|&rank| rank < weights.len()));
            }
            meter.charge(core.len() as u64)?;
            core.sort_unstable();
            core.dedup();
            if core.len() >= self.length {
                break;
            }
        }
        Ok(Guess { taken, core })
    }

    /// A match that differs from the guess only within the core.
    fn complete(
        &self,
        Guess { mut taken, core }: Guess,
        groups: &[usize],
        most_bytes: f64,
        meter: &mut Meter,
    ) -> Result<Answer> {
        let all = &self.question.groups;
        core.iter().for_each(|&rank| taken[rank] = false);
        let mut picks: Picks = memory::filled(0, all.len())?;
        let mut target = self.ideal.clone();
        for rank in memory::chosen(&taken)? {
            picks[groups[rank]] += 1;
            target = target.less(&all[groups[rank]].weight, 1);
        }
        let few = core.iter().map(|&rank| Group { count: 1, ..all[groups[rank]].clone() });
        let rest = Question { groups: few.collect(), target, distinct: false };
        let Some(reduced) = Reduced::new(&rest, Aim::Any, meter)? else { return Ok(None) };
        let steps = Steps::new(&reduced.question, Aim::Any, meter)?.bundled(meter)?;
        let Some(found) = meet_in_the_middle::find(&steps, most_bytes, meter)? else {
            return Ok(None);
        };
        let more = reduced.expand(&steps.picks(&reduced.question, &found));
        core.iter().zip(more).for_each(|(&rank, picked)| picks[groups[rank]] += picked);
        Ok(Some(picks))
    }
}
