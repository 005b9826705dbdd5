//! Laws that hold of all types, tried on seeded random ones. `SEEDS=100000` tries more.

use fastrand::Rng;
use hir::Name;
use types::*;

struct NothingPending;

impl Host for NothingPending {
    fn force(&self, _slot: u32) -> Option<TypeId> {
        None
    }

    fn run_type_function(&self, _def: TypeId, _args: &[TypeId]) -> Evaluation {
        unreachable!("none is generated")
    }
}

/// Equal choices build equal types, but never the same id, so no law holds by identity alone.
fn random_type(types: Solver<'_>, random: &mut Rng, depth: u32) -> TypeId {
    const LEAVES: [TypeId; 8] = [
        TypeId::NIL,
        TypeId::NUMBER,
        TypeId::STRING,
        TypeId::BOOLEAN,
        TypeId::TRUE,
        TypeId::FALSE,
        TypeId::UNKNOWN,
        TypeId::NEVER,
    ];
    let part = |random: &mut Rng| random_type(types, random, depth - 1);
    match random.u8(..if depth == 0 { 3 } else { 8 }) {
        0 | 1 => LEAVES[random.usize(..LEAVES.len())],
        2 => types.add(Type::String(Name::new(["a", "b"][random.usize(..2)]))),
        3 | 4 => types.union([part(random), part(random)]),
        5 => {
            // An optional property may be absent, which is not transitive by design.
            let names = &["x", "y"][..random.usize(1..=2)];
            let prop = |name: &&str| {
                let build = if random.bool() { Prop::new } else { Prop::read_only };
                let ty = types.subtract(part(random), TypeId::NIL);
                build(Name::new(name), ty, None)
            };
            types.table(Table { props: names.iter().map(prop).collect(), ..Table::default() })
        }
        6 => {
            let (params, returns) = (Pack::one(part(random)), Pack::one(part(random)));
            types.function(Function { params, returns, ..Function::default() })
        }
        _ => types.meet(part(random), part(random)),
    }
}

/// Calls `law` with a dozen types, and with a copy of each.
fn for_random_types(law: impl Fn(Solver<'_>, &[TypeId], &[TypeId])) {
    for seed in 0..std::env::var("SEEDS").map_or(300, |it| it.parse().unwrap()) {
        let store = Store::default();
        let types = Solver::new(&store, &NothingPending);
        let dozen = || {
            let mut random = Rng::with_seed(seed);
            (0..12).map(|_| random_type(types, &mut random, 3)).collect::<Vec<_>>()
        };
        law(types, &dozen(), &dozen());
    }
}

fn assert_fits(types: Solver<'_>, sub: TypeId, sup: TypeId) {
    assert!(
        types.is_subtype(sub, sup),
        "`{}` should fit `{}`",
        types.display(sub),
        types.display(sup)
    );
}

fn pairs(all: &[TypeId]) -> impl Iterator<Item = (TypeId, TypeId)> {
    all.iter().flat_map(move |&a| all.iter().map(move |&b| (a, b)))
}

#[test]
fn subtyping_is_reflexive() {
    for_random_types(|types, all, copies| {
        all.iter().zip(copies).for_each(|(&ty, &copy)| assert_fits(types, ty, copy));
    });
}

#[test]
fn subtyping_is_transitive() {
    for_random_types(|types, all, _| {
        for (a, b) in pairs(all).filter(|&(a, b)| types.is_subtype(a, b)) {
            all.iter().filter(|&&c| types.is_subtype(b, c)).for_each(|&c| assert_fits(types, a, c));
        }
    });
}

#[test]
fn what_fits_exactly_fits_loosely() {
    for_random_types(|types, all, _| {
        for (a, b) in pairs(all) {
            assert_eq!(types.fit(a, b) == Fit::Exact, types.is_subtype(a, b));
            assert_eq!(types.fit(a, b) != Fit::Not, types.is_loose_subtype(a, b));
        }
    });
}

#[test]
fn a_union_admits_its_members_and_an_intersection_fits_its_parts() {
    for_random_types(|types, all, _| {
        for (a, b) in pairs(all) {
            for part in [a, b] {
                assert_fits(types, part, types.union([a, b]));
                assert_fits(types, part, types.join(a, b));
                assert_fits(types, types.intersection([a, b]), part);
            }
        }
    });
}

#[test]
fn narrowing_only_shrinks_and_loses_nothing() {
    let tests = [TypeId::NIL, TypeId::STRING, TypeId::TRUE, TypeId::TABLE, TypeId::FUNCTION];
    for_random_types(|types, all, _| {
        for &ty in all {
            let by_kind = tests.map(|test| (types.select(ty, test), types.subtract(ty, test)));
            for (passes, fails) in by_kind.into_iter().chain([(types.truthy(ty), types.falsy(ty))])
            {
                assert_fits(types, passes, ty);
                assert_fits(types, fails, ty);
                assert_fits(types, ty, types.union([passes, fails]));
            }
        }
    });
}
