//! What a table notes about the subsets that make each total.

use crate::sums::model::{Open, Step, Steps, Sum};
use crate::sums::solvers::count_types::Count;
use crate::{Meter, Result, memory};
use num_bigint::BigUint;

pub trait Note<S: Sum>: Clone + PartialEq {
    /// Of the subset that has taken no step.
    fn start() -> Self;

    /// The notes of taking a step once, twice and so on.
    fn of_step(step: &Step<S>, steps: &Steps<S>, meter: &mut Meter) -> Result<Vec<Self>>;

    /// Of the subsets that join one of these with one of those.
    fn then(&self, other: &Self) -> Self;

    /// Takes in other subsets with the same total.
    fn merge(&mut self, other: &Self);

    /// Drops the entries of a layer that can't be part of the answer.
    fn thin(_layer: &mut Vec<(S, Self)>, _open: Open) {}
}

/// Only that there is one.
#[derive(Clone, Copy, PartialEq)]
pub struct Reached;

impl<S: Sum> Note<S> for Reached {
    fn start() -> Self {
        Self
    }

    fn of_step(_: &Step<S>, _: &Steps<S>, _: &mut Meter) -> Result<Vec<Self>> {
        Ok(vec![Self])
    }

    fn then(&self, _: &Self) -> Self {
        Self
    }

    fn merge(&mut self, _: &Self) {}
}

/// Their greatest gain.
#[derive(Clone, PartialEq)]
pub struct Gain<S>(pub S);

impl<S: Sum> Note<S> for Gain<S> {
    fn start() -> Self {
        Self(S::zero())
    }

    fn of_step(step: &Step<S>, _: &Steps<S>, _: &mut Meter) -> Result<Vec<Self>> {
        Ok(vec![Self(step.gain.clone())])
    }

    #[inline(always)]
    fn then(&self, other: &Self) -> Self {
        Self(self.0.plus(&other.0))
    }

    #[inline(always)]
    fn merge(&mut self, other: &Self) {
        if other.0 > self.0 {
            self.0 = other.0.clone();
        }
    }

    /// With one end open, an entry is dominated by one nearer to that end which gains as much.
    fn thin(layer: &mut Vec<(S, Self)>, open: Open) {
        let drop_dominated =
            |layer: &mut Vec<(S, Self)>| layer.dedup_by(|(_, later), (_, kept)| later.0 <= kept.0);
        match open {
            Open::Neither => {}
            Open::Below => drop_dominated(layer),
            Open::Above => {
                layer.reverse();
                drop_dominated(layer);
                layer.reverse();
            }
        }
    }
}

/// How many they are.
#[derive(Clone, PartialEq)]
pub struct Ways<C>(pub C);

impl<S: Sum, C: Count> Note<S> for Ways<C> {
    fn start() -> Self {
        Self(C::from_big(&BigUint::ONE))
    }

    /// A row of binomial coefficients, or of ones for a multiset.
    fn of_step(step: &Step<S>, steps: &Steps<S>, meter: &mut Meter) -> Result<Vec<Self>> {
        let usable = steps.usable(step);
        let (mut notes, mut ways) = (memory::list(usable)?, BigUint::ONE);
        for times in 1..=usable {
            meter.weigh(&ways)?;
            if !steps.distinct {
                ways = ways * (step.copies + 1 - times) / times;
            }
            notes.push(Self(C::from_big(&ways)));
        }
        Ok(notes)
    }

    #[inline(always)]
    fn then(&self, other: &Self) -> Self {
        Self(self.0.product(&other.0))
    }

    #[inline(always)]
    fn merge(&mut self, other: &Self) {
        self.0 += &other.0;
    }
}
