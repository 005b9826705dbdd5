//! The types of the modules that Rojo makes of JSON, TOML and YAML files.

use std::sync::Arc;

use hir::Mode;
use infer::{Environment, Interface};
use project::{DataFormat, File, Problem};

use crate::database::Db;
use crate::guard::guarded;

/// `None` for data that nests deeper than Luau can.
#[salsa::tracked]
pub(crate) fn interface(
    db: &dyn Db,
    file: File,
    format: DataFormat,
) -> Result<Option<Arc<Interface>>, Problem> {
    let luau = project::data_as_luau(file.path(db), &project::source(db, file).clone()?, format)?;
    let id = db.modules().id(file);
    guarded(db, file, || {
        let module = hir::lower(&syntax::parse(&luau));
        let input = infer::Input {
            module: &module,
            id,
            name: &file.name(db),
            mode: Mode::Strict,
            environment: &Environment::standard(),
            imports: &[],
            extra_globals: &[],
            poll: &|| db.poll(),
        };
        module.errors.is_empty().then(|| infer::infer_module(&input).into_checked().interface)
    })
}
