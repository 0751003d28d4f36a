//! A depth-first search that picks the heaviest element first, within the bounds that the lightest
//! and the heaviest of the others set. Its memory is linear. It is quick where matches are
//! plentiful, or are made of few elements.

use crate::sums::model::{Aim, Answer, Picks, Question, Sizes, Sum, Window};
use crate::{Error, Meter, Result, memory};
use num_bigint::BigUint;

/// The elements, lightest first.
struct Sorted<S> {
    weights: Vec<S>,
    groups: Vec<usize>,
    /// The sum of the `k` lightest, for each `k`.
    lightest: Vec<S>,
    negatives: usize,
    /// The work of visiting one node.
    node_cost: u64,
}

/// A subset on the way, whose next pick comes from the elements before `end`.
struct Node<S> {
    sum: S,
    end: usize,
}

impl<S: Sum> Sorted<S> {
    fn new(question: &Question<S>, meter: &mut Meter) -> Result<Self> {
        let groups = question.spelled_out(meter)?;
        let weights = groups.iter().map(|&group| question.groups[group].weight.clone());
        let weights = memory::collect(weights, 2 * question.cost(), meter)?;
        let mut lightest = memory::list(weights.len() + 1)?;
        lightest.push(S::zero());
        for (size, weight) in weights.iter().enumerate() {
            lightest.push(lightest[size].plus(weight));
        }
        let negatives = weights.partition_point(S::is_negative);
        let node_cost = 2 * question.cost() + u64::from((weights.len() + 1).ilog2()) / 2;
        Ok(Self { weights, groups, lightest, negatives, node_cost })
    }

    /// How many leading elements could be the next of `more` picks without passing `cap`.
    #[inline]
    fn light_enough(&self, end: usize, cap: &S, more: Sizes) -> usize {
        let others = Sizes { low: (more.low - 1).max(0), high: more.high - 1 };
        if others.is_empty() || others.low >= end as i64 {
            return 0;
        }
        let room = cap.minus(&self.lightest[others.nearest(self.negatives)]);
        self.weights[..end].partition_point(|weight| *weight <= room)
    }

    /// Whether `more` picks can reach `floor`, if the heaviest is the last element before `end`.
    #[inline]
    fn heavy_enough(&self, end: usize, floor: &S, more: Sizes) -> bool {
        let sizes = more.meet(&Sizes { low: 1, high: end as i64 });
        if sizes.is_empty() {
            return false;
        }
        let size = sizes.nearest(end.saturating_sub(self.negatives));
        self.lightest[end].minus(&self.lightest[end - size]) >= *floor
    }

    /// The matches with one more pick from the elements before `end`.
    fn singles(&self, end: usize, sums: &Window<S>) -> usize {
        let weights = &self.weights[..end];
        weights.partition_point(|it| *it <= sums.high)
            - weights.partition_point(|it| *it < sums.low)
    }

    /// The pairs before `end` that weigh `cap` at most, by two pointers that close in.
    fn pairs_within(&self, end: usize, cap: &S) -> u64 {
        let (mut light, mut heavy, mut pairs) = (0, end.saturating_sub(1), 0);
        // It has no branch to mispredict.
        while light < heavy {
            let fits = usize::from(self.weights[light].plus(&self.weights[heavy]) <= *cap);
            pairs += (fits * (heavy - light)) as u64;
            light += fits;
            heavy -= 1 - fits;
        }
        pairs
    }
}

/// A search for matches, which can be resumed when its allowance has run out.
pub struct BranchAndBound<S> {
    sorted: Sorted<S>,
    groups: usize,
    sizes: Sizes,
    wanted: Window<S>,
    /// Each node but the last has picked the element at its `end`.
    path: Vec<Node<S>>,
    /// A node that is yet to be looked at.
    reached: Option<Node<S>>,
    best: Answer,
}

impl<S: Sum> BranchAndBound<S> {
    pub fn new(question: &Question<S>, meter: &mut Meter) -> Result<Self> {
        let sorted = Sorted::new(question, meter)?;
        let sizes = question.target.sizes_of(sorted.weights.len());
        Ok(Self {
            reached: Some(Node { sum: S::zero(), end: sorted.weights.len() }),
            sorted,
            groups: question.groups.len(),
            sizes,
            wanted: question.target.sums.clone(),
            path: memory::list(sizes.high as usize + 1)?,
            best: None,
        })
    }

