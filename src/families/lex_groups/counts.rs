//! Stirling numbers of the second kind, for groups of limited size.

use super::Limits;
use crate::counting::{check_table, multiply, zeros};
use crate::{Meter, Result, memory};
use num_bigint::BigUint;

pub struct Counts {
    limits: Limits,
    /// The groupings of each number of elements, if the number of groups is free.
    totals: Vec<BigUint>,
    /// Otherwise, for each number of groups, those of each number of elements that it can hold.
    rows: Vec<Vec<BigUint>>,
}

/// C(m, k) for each m below `length`.
fn column(k: usize, length: usize, meter: &mut Meter) -> Result<Vec<BigUint>> {
    let mut column = zeros(length as u64, meter)?;
    for m in k..length {
        column[m] = if m == k {
            BigUint::ONE
        } else {
            multiply(&column[m - 1], &m.into(), meter)? / (m - k)
        };
    }
    Ok(column)
}

impl Counts {
    /// The last element joins one of the groups, unless that is full, or else completes a least one:
    /// S(m, k) = k S(m - 1, k) - C(m - 1, high) S(m - 1 - high, k - 1) + C(m - 1, low - 1) S(m - low, k - 1).
    pub fn new(limits: Limits, meter: &mut Meter) -> Result<Self> {
        let (n, low, high) = (limits.n, limits.sizes.low as usize, limits.sizes.high as usize);
        let held = |groups: usize| groups * low..=n.min(groups * high);
        check_table(
            1,
            (0..=limits.groups.1 as usize).map(|groups| held(groups).count() as u64).sum(),
        )?;
        let free = limits.groups == (n.div_ceil(high) as u64, (n / low) as u64);
        let (least, full) = (column(low - 1, n, meter)?, column(high, n, meter)?);
        let (mut totals, mut rows, mut words) =
            (zeros(n as u64 + 1, meter)?, vec![vec![BigUint::ONE]], 0);
        totals[0] = BigUint::ONE;
        for groups in 1..=limits.groups.1 as usize {
            let fewer = |m: Option<usize>| {
                let cell = m.and_then(|m| rows.last()?.get(m.checked_sub((groups - 1) * low)?));
                cell.unwrap_or(&BigUint::ZERO)
            };
            let mut row = memory::list::<BigUint>(held(groups).count())?;
            for m in held(groups) {
                let ways = row.last().unwrap_or(&BigUint::ZERO) * groups
                    + multiply(&least[m - 1], fewer(Some(m - low)), meter)?
                    - multiply(&full[m - 1], fewer((m - 1).checked_sub(high)), meter)?;
                meter.weigh(&ways)?;
                if free {
                    totals[m] += &ways
                } else {
                    words += ways.bits() / 64
                }
                row.push(ways);
            }
            check_table(1, words)?;
            if free {
                rows.clear();
            }
            memory::push(&mut rows, row)?;
        }
        Ok(if free {
            Self { limits, totals, rows: Vec::new() }
        } else {
            Self { limits, totals: Vec::new(), rows }
        })
    }

    /// The ways to group `rest` more elements after `done` groups.
    pub fn endings(&self, rest: usize, done: u64, meter: &mut Meter) -> Result<BigUint> {
        let (mut ways, (fewest, most)) =
            (self.totals.get(rest).cloned().unwrap_or_default(), self.limits.groups);
        for (row, groups) in self
            .rows
            .iter()
            .zip(0..)
            .filter(|(_, groups)| (fewest..=most).contains(&(groups + done)))
        {
            meter.weigh(&ways)?;
            let cell = rest
                .checked_sub((groups * self.limits.sizes.low) as usize)
                .and_then(|at| row.get(at));
            ways += cell.unwrap_or(&BigUint::ZERO);
        }
        meter.weigh(&ways).map(|()| ways)
    }
}
