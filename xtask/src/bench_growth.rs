//! `cargo xtask bench-growth`: how the time of a check grows with the size of one file, for the
//! shapes that generated code has.

use std::fs;
use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::process::Command;

use anyhow::Result;

use crate::measure::alternate;

const SIZES: [usize; 2] = [300, 3000];

/// Text between `«` and `»` is repeated, with `§` counting from 0 and `¶` one behind it.
const SHAPES: [(&str, &str); 14] = [
    (
        "tag tests",
        "local function f(e: «| { tag: 't§', id: number, x§: number }\n»)\n«if e.tag == 't§' then return e.x§ + e.id end\n»return 0 end",
    ),
    (
        "string tests",
        "local function f(s: «| 't§'\n», ok: boolean)\n«if s == 't§' and ok then return § end\n»return 0 end",
    ),
    (
        "record tests",
        "«record E§ = { x: number }\n»local function f(e: «| E§\n»)\n«if record.isinstance(e, E§) then return e.x end\n»return 0 end",
    ),
    (
        "match",
        "local function f(e: «| { tag: 't§', x§: number }\n») match e\n«case { tag = 't§', x§ } then return x§\n»end end",
    ),
    ("overloads", "local emit: «& ((event: 't§', x: number) -> ())\n»«emit('t§', 1)\n»"),
    ("intersection", "local function f(all: «& { x§: number }\n»)\n«print(all.x§)\n»end"),
    ("locals in loops", "«local n§ = 0 for i = 1, 2 do n§ += i end\n»"),
    ("locals in closures", "«local n§ = 0 n§ += 1 local function get§() return n§ end\n»"),
    (
        "guarded fields",
        "local function f(o: { «x§: string?,\n» })\n«assert(o.x§) print(#o.x§)\n»end",
    ),
    (
        "one class",
        "local K = {} K.__index = K function K.new() return setmetatable({ n = 0 }, K) end\n«function K:set§(v) self.n += v self.x§ = v end\n»",
    ),
    (
        "many classes",
        "«local K§ = {} K§.__index = K§ function K§.new() return setmetatable({ x = {} }, K§) end function K§:set(v) self.x = v return self.x end\n»",
    ),
    (
        "call chain",
        "local function f0(x) return x end\n«local function f§(x) return f¶(x) + 1 end\n»",
    ),
    ("unknown names", "«local name§ = nmae§\n»"),
    ("rows", "return {«{ id = §, name = 'n§', tags = { 'a', 'b§' } },\n»}"),
];

#[derive(clap::Args)]
pub struct Args {
    /// The binary to time [default: a release build of this checkout]
    #[arg(long, value_name = "PATH")]
    bin: Option<PathBuf>,
    /// Timed runs of each size
    #[arg(long, default_value = "7")]
    runs: NonZeroUsize,
}

pub fn run(args: &Args) -> Result<()> {
    let binary = crate::binary(args.bin.as_deref())?;
    let scratch = crate::tools::fresh_folder(crate::target_folder().join("bench-growth"))?;
    println!("{:20}{:>10}{:>10}     ratio", "wall ms, by size", SIZES[0], SIZES[1]);
    for (name, shape) in SHAPES {
        let mut commands = Vec::new();
        for size in SIZES {
            let file = scratch.join(format!("{size}.luau"));
            fs::write(&file, expand(shape, size))?;
            commands
                .push_mut(Command::new(&binary))
                .args(["--mode=strict", "--formatter=plain"])
                .arg(file);
        }
        let times = alternate(&mut commands, args.runs.get(), &[0, 1])?;
        let (small, large) = (times[0].wall_ms, times[1].wall_ms);
        println!("{name:20}{small:10.1}{large:10.1}{:10.1}", large / small);
    }
    Ok(())
}

fn expand(shape: &str, size: usize) -> String {
    let numbered = |part: &str, n: usize| {
        part.replace('§', &n.to_string()).replace('¶', &n.saturating_sub(1).to_string())
    };
    let parts = shape.split(['«', '»']).enumerate();
    parts
        .flat_map(|(position, part)| {
            (0..if position % 2 == 0 { 1 } else { size }).map(move |n| numbered(part, n))
        })
        .collect()
}
