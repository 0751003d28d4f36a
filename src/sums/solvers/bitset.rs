//! The reachable totals as bits, 64 to a machine word. Where sizes matter there is a row of bits for
//! each size, and otherwise just one.
//!
//! No table is kept for each step. To read a match back, it rebuilds the table at the middle step
//! and recurses into both halves, each time over just the region that can still matter.

use crate::sums::model::{Aim, Region, Sizes, Span, Step, Steps, Sum, Window};
use crate::turns::Forecast;
use crate::{MAX_ENTRIES, Meter, Result, Word, memory};
use std::ops::Range;

/// Words that are shifted at a time. Copying them out first lets the compiler use vectors.
const CHUNK: usize = 256;

struct Rows {
    rises: Sizes,
    /// The words that each row has, as they would be numbered in a row from total 0.
    words: Range<usize>,
    bits: Vec<Word>,
    /// Nothing lies outside this.
    reached: Region<i64>,
}

pub fn forecast<S: Sum>(steps: &Steps<S>) -> Option<Forecast> {
    let rows = (steps.reach.width() + 1) as f64;
    let words = rows * (steps.goal.totals.high.roughly() / 64.0 + 2.0);
    let passes = steps.list.iter().map(|step| step.copies as f64).sum::<f64>();
    let copies = (passes + 2.0).log2();
    // A pass covers about half of the table, and reading back takes two or three more.
    let work = passes * (words / 2.0 + rows * 32.0) + words * 2.0;
    (words * copies <= 2.0 * MAX_ENTRIES as f64)
        .then_some(Forecast { work, bytes: words * copies * 8.0 })
}

/// The indices of the steps to a match, if there is one. Each is taken once or never.
pub fn find<S: Sum>(steps: &Steps<S>, meter: &mut Meter) -> Result<Option<Vec<usize>>> {
    let mut reader = Reader::in_words(steps, meter)?;
    let Reader { list, goal, .. } = &reader;
    let ideal = Region { totals: steps.aim.ideal(&goal.totals), ..*goal };
    let mut ahead = Span::of(list);
    let mut rows = Rows::start(&goal.approach(&ahead), steps.reach, meter)?;
    let mut used = 0;
    // A wide target is looked at only at the end, since that takes as long as a step.
    while used < list.len() && !(ideal.totals.is_exact() && rows.meets(&ideal)) {
        ahead.remove(&list[used]);
        rows.take(&list[used], &goal.approach(&ahead), meter)?;
        used += 1;
    }
    let Some(total) = rows.best_total(goal, steps.aim) else { return Ok(None) };
    drop(rows);
    reader.list.truncate(used);
    reader.goal.totals = Window::exactly(total);
    reader.read_back(meter).map(Some)
}

/// The steps to a match, which is known to exist. From the last step down, each is taken or not as
/// `prefers` says, unless the earlier ones could not then finish.
pub fn choose<S: Sum>(
    steps: &Steps<S>,
    prefers: &dyn Fn(usize) -> bool,
    meter: &mut Meter,
) -> Result<Vec<usize>> {
    Reader { prefers, ..Reader::in_words(steps, meter)? }.read_back(meter)
}

struct Reader<'a> {
    list: Vec<Step<i64>>,
    /// What the steps that are still undecided must reach.
    goal: Region<i64>,
    reach: Sizes,
    prefers: &'a dyn Fn(usize) -> bool,
    taken: Vec<usize>,
}

