//! The built-in type functions, and the reduction of any type function.

use hir::{BinaryOp, name};
use rustc_hash::FxHashSet;

use crate::id::Hints;
use crate::ty::Flags;
use crate::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum BuiltinFunction {
    Operator(Operator),
    KeyOf,
    RawKeyOf,
    Index,
    RawGet,
    GetMetatable,
    SetMetatable,
}

const fn binary(op: BinaryOp) -> BuiltinFunction {
    BuiltinFunction::Operator(Operator::Binary(op))
}

impl BuiltinFunction {
    pub const ALL: [(&'static str, BuiltinFunction); 18] = [
        ("keyof", BuiltinFunction::KeyOf),
        ("rawkeyof", BuiltinFunction::RawKeyOf),
        ("index", BuiltinFunction::Index),
        ("rawget", BuiltinFunction::RawGet),
        ("getmetatable", BuiltinFunction::GetMetatable),
        ("setmetatable", BuiltinFunction::SetMetatable),
        ("len", BuiltinFunction::Operator(Operator::Length)),
        ("unm", BuiltinFunction::Operator(Operator::Negate)),
        ("add", binary(BinaryOp::Add)),
        ("sub", binary(BinaryOp::Sub)),
        ("mul", binary(BinaryOp::Mul)),
        ("div", binary(BinaryOp::Div)),
        ("idiv", binary(BinaryOp::FloorDiv)),
        ("mod", binary(BinaryOp::Mod)),
        ("pow", binary(BinaryOp::Pow)),
        ("concat", binary(BinaryOp::Concat)),
        ("lt", binary(BinaryOp::Lt)),
        ("le", binary(BinaryOp::Le)),
    ];

    pub fn named(name: &str) -> Option<BuiltinFunction> {
        BuiltinFunction::ALL.iter().find(|entry| entry.0 == name).map(|entry| entry.1)
    }

    pub fn name(self) -> &'static str {
        BuiltinFunction::ALL.iter().find(|entry| entry.1 == self).map_or("compare", |entry| entry.0)
    }

    pub fn arity(self) -> usize {
        match self {
            BuiltinFunction::Operator(Operator::Binary(_))
            | BuiltinFunction::Index
            | BuiltinFunction::RawGet
            | BuiltinFunction::SetMetatable => 2,
            _ => 1,
        }
    }
}

type Reduction = Result<TypeId, String>;

