//! An interface changes exactly when what other modules can see does.

use infer::Import;

use crate::check;

const LIBRARY: &str = "
export record Point = { x: number }
function Point:double() return self.x * 2 end
local function wrap(value) return { value = value } end
return { Point = Point, wrap = wrap }";

#[test]
fn bodies_and_positions_are_not_part_of_it() {
    let edited = LIBRARY.replace("return self.x * 2", "local two = { 2 }\nreturn self.x * two[1]");
    let (before, after) = (check(LIBRARY, 1, &[]), check(&format!("\n\n{edited}"), 1, &[]));
    assert_eq!(before.interface, after.interface);
    assert_ne!(before.origins, after.origins);
}

#[test]
fn an_inferred_result_is_part_of_it() {
    let edited = LIBRARY.replace("self.x * 2", "tostring(self.x)");
    assert_ne!(check(LIBRARY, 1, &[]).interface, check(&edited, 1, &[]).interface);
}

#[test]
fn it_follows_the_types_that_it_passes_on_and_no_others() {
    let through = |library: &str, text: &str| {
        check(text, 2, &[Import::Module(check(library, 1, &[]).interface)]).interface
    };
    let edited = LIBRARY.replace("x: number", "x: number, y: number");
    let relay = "local Library = require('./library')\nreturn Library.Point";
    assert_ne!(through(LIBRARY, relay), through(&edited, relay));
    let user = "local Library = require('./library')\nreturn Library.wrap(1).value";
    assert_eq!(through(LIBRARY, user), through(&edited, user));
}
