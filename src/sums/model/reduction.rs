//! Brings a question to its lowest terms, once, for all the solvers.
//!
//! Afterward the weights have no common factor, and the bounds force no element in or out. Where
//! sizes don't matter, no weight is negative. Where the size is fixed, weights are measured from a
//! pivot, so that taking the negative ones, or the positive ones, is the extreme subset.

use super::aim::Aim;
use super::group::Group;
use super::numbers::{Sum, common_factor};
use super::question::{Picks, Question};
use crate::{Meter, Result, memory};

/// Settling some elements can force others. Later rounds seldom pay.
const ROUNDS: usize = 3;

/// Where a group of the reduced question came from.
#[derive(Clone, Copy)]
pub struct Origin {
    pub group: usize,
    /// Whether picking one of its elements now means leaving it out.
    pub flipped: bool,
}

pub struct Reduced<S> {
    pub question: Question<S>,
    /// Never `Fewest` or `Most`, which become gains.
    pub aim: Aim,
    pub origins: Vec<Origin>,
    /// The elements of the original groups that the bounds force in.
    pub forced: Picks,
}

impl<S: Sum> Reduced<S> {
    /// `None` if the bounds alone rule out every subset.
    pub fn new(question: &Question<S>, aim: Aim, meter: &mut Meter) -> Result<Option<Self>> {
        let mut reduced = Self::whole(question, aim, meter)?;
        for round in 0..=ROUNDS {
            let question = &mut reduced.question;
            let target = question.prefix_sums(meter)?.aimed(&question.target, reduced.aim);
            let Some(target) = target else { return Ok(None) };
            question.target = target;
            reduced.orient(meter)?;
            if round == ROUNDS {
                break;
            }
            let dropped = reduced.drop_forced(meter)?;
            let divided = reduced.divide(meter)?;
            if !dropped && !divided {
                break;
            }
        }
        Ok(Some(reduced))
    }

    /// A subset of the original question's elements, from one of the reduced question's.
    pub fn expand(&self, picks: &[usize]) -> Picks {
        let mut expanded = self.forced.clone();
        for ((origin, group), &picked) in self.origins.iter().zip(&self.question.groups).zip(picks)
        {
            expanded[origin.group] = if origin.flipped { group.count - picked } else { picked };
        }
        expanded
    }

    fn whole(question: &Question<S>, aim: Aim, meter: &mut Meter) -> Result<Self> {
        let groups = question.groups.len();
        let origins = (0..groups).map(|group| Origin { group, flipped: false });
        let mut whole = Self {
            question: question.asking(question.target.clone(), meter)?,
            aim,
            origins: memory::collect(origins, 1, meter)?,
            forced: memory::filled(0, groups)?,
        };
        whole.retain(|group, _| group.count > 0);
        if let Aim::Fewest | Aim::Most = aim {
            let gain = S::from(if aim == Aim::Most { 1 } else { -1 });
            whole.question.groups.iter_mut().for_each(|group| group.gain = gain.clone());
            whole.aim = Aim::Gain;
        }
        Ok(whole)
    }

    fn retain(&mut self, mut keeps: impl FnMut(&Group<S>, Origin) -> bool) {
        let groups = &mut self.question.groups;
        let mut kept = 0;
        for index in 0..groups.len() {
            if keeps(&groups[index], self.origins[index]) {
                groups.swap(kept, index);
                self.origins.swap(kept, index);
                kept += 1;
            }
        }
        groups.truncate(kept);
        self.origins.truncate(kept);
    }

    /// Asks about the elements that are left out, where those are fewer or lighter.
    fn orient(&mut self, meter: &mut Meter) -> Result<()> {
        if self.question.target.sizes.is_none() {
            self.flip_negatives(meter)?;
        }
        let (prefixes, target) = (self.question.prefix_sums(meter)?, &self.question.target);
        let takes_most = match target.sizes {
            Some(sizes) => sizes.low + sizes.high > prefixes.len() as i64,
            None => target.sums.low.plus(&target.sums.high) > *prefixes.total(),
        };
        if takes_most {
            self.question.complement();
            self.aim = self.aim.reversed();
            self.origins.iter_mut().for_each(|origin| origin.flipped = !origin.flipped);
        }
        self.measure_from_pivot(meter)
    }

    /// Leaving out a negative weight is as good as taking a positive one.
    fn flip_negatives(&mut self, meter: &mut Meter) -> Result<()> {
        if self.question.groups.first().is_none_or(|group| !group.weight.is_negative()) {
            return Ok(());
        }
        let order = self.question.by_magnitude(meter)?;
        let (mut groups, mut origins) = (memory::list(order.len())?, memory::list(order.len())?);
        for index in order {
            let (mut group, mut origin) =
                (self.question.groups[index].clone(), self.origins[index]);
            meter.charge(4 * group.weight.cost())?;
            if group.weight.is_negative() {
                self.question.target = self.question.target.less(&group.weight, group.count);
                group.weight = group.weight.negated();
                group.gain = group.gain.negated();
                origin.flipped = !origin.flipped;
            }
            groups.push(group);
            origins.push(origin);
        }
        self.question.groups = groups;
        self.origins = origins;
        Ok(())
    }

    /// With a fixed size, one amount can come off every weight. It is the weight at the edge of the
    /// lightest subset, or of the heaviest if the target is nearer to that.
    fn measure_from_pivot(&mut self, meter: &mut Meter) -> Result<()> {
        let Some(size) = self.question.target.fixed_size().filter(|&size| size > 0) else {
            return Ok(());
        };
        let (prefixes, sums) = (self.question.prefix_sums(meter)?, &self.question.target.sums);
        let above_lightest = sums.high.minus(&prefixes.lightest(size));
        let below_heaviest = prefixes.heaviest(size).minus(&sums.low);
        let rank = if above_lightest <= below_heaviest { size - 1 } else { prefixes.len() - size };
        let pivot = prefixes.weight_at(rank).clone();
        self.question.target.sums = sums.less(&pivot.times(size));
        for group in &mut self.question.groups {
            group.weight = group.weight.minus(&pivot);
        }
        Ok(())
    }

    /// Settles each element that alone would take the least sum past the target, or the greatest.
    fn drop_forced(&mut self, meter: &mut Meter) -> Result<bool> {
        let possible = self.question.prefix_sums(meter)?.possible();
        let mut target = self.question.target.clone();
        let room_above = target.sums.high.minus(&possible.low);
        let room_below = possible.high.minus(&target.sums.low);
        let takes_none = target.fixed_size() == Some(0);
        let before = self.origins.len();
        let mut forced = std::mem::take(&mut self.forced);
        self.retain(|group, origin| {
            let is_taken = match group.weight.abs() {
                _ if takes_none => false,
                length if length > room_above => group.weight.is_negative(),
                length if length > room_below => group.weight.is_positive(),
                _ => return true,
            };
            if is_taken {
                target = target.less(&group.weight, group.count);
            }
            if is_taken != origin.flipped {
                forced[origin.group] = group.count;
            }
            false
        });
        self.forced = forced;
        self.question.target = target;
        Ok(self.origins.len() < before)
    }

    fn divide(&mut self, meter: &mut Meter) -> Result<bool> {
        let Question { groups, target, .. } = &mut self.question;
        let factor = common_factor(groups.iter().map(|group| group.weight.clone()), meter)?;
        if factor <= S::one() {
            return Ok(false);
        }
        for group in groups {
            meter.charge(4 * group.weight.cost())?;
            group.weight = group.weight.div_floor(&factor);
        }
        target.sums = target.sums.divided(&factor);
        Ok(true)
    }
}
