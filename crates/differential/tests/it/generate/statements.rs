//! Statements. Each value that one prints is used in a way that raises if its type is wrong.

use super::*;

const MAX_INDENT: usize = 3;

impl Generator {
    /// A function and calls of it. The checker knows no more of a parameter than its type.
    pub(super) fn scenario(&mut self) {
        let (name, one, other) = (self.fresh(), self.any_record(), self.any_record());
        let choice = if one == other { Type::Optional(one) } else { Type::Either(one, other) };
        let parameters = [choice, self.any_type(), Type::Record(self.any_record())];
        let parameters = parameters.map(|ty| (self.fresh(), ty));
        let list = Vec::from_iter(
            parameters.iter().map(|(name, ty)| format!("{name}: {}", self.written(*ty))),
        );
        self.block(format!("local function {name}({})", list.join(", ")), |this| {
            parameters.iter().for_each(|(name, ty)| this.bind(name, *ty, true));
            this.show(&parameters[0].0, choice, 2);
            this.statements(2);
        });
        self.line("end");
        for _ in 0..3 {
            let arguments = Vec::from_iter(parameters.iter().map(|(_, ty)| self.value(*ty, 2)));
            self.line(format!("{name}({})", arguments.join(", ")));
        }
    }

    fn statements(&mut self, depth: usize) {
        for _ in 0..self.rng.usize(1..=depth + 1) {
            match self.rng.u8(..10) {
                0 | 1 => self.local(depth),
                2 => self.assign(),
                3 | 4 => self.write_field(),
                5 => self.view(),
                6 => self.boxed(),
                7 => self.interface(),
                8 => self.helper(),
                _ if depth > 0 => {
                    self.block("for _ = 1, 2 do", |this| this.statements(depth - 1));
                    self.line("end");
                }
                _ => self.local(0),
            }
        }
    }

    fn local(&mut self, depth: usize) {
        let (name, ty) = (self.fresh(), self.any_type());
        let value = self.value(ty, 2);
        // A narrower value would narrow the local, and make some of the tests on it pointless.
        let is_simple = !matches!(ty, Type::Optional(_) | Type::Either(..));
        let declared = match self.rng.bool() {
            _ if !is_simple => {
                format!("{name} = (function(): {} return {value} end)()", self.written(ty))
            }
            true => format!("{name}: {} = {value}", self.written(ty)),
            false => format!("{name} = {value}"),
        };
        self.line(format!("local {declared}"));
        self.bind(&name, ty, false);
        self.show(&name, ty, depth);
    }

    fn assign(&mut self) {
        let is_simple = |it: &&Variable| !matches!(it.ty, Type::Optional(_) | Type::Either(..));
        let targets = self.scope.iter().filter(|it| it.is_assignable).filter(is_simple);
        if let Some(Variable { name, ty, .. }) = self.pick(&Vec::from_iter(targets.cloned())) {
            let value = self.value(ty, 2);
            self.line(format!("{name} = {value}"));
            self.show(&name, ty, 0);
        }
    }

    /// A new local that holds an instance.
    pub(super) fn named_instance(&mut self) -> (String, usize) {
        let (name, record) = (self.fresh(), self.any_record());
        let value = self.value(Type::Record(record), 1);
        self.line(format!("local {name}: {} = {value}", self.shape(record)));
        (name, record)
    }

    fn write_field(&mut self) {
        let ((name, record), is_careless) = (self.named_instance(), self.errs(6));
        let fields =
            self.records[record].fields.iter().filter(|it| is_careless || !it.is_read_only);
        if let Some(field) = self.pick(&Vec::from_iter(fields.copied())) {
            let operator = if field.ty == Type::Number && self.rng.bool() { "+=" } else { "=" };
            let (key, value) = (self.field_name(field.name), self.value(field.ty, 2));
            self.line(format!("{name}.{key} {operator} {value}"));
        }
        self.show(&name, Type::Record(record), 0);
    }

