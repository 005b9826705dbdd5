//! The kinds of type error.

use diagnostics::{Category, Code, Diagnostic};

macro_rules! codes {
    ($($id:ident $name:literal $category:expr, $explanation:literal, $example:literal;)*) => {
        $(pub static $id: Code = Code { name: $name, category: $category, explanation: $explanation, example: $example };)*

        pub static CODES: &[&Code] = &[$(&$id),*];
    };
}

/// Whether the error might go away if something else were expected of the code.
pub fn depends_on_expectation(diagnostic: &Diagnostic) -> bool {
    let kinds =
        [&TYPE_MISMATCH, &MISSING_FIELD, &ARGUMENT_COUNT, &NO_MATCHING_OVERLOAD, &WRONG_CALL_STYLE];
    kinds.into_iter().any(|code| std::ptr::eq(code, diagnostic.code))
}

pub fn is_loose(diagnostic: &Diagnostic) -> bool {
    matches!(diagnostic.code.category, Category::Loose { .. })
}

codes! {
    TYPE_MISMATCH "type-mismatch" Category::Type,
        "A value is used where its type does not fit. The message names the first place where \
         the two types differ.",
        "local count: number = \"three\"";
    LOOSE_TABLE "loose-table"
        Category::Loose {
            kind: "LooseTable",
            formerly: &["type-mismatch", "return-mismatch", "no-matching-overload", "missing-field"],
        },
        "A table is passed where its properties or entries are wider, or optional. \
        Reading them is safe, but a write through the wider type could store what the table's own \
        type does not allow. Declare them `read` where they are only read.",
        "local names: { string } = { \"a\" }\nlocal keys: { string | number } = names";
    LOOSE_ARITY "loose-arity"
        Category::Loose {
            kind: "LooseArity",
            formerly: &[
                "argument-count",
                "return-mismatch",
                "value-count",
                "missing-return",
                "type-mismatch",
                "no-matching-overload",
                "wrong-call-style",
            ],
        },
        "A call, a `return` or a function's type leaves out trailing values that may be \
        `nil`, or has more values than are taken. Luau fills in the former and drops the latter.",
        "local function find(): string?\n\treturn\nend";
    COMPUTED_KEY "computed-key"
        Category::Loose {
            kind: "ComputedKey",
            formerly: &["not-indexable", "type-mismatch", "sealed-table", "unknown-field"],
        },
        "A table whose type lists named fields is indexed with a key that is not known to \
        be one of them. Give the key a `keyof` type, or the table an indexer.",
        "local size: { width: number } = { width = 1 }\nprint(size[tostring(1)])";
    UNKNOWN_GLOBAL "unknown-global" Category::Type,
        "A name is neither a local nor a known global. If the host provides it, declare it in \
         a definition file or list it under `globals` in .luaurc.",
        "print(nmae)";
    UNKNOWN_TYPE "unknown-type" Category::Type,
        "An annotation names a type that is not declared, not in scope, or not exported by its \
         module.",
        "local size: Nmuber = 1";
    UNKNOWN_FIELD "unknown-field" Category::Type,
        "A value has no such field or property, or one alternative of its union has none. On a \
         record the access raises at run time.",
        "record Button = { label: string }\nprint(Button { label = \"ok\" }.lable)";
    UNKNOWN_CHILD "unknown-child"
        Category::Loose { kind: "UnknownChild", formerly: &["unknown-field", "not-indexable", "unresolved-require"] },
        "A Roblox instance has no such property, and the project gives it no such child. If a \
         script adds the child, reach it with `WaitForChild`. If Studio does, set \
         `$ignoreUnknownInstances` in the project file. `--no-strict-dm-types` turns this off.",
        "print(script.Settings)";
    MISSPELT_KEY "misspelt-key" Category::Loose { kind: "MisspeltKey", formerly: &[] },
        "A table has a key that its expected type lacks, and that is nearly one of its optional \
         properties. A table may have more keys than its type, so the slip would go unnoticed.",
        "local options: { timeout: number? } = { timout = 5 }";
    MISSING_FIELD "missing-field" Category::Type,
        "A table or a record is built without a field whose type does not admit `nil`.",
        "local point: { x: number, y: number } = { x = 1 }";
    POSSIBLY_NIL "possibly-nil" Category::Type,
        "An optional value is indexed, called or used as an operand. Test it first, or give it \
         a default with `or`.",
        "local function size(text: string?)\n\treturn text:len()\nend";
    READ_ONLY "read-only" Category::Type,
        "A `read` property or field, or an entry of a frozen table, is assigned.",
        "record Id = { read value: number }\nId { value = 1 }.value = 2";
    WRITE_ONLY "write-only" Category::Type,
        "A `write` property is read, or an indexer is declared `write`.",
        "local function peek(sink: { write last: string })\n\treturn sink.last\nend";
    SEALED_TABLE "sealed-table" Category::Type,
        "A property is added to a table that has an annotation or has left the function that \
         built it. Add the property to its type.",
        "local point: { x: number } = { x = 1 }\npoint.y = 2";
    NOT_CALLABLE "not-callable" Category::Type,
        "A value that is neither a function nor has a `__call` metamethod is called.",
        "local limit = 3\nlimit()";
    NOT_INDEXABLE "not-indexable" Category::Type,
        "A key is used on a value that has no entries of that kind.",
        "local name = \"luau\"\nprint(name[1])";
    NOT_ITERABLE "not-iterable" Category::Type,
        "`for ... in` is given something that is not an iterator, a table, or \
         a value with `__iter`.",
        "for _ in 3 do end";
    ARGUMENT_COUNT "argument-count" Category::Type,
        "A call gives too few arguments. Trailing parameters that admit `nil` may be left out.",
        "print(math.abs())";
    NO_MATCHING_OVERLOAD "no-matching-overload" Category::Type,
        "None of an overloaded function's signatures takes these arguments.",
        "local parse: ((string) -> number) & ((boolean) -> number) = nil :: any\nparse(1)";
    WRONG_CALL_STYLE "wrong-call-style" Category::Type,
        "`.` is used where `:` is needed, or the reverse. A record's methods are reached only \
         with `:`, and its fields only with `.`.",
        "record Timer = {}\nfunction Timer:reset() end\nTimer {}.reset()";
    VALUE_COUNT "value-count" Category::Type,
        "A call gives no value for a variable whose type does not admit `nil`.",
        "local function one() return 1 end\nlocal a: number, b: number = one()";
    RETURN_MISMATCH "return-mismatch" Category::Type,
        "A `return` gives other values than the function declares, or, where it declares none, \
         a value unrelated to that of an earlier `return`.",
        "local function pair(): (number, number)\n\treturn 1\nend";
    MISSING_RETURN "missing-return" Category::Type,
        "A function can reach its `end`, although its declared result does not admit `nil`.",
        "local function sign(n: number): number\n\tif n > 0 then return 1 end\nend";
    INVALID_OPERANDS "invalid-operands" Category::Type,
        "An operator is applied to values that do not support it, and no metamethod takes \
         them.",
        "print({} + 1)";
    INVALID_COMPARISON "invalid-comparison" Category::Type,
        "`==` or `~=` compares values that can never be equal.",
        "print(1 == \"1\")";
    INVALID_CAST "invalid-cast" Category::Type,
        "`::` is asked for a type that shares no value with the operand's. Cast to `any` first \
         to insist.",
        "print(1 :: string)";
    INVALID_CONSTRUCTOR "invalid-constructor" Category::Type,
        "A record's constructor or `with` mixes names and positions, has a surplus value, or \
         computes a field's name.",
        "record Point = { x, y }\nprint(Point { 1, y = 2 })";
    NOT_A_RECORD "not-a-record" Category::Type,
        "`with` copies records only. Copy a table with `table.clone`.",
        "local plain = { x = 1 }\nprint(plain with { x = 2 })";
    INVALID_PATTERN "invalid-pattern" Category::Type,
        "A pattern names something that is not a record or a class, or has another number of \
         positions than it has fields.",
        "record Pair(a, b)\n\
         local pair = Pair(1, 2)\n\
         match pair\n\
         case Pair(a) then print(a)\n\
         end";
    NON_EXHAUSTIVE_MATCH "non-exhaustive-match" Category::Type,
        "A `match` without `else` misses part of its subject's type, and would raise there.",
        "local function show(flag: boolean)\n\
         \tmatch flag\n\
         \tcase true then print(\"on\")\n\
         \tend\n\
         end";
    UNREACHABLE_ARM "unreachable-arm" Category::Lint("UnreachableCode"),
        "No value fits an arm of a `match`, because of its type or because earlier arms take \
         them all.",
        "local function show(flag: boolean)\n\
         \tmatch flag\n\
         \tcase true then print(\"on\")\n\
         \tcase true then print(\"still on\")\n\
         \telse print(\"off\")\n\
         \tend\n\
         end";
    PATTERN_HIDES_CONSTANT "pattern-hides-constant" Category::Lint("UnreachableCode"),
        "A bare name in a pattern fits any value, and binds it. This one hides a local that it was \
         probably meant to be compared with, and so later arms never run. Compare with a dotted \
         name or in a guard.",
        "local LIMIT = 9\n\
         match math.random(10)\n\
         case LIMIT then print(\"full\")\n\
         else print(\"room left\")\n\
         end";
    USED_BEFORE_DECLARATION "used-before-declaration" Category::Type,
        "A class, or a record's method, is used before the statement that declares it has run. It is \
         known in the whole module, but has no value until then.",
        "local early = Timer {}\nclass Timer end";
    USED_WHILE_LOADING "used-while-loading" Category::Type,
        "Modules that require each other get each other's values only once all of them have loaded. \
         Until then, reading one raises. Their types may be used anywhere, but their values only in \
         functions that are called later.",
        "-- example.luau\n\
         local example = require(\"./example\")\n\
         export const size = 1\n\
         print(example.size)";
    DUPLICATE_DEFINITION "duplicate-definition" Category::Type,
        "A type or a type parameter is declared twice in one place, or takes a \
         built-in name.",
        "type Id = number\ntype Id = string";
    CIRCULAR_TYPE "circular-type" Category::Type,
        "An alias is defined as itself, or as a union or an intersection with itself, and so \
         describes nothing.",
        "type Json = string | Json";
    TYPE_ARGUMENTS "type-arguments" Category::Type,
        "A generic type or function is given the wrong number or kind of type arguments.",
        "type List<T> = { T }\nlocal items: List = {}";
    TYPE_FUNCTION_FAILED "type-function-failed" Category::Type,
        "A type function, or an operator in a generic function, has no result for these \
         arguments.",
        "type Size = index<{ width: number }, \"height\">";
    TYPE_FUNCTION_OUTPUT "type-function-output" Category::Type,
        "A type function called `print`. It runs while the code is checked, so what it prints is \
         shown where it is applied. Remove the call once it has served.",
        "type function traced(t)\n    print(t)\n    return t\nend\ntype Id = traced<number>";
    TOO_COMPLEX "too-complex" Category::Type,
        "Checking a statement took more steps than any real code needs, so part of it was left \
         unchecked. Annotate its values or split its types.",
        "type U = { a: true } | { b: true } | { c: true } | { d: true } | { e: true } | { f: true }\n\
         type V<T> = { a: T } | { b: T } | { c: T } | { d: T } | { e: T } | { f: T }\n\
         local function peek(all: U & V<any> & V<unknown> & V<boolean> & V<true>)\n\
         \treturn all.a\n\
         end";
    MISPLACED_DECLARE "misplaced-declare" Category::Syntax,
        "`declare` describes what a host provides, and is allowed only in a definition file.",
        "declare version: string";
}
