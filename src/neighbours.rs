//! The step from a permutation to its neighbour in lexicographic order.
//!
//! All the comparing comes first, so a comparison that fails leaves the list as it was.

/// Swap two elements, then reverse all that follows the first.
#[derive(Clone, Copy)]
pub struct Step {
    pivot: usize,
    successor: usize,
}

impl Step {
    /// The step for a list of `length`, where `before(i, j)` says whether element `i` sorts before
    /// element `j`. `None` for the last permutation.
    #[inline]
    pub fn find<E>(
        length: usize,
        mut before: impl FnMut(usize, usize) -> Result<bool, E>,
    ) -> Result<Option<Self>, E> {
        for pivot in (0..length.saturating_sub(1)).rev() {
            if before(pivot, pivot + 1)? {
                let mut successor = length - 1;
                while successor > pivot + 1 && !before(pivot, successor)? {
                    successor -= 1;
                }
                return Ok(Some(Self { pivot, successor }));
            }
        }
        Ok(None)
    }

    /// `list` has the length that the step was found for.
    #[inline]
    pub fn apply<T>(self, list: &mut [T]) {
        list.swap(self.pivot, self.successor);
        list[self.pivot + 1..].reverse();
    }
}
