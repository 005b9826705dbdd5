//! Each `--formatter`.

use expect_test::expect;

use crate::support::*;

/// An error with a label and a help, one that spans lines, and a warning.
fn sample() -> Project {
    let main = "--!strict\nprint('é', require('./utl'))\nrequire(\n\ttostring(1)\n)\n\
        print(1) -- luau-check: ignore[require-cycle]\n";
    Project::new(&[("src/my main.luau", main), ("src/util.luau", CLEAN)])
}

#[test]
fn pretty() {
    sample().run("").is(expect![[r#"
        error[unresolved-require]: cannot find module `./utl`
         --> src/my main.luau:2:12
          |
        2 | print('é', require('./utl'))
          |            ^^^^^^^^^^^^^^^^ did you mean `./util`?
          |
          = help: there is no `src/utl.luau` or `.lua`, nor a folder of that name

        error[dynamic-require]: cannot tell which module this requires
         --> src/my main.luau:3:1
          |
        3 | require(
          | ^^^^^^^^
          |
          = help: if it varies, cast the call: `require(...) :: any`

        warning[unused-ignore]: there is no `require-cycle` to suppress on this line
         --> src/my main.luau:6:10
          |
        6 | print(1) -- luau-check: ignore[require-cycle]
          |          ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^

        Checked 2 files: 2 errors, 1 warning.
        exit 1
    "#]]);
}

#[test]
fn the_peers_formats_use_the_peers_streams_but_errors_always_fail() {
    sample().run("--formatter=plain").is(expect![[r#"
        src/my main.luau:2:12-27: (W0) TypeError: cannot find module `./utl`; did you mean `./util`?
        src/my main.luau:3:1-8: (W0) TypeError: cannot tell which module this requires
        src/my main.luau:6:10-45: (W0) UnusedIgnore: there is no `require-cycle` to suppress on this line
        exit 1
    "#]]);
    sample().run("--formatter=default").is(expect![[r#"
        stderr: src/my main.luau(2,12): TypeError: cannot find module `./utl`; did you mean `./util`?
        stderr: src/my main.luau(3,1): TypeError: cannot tell which module this requires
        stderr: src/my main.luau(6,10): UnusedIgnore: there is no `require-cycle` to suppress on this line
        exit 1
    "#]]);
    sample().run("--formatter=gnu").is(expect![[r#"
        stderr: src/my main.luau:2.12-2.27: TypeError: cannot find module `./utl`; did you mean `./util`?
        stderr: src/my main.luau:3.1-5.1: TypeError: cannot tell which module this requires
        stderr: src/my main.luau:6.10-6.45: UnusedIgnore: there is no `require-cycle` to suppress on this line
        exit 1
    "#]]);
}

#[test]
fn json() {
    sample().run("--formatter=json").is(expect![[r#"
        {"path":"src/my main.luau","line":2,"column":12,"endLine":2,"endColumn":28,"severity":"error","code":"unresolved-require","kind":"TypeError","message":"cannot find module `./utl`","label":"did you mean `./util`?","help":"there is no `src/utl.luau` or `.lua`, nor a folder of that name","related":[]}
        {"path":"src/my main.luau","line":3,"column":1,"endLine":5,"endColumn":2,"severity":"error","code":"dynamic-require","kind":"TypeError","message":"cannot tell which module this requires","label":null,"help":"if it varies, cast the call: `require(...) :: any`","related":[]}
        {"path":"src/my main.luau","line":6,"column":10,"endLine":6,"endColumn":46,"severity":"warning","code":"unused-ignore","kind":"UnusedIgnore","message":"there is no `require-cycle` to suppress on this line","label":null,"help":null,"related":[]}
        exit 1
    "#]]);
}

#[test]
fn github() {
    sample().run("--formatter=github").is(expect![[r#"
        ::error file=src/my main.luau,line=2,endLine=2,col=12,endColumn=28,title=unresolved-require::src/my main.luau:2:12: cannot find module `./utl`; did you mean `./util`?%0Ahelp: there is no `src/utl.luau` or `.lua`, nor a folder of that name
        ::error file=src/my main.luau,line=3,endLine=5,title=dynamic-require::src/my main.luau:3:1: cannot tell which module this requires%0Ahelp: if it varies, cast the call: `require(...) :: any`
        ::warning file=src/my main.luau,line=6,endLine=6,col=10,endColumn=46,title=unused-ignore::src/my main.luau:6:10: there is no `require-cycle` to suppress on this line
        exit 1
    "#]]);
}

#[test]
fn github_paths_start_at_the_repository_and_are_escaped() {
    let project = Project::new(&[("game/a,b%.luau", "--!strict\nrequire('./50%\\n::error::x')")]);
    let mut command = project.command("--formatter=github");
    command.current_dir(project.root.join("game")).env("GITHUB_WORKSPACE", &project.root);
    Outcome::of(&mut command).is(expect![[r#"
        ::error file=game/a%2Cb%25.luau,line=2,endLine=2,col=1,endColumn=29,title=unresolved-require::game/a,b%25.luau:2:1: cannot find module `./50%25%0A::error::x`%0Ahelp: there is no `50%25%0A::error::x.luau` or `.lua`, nor a folder of that name
        exit 1
    "#]]);
}

#[test]
fn github_paths_start_at_a_checkout_below_the_workspace() {
    let project = Project::new(&[("game/.git/HEAD", ""), ("game/src/a.luau", FAULTY)]);
    let mut command = project.command("--formatter=github");
    command.current_dir(project.root.join("game/src")).env("GITHUB_WORKSPACE", &project.root);
    let line = Outcome::of(&mut command).stdout;
    assert!(
        line.starts_with("::error file=src/a.luau,") && line.contains("::src/a.luau:2:8: "),
        "{line}"
    );
}

#[test]
fn sarif() {
    let outcome = sample().run("--formatter=sarif src absent");
    let [log] = &outcome.json_lines()[..] else { panic!("{outcome:?}") };
    let run = &log["runs"][0];
    assert_eq!((outcome.status, log["version"].as_str()), (2, Some("2.1.0")));
    assert_eq!(run["invocations"][0]["executionSuccessful"], false);
    assert_eq!(run["results"].as_array().unwrap().len(), 3);
    for result in run["results"].as_array().unwrap() {
        let rule = &run["tool"]["driver"]["rules"][result["ruleIndex"].as_u64().unwrap() as usize];
        assert_eq!(rule["id"], result["ruleId"]);
    }
    expect![[r#"
        {
          "level": "error",
          "locations": [
            {
              "physicalLocation": {
                "artifactLocation": {
                  "uri": "src/my%20main.luau"
                },
                "region": {
                  "endColumn": 28,
                  "endLine": 2,
                  "startColumn": 12,
                  "startLine": 2
                }
              }
            }
          ],
          "message": {
            "text": "cannot find module `./utl`; did you mean `./util`?\nhelp: there is no `src/utl.luau` or `.lua`, nor a folder of that name"
          },
          "relatedLocations": [],
          "ruleId": "unresolved-require",
          "ruleIndex": 0
        }"#]].assert_eq(&format!("{:#}", run["results"][0]));
}

#[test]
fn no_format_lets_a_control_character_through() {
    let source =
        "--!strict\nrequire('./\x1b[2J\x07\x7f\u{9b}\u{202e}\\r\\n') -- \x1b]0;title\x07\n";
    let name = if cfg!(windows) { "a.luau" } else { "a\x1b[1m.luau" };
    let project = Project::new(&[(name, source), (".luaurc", "{ \"\u{9b}\\u001b\": 1 }")]);
    for format in ["pretty", "plain", "default", "gnu", "json", "github", "sarif"] {
        let Outcome { stdout, stderr, .. } = project.run(&format!("--formatter={format}"));
        let all = stdout + &stderr;
        assert!(all.contains("cannot find module") && all.contains("unknown key"), "{all}");
        assert!(!all.contains(|c: char| c.is_control() && c != '\n' || c == '\u{202e}'), "{all:?}");
    }
    let message = project.run("--formatter=json").json_lines()[0]["message"].clone();
    assert_eq!(message, "cannot find module `./\x1b[2J\x07\x7f\u{9b}\u{202e}\r\n`");
}

#[test]
fn marks_line_up_after_tabs_and_wide_characters_and_long_lines_are_cut() {
    let padding = "1, ".repeat(200);
    let source =
        format!("\tprint('日本語', require('x'))\nprint({padding}require('y'), {padding}1)\n");
    Project::new(&[STRICT, ("a.luau", &source)]).run("").is(expect![[r#"
        error[unresolved-require]: the path `x` must start with `./`, `../` or `@`
         --> a.luau:1:15
          |
        1 |     print('日本語', require('x'))
          |                     ^^^^^^^^^^^^

        error[unresolved-require]: the path `y` must start with `./`, `../` or `@`
         --> a.luau:2:607
          |
        2 | ..., 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, require('y'), 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1...
          |                                                                                    ^^^^^^^^^^^^

        Checked 1 file: 2 errors.
        exit 1
    "#]]);
}

#[test]
fn colour_is_off_in_a_pipe_unless_forced_and_no_color_wins() {
    let project = sample();
    let has_colour = |variables: &[&str]| {
        let mut command = project.command("");
        Outcome::of(command.envs(variables.iter().map(|name| (name, "1")))).stdout.contains('\x1b')
    };
    assert!(!has_colour(&[]));
    assert!(has_colour(&["CLICOLOR_FORCE"]));
    assert!(!has_colour(&["CLICOLOR_FORCE", "NO_COLOR"]));
}

#[test]
fn a_second_place_can_be_in_another_file() {
    let widgets = format!("{}export record Button = {{ label: string }}\n", "\n".repeat(9));
    let menu = "local Widgets = require('./widgets')\nprint(Widgets.Button { 'ok' }.lable)\n";
    let project = Project::new(&[STRICT, ("widgets.luau", &widgets), ("menu.luau", menu)]);
    project.run("").is(expect![[r#"
        error[unknown-field]: record `Button` has no field `lable`
          --> menu.luau:2:31
           |
         2 | print(Widgets.Button { 'ok' }.lable)
           |                               ^^^^^ did you mean `label`?
           |
          ::: widgets.luau:10:15
           |
        10 | export record Button = { label: string }
           |               ------ declared here

        Checked 2 files: 1 error.
        exit 1
    "#]]);
    expect![[r#"[{"column":15,"endColumn":21,"endLine":10,"line":10,"message":"declared here","path":"widgets.luau"}]"#]]
        .assert_eq(&project.run("--formatter=json").json_lines()[0]["related"].to_string());
}
