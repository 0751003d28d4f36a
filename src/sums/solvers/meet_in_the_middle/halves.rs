//! Dealing the steps to the two tables, and refusing those that cannot fit.

use super::notes::{Note, Ways};
use super::table::Table;
use crate::sums::model::{Aim, Open, Region, Span, Steps, Sum};
use crate::sums::solvers::count_types::{self, Count, subsets_log2};
use crate::turns::Forecast;
use crate::{Error, MAX_ENTRIES, Meter, Refusal, Result};
use std::ops::Range;

/// How the tables grow says little until they have this many bytes, and getting there is quick.
const TELLING_BYTES: f64 = 64e6;

/// No machine holds a table of more words than this, however few its entries.
const MOST_WORDS: f64 = (1u64 << 30) as f64;

/// Tables that may not fit are not worth more work than this: about a minute.
const HOPELESS_WORK: f64 = (1u64 << 35) as f64;

/// What the tables are to hold.
pub struct Plan<'a, S> {
    pub steps: &'a Steps<S>,
    /// The steps to use.
    pub range: Range<usize>,
    pub goal: Region<S>,
    pub entry_cost: u64,
    pub most_bytes: f64,
    /// How many equally good matches may be listed.
    pub most_matches: usize,
}

impl<'a, S: Sum> Plan<'a, S> {
    pub fn new(steps: &'a Steps<S>, note_cost: u64, most_bytes: f64) -> Self {
        let entry_cost = steps.goal.totals.high.cost() + note_cost;
        let (range, goal) = (0..steps.list.len(), steps.goal.clone());
        Self { steps, range, goal, entry_cost, most_bytes, most_matches: 0 }
    }

    pub fn open(&self) -> Open {
        if self.steps.aim == Aim::Gain { self.steps.open } else { Open::Neither }
    }
}

/// A bound on one table's length, if the steps were dealt evenly.
fn most_entries<S: Sum>(steps: &Steps<S>) -> f64 {
    let choices: f64 = steps.list.iter().map(|step| (steps.usable(step) as f64 + 1.0).log2()).sum();
    let subsets = subsets_log2(steps.len().div_ceil(2), steps.most_picks);
    let layers = (steps.reach.width() as usize).min(steps.len().div_ceil(2)) + 1;
    let room = (steps.goal.totals.high.roughly() + 1.0) * layers as f64;
    (choices / 2.0).ceil().min(subsets).exp2().min(room)
}

/// The most entries that a table may have.
fn longest(entry_cost: u64) -> f64 {
    (MAX_ENTRIES as f64).min(MOST_WORDS / entry_cost as f64)
}

/// The cost at most. Its work is infinite if a table could pass the limit.
pub fn forecast<S: Sum>(steps: &Steps<S>, note_cost: u64) -> Forecast {
    let entries = most_entries(steps);
    let entry_cost = steps.goal.totals.high.cost() + note_cost;
    let words = entries * entry_cost as f64;
    // A table doubles until it is full, and then is rebuilt for each step that is left.
    let merges: usize = steps.list.iter().map(|step| steps.usable(step)).sum();
    let rebuilds = (merges as f64 / 2.0 - entries.log2()).max(0.0) + 3.0;
    let work = if entries <= longest(entry_cost) {
        2.0 * (words + entries) * rebuilds
    } else {
        f64::INFINITY
    };
    // A merge needs room for one more layer.
    let tables = if steps.is_sized() { 2.2 } else { 3.0 };
    Forecast { work: work + 64.0 * merges as f64, bytes: tables * 8.0 * words }
}

/// One table while it is built.
struct Side<S, N> {
    table: Table<S, N>,
    /// The steps that it doesn't have.
    others: Span<S>,
    work: u64,
    /// By what factor its last step made it longer.
    growth: f64,
}

pub struct Halves<S, N> {
    /// The steps before `split`, and those from there on.
    pub tables: [Table<S, N>; 2],
    pub split: usize,
}

