//! What is known of a name that a host declares: its entry in a documentation file and, for Roblox,
//! its reference page.

use analysis::Snapshot;
use hir::TextRange;

const REFERENCE: &str = "https://create.roblox.com/docs/reference/engine";

/// The comments that Roblox's API has after a member, and what they mean.
const NOTES: [(&str, &str); 2] =
    [("deprecated", "**Deprecated.**"), ("plugins only", "Only plugins can use this.")];

/// A declaration at the top level of a definition file, or one of its members.
#[derive(Clone, Copy)]
struct Symbol<'a> {
    scope: Scope,
    name: &'a str,
    member: Option<&'a str>,
    parent: Option<&'a str>,
}

#[derive(Clone, Copy, PartialEq)]
enum Scope {
    Global,
    Class,
    DataType,
    Alias,
    Enum,
}

pub fn describe(
    snapshot: &Snapshot,
    text: &str,
    name: TextRange,
    is_roblox: bool,
) -> Option<String> {
    let symbol = Symbol::at(text, name)?;
    // A member that is declared again, such as a data store's `GetAsync`, is described where it began.
    let inherited = symbol.member.and(symbol.parent).map(|name| Symbol { name, ..symbol });
    let entry =
        [symbol].into_iter().chain(inherited).find_map(|it| snapshot.documentation(&it.key()));
    let summary = entry.map(|it| it.documentation.replace("<code>", "`").replace("</code>", "`"));
    let summary = summary.filter(|it| !it.is_empty());
    let is_news = |words: &str| {
        summary.as_ref().is_none_or(|it| !it.starts_with(words.trim_end_matches(['.', '*'])))
    };
    let notes = NOTES.iter().filter(|it| has_note(text, name, it.0) && is_news(it.1));
    let link = entry.map(|it| it.learn_more_link.clone()).filter(|it| !it.is_empty());
    let link = link.or_else(|| symbol.page().filter(|_| is_roblox));
    let link = link.map(|it| format!("[Reference]({it})"));
    let parts: Vec<_> =
        notes.map(|it| it.1.to_owned()).chain(summary.clone()).chain(link).collect();
    (!parts.is_empty()).then(|| parts.join("\n\n"))
}

pub fn has_note(text: &str, name: TextRange, note: &str) -> bool {
    let line = text[name.end().into()..].lines().next().unwrap_or_default();
    line.split_once(" -- ").is_some_and(|it| it.1.split(", ").any(|it| it == note))
}

impl Symbol<'_> {
    fn at(text: &str, name: TextRange) -> Option<Symbol<'_>> {
        let mut end = usize::from(name.start());
        let (scope, rest) = loop {
            let start = text[..end].rfind('\n').map_or(0, |at| at + 1);
            match declaration(&text[start..]) {
                Some(found) => break found,
                None => end = start.checked_sub(1)?,
            }
        };
        let owner = rest.split(|it: char| !it.is_alphanumeric() && it != '_').next()?;
        let is_member = text.len() - rest.len() != usize::from(name.start());
        let member = is_member.then(|| text[name].trim_matches(['[', '"', ']']));
        let parent = rest[owner.len()..].strip_prefix(" extends ");
        let parent = parent.and_then(|it| it.split_whitespace().next());
        let (scope, name, member) = match (scope, owner, parent, member) {
            (Scope::Global, "Enum", _, Some(name)) | (Scope::Alias, "ENUM_LIST", _, Some(name)) => {
                (Scope::Enum, name, None)
            }
            (_, _, Some("Enum" | "EnumItem"), _) => {
                (Scope::Enum, owner.strip_prefix("Enum")?.trim_end_matches("_INTERNAL"), member)
            }
            (Scope::DataType, "Object" | "Instance", ..) | (_, _, Some(_), _) => {
                (Scope::Class, owner, member)
            }
            _ => (scope, owner, member),
        };
        Some(Symbol { scope, name, member, parent: parent.filter(|_| scope == Scope::Class) })
    }

    fn key(&self) -> String {
        let scope = match self.scope {
            Scope::Global => "global",
            Scope::Class | Scope::DataType | Scope::Alias => "globaltype",
            Scope::Enum => "enum",
        };
        let member = self.member.map(|it| format!(".{it}")).unwrap_or_default();
        format!("{scope}/{}{member}", self.name)
    }

    fn page(&self) -> Option<String> {
        let Symbol { scope, name, member, .. } = *self;
        let folder = match (scope, name) {
            (Scope::Class, _) => "classes",
            (Scope::Enum, _) => "enums",
            (Scope::DataType, _) | (Scope::Alias, "RBXScriptSignal" | "RaycastResult") => {
                "datatypes"
            }
            (Scope::Alias, _) => return None,
            (Scope::Global, "debug" | "task" | "utf8") => "libraries",
            (Scope::Global, _) if name.starts_with(char::is_uppercase) && member.is_some() => {
                "datatypes"
            }
            (Scope::Global, _) if name.starts_with(char::is_uppercase) => return None,
            (Scope::Global, _) => return Some(format!("{REFERENCE}/globals/RobloxGlobals#{name}")),
        };
        let anchor = member.map(|it| format!("#{}", it.replace(' ', "%20"))).unwrap_or_default();
        Some(format!("{REFERENCE}/{folder}/{name}{anchor}"))
    }
}

/// If `text` starts with a declaration, its kind and the text from its name on.
fn declaration(text: &str) -> Option<(Scope, &str)> {
    let text = match text.strip_prefix('@') {
        Some(attributed) => &attributed[attributed.lines().next()?.find("declare ")?..],
        None => text.strip_prefix("export ").unwrap_or(text),
    };
    let keywords = [
        ("declare extern type ", Scope::DataType),
        ("declare class ", Scope::DataType),
        ("declare function ", Scope::Global),
        ("declare ", Scope::Global),
        ("type ", Scope::Alias),
    ];
    keywords.into_iter().find_map(|(keyword, scope)| Some((scope, text.strip_prefix(keyword)?)))
}
