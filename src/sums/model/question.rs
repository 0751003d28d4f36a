//! What the solvers are asked: sorted groups of equal weights, and no positions.

use super::aim::Aim;
use super::group::Group;
use super::numbers::Sum;
use super::prefix_sums::PrefixSums;
use super::target::Target;
use super::window::{Sizes, Window};
use crate::{Meter, Result, memory};

/// How many elements of each group a subset holds.
pub type Picks = Vec<usize>;

/// A match, if there is one.
pub type Answer = Option<Picks>;

#[derive(Clone)]
pub struct Question<S> {
    /// Lightest first.
    pub groups: Vec<Group<S>>,
    pub target: Target<S>,
    /// Whether choices within a group count once, as in a multiset. Only a count depends on it.
    pub distinct: bool,
}

impl<S: Sum> Question<S> {
    pub fn len(&self) -> usize {
        self.groups.iter().map(|group| group.count).sum()
    }

    /// Whether some choices count as one.
    pub fn is_multiset(&self) -> bool {
        self.distinct && self.groups.iter().any(|group| group.count > 1)
    }

    /// The cost of one operation on a sum.
    pub fn cost(&self) -> u64 {
        let ends = self.groups.first().into_iter().chain(self.groups.last());
        ends.map(|group| group.weight.cost()).max().unwrap_or(1)
    }

    /// The work of one pass over the groups.
    pub fn pass(&self) -> u64 {
        (2 * self.groups.len() as u64 + 32) * self.cost()
    }

    /// Enough work for a search to set up, and to go down one path.
    pub fn first_allowance(&self) -> u64 {
        (4096 + 48 * self.len() as u64) * self.cost()
    }

    /// The same elements with another target.
    pub fn asking(&self, target: Target<S>, meter: &mut Meter) -> Result<Self> {
        let groups = memory::collect(self.groups.iter().cloned(), self.cost(), meter)?;
        Ok(Self { groups, target, distinct: self.distinct })
    }

    /// Becomes the question about the elements that are left out.
    pub fn complement(&mut self) {
        let whole: Picks = self.groups.iter().map(|group| group.count).collect();
        self.target = Target {
            sums: self.target.sums.taken_from(&self.sum_of(&whole)),
            sizes: self.target.sizes.map(|sizes| sizes.taken_from(&(self.len() as i64))),
        };
        for group in &mut self.groups {
            group.gain = group.gain.negated();
        }
    }

    /// The elements that a subset leaves out.
    pub fn others(&self, picks: &[usize]) -> Picks {
        self.groups.iter().zip(picks).map(|(group, picked)| group.count - picked).collect()
    }

    pub fn sum_of(&self, picks: &[usize]) -> S {
        let terms =
            self.groups.iter().zip(picks).map(|(group, &picked)| group.weight.times(picked));
        terms.fold(S::zero(), |sum, term| sum + term)
    }

    /// The target of the matches that are as good as this one.
    pub fn as_good_as(&self, picks: &[usize], aim: Aim) -> Target<S> {
        let size = picks.iter().sum::<usize>() as i64;
        match aim {
            Aim::Highest | Aim::Lowest => {
                Target { sums: Window::exactly(self.sum_of(picks)), ..self.target }
            }
            Aim::Fewest | Aim::Most => self.target.with_sizes(Some(Sizes::exactly(size))),
            Aim::Any | Aim::Gain => self.target.clone(),
        }
    }

    pub fn is_match(&self, picks: &[usize]) -> bool {
        self.target.holds(&self.sum_of(picks), picks.iter().sum())
    }

    pub fn prefix_sums(&self, meter: &mut Meter) -> Result<PrefixSums<'_, S>> {
        meter.charge(self.pass())?;
        PrefixSums::new(&self.groups)
    }

    /// Each element's group, lightest first.
    pub fn spelled_out(&self, meter: &mut Meter) -> Result<Vec<usize>> {
        meter.charge(self.len() as u64)?;
        let mut elements = memory::list(self.len())?;
        for (index, group) in self.groups.iter().enumerate() {
            elements.resize(elements.len() + group.count, index);
        }
        Ok(elements)
    }

    /// The groups' indices by their weights' magnitudes: the two signs, merged.
    pub fn by_magnitude(&self, meter: &mut Meter) -> Result<Vec<usize>> {
        meter.charge(self.pass())?;
        let weight = |index: usize| &self.groups[index].weight;
        let first_positive = self.groups.partition_point(|group| group.weight.is_negative());
        let mut negative = (0..first_positive).rev().peekable();
        let mut merged = memory::list(self.groups.len())?;
        for index in first_positive..self.groups.len() {
            while let Some(less) = negative.next_if(|&it| weight(it).negated() < *weight(index)) {
                merged.push(less);
            }
            merged.push(index);
        }
        merged.extend(negative);
        Ok(merged)
    }
}
