//! A client. It waits for states rather than for times, so no test depends on the machine's speed.

use std::collections::HashMap;
use std::io::{BufRead, BufReader, Read, Write};
use std::path::PathBuf;
use std::process::{Child, Stdio};
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;

use serde_json::{Value, json};

use crate::support::Project;

/// Only a test that fails waits this long.
const PATIENCE: Duration = Duration::from_secs(120);

pub struct Editor {
    pub child: Child,
    root: PathBuf,
    messages: Receiver<Value>,
    /// All that the server has sent.
    pub received: Vec<Value>,
    versions: HashMap<String, i32>,
    last_id: u64,
    /// The answer to `initialize`.
    pub capabilities: Value,
    /// What `workspace/configuration` is answered from.
    pub settings: Value,
}

pub fn range(start: (usize, usize), end: (usize, usize)) -> Value {
    let position = |(line, character)| json!({ "line": line, "character": character });
    json!({ "start": position(start), "end": position(end) })
}

fn read_message(input: &mut impl BufRead) -> Option<Value> {
    let headers: Vec<_> =
        input.lines().map_while(Result::ok).take_while(|it| !it.is_empty()).collect();
    let length = headers.first()?.strip_prefix("Content-Length: ").unwrap().parse().unwrap();
    Some(serde_json::from_reader(input.take(length)).unwrap())
}

impl Editor {
    pub fn spawn(project: &Project, arguments: &str) -> Editor {
        let mut command = project.command(&format!("lsp {arguments}"));
        let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        let mut output = BufReader::new(child.stdout.take().unwrap());
        let (sender, messages) = mpsc::channel();
        std::thread::spawn(move || {
            std::iter::from_fn(|| read_message(&mut output)).try_for_each(|it| sender.send(it))
        });
        let (received, versions, capabilities) = Default::default();
        Editor {
            child,
            root: project.root.clone(),
            messages,
            received,
            versions,
            last_id: 0,
            capabilities,
            settings: Value::Null,
        }
    }

    /// With the project as its folder, unless `params` say otherwise.
    pub fn start(project: &Project, params: Value) -> Editor {
        Editor::spawn(project, "").initialize(params)
    }

    pub fn initialize(mut self, params: Value) -> Editor {
        let mut all = json!({ "capabilities": {}, "rootUri": self.uri("") });
        all.as_object_mut().unwrap().extend(params.as_object().unwrap().clone());
        self.capabilities = self.request("initialize", all)["capabilities"].take();
        self.notify("initialized", json!({}));
        self
    }

    /// `path` is relative to the project, or already a URI.
    pub fn uri(&self, path: &str) -> String {
        if path.contains(':') {
            return path.to_owned();
        }
        let path = self.root.join(path).to_string_lossy().replace('\\', "/");
        let escape = |byte: u8| match byte {
            b' ' | b'%' | b'#' | 0x80.. => format!("%{byte:02X}"),
            _ => char::from(byte).to_string(),
        };
        format!("file:///{}", path.trim_matches('/').bytes().map(escape).collect::<String>())
    }

    pub fn write(&mut self, bytes: &[u8]) {
        self.child.stdin.as_mut().unwrap().write_all(bytes).unwrap();
    }

    pub fn send(&mut self, body: impl ToString) {
        let body = body.to_string();
        self.write(format!("Content-Length: {}\r\n\r\n{body}", body.len()).as_bytes());
    }

    pub fn notify(&mut self, method: &str, params: Value) {
        self.send(json!({ "jsonrpc": "2.0", "method": method, "params": params }));
    }

    /// Sends a request, and gives its id.
    pub fn ask(&mut self, method: &str, params: Value) -> u64 {
        self.last_id += 1;
        self.send(
            json!({ "jsonrpc": "2.0", "id": self.last_id, "method": method, "params": params }),
        );
        self.last_id
    }

    #[track_caller]
    pub fn response(&mut self, id: impl Into<Value>) -> Value {
        let id = id.into();
        self.take(|it| it["id"] == id && it.get("method").is_none())
    }