    /// Uses an instance through a table type, or through a function that has no annotations.
    fn view(&mut self) {
        let ((name, record), view) = (self.named_instance(), self.fresh());
        let Record { fields, methods, .. } = self.records[record].clone();
        let field = self.pick(&fields).unwrap();
        let (key, ty) = (self.field_name(field.name), self.written(field.ty));
        let (result, result_type) = match (self.rng.u8(..4), self.pick(&methods)) {
            (0, Some((method, returns))) => {
                let (method, written) = (self.field_name(method), self.written(returns));
                self.line(format!(
                    "type T{view} = {{ {method}: (T{view}, number) -> ({written}) }}"
                ));
                self.line(format!("local {view}: T{view} = {name}"));
                (format!("{view}:{method}(1)"), returns)
            }
            (1, _) if !field.is_read_only || self.errs(8) => {
                let is_widened = self.errs(8);
                let value = if is_widened { "nil".to_owned() } else { self.value(field.ty, 1) };
                let ty = if is_widened { format!("({ty})?") } else { ty };
                self.line(format!("local {view}: {{ {key}: {ty} }} = {name}"));
                self.line(format!("{view}.{key} = {value}"));
                (format!("{name}.{key}"), field.ty)
            }
            (2, _) => {
                self.line(format!("local function {view}(source) return source.{key} end"));
                (format!("{view}({name})"), field.ty)
            }
            _ => {
                self.line(format!("local {view}: {{ read {key}: {ty} }} = {name}"));
                (format!("{view}.{key}"), field.ty)
            }
        };
        self.show_value(&result, result_type);
    }

    /// Writes through a second name for a generic record.
    fn boxed(&mut self) {
        let (first, second, ty) = (self.fresh(), self.fresh(), self.any_type());
        let (written, value) = (self.written(ty), self.value(ty, 1));
        self.line(format!("local {first}: Box<{written}> = Box {{ value = {value} }}"));
        let (argument, value) = if self.errs(8) {
            (format!("({written})?"), "nil".to_owned())
        } else {
            (written, self.value(ty, 1))
        };
        self.line(format!("local {second}: Box<{argument}> = {first}"));
        self.line(format!("{second}.value = {value}"));
        self.show_value(&format!("{first}.value"), ty);
    }

    pub(super) fn show_value(&mut self, value: &str, ty: Type) {
        let name = self.fresh();
        self.line(format!("local {name} = {value}"));
        self.show(&name, ty, 0);
    }

    fn show(&mut self, name: &str, ty: Type, depth: usize) {
        let (first, second) = match ty {
            Type::Number => return self.line(format!("print({name} + 0)")),
            Type::String => return self.line(format!("print({name}:upper())")),
            Type::Record(record) => return self.show_fields(name, record),
            // A record may hold its own kind, so this has to stop somewhere.
            _ if self.indent > MAX_INDENT => return self.line(format!("print(typeof({name}))")),
            Type::Optional(record) => (record, None),
            Type::Either(one, other) => (one, Some(other)),
        };
        if self.errs(4) {
            self.show_fields(name, first);
        } else if self.rng.bool() {
            self.match_statement(name, first, second, depth);
        } else {
            self.if_statement(name, first, second, depth);
        }
    }

    fn show_fields(&mut self, name: &str, record: usize) {
        let mut values = vec![format!("type({name})"), format!("typeof({name})")];
        for field in self.records[record].fields.clone() {
            let value = format!("{name}.{}", self.field_name(field.name));
            values.push(match field.ty {
                Type::Number => format!("{value} + 0"),
                Type::String => format!("{value}:upper()"),
                _ => format!("typeof({value})"),
            });
        }
        self.line(format!("print({})", values.join(", ")));
    }

    fn if_statement(&mut self, name: &str, first: usize, second: Option<usize>, depth: usize) {
        let tested = if self.errs(4) { self.any_record() } else { first };
        let test = match (self.records[tested].form, self.rng.u8(..3)) {
            (_, 0) if second.is_none() => name.to_owned(),
            (Form::Class, _) => format!("class.isinstance({name}, {})", self.shape(tested)),
            (_, 1) => format!("typeof({name}) == \"$R{tested}\""),
            _ => format!("record.isinstance({name}, {})", self.shape(tested)),
        };
        self.block(format!("if {test} then"), |this| {
            if this.errs(4) {
                let value = second.map_or("nil".to_owned(), |it| this.value(Type::Record(it), 0));
                this.line(format!("{name} = {value}"));
            }
            this.narrowed(name, Some(first), depth);
        });
        self.block("else", |this| this.narrowed(name, second, depth));
        self.line("end");
    }

