//! `luau-check explain [CODE]`

use std::io::Write;

use diagnostics::Code;

use crate::status::Status;

const LINE_WIDTH: usize = 88;

#[derive(clap::Args)]
pub struct Args {
    /// A code such as `require-cycle`, or a lint's Luau name such as `LocalUnused`
    code: Option<String>,
}

pub fn run(args: &Args) -> Status {
    let text = match &args.code {
        None => list(),
        Some(asked) => match analysis::codes().find(|code| code.is_named(asked)) {
            Some(code) => explain(code),
            None => return Status::fail(&analysis::unknown_code(asked)),
        },
    };
    Status::of_output(std::io::stdout().write_all(text.as_bytes()))
}

fn list() -> String {
    let mut codes: Vec<&Code> = analysis::codes().collect();
    codes.sort_by_key(|code| code.name);
    let width = codes.iter().map(|code| code.name.len()).max().unwrap_or(0);
    codes.iter().map(|code| format!("{:width$}  {}\n", code.name, code.kind())).collect()
}

fn explain(code: &Code) -> String {
    let explanation: String = code.explanation.lines().map(wrap).collect();
    let indent = |line| format!("    {line}").trim_end().to_owned() + "\n";
    let example: String = code.example.lines().map(indent).collect();
    format!(
        "{} ({})\n\n{explanation}\nExample, in strict mode:\n\n{example}",
        code.name,
        code.kind()
    )
}

fn wrap(paragraph: &str) -> String {
    let mut lines = vec![String::new()];
    for word in paragraph.split_inclusive(' ') {
        match lines.last_mut() {
            Some(line) if line.len() + word.len() <= LINE_WIDTH => line.push_str(word),
            _ => lines.push(word.to_owned()),
        }
    }
    lines.iter().map(|line| line.trim_end().to_owned() + "\n").collect()
}
