//! Times whole processes. Contenders take turns, so that a busy moment slows all of them alike.

use std::process::{Command, Stdio};
use std::time::Instant;

use anyhow::{Context, Result, ensure};
use wait4::Wait4;

/// Medians.
#[derive(Clone, Copy)]
pub struct Measurement {
    pub wall_ms: f64,
    pub cpu_ms: f64,
    pub peak_mib: f64,
}

/// Runs each command `runs` times, after one round that warms the file cache. A run counts only if
/// it exits with one of `statuses`.
pub fn alternate(
    commands: &mut [Command],
    runs: usize,
    statuses: &[i32],
) -> Result<Vec<Measurement>> {
    alternate_after(|_| Ok(()), commands, runs, statuses)
}

/// The same, with an untimed call of `prepare` before each run. It gets the command's index.
pub fn alternate_after(
    prepare: impl Fn(usize) -> Result<()>,
    commands: &mut [Command],
    runs: usize,
    statuses: &[i32],
) -> Result<Vec<Measurement>> {
    let mut samples = vec![Vec::new(); commands.len()];
    for _ in 0..=runs {
        for (index, (command, samples)) in commands.iter_mut().zip(&mut samples).enumerate() {
            prepare(index)?;
            samples.push(once(command, statuses)?);
        }
    }
    let summarise = |samples: &Vec<Measurement>| {
        let of =
            |figure: fn(&Measurement) -> f64| median(samples[1..].iter().map(figure).collect());
        Measurement {
            wall_ms: of(|it| it.wall_ms),
            cpu_ms: of(|it| it.cpu_ms),
            peak_mib: of(|it| it.peak_mib),
        }
    };
    Ok(samples.iter().map(summarise).collect())
}

pub fn once(command: &mut Command, statuses: &[i32]) -> Result<Measurement> {
    command.stdin(Stdio::null()).stdout(Stdio::null()).stderr(Stdio::null());
    let started = Instant::now();
    let ended = command.spawn().and_then(|mut child| child.wait4());
    let wall_ms = started.elapsed().as_secs_f64() * 1000.0;
    let ended = ended.with_context(|| format!("cannot run {command:?}"))?;
    let is_expected = ended.status.code().is_some_and(|code| statuses.contains(&code));
    ensure!(is_expected, "{command:?} ended with {}", ended.status);
    Ok(Measurement {
        wall_ms,
        cpu_ms: (ended.rusage.utime + ended.rusage.stime).as_secs_f64() * 1000.0,
        peak_mib: ended.rusage.maxrss as f64 / f64::from(1 << 20),
    })
}

fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    (values[(values.len() - 1) / 2] + values[values.len() / 2]) / 2.0
}
