//! The formats of `string.format`, `string.pack` and `os.date`.

use super::show;

/// Takes up to `limit` leading bytes that `accept` allows.
fn take<'a>(text: &mut &'a [u8], limit: usize, accept: impl Fn(&u8) -> bool) -> &'a [u8] {
    let length = text.iter().take(limit).take_while(|byte| accept(byte)).count();
    text.split_off(..length).unwrap_or_default()
}

pub(super) fn format(mut rest: &[u8]) -> Result<(), String> {
    while let Some(&byte) = rest.split_off_first() {
        if byte != b'%' || !take(&mut rest, 1, |&next| next == b'%').is_empty() {
            continue;
        }
        take(&mut rest, usize::MAX, |flag| b"-+ #0".contains(flag));
        take(&mut rest, 2, u8::is_ascii_digit);
        if !take(&mut rest, 1, |&next| next == b'.').is_empty() {
            take(&mut rest, 2, u8::is_ascii_digit);
        }
        match rest.split_off_first() {
            None => return Err("it ends inside a specifier: write `%%` for a percent sign".into()),
            Some(b'0'..=b'9') => return Err("a width or precision has at most two digits".into()),
            Some(conversion) if b"cdiouxXeEfgGqs*".contains(conversion) => {}
            Some(&other) => return Err(format!("`{}` is not a conversion", show(other))),
        }
    }
    Ok(())
}

pub(super) fn pack(mut rest: &[u8], must_be_fixed_size: bool) -> Result<(), String> {
    const LARGEST_SIZE: u64 = 2_147_483_639;
    while let Some(&option) = rest.split_off_first() {
        let takes_size = b"iIs!c".contains(&option);
        let digits = take(&mut rest, if takes_size { usize::MAX } else { 0 }, u8::is_ascii_digit);
        let size = digits.iter().map(|digit| u64::from(digit - b'0'));
        let size = size.reduce(|size, digit| size.saturating_mul(10).saturating_add(digit));
        let fault = match (option, size) {
            (b's' | b'z', _) if must_be_fixed_size => "has no fixed size",
            (b'c', None) => "needs a size, as in `c4`",
            (b'c', Some(0..=LARGEST_SIZE)) => continue,
            (b'c', _) => "has a size that is too large",
            (_, Some(0 | 17..)) => "needs a size from 1 to 16",
            (b'X', _) if rest.first().is_none_or(|next| b"Xz <>=!".contains(next)) => {
                "must be followed by an option that has a size"
            }
            _ if takes_size || b"<>= bBhHlLjJTfdnxXz".contains(&option) => continue,
            _ => "is not an option",
        };
        return Err(format!("`{}` {fault}", show(option)));
    }
    Ok(())
}

pub(super) fn date(mut rest: &[u8]) -> Result<(), String> {
    while let Some(&byte) = rest.split_off_first() {
        if byte == 0 {
            return Err("it cannot contain `\\0`".into());
        }
        if byte == b'%' {
            match rest.split_off_first() {
                None => return Err("it ends with `%`: write `%%` for a percent sign".into()),
                Some(field) if b"aAbBcdHIjmMpSUwWxXyYzZ%".contains(field) => {}
                Some(&other) => return Err(format!("`%{}` is not a field of a date", show(other))),
            }
        }
    }
    Ok(())
}
