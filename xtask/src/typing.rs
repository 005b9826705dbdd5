//! Replays typing against the language server, for `cargo xtask bench`.
//!
//! A few lines are typed into the middle of a file and rubbed out again, over and over, with new
//! names each time. Every keystroke is sent with a request for completion, as an editor sends it,
//! and is timed until each of its two answers has been read.

use std::fs;
use std::io::{BufRead, BufReader, Read, Write};
use std::path::{Path, PathBuf};
use std::process::{Child, ChildStdin, ChildStdout, Command, Stdio};
use std::time::{Duration, Instant};

use anyhow::{Context, Result, ensure};
use serde_json::{Value, json};

/// The length of file to look for, in lines.
const LINES: usize = 1000;
/// Memory is first measured after this many edits.
const FEW_EDITS: usize = 100;
/// Between rounds. It is long enough for the server to check the closed files.
const PAUSE: Duration = Duration::from_millis(300);

const TYPED: &str =
    "local totalN = math.max(1, #string.rep(\"ab\", N))\nif totalN > 2 then print(totalN) end\n";

/// `cold_ms` is what a cold check of the folder takes.
pub fn run(
    binary: &Path,
    folder: &Path,
    file: Option<&Path>,
    edits: usize,
    cold_ms: f64,
) -> Result<()> {
    let file = file.map_or_else(|| typical_file(folder), crate::existing)?;
    let text = fs::read_to_string(&file)?;
    let mut server = Server::start(binary, folder)?;
    let document = json!({ "uri": uri(&file), "languageId": "luau", "version": 0, "text": text });
    server.notify("textDocument/didOpen", json!({ "textDocument": document }))?;
    while server.read()?["params"]["value"]["kind"] != "end" {}

    let (mut to_diagnostics, mut to_completion, mut early_mib) = (Vec::new(), Vec::new(), None);
    let rounds = (0..).flat_map(|round| keystrokes(top_level_line(&text), round));
    for (keystroke, version) in rounds.take(edits).zip(1..) {
        if keystroke.is_first {
            std::thread::sleep(PAUSE);
        }
        let (diagnostics, completion) = server.press(&uri(&file), version, keystroke)?;
        to_diagnostics.push(diagnostics);
        to_completion.push(completion);
        if version == FEW_EDITS {
            early_mib = Some(server.resident_mib()?);
        }
    }

    println!("Typing in {} ({} lines), {edits} edits", file.display(), text.lines().count());
    println!("{:28} median ms    p95 ms    max ms  p95 / cold check", "");
    for (name, mut times) in
        [("to diagnostics", to_diagnostics), ("to a completion list", to_completion)]
    {
        times.sort_by(f64::total_cmp);
        let [median, p95, max] =
            [50, 95, 100].map(|percent| times[(times.len() - 1) * percent / 100]);
        println!("  {name:26}{median:10.1}{p95:10.1}{max:10.1}{:18.3}", p95 / cold_ms);
    }
    if let (Some(early), late) = (early_mib, server.resident_mib()?) {
        let ratio = late / early;
        println!(
            "  memory: {early:.1} MiB after {FEW_EDITS} edits, {late:.1} after {edits}, ratio {ratio:.2}"
        );
    }
    println!();
    Ok(())
}

fn typical_file(folder: &Path) -> Result<PathBuf> {
    let (mut pending, mut files) = (vec![folder.to_owned()], Vec::new());
    while let Some(path) = pending.pop() {
        if path.is_dir() && !path.is_symlink() {
            pending.extend(fs::read_dir(path)?.flatten().map(|entry| entry.path()));
        } else if path.extension().is_some_and(|it| it == "luau" || it == "lua")
            && let Ok(text) = fs::read_to_string(&path)
        {
            files.push((text.lines().count().abs_diff(LINES), path));
        }
    }
    files.into_iter().min().map(|it| it.1).context("the folder has no Luau file")
}

/// The line nearest to the middle that follows a top-level `end`.
fn top_level_line(text: &str) -> usize {
    let middle = text.lines().count() / 2;
    let after_ends = text.lines().zip(1..).filter(|it| it.0 == "end").map(|it| it.1);
    after_ends.min_by_key(|line: &usize| line.abs_diff(middle)).unwrap_or(0)
}

struct Keystroke {
    change: Value,
    cursor: Value,
    /// Of its round.
    is_first: bool,
}

