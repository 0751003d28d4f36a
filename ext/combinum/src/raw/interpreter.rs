//! The Ruby that this is built for, and the one that loads it.

use std::ffi::c_int;

const BUILT_FOR: [c_int; 2] =
    [rb_sys::RUBY_API_VERSION_MAJOR as c_int, rb_sys::RUBY_API_VERSION_MINOR as c_int];
const VERSION: c_int = BUILT_FOR[0] * 100 + BUILT_FOR[1];

/// Whether `Enumerator.product` is missing.
pub const LACKS_PRODUCT: bool = VERSION < 302;

/// Whether a frozen Enumerator refuses `next`.
pub const FROZEN_STOPS_NEXT: bool = VERSION >= 303;

/// Whether `Integer#**` returns Infinity where the result would be very long.
pub const POWERS_GIVE_UP: bool = VERSION < 304;

/// Whether `Integer#[]` slices a Bignum without reading the words around the slice.
pub(super) const SLICES_IN_PLACE: bool = VERSION >= 400;

/// Raises LoadError in any other minor version, where even `nil` may have other bits. It must run
/// before anything else does, so it calls only C functions that take no Ruby value of our making.
pub fn refuse_another_ruby() {
    // SAFETY: every Ruby exports these two, which are set before any extension loads. The format
    // takes two ints, and no frame that the jump leaves owns anything.
    unsafe {
        if rb_sys::ruby_api_version[..2] != BUILT_FOR {
            let format = c"this library was built for Ruby %d.%d, and needs a rebuild";
            rb_sys::rb_raise(rb_sys::rb_eLoadError, format.as_ptr(), BUILT_FOR[0], BUILT_FOR[1]);
        }
    }
}

/// Lets every Ractor call the methods that are defined from here on.
pub fn declare_ractor_safe() {
    // SAFETY: only sets a flag of the loading thread. The claim holds because the statics here are
    // atomic or written once, and no two Ractors reach one mutable object of ours: see `collected`.
    unsafe { rb_sys::rb_ext_ractor_safe(true) }
}
