//! Runs StyLua on a disguised text, checks what it made, and tries again where it did harm.

use stylua_lib::{Error, OutputVerification};
use syntax::{Parse, TextRange, TextSize};

use crate::disguise::Disguise;
use crate::shapes::Imported;
use crate::{Refusal, Style, comments, meaning, stand_ins};

/// How often a text is formatted in search of a layout that stays as it is.
const MAX_PASSES: usize = 8;
/// How often comments are moved out of harm's way in one pass.
const MAX_REPAIRS: usize = 32;

/// What is wrong with a layout.
pub struct Damage {
    /// Where in the text that was laid out.
    offset: TextSize,
    /// The comments that are gone, or that swallowed code.
    lost: Vec<TextRange>,
}

enum Failure {
    Damage(Damage),
    Refusal(Refusal),
}

/// A layout, and whether it is StyLua's own.
struct Pass {
    result: Parse,
    is_plain: bool,
}

pub fn lay_out(source: &Parse, style: Style, imported: &Imported<'_>) -> Result<String, Refusal> {
    let Pass { result, is_plain } = pass(source, style, imported)?;
    if is_plain || result == *source {
        return Ok(result.text().to_owned());
    }
    // StyLua sometimes changes its own output. Where there is no need to agree with it, that is
    // seen through to the end, and a cycle is always left at the same text.
    let mut seen = vec![result];
    while seen.len() < MAX_PASSES
        && let Ok(next) = pass(&seen[seen.len() - 1], style, imported)
    {
        if let Some(start) = seen.iter().position(|it| *it == next.result) {
            return Ok(seen[start..].iter().map(Parse::text).min().unwrap_or_default().to_owned());
        }
        seen.push(next.result);
    }
    Ok(seen[seen.len() - 1].text().to_owned())
}

fn pass(source: &Parse, style: Style, imported: &Imported<'_>) -> Result<Pass, Refusal> {
    let first = match attempt(source, style, imported) {
        Ok(pass) => return Ok(pass),
        Err(Failure::Refusal(refusal)) => return Err(refusal),
        Err(Failure::Damage(damage)) => damage,
    };
    let refusal = first.refusal();
    match repair(source, first, style, imported) {
        Some(result) => Ok(Pass { result, is_plain: false }),
        // Sorting can put a `require` above a variable that it uses.
        None if style.sorts_requires() => pass(source, style.without_sorting(), imported),
        None => Err(refusal),
    }
}

/// StyLua mishandles some comments in the middle of a statement, so those go above it.
fn repair(
    source: &Parse,
    mut damage: Damage,
    style: Style,
    imported: &Imported<'_>,
) -> Option<Parse> {
    let mut moved = None;
    for _ in 0..MAX_REPAIRS {
        let current = moved.as_ref().unwrap_or(source);
        let lifted = comments::lift(current, &damage.lost)
            .or_else(|| comments::lift(current, &comments::amid_code(current, damage.offset)))?;
        match attempt(moved.insert(syntax::parse(&lifted)), style, imported) {
            Ok(Pass { result, .. }) => {
                return verify(source, &result, style.sorts_requires()).is_ok().then_some(result);
            }
            Err(Failure::Damage(next)) => damage = next,
            Err(Failure::Refusal(_)) => return None,
        }
    }
    None
}

fn attempt(source: &Parse, style: Style, imported: &Imported<'_>) -> Result<Pass, Failure> {
    let sorts = style.sorts_requires();
    let disguise = stand_ins::disguise(source, style, imported);
    let output = run_stylua(&disguise, style).map_err(Failure::Refusal)?;
    let mut result = syntax::parse(&output);
    if !disguise.is_plain() {
        let disguised = syntax::parse(disguise.text());
        verify(&disguised, &result, sorts).map_err(|Damage { offset, lost }| {
            let in_source = |it: TextRange| TextRange::at(disguise.origin(it.start()), it.len());
            let lost = lost.into_iter().map(in_source).collect();
            Failure::Damage(Damage { offset: disguise.origin(offset), lost })
        })?;
        result = syntax::parse(&disguise.undo(&disguised, &result));
    }
    verify(source, &result, sorts).map_err(Failure::Damage)?;
    Ok(Pass { result, is_plain: disguise.is_plain() })
}

fn run_stylua(disguise: &Disguise, style: Style) -> Result<String, Refusal> {
    let output =
        stylua_lib::format_code(disguise.text(), style.config(), None, OutputVerification::None);
    output.map_err(|error| {
        let offset = match error {
            Error::ParseError(errors) => errors.first().map_or(0, |it| it.range().0.bytes()),
            _ => 0,
        };
        let offset = disguise.origin(TextSize::new(offset as u32));
        Refusal::at(offset, "the formatter does not know this syntax")
    })
}

/// Whether `after` is the same program as `before`, with the same comments.
pub fn verify(before: &Parse, after: &Parse, sorts_requires: bool) -> Result<(), Damage> {
    if before == after {
        return Ok(());
    }
    let lost = comments::lost(before, after);
    let difference = meaning::first_difference(before, after, sorts_requires);
    match lost.first().map(|it| it.start()).or(difference) {
        Some(offset) => Err(Damage { offset: difference.unwrap_or(offset), lost }),
        None => Ok(()),
    }
}

impl Damage {
    pub fn refusal(&self) -> Refusal {
        let (offset, harm) = match self.lost.first() {
            Some(comment) => (comment.start(), "lose this comment"),
            None => (self.offset, "change what this means"),
        };
        let message = format!(
            "formatting would {harm}; put `-- stylua: ignore` above the statement to format the rest"
        );
        Refusal::at(offset, message)
    }
}
