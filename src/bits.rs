//! Bit work on Integers in two's complement.
//!
//! An Integer is its words, least significant first. The top bit of the last word is the sign,
//! which extends upward without end. Results take the same form.

use crate::numbers::saturate;
use crate::{Meter, Result, Word, memory};
use num_bigint::{BigInt, BigUint};
use num_traits::Signed;

/// The low `count` bits set; all of them from 64 up.
#[inline]
fn low_mask(count: u64) -> Word {
    if count < 64 { (1 << count) - 1 } else { Word::MAX }
}

/// The word that repeats above the last one.
fn sign(words: &[Word]) -> Word {
    words.last().map_or(0, |&top| ((top as i64) >> 63) as Word)
}

/// The word at `index`, however high.
#[inline]
pub fn word(words: &[Word], index: u64) -> Word {
    usize::try_from(index)
        .ok()
        .and_then(|index| words.get(index))
        .copied()
        .unwrap_or_else(|| sign(words))
}

/// The 64 bits from `start` up. Bits below position 0 are zeros.
#[inline]
pub fn window(words: &[Word], start: i128) -> Word {
    let at = |index: i128| if index < 0 { 0 } else { word(words, index as u64) };
    let pair = u128::from(at(start >> 6)) | u128::from(at((start >> 6) + 1)) << 64;
    (pair >> (start & 63)) as Word
}

/// As `Integer#bit_length`: how many bits lie below the endless run of sign bits.
pub fn length(words: &[Word]) -> u64 {
    let sign = sign(words);
    let top = words.iter().rposition(|&word| word != sign);
    top.map_or(0, |top| (top as u64 + 1) * 64 - u64::from((words[top] ^ sign).leading_zeros()))
}

/// The set bits of a non-negative Integer.
#[inline]
pub fn count(words: &[Word]) -> u64 {
    words.iter().map(|word| u64::from(word.count_ones())).sum()
}

#[inline]
pub fn trailing_zeros(words: &[Word]) -> Option<u64> {
    let lowest = words.iter().position(|&word| word != 0)?;
    Some(lowest as u64 * 64 + u64::from(words[lowest].trailing_zeros()))
}

/// The positions of the set bits of a non-negative Integer, ascending.
#[inline]
pub fn set_bits(words: &[Word]) -> impl Iterator<Item = u64> {
    words.iter().zip((0..).step_by(64)).flat_map(|(&word, base): (_, u64)| {
        let mut rest = word;
        std::iter::from_fn(move || {
            let lowest = (rest != 0).then(|| base + u64::from(rest.trailing_zeros()));
            rest &= rest.wrapping_sub(1);
            lowest
        })
    })
}

/// The low `width` bits of one word, reversed. `width` is 64 at most.
#[inline]
pub fn reverse_word(word: Word, width: u32) -> Word {
    word.reverse_bits().checked_shr(64 - width).unwrap_or(0)
}

/// The low `width` bits, reversed.
pub fn reverse(words: &[Word], width: u64, meter: &mut Meter) -> Result<Vec<Word>> {
    let length = trailing_zeros(words).map_or(0, |zeros| width.saturating_sub(zeros));
    build(length, 0, meter, |offset| window(words, i128::from(width) - 64 - offset).reverse_bits())
}

/// `length` bits from `start` of a one-word Integer, or all from there up, if that fits a word.
#[inline]
pub fn slice_word(word: i64, start: i64, length: Option<u64>) -> Option<i64> {
    let shifted = (start >= 0).then(|| word >> start.min(63))?;
    match length {
        Some(length @ ..64) => Some(shifted & low_mask(length) as i64),
        Some(_) if shifted < 0 => None,
        _ => Some(shifted),
    }
}

