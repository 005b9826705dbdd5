//! The selectors of `QueryDescendants`, as far as they name classes.

/// For each alternative of `selector`, the class of what it selects, if it names one: in
/// `Model > Part.Lit, #Door` those are `Part` and none.
pub fn selected_classes(selector: &str) -> Vec<Option<&str>> {
    let mut subjects = vec![selector];
    let (mut depth, mut quote) = (0_usize, None);
    for (position, letter) in selector.char_indices() {
        let rest = &selector[position + letter.len_utf8()..];
        match letter {
            _ if quote.is_some() => quote = quote.filter(|&it| it != letter),
            '"' | '\'' => quote = Some(letter),
            '(' | '[' => depth += 1,
            ')' | ']' => depth = depth.saturating_sub(1),
            ',' if depth == 0 => subjects.push(rest),
            '>' if depth == 0 => {
                subjects.pop();
                subjects.push(rest);
            }
            _ => {}
        }
    }
    subjects.into_iter().map(leading_name).collect()
}

fn leading_name(subject: &str) -> Option<&str> {
    let name = subject.trim_start().split(|it: char| !it.is_alphanumeric() && it != '_').next();
    name.filter(|name| !name.is_empty())
}
