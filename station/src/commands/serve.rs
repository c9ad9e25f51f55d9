//! Runs a station until it is told to stop.

use std::net::TcpListener;
use std::sync::Arc;
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::time::Duration;

use poverka_archive::Archive;
use poverka_foundation::{Errors, Text, io_cause};

use crate::config::Config;
use crate::station::Station;
use crate::{http, message, terminal};

const SEAL_INTERVAL: Duration = Duration::from_secs(60);

/// An archive with real data, which demo data must never join.
pub fn real(archive: Archive) -> Result<Archive, Errors> {
    if archive.is_demo()? { Err(message::archive_is_demo(archive.location()).into()) } else { Ok(archive) }
}

pub fn run(config: Config) -> Result<(), Errors> {
    let archive = real(Archive::open(&config.archive)?)?;
    if archive.users()?.is_empty() {
        terminal::warn(message::users_none());
    }
    run_with(config, archive, |_| Ok(()))
}

/// `prepare` runs before the first request is answered.
pub fn run_with(
    config: Config,
    archive: Archive,
    prepare: impl FnOnce(&Station) -> Result<(), Errors>,
) -> Result<(), Errors> {
    let asked = config.listen;
    let refused = |error: std::io::Error| match error.kind() {
        std::io::ErrorKind::AddrInUse => {
            message::listen_failed(&asked, &Text::new("the port is taken", "порт занят"))
        }
        _ => message::listen_failed(&asked, &io_cause(&error)),
    };
    let listener = TcpListener::bind(asked).map_err(refused)?;
    let address = listener.local_addr().map_err(refused)?;
    if !address.ip().is_loopback() {
        terminal::warn(message::listen_open(&address));
    }
    let station = Arc::new(Station::start(config, archive, address.port())?);
    match station.calculator.engine() {
        Ok(_) => prepare(&station)?,
        Err(errors) => terminal::complain(&errors),
    }
    let served = std::thread::scope(|scope| {
        let ((running, stopped), watched) = (channel::<()>(), &station);
        scope.spawn(move || {
            while stopped.recv_timeout(SEAL_INTERVAL) == Err(RecvTimeoutError::Timeout) {
                watched.calculator.check_seal();
            }
        });
        let served =
            http::serve(listener, station.clone(), || terminal::tell(&message::station_ready(&address)));
        drop(running);
        served
    });
    station.poller.stop();
    served.map_err(refused)?;
    terminal::tell(&message::station_stopped());
    Ok(())
}
