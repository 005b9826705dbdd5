//! Whole numbers that a 64-bit float cannot hold. One with a point or an exponent is not expected
//! to be exact.

use super::*;

pub(super) static CODE: Code = Code {
    name: "integer-parsing",
    category: Category::Lint("IntegerParsing"),
    explanation: "A whole number is written with more precision than a Luau number has, so it is \
        rounded. Numbers are exact up to 2^53, and hexadecimal and binary ones are cut off at \
        2^64. For an exact 64-bit value write an integer: `9007199254740993i`.",
    example: "print(9007199254740993)\n",
};

pub(super) fn check(cx: &Context, found: &mut Vec<Diagnostic>) {
    for &(expr, value) in &cx.large_numbers {
        let written = cx.source(expr).replace(['_', '-', ' '], "").to_ascii_lowercase();
        let (digits, radix) = match written.split_at_checked(2) {
            Some(("0x", digits)) => (digits, 16),
            Some(("0b", digits)) => (digits, 2),
            _ if written.bytes().all(|byte| byte.is_ascii_digit()) => (&*written, 10),
            _ => continue,
        };
        let rounded = format!("{value:.0}");
        let message = match u64::from_str_radix(digits, radix) {
            Err(_) if radix != 10 => {
                "this number needs more than 64 bits, so it becomes 2^64".to_owned()
            }
            Ok(exact) if exact.to_string() == rounded => continue,
            Err(_) if digits.trim_start_matches('0') == rounded => continue,
            _ => format!("this number cannot be held exactly, so it becomes {rounded}"),
        };
        found.push(Diagnostic::new(&CODE, cx.range(expr), message));
    }
}
