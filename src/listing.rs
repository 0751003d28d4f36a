//! How long a list of items would be, by counting them or by walking them, whichever ends first.

use crate::meter::QUANTUM;
use crate::numbers::saturate;
use crate::turns::Turns;
use crate::{Error, MAX_ENTRIES, Meter, Result, Walk, memory};
use num_bigint::BigUint;
use num_traits::CheckedSub;

/// How [`Error::TooManyEntries`] names a list of items.
pub const ITEMS: &str = "the Array of items";

/// A count that meets a number this long is far past [`MAX_ENTRIES`].
const HOPELESS_BITS: u64 = 256;

/// No memory holds items of this many words in all, so walking on would prove nothing.
const HOPELESS_WORDS: u64 = 1 << 33;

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
    let count = |meter: &mut Meter| {
        let size = match meter.capped(HOPELESS_BITS + skipped.bits(), &count) {
            Err(Error::TooManyBits) => skipped + MAX_ENTRIES + 1u8,
            size => size?,
        };
        Ok((size, true))
    };
    let mut turns = Turns::new(QUANTUM);
    turns.search(|meter| match count(meter) {
        Err(Error::TooManyEntries(_)) if may_outwalk_count => Err(Error::Declined),
        counted => counted,
    });
    if saturate(skipped) <= MAX_ENTRIES {
        let (mut tally, most) = (Tally::default(), saturate(skipped) + MAX_ENTRIES + 1);
        turns.search(move |meter| Ok((tally.go_on(&walk, most, meter)?.into(), false)));
    }
    let (size, is_counted) = match turns.run(meter) {
        // The count says why.
        Err(Error::Declined) => count(meter)?,
        size => size?,
    };
    let items = saturate(&size.checked_sub(skipped).unwrap_or_default());
    memory::check_entries(items, ITEMS)?;
    Ok(Length { items: items as usize, is_counted })
}

impl Tally {
    /// The number of items, up to `most`. It declines if they have too many words.
    fn go_on(
        &mut self,
        start: impl Fn(&mut Meter) -> Result<Walk>,
        most: u64,
        meter: &mut Meter,
    ) -> Result<u64> {
        let walk = match &mut self.walk {
            Some(walk) => walk,
            none => none.insert(start(meter)?),
        };
        while self.words < HOPELESS_WORDS {
            let item = meter.patiently(|| walk.step(|item, _| item.len() as u64))?;
            let Some(words) = item.filter(|_| self.items < most) else { return Ok(self.items) };
            self.items += 1;
            self.words += words;
            meter.charge(4 + words / 4)?;
        }
        Err(Error::Declined)
    }
}
