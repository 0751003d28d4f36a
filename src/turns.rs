//! The one place where several ways to an answer share the work. A caller only lists them.
//!
//! A *search* needs little memory, and nobody can tell how long it will take. A *table* has a cost
//! that is known beforehand. The searches take turns on growing allowances, so a wrong guess costs
//! a small factor. Once they have had a share of what the cheapest table would cost, that table is
//! built. With no table they go on until one answers, or only one is left.

use crate::{Error, Meter, Result};

/// A table of more bytes than this is built only when nothing else has answered.
pub const MODEST_BYTES: f64 = 420e6;

/// What the searches get when no table is known to fit: a few seconds.
pub const LAST_RESORT: u64 = 1 << 30;

/// A search that starts anew on each turn wastes a third of its last allowance at this rate.
const GROWTH: u64 = 4;

/// The searches' share of a table's work, unless the caller knows better.
const SHARE: f64 = 1.0 / 2.0;

/// What a table will cost, in the meter's units of work.
#[derive(Clone, Copy)]
pub struct Forecast {
    pub work: f64,
    pub bytes: f64,
}

impl Forecast {
    /// For a way that is to run to its end if no modest table answers, and before any larger one.
    pub const UNKNOWN: Self = Self { work: f64::INFINITY, bytes: 0.0 };

    fn is_modest(self) -> bool {
        self.bytes <= MODEST_BYTES
    }
}

/// It may end with [`Error::Declined`], which leaves the question to the others.
pub type Way<'a, T> = Box<dyn FnMut(&mut Meter) -> Result<T> + 'a>;

struct Search<'a, T> {
    way: Way<'a, T>,
    is_favourite: bool,
}

pub struct Turns<'a, T> {
    searches: Vec<Search<'a, T>>,
    tables: Vec<(Forecast, Way<'a, T>)>,
    first_allowance: u64,
    share: f64,
}

impl<'a, T> Turns<'a, T> {
    pub fn new(first_allowance: u64) -> Self {
        Self { searches: Vec::new(), tables: Vec::new(), first_allowance, share: SHARE }
    }

    pub fn with_share(self, share: f64) -> Self {
        Self { share, ..self }
    }

    /// Each turn calls it anew, so it should remember what it has ruled out.
    pub fn search(&mut self, way: impl FnMut(&mut Meter) -> Result<T> + 'a) {
        self.searches.push(Search { way: Box::new(way), is_favourite: false });
    }

    /// A search that goes first, and gets as much as all the others together, on top of their share.
    pub fn favourite(&mut self, way: impl FnMut(&mut Meter) -> Result<T> + 'a) {
        self.searches.insert(0, Search { way: Box::new(way), is_favourite: true });
    }

    /// There is no forecast for a table that doesn't apply, or would pass the limit.
    pub fn table(
        &mut self,
        forecast: Option<Forecast>,
        mut way: impl FnMut(&mut Meter) -> Result<T> + 'a,
    ) {
        let Some(forecast) = forecast else { return };
        let table = move |meter: &mut Meter| {
            if forecast.work.is_finite() {
                meter.foresee(forecast.work as u64)?;
            }
            way(meter)
        };
        self.tables.push((forecast, Box::new(table)));
    }

    /// For a table whose forecast is only an upper bound, which may be infinite. It is often far
    /// shorter, so it takes turns as a search too. The way is told how many bytes it may have.
    pub fn bounded_table(
        &mut self,
        most: Forecast,
        way: impl Fn(f64, &mut Meter) -> Result<T> + Copy + 'a,
    ) {
        self.search(move |meter| way(MODEST_BYTES, meter));
        self.tables.push((most, Box::new(move |meter| way(f64::INFINITY, meter))));
    }

    pub fn run(mut self, meter: &mut Meter) -> Result<T> {
        self.tables.sort_by(|(a, _), (b, _)| {
            b.is_modest().cmp(&a.is_modest()).then(a.work.total_cmp(&b.work))
        });
        if let Some(answer) = self.run_searches(meter)? {
            return Ok(answer);
        }
        // Their memory is free for the table.
        self.searches.clear();
        let mut failure = None;
        for (forecast, table) in &mut self.tables {
            // Whoever set the allowance has other ways to try.
            if !forecast.is_modest() && meter.is_on_allowance() {
                break;
            }
            match table(meter) {
                Err(error) if is_defeat(error) => failure = failure.or(Some(error)),
                answer => return answer,
            }
        }
        Err(failure.unwrap_or(Error::GaveUp))
    }

    fn run_searches(&mut self, meter: &mut Meter) -> Result<Option<T>> {
        let stop = meter.spent().saturating_add(self.budget());
        let mut last = self.first_allowance / GROWTH;
        while let Some(allowance) = self.next_allowance(last, stop.saturating_sub(meter.spent())) {
            if let Some(answer) = self.run_round(allowance, meter)? {
                return Ok(Some(answer));
            }
            last = allowance;
        }
        Ok(None)
    }

