//! The extension's allocator. It counts, so that Ruby's collector can be told, and it keeps a
//! spare block, so that the small allocations that Rust cannot report on do not abort.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::ptr::null_mut;
use std::sync::atomic::{AtomicPtr, Ordering};

/// More than the core allocates unchecked between two polls. Its pages are never touched.
const SPARE_LAYOUT: Layout = Layout::new::<[u64; 1 << 19]>();

static SPARE: AtomicPtr<u8> = AtomicPtr::new(null_mut());

thread_local! {
    static BALANCE: Cell<isize> = const { Cell::new(0) };
}

struct Heap;

#[global_allocator]
static HEAP: Heap = Heap;

fn record(bytes: isize) {
    BALANCE.set(BALANCE.get().wrapping_add(bytes));
}

/// Tries `allocate`, and once more without the spare block if that could make the difference.
#[inline(always)]
fn attempt(size: usize, growth: isize, allocate: impl Fn() -> *mut u8) -> *mut u8 {
    let mut block = allocate();
    if block.is_null() && size <= SPARE_LAYOUT.size() {
        free_spare(SPARE.swap(null_mut(), Ordering::AcqRel));
        block = allocate();
    }
    if !block.is_null() {
        record(growth);
    }
    block
}

fn free_spare(block: *mut u8) {
    if !block.is_null() {
        // SAFETY: `keep_spare` allocated it with this layout, and a swap made it ours alone.
        unsafe { System.dealloc(block, SPARE_LAYOUT) }
    }
}

// Inlined at every drop, these would swell the library, of which an install keeps two copies.
// SAFETY: every call goes to the system allocator with the caller's own arguments.
unsafe impl GlobalAlloc for Heap {
    #[inline(never)]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller's contract.
        attempt(layout.size(), layout.size() as isize, || unsafe { System.alloc(layout) })
    }

    #[inline(never)]
    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        // SAFETY: the caller's contract. A failed `realloc` leaves the block as it was.
        attempt(size, size as isize - layout.size() as isize, || unsafe {
            System.realloc(block, layout, size)
        })
    }

    #[inline(never)]
    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        record(-(layout.size() as isize));
        // SAFETY: the caller's contract.
        unsafe { System.dealloc(block, layout) }
    }
}

/// Whether the spare block is in hand. It is taken again if it was spent.
#[inline]
pub fn keep_spare() -> bool {
    if !SPARE.load(Ordering::Acquire).is_null() {
        return true;
    }
    // SAFETY: the layout is not empty.
    let block = unsafe { System.alloc(SPARE_LAYOUT) };
    free_spare(SPARE.swap(block, Ordering::AcqRel));
    !block.is_null()
}

/// Whether Ruby's own heap could grow by `bytes`. Ruby maps its pages itself, so free space that
/// `malloc` holds on to is of no use to it.
pub fn ruby_can_grow(bytes: usize) -> bool {
    #[cfg(target_os = "linux")]
    // SAFETY: a private mapping, which is given back untouched.
    unsafe {
        let (access, kind) =
            (libc::PROT_READ | libc::PROT_WRITE, libc::MAP_PRIVATE | libc::MAP_ANONYMOUS);
        let block = libc::mmap(null_mut(), bytes, access, kind, -1, 0);
        block != libc::MAP_FAILED && libc::munmap(block, bytes) == 0
    }
    #[cfg(not(target_os = "linux"))]
    combinum_core::memory::probe(bytes as u64).is_ok()
}

/// Bytes that this thread has allocated, less those it has freed.
#[inline]
pub fn balance() -> isize {
    BALANCE.get()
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
