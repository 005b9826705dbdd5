//! Roblox's API is loaded one declaration at a time, which must give what loading it whole does.

use hir::{Mode, ModuleId};
use infer::{Environment, FIRST_MODULE, Input, ROBLOX_API};
use types::{Type, TypeId};

/// A line for each type, global and member.
fn listing(environment: &Environment) -> Vec<String> {
    let module = hir::lower(&syntax::parse(""));
    let inference = infer::infer_module(&Input {
        module: &module,
        id: ModuleId(FIRST_MODULE.0 + 1),
        name: "",
        mode: Mode::Strict,
        environment,
        imports: &[],
        extra_globals: &[],
        poll: &|| {},
    });
    let types = inference.types();
    let show = |ty: Option<TypeId>| ty.map(|it| types.display(it));
    let mut lines = Vec::new();
    for (name, ty) in environment.types().chain(environment.globals().map(|it| (it.name, it.ty))) {
        let (shown, contents) = match types.get(ty) {
            Type::Extern(def) => (format!("{} {:?}", def.name, show(def.parent)), def.members),
            Type::AliasDef(def) => (types.display(def.body), def.body),
            _ => (types.display(ty), ty),
        };
        lines.push(format!("{name}: {shown}"));
        for prop in types.all_props(contents).iter() {
            lines.push(format!(
                "{name}.{}: {:?} {:?}",
                prop.name,
                show(prop.read),
                show(prop.write)
            ));
        }
    }
    lines
}

#[test]
fn the_api_is_valid_and_loads_alike_in_pieces() {
    let module = hir::lower(&syntax::parse(ROBLOX_API));
    let (whole, checked) = Environment::standard().with_definitions(FIRST_MODULE, "", &module);
    assert_eq!((module.errors, checked.diagnostics), (vec![], vec![]));
    let (whole, pieces) = (listing(&whole), listing(&Environment::roblox()));
    assert_eq!(whole.iter().zip(&pieces).find(|(a, b)| a != b), None);
    assert_eq!(whole.len(), pieces.len());
}
