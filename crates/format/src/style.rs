//! StyLua's options, found where StyLua finds them.

use std::fs::File;
use std::path::{Path, PathBuf};

use project::Problem;
use rustc_hash::FxHashMap;
use stylua_lib::{CallParenType, CollapseSimpleStatement, Config, LineEndings, LuaVersion};

use crate::files::is_utf8;

const FILE_NAMES: [&str; 2] = ["stylua.toml", ".stylua.toml"];
/// Wider than any screen, and far from what would overflow a sum of widths.
const MAX_INDENT_WIDTH: usize = 64;

#[derive(Clone, Copy, Debug, Default)]
pub struct Style(Config);

/// Where the options come from.
#[derive(Clone, Debug)]
pub enum Search {
    /// The nearest `stylua.toml`, looking no higher than this folder; or else `.editorconfig`.
    UpTo(PathBuf),
    /// The same, but in every folder above the file.
    Upwards,
    Named(PathBuf),
}

/// The styles of many files, with each configuration file read once.
pub struct Styles {
    search: Search,
    by_folder: FxHashMap<PathBuf, Option<Result<Style, Problem>>>,
}

impl Styles {
    pub fn new(search: Search) -> Styles {
        Styles { search, by_folder: FxHashMap::default() }
    }

    /// The style of the file at an absolute path, which need not exist.
    pub fn of(&mut self, file: &Path) -> Result<Style, Problem> {
        let folder = match &self.search {
            Search::Named(_) => Path::new(""),
            _ => file.parent().unwrap_or(file),
        };
        let found = self.configured_in(folder).or_else(|| match self.search.clone() {
            // For a file outside that folder.
            Search::UpTo(top) => self.configured_in(&top),
            _ => None,
        });
        found.unwrap_or_else(|| {
            require_readable_editorconfig(file)?;
            let config = stylua_lib::editorconfig::parse(Config::default(), file);
            let message = |error| format!("its `.editorconfig` cannot be used: {error}");
            let style = config.map_err(message).and_then(Style::checked);
            style.map_err(|message| Problem::new(file, message))
        })
    }

    fn configured_in(&mut self, folder: &Path) -> Option<Result<Style, Problem>> {
        if let Some(known) = self.by_folder.get(folder) {
            return known.clone();
        }
        let own = match &self.search {
            Search::Named(path) => Some(path.clone()),
            _ => FILE_NAMES.iter().map(|name| folder.join(name)).find(|path| path.is_file()),
        };
        let is_top = matches!(&self.search, Search::UpTo(top) if top == folder);
        let found = match own {
            Some(path) => Some(Style::read(&path)),
            None => folder.parent().filter(|_| !is_top).and_then(|it| self.configured_in(it)),
        };
        self.by_folder.insert(folder.to_owned(), found.clone());
        found
    }
}

/// StyLua passes over one that is not UTF-8, and would lay the file out in another style.
fn require_readable_editorconfig(file: &Path) -> Result<(), Problem> {
    let candidates = file.ancestors().skip(1).map(|folder| folder.join(".editorconfig"));
    for path in candidates.filter(|path| path.is_file()) {
        if !is_utf8(&path) {
            return Err(Problem::new(&path, "EditorConfig files must be UTF-8; save it as that"));
        }
        if ec4rs::ConfigFile::open(path).is_ok_and(|config| config.reader.is_root) {
            break;
        }
    }
    Ok(())
}

impl Style {
    fn read(path: &Path) -> Result<Style, Problem> {
        let file = File::open(path).map_err(|error| Problem::io(path, &error))?;
        let text = project::read_text(path, file, 0)?;
        Style::parse(&text).map_err(|(offset, message)| Problem::at(path, &text, offset, message))
    }

    /// From the text of a `stylua.toml`. An error comes with its offset.
    pub fn parse(toml: &str) -> Result<Style, (usize, String)> {
        let config = toml::from_str(toml).map_err(|error| {
            (error.span().map_or(0, |span| span.start), error.message().to_owned())
        });
        Style::checked(config?).map_err(|message| (0, message))
    }

    fn checked(config: Config) -> Result<Style, String> {
        match config.indent_width {
            ..=MAX_INDENT_WIDTH => Ok(Style(config)),
            _ => Err(format!("the width of an indent can be {MAX_INDENT_WIDTH} at most")),
        }
    }

    /// With the line breaks that `text` already has, if it has any.
    pub fn with_line_breaks_of(self, text: &str) -> Style {
        let line_endings = match text.split_once('\n') {
            Some((line, _)) if line.ends_with('\r') => LineEndings::Windows,
            Some(_) => LineEndings::Unix,
            None => self.0.line_endings,
        };
        Style(Config { line_endings, ..self.0 })
    }

    /// Every file is Luau, whatever `syntax` says.
    pub(crate) fn config(self) -> Config {
        Config { syntax: LuaVersion::Luau, ..self.0 }
    }

    pub(crate) fn sorts_requires(self) -> bool {
        self.0.sort_requires.enabled
    }

    pub(crate) fn without_sorting(self) -> Style {
        Style(Config { sort_requires: Default::default(), ..self.0 })
    }

    pub(crate) fn collapses_conditionals(self) -> bool {
        use CollapseSimpleStatement::*;
        !matches!(self.0.collapse_simple_statement, Never | FunctionOnly)
    }

    /// Whether `f { … }` becomes `f({ … })`.
    pub(crate) fn parenthesizes_tables(self) -> bool {
        matches!(self.call_parentheses(), CallParenType::Always | CallParenType::NoSingleString)
    }

    /// Whether `f("text")` or `f({ … })` may lose its parentheses.
    pub(crate) fn omits_call_parentheses(self) -> bool {
        !matches!(self.call_parentheses(), CallParenType::Always | CallParenType::Input)
    }

    #[expect(deprecated, reason = "old configuration files still set it")]
    fn call_parentheses(self) -> CallParenType {
        if self.0.no_call_parentheses { CallParenType::None } else { self.0.call_parentheses }
    }
}
