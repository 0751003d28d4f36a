//! Compositions and partitions whose parts come from a range or a list, in the order of those
//! families.

mod table;
mod walk;

pub use super::parts::Choices;

use super::compositions::Compositions;
use super::partitions::Partitions;
use super::parts::{Menu, part_tree};
use crate::numbers::{self, Natural, Stack};
use crate::{
    AnyCursor, AnyTree, Bounds, Cursor, Family, Meter, Query, Result, Shape, Word, memory,
};
use num_bigint::BigUint;
use std::sync::{Arc, OnceLock};
use table::Table;
use walk::Search;

/// The ordered sums that make `total`. Zero is among the choices only with one count of parts.
pub fn compositions<T: Natural>(
    total: T,
    from: Choices,
    parts: &Bounds,
    meter: &mut Meter,
) -> Result<Box<dyn Family>> {
    Ok(match Menu::new(total.clone(), from, parts, false, meter)? {
        menu if menu.is_all_from_least() => {
            Box::new(Compositions::new(total.into(), menu.span.low.into(), parts))
        }
        menu => Box::new(ChosenParts::new(menu)),
    })
}

/// The sums that make `total`, largest part first. The choices are positive.
pub fn partitions<T: Natural>(
    total: T,
    from: Choices,
    parts: &Bounds,
    meter: &mut Meter,
) -> Result<Box<dyn Family>> {
    Ok(match Menu::new(total.clone(), from, parts, true, meter)? {
        menu if menu.is_all_from_least() && menu.span.low.is_one() => {
            Box::new(Partitions::new(total, parts))
        }
        menu => Box::new(ChosenParts::new(menu)),
    })
}

struct ChosenParts<T> {
    menu: Arc<Menu<T>>,
    width: usize,
    table: OnceLock<Table>,
}

impl<T: Natural> ChosenParts<T> {
    fn new(menu: Menu<T>) -> Self {
        Self {
            width: numbers::width(&menu.total.clone().into()),
            menu: Arc::new(menu),
            table: OnceLock::new(),
        }
    }

    /// Offers each next part with how many items go on with it, until `accept` takes one.
    fn decide(
        &self,
        meter: &mut Meter,
        mut accept: impl FnMut(u64, &T, &BigUint) -> bool,
    ) -> Result<Stack<T>> {
        let table = memory::cached(&self.table, || Table::new(&self.menu, true, meter))?;
        let mut parts = Stack::new(self.width);
        table.decide(meter, |units, items| {
            let part = T::from(units) * &self.menu.factors.unit;
            let accepted = accept(parts.len(), &part, items);
            if accepted { parts.push(&part).map(|()| true) } else { Ok(false) }
        })?;
        Ok(parts)
    }
}

impl<T: Natural> Family for ChosenParts<T> {
    fn shape(&self) -> Shape {
        Shape::Numbers { width: self.width }
    }

    fn may_outwalk_count(&self) -> bool {
        true
    }

    fn first(&self, meter: &mut Meter) -> Result<Option<AnyCursor>> {
        let mut search = Search::new(&self.menu, Stack::new(self.width), false);
        Ok((self.menu.may_have_items() && meter.patiently(|| search.advance())?)
            .then(|| Box::new(search) as _))
    }

    fn tree(&self, start: Option<&[Word]>, _: &mut Meter) -> Result<Option<AnyTree>> {
        part_tree(Arc::clone(&self.menu), self.width, start)
    }

    fn count(&self, meter: &mut Meter) -> Result<BigUint> {
        if !self.menu.may_have_items() {
            return Ok(BigUint::ZERO);
        }
        Table::new(&self.menu, false, meter).map(|table| table.total())
    }

    fn seek(&self, mut position: BigUint, _: &BigUint, meter: &mut Meter) -> Result<AnyCursor> {
        let parts = self.decide(meter, |_, _, items| numbers::lies_in(&mut position, items))?;
        Ok(Box::new(Search::new(&self.menu, parts, true)))
    }

    fn rank(&self, query: Query, meter: &mut Meter) -> Result<Option<BigUint>> {
        let parts = query.item.chunks_exact(self.width).map(BigUint::read);
        let fits = (self.menu.counts.0..=self.menu.counts.1).contains(&(parts.len() as u64))
            && parts.clone().sum::<BigUint>() == self.menu.total.clone().into()
            && (!self.menu.descending || parts.clone().rev().is_sorted())
            && parts.clone().all(|part| self.menu.offers(&T::narrow(part)));
        if !fits {
            return Ok(None);
        }
        let mut rank = BigUint::ZERO;
        self.decide(meter, |done, part, items| {
            let found = T::read(&query.item[done as usize * self.width..][..self.width]) == *part;
            if !found {
                rank += items;
            }
            found
        })?;
        Ok(Some(rank))
    }
}
