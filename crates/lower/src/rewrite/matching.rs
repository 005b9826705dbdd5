//! `match` as a chain of `if`: each pattern is one condition, followed by one `local` statement.

use hir::*;

use super::{Rewriter, quote};
use crate::shapes::Shape;

/// What one pattern tests, and what it then binds.
#[derive(Default)]
struct Arm {
    tests: Vec<String>,
    bindings: Vec<(Name, String)>,
}

/// The subject, and what is worked out about it once for all arms.
struct Subject {
    name: String,
    metatable: Option<String>,
    is_plain_table: Option<String>,
}

impl<'a> Rewriter<'a> {
    pub(super) fn match_statement(
        &mut self,
        range: TextRange,
        subject: ExprId,
        arms: &[(PatternId, Block)],
        otherwise: Option<&Block>,
    ) {
        let (module, written) = (self.module, self.range(subject));
        // Taking over a local's name makes it `any` in the arms, where Luau would not narrow it.
        let name = match module[subject].kind {
            ExprKind::Local(local)
                if module[local].writes.is_empty()
                    && self.is_mentioned(local, written.end(), range.end()) =>
            {
                module[local].ident.name.to_string()
            }
            _ => self.names.temporary("subject"),
        };
        self.edits.replace(range.start(), written.start(), format!("do local {name}: any = "));
        let mut subject = Subject { name, metatable: None, is_plain_table: None };

        let mut done = written.end();
        for (position, (pattern, body)) in arms.iter().enumerate() {
            let (mut arm, value) = (Arm::default(), subject.name.clone());
            self.pattern(*pattern, &value, &mut subject, &mut arm);
            let keyword = if position == 0 { "if" } else { "elseif" };
            let start = self.edits.next_token(self.edits.skip(done, ";").unwrap_or(done));
            self.edits.replace(start, body.range.start(), arm.header(keyword));
            done = body.range.end();
        }

        let mut setup = ";".to_owned();
        if let Some(name) = &subject.metatable {
            let getmetatable = self.names.global("getmetatable");
            setup += &format!(" local {name} = {getmetatable}({});", subject.name);
        }
        if let Some((name, metatable)) = subject.is_plain_table.as_ref().zip(subject.metatable) {
            let kind = format!("{}({})", self.names.global("type"), subject.name);
            setup += &format!(" local {name} = {metatable} == nil and {kind} == \"table\";");
        }
        if arms.is_empty() {
            setup += " if false then";
        }
        let header = TextRange::new(range.start(), written.end());
        self.edits.after(header, setup);

        let mut ending = "end end".to_owned();
        if otherwise.is_none() {
            let line = self.snapshot.line_index(self.unit.file).line_col(range.start()).line + 1;
            let message = format!("{}({}, {line})", self.names.support("unmatched"), subject.name);
            ending = format!("else {}({message}, 0) {ending}", self.names.global("error"));
        }
        self.edits.replace(range.end() - TextSize::of("end"), range.end(), ending);
    }

    /// `value` is an expression that is safe to read once the tests so far have passed.
    fn pattern(&mut self, id: PatternId, value: &str, subject: &mut Subject, arm: &mut Arm) {
        let module = self.module;
        match &module[id].kind {
            PatternKind::Wildcard => {}
            PatternKind::Bind(local) => {
                arm.bindings.push((module[*local].ident.name, value.into()))
            }
            PatternKind::Literal(literal) => {
                arm.tests.push(format!("{value} == {}", self.literal(*literal)));
            }
            PatternKind::Named { shape: Some(shape), fields } => {
                self.test_shape(value, *shape, None, subject, arm);
                for (field, item) in fields {
                    self.pattern(*item, &format!("{value}.{}", field.name), subject, arm);
                }
            }
            PatternKind::Positional { shape, items } => {
                let known = self.test_shape(value, *shape, Some(items.len()), subject, arm);
                for (position, item) in items.iter().enumerate() {
                    let field = match known {
                        Some(it) => format!("{value}.{}", it.record.fields[position].ident.name),
                        None => format!("{}({value}, {})", self.names.support("at"), position + 1),
                    };
                    self.pattern(*item, &field, subject, arm);
                }
            }
            PatternKind::Named { shape: None, fields } => {
                if fields.is_empty() {
                    arm.tests.push(format!("{}({value})", self.names.support("hasFields")));
                }
                for (field, item) in fields {
                    self.any_field(value, field.name, *item, subject, arm);
                }
            }
        }
    }

    /// A field of a value that may be a table, an instance or neither.
    fn any_field(
        &mut self,
        value: &str,
        name: Name,
        item: PatternId,
        subject: &mut Subject,
        arm: &mut Arm,
    ) {
        let (field, key) = (format!("{value}.{name}"), quote(&*name));
        let literal = match self.module[item].kind {
            PatternKind::Literal(literal) => Some(self.literal(literal)),
            _ => None,
        };
        let (direct, helper, comparison) = match literal.as_deref() {
            Some("nil") => ("== nil".to_owned(), "holdsNil", String::new()),
            Some(literal) => (format!("== {literal}"), "peek", format!(" == {literal}")),
            None => ("~= nil".to_owned(), "has", String::new()),
        };
        let general = format!("{}({value}, {key}){comparison}", self.names.support(helper));
        arm.tests.push(if value == subject.name {
            subject.metatable = Some(self.names.temporary("shape"));
            let is_plain = subject.is_plain_table.insert(self.names.temporary("isTable"));
            format!("(if {is_plain} then {field} {direct} else {general})")
        } else {
            general
        });
        if literal.is_none() {
            self.pattern(item, &field, subject, arm);
        }
    }

    /// Gives the shape if it is known and has that many positions.
    fn test_shape(
        &mut self,
        value: &str,
        shape: ExprId,
        positions: Option<usize>,
        subject: &mut Subject,
        arm: &mut Arm,
    ) -> Option<Shape<'a>> {
        let name = self.edits.flat(self.range(shape));
        let known = self.unit.shape_of(shape).map(|id| self.program.shape(id));
        let known =
            known.filter(|it| positions.is_none_or(|count| count == it.record.fields.len()));
        arm.tests.push(if known.is_none_or(|it| self.facts.borrowed.contains(&it.id)) {
            let count = positions.map(|count| format!(", {count}")).unwrap_or_default();
            format!("{}({value}, {name}{count})", self.names.support("is"))
        } else if value == subject.name {
            format!("{} == {name}", subject.metatable.insert(self.names.temporary("shape")))
        } else {
            format!("{}({value}) == {name}", self.names.global("getmetatable"))
        });
        known
    }

    fn literal(&self, literal: ExprId) -> String {
        match &self.module[literal].kind {
            ExprKind::String(bytes) => quote(bytes),
            _ => self.edits.flat(self.range(literal)),
        }
    }
}

impl Arm {
    fn header(&self, keyword: &str) -> String {
        let test = if self.tests.is_empty() { "true".to_owned() } else { self.tests.join(" and ") };
        let (names, values): (Vec<_>, Vec<_>) =
            self.bindings.iter().map(|(name, value)| (name.as_str(), value.as_str())).unzip();
        match names.is_empty() {
            true => format!("{keyword} {test} then"),
            false => {
                format!("{keyword} {test} then local {} = {};", names.join(", "), values.join(", "))
            }
        }
    }
}
