//! Cuts of a list into consecutive runs: the compositions of its length.

use super::chosen_parts::{Choices, compositions};
use super::compositions::Compositions;
use crate::{AnyCursor, AnyTree, Bounds, Family, Meter, Query, Result, Shape, Word, memory};
use num_bigint::BigUint;

pub struct Splits(Box<dyn Family>);

impl Splits {
    pub fn new(n: usize, parts: &Bounds, lengths: Bounds, meter: &mut Meter) -> Result<Self> {
        if n > 0 && lengths.low.is_none() && lengths.high.is_none() {
            // With no lengths to choose from, it needs no menu.
            return Ok(Self(Box::new(Compositions::new(n.into(), BigUint::ONE, parts))));
        }
        compositions(n as u64, Choices::Range(lengths.at_least(1)), parts, meter).map(Self)
    }
}

impl Family for Splits {
    fn shape(&self) -> Shape {
        Shape::Runs
    }

    fn may_outwalk_count(&self) -> bool {
        self.0.may_outwalk_count()
    }

    fn first(&self, meter: &mut Meter) -> Result<Option<AnyCursor>> {
        self.0.first(meter)
    }

    fn tree(&self, start: Option<&[Word]>, meter: &mut Meter) -> Result<Option<AnyTree>> {
        self.0.tree(start, meter)
    }

    fn count(&self, meter: &mut Meter) -> Result<BigUint> {
        self.0.count(meter)
    }

    fn seek(&self, position: BigUint, count: &BigUint, meter: &mut Meter) -> Result<AnyCursor> {
        self.0.seek(position, count, meter)
    }

    fn rank(&self, query: Query, meter: &mut Meter) -> Result<Option<BigUint>> {
        if !query.groups().flatten().eq(query.labels) {
            return Ok(None);
        }
        let mut lengths = memory::list(query.groups().count())?;
        lengths.extend(query.groups().map(|run| run.len() as Word));
        self.0.rank(Query { item: &lengths, labels: &[] }, meter)
    }
}
