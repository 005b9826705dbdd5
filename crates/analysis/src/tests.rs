//! What only a long-lived database shows: changes, reuse, cancellation and panics. What a single
//! check reports is tested through the binary.

use std::fs;
use std::sync::{Arc, Mutex};

use tempfile::TempDir;

use super::*;
use crate::database::{Db, lock};

const CRASH: &str = "-- crash the checker";

pub(crate) fn fail_if_asked(db: &dyn Db, file: File) {
    assert!(!project::text(db, file).contains(CRASH), "as asked");
}

struct Fixture {
    analysis: Analysis,
    root: PathBuf,
    executed: Arc<Mutex<Vec<salsa::DatabaseKeyIndex>>>,
    _folder: TempDir,
}

fn strict() -> Settings {
    Settings { mode: Some(hir::Mode::Strict), ..Settings::default() }
}

impl Fixture {
    fn new(files: &[(&str, &str)]) -> Fixture {
        let folder = tempfile::tempdir().unwrap();
        let root = project::paths::real(folder.path());
        let executed = Arc::new(Mutex::new(Vec::new()));
        let log = executed.clone();
        let record = move |event: salsa::Event| {
            if let salsa::EventKind::WillExecute { database_key } = event.kind {
                lock(&log).push(database_key);
            }
        };
        let analysis = Analysis { db: Database::new(&root, strict(), Some(Box::new(record))) };
        let mut fixture = Fixture { analysis, root, executed, _folder: folder };
        files.iter().for_each(|(path, text)| fixture.save(path, text));
        fixture
    }

    fn file(&self, path: &str) -> File {
        self.analysis.file(&self.root.join(path))
    }

    fn save(&mut self, path: &str, text: &str) {
        let path = self.root.join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(&path, text).unwrap();
        self.analysis.refresh(&[path]);
    }

    fn delete(&mut self, path: &str) {
        let path = self.root.join(path);
        if path.exists() {
            fs::remove_file(&path).or_else(|_| fs::remove_dir_all(&path)).unwrap();
        }
        self.analysis.refresh(&[path]);
    }

    fn edit(&mut self, path: &str, text: Option<&str>) {
        self.analysis.set_overlay(self.file(path), text);
    }

    fn errors(&self, path: &str) -> Vec<&'static str> {
        let report = self.analysis.snapshot().check_file(self.file(path)).unwrap();
        let errors = report.findings.iter().filter(|it| it.severity == Severity::Error);
        errors.map(|it| it.diagnostic.code.name).collect()
    }

    /// The files that a check of the whole project has to check anew.
    fn rechecked(&self) -> Vec<String> {
        use salsa::Database as _;
        use salsa::plumbing::FromId;
        lock(&self.executed).clear();
        describe(&self.analysis, &self.root);
        let (db, executed) = (&self.analysis.db, lock(&self.executed).clone());
        let checks = executed
            .iter()
            .filter(|it| db.ingredient_debug_name(it.ingredient_index()) == "checked");
        let mut names: Vec<_> = checks.map(|it| File::from_id(it.key_index()).name(db)).collect();
        names.sort();
        names
    }
}

/// A whole report, without ids that differ between databases.
fn describe(analysis: &Analysis, root: &Path) -> Vec<String> {
    let snapshot = analysis.snapshot();
    let report = snapshot.check(&[root.to_owned()], &[], Run { threads: 2, ..Run::default() });
    let findings = report.files.iter().flat_map(|file| {
        let name = file.file.name(snapshot.db());
        file.findings.iter().map(move |Finding { diagnostic, related, .. }| {
            let related: Vec<_> = related.iter().map(|it| it.range).collect();
            format!("{name} {:?} {} {related:?}", diagnostic.range, diagnostic.message)
        })
    });
    findings.chain(report.problems.iter().map(|it| it.describe(root))).collect()
}

#[test]
fn nothing_is_checked_twice() {
    let mut fixture = Fixture::new(&[("a.luau", "return require('./b')"), ("b.luau", "return 1")]);
    assert_eq!(fixture.rechecked(), ["a.luau", "b.luau"]);
    assert_eq!(fixture.rechecked(), [""; 0]);
    fixture.save("b.luau", "return 1");
    fixture.save("notes.txt", "");
    assert_eq!(fixture.rechecked(), [""; 0]);
}

