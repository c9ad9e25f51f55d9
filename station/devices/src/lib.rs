//! Flow computers over Modbus TCP: register maps, the poller and a simulator.
//!
//! Every call may block. Async code must make them on a blocking thread.

mod device;
mod import;
mod link;
mod map;
mod measurement;
mod message;
mod poller;
mod register;
mod screen;
pub mod simulator;

pub use self::device::Device;
pub use self::import::{Imported, Owner, import};
pub use self::map::Map;
pub use self::measurement::{Measurement, MeasurementKind, Phase, Request, Run};
pub use self::poller::{Poller, State, Status};

/// A thread that panicked with the lock must not stop the others.
fn lock<T>(mutex: &std::sync::Mutex<T>) -> std::sync::MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(std::sync::PoisonError::into_inner)
}
