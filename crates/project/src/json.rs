//! JSON as people write it in configuration files: with comments and trailing commas.

use std::path::Path;

use jsonc_parser::ParseOptions;
use serde::de::DeserializeOwned;

use crate::Problem;

/// A text without any value reads as `null`.
pub fn parse_json<T: DeserializeOwned>(path: &Path, text: &str) -> Result<T, Problem> {
    let options = ParseOptions {
        allow_missing_commas: false,
        allow_loose_object_property_names: false,
        ..ParseOptions::default()
    };
    jsonc_parser::parse_to_serde_value(text, &options).map_err(|error| {
        let mut message = error.kind().to_string();
        if let Some(initial) = message.get_mut(..1) {
            initial.make_ascii_lowercase();
        }
        Problem::at(path, text, error.range().start, message)
    })
}
