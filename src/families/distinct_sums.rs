//! The selections without repeats whose weights add up to a wanted sum, in the order of
//! [`DistinctCombinations`](super::distinct_combinations).
//!
//! With the elements sorted by kind, they are the [subsets](super::sum_subsets) that take the
//! leading members of each kind.

use super::kinds::Kinds;
use super::relabelled_tree::{RelabelledTree, slots_of};
use super::subsets::Order;
use crate::numbers::saturate;
use crate::sums::Request;
use crate::{
    AnyCursor, AnyTree, Cursor, Family, Meter, Query, Result, Shape, UNKNOWN, Word, memory,
};
use num_bigint::{BigInt, BigUint};
use num_traits::Signed;
use std::sync::Arc;

pub struct DistinctSums {
    /// Over the slots, which are the usable elements sorted by kind.
    subsets: Box<dyn Family>,
    /// Each slot's position in the receiver.
    positions: Arc<Vec<Word>>,
    /// Each slot's label: the first slot of its kind.
    labels: Vec<Word>,
    /// For each position that has a slot, that slot's label.
    slots: Vec<Word>,
}

impl DistinctSums {
    /// Equal elements have equal weights.
    pub fn new(labels: &[Word], request: Request, meter: &mut Meter) -> Result<Self> {
        let kinds = Kinds::new(labels, meter)?;
        let room = room(&request, meter)?;
        let (mut positions, mut slot_labels) =
            (memory::list(labels.len())?, memory::list(labels.len())?);
        let mut slots = memory::row(UNKNOWN, labels.len(), meter)?;
        for kind in 0..kinds.len() {
            let members = &kinds.members[kinds.range(kind)];
            let weight = &request.weights[members[0] as usize];
            meter.admit(weight.bits() + 64 * members.len() as u64)?;
            let fitting = room
                .as_ref()
                .filter(|_| weight.is_positive())
                .map(|room| room / weight.magnitude());
            let usable =
                fitting.map_or(u64::MAX, |it| saturate(&it)).min(members.len() as u64) as usize;
            for &member in &members[..usable] {
                slots[member as usize] = positions.len() as Word;
            }
            slot_labels.resize(positions.len() + usable, positions.len() as Word);
            positions.extend_from_slice(&members[..usable]);
        }
        let weights = positions.iter().map(|&position| request.weights[position as usize].clone());
        let request = Request { weights: memory::collect(weights, 8, meter)?, ..request };
        let subsets = request.with_elements(&[], Some(&slot_labels), Order::Size, meter)?;
        Ok(Self { subsets, positions: Arc::new(positions), labels: slot_labels, slots })
    }

    fn cursor(&self, slots: AnyCursor) -> Result<AnyCursor> {
        let mut selection =
            Selection { slots, positions: Arc::clone(&self.positions), picks: Vec::new() };
        selection.translate()?;
        Ok(Box::new(selection))
    }
}

/// What the positive weights of a match add up to at most, if there is a limit.
fn room(request: &Request, meter: &mut Meter) -> Result<Option<BigUint>> {
    let Some(mut room) = request.sums.high.clone() else { return Ok(None) };
    for weight in request.weights.iter().filter(|weight| weight.is_negative()) {
        meter.admit(room.bits())?;
        room -= weight;
    }
    Ok(room.max(BigInt::ZERO).to_biguint())
}

impl Family for DistinctSums {
    fn shape(&self) -> Shape {
        Shape::Picks
    }

    fn may_outwalk_count(&self) -> bool {
        true
    }

    fn first(&self, meter: &mut Meter) -> Result<Option<AnyCursor>> {
        self.subsets.first(meter)?.map(|slots| self.cursor(slots)).transpose()
    }

    fn tree(&self, start: Option<&[Word]>, meter: &mut Meter) -> Result<Option<AnyTree>> {
        let positions = Arc::clone(&self.positions);
        let position_of = move |slot| positions[slot as usize];
        let start = start.map(|item| slots_of(item, 0, &position_of)).transpose()?;
        let slots = self.subsets.tree(start.as_deref(), meter)?;
        Ok(slots.map(|slots| Box::new(RelabelledTree::new(slots, position_of)) as _))
    }

    fn is_empty(&self, meter: &mut Meter) -> Result<bool> {
        self.subsets.is_empty(meter)
    }

    fn count(&self, meter: &mut Meter) -> Result<BigUint> {
        self.subsets.count(meter)
    }

    fn seek(&self, position: BigUint, count: &BigUint, meter: &mut Meter) -> Result<AnyCursor> {
        self.cursor(self.subsets.seek(position, count, meter)?)
    }

    fn rank(&self, query: Query, meter: &mut Meter) -> Result<Option<BigUint>> {
        let slot = |&label: &Word| self.slots.get(label as usize).copied().unwrap_or(UNKNOWN);
        let item = memory::collect(query.item.iter().map(slot), 1, meter)?;
        self.subsets.rank(Query { item: &item, labels: &self.labels }, meter)
    }
}

struct Selection {
    slots: AnyCursor,
    positions: Arc<Vec<Word>>,
    picks: Vec<Word>,
}

impl Selection {
    fn translate(&mut self) -> Result<()> {
        self.picks.clear();
        memory::grow(&mut self.picks, self.slots.item().len())?;
        self.picks.extend(self.slots.item().iter().map(|&slot| self.positions[slot as usize]));
        Ok(())
    }
}

impl Cursor for Selection {
    fn item(&self) -> &[Word] {
        &self.picks
    }

    fn advance(&mut self) -> Result<bool> {
        let moved = self.slots.advance()?;
        self.translate().map(|()| moved)
    }
}
