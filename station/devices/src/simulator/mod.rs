//! A flow computer that does not exist, on a real socket: for the demo, and for tests.

mod computer;
mod plant;
mod prover;

use std::future::{Ready, ready};
use std::io;
use std::net::{SocketAddr, TcpListener};
use std::path::Path;
use std::sync::{Arc, Mutex};
use std::thread::JoinHandle;
use std::time::Duration;

use poverka_archive::{Calendar, Moment, Origin, Quantity};
use poverka_foundation::Errors;
use tokio::sync::oneshot;
use tokio_modbus::server::tcp::Server;
use tokio_modbus::{ExceptionCode, Request, Response};

use self::computer::Computer;
pub use self::plant::{LINES, Line, Meter, records};
pub use self::prover::{constants, run};
use crate::link::network_cause;
use crate::{Device, Map, lock, message};

#[derive(Clone, Debug)]
pub struct Settings {
    pub calendar: Calendar,
    /// How many whole days back its archives reach. The map reads 35 at most.
    pub days: u32,
    /// How long any run really takes.
    pub run_time: Duration,
}

impl Settings {
    pub fn new(calendar: &Calendar) -> Self {
        Self { calendar: calendar.clone(), days: 7, run_time: Duration::from_millis(1500) }
    }
}

/// Ways to misbehave.
#[derive(Clone, Debug, Default)]
pub struct Faults {
    /// No reply once [`Simulator::requests`] has passed this.
    pub silent_after: Option<u64>,
    /// Every so many requests, one is obeyed and not answered.
    pub lose_every: Option<u64>,
    /// The reply to every request.
    pub exception: Option<u8>,
    /// For so many readings of an archive, masses differ each time.
    pub unsteady_reads: u32,
    /// A whole hour at which every counter went to zero.
    pub counter_reset: Option<Moment>,
    /// Values put in place of the true ones, by the period's start and the line.
    pub values: Vec<(Moment, u16, Quantity, f64)>,
    pub ignores_start: bool,
    pub fails_runs: bool,
    /// Every result is NaN.
    pub spoils_runs: bool,
}

/// Stops, and closes its connections, when it is dropped.
pub struct Simulator {
    address: SocketAddr,
    computer: Arc<Mutex<Computer>>,
    server: Option<(oneshot::Sender<()>, JoinHandle<()>)>,
}

struct Service(Arc<Mutex<Computer>>);

impl tokio_modbus::server::Service for Service {
    type Request = Request<'static>;
    type Response = Option<Response>;
    type Exception = ExceptionCode;
    type Future = Ready<Result<Self::Response, Self::Exception>>;

    fn call(&self, request: Self::Request) -> Self::Future {
        ready(lock(&self.0).answer(request))
    }
}

impl Simulator {
    /// Port 0 takes any that is free.
    pub fn start(address: &str, settings: Settings) -> Result<Self, Errors> {
        let computer = Arc::new(Mutex::new(Computer::new(Map::load("simulator", Path::new(""))?, settings)));
        Self::listen(address, computer)
            .map_err(|error| message::simulator_unavailable(address, &network_cause(&error)).into())
    }

    fn listen(address: &str, computer: Arc<Mutex<Computer>>) -> io::Result<Self> {
        let listener = TcpListener::bind(address)?;
        listener.set_nonblocking(true)?;
        let address = listener.local_addr()?;
        let runtime = tokio::runtime::Builder::new_current_thread().enable_io().build()?;
        let server = {
            let _inside = runtime.enter();
            Server::new(tokio::net::TcpListener::from_std(listener)?)
        };
        let shared = computer.clone();
        runtime.spawn(async move {
            server.serve(&|stream, _| ready(Ok(Some((Service(shared.clone()), stream)))), drop).await
        });
        let (stop, stopped) = oneshot::channel();
        let thread = std::thread::spawn(move || drop(runtime.block_on(stopped)));
        Ok(Self { address, computer, server: Some((stop, thread)) })
    }

    pub fn address(&self) -> SocketAddr {
        self.address
    }

    /// Its records are demo data, which only an archive marked as such takes.
    pub fn device(&self, name: &str) -> Device {
        let computer = lock(&self.computer);
        let device =
            Device::new(name, &self.address.to_string(), computer.map.clone(), &computer.settings.calendar);
        Device { origin: Origin::Demo, ..device }
    }

    pub fn set_faults(&self, faults: Faults) {
        lock(&self.computer).faults = faults;
    }

    /// The clock goes on from there, and the archives follow it.
    pub fn set_clock(&self, now: Moment) {
        let mut computer = lock(&self.computer);
        computer.lead = now.unix() - computer.settings.calendar.now().unix();
    }

    /// How many it has received.
    pub fn requests(&self) -> u64 {
        lock(&self.computer).requests
    }

    pub fn is_measuring(&self) -> bool {
        lock(&self.computer).is_measuring()
    }
}

impl Drop for Simulator {
    fn drop(&mut self) {
        if let Some((stop, thread)) = self.server.take() {
            drop(stop);
            drop(thread.join());
        }
    }
}
