//! Mends paths such as `script.Parent.Util`, keeping as much of each as still leads the right way.
//! A local that a path starts from is mended where it is declared, so it keeps its meaning.

use hir::*;
use project::{File, InstanceResolver, Sourcemap};
use rustc_hash::FxHashSet;

use super::respell;
use super::tree::Tree;
use crate::Edit;
use crate::calls::as_call;
use crate::semantics::bare;
use crate::sides::{PLAYERS_COPIES, SERVER_ONLY, players_copy};
use crate::text::{quoted, step_to_child};

/// For the arguments of `require` in `paths`, and for every other path that ends at a named child.
pub fn edits(
    tree: &Tree<'_>,
    file: File,
    (text, module): (&str, &Module),
    mut paths: Vec<ExprId>,
) -> Vec<Edit> {
    let resolver = InstanceResolver::new(tree.map, file, module);
    let mut mender = Mender { tree, file, text, module, resolver };
    paths.extend(mender.longest_paths());
    let (mut seen, mut edits) = (FxHashSet::default(), Vec::new());
    while let Some(path) = paths.pop().map(|it| bare(module, it)) {
        if seen.insert(path) {
            let (root, steps) = split(module, path);
            if let ExprKind::Local(local) = module[root].kind {
                paths.extend(module[local].initializer);
            }
            edits.extend(mender.mend(path, root, &steps).into_iter().flatten());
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
            let is_step = matches!(
                &*method,
                "WaitForChild" | "FindFirstChild" | "FindFirstAncestor" | "GetService"
            );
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
    file: File,
    text: &'a str,
    module: &'a Module,
    resolver: InstanceResolver<'a>,
}

impl Mender<'_> {
    fn after(&mut self, expr: ExprId) -> Option<Vec<Name>> {
        Some(in_starter(self.tree.path_after(self.resolver.resolve(expr).ok()?)))
    }

    fn longest_paths(&mut self) -> Vec<ExprId> {
        let module = self.module;
        let mut paths: Vec<_> =
            module.exprs.iter().map(|it| it.0).filter(|&it| bare(module, it) == it).collect();
        paths.retain(|&it| self.resolver.resolve(it).is_ok());
        let parts = paths.iter().flat_map(|&it| split(module, it).1.into_iter().rev().skip(1));
        let parts: FxHashSet<_> = parts.map(|it| bare(module, it.expr)).collect();
        let ends_at_child =
            |path| split(module, path).1.last().is_some_and(|it| &*it.name != "Parent");
        paths.retain(|&it| !parts.contains(&it) && ends_at_child(it));
        paths
    }

    fn mend(&mut self, path: ExprId, root: ExprId, steps: &[Step]) -> Option<Vec<Edit>> {
        let (start, target) = (self.after(root)?, self.after(path)?);
        let leads_there = |reached: &[Vec<Name>]| reached.get(steps.len()) == Some(&target);
        let reached = self.walk(&start, steps, steps.iter().map(|it| it.name));
        if leads_there(&reached) {
            return None;
        }
        // Where only names change, each step stays the kind that it is.
        let names: Vec<_> = steps.iter().map(|it| self.new_name(it).unwrap_or(it.name)).collect();
        if leads_there(&self.walk(&start, steps, names.iter().copied())) {
            let renamed = steps.iter().zip(names).filter(|it| it.0.name != it.1);
            return Some(renamed.map(|(step, name)| self.renamed(step, name)).collect());
        }
        let shared =
            |names: &[Name]| names.iter().zip(&target).take_while(|it| it.0 == it.1).count();
        let distance = |names: &[Name]| (names.len() - shared(names), target.len() - shared(names));
        let parts = [root].into_iter().chain(steps.iter().map(|it| it.expr));
        let (kept, names) = parts.zip(reached).min_by_key(|it| distance(&it.1))?;
        let whole = self.module[path].range;
        if self.tree.map.game().is_some() && shared(&names) == 0 {
            let text = self.path_anew(&target, steps, whole.start())?;
            return Some(vec![Edit::replace(whole, text)]);
        }
        let text =
            ".Parent".repeat(distance(&names).0) + &self.down(&target[shared(&names)..], steps);
        Some(vec![Edit::replace(TextRange::new(self.module[kept].range.end(), whole.end()), text)])
    }

    /// From a service, or from `script` within one starter container.
    fn path_anew(&mut self, target: &[Name], old: &[Step], offset: TextSize) -> Option<String> {
        let own =
            self.tree.map.script(self.file).map(|it| self.tree.path_after(it)).unwrap_or_default();
        let shared = own.iter().zip(target).take_while(|it| it.0 == it.1).count();
        let is_on_server = own.first().is_some_and(|it| SERVER_ONLY.contains(&&**it));
        let (start, depth) = match players_copy(target).filter(|_| !is_on_server) {
            Some((_, depth)) if shared >= depth => {
                (format!("script{}", ".Parent".repeat(own.len() - shared)), shared)
            }
            Some((path, depth)) => (self.service(name!("Players"), offset) + &path, depth),
            None => (self.service(*target.first()?, offset), 1),
        };
        Some(start + &self.down(&target[depth..], old))
    }

    /// Where `start` and each step lead with these names, as far as they lead anywhere.
    fn walk(
        &self,
        start: &[Name],
        steps: &[Step],
        names: impl Iterator<Item = Name>,
    ) -> Vec<Vec<Name>> {
        let (mut reached, mut at) = (vec![start.to_vec()], start.to_vec());
        for (step, name) in steps.iter().zip(names) {
            match (&*name, step.method.as_deref()) {
                ("Parent", None) | (_, Some("FindFirstAncestor")) if at.pop().is_none() => break,
                ("Parent", None) => {}
                (_, Some("FindFirstAncestor")) => match at.iter().rposition(|&it| it == name) {
                    Some(depth) => at.truncate(depth + 1),
                    None if self.tree.map[Sourcemap::ROOT].name == name => at.clear(),
                    None => break,
                },
                _ => at.push(name),
            }
            at = in_starter(at);
            reached.push(at.clone());
        }
        reached
    }

    fn new_name(&mut self, step: &Step) -> Option<Name> {
        let instance = self.resolver.resolve(step.expr).ok()?;
        self.tree.path_after(instance).pop().filter(|_| self.tree.map[instance].name == step.name)
    }

    fn renamed(&self, step: &Step, name: Name) -> Edit {
        let Expr { kind, range } = &self.module[bare(self.module, step.expr)];
        match kind {
            &ExprKind::Field { base, .. } | &ExprKind::Index { base, .. } => Edit::replace(
                TextRange::new(self.module[base].range.end(), range.end()),
                step_to_child(name, false),
            ),
            _ => respell(self.text, self.name_argument(step).unwrap_or(*range), &name),
        }
    }

    fn name_argument(&self, step: &Step) -> Option<TextRange> {
        Some(self.module[*as_call(self.module, bare(self.module, step.expr))?.args.first()?].range)
    }

    /// Steps through `names` in the manner of `old`. The last keeps its call, with any timeout.
    fn down(&self, names: &[Name], old: &[Step]) -> String {
        let waits = old.iter().any(|it| it.method == Some(name!("WaitForChild")));
        let mut steps: Vec<_> = names.iter().map(|&it| step_to_child(it, waits)).collect();
        if let (Some(new), Some(name), Some(last)) = (steps.last_mut(), names.last(), old.last())
            && let Some(method @ ("WaitForChild" | "FindFirstChild")) = last.method.as_deref()
            && let Some(argument) = self.name_argument(last)
        {
            let end = self.module[bare(self.module, last.expr)].range.end();
            let rest =
                Some(&self.text[TextRange::new(argument.end(), end)]).filter(|it| !it.is_empty());
            *new = format!(":{method}({}{}", quoted(name), rest.unwrap_or(")"));
        }
        steps.concat()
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

/// The players' copies of the starter containers stand for those containers.
fn in_starter(names: Vec<Name>) -> Vec<Name> {
    let [_, player, copy, rest @ ..] = &names[..] else { return names };
    match PLAYERS_COPIES.iter().find(|it| &**player == "LocalPlayer" && it.0 == &**copy) {
        Some((_, starter)) => {
            starter.iter().map(|it| Name::new(it)).chain(rest.iter().copied()).collect()
        }
        None => names,
    }
}
