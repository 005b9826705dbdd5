//! The parameters of the call around the cursor. A record's fields count as its constructor's.

use analysis::Snapshot;
use hir::{ExprKind, TextSize};
use syntax::{SyntaxKind, SyntaxNode};

use crate::calls::{Overload, as_call, position_in};
use crate::render::{self, Signature};
use crate::semantics::Semantics;
use crate::{FileOffset, docs};

#[derive(Debug)]
pub struct SignatureHelp {
    pub signatures: Vec<Signature>,
    pub active_signature: usize,
    /// Past the last one, if there are too many arguments.
    pub active_parameter: usize,
    /// In Markdown.
    pub docs: Option<String>,
}

pub fn signature_help(snapshot: &Snapshot, at: FileOffset) -> Option<SignatureHelp> {
    let sema = Semantics::new(snapshot, at.file)?;
    let (expr, list) =
        sema.call_around(&snapshot.tree(at.file).syntax_around(at.offset), at.offset)?;
    let (call, overloads) = (as_call(&sema.module, expr)?, sema.likely_overloads(expr));
    let name = match (call.method, &sema.module[call.callee].kind) {
        (Some(name), _) | (None, &ExprKind::Field { field: name, .. }) => Some(name.range),
        (None, ExprKind::Local(_) | ExprKind::Global(_)) => Some(sema.module[call.callee].range),
        _ => None,
    };
    let label = name.map_or("function", |name| &sema.text[name]);
    let signatures: Vec<_> = overloads.iter().map(|it| signature(&sema, label, it)).collect();

    let position = match overloads.first()? {
        constructor if constructor.is_braced => field_at(constructor, &list, at.offset),
        _ => position_in(&list, at.offset),
    };
    let has_room =
        |it: &Overload| it.parameter(&sema, position.max(call.args.len().max(1) - 1)).is_some();
    let fitting = overloads.iter().position(|it| has_room(it) && sema.applied(expr, it).is_some());
    let takes_earlier = |it: &Overload| {
        let mut earlier = call.args.iter().take(position).enumerate();
        has_room(it)
            && earlier.all(|(position, &arg)| {
                let pair = sema.type_of(arg).zip(it.parameter(&sema, position));
                pair.is_none_or(|(given, wanted)| sema.types().is_subtype(given, wanted))
            })
    };
    let fitting = fitting.or_else(|| overloads.iter().position(takes_earlier));
    let active_signature = fitting.or_else(|| overloads.iter().position(has_room)).unwrap_or(0);
    let count = signatures[active_signature].parameters.len();
    let is_variadic =
        sema.types().flatten(&overloads[active_signature].function.params).tail.is_some();
    let active_parameter = position.min(count.saturating_sub(is_variadic.into()));

    let callee = name.and_then(|name| sema.occurrence_at(name.start()));
    let docs = callee.and_then(|it| docs::first(snapshot, sema.likely_places(&it)));
    Some(SignatureHelp { signatures, active_signature, active_parameter, docs })
}

fn signature(sema: &Semantics<'_>, name: &str, overload: &Overload) -> Signature {
    let plain = render::signature(sema.types(), name, &overload.function, overload.has_receiver);
    if !overload.is_braced {
        return plain;
    }
    let fields = plain.parameters.iter().map(|range| plain.label[range.clone()].to_owned());
    Signature::new(format!("{name} {{ "), fields, " }")
}

/// The field whose name the item at `offset` gives, or else the one at its position.
fn field_at(constructor: &Overload, list: &SyntaxNode, offset: TextSize) -> usize {
    let Some(table) = list.children().find(|it| it.kind() == SyntaxKind::TableExpr) else {
        return 0;
    };
    let position = position_in(&table, offset);
    let item = table.children().nth(position).filter(|it| it.kind() == SyntaxKind::NamedItem);
    let named = item.and_then(|item| item.first_token()).and_then(|key| {
        constructor.function.param_names.iter().position(|name| name.as_deref() == Some(key.text()))
    });
    named.unwrap_or(position)
}
