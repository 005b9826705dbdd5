//! Patterns, and the replacements of `string.gsub`.

use super::show;

const DANGLING: &str = "it ends with `%`: write `%%` for a percent sign";

/// The number of captures in a valid pattern.
pub(super) fn count_captures(mut rest: &[u8]) -> Result<usize, String> {
    let mut count = 0;
    let mut open = Vec::new();
    while let Some(byte) = rest.split_off_first() {
        match byte {
            b'(' => {
                count += 1;
                open.push(count);
            }
            b')' => {
                open.pop().ok_or("a `)` closes no capture: write `%)` to match one")?;
            }
            b'[' => set(&mut rest)?,
            b'%' => match *rest.split_off_first().ok_or(DANGLING)? {
                b'b' => {
                    rest.split_off(..2).ok_or("`%b` must be followed by two characters")?;
                }
                b'f' if rest.starts_with(b"[") => {}
                b'f' => return Err("`%f` must be followed by a set in `[ ]`".into()),
                digit @ b'0'..=b'9' => {
                    let number = usize::from(digit - b'0');
                    if number == 0 || number > count {
                        return Err(format!("there is no capture {number} before `%{number}`"));
                    } else if open.binary_search(&number).is_ok() {
                        return Err(format!("`%{number}` is inside the capture that it refers to"));
                    }
                }
                other => escape(other)?,
            },
            _ => {}
        }
    }
    if open.is_empty() {
        Ok(count)
    } else {
        Err("a `(` is never closed: write `%(` to match one".into())
    }
}

/// Checks what follows a `%` that stands for characters.
fn escape(byte: u8) -> Result<(), String> {
    if b"acdglpsuwxz".contains(&byte.to_ascii_lowercase()) || b"^$()%.[]*+-?\0".contains(&byte) {
        Ok(())
    } else if byte.is_ascii_alphanumeric() {
        Err(format!("`%{}` is not a character class", show(byte)))
    } else {
        Err(format!("`{}` is not special, so it takes no `%`", show(byte)))
    }
}

/// Reads a set from after its `[`.
fn set(rest: &mut &[u8]) -> Result<(), String> {
    const UNCLOSED: &str = "a `[` is never closed: write `%[` to match one";
    const RANGE: &str = "a range cannot start or end with a `%` item: write `%-` to match a dash";
    *rest = rest.strip_prefix(b"^").unwrap_or(rest);
    // The first member may be `]`.
    loop {
        match rest.split_off_first().ok_or(UNCLOSED)? {
            b'%' => {
                escape(*rest.split_off_first().ok_or(UNCLOSED)?)?;
                if rest.starts_with(b"-") {
                    return Err(RANGE.into());
                }
            }
            b'-' if rest.starts_with(b"%") => return Err(RANGE.into()),
            _ => {}
        }
        if let Some(after) = rest.strip_prefix(b"]") {
            *rest = after;
            return Ok(());
        }
    }
}

/// `captures` is the pattern's count, if that is known.
pub(super) fn replacement(mut rest: &[u8], captures: Option<usize>) -> Result<(), String> {
    while let Some(&byte) = rest.split_off_first() {
        if byte != b'%' {
            continue;
        }
        match *rest.split_off_first().ok_or(DANGLING)? {
            digit @ b'1'..=b'9'
                if captures.is_some_and(|count| usize::from(digit - b'0') > count) =>
            {
                return Err(format!("the pattern has no capture {}", show(digit)));
            }
            b'%' | b'0'..=b'9' => {}
            other => {
                return Err(format!(
                    "`%{}` means nothing: only a digit or `%` can follow `%`",
                    show(other)
                ));
            }
        }
    }
    Ok(())
}
