//! Strings that no type lists, but that the file has in the same role elsewhere: the names of attributes,
//! tags and children, and what a variable is compared with.

use hir::*;

use super::Completer;
use crate::Kind;
use crate::likely::CHARACTER_CHILDREN;
use crate::semantics::bare;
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
}

/// Each string literal that has a role.
fn roles<'a>(module: &'a Module, text: &'a str) -> impl Iterator<Item = (&'a Expr, Role<'a>)> {
    let written = |it: ExprId| &text[module[it].range];
    let of_expr = move |expr: &Expr| match &expr.kind {
        ExprKind::Call(call) => {
            let family = FAMILIES
                .iter()
                .position(|it| call.method.is_some_and(|name| it.contains(&&*name.name)))?;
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
    let all =
        module.exprs.values().filter_map(of_expr).chain(module.stmts.values().filter_map(of_stmt));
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
                found.push(escaped(&String::from_utf8_lossy(bytes), quote));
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
        let name = match module[bare(module, parent)].kind {
            ExprKind::Local(local) => module[local].ident.name,
            ExprKind::Field { field, .. } => field.name,
            _ => return,
        };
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