impl Solver<'_> {
    pub fn apply(&self, function: BuiltinFunction, args: &[TypeId]) -> TypeId {
        self.intern(Type::Apply { function: TypeFunction::Builtin(function), args: args.into() })
    }

    /// The result of an application, a gap if it has none, and `None` while it has to wait.
    pub(crate) fn reduce(
        &self,
        id: TypeId,
        function: TypeFunction,
        args: &[TypeId],
    ) -> Option<TypeId> {
        if let Some(&known) = self.expansions.borrow().get(&id) {
            return Some(known);
        }
        // Giving a metatable needs neither argument yet, and a class's is rarely complete by then.
        if let (TypeFunction::Builtin(BuiltinFunction::SetMetatable), &[table, metatable]) =
            (function, args)
        {
            let attach = |table| self.intern(Type::WithMetatable { table, metatable });
            // An argument that leads back here finds this.
            self.expansions.borrow_mut().insert(id, attach(table));
            let result = match self.structure(table) {
                Type::Union(_) => self.filter(table, attach),
                _ => attach(table),
            };
            self.expansions.borrow_mut().insert(id, result);
            return Some(result);
        }
        // One that needs its own result finds a gap here.
        self.expansions.borrow_mut().insert(id, Gap::Recursion.ty());
        let reduction = self.descend(|| match function {
            _ if args.iter().any(|&arg| self.is_undecided(arg, function)) => None,
            TypeFunction::Builtin(builtin) => Some(self.reduce_builtin(builtin, args)),
            TypeFunction::User(def) => {
                let Evaluation { result, output } = self.host.run_type_function(def, args);
                self.outputs.borrow_mut().extend(output.map(|output| (id, output)));
                Some(result)
            }
        });
        let result = reduction.unwrap_or(Some(Ok(Gap::Limit.ty()))).map(|reduction| {
            reduction.unwrap_or_else(|reason| {
                self.failed_applications.borrow_mut().insert(id, reason);
                Gap::TypeFunction.ty()
            })
        });
        let may_be_unbound = args.iter().any(|&arg| {
            matches!(self.get(arg), Type::Var(_)) && self.var_role(arg) != Some(VarRole::Argument)
        });
        match result {
            Some(result) if !may_be_unbound => self.expansions.borrow_mut().insert(id, result),
            _ => self.expansions.borrow_mut().remove(&id),
        };
        result
    }

    fn is_undecided(&self, arg: TypeId, function: TypeFunction) -> bool {
        match function {
            TypeFunction::Builtin(_) => self.has_unknown_member(arg),
            TypeFunction::User(_) => self.has_free_unknown(arg),
        }
    }

    fn has_unknown_member(&self, ty: TypeId) -> bool {
        let is_unknown = |id: TypeId| {
            matches!(self.structure(id), Type::Var(_) | Type::Generic(_) | Type::Apply { .. })
        };
        // An application that waits is not remembered, so each level of a formula is asked just once.
        let id = self.follow(ty);
        let deeper = |part| self.descend(|| self.has_unknown_member(part)).unwrap_or(false);
        match id.may_be(Hints::NAME.with(Hints::PARTS)).then(|| self.get(id)) {
            Some(Type::Apply { .. }) => self.unfold(id).is_none_or(deeper),
            Some(Type::Union(parts)) => parts.iter().copied().any(deeper),
            _ => self.members(ty).iter().any(|&it| self.conjuncts(it).into_iter().any(is_unknown)),
        }
    }

    /// Whether a variable, or a generic that no function inside binds, is anywhere in the type.
    pub fn has_free_unknown(&self, root: TypeId) -> bool {
        let mut seen = crate::small::SmallSet::default();
        let mut pending: smallvec::SmallVec<[TypeId; 16]> = smallvec::smallvec![root];
        while let Some(id) = pending.pop() {
            let id = self.settle(id);
            if !self.flags(id).any(Flags::GENERIC.with(Flags::MUTABLE)) || !seen.insert(id) {
                continue;
            }
            match self.get(id) {
                Type::Generic(_) => return true,
                Type::Var(_) if self.observe(id) == id => return true,
                Type::Function(function) => {
                    function.generics.iter().for_each(|&it| _ = seen.insert(it))
                }
                Type::Open(_) => self
                    .table_view(id)
                    .expect("it is a table")
                    .for_each_part(|part| pending.push(part)),
                _ => {}
            }
            self.get(id).for_each_part(|part| pending.push(part));
        }
        false
    }

    fn reduce_builtin(&self, function: BuiltinFunction, args: &[TypeId]) -> Reduction {
        let (first, last) = (args[0], args[args.len() - 1]);
        match function {
            BuiltinFunction::Operator(operator) => {
                self.operate(operator, first, last).ok_or_else(|| {
                    let operands: Vec<_> =
                        args.iter().map(|&arg| format!("`{}`", self.display(arg))).collect();
                    format!(
                        "`{}` cannot be applied to {}",
                        operator.symbol(),
                        operands.join(" and ")
                    )
                })
            }
            _ if self.is_partly_lenient(first) => Ok(self.resolve(first)),
            BuiltinFunction::KeyOf => self.keys(first, false),
            BuiltinFunction::RawKeyOf => self.keys(first, true),
            BuiltinFunction::Index => self.index(first, last, false),
            BuiltinFunction::RawGet => self.index(first, last, true),
            BuiltinFunction::GetMetatable => Ok(self.visible_metatable(first)),
            BuiltinFunction::SetMetatable => self.check_metatable(first, last).map(|()| first),
        }
    }

    fn require_members(&self, ty: TypeId) -> Result<(), String> {
        let kinds = self.kinds(ty);
        if (Kinds::TABLE | Kinds::NOMINAL).contains(kinds) {
            Ok(())
        } else {
            Err(format!("`{}` is not a table or a record", self.display(ty)))
        }
    }

    fn keys(&self, ty: TypeId, is_raw: bool) -> Reduction {
        self.require_members(ty)?;
        let mut common: Option<Vec<TypeId>> = None;
        let members = self.members(ty);
        for &member in members.iter() {
            let member = if is_raw { self.without_metatable(member) } else { member };
            let indexed = self.indexer(member).map_or(TypeId::NEVER, |indexer| indexer.key);
            if self.resolve(indexed) == TypeId::STRING {
                continue;
            }
            let mut keys: Vec<_> =
                self.all_props(member).iter().map(|prop| self.singleton(prop.name)).collect();
            keys.extend(self.members(indexed).iter().filter_map(
                |&key| match self.structure(key) {
                    Type::String(name) => Some(self.singleton(*name)),
                    _ => None,
                },
            ));
            if let Some(common) = &mut common {
                let keys: FxHashSet<_> = keys.into_iter().collect();
                common.retain(|key| keys.contains(key));
            } else {
                common = Some(keys);
            }
        }
        Ok(match common {
            Some(keys) => self.union(keys),
            None if members.is_empty() => TypeId::NEVER,
            None => TypeId::STRING,
        })
    }

    fn index(&self, ty: TypeId, keys: TypeId, is_raw: bool) -> Reduction {
        self.require_members(ty)?;
        // A type argument is solved to `string`, but as a key it is the literal that it came from.
        let given =
            self.var_role(keys).map(|_| self.lower_bounds(keys)).filter(|it| !it.is_empty());
        let keys = given.map_or(keys, |literals| self.union(literals));
        let mut results = Vec::new();
        for &member in self.members(ty).iter() {
            let table = if is_raw { self.without_metatable(member) } else { member };
            for &key in self.members(self.sharpen(keys)).iter() {
                let found = match self.structure(key) {
                    Type::Error | Type::Unchecked(_) => Some(key),
                    Type::String(name) => self.member(table, *name).and_then(|found| found.read),
                    _ => self
                        .indexer(self.without_metatable(table))
                        .filter(|it| self.is_subtype(key, it.key))
                        .map(|it| it.value),
                };
                results.push(match found {
                    Some(found) => self.widen(self.observe(found)),
                    None if is_raw => TypeId::NIL,
                    None => {
                        return Err(format!(
                            "`{}` has no key `{}`",
                            self.display(member),
                            self.display(key)
                        ));
                    }
                });
            }
        }
        Ok(self.union(results))
    }

    /// What `getmetatable` returns.
    pub fn visible_metatable(&self, ty: TypeId) -> TypeId {
        self.filter(ty, |member| match self.metatable(member) {
            _ if self.kinds(member) == Kinds::OBJECT => TypeId::NIL,
            Some(metatable) => {
                self.metamethod(member, name!("__metatable")).map_or(metatable, |it| self.widen(it))
            }
            None if self.is_lenient(member) => member,
            None if self.kinds(member) == Kinds::STRING => {
                let index =
                    self.string_library().map(|library| Prop::new(name!("__index"), library, None));
                self.table(Table { props: index.into_iter().collect(), ..Table::default() })
            }
            None if matches!(
                self.structure(member),
                Type::Primitive(Kinds::TABLE | Kinds::USERDATA | Kinds::RECORD)
                    | Type::Extern(_)
                    | Type::Unknown
                    | Type::Negation(_)
                    | Type::Intersection(_)
            ) =>
            {
                TypeId::ANY
            }
            None => TypeId::NIL,
        })
    }

    fn check_metatable(&self, table: TypeId, metatable: TypeId) -> Result<(), String> {
        for ty in [table, metatable] {
            if !self.kinds(ty).overlaps(Kinds::TABLE) {
                return Err(format!("`{}` is not a table", self.display(ty)));
            }
        }
        match self.metamethod(table, name!("__metatable")) {
            Some(lock) if !self.is_lenient(lock) => Err(format!(
                "the metatable of `{}` is protected by `__metatable`",
                self.display(table)
            )),
            _ => Ok(()),
        }
    }

    /// Whether [`Solver::first_failure`] can find anything in it.
    pub fn may_apply_functions(&self, ty: TypeId) -> bool {
        self.flags(ty).any(Flags::APPLY)
    }

    /// Why a type function inside the type has no result.
    pub fn first_failure(&self, root: TypeId) -> Option<String> {
        if !self.may_apply_functions(root) {
            return None;
        }
        self.find_in_applications(root, |id| match self.get(id) {
            Type::Apply {
                function: TypeFunction::Builtin(BuiltinFunction::SetMetatable),
                args,
            } => self.check_metatable(args[0], args[1]).err(),
            _ => self.unfold(id).and_then(|_| self.failed_applications.borrow().get(&id).cloned()),
        })
    }

    /// What the type functions inside the type printed, as far as they have run.
    pub fn output(&self, root: TypeId) -> Vec<String> {
        let mut messages = Vec::new();
        if !self.outputs.borrow().is_empty() {
            self.find_in_applications(root, |id| {
                messages.extend(self.outputs.borrow().get(&id).cloned());
                None
            });
        }
        messages
    }

    /// It looks into generic aliases, whose arguments may be the cause, and leaves the others to
    /// their own declarations.
    fn find_in_applications(
        &self,
        root: TypeId,
        mut find: impl FnMut(TypeId) -> Option<String>,
    ) -> Option<String> {
        const MOST_VISITED: usize = 1000;
        let (mut seen, mut pending) = (FxHashSet::default(), vec![root]);
        while let Some(id) = pending.pop() {
            if !self.may_apply_functions(id) || !seen.insert(id) || seen.len() > MOST_VISITED {
                continue;
            }
            match self.get(id) {
                Type::Apply { .. } if let found @ Some(_) = find(id) => return found,
                Type::Alias { args, .. } if !args.is_empty() => pending.extend(self.unfold(id)),
                _ => {}
            }
            self.get(id).for_each_part(|part| pending.push(part));
        }
        None
    }
}
