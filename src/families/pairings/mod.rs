//! Ways to pair off `0..n`: the first free element takes each later one in turn.

mod tree;

use crate::counting::multiply;
use crate::numbers::saturate;
use crate::{AnyCursor, AnyTree, Cursor, Family, Meter, Query, Result, Shape, Word, memory};
use num_bigint::BigUint;
use num_integer::Integer;
use tree::PairingTree;

/// A position is a number in the mixed radix n - 1, n - 3, ..., 1: one digit for each pair.
pub struct Pairings {
    n: usize,
}

impl Pairings {
    pub fn new(n: usize) -> Self {
        Self { n }
    }

    fn in_order(&self) -> Result<Pairing> {
        let order = memory::positions(self.n)?;
        Ok(Pairing { order, words: memory::filled(2, self.n / 2 * 3)?, unchanged: 0 })
    }
}

impl Family for Pairings {
    fn shape(&self) -> Shape {
        Shape::Groups
    }

    fn first(&self, _: &mut Meter) -> Result<Option<AnyCursor>> {
        self.n.is_even().then(|| Ok(self.in_order()?.finish())).transpose()
    }

    fn tree(&self, _: Option<&[Word]>, _: &mut Meter) -> Result<Option<AnyTree>> {
        self.n.is_even().then(|| Ok(Box::new(PairingTree::new(self.n)?) as _)).transpose()
    }

    fn count(&self, meter: &mut Meter) -> Result<BigUint> {
        if self.n.is_odd() {
            return Ok(BigUint::ZERO);
        }
        (1..self.n)
            .step_by(2)
            .try_fold(BigUint::ONE, |count, partners| multiply(&count, &partners.into(), meter))
    }

    fn seek(&self, mut position: BigUint, _: &BigUint, meter: &mut Meter) -> Result<AnyCursor> {
        let mut digits = memory::list(self.n / 2)?;
        for partners in (1..self.n).step_by(2) {
            meter.weigh(&position)?;
            let (higher, digit) = position.div_rem(&partners.into());
            digits.push(saturate(&digit) as usize);
            position = higher;
        }
        let mut pairing = self.in_order()?;
        for (pair, &digit) in digits.iter().rev().enumerate() {
            meter.charge(digit as u64 + 1)?;
            pairing.order[2 * pair + 1..][..=digit].rotate_right(1);
        }
        Ok(pairing.finish())
    }

    fn rank(&self, query: Query, meter: &mut Meter) -> Result<Option<BigUint>> {
        query.require_distinct()?;
        if query.groups().any(|group| group.len() != 2) || query.group_numbers()?.is_none() {
            return Ok(None);
        }
        let (mut rank, mut order) = (BigUint::ZERO, memory::positions(self.n)?);
        for (pair, group) in query.groups().enumerate() {
            let partners = &mut order[2 * pair + 1..];
            let digit = partners.partition_point(|&partner| partner < group[1]);
            meter.charge(digit as u64)?;
            partners[..=digit].rotate_right(1);
            rank = multiply(&rank, &partners.len().into(), meter)? + digit;
        }
        Ok(Some(rank))
    }
}

struct Pairing {
    /// The pairs, one after another.
    order: Vec<Word>,
    words: Vec<Word>,
    unchanged: usize,
}

impl Pairing {
    #[inline]
    fn write(&mut self, first_pair: usize) {
        self.unchanged = 3 * first_pair;
        let pairs = self.order[2 * first_pair..].chunks_exact(2);
        for (words, pair) in self.words[3 * first_pair..].chunks_exact_mut(3).zip(pairs) {
            words.copy_from_slice(&[2, pair[0], pair[1]]);
        }
    }

    fn finish(mut self) -> AnyCursor {
        self.write(0);
        Box::new(self)
    }
}

impl Cursor for Pairing {
    fn item(&self) -> &[Word] {
        &self.words
    }

    fn unchanged(&self) -> usize {
        self.unchanged
    }

    /// Finds the last pair with a higher partner to be had, and pairs the rest off afresh.
    fn advance(&mut self) -> Result<bool> {
        let Some(pair) = (1..self.order.len() / 2)
            .rfind(|&pair| self.order[2 * pair - 1] < self.order[2 * pair + 1])
        else {
            return Ok(false);
        };
        let (earlier, rest) = self.order.split_at_mut(2 * pair);
        if rest.len() > 2 {
            rest.sort_unstable();
        }
        let partner = &mut earlier[2 * pair - 1];
        let next = rest.iter().take_while(|&element| element < partner).count();
        std::mem::swap(partner, &mut rest[next]);
        self.write(pair - 1);
        Ok(true)
    }
}