/// `length` bits from `start`, or all from there up. A negative `start` shifts zeros in.
/// The work is proportional to the result, not to `length`.
pub fn slice(
    words: &[Word],
    start: &BigInt,
    length: Option<&BigUint>,
    meter: &mut Meter,
) -> Result<Vec<Word>> {
    let distance = i128::from(saturate(start.magnitude()));
    if start.is_negative() {
        let lowest = trailing_zeros(words).map(|zeros| start.magnitude() + zeros);
        if lowest.is_none_or(|lowest| length.is_some_and(|length| *length <= lowest)) {
            return Ok(Vec::new());
        }
    }
    let start = if start.is_negative() { -distance } else { distance };
    let significant = (i128::from(self::length(words)) - start).clamp(0, u64::MAX.into()) as u64;
    let (length, fill) = match length.map(saturate) {
        Some(length) if sign(words) == 0 => (length.min(significant), 0),
        Some(length) => (length, 0),
        None => (significant, sign(words)),
    };
    build(length, fill, meter, |offset| window(words, start + offset))
}

/// Exchanges the bits in `start..end`, or all from `start` up, between two Integers.
pub fn swap(
    pair: [&[Word]; 2],
    start: &BigUint,
    end: Option<&BigUint>,
    meter: &mut Meter,
) -> Result<[Vec<Word>; 2]> {
    let [a, b] = pair;
    if end.is_some_and(|end| end <= start) {
        return Ok([memory::copied(a)?, memory::copied(b)?]);
    }
    let (start, end) = (saturate(start), end.map(saturate));
    let mut bits = length(a).max(length(b));
    if sign(a) != sign(b) {
        // The two differ all the way up, so the results reach the range's last edge.
        bits = bits.max(end.unwrap_or(start));
    }
    let swapped = |offset: u64| {
        let below_end = end.map_or(Word::MAX, |end| low_mask(end.saturating_sub(offset)));
        below_end & !low_mask(start.saturating_sub(offset))
    };
    let mut cross = |own: &[Word], other: &[Word]| {
        build(bits, sign(if end.is_some() { own } else { other }), meter, |offset| {
            let (index, swapped) = (offset as u64 / 64, swapped(offset as u64));
            word(own, index) & !swapped | word(other, index) & swapped
        })
    };
    Ok([cross(a, b)?, cross(b, a)?])
}

/// The Integer whose low `length` bits come from `word_at` a bit offset, with `fill` above them.
fn build(
    length: u64,
    fill: Word,
    meter: &mut Meter,
    word_at: impl Fn(i128) -> Word,
) -> Result<Vec<Word>> {
    meter.admit(length)?;
    let mut words = memory::list(length as usize / 64 + 1)?;
    for index in 0..=length / 64 {
        meter.charge(1)?;
        let kept = low_mask(length - index * 64);
        words.push(word_at(i128::from(index * 64)) & kept | fill & !kept);
    }
    Ok(words)
}

#[cfg(test)]
mod tests {
    use super::*;

    const SAMPLES: [i128; 9] =
        [0, 1, -1, 173, -173, 1 << 63, -(1 << 64), 0x1234_5678_9abc_def0_1357, i128::MIN];

    fn words(number: i128) -> [Word; 2] {
        [number as Word, (number >> 64) as Word]
    }

    fn bit(words: &[Word], position: i64) -> bool {
        position >= 0 && word(words, position as u64 / 64) >> (position % 64) & 1 == 1
    }

    #[test]
    fn reverse_mirrors_each_bit() {
        for (number, width) in
            SAMPLES.iter().flat_map(|&number| (0..200).map(move |width| (number, width)))
        {
            let reversed = reverse(&words(number), width as u64, &mut Meter::unlimited()).unwrap();
            for position in 0..300 {
                assert_eq!(bit(&reversed, position), bit(&words(number), width - 1 - position));
            }
        }
    }

    #[test]
    fn slice_shifts_and_masks_each_bit() {
        for number in SAMPLES {
            for start in [-130, -64, -1, 0, 1, 63, 64, 100, 200] {
                for length in [None, Some(0u64), Some(1), Some(64), Some(65), Some(190)] {
                    let (big, meter) = (length.map(BigUint::from), &mut Meter::unlimited());
                    let slice = slice(&words(number), &start.into(), big.as_ref(), meter).unwrap();
                    for position in 0..400 {
                        let inside = length.is_none_or(|length| (position as u64) < length);
                        assert_eq!(
                            bit(&slice, position),
                            inside && bit(&words(number), start + position)
                        );
                    }
                }
            }
        }
    }
}
