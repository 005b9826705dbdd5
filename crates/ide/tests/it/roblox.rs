//! Hover and completion over the API inside the binary.

use expect_test::{Expect, expect};

use crate::fixture::Fixture;

/// A sourcemap is enough for the API to apply.
fn fixture(text: &str) -> Fixture {
    Fixture::new(&format!(
        "{text}\n--> sourcemap.json\n{{ \"name\": \"A\", \"className\": \"Folder\" }}"
    ))
}

fn hovers(texts: &[&str], expected: Expect) {
    let hover = |text: &&str| {
        let fixture = fixture(text);
        let hover = ide::hover(&fixture.analysis.snapshot(), fixture.cursor).unwrap();
        format!(
            "{}\n    {}\n",
            hover.code.join("\n"),
            hover.docs.unwrap_or_default().replace("\n\n", " ")
        )
    };
    expected.assert_eq(&texts.iter().map(hover).collect::<String>());
}

fn completions(text: &str) -> Vec<ide::Completion> {
    let fixture = fixture(text);
    ide::complete(&fixture.analysis.snapshot(), &fixture.files, fixture.cursor).items
}

#[test]
fn hover_links_to_the_reference() {
    hovers(
        &[
            "print(Instance.new('Part').Mat$0erial)",
            "print(workspace:GetDebug$0Id())",
            "print(workspace.archi$0vable)",
            "print(workspace.Child$0Added)",
            "print(Vector3.one.Ma$0gnitude)",
            "print(Vector3.ze$0ro)",
            "print(Enum.Material.Wo$0od)",
            "print(Enum.Mat$0erial)",
            "task.wa$0it()",
            "print(ga$0me)",
            "wa$0it()",
            "print(utf8.ch$0ar(1))",
        ],
        expect![[r#"
            Part.Material: Enum.Material
                [Reference](https://create.roblox.com/docs/reference/engine/classes/BasePart#Material)
            function Workspace:GetDebugId(scopeLength: number?): string
                Only plugins can use this. [Reference](https://create.roblox.com/docs/reference/engine/classes/Instance#GetDebugId)
            Workspace.archivable: boolean
                **Deprecated.** [Reference](https://create.roblox.com/docs/reference/engine/classes/Instance#archivable)
            Workspace.ChildAdded: RBXScriptSignal<(Instance)>
                [Reference](https://create.roblox.com/docs/reference/engine/classes/Instance#ChildAdded)
            Vector3.Magnitude: number
                [Reference](https://create.roblox.com/docs/reference/engine/datatypes/Vector3#Magnitude)
            Vector3.zero: Vector3
                [Reference](https://create.roblox.com/docs/reference/engine/datatypes/Vector3#zero)
            Enum.Material.Wood: Enum.Material
                [Reference](https://create.roblox.com/docs/reference/engine/enums/Material#Wood)
            Enum.Material: typeof(Enum.Material)
                [Reference](https://create.roblox.com/docs/reference/engine/enums/Material)
            function task.wait(seconds: number?): number
                [Reference](https://create.roblox.com/docs/reference/engine/libraries/task#wait)
            game: DataModel
                [Reference](https://create.roblox.com/docs/reference/engine/globals/RobloxGlobals#game)
            function wait(seconds: number?): (number, number)
                [Reference](https://create.roblox.com/docs/reference/engine/globals/RobloxGlobals#wait)
            function utf8.char(...: number): string
                The string with these code points.
        "#]],
    );
}

#[test]
fn completion_offers_the_classes_that_fit() {
    let offered = |text: &str| {
        let items = completions(text);
        let wanted = ["BasePart", "Part", "Players", "EnumMaterial", "Material"];
        wanted
            .into_iter()
            .filter(|&it| items.iter().any(|item| item.label == it))
            .collect::<Vec<_>>()
    };
    assert_eq!(offered("Instance.new('$0')"), ["Part"]);
    assert_eq!(offered("game:GetService('$0')"), ["Players"]);
    assert_eq!(offered("script:IsA('$0')"), ["BasePart", "Part", "Players"]);
    assert_eq!(offered("local x: $0"), ["BasePart", "Part", "Players"]);
    assert_eq!(offered("local x: Enum.$0"), ["Material"]);
}

#[test]
fn completion_marks_deprecated_properties() {
    let items = completions("print(game.Players.$0)");
    let is_deprecated = |name| items.iter().find(|it| it.label == name).unwrap().is_deprecated;
    assert_eq!(["NumPlayers", "MaxPlayers"].map(is_deprecated), [true, false]);
}

#[test]
fn no_hint_repeats_the_name_of_a_service() {
    let text = "local Players = game:GetService('Players')\nlocal me = Players.LocalPlayer";
    let (fixture, all) = (fixture(text), ide::TextRange::up_to(ide::TextSize::of(text)));
    let hints = ide::inlay_hints(&fixture.analysis.snapshot(), fixture.cursor.file, all);
    assert_eq!(hints.iter().map(|it| &it.label).collect::<Vec<_>>(), [": Player"]);
}
