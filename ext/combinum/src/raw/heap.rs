//! The extension's allocator. It counts, so that Ruby's collector can be told, and it keeps a
//! spare block, so that the small allocations that Rust cannot report on do not abort.
//!
//! Nothing here may allocate through it, or it would recurse until the stack overflows.

use std::alloc::{GlobalAlloc, Layout, System};
use std::ptr::null_mut;
use std::sync::atomic::{AtomicIsize, AtomicPtr, Ordering};

/// More than the core allocates unchecked between two polls. Its pages are never touched.
const SPARE_LAYOUT: Layout = Layout::new::<[u64; 1 << 19]>();

static SPARE: AtomicPtr<u8> = AtomicPtr::new(null_mut());

struct Heap;

#[global_allocator]
static HEAP: Heap = Heap;

/// Each thread has a balance of its own, so that Ractors don't contend for one.
#[cfg(all(target_os = "linux", any(target_env = "gnu", target_env = "musl")))]
fn with_balance<T>(read: impl FnOnce(&AtomicIsize) -> T) -> T {
    thread_local!(static BALANCE: AtomicIsize = const { AtomicIsize::new(0) });
    BALANCE.with(read)
}

/// All threads share one, since Rust may emulate a thread-local by allocating, as it does for MinGW.
#[cfg(not(all(target_os = "linux", any(target_env = "gnu", target_env = "musl"))))]
fn with_balance<T>(read: impl FnOnce(&AtomicIsize) -> T) -> T {
    static BALANCE: AtomicIsize = AtomicIsize::new(0);
    read(&BALANCE)
}

/// It takes no bus lock. An update that is lost in a race only moves a collection.
fn record(bytes: isize) {
    with_balance(|balance| {
        let before = balance.load(Ordering::Relaxed);
        balance.store(before.wrapping_add(bytes), Ordering::Relaxed);
    });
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

/// Bytes allocated, less those freed. Only the difference between two readings means anything.
#[inline]
pub fn balance() -> isize {
    with_balance(|balance| balance.load(Ordering::Relaxed))
}
