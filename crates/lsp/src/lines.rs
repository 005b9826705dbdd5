//! Between byte offsets and the protocol's positions. Any position has an offset: clients send
//! columns past the end of a line, and lines past the end of the file.

use ide::{TextRange, TextSize};
use project::{LineCol, LineIndex, WideEncoding, WideLineCol};
use tower_lsp::lsp_types::{Position, Range};

/// What a column counts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Encoding {
    Utf8,
    #[default]
    Utf16,
}

pub struct Lines {
    index: LineIndex,
    encoding: Encoding,
}

impl Lines {
    pub fn new(text: &str, encoding: Encoding) -> Lines {
        // For the protocol, a carriage return on its own ends a line too.
        let is_lone = |at: usize| !text[at + 1..].starts_with('\n');
        let index = match text.match_indices('\r').any(|it| is_lone(it.0)) {
            true => LineIndex::new(&text.replace("\r\n", " \n").replace('\r', "\n")),
            false => LineIndex::new(text),
        };
        Lines { index, encoding }
    }

    /// `text` is the one that this was made from.
    pub fn offset(&self, text: &str, Position { line, character: col }: Position) -> TextSize {
        let Some(whole) = self.index.line(line) else { return TextSize::of(text) };
        let content = text[whole].trim_end_matches(['\r', '\n']);
        let col = col.min(content.len() as u32);
        let col = match self.encoding {
            Encoding::Utf8 => Some(LineCol { line, col }),
            Encoding::Utf16 => self.index.to_utf8(WideEncoding::Utf16, WideLineCol { line, col }),
        };
        let col = col.map_or(content.len(), |it| content.floor_char_boundary(it.col as usize));
        whole.start() + TextSize::new(col as u32)
    }

    pub fn text_range(&self, text: &str, range: Range) -> TextRange {
        TextRange::empty(self.offset(text, range.start)).cover_offset(self.offset(text, range.end))
    }

    pub fn position(&self, offset: TextSize) -> Position {
        let mut before = (0..=u32::from(offset.min(self.index.len()))).rev();
        let at = before
            .find_map(|it| self.index.try_line_col(it.into()))
            .unwrap_or(LineCol { line: 0, col: 0 });
        let wide =
            (self.encoding == Encoding::Utf16).then(|| self.index.to_wide(WideEncoding::Utf16, at));
        Position::new(at.line, wide.flatten().map_or(at.col, |it| it.col))
    }

    pub fn range(&self, range: TextRange) -> Range {
        Range::new(self.position(range.start()), self.position(range.end()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const TEXT: &str = "a😀é\r\nb\rc\n";

    fn offset(encoding: Encoding, line: u32, column: u32) -> u32 {
        Lines::new(TEXT, encoding).offset(TEXT, Position::new(line, column)).into()
    }

    #[test]
    fn every_character_survives_the_round_trip() {
        for encoding in [Encoding::Utf8, Encoding::Utf16] {
            let lines = Lines::new(TEXT, encoding);
            for at in [0, 1, 5, 7, 9, 10, 11, 12, 13].map(TextSize::new) {
                assert_eq!(lines.offset(TEXT, lines.position(at)), at);
            }
        }
    }

    #[test]
    fn each_kind_of_line_break_counts() {
        assert_eq!([1, 2, 3].map(|line| offset(Encoding::Utf16, line, 0)), [9, 11, 13]);
    }

    #[test]
    fn a_position_that_does_not_exist_is_moved_back() {
        assert_eq!(offset(Encoding::Utf16, 0, 2), 1, "inside a surrogate pair");
        assert_eq!(offset(Encoding::Utf8, 0, 3), 1, "inside a character");
        assert_eq!(offset(Encoding::Utf16, 0, u32::MAX), 7, "past the end of the line");
        assert_eq!(offset(Encoding::Utf16, 99, 0), 13, "past the end of the text");
    }
}
