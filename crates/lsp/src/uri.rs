//! One key for all the spellings of a document's URI.

use std::path::PathBuf;

use tower_lsp::lsp_types::Url;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Key {
    Path(PathBuf),
    /// A document with no file, such as `untitled:Untitled-1`.
    Other(Url),
}

impl Key {
    pub fn of(uri: &Url) -> Key {
        path(uri).map_or_else(|| Key::Other(uri.clone()), Key::Path)
    }
}

/// Clients write a Windows drive as `C:`, `c:` or `c%3A`, and not always the same way.
pub fn path(uri: &Url) -> Option<PathBuf> {
    let mut uri = Some(uri.clone()).filter(|uri| uri.scheme() == "file")?;
    let (first, rest) = uri.path().strip_prefix('/')?.split_once('/').unwrap_or_default();
    if let [letter, b':'] | [letter, b'%', b'3', b'A' | b'a'] = first.as_bytes()
        && letter.is_ascii_alphabetic()
    {
        uri.set_path(&format!("/{}:/{rest}", letter.to_ascii_uppercase() as char));
    }
    uri.to_file_path().ok()
}