impl<S: Sum, N: Note<S>> Halves<S, N> {
    pub fn new(plan: &Plan<S>, meter: &mut Meter) -> Result<Self> {
        let (list, mut left) = (&plan.steps.list, plan.range.clone());
        meter.charge(left.len() as u64 * plan.entry_cost)?;
        let all = Span::of(&list[left.clone()]);
        let mut sides = [all.clone(), all].map(|others| Side {
            table: Table::new(plan.entry_cost),
            others,
            work: 0,
            growth: 1.0,
        });
        let mut spare = Vec::new();
        while !left.is_empty() {
            let heavy = sides[1].work < sides[0].work;
            let index = if heavy { left.next_back() } else { left.next() };
            let step = &list[index.expect("a step is left")];
            let side = &mut sides[usize::from(heavy)];
            side.others.remove(step);
            let mut useful = plan.goal.approach(&side.others);
            useful.rises = useful.rises.meet(&plan.steps.reach);

            meter.charge(128)?;
            let notes = N::of_step(step, plan.steps, meter)?;
            let (before, spent) = (side.table.len(), meter.spent());
            let most = plan.goal.totals.high.roughly() * (useful.rises.width() + 1) as f64;
            check_room(before as f64 * (notes.len() + 1) as f64, most, plan)?;
            side.table.take((step, &notes), (&useful, plan.open()), &mut spare, meter)?;
            side.work += meter.spent() - spent + 1;
            side.growth = side.table.len() as f64 / before.max(1) as f64;
            check_outlook(&sides, left.len(), plan, meter)?;
        }
        Ok(Self { tables: sides.map(|side| side.table), split: left.start })
    }
}

impl<S: Sum, C: Count> Halves<S, Ways<C>> {
    pub fn counting(steps: &Steps<S>, most_bytes: f64, meter: &mut Meter) -> Result<Self> {
        Self::new(&Plan::new(steps, C::cost(count_types::words(steps)), most_bytes), meter)
    }
}

fn refusal() -> Error {
    Error::TooManySums(Refusal::default())
}

/// Before a step, which makes up to `offered` entries, of which `distinct` can differ at most.
fn check_room<S: Sum>(offered: f64, distinct: f64, plan: &Plan<S>) -> Result<()> {
    let entries = offered.min(distinct);
    if entries * plan.entry_cost as f64 * 8.0 * 3.0 > 2.0 * plan.most_bytes {
        return Err(Error::Declined);
    }
    if entries > 2.0 * longest(plan.entry_cost) { Err(refusal()) } else { Ok(()) }
}

/// Stops as soon as it is plain that the work, the memory or the limit won't do.
fn check_outlook<S: Sum, N: Note<S>>(
    sides: &[Side<S, N>; 2],
    steps_left: usize,
    plan: &Plan<S>,
    meter: &Meter,
) -> Result<()> {
    let lengths = sides.each_ref().map(|side| side.table.len() as f64);
    let [short, long] = [lengths[0].min(lengths[1]), lengths[0].max(lengths[1])];
    let words = plan.entry_cost as f64;
    let longest_layer = if plan.steps.is_sized() { long / 5.0 } else { long };
    let work_left = short * words * steps_left as f64;
    meter.foresee((work_left / 2.0) as u64)?;
    if (short + long + longest_layer) * words * 8.0 > plan.most_bytes {
        return Err(Error::Declined);
    }
    if long > longest(plan.entry_cost) {
        return Err(refusal());
    }
    if (short + long) * words * 8.0 < TELLING_BYTES {
        return Ok(());
    }
    let steps_that_fit = |(side, length): (&Side<S, N>, f64)| {
        (longest(plan.entry_cost) / length).log2() / side.growth.log2().max(0.0)
    };
    let grows_past =
        sides.iter().zip(lengths).map(steps_that_fit).sum::<f64>() + 1.0 < steps_left as f64;
    if (grows_past || work_left > HOPELESS_WORK)
        && most_entries(plan.steps) > longest(plan.entry_cost)
    {
        Err(refusal())
    } else {
        Ok(())
    }
}
