//! How long a list of items would be, by counting them or by walking them, whichever ends first.

use crate::numbers::saturate;
use crate::{Error, MAX_ENTRIES, Meter, Result, Walk, memory};
use num_bigint::BigUint;
use num_traits::CheckedSub;

/// How [`Error::TooManyEntries`] names a list of items.
pub const ITEMS: &str = "the Array of items";

/// A count that meets a number this long is far past [`MAX_ENTRIES`].
const HOPELESS_BITS: u64 = 256;

/// No memory holds items of this many words in all, so walking on would prove nothing.
const HOPELESS_WORDS: u64 = 1 << 33;

const FIRST_ALLOWANCE: u64 = 1 << 16;

pub struct Length {
    pub items: usize,
    pub is_counted: bool,
}

/// A walk that only counts, and can be resumed.
#[derive(Default)]
struct Tally {
    walk: Option<Walk>,
    items: u64,
    words: u64,
}

/// The number of items after the first `skipped`, if a list may be that long.
pub fn length(
    count: impl Fn(&mut Meter) -> Result<BigUint>,
    (walk, may_outwalk_count): (impl Fn(&mut Meter) -> Result<Walk>, bool),
    skipped: &BigUint,
    meter: &mut Meter,
) -> Result<Length> {
    let count = |meter: &mut Meter| match meter.capped(HOPELESS_BITS + skipped.bits(), &count) {
        Err(Error::TooManyBits) => Ok(skipped + MAX_ENTRIES + 1u8),
        size => size,
    };
    let checked = |size: BigUint, is_counted: bool| {
        let items = saturate(&size.checked_sub(skipped).unwrap_or_default());
        memory::check_entries(items, ITEMS).map(|()| Length { items: items as usize, is_counted })
    };
    let (mut tally, mut allowance, mut is_countable) = (Tally::default(), FIRST_ALLOWANCE, true);
    while saturate(skipped) <= MAX_ENTRIES && tally.words < HOPELESS_WORDS {
        match is_countable.then(|| meter.within(allowance, count)) {
            Some(Ok(Some(size))) => return checked(size, true),
            Some(Err(Error::TooManyEntries(_) | Error::TooManySums(_) | Error::OutOfMemory))
                if may_outwalk_count =>
            {
                is_countable = false;
            }
            Some(Err(error)) => return Err(error),
            Some(Ok(None)) | None => {}
        }
        let most = saturate(skipped) + MAX_ENTRIES + 1;
        if meter.within(allowance, |meter| tally.go_on(&walk, most, meter))? == Some(true) {
            return checked(tally.items.into(), false);
        }
        allowance = allowance.saturating_mul(4);
    }
    checked(count(meter)?, true)
}

impl Tally {
    /// Says whether the walk has ended or has `most` items, as against too many words.
    fn go_on(
        &mut self,
        start: impl Fn(&mut Meter) -> Result<Walk>,
        most: u64,
        meter: &mut Meter,
    ) -> Result<bool> {
        let walk = match &mut self.walk {
            Some(walk) => walk,
            none => none.insert(start(meter)?),
        };
        while self.words < HOPELESS_WORDS {
            let item = meter.patiently(|| walk.step(|item, _| item.len() as u64))?;
            let Some(words) = item.filter(|_| self.items < most) else { return Ok(true) };
            self.items += 1;
            self.words += words;
            meter.charge(4 + words / 4)?;
        }
        Ok(false)
    }
}
