//! Checking a function's obligations against the arguments of one call.

use diagnostics::Diagnostic;
use hir::{Name, TextRange};
use smallvec::SmallVec;
use types::{Function, Kinds, Obligation, Operator, Prop, Table, TableState, TypeId, Usage};

use crate::body::Body;
use crate::call::Site;
use crate::codes;
use crate::report::{closest, listed};

/// Why the arguments do not suit a use.
struct Breach {
    /// The operand to blame.
    operand: usize,
    /// What the callee does, to follow its name.
    reason: String,
}

fn breach(operand: usize, reason: String) -> Option<Breach> {
    Some(Breach { operand, reason })
}

impl Body<'_> {
    /// `obligations` are those of `function`, with the call's type arguments solved.
    pub fn discharge(&mut self, function: &Function, obligations: &[Obligation], site: &Site<'_>) {
        let mut blamed = SmallVec::<[TextRange; 2]>::new();
        for obligation in obligations {
            let Some(Breach { operand, reason }) = self.find_breach(obligation) else { continue };
            let operands = &obligation.operands;
            let param = operands[operand].param.or_else(|| operands.iter().find_map(|it| it.param));
            let range = param.and_then(|it| site.argument_range(self.module, it as usize));
            let at = range.unwrap_or_else(|| site.name_range(self.module));
            if !obligation.is_certain || blamed.contains(&at) {
                continue;
            }
            blamed.push(at);
            let message = format!("{} {reason}", self.callee_name(site));
            let code = match obligation.usage {
                Usage::Operator(_) => &codes::INVALID_OPERANDS,
                Usage::Match => &codes::NON_EXHAUSTIVE_MATCH,
                _ => &codes::TYPE_MISMATCH,
            };
            let mut diagnostic = Diagnostic::new(code, at, message);
            if let Some(name) = param.and_then(|it| *function.param_names.get(it as usize)?) {
                let label = if range.is_some() { "this is its" } else { "no value is given for" };
                diagnostic = diagnostic.with_label(format!("{label} `{name}`"));
            }
            let origin = obligation.origin.into_iter();
            self.report(origin.fold(diagnostic, |it, origin| it.with_related(origin, "used here")));
        }
    }

    fn find_breach(&mut self, obligation: &Obligation) -> Option<Breach> {
        let types = self.types;
        let Obligation { usage, is_certain, origin, .. } = *obligation;
        let operands: SmallVec<[_; 3]> = obligation.operands.iter().map(|it| it.ty).collect();
        let (first, last) = (types.observe(operands[0]), operands[operands.len() - 1]);
        let is_operator = matches!(usage, Usage::Operator(_));
        if self.is_undecided(first) || is_operator && self.is_undecided(types.observe(last)) {
            self.inherit(usage, &operands, is_certain, origin);
            return None;
        }
        match usage {
            Usage::Operator(operator) => self.operator_breach(operator, first, types.observe(last)),
            Usage::Store => {
                types.fit(types.strip_nil(first), last);
                None
            }
            _ if types.is_partly_lenient(first) => None,
            Usage::Write(name) => self.write_breach(obligation, name),
            Usage::With(name) => self.with_breach(first, name, last),
            Usage::Index => self.index_breach(first, operands[1], operands.get(2).copied()),
            Usage::Fit if types.is_loose_subtype(first, last) => None,
            Usage::Fit => {
                let [found, wanted] = types.display_against(first, last);
                breach(0, format!("would compute `{found}` where it needs `{wanted}`"))
            }
            Usage::Match if types.is_lenient(last) => None,
            Usage::Match => {
                let missed = types.subtract(first, last);
                let missed =
                    types.members(missed).iter().map(|&it| types.display(it)).collect::<Vec<_>>();
                (!missed.is_empty()).then(|| Breach {
                    operand: 0,
                    reason: format!("has no `case` for {}", listed(missed)),
                })
            }
        }
    }

    fn operator_breach(&self, operator: Operator, left: TypeId, right: TypeId) -> Option<Breach> {
        let types = self.types;
        if types.operate(operator, left, right).is_some() {
            return None;
        }
        let (symbol, shown) = (operator.symbol(), types.display(left));
        if !matches!(operator, Operator::Binary(_)) {
            return breach(0, format!("would apply `{symbol}` to `{shown}`"));
        }
        let is_left_usable = types.operate(operator, left, left).is_some();
        let reason = format!("would apply `{symbol}` to `{shown}` and `{}`", types.display(right));
        breach(usize::from(is_left_usable), reason)
    }

    /// The alternatives of an argument, without what the callee's tests have found them not to be.
    fn tables_among(&self, ty: TypeId) -> Vec<TypeId> {
        let types = self.types;
        let bare = |&member: &TypeId| {
            let parts = types.conjuncts(member).into_iter();
            types.intersection(
                parts.filter(|&it| !matches!(types.structure(it), types::Type::Negation(_))),
            )
        };
        types.members(ty).iter().map(bare).collect()
    }

    fn write_breach(&mut self, obligation: &Obligation, name: Name) -> Option<Breach> {
        let types = self.types;
        let (subject, value) = (obligation.operands[0].ty, obligation.operands[1].ty);
        let prop = Prop::new(name, types.widen(value), obligation.origin);
        for table in self.tables_among(types.strip_nil(subject)) {
            let shown = || types.display(table);
            let unsealed = self.unsealed_part(table);
            let found =
                types.member(table, name).filter(|it| !it.is_inherited || unsealed.is_none());
            match (found, unsealed) {
                (None, Some(own)) if value != TypeId::NIL => {
                    types.edit_table(own, |it| it.props.insert(prop))
                }
                (None, _) if types.kinds(table) != Kinds::TABLE => {
                    return breach(
                        0,
                        format!("assigns `{name}`, which `{}` does not have", shown()),
                    );
                }
                (None, _) => {
                    let known = types.all_props(table);
                    if let Some(likely) = closest(name, known.iter().map(|it| it.name)) {
                        let reason =
                            format!("assigns `{name}`, but `{}` has only `{likely}`", shown());
                        return breach(0, reason);
                    }
                    self.extend_argument(subject, prop);
                }
                (Some(found), _) => {
                    let Some(declared) = found.write else {
                        return breach(
                            0,
                            format!("assigns `{name}`, which is read-only in `{}`", shown()),
                        );
                    };
                    let own = types.table_view(types.resolve(types.without_metatable(table)));
                    let is_literal = own.is_some_and(|it| it.is_literal());
                    // Nobody has declared what a literal's table or function must be like.
                    if is_literal
                        && types
                            .kinds(declared)
                            .overlaps(types.kinds(value) & (Kinds::TABLE | Kinds::FUNCTION))
                    {
                        continue;
                    }
                    let may_clear = found.is_dynamic || is_literal;
                    let stored = if may_clear { types.strip_nil(value) } else { value };
                    let declared = self.widen_prop(table, name, declared, stored);
                    if declared != TypeId::NIL && !types.is_loose_subtype(stored, declared) {
                        let [found, wanted] = types.display_against(value, declared);
                        return breach(
                            1,
                            format!("would store `{found}` in `{name}`, which is `{wanted}`"),
                        );
                    }
                }
            }
        }
        None
    }

    /// A table that cannot gain a property in place has it wherever the call hands it back.
    fn extend_argument(&self, argument: TypeId, prop: Prop) {
        let types = self.types;
        if types.var_role(argument).is_some() && prop.ty() != TypeId::NIL {
            let props = [prop].into_iter().collect();
            let added = types.table(Table { props, ..Table::new(TableState::Sealed) });
            types.bind(argument, types.intersection([types.follow(argument), added]));
        }
    }

    fn with_breach(&self, subject: TypeId, name: Name, value: TypeId) -> Option<Breach> {
        let types = self.types;
        types.members(subject).iter().find_map(|&record| {
            let shown = types.display(record);
            let Some(field) =
                types.conjuncts(record).iter().find_map(|&it| types.record_field(it, name))
            else {
                return breach(
                    0,
                    format!("uses `with` to set `{name}`, which is no field of `{shown}`"),
                );
            };
            let [found, wanted] = types.display_against(value, field.ty());
            let reason =
                format!("would store `{found}` in `{name}`, which is `{wanted}` in `{shown}`");
            breach(1, reason).filter(|_| !types.is_loose_subtype(value, field.ty()))
        })
    }

    fn index_breach(
        &mut self,
        subject: TypeId,
        key: TypeId,
        value: Option<TypeId>,
    ) -> Option<Breach> {
        let types = self.types;
        for table in self.tables_among(subject) {
            let shown = || types.display(table);
            if !types.kinds(table).overlaps(Kinds::TABLE | Kinds::NOMINAL | Kinds::STRING) {
                return breach(0, format!("would index `{}`", shown()));
            }
            if let Some((own, value)) = self.unsealed_part(table).zip(value)
                && types.indexer(own).is_none()
            {
                let has_fields = !types.all_props(own).is_empty();
                let key = if types.kinds(key) == Kinds::ALL { TypeId::ANY } else { key };
                let value =
                    if has_fields { types::Gap::ComputedKey.ty() } else { types.strip_nil(value) };
                self.add_indexer(table, own, key, value);
            }
            let own = types.table_view(types.resolve(table));
            let Some(indexer) =
                own.filter(|it| !it.is_literal() && it.props.is_empty()).and_then(|it| it.indexer)
            else {
                continue;
            };
            let Some(value) = value else { continue };
            if indexer.is_read_only {
                return breach(0, format!("assigns an entry of `{}`, which is read-only", shown()));
            }
            for (operand, given, wanted) in
                [(1, key, indexer.key), (2, types.strip_nil(value), indexer.value)]
            {
                if !types.is_loose_subtype(given, wanted) {
                    let part = if operand == 1 { "as a key" } else { "as an entry" };
                    return breach(
                        operand,
                        format!("would store `{}` {part} of `{}`", types.display(given), shown()),
                    );
                }
            }
        }
        None
    }
}
