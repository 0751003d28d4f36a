//! What Ruby's collector needs: word of our memory, and room of its own.

/// Whether Ruby's own heap could grow by `bytes`. Ruby maps its pages itself, so free space that
/// `malloc` holds on to is of no use to it.
pub fn ruby_can_grow(bytes: usize) -> bool {
    #[cfg(target_os = "linux")]
    // SAFETY: a private mapping, which is given back untouched.
    unsafe {
        let (access, kind) =
            (libc::PROT_READ | libc::PROT_WRITE, libc::MAP_PRIVATE | libc::MAP_ANONYMOUS);
        let block = libc::mmap(std::ptr::null_mut(), bytes, access, kind, -1, 0);
        block != libc::MAP_FAILED && libc::munmap(block, bytes) == 0
    }
    #[cfg(not(target_os = "linux"))]
    combinum_core::memory::probe(bytes as u64).is_ok()
}

impl super::Jumps<'_> {
    /// Counts `bytes` toward Ruby's next collection.
    pub fn report(self, bytes: isize) {
        // SAFETY: guarded. The first call only counts; Ruby checks the count in its own `malloc`.
        unsafe {
            rb_sys::rb_gc_adjust_memory_usage(bytes as _);
            rb_sys::ruby_xfree(rb_sys::ruby_xmalloc(1));
        }
    }
}
