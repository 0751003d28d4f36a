//! The sums of all subsets.

use crate::sums::model::{Sum, reach};
use crate::{Meter, Result, memory};
use num_bigint::BigInt;

/// Every subset's sum in mask order, as two short lists: the sum at `mask` is
/// `low[mask % low.len()] + high[mask / low.len()]`.
pub enum AllSums {
    Small { low: Vec<i64>, high: Vec<i64> },
    Big { low: Vec<BigInt>, high: Vec<BigInt> },
}

/// Refuses a list of the sums of `n` weights if it is too long.
pub fn check_all(n: usize) -> Result<()> {
    memory::check_entries(1 << n.min(63), "the Array of sums")
}

pub fn all(weights: &[BigInt], meter: &mut Meter) -> Result<AllSums> {
    fn doubled<S: Sum>(weights: &[BigInt], meter: &mut Meter) -> Result<Vec<S>> {
        let mut sums = memory::list(1 << weights.len())?;
        sums.push(S::zero());
        for weight in weights.iter().map(S::narrow) {
            for index in 0..sums.len() {
                meter.charge(weight.cost().max(sums[index].cost()))?;
                sums.push(sums[index].plus(&weight));
            }
        }
        Ok(sums)
    }
    check_all(weights.len())?;
    let (low, high) = weights.split_at(weights.len().div_ceil(2));
    Ok(if reach(weights, meter)?.bits() < 63 {
        AllSums::Small { low: doubled(low, meter)?, high: doubled(high, meter)? }
    } else {
        AllSums::Big { low: doubled(low, meter)?, high: doubled(high, meter)? }
    })
}