    /// The result of a request that must succeed.
    #[track_caller]
    pub fn request(&mut self, method: &str, params: Value) -> Value {
        let id = self.ask(method, params);
        let mut response = self.response(id);
        assert_eq!(response.get("error"), None, "{method}");
        response["result"].take()
    }

    pub fn document(&self, path: &str) -> Value {
        json!({ "textDocument": { "uri": self.uri(path) } })
    }

    pub fn at(&self, path: &str, line: usize, character: usize) -> Value {
        let mut params = self.document(path);
        params["position"] = json!({ "line": line, "character": character });
        params
    }

    #[track_caller]
    pub fn hover(&mut self, path: &str, line: usize, character: usize) -> String {
        let hover = self.request("textDocument/hover", self.at(path, line, character));
        hover["contents"]["value"].as_str().unwrap_or_default().to_owned()
    }

    pub fn open(&mut self, path: &str, text: &str) {
        self.versions.insert(self.uri(path), 1);
        let document =
            json!({ "uri": self.uri(path), "languageId": "luau", "version": 1, "text": text });
        self.notify("textDocument/didOpen", json!({ "textDocument": document }));
    }

    /// With a null `range`, it replaces everything.
    pub fn edit(&mut self, path: &str, range: Value, text: &str) {
        let uri = self.uri(path);
        let version = *self.versions.entry(uri.clone()).and_modify(|it| *it += 1).or_insert(2);
        let (document, changes) =
            (json!({ "uri": uri, "version": version }), json!([{ "range": range, "text": text }]));
        self.notify(
            "textDocument/didChange",
            json!({ "textDocument": document, "contentChanges": changes }),
        );
    }

    pub fn close(&mut self, path: &str) {
        self.versions.remove(&self.uri(path));
        self.notify("textDocument/didClose", self.document(path));
    }

    /// Reads until `find` has something, and agrees to whatever the server asks meanwhile.
    #[track_caller]
    fn until<T>(&mut self, mut find: impl FnMut(&mut Vec<Value>) -> Option<T>) -> T {
        loop {
            if let Some(found) = find(&mut self.received) {
                return found;
            }
            let Ok(message) = self.messages.recv_timeout(PATIENCE) else {
                panic!("the server did not get there, after {:#?}", self.received);
            };
            if let (Some(id), Some(_)) = (message.get("id"), message.get("method")) {
                let section = |it: &Value| &self.settings[it["section"].as_str().unwrap()];
                let items = message["params"]["items"].as_array();
                let result = json!(items.map(|it| Vec::from_iter(it.iter().map(section))));
                self.send(json!({ "jsonrpc": "2.0", "id": id, "result": result }));
            }
            self.received.push(message);
        }
    }

    /// The first message that `is_wanted`, which is then forgotten.
    #[track_caller]
    pub fn take(&mut self, is_wanted: impl Fn(&Value) -> bool) -> Value {
        self.until(|all| Some(all.remove(all.iter().position(&is_wanted)?)))
    }

    /// The diagnostics of a file's current version, once `are_wanted`.
    #[track_caller]
    pub fn diagnostics_when(
        &mut self,
        path: &str,
        are_wanted: impl Fn(&[Value]) -> bool,
    ) -> Vec<Value> {
        let uri = self.uri(path);
        let version = json!(self.versions.get(&uri));
        self.until(|all| {
            let latest = all.iter().map(|it| &it["params"]).rfind(|it| it["uri"] == uri)?;
            let items = latest["diagnostics"].as_array()?;
            (latest["version"] == version && are_wanted(items)).then(|| items.clone())
        })
    }

    /// Waits until a file's diagnostics have just these codes.
    #[track_caller]
    pub fn expect(&mut self, path: &str, codes: &[&str]) -> Vec<Value> {
        self.diagnostics_when(path, |items| items.iter().map(|it| &it["code"]).eq(codes))
    }

    pub fn has_published(&self, path: &str) -> bool {
        self.received.iter().any(|it| it["params"]["uri"] == self.uri(path))
    }
}

impl Drop for Editor {
    fn drop(&mut self) {
        self.child.kill().ok();
        self.child.wait().ok();
    }
}
