//! A file's text, and the way to write it back as it was stored.

use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::Path;

use project::{MAX_FILE_SIZE, Problem, paths};

const UTF8_MARK: &[u8] = b"\xEF\xBB\xBF";

#[derive(Clone)]
pub struct Source {
    pub text: String,
    bytes: Vec<u8>,
}

impl Source {
    pub fn open(path: &Path) -> Result<Source, Problem> {
        Source::read(path, File::open(path).map_err(|error| Problem::io(path, &error))?)
    }

    /// `path` names the stream in a problem.
    pub fn read(path: &Path, stream: impl Read) -> Result<Source, Problem> {
        let mut bytes = Vec::new();
        let read = stream.take(MAX_FILE_SIZE + 1).read_to_end(&mut bytes);
        read.map_err(|error| Problem::io(path, &error))?;
        Ok(Source { text: project::read_text(path, &*bytes, bytes.len())?, bytes })
    }

    /// `text` in this source's encoding, with its byte-order mark.
    pub fn encode(&self, text: &str) -> Vec<u8> {
        let bytes = syntax::encode(text);
        let utf16 = |unit: fn(u16) -> [u8; 2]| {
            let text = String::from_utf8_lossy(&bytes);
            "\u{FEFF}".encode_utf16().chain(text.encode_utf16()).flat_map(unit).collect()
        };
        match self.bytes[..] {
            [0xFF, 0xFE, ..] => utf16(u16::to_le_bytes),
            [0xFE, 0xFF, ..] => utf16(u16::to_be_bytes),
            _ if self.bytes.starts_with(UTF8_MARK) => [UTF8_MARK, &bytes].concat(),
            _ => bytes.into_owned(),
        }
    }

    /// Through a rename, so that a failure half way leaves the old file whole. A link stays a link.
    pub fn replace(&self, path: &Path, text: &str) -> Result<(), Problem> {
        self.rename_over(&paths::real(path), text).map_err(|error| {
            let cause = Problem::io(path, &error).message;
            Problem::new(path, format!("not formatted: {cause}"))
        })
    }

    fn rename_over(&self, real: &Path, text: &str) -> io::Result<()> {
        let metadata = fs::metadata(real)?;
        if metadata.permissions().readonly() {
            return Err(io::Error::other("the file is read-only"));
        }
        let mut builder = tempfile::Builder::new();
        let mut draft =
            builder.prefix(".luau-check-").tempfile_in(real.parent().unwrap_or(real))?;
        draft.write_all(&self.encode(text))?;
        #[cfg(unix)]
        {
            use std::os::unix::fs::{MetadataExt, fchown};
            // Only some users may give a file away.
            fchown(draft.as_file(), Some(metadata.uid()), Some(metadata.gid())).ok();
        }
        draft.as_file().set_permissions(metadata.permissions())?;
        if fs::read(real)? != self.bytes {
            return Err(io::Error::other("the file changed meanwhile"));
        }
        draft.persist(real).map(drop).map_err(|it| it.error)
    }
}
