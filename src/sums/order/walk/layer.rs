//! The exact sums of the trailing weights, for one size of subset or for all.

use crate::sums::model::{Sum, Window};
use crate::{Result, memory};
use std::ops::Range;

/// How many entries of one level share an entry of the next.
const FAN: usize = 16;

/// Each distinct sum with the latest position at which a subset with that sum starts. So one table
/// answers for every suffix from `cut` on.
pub struct Layer<S> {
    pub cut: usize,
    sums: Vec<S>,
    /// The starts, and above them levels of their maxima.
    starts: Vec<Vec<u32>>,
}

impl<S: Sum> Layer<S> {
    /// For a suffix that is too short to have any such subset.
    pub fn empty(cut: usize) -> Self {
        Self { cut, sums: Vec::new(), starts: Vec::new() }
    }

    pub fn len(&self) -> usize {
        self.sums.len()
    }

    /// Whether a subset from `from` on, which is `cut` or later, has a sum in the window.
    #[inline]
    pub fn has(&self, from: usize, window: &Window<S>) -> bool {
        let mut first = self.sums.partition_point(|sum| *sum < window.low);
        if self.sums.get(first).is_none_or(|sum| *sum > window.high) {
            return false;
        }
        let is_late = |start: &u32| *start as usize >= from;
        if is_late(&self.starts[0][first]) || window.low == window.high {
            return is_late(&self.starts[0][first]);
        }
        let mut end = self.sums.partition_point(|sum| *sum <= window.high);
        for level in &self.starts {
            let (inner, outer) = (first.next_multiple_of(FAN), end / FAN * FAN);
            if inner >= outer {
                return level[first..end].iter().any(is_late);
            }
            if level[first..inner].iter().chain(&level[outer..end]).any(is_late) {
                return true;
            }
            (first, end) = (inner / FAN, outer / FAN);
        }
        false
    }

    fn starting_after(&self, position: usize, entries: Range<usize>) -> impl Iterator<Item = &S> {
        entries.filter(move |&at| self.starts[0][at] as usize > position).map(|at| &self.sums[at])
    }

    /// This layer with one more position, whose weight is added to the subsets of `smaller` that
    /// start after it, and stands `alone` too. Only the `useful` sums are kept.
    pub fn extended(
        &self,
        (weight, alone): (&S, bool),
        smaller: &Self,
        useful: &Window<S>,
    ) -> Result<Self> {
        let (cut, length) = (self.cut - 1, self.len() + smaller.len() + 1);
        let (mut sums, mut starts) = (memory::list::<S>(length)?, memory::list(length)?);
        let (old, mut at) = (self.starts.first().map_or(&[][..], Vec::as_slice), 0);
        let mut add = |rest: &S| {
            let new = rest.plus(weight);
            if !useful.holds(&new) {
                return;
            }
            while let Some(sum) = self.sums.get(at).filter(|&sum| *sum <= new) {
                sums.push(sum.clone());
                starts.push(old[at]);
                at += 1;
            }
            if sums.last() != Some(&new) {
                sums.push(new);
                starts.push(cut as u32);
            }
        };
        let zero = S::zero();
        let negative = smaller.sums.partition_point(|sum| *sum < zero);
        smaller.starting_after(cut, 0..negative).chain(alone.then_some(&zero)).for_each(&mut add);
        smaller.starting_after(cut, negative..smaller.len()).for_each(add);
        sums.extend_from_slice(&self.sums[at..]);
        starts.extend_from_slice(&old[at..]);
        let mut levels = vec![starts];
        while let Some(level) = levels.last().filter(|level| level.len() >= FAN) {
            let mut maxima = memory::list(level.len() / FAN)?;
            maxima.extend(level.chunks_exact(FAN).filter_map(|chunk| chunk.iter().max()));
            levels.push(maxima);
        }
        Ok(Self { cut, sums, starts: levels })
    }
}