fn keystrokes(line: usize, round: usize) -> Vec<Keystroke> {
    let text = TYPED.replace('N', &round.to_string());
    let at = |offset: usize| {
        let column = offset - text[..offset].rfind('\n').map_or(0, |it| it + 1);
        json!({ "line": line + text[..offset].matches('\n').count(), "character": column })
    };
    let replace = |start, end, new: &str| Keystroke {
        change: json!({ "range": { "start": at(start), "end": at(end) }, "text": new }),
        cursor: at(start + new.len()),
        is_first: end == 0,
    };
    let typing = (0..text.len()).map(|it| replace(it, it, &text[it..=it]));
    typing.chain((0..text.len()).rev().map(|it| replace(it, it + 1, ""))).collect()
}

fn uri(path: &Path) -> String {
    let path = path.to_string_lossy().replace('\\', "/");
    let escape = |byte: u8| match byte {
        b'/' | b'.' | b'0'..=b'9' | b'A'..=b'Z' | b'a'..=b'z' => char::from(byte).to_string(),
        _ => format!("%{byte:02X}"),
    };
    format!("file:///{}", path.trim_start_matches('/').bytes().map(escape).collect::<String>())
}

/// Dropping it closes the server's input, which ends the process.
struct Server {
    child: Child,
    input: ChildStdin,
    output: BufReader<ChildStdout>,
    /// When the latest message had arrived, before this unoptimised program parsed it.
    last_read: Instant,
}

impl Server {
    fn start(binary: &Path, folder: &Path) -> Result<Server> {
        let mut child =
            Command::new(binary).arg("lsp").stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()?;
        let (input, output) = child.stdin.take().zip(child.stdout.take()).context("no pipes")?;
        let mut server =
            Server { child, input, output: BufReader::new(output), last_read: Instant::now() };
        let params = json!({ "rootUri": uri(folder), "capabilities": { "window": { "workDoneProgress": true } } });
        server.send(json!({ "id": 0, "method": "initialize", "params": params }))?;
        server.read()?;
        server.notify("initialized", json!({}))?;
        Ok(server)
    }

    /// The milliseconds until the diagnostics, and until the completion list.
    fn press(&mut self, uri: &str, version: usize, keystroke: Keystroke) -> Result<(f64, f64)> {
        let (document, started) = (json!({ "uri": uri, "version": version }), Instant::now());
        self.notify(
            "textDocument/didChange",
            json!({ "textDocument": document, "contentChanges": [keystroke.change] }),
        )?;
        let params = json!({ "textDocument": document, "position": keystroke.cursor });
        self.send(json!({ "id": version, "method": "textDocument/completion", "params": params }))?;
        let (mut diagnostics, mut completion) = (None, None);
        loop {
            let message = self.read()?;
            ensure!(message.get("error").is_none(), "the server answered {message}");
            let elapsed = Some((self.last_read - started).as_secs_f64() * 1000.0);
            if message["params"]["version"] == version {
                diagnostics = elapsed;
            } else if message["result"]["items"].is_array() {
                completion = elapsed;
            }
            if let Some(both) = diagnostics.zip(completion) {
                return Ok(both);
            }
        }
    }

    fn notify(&mut self, method: &str, params: Value) -> Result<()> {
        self.send(json!({ "method": method, "params": params }))
    }

    fn send(&mut self, mut message: Value) -> Result<()> {
        message["jsonrpc"] = json!("2.0");
        let body = message.to_string();
        Ok(self
            .input
            .write_all(format!("Content-Length: {}\r\n\r\n{body}", body.len()).as_bytes())?)
    }

    /// It agrees to whatever the server asks.
    fn read(&mut self) -> Result<Value> {
        let mut header = String::new();
        while !header.ends_with("\r\n\r\n") {
            ensure!(self.output.read_line(&mut header)? > 0, "the server has ended");
        }
        let mut body = vec![0; header.trim_start_matches("Content-Length:").trim().parse()?];
        self.output.read_exact(&mut body)?;
        self.last_read = Instant::now();
        let message: Value = serde_json::from_slice(&body)?;
        if let (Some(id), Some(_)) = (message.get("id"), message.get("method")) {
            self.send(json!({ "id": id, "result": null }))?;
        }
        Ok(message)
    }

    fn resident_mib(&self) -> Result<f64> {
        let listed =
            Command::new("ps").args(["-o", "rss=", "-p", &self.child.id().to_string()]).output()?;
        Ok(String::from_utf8_lossy(&listed.stdout).trim().parse::<f64>()? / 1024.0)
    }
}