#[test]
fn an_edit_inside_a_function_body_checks_no_dependant_again() {
    let library = |body: &str| {
        format!("export record Point(x: number)\nexport function size(point: Point)\n{body}\nend")
    };
    let mut fixture = Fixture::new(&[
        ("library.luau", &library("return point.x")),
        (
            "user.luau",
            "local library = require('./library')\nreturn library.size(library.Point(1)) > 0",
        ),
        ("top.luau", "return require('./user')"),
    ]);
    assert_eq!(fixture.rechecked().len(), 3);

    let moved = "-- Every position changes.\n".to_owned()
        + &library("local twice = { point.x * 2 }\nreturn twice[1]");
    fixture.edit("library.luau", Some(&moved));
    assert_eq!(fixture.rechecked(), ["library.luau"]);

    // A new result type reaches the module that uses it, and stops there.
    fixture.edit("library.luau", Some(&library("return tostring(point.x)")));
    assert_eq!(fixture.rechecked(), ["library.luau", "user.luau"]);
    assert_eq!(fixture.errors("user.luau").len(), 1);
}

#[test]
fn definitions_are_reloaded_and_matter_only_when_their_types_change() {
    let mut fixture =
        Fixture::new(&[("host.d.luau", "declare limit: number"), ("a.luau", "print(limit + 1)")]);
    let definitions = vec![fixture.root.join("host.d.luau")];
    fixture.analysis.set_settings(Settings { definitions, ..strict() });
    assert_eq!(fixture.errors("a.luau"), [""; 0]);
    fixture.save("host.d.luau", "-- The most.\ndeclare limit: number");
    assert_eq!(fixture.rechecked(), ["host.d.luau"]);
    fixture.save("host.d.luau", "declare bound: number");
    assert_eq!(fixture.errors("a.luau"), ["unknown-global"]);
}

#[test]
fn an_editor_gets_the_types_that_imports_bring() {
    let fixture = Fixture::new(&[
        ("a.luau", "local _size = require('./b').size"),
        ("b.luau", "return { size = 1 }"),
    ]);
    let (module, inference) = fixture.analysis.snapshot().infer(fixture.file("a.luau")).unwrap();
    let (size, _) = module.locals.iter().next().unwrap();
    assert_eq!(inference.local(size), Some(types::TypeId::NUMBER));
}

/// The same happens on Windows when a file's name changes only its case.
#[cfg(unix)]
#[test]
fn a_path_that_led_to_another_file_can_become_a_file_itself() {
    let mut fixture = Fixture::new(&[("a.luau", "require('./B')"), ("old.luau", "print(1)")]);
    std::os::unix::fs::symlink("old.luau", fixture.root.join("B.luau")).unwrap();
    assert_eq!(fixture.errors("a.luau"), ["empty-module"]);
    fs::remove_file(fixture.root.join("B.luau")).unwrap();
    fixture.save("B.luau", "return 1");
    assert_eq!(fixture.errors("a.luau"), [""; 0]);
}

#[test]
fn an_overlay_hides_the_disk_until_it_is_removed() {
    let mut fixture = Fixture::new(&[("a.luau", "print(1)")]);
    fixture.edit("a.luau", Some("print(1,)"));
    fixture.save("a.luau", "require('./absent')");
    assert_eq!(fixture.errors("a.luau"), ["syntax-error"]);
    fixture.edit("a.luau", None);
    assert_eq!(fixture.errors("a.luau"), ["unresolved-require"]);
}

#[test]
fn an_unsaved_file_can_be_required_and_an_untitled_one_cannot() {
    let mut fixture =
        Fixture::new(&[("a.luau", "require('./new/b')"), ("c.luau", "require('./d')")]);
    assert_eq!(fixture.errors("a.luau"), ["unresolved-require"]);
    fixture.edit("new/b.luau", Some("return 1"));
    assert_eq!(fixture.errors("a.luau"), [""; 0]);
    fixture.edit("new/b.luau", None);
    assert_eq!(fixture.errors("a.luau"), ["unresolved-require"]);

    let untitled = fixture.analysis.untitled("d.luau", "return 1");
    assert_eq!(fixture.analysis.snapshot().check_file(untitled).unwrap().findings, []);
    assert_eq!(fixture.errors("c.luau"), ["unresolved-require"]);
}

