//! The bounded search for a knapsack, as in Pisinger's expanding core.
//!
//! Items are sorted by gain for weight, and taken greedily up to the *break item*, the first that
//! doesn't fit. A list of undominated states then widens around it, adding later items and dropping
//! earlier ones in turn. A state goes once its linear bound cannot beat the best so far.
//! Each time that the states have doubled, it looks harder for a better packing and a better bound.

mod cardinality;
mod items;

use crate::sums::model::{Answer, Question, Sum};
use crate::turns::MODEST_BYTES;
use crate::{Error, Meter, Result, memory};
use items::{Item, items};

/// Decisions in one word of a state's history.
const PAGE: usize = 64;

/// How a state differs from the greedy solution: a bit for each item since the last page was filed.
#[derive(Clone, Copy, Default)]
struct History {
    changes: u64,
    earlier_page: usize,
}

#[derive(Clone)]
struct State<S> {
    /// What is left of the capacity. It is negative for a state that must still drop something.
    room: S,
    gain: S,
    history: History,
}

/// The best packing so far.
struct Best<S> {
    gain: S,
    history: History,
    /// How many items had been tried for it.
    tried: usize,
    /// An item from outside the core in which it differs too.
    outsider: Option<usize>,
}

struct Knapsack<S> {
    /// Most gain for weight first.
    items: Vec<Item<S>>,
    capacity: S,
    break_item: usize,
    /// The items that the states have decided on.
    core: std::ops::Range<usize>,
    /// Those of them that made new states, in that order.
    tried: Vec<usize>,
    /// Most room first, and so least gain.
    states: Vec<State<S>>,
    pages: Vec<History>,
    best: Best<S>,
    cost: u64,
}

/// The greatest gain up to the greatest wanted sum. It declines if that is below the least one.
/// No weight is negative, and sizes don't matter.
pub fn find<S: Sum>(question: &Question<S>, meter: &mut Meter) -> Result<Answer> {
    let mut knapsack = Knapsack::new(items(question, meter)?, question);
    let (break_item, greedy) = (knapsack.break_item, knapsack.states[0].clone());
    let mut crowd = knapsack.items.len();
    while !knapsack.states.is_empty() && knapsack.core.len() < knapsack.items.len() {
        meter.charge(16 * knapsack.cost)?;
        if knapsack.states.len() > crowd {
            crowd = 2 * knapsack.states.len();
            knapsack.complete_from_outside(meter)?;
            if cardinality::proves_best(&knapsack, meter)? {
                break;
            }
        }
        let index = knapsack.widen();
        let (weight, gain) = knapsack.change(index);
        // Most items cannot improve on the best even if the break item makes up for them.
        let (room, total) = (greedy.room.minus(&weight), greedy.gain.plus(&gain));
        if knapsack.could_win(&room, &total, knapsack.items.get(break_item)) {
            knapsack.branch(index, &weight, &gain, meter)?;
        }
    }
    let mut taken: Vec<bool> = (0..knapsack.items.len()).map(|index| index < break_item).collect();
    knapsack.changes().for_each(|index| taken[index] = !taken[index]);
    let mut picks = memory::filled(0, question.groups.len())?;
    for (item, _) in knapsack.items.iter().zip(taken).filter(|&(_, taken)| taken) {
        picks[item.group] += item.elements;
    }
    if question.is_match(&picks) { Ok(Some(picks)) } else { Err(Error::Declined) }
}

impl<S: Sum> Knapsack<S> {
    fn new(items: Vec<Item<S>>, question: &Question<S>) -> Self {
        let (capacity, cost) = (question.target.sums.high.clone(), question.cost());
        let mut greedy =
            State { room: capacity.clone(), gain: S::zero(), history: History::default() };
        let mut taken = 0;
        while let Some(item) = items.get(taken).filter(|item| item.weight <= greedy.room) {
            greedy.room = greedy.room.minus(&item.weight);
            greedy.gain = greedy.gain.plus(&item.gain);
            taken += 1;
        }
        let best =
            Best { gain: greedy.gain.clone(), history: greedy.history, tried: 0, outsider: None };
        let states = vec![greedy];
        let (tried, pages) = (Vec::new(), Vec::new());
        let core = taken..taken;
        Self { items, capacity, break_item: taken, core, tried, states, pages, best, cost }
    }

    /// Takes one more item into the core, on the side that has fewer, and returns its index.
    fn widen(&mut self) -> usize {
        let later_is_due = self.core.end - self.break_item <= self.break_item - self.core.start;
        if self.core.start == 0 || (later_is_due && self.core.end < self.items.len()) {
            self.core.end += 1;
            self.core.end - 1
        } else {
            self.core.start -= 1;
            self.core.start
        }
    }

