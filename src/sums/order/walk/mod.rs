//! The matches in order, by a depth-first search that enters no branch which it knows is dead.
//!
//! Binary order is a search over the mirrored positions that tries the last candidate first. When
//! the search has gone a while without a match, it asks the solvers for the next one (`stalls`).

mod layer;
mod lookahead;
mod stalls;

use super::asking::Preference;
use super::elements::Elements;
use crate::meter::QUANTUM;
use crate::sums::model::{Sum, Target, Window};
use crate::{Error, Meter, Result, Word, memory};
use lookahead::Lookahead;
use stalls::Patience;
use std::ops::RangeInclusive;
use std::sync::Arc;

/// Up to this many groups are looked into for the last pick. With more, one will turn up soon.
const FEW_GROUPS: usize = 16;

/// Whether the matches of each size come together, and in which order.
#[derive(Clone, Copy, PartialEq)]
pub enum BySize {
    No,
    Ascending,
    Descending,
}

#[derive(Clone, Copy)]
pub struct WalkOrder {
    /// Whether the matches of a size, or else all, come in binary order and not in lexicographic.
    pub binary: bool,
    pub by_size: BySize,
}

impl WalkOrder {
    pub fn preference(self) -> Preference {
        if self.binary { Preference::Leave } else { Preference::Take }
    }
}

/// What a search does next.
#[derive(Clone, Copy)]
enum Next {
    /// See whether the picks match.
    Check,
    /// Look below the picks.
    Descend,
    Take(usize),
    /// Put the last pick back, and try its successor.
    Retreat,
}

pub struct Search<S> {
    /// Mirrored, for binary order.
    elements: Arc<Elements<S>>,
    lookahead: Lookahead<S>,
    target: Target<S>,
    order: WalkOrder,
    /// The sums that are still wanted, given the picks.
    wanted: Window<S>,
    picks: Vec<Word>,
    /// In binary order, the picks as the caller numbers them.
    mirrored: Vec<Word>,
    shared_picks: usize,
    next: Next,
    /// The fewest and the most picks of the matches that are being sought.
    sizes: (usize, usize),
    /// In an order by size, the sizes to come, the next one last.
    later_sizes: Vec<usize>,
    patience: Patience,
    paused_for: u64,
}

impl<S: Sum> Search<S> {
    /// It stands before the first match. `None` if the bounds alone rule out every subset.
    pub fn new(
        elements: &Arc<Elements<S>>,
        target: &Target<S>,
        order: WalkOrder,
        meter: &mut Meter,
    ) -> Result<Option<Self>> {
        let WalkOrder { binary, by_size } = order;
        let prefixes = elements.question.prefix_sums(meter)?;
        let Some(target) = prefixes.tightened(target) else { return Ok(None) };
        let mut admitted = prefixes.admitted(&target, meter)?;
        let Some((&fewest, &most)) = admitted.first().zip(admitted.last()) else { return Ok(None) };
        match by_size {
            BySize::No => admitted.clear(),
            BySize::Ascending => admitted.reverse(),
            BySize::Descending => {}
        }
        let elements =
            if binary { Arc::new(elements.mirrored(meter)?) } else { Arc::clone(elements) };
        let mut search = Self {
            lookahead: Lookahead::new(&elements, &target.sums, (fewest, most), meter)?,
            patience: Patience::new(&elements.question),
            elements,
            wanted: target.sums.clone(),
            target,
            order,
            picks: memory::list(most)?,
            mirrored: memory::list(if binary { most } else { 0 })?,
            shared_picks: 0,
            next: Next::Check,
            sizes: (fewest, most),
            later_sizes: admitted,
            paused_for: 0,
        };
        search.turn_to_next_size();
        Ok(Some(search))
    }

    /// The positions, ascending.
    pub fn picks(&self) -> &[Word] {
        if self.order.binary { &self.mirrored } else { &self.picks }
    }

    /// The sizes of the matches that are being sought: just one, in an order by size.
    pub fn sizes(&self) -> RangeInclusive<usize> {
        self.sizes.0..=self.sizes.1
    }

    /// How many leading picks this match has in common with the one before it, of the same sizes.
    pub fn shared_picks(&self) -> usize {
        self.shared_picks
    }

    pub fn seeks(&self, sums: &Window<S>) -> bool {
        self.target.sums == *sums
    }

    /// In an order by size, passes over what is left of the sizes before this one.
    pub fn skip_to_size(&mut self, size: usize) {
        while self.order.by_size != BySize::No && self.sizes.0 != size {
            self.keep(0);
            if !self.turn_to_next_size() {
                break;
            }
        }
    }

    /// Stands on the match with these positions, as if it had come to it.
    pub fn resume(&mut self, picks: &[Word]) {
        self.keep(0);
        self.skip_to_size(picks.len());
        if self.order.binary {
            let last = self.elements.len().wrapping_sub(1);
            picks.iter().rev().for_each(|&pick| self.push(last - pick as usize));
        } else {
            picks.iter().for_each(|&pick| self.push(pick as usize));
        }
        self.arrive();
    }

    /// Makes the next `advance` pass over the matches that begin with so many of this one's picks,
    /// in lexicographic order.
    pub fn skip_branch(&mut self, picks: usize) {
        self.keep(picks);
        self.next = Next::Retreat;
    }

