//! A core sequence together with what its words refer to.

use crate::items::View;
use crate::native::{Holder, Outcome, native};
use crate::pass::{self, Pass};
use crate::{Result, elements, integers};
use combinum_core::{Family, Meter, Sequence as Items, Walk};
use magnus::typed_data::Obj;
use magnus::{Integer, RArray, Ruby, gc};

#[derive(Clone, Copy)]
pub struct Plan {
    items: Holder<Items>,
    pub view: View,
}

impl Plan {
    pub fn new<F: Family + 'static>(
        ruby: &Ruby,
        elements: RArray,
        build: impl FnOnce(&mut Meter) -> Outcome<F>,
    ) -> Result<Self> {
        native(ruby, |meter| {
            let items = Items::new(build(meter)?);
            let view = View { shape: items.shape(), elements, names: None };
            Ok(Self { items: Holder::new(ruby, items), view })
        })
    }

    pub fn mark(&self, marker: &gc::Marker) {
        marker.mark(self.items.object());
        self.view.mark(marker);
    }

    /// Runs core work on the sequence, under the rules of [`native`].
    pub fn run<T: Copy>(
        self,
        ruby: &Ruby,
        work: impl FnOnce(&Items, &mut Meter) -> Outcome<T>,
    ) -> Result<T> {
        self.items.with(|items| native(ruby, |meter| work(items, meter)))
    }

    /// The plan of a stretch of the same items.
    pub fn with_items(self, ruby: &Ruby, stretch: Items) -> Self {
        Self { items: Holder::new(ruby, stretch), view: self.view }
    }

    pub fn size(self, ruby: &Ruby) -> Result<Integer> {
        self.run(ruby, |items, meter| integers::from_natural(items.size(meter)?))
    }

    /// The size, or a RangeError if no Array may be that long.
    pub fn list_size(self, ruby: &Ruby) -> Result<usize> {
        self.run(ruby, |items, meter| Ok(items.list_size(meter)?))
    }

    pub fn pass(self, ruby: &Ruby) -> Result<Obj<Pass>> {
        self.pass_over(ruby, |items, meter| Ok(items.walk(meter)?))
    }

    pub fn pass_over(
        self,
        ruby: &Ruby,
        walk: impl FnOnce(&Items, &mut Meter) -> Outcome<Walk>,
    ) -> Result<Obj<Pass>> {
        self.run(ruby, |items, meter| Ok(Pass::new(ruby, walk(items, meter)?, self.view)))
    }

    pub fn list(self, ruby: &Ruby) -> Result<RArray> {
        let list = elements::reserve(ruby, self.list_size(ruby)?)?;
        pass::append_each(ruby, self.pass(ruby)?, list).map(|_| list)
    }
}
