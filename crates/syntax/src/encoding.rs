//! Luau source is bytes, and everything here works on `str`. A byte that is not UTF-8 is carried
//! through as a reserved private-use character, so that a string literal keeps its exact bytes.

use std::borrow::Cow;
use std::fmt;

/// Byte `b`, from 0x80 up, stands as the character `RAW_BYTES + b`.
const RAW_BYTES: u32 = 0x10_FE00;
/// The first byte of the UTF-8 form of every reserved character.
const RESERVED_LEAD: u8 = 0xF4;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DecodeError {
    InvalidUtf16,
    TooLarge,
}

impl fmt::Display for DecodeError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            DecodeError::InvalidUtf16 => {
                "the file starts with a UTF-16 byte order mark, but is not valid UTF-16"
            }
            DecodeError::TooLarge => "the file is too large: the limit is 4 GiB",
        })
    }
}

impl std::error::Error for DecodeError {}

/// The text of a source file: UTF-8 with or without a byte order mark, or UTF-16 with one.
pub fn decode(bytes: impl AsRef<[u8]>) -> Result<String, DecodeError> {
    let text = match bytes.as_ref() {
        [0xEF, 0xBB, 0xBF, rest @ ..] => decode_chunk(rest),
        [0xFF, 0xFE, rest @ ..] => decode_chunk(utf16(rest, u16::from_le_bytes)?.as_bytes()),
        [0xFE, 0xFF, rest @ ..] => decode_chunk(utf16(rest, u16::from_be_bytes)?.as_bytes()),
        bytes => decode_chunk(bytes),
    };
    if text.len() < u32::MAX as usize { Ok(text) } else { Err(DecodeError::TooLarge) }
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, DecodeError> {
    let (pairs, []) = bytes.as_chunks::<2>() else { return Err(DecodeError::InvalidUtf16) };
    let chars = char::decode_utf16(pairs.iter().copied().map(unit));
    chars.collect::<Result<_, _>>().map_err(|_| DecodeError::InvalidUtf16)
}

/// The text of a chunk that is not a file, as `loadstring` gets. [`encode`] is its exact inverse.
pub fn decode_chunk(bytes: &[u8]) -> String {
    if memchr::memchr(RESERVED_LEAD, bytes).is_none()
        && let Ok(text) = str::from_utf8(bytes)
    {
        return text.to_owned();
    }
    let stand_in = |byte: &u8| char::from_u32(RAW_BYTES + u32::from(*byte));
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        for c in chunk.valid().chars() {
            // A reserved character that is really there goes byte by byte, to stay distinct.
            match raw_byte(c) {
                Some(_) => {
                    text.extend(c.encode_utf8(&mut [0; 4]).as_bytes().iter().filter_map(stand_in));
                }
                None => text.push(c),
            }
        }
        text.extend(chunk.invalid().iter().filter_map(stand_in));
    }
    text
}

/// The bytes that decoded text stands for: UTF-8 with no mark, and the invalid bytes restored.
pub fn encode(text: &str) -> Cow<'_, [u8]> {
    if !text.as_bytes().contains(&RESERVED_LEAD) {
        return Cow::Borrowed(text.as_bytes());
    }
    let mut bytes = Vec::with_capacity(text.len());
    for c in text.chars() {
        match raw_byte(c) {
            Some(byte) => bytes.push(byte),
            None => bytes.extend(c.encode_utf8(&mut [0; 4]).bytes()),
        }
    }
    Cow::Owned(bytes)
}

pub(crate) fn raw_byte(c: char) -> Option<u8> {
    u8::try_from(u32::from(c).checked_sub(RAW_BYTES)?).ok().filter(|byte| !byte.is_ascii())
}
