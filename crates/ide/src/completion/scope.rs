//! Whatever is in scope: values, types, the records that a pattern can name, and keywords.

use diagnostics::Origin;
use hir::{ExprKind, LocalKind, Name, PatternId, PatternKind, StmtKind, TypeRefKind, TypeTarget};
use project::File;
use rustc_hash::FxHashSet;
use syntax::SyntaxKind::*;
use syntax::{SyntaxNode, SyntaxToken};
use types::{BuiltinFunction, Type, TypeId};

use super::{Completer, Rank, ranking};
use crate::text::{code_before, line_before, quoted};
use crate::{Kind, render};

const EXPRESSION_WORDS: [&str; 6] = ["function", "true", "false", "nil", "not", "if"];
const STATEMENT_WORDS: [&str; 14] = [
    "local", "function", "if", "for", "return", "while", "repeat", "do", "const", "match", "type",
    "record", "class", "export",
];
/// The keywords that a line can end with.
const LAST_WORDS: [&str; 11] =
    ["do", "then", "else", "end", "repeat", "return", "break", "continue", "nil", "true", "false"];

/// Whether it is in a condition, or in an `if` expression that has no `else` yet.
fn is_in_header(token: &SyntaxToken) -> bool {
    token.parent_ancestors().take_while(|it| it.kind() != Block).any(|node| match node.kind() {
        IfStmt | WhileStmt => token.kind() != EndKw,
        IfExpr => !node
            .children_with_tokens()
            .any(|it| it.kind() == ElseKw && it.text_range().end() <= token.text_range().start()),
        _ => false,
    })
}

/// The words that end a part of such a statement.
fn block_closers(statement: syntax::SyntaxKind) -> Option<&'static [&'static str]> {
    match statement {
        IfStmt => Some(&["end", "else", "elseif"]),
        MatchStmt => Some(&["case", "else", "end"]),
        ClassStmt => Some(&["public", "end"]),
        RepeatStmt => Some(&["until"]),
        DoStmt | WhileStmt | NumericForStmt | GenericForStmt | FunctionBody => Some(&["end"]),
        _ => None,
    }
}

