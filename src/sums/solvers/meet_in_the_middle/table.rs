//! The sorted table of the distinct totals that some steps make.

use super::notes::{Note, Ways};
use crate::sums::model::{Open, Region, Sizes, Step, Sum, Window};
use crate::sums::solvers::count_types::Count;
use crate::{Meter, Result, memory};

/// Entries of a merge between two charges.
const STRETCH: usize = 256;

/// Ascending totals, with their notes.
pub type Layer<S, N> = Vec<(S, N)>;

pub struct Table<S, N> {
    /// One layer for each of these.
    rises: Sizes,
    layers: Vec<Layer<S, N>>,
    /// The work of making one entry, and its words of memory.
    pub entry_cost: u64,
}

impl<S: Sum, N: Note<S>> Table<S, N> {
    pub fn new(entry_cost: u64) -> Self {
        Self { rises: Sizes::exactly(0), layers: vec![vec![(S::zero(), N::start())]], entry_cost }
    }

    pub fn len(&self) -> usize {
        self.layers.iter().map(Vec::len).sum()
    }

    pub fn rises(&self) -> Sizes {
        self.rises
    }

    pub fn layer(&self, rise: i64) -> &[(S, N)] {
        if self.rises.holds(&rise) { &self.layers[(rise - self.rises.low) as usize] } else { &[] }
    }

    fn layer_mut(&mut self, rise: i64) -> &mut Layer<S, N> {
        &mut self.layers[(rise - self.rises.low) as usize]
    }

    /// Has layers for just these rises from now on.
    fn relayer(&mut self, rises: Sizes) -> Result<()> {
        if rises == self.rises {
            return Ok(());
        }
        let mut layers = memory::filled(Vec::new(), rises.iter().count())?;
        for rise in rises.meet(&self.rises).iter() {
            layers[(rise - rises.low) as usize] = std::mem::take(self.layer_mut(rise));
        }
        self.rises = rises;
        self.layers = layers;
        Ok(())
    }

    /// Adds a step, with `notes[j]` for taking it j + 1 times, and keeps just the `useful` region.
    /// `spare` is a buffer that lasts from step to step.
    pub fn take(
        &mut self,
        (step, notes): (&Step<S>, &[N]),
        (useful, open): (&Region<S>, Open),
        spare: &mut Layer<S, N>,
        meter: &mut Meter,
    ) -> Result<()> {
        let farthest = step.rise * notes.len() as i64;
        let old = self.rises;
        let reached = Sizes { low: old.low + farthest.min(0), high: old.high + farthest.max(0) };
        let kept = reached.meet(&useful.rises);
        self.relayer(Sizes { low: old.low.min(kept.low), high: old.high.max(kept.high) })?;
        for nth in 0..=kept.width() {
            // Each layer is read before it is replaced.
            let rise = if step.rise > 0 { kept.high - nth } else { kept.low + nth };
            meter.charge(48 + 2 * notes.len() as u64)?;
            self.merge_into(spare, rise, (step, notes), &useful.totals, meter)?;
            N::thin(spare, open);
            std::mem::swap(self.layer_mut(rise), spare);
        }
        self.relayer(kept)
    }

    /// Makes `merged` the layer of this rise, as it is with the step.
    fn merge_into(
        &self,
        merged: &mut Layer<S, N>,
        rise: i64,
        (step, notes): (&Step<S>, &[N]),
        useful: &Window<S>,
        meter: &mut Meter,
    ) -> Result<()> {
        let unchanged = within(self.layer(rise), useful);
        let room = useful.high.to_usize().map_or(usize::MAX, |high| high.saturating_add(1));
        let mut partial = Vec::new();
        let mut is_started = false;
        for (times, note) in (1..).zip(notes) {
            let shift = step.length.times(times);
            let with = within(self.layer(rise - step.rise * times as i64), &useful.less(&shift));
            if with.is_empty() {
                continue;
            }
            if is_started {
                std::mem::swap(&mut partial, merged);
            }
            let without = if is_started { &partial[..] } else { unchanged };
            make_room(merged, room.min(without.len() + with.len()))?;
            Merge { without, with, shift: &shift, note }.run(merged, self.entry_cost, meter)?;
            is_started = true;
        }
        if !is_started {
            make_room(merged, unchanged.len())?;
            let merge =
                Merge { without: unchanged, with: &[], shift: &step.length, note: &N::start() };
            merge.run(merged, self.entry_cost, meter)?;
        }
        Ok(())
    }
}

