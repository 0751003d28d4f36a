//! Whether a partial subset can still become a match: exactly where a table reaches, and by the
//! extreme sums elsewhere.
//!
//! Tables grow on demand. Each time the extremes cannot tell, the layer that could have gets some
//! credit, and it takes in one more position once its credit covers that. So searching and building
//! cost about the same, which for n large weights meets in the middle.

use super::layer::Layer;
use crate::sums::model::{Sum, Window};
use crate::sums::order::elements::Elements;
use crate::sums::order::extremes::Extremes;
use crate::{Meter, Result, memory};

/// The credit for one such time, in entries merged. It stands for a few look-ups that miss the cache.
const CREDIT: u64 = 64;
/// The words in one layer, which bounds the wait for a pause, and in all of them.
const LAYER_WORDS: u64 = 1 << 23;
const ALL_WORDS: u64 = 1 << 25;

/// Tables of up to this many words stay in the cache. Each doubling beyond adds a miss to a look-up,
/// which ends up ten times as slow. Uncounted, that would take the turns of the walk's rivals.
const CACHED_WORDS: u64 = 1 << 19;
const MISS_COST: u64 = 32;

/// How many sizes after the first get tables of their own.
const OWN_TABLES: usize = 1;

struct Account<S> {
    layer: Layer<S>,
    credit: u64,
    /// The credit at which growing is next worth a look.
    price: u64,
}

impl<S: Sum> Account<S> {
    fn new(n: usize, size: usize) -> Self {
        Self { layer: Layer::empty(n + 1 - size.max(1)), credit: 0, price: 0 }
    }
}

pub struct Lookahead<S> {
    pub weights: Vec<S>,
    extremes: Extremes<S>,
    /// The same, but only ever asked about all the weights.
    whole: Extremes<S>,
    /// One for subsets of any size but 0, and then one for each size.
    accounts: Vec<Account<S>>,
    /// The layers up to this size may hold something.
    touched: usize,
    /// The sums and the sizes of the matches that are sought.
    wanted: Window<S>,
    sizes: (usize, usize),
    all_sizes: (usize, usize),
    /// How many sizes have had tables of their own.
    turns: usize,
    /// Words in a sum.
    width: u64,
    held: u64,
    /// What that adds to the work of a look-up.
    miss_cost: u64,
    /// The account that can pay for growth.
    due: Option<usize>,
    /// The work since the search last paused, in the meter's units.
    pub spent: u64,
}

impl<S: Sum> Lookahead<S> {
    pub fn new(
        elements: &Elements<S>,
        wanted: &Window<S>,
        sizes: (usize, usize),
        meter: &mut Meter,
    ) -> Result<Self> {
        let (n, width) = (elements.len(), elements.question.cost());
        let weights = memory::collect(elements.weights.iter().cloned(), width, meter)?;
        let accounts =
            memory::collect((0..sizes.1 + 1).map(|size| Account::new(n, size)), 8, meter)?;
        let extremes = Extremes::new(&elements.by_weight, meter)?;
        let whole = Extremes::new(&elements.by_weight, meter)?;
        Ok(Self {
            weights,
            extremes,
            whole,
            accounts,
            touched: 0,
            wanted: wanted.clone(),
            sizes,
            all_sizes: sizes,
            turns: 0,
            width,
            held: 0,
            miss_cost: 0,
            due: None,
            spent: 0,
        })
    }

    /// Turns to the matches of one size. The first sizes of a search are extreme ones, which are best
    /// served by tables of just what each needs. The sizes after those share theirs.
    pub fn focus(&mut self, size: usize) {
        if self.turns > OWN_TABLES {
            return;
        }
        self.turns += usize::from(self.held > 0);
        self.sizes = if self.turns > OWN_TABLES { self.all_sizes } else { (size, size) };
        (0..=self.touched)
            .for_each(|index| self.accounts[index] = Account::new(self.weights.len(), index));
        self.touched = 0;
        self.due = None;
        self.hold(0);
    }

    fn hold(&mut self, words: u64) {
        self.held = words;
        self.miss_cost = MISS_COST * u64::from((words / CACHED_WORDS + 1).ilog2());
    }

