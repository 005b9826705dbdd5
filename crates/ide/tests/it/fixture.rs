//! A project from one string. A line `--> path` starts a file, what stands before the first is
//! `main.luau`, and `$0` is the cursor. Every file is strict.

use std::fs;

use analysis::{Analysis, Severity, Snapshot};
use ide::{Edit, FileOffset, FileRange, TextRange, TextSize};
use project::{File, Settings};
use tempfile::TempDir;

/// Requires as `./shapes`.
pub const SHAPES: &str = "
--> shapes.luau
--- Round.
export record Circle = { radius: number }
export record Rect(w: number, h: number)
export type Shape = Circle | Rect
function Circle:area(): number return self.radius ^ 2 end
";

/// A class in the `setmetatable` idiom.
pub const STACK: &str = "
local Stack = {}
Stack.__index = Stack
function Stack.new()
    local self = setmetatable({}, Stack)
    self.size = 0
    return self
end
function Stack:push() self.top = 1; self.size += 1 end
";

/// A little of Roblox: definitions, and a sourcemap with one more module.
pub const HOST: &str = r#"
--> host.d.luau
declare extern type Instance with
    Name: string
    Parent: Instance?
    function WaitForChild(self, name: string): Instance
end
declare extern type Part extends Instance with end
declare script: Instance
declare Instance: { new: (class: string) -> Instance }
--> sourcemap.json
{ "name": "Lib", "className": "Folder", "children": [
    { "name": "Main", "className": "ModuleScript", "filePaths": ["main.luau"] },
    { "name": "Util", "className": "ModuleScript", "filePaths": ["util.luau"] }
] }
--> util.luau
return {}"#;

pub struct Fixture {
    _folder: TempDir,
    pub analysis: Analysis,
    pub files: Vec<File>,
    pub cursor: FileOffset,
}

impl Fixture {
    pub fn new(text: &str) -> Fixture {
        let folder = tempfile::tempdir().unwrap();
        let root = project::paths::real(folder.path());
        let mut settings = Settings { mode: Some(hir::Mode::Strict), ..Settings::default() };
        let (mut paths, mut cursor) = (Vec::new(), (root.join("main.luau"), 0));
        for part in
            format!("main.luau\n{}", text.strip_prefix('\n').unwrap_or(text)).split("\n--> ")
        {
            let (name, text) = part.split_once('\n').unwrap_or((part, ""));
            let path = root.join(name);
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            fs::write(&path, text.replace("$0", "")).unwrap();
            cursor = text.find("$0").map_or(cursor, |offset| (path.clone(), offset));
            match name {
                "sourcemap.json" => settings.sourcemap = Some(path),
                "default.project.json" => settings.project = Some(path),
                _ if name.ends_with(".d.luau") => settings.definitions.push(path),
                _ if name.ends_with(".luau") => paths.push(path),
                _ => {}
            }
        }
        let analysis = Analysis::new(&root, settings);
        let files = paths.iter().map(|path| analysis.file(path)).collect();
        let cursor =
            FileOffset { file: analysis.file(&cursor.0), offset: TextSize::new(cursor.1 as u32) };
        Fixture { _folder: folder, analysis, files, cursor }
    }

    pub fn snapshot(&self) -> Snapshot {
        self.analysis.snapshot()
    }

    pub fn whole(&self) -> TextRange {
        TextRange::up_to(TextSize::of(self.snapshot().text(self.cursor.file)))
    }

    pub fn text(&self, range: TextRange) -> String {
        self.snapshot().text(self.cursor.file)[range].to_owned()
    }

    /// `path:line: the line, with the [range] marked`
    pub fn show(&self, FileRange { file, range }: FileRange) -> String {
        let snapshot = self.snapshot();
        let text = snapshot.text(file);
        let (before, after) = (&text[..range.start().into()], &text[range.end().into()..]);
        let line = before.matches('\n').count() + 1;
        let (before, after) =
            (before.rsplit('\n').next().unwrap(), after.split('\n').next().unwrap());
        format!(
            "{}:{line}: {}[{}]{after}\n",
            file.name(snapshot.db()),
            before.trim_start(),
            &text[range]
        )
    }

    /// Makes the edits, and gives the new text.
    pub fn apply(&mut self, file: File, edits: Vec<Edit>) -> String {
        let text = edited(self.snapshot().text(file), edits);
        self.analysis.set_overlay(file, Some(&text));
        text
    }

    #[track_caller]
    pub fn assert_no_errors(&self) {
        let snapshot = self.snapshot();
        let findings =
            self.files.iter().flat_map(|&file| snapshot.check_file(file).unwrap().findings);
        let errors: Vec<_> = findings
            .filter(|it| it.severity == Severity::Error)
            .map(|it| it.diagnostic.message)
            .collect();
        assert!(errors.is_empty(), "{errors:?}");
    }
}

pub fn edited(text: &str, mut edits: Vec<Edit>) -> String {
    let mut text = text.to_owned();
    edits.sort_by_key(|edit| (edit.range.start(), edit.range.end()));
    assert!(edits.is_sorted_by(|a, b| a.range.end() <= b.range.start()), "{edits:?} overlap");
    edits
        .iter()
        .rev()
        .for_each(|it| text.replace_range(std::ops::Range::<usize>::from(it.range), &it.text));
    text
}
