//! The functions that tell a shape from a table, which their signatures cannot.

use diagnostics::Diagnostic;
use types::{Intrinsic, Pack, Prop, Table, TableState, TypeId};

use super::Site;
use crate::body::Body;
use crate::codes;

impl Body<'_> {
    /// `None` leaves the results to the signature.
    pub(super) fn record_library_results(
        &mut self,
        intrinsic: Intrinsic,
        site: &Site<'_>,
        args: &Pack,
    ) -> Option<Pack> {
        let (position, wanted) = match intrinsic {
            Intrinsic::RecordToTable => return self.plain_copy(*args.head.first()?).map(Pack::one),
            Intrinsic::RecordFields => (0, "a record or a record's shape"),
            _ => (1, "a record's shape"),
        };
        let (types, &ty, &arg) =
            (self.types, args.head.get(position)?, site.call.args.get(position)?);
        // A table type that is written out may describe a shape, or a record.
        let is_plain = |&member: &TypeId| {
            let own = types.table_view(types.resolve(types.without_metatable(member)));
            own.is_some_and(|it| {
                it.is_literal() || it.indexer.is_some_and(|it| it.key == TypeId::NUMBER)
            })
        };
        let members = types.members(ty);
        if members.iter().any(is_plain) && !types.is_partly_lenient(ty) {
            let message = format!(
                "{} needs {wanted}, but is given `{}`",
                self.callee_name(site),
                types.display(ty)
            );
            let diagnostic =
                Diagnostic::new(&codes::TYPE_MISMATCH, self.module[arg].range, message);
            self.report_if(members.iter().all(is_plain), diagnostic);
        }
        None
    }

    /// What `record.totable` makes of a value.
    fn plain_copy(&self, ty: TypeId) -> Option<TypeId> {
        let types = self.types;
        if types.is_partly_lenient(ty) || types.has_variable(ty) {
            return Some(types.derived(ty));
        }
        let copy = |&member: &TypeId| {
            let fields =
                types.conjuncts(member).into_iter().find_map(|it| types.record_fields(it))?;
            let props = fields.props.iter().map(|it| Prop::new(it.name, it.ty(), it.origin));
            Some(types.table(Table { props: props.collect(), ..Table::new(TableState::Exact) }))
        };
        Some(types.union(types.members(ty).iter().map(copy).collect::<Option<Vec<_>>>()?))
    }
}
