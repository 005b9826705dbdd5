//! A lowered module ends in a comment that holds what lowering took out of each line. Such a file is
//! read as the source that it came from, so a published library keeps its records.

use std::path::Path;

use serde::{Deserialize, Serialize};

use crate::contents::read_file;

const START: &str = " -- lowered from ";
const END: &str = " by luau-check";

#[derive(Serialize, Deserialize)]
struct Note {
    /// Of the lowered text. The changes mean nothing once that has been edited.
    digest: String,
    changes: Vec<Change>,
}

/// A line, how many bytes stayed at its start and at its end, and what stood between them.
#[derive(Serialize, Deserialize)]
struct Change(usize, usize, usize, String);

/// `lowered` has as many lines as `source`, and so does the result.
pub fn attach_source(lowered: &str, source: &str) -> String {
    let lines = lowered.lines().zip(source.lines()).enumerate();
    let changes = lines.filter(|(_, (new, old))| new != old).map(|(line, (new, old))| {
        let start = shared_length(new.chars(), old.chars());
        let end = shared_length(new[start..].chars().rev(), old[start..].chars().rev());
        Change(line, start, end, old[start..old.len() - end].to_owned())
    });
    let (body, tail) = lowered.split_at(lowered.trim_ascii_end().len());
    let note = Note { digest: digest(body), changes: changes.collect() };
    let note = serde_json::to_string(&note).expect("it has only strings and numbers");
    // A changed line may itself hold the marker.
    format!("{body}{START}{}{END}{tail}", note.replace(START, &START.replace('-', "\\u002d")))
}

/// The source of a lowered module that is still as it was written, but for its line endings.
pub fn restore_source(text: &str) -> Option<String> {
    let (noted, tail) = text.split_at(text.trim_ascii_end().len());
    let (body, note) = noted.strip_suffix(END)?.rsplit_once(START)?;
    let note = serde_json::from_str::<Note>(note).ok().filter(|it| it.digest == digest(body))?;
    let lowered = format!("{body}{tail}");
    let mut lines: Vec<String> = lowered.split_inclusive('\n').map(str::to_owned).collect();
    for Change(line, start, end, old) in note.changes {
        let line = lines.get_mut(line)?;
        let end = line.lines().next()?.len().checked_sub(end)?;
        line.get(start..end)?;
        line.replace_range(start..end, &old);
    }
    Some(lines.concat())
}

pub fn is_lowered(path: &Path) -> bool {
    read_file(path).is_ok_and(|text| restore_source(&text).is_some())
}

fn shared_length(one: impl Iterator<Item = char>, other: impl Iterator<Item = char>) -> usize {
    one.zip(other).take_while(|(one, other)| one == other).map(|it| it.0.len_utf8()).sum()
}

/// FNV-1a, which no release may change. Git on Windows adds and drops carriage returns.
fn digest(text: &str) -> String {
    let step = |hash: u64, byte: u8| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
    format!("{:016x}", text.bytes().filter(|&it| it != b'\r').fold(0xcbf2_9ce4_8422_2325, step))
}

#[cfg(test)]
mod tests {
    use super::*;

    const SOURCE: &str = "-- é\nrecord P(x) -- lowered from é\n\nreturn P with {} -- last\n\n";
    const LOWERED: &str = "-- é\nlocal P = {}\n\nreturn copy(P) -- last\n\n";

    #[test]
    fn the_source_comes_back_with_either_line_ending() {
        let noted = attach_source(LOWERED, SOURCE);
        assert_eq!(noted.lines().count(), SOURCE.lines().count());
        assert_eq!(restore_source(&noted).unwrap(), SOURCE);
        let windows = |text: &str| text.replace('\n', "\r\n");
        assert_eq!(restore_source(&windows(&noted)).unwrap(), windows(SOURCE));
    }

    #[test]
    fn an_edited_module_is_taken_as_it_is() {
        let noted = attach_source(LOWERED, SOURCE);
        assert_eq!(restore_source(&noted.replace("copy", "clone")), None);
        assert_eq!(restore_source(&noted.replace("[1,0,", "[1,99,")), None);
        assert_eq!(restore_source(LOWERED), None);
    }
}
