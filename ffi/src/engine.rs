//! The general interface: engines, jobs and identification.

use std::ffi::c_char;
use std::path::Path;
use std::sync::{Arc, PoisonError, RwLock, RwLockReadGuard, RwLockWriteGuard};

use poverka_engine::{Engine, trace};
use poverka_foundation::{Errors, Source};

use crate::host::{self, memory};
use crate::result::{PoverkaResult, Reply, answer};

/// The built-in procedures and kernels, and those added to them. Threads may share one; jobs then run
/// side by side, and adding waits for them.
#[derive(Clone)]
pub struct PoverkaEngine {
    shared: Arc<RwLock<Engine>>,
}

// An engine changes only at the end of a call, so a panic leaves it whole.
impl PoverkaEngine {
    pub(crate) fn read(&self) -> RwLockReadGuard<'_, Engine> {
        self.shared.read().unwrap_or_else(PoisonError::into_inner)
    }

    fn write(&self) -> RwLockWriteGuard<'_, Engine> {
        self.shared.write().unwrap_or_else(PoisonError::into_inner)
    }
}

/// Stores a new engine in `*engine`, or NULL on failure.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn poverka_engine_open(
    engine: *mut *mut PoverkaEngine,
    result: *mut *mut PoverkaResult,
) -> i32 {
    let make = || host::engine().map(|engine| PoverkaEngine { shared: Arc::new(RwLock::new(engine)) });
    // SAFETY: the header asks for writable places or null.
    unsafe { answer(result, || memory::open(engine, "engine", make).map(|()| Reply::Done)) }
}

/// Frees an engine that no other call is using. Its batches and results stay valid. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn poverka_engine_close(engine: *mut PoverkaEngine) {
    // SAFETY: the header asks for a live engine or null, closed once.
    unsafe { memory::close(engine) }
}

/// Checks the procedure in a file, and lets jobs and batches name it by its `id`, which must be new.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn poverka_engine_add_procedure(
    engine: *mut PoverkaEngine,
    path: *const c_char,
    result: *mut *mut PoverkaResult,
) -> i32 {
    // SAFETY: the header asks for a live engine, a string and a writable place, or null.
    unsafe { add(engine, path, result, |engine, path| engine.add_procedure(path).map(drop)) }
}

/// Lets jobs and procedures name by id every procedure and fragment in a folder and below it, as
/// `poverka --procedures` does. The files are read now, and each is checked when it is used.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn poverka_engine_add_folder(
    engine: *mut PoverkaEngine,
    path: *const c_char,
    result: *mut *mut PoverkaResult,
) -> i32 {
    // SAFETY: the header asks for a live engine, a string and a writable place, or null.
    unsafe { add(engine, path, result, Engine::add_folder) }
}

/// Loads a plugin library, which runs its code. It is never unloaded.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn poverka_engine_add_plugin(
    engine: *mut PoverkaEngine,
    path: *const c_char,
    result: *mut *mut PoverkaResult,
) -> i32 {
    // SAFETY: the header asks for a live engine, a string and a writable place, or null.
    unsafe { add(engine, path, result, Engine::load_plugin) }
}

unsafe fn add(
    engine: *mut PoverkaEngine,
    path: *const c_char,
    result: *mut *mut PoverkaResult,
    add: fn(&mut Engine, &Path) -> Result<(), Errors>,
) -> i32 {
    let work = || {
        // SAFETY: the exports pass on what the header asks for.
        let (engine, path) = unsafe { (memory::handle(engine, "engine")?, memory::text(path, "path")?) };
        // The host may change its folder before the procedure's fragments are read again.
        let path = std::path::absolute(&path).unwrap_or_else(|_| path.into());
        add(&mut engine.write(), &path).map(|()| Reply::Done)
    };
    // SAFETY: as above.
    unsafe { answer(result, work) }
}

/// Calculates a job, given as JSON or YAML text. Paths in it start from the current folder.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn poverka_run(
    engine: *const PoverkaEngine,
    job: *const c_char,
    result: *mut *mut PoverkaResult,
) -> i32 {
    let work = || {
        // SAFETY: the header asks for a live engine and a string, or null.
        let (engine, job) = unsafe { (memory::handle(engine, "engine")?, memory::text(job, "job")?) };
        engine.read().run(&Source::new("job", &job)).map(Reply::from)
    };
    // SAFETY: the header asks for a writable place or null.
    unsafe { answer(result, work) }
}

/// Runs a job and tells how the value `name` arose, as `poverka explain --format json` does, down to
/// `depth` generations of operands. `row` is a row's number or label, or NULL for a value of the job.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn poverka_explain(
    engine: *const PoverkaEngine,
    job: *const c_char,
    name: *const c_char,
    row: *const c_char,
    depth: usize,
    result: *mut *mut PoverkaResult,
) -> i32 {
    let work = || {
        // SAFETY: the header asks for a live engine and strings, or null.
        let (engine, job, name, row) = unsafe {
            let row = if row.is_null() { None } else { Some(memory::text(row, "row")?) };
            (memory::handle(engine, "engine")?, memory::text(job, "job")?, memory::text(name, "name")?, row)
        };
        let outcome = engine.read().run(&Source::new("job", &job))?;
        let (quantity, row) = outcome.locate(&name, row.as_deref())?;
        Ok(Reply::Document(trace::explain(&outcome, quantity, row, depth)?.to_json(), Errors::default()))
    };
    // SAFETY: the header asks for a writable place or null.
    unsafe { answer(result, work) }
}

/// Gives as JSON the library's name, version, digests and seal, and each procedure, fragment and plugin
/// of `engine`; with NULL, the built-in ones. A broken seal gives POVERKA_INTEGRITY and the digests.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn poverka_identify(
    engine: *const PoverkaEngine,
    result: *mut *mut PoverkaResult,
) -> i32 {
    let work = || {
        let installation = host::installation()?;
        // SAFETY: the header asks for a live engine or null.
        let software = match unsafe { engine.as_ref() } {
            Some(engine) => engine.read().inventory(),
            None => host::engine().and_then(|engine| engine.inventory()),
        };
        let json = installation.to_json(software.as_deref().unwrap_or_default());
        Ok(Reply::Document(json, software.and(installation.settings()).err().unwrap_or_default()))
    };
    // SAFETY: the header asks for a writable place or null.
    unsafe { answer(result, work) }
}
