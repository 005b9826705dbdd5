//! The resident size of a record, as part of `cargo xtask bench --runtime`.
//!
//! It is the peak memory of a program that keeps many, less that of the same program keeping numbers
//! in their place. Lists grow and collections come in steps, so many counts are tried.

use std::fs;
use std::path::Path;

use anyhow::Result;

use crate::bench_runtime::ours;
use crate::measure::once;

const FEWEST: usize = 1_000_000;
const MOST: usize = 6_000_000;
const STRIDE: usize = 250_000;

/// How the records are held, what is set up for that, and the statement that keeps `new(last)`.
const HOLDERS: [(&str, &str, &str); 3] = [
    ("each by the next", "", "last = new(last)"),
    ("in a list made to size", "local list = table.create(count)", "list[n] = new(n)"),
    ("in a list that grows", "local list = {}", "list[n] = new(n)"),
];

fn program(setup: &str, keep: &str) -> String {
    format!(
        "record Six(a, b, c, d, e, f)
local count, kind = tonumber((...)), select(2, ...)
local function new(f) return if kind == 'records' then Six(1, 2, 3, 4, 5, f) else 1 end
local last
{setup}
for n = 1, count do {keep} end
"
    )
}

pub fn run(binary: &Path) -> Result<()> {
    fs::create_dir_all(crate::target_folder())?;
    let script = crate::target_folder().join("record-size.luau");
    // Just past a power of two, a list has the most room to spare.
    let doublings = (0..usize::BITS).map(|power| (1 << power) + 1);
    let doublings = doublings.filter(|count| (FEWEST..MOST).contains(count));
    let counts: Vec<_> = (FEWEST..=MOST).step_by(STRIDE).chain(doublings).collect();
    println!(
        "Resident bytes of a record of six fields, the worst of {} counts from {FEWEST} to {MOST}",
        counts.len()
    );
    for (holder, setup, keep) in HOLDERS {
        fs::write(&script, program(setup, keep))?;
        let mut worst = (0.0, 0);
        for &count in &counts {
            let peak_mib = |kind| {
                let mut command = ours(binary, &script);
                once(command.arg(count.to_string()).arg(kind), &[0]).map(|it| it.peak_mib)
            };
            let bytes = (peak_mib("records")? - peak_mib("numbers")?) * f64::from(1 << 20);
            if bytes / count as f64 > worst.0 {
                worst = (bytes / count as f64, count);
            }
        }
        println!("  {holder:32}{:10.1} at {}", worst.0, worst.1);
    }
    Ok(())
}
