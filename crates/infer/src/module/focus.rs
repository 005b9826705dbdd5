//! Inferring only what one place in a module needs, for an editor that someone is typing in.

use std::cell::RefCell;

use hir::{FunctionId, TextSize};
use rustc_hash::FxHashSet;

use super::{Inference, conclude, store_for};
use crate::context::{Context, Role};
use crate::state::tasks::Task;
use crate::{Checked, Input};

pub struct Focus {
    pub offset: TextSize,
    /// The functions whose bodies have been read.
    pub read: RefCell<FxHashSet<FunctionId>>,
}

/// Reads the top level, the functions around `offset`, and the functions whose results those need.
/// Any other has only what its header says as its type, and nothing is reported.
pub fn infer_around(input: &Input<'_>, offset: TextSize) -> Inference {
    let store = store_for(std::slice::from_ref(input));
    let mut context = Context::new(input, &store, Role::Module);
    let read = RefCell::new(FxHashSet::from_iter([input.module.root]));
    context.focus = Some(Focus { offset, read });
    let mut body = context.start_chunk();
    body.finish_pending();
    for (id, _) in input.module.type_defs.iter() {
        body.complete_definition(id);
    }
    drop(body);
    for (slot, task) in context.tasks.waiting.take() {
        if let Task::Function(unread) = task {
            store.fulfil(slot, context.unread_function(&unread));
        }
    }
    let interface = crate::Interface::empty(&context).into();
    let checked = Checked { interface, diagnostics: Vec::new(), origins: Vec::new() };
    let read = context.focus.take().map(|it| it.read.into_inner()).unwrap_or_default();
    let unread = input.module.functions.iter().filter(|(id, function)| {
        !read.contains(id) && function.parent.is_some_and(|it| read.contains(&it))
    });
    Inference { unread: unread.map(|it| it.0).collect(), ..conclude(&store, context, checked) }
}

impl Context<'_> {
    /// Whether the body is read although nothing needs its type.
    pub fn is_in_focus(&self, function: FunctionId) -> bool {
        let Some(Focus { offset, .. }) = self.focus else { return true };
        // A body that lacks its `end` stops at its last token, which may be before the cursor.
        let range = self.module[function].range;
        let body = self.module[function].body.range;
        range.contains_inclusive(offset) || body.contains_inclusive(offset)
    }
}