impl<S: Sum, C: Count> Table<S, Ways<C>> {
    /// Drops what lies past the region's upper ends.
    pub fn crop(&mut self, region: &Region<S>) {
        self.rises.high = self.rises.high.min(region.rises.high).max(self.rises.low);
        self.layers.truncate(self.rises.iter().count());
        for layer in &mut self.layers {
            layer.truncate(layer.partition_point(|(total, _)| *total <= region.totals.high));
        }
    }

    /// Divides the table, as a polynomial, by 1 + z + ... + z**copies, where z is the step. That
    /// takes out one element, or all the members of a kind. The step has a length or a rise of 1.
    pub fn divide(&mut self, step: &Step<S>, copies: usize, meter: &mut Meter) -> Result<()> {
        let mut places = memory::filled(0, copies)?;
        for rise in self.rises.iter() {
            meter.charge(8 + copies as u64)?;
            places.fill(0);
            for index in 0..self.layer(rise).len() {
                let done = self.subtract_multiples((rise, index), step, &mut places);
                meter.charge((done as u64 + 1) * self.entry_cost)?;
                if done == 0 {
                    break;
                }
            }
            self.layer_mut(rise).retain(|(_, ways)| ways.0 != C::ZERO);
        }
        Ok(())
    }

    /// Takes an entry, which is final, from each of those that the step leads to from it, and says
    /// how many there were. `places` are where the entry before it found them.
    #[inline(always)]
    fn subtract_multiples(
        &mut self,
        (rise, index): (i64, usize),
        step: &Step<S>,
        places: &mut [usize],
    ) -> usize {
        let (mut total, Ways(ways)) = self.layer(rise)[index].clone();
        let mut later_rise = rise;
        for (done, place) in places.iter_mut().enumerate() {
            total = total.plus(&step.length);
            later_rise += step.rise;
            let later = self.layer(later_rise);
            while later.get(*place).is_some_and(|(other, _)| *other < total) {
                *place += 1;
            }
            match later.get(*place) {
                None => return done,
                Some((other, _)) if *other == total => {
                    self.layer_mut(later_rise)[*place].1.0 -= &ways;
                }
                Some(_) => {}
            }
        }
        places.len()
    }
}

fn within<'a, S: Sum, N>(layer: &'a [(S, N)], totals: &Window<S>) -> &'a [(S, N)] {
    let layer = &layer[layer.partition_point(|(total, _)| *total < totals.low)..];
    &layer[..layer.partition_point(|(total, _)| *total <= totals.high)]
}

/// Empties a buffer, with room for `length` entries and not far more.
fn make_room<T>(buffer: &mut Vec<T>, length: usize) -> Result<()> {
    buffer.clear();
    if buffer.capacity() < length || buffer.capacity() > 2 * length + 64 {
        // The old buffer goes first, so that the two are never held together.
        *buffer = Vec::new();
        *buffer = memory::list(length)?;
    }
    Ok(())
}

/// What is left of the entries `without` a step, and of those that take it.
struct Merge<'a, S, N> {
    without: &'a [(S, N)],
    with: &'a [(S, N)],
    shift: &'a S,
    note: &'a N,
}

impl<S: Sum, N: Note<S>> Merge<'_, S, N> {
    fn run(mut self, out: &mut Layer<S, N>, entry_cost: u64, meter: &mut Meter) -> Result<()> {
        while !(self.without.is_empty() && self.with.is_empty()) {
            let before = out.len();
            self.advance(out);
            meter.charge((out.len() - before) as u64 * (entry_cost + 1))?;
        }
        Ok(())
    }

    /// Appends up to [`STRETCH`] more entries.
    #[inline(always)]
    fn advance(&mut self, out: &mut Layer<S, N>) {
        let Self { without, with, shift, note } = *self;
        let stepped = |(total, own): &(S, N)| (total.plus(shift), own.then(note));
        let (mut i, mut j) = (0, 0);
        if without.is_empty() || with.is_empty() {
            (i, j) = (without.len().min(STRETCH), with.len().min(STRETCH));
            out.extend(without[..i].iter().cloned().chain(with[..j].iter().map(stepped)));
        }
        for _ in 0..STRETCH.min(without.len()).min(with.len()) {
            let (old, mut new) = (&without[i], stepped(&with[j]));
            if old.0 == new.0 {
                new.1.merge(&old.1);
                out.push(new);
                (i, j) = (i + 1, j + 1);
                continue;
            }
            // Which list leads is a coin toss, so it is an index and not a branch.
            let old_leads = usize::from(old.0 < new.0);
            out.push([&new, old][old_leads].clone());
            (i, j) = (i + old_leads, j + 1 - old_leads);
        }
        (self.without, self.with) = (&without[i..], &with[j..]);
    }
}
