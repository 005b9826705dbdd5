//! `match` as a chain of `if`: each pattern is one condition, followed by one `local` statement.
//!
//! A guard is an `if` inside its arm, so the arms after it start a new chain. A flag keeps that from
//! running after an earlier arm has, unless all of those leave the block.

use hir::*;

use super::{Rewriter, quote};
use crate::shapes::{Shape, global};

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

        let has_guard = |arm: &(PatternId, Block)| module.split_guard(arm.0).1.is_some();
        let before_last_chain = arms.iter().rposition(has_guard).map_or(0, |last| last + 1);
        let (mut done, mut flag) = (written.end(), None::<String>);
        // What leads to the next arm's test, and to an `else` in its place.
        let (mut keyword, mut fallback) = ("if".to_owned(), "do".to_owned());
        for (position, (pattern, body)) in arms.iter().enumerate() {
            let (mut arm, value) = (Arm::default(), subject.name.clone());
            let (pattern, guard) = module.split_guard(*pattern);
            self.pattern(pattern, &value, &mut subject, &mut arm);
            let mut note = String::new();
            if position < before_last_chain && !self.always_leaves(body) {
                note = format!(" {} = true;", flag.insert(self.names.temporary("matched")));
            }
            let (start, header) = (self.next_clause(done), arm.header(&keyword));
            match guard.map(|guard| self.range(guard)) {
                None => self.edits.replace(start, body.range.start(), header + &note),
                Some(guard) => {
                    self.edits.replace(start, guard.start(), header + " if ");
                    self.edits.replace(guard.end(), body.range.start(), format!(" then{note}"));
                }
            }
            (keyword, fallback) = match (guard, &flag) {
                (None, _) => ("elseif".to_owned(), "else".to_owned()),
                (_, None) => ("end end; if".to_owned(), "end end; do".to_owned()),
                (_, Some(flag)) => (
                    format!("end end; if {flag} then elseif"),
                    format!("end end; if not {flag} then"),
                ),
            };
            done = body.range.end();
        }

        let mut setup = ";".to_owned();
        if let Some(flag) = flag {
            setup += &format!(" local {flag} = false;");
        }
        if let Some(name) = &subject.metatable {
            let getmetatable = self.names.global("getmetatable");
            setup += &format!(" local {name} = {getmetatable}({});", subject.name);
        }
        if let Some((name, metatable)) = subject.is_plain_table.as_ref().zip(subject.metatable) {
            let kind = format!("{}({})", self.names.global("type"), subject.name);
            setup += &format!(" local {name} = {metatable} == nil and {kind} == \"table\";");
        }
        let header = TextRange::new(range.start(), written.end());
        self.edits.after(header, setup);

        let mut ending = "end end".to_owned();
        if let Some(body) = otherwise {
            self.edits.replace(self.next_clause(done), body.range.start(), fallback);
        } else {
            let line = self.snapshot.line_index(self.unit.file).line_col(range.start()).line + 1;
            let message = format!("{}({}, {line})", self.names.support("unmatched"), subject.name);
            let raise = match self.names.global("error") {
                error if error == "error" => format!("error({message}, 0)"),
                // Under another name, Luau would not know that it never returns.
                alias => format!("while true do {alias}({message}, 0) end"),
            };
            ending = format!("{fallback} {raise} {ending}");
        }
        self.edits.replace(range.end() - TextSize::of("end"), range.end(), ending);
    }

    /// Where the `case` or `else` after `offset` starts.
    fn next_clause(&self, offset: TextSize) -> TextSize {
        self.edits.next_token(self.edits.skip(offset, ";").unwrap_or(offset))
    }

    /// Whether the block never runs off its end.
    fn always_leaves(&self, block: &Block) -> bool {
        let (module, leaves) = (self.module, |block| self.always_leaves(block));
        block.stmts.last().is_some_and(|&last| match &module[last].kind {
            StmtKind::Return(_) | StmtKind::Break | StmtKind::Continue => true,
            StmtKind::Do(body) => leaves(body),
            StmtKind::If { arms, otherwise: Some(otherwise) } => {
                arms.iter().map(|arm| &arm.1).chain([otherwise]).all(leaves)
            }
            StmtKind::Match { arms, otherwise, .. } => {
                arms.iter().map(|arm| &arm.1).chain(otherwise).all(leaves)
            }
            StmtKind::Expr(call) => {
                matches!(&module[*call].kind, ExprKind::Call(call) if global(module, call.callee) == Some("error"))
                    && !self.names.is_assigned("error")
            }
            _ => false,
        })
    }

    /// `value` is an expression that is safe to read once the tests so far have passed.
    fn pattern(&mut self, id: PatternId, value: &str, subject: &mut Subject, arm: &mut Arm) {
        let module = self.module;
        match &module[id].kind {
            PatternKind::Wildcard => {}
            PatternKind::Bind(local) => {
                arm.bindings.push((module[*local].ident.name, value.into()))
            }
            PatternKind::Literal(other) | PatternKind::Constant(other) => {
                arm.tests.push(format!("{value} == {}", self.literal(*other)));
            }
            PatternKind::Alternatives(all) => {
                let lower = |&alternative: &PatternId| {
                    let mut own = Arm::default();
                    self.pattern(alternative, value, subject, &mut own);
                    own
                };
                arm.add_either(&all.iter().map(lower).collect::<Vec<_>>());
            }
            PatternKind::Guarded { .. } => unreachable!("a guard is split off with its arm"),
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
        if literal.is_none() && !self.module.needs_value(item) {
            let [has, is_nil] = ["has", "holdsNil"].map(|it| self.names.support(it));
            arm.tests.push(format!("({has}({value}, {key}) or {is_nil}({value}, {key}))"));
            return self.pattern(item, &field, subject, arm);
        }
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
            format!("{}({value} :: any) == {name}", self.names.global("getmetatable"))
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
    fn test(&self) -> String {
        if self.tests.is_empty() { "true".to_owned() } else { self.tests.join(" and ") }
    }

    /// Where alternatives keep a name's value in different places, their tests choose again.
    fn add_either(&mut self, alternatives: &[Arm]) {
        let tests: Vec<_> = alternatives.iter().map(Arm::test).collect();
        self.tests.push(format!("({})", tests.join(" or ")));
        for (name, first) in &alternatives[0].bindings {
            let bound = alternatives.iter().flat_map(|it| &it.bindings).filter(|it| it.0 == *name);
            let places: Vec<_> = bound.map(|it| &it.1).collect();
            let value = match places.split_last() {
                Some((last, earlier)) if places.iter().any(|place| *place != first) => {
                    let choose = |(test, place)| format!("if {test} then {place} else");
                    format!(
                        "({} {last})",
                        tests.iter().zip(earlier).map(choose).collect::<String>()
                    )
                }
                _ => first.clone(),
            };
            self.bindings.push((*name, value));
        }
    }

    fn header(&self, keyword: &str) -> String {
        let test = self.test();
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
