//! What only this crate's API shows. That matches and errors are Luau's is tested against the
//! official VM, in `differential`.

use std::rc::Rc;

use pattern::{Cache, Caret, Class, Fault, Item, Member, Pattern, Repeat, Search, Stop, items};

/// The steps that it takes to find no match, unless that is more than 100,000.
fn steps_to_fail(pattern: &str, text: &str) -> Option<usize> {
    let (pattern, mut total) = (Pattern::new(pattern.as_bytes(), Caret::Anchors), 0);
    let outcome = Search::new(&pattern).find(text.as_bytes(), 0, |steps| {
        total += steps;
        if total > 100_000 { Err(()) } else { Ok(()) }
    });
    assert!(matches!(outcome, Ok(None) | Err(Stop::Meter(()))), "{outcome:?}");
    outcome.ok().map(|_| total)
}

#[test]
fn captures_are_numbered_by_where_they_open() {
    let read: Result<Vec<_>, _> = items(b"^((a-)())%2$").collect();
    let repeated = Item::Bytes(Class::Byte(b'a'), Repeat::Fewest);
    use Item::{Close, End, Open, Position, Reference};
    let expected = [Open(0), Open(1), repeated, Close(1), Position(2), Close(0), Reference(1), End];
    assert_eq!(read.unwrap(), expected);
}

#[test]
fn a_set_may_start_with_its_bracket_and_end_with_a_dash() {
    let Some(Ok(Item::Bytes(Class::Set(set), _))) = items(b"[^]a-f%d-]").next() else { panic!() };
    use Member::{Byte, Escape, Range};
    assert!(set.is_negated);
    assert!(set.members().eq([Byte(b']'), Range(b'a', b'f'), Escape(b'd'), Byte(b'-')]));
}

#[test]
fn a_fault_is_the_last_item() {
    for (pattern, fault) in [
        ("(a%", Fault::EndsWithPercent),
        ("[a%]", Fault::UnclosedSet),
        ("%b(", Fault::ShortBalance),
        ("%fa)", Fault::FrontierWithoutSet),
        ("a))", Fault::UnopenedCapture),
        ("((a)", Fault::UnclosedCapture),
        (&"()".repeat(34), Fault::TooManyCaptures),
        ("%1(a)", Fault::UnknownReference(1)),
        ("(a%1)", Fault::CircularReference(1)),
    ] {
        let from_fault = items(pattern.as_bytes()).skip_while(Result::is_ok);
        assert_eq!(from_fault.collect::<Vec<_>>(), [Err(fault)], "{pattern}");
    }
}

#[test]
fn lengths_that_cannot_fit_are_not_tried() {
    // Trying each would take a step for every byte, or far more.
    let text = "a".repeat(16_000);
    for pattern in ["^a*b", "^(.-)b", "^(%a+)%s*=", "%d", "^a-$b", "%f[%d]"] {
        assert!(steps_to_fail(pattern, &text).is_some_and(|steps| steps < 2500), "{pattern}");
    }
}

#[test]
fn the_meter_stops_a_search_however_it_spends_its_time() {
    let text = "a".repeat(100_000);
    for pattern in ["a*a*a*b", "a-a-a-b", &("a?".repeat(40) + "b"), "%bab", "(a*)%1b", "a*b"] {
        assert_eq!(steps_to_fail(pattern, &text), None, "{pattern}");
    }
}

#[test]
fn the_cache_tells_carets_apart_and_does_not_grow_for_ever() {
    let mut cache = Cache::default();
    let first = cache.compile(b"^a", Caret::Anchors);
    assert!(Rc::ptr_eq(&first, &cache.get(b"^a", Caret::Anchors).unwrap()));
    assert!(cache.get(b"^a", Caret::IsLiteral).is_none());
    for number in 0..10_000 {
        cache.compile(format!("%s{number}").as_bytes(), Caret::Anchors);
    }
    assert_eq!(Rc::strong_count(&first), 1);
}
