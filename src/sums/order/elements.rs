//! The weights in the receiver's order, and the question that they make once sorted.

use crate::sums::model::{Group, Picks, Question, Sum, Target, Window, sort};
use crate::{Meter, Result, Word, memory};
use std::ops::Range;

pub struct Elements<S> {
    pub weights: Vec<S>,
    pub question: Question<S>,
    /// Each position's group.
    groups: Vec<usize>,
    /// The positions by group, and ascending within each.
    pub by_weight: Vec<usize>,
    /// Where each group starts in that list, and where the last one ends.
    starts: Vec<usize>,
}

impl<S: Sum> Elements<S> {
    /// `gains` may be empty. With `kinds`, one for each position, choices among the elements of a
    /// kind count once. Those stand together, and weigh the same.
    pub fn new(
        (weights, gains): (Vec<S>, &[S]),
        kinds: Option<&[Word]>,
        target: Target<S>,
        meter: &mut Meter,
    ) -> Result<Self> {
        let cost = target.sums.high.cost().max(weights.first().map_or(1, S::cost));
        let pairs = weights.iter().enumerate().map(|(position, weight)| (weight.clone(), position));
        let mut sorted = memory::collect(pairs, cost, meter)?;
        sort(&mut sorted, cost, &Ord::cmp, meter)?;
        let by_weight =
            memory::collect(sorted.into_iter().map(|(_, position)| position), 1, meter)?;

        let are_alike = |&a: &usize, &b: &usize| {
            weights[a] == weights[b]
                && gains.get(a) == gains.get(b)
                && kinds.is_none_or(|it| it[a] == it[b])
        };
        let mut question = Question { groups: Vec::new(), target, distinct: kinds.is_some() };
        let (mut groups, mut starts) = (memory::row(0, weights.len(), meter)?, vec![0]);
        for members in by_weight.chunk_by(are_alike) {
            meter.charge(4 * cost + members.len() as u64)?;
            members.iter().for_each(|&position| groups[position] = question.groups.len());
            let gain = gains.get(members[0]).map_or_else(S::zero, S::clone);
            let group = Group { weight: weights[members[0]].clone(), gain, count: members.len() };
            let end = starts[question.groups.len()] + members.len();
            memory::push(&mut question.groups, group)?;
            memory::push(&mut starts, end)?;
        }
        Ok(Self { weights, question, groups, by_weight, starts })
    }

    /// The same elements from the last to the first.
    pub fn mirrored(&self, meter: &mut Meter) -> Result<Self> {
        let mirror = |&position: &usize| self.len() - 1 - position;
        let mut by_weight = memory::collect(self.by_weight.iter().map(mirror), 2, meter)?;
        self.starts.windows(2).for_each(|ends| by_weight[ends[0]..ends[1]].reverse());
        let weights = self.weights.iter().rev().cloned();
        Ok(Self {
            weights: memory::collect(weights, self.question.cost(), meter)?,
            question: self.question.asking(self.question.target.clone(), meter)?,
            groups: memory::collect(self.groups.iter().rev().copied(), 1, meter)?,
            by_weight,
            starts: memory::copied(&self.starts)?,
        })
    }

    pub fn len(&self) -> usize {
        self.weights.len()
    }

    #[inline]
    pub fn group_of(&self, position: usize) -> usize {
        self.groups[position]
    }

    /// A group's positions, ascending.
    #[inline]
    pub fn members(&self, group: usize) -> &[usize] {
        &self.by_weight[self.starts[group]..self.starts[group + 1]]
    }

    /// The first later position that is not just another choice of the same kind.
    #[inline]
    pub fn after_kind(&self, position: usize) -> usize {
        if !self.question.distinct {
            return position + 1;
        }
        self.by_weight[self.starts[self.groups[position] + 1] - 1] + 1
    }

    /// The groups whose weight is in the window.
    #[inline]
    pub fn weighing(&self, window: &Window<S>) -> Range<usize> {
        let groups = &self.question.groups;
        let start = groups.partition_point(|group| group.weight < window.low);
        start..groups.partition_point(|group| group.weight <= window.high).max(start)
    }

    /// A question about the elements from a position on.
    pub fn asking_from(
        &self,
        from: usize,
        target: Target<S>,
        meter: &mut Meter,
    ) -> Result<Question<S>> {
        let mut question = self.question.asking(target, meter)?;
        meter.charge(from as u64)?;
        self.groups[..from].iter().for_each(|&group| question.groups[group].count -= 1);
        Ok(question)
    }

    /// How many of each group the subset with these positions has.
    pub fn picks(&self, positions: &[usize]) -> Result<Picks> {
        let mut picks = memory::filled(0, self.question.groups.len())?;
        positions.iter().for_each(|&position| picks[self.group_of(position)] += 1);
        Ok(picks)
    }

    /// The positions of some subset with so many of each group, ascending.
    pub fn positions(&self, picks: &[usize]) -> Result<Vec<usize>> {
        let mut taken = memory::filled(false, self.len())?;
        for (group, &picked) in picks.iter().enumerate() {
            self.members(group)[..picked].iter().for_each(|&position| taken[position] = true);
        }
        memory::chosen(&taken)
    }
}
