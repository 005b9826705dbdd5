//! The formatter through its public API. The seeded tests are in `differential`, beside the generator.

mod comments;
mod guide;
mod layout;
mod refusals;
mod selection;

use expect_test::Expect;
use format::{Refusal, Style};

fn try_format(options: &str, text: &str) -> Result<String, Refusal> {
    let style = Style::parse(options).unwrap();
    let thread = std::thread::Builder::new().stack_size(format::STACK_SIZE);
    std::thread::scope(|scope| {
        let work = || format::format(text, style, &Vec::new);
        thread.spawn_scoped(scope, work).unwrap().join().unwrap()
    })
}

/// Also asserts that the result stays as it is.
#[track_caller]
fn check_with(options: &str, text: &str, expected: Expect) {
    let formatted = try_format(options, text).unwrap();
    expected.assert_eq(&formatted);
    assert_eq!(try_format(options, &formatted).unwrap(), formatted);
}

#[track_caller]
fn check(text: &str, expected: Expect) {
    check_with("indent_type = 'Spaces'", text, expected);
}
