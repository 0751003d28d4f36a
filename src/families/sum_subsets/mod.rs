//! The subsets whose weights add up to a wanted sum, in the orders of [`Subsets`](super::subsets).

mod tree;

use super::subsets::{Order, leftmost};
use crate::numbers::lies_in;
use crate::sums::{
    self, BySize, Census, Elements, Request, Search, Sizes, Sum, Target, WalkOrder, WithElements,
};
use crate::{
    AnyCursor, AnyTree, Cursor, Error, Family, MAX_BITS, Meter, Query, Refusal, Result, Shape,
    Word, memory,
};
use num_bigint::BigUint;
use std::ops::Range;
use std::sync::Arc;
use tree::MatchTree;

pub fn sum_subsets(request: Request, order: Order, meter: &mut Meter) -> Result<Box<dyn Family>> {
    request.with_elements(&[], None, order, meter)
}

impl WithElements for Order {
    type Output = Box<dyn Family>;

    fn run<S: Sum>(
        self,
        elements: Elements<S>,
        refusal: Refusal,
        _: &mut Meter,
    ) -> Result<Self::Output> {
        Ok(Box::new(SumSubsets { elements: Arc::new(elements), order: self, refusal }))
    }
}

struct SumSubsets<S> {
    elements: Arc<Elements<S>>,
    order: Order,
    refusal: Refusal,
}

/// What some items have in common, after what is decided already.
enum Choice {
    Size(usize),
    /// They have no more elements.
    Stop,
    /// They have so many of the elements at these positions, which are of one kind.
    Take(Range<usize>, usize),
}

/// Is offered each choice in order, with its number of items, and says whether to make it.
type Chooser<'a> = dyn FnMut(Choice, BigUint) -> bool + 'a;

impl<S: Sum> SumSubsets<S> {
    fn by_size(&self) -> BySize {
        match self.order {
            Order::Size => BySize::Ascending,
            Order::LargestFirst => BySize::Descending,
            Order::Binary | Order::Lex => BySize::No,
        }
    }

    fn walk_order(&self) -> WalkOrder {
        WalkOrder { binary: self.order == Order::Binary, by_size: self.by_size() }
    }

    /// A search that stands on the match with these positions.
    fn search_at(&self, picks: &[Word], meter: &mut Meter) -> Result<Search<S>> {
        let target = &self.elements.question.target;
        let search = Search::new(&self.elements, target, self.walk_order(), meter)?;
        let mut search = search.expect("there is a match");
        search.resume(picks);
        Ok(search)
    }

    /// Runs a jump with a census of the matches, of which there is one at least.
    fn jump<T>(
        &self,
        meter: &mut Meter,
        jump: impl Fn(&mut dyn Census<S>, Target<S>, &mut Meter) -> Result<T>,
    ) -> Result<T> {
        let (question, prefixes) =
            (&self.elements.question, self.elements.question.prefix_sums(meter)?);
        let mut target = prefixes.tightened(&question.target).expect("there is a match");
        if self.by_size() != BySize::No {
            target.sizes = Some(prefixes.sizes(&target));
        }
        let question = question.asking(target, meter)?;
        <dyn Census<S>>::serve(&question, meter, |census, meter| {
            jump(census, question.target.clone(), meter)
        })
        .map_err(|error| self.refusal.explain(error))
    }

    /// The positions of the item that the chooser leads to.
    fn decide(
        &self,
        census: &mut dyn Census<S>,
        mut target: Target<S>,
        chooses: &mut Chooser,
        meter: &mut Meter,
    ) -> Result<Vec<Word>> {
        if self.order == Order::Binary {
            return self.decide_from_top(census, target, chooses, meter);
        }
        let mut sizes =
            target.sizes_of(self.elements.len()).iter().filter(|_| self.order != Order::Lex);
        while let Some(size) =
            if self.order == Order::Size { sizes.next() } else { sizes.next_back() }
        {
            target.sizes = Some(Sizes::exactly(size));
            if chooses(Choice::Size(size as usize), census.count(&target, meter)?) {
                break;
            }
        }
        let (mut picks, mut kind) = (Vec::new(), 0..0);
        while !(target.is_met() && chooses(Choice::Stop, BigUint::ONE)) {
            let taken = loop {
                kind = kind.end..self.elements.after_kind(kind.end);
                let taken = self.decide_kind(kind.clone(), (census, &target), chooses, meter)?;
                if taken > 0 {
                    break taken;
                }
            };
            target = target.less(&self.elements.weights[kind.start], taken);
            memory::grow(&mut picks, taken)?;
            picks.extend((kind.start as Word..).take(taken));
        }
        Ok(picks)
    }

