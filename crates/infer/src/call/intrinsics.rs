//! The library functions whose types no signature can express.

use diagnostics::Diagnostic;
use hir::{ExprId, ExprKind, name};
use types::{Gap, Indexer, Intrinsic, Kinds, Pack, Prop, Table, TableState, Type, TypeId};

use super::Site;
use super::arguments::Argument;
use crate::body::Body;
use crate::expr::Purpose;
use crate::outline::without_parens;
use crate::{Import, codes};

impl<'a> Body<'a> {
    pub fn intrinsic_of(&self, call: ExprId) -> Option<Intrinsic> {
        match self.types.get(self.cx.callees.get(call)?) {
            Type::Function(function) => function.intrinsic,
            _ => None,
        }
    }

    /// Those that infer their own arguments. `None` leaves the call to its signature.
    pub(super) fn intrinsic_call(&mut self, intrinsic: Intrinsic, site: &Site<'a>) -> Option<Pack> {
        if intrinsic == Intrinsic::Gsub {
            return Some(self.apply(&self.gsub_signature(site)?, site).1);
        }
        let &Argument::Source(first) = site.args.first()? else { return None };
        match intrinsic {
            Intrinsic::Assert => Some(self.assert(first, &site.call.args[1..])),
            Intrinsic::Type | Intrinsic::Typeof
                if site.args.len() == 1 && !self.module[first].kind.is_multiple() =>
            {
                self.infer_for(first, None, Purpose::Test);
                Some(Pack::one(TypeId::STRING))
            }
            Intrinsic::SetMetatable if site.args.len() == 2 => {
                Some(Pack::one(self.set_metatable(site, first, site.call.args[1])))
            }
            Intrinsic::Freeze if site.args.len() == 1 && !self.module[first].kind.is_multiple() => {
                let expected = site.expected.as_ref().and_then(|it| self.expected_at(it, 0));
                let table = self.infer(first, expected);
                self.require_table(table, site);
                let frozen = self.frozen(table);
                if let (ExprKind::Local(_), Some(place)) =
                    (&self.module[first].kind, self.place(first))
                    && frozen != table
                {
                    self.flow.set(place, frozen);
                }
                Some(Pack::one(frozen))
            }
            Intrinsic::Require => {
                let reported = self.diagnostics.len();
                self.infer_arguments(site);
                // That a path leads nowhere is reported once, for the whole `require`.
                if matches!(self.cx.import(site.expr), Some(Import::Missing | Import::Beyond))
                    && self.passes_instance(first)
                {
                    let steps = self.diagnostics.split_off(reported);
                    self.diagnostics.extend(steps.into_iter().filter(|it| {
                        ![&codes::UNKNOWN_FIELD, &codes::UNKNOWN_CHILD, &codes::POSSIBLY_NIL]
                            .contains(&it.code)
                    }));
                }
                Some(Pack::one(match self.cx.import(site.expr) {
                    Some(Import::Module(interface)) => interface.value,
                    Some(&Import::Peer(peer)) => self.cx.peer_value(peer),
                    _ => Gap::Require.ty(),
                }))
            }
            _ => None,
        }
    }

    /// Whether a path goes through something that may be a Roblox instance.
    fn passes_instance(&self, expr: ExprId) -> bool {
        let is_instance =
            |ty| self.types.kinds(ty).overlaps(Kinds::USERDATA) && !self.types.is_lenient(ty);
        self.cx.exprs.get(expr).is_some_and(is_instance)
            || match &self.module[expr].kind {
                ExprKind::Call(call) => self.passes_instance(call.callee),
                &(ExprKind::Field { base, .. }
                | ExprKind::Index { base, .. }
                | ExprKind::Paren(base)
                | ExprKind::Cast { value: base, .. }) => self.passes_instance(base),
                _ => false,
            }
    }

    /// Those whose results follow from arguments that the signature has checked.
    pub(super) fn intrinsic_results(
        &mut self,
        intrinsic: Intrinsic,
        site: &Site<'_>,
        args: &Pack,
        declared: Pack,
    ) -> Pack {
        let types = self.types;
        let first = args.head.first().copied();
        match (intrinsic, first) {
            (Intrinsic::Select, _) => self.select(site, args).unwrap_or(declared),
            (Intrinsic::GetMetatable, Some(value)) if !types.has_variable(value) => {
                Pack::one(types.visible_metatable(value))
            }
            (Intrinsic::Freeze, Some(table)) => {
                self.require_table(table, site);
                Pack::one(self.frozen(table))
            }
            (Intrinsic::Freeze | Intrinsic::Clone, None) if args.tail.is_some() => {
                self.require_table(types.first(args), site);
                declared
            }
            (Intrinsic::Clone, Some(table)) => {
                self.require_table(table, site);
                Pack::one(self.copied(table))
            }
            (Intrinsic::IsInstance | Intrinsic::RecordFields | Intrinsic::RecordToTable, _) => {
                self.record_library_results(intrinsic, site, args).unwrap_or(declared)
            }
            (Intrinsic::TablePack, _) => {
                let element = types.widen(types.join_all(
                    args.head.iter().copied().chain(args.tail.map(|it| types.tail_element(it))),
                ));
                let props = [Prop::new(name!("n"), TypeId::NUMBER, None)].into_iter().collect();
                Pack::one(types.table(Table { props, ..Table::array(element) }))
            }
            // A failure has a second result even where a success has none.
            (Intrinsic::ProtectedCall, _) if declared.head.len() < 2 && declared.tail.is_none() => {
                Pack::of([TypeId::BOOLEAN, TypeId::ANY])
            }
            (Intrinsic::TableFind, Some(list)) => {
                if let Some((indexer, &value)) = types.indexer(list).zip(args.head.get(1)) {
                    self.check_sought(site.expr, types.observe(indexer.value), value);
                }
                declared
            }
            // The state is the table itself, rather than the read-only view that the loop needs.
            (Intrinsic::Pairs, Some(table))
                if site.expected.is_some() && declared.head.len() == 3 =>
            {
                Pack::of([declared.head[0], table, declared.head[2]])
            }
            (Intrinsic::RawGet, _) => self.raw_get(args).unwrap_or(declared),
            (Intrinsic::RawSet, _) => {
                self.check_raw_set(site, args);
                declared
            }
            (Intrinsic::Wrap, Some(body)) => self.wrapped(body).unwrap_or(declared),
            (Intrinsic::Format, _) => {
                self.check_format(site, args);
                declared
            }
            (Intrinsic::Match | Intrinsic::Gmatch | Intrinsic::Find, _) => {
                self.pattern_results(intrinsic, site, args).unwrap_or(declared)
            }
            _ => declared,
        }
    }

