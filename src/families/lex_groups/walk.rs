//! Steps from grouping to grouping, with the free elements in a linked list.

use super::Limits;
use crate::{Cursor, Result, Word, memory};

pub struct Grouping {
    limits: Limits,
    /// Whether any size of group can be followed by something.
    unlimited: bool,
    words: Vec<Word>,
    /// Where each group starts among the words.
    starts: Vec<usize>,
    /// For each placed element, how many free ones lay after it then.
    later: Vec<usize>,
    /// The neighbours of each free element, around `n`. A placed one keeps its own, to go back by.
    links: Vec<[usize; 2]>,
    unchanged: usize,
}

impl Grouping {
    pub(super) fn new(limits: Limits) -> Result<Self> {
        let (n, most) = (limits.n, limits.groups.1 as usize);
        let mut links = memory::list(n + 1)?;
        links.extend((0..=n).map(|at| [(at + n) % (n + 1), (at + 1) % (n + 1)]));
        Ok(Self {
            limits,
            unlimited: limits.groups == (1, n as u64) && limits.sizes.high == n as u64,
            words: memory::list(n + most)?,
            starts: memory::list(most)?,
            later: memory::list(n)?,
            links,
            unchanged: 0,
        })
    }

    #[inline(always)]
    pub fn open(&mut self) {
        self.starts.push(self.words.len());
        self.words.push(0);
    }

    #[inline(always)]
    pub fn push(&mut self, element: usize, later: usize) {
        let [before, after] = self.links[element];
        (self.links[before][1], self.links[after][0]) = (after, before);
        self.words[self.starts[self.starts.len() - 1]] += 1;
        self.words.push(element as Word);
        self.later.push(later);
    }

    /// Frees the last element, and closes its group if that was all of it. Returns the group's size.
    #[inline(always)]
    fn pop(&mut self) -> u64 {
        let (start, element) =
            (self.starts[self.starts.len() - 1], self.words[self.words.len() - 1] as usize);
        let [before, after] = self.links[element];
        (self.links[before][1], self.links[after][0]) = (element, element);
        self.later.pop();
        self.words[start] -= 1;
        let size = self.words[start];
        self.words.truncate(self.words.len() - 1 - usize::from(size == 0));
        self.starts.truncate(self.starts.len() - usize::from(size == 0));
        size
    }

    fn free(&self) -> usize {
        self.limits.n - self.later.len()
    }

    /// Gives the last group, of `size`, as few more members as lead to an item: those that follow
    /// `after`, of which there are `later`.
    #[inline(always)]
    fn extend(&mut self, size: u64, mut after: usize, later: usize) -> bool {
        let (done, (fewest, most)) = (self.starts.len() as u64, self.limits.groups);
        let wanted = if self.unlimited || later == 0 {
            Some(size + 1)
        } else {
            self.limits.sizes.least_part(
                &(self.free() as u64 + size),
                &(size + 1),
                (fewest.saturating_sub(done), most - done),
            )
        };
        let Some(left) = wanted.and_then(|wanted| later.checked_sub((wanted - size) as usize))
        else {
            return false;
        };
        for later in (left..later).rev() {
            after = self.links[after][1];
            self.push(after, later);
        }
        true
    }

    /// Groups the free elements in the first way.
    #[inline(always)]
    pub fn fill(&mut self) {
        while self.free() > 0 {
            self.open();
            let extended = self.extend(0, self.limits.n, self.free());
            assert!(extended, "every step leaves a rest that can be grouped");
        }
    }
}

impl Cursor for Grouping {
    fn item(&self) -> &[Word] {
        &self.words
    }

    fn unchanged(&self) -> usize {
        self.unchanged
    }

    /// A group is followed by its extensions, and then by those of its beginnings with a later member.
    #[inline(always)]
    fn advance(&mut self) -> Result<bool> {
        while let Some(&start) = self.starts.last() {
            let mut size = self.words[start];
            let last = |grouping: &Self| {
                (
                    grouping.words[grouping.words.len() - 1] as usize,
                    grouping.later[grouping.later.len() - 1],
                )
            };
            let (mut after, mut later) = last(self);
            while size > 0 {
                if self.extend(size, after, later) {
                    self.unchanged = start;
                    self.fill();
                    return Ok(true);
                }
                (after, later) = last(self);
                size = self.pop();
            }
        }
        Ok(false)
    }

    #[inline(always)]
    fn cut(&mut self, entries: usize) -> Result<()> {
        while self.starts.len() > entries {
            self.pop();
        }
        Ok(())
    }
}
