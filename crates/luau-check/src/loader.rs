//! `require` at run time. It goes through the checker's resolver and reads the text that was
//! checked, so a script runs exactly the modules that the checker saw.

use std::collections::HashMap;

use analysis::Analysis;
use project::{File, RequireError, Target, paths};

pub struct ProjectLoader {
    analysis: Analysis,
    /// By the path that messages show, which the VM takes as the module's identity.
    files: HashMap<String, File>,
}

impl ProjectLoader {
    pub fn new(analysis: Analysis) -> ProjectLoader {
        ProjectLoader { analysis, files: HashMap::new() }
    }

    /// Returns the name by which the VM knows the file.
    pub fn register(&mut self, file: File) -> String {
        let name = file.name(self.analysis.snapshot().db());
        self.files.insert(name.clone(), file);
        name
    }
}

impl vm::Loader for ProjectLoader {
    fn resolve(&mut self, from: &str, path: &str) -> Result<String, String> {
        let fail = |reason: &str| format!("cannot require \"{path}\": {reason}");
        let from =
            *self.files.get(from).ok_or_else(|| fail("the calling code is not in a file"))?;
        let snapshot = self.analysis.snapshot();
        let show = |path| format!("`{}`", paths::display(snapshot.root(), path));
        let reason = match &project::resolve_string(snapshot.db(), from, path) {
            Ok(Target::File(file)) => return Ok(self.register(*file)),
            Ok(Target::Data | Target::DataFile(..)) | Err(RequireError::NotAModule(_)) => {
                "it is not a Luau module".into()
            }
            Err(RequireError::NoPrefix) => "a path must start with `./`, `../` or `@`".into(),
            Err(RequireError::UnknownAlias { name, .. }) => format!("there is no alias `@{name}`"),
            Err(RequireError::AliasCycle(names)) => {
                format!("the aliases form a cycle: @{}", names.join(" -> @"))
            }
            Err(RequireError::NotFound(path)) => format!("there is no module at {}", show(path)),
            Err(RequireError::FolderWithoutInit(path)) => {
                format!("{} has no init file", show(path))
            }
            Err(RequireError::Ambiguous(one, other)) => {
                format!("it could be {} or {}", show(one), show(other))
            }
            Err(RequireError::Instance(_)) => "the sourcemap has no such instance".into(),
        };
        Err(fail(&reason))
    }

    fn compile(&mut self, name: &str) -> Result<vm::Chunk, String> {
        let (snapshot, file) = (self.analysis.snapshot(), self.files[name]);
        let module = snapshot.module(file).map_err(|problem| problem.describe(snapshot.root()))?;
        vm::compile(&module, snapshot.text(file)).map_err(|error| format!("{name}:{error}"))
    }
}
