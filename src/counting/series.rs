//! Power series with natural coefficients, cut off at a degree.
//!
//! A counting table whose rows are such series can be held one row at a time, because each step
//! from row to row can be undone.

use crate::{Meter, Result, memory};
use num_bigint::BigUint;

pub(crate) struct Series(pub Vec<BigUint>);

impl Series {
    /// The series 1, with room up to `degree`.
    pub fn one(degree: u64, meter: &mut Meter) -> Result<Self> {
        let mut terms = zeros(degree.saturating_add(1), meter)?;
        terms[0] = BigUint::ONE;
        Ok(Self(terms))
    }

    pub fn copy(terms: &[BigUint], meter: &mut Meter) -> Result<Self> {
        let mut copy = memory::list(terms.len())?;
        for term in terms {
            meter.weigh(term)?;
            copy.push(term.clone());
        }
        Ok(Self(copy))
    }

    /// Multiplies by (1 - q^`times`) / (1 - q^`over`), which must leave no coefficient negative.
    pub fn scale(&mut self, times: u64, over: u64, meter: &mut Meter) -> Result<()> {
        let (length, terms) = (self.0.len() as u64, &mut self.0[..]);
        let (times, over) = (times.min(length) as usize, over.min(length) as usize);
        meter.charge(1)?;
        for degree in over..terms.len() {
            let (lower, upper) = terms.split_at_mut(degree);
            meter.weigh(&upper[0])?;
            upper[0] += &lower[degree - over];
        }
        for degree in (times..terms.len()).rev() {
            let (lower, upper) = terms.split_at_mut(degree);
            meter.weigh(&upper[0])?;
            upper[0] -= &lower[degree - times];
        }
        Ok(())
    }
}

/// Refuses a counting table of this many rows and columns if it is past the limit. The whole
/// table counts, though one row is held: it measures the work.
pub(crate) fn check_table(rows: u64, columns: u64) -> Result<()> {
    memory::check_entries(rows.saturating_mul(columns), "the counting table")
}

/// A row of a counting table.
pub(crate) fn zeros(length: u64, meter: &mut Meter) -> Result<Vec<BigUint>> {
    check_table(1, length)?;
    memory::row(BigUint::ZERO, length as usize, meter)
}
