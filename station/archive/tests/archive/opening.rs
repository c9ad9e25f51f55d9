//! Databases that are new, newer, foreign or away.

use std::io::copy;
use std::net::{Shutdown, TcpListener, TcpStream};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex};

use poverka_archive::{Archive, Error, ErrorKind, Location, Record};

use crate::support::*;

on_both!(a_newer_archive_is_refused, another_programs_database_is_left_alone, only_open_makes_an_archive);

fn a_newer_archive_is_refused(database: &Database) {
    database.open();
    database.sql("INSERT INTO poverka_migrations VALUES (99, 0)").unwrap();
    assert_eq!(code(Archive::open(&database.location)), "archive_newer");
}

fn another_programs_database_is_left_alone(database: &Database) {
    database.sql("CREATE TABLE trends (x INTEGER)").unwrap();
    assert_eq!(code(Archive::open(&database.location)), "archive_foreign");
    assert!(database.sql("SELECT 1 FROM records").is_err());
}

fn only_open_makes_an_archive(database: &Database) {
    assert_eq!(code(Archive::open_existing(&database.location)), "archive_absent");
    assert_eq!(database.folder.path().read_dir().unwrap().count(), 0);
    std::thread::scope(|scope| {
        for _ in 0..4 {
            scope.spawn(|| database.open());
        }
    });
    Archive::open_existing(&database.location).unwrap();
}

#[test]
fn a_file_that_is_no_database_is_named_and_kept() {
    let database = Database::sqlite();
    let Location::Sqlite(path) = &database.location else { unreachable!() };
    let text = "devices: []\n".repeat(100);
    std::fs::write(path, &text).unwrap();
    let error = Archive::open(&database.location).err().unwrap();
    assert!(error.to_string().contains("архив 1.sqlite"), "{error}");
    assert_eq!(std::fs::read_to_string(path).unwrap(), text);
}

/// Stands between the archive and a server that other tests share, and goes away as a restart does.
#[derive(Default)]
struct Relay {
    down: AtomicBool,
    streams: Mutex<Vec<TcpStream>>,
}

impl Relay {
    fn start(url: &str) -> (Arc<Self>, Location) {
        let server = url.rsplit('@').next().and_then(|rest| rest.split('/').next()).unwrap().to_owned();
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let location = Location::Postgres(url.replace(&server, &listener.local_addr().unwrap().to_string()));
        let relay = Arc::new(Self::default());
        let shared = relay.clone();
        std::thread::spawn(move || {
            for client in listener.incoming().flatten().filter(|_| !shared.down.load(Ordering::SeqCst)) {
                let server = TcpStream::connect(&server).unwrap();
                for (from, to) in [(&client, &server), (&server, &client)] {
                    let (mut from, mut to) = (from.try_clone().unwrap(), to.try_clone().unwrap());
                    shared.streams.lock().unwrap().push(to.try_clone().unwrap());
                    std::thread::spawn(move || copy(&mut from, &mut to));
                }
            }
        });
        (relay, location)
    }

    fn cut(&self) {
        for stream in self.streams.lock().unwrap().drain(..) {
            let _ = stream.shutdown(Shutdown::Both);
        }
    }
}

#[test]
fn the_archive_outlives_its_server() {
    let Some(database) = Database::postgres() else { return };
    let Location::Postgres(url) = &database.location else { unreachable!() };
    let (relay, location) = Relay::start(url);
    let archive = Archive::open(&location).unwrap();
    relay.cut();
    archive.add(&new(), &record(0, 1, 1.0)).unwrap();
    relay.cut();
    assert!(archive.get::<Record>(1).unwrap().is_some());

    let interrupted = archive.write(&new(), |transaction| {
        transaction.add(&record(2, 1, 1.0))?;
        relay.cut();
        Ok::<_, Error>(())
    });
    assert_eq!(interrupted.unwrap_err().kind, ErrorKind::Unavailable);

    relay.down.store(true, Ordering::SeqCst);
    assert_eq!(code(archive.get::<Record>(1)), "archive_unreachable");
    relay.down.store(false, Ordering::SeqCst);
    assert_eq!(archive.add(&new(), &record(2, 1, 1.0)).unwrap().id, 2);
}

#[test]
fn no_message_shows_the_password() {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let address = listener.local_addr().unwrap();
    std::thread::spawn(move || listener.incoming().for_each(drop));
    for (rest, expected) in [("", "archive_unreachable"), ("?colour=red", "archive_url_invalid")] {
        let location = Location::new(&format!("postgres://user:secret@{address}/sikn{rest}"), "".as_ref());
        let error = Archive::open(&location).err().unwrap();
        assert_eq!(&*error.message.code, expected);
        assert!(!format!("{error:?} {location:?}").contains("secret"), "{error}");
    }
}
