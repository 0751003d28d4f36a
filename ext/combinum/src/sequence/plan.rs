//! A core sequence together with what its words refer to.

use crate::Result;
use crate::converters::finding::{Found, Sought};
use crate::converters::items::View;
use crate::converters::{elements, integers};
use crate::drivers::pass::{self, Pass};
use crate::native::{Failure, Holder, Outcome, native};
use combinum_core::{Error as Fault, Family, Meter, Place, Sequence as Items, Walk};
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
            let view = View::new(items.shape(), elements);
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

    pub fn is_stretch(self, ruby: &Ruby) -> Result<bool> {
        self.run(ruby, |items, _| Ok(items.bounds().is_some()))
    }

    /// Where `rank` refuses, only a walk can tell.
    pub fn find(self, ruby: &Ruby, sought: Sought) -> Result<Found> {
        let (item, again) = match sought {
            Ok(sought) => sought,
            Err(found) => return Ok(found),
        };
        self.run(ruby, |items, meter| match item.place(items, meter) {
            Ok(Place::At(position)) => integers::from_natural(&position).map(Found::At),
            Ok(Place::Earlier { may_recur }) if may_recur || again => Ok(Found::Unsure),
            Ok(_) => Ok(Found::Nowhere),
            Err(Failure::Core(fault))
                if !matches!(fault, Fault::Interrupted | Fault::OutOfMemory) =>
            {
                Ok(Found::Unsure)
            }
            Err(failure) => Err(failure),
        })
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
