//! Any text compiles or is refused, and then runs until it ends or meets a limit.
#![no_main]

use vm::{Limits, Vm};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mut vm = Vm::new();
    vm.set_limits(Limits { memory: Some(16 << 20), steps: Some(20_000), time: None });
    vm.on_print(|_| Ok(()));
    if let Ok(chunk) = vm.load("input", &syntax::decode_chunk(bytes)) {
        let _ = vm.call(&chunk, &[]);
    }
});
