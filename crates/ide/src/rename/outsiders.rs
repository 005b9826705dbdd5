//! Others who know a member by its name, and whom no edit reaches: stored data, packages,
//! instances, and the other side of the network.

use analysis::Snapshot;
use hir::Name;
use project::paths;

use crate::followed_uses::Tables;
use crate::occurrence::{Role, Site};
use crate::open_tables::declarations;
use crate::references::{Search, Use};
use crate::semantics::Semantics;
use crate::sides::{CLIENT_SIDE, SERVER_ONLY, is_in_service};
use crate::trial::position;
use crate::untyped_uses::Certainty;
use crate::value_flow::OUTSIDE;

/// The host's methods that give back what was stored or sent before.
const GIVE_DATA: [&str; 5] =
    ["JSONDecode", "GetAsync", "GetAttributes", "GetLocalPlayerTeleportData", "GetJoinData"];

pub fn check(
    snapshot: &Snapshot,
    tables: &mut Tables,
    old: Name,
    search: &Search,
) -> Result<(), String> {
    check_one_side(snapshot, tables, old, search)?;
    check_is_used(snapshot, tables, old, search)?;
    check_no_instance(snapshot, old, search)?;
    check_no_data(snapshot, tables, old, search)
}

fn check_no_data(
    snapshot: &Snapshot,
    tables: &mut Tables,
    old: Name,
    search: &Search,
) -> Result<(), String> {
    let data = tables
        .flow
        .add_data(snapshot, |_, call| call.method.is_some_and(|it| GIVE_DATA.contains(&&*it.name)));
    let reads_data = |it: &&Use| {
        it.name.role == Role::Read
            && matches!(it.name.site, Site::Field { base, .. } if tables.flow.objects(it.file, base).contains(&data))
    };
    search.uses.iter().find(reads_data).map_or(Ok(()), |it| {
        let place = position(snapshot, it.file, it.name.range.start());
        Err(format!(
            "{place} reads `{old}` from data that was stored or received, and that keeps its keys"
        ))
    })
}

/// What is put in a table and never read may be there for a package to find: a `KnitStart` or a `didMount`.
fn check_is_used(
    snapshot: &Snapshot,
    tables: &Tables,
    old: Name,
    search: &Search,
) -> Result<(), String> {
    if search.uses.iter().any(|it| it.name.role != Role::Write) {
        return Ok(());
    }
    let is_of_unknown_code = |it: &Use| match it.name.site {
        Site::Field { base, .. } => tables.flow.objects(it.file, base) == [OUTSIDE],
        _ => false,
    };
    if !search.uses.is_empty() && search.uses.iter().all(is_of_unknown_code) {
        return Err(format!(
            "nothing here reads `{old}`, so it may be meant for the unknown code that made its table"
        ));
    }
    let is_packages = |it: &&Use| {
        it.name.role == Role::Read
            && it.certainty != Certainty::Known
            && search.reach.contains(&it.file)
            && paths::package_store(it.file.path(snapshot.db()), snapshot.root()).is_some()
    };
    search.others.iter().find(is_packages).map_or(Ok(()), |it| {
        let place = position(snapshot, it.file, it.name.range.start());
        Err(format!("only a package reads a `{old}`, at {place}"))
    })
}

/// A type such as `Tool & { Handle: Part }` only describes a child, and an element's key is a property.
fn check_no_instance(snapshot: &Snapshot, old: Name, search: &Search) -> Result<(), String> {
    for uses in search.uses.chunk_by(|a, b| a.file == b.file) {
        let Some(sema) = Semantics::new(snapshot, uses[0].file) else { continue };
        let is_instances = |it: &&Use| match it.name.site {
            Site::Field { base, .. } => {
                let mut parts =
                    sema.holders_of(base).into_iter().flat_map(|it| sema.types().conjuncts(it));
                parts.any(|it| !sema.is_vague(it) && sema.is_instance(it))
            }
            Site::Key { owner, .. } => sema
                .described_instance(owner)
                .is_some_and(|it| !sema.find_members(&[it], old).is_empty()),
            _ => false,
        };
        if let Some(found) = uses.iter().find(is_instances) {
            let place = position(snapshot, found.file, found.name.range.start());
            return Err(format!("{place} uses `{old}` of an instance, which would keep that name"));
        }
    }
    Ok(())
}

/// A client that seems to get the server's function gets a proxy, which may stand for its namesake:
/// Knit serves `Shop.Client:Buy` as `Shop:Buy`.
fn check_one_side(
    snapshot: &Snapshot,
    tables: &Tables,
    old: Name,
    search: &Search,
) -> Result<(), String> {
    let flow = &tables.flow;
    let is_servers =
        |it: &&Use| it.name.role == Role::Write && is_in_service(snapshot, it.file, &SERVER_ONLY);
    if ![&search.uses, &search.others].iter().all(|all| all.iter().any(|it| is_servers(&it))) {
        return Ok(());
    }
    let all = || search.uses.iter().chain(&search.others);
    let holders: Vec<_> = (all().filter(is_servers))
        .filter_map(|it| {
            let declared = declarations(flow.module(it.file)?)
                .find(|function| function.1.range == it.name.range)?;
            Some(flow.objects(it.file, declared.0))
        })
        .flatten()
        .filter(|&&it| flow.is_table(it))
        .collect();
    let is_by_proxy = |it: &&Use| {
        it.certainty != Certainty::Known
            && matches!(it.name.site, Site::Field { base, .. } | Site::Method { base, .. }
                if flow.objects(it.file, base).iter().any(|it| holders.contains(&it)))
            && is_in_service(snapshot, it.file, &CLIENT_SIDE)
    };
    all().find(is_by_proxy).map_or(Ok(()), |it| {
        let place = position(snapshot, it.file, it.name.range.start());
        Err(format!("{place} uses `{old}` from a client, and the server has more than one `{old}` that it may mean"))
    })
}
