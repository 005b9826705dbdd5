//! Inferring a function's body, and its signature from that.

use types::{Function, Gap, Pack, Type, TypeId, VarRole};

use super::{PendingFunction, Returns};
use crate::context::Context;
use crate::state::tasks::Task;

/// Results that still grow after this many readings would grow for ever, and are widened.
const MOST_READINGS: u32 = 4;

impl Context<'_> {
    /// Gives the function's type or, where that is written out, its effects.
    pub fn infer_function(&self, pending: &PendingFunction, slot: u32) -> TypeId {
        let types = self.types();
        if pending.returns.is_some() && pending.params.iter().all(Option::is_some) {
            return self.read_function(pending, slot).effects.unwrap_or(TypeId::NIL);
        }
        // A recursive call is first taken to give nothing known, and then what the other paths give.
        let mut stand_in = self.signature(pending);
        for reading in 1.. {
            let spent = self.effort.spent();
            self.tasks
                .waiting
                .borrow_mut()
                .insert(slot, Task::Running(Some(types.function(stand_in.clone()))));
            let read = || self.read_function(pending, slot);
            let function = if reading == 1 { read() } else { self.effort.doubtfully(read) };
            let is_recursive = self.tasks.recursions.borrow_mut().remove(&slot);
            let is_open = |it| {
                it == Gap::Recursion.tail()
                    || it == TypeId::NEVER_TAIL
                    || types.has_free_unknown(it)
            };
            let is_stable = !is_recursive
                || pending.returns.is_some()
                || !self.is_strict()
                || function.returns.is_empty()
                || reading == 1
                    && (function.returns.parts().any(is_open) || !self.effort.has_budget())
                || reading > 1 && self.is_within(&function.returns, &stand_in.returns);
            if is_stable {
                return types.function(function);
            }
            self.effort.waste_since(spent);
            let may_go_on = reading < MOST_READINGS
                && self.effort.has_budget()
                && !function.returns.parts().any(is_open);
            stand_in.returns =
                if may_go_on { function.returns } else { Pack::tail(Gap::Limit.tail()) };
        }
        unreachable!("any results are within the widest")
    }

    fn is_within(&self, results: &Pack, assumed: &Pack) -> bool {
        let types = self.types();
        let assumed_at = |position| types.value_at(assumed, position).unwrap_or(TypeId::NIL);
        let mut values = results.head.iter().enumerate();
        values.all(|(position, &ty)| {
            ty == TypeId::ERROR || types.is_loose_subtype(ty, assumed_at(position))
        })
    }

    fn read_function(&self, pending: &PendingFunction, slot: u32) -> Function {
        let (types, id) = (self.types(), pending.id);
        let function = &self.module[id];
        let name = function.name.as_ref().map(|it| &*it.name);
        let _span = tracing::debug_span!("function", name, at = u32::from(function.range.start()))
            .entered();
        self.focus.iter().for_each(|it| _ = it.read.borrow_mut().insert(id));
        let (first_var, born, reading) = (types.var_count(), types.clock(), self.bodies.get(id));
        let mut signature = self.signature(pending);
        let is_known = pending.returns.is_some() && pending.params.iter().all(Option::is_some);
        let mut body = self.captured_flow(pending.capture.clone(), id);
        for (position, (&param, ty)) in function.params.iter().zip(&pending.params).enumerate() {
            let ty = ty.unwrap_or_else(|| types.new_var(VarRole::Parameter));
            signature.params.head[position] = ty;
            body.owed.params.push(ty);
            body.declare_local(param, ty);
        }
        if let (Some(class), Some(&var)) = (pending.receiver, signature.params.head.first())
            && types.var_role(var).is_some()
        {
            self.classes.receivers.borrow_mut().insert(var, class);
        }
        if let Some(varargs) = &pending.varargs {
            body.varargs = varargs.clone();
        }
        body.returns = Returns::declared(pending.returns.as_ref().map(|it| types.flatten(it)));
        body.block(&function.body);
        match pending.returns {
            Some(_) => body.check_fall_through(&signature.returns),
            None => signature.returns = body.inferred_results(),
        }
        body.finish_pending();
        body.seal_tables();
        body.check_parameter_uses(&signature.params);
        if matches!(reading.map(|it| types.get(it)), Some(Type::Deferred(latest)) if *latest == slot)
        {
            self.body_diagnostics.borrow_mut().insert(id, body.diagnostics);
        }
        let effects = body.owed.effects;
        signature.effects = (!effects.is_empty()).then(|| types.add(Type::Effects(effects.into())));
        if !is_known {
            signature.obligations = body.owed.obligations.into();
            types.generalize(&mut signature, first_var, born);
            tracing::trace!(obligations = ?signature.obligations);
        }
        signature
    }
}
