//! Groups that grow and shrink in place: a prefix for a search, and a whole item for a walk.

use super::Limits;
use crate::families::free_list::FreeList;
use crate::{Cursor, Result, Tree, Word, memory};

pub struct Grouping {
    limits: Limits,
    /// Whether any size of group can be followed by something.
    unlimited: bool,
    words: Vec<Word>,
    /// Where each group starts among the words.
    starts: Vec<usize>,
    /// For each placed element, how many free ones lay after it then.
    later: Vec<usize>,
    unplaced: FreeList,
    unchanged: usize,
}

impl Grouping {
    pub(super) fn new(limits: Limits) -> Result<Self> {
        let (n, most) = (limits.n, limits.groups.1 as usize);
        Ok(Self {
            limits,
            unlimited: limits.groups == (1, n as u64) && limits.sizes.high == n as u64,
            words: memory::list(n + most)?,
            starts: memory::list(most)?,
            later: memory::list(n)?,
            unplaced: FreeList::new(n)?,
            unchanged: 0,
        })
    }

    #[inline(always)]
    pub fn open(&mut self) {
        self.starts.push(self.words.len());
        self.words.push(0);
    }

    #[inline(always)]
    pub fn place(&mut self, element: usize, later: usize) {
        self.unplaced.remove(element);
        self.words[self.starts[self.starts.len() - 1]] += 1;
        self.words.push(element as Word);
        self.later.push(later);
    }

    /// Frees the last element, and closes its group if that was all of it. Returns the group's size.
    #[inline(always)]
    fn pop(&mut self) -> u64 {
        let (start, element) =
            (self.starts[self.starts.len() - 1], self.words[self.words.len() - 1] as usize);
        self.unplaced.restore(element);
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
            after = self.unplaced.neighbour(after);
            self.place(after, later);
        }
        true
    }

    /// Opens the first group that the free elements can begin with. There are some.
    #[inline(always)]
    fn open_first(&mut self) {
        self.open();
        let extended = self.extend(0, self.unplaced.head(), self.free());
        assert!(extended, "every step leaves a rest that can be grouped");
    }

    /// Groups the free elements in the first way.
    #[inline(always)]
    pub fn fill(&mut self) {
        while self.free() > 0 {
            self.open_first();
        }
    }

    /// The element placed last, and how many free ones lie after it.
    #[inline(always)]
    fn last_placed(&self) -> (usize, usize) {
        (self.words[self.words.len() - 1] as usize, self.later[self.later.len() - 1])
    }

    /// Turns the last group, which is at `start`, into the next that may stand there, or else pops
    /// it. A group is followed by its extensions, and then by those of its beginnings with a later
    /// member.
    #[inline(always)]
    fn turn_last(&mut self, start: usize) -> bool {
        let mut size = self.words[start];
        let (mut after, mut later) = self.last_placed();
        while size > 0 {
            if self.extend(size, after, later) {
                return true;
            }
            (after, later) = self.last_placed();
            size = self.pop();
        }
        false
    }
}

impl Cursor for Grouping {
    fn item(&self) -> &[Word] {
        &self.words
    }

    fn unchanged(&self) -> usize {
        self.unchanged
    }

    #[inline(always)]
    fn advance(&mut self) -> Result<bool> {
        while let Some(&start) = self.starts.last() {
            if self.turn_last(start) {
                self.unchanged = start;
                self.fill();
                return Ok(true);
            }
        }
        Ok(false)
    }
}

impl Tree for Grouping {
    fn depth(&self) -> usize {
        self.starts.len()
    }

    fn prefix(&self) -> &[Word] {
        &self.words
    }

    fn last_entry(&self) -> &[Word] {
        &self.words[self.starts[self.depth() - 1]..]
    }

    fn is_item(&self) -> bool {
        self.free() == 0
    }

    fn push(&mut self, entry: &[Word]) -> Result<()> {
        let (mut element, mut later) = (self.unplaced.head(), self.free());
        self.open();
        for &member in &entry[1..] {
            while element != member as usize {
                element = self.unplaced.neighbour(element);
                later -= 1;
            }
            self.place(element, later);
        }
        Ok(())
    }

    #[inline]
    fn push_first(&mut self) -> Result<bool> {
        if self.is_item() {
            return Ok(false);
        }
        self.open_first();
        Ok(true)
    }

    #[inline]
    fn push_next(&mut self) -> Result<bool> {
        Ok(self.turn_last(self.starts[self.depth() - 1]))
    }
}
