//! Library functions whose types follow from a table's entries or from a function's own.

use hir::{ExprKind, name};
use types::{Function, Gap, Pack, Type, TypeId};

use super::Site;
use crate::body::Body;

impl Body<'_> {
    /// What the table itself holds under `key`, where its type says.
    fn raw_entry(&self, table: TypeId, key: TypeId) -> Option<(TypeId, TypeId)> {
        let types = self.types;
        let own = types.table_view(types.resolve(types.without_metatable(table)))?;
        let named = match types.structure(types.sharpen(key)) {
            Type::String(name) => own.props.get(*name).and_then(|it| it.read),
            _ => None,
        };
        match (named, own.indexer) {
            // What a literal began with says little about a table that is managed by raw access.
            _ if own.is_literal() && types.metatable(table).is_some() => None,
            (Some(value), _) => Some((key, types.widen(value))).filter(|_| value != TypeId::NIL),
            (None, Some(indexer)) if own.props.is_empty() => {
                Some((indexer.key, types.observe(indexer.value)))
            }
            _ => None,
        }
    }

    pub(super) fn raw_get(&self, args: &Pack) -> Option<Pack> {
        let (&table, &key) = (args.head.first()?, args.head.get(1)?);
        let unknown = if table.is_untyped() { table } else { Gap::ComputedKey.ty() };
        Some(Pack::one(self.raw_entry(table, key).map_or(unknown, |entry| entry.1)))
    }

    pub(super) fn check_raw_set(&mut self, site: &Site<'_>, args: &Pack) {
        if let (&[table, key, value], &[_, key_expr, value_expr]) =
            (&args.head[..], &site.call.args[..])
            && let Some((keys, values)) = self.raw_entry(table, key)
            && self.require(key, keys, self.source(key_expr))
        {
            self.require(self.types.strip_nil(value), values, self.source(value_expr));
        }
    }

    /// The function that `coroutine.wrap` makes. Where something yields, later calls pass and get
    /// what the types do not show.
    pub(super) fn wrapped(&self, body: TypeId) -> Option<Pack> {
        let (module, types) = (self.module, self.types);
        let Type::Function(function) = types.structure(body) else { return None };
        let is_yield = |it: &hir::Expr| matches!(it.kind, ExprKind::Field { field, .. } if field.name == name!("yield"));
        let may_yield =
            *self.cx.outline().has_yield.get_or_init(|| module.exprs.values().any(is_yield));
        if may_yield || body.module().is_some() {
            return None;
        }
        let returns = match types.flatten(&function.returns) {
            // It may be a generator whose yields are in another module.
            returns if returns.is_empty() => Pack::tail(Gap::Host.tail()),
            returns => returns,
        };
        let mut params = types.flatten(&function.params);
        params.tail = params.tail.or(Some(TypeId::ANY_TAIL));
        Some(Pack::one(types.function(Function { params, returns, ..Function::clone(function) })))
    }
}
