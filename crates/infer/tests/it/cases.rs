//! The cases in test-data/check. Its README describes them.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::path::Path;
use std::sync::Arc;

use expect_test::expect_file;
use hir::{ExprKind, Module};
use infer::{Environment, Import, Interface};

use crate::{all_cases, check, codes, entries, infer_lowered};

#[derive(Default)]
struct Case {
    interfaces: BTreeMap<String, Arc<Interface>>,
    messages: String,
    faults: Vec<String>,
}

fn required_names(module: &Module) -> Vec<String> {
    let name = |&call: &hir::ExprId| {
        let ExprKind::Call(call) = &module[call].kind else { unreachable!() };
        let ExprKind::String(path) = &module[call.args[0]].kind else { unreachable!() };
        format!("{}.luau", String::from_utf8_lossy(&path[2..]))
    };
    module.requires.iter().map(name).collect::<Vec<String>>()
}

/// The types of the locals that a line's statement declares. A gap is told apart from `any`.
fn declared_on(module: &Module, inference: &infer::Inference, text: &str, line: usize) -> String {
    let is_here = |local: &hir::Local| {
        matches!(
            local.kind,
            hir::LocalKind::Variable | hir::LocalKind::Function(_) | hir::LocalKind::Loop
        ) && text[..local.ident.range.start().into()].matches('\n').count() == line
    };
    let shown = module.locals.iter().filter(|it| is_here(it.1)).map(|(id, _)| {
        let (types, ty) = (inference.types(), inference.local(id).unwrap());
        match infer::Untyped::of(types, ty) {
            Some(infer::Untyped::Gap(gap)) => format!("gap {gap:?}"),
            _ => types.display_within(ty, 200),
        }
    });
    shown.collect::<Vec<_>>().join(", ")
}

impl Case {
    fn load(&mut self, path: &Path) -> Arc<Interface> {
        let name = path.file_name().unwrap().to_string_lossy().into_owned();
        if let Some(known) = self.interfaces.get(&name) {
            return known.clone();
        }
        let text = std::fs::read_to_string(path).unwrap();
        let module = hir::lower(&syntax::parse(&text));
        assert_eq!(module.errors, [], "{name}");
        let import = |required: String| Import::Module(self.load(&path.with_file_name(required)));
        let imports: Vec<_> = required_names(&module).into_iter().map(import).collect();
        let id = infer::FIRST_MODULE.0 + self.interfaces.len() as u32;
        let inference = infer_lowered(&module, id, &name, &imports);
        for (number, line) in text.lines().enumerate() {
            let Some((_, wanted)) = line.split_once("--: ") else { continue };
            let found = declared_on(&module, &inference, &text, number);
            if found != wanted {
                self.faults.push(format!("{name}: {}\n    got {found}", line.trim()));
            }
        }
        let checked = inference.into_checked();

        let mut found = vec![Vec::new(); text.lines().count()];
        for diagnostic in &checked.diagnostics {
            let line = text[..diagnostic.range.start().into()].matches('\n').count();
            found[line].push(diagnostic.code.name);
            let excerpt = text[diagnostic.range].lines().next().unwrap_or_default();
            writeln!(self.messages, "{name}:{} {excerpt}\n    {}", line + 1, diagnostic.message)
                .unwrap();
            let related = diagnostic.related.iter().map(|it| &it.message);
            for note in diagnostic.label.iter().chain(&diagnostic.help).chain(related) {
                writeln!(self.messages, "    = {note}").unwrap();
            }
        }
        for (line, mut found) in text.lines().zip(found) {
            found.sort_unstable();
            if found.join(", ") != line.split_once("--> ").map_or("", |marked| marked.1) {
                self.faults.push(format!("{name}: {}\n    got {found:?}", line.trim()));
            }
        }
        self.interfaces.insert(name, checked.interface.clone());
        checked.interface
    }
}

#[test]
fn exactly_the_marked_lines_are_reported() {
    let mut faults = Vec::new();
    for path in all_cases() {
        let mut case = Case::default();
        for file in if path.is_dir() { entries(&path) } else { vec![path.clone()] } {
            case.load(&file);
        }
        expect_file![path.with_extension("errors")].assert_eq(&case.messages);
        faults.append(&mut case.faults);
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn each_code_s_example_raises_it() {
    // These need a tree of instances or a cycle, which the command's tests give them.
    let needs_project = ["unknown-child", "used-while-loading"];
    for code in infer::CODES.iter().filter(|code| !needs_project.contains(&code.name)) {
        assert!(codes(&check(code.example, 1, &[])).contains(&code.name), "{}", code.name);
    }
}

#[test]
fn the_standard_library_has_no_errors() {
    assert_eq!(hir::lower(&syntax::parse(infer::STANDARD_LIBRARY)).errors, []);
    assert_eq!(Environment::standard_library().diagnostics, []);
}

#[test]
fn nocheck_reports_nothing_but_keeps_its_types() {
    let library = check("--!nocheck\nprint(missing)\nreturn { size = 1 }", 1, &[]);
    assert_eq!(library.diagnostics, []);
    let text = "local size: string = require('./library').size";
    assert_eq!(codes(&check(text, 2, &[Import::Module(library.interface)])), ["type-mismatch"]);
}

#[test]
fn the_steps_of_a_path_that_leads_nowhere_are_not_reported_too() {
    let found = |root: &str, import| {
        let text = format!(
            "declare extern type Node with parent: Node? end\nlocal root: {root}\nreturn require(root.parent.child)"
        );
        codes(&check(&text, 1, &[import]))[1..].to_vec()
    };
    assert_eq!(found("Node", Import::Missing), [""; 0]);
    assert_eq!(found("Node", Import::Opaque), ["possibly-nil", "unknown-field"]);
    // A path of tables is no path of instances, and nothing else speaks of its steps.
    assert_eq!(found("{ parent: {} }", Import::Missing), ["unknown-field"]);
}
