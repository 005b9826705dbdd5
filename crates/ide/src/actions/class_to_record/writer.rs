//! Writes the record's declaration and its constructions.

use hir::*;
use types::TypeId;

use super::class::{Class, Construction};
use crate::Edit;
use crate::actions::statements::{remove, statement_around};
use crate::render::angled;
use crate::semantics::{Semantics, bare};
use crate::text::{above_comments, indent_at, indent_unit, line_at, line_before, next_line};

/// Which types the fields get.
#[derive(Clone, Copy, PartialEq)]
pub enum Typing {
    /// Those that are written or inferred. The casts around a construction go.
    Inferred,
    Written,
    Untyped,
}

pub struct Writer<'a> {
    pub sema: &'a Semantics<'a>,
    pub class: &'a Class,
    pub fields: &'a [(Name, Vec<TypeId>)],
    pub defaults: &'a [(Name, ExprId)],
    pub is_frozen: bool,
    pub typing: Typing,
}

impl Writer<'_> {
    pub fn edits(&self, constructions: &[Construction]) -> Vec<Edit> {
        let (module, text, class) = (&*self.sema.module, self.sema.text, self.class);
        let mut edits = Vec::new();
        let given: Vec<_> = constructions.iter().map(|it| self.construct(it, &mut edits)).collect();
        let field = |(name, values): &(Name, Vec<TypeId>)| {
            let default =
                self.defaults.iter().find(|it| it.0 == *name).map(|it| &text[module[it.1].range]);
            let is_always_given = default.is_some() || given.iter().all(|it| it.contains(name));
            let written = self.written_type(*name).map(|it| text[module[it].range].to_owned());
            let access = if self.is_frozen { "read " } else { "" };
            let ty = written.or_else(|| self.inferred_type(values, is_always_given));
            match (ty, default) {
                (ty, Some(value)) => {
                    format!("{access}{name}: {} = {value}", ty.as_deref().unwrap_or("any"))
                }
                (Some(ty), None) => format!("{access}{name}: {ty}"),
                (None, None) => format!("{access}{name}"),
            }
        };
        let fields: Vec<_> = self.fields.iter().map(field).collect();
        let comments: Vec<_> = self.fields.iter().map(|it| self.comments(it.0)).collect();
        let has_comments = comments.iter().any(|it| !it.0.is_empty() || !it.1.is_empty());
        let body = match fields.join(", ") {
            line if line.is_empty() => "{}".to_owned(),
            line if line.len() <= 60 && !line.contains('\n') && !has_comments => {
                format!("{{ {line} }}")
            }
            _ => {
                let unit = indent_unit(text);
                let line = |(field, (above, after)): (&String, &(String, &str))| {
                    format!("{above}{unit}{field},{after}\n")
                };
                format!("{{\n{}}}", fields.iter().zip(&comments).map(line).collect::<String>())
            }
        };
        let name = module[class.local].ident.name;
        let head = match class.alias.map(|(def, stmt)| (&module[def], stmt)) {
            Some((def @ &TypeDef { kind: TypeDefKind::Alias(aliased), .. }, stmt)) => {
                let aliased = module[aliased].range;
                let generics = &text[TextRange::new(def.ident.range.end(), aliased.start())];
                let generics = generics.rsplit_once('=').map_or(generics, |it| it.0).trim_end();
                let is_replaced = def.ident.name == name;
                let args = def.generics.iter().map(|&it| &module[it]);
                let args = args
                    .map(|it| format!("{}{}", it.ident.name, if it.is_pack { "..." } else { "" }));
                edits.push(match is_replaced {
                    true => remove_paragraph(text, stmt),
                    false => Edit::replace(aliased, format!("{name}{}", angled(args))),
                });
                let export = if def.is_exported && is_replaced { "export " } else { "" };
                format!("{export}record {name}{generics}")
            }
            _ => format!("record {name}"),
        };
        edits.push(Edit::replace(
            class.declaration,
            format!("{head} = {body}{}", self.shape_lines()),
        ));
        edits.push(remove(text, class.index));
        edits
    }

    /// What the declaration gave the class's table, as statements.
    fn shape_lines(&self) -> String {
        let (module, text) = (&*self.sema.module, self.sema.text);
        let (name, mut lines) = (module[self.class.local].ident.name, String::new());
        let Some((table, metatable)) = self.class.literal(module) else { return lines };
        let ExprKind::Table(items) = &module[table].kind else { return lines };
        let mut done = module[table].range.start() + TextSize::new(1);
        // Between two members lie a separator and comments, which stay.
        let mut copy_gap = |lines: &mut String, end: TextSize, next: TextSize| {
            let gap = text[TextRange::new(done, end)].trim_start_matches([' ', ',', ';']);
            let mut parts = gap.lines().map(str::trim);
            lines.extend(parts.next().filter(|it| !it.is_empty()).map(|it| format!(" {it}")));
            let mut rest: Vec<_> = parts.collect();
            rest.pop_if(|it| it.is_empty() && !gap.ends_with('\n'));
            lines.extend(rest.iter().map(|it| format!("\n{it}")));
            done = next;
        };
        for item in items {
            let TableKey::Named(key) = item.key else { continue };
            let member = key.range.cover(module[item.value].range);
            copy_gap(&mut lines, member.start(), member.end());
            let member = text[member].replace("\r\n", "\n");
            // The lines of a long string keep their indentation.
            let member = match ["[[", "[=", "\\\n"].iter().any(|it| member.contains(it)) {
                true => member,
                false => member.replace(&format!("\n{}", indent_unit(text)), "\n"),
            };
            lines += &format!("\n{name}.{member}");
        }
        let end = module[table].range.end();
        copy_gap(&mut lines, end - TextSize::new(1), end);
        lines.extend(
            metatable.map(|it| format!("\nsetmetatable({name}, {})", &text[module[it].range])),
        );
        lines
    }

    /// The lines of comments above a field's declaration, and the comment that ends its line.
    fn comments(&self, field: Name) -> (String, &str) {
        let (module, text) = (&*self.sema.module, self.sema.text);
        let mut props = self.class.declared_tables(module).into_iter().flat_map(|it| &it.props);
        let Some(prop) = props.find(|it| it.ident.name == field) else { return Default::default() };
        let (start, end) =
            (line_at(text, prop.ident.range.start()).start(), module[prop.ty].range.end());
        let is_first = matches!(line_before(text, prop.ident.range.start()).trim(), "" | "read");
        let top = if is_first { above_comments(&self.sema.tree(), start) } else { start };
        let after =
            text[TextRange::new(end, line_at(text, end).end())].trim_start_matches([',', ';']);
        let is_comment = after.trim_start().starts_with("--")
            && (!after.contains("--[") || after.ends_with(']'));
        (
            text[TextRange::new(top, start)].replace("\r\n", "\n"),
            if is_comment { after } else { "" },
        )
    }

    fn written_type(&self, field: Name) -> Option<TypeRefId> {
        let mut props =
            self.class.declared_tables(&self.sema.module).into_iter().flat_map(|it| &it.props);
        props.find(|it| it.ident.name == field && self.typing != Typing::Untyped).map(|it| it.ty)
    }

    fn inferred_type(&self, values: &[TypeId], is_always_given: bool) -> Option<String> {
        let types = self.sema.types();
        // A variable or an empty table shows only some of what the field may hold.
        let is_vague = |&it: &TypeId| {
            self.sema.is_vague(it)
                || types.table_view(types.resolve(it)).is_some_and(|it| it.is_literal())
        };
        let ty = types.join_all(values.iter().map(|&it| types.widen(it)));
        if self.typing != Typing::Inferred || ty == TypeId::NIL || values.iter().any(is_vague) {
            return None;
        }
        let ty = if is_always_given { ty } else { types.optional(ty) };
        self.sema.annotation(ty, self.class.declaration.start())
    }

    /// `expr` with the parentheses and casts around it.
    fn with_casts(&self, expr: ExprId) -> ExprId {
        let module = &*self.sema.module;
        let around = module.exprs.iter().filter(|it| bare(module, it.0) == expr);
        around.max_by_key(|it| it.1.range.len()).map_or(expr, |it| it.0)
    }

    /// Rewrites one construction, and gives the fields that it then has.
    fn construct(&self, construction: &Construction, edits: &mut Vec<Edit>) -> Vec<Name> {
        let (module, text) = (&*self.sema.module, self.sema.text);
        let (name, table) = (module[self.class.local].ident.name, module[construction.table].range);
        let tidy = |it| if self.typing == Typing::Inferred { self.with_casts(it) } else { it };
        let mut value = tidy(construction.call);
        if let Some(holder) = construction.holder {
            let call = module[value].range;
            edits.push(match statement_around(module, call) {
                Some(stmt) if stmt.range == call => remove(text, call),
                _ => Edit::replace(call, &*module[holder].ident.name),
            });
            value = tidy(construction.table);
        }
        let folded = construction.assignments_after(self.sema, value);
        // The literal ends only after the folded lines, so a cast around it cannot stay.
        let whole = module[if folded.is_empty() { value } else { self.with_casts(value) }].range;
        let given = construction.fields.iter().map(|it| it.0);
        let given: Vec<_> = given.chain(folded.iter().map(|it| it.field.name)).collect();
        // A field that is assigned later keeps the type that was written for it.
        let needs_value = |field: &Name| {
            let ty = self.written_type(*field).and_then(|it| self.sema.inference.annotation(it));
            !given.contains(field)
                && self.defaults.iter().all(|it| it.0 != *field)
                && ty.is_some_and(|it| !self.sema.types().admits_nil(it))
        };
        if construction.is_copy(module) {
            let is_short = self.fields.iter().any(|it| needs_value(&it.0));
            let closing = if is_short { " :: any)" } else { ")" };
            edits.push(Edit::replace(
                TextRange::new(whole.start(), table.start()),
                format!("{name}("),
            ));
            edits.push(Edit::replace(TextRange::new(table.end(), whole.end()), closing));
            return given;
        }
        let (indent, unit) = (indent_at(text, whole.start()), indent_unit(text));
        let is_spread = !folded.is_empty() || text[table].contains('\n');
        let gap = if is_spread { format!("\n{indent}{unit}") } else { " ".to_owned() };
        let late = self.fields.iter().map(|it| it.0).filter(needs_value);
        let opening =
            late.fold(format!("{name} {{"), |all, it| format!("{all}{gap}{it} = nil :: any,"));
        let Some(last) = folded.last() else {
            let opening = match opening.strip_suffix(',').filter(|_| &text[table] == "{}") {
                Some(fields) => format!("{fields} "),
                None => opening,
            };
            edits.push(Edit::replace(
                TextRange::new(whole.start(), table.start() + TextSize::new(1)),
                opening,
            ));
            edits.push(Edit::replace(TextRange::new(table.end(), whole.end()), ""));
            return given;
        };
        // The lines stay where they are, so their comments do too.
        edits.push(Edit::replace(whole, opening));
        let mut above = whole.end();
        for line in &folded {
            let mut start = next_line(text, std::mem::replace(&mut above, line.stmt.end()));
            while start < line_at(text, line.stmt.start()).start() {
                edits.extend(
                    (!text[line_at(text, start)].trim().is_empty())
                        .then(|| Edit::insert(start, unit)),
                );
                start = next_line(text, start);
            }
            edits.push(Edit::replace(
                TextRange::new(line.stmt.start(), line.field.range.start()),
                unit,
            ));
            edits.push(Edit::insert(line.stmt.end(), ","));
        }
        edits.push(Edit::insert(next_line(text, last.stmt.end()), format!("{indent}}}\n")));
        given
    }
}

/// With one of the blank lines around it.
fn remove_paragraph(text: &str, stmt: TextRange) -> Edit {
    let Edit { range, .. } = remove(text, stmt);
    let is_blank = |offset| text[line_at(text, offset)].trim().is_empty();
    let is_set_off = line_before(text, range.start()).is_empty()
        && range.start().checked_sub(1.into()).is_some_and(is_blank)
        && is_blank(range.end());
    Edit::replace(
        TextRange::new(
            range.start(),
            if is_set_off { next_line(text, range.end()) } else { range.end() },
        ),
        "",
    )
}
