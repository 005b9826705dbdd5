//! Strings that no type lists, but that the file has in the same role elsewhere: the names of attributes,
//! tags and children, what a variable is compared with, and what a key or a function is given.

use hir::*;

use super::Completer;
use crate::Kind;
use crate::likely::CHARACTER_CHILDREN;
use crate::occurrence::item_key;
use crate::semantics::last_name;
use crate::text::escaped;

/// The methods in each take the same kind of name.
const FAMILIES: [&[&str]; 3] = [
    &["GetAttribute", "SetAttribute", "GetAttributeChangedSignal"],
    &[
        "AddTag",
        "HasTag",
        "RemoveTag",
        "GetTagged",
        "GetInstanceAddedSignal",
        "GetInstanceRemovedSignal",
    ],
    &["WaitForChild", "FindFirstChild"],
];

const KINDS: &str = "string number table boolean function nil buffer thread userdata vector record";
const ROBLOX_KINDS: &str = "Instance Vector3 CFrame Color3 Vector2 UDim2 UDim EnumItem BrickColor \
    RBXScriptConnection RBXScriptSignal NumberRange NumberSequence ColorSequence Ray Rect TweenInfo";

#[derive(Clone, Copy, PartialEq)]
enum Role<'a> {
    /// With the text of the receiver, if the names are its own.
    Argument(usize, &'a str),
    /// With the text of what it is compared with or assigned to.
    Value(&'a str),
    /// The value of this key in a table.
    Entry(Name),
    /// The first argument of the function or method of this name.
    Subject(Name),
}

/// Each string literal that has a role.
fn roles<'a>(module: &'a Module, text: &'a str) -> impl Iterator<Item = (&'a Expr, Role<'a>)> {
    let written = |it: ExprId| &text[module[it].range];
    let of_expr = move |expr: &Expr| match &expr.kind {
        ExprKind::Call(call) => {
            let function =
                call.method.map(|it| it.name).or_else(|| last_name(module, call.callee))?;
            let Some(family) = FAMILIES.iter().position(|it| it.contains(&&*function)) else {
                return Some((*call.args.first()?, Role::Subject(function)));
            };
            let name = call
                .args
                .iter()
                .take(2)
                .find(|&&it| matches!(module[it].kind, ExprKind::String(_)))?;
            let is_child = FAMILIES[family].contains(&"WaitForChild");
            Some((*name, Role::Argument(family, if is_child { written(call.callee) } else { "" })))
        }
        &ExprKind::Binary { op: BinaryOp::Eq | BinaryOp::Ne, left, right } => {
            Some((right, Role::Value(written(left))))
        }
        _ => None,
    };
    let of_stmt = move |stmt: &Stmt| match &stmt.kind {
        StmtKind::Assign { targets, values } => {
            Some((*values.first()?, Role::Value(written(*targets.first()?))))
        }
        StmtKind::Local { locals, values } => {
            Some((*values.first()?, Role::Value(module[*locals.first()?].ident.name.as_str())))
        }
        _ => None,
    };
    let items = module.exprs.values().flat_map(|expr| match &expr.kind {
        ExprKind::Table(items) => &**items,
        _ => &[],
    });
    let entries = items.filter_map(|it| Some((it.value, Role::Entry(item_key(module, it)?.name))));
    let all = module
        .exprs
        .values()
        .filter_map(of_expr)
        .chain(module.stmts.values().filter_map(of_stmt))
        .chain(entries);
    all.map(|it| (&module[it.0], it.1)).filter(|it| matches!(it.0.kind, ExprKind::String(_)))
}

impl Completer<'_> {
    /// For the string that opens at `start`.
    pub(super) fn used_strings(&mut self, start: TextSize, quote: char) {
        let sema = self.sema;
        let Some((_, role)) = roles(&sema.module, sema.text).find(|it| it.0.range.start() == start)
        else {
            return;
        };
        let mut found: Vec<String> = Vec::new();
        if let Role::Value(call) = role
            && let Some((function @ ("type" | "typeof"), _)) = call.split_once('(')
        {
            let has_more = function == "typeof" && sema.snapshot.roblox_api().is_some();
            let more = ROBLOX_KINDS.split(' ').filter(|_| has_more);
            found.extend(KINDS.split(' ').chain(more).map(str::to_owned));
        } else if (self.list.items.is_empty() || matches!(role, Role::Argument(..)))
            && let Ok(whole) = sema.snapshot.module(sema.file)
        {
            for (other, _) in
                roles(&whole, sema.text).filter(|it| it.1 == role && it.0.range.start() != start)
            {
                let ExprKind::String(bytes) = &other.kind else { continue };
                let text = String::from_utf8_lossy(bytes);
                // A message is not typed twice, and a list would be in the way of writing one.
                if !matches!(role, Role::Entry(_) | Role::Subject(_)) || syntax::is_name(&text) {
                    found.push(escaped(&text, quote));
                }
            }
        }
        for label in found {
            if !label.is_empty() && self.list.items.iter().all(|it| it.label != label) {
                self.add(label, Kind::Literal);
            }
        }
    }

    /// If `parent` is called a character.
    pub(super) fn character_children(&mut self, parent: ExprId, kind: Kind) {
        let (sema, module) = (self.sema, &*self.sema.module);
        let Some(name) = last_name(module, parent) else { return };
        let mut holders = sema.holders_of(parent).into_iter().chain(sema.likely_type(parent));
        let is_character = ["character", "char"].iter().any(|it| name.to_lowercase().ends_with(it))
            && holders.any(|it| sema.is_instance(it));
        for child in CHARACTER_CHILDREN.into_iter().filter(|_| is_character) {
            if self.list.items.iter().all(|it| it.label != child) {
                self.add(child, kind).detail = Some("a character's child".to_owned());
            }
        }
    }
}