    fn assert(&mut self, condition: ExprId, rest: &[ExprId]) -> Pack {
        let (branches, further) = if rest.is_empty() && self.module[condition].kind.is_multiple() {
            let values = self.infer_values(condition, None);
            (self.truth_test(condition, self.types.first(&values)), values.skip(1))
        } else {
            // The message is evaluated either way, but is written for the failure.
            (self.condition(condition), self.infer_list(rest, None))
        };
        if let (Some(&message), Some(&ty)) = (rest.first(), further.head.first())
            && self.types.kinds(ty) == Kinds::BOOLEAN
        {
            self.require(ty, TypeId::STRING, self.source(message));
        }
        let mut results = Pack::one(self.types.truthy(branches.ty));
        results.append(further);
        let guard = self.flow.guard;
        self.flow = branches.when_true;
        self.flow.guard = guard;
        if matches!(
            self.module[without_parens(self.module, condition)].kind,
            ExprKind::Bool(false) | ExprKind::Nil
        ) {
            self.flow.is_unreachable = true;
        }
        results
    }

    pub fn require_table(&mut self, ty: TypeId, site: &Site<'_>) -> bool {
        let types = self.types;
        if let Some(&arg) = site.call.args.first() {
            self.note_table_use(arg, self.module[site.expr].range);
        }
        if types.as_variable(ty).is_some() && self.flow.guard.lets_through(types, &[ty]) {
            types.require_usage(ty, TypeId::TABLE);
        }
        let is_table = |&member: &TypeId| {
            types.kinds(member).overlaps(Kinds::TABLE) && types.resolve(member) != TypeId::UNKNOWN
        };
        let fits = types.members(ty).iter().all(is_table) || types.is_partly_lenient(ty);
        if !fits && let Some(&arg) = site.call.args.first() {
            let message = format!(
                "{} needs a table, but is given `{}`",
                self.callee_name(site),
                types.display(ty)
            );
            self.report_if(
                self.is_certainly(ty, arg),
                Diagnostic::new(&codes::TYPE_MISMATCH, self.module[arg].range, message),
            );
        }
        fits
    }

    /// The same properties, none of them writable.
    fn frozen(&self, table: TypeId) -> TypeId {
        let types = self.types;
        match types.structure(table) {
            &Type::WithMetatable { table, metatable } => {
                types.add(Type::WithMetatable { table: self.frozen(table), metatable })
            }
            Type::Open(_) => {
                let view = types.table_view(types.resolve(table)).expect("it is a table");
                let props = view.props.iter().map(|prop| Prop { write: None, ..*prop }).collect();
                let indexer = view.indexer.map(|it| Indexer { value: types.widen(it.value), ..it });
                types.table(Table { props, indexer, state: TableState::Exact, class: view.class })
            }
            _ => table,
        }
    }

    /// A copy of a literal can go on to gain properties of its own.
    fn copied(&mut self, table: TypeId) -> TypeId {
        let types = self.types;
        let Some(view) = types.table_view(types.resolve(table)).filter(|it| it.is_literal()) else {
            return table;
        };
        let props = view
            .props
            .iter()
            .map(|prop| Prop { write: prop.write.or(prop.read), ..*prop })
            .collect();
        let copy = types.open_table(Table {
            props,
            indexer: view.indexer,
            ..Table::new(TableState::Unsealed)
        });
        self.tables.push(copy);
        copy
    }

    fn select(&mut self, site: &Site<'_>, args: &Pack) -> Option<Pack> {
        let &selector = site.call.args.first()?;
        let values = args.skip(1);
        match &self.module[selector].kind {
            ExprKind::String(text) if **text == *b"#" => Some(Pack::one(TypeId::NUMBER)),
            &ExprKind::Number(position)
                if position >= 1.0
                    && (position as usize <= values.head.len() || values.tail.is_some()) =>
            {
                let rest = values.skip(position as usize - 1);
                (!rest.head.is_empty() || self.types.variadic_element(rest.tail).is_some())
                    .then_some(rest)
            }
            &ExprKind::Number(position) => {
                let message = format!("there is no value number {position} to select");
                self.error(&codes::ARGUMENT_COUNT, self.module[selector].range, message);
                None
            }
            _ => None,
        }
    }
}