    fn run_round(&mut self, allowance: u64, meter: &mut Meter) -> Result<Option<T>> {
        let mut next = 0;
        while let Some(search) = self.searches.get(next) {
            let allowance = allowance.saturating_mul(self.parts(search));
            let is_last_way = self.searches.len() == 1 && self.tables.is_empty();
            let way = &mut self.searches[next].way;
            if is_last_way {
                return way(meter).map(Some);
            }
            match meter.within(allowance, way) {
                Ok(None) => next += 1,
                Err(error) if is_defeat(error) => drop(self.searches.remove(next)),
                answer => return answer,
            }
        }
        Ok(None)
    }

    /// The work that all the searches together may do.
    fn budget(&self) -> u64 {
        let Some((table, _)) = self.tables.first() else { return u64::MAX };
        let share = (table.work * self.share) as u64;
        let budget = match table {
            _ if table.work.is_infinite() => LAST_RESORT,
            _ if table.is_modest() => share,
            _ => share.max(LAST_RESORT.min(table.work as u64)),
        };
        let has_favourite = self.searches.iter().any(|search| search.is_favourite);
        budget.saturating_mul(if has_favourite { 2 } else { 1 })
    }

    /// How many allowances a search gets in each round.
    fn parts(&self, search: &Search<T>) -> u64 {
        if search.is_favourite { (self.searches.len() as u64 - 1).max(1) } else { 1 }
    }

    /// `None` once what is `left` of the budget would take no search further than it has been.
    fn next_allowance(&self, last: u64, left: u64) -> Option<u64> {
        let parts: u64 = self.searches.iter().map(|search| self.parts(search)).sum();
        let fair = left.checked_div(parts)?;
        let allowance = if parts == 1 { fair } else { fair.min(last.saturating_mul(GROWTH)) };
        (allowance > last).then_some(allowance)
    }
}

/// Whether this ends one way's attempt, and leaves the others theirs.
fn is_defeat(error: Error) -> bool {
    matches!(error, Error::Declined | Error::TooManySums(_) | Error::OutOfMemory)
}

/// One turn, outside any contest: `None` if the way has no answer within the allowance.
pub fn attempt<T>(
    allowance: u64,
    meter: &mut Meter,
    way: impl FnOnce(&mut Meter) -> Result<T>,
) -> Result<Option<T>> {
    match meter.within(allowance, way) {
        Err(error) if is_defeat(error) => Ok(None),
        answer => answer,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A way that starts anew on each turn, and gives its name once it may do this much work.
    fn needing(work: u64, name: &'static str) -> impl Fn(&mut Meter) -> Result<&'static str> {
        move |meter| (0..work).try_for_each(|_| meter.charge(1)).map(|()| name)
    }

    fn outcome(turns: Turns<&'static str>) -> (Result<&'static str>, u64) {
        let meter = &mut Meter::unlimited();
        (turns.run(meter), meter.spent())
    }

    #[test]
    fn a_slow_search_costs_a_small_factor() {
        let mut turns = Turns::new(16);
        turns.search(needing(u64::MAX, "slow"));
        turns.search(needing(5000, "quick"));
        let (winner, spent) = outcome(turns);
        assert_eq!(winner, Ok("quick"));
        assert!(spent < 7 * 5000, "{spent}");
    }

    #[test]
    fn the_cheapest_modest_table_follows_the_searches_share() {
        let mut turns = Turns::new(16);
        turns.search(needing(u64::MAX, "search"));
        turns.table(Some(Forecast { work: 10.0, bytes: 1e12 }), needing(10, "large"));
        turns.table(Some(Forecast { work: 9000.0, bytes: 1.0 }), needing(9000, "dear"));
        turns.table(Some(Forecast { work: 1000.0, bytes: 1.0 }), needing(1000, "cheap"));
        assert_eq!(outcome(turns), (Ok("cheap"), 1500));
    }

    #[test]
    fn the_favourite_gets_as_much_as_the_others_together() {
        let mut turns = Turns::new(100);
        (0..3).for_each(|_| turns.search(needing(50, "other")));
        turns.favourite(needing(299, "favourite"));
        assert_eq!(outcome(turns), (Ok("favourite"), 299));
    }

    #[test]
    fn the_last_way_left_runs_without_an_allowance() {
        let mut turns = Turns::new(16);
        turns.search(|_| Err(Error::Declined));
        turns.search(|meter| Ok(if meter.is_on_allowance() { "limited" } else { "free" }));
        assert_eq!(outcome(turns).0, Ok("free"));
    }
}
