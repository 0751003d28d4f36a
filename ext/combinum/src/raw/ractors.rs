//! Tells Ractors apart, without running Ruby code or keeping one alive.

use super::guarded;
use crate::Result;
use rb_sys::rb_ractor_local_key_struct;
use std::sync::atomic::{AtomicPtr, AtomicUsize, Ordering};

/// Where each Ractor keeps its number, in place of a pointer.
static KEY: AtomicPtr<rb_ractor_local_key_struct> = AtomicPtr::new(std::ptr::null_mut());
static NEXT_NUMBER: AtomicUsize = AtomicUsize::new(Ractor::MAIN.0);

#[derive(Clone, Copy, PartialEq)]
pub struct Ractor(usize);

impl Ractor {
    /// The one that loaded the extension. In the child of a `fork`, the only one left has its number.
    pub const MAIN: Self = Self(1);

    /// It must run as the extension loads.
    pub fn number_main() -> Result<()> {
        // SAFETY: guarded. Without a type, Ruby neither marks nor frees what the key holds.
        let key =
            guarded(|_| unsafe { rb_sys::rb_ractor_local_storage_ptr_newkey(std::ptr::null()) })?;
        KEY.store(key, Ordering::Release);
        Self::current().map(drop)
    }

    pub fn current() -> Result<Self> {
        let key = KEY.load(Ordering::Acquire);
        // SAFETY: `number_main` has made the key, which is never freed. This only reads a table.
        let known = unsafe { rb_sys::rb_ractor_local_storage_ptr(key) };
        if !known.is_null() {
            return Ok(Self(known as usize));
        }
        let number = NEXT_NUMBER.fetch_add(1, Ordering::Relaxed);
        // SAFETY: guarded, and nothing follows the pointer.
        guarded(|_| unsafe { rb_sys::rb_ractor_local_storage_ptr_set(key, number as _) })?;
        Ok(Self(number))
    }
}
