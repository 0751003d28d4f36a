//! The least and the greatest sum of so many of the weights from some position on.

use crate::sums::model::{Sum, Window};
use crate::{Meter, Result, memory};

/// A Fenwick tree over the weights in ascending order, holding those from `from` on. A search moves
/// `from` a step at a time, so each question costs log n, and the memory is linear.
pub struct Extremes<S> {
    /// How many weights each node holds, and their sum.
    nodes: Vec<(usize, S)>,
    /// Each position's node.
    ranks: Vec<usize>,
    from: usize,
    negatives: usize,
    total: S,
}

impl<S: Sum> Extremes<S> {
    /// From the positions, lightest first.
    pub fn new(order: &[usize], meter: &mut Meter) -> Result<Self> {
        let n = order.len();
        let mut ranks = memory::row(0, n, meter)?;
        order.iter().zip(1..).for_each(|(&position, rank)| ranks[position] = rank);
        Ok(Self {
            nodes: memory::row((0, S::zero()), n + 1, meter)?,
            ranks,
            from: n,
            negatives: 0,
            total: S::zero(),
        })
    }

    /// The extreme sums of `fewest..=most` weights, and how many positions it moved for them.
    #[inline]
    pub fn of(
        &mut self,
        weights: &[S],
        from: usize,
        (fewest, most): (usize, usize),
    ) -> (Window<S>, usize) {
        let moves = self.from.abs_diff(from);
        while self.from > from {
            self.from -= 1;
            self.change(self.from, 1, &weights[self.from], weights[self.from].clone());
        }
        while self.from < from {
            self.change(self.from, -1, &weights[self.from], weights[self.from].negated());
            self.from += 1;
        }
        let left = weights.len() - from;
        let low = self.lightest(self.negatives.clamp(fewest, most));
        let high =
            self.total.minus(&self.lightest(self.negatives.clamp(left - most, left - fewest)));
        (Window { low, high }, moves)
    }

    /// The sum of the weights that were last asked about.
    pub fn total(&self) -> &S {
        &self.total
    }

    #[inline]
    fn change(&mut self, position: usize, by: isize, weight: &S, difference: S) {
        self.negatives = self.negatives.wrapping_add_signed(by * isize::from(*weight < S::zero()));
        self.total = self.total.plus(&difference);
        let mut node = self.ranks[position];
        while let Some((count, sum)) = self.nodes.get_mut(node) {
            (*count, *sum) = (count.wrapping_add_signed(by), sum.plus(&difference));
            node += node & node.wrapping_neg();
        }
    }

    #[inline]
    fn lightest(&self, mut wanted: usize) -> S {
        let (mut node, mut total) = (0, S::zero());
        let mut step = self.nodes.len().next_power_of_two() / 2;
        while wanted > 0 {
            if let Some((count, sum)) =
                self.nodes.get(node + step).filter(|(count, _)| *count <= wanted)
            {
                (node, wanted, total) = (node + step, wanted - count, total.plus(sum));
            }
            step /= 2;
        }
        total
    }
}
