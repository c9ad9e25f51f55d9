//! Hands libFuzzer the target that `POVERKA_FUZZ` names. Start it with `tools/fuzz/run`.

#![no_main]

use std::sync::LazyLock;
use std::{env, fs};

use poverka_fuzz::{TARGETS, Target};

static TARGET: LazyLock<&Target> = LazyLock::new(|| {
    let name = env::var("POVERKA_FUZZ").expect("POVERKA_FUZZ names a target");
    TARGETS.iter().find(|target| target.name == name).expect("POVERKA_FUZZ names a known target")
});

libfuzzer_sys::fuzz_target!(
    init: {
        for (index, seed) in (TARGET.seeds)().into_iter().enumerate() {
            fs::write(format!("corpus/seed-{index}"), seed).expect("the corpus is writable");
        }
    },
    |bytes: &[u8]| {
        (TARGET.run)(bytes);
    }
);
