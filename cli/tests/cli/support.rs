//! A folder with a small procedure and a job, in which the command runs.

use std::fs;
use std::path::PathBuf;
use std::process::Command;

use tempfile::TempDir;

const PROCEDURE: &str = "
id: test
version: 1.0.0
document: Test
inputs:
  limit: {title: Предел, unit: т, above: 0}
  role: {one_of: [working, control], default: working}
  runs:
    columns:
      масса: {unit: т, min: 0}
      note: {type: text, optional: true}
steps: [{total: {formula: sum(масса), clause: '9.1'}}]
checks: [{id: total, value: total, at_most: limit}]
header: {place: Место}
protocol:
  - fields: [place]
  - {table: Измерения, each: runs, columns: [масса, note]}
";

pub const JSON: &str = "run job.yaml --format json";

pub struct Desk(TempDir);

#[derive(Debug)]
pub struct Reply {
    pub status: i32,
    pub out: String,
    pub err: String,
}

impl Desk {
    pub fn empty() -> Self {
        Self(tempfile::tempdir_in(env!("CARGO_TARGET_TMPDIR")).unwrap())
    }

    /// The job passes while `limit` is 4 or more.
    pub fn with_limit(limit: i32) -> Self {
        let desk = Self::empty();
        desk.write("test.yaml", PROCEDURE);
        desk.write("runs.csv", "масса\n1,5\n2,5\n");
        desk.write("job.yaml", format!("procedure: test.yaml\ninputs: {{limit: {limit}, runs: runs.csv}}\n"));
        desk
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        fs::write(self.path(name), contents).unwrap();
    }

    pub fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.path(name)).unwrap()
    }

    pub fn poverka(&self, arguments: &str) -> Reply {
        self.poverka_in(&[("LANG", "C")], arguments)
    }

    /// With 400 MB of address space.
    #[cfg(target_os = "linux")]
    pub fn capped(&self, arguments: &str) -> Reply {
        let mut shell = Command::new("sh");
        shell.args(["-c", "ulimit -v 400000 && exec \"$0\" \"$@\"", env!("CARGO_BIN_EXE_poverka")]);
        self.call(shell, &[("LANG", "C")], arguments)
    }

    pub fn poverka_in(&self, locale: &[(&str, &str)], arguments: &str) -> Reply {
        self.call(Command::new(env!("CARGO_BIN_EXE_poverka")), locale, arguments)
    }

    fn call(&self, mut command: Command, locale: &[(&str, &str)], arguments: &str) -> Reply {
        command.env_remove("LC_ALL").env_remove("LC_MESSAGES").envs(locale.iter().copied());
        let output = command.current_dir(&self.0).args(arguments.split_whitespace()).output().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Reply { status: output.status.code().unwrap(), out: text(output.stdout), err: text(output.stderr) }
    }
}

impl Reply {
    #[track_caller]
    pub fn json(&self) -> serde_json::Value {
        serde_json::from_str(&self.out).unwrap_or_else(|_| panic!("{self:?}"))
    }

    #[track_caller]
    pub fn assert(&self, status: i32, said: &str) {
        assert!(
            self.status == status && (self.out.contains(said) || self.err.contains(said)),
            "{said}: {self:#?}"
        );
    }

    #[track_caller]
    pub fn assert_refused(&self, code: &str) {
        assert_eq!((self.status, self.out.as_str()), (2, ""), "{self:?}");
        assert!(self.err.contains(&format!("[{code}]")), "{}", self.err);
    }
}