    /// The weight and the gain of changing an item that is outside the core, or has just come in.
    fn change(&self, index: usize) -> (S, S) {
        let Item { weight, gain, .. } = &self.items[index];
        if index < self.break_item {
            (weight.negated(), gain.negated())
        } else {
            (weight.clone(), gain.clone())
        }
    }

    fn note_best(&mut self, gain: S, history: History, outsider: Option<usize>) {
        self.best = Best { gain, history, tried: self.tried.len(), outsider };
    }

    /// Pairs each item outside the core with the state that it fills best.
    fn complete_from_outside(&mut self, meter: &mut Meter) -> Result<()> {
        for index in (0..self.core.start).chain(self.core.end..self.items.len()) {
            meter.charge(32 * self.cost)?;
            let (weight, gain) = self.change(index);
            let with_room = self.states.partition_point(|state| state.room >= weight);
            let Some(state) = self.states[..with_room].last() else { continue };
            if state.gain.plus(&gain) > self.best.gain {
                self.note_best(state.gain.plus(&gain), state.history, Some(index));
            }
        }
        Ok(())
    }

    /// Whether a state would beat the best, if its room were filled or repaid at this item's rate.
    #[inline]
    fn could_win(&self, room: &S, gain: &S, rate: Option<&Item<S>>) -> bool {
        let needed = self.best.gain.minus(gain) + S::one();
        match rate {
            Some(item) => S::compare_products([room, &item.gain], [&needed, &item.weight]).is_ge(),
            None => !room.is_negative() && !needed.is_positive(),
        }
    }

    /// Merges the states with those that add this weight and gain, and keeps the promising ones.
    fn branch(&mut self, index: usize, weight: &S, gain: &S, meter: &mut Meter) -> Result<()> {
        if !self.tried.is_empty() && self.tried.len() % PAGE == 0 {
            self.file_page()?;
        }
        let bit = 1 << (self.tried.len() % PAGE);
        memory::push(&mut self.tried, index)?;
        let old = std::mem::take(&mut self.states);
        let words = 3 * old.len() as u64 * (2 * self.cost + 2) + 4 * self.pages.len() as u64;
        if words as f64 * 8.0 > MODEST_BYTES {
            return Err(Error::Declined);
        }
        self.states = memory::list(2 * old.len())?;
        let changed = old.iter().map(|state| State {
            room: state.room.minus(weight),
            gain: state.gain.plus(gain),
            history: History { changes: state.history.changes | bit, ..state.history },
        });
        let mut unchanged = old.iter().peekable();
        let mut gain_to_beat = None;
        for state in changed {
            meter.charge(8 * self.cost)?;
            let comes_first = |it: &&State<S>| (&it.room, &it.gain) >= (&state.room, &state.gain);
            while let Some(earlier) = unchanged.next_if(comes_first) {
                self.offer(earlier, &mut gain_to_beat);
            }
            self.offer(&state, &mut gain_to_beat);
        }
        unchanged.for_each(|state| self.offer(state, &mut gain_to_beat));
        Ok(())
    }

    /// Keeps a state unless one with more room gains as much, or its bound rules it out.
    #[inline]
    fn offer(&mut self, state: &State<S>, gain_to_beat: &mut Option<S>) {
        if gain_to_beat.as_ref().is_some_and(|gain| state.gain <= *gain) {
            return;
        }
        *gain_to_beat = Some(state.gain.clone());
        let fits = !state.room.is_negative();
        if fits && state.gain > self.best.gain {
            self.note_best(state.gain.clone(), state.history, None);
        }
        let next = if fits { Some(self.core.end) } else { self.core.start.checked_sub(1) };
        if self.could_win(&state.room, &state.gain, next.and_then(|next| self.items.get(next))) {
            self.states.push(state.clone());
        }
    }

    fn file_page(&mut self) -> Result<()> {
        memory::grow(&mut self.pages, self.states.len())?;
        for state in &mut self.states {
            self.pages.push(state.history);
            state.history = History { changes: 0, earlier_page: self.pages.len() - 1 };
        }
        Ok(())
    }

    /// The items in which the best state differs from the greedy solution.
    fn changes(&self) -> impl Iterator<Item = usize> {
        let best = &self.best;
        let earlier = |page: &History| self.pages.get(page.earlier_page).copied();
        let pages = std::iter::successors(Some(best.history), earlier);
        let in_core =
            self.tried[..best.tried].chunks(PAGE).rev().zip(pages).flat_map(|(items, page)| {
                let is_changed = move |&(bit, _): &(usize, _)| page.changes >> bit & 1 == 1;
                items.iter().enumerate().filter(is_changed).map(|(_, &index)| index)
            });
        in_core.chain(best.outsider)
    }
}
