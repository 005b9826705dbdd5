//! Records and classes. A method calls only those written before it, so none recurses.

use super::*;

impl Generator {
    pub(super) fn declare_record(&mut self, export: &str) {
        let form = [Form::Braces, Form::Braces, Form::Parens, Form::Class][self.rng.usize(..4)];
        let (index, name) = (self.records.len(), self.shape(self.records.len()));
        let mut names = FIELDS;
        self.rng.shuffle(&mut names);
        let read_only = [0.0, 0.4, 1.0][self.rng.usize(..3)];
        let mut fields = Vec::new();
        for &name in &names[..self.rng.usize(1..=4)] {
            let ty = if self.rng.u8(..8) == 0 { Type::Optional(index) } else { self.any_type() };
            let is_read_only = form != Form::Class && self.rng.f32() < read_only;
            let has_default =
                form != Form::Class && ty != Type::Optional(index) && self.rng.u8(..4) == 0;
            fields.push(Field { name, ty, is_read_only, has_default });
        }
        let field = |it: &Field| {
            let default = it.has_default.then(|| {
                format!(
                    " = {}",
                    if index == 0 { self.literal(it.ty, 0) } else { self.value(it.ty, 1) }
                )
            });
            let read = if it.is_read_only { "read " } else { "" };
            format!("{read}{}: {}{}", it.name, self.written(it.ty), default.unwrap_or_default())
        };
        let written: Vec<_> = fields.iter().map(field).collect();
        self.records.push(Record {
            form,
            fields,
            methods: Vec::new(),
            has_add: false,
            has_len: false,
        });
        match form {
            Form::Braces => {
                self.line(format!("{export}record {name} = {{ {} }}", written.join(", ")))
            }
            Form::Parens => self.line(format!("{export}record {name}({})", written.join(", "))),
            Form::Class => {
                self.block(format!("{export}class {name}"), |this| {
                    written.iter().for_each(|field| this.line(format!("public {field}")));
                    this.methods(index);
                });
                return self.line("end");
            }
        }
        self.methods(index);
    }

    fn methods(&mut self, index: usize) {
        for name in METHODS {
            let Record { form, fields, .. } = &self.records[index];
            let clashes = *form == Form::Class && fields.iter().any(|field| field.name == name);
            if !clashes && self.rng.u8(..3) == 0 {
                let returns = self.any_type();
                self.method(index, name, Some(Type::Number), returns);
                self.records[index].methods.push((name, returns));
            }
        }
        if self.rng.u8(..3) == 0 {
            self.method(index, "__add", Some(Type::Record(index)), Type::Record(index));
            self.records[index].has_add = true;
        }
        if self.rng.u8(..3) == 0 {
            self.method(index, "__len", None, Type::Number);
            self.records[index].has_len = true;
        }
    }

    fn method(&mut self, index: usize, name: &str, parameter: Option<Type>, returns: Type) {
        let owner = self.shape(index);
        let (target, receiver) = match self.records[index].form {
            Form::Class => (name.to_owned(), Some("self".to_owned())),
            _ if self.rng.bool() => (format!("{owner}:{name}"), None),
            _ => (format!("{owner}.{name}"), Some(format!("self: {owner}"))),
        };
        let other = parameter.map(|ty| format!("other: {}", self.written(ty)));
        let parameters = Vec::from_iter(receiver.into_iter().chain(other)).join(", ");
        self.block(format!("function {target}({parameters}): {}", self.written(returns)), |this| {
            this.bind("self", Type::Record(index), false);
            parameter.into_iter().for_each(|ty| this.bind("other", ty, false));
            let value = this.value(returns, 2);
            this.line(format!("return {value}"));
        });
        self.line("end");
    }
}
