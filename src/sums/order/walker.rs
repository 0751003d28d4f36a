//! A walk to its first match, as one of the ways that take turns.

use super::elements::Elements;
use super::walk::{Search, WalkOrder};
use crate::sums::model::{Aim, Answer, Sum, Target};
use crate::turns::Way;
use crate::{Error, Meter, Result, memory};
use std::sync::Arc;

/// In easy questions' worth of work. The walk sits out shorter turns, in which the solvers end most
/// questions for less than it takes to set up.
const SHORTEST_TURN: u64 = 32;

/// It is set up on its first turn, and goes on where it was on each later one. For the highest sum
/// or the lowest it seeks only the ideal one, and declines if no subset has that.
pub struct Walker<'a, S> {
    pub elements: &'a Arc<Elements<S>>,
    pub aim: Aim,
    pub order: WalkOrder,
    target: Target<S>,
    /// The size of the best matches, once that is known.
    size: Option<usize>,
    search: Option<Search<S>>,
    /// Whether it stands on the first match. A turn may end before its caller has used that.
    is_found: bool,
}

impl<'a, S: Sum> Walker<'a, S> {
    pub fn new(elements: &'a Arc<Elements<S>>, aim: Aim, order: WalkOrder) -> Self {
        let target = elements.question.target.clone();
        let is_any_best = target.fixed_size().is_some() && matches!(aim, Aim::Fewest | Aim::Most);
        let aim = if is_any_best { Aim::Any } else { aim };
        Self { elements, aim, order, target, size: None, search: None, is_found: false }
    }

    /// From now on it passes over the matches that are worse than those with this target.
    pub fn narrow(&mut self, best: &Target<S>) {
        let is_on_course = self.search.as_ref().is_some_and(|search| search.seeks(&best.sums));
        match self.aim {
            Aim::Fewest | Aim::Most => self.size = best.fixed_size(),
            Aim::Highest | Aim::Lowest => {
                self.target = best.clone();
                self.search.take_if(|_| !is_on_course);
            }
            Aim::Any | Aim::Gain => {}
        }
    }

    pub fn as_way(&mut self) -> Way<'_, Answer> {
        Box::new(|meter| {
            meter.foresee(SHORTEST_TURN * self.elements.question.first_allowance())?;
            self.positions(meter)?.map(|positions| self.elements.picks(&positions)).transpose()
        })
    }

    /// Those of the first match, if there is one.
    pub fn positions(&mut self, meter: &mut Meter) -> Result<Option<Vec<usize>>> {
        let is_found = self.go_on(meter)?;
        let Some(search) = self.search.as_ref().filter(|_| is_found) else { return Ok(None) };
        let mut positions = memory::list(search.picks().len())?;
        positions.extend(search.picks().iter().map(|&pick| pick as usize));
        Ok(Some(positions))
    }

    /// Moves to the first match, and says whether there is one.
    pub fn go_on(&mut self, meter: &mut Meter) -> Result<bool> {
        if self.is_found {
            return Ok(true);
        }
        let prefixes = self.elements.question.prefix_sums(meter)?;
        let Some(target) = prefixes.tightened(&self.target) else { return Ok(false) };
        let ideal = Target { sums: self.aim.ideal(&target.sums), ..target };
        if self.search.is_none() {
            self.search = Search::new(self.elements, &ideal, self.order, meter)?;
        }
        if let Some(search) = &mut self.search {
            if let Some(size) = self.size {
                search.skip_to_size(size);
            }
            self.is_found = search.run_alone(meter)?;
        }
        if self.is_found || ideal.sums == target.sums {
            Ok(self.is_found)
        } else {
            Err(Error::Declined)
        }
    }

    /// The walk over all the matches, with the tables that it has built. Its aim is not a sum.
    pub fn into_search(self, meter: &mut Meter) -> Result<Option<Search<S>>> {
        match self.search {
            Some(search) => Ok(Some(search)),
            None => Search::new(self.elements, &self.elements.question.target, self.order, meter),
        }
    }
}
