//! The work behind deferred types, which is done when one is first needed.
//!
//! A function that is needed while it is being inferred lends a stand-in. Another function whose
//! results rest on such a stand-in is only provisional, and is inferred again once the first is done.

use std::cell::{Cell, RefCell};

use hir::{Name, TypeDefId};
use rustc_hash::{FxHashMap, FxHashSet};
use types::{Gap, Type, TypeId};

use crate::context::Context;
use crate::flow::Place;
use crate::function::PendingFunction;

pub enum Task {
    Function(Box<PendingFunction>),
    /// An alias's body, a record's fields or an extern type's members.
    Definition(TypeDefId),
    /// A field that the methods of a class assign.
    Field(Place, Name),
    /// Under way, with what to use meanwhile.
    Running(Option<TypeId>),
}

/// Functions demanded one inside another beyond this wait their turn instead, untyped until then.
const DEEPEST_DEMAND: u32 = 300;

#[derive(Default)]
pub struct Tasks {
    /// By the slot of the deferred type.
    pub waiting: RefCell<FxHashMap<u32, Task>>,
    /// The slots whose stand-in has been used.
    pub recursions: RefCell<FxHashSet<u32>>,
    /// The slots that are under way, outermost first.
    running: RefCell<Vec<u32>>,
    /// How many are under way, with those of the other modules of a cycle.
    pub depth: Cell<u32>,
    provisional: RefCell<Vec<Provisional>>,
    repeated: RefCell<FxHashSet<u32>>,
    /// The deferred types of [`Task::Field`].
    fields: RefCell<FxHashSet<TypeId>>,
}

impl Tasks {
    /// The depth of the demands under way, if there is room for another.
    pub fn depth_if_free(&self) -> Option<u32> {
        Some(self.depth.get()).filter(|&depth| depth < DEEPEST_DEMAND)
    }
}

struct Provisional {
    slot: u32,
    function: Box<PendingFunction>,
    /// The slot that has to be done first.
    waits_for: u32,
}

impl Context<'_> {
    pub fn defer(&self, task: Task) -> TypeId {
        let (ty, slot) = self.store.defer();
        if let Task::Field(..) = task {
            self.tasks.fields.borrow_mut().insert(ty);
        }
        self.tasks.waiting.borrow_mut().insert(slot, task);
        ty
    }

    pub fn is_field_task(&self, ty: TypeId) -> bool {
        self.tasks.fields.borrow().contains(&ty)
    }

    /// Does the work behind a deferred type, however deep the demand for it is.
    pub fn run(&self, slot: u32) -> Option<TypeId> {
        let tasks = &self.tasks;
        let task = match tasks.waiting.borrow_mut().get_mut(&slot)? {
            Task::Running(stand_in) => {
                tasks.recursions.borrow_mut().extend(stand_in.map(|_| slot));
                return *stand_in;
            }
            task => std::mem::replace(task, Task::Running(None)),
        };
        (self.input.poll)();
        tasks.running.borrow_mut().push(slot);
        tasks.depth.update(|depth| depth + 1);
        let ty = match &task {
            Task::Function(function) => self.infer_function(function, slot),
            &Task::Definition(def) => self.infer_definition(def),
            &Task::Field(class, name) => self.infer_field(class, name),
            Task::Running(_) => unreachable!("a running task is not started again"),
        };
        tasks.running.borrow_mut().pop();
        tasks.depth.update(|depth| depth - 1);
        if let Task::Function(function) = task
            && let Some(waits_for) = self.awaited_by(&function, slot, ty)
        {
            tasks.provisional.borrow_mut().push(Provisional { slot, function, waits_for });
            tasks.waiting.borrow_mut().insert(slot, Task::Running(Some(ty)));
            return Some(ty);
        }
        tasks.waiting.borrow_mut().remove(&slot);
        let is_itself =
            matches!(self.store.get(self.store.follow(ty)), Type::Deferred(it) if *it == slot);
        let ty = if is_itself { Gap::Recursion.ty() } else { ty };
        self.store.fulfil(slot, ty);
        self.repeat_provisional(slot);
        Some(ty)
    }

    /// The outermost function under way that has lent its stand-in, if `ty` lacks a result for that.
    fn awaited_by(&self, function: &PendingFunction, slot: u32, ty: TypeId) -> Option<u32> {
        let Type::Function(inferred) = self.store.get(ty) else { return None };
        let is_lacking = |it| it == Gap::Recursion.ty() || it == Gap::Recursion.tail();
        // A closure's variables belong to the function around it, which will have ended by then.
        if !inferred.returns.parts().any(is_lacking) || !function.is_outermost(self.module) {
            return None;
        }
        let lent = self.tasks.recursions.borrow();
        let awaited = self.tasks.running.borrow().iter().copied().find(|it| lent.contains(it))?;
        self.tasks.repeated.borrow_mut().insert(slot).then_some(awaited)
    }

    fn repeat_provisional(&self, done: u32) {
        let mut ready = Vec::new();
        for it in self.tasks.provisional.borrow_mut().extract_if(.., |it| it.waits_for == done) {
            self.tasks.waiting.borrow_mut().insert(it.slot, Task::Function(it.function));
            ready.push(it.slot);
        }
        ready.into_iter().for_each(|slot| _ = self.run(slot));
    }
}