    /// [`Self::advance`] for a caller that has a meter.
    pub fn run(&mut self, meter: &mut Meter) -> Result<bool> {
        loop {
            match self.advance() {
                Err(Error::Paused) => (0..(self.paused_for / QUANTUM).max(1))
                    .try_for_each(|_| meter.charge(QUANTUM))?,
                moved => return moved,
            }
        }
    }

    /// Moves to the next match. After [`Error::Paused`] it may be called again.
    pub fn advance(&mut self) -> Result<bool> {
        loop {
            self.rest()?;
            match self.next {
                Next::Take(position) => self.push(position),
                Next::Check => {}
                Next::Descend => {
                    self.next = self.first_candidate();
                    continue;
                }
                Next::Retreat => {
                    match self.pop() {
                        Some(position) => self.next = self.candidate_after(position),
                        None if self.turn_to_next_size() => {}
                        None => return Ok(false),
                    }
                    continue;
                }
            }
            self.next = Next::Descend;
            if self.picks.len() >= self.sizes.0 && self.wanted.holds(&S::zero()) {
                self.arrive();
                return Ok(true);
            }
        }
    }

    fn turn_to_next_size(&mut self) -> bool {
        let Some(size) = self.later_sizes.pop() else { return false };
        self.lookahead.focus(size);
        self.sizes = (size, size);
        self.next = Next::Check;
        true
    }

    /// The picks are a match.
    #[inline]
    fn arrive(&mut self) {
        self.next = Next::Descend;
        self.shared_picks = self.patience.visited;
        self.patience.note_match(self.picks.len());
        if self.order.binary {
            let last = self.elements.len().saturating_sub(1) as Word;
            self.mirrored.clear();
            self.mirrored.extend(self.picks.iter().rev().map(|pick| last - pick));
        }
    }

    #[inline]
    fn push(&mut self, position: usize) {
        self.wanted = self.wanted.less(&self.lookahead.weights[position]);
        self.picks.push(position as Word);
    }

    #[inline]
    fn pop(&mut self) -> Option<usize> {
        let position = self.picks.pop()? as usize;
        self.wanted = self.wanted.plus(&self.lookahead.weights[position]);
        self.patience.note_depth(self.picks.len());
        Some(position)
    }

    fn keep(&mut self, picks: usize) {
        while self.picks.len() > picks {
            self.pop();
        }
    }

    #[inline]
    fn after_picks(&self) -> usize {
        self.picks.last().map_or(0, |&last| last as usize + 1)
    }

    /// How many more picks a longer match has.
    #[inline]
    fn more(&self) -> (usize, usize) {
        (self.sizes.0.saturating_sub(self.picks.len()).max(1), self.sizes.1 - self.picks.len())
    }

    /// Whether a longer match could go on from this position.
    #[inline]
    fn is_alive(&mut self, from: usize) -> bool {
        let any_size = self.order.by_size == BySize::No && self.target.sizes.is_none();
        self.lookahead.allows(from, self.more(), any_size, &self.wanted)
    }

    #[inline]
    fn first_candidate(&mut self) -> Next {
        let from = self.after_picks();
        if !self.order.binary {
            return self.candidate_from(from);
        }
        if !self.is_alive(from) {
            return Next::Retreat;
        }
        // Binary order starts at the end, unless a table rules out all that it covers.
        let (last, cut) = (self.elements.len() - self.more().0, self.lookahead.cut(self.more()));
        let is_tail_dead = from < cut && cut <= last && !self.is_alive(cut);
        Next::Take(if is_tail_dead { cut - 1 } else { last })
    }

    #[inline]
    fn candidate_after(&mut self, position: usize) -> Next {
        match self.order.binary {
            true if position > self.after_picks() => Next::Take(position - 1),
            true => Next::Retreat,
            false => self.candidate_from(self.elements.after_kind(position)),
        }
    }

    #[inline]
    fn candidate_from(&mut self, from: usize) -> Next {
        let candidate = match self.more().1 {
            0 => None,
            1 => self.last_pick(from),
            _ => self.is_alive(from).then_some(from),
        };
        candidate.map_or(Next::Retreat, Next::Take)
    }

    /// The first position from here on whose weight alone is wanted.
    fn last_pick(&mut self, from: usize) -> Option<usize> {
        let (elements, groups) = (&self.elements, self.elements.weighing(&self.wanted));
        let cost = self.wanted.high.cost();
        if groups.len() <= FEW_GROUPS {
            self.lookahead.spent += 16 * cost * (groups.len() as u64 + 1);
            let members = groups.map(|group| elements.members(group));
            return members
                .filter_map(|it| it.get(it.partition_point(|&at| at < from)))
                .min()
                .copied();
        }
        let found = (from..elements.len()).find(|&at| self.wanted.holds(&elements.weights[at]));
        self.lookahead.spent += cost * (found.unwrap_or(elements.len()) - from) as u64;
        found
    }

    /// Lets the tables grow, and pauses before that or the search has taken long.
    #[inline]
    fn rest(&mut self) -> Result<()> {
        let pending = self.lookahead.pending();
        if self.lookahead.spent + pending.unwrap_or(0) >= QUANTUM && self.lookahead.spent > 0 {
            let spent = std::mem::take(&mut self.lookahead.spent);
            self.paused_for = spent + self.ask_if_stalled(spent);
            return Err(Error::Paused);
        }
        if pending.is_some() {
            self.lookahead.grow();
        }
        self.lookahead.spent += 2;
        Ok(())
    }
}
