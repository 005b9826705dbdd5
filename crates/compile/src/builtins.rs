//! Calls of library functions that the VM can compute without a call.
//!
//! Each gets one instruction that reads its arguments where they are, and an ordinary call out of
//! the way for when an argument is unusual or the environment has been changed.

use std::ops::RangeInclusive;

use hir::{ExprId, ExprKind};

use crate::Result;
use crate::bytecode::{Instruction::*, *};
use crate::emit::Compiler;
use crate::facts::unwrap;

/// How many values a builtin returns.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Returns {
    One,
    /// Its fast form gives one, but the function may not.
    MaybeOne,
    /// Its fast form gives none.
    Ignored,
}

/// The functions that have a fast form, grouped by the numbers of arguments it takes.
#[rustfmt::skip]
pub const BUILTINS: &[(RangeInclusive<usize>, Returns, &[&str])] = &[
    (1..=1, Returns::One, &[
        "type", "typeof", "getmetatable", "rawlen", "tonumber", "tostring",
        "math.abs", "math.acos", "math.asin", "math.atan", "math.ceil", "math.cos", "math.exp",
        "math.floor", "math.log", "math.round", "math.sign", "math.sin", "math.sqrt", "math.tan",
        "math.deg", "math.rad", "math.log10", "math.cosh", "math.sinh", "math.tanh",
        "bit32.bnot", "bit32.countlz", "bit32.countrz", "bit32.byteswap",
        "string.len", "string.char", "buffer.len",
        "vector.magnitude", "vector.normalize", "vector.floor", "vector.abs",
        "integer.create", "integer.tonumber", "integer.neg", "integer.bnot",
    ]),
    (2..=2, Returns::One, &[
        "rawget", "rawequal", "setmetatable", "record.isinstance", "class.isinstance",
        "math.atan2", "math.fmod", "math.pow",
        "bit32.btest", "bit32.lshift", "bit32.rshift", "bit32.arshift", "bit32.lrotate",
        "bit32.rrotate",
        "buffer.readi8", "buffer.readu8", "buffer.readi16", "buffer.readu16", "buffer.readi32",
        "buffer.readu32", "buffer.readf32", "buffer.readf64", "buffer.readinteger",
        "vector.cross", "vector.dot", "vector.min", "vector.max",
        "integer.add", "integer.sub", "integer.mul", "integer.udiv", "integer.urem",
        "integer.lt", "integer.le", "integer.gt", "integer.ge", "integer.ult", "integer.ule",
        "integer.ugt", "integer.uge", "integer.lshift", "integer.rshift", "integer.arshift",
        "integer.lrotate", "integer.rrotate",
    ]),
    (2..=3, Returns::One, &[
        "math.min", "math.max", "bit32.extract", "string.sub",
        "integer.band", "integer.bor", "integer.bxor",
    ]),
    (2..=5, Returns::One, &["bit32.band", "bit32.bor", "bit32.bxor"]),
    (3..=3, Returns::One, &["rawset", "math.clamp", "math.lerp", "vector.create"]),
    (1..=2, Returns::MaybeOne, &["assert", "string.byte"]),
    (1..=1, Returns::MaybeOne, &["table.remove"]),
    (2..=2, Returns::Ignored, &["table.insert"]),
    (3..=3, Returns::Ignored, &[
        "buffer.writei8", "buffer.writeu8", "buffer.writei16", "buffer.writeu16",
        "buffer.writei32", "buffer.writeu32", "buffer.writef32", "buffer.writef64",
        "buffer.writeinteger",
    ]),
];

/// Bounds the search through `local a = math.abs; local b = a`.
const MAX_ALIASES: usize = 8;