    /// Each match narrows the wanted sums to those that would beat it.
    pub fn find(&mut self, aim: Aim, meter: &mut Meter) -> Result<Answer> {
        while let Some((picks, sum)) = self.next_match(meter)? {
            self.wanted = aim.better(&self.wanted, &sum);
            self.best = Some(picks);
            if !self.wanted.is_empty() {
                meter.charge(self.groups as u64 / 8)?;
            }
        }
        Ok(self.best.take())
    }

    /// With its sum. Matches that differ only within groups count once.
    fn next_match(&mut self, meter: &mut Meter) -> Result<Option<(Picks, S)>> {
        while !self.wanted.is_empty() {
            meter.charge(self.sorted.node_cost)?;
            if let Some(found) = self.visit()? {
                return Ok(Some(found));
            }
            if !self.advance() {
                break;
            }
        }
        Ok(None)
    }

    /// Puts the node that was reached on the path, and says whether it matches.
    #[inline]
    fn visit(&mut self) -> Result<Option<(Picks, S)>> {
        let Some(mut node) = self.reached.take() else { return Ok(None) };
        let more = self.sizes.less(&(self.path.len() as i64));
        let mut found = None;
        if more.low <= 0 && self.wanted.holds(&node.sum) {
            let mut picks = memory::filled(0, self.groups)?;
            self.path.iter().for_each(|above| picks[self.sorted.groups[above.end]] += 1);
            found = Some((picks, node.sum.clone()));
        }
        node.end = self.sorted.light_enough(node.end, &self.wanted.high.minus(&node.sum), more);
        self.path.push(node);
        Ok(found)
    }

    /// Makes the last node's next pick, or else backs up. Says whether there was such a node.
    #[inline]
    fn advance(&mut self) -> bool {
        let (sorted, more) = (&self.sorted, self.sizes.less(&(self.path.len() as i64 - 1)));
        let Some(node) = self.path.last_mut() else { return false };
        if sorted.heavy_enough(node.end, &self.wanted.low.minus(&node.sum), more) {
            node.end -= 1;
            self.reached =
                Some(Node { sum: node.sum.plus(&sorted.weights[node.end]), end: node.end });
            return true;
        }
        self.path.pop();
        // An equal element in place of the last pick would lead to the same subsets.
        if let Some(above) = self.path.last_mut() {
            let group = sorted.groups[above.end];
            if above.end > 0 && sorted.groups[above.end - 1] == group {
                above.end = sorted.groups.partition_point(|&other| other < group);
            }
        }
        true
    }
}

/// Counts subsets, not multisets. The last two picks take one sweep.
pub fn count<S: Sum>(question: &Question<S>, meter: &mut Meter) -> Result<BigUint> {
    if question.is_multiset() {
        return Err(Error::Declined);
    }
    let sorted = Sorted::new(question, meter)?;
    let sizes = question.target.sizes_of(sorted.weights.len());
    let mut matches = 0u128;
    let mut path: Vec<Node<S>> = memory::list(sizes.high as usize + 1)?;
    let mut reached = Some(Node { sum: S::zero(), end: sorted.weights.len() });
    loop {
        meter.charge(sorted.node_cost)?;
        if let Some(mut node) = reached.take() {
            let more = sizes.less(&(path.len() as i64));
            let wanted = question.target.sums.less(&node.sum);
            matches += u128::from(more.low <= 0 && wanted.holds(&S::zero()));
            node.end = sorted.light_enough(node.end, &wanted.high, more);
            if more.high > 2 {
                path.push(node);
            } else {
                meter.charge(3 * node.end as u64 * question.cost() * u64::from(more.high == 2))?;
                matches += last_picks(&sorted, node.end, &wanted, more);
            }
        }
        let more = sizes.less(&(path.len() as i64 - 1));
        let Some(node) = path.last_mut() else { return Ok(matches.into()) };
        if sorted.heavy_enough(node.end, &question.target.sums.low.minus(&node.sum), more) {
            node.end -= 1;
            reached = Some(Node { sum: node.sum.plus(&sorted.weights[node.end]), end: node.end });
        } else {
            path.pop();
        }
    }
}

/// The matches with one or two more picks.
fn last_picks<S: Sum>(sorted: &Sorted<S>, end: usize, sums: &Window<S>, more: Sizes) -> u128 {
    let mut matches = 0;
    if more.holds(&1) {
        matches += sorted.singles(end, sums) as u64;
    }
    if more.holds(&2) {
        let too_light = sorted.pairs_within(end, &sums.low.minus(&S::one()));
        matches += sorted.pairs_within(end, &sums.high) - too_light;
    }
    matches.into()
}
