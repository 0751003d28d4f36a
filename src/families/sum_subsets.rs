//! The subsets whose weights add up to a wanted sum, in the orders of [`Subsets`](super::subsets).

use super::subsets::{Order, leftmost};
use crate::counting::least;
use crate::numbers::saturate;
use crate::sums::{self, Matches, Problem};
use crate::{Bounds, Cursor, Error, Family, MAX_BITS, Meter, Query, Result, Shape, Word, memory};
use num_bigint::{BigInt, BigUint};
use std::ops::{Range, RangeInclusive};

pub struct SumSubsets {
    /// `None` if the bounds alone rule out every subset.
    problem: Option<Problem>,
    order: Order,
}

impl SumSubsets {
    pub fn new(problem: Option<Problem>, order: Order) -> Self {
        Self { problem, order }
    }

    fn by_size(&self) -> bool {
        matches!(self.order, Order::Size | Order::LargestFirst)
    }

    /// A cursor before the first match of the first size, or of `size`.
    fn cursor(&self, problem: &Problem, size: Option<usize>, meter: &mut Meter) -> Result<Match> {
        let (low, high) = problem.sizes.clone().into_inner();
        let mut search = sums::matches(problem, self.order == Order::Binary, meter)?;
        let (size, last) = match self.order {
            Order::Size => (size.unwrap_or(low), high),
            Order::LargestFirst => (size.unwrap_or(high), low),
            Order::Binary | Order::Lex => return Ok(Match { search, size: 0, last: 0 }),
        };
        search.restart(size);
        Ok(Match { search, size, last })
    }

    /// In an order by size: how many items have one of the first `sizes` sizes.
    fn before(&self, problem: &Problem, sizes: usize, meter: &mut Meter) -> Result<BigUint> {
        let (low, high) = problem.sizes.clone().into_inner();
        let Some(more) = sizes.checked_sub(1) else { return Ok(BigUint::ZERO) };
        let sizes = if self.order == Order::Size { low..=low + more } else { high - more..=high };
        Partial::new(problem, sizes).count(0..problem.len(), meter)
    }

    /// Decides the elements in turn, with one count each. `passes` gets an element, or `None` for
    /// stopping, and how many items come first by taking it (or in binary order, by leaving it
    /// out). It says whether the item lies beyond those.
    fn decide(
        &self,
        mut partial: Partial,
        meter: &mut Meter,
        mut passes: impl FnMut(Option<usize>, BigUint) -> bool,
    ) -> Result<Vec<Word>> {
        let (n, mut picks) = (partial.problem.len(), Vec::new());
        if self.order == Order::Binary {
            for at in (0..n).rev() {
                if passes(Some(at), partial.count(0..at, meter)?) {
                    partial = partial.with(at);
                    memory::push(&mut picks, at as Word)?;
                }
            }
            picks.reverse();
            return Ok(picks);
        }
        let mut from = 0;
        while passes(None, partial.count(0..0, meter)?) {
            while from < n && passes(Some(from), partial.with(from).count(from + 1..n, meter)?) {
                from += 1;
            }
            if from == n {
                break;
            }
            partial = partial.with(from);
            memory::push(&mut picks, from as Word)?;
            from += 1;
        }
        Ok(picks)
    }
}

/// What is still wanted once some elements are taken.
struct Partial<'a> {
    problem: &'a Problem,
    sums: Bounds,
    sizes: Bounds,
}

impl<'a> Partial<'a> {
    fn new(problem: &'a Problem, sizes: RangeInclusive<usize>) -> Self {
        let sums = Bounds {
            low: Some(problem.wanted.low.clone()),
            high: Some(problem.wanted.high.clone()),
        };
        Self { problem, sums, sizes: Bounds::of(&sizes) }
    }

    fn with(&self, at: usize) -> Self {
        let less = |bounds: &Bounds, by: &BigInt| Bounds {
            low: bounds.low.as_ref().map(|low| low - by),
            high: bounds.high.as_ref().map(|high| high - by),
        };
        Self {
            sums: less(&self.sums, &self.problem.weights[at]),
            sizes: less(&self.sizes, &1.into()),
            ..*self
        }
    }

    /// The ways to finish with the elements at these positions.
    fn count(&self, positions: Range<usize>, meter: &mut Meter) -> Result<BigUint> {
        let rest = Problem::new(&self.problem.weights[positions], &self.sums, &self.sizes, meter)?;
        rest.map_or(Ok(BigUint::ZERO), |rest| sums::count(&rest, meter))
    }
}

