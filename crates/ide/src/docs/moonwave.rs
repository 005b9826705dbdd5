//! Doc comments are Markdown with Moonwave's tags. Tags that tell a reader something become lists,
//! and those that only arrange a generated site are dropped.

const SITE_TAGS: [&str; 13] = [
    "class",
    "external",
    "function",
    "ignore",
    "index",
    "__index",
    "interface",
    "method",
    "private",
    "prop",
    "tag",
    "type",
    "within",
];

const SECTIONS: [(&str, &str); 4] =
    [("param", "Parameters"), ("field", "Fields"), ("return", "Returns"), ("error", "Errors")];

pub fn render(lines: &[&str]) -> String {
    let margin = |line: &&str| line.len() - line.trim_start_matches([' ', '\t']).len();
    let margin = lines.iter().filter(|line| !line.trim().is_empty()).map(margin).min().unwrap_or(0);
    let (mut prose, mut sections) = (String::new(), SECTIONS.map(|_| String::new()));
    let mut is_code = false;
    for line in lines.iter().map(|line| line.get(margin..).unwrap_or_default().trim_end()) {
        is_code ^= line.trim_start().starts_with("```");
        let tagged = line.trim_start().strip_prefix('@').filter(|_| !is_code);
        match tagged.map(|it| it.split_once(' ').unwrap_or((it, ""))) {
            Some((tag, _)) if SITE_TAGS.contains(&tag) => {}
            Some((tag, rest)) => match SECTIONS.iter().position(|section| section.0 == tag) {
                Some(section) => {
                    sections[section] += &entry(rest, matches!(tag, "param" | "field"))
                }
                None => prose += &format!("\n{}\n\n", remark(tag, rest)),
            },
            None => match line.strip_prefix(":::").filter(|_| !is_code) {
                Some("") => prose.push('\n'),
                Some(title) => prose += &format!("\n{}\n", remark(title.trim(), "")),
                None => prose += &format!("{line}\n"),
            },
        }
    }
    let titled = SECTIONS.iter().zip(sections).filter(|it| !it.1.is_empty());
    let titled = titled.map(|((_, title), entries)| format!("**{title}**\n{}", entries.trim_end()));
    let parts = prose.split("\n\n").map(|it| it.trim_matches('\n').to_owned()).chain(titled);
    parts.filter(|it| !it.is_empty()).collect::<Vec<_>>().join("\n\n")
}

/// From `name type -- description`, or from Lune's `name description`.
fn entry(text: &str, is_named: bool) -> String {
    let unnamed = Some(("", text));
    let lune = if is_named { text.trim().split_once(' ') } else { unnamed };
    let parts = text.split_once("--").or(lune.filter(|it| is_prose(it.1)));
    match parts.map(|(subject, words)| (subject.trim(), words.trim())) {
        Some(("", words)) => format!("- {words}\n"),
        Some((subject, words)) => format!("- `{subject}`: {words}\n"),
        None => format!("- `{}`\n", text.trim()),
    }
}

/// No type has two words in a row.
fn is_prose(text: &str) -> bool {
    let words: Vec<_> = text.split_whitespace().collect();
    words.windows(2).any(|pair| {
        pair[0].ends_with(char::is_alphanumeric)
            && pair[1].starts_with(|c: char| c.is_alphanumeric() || c == '`')
            && !matches!(pair[0], "read" | "write")
    })
}

fn remark(tag: &str, rest: &str) -> String {
    let (first, others) = tag.split_at(tag.ceil_char_boundary(1));
    format!("**{}{others}** {}", first.to_uppercase(), rest.replace(" -- ", ": "))
        .trim_end()
        .to_owned()
}
