//! JSON as people write it in configuration files: with comments and trailing commas.

use std::path::Path;

use jsonc_parser::errors::ParseError;
use jsonc_parser::{CollectOptions, ParseOptions, ast};
use serde::de::DeserializeOwned;

use crate::Problem;

/// A text without any value reads as `null`.
pub fn parse_json<T: DeserializeOwned>(path: &Path, text: &str) -> Result<T, Problem> {
    jsonc_parser::parse_to_serde_value(text, &options()).map_err(|it| problem(path, text, &it))
}

/// With the place of each value, and every key in the order written, repeated or not.
pub(crate) fn parse_json_tree<'a>(
    path: &Path,
    text: &'a str,
) -> Result<Option<ast::Value<'a>>, Problem> {
    let parsed = jsonc_parser::parse_to_ast(text, &CollectOptions::default(), &options());
    parsed.map(|it| it.value).map_err(|it| problem(path, text, &it))
}

fn options() -> ParseOptions {
    ParseOptions {
        allow_missing_commas: false,
        allow_loose_object_property_names: false,
        ..ParseOptions::default()
    }
}

fn problem(path: &Path, text: &str, error: &ParseError) -> Problem {
    let mut message = error.kind().to_string();
    if let Some(initial) = message.get_mut(..1) {
        initial.make_ascii_lowercase();
    }
    Problem::at(path, text, error.range().start, message)
}
