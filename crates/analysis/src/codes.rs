//! The diagnostics that this crate raises, and the list of everyone's.

use diagnostics::{Category, Code};

pub(crate) static SYNTAX_ERROR: Code = Code {
    name: "syntax-error",
    category: Category::Syntax,
    explanation: "The text is not Luau, so the file does not compile. The rest of the file is \
        still checked. A syntax error cannot be suppressed or put in a baseline.",
    example: "local greeting = = \"hello\"\nprint(greeting)\n",
};

pub(crate) static UNRESOLVED_REQUIRE: Code = Code {
    name: "unresolved-require",
    category: Category::Type,
    explanation: "The path given to `require` leads to no module, or to more than one. A path \
        starts with `./`, `../`, `@self` or an alias from a `.luaurc`, and has no extension. In an \
        `init` file, `./` is the folder above the file's own, and `@self/` is its own. A Roblox \
        instance is looked up in the project's tree. Only strict mode reports this.",
    example: "local inventory = require(\"./no-such-module\")\nprint(inventory)\n",
};

pub(crate) static DYNAMIC_REQUIRE: Code = Code {
    name: "dynamic-require",
    category: Category::Type,
    explanation: "The argument of `require` is only known at run time, so the module's type is \
        unknown. If that is intended, cast the call: `require(path) :: Plugin`, or `:: any`. Only \
        strict mode reports this.",
    example: "local function load(name: string)\n    return require(\"./plugins/\" .. name)\nend\n\
        return load\n",
};

pub(crate) static REQUIRE_CYCLE: Code = Code {
    name: "require-cycle",
    category: Category::Type,
    explanation: "A module requires itself, directly or through others, and one of them has no \
        value to give until it reaches its `return`. Use `export` in all of them, or move what they \
        share into a module of its own. If one require runs later, inside a function, cast it to take it out of the \
        cycle: `require(\"./other\") :: any`.",
    example: "-- example.luau\nreturn require(\"./example\")\n",
};

pub(crate) static EMPTY_MODULE: Code = Code {
    name: "empty-module",
    category: Category::Type,
    explanation: "The required module neither returns a value nor exports one, so `require` has \
        nothing to give. A module that only declares types, or only has effects, ends in `return nil`.",
    example: "-- example.luau\nrequire(\"./example\")\n",
};

pub(crate) static UNUSED_IGNORE: Code = Code {
    name: "unused-ignore",
    category: Category::Lint(crate::lints::UNUSED_IGNORE),
    explanation: "A `-- luau-check: ignore[code]` comment suppresses nothing: its line has no \
        diagnostic with that code, or the comment is malformed. Remove it, so that it does not \
        hide a later fault.",
    example: "print(1) -- luau-check: ignore[unresolved-require]\n",
};

static OWN: [&Code; 6] = [
    &SYNTAX_ERROR,
    &UNRESOLVED_REQUIRE,
    &DYNAMIC_REQUIRE,
    &REQUIRE_CYCLE,
    &EMPTY_MODULE,
    &UNUSED_IGNORE,
];

/// Every kind of diagnostic.
pub fn codes() -> impl Iterator<Item = &'static Code> {
    OWN.iter().chain(infer::CODES).chain(lint::CODES).copied()
}
