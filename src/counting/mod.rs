//! Counting that several families share.

mod binomial;
mod partition_counts;
mod series;
mod tally;

pub(crate) use binomial::{admit_binomial, binomial, binomial_sum};
pub(crate) use partition_counts::PartitionCounts;
pub(crate) use series::{Series, check_table, zeros};
pub(crate) use tally::{EmptySet, Tally};

use crate::{Meter, Result};
use num_bigint::BigUint;

/// The least number up to `most` that passes `test`, which is monotone and holds at `most`.
/// It gallops and then bisects, so a small answer takes few tests.
pub(crate) fn least(
    most: &BigUint,
    mut test: impl FnMut(&BigUint) -> Result<bool>,
) -> Result<BigUint> {
    let (mut low, mut high) = (BigUint::ZERO, BigUint::ZERO);
    while high < *most && !test(&high)? {
        low = &high + 1u8;
        high = (&high * 2u8 + 1u8).min(most.clone());
    }
    while low < high {
        let middle = (&low + &high) >> 1u8;
        if test(&middle)? {
            high = middle;
        } else {
            low = middle + 1u8;
        }
    }
    Ok(high)
}

/// A product that polls on the way, however long its factors are.
pub(crate) fn multiply(a: &BigUint, b: &BigUint, meter: &mut Meter) -> Result<BigUint> {
    /// Products up to this many bit pairs take a few milliseconds.
    const AT_ONCE: u64 = 1 << 36;

    let (long, short) = if a.bits() < b.bits() { (b, a) } else { (a, b) };
    meter.admit((long.bits() + short.bits()).saturating_sub(1))?;
    if short.bits() <= 64 || long.bits() * short.bits() <= AT_ONCE {
        meter.charge((long.bits() * short.bits() / 4096).min(1 << 16))?;
        return Ok(long * short);
    }
    let cut = long.bits() / 2;
    let high = long >> cut;
    let low = long - (&high << cut);
    Ok((multiply(&high, short, meter)? << cut) + multiply(&low, short, meter)?)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn least_finds_every_threshold() {
        for most in 0..40u32 {
            for answer in 0..=most {
                let found = least(&most.into(), |number| Ok(*number >= answer.into()));
                assert_eq!(found, Ok(answer.into()));
            }
        }
    }

    #[test]
    fn a_product_in_pieces_equals_the_plain_one() {
        let (a, b) = (BigUint::from(3u8).pow(400_000), BigUint::from(7u8).pow(150_000));
        assert_eq!(multiply(&a, &b, &mut Meter::unlimited()), Ok(&a * &b));
    }
}
