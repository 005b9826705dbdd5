//! Path arithmetic that never looks at the disk. Its path types come from `system`, so the tests
//! compile it a second time with those of Windows, on any machine.

use std::borrow::Cow;

use super::system::{Component, IS_WINDOWS, Path, PathBuf, length};

/// `path` as seen from the absolute `base`, with `.` and `..` folded away without a look at the
/// disk, as `require` does it.
pub fn join(base: &Path, path: impl AsRef<Path>) -> PathBuf {
    let path = plain(Cow::Borrowed(path.as_ref()));
    let mut joined = PathBuf::with_capacity(length(base) + length(&path) + 1);
    joined.push(base);
    for component in path.components() {
        match component {
            Component::CurDir => {}
            Component::ParentDir => drop(joined.pop()),
            other => joined.push(other),
        }
    }
    joined
}

/// Windows has several spellings of one path. This is the one without `\\?\`, and with a capital
/// for the drive. The standard library puts the prefix back where a path is too long to do without.
pub(super) fn plain(path: Cow<'_, Path>) -> Cow<'_, Path> {
    let respelled = IS_WINDOWS.then(|| path.to_str().and_then(respell)).flatten();
    respelled.map_or(path, |text| Cow::Owned(PathBuf::from(text)))
}

fn respell(path: &str) -> Option<String> {
    let (prefix, rest) = match path.as_bytes() {
        [b'\\' | b'/', b'\\' | b'/', b'?' | b'.', b'\\' | b'/', ..] => path.split_at(4),
        _ => ("", path),
    };
    match rest.as_bytes() {
        [b'A'..=b'Z', b':', ..] if prefix.is_empty() => None,
        [drive, b':', b'\\' | b'/', ..] if drive.is_ascii_alphabetic() => {
            Some(rest[..1].to_uppercase() + &rest[1..])
        }
        [b'U', b'N', b'C', b'\\' | b'/', ..] if !prefix.is_empty() => {
            Some(format!(r"\\{}", &rest[4..]))
        }
        // A volume without a letter has no other name.
        _ => None,
    }
}

/// For people: relative when inside `root`, and with forward slashes on every system.
pub fn display(root: &Path, path: &Path) -> String {
    let shown = path.strip_prefix(root).unwrap_or(path);
    if length(shown) == 0 { ".".to_owned() } else { with_slashes(shown) }
}

/// For stored files: relative even when outside `base`, unless it is on another drive.
pub fn relative(base: &Path, path: &Path) -> String {
    let climbed = base.ancestors().enumerate().find_map(|(levels, ancestor)| {
        Some("../".repeat(levels) + &with_slashes(path.strip_prefix(ancestor).ok()?))
    });
    climbed.unwrap_or_else(|| with_slashes(path))
}

/// Like [`relative`], as `require` and aliases want it: a relative path starts with `./` or `../`.
pub fn dotted(base: &Path, path: &Path) -> String {
    let way = relative(base, path);
    if way.starts_with("../") || Path::new(&way).is_absolute() { way } else { format!("./{way}") }
}

/// A URI reference: relative when inside `root`, and otherwise a `file:` URI.
pub fn uri(root: &Path, path: &Path) -> String {
    let (shown, is_inside) = (display(root, path), path.starts_with(root));
    let mut uri = String::from(match shown.as_bytes() {
        _ if is_inside => "",
        // The server of a share is the host.
        [b'/', b'/', ..] if IS_WINDOWS => "file:",
        [b'/', ..] => "file://",
        _ => "file:///",
    });
    for byte in shown.bytes() {
        if byte.is_ascii_alphanumeric() || b"/-._~@".contains(&byte) || (!is_inside && byte == b':')
        {
            uri.push(byte.into());
        } else {
            uri.push_str(&format!("%{byte:02X}"));
        }
    }
    uri
}

/// A glob from a command line, as a line of a `.gitignore`. On Windows a `\` in it is a separator,
/// except before a character that it can escape and that a name can hold.
pub fn typed_glob(glob: &str) -> String {
    let is_separator = |at: usize| !glob[at + 1..].starts_with(['[', ']', '{', '}', '!', '#', ' ']);
    let convert = |(at, c)| if IS_WINDOWS && c == '\\' && is_separator(at) { '/' } else { c };
    glob.char_indices().map(convert).collect()
}

/// A glob that starts with `./`, or with the absolute `folder`, as a `.gitignore` there would say it.
pub(crate) fn anchored_glob(folder: &Path, glob: &str) -> String {
    let respelled = IS_WINDOWS.then(|| respell(glob)).flatten();
    let glob = respelled.as_deref().unwrap_or(glob);
    let rest = glob.strip_prefix(&with_slashes(folder)).or(glob.strip_prefix('.'));
    rest.filter(|rest| rest.starts_with('/')).unwrap_or(glob).to_owned()
}

fn with_slashes(path: &Path) -> String {
    let text = path.to_string_lossy();
    if IS_WINDOWS { text.replace('\\', "/") } else { text.into_owned() }
}
