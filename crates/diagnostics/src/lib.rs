//! What the checker and the lints report, as plain data that knows nothing of how it is shown.

pub mod spelling;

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
    /// Code that is looser than its types, but cannot fail for that alone.
    Loose {
        /// Its name in the one-line formats, while it is a warning.
        kind: &'static str,
        /// The codes under which earlier versions reported it. Ignore comments and baselines that
        /// name one of them go on hiding it.
        formerly: &'static [&'static str],
    },
}

impl Code {
    /// What the one-line formats call it, unless a setting makes it more or less severe.
    pub fn kind(&self) -> &'static str {
        match self.category {
            Category::Syntax => "SyntaxError",
            Category::Type => "TypeError",
            Category::Lint(kind) | Category::Loose { kind, .. } => kind,
        }
    }

    /// Whether a user may call it `name`: by its code, or by a kind that is more than a category.
    pub fn is_named(&self, name: &str) -> bool {
        self.names().any(|own| own == name)
    }

    pub fn names(&self) -> impl Iterator<Item = &'static str> + use<> {
        let has_own_kind = !matches!(self.category, Category::Syntax | Category::Type);
        std::iter::once(self.name).chain(has_own_kind.then(|| self.kind()))
    }

    pub fn former_names(&self) -> &'static [&'static str] {
        match self.category {
            Category::Loose { formerly, .. } => formerly,
            _ => &[],
        }
    }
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
