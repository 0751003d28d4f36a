//! The extension's allocator without Ruby, so that `bin/test-wine` can run it as a Windows program.

#[path = "../../ext/combinum/src/raw/heap.rs"]
mod heap;

#[test]
fn a_new_thread_allocates_and_is_counted() {
    assert!(heap::keep_spare());
    let thread = std::thread::spawn(|| {
        let before = heap::balance();
        let block = std::hint::black_box(vec![1u8; 1 << 20]);
        let kept = heap::balance() - before;
        drop(block);
        (kept, heap::balance() - before)
    });
    let (kept, left) = thread.join().expect("it does not panic");
    // Where all threads share a balance, the others may add a little to it.
    assert!(kept.abs_diff(1 << 20) < 1 << 16, "{kept} bytes were kept");
    assert!(left.abs() < 1 << 16, "{left} bytes were left");
}
