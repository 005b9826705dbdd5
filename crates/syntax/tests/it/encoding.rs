//! Bytes to text and back.

use syntax::{DecodeError, SyntaxKind, decode, decode_chunk, encode, literal};

#[test]
fn byte_order_marks_choose_the_encoding() {
    assert_eq!(decode(b"\xEF\xBB\xBFx\xC3\xA9").unwrap(), "xé");
    assert_eq!(decode(b"\xFF\xFEx\0\xE9\0").unwrap(), "xé");
    assert_eq!(decode(b"\xFE\xFF\0x\xD8\x3D\xDE\x00").unwrap(), "x😀");
    assert_eq!(decode(b"\xFF\xFEx"), Err(DecodeError::InvalidUtf16));
    assert_eq!(decode(b"\xFF\xFE\x00\xD8x\0"), Err(DecodeError::InvalidUtf16));
}

#[test]
fn a_literal_keeps_bytes_that_are_not_utf8() {
    let value = |source: &[u8]| literal::string(SyntaxKind::QuotedString, &decode_chunk(source));
    assert_eq!(*value(b"'caf\xE9\\n'").unwrap(), *b"caf\xE9\n");
    // The character that stands for 0xE9 stays itself, written out or escaped.
    let stand_in = decode_chunk(b"\xE9");
    assert_eq!(*value(format!("'{stand_in}'").as_bytes()).unwrap(), *stand_in.as_bytes());
    assert_eq!(*value(b"'\\u{10FEE9}'").unwrap(), *stand_in.as_bytes());
}

#[test]
fn encode_inverts_decode_chunk() {
    let pieces: [&[u8]; 8] =
        [b"a", b"\xF4", b"\x8F", b"\xBA", b"\x80", b"\xF4\x8F\xBB", b"\xC3\xA9", b"\xEF\xBB\xBF"];
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..2000 {
        let bytes: Vec<u8> = (0..6).flat_map(|_| rng.choice(pieces).unwrap()).copied().collect();
        assert_eq!(*encode(&decode_chunk(&bytes)), bytes);
    }
}
