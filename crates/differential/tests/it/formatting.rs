//! Seeded random programs, badly spaced and with comments between any two tokens, then formatted.

use fastrand::Rng;
use format::Style;
use syntax::SyntaxKind::{self, *};

use crate::generate::{Intent, generate};
use crate::program::Program;
use crate::random::{listing, seeds};

const STYLES: [&str; 4] = [
    "",
    "column_width = 50\nindent_type = 'Spaces'\nindent_width = 2",
    "call_parentheses = 'None'\ncollapse_simple_statement = 'Always'\nquote_style = 'ForceSingle'",
    "column_width = 80\nline_endings = 'Windows'\nblock_newline_gaps = 'Preserve'",
];

#[test]
fn formatting_is_stable_and_keeps_comments_and_output() {
    let thread = std::thread::Builder::new().stack_size(format::STACK_SIZE);
    thread.spawn(|| seeds(24).for_each(try_seed)).unwrap().join().unwrap();
}

fn try_seed(seed: u64) {
    let (mut rng, tidy) = (Rng::with_seed(seed), generate(seed, Intent::Sound));
    let style = Style::parse(STYLES[seed as usize % STYLES.len()]).unwrap();
    let one_comment_in = [4, 30, 200][seed as usize % 3];
    let mut disturb = |text| disturbed(text, one_comment_in, &mut rng);
    let messy = Vec::from_iter(tidy.iter().map(|(name, text)| (*name, disturb(text))));
    let listing = listing(seed, &messy);

    let format = |text: &str| {
        format::format(text, style, &Vec::new).unwrap_or_else(|it| panic!("{listing}{it:?}"))
    };
    let formatted = Vec::from_iter(messy.iter().map(|(name, text)| (*name, format(text))));
    for ((_, before), (_, after)) in messy.iter().zip(&formatted) {
        assert_ne!(after, before, "{listing}");
        assert_eq!(format(after), *after, "{listing}");
        assert_eq!(notes(after), notes(before), "{listing}");
    }
    let (expected, program) = (Program::of(&tidy).run(), Program::of(&formatted));
    assert_eq!(program.errors(), [""; 0], "{listing}");
    let outcome = program.run();
    assert_eq!((outcome.printed, outcome.error), (expected.printed, None), "{listing}");
}

/// The same program. Each added comment has a note of its own, such as `#12#`.
fn disturbed(text: &str, one_comment_in: u32, rng: &mut Rng) -> String {
    let (mut messy, mut previous) = (String::new(), Eof);
    let tokens = syntax::parse(text).syntax().descendants_with_tokens();
    for token in tokens.filter_map(|element| element.into_token()) {
        if !token.kind().is_trivia() {
            let note = format!("#{}#", messy.len());
            let choices = match may_break_between(previous, token.kind()) {
                true => 6,
                false => 1,
            };
            messy += &match (rng.u32(..one_comment_in), rng.u8(..choices)) {
                (0, 0) => format!(" --[[ {note} ]] "),
                (0, 1) => format!(" -- {note}\n"),
                (0, 2) => format!("\n-- {note}\n"),
                (0, 3) => format!(" --[=[ {note}\n]=] "),
                (0, _) => format!("\n\n--[[ {note} ]]\n"),
                (1, 1) => "\n".to_owned(),
                _ => " ".repeat(rng.usize(..2)),
            };
            previous = token.kind();
        }
        messy += token.text();
    }
    messy
}

fn may_break_between(before: SyntaxKind, after: SyntaxKind) -> bool {
    before != MatchKw && !matches!(after, WithKw | LParen)
}

fn notes(text: &str) -> Vec<String> {
    let parse = syntax::parse(text);
    let in_comments =
        parse.comments().iter().flat_map(|&it| text[it].split('#').skip(1).step_by(2));
    let mut notes = Vec::from_iter(in_comments.map(str::to_owned));
    notes.sort();
    notes
}