impl Reader<'_> {
    /// With the steps and the goal in machine words. It prefers to take no step.
    fn in_words<S: Sum>(steps: &Steps<S>, meter: &mut Meter) -> Result<Self> {
        let Window { low, high } = &steps.goal.totals;
        let word = |number: &S| number.to_i64().expect("the forecast has checked the range");
        let narrow = |step: &Step<S>| {
            let Step { rise, copies, group, elements, leaves, .. } = *step;
            let length = if step.length > *high { word(high) + 1 } else { word(&step.length) };
            Step { length, gain: 0, rise, copies, group, elements, leaves }
        };
        let goal =
            Region { totals: Window { low: word(low), high: word(high) }, rises: steps.goal.rises };
        let list = memory::collect(steps.list.iter().map(narrow), 4, meter)?;
        Ok(Self { list, goal, reach: steps.reach, prefers: &|_| false, taken: Vec::new() })
    }

    fn read_back(mut self, meter: &mut Meter) -> Result<Vec<usize>> {
        let start = Rows::start(&Region::start(), Sizes::exactly(0), meter)?;
        self.taken = memory::list(self.list.len())?;
        if !self.list.is_empty() {
            self.decide(&start, 0..self.list.len(), meter)?;
        }
        Ok(self.taken)
    }

    /// Decides the steps in `range`, last first. `earlier` is the table of those before them.
    fn decide(&mut self, earlier: &Rows, range: Range<usize>, meter: &mut Meter) -> Result<()> {
        if range.len() == 1 {
            return self.decide_one(earlier, range.start, meter);
        }
        let middle = range.start.midpoint(range.end);
        let mut ahead = Span::of(&self.list[range.clone()]);
        let mut rows = earlier.cropped(&self.goal.approach(&ahead), self.reach, meter)?;
        for step in &self.list[range.start..middle] {
            ahead.remove(step);
            rows.take(step, &self.goal.approach(&ahead), meter)?;
        }
        self.decide(&rows, middle..range.end, meter)?;
        drop(rows);
        self.decide(earlier, range.start..middle, meter)
    }

    fn decide_one(&mut self, earlier: &Rows, index: usize, meter: &mut Meter) -> Result<()> {
        meter
            .charge(((self.goal.totals.width() / 64 + 8) * (self.goal.rises.width() + 1)) as u64)?;
        let before = self.goal.before(&self.list[index]);
        let takes =
            if (self.prefers)(index) { earlier.meets(&before) } else { !earlier.meets(&self.goal) };
        if takes {
            self.taken.push(index);
            self.goal = before;
        }
        Ok(())
    }
}

impl Rows {
    /// Room for a region, with nothing reached.
    fn blank(region: &Region<i64>, reach: Sizes, meter: &mut Meter) -> Result<Self> {
        let (rises, words) = (region.rises.meet(&reach), words_of(&region.totals));
        let bits = memory::row(0, rises.iter().count() * words.len(), meter)?;
        Ok(Self { rises, words, bits, reached: Region::start() })
    }

    /// The table before any step.
    fn start(region: &Region<i64>, reach: Sizes, meter: &mut Meter) -> Result<Self> {
        let mut rows = Self::blank(region, reach, meter)?;
        if rows.rises.holds(&0) && rows.words.contains(&0) {
            let origin = rows.index(0, 0);
            rows.bits[origin] = 1;
        }
        Ok(rows)
    }

    /// A copy with room for just this region.
    fn cropped(&self, region: &Region<i64>, reach: Sizes, meter: &mut Meter) -> Result<Self> {
        let mut copy = Self::blank(region, reach, meter)?;
        copy.reached = self.reached.clone();
        let words = overlap(&self.words, &copy.words);
        for rise in self.rises.meet(&copy.rises).iter().filter(|_| !words.is_empty()) {
            meter.charge(words.len() as u64 / 4 + 4)?;
            let start = copy.index(rise, words.start);
            copy.bits[start..][..words.len()].copy_from_slice(self.row(rise, &words));
        }
        Ok(copy)
    }

    fn index(&self, rise: i64, word: usize) -> usize {
        (rise - self.rises.low) as usize * self.words.len() + word - self.words.start
    }

    fn row(&self, rise: i64, words: &Range<usize>) -> &[Word] {
        &self.bits[self.index(rise, words.start)..][..words.len()]
    }

