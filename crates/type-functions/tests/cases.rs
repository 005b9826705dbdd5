//! Checks each file in `cases/`. A line that should be reported ends in `-- error: TEXT`, where the
//! text is part of the message. A file may `require("./library")`, which is `cases/library.luau`.

use std::path::Path;

use hir::{Mode, ModuleId, TextRange};
use infer::{Checked, Environment, FIRST_MODULE, Import, Input};

fn read(name: &str) -> String {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("tests/cases/{name}.luau"));
    std::fs::read_to_string(path).unwrap()
}

/// The result, and each error with its line.
fn check(text: &str, id: u32) -> (Checked, Vec<(usize, String)>) {
    let id = ModuleId(FIRST_MODULE.0 + id);
    let definitions = hir::lower(&syntax::parse(&read("host.d")));
    let (environment, _) = Environment::standard().with_definitions(FIRST_MODULE, "", &definitions);
    let module = hir::lower(&syntax::parse(text));
    let import = |_| Import::Module(check(&read("library"), 2).0.interface);
    let checked = infer::check_module(&Input {
        module: &module,
        id,
        name: "case",
        mode: Mode::Strict,
        environment: &environment,
        imports: &module.requires.iter().map(import).collect::<Vec<_>>(),
        extra_globals: &[],
        poll: &|| {},
    });
    let line = |range: TextRange| text[..range.start().into()].matches('\n').count() + 1;
    let syntax = module.errors.iter().map(|it| (line(it.range), it.message.clone()));
    let types = checked.diagnostics.iter().map(|it| (line(it.range), it.message.clone()));
    let errors = syntax.chain(types).collect();
    (checked, errors)
}

fn assert_marks(name: &'static str) {
    let text = read(name);
    let worker = std::thread::Builder::new().stack_size(hir::STACK_SIZE);
    let errors = worker.spawn(move || check(&read(name), 1).1).unwrap().join().unwrap();
    let mut faults = Vec::new();
    for (source, line) in text.lines().zip(1..) {
        let found: Vec<_> = errors.iter().filter(|it| it.0 == line).map(|it| &it.1).collect();
        let is_right = match source.split_once("-- error: ") {
            Some((_, wanted)) => found.iter().any(|message| message.contains(wanted)),
            None => found.is_empty(),
        };
        faults.extend((!is_right).then(|| format!("{name}:{line}: {source}\n    found {found:?}")));
    }
    assert!(faults.is_empty(), "\n{}", faults.join("\n"));
}

macro_rules! cases {
    ($($name:ident)*) => {$(
        #[test]
        fn $name() {
            assert_marks(stringify!($name));
        }
    )*};
}

cases!(bodies constructors failures functions imports library limits nominal scope subtyping tables);

#[test]
fn an_interface_changes_with_a_body_but_not_with_its_position() {
    let interface = |text: &str| check(text, 1).0.interface;
    let source = "export type function f() return types.number end";
    assert_eq!(interface(source), interface(&format!("\n\nlocal _ = 1\n{source}")));
    assert_ne!(interface(source), interface(&source.replace("number", "string")));
}
