//! The first way to finish an item with parts from a list, which proves that a prefix leads to one.
//!
//! It is sought depth first, in the order of the items. Equal parts are taken as one run, so the
//! cost goes with the number of runs, and hardly with the number of parts.
//!
//! A composition's parts can be put in any order. So a part that fails in one place fails in every later
//! one, and past the part that was asked for, only sorted ways need be tried.

use super::{DeadEnds, Followers, Menu, Point, STEPS_PER_PAUSE};
use crate::numbers::Natural;
use crate::{Error, Result, memory};
use std::collections::VecDeque;

struct Run<T> {
    part: T,
    times: u64,
}

pub struct Completion<T> {
    runs: VecDeque<Run<T>>,
    /// Where the runs end.
    point: Point<T>,
    /// Where the choice of the next part starts, or `None` to take the last one back.
    bound: Option<T>,
    is_paused: bool,
    dead: DeadEnds<T>,
}

impl<T: Natural> Completion<T> {
    pub fn new(width: usize) -> Self {
        Self {
            runs: VecDeque::new(),
            point: Point { rest: T::zero(), done: 0 },
            bound: None,
            is_paused: false,
            dead: DeadEnds::new(width),
        }
    }

    /// Finds the first way on from `start` whose first part is `bound` or a later one, and takes
    /// that part. After a pause, it must be asked the same again.
    #[inline(never)]
    pub fn find(&mut self, menu: &Menu<T>, start: &Point<T>, bound: T) -> Result<Option<T>> {
        if !self.is_paused {
            self.runs.clear();
            self.point = start.clone();
            self.bound = Some(bound);
        }
        self.is_paused = true;
        self.search(menu)?;
        self.is_paused = false;
        Ok(self.take_part())
    }

    /// Takes the next part of the way that was found.
    pub fn take_part(&mut self) -> Option<T> {
        if self.is_paused {
            return None;
        }
        let run = self.runs.front_mut()?;
        run.times -= 1;
        if run.times > 0 {
            return Some(run.part.clone());
        }
        self.runs.pop_front().map(|run| run.part)
    }

    /// Ends with the runs that finish an item, or with none.
    fn search(&mut self, menu: &Menu<T>) -> Result<()> {
        for _ in 0..STEPS_PER_PAUSE {
            let Point { rest, done } = &self.point;
            let followers =
                if self.runs.is_empty() { menu.followers() } else { Followers::NoEarlier };
            let bound = self.bound.take();
            let next =
                bound.and_then(|bound| menu.next_followed_by(followers, rest, *done, &bound));
            if let Some(part) = next {
                self.extend(menu, part)?;
                if menu.is_item(&self.point.rest, self.point.done) {
                    return Ok(());
                }
            } else if !self.retreat(menu)? {
                return Ok(());
            }
        }
        Err(Error::Paused)
    }

    /// Adds a part. If it is the last one again, it is added as often as seems to lead anywhere.
    fn extend(&mut self, menu: &Menu<T>, part: T) -> Result<()> {
        let is_repeat = self.runs.back().is_some_and(|run| run.part == part);
        let times = if is_repeat { self.most_times(menu, &part) } else { 1 };
        self.point = self.point.after(&part, times);
        memory::check_entries(self.point.done, "an item")?;
        let is_dead = self.dead.contains(menu, &self.point, &part);
        let bound = if self.runs.is_empty() { menu.first_bound(Some(&part)) } else { part.clone() };
        self.bound = (!is_dead).then_some(bound);
        match self.runs.back_mut() {
            Some(run) if is_repeat => run.times += times,
            _ => {
                self.runs.try_reserve(1).map_err(|_| Error::OutOfMemory)?;
                self.runs.push_back(Run { part, times });
            }
        }
        Ok(())
    }

    /// How many of a part that fits may be added, by bisection. The answer only saves steps: after
    /// too few the search adds more, and after too many it takes some back.
    fn most_times(&self, menu: &Menu<T>, part: &T) -> u64 {
        let may_lead_on = |times| {
            let point = self.point.after(part, times);
            let next =
                || menu.next_followed_by(Followers::NoEarlier, &point.rest, point.done, part);
            menu.is_item(&point.rest, point.done)
                || next().is_some() && !self.dead.contains(menu, &point, part)
        };
        let mut fewest = 1;
        let mut most = menu.counts.1 - self.point.done;
        if !part.is_zero() {
            most = most.min(self.point.rest.quotient(part));
        }
        let mut times = most;
        while fewest < most {
            if may_lead_on(times) {
                fewest = times;
            } else {
                most = times - 1;
            }
            times = most - (most - fewest) / 2;
        }
        fewest
    }

    /// Takes back the last part, as a dead end, if there is one.
    fn retreat(&mut self, menu: &Menu<T>) -> Result<bool> {
        let Some(run) = self.runs.back_mut() else { return Ok(false) };
        let part = run.part.clone();
        run.times -= 1;
        if run.times == 0 {
            self.runs.pop_back();
        }
        self.dead.insert(menu, &self.point, &part)?;
        self.point = self.point.clone().before(&part);
        self.bound = Some(menu.next_bound(part));
        Ok(true)
    }
}
