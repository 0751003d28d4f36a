//! Binomial coefficients and their sums, with an upper index of any size.

use crate::numbers::saturate;
use crate::{Meter, Result};
use num_bigint::BigUint;
use num_traits::ToPrimitive;

/// Refuses C(n, k) at once if it is too long, going by the entropy estimate of its bits.
pub(crate) fn admit_binomial(n: &BigUint, k: u64, meter: &mut Meter) -> Result<()> {
    if k < 16 || *n <= k.into() {
        return Ok(());
    }
    let (k, log_n) = (k as f64, n.to_f64().map_or(f64::INFINITY, f64::log2).min(n.bits() as f64));
    let rest = (log_n.min(1000.0).exp2() - k).max(1.0);
    let bits = k * (log_n - k.log2()) + rest * (k / rest).ln_1p() / std::f64::consts::LN_2;
    meter.admit((bits - 64.0) as u64)
}

/// C(n, k), in min(k, n - k) steps at most.
pub(crate) fn binomial(n: &BigUint, k: u64, meter: &mut Meter) -> Result<BigUint> {
    if *n < k.into() {
        return Ok(BigUint::ZERO);
    }
    let k = k.min(saturate(&(n - k)));
    admit_binomial(n, k, meter)?;
    let (mut result, mut done) = (BigUint::ONE, 0);
    while done < k {
        meter.weigh(&result)?;
        let mut divisor = 1;
        if let Some(n) = n.to_u64() {
            // As many steps at once as fit a word. The divisor is the smaller, as 2k <= n.
            let mut factor = 1u64;
            while let Some(larger) = factor.checked_mul(n - done).filter(|_| done < k) {
                done += 1;
                (factor, divisor) = (larger, divisor * done);
            }
            result *= factor;
        } else {
            result = super::multiply(&result, &(n - done), meter)?;
            done += 1;
            divisor = done;
        }
        result /= divisor;
    }
    Ok(result)
}

/// The sum of C(n, k) for k in `low..=high`.
pub(crate) fn binomial_sum(n: &BigUint, low: u64, high: u64, meter: &mut Meter) -> Result<BigUint> {
    let small = saturate(n);
    let high = high.min(small);
    if low > high {
        return Ok(BigUint::ZERO);
    }
    admit_binomial(n, (small / 2).clamp(low, high), meter)?;
    let above = saturate(&(n - high));
    if low.saturating_add(above) <= (high - low) / 2 {
        // Fewer terms lie outside the window than inside.
        meter.admit(small)?;
        let outside = run(n, 0, low, meter)? + run(n, 0, above, meter)?;
        return Ok((BigUint::ONE << small) - outside);
    }
    run(n, low, (high - low).saturating_add(1), meter)
}

/// The sum of `terms` coefficients from C(n, first).
fn run(n: &BigUint, first: u64, terms: u64, meter: &mut Meter) -> Result<BigUint> {
    if terms == 0 {
        return Ok(BigUint::ZERO);
    }
    let mut term = binomial(n, first, meter)?;
    let mut sum = term.clone();
    for k in first..first.saturating_add(terms - 1) {
        term = super::multiply(&term, &(n - k), meter)? / (k + 1);
        sum += &term;
    }
    Ok(sum)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Error;

    #[test]
    fn every_window_matches_pascals_triangle() {
        let meter = &mut Meter::unlimited();
        let mut row = vec![BigUint::ONE];
        for n in 0..=70u64 {
            for low in 0..=n + 1 {
                for high in low..=n + 1 {
                    let terms = row.iter().take(high as usize + 1).skip(low as usize);
                    assert_eq!(binomial_sum(&n.into(), low, high, meter), Ok(terms.sum()));
                }
            }
            let inner = row.windows(2).map(|pair| &pair[0] + &pair[1]);
            row = [BigUint::ONE].into_iter().chain(inner).chain([BigUint::ONE]).collect();
        }
    }

    #[test]
    fn a_coefficient_past_the_limit_is_refused_before_any_work() {
        let meter = &mut Meter::new(&|| false);
        assert_eq!(binomial(&(1u64 << 40).into(), 1 << 39, meter), Err(Error::TooManyBits));
        assert_eq!(binomial(&(BigUint::ONE << 5000u32), 1 << 20, meter), Err(Error::TooManyBits));
    }
}
