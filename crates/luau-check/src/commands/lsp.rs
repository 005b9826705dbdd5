//! `luau-check lsp`. The server finds each project's settings with the same code as `check`.

use lsp::Ending;

use crate::options::ProjectOptions;
use crate::status::Status;

#[derive(clap::Args)]
pub struct Args {
    /// Some clients pass this to choose the only transport that there is.
    #[arg(long, hide = true)]
    stdio: bool,
    #[command(flatten)]
    project: ProjectOptions,
}

pub fn run(args: Args) -> Status {
    match lsp::serve(Box::new(move |root| args.project.resolve(root, &[root.to_owned()]))) {
        Ok(Ending::AfterShutdown) => Status::Success,
        // The protocol asks for status 1.
        Ok(Ending::Abrupt) => Status::Errors,
        Err(error) => Status::fail(&format!("cannot start the server: {error}")),
    }
}
