//! Running totals over sorted weights, and what they alone say about a target.

use super::aim::Aim;
use super::group::Group;
use super::numbers::{Sum, common_factor};
use super::target::Target;
use super::window::{Sizes, Window};
use crate::{Meter, Result, memory};

pub struct PrefixSums<'a, S> {
    groups: &'a [Group<S>],
    /// The number and the sum of the elements before each group, and then of all.
    totals: Vec<(usize, S)>,
}

impl<'a, S: Sum> PrefixSums<'a, S> {
    pub fn new(groups: &'a [Group<S>]) -> Result<Self> {
        let mut totals = memory::list(groups.len() + 1)?;
        let (mut count, mut sum) = (0, S::zero());
        totals.push((count, sum.clone()));
        for group in groups {
            count += group.count;
            sum = sum + group.weight.times(group.count);
            totals.push((count, sum.clone()));
        }
        Ok(Self { groups, totals })
    }

    pub fn len(&self) -> usize {
        self.totals[self.groups.len()].0
    }

    pub fn total(&self) -> &S {
        &self.totals[self.groups.len()].1
    }

    /// The index of the group that has the element of this rank.
    fn group_at(&self, rank: usize) -> usize {
        self.totals.partition_point(|(before, _)| *before <= rank) - 1
    }

    /// The weight of the element of this rank, lightest first.
    pub fn weight_at(&self, rank: usize) -> &S {
        &self.groups[self.group_at(rank)].weight
    }

    /// The sum of the `size` lightest.
    pub fn lightest(&self, size: usize) -> S {
        let index = self.group_at(size);
        let (before, sum) = &self.totals[index];
        match self.groups.get(index) {
            Some(group) => sum.plus(&group.weight.times(size - before)),
            None => sum.clone(),
        }
    }

    pub fn heaviest(&self, size: usize) -> S {
        self.total().minus(&self.lightest(self.len() - size))
    }

    fn negatives(&self) -> usize {
        self.totals[self.groups.partition_point(|group| group.weight.is_negative())].0
    }

    /// The least and the greatest sum of the subsets with these sizes.
    pub fn spread(&self, sizes: Sizes) -> Window<S> {
        Window {
            low: self.lightest(sizes.nearest(self.negatives())),
            high: self.heaviest(sizes.nearest(self.len() - self.negatives())),
        }
    }

    /// The least and the greatest sum of all.
    pub fn possible(&self) -> Window<S> {
        self.spread(Sizes::up_to(self.len()))
    }

    /// No gap between neighbouring sums is wider than this, whatever sizes are allowed: adding,
    /// dropping and exchanging single elements leads from the least sum to the greatest.
    pub fn widest_gap(&self) -> S {
        let zero = S::zero();
        let least = self.groups.first().map_or(&zero, |group| (&group.weight).min(&zero));
        let greatest = self.groups.last().map_or(&zero, |group| (&group.weight).max(&zero));
        greatest.minus(least)
    }

    /// The sizes whose lightest subset weighs `cap` at most. Its sum falls, and then rises.
    fn sizes_within(&self, cap: &S) -> Sizes {
        let fits = |size: usize| self.lightest(size) <= *cap;
        let low = first_where(0, self.negatives() + 1, fits);
        let end = first_where(self.negatives(), self.len() + 1, |size| !fits(size));
        Sizes { low: low as i64, high: end as i64 - 1 }
    }

    /// The sizes whose lightest and heaviest subsets span a wanted sum.
    pub fn spanning(&self, sums: &Window<S>) -> Sizes {
        let left_out = self.sizes_within(&self.total().minus(&sums.low));
        self.sizes_within(&sums.high).meet(&left_out.taken_from(&(self.len() as i64)))
    }

    /// The sizes that a match could have, going by the extremes.
    pub fn sizes(&self, target: &Target<S>) -> Sizes {
        self.spanning(&target.sums).meet(&target.sizes_of(self.len()))
    }

    /// The target without the sums and the sizes that no subset has, or `None` if nothing is left.
    /// It has no sizes where those add nothing to the sums, unless just one was asked for.
    pub fn tightened(&self, target: &Target<S>) -> Option<Target<S>> {
        let sizes = self.sizes(target);
        if sizes.is_empty() || target.sums.is_empty() {
            return None;
        }
        let sized = target.fixed_size().is_some() || sizes != self.spanning(&target.sums);
        let sums = target.sums.meet(&self.spread(sizes));
        Some(Target { sums, sizes: sized.then_some(sizes) })
    }

    /// [`Self::tightened`], and for the highest or the lowest sum, within one gap of that end.
    pub fn aimed(&self, target: &Target<S>, aim: Aim) -> Option<Target<S>> {
        let mut target = self.tightened(target)?;
        if let Aim::Highest | Aim::Lowest = aim {
            let (ideal, gap) = (aim.ideal(&target.sums).low, self.widest_gap());
            let near = Window { low: ideal.minus(&gap), high: ideal.plus(&gap) };
            target.sums = target.sums.meet(&near);
        }
        Some(target)
    }

    /// [`Self::sizes`], less those that the weights' residues rule out. Prices that all end in 99,
    /// for one, allow only every hundredth size.
    pub fn admitted(&self, target: &Target<S>, meter: &mut Meter) -> Result<Vec<usize>> {
        let differences = self.groups.iter().map(|it| it.weight.minus(&self.groups[0].weight));
        let stride = common_factor(differences, meter)?;
        let Window { low, high } = &target.sums;
        let mut admitted = Vec::new();
        for size in self.sizes(target).iter().map(|size| size as usize) {
            meter.charge(high.cost())?;
            let next_sum = || self.groups[0].weight.times(size).minus(low).mod_floor(&stride);
            if stride <= S::one() || next_sum().plus(low) <= *high {
                memory::push(&mut admitted, size)?;
            }
        }
        Ok(admitted)
    }
}

/// The first of `start..end` that passes a monotone test, or else `end`.
pub fn first_where(mut start: usize, mut end: usize, test: impl Fn(usize) -> bool) -> usize {
    while start < end {
        let middle = start.midpoint(end);
        if test(middle) {
            end = middle;
        } else {
            start = middle + 1;
        }
    }
    start
}
