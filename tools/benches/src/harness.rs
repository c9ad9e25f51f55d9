//! Contenders take turns, since a shared machine's speed drifts, and each round gives its own ratio.

use std::env::consts::{DLL_EXTENSION, DLL_PREFIX};
use std::path::{Path, PathBuf};
use std::process::Command;

use libloading::Library;
use poverka_plugin_host::Width;

/// Nanoseconds for one unit of work, by round and contender.
pub struct Times(Vec<Vec<f64>>);

/// `work` does a turn of the contender with that number, and says how many units it was.
pub fn race(rounds: usize, contenders: usize, mut work: impl FnMut(usize) -> usize) -> Times {
    let mut turn = |contender: usize| {
        let start = thread_time();
        let units = work(contender);
        (thread_time() - start) / units as f64
    };
    Times((0..rounds).map(|_| (0..contenders).map(&mut turn).collect()).collect())
}

impl Times {
    fn median(&self, figure: impl Fn(&[f64]) -> f64) -> f64 {
        let mut figures = Vec::from_iter(self.0.iter().map(|round| figure(round)));
        figures.sort_by(f64::total_cmp);
        figures[figures.len() / 2]
    }

    /// One line: how many times as fast as the peer we are.
    pub fn print_speed(&self, case: &str, ours: usize, (peer, name): (usize, &str)) {
        self.print(
            case,
            [ours, peer],
            self.median(|round| round[peer] / round[ours]),
            &format!("as fast as {name}"),
        );
    }

    /// One line: how many times as long as the peer we take.
    pub fn print_cost(&self, case: &str, ours: usize, (peer, name): (usize, &str)) {
        self.print(
            case,
            [ours, peer],
            self.median(|round| round[ours] / round[peer]),
            &format!("as long as {name}"),
        );
    }

    fn print(&self, case: &str, sides: [usize; 2], ratio: f64, words: &str) {
        let [ours, peer] = sides.map(|side| self.median(|round| round[side]));
        println!("  {case:44}{ours:11.1} ns against {peer:10.1}: {ratio:6.2} times {words}");
    }
}

/// In nanoseconds. It leaves out the time in which others had the processor.
#[cfg(unix)]
fn thread_time() -> f64 {
    let mut time = libc::timespec { tv_sec: 0, tv_nsec: 0 };
    // SAFETY: it writes `time`.
    assert_eq!(unsafe { libc::clock_gettime(libc::CLOCK_THREAD_CPUTIME_ID, &mut time) }, 0);
    time.tv_sec as f64 * 1e9 + time.tv_nsec as f64
}

#[cfg(not(unix))]
fn thread_time() -> f64 {
    static START: std::sync::LazyLock<std::time::Instant> = std::sync::LazyLock::new(std::time::Instant::now);
    START.elapsed().as_secs_f64() * 1e9
}

/// Those that this processor has, from the narrowest.
pub fn widths() -> Vec<Width> {
    Width::ALL.into_iter().filter(|&width| width <= Width::detect()).collect()
}

/// Compiles `peers/NAME.c`. That is done here and not in a build script, so that only a run needs a C compiler.
pub fn plain_c(name: &str) -> PathBuf {
    let library = beside_this_program(&format!("peer-{name}.{DLL_EXTENSION}"));
    let mut compile = Command::new("cc");
    compile.current_dir(env!("CARGO_MANIFEST_DIR"));
    compile.args([
        "-std=c99",
        "-O2",
        "-shared",
        "-fPIC",
        "-I../../include",
        &format!("peers/{name}.c"),
        "-lm",
        "-o",
    ]);
    // Another process may be loading the library, so it appears whole or not at all.
    let draft = library.with_extension(std::process::id().to_string());
    assert!(compile.arg(&draft).status().expect("a C compiler named cc").success());
    std::fs::rename(draft, &library).unwrap();
    library
}

pub fn our_library() -> PathBuf {
    // A criterion benchmark is itself in `deps`.
    let places = ["deps/", ""]
        .map(|folder| beside_this_program(&format!("{folder}{DLL_PREFIX}poverka.{DLL_EXTENSION}")));
    places.into_iter().find(|path| path.exists()).expect("the C library is built as a dependency")
}

fn beside_this_program(name: &str) -> PathBuf {
    std::env::current_exe().unwrap().with_file_name(name)
}

/// # Safety
/// The library defines `name` with the type `Function`.
pub unsafe fn function<Function: Copy>(library: &Path, name: &str) -> Function {
    // SAFETY: the library is ours and stays loaded, and the caller answers for the type.
    unsafe { *Box::leak(Box::new(Library::new(library).unwrap())).get(name).unwrap() }
}

#[track_caller]
pub fn assert_agreement(what: &str, ours: f64, peer: f64) {
    let agree = (ours - peer).abs() <= 1e-9 * peer.abs().max(1.0) || (ours.is_nan() && peer.is_nan());
    assert!(agree, "{what} is {ours}, and the peer has {peer}");
}

/// A linear congruential generator: the same numbers on every platform.
pub struct Random(pub u64);

impl Random {
    pub fn between(&mut self, low: f64, high: f64) -> f64 {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        low + (high - low) * ((self.0 >> 11) as f64 / (1u64 << 53) as f64)
    }

    pub fn column(&mut self, rows: usize, (low, high): (f64, f64)) -> Vec<f64> {
        (0..rows).map(|_| self.between(low, high)).collect()
    }
}
