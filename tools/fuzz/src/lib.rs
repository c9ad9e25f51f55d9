//! What must hold for any bytes at all. libFuzzer drives these targets, and so do seeded tests.

mod c_api;
mod tables;
mod texts;

use std::fs;
use std::path::Path;
use std::sync::LazyLock;

use poverka_engine::Engine;
use poverka_foundation::{Errors, Language};

pub struct Target {
    pub name: &'static str,
    /// Panics where a rule is broken. Gives whether the input was accepted.
    pub run: fn(&[u8]) -> bool,
    pub seeds: fn() -> Vec<Vec<u8>>,
}

pub const TARGETS: [Target; 7] = [
    Target { name: "procedure", run: texts::procedure, seeds: texts::procedure_seeds },
    Target { name: "formula", run: texts::formula, seeds: texts::formula_seeds },
    Target { name: "job", run: texts::job, seeds: texts::job_seeds },
    Target { name: "result", run: texts::result, seeds: texts::result_seeds },
    Target { name: "csv", run: tables::csv, seeds: tables::csv_seeds },
    Target { name: "workbook", run: tables::workbook, seeds: tables::workbook_seeds },
    Target { name: "c_api", run: c_api::call, seeds: c_api::seeds },
];

static ENGINE: LazyLock<Engine> = LazyLock::new(|| poverka_procedures::engine().expect("the plugins link"));

/// A refusal says something, in both languages, that a terminal would not obey.
fn refused(errors: &Errors) -> bool {
    assert!(!errors.list.is_empty(), "a refusal without a reason");
    for text in [Language::English, Language::Russian].map(|language| errors.render(language)) {
        assert!(!text.contains(|character: char| character.is_control() && character != '\n'), "{text:?}");
    }
    false
}

/// The files of a folder of the repository, by name.
fn files(folder: &str, extension: &str) -> Vec<Vec<u8>> {
    let entries =
        fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").join(folder)).expect(folder);
    let mut paths: Vec<_> = entries.flatten().map(|entry| entry.path()).collect();
    paths.retain(|path| path.extension().is_some_and(|own| own == extension));
    paths.sort();
    paths.iter().map(|path| fs::read(path).expect(folder)).collect()
}

#[cfg(test)]
mod tests {
    use proptest::collection::vec;
    use proptest::prelude::*;
    use proptest::sample::{Index, select};
    use proptest::test_runner::{RngSeed, TestRunner};

    use super::TARGETS;

    const INSERTED: &[&[u8]] = &[
        b"",
        b"0",
        b"9",
        b"-",
        b",",
        b";",
        b"e308",
        b"\n",
        b"\"",
        b"[",
        b"(",
        b"~",
        b"\x1b",
        b"\xff",
        b"\x7f\xf0",
    ];

    #[test]
    fn every_target_accepts_a_seed_and_survives_damaged_ones() {
        for target in &TARGETS {
            let seeds = (target.seeds)();
            assert!(seeds.iter().any(|seed| (target.run)(seed)), "{}: no seed is accepted", target.name);
            let config = ProptestConfig {
                cases: 96,
                rng_seed: RngSeed::Fixed(6),
                failure_persistence: None,
                ..Default::default()
            };
            let edits = vec((any::<Index>(), 0..3_usize, select(INSERTED)), 1..4);
            let tried = TestRunner::new(config).run(&(any::<Index>(), edits), |(seed, edits)| {
                let mut bytes = seed.get(&seeds).clone();
                for (at, removed, inserted) in edits {
                    let at = at.index(bytes.len() + 1);
                    bytes.splice(at..bytes.len().min(at + removed), inserted.iter().copied());
                }
                (target.run)(&bytes);
                Ok(())
            });
            assert_eq!(tried.map_err(|error| error.to_string()), Ok(()), "{}", target.name);
        }
    }
}
