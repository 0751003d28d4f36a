//! One pass over items.

use crate::{AnyCursor, Cursor, Error, Meter, Result, Word, memory};

/// Hands out a cursor's items in turn. Once ended it stays ended, and holds no memory.
#[derive(Default)]
pub struct Walk {
    cursor: Option<AnyCursor>,
    started: bool,
    left: u64,
}

impl Walk {
    /// A walk to the cursor's end.
    pub fn new(cursor: Option<AnyCursor>) -> Self {
        Self { cursor, started: false, left: u64::MAX }
    }

    /// A walk over `length` items at most. No walk lives to see a saturated length run out.
    pub fn limited(self, length: u64) -> Self {
        Self { left: self.left.min(length), ..self }
    }

    /// Calls `visit` with the next item and how many leading words it shares with the one before,
    /// or returns `None` at the end.
    #[inline(always)]
    pub fn step<T>(&mut self, visit: impl FnOnce(&[Word], usize) -> T) -> Result<Option<T>> {
        let item = match &mut self.cursor {
            Some(cursor) if self.left > 0 && self.started => cursor.step(),
            Some(cursor) if self.left > 0 => Ok(Some((cursor.item(), 0))),
            _ => Ok(None),
        };
        if let Ok(Some((words, unchanged))) = item {
            self.started = true;
            self.left -= 1;
            return Ok(Some(visit(words, unchanged)));
        }
        let end = item.map(|_| None);
        if !matches!(end, Err(Error::Paused)) {
            self.cursor = None;
        }
        end
    }

    /// As [`Cursor::sweep`], from the item that `step` gave last.
    #[inline(always)]
    pub fn sweep<'a>(&mut self, lasts: &'a mut [Word]) -> Option<&'a [Word]> {
        let room = self.left.min(lasts.len() as u64) as usize;
        let swept = self.cursor.as_mut()?.sweep(&mut lasts[..room])?;
        self.left -= swept as u64;
        Some(&lasts[..swept])
    }

    /// Passes over up to `most` items, and says how many there were.
    pub(crate) fn pass_over(&mut self, most: u64, meter: &mut Meter) -> Result<u64> {
        let mut passed = 0;
        while passed < most && meter.patiently(|| self.step(|_, _| ()))?.is_some() {
            passed += 1;
        }
        Ok(passed)
    }

    /// The remaining items backward, and how many words they fill.
    pub(crate) fn reversed(mut self, meter: &mut Meter) -> Result<(Self, usize)> {
        let mut replay = Replay::default();
        while let Some(words) = meter.patiently(|| self.step(|item, _| replay.record(item)))? {
            meter.charge(words? as u64 + 1)?;
        }
        let words = replay.words.len() + replay.starts.len();
        let cursor = (words > 0).then(|| Box::new(replay) as _);
        Ok((Self::new(cursor), words))
    }
}

/// A stack of recorded items.
#[derive(Default)]
struct Replay {
    words: Vec<Word>,
    starts: Vec<usize>,
}

impl Replay {
    fn record(&mut self, item: &[Word]) -> Result<usize> {
        memory::push(&mut self.starts, self.words.len())?;
        memory::grow(&mut self.words, item.len())?;
        self.words.extend_from_slice(item);
        Ok(item.len())
    }
}

impl Cursor for Replay {
    fn item(&self) -> &[Word] {
        &self.words[self.starts.last().copied().unwrap_or(0)..]
    }

    fn advance(&mut self) -> Result<bool> {
        self.words.truncate(self.starts.pop().unwrap_or(0));
        Ok(!self.starts.is_empty())
    }
}
