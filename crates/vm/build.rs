//! Decides whether instructions may jump straight to each other: see `engine/interp/op.rs`.

use std::env::var;

fn main() {
    let is_optimised = matches!(var("OPT_LEVEL").as_deref(), Ok("2" | "3"));
    let is_known = matches!(var("CARGO_CFG_TARGET_ARCH").as_deref(), Ok("x86_64" | "aarch64"));
    let is_instrumented = ["CARGO_CFG_DEBUG_ASSERTIONS", "CARGO_CFG_SANITIZE", "CARGO_CFG_FUZZING"]
        .into_iter()
        .any(|name| var(name).is_ok());
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rustc-check-cfg=cfg(tail_calls)");
    if is_optimised && is_known && !is_instrumented {
        println!("cargo::rustc-cfg=tail_calls");
    }
}
