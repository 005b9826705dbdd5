//! "Did you mean".

use diagnostics::Diagnostic;
use diagnostics::spelling::{self, Slip};
use hir::Name;

use crate::body::Body;

/// Each unknown name is compared with every known one, so a module with thousands of both stops
/// getting suggestions after this many comparisons.
const MOST_COMPARISONS: usize = 100_000;

/// The candidate that `name` is most likely a misspelling of.
pub fn closest(name: Name, candidates: impl IntoIterator<Item = Name>) -> Option<Name> {
    spelling::closest(&name, candidates.into_iter().map(Name::as_str)).map(Name::new)
}

/// Adds "did you mean", with its fix, if a candidate is close to the name at the diagnostic.
pub fn suggest(
    diagnostic: Diagnostic,
    name: Name,
    candidates: impl IntoIterator<Item = Name>,
) -> Diagnostic {
    let Some(closest) = closest(name, candidates) else { return diagnostic };
    let range = diagnostic.range;
    let diagnostic = diagnostic.with_label(format!("did you mean `{closest}`?"));
    // A quoted key has a longer range than its name, and is left to the user.
    if usize::from(range.len()) != name.len() {
        return diagnostic;
    }
    diagnostic.with_fix(format!("Change to `{closest}`"), vec![(range, closest.to_string())])
}

/// Whether `written` is `meant` with a letter too many, too few or out of place. Names that differ
/// by another letter, a digit, an underscore or a plural are often meant to.
pub fn is_slip(written: &str, meant: &str) -> bool {
    written.len().min(meant.len()) >= 4 && is_slip_at_any_length(written, meant)
}

/// The same, where even a short name is unlikely to be a word of its own.
pub fn is_slip_at_any_length(written: &str, meant: &str) -> bool {
    let shorter = written.len().min(meant.len());
    match spelling::slip(written, meant) {
        Some(Slip::Swap) => true,
        Some(Slip::Extra(b's' | b'd' | b'r', at)) if at == shorter => false,
        Some(Slip::Extra(letter, at)) => letter.is_ascii_lowercase() && at > 0,
        Some(Slip::Replacement) | None => false,
    }
}

impl Body<'_> {
    /// The names that `list` gives, or none once the module has had its share of suggestions.
    pub fn candidates_among<I: IntoIterator<Item = Name>>(
        &self,
        list: impl FnOnce() -> I,
    ) -> Vec<Name> {
        if self.cx.compared_names.get() > MOST_COMPARISONS {
            return Vec::new();
        }
        let names = Vec::from_iter(list());
        self.cx.compared_names.update(|count| count + names.len());
        names
    }

    /// The same for the members of a type.
    pub fn member_names(&self, ty: types::TypeId) -> Vec<Name> {
        self.candidates_among(|| Vec::from_iter(self.types.all_props(ty).iter().map(|it| it.name)))
    }
}
