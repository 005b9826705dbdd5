//! What folders hold, for the tree of instances that is made of them.
//!
//! Any change on disk has every listing read again. That costs less than checking one module, and a
//! listing that comes out the same disturbs nothing.

use std::fs;
use std::path::{Path, PathBuf};

use salsa::Setter;

use crate::files::Entry;
use crate::{Db, Project};

/// What listings depend on, besides the disk.
#[derive(Clone, Default)]
pub struct Layout {
    /// The real paths of the files that are open in an editor, saved or not.
    open: Vec<PathBuf>,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum ItemKind {
    File,
    Folder,
    Link,
}

/// The names in a real `folder`, in order. Names that are not Unicode are left out.
pub(crate) fn items_in<'db>(db: &'db dyn Db, folder: &Path) -> &'db [(String, ItemKind)] {
    listing(db, Entry::at(db, folder))
}

#[salsa::tracked(returns(deref))]
fn listing(db: &dyn Db, folder: Entry) -> Vec<(String, ItemKind)> {
    let (folder, layout) = (folder.path(db), Project::get(db).layout(db));
    db.files().listed.insert(folder.to_owned());
    let on_disk = fs::read_dir(folder).into_iter().flatten().flatten().filter_map(|entry| {
        let kind = match entry.file_type().ok()? {
            kind if kind.is_dir() => ItemKind::Folder,
            kind if kind.is_symlink() => ItemKind::Link,
            kind => kind.is_file().then_some(ItemKind::File)?,
        };
        Some((entry.file_name().into_string().ok()?, kind))
    });
    let open = layout.open.iter().filter(|path| path.parent() == Some(folder));
    let open = open.filter_map(|path| Some((path.file_name()?.to_str()?.into(), ItemKind::File)));
    let mut items: Vec<_> = on_disk.chain(open).collect();
    items.sort();
    items.dedup_by(|a, b| a.0 == b.0);
    items
}

/// Whether the real `path` has come into or gone from a folder that the tree is made of.
pub fn changes_tree(db: &dyn Db, path: &Path) -> bool {
    let (Some(folder), Some(name)) = (path.parent(), path.file_name()) else { return false };
    db.files().listed.contains(folder)
        && items_in(db, folder).iter().any(|(item, _)| name == item.as_str())
            != fs::symlink_metadata(path).is_ok()
}

/// Has every folder listed again when it is next needed.
pub(crate) fn forget_listings(db: &mut dyn Db) {
    let open = db.files().open_paths(db);
    Project::get(db).set_layout(db).to(Layout { open });
}
