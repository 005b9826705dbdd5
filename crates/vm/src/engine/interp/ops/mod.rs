//! The handlers of instructions, by topic.
//!
//! Each has up to three tiers. The first is the common case in a handful of machine instructions.
//! The second, a separate function so that the first needs no prologue, still makes no call. The
//! third is a detour to the operator's full meaning. Where a first tier is a function of its own,
//! `fusion` uses it too.

pub(super) mod arithmetic;
pub(super) mod builtins;
pub(super) mod calls;
pub(super) mod compare;
mod fusion;
pub(super) mod loops;
pub(super) mod records;
pub(super) mod tables;
pub(super) mod variables;

use super::op::{Handler, Op};
use super::program::Site;
use super::{Engine, Flow};
use crate::engine::Value;

impl Op {
    /// Sets `a` in a first tier.
    #[inline(always)]
    fn put<'a>(self, value: impl Into<Value<'a>>) -> Option<()> {
        self.a().set(value.into());
        Some(())
    }

    /// Sets `a` and goes on.
    #[inline(always)]
    fn store<'a>(self, value: impl Into<Value<'a>>, vm: &Engine) -> Flow {
        self.a().set(value.into());
        self.next(vm)
    }

    /// Goes on if the first tier succeeded, and otherwise to the second.
    #[inline(always)]
    fn next_or(self, attempt: Option<()>, otherwise: Handler, vm: &Engine) -> Flow {
        if attempt.is_some() {
            return self.next(vm);
        }
        std::hint::cold_path();
        otherwise(self, vm)
    }

    /// Sets `a` if the first tier found a value, and otherwise goes to the second.
    #[inline(always)]
    fn store_or(self, value: Option<Value<'_>>, otherwise: Handler, vm: &Engine) -> Flow {
        self.next_or(value.and_then(|value| self.put(value)), otherwise, vm)
    }

    /// Sets `a` at the end of a detour.
    #[inline(always)]
    fn deliver<'a>(self, value: impl Into<Value<'a>>, vm: &Engine) -> Flow {
        self.refreshed(vm).a().set(value.into());
        Ok(())
    }

    /// Makes this instruction use another handler from now on.
    #[inline(always)]
    fn specialise(self, run: Handler, cache: u32) {
        self.inst().run.set(run);
        self.inst().x.set(cache);
    }

    #[inline(always)]
    fn site<'code>(self) -> &'code Site {
        // SAFETY: only the handlers of instructions that the linker gives a site ask for it.
        unsafe { self.data() }
    }

    /// The values of the registers at these offsets.
    #[inline(always)]
    fn values<'a>(self, offsets: &'a [u16]) -> impl ExactSizeIterator<Item = Value<'a>> {
        offsets.iter().map(move |&offset| self.register(offset).get())
    }
}
