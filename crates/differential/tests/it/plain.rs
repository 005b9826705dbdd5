//! Seeded plain Luau without annotations: helpers, a class and loops, sound or with one slip.

use std::fmt::Write;

use fastrand::Rng;

use crate::program::Program;
use crate::random::seeds;

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Number,
    Text,
    List,
    Point,
    Counter,
}

const KINDS: [Kind; 5] = [Kind::Number, Kind::Text, Kind::List, Kind::Point, Kind::Counter];

struct Helper {
    params: Vec<Kind>,
    result: Kind,
}

struct Generator {
    random: Rng,
    text: String,
    locals: Vec<(String, Kind)>,
    helpers: Vec<Helper>,
    /// How many places for a slip have been passed, and the one that gets it.
    places: usize,
    slip: Option<usize>,
}

impl Generator {
    fn slips_here(&mut self) -> bool {
        self.places += 1;
        self.slip == Some(self.places - 1)
    }

    fn name(&mut self, right: &str) -> String {
        format!("{right}{}", if self.slips_here() { "q" } else { "" })
    }

    fn kind(&mut self) -> Kind {
        KINDS[self.random.usize(..KINDS.len())]
    }

    fn value(&mut self, kind: Kind, depth: u32) -> String {
        let right = self.right_value(kind, depth);
        if self.slips_here() { "(true)".to_owned() } else { right }
    }

    fn right_value(&mut self, kind: Kind, depth: u32) -> String {
        let locals: Vec<_> =
            self.locals.iter().filter(|it| it.1 == kind).map(|it| it.0.clone()).collect();
        let helpers: Vec<_> =
            (0..self.helpers.len()).filter(|&it| self.helpers[it].result == kind).collect();
        let (choice, below) =
            (self.random.u8(..if depth == 0 { 1 } else { 6 }), depth.saturating_sub(1));
        match (kind, choice) {
            (_, 0) if !locals.is_empty() => locals[self.random.usize(..locals.len())].clone(),
            (_, 1 | 2) if !helpers.is_empty() => {
                let helper = helpers[self.random.usize(..helpers.len())];
                let params = self.helpers[helper].params.clone();
                let args: Vec<_> = params.into_iter().map(|it| self.value(it, below)).collect();
                format!("helper{helper}({})", args.join(", "))
            }
            (Kind::Number, 3) => {
                format!("({} + {})", self.value(kind, below), self.value(kind, below))
            }
            (Kind::Number, 4) => format!("#{}", self.value(Kind::List, below)),
            (Kind::Number, 5) if self.random.bool() => {
                format!("{}.{}", self.value(Kind::Point, below), self.name("width"))
            }
            (Kind::Number, 5) => {
                format!("{}:{}()", self.value(Kind::Counter, below), self.name("total"))
            }
            (Kind::Text, 3) => {
                format!("({} .. {})", self.value(kind, below), self.value(kind, below))
            }
            (Kind::Text, 4) => format!("string.upper({})", self.value(kind, below)),
            (Kind::Counter, 3 | 4) => {
                format!(
                    "{}:{}({})",
                    self.value(kind, below),
                    self.name("bump"),
                    self.value(Kind::Number, below)
                )
            }
            (Kind::Number, _) => "2".to_owned(),
            (Kind::Text, _) => "(\"a\")".to_owned(),
            (Kind::List, _) => format!("({{ {} }})", self.value(Kind::Number, below)),
            (Kind::Point, _) => {
                format!("({{ {} = {} }})", self.name("width"), self.value(Kind::Number, below))
            }
            (Kind::Counter, _) => "Counter.new()".to_owned(),
        }
    }

    fn statements(&mut self) {
        for _ in 0..self.random.usize(1..4) {
            let (mut kind, name) = (self.kind(), format!("v{}", self.locals.len()));
            if self.random.u8(..4) == 0 {
                kind = Kind::Number;
                let (list, step) = (self.value(Kind::List, 1), self.value(kind, 1));
                writeln!(
                    self.text,
                    "local {name} = 0\nfor _, item in {list} do {name} += item * {step} end"
                )
                .unwrap();
            } else {
                let value = self.value(kind, 2);
                writeln!(self.text, "local {name} = {value}").unwrap();
            }
            self.locals.push((name, kind));
        }
    }

    fn class(&mut self) {
        let [first, read, written, second] =
            ["count", "count", "history", "history"].map(|it| self.name(it));
        let text = format!(
            "local Counter = {{}}\nCounter.__index = Counter\n\
             function Counter.new() return setmetatable({{ {first} = 0, history = {{ last = 0 }} }}, Counter) end\n\
             function Counter:bump(by) self.count += by; self.{written}.last = 1; return self end\n\
             function Counter:total() return self.{read} + self.{second}.last end\n"
        );
        self.text.push_str(&text);
    }

    fn helper(&mut self) {
        let params: Vec<_> = (0..self.random.usize(1..4)).map(|_| self.kind()).collect();
        self.locals =
            params.iter().enumerate().map(|(at, &kind)| (format!("v{at}"), kind)).collect();
        let names: Vec<_> = self.locals.iter().map(|it| it.0.clone()).collect();
        writeln!(self.text, "local function helper{}({})", self.helpers.len(), names.join(", "))
            .unwrap();
        self.statements();
        let result = self.kind();
        let value = self.value(result, 2);
        writeln!(self.text, "return {value}\nend").unwrap();
        self.helpers.push(Helper { params, result });
    }
}

/// The program, and how many places it has for a slip. A slip changes no other choice.
fn generate(seed: u64, slip: Option<usize>) -> (String, usize) {
    let (random, text) = (Rng::with_seed(seed), "--!strict\n".to_owned());
    let mut generator =
        Generator { random, text, locals: Vec::new(), helpers: Vec::new(), places: 0, slip };
    generator.class();
    (0..3).for_each(|_| generator.helper());
    generator.locals.clear();
    (0..3).for_each(|_| generator.statements());
    (generator.text, generator.places)
}

fn verdicts(text: &str) -> (Vec<String>, Option<String>) {
    let program = Program::of(&[("main.luau", text.to_owned())]);
    (program.errors(), program.run().error)
}

#[test]
fn sound_plain_programs_are_accepted_and_run() {
    for seed in seeds(150) {
        let text = generate(seed, None).0;
        assert_eq!(verdicts(&text), (Vec::new(), None), "seed {seed}\n{text}");
    }
}

#[test]
fn a_slip_that_raises_is_reported() {
    let (seeds, mut raised) = (seeds(400), 0);
    for seed in seeds.clone() {
        let places = generate(seed, None).1;
        let text = generate(seed, Some(Rng::with_seed(!seed).usize(..places))).0;
        let (errors, raise) = verdicts(&text);
        assert!(raise.is_none() || !errors.is_empty(), "seed {seed}\n{text}{raise:?}");
        raised += u64::from(raise.is_some());
    }
    // Otherwise the slips are harmless, and this proves nothing.
    assert!(raised > seeds.end / 5, "only {raised} raised");
}