    /// How many elements of one kind the item has. More come before fewer.
    fn decide_kind(
        &self,
        kind: Range<usize>,
        (census, target): (&mut dyn Census<S>, &Target<S>),
        chooses: &mut Chooser,
        meter: &mut Meter,
    ) -> Result<usize> {
        census.remove(self.elements.group_of(kind.start), kind.len(), target, meter)?;
        for taken in (1..=target.sizes_of(kind.len()).high.max(0) as usize).rev() {
            let items =
                census.count(&target.less(&self.elements.weights[kind.start], taken), meter)?;
            if chooses(Choice::Take(kind.clone(), taken), items) {
                return Ok(taken);
            }
        }
        Ok(0)
    }

    /// In binary order, leaving out the last element comes before taking it.
    fn decide_from_top(
        &self,
        census: &mut dyn Census<S>,
        mut target: Target<S>,
        chooses: &mut Chooser,
        meter: &mut Meter,
    ) -> Result<Vec<Word>> {
        let mut picks = Vec::new();
        for position in (0..self.elements.len()).rev() {
            census.remove(self.elements.group_of(position), 1, &target, meter)?;
            if !chooses(Choice::Take(position..position + 1, 0), census.count(&target, meter)?) {
                target = target.less(&self.elements.weights[position], 1);
                memory::push(&mut picks, position as Word)?;
            }
        }
        picks.reverse();
        Ok(picks)
    }
}

impl<S: Sum> Family for SumSubsets<S> {
    fn shape(&self) -> Shape {
        Shape::Picks
    }

    fn is_tree(&self) -> bool {
        self.order != Order::Binary
    }

    fn repeats(&self) -> bool {
        true
    }

    fn may_outwalk_count(&self) -> bool {
        true
    }

    fn first(&self, meter: &mut Meter) -> Result<Option<AnyCursor>> {
        let search = sums::start_walk(&self.elements, self.walk_order(), meter)?;
        Ok(search.map(|search| Box::new(search) as _))
    }

    fn tree(&self, start: Option<&[Word]>, meter: &mut Meter) -> Result<Option<AnyTree>> {
        let search = match start {
            _ if !self.is_tree() => None,
            Some(picks) => Some(self.search_at(picks, meter)?),
            None => sums::start_walk(&self.elements, self.walk_order(), meter)?,
        };
        Ok(search.map(|search| Box::new(MatchTree::new(search)) as _))
    }

    fn is_empty(&self, meter: &mut Meter) -> Result<bool> {
        Ok(!sums::has_match(&self.elements, self.walk_order(), meter)?)
    }

    fn count(&self, meter: &mut Meter) -> Result<BigUint> {
        // The numbers on the way may be far longer than the count.
        let count = meter.capped(MAX_BITS, |meter| sums::count(&self.elements.question, meter));
        count.map_err(|error| self.refusal.explain(error))
    }

    fn seek(&self, position: BigUint, _: &BigUint, meter: &mut Meter) -> Result<AnyCursor> {
        let picks = self.jump(meter, |census, target, meter| {
            let mut left = position.clone();
            self.decide(census, target, &mut |_, items| lies_in(&mut left, &items), meter)
        })?;
        Ok(Box::new(self.search_at(&picks, meter)?))
    }

    fn rank(&self, query: Query, meter: &mut Meter) -> Result<Option<BigUint>> {
        let Some(picks) = leftmost(query)? else { return Ok(None) };
        let Elements { weights, question, .. } = &*self.elements;
        if question.prefix_sums(meter)?.tightened(&question.target).is_none() {
            return Ok(None);
        }
        if query
            .labels
            .iter()
            .zip(weights)
            .any(|(&label, weight)| weights[label as usize] != *weight)
        {
            return Err(Error::Duplicates);
        }
        meter.charge(picks.len() as u64 * question.cost())?;
        let sum = picks.iter().fold(S::zero(), |sum, &pick| sum.plus(&weights[pick as usize]));
        if !question.target.holds(&sum, picks.len()) {
            return Ok(None);
        }
        let picks_before = |position: usize| picks.partition_point(|&pick| pick < position as Word);
        self.jump(meter, |census, target, meter| {
            let (mut rank, mut matched) = (BigUint::ZERO, 0);
            let mut has_it = |choice, items: BigUint| {
                let is_made = match choice {
                    Choice::Size(size) => size == picks.len(),
                    Choice::Stop => matched == picks.len(),
                    Choice::Take(kind, taken) => {
                        matched = picks_before(kind.end);
                        matched - picks_before(kind.start) == taken
                    }
                };
                if !is_made {
                    rank += items;
                }
                is_made
            };
            self.decide(census, target, &mut has_it, meter)?;
            Ok(Some(rank))
        })
    }
}

impl<S: Sum> Cursor for Search<S> {
    fn item(&self) -> &[Word] {
        self.picks()
    }

    fn advance(&mut self) -> Result<bool> {
        Search::advance(self)
    }
}
