//! Calls and lists of values.

use hir::{ExprId, ExprKind, TextSize};

use crate::Result;
use crate::bytecode::{Instruction::*, *};
use crate::emit::{Compiler, MAX_LIST};

impl Compiler<'_> {
    /// Whether the expression may give other than exactly one value at the end of a list.
    pub fn is_multiple(&mut self, id: ExprId) -> bool {
        match &self.module[id].kind {
            ExprKind::Varargs => true,
            ExprKind::Call(call) => {
                self.known_construction(call).is_none() && !self.is_single_builtin(call)
            }
            _ => false,
        }
    }

    /// Evaluates a call or `...` into new registers.
    pub fn push_values(&mut self, id: ExprId, count: Count) -> Result {
        self.locate(self.module[id].range.start());
        let to = self.top();
        if let ExprKind::Call(call) = &self.module[id].kind {
            return self.call(call, count);
        }
        self.reserve(match count {
            Count::Fixed(count) => count.into(),
            Count::Open => 0,
        })?;
        self.emit(Varargs { to, count });
        Ok(())
    }

    /// Evaluates all the values of a list into new registers.
    pub fn push_list(&mut self, list: &[ExprId]) -> Result<Count> {
        for (index, &id) in list.iter().enumerate() {
            if index + 1 == list.len() && self.is_multiple(id) {
                self.push_values(id, Count::Open)?;
                return Ok(Count::Open);
            }
            self.push(id)?;
        }
        Ok(Count::Fixed(list.len() as u16))
    }

    /// Evaluates a list into exactly `count` new registers.
    pub fn push_exactly(&mut self, list: &[ExprId], count: usize) -> Result<Register> {
        if count > MAX_LIST {
            return self.out_of_registers(count);
        }
        let first = self.top();
        for (index, &id) in list.iter().enumerate() {
            if index >= count {
                self.discard(id)?;
            } else if index + 1 == list.len() && count > list.len() && self.is_multiple(id) {
                self.push_values(id, Count::Fixed((count - index) as u16))?;
                return Ok(first);
            } else {
                self.push(id)?;
            }
        }
        for _ in list.len()..count {
            let to = self.reserve(1)?;
            self.emit(Load { to, constant: Constant::Nil });
        }
        Ok(first)
    }

    /// Evaluates for the effects alone.
    pub fn discard(&mut self, id: ExprId) -> Result {
        self.scoped(|this| match &this.module[id].kind {
            ExprKind::Call(call) => match this.builtin(call, 0) {
                Some(builtin) => {
                    let to = this.reserve(1)?;
                    this.call_builtin(builtin, call, to, Some(to))
                }
                None => this.call(call, Count::Fixed(0)),
            },
            _ => this.push(id).map(drop),
        })
    }

    pub fn call_for_value(&mut self, call: &hir::Call, to: Register, is_temporary: bool) -> Result {
        let spare = is_temporary.then_some(to);
        if let Some(construction) = self.known_construction(call) {
            return self.construct(call.callee, construction, to, spare);
        }
        if let Some(builtin) = self.builtin(call, 1) {
            return self.call_builtin(builtin, call, to, spare);
        }
        if is_temporary && to + 1 == self.top() {
            self.frame().top = to;
        }
        let result = self.top();
        self.call(call, Count::Fixed(1))?;
        self.emit_move(to, result);
        Ok(())
    }

    /// Makes an ordinary call, whose results land in new registers.
    fn call(&mut self, call: &hir::Call, results: Count) -> Result {
        let implicit = usize::from(call.method.is_some());
        if 1 + implicit + call.args.len() > MAX_LIST {
            return self.out_of_registers(1 + implicit + call.args.len());
        }
        let function = self.reserve(1)?;
        if let Some(method) = call.method {
            let object = self.register_or(call.callee, Some(function))?;
            let name = self.name(method.name);
            self.reserve(1)?;
            self.locate(method.range.start());
            self.emit(GetMethod { to: function, object, name });
        } else {
            self.evaluate(call.callee, function, true)?;
        }

        if let ([argument], None) = (&*call.args, call.method)
            && let ExprKind::Table(items) = &self.module[*argument].kind
            && let Some(literal) = self.literal(items)?
        {
            // Room for the table, should the callee need one.
            self.reserve(1)?;
            self.locate_call(call);
            self.emit(CallLiteral { function, literal, results });
        } else {
            let arguments = match self.push_list(&call.args)? {
                Count::Fixed(count) => Count::Fixed(count + implicit as u16),
                Count::Open => Count::Open,
            };
            self.locate_call(call);
            self.emit(Call { function, arguments, results });
        }
        self.frame().top = function;
        if let Count::Fixed(count) = results {
            self.reserve(count.into())?;
        }
        Ok(())
    }

    /// A call is on the line where the name of its function ends.
    pub fn locate_call(&mut self, call: &hir::Call) {
        let callee = call.method.map_or(self.module[call.callee].range, |method| method.range);
        self.locate(callee.end().checked_sub(TextSize::new(1)).unwrap_or_default());
    }

    pub fn return_values(&mut self, values: &[ExprId]) -> Result {
        if values.len() >= MAX_LIST {
            return self.error("Exceeded return count limit; simplify the code to compile");
        }
        let (first, count) = match *values {
            [value] if !self.is_multiple(value) => (self.register(value)?, Count::Fixed(1)),
            _ => (self.top(), self.push_list(values)?),
        };
        self.emit(Return { first, count });
        Ok(())
    }
}
