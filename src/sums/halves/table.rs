//! The sorted table of one half's distinct sums.

use super::deal::Half;
use crate::sums::problem::Problem;
use crate::sums::words::{Sum, Window};
use crate::{Error, MAX_ENTRIES, Meter, Result, memory};

/// How a table grows says little until it is this long, and getting here is quick.
const TELLING_LENGTH: usize = 1 << 20;

/// Steps of a merge between two charges.
const STRETCH: usize = 256;

/// What a table notes about the subsets that make each sum.
pub struct Notes<N, Include, Merge, Thin> {
    /// Of the empty subset.
    pub start: N,
    /// A note with the half's nth weight taken.
    pub include: Include,
    /// Joins an old note and a new one of the same sum.
    pub merge: Merge,
    /// Drops the entries of a layer that can't be the answer.
    pub thin: Thin,
    /// The length of the longest number in an entry, but for a mask or a count.
    pub bits: u64,
}

/// Layers of ascending sums with their notes: one for each size, or one for all.
pub struct Table<S, N> {
    pub layers: Vec<Vec<(S, N)>>,
    pub entry_cost: u64,
}

/// The work of making one entry. Past two words, its numbers are on the heap.
pub fn entry_cost(bits: u64, weights: usize) -> u64 {
    let cost = |bits: u64| if bits < 125 { bits / 64 + 1 } else { bits / 64 + 16 };
    cost(bits) + cost(weights as u64)
}

impl<S: Sum, N: Clone> Table<S, N> {
    /// Adds one weight at a time, by merging each layer with a shifted copy of the one below, or of
    /// itself. Sums and sizes that cannot end up wanted are dropped on the way.
    pub fn new(
        problem: &Problem,
        half: &Half,
        notes: &Notes<N, impl Fn(&N, usize) -> N, impl Fn(&N, N) -> N, impl Fn(&mut Vec<(S, N)>)>,
        meter: &mut Meter,
    ) -> Result<Self> {
        let (wanted, possible) = (problem.wanted.narrow::<S>(), problem.possible.narrow::<S>());
        let mut useful = Window {
            low: wanted.low.minus(&possible.high),
            high: wanted.high.minus(&possible.low),
        };
        let entry_cost = entry_cost(notes.bits, half.positions.len());
        let (mut layers, mut spare) = (vec![vec![(S::zero(), notes.start.clone())]], Vec::new());
        let rise = usize::from(problem.sized);
        for (nth, &position) in half.positions.iter().enumerate() {
            let weight = S::narrow(&problem.weights[position]);
            let edge = if weight < S::zero() { &mut useful.high } else { &mut useful.low };
            *edge = edge.plus(&weight);
            if problem.sized && layers.len() <= *problem.sizes.end() {
                memory::push(&mut layers, Vec::new())?;
            }
            let fewest = rise * problem.sizes.start().saturating_sub(problem.len() - nth - 1);
            let (before, mut offered, mut after) =
                (layers.iter().map(Vec::len).sum::<usize>(), 0, 0);
            for size in (fewest..layers.len()).rev() {
                let below = size.checked_sub(rise).map_or(&[][..], |below| &layers[below]);
                let without = within(&layers[size], &useful.low, &useful.high);
                let with = within(below, &useful.low.minus(&weight), &useful.high.minus(&weight));
                offered += without.len() + with.len();
                let length = (without.len() + with.len())
                    .min(half.room as usize)
                    .min(MAX_ENTRIES as usize + STRETCH);
                spare.clear();
                if spare.capacity() < length {
                    // The old buffer goes first, so that the two are never held together.
                    drop(spare);
                    spare = memory::list(length)?;
                }
                let include = |note: &N| (notes.include)(note, nth);
                let mut merge = Merge { without, with, weight: &weight };
                while !merge.is_done() {
                    meter.charge(STRETCH.min(merge.left()) as u64 * entry_cost)?;
                    merge.advance(&mut spare, include, &notes.merge);
                    if (after + spare.len()) as u64 > MAX_ENTRIES {
                        return Err(refusal(problem));
                    }
                }
                meter.charge(entry_cost)?;
                (notes.thin)(&mut spare);
                after += spare.len();
                std::mem::swap(&mut layers[size], &mut spare);
            }
            layers[..fewest].iter_mut().for_each(|layer| *layer = Vec::new());
            meter.foresee(
                after as u64
                    * entry_cost
                        .saturating_mul((half.positions.len() - nth - 1) as u64)
                        .min(1 << 32),
            )?;
            // A table is refused early if both its growth and its bound point past the limit. This
            // way a hopeless query ends within moments.
            let growth =
                (after as f64 / before as f64).powf((half.positions.len() - nth - 1) as f64);
            if offered >= TELLING_LENGTH
                && (after as f64 * growth).min(half.most_entries) > MAX_ENTRIES as f64 + 1.0
            {
                return Err(refusal(problem));
            }
        }
        Ok(Self { layers, entry_cost })
    }
}

fn refusal(problem: &Problem) -> Error {
    Error::TooManySums { weights: problem.len(), span_bits: problem.sum_bits() }
}

fn within<'a, S: Sum, N>(layer: &'a [(S, N)], low: &S, high: &S) -> &'a [(S, N)] {
    let layer = &layer[layer.partition_point(|(sum, _)| sum < low)..];
    &layer[..layer.partition_point(|(sum, _)| sum <= high)]
}

/// What is left of the entries `without` a weight, and of those to be shifted by it.
struct Merge<'a, S, N> {
    without: &'a [(S, N)],
    with: &'a [(S, N)],
    weight: &'a S,
}

impl<S: Sum, N: Clone> Merge<'_, S, N> {
    fn left(&self) -> usize {
        self.without.len() + self.with.len()
    }

    fn is_done(&self) -> bool {
        self.left() == 0
    }

    /// Appends up to [`STRETCH`] more entries.
    #[inline(always)]
    fn advance(
        &mut self,
        out: &mut Vec<(S, N)>,
        include: impl Fn(&N) -> N,
        merge: impl Fn(&N, N) -> N,
    ) {
        let Self { without, with, weight } = *self;
        let shift = |(sum, note): &(S, N)| (sum.plus(weight), include(note));
        let (mut i, mut j) = (0, 0);
        match STRETCH.min(without.len()).min(with.len()) {
            0 => {
                (i, j) = (without.len().min(STRETCH), with.len().min(STRETCH));
                out.extend(without[..i].iter().cloned().chain(with[..j].iter().map(shift)));
            }
            steps => out.extend((0..steps).map(|_| {
                let (old, sum) = (&without[i], with[j].0.plus(weight));
                if old.0 == sum {
                    let note = merge(&old.1, include(&with[j].1));
                    (i, j) = (i + 1, j + 1);
                    return (sum, note);
                }
                let first = old.0 < sum;
                // Which list leads is a coin toss. For words, making both beats guessing.
                let entry = if std::mem::needs_drop::<(S, N)>() {
                    if first { old.clone() } else { (sum, include(&with[j].1)) }
                } else {
                    [(sum, include(&with[j].1)), old.clone()][usize::from(first)].clone()
                };
                (i, j) = (i + usize::from(first), j + usize::from(!first));
                entry
            })),
        }
        (self.without, self.with) = (&without[i..], &with[j..]);
    }
}
