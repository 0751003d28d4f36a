//! Solvers take turns on growing allowances of work, so a wrong guess costs a small factor.
//!
//! A *search* needs little memory, and nobody can tell how long it will take. A *table* has a cost
//! that is known beforehand. The searches share a fraction of what the cheapest table would cost,
//! and then that table is built.

use crate::sums::model::numbers::Sum;
use crate::sums::model::question::Question;
use crate::{Error, Meter, Result};

/// A table of more bytes than this is built only when nothing else has answered.
pub const MODEST_BYTES: f64 = 420e6;

/// What the searches get when no table is known to fit: a few seconds.
pub const LAST_RESORT: u64 = 1 << 30;

const GROWTH: u64 = 4;

/// What a table will cost, in the meter's units of work.
#[derive(Clone, Copy)]
pub struct Forecast {
    pub work: f64,
    pub bytes: f64,
}

impl Forecast {
    pub fn is_modest(self) -> bool {
        self.bytes <= MODEST_BYTES
    }
}

type Solver<'a, T> = Box<dyn FnMut(&mut Meter) -> Result<T> + 'a>;

pub struct Turns<'a, T> {
    searches: Vec<Solver<'a, T>>,
    tables: Vec<(Forecast, Solver<'a, T>)>,
    first: u64,
    /// The searches' share of the table's work.
    share: f64,
}

impl<'a, T> Turns<'a, T> {
    pub fn new(first: u64, share: f64) -> Self {
        Self { searches: Vec::new(), tables: Vec::new(), first, share }
    }

    /// Each turn calls it anew, so it should remember what it has ruled out.
    pub fn search(&mut self, solver: impl FnMut(&mut Meter) -> Result<T> + 'a) {
        self.searches.push(Box::new(solver));
    }

    /// There is no forecast for a table that doesn't apply, or would pass the limit.
    pub fn table(
        &mut self,
        forecast: Option<Forecast>,
        mut solver: impl FnMut(&mut Meter) -> Result<T> + 'a,
    ) {
        let Some(forecast) = forecast else { return };
        let table = move |meter: &mut Meter| {
            meter.foresee(forecast.work as u64)?;
            solver(meter)
        };
        self.tables.push((forecast, Box::new(table)));
    }

    /// For a table whose forecast is only an upper bound, which may be infinite. It is often far
    /// shorter, so it takes turns as a search too. The solver is told how many bytes it may have.
    pub fn bounded_table(
        &mut self,
        most: Forecast,
        solver: impl Fn(f64, &mut Meter) -> Result<T> + Copy + 'a,
    ) {
        self.search(move |meter| solver(MODEST_BYTES, meter));
        self.tables.push((most, Box::new(move |meter| solver(f64::INFINITY, meter))));
    }

    pub fn run(mut self, meter: &mut Meter) -> Result<T> {
        self.tables.sort_by(|(a, _), (b, _)| {
            b.is_modest().cmp(&a.is_modest()).then(a.work.total_cmp(&b.work))
        });
        if let Some(answer) = self.run_searches(self.budget(), meter)? {
            return Ok(answer);
        }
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

    /// The work that all the searches together may do.
    fn budget(&self) -> u64 {
        let Some((table, _)) = self.tables.first().filter(|(table, _)| table.work.is_finite())
        else {
            return LAST_RESORT;
        };
        let share = (table.work * self.share) as u64;
        if table.is_modest() { share } else { share.max(LAST_RESORT.min(table.work as u64)) }
    }

    fn run_searches(&mut self, budget: u64, meter: &mut Meter) -> Result<Option<T>> {
        let stop = meter.spent().saturating_add(budget);
        let mut last = self.first / GROWTH;
        while !self.searches.is_empty() {
            let fair = stop.saturating_sub(meter.spent()) / self.searches.len() as u64;
            let alone = self.searches.len() == 1;
            let allowance = if alone { fair } else { fair.min(last.saturating_mul(GROWTH)) };
            if allowance <= last {
                break;
            }
            for mut search in std::mem::take(&mut self.searches) {
                match meter.within(allowance, &mut search) {
                    Ok(None) => self.searches.push(search),
                    Err(error) if is_defeat(error) => {}
                    answer => return answer,
                }
            }
            last = allowance;
        }
        Ok(None)
    }
}

/// Enough for a search to set up, and to go down one path.
pub fn first_allowance<S: Sum>(question: &Question<S>) -> u64 {
    (4096 + 48 * question.len() as u64) * question.cost()
}

/// Whether this ends one solver's attempt, and leaves the others theirs.
pub fn is_defeat(error: Error) -> bool {
    matches!(error, Error::Declined | Error::TooManySums(_) | Error::OutOfMemory)
}

/// One turn, outside any contest: `None` if the solver has no answer within the allowance.
pub fn attempt<T>(
    allowance: u64,
    meter: &mut Meter,
    solver: impl FnOnce(&mut Meter) -> Result<T>,
) -> Result<Option<T>> {
    match meter.within(allowance, solver) {
        Err(error) if is_defeat(error) => Ok(None),
        answer => answer,
    }
}
