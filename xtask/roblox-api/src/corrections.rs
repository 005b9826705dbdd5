//! Applies corrections.txt, which has what both sources lack or have wrong.

use anyhow::{Context, Result, bail, ensure};

use crate::api::{Api, Member, Members};

pub fn apply(api: &mut Api) -> Result<()> {
    // The sources call every reference and callback optional, where scripts take most for granted.
    for member in api.classes.values_mut().flat_map(|it| it.members.values_mut()) {
        let is_reference = |ty: &String| !ty.starts_with(char::is_lowercase);
        member.can_be_cleared = member.types.iter().all(is_reference);
    }
    let (mut owner, mut last) = ("", "");
    for line in include_str!("corrections.txt").lines() {
        match line.strip_prefix('\t') {
            _ if line.trim().is_empty() || line.trim_start().starts_with("--") => {}
            None => (owner, last) = (line, ""),
            Some(entry) => {
                let corrected = members_of(api, owner).and_then(|it| correct(it, entry, last));
                last =
                    corrected.with_context(|| format!("in the correction `{entry}` of {owner}"))?;
            }
        }
    }
    Ok(())
}

fn members_of<'a>(api: &'a mut Api, owner: &str) -> Result<&'a mut Members> {
    match owner.strip_prefix("global ") {
        Some(name) => api.constructors.get_mut(name).context("there is no such global"),
        None => Ok(&mut api.classes.get_mut(owner).context("there is no such class")?.members),
    }
}

/// Gives the member's name. An entry for the `last` name again is one more overload.
fn correct<'a>(members: &mut Members, entry: &'a str, last: &str) -> Result<&'a str> {
    let Some(end) = entry.find([':', '(', '<', ' ']) else { bail!("it has no type") };
    let (name, rest) = entry.split_at(end);
    if let Some(current) = rest.strip_prefix(" = ") {
        let member = members.get(current).context("there is no such member")?.clone();
        let replacement = Some(current.to_owned());
        members.insert(name.to_owned(), Member { is_deprecated: true, replacement, ..member });
        return Ok(name);
    }
    let (rest, note) = rest.split_once(" -- ").unwrap_or((rest, ""));
    ensure!(matches!(note, "" | "deprecated" | "read as present"), "there is no such note");
    let member = members.entry(name.to_owned()).or_default();
    if name != last {
        member.types.clear();
    }
    member.can_be_cleared = note == "read as present";
    member.is_deprecated |= note == "deprecated";
    member.is_method = !rest.starts_with(':');
    member.types.push(rest.trim_start_matches(": ").to_owned());
    Ok(name)
}
