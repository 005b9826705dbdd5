//! Each file in `test-data/syntax/valid` parses without an error to the tree beside it.

use std::fs;

use expect_test::{expect, expect_file};
use syntax::{SyntaxElement, SyntaxKind, SyntaxNode};

/// `Kind[children]` without trivia. A node that is one token is shown as that token.
fn outline(element: SyntaxElement) -> String {
    let node = match element {
        SyntaxElement::Token(token) => return token.text().to_owned(),
        SyntaxElement::Node(node) => node,
    };
    let children: Vec<String> = significant(&node).map(outline).collect();
    match node.kind() {
        SyntaxKind::NameExpr | SyntaxKind::LiteralExpr => children.concat(),
        SyntaxKind::NamedType | SyntaxKind::Binding if children.len() == 1 => children.concat(),
        kind => format!("{kind:?}[{}]", children.join(" ")),
    }
}

fn significant(node: &SyntaxNode) -> impl Iterator<Item = SyntaxElement> + use<> {
    node.children_with_tokens().filter(|child| !child.kind().is_trivia())
}

#[test]
fn valid_files_parse_to_their_trees() {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/../../test-data/syntax/valid");
    let mut count = 0;
    for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        if path.extension().is_some_and(|extension| extension == "luau") {
            let text = fs::read_to_string(&path).unwrap();
            let parse = syntax::parse(&text);
            assert_eq!(parse.errors(), [], "in {}", path.display());
            assert_eq!(parse.syntax().to_string(), text);
            let block = parse.syntax().first_child().unwrap();
            let lines: String = significant(&block).map(|stmt| outline(stmt) + "\n").collect();
            expect_file![path.with_extension("tree")].assert_eq(&lines);
            count += 1;
        }
    }
    assert_ne!(count, 0);
}

#[test]
fn trivia_lies_between_nodes_and_holes_leave_no_token() {
    let parse = syntax::parse("#!/bin/run\ntype T = { --[[a]] } -- b\nf(x. ");
    expect![[r##"
        Root@0..42
          Block@0..42
            Shebang@0..10 "#!/bin/run"
            Whitespace@10..11 "\n"
            TypeAliasStmt@11..31
              TypeKw@11..15 "type"
              Whitespace@15..16 " "
              Ident@16..17 "T"
              Whitespace@17..18 " "
              Assign@18..19 "="
              Whitespace@19..20 " "
              TableType@20..31
                LBrace@20..21 "{"
                Whitespace@21..22 " "
                Comment@22..29 "--[[a]]"
                Whitespace@29..30 " "
                RBrace@30..31 "}"
            Whitespace@31..32 " "
            Comment@32..36 "-- b"
            Whitespace@36..37 "\n"
            ExprStmt@37..42
              CallExpr@37..42
                NameExpr@37..38
                  Ident@37..38 "f"
                ArgList@38..42
                  LParen@38..39 "("
                  FieldExpr@39..41
                    NameExpr@39..40
                      Ident@39..40 "x"
                    Dot@40..41 "."
                  Whitespace@41..42 " "

    "##]]
    .assert_debug_eq(&parse.syntax());
}

#[test]
fn a_parse_can_be_shared_and_compared() {
    fn shareable<T: Send + Sync>(value: T) -> T {
        value
    }
    let parse = shareable(syntax::parse("return 1"));
    parse.syntax();
    assert_eq!(parse, syntax::parse("return 1"));
    assert_ne!(parse, syntax::parse("return 2"));
}

#[test]
fn contextual_keywords_are_names_and_reserved_ones_are_not() {
    let names = ["x", "_1", "record", "match", "type", "end", "1x", "a-b", "é", ""];
    let accepted: Vec<_> = names.into_iter().filter(|name| syntax::is_name(name)).collect();
    assert_eq!(accepted, ["x", "_1", "record", "match", "type"]);
}

#[test]
fn a_block_without_its_end_stops_with_its_indentation() {
    let top_level = |text: &str| {
        let parse = syntax::parse(text);
        assert!(!parse.errors().is_empty() && parse.syntax().to_string() == text);
        significant(&parse.syntax().first_child().unwrap()).count()
    };
    for open in [
        "if a then\n\t\tb()",
        "if a\n\tb()",
        "for _ in a do\n\t\tb()\n\tc()",
        "a(function()\n\t\tb()\n\t)",
        "a(function() b.)",
        "a { b = function() }",
        "if a then\n\t\tif b then\n\telse\n\t\tc()\n\tend",
        "do\n\t\twhile a do\n\t\t\tb()",
    ] {
        let text = format!("function f()\n\t{open}\nend\nfunction g()\nend\nreturn f");
        assert_eq!(top_level(&text), 3, "{text}");
        assert_eq!(top_level(&text.replace('\n', "\r\n")), 3, "{text}");
    }
    assert_eq!(top_level("function f()\n\n-- Next\nfunction g()\n\t\tdo\n\tend\nend"), 2);
    let errors =
        |text| Vec::from_iter(syntax::parse(text).errors().iter().map(|it| it.message.clone()));
    assert_eq!(
        errors("function f()\n\tif a then\n\t\treturn\nend\nreturn f"),
        ["this `if` has no `end`: by the indentation, it belongs before line 4"]
    );
    assert_eq!(
        errors("a(function()\n\tb(function()\n\t\tc()\n\t)\nend)\nif d then end"),
        ["expected `end` to close the `function` on line 2, found `)`"]
    );
    // Without indentation, nothing tells where it stops.
    assert_eq!(top_level("function f()\na()\nb()"), 1);
}
