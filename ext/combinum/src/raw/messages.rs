//! The calls that can run a user's code, as magnus has them but under our own guard.

use super::{convert, guarded, id, unwrap, wrap};
use crate::Result;
use magnus::rb_sys::AsRawId;
use magnus::value::{Id, IntoId, ReprValue};
use magnus::{ArgList, RString, Ruby, TryConvert, Value};
use rb_sys::Qundef;

pub trait Receiver: ReprValue {
    /// It passes no block.
    fn send<T: TryConvert>(
        self,
        method: impl IntoId,
        arguments: impl ArgList<Value = Value>,
    ) -> Result<T> {
        let ruby = Ruby::get_with(self);
        let (method, arguments) = (method.into_id_with(&ruby), arguments.into_arg_list_with(&ruby));
        let arguments = arguments.as_ref();
        convert(guarded(|jumps| jumps.call(self.as_value(), method, arguments))?)
    }

    fn public_send(self, method: impl IntoId, arguments: &[Value]) -> Result<Value> {
        let method = method.into_id_with(&Ruby::get_with(self)).as_raw();
        let (argc, argv) = (arguments.len() as _, arguments.as_ptr().cast());
        // SAFETY: guarded, and `argv` holds `argc` values.
        guarded(|_| wrap(unsafe { rb_sys::rb_funcallv_public(unwrap(self), method, argc, argv) }))
    }

    fn responds_to(self, method: Id) -> Result<bool> {
        // SAFETY: guarded.
        guarded(|_| unsafe { rb_sys::rb_obj_respond_to(unwrap(self), method.as_raw(), 0) != 0 })
    }

    /// The result of a method that the receiver need not have. A private one doesn't count: any
    /// top-level `def` gives every object one.
    fn ask(self, method: Id) -> Result<Option<Value>> {
        let (is_public, receiver, method) =
            (self.responds_to(method)?, unwrap(self), method.as_raw());
        // SAFETY: guarded, and there are no arguments to read.
        guarded(|_| unsafe {
            if !is_public && rb_sys::rb_obj_respond_to(receiver, method, 1) != 0 {
                return None;
            }
            let result = rb_sys::rb_check_funcall(receiver, method, 0, std::ptr::null());
            (result != Qundef.into()).then(|| wrap(result))
        })
    }

    /// A module's own constant, unless that is missing or still waits for its `autoload`.
    fn loaded_constant(self, name: Id) -> Result<Option<Value>> {
        let is_loaded = self.send(id!("const_defined?"), (name, false))?
            && !self.send::<bool>(id!("autoload?"), (name,))?;
        is_loaded.then(|| self.send(id!("const_get"), (name,))).transpose()
    }

    /// As `Kernel#p` would show it.
    fn inspected(self) -> Result<RString> {
        // SAFETY: guarded.
        convert(guarded(|_| wrap(unsafe { rb_sys::rb_inspect(unwrap(self)) }))?)
    }

    fn is_equal(self, other: Value) -> Result<bool> {
        // SAFETY: guarded.
        guarded(|_| wrap(unsafe { rb_sys::rb_equal(unwrap(self), unwrap(other)) }).to_bool())
    }

    fn is_eql(self, other: Value) -> Result<bool> {
        // SAFETY: guarded.
        guarded(|_| unsafe { rb_sys::rb_eql(unwrap(self), unwrap(other)) != 0 })
    }
}

impl<T: ReprValue> Receiver for T {}

/// As `super(*arguments)`, with the running method's block.
pub fn call_super(arguments: &[Value]) -> Result<Value> {
    let (argc, argv) = (arguments.len() as _, arguments.as_ptr().cast());
    // SAFETY: guarded, and `argv` holds `argc` values.
    guarded(|_| wrap(unsafe { rb_sys::rb_call_super(argc, argv) }))
}
