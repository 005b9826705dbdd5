//! Knit's services and controllers, which scripts fetch by name. A client that fetches a service gets
//! what is in its `Client` table.

use hir::*;
use project::File;

use super::{Outlined, literal};
use crate::calls::as_call;
use crate::likely::is_same_path;
use crate::occurrence::{Occurrence, Site, item_key, string_key};
use crate::open_tables::{class_of_self, declarations};
use crate::semantics::{Place, Semantics, bare, local_of};
use crate::sides::{CLIENT_SIDE, is_in_service};

/// The function that fetches one, and the one that makes it.
const KINDS: [[&str; 2]; 2] =
    [["GetService", "CreateService"], ["GetController", "CreateController"]];

/// How many variables and fields are looked through. This also ends recursion.
const DEPTH: u32 = 6;

#[derive(Clone, Copy, PartialEq)]
enum Service {
    /// By this literal of the same module.
    Made(ExprId),
    Fetched {
        maker: &'static str,
        name: Name,
    },
}

#[derive(Clone, Copy, PartialEq)]
enum Part {
    Whole,
    Client,
}

/// Which of `KINDS` it calls, where `role` is 0 to fetch and 1 to make. `game:GetService()` has a colon.
fn kind_of(module: &Module, call: &Call, role: usize) -> Option<[&'static str; 2]> {
    let ExprKind::Field { field, .. } = module[call.callee].kind else { return None };
    KINDS.into_iter().find(|it| call.method.is_none() && *it[role] == *field.name)
}

fn resolve(module: &Module, expr: ExprId, depth: u32) -> Option<(Service, Part)> {
    let (expr, depth) = (bare(module, expr), depth.checked_sub(1)?);
    let assigned = || {
        module.stmts.values().find_map(|stmt| {
            let StmtKind::Assign { targets, values } = &stmt.kind else { return None };
            let value =
                *values.get(targets.iter().position(|&it| is_same_path(module, it, expr))?)?;
            as_call(module, bare(module, value)).and_then(|_| resolve(module, value, depth))
        })
    };
    match &module[expr].kind {
        ExprKind::Call(call) => {
            let first = *call.args.first()?;
            let service = match kind_of(module, call, 0) {
                Some([_, maker]) => {
                    Service::Fetched { maker, name: string_key(module, first)?.name }
                }
                None => Service::Made(kind_of(module, call, 1).map(|_| bare(module, first))?),
            };
            Some((service, Part::Whole))
        }
        &ExprKind::Local(local) if !module[local].writes.is_empty() => assigned(),
        &ExprKind::Local(local) => resolve(
            module,
            module[local].initializer.or_else(|| class_of_self(module, local))?,
            depth,
        ),
        &ExprKind::Field { base, field } => match &*field.name {
            "Client" => resolve(module, base, depth)
                .filter(|it| it.1 == Part::Whole)
                .map(|it| (it.0, Part::Client)),
            "Server" => resolve(module, base, depth)
                .filter(|it| it.1 == Part::Client)
                .map(|it| (it.0, Part::Whole)),
            _ => local_of(module, base).and_then(|_| assigned()),
        },
        _ => None,
    }
}

/// The name and the literal of each that `maker` makes in the module.
fn made(module: &Module, maker: &str) -> impl Iterator<Item = (Name, ExprId)> {
    module.exprs.iter().filter_map(move |(id, _)| {
        let call = as_call(module, id)
            .filter(|it| kind_of(module, it, 1).is_some_and(|it| it[1] == maker))?;
        let table = bare(module, *call.args.first()?);
        Some((string_key(module, entry(module, table, "Name")?)?.name, table))
    })
}

fn entry(module: &Module, table: ExprId, key: &str) -> Option<ExprId> {
    let mut items = literal(module, table)?.iter();
    Some(items.find(|it| item_key(module, it).is_some_and(|it| *it.name == *key))?.value)
}

impl Semantics<'_> {
    /// Where a member of a service or a controller is declared.
    pub fn service_member(&self, at: &Occurrence) -> Option<Place> {
        let (Site::Field { base, .. } | Site::Method { base, .. }) = at.site else { return None };
        self.service_members(base).into_iter().find(|it| it.name == at.name).map(|it| it.place)
    }

    /// The names that a lookup can find.
    pub fn service_names(&self, lookup: &Call) -> Vec<Name> {
        let Some([_, maker]) = kind_of(&self.module, lookup, 0) else { return Vec::new() };
        let modules = self.scripts_with(maker).filter_map(|it| self.snapshot.module(it).ok());
        modules.flat_map(|module| made(&module, maker).map(|it| it.0).collect::<Vec<_>>()).collect()
    }

    pub(super) fn service_members(&self, base: ExprId) -> Vec<Outlined> {
        let (maker, name, part) = match resolve(&self.module, base, DEPTH) {
            Some((Service::Made(table), part)) => {
                return self.members_in(self.file, &self.module, table, part);
            }
            Some((Service::Fetched { maker, name }, part)) => (maker, name, part),
            None => return Vec::new(),
        };
        let is_remote =
            maker == "CreateService" && is_in_service(self.snapshot, self.file, &CLIENT_SIDE);
        let mut files =
            self.scripts_with(maker).filter(|&it| self.snapshot.text(it).contains(&*name));
        let members = files.find_map(|file| {
            let module = self.snapshot.module(file).ok()?;
            let table = made(&module, maker).find(|it| it.0 == name)?.1;
            Some(self.members_in(file, &module, table, if is_remote { Part::Client } else { part }))
        });
        members.unwrap_or_default()
    }

    fn scripts_with(&self, word: &str) -> impl Iterator<Item = File> {
        let map = project::sourcemap(self.snapshot.db()).iter().flatten();
        let scripts = map.flat_map(|it| it.instances()).filter_map(|it| it.file);
        scripts.filter(move |&it| self.snapshot.text(it).contains(word))
    }

    fn members_in(&self, file: File, module: &Module, table: ExprId, part: Part) -> Vec<Outlined> {
        let holder =
            if part == Part::Client { entry(module, table, "Client") } else { Some(table) };
        let items = holder.and_then(|it| literal(module, it)).unwrap_or_default();
        let keys = items.iter().filter_map(|it| Some(Outlined::key(file, item_key(module, it)?)));
        let functions = declarations(module)
            .filter(|it| resolve(module, it.0, DEPTH) == Some((Service::Made(table), part)));
        let functions = functions.map(|(table, name, function)| {
            let header =
                TextRange::new(module[table].range.start(), module[function].params_range.end());
            let is_method = module[function]
                .params
                .first()
                .is_some_and(|&it| module[it].ident.name == name!("self"));
            let header = Some(format!("function {}", &self.snapshot.text(file)[header]));
            Outlined { header, is_method, ..Outlined::key(file, name) }
        });
        keys.chain(functions).collect()
    }
}
