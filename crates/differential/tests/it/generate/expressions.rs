//! Expressions of a wanted type.

use super::*;

impl Generator {
    pub(super) fn value(&mut self, ty: Type, depth: usize) -> String {
        if self.errs(1) {
            let wrong = self.any_type();
            return self.literal(wrong, 0);
        }
        let derived = match self.rng.u8(..if depth == 0 { 2 } else { 7 }) {
            0 | 1 => self.variable(ty),
            2 | 3 => self.member(ty, depth - 1),
            4 | 5 => self.operation(ty, depth - 1),
            _ => None,
        };
        derived.unwrap_or_else(|| self.literal(ty, depth.saturating_sub(1)))
    }

    fn variable(&mut self, ty: Type) -> Option<String> {
        let is_careless = self.errs(1);
        let fitting = self.scope.iter().filter(|it| is_careless || it.ty == ty);
        self.pick(&Vec::from_iter(fitting.map(|it| it.name.clone())))
    }

    pub(super) fn literal(&mut self, ty: Type, depth: usize) -> String {
        match ty {
            Type::Number => self.rng.u8(..4).to_string(),
            Type::String => format!("\"{}\"", self.rng.char('a'..='c')),
            Type::Record(record) => self.construct(record, depth),
            Type::Optional(_) if depth == 0 || self.rng.bool() => "nil".to_owned(),
            Type::Optional(record) => self.value(Type::Record(record), depth),
            Type::Either(one, other) => {
                let record = if self.rng.bool() { one } else { other };
                self.value(Type::Record(record), depth)
            }
        }
    }

    /// An instance, written so that a suffix can follow.
    pub(super) fn instance(&mut self, record: usize, depth: usize) -> String {
        let value = self.value(Type::Record(record), depth);
        if value.chars().all(char::is_alphanumeric) && value.starts_with(['v', 's', 'o']) {
            value
        } else {
            format!("({value})")
        }
    }

    fn construct(&mut self, record: usize, depth: usize) -> String {
        let (shape, Record { form, mut fields, .. }) =
            (self.shape(record), self.records[record].clone());
        if self.errs(2) {
            fields.remove(self.rng.usize(..fields.len()));
        }
        let style = self.rng.u8(..5);
        if form != Form::Parens && style == 0 && depth > 0 {
            return format!("{shape}({})", self.instance(record, depth - 1));
        }
        if form == Form::Parens || form == Form::Braces && style == 1 {
            let value = |it: &Field| match it.has_default && self.rng.bool() {
                true => "nil".to_owned(),
                false => self.value(it.ty, depth),
            };
            let values = Vec::from_iter(fields.iter().map(value)).join(", ");
            let has_parens = (form == Form::Parens) != self.errs(1);
            return if has_parens {
                format!("{shape}({values})")
            } else {
                format!("{shape} {{ {values} }}")
            };
        }
        self.rng.shuffle(&mut fields);
        let is_optional = |it: &Field| it.has_default || matches!(it.ty, Type::Optional(_));
        fields.retain(|field| !is_optional(field) || self.rng.bool());
        format!("{shape} {}", self.named_values(&fields, depth))
    }

    fn named_values(&mut self, fields: &[Field], depth: usize) -> String {
        let entry =
            |it: &Field| format!("{} = {}", self.field_name(it.name), self.value(it.ty, depth));
        format!("{{ {} }}", Vec::from_iter(fields.iter().map(entry)).join(", "))
    }

    /// `name`, or by mistake that of any field or method.
    pub(super) fn field_name(&mut self, name: &'static str) -> &'static str {
        if self.errs(2) { self.pick(&[&FIELDS[..], &METHODS].concat()).unwrap() } else { name }
    }

    /// A field or the result of a method.
    fn member(&mut self, ty: Type, depth: usize) -> Option<String> {
        let mut members = Vec::new();
        for (index, record) in self.records.iter().enumerate() {
            members.extend(
                record.fields.iter().filter(|it| it.ty == ty).map(|it| (index, it.name, false)),
            );
            members.extend(
                record.methods.iter().filter(|it| it.1 == ty).map(|it| (index, it.0, true)),
            );
        }
        let (record, name, is_method) = self.pick(&members)?;
        let (base, name) = (self.instance(record, depth), self.field_name(name));
        Some(match (is_method, self.rng.u8(..4)) {
            (false, 0) => format!("{base}[\"{name}\"]"),
            (false, _) => format!("{base}.{name}"),
            (true, 0) => format!(
                "{}.{name}({base}, {})",
                self.shape(record),
                self.value(Type::Number, depth)
            ),
            (true, _) if self.errs(2) => format!("{base}.{name}({base}, 1)"),
            (true, _) => format!("{base}:{name}({})", self.value(Type::Number, depth)),
        })
    }

    fn operation(&mut self, ty: Type, depth: usize) -> Option<String> {
        let (other, is_careless) = (self.any_record(), self.errs(3));
        match ty {
            Type::Number if is_careless || self.records[other].has_len => {
                Some(format!("#{}", self.instance(other, depth)))
            }
            Type::Number => {
                Some(format!("({} + {})", self.value(ty, depth), self.value(ty, depth)))
            }
            Type::String if self.rng.bool() => {
                Some(format!("typeof({})", self.instance(other, depth)))
            }
            Type::String => {
                Some(format!("({} .. {})", self.value(ty, depth), self.value(ty, depth)))
            }
            Type::Record(record) => {
                let Record { form, mut fields, has_add, .. } = self.records[record].clone();
                if self.rng.bool() && (has_add || is_careless) {
                    return Some(format!(
                        "({} + {})",
                        self.instance(record, depth),
                        self.instance(record, depth)
                    ));
                }
                fields.retain(|_| self.rng.bool());
                (form != Form::Class || is_careless).then(|| {
                    format!(
                        "{} with {}",
                        self.instance(record, depth),
                        self.named_values(&fields, depth)
                    )
                })
            }
            Type::Optional(_) | Type::Either(..) => None,
        }
    }
}