    /// Adds what one more step reaches within the `useful` region.
    fn take(&mut self, step: &Step<i64>, useful: &Region<i64>, meter: &mut Meter) -> Result<()> {
        let sources = self.reached.rises.meet(&self.rises);
        let rises = sources.plus(&step.rise).meet(&self.rises).meet(&useful.rises);
        let totals = self.reached.totals.plus(&step.length).meet(&useful.totals);
        self.reached.totals.high += step.length;
        self.reached.rises.low += step.rise.min(0);
        self.reached.rises.high += step.rise.max(0);
        let words = overlap(&words_of(&totals), &self.words);
        meter.charge(16)?;
        for nth in rises.iter().map(|rise| rise - rises.low) {
            // Each row is read before it is written.
            let rise = if step.rise > 0 { rises.high - nth } else { rises.low + nth };
            for start in words.clone().step_by(CHUNK).rev() {
                let chunk = start..words.end.min(start + CHUNK);
                meter.charge(chunk.len() as u64 / 4 + 16)?;
                self.shift_into(rise, chunk, step);
            }
        }
        Ok(())
    }

    #[inline]
    fn shift_into(&mut self, rise: i64, chunk: Range<usize>, step: &Step<i64>) {
        let (skip, shift) = (step.length as usize / 64, step.length as u32 % 64);
        // Slot i holds the word that lies `skip + 1` below the chunk's word i.
        let mut source = [0; CHUNK + 1];
        let needed =
            overlap(&((chunk.start - skip).saturating_sub(1)..chunk.end - skip), &self.words);
        if needed.is_empty() {
            return;
        }
        let first_slot = needed.start + skip + 1 - chunk.start;
        source[first_slot..][..needed.len()].copy_from_slice(self.row(rise - step.rise, &needed));
        let start = self.index(rise, chunk.start);
        let shifted = source.iter().zip(&source[1..]);
        for (word, (below, same)) in self.bits[start..][..chunk.len()].iter_mut().zip(shifted) {
            *word |= same << shift | below >> 1 >> (63 - shift);
        }
    }

    /// The words of one row that have a bit in `totals`, with their numbers.
    fn hits(&self, rise: i64, totals: Window<i64>) -> impl DoubleEndedIterator<Item = (i64, Word)> {
        let words = overlap(&words_of(&totals), &self.words).map(move |word| {
            let first = word as i64 * 64;
            let (low, high) = ((totals.low - first).max(0), (totals.high - first).min(63));
            let mask = Word::MAX << low & Word::MAX >> (63 - high);
            (first, self.bits[self.index(rise, word)] & mask)
        });
        words.filter(|&(_, bits)| bits != 0)
    }

    fn meets(&self, region: &Region<i64>) -> bool {
        let mut rises = region.rises.meet(&self.rises).iter();
        rises.any(|rise| self.hits(rise, region.totals).next().is_some())
    }

    /// The highest total in the region if that is the aim, or else the lowest.
    fn best_total(&self, region: &Region<i64>, aim: Aim) -> Option<i64> {
        let rows = region.rises.meet(&self.rises).iter().map(|rise| self.hits(rise, region.totals));
        if aim == Aim::Highest {
            let tops = rows.filter_map(|mut hits| hits.next_back());
            tops.map(|(first, bits)| first + i64::from(bits.ilog2())).max()
        } else {
            let bottoms = rows.filter_map(|mut hits| hits.next());
            bottoms.map(|(first, bits)| first + i64::from(bits.trailing_zeros())).min()
        }
    }
}

fn words_of(totals: &Window<i64>) -> Range<usize> {
    if totals.is_empty() || totals.high < 0 {
        return 0..0;
    }
    totals.low.max(0) as usize / 64..totals.high as usize / 64 + 1
}

fn overlap(a: &Range<usize>, b: &Range<usize>) -> Range<usize> {
    a.start.max(b.start)..a.end.min(b.end)
}
