//! `--!` comments that have no effect. One with a space after the `!` is an ordinary comment.

use super::*;
use crate::{luau_name, split_directive};
use diagnostics::spelling::closest;

pub(super) static CODE: Code = Code {
    name: "comment-directive",
    category: Category::Lint("CommentDirective"),
    explanation: "A `--!` directive is ignored because it is unknown, malformed, repeated, or \
        placed after the first line of code. The directives are `strict`, `nonstrict`, \
        `nocheck`, `nolint [LINT]`, `native` and `optimize 0|1|2`.",
    example: "--!nostrict\nprint(\"hello\")\n",
};

const DIRECTIVES: [&str; 6] = ["strict", "nonstrict", "nocheck", "nolint", "native", "optimize"];

pub(super) fn check(cx: &Context, found: &mut Vec<Diagnostic>) {
    let mut has_mode = false;
    for directive in &cx.module.directives {
        let message = match split_directive(&directive.text) {
            ("", _) => continue,
            _ if !directive.in_header => {
                "a directive is ignored unless it comes before all code".to_owned()
            }
            ("strict" | "nonstrict" | "nocheck", "") => {
                if !std::mem::replace(&mut has_mode, true) {
                    continue;
                }
                "this is ignored: an earlier directive sets the mode".to_owned()
            }
            ("nolint" | "native", "") | ("optimize", "0" | "1" | "2") => continue,
            ("optimize", _) => "`--!optimize` takes a level: 0, 1 or 2".to_owned(),
            ("nolint", lint) => {
                let own = CODES.iter().map(|code| luau_name(code));
                let known = own.chain(cx.settings.other_lints.iter().copied());
                if known.clone().any(|name| name == lint) {
                    continue;
                } else if lint.contains([' ', ',']) {
                    "`--!nolint` takes one lint: repeat it on a line for each".to_owned()
                } else {
                    unknown("lint", lint, known)
                }
            }
            (word, _) if DIRECTIVES.contains(&word) => format!("nothing can follow `--!{word}`"),
            (word, _) => unknown("directive", word, DIRECTIVES.into_iter()),
        };
        found.push(Diagnostic::new(&CODE, directive.range, message));
    }
}

fn unknown<'a>(noun: &str, written: &str, known: impl Iterator<Item = &'a str>) -> String {
    match closest(written, known) {
        Some(meant) => format!("unknown {noun} `{written}`: did you mean `{meant}`?"),
        None => format!("unknown {noun} `{written}`"),
    }
}