    /// The first position from which a table tells of this many weights.
    #[inline]
    pub fn cut(&self, (fewest, most): (usize, usize)) -> usize {
        self.accounts[if fewest == most { most } else { 0 }].layer.cut
    }

    /// The sums that the other elements of a match could complete. Near the fewest or the most
    /// elements that a match can have, those are a tiny share of all.
    fn useful(&mut self, index: usize) -> Window<S> {
        let (fewest, most) = self.sizes;
        let others =
            if index == 0 { (0, most) } else { (fewest.saturating_sub(index), most - index) };
        let (others, moves) = self.whole.of(&self.weights, 0, others);
        self.spent += 8 * self.width * moves as u64;
        Window {
            low: self.wanted.low.minus(&others.high),
            high: self.wanted.high.minus(&others.low),
        }
    }

    /// False only if no `fewest..=most` weights from `from` on have a sum in the window. `fewest`
    /// is 1 or more. `any_size` says that no other number of them could.
    #[inline]
    pub fn allows(
        &mut self,
        from: usize,
        (fewest, most): (usize, usize),
        any_size: bool,
        window: &Window<S>,
    ) -> bool {
        let left = self.weights.len() - from;
        let most = most.min(left);
        if fewest >= most {
            return fewest == most && self.ask(most, from, (most, most), window);
        }
        self.ask(0, from, (fewest, most), window)
            && (any_size || (fewest..=most).any(|size| self.ask(size, from, (size, size), window)))
    }

    #[inline]
    fn ask(
        &mut self,
        index: usize,
        from: usize,
        sizes: (usize, usize),
        window: &Window<S>,
    ) -> bool {
        self.spent += 16 * self.width;
        let account = &mut self.accounts[index];
        if from >= account.layer.cut {
            self.spent += self.miss_cost;
            return account.layer.has(from, window);
        }
        let (Window { low, high }, moves) = self.extremes.of(&self.weights, from, sizes);
        self.spent += 8 * self.width * moves as u64;
        if high < window.low || low > window.high {
            return false;
        }
        if low < window.low && high > window.high {
            account.credit += CREDIT;
            self.due = self.due.or((account.credit >= account.price).then_some(index));
        }
        true
    }

    /// The layer that must grow for this one to: it builds on the one of the next smaller size.
    fn weakest(&self, index: usize) -> usize {
        let cut = |size: usize| self.accounts[size].layer.cut;
        (2..=index).rev().find(|&size| cut(size - 1) <= cut(size)).unwrap_or(index.min(1))
    }

    fn source(&self, index: usize) -> Option<&Layer<S>> {
        (index != 1).then(|| &self.accounts[index.saturating_sub(1)].layer)
    }

    fn cost(&self, index: usize) -> u64 {
        (self.accounts[index].layer.len() + self.source(index).map_or(0, Layer::len) + 32) as u64
    }

    /// The work that [`Self::grow`] is about to do.
    #[inline]
    pub fn pending(&self) -> Option<u64> {
        self.due.map(|index| self.cost(self.weakest(index)) * self.width)
    }

    /// Spends the credit that is due. A layer that finds no room stays as it is for good.
    #[cold]
    pub fn grow(&mut self) {
        let Some(payer) = self.due.take() else { return };
        let index = self.weakest(payer);
        let cost = self.cost(index);
        (self.accounts[payer].price, self.touched) = (cost, self.touched.max(payer));
        let Some(credit) = self.accounts[payer].credit.checked_sub(cost) else { return };
        let useful = self.useful(index);
        let (layer, none, words) =
            (&self.accounts[index].layer, Layer::empty(0), cost * self.width);
        let fits = words <= LAYER_WORDS
            && self.held + words <= ALL_WORDS
            && memory::probe(words * 32).is_ok();
        let weight = (&self.weights[layer.cut - 1], index <= 1);
        let grown =
            fits.then(|| layer.extended(weight, self.source(index).unwrap_or(&none), &useful));
        let Some(Ok(grown)) = grown else {
            self.accounts[payer].price = u64::MAX;
            return;
        };
        self.hold(self.held + (grown.len() - layer.len()) as u64 * self.width);
        self.spent += 2 * words;
        self.accounts[index].layer = grown;
        self.accounts[payer].credit = credit;
    }
}
