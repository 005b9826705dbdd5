//! The `match` statement.

mod coverage;

use coverage::{Coverage, Test};
use diagnostics::Diagnostic;
use hir::{Block, ExprId, Ident, PatternId, PatternKind, TextRange, TextSize};
use types::{Gap, Kinds, Type, TypeId};

use crate::body::Body;
use crate::codes;
use crate::flow::Flow;
use crate::report::{counted, listed, suggest};

impl Body<'_> {
    pub fn match_statement(
        &mut self,
        range: TextRange,
        subject: ExprId,
        arms: &[(PatternId, Block)],
        otherwise: Option<&Block>,
    ) {
        let types = self.types;
        let ty = self.infer(subject, None);
        // An unannotated parameter could be anything, and the arms say what they need of it.
        let ty = if types.has_variable(ty) { Gap::Parameter.ty() } else { types.widen(ty) };
        let (before, mut exits) = (self.flow.clone(), vec![self.flow.unreachable()]);
        let mut coverage = Coverage::new(types, ty);
        let mut is_sound = true;
        self.has_branched = true;
        for (pattern, block) in arms {
            let reported = self.diagnostics.len();
            let remaining = coverage.remaining();
            let test = self.pattern_test(*pattern, ty);
            let is_well_formed = self.diagnostics.len() == reported;
            is_sound &= is_well_formed;
            let matched = test.select(types, remaining);
            if is_sound && !coverage.is_useful(&test) {
                let diagnostic = Diagnostic::new(
                    &codes::UNREACHABLE_ARM,
                    self.module[*pattern].range,
                    "this arm can never be reached",
                );
                self.report(diagnostic.with_label("no value that gets here fits it"));
            }
            self.flow = before.clone();
            self.narrow_subject(subject, matched);
            self.bind_pattern(*pattern, &test, matched);
            self.block(block);
            exits.push(self.flow.clone());
            if is_well_formed {
                coverage.add(test);
            }
        }
        self.flow = before;
        let missed = coverage.remaining();
        self.cx.uncovered.borrow_mut().insert(subject, missed);
        if let Some(block) = otherwise {
            self.narrow_subject(subject, missed);
            self.block(block);
            exits.push(self.flow.clone());
        } else if is_sound && missed != TypeId::NEVER && !types.is_partly_lenient(missed) {
            let head = TextRange::at(range.start(), TextSize::of("match").min(range.len()));
            let message = format!(
                "this `match` does not cover {}",
                listed(types.members(missed).iter().map(|&it| types.display(it)))
            );
            self.report(
                Diagnostic::new(&codes::NON_EXHAUSTIVE_MATCH, head, message)
                    .with_help("add the missing arms, or an `else`"),
            );
        }
        self.flow = Flow::join_all(exits, types);
        self.end_scope(range);
    }

    fn narrow_subject(&mut self, subject: ExprId, ty: TypeId) {
        let mut flow = self.flow.clone();
        let types = self.types;
        self.refine(&mut flow, subject, &|current| {
            if types.members(current).len() == 1 && !types.are_disjoint(current, ty) {
                ty
            } else {
                types.meet(ty, current)
            }
        });
        self.flow = flow;
    }

    /// Resolves a pattern's shapes and literals, for a value of type `subject`.
    fn pattern_test(&mut self, pattern: PatternId, subject: TypeId) -> Test {
        let types = self.types;
        match &self.module[pattern].kind {
            PatternKind::Wildcard | PatternKind::Bind(_) => Test::Anything,
            &PatternKind::Literal(literal) => {
                self.cx.expectations.set(literal, subject);
                Test::Value(types.sharpen(self.infer(literal, None)))
            }
            PatternKind::Named { shape, fields } => {
                let record = shape.map(|shape| self.pattern_record(shape));
                self.fields_test(record, subject, fields.iter().copied())
            }
            PatternKind::Positional { shape, items } => {
                let record = self.pattern_record(*shape);
                let names: Vec<_> = types
                    .record_fields(record)
                    .iter()
                    .flat_map(|it| it.props.iter().map(|field| field.name))
                    .collect();
                if !record.is_unknowable() && names.len() != items.len() {
                    let message = format!(
                        "`{}` has {}, but the pattern has {}",
                        self.spelling(*shape).unwrap_or_default(),
                        counted(names.len(), "field"),
                        items.len()
                    );
                    self.report_certain(Diagnostic::new(
                        &codes::INVALID_PATTERN,
                        self.module[pattern].range,
                        message,
                    ));
                }
                let module = self.module;
                let fields = names
                    .into_iter()
                    .zip(items)
                    .map(|(name, &item)| (Ident { name, range: module[item].range }, item));
                self.fields_test(Some(record), subject, fields)
            }
        }
    }

    fn pattern_record(&mut self, shape: ExprId) -> TypeId {
        let ty = self.infer(shape, None);
        self.any_instance(ty).unwrap_or_else(|| {
            if !self.types.is_partly_lenient(ty) && !self.types.has_variable(ty) {
                self.error(
                    &codes::INVALID_PATTERN,
                    self.module[shape].range,
                    format!("{} is not a record or a class", self.subject(shape)),
                );
                return self.failure();
            }
            self.types.derived(ty)
        })
    }

    fn fields_test(
        &mut self,
        record: Option<TypeId>,
        subject: TypeId,
        fields: impl Iterator<Item = (Ident, PatternId)>,
    ) -> Test {
        let types = self.types;
        let holders = match record {
            Some(record) => Some(types.select(subject, record))
                .filter(|&it| it != TypeId::NEVER)
                .unwrap_or(record),
            None => subject,
        };
        let fields = fields.map(|(field, pattern)| {
            let ty = coverage::field_type(types, holders, field.name);
            let is_record = matches!(record.map(|it| types.get(it)), Some(Type::Record { .. }));
            let is_unknown = if is_record {
                record.is_some_and(|it| types.record_field(it, field.name).is_none())
            } else {
                ty.is_none() && types.kinds(holders).overlaps(Kinds::TABLE | Kinds::NOMINAL)
            };
            if is_unknown {
                let message = format!("`{}` has no field `{}`", types.display(holders), field.name);
                let known: Vec<_> = types
                    .members(holders)
                    .iter()
                    .flat_map(|&it| types.all_props(it).to_vec())
                    .map(|it| it.name)
                    .collect();
                self.report_if(
                    is_record,
                    suggest(
                        Diagnostic::new(&codes::UNKNOWN_FIELD, field.range, message),
                        field.name,
                        known,
                    ),
                );
            }
            (field.name, self.pattern_test(pattern, ty.unwrap_or(types.derived(holders))))
        });
        Test::Fields { record, fields: fields.collect() }
    }

    fn bind_pattern(&mut self, pattern: PatternId, test: &Test, ty: TypeId) {
        let types = self.types;
        let inner: Vec<_> = match &self.module[pattern].kind {
            &PatternKind::Bind(local) => return self.declare_local(local, ty),
            PatternKind::Wildcard | PatternKind::Literal(_) => return,
            PatternKind::Named { fields, .. } => fields.iter().map(|field| field.1).collect(),
            PatternKind::Positional { items, .. } => items.to_vec(),
        };
        let Test::Fields { fields, .. } = test else { return };
        for (position, pattern) in inner.into_iter().enumerate() {
            let (field, test) =
                fields.get(position).map_or((None, &Test::Anything), |(name, test)| {
                    (coverage::field_type(types, ty, *name), test)
                });
            self.bind_pattern(
                pattern,
                test,
                test.select(types, field.unwrap_or(types.derived(ty))),
            );
        }
    }
}