#[test]
fn the_sourcemap_and_the_settings_can_change() {
    let map = |name: &str| {
        format!(
            r#"{{ "name": "a", "className": "ModuleScript", "filePaths": ["a.luau"], "children": [
                {{ "name": "{name}", "className": "ModuleScript", "filePaths": ["b.luau"] }} ] }}"#
        )
    };
    let mut fixture = Fixture::new(&[
        (".luaurc", r#"{ "globals": ["script"] }"#),
        ("a.luau", "require(script.New)"),
        ("b.luau", "return 1"),
        ("map.json", &map("Old")),
    ]);
    let sourcemap = Some(fixture.root.join("map.json"));
    fixture.analysis.set_settings(Settings { sourcemap, ..strict() });
    assert_eq!(fixture.errors("a.luau"), ["unresolved-require"]);
    fixture.save("map.json", &map("New"));
    assert_eq!(fixture.errors("a.luau"), [""; 0]);
    fixture.analysis.set_settings(strict());
    assert_eq!(fixture.errors("a.luau"), ["unresolved-require"]);
}

#[test]
fn a_cycle_is_checked_again_as_a_whole_and_its_dependants_only_if_it_shows() {
    let right = |body: &str| format!("require('./left')\nexport function size() return {body} end");
    let left = "local right = require('./right')\nexport function size() return right.size() end";
    let mut fixture = Fixture::new(&[
        ("left.luau", left),
        ("right.luau", &right("1")),
        ("top.luau", "return require('./left').size() + 1"),
        ("other.luau", "return 1"),
    ]);
    assert_eq!(fixture.rechecked().len(), 4);
    fixture.save("other.luau", "return 2");
    assert_eq!(fixture.rechecked(), ["other.luau"]);
    fixture.save("right.luau", &format!("-- longer\n{}", right("1 + 1")));
    assert_eq!(fixture.rechecked(), ["left.luau", "right.luau"]);
    assert_eq!(fixture.errors("top.luau"), [""; 0]);
    fixture.save("right.luau", &right("{}"));
    assert_eq!(fixture.errors("top.luau"), ["invalid-operands"]);
    fixture.save("right.luau", "export function size() return 1 end");
    assert_eq!(fixture.errors("top.luau"), [""; 0]);
}

#[test]
fn dependants_are_found_through_other_files_and_cycles() {
    let fixture = Fixture::new(&[
        ("base.luau", "return 1"),
        ("left.luau", "require('./right') return require('./base')"),
        ("right.luau", "return require('./left')"),
        ("top.luau", "return require('./right')"),
        ("other.luau", "return 1"),
    ]);
    let [base, right, top, other] =
        ["base.luau", "right.luau", "top.luau", "other.luau"].map(|it| fixture.file(it));
    let snapshot = fixture.analysis.snapshot();
    assert_eq!(snapshot.dependants(&[base], &[base, top, other, right]), [top, right]);
    assert_eq!(snapshot.dependants(&[top], &[base, top, other, right]), []);
}

