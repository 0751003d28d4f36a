//! What is still unused, in a list that restores on the way back: Knuth's dancing links.

use crate::{Result, memory};

#[derive(Clone, Copy)]
struct Links {
    before: usize,
    after: usize,
}

/// The free elements of `0..n`, ascending, in a ring through a head at `n`. One that is removed
/// keeps its own links, so elements must be restored in the reverse order of their removal.
pub(crate) struct FreeList {
    links: Vec<Links>,
}

impl FreeList {
    pub fn new(n: usize) -> Result<Self> {
        let mut links = memory::list(n + 1)?;
        links.extend((0..=n).map(|at| Links { before: at.wrapping_sub(1), after: at + 1 }));
        links[0].before = n;
        links[n].after = 0;
        Ok(Self { links })
    }

    #[inline(always)]
    pub fn head(&self) -> usize {
        self.links.len() - 1
    }

    /// The next in the ring, after the head or an element that is free or was the last removed.
    #[inline(always)]
    pub fn neighbour(&self, at: usize) -> usize {
        self.links[at].after
    }

    /// As [`Self::neighbour`], unless that is the head.
    #[inline(always)]
    pub fn after(&self, at: usize) -> Option<usize> {
        Some(self.neighbour(at)).filter(|&next| next != self.head())
    }

    #[inline(always)]
    pub fn first(&self) -> Option<usize> {
        self.after(self.head())
    }

    #[inline(always)]
    pub fn remove(&mut self, element: usize) {
        let Links { before, after } = self.links[element];
        self.links[before].after = after;
        self.links[after].before = before;
    }

    #[inline(always)]
    pub fn restore(&mut self, element: usize) {
        let Links { before, after } = self.links[element];
        self.links[before].after = element;
        self.links[after].before = element;
    }
}
