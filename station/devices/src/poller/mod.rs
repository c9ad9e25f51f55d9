//! Polls each device on a thread of its own, so that one that fails holds up no other.

mod collector;
mod series;
mod status;
mod store;
mod window;
mod worker;

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::thread::JoinHandle;

use poverka_archive::{Archive, Change, Event, Severity};
use poverka_foundation::{Message, excerpt};

use self::status::Report;
pub use self::status::{State, Status};
use crate::link::Link;
use crate::{Device, Measurement, Phase, Request, Run, lock, message};

/// Stops when it is dropped.
pub struct Poller {
    devices: Vec<Arc<Shared>>,
    threads: Mutex<Vec<JoinHandle<()>>>,
}

/// What a device's threads and the pages have in common.
struct Shared {
    archive: Archive,
    device: Arc<Device>,
    link: Mutex<Link>,
    /// Held while waiting for the link, so that a long catch-up cannot keep an abort waiting.
    turnstile: Mutex<()>,
    board: Mutex<Board>,
    changed: Condvar,
    stopping: Arc<AtomicBool>,
}

/// It is never locked while the device or the archive is waited for.
struct Board {
    status: Status,
    polls_asked: u64,
    polls_answered: u64,
    measurement: Option<Measurement>,
    abort: bool,
}

impl Board {
    fn is_measuring(&self) -> bool {
        self.measurement.as_ref().is_some_and(|measurement| measurement.phase == Phase::Running)
    }
}

impl Shared {
    fn new(archive: &Archive, device: Device) -> Self {
        let status = Status::new(&device);
        let (device, stopping) = (Arc::new(device), Arc::<AtomicBool>::default());
        Self {
            archive: archive.clone(),
            link: Mutex::new(Link::new(device.clone(), stopping.clone())),
            device,
            turnstile: Mutex::default(),
            board: Mutex::new(Board {
                status,
                polls_asked: 0,
                polls_answered: 0,
                measurement: None,
                abort: false,
            }),
            changed: Condvar::new(),
            stopping,
        }
    }

    fn is_stopping(&self) -> bool {
        self.stopping.load(Ordering::SeqCst)
    }

    fn link_first(&self) -> MutexGuard<'_, Link> {
        let _waiting = lock(&self.turnstile);
        lock(&self.link)
    }

    fn give_way(&self) {
        drop(lock(&self.turnstile));
    }

    fn log(&self, who: &str, events: &[(Severity, Message)]) -> poverka_archive::Result<()> {
        let event = |(severity, message): &(_, _)| {
            Event::new(&self.device.name, self.device.calendar.now(), *severity, message)
        };
        self.archive.write(&Change::new(who, ""), |transaction| {
            events.iter().try_for_each(|each| transaction.add(&event(each)).map(drop))
        })
    }

    /// Gives the number of the poll that will answer.
    fn ask_for_poll(&self) -> u64 {
        let mut board = lock(&self.board);
        board.polls_asked += 1;
        self.changed.notify_all();
        board.polls_asked
    }

    fn wait_while(&self, mut waiting: impl FnMut(&Board) -> bool) -> MutexGuard<'_, Board> {
        self.changed
            .wait_while(lock(&self.board), |board| waiting(board))
            .unwrap_or_else(PoisonError::into_inner)
    }
}

impl Poller {
    /// Each device is polled at once, and then at its interval.
    pub fn start(archive: &Archive, devices: Vec<Device>) -> Self {
        let devices: Vec<_> =
            devices.into_iter().map(|device| Arc::new(Shared::new(archive, device))).collect();
        let threads =
            devices.iter().cloned().map(|shared| std::thread::spawn(move || worker::Worker::run(&shared)));
        Self { threads: Mutex::new(threads.collect()), devices }
    }

    /// In the order of the devices. It waits for none of them.
    pub fn status(&self) -> Vec<Status> {
        self.devices.iter().map(|shared| lock(&shared.board).status.clone()).collect()
    }

    /// Asks for a poll ahead of the schedule.
    pub fn wake(&self, name: &str) -> Result<(), Message> {
        self.named(name)?.ask_for_poll();
        Ok(())
    }

    /// Waits for a poll that starts after this call.
    pub fn poll(&self, name: &str) -> Result<Status, Message> {
        let shared = self.named(name)?;
        let asked = shared.ask_for_poll();
        let board = shared.wait_while(|board| board.polls_answered < asked && !shared.is_stopping());
        if board.polls_answered < asked { Err(message::poller_stopped()) } else { Ok(board.status.clone()) }
    }

    /// Starts a series and returns. `on_run` is given each finished run, on another thread, and
    /// ends the series by failing.
    pub fn measure(
        &self,
        name: &str,
        request: Request,
        on_run: impl FnMut(&Run) -> Result<(), Message> + Send + 'static,
    ) -> Result<(), Message> {
        let shared = self.named(name)?.clone();
        request.check(&shared.device)?;
        let (mut threads, mut board) = (lock(&self.threads), lock(&shared.board));
        if shared.is_stopping() {
            return Err(message::poller_stopped());
        }
        if board.is_measuring() {
            return Err(message::measurement_busy(name));
        }
        board.abort = false;
        board.measurement = Some(Measurement {
            request: request.clone(),
            phase: Phase::Running,
            percent: None,
            runs: Vec::new(),
        });
        drop(board);
        threads.retain(|thread| !thread.is_finished());
        threads.push(std::thread::spawn(move || series::Series::run(&shared, &request, Box::new(on_run))));
        Ok(())
    }

    /// The series that is running, or else the last one.
    pub fn measurement(&self, name: &str) -> Option<Measurement> {
        lock(&self.named(name).ok()?.board).measurement.clone()
    }

    /// Ends the running series, if there is one, and waits until the device has been told.
    pub fn abort(&self, name: &str) -> Result<(), Message> {
        let shared = self.named(name)?;
        lock(&shared.board).abort = true;
        shared.changed.notify_all();
        drop(shared.wait_while(|board| board.abort && board.is_measuring()));
        Ok(())
    }

    /// Aborts measurements, stores what has been read, and waits for the threads.
    pub fn stop(&self) {
        for shared in &self.devices {
            let _board = lock(&shared.board);
            shared.stopping.store(true, Ordering::SeqCst);
            shared.changed.notify_all();
        }
        let threads = std::mem::take(&mut *lock(&self.threads));
        // `on_run` may hold the last reference to the poller, and a thread cannot wait for itself.
        let others = threads.into_iter().filter(|thread| thread.thread().id() != std::thread::current().id());
        others.for_each(|thread| drop(thread.join()));
        self.devices.iter().for_each(|shared| lock(&shared.link).close());
    }

    fn named(&self, name: &str) -> Result<&Arc<Shared>, Message> {
        let found = self.devices.iter().find(|shared| shared.device.name == name);
        found.ok_or_else(|| message::device_unknown(&excerpt(name)))
    }
}

impl Drop for Poller {
    fn drop(&mut self) {
        self.stop();
    }
}
