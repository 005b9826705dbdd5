use format::Style;
use syntax::{TextRange, TextSize};

/// The selection is between two `$`.
fn selected(marked: &str) -> String {
    let [start, end] = [marked.find('$').unwrap(), marked.rfind('$').unwrap() - 1];
    let range = TextRange::new(TextSize::new(start as u32), TextSize::new(end as u32));
    format::format_range(&marked.replace('$', ""), range, Style::default(), &Vec::new).unwrap()
}

#[test]
fn only_the_statements_on_the_selected_lines_change() {
    assert_eq!(selected("a=1\nb=$2;\n\n\nrecord  P$(x)\nc=3"), "a=1\nb = 2\n\nrecord P(x)\nc=3");
    assert_eq!(selected("a=1\n$b=2\n$c=3\n"), "a=1\nb = 2\nc=3\n");
}

#[test]
fn a_statement_that_is_partly_selected_keeps_its_own_lines() {
    assert_eq!(
        selected("match  a\n$case  1  then\n f( a  with{} )$\nelse  g( )\nend\n"),
        "match  a\ncase  1  then\n\tf(a with {})\nelse  g( )\nend\n"
    );
    assert_eq!(
        selected("class  C\n$public  x$\npublic  y\nend\n"),
        "class  C\n\tpublic x\npublic  y\nend\n"
    );
}

#[test]
fn selecting_everything_formats_the_document() {
    assert_eq!(selected("\n\n$ -- top\na=1$"), "-- top\na = 1\n");
}
