//! Where a value differs from a table type.

use super::Explainer;
use crate::display::is_identifier;
use crate::*;

impl Explainer<'_> {
    fn enter(&mut self, name: &str) {
        if !is_identifier(name) {
            self.path.push_str(&format!("[{name:?}]"));
        } else {
            self.path.push_str(if self.path.is_empty() { "" } else { "." });
            self.path.push_str(name);
        }
    }

    pub(super) fn table_difference(&mut self, sub: TypeId, sup: TypeId) -> Option<String> {
        let types = self.types;
        let wanted = types.table_view(sup)?;
        let alone =
            |table: Table| !self.fits(sub, types.table(Table { state: wanted.state, ..table }));
        let is_record = matches!(types.structure(sub), Type::Record { .. });
        let fails = |prop: &&Prop| {
            // Without its table, a method is known only by the name of its first parameter.
            let mut prop = **prop;
            if is_record && let Some(method) = types.as_method(&prop, sup) {
                let param_names = Box::new([Some(hir::name!("self"))]);
                prop.read = Some(types.function(Function { param_names, ..method.clone() }));
            }
            alone(Table { props: [prop].into_iter().collect(), ..Table::default() })
        };
        // A method that returns its own kind of object fails whenever any other member does.
        let is_absent = |prop: &&Prop| types.member(sub, prop.name).is_none();
        let is_data = |prop: &&Prop| types.kinds(prop.ty()) != Kinds::FUNCTION;
        let in_order =
            wanted.props.iter().filter(is_absent).chain(wanted.props.iter().filter(is_data));
        let Some(prop) = in_order.chain(wanted.props.iter()).find(fails) else {
            return self.indexer_difference(sub, wanted.indexer?);
        };
        self.mismatch.related.clear();
        self.mismatch.related.extend(
            prop.origin.map(|it| (it, format!("`{}` is expected because of this", prop.name))),
        );
        self.enter(&prop.name);
        let is_method = is_record && types.as_method(prop, sup).is_some();
        let found = if is_method {
            types.record_method(sub, prop.name)
        } else {
            types.member(sub, prop.name)
        };
        let Some(found) = found else {
            if prop.read.is_some_and(|ty| types.is_optional(ty)) {
                self.mismatch.help = Some(if is_record {
                    "reading a field that a record lacks raises, so even an optional one must be there".to_owned()
                } else {
                    format!(
                        "the value may hold anything under that key; if it is only read, declare it `read {}`",
                        prop.name
                    )
                });
            }
            return Some(format!(
                "{}{} is missing",
                if is_method { "method " } else { "" },
                self.subject()
            ));
        };
        match (found.read, prop.read) {
            (Some(given), Some(ty)) if is_method => {
                match (types.structure(given), types.as_method(prop, sup)) {
                    (Type::Function(a), Some(b)) => {
                        let mut params = types.flatten(&b.params);
                        params.head[0] = sub;
                        self.function_difference(a, &Function { params, ..b.clone() })
                    }
                    _ => self.plain(given, ty),
                }
            }
            (Some(given), Some(ty)) if !self.fits(given, ty) => self.difference(given, ty),
            (None, Some(_)) => Some(format!("{} is write-only", self.subject())),
            (Some(given), Some(ty)) => {
                self.mismatch.help =
                    Some(format!("if it is only read, declare it `read {}`", prop.name));
                Some(match found.write.filter(|_| !found.is_inherited) {
                    Some(_) => self.invariance(given, ty),
                    None => format!("{} is read-only, but must be writable", self.subject()),
                })
            }
            _ => {
                Some(format!("{} does not accept a `{}`", self.subject(), types.display(prop.ty())))
            }
        }
    }

    fn invariance(&self, given: TypeId, wanted: TypeId) -> String {
        let [given, wanted] = self.types.display_against(self.types.widen(given), wanted);
        format!(
            "{} is `{given}`, but must be exactly `{wanted}` because it can be written",
            self.subject()
        )
    }

    fn indexer_difference(&mut self, sub: TypeId, wanted: Indexer) -> Option<String> {
        let types = self.types;
        let Some(given) = types.indexer(sub) else {
            let misfit = types
                .all_props(sub)
                .iter()
                .find(|prop| !types.is_subtype(prop.ty(), wanted.value))
                .copied();
            if let Some(prop) = misfit.filter(|_| types.kinds(wanted.key).overlaps(Kinds::STRING)) {
                self.enter(&prop.name);
                return self.difference(prop.ty(), wanted.value);
            }
            return Some(format!(
                "{} has no indexer `[{}]`",
                self.subject(),
                types.display(wanted.key)
            ));
        };
        let is_wider = self.is_error && self.fits(given.key, wanted.key);
        if !is_wider && !types.is_equivalent(given.key, wanted.key) {
            let [given, wanted] = types.display_against(given.key, wanted.key);
            return Some(format!("{} has `{given}` keys, not `{wanted}` keys", self.subject()));
        }
        self.path.push_str(&format!("[{}]", types.display(wanted.key)));
        if !self.fits(given.value, wanted.value) {
            return self.difference(given.value, wanted.value);
        }
        let read_only =
            Table { indexer: Some(Indexer { is_read_only: true, ..wanted }), ..Table::default() };
        self.mismatch.help = Some(format!(
            "if it is only read, declare it `{}`",
            types.display(types.table(read_only))
        ));
        Some(match given.is_read_only {
            true => format!("{} is read-only, but must be writable", self.subject()),
            false => self.invariance(given.value, wanted.value),
        })
    }
}
