//! The values of literals.

use syntax::SyntaxKind::{InterpEnd, InterpMid, InterpStart, LongString, QuotedString};
use syntax::literal::Number::{Float, Integer};
use syntax::literal::{number, string};

#[test]
fn numbers() {
    for (text, value) in [
        ("1_000.5", Float(1000.5)),
        (".5e+1", Float(5.0)),
        ("3.", Float(3.0)),
        ("1e999", Float(f64::INFINITY)),
        ("0Xf_f", Float(255.0)),
        ("0b101", Float(5.0)),
        ("0x1_0000_0000_0000_0000_0", Float(2f64.powi(64))),
        ("9223372036854775807i", Integer(i64::MAX)),
        ("0xFFFF_FFFF_FFFF_FFFFi", Integer(-1)),
    ] {
        assert_eq!(number(text), Ok(value), "{text}");
    }
    for text in ["1.2.3", "1e", "0x", "0b2", "0x1.8", "12px", "1.5i", "9223372036854775808i"] {
        assert!(number(text).is_err(), "{text}");
    }
}

#[test]
fn strings() {
    for (kind, text, value) in [
        (QuotedString, r#""a\tb\"\\\q""#, &b"a\tb\"\\q"[..]),
        (QuotedString, r"'\x41\65\0651\255'", b"AAA1\xFF"),
        (QuotedString, r"'\u{e9}\u{D800}'", b"\xC3\xA9\xED\xA0\x80"),
        (QuotedString, "'a\\z \n\t b\\\r\nc'", b"ab\nc"),
        (LongString, "[=[\r\na]]\\n\r\n]=]", b"a]]\\n\n"),
        (InterpStart, r"`\{a{", b"{a"),
        (InterpMid, "}{", b""),
        (InterpEnd, r"}\``", b"`"),
    ] {
        assert_eq!(string(kind, text).as_deref(), Ok(value), "{text}");
    }
    for text in [r"'\x4'", r"'\256'", r"'\u41'", r"'\u{}'", r"'\u{41'", r"'\u{110000}'"] {
        assert!(string(QuotedString, text).is_err(), "{text}");
    }
}
