//! Allocation that checks the limit first, and fails instead of aborting.

use crate::{Error, MAX_ENTRIES, Meter, Result, Word};
use std::sync::OnceLock;

/// Refuses `what` if it would hold more than [`MAX_ENTRIES`].
pub fn check_entries(entries: u64, what: &'static str) -> Result<()> {
    if entries > MAX_ENTRIES { Err(Error::TooManyEntries(what)) } else { Ok(()) }
}

/// An empty list with room for `capacity` entries.
pub fn list<T>(capacity: usize) -> Result<Vec<T>> {
    let mut list = Vec::new();
    list.try_reserve_exact(capacity).map_err(|_| Error::OutOfMemory)?;
    Ok(list)
}

pub fn filled<T: Clone>(value: T, length: usize) -> Result<Vec<T>> {
    let mut filled = list(length)?;
    filled.resize(length, value);
    Ok(filled)
}

/// As [`filled`], for a list long enough to wait for.
pub(crate) fn row<T: Clone>(value: T, length: usize, meter: &mut Meter) -> Result<Vec<T>> {
    let mut row = list(length)?;
    while row.len() < length {
        let more = (length - row.len()).min(1 << 14);
        meter.charge((more * size_of::<T>() / 8) as u64)?;
        row.resize(row.len() + more, value.clone());
    }
    Ok(row)
}

/// The entries in a list, at a charge of `cost` for each.
pub(crate) fn collect<T>(
    mut entries: impl ExactSizeIterator<Item = T>,
    cost: u64,
    meter: &mut Meter,
) -> Result<Vec<T>> {
    let mut collected = list(entries.len())?;
    while entries.len() > 0 {
        let more = entries.len().min(1 << 12);
        meter.charge(more as u64 * cost)?;
        collected.extend(entries.by_ref().take(more));
    }
    Ok(collected)
}

/// The positions `0..n`, in order.
pub(crate) fn positions(n: usize) -> Result<Vec<Word>> {
    let mut positions = list(n)?;
    positions.extend(0..n as Word);
    Ok(positions)
}

/// The positions of the flags that are set.
pub(crate) fn chosen(flags: &[bool]) -> Result<Vec<usize>> {
    let mut positions = list(flags.iter().filter(|&&flag| flag).count())?;
    positions.extend((0..flags.len()).filter(|&at| flags[at]));
    Ok(positions)
}

pub fn copied<T: Copy>(values: &[T]) -> Result<Vec<T>> {
    let mut copy = list(values.len())?;
    copy.extend_from_slice(values);
    Ok(copy)
}

/// Proves that `bytes` are to be had just now.
pub fn probe(bytes: u64) -> Result<()> {
    list::<u8>(usize::try_from(bytes).unwrap_or(usize::MAX)).map(std::hint::black_box).map(drop)
}

/// Makes room for `more` entries, growing geometrically.
#[inline]
pub fn grow<T>(list: &mut Vec<T>, more: usize) -> Result<()> {
    list.try_reserve(more).map_err(|_| Error::OutOfMemory)
}

#[inline]
pub fn push<T>(list: &mut Vec<T>, value: T) -> Result<()> {
    grow(list, 1)?;
    list.push(value);
    Ok(())
}

/// The cell's value, computed on first use. No lock is held meanwhile, since a poll may let
/// another caller in: both then compute, and the first result stays.
pub(crate) fn cached<T>(cell: &OnceLock<T>, compute: impl FnOnce() -> Result<T>) -> Result<&T> {
    match cell.get() {
        Some(value) => Ok(value),
        None => compute().map(|value| cell.get_or_init(|| value)),
    }
}
