//! Inferring only what one place in a module needs, for an editor that someone is typing in.

use hir::{FunctionId, TextSize};

use super::{Inference, conclude, store_for};
use crate::context::{Context, Role};
use crate::state::tasks::Task;
use crate::{Checked, Input};

/// Reads the top level, the functions around `offset`, and the functions whose results those need.
/// Any other has only what its header says as its type, and nothing is reported.
pub fn infer_around(input: &Input<'_>, offset: TextSize) -> Inference {
    let store = store_for(std::slice::from_ref(input));
    let mut context = Context::new(input, &store, Role::Module);
    context.focus = Some(offset);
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
    conclude(&store, context, checked)
}

impl Context<'_> {
    /// Whether the body is read although nothing needs its type.
    pub fn is_in_focus(&self, function: FunctionId) -> bool {
        let Some(offset) = self.focus else { return true };
        // A body that lacks its `end` stops at its last token, which may be before the cursor.
        let range = self.module[function].range;
        let body = self.module[function].body.range;
        range.contains_inclusive(offset) || body.contains_inclusive(offset)
    }
}
