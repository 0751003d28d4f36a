//! What the binding declares of Ractors, and keeps in each.

use super::{unwrap, wrap};
use magnus::Value;
use magnus::value::ReprValue;
use std::sync::atomic::{AtomicPtr, Ordering};

static KEY: AtomicPtr<rb_sys::rb_ractor_local_key_struct> = AtomicPtr::new(std::ptr::null_mut());

/// Lets every Ractor call the methods that are defined from here on.
pub fn declare_ractor_safe() {
    // SAFETY: only sets a flag of the loading thread. The claim holds because the statics here are
    // atomic or written once, and no two Ractors reach one mutable object of ours: see `collected`.
    unsafe { rb_sys::rb_ext_ractor_safe(true) }
    // SAFETY: it only allocates.
    KEY.store(unsafe { rb_sys::rb_ractor_local_storage_value_newkey() }, Ordering::Release);
}

/// Gives this Ractor's spare object, or nil, and keeps `value` in its place.
#[inline]
pub fn swap_spare(value: impl ReprValue) -> Value {
    let key = KEY.load(Ordering::Acquire);
    // SAFETY: the key was made before any method was defined. Neither call runs Ruby code.
    unsafe {
        let spare = rb_sys::rb_ractor_local_storage_value(key);
        rb_sys::rb_ractor_local_storage_value_set(key, unwrap(value));
        wrap(spare)
    }
}
