//! Compiles and runs any text under limits. Only a crash, a panic or a hang is a finding.

#![no_main]

use vm::{Limits, Vm};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mut vm = Vm::new();
    vm.on_print(|_| Ok(()));
    vm.set_limits(Limits { memory: Some(4 << 20), steps: Some(10_000), time: None });
    // Slow, so only for some inputs: which ones must depend on the input alone.
    if bytes.len().is_multiple_of(8) {
        vm.collect_at_every_allocation();
    }
    if let Ok(script) = vm.load("fuzz", &syntax::decode_chunk(bytes)) {
        vm.call(&script, &[]).ok();
    }
});
