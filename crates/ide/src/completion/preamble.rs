//! The services and requires that open a file, and where one more belongs among them.

use std::sync::Arc;

use hir::{ExprId, ExprKind, Name, StmtKind, TextRange, TextSize};
use project::{InstanceId, InstanceResolver, Sourcemap};

use crate::Edit;
use crate::semantics::{Semantics, bare};
use crate::text::{code_in, directives_above, line_at, line_before, next_line, quoted};

/// A top-level `local name = value` on a line above the cursor.
#[derive(Clone, Copy)]
pub struct Line {
    pub name: Name,
    range: TextRange,
}

pub struct Preamble<'a> {
    text: &'a str,
    tree: Arc<syntax::Parse>,
    below_header: TextSize,
    requires: Vec<Line>,
    /// With the class of each.
    services: Vec<(Line, Name)>,
    /// The locals that hold an instance of the tree.
    instances: Vec<(Line, InstanceId)>,
}

impl<'a> Preamble<'a> {
    pub fn above(sema: &Semantics<'a>, map: Option<&Sourcemap>, cursor: TextSize) -> Preamble<'a> {
        let (module, text) = (&*sema.module, sema.text);
        let (requires, services, instances) = Default::default();
        let below_header = below_header(sema, cursor);
        let mut preamble =
            Preamble { text, tree: sema.tree(), below_header, requires, services, instances };
        let mut resolver = map.map(|map| InstanceResolver::new(map, sema.file, module));
        let (limit, visible) = (line_at(text, cursor).start(), sema.locals_at(cursor));
        for stmt in module[module.root].body.stmts.iter().map(|&it| &module[it]) {
            let StmtKind::Local { locals, .. } = &stmt.kind else { continue };
            let Some(&id) = locals.first().filter(|_| stmt.range.end() < limit) else { continue };
            let Some(value) = module[id].initializer else { continue };
            let line = Line {
                name: module[id].ident.name,
                range: code_in(&preamble.tree, text, stmt.range),
            };
            let is_required = |&call: &ExprId| {
                module[call].range.start() == module[bare(module, value)].range.start()
            };
            if module.requires.iter().any(is_required) {
                preamble.requires.push(line);
            } else if visible.contains(&id) && module[id].writes.is_empty() {
                preamble.services.extend(service_of(module, value).map(|class| (line, class)));
                let instance = resolver.as_mut().and_then(|it| it.resolve(value).ok());
                preamble.instances.extend(instance.map(|it| (line, it)));
            }
        }
        preamble
    }

    pub fn local_for(&self, instance: InstanceId) -> Option<Line> {
        self.instances.iter().find(|it| it.1 == instance).map(|it| it.0)
    }

    /// Whether the file's last require waits for its module.
    pub fn waits(&self) -> bool {
        self.requires.last().is_some_and(|it| self.text[it.range].contains(":WaitForChild"))
    }

    pub fn has_service(&self, class: Name) -> bool {
        self.services.iter().any(|it| it.1 == class)
    }

    pub fn add_service(&self, class: Name) -> Edit {
        let line = self.add_service_above_require(class);
        Edit { text: line.text + self.gap(), ..line }
    }

    pub fn add_service_above_require(&self, class: Name) -> Edit {
        let lines: Vec<_> = self.services.iter().map(|it| it.0).collect();
        let offset = self.among(&lines, &class).unwrap_or(self.below_header);
        Edit::insert(offset, format!("local {class} = {}\n", get_service(class)))
    }

    /// It goes below the local that `argument` starts from, which is at or above `earliest`.
    pub fn add_require(&self, name: &str, argument: &str, earliest: TextSize) -> Edit {
        let below_others = || {
            let others = self.services.iter().map(|it| it.0);
            others.map(|it| self.below(it)).max().unwrap_or(self.below_header)
        };
        let offset = self.among(&self.requires, name).unwrap_or_else(below_others);
        let line = format!("local {name} = require({argument})\n{}", self.gap());
        Edit::insert(offset.max(earliest), line)
    }

    /// The first such line of a file is set off from the code below it.
    fn gap(&self) -> &'static str {
        let is_first =
            self.requires.is_empty() && self.services.is_empty() && self.instances.is_empty();
        let is_blank = self.text[line_at(self.text, self.below_header)].trim().is_empty();
        if is_first && !is_blank { "\n" } else { "" }
    }

    pub fn below(&self, line: Line) -> TextSize {
        let mut start = next_line(self.text, line.range.end());
        for comment in self.tree.comments() {
            if comment.start() < start && start < comment.end() {
                start = next_line(self.text, comment.end());
            }
        }
        start
    }

    /// In its place if `lines` are in order, and otherwise after them.
    fn among(&self, lines: &[Line], name: &str) -> Option<TextSize> {
        let key = |line: &Line| line.name.to_lowercase();
        let before = match lines.is_sorted_by_key(key) {
            true => lines.partition_point(|it| key(it) <= name.to_lowercase()),
            false => lines.len(),
        };
        Some(match lines[..before].last() {
            Some(&line) => self.below(line),
            None => {
                directives_above(self.text, start_of_line(self.text, lines.first()?.range.start()))
            }
        })
    }
}

pub fn get_service(class: Name) -> String {
    format!("game:GetService({})", quoted(&class))
}

fn service_of(module: &hir::Module, value: ExprId) -> Option<Name> {
    let ExprKind::Call(call) = &module[bare(module, value)].kind else { return None };
    let ExprKind::String(class) = &module[*call.args.first()?].kind else { return None };
    (&*call.method?.name == "GetService").then(|| Name::new(&String::from_utf8_lossy(class)))
}

/// The start of the line, unless something else stands there first.
fn start_of_line(text: &str, offset: TextSize) -> TextSize {
    if line_before(text, offset).trim().is_empty() { line_at(text, offset).start() } else { offset }
}

/// Above the first statement, and above the comments that are about it rather than about the file.
fn below_header(sema: &Semantics<'_>, cursor: TextSize) -> TextSize {
    let (module, text) = (&*sema.module, sema.text);
    let first = module[module.root].body.stmts.first().map(|&it| &module[it]);
    let code = start_of_line(text, first.map_or(cursor, |it| it.range.start().min(cursor)));
    let tree = sema.tree();
    let is_prose = |it: &&TextRange| text[**it].starts_with("--") && !text[**it].starts_with("--!");
    let mut comments: Vec<_> =
        tree.comments().iter().take_while(|it| it.end() <= code).filter(is_prose).collect();
    let mut top = code;
    while let Some(comment) = comments.pop_if(|it| {
        text[TextRange::new(it.end(), top)].matches('\n').count() <= 1
            && text[TextRange::new(it.end(), top)].trim().is_empty()
    }) {
        top = comment.start();
    }
    let (above, code_text) = (&text[usize::from(top)..], &text[usize::from(code)..]);
    let is_definition = ["function", "local function", "type", "export", "record", "class"]
        .iter()
        .any(|word| code_text.starts_with(word));
    let is_about_code = !comments.is_empty()
        || is_definition
        || above.starts_with("--- ")
        || above.starts_with("--[=[");
    if is_about_code { start_of_line(text, top) } else { directives_above(text, code) }
}
