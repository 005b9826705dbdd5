//! Any text parses losslessly and lowers to a well-formed module. The seeds are fixed, and a failure
//! prints the text.

use fastrand::Rng;
use hir::*;

use crate::sources;

const PIECES: &str = "local const export function end if then elseif else while do for in repeat until \
    return break continue type typeof record class public match case with declare extern extends \
    read write self a b _ nil not and ( ) { } [ ] < > << , ; : :: . .. ... = == += - -> ? | & # @ @[ \
    @native 1 1i 0x 1e \"s\" \" ' \\ ` `a{ }b{ }c` [[ ]] [=[ -- --[[ --! #! ! é \u{FEFF} \0 \r \n \n";

fn check(text: &str) {
    let checked = std::panic::catch_unwind(|| {
        let parse = syntax::parse(text);
        assert_eq!(parse.syntax().to_string(), text);
        let module = lower(&parse);
        let ranges = (module.errors.iter().map(|it| it.range))
            .chain(module.exprs.values().map(|it| it.range))
            .chain(module.stmts.values().map(|it| it.range))
            .chain(module.type_refs.values().map(|it| it.range))
            .chain(module.locals.values().flat_map(|it| [it.ident.range, it.scope]));
        for range in ranges {
            assert!(text.get(std::ops::Range::<usize>::from(range)).is_some(), "{range:?}");
        }
        for expr in module.exprs.values() {
            if let ExprKind::Interpolation { strings, values } = &expr.kind {
                assert_eq!(strings.len(), values.len() + 1);
            }
        }
        // Only an error may cost the module part of the text.
        let is_lost = module.exprs.values().any(|expr| expr.kind == ExprKind::Missing)
            || module.type_refs.values().any(|ty| ty.kind == TypeRefKind::Missing)
            || parse.syntax().descendants().any(|node| node.kind() == syntax::SyntaxKind::Error);
        assert!(!is_lost || !module.errors.is_empty());
    });
    assert!(checked.is_ok(), "for {text:?}");
}

fn paragraphs() -> Vec<String> {
    let files = sources("valid").into_iter().chain(sources("invalid"));
    files.flat_map(|(_, text)| text.split("\n\n").map(str::to_owned).collect::<Vec<_>>()).collect()
}

#[test]
fn any_run_of_tokens() {
    let pieces: Vec<&str> = PIECES.split(' ').collect();
    let mut rng = Rng::with_seed(1);
    for _ in 0..10_000 {
        let mut text = String::new();
        for _ in 0..rng.usize(..16) {
            text += pieces[rng.usize(..pieces.len())];
            text += if rng.u8(..5) == 0 { "" } else { " " };
        }
        check(&text);
    }
}

#[test]
fn any_bytes() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..2000 {
        let bytes: Vec<u8> = (0..rng.usize(..40)).map(|_| rng.u8(..)).collect();
        check(&syntax::decode_chunk(&bytes));
    }
}

#[test]
fn every_prefix_of_a_program() {
    for text in paragraphs() {
        text.char_indices().for_each(|(end, _)| check(&text[..end]));
    }
}

#[test]
fn programs_with_a_piece_replaced() {
    let (pieces, programs) = (PIECES.split(' ').collect::<Vec<_>>(), paragraphs());
    let mut rng = Rng::with_seed(3);
    for _ in 0..10_000 {
        let mut text = programs[rng.usize(..programs.len())].clone();
        let start = text.floor_char_boundary(rng.usize(..=text.len()));
        let end = text.floor_char_boundary(start + rng.usize(..6));
        text.replace_range(start..end, pieces[rng.usize(..pieces.len())]);
        check(&text);
    }
}