impl Family for SumSubsets {
    fn shape(&self) -> Shape {
        Shape::Picks
    }

    fn is_tree(&self) -> bool {
        self.order != Order::Binary
    }

    fn repeats(&self) -> bool {
        true
    }

    fn first(&self, meter: &mut Meter) -> Result<Option<Box<dyn Cursor>>> {
        let Some(problem) = &self.problem else { return Ok(None) };
        let mut cursor = self.cursor(problem, None, meter)?;
        Ok(meter.patiently(|| cursor.advance())?.then(|| Box::new(cursor) as _))
    }

    fn count(&self, meter: &mut Meter) -> Result<BigUint> {
        // The sums on the way may be far longer than the count.
        let meter = &mut meter.capped(MAX_BITS);
        self.problem.as_ref().map_or(Ok(BigUint::ZERO), |problem| sums::count(problem, meter))
    }

    fn seek(
        &self,
        mut position: BigUint,
        _: &BigUint,
        meter: &mut Meter,
    ) -> Result<Box<dyn Cursor>> {
        let problem = self.problem.as_ref().expect("there is an item");
        let mut sizes = problem.sizes.clone();
        if self.by_size() {
            let (low, high) = sizes.into_inner();
            let through = |nth: &BigUint| {
                Ok(self.before(problem, saturate(nth) as usize + 1, meter)? > position)
            };
            let nth = saturate(&least(&(high - low).into(), through)?) as usize;
            position -= self.before(problem, nth, meter)?;
            let size = if self.order == Order::Size { low + nth } else { high - nth };
            sizes = size..=size;
        }
        let picks = self.decide(Partial::new(problem, sizes), meter, |_, items| {
            let beyond = position >= items;
            if beyond {
                position -= items;
            }
            beyond
        })?;
        let mut cursor = self.cursor(problem, Some(picks.len()), meter)?;
        cursor.search.resume(&picks);
        Ok(Box::new(cursor))
    }

    fn rank(&self, query: Query, meter: &mut Meter) -> Result<Option<BigUint>> {
        let Some((problem, picks)) = self.problem.as_ref().zip(leftmost(query)?) else {
            return Ok(None);
        };
        if query
            .labels
            .iter()
            .zip(&problem.weights)
            .any(|(&label, weight)| problem.weights[label as usize] != *weight)
        {
            return Err(Error::Duplicates);
        }
        let mut taken = Partial::new(problem, problem.sizes.clone());
        for &pick in &picks {
            meter.charge(problem.weights[pick as usize].bits() / 32 + 32)?;
            taken = taken.with(pick as usize);
        }
        if taken.count(0..0, meter)? == BigUint::ZERO {
            return Ok(None);
        }
        let (size, (low, high)) = (picks.len(), problem.sizes.clone().into_inner());
        let (mut rank, sizes) = match self.order {
            Order::Size => (self.before(problem, size - low, meter)?, size..=size),
            Order::LargestFirst => (self.before(problem, high - size, meter)?, size..=size),
            Order::Binary | Order::Lex => (BigUint::ZERO, low..=high),
        };
        let mut matched = 0;
        self.decide(Partial::new(problem, sizes), meter, |at, items| {
            let picked = at.is_some_and(|at| picks.binary_search(&(at as Word)).is_ok());
            matched += usize::from(picked);
            let beyond =
                if at.is_some() { picked == (self.order == Order::Binary) } else { matched < size };
            if beyond {
                rank += items;
            }
            beyond
        })?;
        Ok(Some(rank))
    }
}

/// In an order by size, it searches each size from `size` to `last` in turn.
struct Match {
    search: Box<dyn Matches>,
    size: usize,
    last: usize,
}

impl Cursor for Match {
    fn item(&self) -> &[Word] {
        self.search.picks()
    }

    fn tree(&self) -> usize {
        self.size
    }

    fn cut(&mut self, entries: usize) -> Result<()> {
        self.search.cut(entries);
        Ok(())
    }

    fn advance(&mut self) -> Result<bool> {
        while !self.search.advance()? {
            if self.size == self.last {
                return Ok(false);
            }
            self.size = if self.size < self.last { self.size + 1 } else { self.size - 1 };
            self.search.restart(self.size);
        }
        Ok(true)
    }
}
