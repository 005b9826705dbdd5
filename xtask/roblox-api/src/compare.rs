//! Compares the built-in API with a definition file, member by member.
//!
//! A member agrees if its built-in type can stand for the file's: it takes at least the same
//! arguments, and gives at most the same values. A property that may be `nil` there must say so too,
//! and one that holds an instance must take every class that it takes there.
//! `any` and `unknown` agree with everything.

use anyhow::{Result, ensure};
use hir::{Mode, Name, name};
use infer::{Environment, FIRST_MODULE, Inference, Input};
use types::{Function, Kinds, Pack, Solver, Table, Type, TypeId};

/// The share of the members of classes, data types and globals that may be missing or different.
const MOST_PERCENT: f64 = 1.0;
/// A signal leads back to itself.
const DEEPEST: u32 = 6;

#[derive(Default)]
struct Tally {
    all: usize,
    missing: usize,
    different: usize,
}

pub fn report(definitions: &str) -> Result<()> {
    let module = hir::lower(&syntax::parse(definitions));
    let (theirs, _) = Environment::standard().with_definitions(FIRST_MODULE, "", &module);
    ensure!(theirs.type_named(name!("Instance")).is_some(), "the file does not declare `Instance`");
    let (ours, empty) = (Environment::roblox(), hir::lower(&syntax::parse("")));
    let inferences = [&ours, &theirs].map(|environment| solver(environment, &empty));
    let (our_types, their_types) = (inferences[0].types(), inferences[1].types());
    let sides = Sides { given: our_types, wanted: their_types };

    let loses_nil = |our, their| their_types.is_optional(their) && !our_types.is_optional(our);

    let takes_less = |our, their| {
        let is_reference =
            Kinds::USERDATA.contains(their_types.kinds(their_types.strip_nil(their)));
        is_reference && !sides.reversed().fits(their, our, 0)
    };

    let (mut members, mut items) = (Tally::default(), Tally::default());
    let mut compare =
        |path: String, our: Option<TypeId>, their: TypeId, assigned: Option<TypeId>| {
            let tally = if path.starts_with("Enum.") || path.contains("_INTERNAL") {
                &mut items
            } else {
                &mut members
            };
            tally.all += 1;
            let wanted = || their_types.display(their);
            match our {
                None => {
                    tally.missing += 1;
                    println!("missing   {path}: {}", wanted());
                }
                Some(our)
                    if !sides.fits(our, their, 0)
                        || loses_nil(our, their)
                        || assigned.is_some_and(|it| takes_less(it, their)) =>
                {
                    tally.different += 1;
                    println!("different {path}: {}, not {}", our_types.display(our), wanted());
                }
                Some(_) => {}
            }
        };
    let is_declared = |ty: TypeId| ty.module() == Some(FIRST_MODULE);
    let member = |owner: Option<TypeId>, name: Name| our_types.member(owner?, name);
    for (name, class) in theirs.types().filter(|it| is_declared(it.1)) {
        for prop in their_types.extern_members(class).iter().flat_map(|it| it.props.iter()) {
            let our = member(ours.type_named(name), prop.name);
            let (read, write) = (our.and_then(|it| it.read), our.and_then(|it| it.write));
            compare(format!("{name}.{}", prop.name), read, prop.ty(), write);
        }
    }
    for global in theirs.globals().filter(|it| is_declared(it.ty)) {
        let our = ours.global(global.name).map(|it| it.ty);
        if their_types.kinds(global.ty) != Kinds::TABLE {
            compare(global.name.to_string(), our, global.ty, None);
            continue;
        }
        for prop in their_types.all_props(global.ty).iter() {
            compare(
                format!("{}.{}", global.name, prop.name),
                member(our, prop.name).and_then(|it| it.read),
                prop.ty(),
                None,
            );
        }
    }
    items.print("members of enums");
    let percent = members.print("members of classes, data types and globals");
    ensure!(percent < MOST_PERCENT, "that is not under {MOST_PERCENT}%");
    Ok(())
}

impl Tally {
    fn print(&self, what: &str) -> f64 {
        let Tally { all, missing, different } = *self;
        let percent = (missing + different) as f64 * 100.0 / all.max(1) as f64;
        println!(
            "{all} {what}: {missing} missing and {different} typed differently, {percent:.2}%"
        );
        percent
    }
}

