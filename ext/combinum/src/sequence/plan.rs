//! A core sequence together with what its words refer to.

use crate::Result;
use crate::converters::finding::{self, Found, Miss};
use crate::converters::items::View;
use crate::converters::{elements, integers};
use crate::drivers::pass::{self, Pass};
use crate::native::{Build, Failure, Held, Outcome, hold, native, with_held};
use crate::raw;
use combinum_core::{Error as Fault, Meter, Place, Sequence as Items, Shape, Walk};
use magnus::typed_data::Obj;
use magnus::{Integer, RArray, Ruby, Value, gc};

/// Even the permutations of so many are far within the limit, so their list needs no count. It starts
/// with the room that Ruby gives a growing Array.
const FEW_ELEMENTS: usize = 8;
const FIRST_ROOM: usize = 16;

#[derive(Clone, Copy)]
pub struct Plan {
    items: Obj<Held<Items>>,
    pub view: View,
}

impl Plan {
    pub fn new(ruby: &Ruby, elements: RArray, build: impl Build) -> Result<Self> {
        native(ruby, |meter| {
            let items = Items::new(build(meter)?);
            let view = View::new(items.shape(), elements).fit_to_slice()?;
            Ok(Self { items: hold(ruby, items), view })
        })
    }

    pub fn mark(&self, marker: &gc::Marker) {
        marker.mark(self.items);
        self.view.mark(marker);
    }

    /// Runs core work on the sequence, under the rules of [`native`].
    pub fn run<T: Copy>(
        self,
        ruby: &Ruby,
        work: impl FnOnce(&Items, &mut Meter) -> Outcome<T>,
    ) -> Result<T> {
        with_held(self.items, |items| native(ruby, |meter| work(items, meter)))
    }

    /// The plan of a stretch of the same items.
    pub fn with_items(self, ruby: &Ruby, stretch: Items) -> Self {
        Self { items: hold(ruby, stretch), view: self.view }
    }

    pub fn check_intact(self) -> Result<()> {
        raw::guarded(|jumps| self.view.check_intact(jumps))
    }

    /// Where `rank` refuses, only a walk can tell.
    pub fn find(self, ruby: &Ruby, item: Value) -> Result<Found> {
        let is_stretch = self.run(ruby, |items, _| Ok(items.bounds().is_some()))?;
        let (item, again) = match finding::by_equality(ruby, self.view, item, is_stretch) {
            Ok(sought) => self.check_intact().map(|()| sought)?,
            Err(Miss::Known(found)) => return self.check_intact().map(|()| found),
            Err(Miss::Raised(error)) => return Err(error),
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
        self.run(ruby, |items, meter| Ok(Pass::new(ruby, walk(items, meter)?, self.view)?))
    }

    pub fn list(self, ruby: &Ruby) -> Result<RArray> {
        let of_elements = matches!(self.view.shape, Shape::Picks | Shape::Groups | Shape::Runs);
        let is_short = of_elements && raw::length(self.view.elements) <= FEW_ELEMENTS;
        let room = if is_short { FIRST_ROOM } else { self.list_size(ruby)? };
        let list = elements::reserve(ruby, room)?;
        pass::append_each(ruby, self.pass(ruby)?, list).map(|_| list)
    }
}
