//! The Rust values that Ruby's collector owns, and small facts about objects.

use super::{Receiver, unwrap, wrap};
use magnus::rb_sys::AsRawId;
use magnus::typed_data::Obj;
use magnus::value::{IntoId, Lazy, ReprValue};
use magnus::{Class, RClass, Ruby, TypedData, Value};
use rb_sys::macros::{RB_TYPE_P, RTYPEDDATA_P, RTYPEDDATA_TYPE};
use rb_sys::ruby_value_type::RUBY_T_DATA;

/// The class of the objects that Ruby code is never given.
pub static INTERNAL_CLASS: Lazy<RClass> = Lazy::new(|ruby| {
    let class: RClass = ruby.class_class().send("new", ()).expect("Object can be subclassed");
    class.undef_default_alloc_func();
    class
});

/// Lets the collector own a type, as an object of a class. Dropping it must call no Ruby. We call no
/// write barrier, so the option `wb_protected` is only for a type that always marks the same objects.
macro_rules! collected {
    ($type:ty, $name:literal, $class:path $(, $option:ident)*) => {
        #[allow(unsafe_code)]
        // SAFETY: the object is not shareable, so one Ractor's lock guards every use of it. Ruby 3.1
        // and 3.2 do hand another Ractor a copy of a Sequence. That has cells and a pass of its own,
        // and of ours it shares only frozen Arrays and what a `Held` holds, which is `Sync`.
        unsafe impl Send for $type {}

        #[allow(unsafe_code)]
        // SAFETY: the type has a `DataType` of its own, and its class allocates no other.
        // Dropping it calls no Ruby, so it can be freed during the sweep.
        unsafe impl magnus::TypedData for $type {
            fn class(ruby: &magnus::Ruby) -> magnus::RClass {
                ruby.get_inner(&$class)
            }

            fn data_type() -> &'static magnus::DataType {
                static TYPE: magnus::DataType =
                    magnus::DataType::builder::<$type>($name).free_immediately()$(.$option())*.build();
                &TYPE
            }
        }
    };
}

pub(crate) use collected;

/// Keeps an object on the stack up to this point, while only its contents were in use.
#[inline(always)]
pub fn keep_alive(object: impl ReprValue) {
    let _ = rb_sys::rb_gc_guard!(unwrap(object));
}

/// Where a heap object's methods are looked up: its singleton class if it has one, else its class.
#[inline(always)]
pub(super) fn lookup_class(value: Value) -> Option<rb_sys::VALUE> {
    // SAFETY: every value but a special constant points to an `RBasic`.
    (!rb_sys::macros::SPECIAL_CONST_P(unwrap(value)))
        .then(|| unsafe { (*(unwrap(value) as *const rb_sys::RBasic)).klass })
}

/// Whether `value` is of that very class, with no subclass or singleton to change its methods.
#[inline]
pub fn is_exactly(value: Value, class: RClass) -> bool {
    lookup_class(value) == Some(unwrap(class))
}

/// A Range's beginning, its end, and whether the end is excluded.
#[inline]
pub fn range_parts(value: Value) -> Option<(Value, Value, bool)> {
    let class = Ruby::get_with(value).class_range();
    (lookup_class(value)? == unwrap(class) || value.is_kind_of(class)).then(|| {
        let (mut first, mut last, mut exclusive) = (0, 0, 0);
        // SAFETY: for a Range this only reads its fields.
        unsafe { rb_sys::rb_range_values(unwrap(value), &mut first, &mut last, &mut exclusive) };
        (wrap(first), wrap(last), exclusive != 0)
    })
}

/// Sets an instance variable whose name has no `@`, as Ruby's own classes do.
pub fn set_hidden(object: impl ReprValue, name: &str, value: impl ReprValue) -> crate::Result<()> {
    let name = name.into_id_with(&Ruby::get_with(object)).as_raw();
    // SAFETY: guarded.
    super::guarded(|_| unsafe {
        rb_sys::rb_ivar_set(unwrap(object), name, unwrap(value));
    })
}

/// Makes an Enumerator's `inspect` show these in place of its real receiver and arguments.
pub fn show_as(enumerator: Value, receiver: Value, arguments: &[Value]) -> crate::Result<()> {
    set_hidden(enumerator, "receiver", receiver)?;
    set_hidden(enumerator, "arguments", Ruby::get_with(receiver).ary_new_from_values(arguments))
}

pub fn class_name(value: Value) -> String {
    // SAFETY: the name is copied before Ruby runs again.
    unsafe { value.classname() }.into_owned()
}

/// As `equal?`, without calling it.
#[inline]
pub fn is_same(a: impl ReprValue, b: impl ReprValue) -> bool {
    unwrap(a) == unwrap(b)
}

/// As `class`, without calling it.
pub fn real_class(value: Value) -> Value {
    // SAFETY: defined for every value.
    wrap(unsafe { rb_sys::rb_obj_class(unwrap(value)) })
}

/// The object, if it holds a `T`.
#[inline(always)]
pub fn of_type<T: TypedData>(value: Value) -> Option<Obj<T>> {
    let (raw, wanted) = (unwrap(value), std::ptr::from_ref(T::data_type()).cast());
    // SAFETY: each test allows the next. `DataType` and `Obj` are transparent wrappers.
    unsafe {
        (RB_TYPE_P(raw, RUBY_T_DATA) && RTYPEDDATA_P(raw) && RTYPEDDATA_TYPE(raw) == wanted)
            .then(|| std::mem::transmute::<Value, Obj<T>>(value))
    }
}

/// As [`convert`](super::convert), without its `rb_protect` when the type is right.
#[inline(always)]
pub fn downcast<T: TypedData>(value: Value) -> crate::Result<Obj<T>> {
    of_type(value).map_or_else(|| super::convert(value), Ok)
}

/// Raises Ruby's own FrozenError. The one that magnus makes lacks the receiver.
#[inline]
pub fn check_frozen(object: impl ReprValue) -> crate::Result<()> {
    if !object.is_frozen() {
        return Ok(());
    }
    // SAFETY: guarded.
    super::guarded(|_| unsafe { rb_sys::rb_error_frozen_object(unwrap(object)) })
}

/// Hands `data` to the collector. Allocating its object can start a collection, before anything
/// marks the objects that `data` refers to. `held` is a copy of those, kept on the stack meanwhile.
#[inline]
pub fn adopt<T: TypedData>(ruby: &Ruby, data: T, class: RClass, held: impl Copy) -> Obj<T> {
    let object = ruby.obj_wrap_as(data, class);
    std::hint::black_box(&held);
    object
}
