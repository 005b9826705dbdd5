//! Instances that are passed to functions: for a table type, and with no annotations at all.

use super::*;

impl Generator {
    /// A function of an interface, which by mistake may need a real table.
    pub(super) fn interface(&mut self) {
        let ((name, record), function) = (self.named_instance(), self.fresh());
        let Record { fields, methods, .. } = self.records[record].clone();
        let field = self.pick(&fields).unwrap();
        let method = self.pick(&methods).filter(|method| method.0 != field.name);
        let mut members = format!("read {}: {}", field.name, self.written(field.ty));
        if let Some((method, returns)) = method {
            members += &format!(", {method}: (T{function}, number) -> ({})", self.written(returns));
        }
        let (result, ty) = match method {
            Some((method, ty)) if self.errs(4) => (format!("it.{method}(it, 1)"), ty),
            Some((method, ty)) => (format!("it:{method}(1)"), ty),
            None => (format!("it.{}", field.name), field.ty),
        };
        self.line(format!("type T{function} = {{ {members} }}"));
        let header = format!("local function {function}(it: T{function}): {}", self.written(ty));
        self.block(header, |this| {
            this.misuse();
            this.line(format!("return {result}"));
        });
        self.line("end");
        self.show_value(&format!("{function}({name})"), ty);
    }

    /// An unannotated function that writes, updates or calls, perhaps behind a second one.
    pub(super) fn helper(&mut self) {
        let ((name, record), mut function) = (self.named_instance(), self.fresh());
        let Record { form, fields, methods, .. } = self.records[record].clone();
        let field = self.pick(&fields).unwrap();
        let (key, mut argument) = (self.field_name(field.name), field.ty);
        let is_simple = !matches!(field.ty, Type::Optional(_) | Type::Either(..));
        let (body, ty) = match (self.rng.u8(..3), self.pick(&methods)) {
            (0, _) if is_simple && (!field.is_read_only || self.errs(8)) => {
                (format!("it.{key} = value return it"), Type::Record(record))
            }
            (1, _) if is_simple && (form != Form::Class || self.errs(8)) => {
                (format!("return it with {{ {key} = value }}"), Type::Record(record))
            }
            (_, Some((method, returns))) => {
                argument = Type::Number;
                (format!("return it:{}(value)", self.field_name(method)), returns)
            }
            _ => (format!("return it.{key}"), field.ty),
        };
        self.block(format!("local function {function}(it, value)"), |this| {
            this.misuse();
            this.line(body);
        });
        self.line("end");
        if self.rng.bool() {
            let inner = std::mem::replace(&mut function, self.fresh());
            self.line(format!(
                "local function {function}(it, value) return {inner}(it, value) end"
            ));
        }
        let value = self.value(argument, 1);
        self.show_value(&format!("{function}({name}, {value})"), ty);
    }

    /// Now and then, something that only a table allows of the parameter `it`.
    fn misuse(&mut self) {
        if self.errs(6) {
            let uses = [
                "print(next(it))",
                "for _ in pairs(it) do end",
                "print(rawget(it, 1))",
                "print(table.clone(it))",
            ];
            let chosen = self.pick(&uses).unwrap();
            self.line(chosen);
        }
    }
}
