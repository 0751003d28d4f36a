//! Exact fractions, brought to a common denominator so that all else works on Integers.

use super::words::{Number, gcd};
use crate::counting::multiply;
use crate::{Bounds, Meter, Result, memory};
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::One;

pub struct Fraction {
    pub numerator: BigInt,
    /// Not zero.
    pub denominator: BigUint,
}

/// One end of a range of sums.
pub enum Edge {
    Open,
    Included(Fraction),
    Excluded(Fraction),
}

/// Numbers as multiples of one over `denominator`.
pub struct Scaled {
    pub numerators: Vec<BigInt>,
    pub denominator: BigUint,
}

impl Scaled {
    pub fn new(fractions: Vec<Fraction>, meter: &mut Meter) -> Result<Self> {
        let mut common = BigUint::ONE;
        for Fraction { denominator, .. } in fractions.iter().filter(|it| !it.denominator.is_one()) {
            meter.charge(common.cost())?;
            common = multiply(&common, &(denominator / gcd(&common, denominator)), meter)?;
        }
        let mut numerators = memory::list(fractions.len())?;
        for Fraction { numerator, denominator } in fractions {
            meter.charge(4)?;
            numerators.push(if denominator == common {
                numerator
            } else {
                let scaled = multiply(numerator.magnitude(), &(&common / denominator), meter)?;
                BigInt::from_biguint(numerator.sign(), scaled)
            });
        }
        Ok(Self { numerators, denominator: common })
    }

    /// The numerators of the sums between two edges.
    pub fn bounds(&self, low: &Edge, high: &Edge) -> Bounds {
        let scale = |edge: &Fraction| {
            let numerator = &edge.numerator * BigInt::from(self.denominator.clone());
            let denominator = BigInt::from(edge.denominator.clone());
            (numerator.div_floor(&denominator), numerator.div_ceil(&denominator))
        };
        Bounds {
            low: match low {
                Edge::Open => None,
                Edge::Included(edge) => Some(scale(edge).1),
                Edge::Excluded(edge) => Some(scale(edge).0 + 1),
            },
            high: match high {
                Edge::Open => None,
                Edge::Included(edge) => Some(scale(edge).0),
                Edge::Excluded(edge) => Some(scale(edge).1 - 1),
            },
        }
    }
}