fn solver(environment: &Environment, module: &hir::Module) -> Inference {
    infer::infer_module(&Input {
        module,
        id: hir::ModuleId(FIRST_MODULE.0 + 1),
        name: "",
        mode: Mode::Strict,
        environment,
        imports: &[],
        extra_globals: &[],
        poll: &|| {},
    })
}

/// The two APIs declare their own classes, so the checker's subtyping cannot relate them.
#[derive(Clone, Copy)]
struct Sides<'a> {
    given: Solver<'a>,
    wanted: Solver<'a>,
}

impl Sides<'_> {
    fn reversed(self) -> Self {
        Sides { given: self.wanted, wanted: self.given }
    }

    fn fits(self, given: TypeId, wanted: TypeId, depth: u32) -> bool {
        let is_open = |types: Solver, ty| {
            let is_open = |&it: &TypeId| {
                matches!(types.structure(it), Type::Any | Type::Unknown | Type::Generic(_))
            };
            types.members(ty).iter().any(is_open)
        };
        if depth > DEEPEST || is_open(self.given, given) || is_open(self.wanted, wanted) {
            return true;
        }
        let options = self.wanted.members(wanted);
        let fits_one =
            |&it: &TypeId| options.iter().any(|&option| self.member_fits(it, option, depth + 1));
        self.given.members(given).iter().all(fits_one)
    }

    fn member_fits(self, given: TypeId, wanted: TypeId, depth: u32) -> bool {
        let (overloads, needed) = (self.given.overloads(given), self.wanted.overloads(wanted));
        if !needed.is_empty() {
            return needed
                .iter()
                .all(|wanted| overloads.iter().any(|it| self.function_fits(it, wanted, depth)));
        }
        match (self.given.structure(given), self.wanted.structure(wanted)) {
            (Type::Table(given), Type::Table(wanted)) => self.table_fits(given, wanted, depth),
            (_, Type::Extern(class)) => (self.given.ancestors(given))
                .any(|it| matches!(self.given.get(it), Type::Extern(it) if it.name == class.name)),
            (_, Type::Table(_)) => false,
            (Type::String(_), _) => self.wanted.kinds(wanted) == Kinds::STRING,
            _ => self.wanted.kinds(wanted).contains(self.given.kinds(given)),
        }
    }

    fn table_fits(self, given: &Table, wanted: &Table, depth: u32) -> bool {
        let named = given.indexer.filter(|it| it.key != TypeId::NUMBER).map(|it| it.value);
        let has_props = wanted.props.iter().all(|prop| {
            let own = given.props.get(prop.name).map(|it| it.ty()).or(named);
            self.fits(own.unwrap_or(TypeId::NIL), prop.ty(), depth)
        });
        has_props
            && wanted.indexer.is_none_or(|wanted| match given.indexer {
                Some(it) => {
                    self.fits(it.key, wanted.key, depth) && self.fits(it.value, wanted.value, depth)
                }
                None => wanted.key != TypeId::NUMBER,
            })
    }

    fn function_fits(self, given: &Function, wanted: &Function, depth: u32) -> bool {
        // A method may be declared on a class above.
        let skipped = usize::from(wanted.param_names.first() == Some(&Some(name!("self"))));
        self.reversed().pack_fits(&wanted.params, &given.params, skipped, depth)
            && self.pack_fits(&given.returns, &wanted.returns, 0, depth)
    }

    /// A value that is left out is `nil`.
    fn pack_fits(self, given: &Pack, wanted: &Pack, skipped: usize, depth: u32) -> bool {
        let (given, wanted) = (self.given.flatten(given), self.wanted.flatten(wanted));
        let at = |types: Solver, pack: &Pack, position: usize| {
            let rest = pack.tail.map(|tail| match *types.get(tail) {
                Type::Variadic(element) => element,
                _ => TypeId::ANY,
            });
            pack.head.get(position).copied().or(rest).unwrap_or(TypeId::NIL)
        };
        let count = given.head.len().max(wanted.head.len())
            + usize::from(given.tail.is_some() && wanted.tail.is_some());
        (skipped..count)
            .all(|it| self.fits(at(self.given, &given, it), at(self.wanted, &wanted, it), depth))
    }
}