    fn narrowed(&mut self, name: &str, record: Option<usize>, depth: usize) {
        self.scope.retain(|variable| variable.name != name);
        match record {
            Some(record) => {
                self.bind(name, Type::Record(record), false);
                self.show_fields(name, record);
            }
            None => self.line("print(\"nothing\")"),
        }
        if depth > 0 && self.rng.bool() {
            self.statements(depth - 1);
        }
    }

    fn match_statement(&mut self, name: &str, first: usize, second: Option<usize>, depth: usize) {
        self.line(format!("match {name}"));
        for record in [first].into_iter().chain(second) {
            // Some of its instances, then all of them.
            for may_fail in [true, false] {
                let is_skipped = if may_fail { self.rng.bool() } else { self.errs(4) };
                if !is_skipped {
                    let mut bindings = Vec::new();
                    let mut pattern = self.record_pattern(record, may_fail, &mut bindings);
                    if may_fail && self.rng.bool() || self.errs(2) {
                        let outer = self.scope.clone();
                        self.scope.retain(|variable| variable.name != name);
                        bindings.iter().for_each(|(name, ty)| self.bind(name, *ty, false));
                        pattern += &format!(" if ({}) > 1", self.value(Type::Number, 1));
                        self.scope = outer;
                    }
                    self.block(format!("case {pattern} then"), |this| {
                        bindings.iter().for_each(|(name, ty)| this.show(name, *ty, 0));
                        bindings.iter().for_each(|(name, ty)| this.bind(name, *ty, false));
                        this.narrowed(name, Some(record), depth);
                    });
                }
            }
        }
        if second.is_none() && !self.errs(4) {
            let header = if self.rng.bool() { "case nil then" } else { "else" };
            self.block(header, |this| this.narrowed(name, None, depth));
        }
        self.line("end");
    }

    fn record_pattern(
        &mut self,
        record: usize,
        may_fail: bool,
        bindings: &mut Vec<(String, Type)>,
    ) -> String {
        let (shape, mut fields) = (self.shape(record), self.records[record].fields.clone());
        if self.rng.bool() {
            if self.errs(2) {
                fields.pop();
            }
            let items =
                Vec::from_iter(fields.iter().map(|it| self.pattern(it.ty, may_fail, bindings)));
            return format!("{shape}({})", items.join(", "));
        }
        fields.retain(|_| self.rng.bool());
        let item = |it: &Field| {
            format!("{} = {}", self.field_name(it.name), self.pattern(it.ty, may_fail, bindings))
        };
        format!("{shape} {{ {} }}", Vec::from_iter(fields.iter().map(item)).join(", "))
    }

    fn pattern(&mut self, ty: Type, may_fail: bool, bindings: &mut Vec<(String, Type)>) -> String {
        let may_fail = may_fail || self.errs(2);
        match (self.rng.u8(..4), ty) {
            (0, _) => "_".to_owned(),
            (1, Type::Number) if may_fail => self.rng.u8(..4).to_string(),
            (2, Type::Number) if may_fail => format!("0 | {}", self.rng.u8(1..4)),
            (1, Type::Either(one, other)) => {
                format!("{} {{}} | {} {{}}", self.shape(one), self.shape(other))
            }
            (1, Type::String) if may_fail => "\"a\"".to_owned(),
            (1, Type::Optional(_)) if may_fail => "nil".to_owned(),
            (1, Type::Record(record)) => self.record_pattern(record, may_fail, bindings),
            (2, Type::Optional(record) | Type::Either(record, _)) if may_fail => {
                self.record_pattern(record, false, bindings)
            }
            (2, Type::Record(record)) => {
                let field = self.records[record].fields[0];
                format!(
                    "{{ {} = {} }}",
                    self.field_name(field.name),
                    self.pattern(field.ty, may_fail, bindings)
                )
            }
            _ => {
                bindings.push((self.fresh(), ty));
                bindings[bindings.len() - 1].0.clone()
            }
        }
    }
}
