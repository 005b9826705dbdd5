//! The samples in the manual are formatted. `UPDATE_EXPECT=1` formats them.

use std::path::Path;
use std::sync::Arc;

use expect_test::expect_file;
use format::Style;

const FENCE: &str = "```luau\n";

#[test]
fn the_samples_are_formatted() {
    for page in ["README.md", "docs/language.md", "docs/formatting.md"] {
        let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").join(page);
        let text = std::fs::read_to_string(&path).unwrap().replace('\r', "");
        let (opening, samples) = text.split_once(FENCE).expect("the page has a sample");
        let (mut formatted, mut earlier) = (opening.to_owned(), Vec::new());
        for section in samples.split(FENCE) {
            let (sample, prose) = section.split_once("```").unwrap();
            // A sample may require an earlier one.
            let result = format::format(sample, Style::default(), &|| earlier.clone());
            let sample = result.unwrap_or_else(|it| panic!("{sample}{it:?}"));
            earlier.push(Arc::from(&*sample));
            formatted += &format!("{FENCE}{sample}```{prose}");
        }
        expect_file![path].assert_eq(&formatted);
    }
}
