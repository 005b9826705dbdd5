//! `luau-check lsp`. The server finds each project's settings with the same code as `check`.

use std::path::{Path, PathBuf};

use lsp::Ending;

use crate::options::ProjectOptions;
use crate::status::Status;

#[derive(clap::Args)]
pub struct Args {
    /// Some clients pass this to choose the only transport that there is.
    #[arg(long, hide = true)]
    stdio: bool,
    /// Show the summaries in this documentation file on hover; may be repeated
    #[arg(long, visible_alias = "docs", value_name = "PATH")]
    documentation: Vec<PathBuf>,
    #[command(flatten)]
    project: ProjectOptions,
}

pub fn run(args: Args) -> Status {
    let configure = move |root: &Path| {
        let (mut settings, problems) = args.project.resolve(root, &[root.to_owned()]);
        let named = args.documentation.iter().map(|path| project::paths::expand(root, path));
        let bundled = std::env::var_os("LUAU_CHECK_DOCUMENTATION").map(PathBuf::from);
        settings.documentation.extend(named.chain(bundled));
        (settings, problems)
    };
    match lsp::serve(Box::new(configure)) {
        Ok(Ending::AfterShutdown) => Status::Success,
        // The protocol asks for status 1.
        Ok(Ending::Abrupt) => Status::Errors,
        Err(error) => Status::fail(&format!("cannot start the server: {error}")),
    }
}
