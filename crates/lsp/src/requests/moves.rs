//! The edits that go with moving or renaming files.

use ide::FileRange;
use project::paths;
use tower_lsp::lsp_types::*;

use crate::uri;
use crate::view::View;

pub fn capability() -> WorkspaceFileOperationsServerCapabilities {
    let filter = |glob: &str, kind| FileOperationFilter {
        scheme: Some("file".to_owned()),
        pattern: FileOperationPattern { glob: glob.to_owned(), matches: Some(kind), options: None },
    };
    let filters = vec![
        filter("**/*.{luau,lua,json,toml,yaml,yml}", FileOperationPatternKind::File),
        filter("**", FileOperationPatternKind::Folder),
    ];
    WorkspaceFileOperationsServerCapabilities {
        will_rename: Some(FileOperationRegistrationOptions { filters }),
        ..Default::default()
    }
}

/// With a warning, if some requires cannot follow.
pub fn edits(view: &View, files: &[FileRename]) -> (Vec<(Location, String)>, Option<String>) {
    let path = |uri: &str| uri::path(&Url::parse(uri).ok()?);
    let moves = files.iter().filter_map(|it| {
        let (old, new) = (path(&it.old_uri)?, path(&it.new_uri)?);
        // Where case does not count, the real path of the new name would be the old one.
        Some((paths::real(&old), paths::real(new.parent()?).join(new.file_name()?)))
    });
    let mut workspace = view.sources();
    workspace.retain(|&it| !view.is_foreign(it));
    let moves: Vec<_> = moves.collect();
    let edits = ide::move_files(&view.snapshot, &workspace, &moves);
    let warning = ide::unmapped_destination(&view.snapshot, &moves).map(|path| {
        format!(
            "`{}` has no known place in the tree of instances, so the requires through instances were \
             left as they are. Check the `$path` in your Rojo project file.",
            paths::relative(view.snapshot.root(), &path)
        )
    });
    let warning = warning.or_else(|| {
        let [user, module] = ide::hidden_from_clients(&view.snapshot, &workspace, &moves)?.map(|it| it.name(view.snapshot.db()));
        Some(format!("After this move, `{user}` cannot require `{module}` on a client, which does not see the server's containers."))
    });
    let located = edits
        .into_iter()
        .map(|(file, edit)| (view.location(FileRange { file, range: edit.range }), edit.text));
    (located.collect(), warning)
}
