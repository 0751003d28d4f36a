//! Counts of the matches among ever fewer elements, as a jump needs them.
//!
//! One table of all the elements serves throughout, since an element can be divided out of it as it
//! was multiplied in. Where that table would not fit, or would be slower, each count is made afresh.

use crate::sums::model::{Aim, Question, Region, Sizes, Step, Steps, Sum, Target, Window};
use crate::sums::planning::counting;
use crate::sums::solvers::count_types::{self, Count, with_count_type};
use crate::sums::solvers::meet_in_the_middle::{Halves, Ways};
use crate::turns::{MODEST_BYTES, Turns};
use crate::{Meter, Result, memory};
use num_bigint::BigUint;

/// A jump takes many counts, so a turn that is shorter than these would be wasted.
const COUNTS_IN_A_TURN: u64 = 16;

pub trait Census<S> {
    /// Takes out so many elements of a group. No later count asks for more than is left of `target`
    /// after taking some of them, and then some of the others.
    fn remove(
        &mut self,
        group: usize,
        copies: usize,
        target: &Target<S>,
        meter: &mut Meter,
    ) -> Result<()>;

    fn count(&mut self, target: &Target<S>, meter: &mut Meter) -> Result<BigUint>;
}

impl<S: Sum> dyn Census<S> {
    /// Runs `jump` on a census of the question's elements, perhaps more than once. Its counts must
    /// limit the size if the question does, and only then.
    pub fn serve<T>(
        question: &Question<S>,
        meter: &mut Meter,
        jump: impl Fn(&mut dyn Census<S>, &mut Meter) -> Result<T>,
    ) -> Result<T> {
        let mut turns = Turns::new(COUNTS_IN_A_TURN * question.first_allowance());
        turns.search(|meter| one_table(question, meter).map(Progress::Table));
        turns.search(|meter| {
            let mut census = Afresh(question.asking(question.target.clone(), meter)?);
            jump(&mut census, meter).map(Progress::Jumped)
        });
        match turns.run(meter)? {
            Progress::Table(mut table) => jump(&mut *table, meter),
            Progress::Jumped(answer) => Ok(answer),
        }
    }
}

/// How far the quicker way has come. A jump with the table is sure to end, so it is not raced.
enum Progress<S, T> {
    Table(Box<dyn Census<S>>),
    Jumped(T),
}

pub struct Afresh<S>(pub Question<S>);

impl<S: Sum> Census<S> for Afresh<S> {
    fn remove(&mut self, group: usize, copies: usize, _: &Target<S>, _: &mut Meter) -> Result<()> {
        self.0.groups[group].count -= copies;
        Ok(())
    }

    fn count(&mut self, target: &Target<S>, meter: &mut Meter) -> Result<BigUint> {
        self.0.target = target.clone();
        counting::count(&self.0, meter)
    }
}

/// How sums and sizes become the table's totals and rises, which both start at 0 and only grow. So
/// the table may lose its upper ends, and still be divided.
struct Scale<S> {
    /// The sum and the size of the subset that has taken no step.
    start: (S, usize),
    downward: bool,
    /// Where sizes matter, what has come off every weight so that none is negative.
    floor: S,
}

impl<S: Sum> Scale<S> {
    fn rises(&self, sizes: Option<Sizes>) -> Sizes {
        match sizes {
            None => Sizes::exactly(0),
            Some(sizes) if self.downward => sizes.taken_from(&(self.start.1 as i64)),
            Some(sizes) => sizes,
        }
    }

    /// Where the subsets with these sums lie in one layer.
    fn region(&self, sums: &Window<S>, rise: i64) -> Region<S> {
        let totals =
            if self.downward { sums.taken_from(&self.start.0) } else { sums.less(&self.start.0) };
        Region {
            totals: totals.less(&self.floor.times(rise as usize)),
            rises: Sizes::exactly(rise),
        }
    }

    /// All that lies below a match.
    fn below(&self, target: &Target<S>) -> Region<S> {
        let rises = Sizes { low: 0, high: self.rises(target.sizes).high.max(0) };
        let high = self.region(&target.sums, rises.high).totals.high;
        Region { totals: Window { low: S::zero(), high }, rises }
    }
}

