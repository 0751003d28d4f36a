//! Cartesian products: an odometer whose last axis turns fastest.

mod tree;

use crate::counting::multiply;
use crate::numbers::{self, Natural};
use crate::{AnyCursor, AnyTree, Cursor, Error, Family, Meter, Query, Result, Shape, Word, memory};
use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::Zero;
use tree::ProductTree;

pub struct Products {
    /// The last index of each axis, `width` words apiece. No walk reaches an endless axis's.
    lasts: Vec<Word>,
    width: usize,
    empty: bool,
    endless: bool,
}

impl Products {
    /// From the length of each axis, `None` for an endless one.
    pub fn new(lengths: &[Option<BigUint>], meter: &mut Meter) -> Result<Self> {
        let width = lengths.iter().flatten().map(numbers::width).max().unwrap_or(1);
        let words = lengths.len().saturating_mul(width);
        memory::check_entries(words as u64, "the table of indexes")?;
        let mut lasts = memory::filled(Word::MAX, words)?;
        for (last, length) in lasts.chunks_mut(width).zip(lengths) {
            meter.charge(width as u64)?;
            if let Some(length) = length.as_ref().filter(|length| !length.is_zero()) {
                (length - 1u8).write(last);
            }
        }
        let empty = lengths.iter().flatten().any(BigUint::is_zero);
        Ok(Self { lasts, width, empty, endless: !empty && lengths.contains(&None) })
    }

    fn lengths(&self) -> Result<impl DoubleEndedIterator<Item = BigUint>> {
        if self.endless {
            return Err(Error::Endless);
        }
        Ok(self.lasts.chunks(self.width).map(|last| BigUint::read(last) + 1u8))
    }

    fn odometer(&self) -> Result<Odometer> {
        let digits = memory::filled(0, self.lasts.len())?;
        Ok(Odometer {
            digits,
            lasts: memory::copied(&self.lasts)?,
            width: self.width,
            unchanged: 0,
        })
    }
}

impl Family for Products {
    fn shape(&self) -> Shape {
        Shape::Digits { width: self.width }
    }

    fn first(&self, _: &mut Meter) -> Result<Option<AnyCursor>> {
        Ok(if self.empty { None } else { Some(Box::new(self.odometer()?)) })
    }

    fn tree(&self, _: Option<&[Word]>, _: &mut Meter) -> Result<Option<AnyTree>> {
        if self.empty {
            return Ok(None);
        }
        Ok(Some(Box::new(ProductTree::new(&self.lasts, self.width)?)))
    }

    fn count(&self, meter: &mut Meter) -> Result<BigUint> {
        if self.empty {
            return Ok(BigUint::ZERO);
        }
        let in_a_word = |count: u64, last: &Word| count.checked_mul(last.checked_add(1)?);
        if let (1, Some(count)) = (self.width, self.lasts.iter().try_fold(1, in_a_word)) {
            return Ok(count.into());
        }
        meter.admit(self.lengths()?.map(|length| length.bits() - 1).sum())?;
        self.lengths()?.try_fold(BigUint::ONE, |count, length| multiply(&count, &length, meter))
    }

    fn seek(&self, mut position: BigUint, _: &BigUint, meter: &mut Meter) -> Result<AnyCursor> {
        let mut odometer = self.odometer()?;
        for (digit, length) in
            odometer.digits.chunks_mut(self.width).rev().zip(self.lengths()?.rev())
        {
            meter.weigh(&position)?;
            let (higher, index) = position.div_rem(&length);
            index.write(digit);
            position = higher;
        }
        Ok(Box::new(odometer))
    }

    fn rank(&self, query: Query, meter: &mut Meter) -> Result<Option<BigUint>> {
        let lengths = self.lengths()?;
        if self.empty || query.item.len() != self.lasts.len() {
            return Ok(None);
        }
        let mut rank = BigUint::ZERO;
        for (index, length) in query.item.chunks(self.width).map(BigUint::read).zip(lengths) {
            if index >= length {
                return Ok(None);
            }
            rank = multiply(&rank, &length, meter)? + index;
        }
        Ok(Some(rank))
    }
}

struct Odometer {
    digits: Vec<Word>,
    lasts: Vec<Word>,
    width: usize,
    unchanged: usize,
}

impl Odometer {
    #[cold]
    fn advance_wide(&mut self) -> bool {
        for (digit, last) in self.digits.rchunks_mut(self.width).zip(self.lasts.rchunks(self.width))
        {
            if digit != last {
                (BigUint::read(digit) + 1u8).write(digit);
                return true;
            }
            digit.fill(0);
        }
        false
    }
}

impl Cursor for Odometer {
    fn item(&self) -> &[Word] {
        &self.digits
    }

    fn sweep(&mut self, lasts: &mut [Word]) -> Option<usize> {
        let (Some(digit), Some(last), 1) = (self.digits.last_mut(), self.lasts.last(), self.width)
        else {
            return None;
        };
        let swept = (last - *digit).min(lasts.len() as u64) as usize;
        for slot in &mut lasts[..swept] {
            *digit += 1;
            *slot = *digit;
        }
        Some(swept)
    }

    fn unchanged(&self) -> usize {
        self.unchanged
    }

    #[inline(always)]
    fn advance(&mut self) -> Result<bool> {
        if self.width > 1 {
            return Ok(self.advance_wide());
        }
        Ok(turn(&mut self.digits, &self.lasts).map(|axis| self.unchanged = axis).is_some())
    }
}

/// Steps to the next indexes, and returns the first axis that changed, unless these were the last.
#[inline(always)]
pub fn turn(digits: &mut [Word], lasts: &[Word]) -> Option<usize> {
    for (axis, (digit, last)) in digits.iter_mut().zip(lasts).enumerate().rev() {
        if *digit < *last {
            *digit += 1;
            return Some(axis);
        }
        *digit = 0;
    }
    None
}
