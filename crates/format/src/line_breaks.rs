//! Lines that end in a carriage return alone. Luau ends a comment there, while StyLua would take the
//! rest of the file for that comment, and see no blank lines.

use syntax::{Parse, TextRange, TextSize};

use crate::nodes;

/// `source` with a line feed for each such line end. One in a string is a part of its value, and stays.
/// No offset changes.
pub fn normalised(source: Parse) -> Parse {
    let text = source.text();
    let mut ends = lone_returns(text);
    if ends.is_empty() {
        return source;
    }
    let tokens = nodes::tokens(nodes::root(&source));
    ends.retain(|end| {
        let next = tokens.get(tokens.partition_point(|it| it.range().end() <= end.start()));
        next.is_none_or(|it| it.kind().is_trivia() || !it.range().contains_range(*end))
    });
    syntax::parse(&nodes::splice(text, ends.into_iter().map(|end| (end, "\n"))))
}

/// Those that lead up to no line feed.
fn lone_returns(text: &str) -> Vec<TextRange> {
    let (mut found, mut start) = (Vec::new(), 0);
    for line in text.split_inclusive('\n') {
        let content = line.strip_suffix('\n').map_or(line, |it| it.trim_end_matches('\r'));
        let offsets = content.match_indices('\r').map(|(at, _)| TextSize::new((start + at) as u32));
        found.extend(offsets.map(|offset| TextRange::at(offset, TextSize::new(1))));
        start += line.len();
    }
    found
}
