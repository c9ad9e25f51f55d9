//! A folder with a configuration and an archive, and the program running on it.

use std::io::{BufRead, BufReader, Write};
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Output, Stdio};

use argon2::password_hash::PasswordHasher;
use argon2::{Argon2, Params};
use poverka_archive::{
    Archive, Change, Location, Moment, Origin, PeriodKind, Quantity, Record, Role, Span, User,
};
use tempfile::TempDir;

use crate::browser::Browser;

pub const PASSWORD: &str = "правильный пароль";
const CONFIG: &str = "
listen: 127.0.0.1:0
utc_offset: +05:00
systems:
  sikn: {title: СИКН № 7, meter: mass, product: crude, lines: [1, 2]}
";

pub struct Site {
    folder: TempDir,
    pub program: PathBuf,
}

pub struct Running {
    child: Child,
    pub address: String,
}

impl Site {
    /// `more` is added to the configuration.
    pub fn empty(more: &str) -> Self {
        let folder = tempfile::tempdir_in(env!("CARGO_TARGET_TMPDIR")).unwrap();
        let site = Self { folder, program: env!("CARGO_BIN_EXE_poverka-station").into() };
        site.write("station.yaml", &format!("{CONFIG}{more}"));
        site
    }

    /// With a user named after each role. Their hashes are weak, to be quick.
    pub fn new(more: &str) -> Self {
        let (site, hasher) = (Self::empty(more), Argon2::from(Params::new(8, 1, 1, None).unwrap()));
        let (archive, hash) = (site.archive(), hasher.hash_password(PASSWORD.as_bytes()).unwrap());
        for role in Role::ALL {
            let (login, password_hash) = (role.name().to_owned(), hash.to_string());
            archive
                .add(&Change::new("test", ""), &User { full_name: login.clone(), login, role, password_hash })
                .unwrap();
        }
        site
    }

    pub fn path(&self) -> &Path {
        self.folder.path()
    }

    pub fn write(&self, name: &str, text: &str) {
        let path = self.path().join(name);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, text).unwrap();
    }

    pub fn archive(&self) -> Archive {
        Archive::open(&Location::new("archive.sqlite", self.path())).unwrap()
    }

    /// A two-hour record that starts at `hour`, counted from the midnight of 20 May 2025. Gives its id.
    pub fn record(&self, hour: i64, line: u16, values: &[(Quantity, f64)]) -> i64 {
        self.record_of(PeriodKind::TwoHour, hour..hour + 2, line, values)
    }

    pub fn record_of(
        &self,
        kind: PeriodKind,
        hours: Range<i64>,
        line: u16,
        values: &[(Quantity, f64)],
    ) -> i64 {
        let midnight = Moment::parse("2025-05-20T00:00:00+05:00").unwrap();
        let [start, end] = [hours.start, hours.end].map(|hour| midnight.plus_seconds(hour * 3600));
        let blank = Record::new("sikn", kind, Span { start, end }, line, Origin::Import);
        self.archive()
            .add(&Change::new("test", ""), &Record { values: values.iter().copied().collect(), ..blank })
            .unwrap()
            .id
    }

    fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(&self.program);
        command.args(arguments.split(' ')).current_dir(self.path()).env("LC_ALL", "C").stdout(Stdio::piped());
        command
    }

    /// The exit status, and all that it printed.
    pub fn run(&self, arguments: &str, input: &str) -> (i32, String) {
        let mut child = self.command(arguments).stdin(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
        let _ = child.stdin.take().unwrap().write_all(input.as_bytes());
        let Output { status, stdout, stderr } = child.wait_with_output().unwrap();
        (status.code().unwrap(), String::from_utf8([stdout, stderr].concat()).unwrap())
    }

    pub fn serve(&self) -> Running {
        self.start("serve station.yaml")
    }

    pub fn start(&self, arguments: &str) -> Running {
        let mut running = Running { child: self.command(arguments).spawn().unwrap(), address: String::new() };
        let mut line = String::new();
        BufReader::new(running.child.stdout.take().unwrap()).read_line(&mut line).unwrap();
        running.address = line.split('/').nth(2).expect("the station says where it listens").to_owned();
        running
    }
}

impl Running {
    pub fn stranger(&self) -> Browser {
        Browser { address: self.address.clone(), cookies: [].into() }
    }

    pub fn log_in_with(&self, login: &str, password: &str) -> Browser {
        let mut browser = self.stranger();
        assert_eq!(browser.submit("/login", &[("login", login), ("password", password)]).location(), "/");
        browser
    }

    pub fn log_in(&self, login: &str) -> Browser {
        self.log_in_with(login, PASSWORD)
    }

    /// Sends SIGTERM, and tells whether it ended well.
    #[cfg(unix)]
    pub fn terminate(mut self) -> bool {
        Command::new("sh").args(["-c", &format!("kill {}", self.child.id())]).status().unwrap();
        self.child.wait().unwrap().success()
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}