#[test]
fn after_any_changes_the_report_equals_a_fresh_one() {
    const FILES: [&str; 6] = ["a.luau", "b.luau", "c.luau", "c.lua", "d/init.luau", "d/e.luau"];
    const REQUESTS: [&str; 7] = ["./a", "./b", "./c", "./d", "./d/e", "../a", "@lib/e"];
    const CONFIGS: [&str; 3] =
        [r#"{ "aliases": { "lib": "./d" } }"#, r#"{ "languageMode": "nocheck" }"#, "{"];
    for seed in 0..8 {
        let mut random = fastrand::Rng::with_seed(seed);
        let mut fixture = Fixture::new(&[]);
        for step in 0..60 {
            let [first, second] = [(); 2].map(|()| random.choice(REQUESTS).unwrap());
            let text = format!(
                "{}export type T = {{ value: {} }}\nlocal first = require('{first}')\n\
                local copy: first.T = require('{second}')\nreturn {{ value = {}, copy = copy }}",
                "\n".repeat(random.usize(..3)),
                random.choice(["number", "string"]).unwrap(),
                random.choice(["1", "'one'", "first.value"]).unwrap(),
            );
            match random.u8(..10) {
                0 => fixture.delete(random.choice([".luaurc", "d"]).unwrap()),
                1 => fixture.save(".luaurc", random.choice(CONFIGS).unwrap()),
                2 => fixture.delete(random.choice(FILES).unwrap()),
                _ => fixture.save(random.choice(FILES).unwrap(), &text),
            }
            // Sometimes one file is asked about first, as in an editor.
            if random.bool() {
                fixture
                    .analysis
                    .snapshot()
                    .check_file(fixture.file(random.choice(FILES).unwrap()))
                    .ok();
            }
            let fresh = describe(&Analysis::new(&fixture.root, strict()), &fixture.root);
            assert_eq!(
                describe(&fixture.analysis, &fixture.root),
                fresh,
                "seed {seed}, step {step}"
            );
        }
    }
}

#[test]
fn an_edit_at_the_end_of_a_long_chain_needs_no_deep_stack() {
    const LENGTH: usize = 2000;
    let mut fixture = Fixture::new(&[]);
    for n in 0..LENGTH {
        fs::write(
            fixture.root.join(format!("m{n}.luau")),
            format!("return require('./m{}')", n + 1),
        )
        .unwrap();
    }
    let last = format!("m{LENGTH}.luau");
    for (text, errors) in [
        ("return 1", &[][..]),
        ("return 'one'", &[]),
        ("return require('./m0')", &["require-cycle"]),
    ] {
        fixture.edit(&last, Some(text));
        assert_eq!(fixture.errors("m0.luau"), errors);
    }
}

#[test]
fn a_cancelled_snapshot_stops_and_the_next_one_works() {
    let fixture = Fixture::new(&[("a.luau", "require('./b')"), ("b.luau", "return 1,")]);
    let snapshot = fixture.analysis.snapshot();
    let canceller = snapshot.canceller();
    let run = Run { threads: 2, progress: &|_, _| canceller.cancel() };
    let paths = [fixture.root.clone()];
    assert!(snapshot.cancellable(|it| it.check(&paths, &[], run)).is_err());
    assert_eq!(fixture.errors("b.luau"), ["syntax-error"]);
}

#[test]
fn a_change_cancels_running_work() {
    let mut fixture = Fixture::new(&[("a.luau", "print(1)")]);
    let (file, snapshot) = (fixture.file("a.luau"), fixture.analysis.snapshot());
    let asker =
        std::thread::spawn(move || while snapshot.cancellable(|it| it.check_file(file)).is_ok() {});
    fixture.edit("a.luau", Some("print(1,)"));
    asker.join().unwrap();
    assert_eq!(fixture.errors("a.luau"), ["syntax-error"]);
}

#[test]
fn a_panic_in_one_file_is_a_problem_and_its_dependants_are_still_checked() {
    let fixture = Fixture::new(&[("a.luau", "require('./b')\nprint(1,)"), ("b.luau", CRASH)]);
    let report = describe(&fixture.analysis, &fixture.root);
    let [finding, problem] = &report[..] else { panic!("{report:?}") };
    assert!(finding.starts_with("a.luau"), "{finding}");
    assert!(problem.starts_with("b.luau: internal error: as asked"), "{problem}");
}

#[test]
fn requests_share_the_inference_of_an_open_file_until_it_changes() {
    let mut fixture = Fixture::new(&[("a.luau", "")]);
    let file = fixture.file("a.luau");
    fixture.analysis.set_overlay(file, Some("--!strict\nreturn 1"));
    let shared =
        |it: &Fixture| it.analysis.snapshot().shared_inference(file, hir::Mode::Strict).unwrap().1;
    fixture.analysis.snapshot().check_file(file).unwrap();
    let of_check = crate::latest::find(&fixture.analysis.db, file, hir::Mode::Strict).unwrap();
    assert!(std::rc::Rc::ptr_eq(&of_check, &shared(&fixture)));
    fixture.analysis.set_overlay(file, Some("--!strict\nreturn 2"));
    assert!(!std::rc::Rc::ptr_eq(&of_check, &shared(&fixture)));
}
