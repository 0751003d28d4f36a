//! The names of methods and keywords, each interned once.

use magnus::Ruby;
use magnus::rb_sys::{AsRawId, FromRawId};
use magnus::value::Id;
use std::sync::atomic::{AtomicUsize, Ordering};

/// The [`Id`] of a name, or an array of those of several.
macro_rules! id {
    ([$($name:literal),+]) => { [$($crate::raw::id!($name)),+] };
    ($name:literal) => {{
        static CACHE: std::sync::atomic::AtomicUsize = std::sync::atomic::AtomicUsize::new(0);
        $crate::raw::interned(&CACHE, $name)
    }};
}

pub(crate) use id;

/// It takes no lock, on which a Ractor could wait while another waits for it to join a collection.
#[inline(always)]
pub fn interned(cache: &AtomicUsize, name: &str) -> Id {
    match cache.load(Ordering::Acquire) {
        0 => intern(cache, name),
        // SAFETY: `intern` stored it, and Ruby never frees an ID that C code has asked for.
        id => unsafe { Id::from_raw(id as _) },
    }
}

#[cold]
fn intern(cache: &AtomicUsize, name: &str) -> Id {
    let id = Ruby::get().expect("the binding runs on Ruby's threads").intern(name);
    cache.store(id.as_raw() as usize, Ordering::Release);
    id
}
