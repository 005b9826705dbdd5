//! Mends paths such as `script.Parent.Util`, keeping as much of each as still leads the right way.
//! A local that a path starts from is mended where it is declared, so it keeps its meaning.

use hir::*;
use project::{File, InstanceResolver};
use rustc_hash::FxHashSet;

use super::tree::Tree;
use crate::Edit;
use crate::semantics::bare;
use crate::text::quoted;

pub fn edits(tree: &Tree<'_>, file: File, module: &Module, mut paths: Vec<ExprId>) -> Vec<Edit> {
    let resolver = InstanceResolver::new(tree.map, file, module);
    let mut mender = Mender { tree, module, resolver };
    let (mut seen, mut edits) = (FxHashSet::default(), Vec::new());
    while let Some(path) = paths.pop().map(|it| bare(module, it)) {
        if seen.insert(path) {
            let (root, steps) = split(module, path);
            if let ExprKind::Local(local) = module[root].kind {
                paths.extend(module[local].initializer);
            }
            edits.extend(mender.mend(path, root, &steps));
        }
    }
    edits
}

struct Step {
    /// The path up to and including it.
    expr: ExprId,
    name: Name,
    method: Option<Name>,
}

fn split(module: &Module, path: ExprId) -> (ExprId, Vec<Step>) {
    let string = |expr: ExprId| match &module[expr].kind {
        ExprKind::String(bytes) => Some(Name::new(&String::from_utf8_lossy(bytes))),
        _ => None,
    };
    let last_step = |expr: ExprId| match &module[expr].kind {
        &ExprKind::Field { base, field } => Some((base, field.name, None)),
        &ExprKind::Index { base, key } => Some((base, string(key)?, None)),
        ExprKind::Call(call) => {
            let method = call.method?.name;
            let is_step = matches!(&*method, "WaitForChild" | "FindFirstChild" | "GetService");
            is_step.then_some((call.callee, string(*call.args.first()?)?, Some(method)))
        }
        _ => None,
    };
    let (mut root, mut steps) = (path, Vec::new());
    while let Some((base, name, method)) = last_step(bare(module, root)) {
        steps.push(Step { expr: root, name, method });
        root = base;
    }
    steps.reverse();
    (root, steps)
}

struct Mender<'a> {
    tree: &'a Tree<'a>,
    module: &'a Module,
    resolver: InstanceResolver<'a>,
}

impl Mender<'_> {
    fn after(&mut self, expr: ExprId) -> Option<Vec<Name>> {
        Some(self.tree.path_after(self.resolver.resolve(expr).ok()?))
    }

    fn mend(&mut self, path: ExprId, root: ExprId, steps: &[Step]) -> Option<Edit> {
        let (module, target) = (self.module, self.after(path)?);
        // Where each part of the path would lead if it stayed as it is.
        let mut reached = vec![(root, self.after(root)?)];
        for step in steps {
            let mut names = reached.last()?.1.clone();
            match (&*step.name, step.method) {
                ("Parent", None) if names.pop().is_none() => break,
                ("Parent", None) => {}
                _ => names.push(step.name),
            }
            reached.push((step.expr, names));
        }
        let is_game = self.tree.map.game().is_some();
        // The players' copies of the starter containers are reached by another way than their own.
        let is_copy = steps.iter().any(|it| &*it.name == "LocalPlayer");
        if is_copy && reached.last()?.1.last() == target.last()
            || reached.len() > steps.len() && reached.last()?.1 == target
        {
            return None;
        }
        let waits = steps.iter().any(|it| it.method == Some(name!("WaitForChild")));
        let down = |names: &[Name]| names.iter().map(|&it| child(it, waits)).collect::<String>();
        let shared =
            |names: &[Name]| names.iter().zip(&target).take_while(|it| it.0 == it.1).count();
        let distance = |names: &[Name]| (names.len() - shared(names), target.len() - shared(names));
        let (kept, names) = match is_copy {
            true => (reached.get(steps.len() - 1)?.0, target[..target.len() - 1].to_vec()),
            false => reached.into_iter().min_by_key(|it| distance(&it.1))?,
        };
        let whole = module[path].range;
        if is_game && shared(&names) == 0 {
            let (&service, rest) = target.split_first()?;
            return Some(Edit::replace(whole, self.service(service, whole.start()) + &down(rest)));
        }
        let text = ".Parent".repeat(distance(&names).0) + &down(&target[shared(&names)..]);
        Some(Edit::replace(TextRange::new(module[kept].range.end(), whole.end()), text))
    }

    /// A local that holds it, or else the call that gets it.
    fn service(&mut self, name: Name, offset: TextSize) -> String {
        let mut locals = self.module.locals.values().filter(|it| it.scope.contains(offset));
        let holder = locals.find(|local| {
            local.writes.is_empty()
                && local.initializer.and_then(|it| self.after(it)) == Some(vec![name])
        });
        holder.map_or(format!("game:GetService({})", quoted(&name)), |it| it.ident.name.to_string())
    }
}

fn child(name: Name, waits: bool) -> String {
    match quoted(&name) {
        string if waits => format!(":WaitForChild({string})"),
        _ if syntax::is_name(&name) => format!(".{name}"),
        string => format!("[{string}]"),
    }
}
