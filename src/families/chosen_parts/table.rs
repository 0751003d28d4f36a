//! How many ways there are to finish each rest, after each number of parts.

use crate::counting::{Series, check_table, zeros};
use crate::families::parts::Menu;
use crate::numbers::Natural;
use crate::{Meter, Result, memory};
use num_bigint::BigUint;

/// In units of the parts' common factor. There is a row for each number of parts done, up to the
/// last that the limits tell apart. If they are `open` above, that row stands for all later ones.
pub struct Table {
    rows: Vec<Vec<BigUint>>,
    open: bool,
    fewest: usize,
    total: usize,
    /// Ascending stretches of consecutive parts, each with its first and its last.
    stretches: Vec<(usize, usize)>,
    descending: bool,
}

impl Table {
    /// Without `keep`, only what [`Self::total`] needs is held.
    pub fn new<T: Natural>(menu: &Menu<T>, keep: bool, meter: &mut Meter) -> Result<Self> {
        let units = |number: &T| number.quotient(&menu.factors.unit);
        let (total, (fewest, most)) = (units(&menu.total), menu.counts);
        let open = most >= menu.span.most_in(&menu.total);
        let binds = !open || fewest > total.div_ceil(units(&menu.span.high).max(1));
        let fewest = if binds { fewest } else { 0 };
        let rows = if open { fewest } else { most }.saturating_add(1);
        check_table(rows, total.saturating_add(1))?;
        let mut stretches = memory::list(menu.list.as_ref().map_or(1, Vec::len))?;
        match &menu.list {
            Some(list) => stretches
                .extend(list.iter().map(|(part, _)| (units(part) as usize, units(part) as usize))),
            None if menu.span.low > menu.span.high => {}
            None => {
                stretches.push((units(&menu.span.low) as usize, units(&menu.span.high) as usize))
            }
        }
        let mut table = Self {
            rows: memory::filled(Vec::new(), rows as usize)?,
            open,
            fewest: fewest as usize,
            total: total as usize,
            stretches,
            descending: menu.descending,
        };
        if table.descending {
            table.fill_partitions(meter)
        } else {
            table.fill_compositions(keep, meter)
        }?;
        Ok(table)
    }

    pub fn total(&self) -> BigUint {
        self.rows[0][self.total].clone()
    }

    fn parts(&self) -> impl DoubleEndedIterator<Item = usize> + Clone + '_ {
        self.stretches.iter().flat_map(|&(first, last)| first..=last)
    }

    fn blank_row(&self, done: usize, meter: &mut Meter) -> Result<Vec<BigUint>> {
        let mut row = zeros(self.total as u64 + 1, meter)?;
        row[0] = u8::from(done >= self.fewest).into();
        Ok(row)
    }

    /// The row after one more part, if one more is allowed.
    fn next_row(&self, done: usize) -> Option<usize> {
        (self.open || done + 1 < self.rows.len()).then(|| (done + 1).min(self.rows.len() - 1))
    }

    /// A rest is finished by any part and then the next row. A range's terms are a sliding sum.
    fn fill_compositions(&mut self, keep: bool, meter: &mut Meter) -> Result<()> {
        check_table(self.rows.len() as u64 * self.stretches.len() as u64, self.total as u64)?;
        let (largest, mut held) = (self.stretches.last().map_or(0, |&(_, last)| last), 0);
        for done in (0..self.rows.len()).rev() {
            self.rows[done] = self.blank_row(done, meter)?;
            let Some(next) = self.next_row(done) else { continue };
            let mut sum = BigUint::ZERO;
            for rest in 0..=self.total {
                for &(first, last) in &self.stretches {
                    meter.weigh(&sum)?;
                    let term = |part: usize| {
                        rest.checked_sub(part).map_or(&BigUint::ZERO, |rest| &self.rows[next][rest])
                    };
                    sum += term(first);
                    sum -= term(last + 1);
                }
                self.rows[done][rest] += &sum;
                if keep {
                    held += sum.bits() / 64;
                    check_table(1, held)?;
                } else if let Some(spent) =
                    rest.checked_sub(largest + 1).filter(|_| done == 0 || next != done)
                {
                    self.rows[next][spent] = BigUint::ZERO;
                }
            }
            if !keep && next != done {
                self.rows[next] = Vec::new();
            }
        }
        Ok(())
    }

    fn fill_partitions(&mut self, meter: &mut Meter) -> Result<()> {
        let cells = self.parts().map(|part| (self.total + 1 - part) as u64).sum();
        check_table(self.rows.len() as u64, cells)?;
        let mut rows = std::mem::take(&mut self.rows);
        for (done, row) in rows.iter_mut().enumerate() {
            *row = self.blank_row(done, meter)?;
        }
        self.parts().try_for_each(|part| self.allow(&mut rows, part, true, meter))?;
        self.rows = rows;
        Ok(())
    }

    /// Lets partitions use one more part any number of times, or takes that back.
    fn allow(
        &self,
        rows: &mut [Vec<BigUint>],
        part: usize,
        allow: bool,
        meter: &mut Meter,
    ) -> Result<()> {
        for step in 0..rows.len() {
            let done = if allow { rows.len() - 1 - step } else { step };
            let ([.., row], later) = rows.split_at_mut(done + 1) else { continue };
            if let Some(next) = later.first() {
                for (ways, more) in row.iter_mut().skip(part).zip(next) {
                    meter.weigh(more)?;
                    if allow { *ways += more } else { *ways -= more }
                }
            } else if self.open {
                let (mut series, never) = (Series(std::mem::take(row)), u64::MAX);
                if allow {
                    series.scale(never, part as u64, meter)
                } else {
                    series.scale(part as u64, never, meter)
                }?;
                *row = series.0;
            }
        }
        Ok(())
    }

    /// Offers each next part, in order, with how many items go on with it.
    pub fn decide(
        &self,
        meter: &mut Meter,
        mut accept: impl FnMut(u64, &BigUint) -> Result<bool>,
    ) -> Result<()> {
        let mut offer = |rows: &[Vec<BigUint>],
                         (rest, done): &mut (usize, usize),
                         part: usize,
                         meter: &mut Meter| {
            let Some((left, next)) = rest.checked_sub(part).zip(self.next_row(*done)) else {
                return Ok(false);
            };
            meter.weigh(&rows[next][left])?;
            accept(part as u64, &rows[next][left]).inspect(|&taken| {
                if taken {
                    (*rest, *done) = (left, *done + 1)
                }
            })
        };
        let mut state = (self.total, 0);
        if !self.descending {
            let mut parts = self.parts();
            while let Some(part) = parts.next().filter(|_| state.0 > 0 || state.1 < self.fewest) {
                if offer(&self.rows, &mut state, part, meter)? {
                    parts = self.parts();
                }
            }
            return Ok(());
        }
        let mut rows = memory::list(self.rows.len())?;
        for row in &self.rows {
            rows.push(Series::copy(row, meter)?.0);
        }
        for part in self.parts().rev() {
            while offer(&rows, &mut state, part, meter)? {}
            rows.iter_mut().for_each(|row| row.truncate(state.0 + 1));
            self.allow(&mut rows, part, false, meter)?;
        }
        Ok(())
    }
}
