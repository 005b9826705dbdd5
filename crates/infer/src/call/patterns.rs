//! Format strings and patterns that are written out, and so say what a call takes or returns.

use hir::{ExprKind, Name};
use types::{Function, Intrinsic, Pack, Type, TypeId};

use super::Site;
use crate::body::Body;
use crate::codes;
use crate::outline::{name_of, without_parens};
use crate::report::counted;

impl Body<'_> {
    /// The text of the argument at `position`, if it is known.
    fn known_text(&self, site: &Site<'_>, args: &Pack, position: usize) -> Option<Name> {
        let receiver = site.call.method.map(|_| site.call.callee);
        let expr = receiver.into_iter().chain(site.call.args.iter().copied()).nth(position)?;
        match (
            &self.module[without_parens(self.module, expr)].kind,
            self.types.structure(*args.head.get(position)?),
        ) {
            (ExprKind::String(text), _) => Some(name_of(text)),
            (_, Type::String(text)) => Some(*text),
            _ => None,
        }
    }

    pub(super) fn check_format(&mut self, site: &Site<'_>, args: &Pack) {
        let Some(format) = self.known_text(site, args, 0) else { return };
        let wanted = format_arguments(&format);
        let given = &args.head[1..];
        let written = &site.call.args[usize::from(site.call.method.is_none())..];
        for (position, (&value, &ty)) in given.iter().zip(&wanted).enumerate() {
            let expr =
                written.get(position).or(site.call.args.last()).copied().unwrap_or(site.expr);
            self.require(value, ty, self.module[expr].range);
        }
        let ends_open = written.last().is_some_and(|&last| self.module[last].kind.is_multiple());
        let is_short = given.len() < wanted.len() && args.tail.is_none();
        if is_short || written.len() - usize::from(ends_open) > wanted.len() {
            let message = format!(
                "the format takes {}, but is given {}",
                counted(wanted.len(), "value"),
                given.len()
            );
            let code = if is_short { &codes::ARGUMENT_COUNT } else { &codes::LOOSE_ARITY };
            self.error(code, self.module[site.expr].range, message);
        }
    }

    /// The signature of `gsub` for a call that writes out its callback, which gets each capture.
    pub(super) fn gsub_signature(&self, site: &Site<'_>) -> Option<Function> {
        let (module, types) = (self.module, self.types);
        let written = site.call.args.get(usize::from(site.call.method.is_none())..)?;
        let (&pattern, &callback) = (written.first()?, written.get(1)?);
        matches!(module[callback].kind, ExprKind::Function(_)).then_some(())?;
        let params = match &module[pattern].kind {
            ExprKind::String(text) => match captures(&name_of(text))? {
                found if found.is_empty() => Pack::one(TypeId::STRING),
                found => Pack::of(found),
            },
            _ => return None,
        };
        let mut gsub = (*types.overloads(self.cx.callees.get(site.expr)?).first()?).clone();
        let returns = Pack::tail(TypeId::ANY_TAIL);
        *gsub.params.head.get_mut(2)? =
            types.function(Function { params, returns, ..Function::default() });
        Some(gsub)
    }

    pub(super) fn pattern_results(
        &mut self,
        intrinsic: Intrinsic,
        site: &Site<'_>,
        args: &Pack,
    ) -> Option<Pack> {
        let types = self.types;
        let is_plain = intrinsic == Intrinsic::Find
            && args.head.get(3).is_some_and(|&it| types.sharpen(it) == TypeId::TRUE);
        let mut found =
            if is_plain { Vec::new() } else { captures(&self.known_text(site, args, 1)?)? };
        match intrinsic {
            Intrinsic::Find => drop(found.splice(0..0, [TypeId::NUMBER; 2])),
            _ if found.is_empty() => found.push(TypeId::STRING),
            _ => {}
        }
        Some(match intrinsic {
            Intrinsic::Gmatch => Pack::one(
                types.function(Function { returns: Pack::of(found), ..Function::default() }),
            ),
            _ => Pack::of(found.into_iter().map(|it| types.optional(it))),
        })
    }
}

/// What each `%` of a format string takes.
fn format_arguments(format: &str) -> Vec<TypeId> {
    let mut wanted = Vec::new();
    let mut rest = format.bytes();
    while rest.any(|byte| byte == b'%') {
        match rest.find(|byte| !byte.is_ascii_digit() && !b"-+ #.".contains(byte)) {
            Some(b'%') | None => {}
            Some(b's' | b'q') => wanted.push(TypeId::STRING),
            Some(
                b'c' | b'd' | b'i' | b'o' | b'u' | b'x' | b'X' | b'e' | b'E' | b'f' | b'g' | b'G',
            ) => wanted.push(TypeId::NUMBER),
            Some(_) => wanted.push(TypeId::UNKNOWN),
        }
    }
    wanted
}

/// The type of each capture of a pattern, unless it is malformed.
fn captures(text: &str) -> Option<Vec<TypeId>> {
    let mut found = Vec::new();
    for item in pattern::items(text.as_bytes()) {
        match item.ok()? {
            pattern::Item::Open(_) => found.push(TypeId::STRING),
            pattern::Item::Position(_) => found.push(TypeId::NUMBER),
            _ => {}
        }
    }
    Some(found)
}