#[derive(Clone, Copy)]
pub(crate) enum Fast {
    Builtin(&'static str),
    CountVarargs,
    SelectVararg,
}

impl Compiler<'_> {
    /// The global, or the field of a global, that the expression is sure to have been read from.
    fn library_path(&self, mut id: ExprId) -> Option<(&'static str, Option<&'static str>)> {
        let mut member = None;
        for _ in 0..MAX_ALIASES {
            match self.module[unwrap(self.module, id)].kind {
                ExprKind::Global(name) if self.is_library(name) => {
                    return Some((name.as_str(), member));
                }
                ExprKind::Local(local) if self.module[local].writes.is_empty() => {
                    id = self.module[local].initializer?;
                }
                ExprKind::Field { base, field } if member.is_none() => {
                    (id, member) = (base, Some(field.name.as_str()));
                }
                _ => return None,
            }
        }
        None
    }

    fn fast_form(&mut self, call: &hir::Call) -> Option<(Fast, Returns)> {
        let path = self.library_path(call.callee).filter(|_| call.method.is_none())?;
        if let (("select", None), &[selector, rest]) = (path, &*call.args)
            && self.module[rest].kind == ExprKind::Varargs
        {
            return Some(match &self.module[selector].kind {
                ExprKind::String(text) if **text == *b"#" => (Fast::CountVarargs, Returns::One),
                _ => (Fast::SelectVararg, Returns::MaybeOne),
            });
        }
        let is_path = |name: &&&str| match path {
            (global, None) => **name == global,
            (library, Some(member)) => {
                name.strip_prefix(library).and_then(|rest| rest.strip_prefix('.')) == Some(member)
            }
        };
        let found = BUILTINS
            .iter()
            .filter(|(arities, ..)| arities.contains(&call.args.len()))
            .find_map(|(_, returns, names)| Some((*names.iter().find(is_path)?, *returns)))?;
        (!self.is_multiple(*call.args.last()?)).then_some((Fast::Builtin(found.0), found.1))
    }

    pub fn is_single_builtin(&mut self, call: &hir::Call) -> bool {
        matches!(self.fast_form(call), Some((_, Returns::One)))
    }

    /// The fast form of a call from which no result, or one, is wanted.
    pub fn builtin(&mut self, call: &hir::Call, wanted: u16) -> Option<Fast> {
        let (fast, returns) = self.fast_form(call)?;
        (wanted == 0 || returns != Returns::Ignored).then_some(fast)
    }

    pub fn call_builtin(
        &mut self,
        fast: Fast,
        call: &hir::Call,
        to: Register,
        mut spare: Option<Register>,
    ) -> Result {
        let fallback = self.label();
        let is_select = !matches!(fast, Fast::Builtin(_));
        let mut arguments = Vec::new();
        for (index, &id) in call.args[..call.args.len() - usize::from(is_select)].iter().enumerate()
        {
            let argument = match (fast, index) {
                (Fast::CountVarargs, _) => self.operand(id)?,
                (_, 1) if call.args.len() == 2 => self.number_or_register(id, spare)?,
                _ => Operand::Register(self.register_or(id, spare)?),
            };
            spare = spare.filter(|&spare| argument != Operand::Register(spare));
            arguments.push(argument);
        }
        self.locate_call(call);
        self.emit(match (fast, arguments[0]) {
            (Fast::Builtin(name), _) => {
                Builtin { name, to, arguments: arguments.clone().into(), fallback }
            }
            (_, Operand::Register(index)) => Select { to, index: Some(index), fallback },
            (_, Operand::Constant(_)) => Select { to, index: None, fallback },
        });
        self.cold(fallback, |this| {
            let function = this.push(call.callee)?;
            for &argument in &arguments {
                let to = this.reserve(1)?;
                this.load_operand(to, argument);
            }
            let mut arguments = Count::Fixed(arguments.len() as u16);
            if is_select {
                arguments = Count::Open;
                let to = this.top();
                this.emit(Varargs { to, count: Count::Open });
            }
            this.locate_call(call);
            this.emit(Call { function, arguments, results: Count::Fixed(1) });
            this.emit_move(to, function);
            Ok(())
        })
    }
}
