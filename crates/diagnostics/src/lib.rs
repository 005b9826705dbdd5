//! What the checker and the lints report, as plain data that knows nothing of how it is shown.

use hir::{ModuleId, TextRange};

/// A kind of diagnostic. Each crate declares its own as statics and lists them in its `CODES`.
#[derive(Debug, PartialEq, Eq)]
pub struct Code {
    /// Stable, in kebab case.
    pub name: &'static str,
    pub category: Category,
    /// What it means and what to do, for `luau-check explain`.
    pub explanation: &'static str,
    /// A strict module that raises it.
    pub example: &'static str,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Category {
    Syntax,
    Type,
    /// A lint, with its Luau name.
    Lint(&'static str),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic {
    pub code: &'static Code,
    pub range: TextRange,
    /// One line that stands on its own.
    pub message: String,
    /// Shown at the range: "did you mean `label`?"
    pub label: Option<String>,
    /// Shown below the excerpts.
    pub help: Option<String>,
    pub related: Vec<Related>,
    pub fixes: Vec<Fix>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Related {
    pub origin: Origin,
    pub message: String,
}

/// Where something was declared.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Origin {
    /// In the module at hand.
    Here(TextRange),
    /// An entry of that module's origin table. Interfaces name places this way, so that an edit
    /// that only moves a declaration leaves them equal.
    Exported { module: ModuleId, index: u32 },
}

/// Edits to the module at hand that remove the diagnostic.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fix {
    pub title: String,
    pub edits: Vec<(TextRange, String)>,
}

impl Diagnostic {
    pub fn new(code: &'static Code, range: TextRange, message: impl Into<String>) -> Diagnostic {
        let message = message.into();
        Diagnostic { code, range, message, label: None, help: None, related: vec![], fixes: vec![] }
    }

    pub fn with_label(mut self, label: impl Into<String>) -> Diagnostic {
        self.label = Some(label.into());
        self
    }

    pub fn with_help(mut self, help: impl Into<String>) -> Diagnostic {
        self.help = Some(help.into());
        self
    }

    pub fn with_related(mut self, origin: Origin, message: impl Into<String>) -> Diagnostic {
        self.related.push(Related { origin, message: message.into() });
        self
    }

    pub fn with_fix(mut self, title: impl Into<String>, edits: Vec<(TextRange, String)>) -> Self {
        self.fixes.push(Fix { title: title.into(), edits });
        self
    }
}
