//! A trace of what the checker does, on standard error, for those who work on it.

use tracing_subscriber::filter::Targets;
use tracing_subscriber::fmt::format::FmtSpan;
use tracing_subscriber::prelude::*;

const VARIABLE: &str = "LUAU_CHECK_LOG";

/// The variable holds a level, or `TARGET=LEVEL` pairs: `infer=debug,salsa=info`.
pub fn start() -> Result<(), String> {
    let Ok(filter) = std::env::var(VARIABLE) else { return Ok(()) };
    let targets: Targets =
        filter.parse().map_err(|error| format!("`{VARIABLE}` is not a filter: {error}"))?;
    let lines = tracing_subscriber::fmt::layer()
        .with_writer(std::io::stderr)
        .with_span_events(FmtSpan::NEW | FmtSpan::CLOSE);
    tracing_subscriber::registry().with(lines).with(targets).init();
    Ok(())
}