struct OneTable<S, C> {
    halves: Halves<S, Ways<C>>,
    steps: Steps<S>,
    scale: Scale<S>,
    /// Each group's weight, and the index of its step. One that moves nothing has none.
    groups: Vec<(S, Option<usize>)>,
    /// The elements without a step. Each doubles every count.
    idle: usize,
}

/// The question's target is a tightened one.
pub fn one_table<S: Sum>(question: &Question<S>, meter: &mut Meter) -> Result<Box<dyn Census<S>>> {
    let (mut list, scale) = match question.target.sizes {
        Some(sizes) => sized_steps(question, sizes, meter)?,
        None => plain_steps(question, meter)?,
    };
    list.retain(|step| step.rise != 0 || !step.length.is_zero());
    let weights = question.groups.iter().map(|group| (group.weight.clone(), None));
    let mut groups = memory::collect(weights, question.cost(), meter)?;
    list.iter().enumerate().for_each(|(index, step)| groups[step.group].1 = Some(index));
    let steps = Steps::toward(list, scale.below(&question.target), question.distinct);
    let idle = question.len() - steps.len();
    with_count_type!(count_types::words(&steps), C => {
        let halves = Halves::<S, Ways<C>>::counting(&steps, MODEST_BYTES, meter)?;
        Ok(Box::new(OneTable { halves, steps, scale, groups, idle }))
    })
}

fn plain_steps<S: Sum>(
    question: &Question<S>,
    meter: &mut Meter,
) -> Result<(Vec<Step<S>>, Scale<S>)> {
    let steps = Steps::new(question, Aim::Any, meter)?;
    let start = (question.sum_of(&steps.picks(question, &[])), 0);
    let scale = Scale { start, downward: steps.downward, floor: S::zero() };
    Ok((steps.list, scale))
}

/// Every step takes an element, or else every step leaves one out.
fn sized_steps<S: Sum>(
    question: &Question<S>,
    sizes: Sizes,
    meter: &mut Meter,
) -> Result<(Vec<Step<S>>, Scale<S>)> {
    let prefixes = question.prefix_sums(meter)?;
    let downward = sizes.low + sizes.high > prefixes.len() as i64;
    let floor = question.groups.first().map_or_else(S::zero, |it| it.weight.clone().min(S::zero()));
    let steps = question.groups.iter().enumerate().map(|(index, group)| Step {
        length: group.weight.minus(&floor),
        gain: S::zero(),
        rise: 1,
        copies: group.count,
        group: index,
        elements: 1,
        leaves: downward,
    });
    let list = memory::collect(steps, 4 * question.cost(), meter)?;
    let start = if downward { (prefixes.total().clone(), prefixes.len()) } else { (S::zero(), 0) };
    Ok((list, Scale { start, downward, floor }))
}

impl<S: Sum, C: Count> Census<S> for OneTable<S, C> {
    fn remove(
        &mut self,
        group: usize,
        copies: usize,
        target: &Target<S>,
        meter: &mut Meter,
    ) -> Result<()> {
        let (weight, Some(index)) = &self.groups[group] else {
            self.idle -= copies;
            return Ok(());
        };
        let (step, needed) = (&self.steps.list[*index], self.scale.below(target));
        if step.length <= needed.totals.high {
            let table = &mut self.halves.tables[usize::from(*index >= self.halves.split)];
            table.crop(&needed);
            table.divide(step, copies.min(self.steps.usable(step)), meter)?;
        }
        if step.leaves {
            let (sum, size) = &self.scale.start;
            self.scale.start = (sum.minus(&weight.times(copies)), size.saturating_sub(copies));
        }
        meter.charge(16)
    }

    fn count(&mut self, target: &Target<S>, meter: &mut Meter) -> Result<BigUint> {
        let mut count = BigUint::ZERO;
        for rise in self.scale.rises(target.sizes).meet(&self.steps.reach).iter() {
            meter.charge(16)?;
            let region = self.scale.region(&target.sums, rise);
            if !region.totals.high.is_negative() {
                count += self.halves.count(&region, meter)?;
            }
        }
        Ok(count << self.idle)
    }
}
