//! What a stream can show.

use std::io::{self, IsTerminal, Write};

use anstream::stream::RawStream;
use anstream::{AutoStream, ColorChoice};

/// Whether to write ANSI colour straight to `stream`, which this makes ready for it.
pub fn prepare_colour(stream: &impl RawStream) -> bool {
    let enable = || {
        // The second is for terminals that are no console, such as Git Bash's.
        anstyle_query::windows::enable_ansi_colors().unwrap_or(true)
            || anstyle_query::term_supports_ansi_color()
    };
    has_colour(AutoStream::choice(stream), stream.is_terminal(), enable)
}

/// A Windows console prints the escape sequences themselves, until it is told to obey them.
fn has_colour(choice: ColorChoice, is_terminal: bool, enable: impl FnOnce() -> bool) -> bool {
    choice != ColorChoice::Never && (!is_terminal || enable())
}

pub fn clear() {
    if IsTerminal::is_terminal(&io::stdout()) {
        write!(anstream::stdout(), "\x1b[2J\x1b[H").ok();
    }
}

/// Writes bytes of any kind. A Windows console fails a write that is not UTF-8.
pub fn write_bytes(out: &mut impl Write, is_terminal: bool, bytes: &[u8]) -> io::Result<()> {
    match cfg!(windows) && is_terminal {
        true => out.write_all(String::from_utf8_lossy(bytes).as_bytes()),
        false => out.write_all(bytes),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_console_gets_colour_only_once_it_has_agreed_to_it() {
        assert!(has_colour(ColorChoice::Always, true, || true));
        assert!(!has_colour(ColorChoice::Always, true, || false));
    }

    #[test]
    fn the_console_is_left_alone_for_a_pipe_and_under_no_color() {
        assert!(has_colour(ColorChoice::Always, false, || unreachable!()));
        assert!(!has_colour(ColorChoice::Never, true, || unreachable!()));
    }
}