impl Completer<'_> {
    pub(super) fn expression(&mut self, workspace: &[File]) {
        self.expect_value_at(self.start());
        for text in self.expected_strings() {
            self.add(quoted(&text), Kind::Literal).rank = Rank::Fits;
        }
        self.callbacks();
        self.expected_enums();
        self.locals();
        for word in EXPRESSION_WORDS {
            let is_boolean = matches!(word, "true" | "false");
            let rank = if is_boolean { self.rank(TypeId::BOOLEAN) } else { Rank::Plain };
            self.keyword(word).rank = rank;
        }

        self.globals(workspace);
    }

    /// `Enum.Material`, where one of its items is expected.
    fn expected_enums(&mut self) {
        for name in self.expected_enum_names() {
            self.add(format!("Enum.{name}"), Kind::Class).rank = Rank::Fits;
        }
    }

    pub(super) fn statement(&mut self, workspace: &[File]) {
        let sema = self.sema;
        // On the line of an expression, or in a header, what continues it is likelier than a new statement.
        if let Some(previous) = self.previous.clone()
            && (!line_before(sema.text, self.start()).trim().is_empty() || is_in_header(&previous))
            && previous.parent_ancestors().take(2).any(|it| {
                (LiteralExpr..=WithExpr).contains(&it.kind())
                    || it.kind() == Binding
                    || (NamePattern..=AlternativesPattern).contains(&it.kind())
            })
        {
            self.continuations(&previous);
        }
        self.allow_calls();
        self.locals();
        self.block_words();
        self.keywords(&STATEMENT_WORDS);
        self.globals(workspace);
        let mut seen = FxHashSet::default();
        // Modules of one name differ by their paths.
        self.list.items.retain(|item| item.extra.is_some() || seen.insert(item.label.clone()));
    }

    fn continuations(&mut self, previous: &SyntaxToken) {
        let mut around = previous.parent_ancestors().take_while(|it| it.kind() != Block);
        let words: &[&str] = around
            .find_map(|node| match node.kind() {
                MatchArm if node.children_with_tokens().all(|it| it.kind() != IfKw) => {
                    Some(&["then", "if"][..])
                }
                IfStmt | MatchArm => Some(&["then"]),
                IfExpr => Some(&["then", "else", "elseif"]),
                WhileStmt => Some(&["do"]),
                NumericForStmt | GenericForStmt => Some(&["in", "do"]),
                _ => None,
            })
            .unwrap_or_default();
        for word in words.iter().chain(&["and", "or"]) {
            self.keyword(word).rank = Rank::Fits;
        }
        let (sema, end) = (self.sema, previous.text_range().end());
        let mut before = sema.module.exprs.iter().filter(|it| it.1.range.end() == end);
        if before.any(|it| {
            sema.type_of(it.0).is_some_and(|ty| sema.types().kinds(ty) == types::Kinds::RECORD)
        }) {
            self.keywords(&["with"]);
        }
    }

    /// The words that close or leave the blocks around the cursor.
    fn block_words(&mut self) {
        let start = self.start();
        let closer_of = |node: &SyntaxNode| {
            let closer =
                node.children_with_tokens().find(|it| matches!(it.kind(), EndKw | UntilKw));
            closer.map(|it| it.text_range()).filter(|it| !it.is_empty())
        };
        let is_open = |node: &SyntaxNode| closer_of(node).is_none_or(|it| it.start() >= start);
        let around = self.previous.iter().flat_map(SyntaxToken::parent_ancestors).filter(is_open);
        let around: Vec<_> = around.collect();
        if let Some((block, words)) =
            around.iter().find_map(|it| Some((it, block_closers(it.kind())?)))
        {
            let starts_line = line_before(self.sema.text, start).trim().is_empty();
            for &word in words {
                let is_due =
                    matches!(word, "end" | "until") && closer_of(block).is_none() && starts_line;
                self.keyword(word).rank = if is_due { Rank::Fits } else { Rank::Plain };
            }
        }
        let kinds: Vec<_> = around.iter().map(|it| it.kind()).collect();
        let mut in_function = kinds.iter().take_while(|&&kind| kind != FunctionBody);
        if in_function.any(|kind| (WhileStmt..=GenericForStmt).contains(kind)) {
            self.keywords(&["break", "continue"]);
        }
    }

    pub(super) fn locals(&mut self) {
        let sema = self.sema;
        for id in sema.locals_at(self.start()) {
            let local = &sema.module[id];
            // In `local x = `, the statement ends at the cursor for lack of a value.
            let is_unfinished = local.initializer.is_some_and(|value| {
                sema.module[value].kind == ExprKind::Missing
                    && self
                        .previous
                        .as_ref()
                        .is_some_and(|it| it.text_range().end() == local.scope.start())
            });
            if !is_unfinished && &*local.ident.name != "_" {
                let is_documented = local.kind != LocalKind::ImplicitSelf;
                let origin = is_documented.then_some(Origin::Here(local.ident.range));
                self.add_value(
                    &local.ident.name,
                    sema.local_kind(id),
                    sema.type_of_local(id),
                    origin,
                );
            }
        }
    }

    /// Broken code may hide that one belongs here, and Enter would then take a longer name.
    fn last_words(&mut self) {
        let typed = &self.sema.text[self.list.range];
        for word in LAST_WORDS.into_iter().filter(|it| !typed.is_empty() && it.starts_with(typed)) {
            if self.list.items.iter().all(|item| item.label != word) {
                self.keyword(word);
            }
        }
    }

    fn globals(&mut self, workspace: &[File]) {
        let sema = self.sema;
        // One that happens to fit is no likelier than a local that does not, but `Color3` makes a `Color3`.
        let expected =
            std::mem::take(&mut self.expected).into_iter().flat_map(|it| sema.holders(it));
        let constructors: Vec<_> = expected
            .filter_map(|it| match sema.types().structure(it) {
                Type::Extern(def) if !sema.is_instance(it) => Some(def.name),
                _ => None,
            })
            .collect();
        let mut taken = self.local_names();
        let own =
            sema.module.global_writes.iter().filter_map(|&write| match sema.module[write].kind {
                ExprKind::Global(name)
                    if sema.module[write].range.start() != self.list.range.start() =>
                {
                    Some((name, sema.type_of(write)))
                }
                _ => None,
            });
        let configured =
            project::config(sema.snapshot.db(), sema.file).globals.iter().map(|&it| (it, None));
        let declared = sema.environment.globals().filter_map(|it| sema.environment.global(it.name));
        let mut all: Vec<_> = own.chain(configured).collect();
        let written = all.len();
        all.extend(declared.map(|it| (it.name, Some(it.ty))));
        all[written..].sort_by_cached_key(|it| ranking::of_global(&it.0));
        let common = all[written..].partition_point(|it| ranking::of_global(&it.0) != usize::MAX);
        let rare = all[written + common..]
            .iter()
            .filter(|it| it.1.is_some_and(|ty| !sema.types().overloads(ty).is_empty()));
        let rare: Vec<_> = rare.map(|it| it.0).collect();
        for (position, (name, ty)) in all.into_iter().enumerate() {
            if position == written + common {
                self.last_words();
            }
            if taken.insert(name) {
                let kind = sema.value_kind(ty, Kind::Variable);
                // A library's type is too long to say anything.
                let ty = ty.filter(|&it| !matches!(sema.types().get(it), Type::Table(_)));
                let item = self.add_value(&name, kind, ty, sema.global_origin(name));
                if constructors.contains(&name) {
                    item.rank = Rank::Yields;
                }
            }
        }
        // A module may well be called `stats` or `settings`, as globals are that few use.
        let locals = self.local_names();
        taken.retain(|it| locals.contains(it) || !rare.contains(it));
        self.unrequired_values(workspace, &taken);
        self.list.is_general = true;
    }

    pub(super) fn types(&mut self, workspace: &[File]) {
        let (sema, start) = (self.sema, self.start());
        for generic in sema.module.generics.values().filter(|it| it.scope.contains_inclusive(start))
        {
            self.add(&*generic.ident.name, Kind::TypeParameter);
        }
        for def in sema.type_defs_at(start) {
            self.add_type(sema.module[def].ident.name, sema.inference.definition(def));
        }
        for local in sema.locals_at(start) {
            if sema.interface_behind(local).is_some_and(|it| !it.types.is_empty()) {
                self.add(&*sema.module[local].ident.name, Kind::Module);
            }
        }
        infer::BUILTIN_TYPES.iter().for_each(|it| _ = self.add(it.0, Kind::Type));
        self.keywords(&["nil", "typeof", "true", "false"]);
        for local in sema.locals_at(start) {
            for (name, _) in sema.interface_behind(local).iter().flat_map(|it| &it.types) {
                self.add(format!("{}.{name}", sema.module[local].ident.name), Kind::Type);
            }
        }
        // A host declares thousands, so they go without details.
        let mut declared: Vec<_> = sema.environment.types().collect();
        declared.sort_by_cached_key(|it| ranking::of_class(&it.0));
        for (name, def) in declared {
            // An enum is written `Enum.Material`.
            if matches!(sema.types().get(def), Type::Extern(it) if it.name != name) {
                continue;
            }
            self.add(&*name, sema.value_kind(Some(def), Kind::Type)).rank =
                ranking::of_class(&name).0;
        }
        BuiltinFunction::ALL.iter().for_each(|it| self.add(it.0, Kind::Function).rank = Rank::Rare);
        let mut seen = FxHashSet::default();
        self.list.items.retain(|item| !item.label.is_empty() && seen.insert(item.label.clone()));
        self.unrequired_types(workspace);
    }

    /// After `Module.` in a type.
    pub(super) fn exported_types(&mut self, workspace: &[File], dot: &SyntaxToken) {
        let (sema, whole) = (self.sema, dot.parent().map(|it| it.text_range()));
        let qualifier = code_before(&self.root, dot.text_range().start());
        let qualifier = qualifier.as_ref().map_or("", |it| it.text());
        if qualifier == "Enum" {
            self.enum_names().into_iter().for_each(|it| _ = self.add(&*it, Kind::Type));
        }
        let interface = sema.module.type_refs.values().find_map(|it| match &it.kind {
            TypeRefKind::Named(named) if Some(it.range) == whole => match named.target {
                TypeTarget::Qualified { local, .. } => sema.interface_behind(local?),
                _ => None,
            },
            _ => None,
        });
        for &(name, def) in interface.iter().flat_map(|it| &it.types) {
            self.add_type(name, Some(def));
        }
        self.types_of_unrequired(workspace, qualifier);
    }

    fn add_type(&mut self, name: Name, def: Option<TypeId>) {
        let sema = self.sema;
        let origin = def.and_then(|def| sema.definition_origin(def));
        let declaration = def.and_then(|def| render::declaration(sema.types(), def));
        let first_line = declaration.and_then(|it| Some(it.lines().next()?.to_owned()));
        self.add_value(&name, sema.value_kind(def, Kind::Type), None, origin).detail = first_line;
    }

    /// The alternatives of what is matched that have no arm yet, and then every other record.
    pub(super) fn patterns(&mut self) {
        let (sema, types) = (self.sema, self.sema.types());
        let after = self.previous.as_ref().map_or(self.start(), |it| it.text_range().end());
        let patterns = sema.module.patterns.iter().filter(|it| it.1.range.start() >= after);
        let Some((pattern, _)) = patterns.min_by_key(|it| it.1.range.start()) else { return };
        let module = &*sema.module;
        let holds = |arm: PatternId| module[arm].range.contains_range(module[pattern].range);
        let arms = module.stmts.values().find_map(|stmt| match &stmt.kind {
            StmtKind::Match { arms, .. } if arms.iter().any(|arm| holds(arm.0)) => Some(arms),
            _ => None,
        });
        let mut others: Vec<_> = (arms.into_iter().flatten())
            .flat_map(|arm| match &module[module.split_guard(arm.0).0].kind {
                PatternKind::Alternatives(all) => all.to_vec(),
                _ => vec![module.split_guard(arm.0).0],
            })
            .collect();
        // A nested pattern has nothing to do with the other arms.
        let is_nested = !others.contains(&pattern);
        others.retain(|&other| other != pattern && !is_nested);
        let others: Vec<_> = others.iter().map(|&it| &sema.text[module[it].range]).collect();
        let subject = sema.pattern_subject(pattern).unwrap_or(TypeId::NEVER);
        let patterns =
            sema.alternatives(subject).into_iter().filter_map(|it| sema.pattern_for(it, after));
        let mut patterns: Vec<_> = patterns.collect();
        patterns.sort_by_key(|it| others.iter().any(|other| other.starts_with(&it.head)));
        for pattern in patterns {
            self.add(pattern.head, pattern.kind).text = Some(pattern.text);
        }
        for local in sema.locals_at(self.start()) {
            let (name, ty) = (sema.module[local].ident.name, sema.type_of_local(local));
            let is_shape = ty.is_some_and(|it| matches!(types.structure(it), Type::Shape(_)));
            let is_new = self.list.items.iter().all(|item| item.label != *name);
            if is_new && (is_shape || sema.required_by(local).is_some()) {
                self.add(&*name, sema.local_kind(local));
            }
        }
    }
}
