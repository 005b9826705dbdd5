//! What `--check` prints: a unified diff, which `patch -p0` can apply, but for any line that a CI
//! runner would take for a command.

use std::io::{self, IsTerminal, Write};
use std::time::Duration;

use anstyle::{AnsiColor, Style};
use similar::TextDiff;

use crate::report::{printable, terminal, without_commands};

/// After this the diff is still right, but may be longer than it need be.
const PATIENCE: Duration = Duration::from_secs(2);

pub fn unified(name: &str, old: &str, new: &str) -> String {
    let name = printable(name);
    let diff = TextDiff::configure().timeout(PATIENCE).diff_lines(old, new);
    diff.unified_diff().header(&name, &name).to_string()
}

pub fn print(diff: &str) -> io::Result<()> {
    let diff = &without_commands(diff);
    if !terminal::prepare_colour(&io::stdout()) && !io::stdout().is_terminal() {
        return super::print(&syntax::encode(diff));
    }
    let mut shown = String::new();
    for line in diff.split_terminator('\n') {
        let style = match line.as_bytes().first() {
            Some(b'-') => AnsiColor::Red.on_default(),
            Some(b'+') => AnsiColor::Green.on_default(),
            Some(b'@') => AnsiColor::Cyan.on_default(),
            _ => Style::new(),
        };
        let line = Vec::from_iter(line.split('\t').map(printable)).join("\t");
        shown += &format!("{style}{line}{style:#}\n");
    }
    anstream::stdout().write_all(shown.as_bytes())
}
