//! Results go to standard output or to a file, and messages to standard error.

use std::fmt;
use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, Once, PoisonError};

use poverka_foundation::{Errors, io_cause, printable};
use tempfile::TempPath;

use crate::message;

pub fn report(text: &str) {
    // There is nowhere left to say that standard error is closed.
    let _ = io::stderr().write_all(text.as_bytes());
}

/// JSON on several lines. It escapes only the first 32 control characters itself, and a terminal obeys more.
pub struct ShownJson<'a>(pub &'a serde_json::Value);

impl fmt::Display for ShownJson<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        struct Escaping<'a, 'b>(&'a mut fmt::Formatter<'b>);
        impl fmt::Write for Escaping<'_, '_> {
            fn write_str(&mut self, text: &str) -> fmt::Result {
                if text.bytes().all(|byte| byte < 0x7f) {
                    return self.0.write_str(text);
                }
                text.chars().try_for_each(|own| {
                    match own < '\u{7f}' || printable(own.encode_utf8(&mut [0; 4])).starts_with(own) {
                        true => write!(self.0, "{own}"),
                        false => write!(self.0, "\\u{:04x}", u32::from(own)),
                    }
                })
            }
        }
        fmt::Write::write_fmt(&mut Escaping(out), format_args!("{:#}\n", self.0))
    }
}

pub fn json_text(json: &serde_json::Value) -> String {
    ShownJson(json).to_string()
}

pub fn print(bytes: &[u8]) -> Result<(), Errors> {
    print_with(|out| out.write_all(bytes))
}

/// For what is too long to hold whole. A reader that stops early, as `head` does, is not an error.
pub fn print_with(write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<(), Errors> {
    let mut out = io::BufWriter::new(io::stdout().lock());
    match write(&mut out).and_then(|()| out.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(message::output_unwritable("stdout", &io_cause(&error)).into())
        }
        _ => Ok(()),
    }
}

/// Extensions that promise a format. A file that had one with other contents would not open, or would open wrong.
const FORMATS: &str = "txt json html htm pdf xlsx csv xml doc docx docm dot dotx rtf odt ods odp xls xlsm xlsb xlt xltx ppt pptx \
    xps djvu mht mhtml png jpg jpeg gif bmp tif tiff svg zip 7z rar dbf";

/// Refuses a name that promises another format than one of those that are `written`.
fn check_extension(path: &Path, written: &[&str]) -> Result<(), Errors> {
    let extension = path.extension().unwrap_or_default().to_string_lossy().to_lowercase();
    if FORMATS.split_whitespace().any(|known| known == extension) && !written.contains(&&*extension) {
        return Err(
            message::output_format_unwritten(&path.display(), &extension, &written.join(", .")).into()
        );
    }
    Ok(())
}

/// Writes the file whole or not at all, never over one of `inputs`, and under no extension of a format
/// but those that are `written`.
pub fn write_file(path: &Path, bytes: &[u8], inputs: &[PathBuf], written: &[&str]) -> Result<(), Errors> {
    let mut draft = Draft::new(path, inputs, written)?;
    draft.write_all(bytes).map_err(|error| unwritable(path, &error))?;
    draft.finish()
}

fn unwritable(path: &Path, error: &io::Error) -> Errors {
    message::output_unwritable(&path.display(), &io_cause(error)).into()
}

/// A file that takes its name only once it is finished. Dropped or interrupted, it leaves nothing behind.
pub struct Draft {
    file: File,
    state: State,
    /// As the user wrote it.
    path: PathBuf,
    target: PathBuf,
    /// Bytes written since the system was last asked to store them.
    unstored: usize,
}

enum State {
    /// A device or a pipe cannot be replaced by renaming.
    InPlace,
    /// The system removes it however the process ends.
    #[cfg(target_os = "linux")]
    Nameless,
    Named(TempPath),
}

impl Draft {
    pub fn new(path: &Path, inputs: &[PathBuf], written: &[&str]) -> Result<Self, Errors> {
        let target = path.canonicalize().unwrap_or_else(|_| path.to_owned());
        if inputs.iter().any(|input| input.canonicalize().is_ok_and(|input| input == target)) {
            return Err(message::output_is_input(&path.display()).into());
        }
        check_extension(path, written)?;
        // Renaming would replace it all the same, and an issued protocol is protected in just this way.
        if fs::metadata(&target).is_ok_and(|own| own.is_file() && own.permissions().readonly()) {
            return Err(message::output_read_only(&path.display()).into());
        }
        let (file, state) = create(&target).map_err(|error| unwritable(path, &error))?;
        Ok(Self { file, state, path: path.to_owned(), target, unstored: 0 })
    }

    pub fn finish(self) -> Result<(), Errors> {
        let publish = || {
            let named = match self.state {
                State::InPlace => return Ok(()),
                #[cfg(target_os = "linux")]
                State::Nameless => {
                    self.file.sync_all().and_then(|()| nameless::link(&self.file, folder_of(&self.target)))?
                }
                State::Named(named) => self.file.sync_all().map(|()| named)?,
            };
            drop(self.file);
            named.persist(&self.target).map_err(|error| error.error)
        };
        publish().map_err(|error| unwritable(&self.path, &error))
    }
}

impl Write for Draft {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.unstored += bytes.len();
        // Gigabytes then go to the disk as they are written, and neither fill the cache nor wait for `finish`.
        if self.unstored > 16 << 20 {
            self.unstored = 0;
            #[cfg(target_os = "linux")]
            let _ = rustix::fs::fadvise(&self.file, 0, None, rustix::fs::Advice::DontNeed);
        }
        self.file.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.file.flush()
    }
}

fn folder_of(target: &Path) -> &Path {
    target.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

fn create(target: &Path) -> io::Result<(File, State)> {
    let existing = fs::metadata(target).ok();
    if existing.as_ref().is_some_and(|existing| !existing.is_file()) {
        return Ok((File::create(target)?, State::InPlace));
    }
    let (file, state) = create_in(folder_of(target))?;
    if let Some(existing) = existing {
        file.set_permissions(existing.permissions())?;
    }
    Ok((file, state))
}

fn create_in(folder: &Path) -> io::Result<(File, State)> {
    static NAMED: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());
    static ON_INTERRUPT: Once = Once::new();
    /// What a shell reports for Ctrl-C.
    const INTERRUPTED: i32 = 130;

    #[cfg(target_os = "linux")]
    if let Some(file) = nameless::create(folder) {
        return Ok((file, State::Nameless));
    }
    // It fails where a signal is ignored, as under `nohup`, and that must stay so.
    ON_INTERRUPT.call_once(|| {
        let _ = ctrlc::try_set_handler(|| {
            let named = NAMED.lock().unwrap_or_else(PoisonError::into_inner);
            named.iter().for_each(|path| drop(fs::remove_file(path)));
            std::process::exit(INTERRUPTED);
        });
    });
    let mut named = NAMED.lock().unwrap_or_else(PoisonError::into_inner);
    // Created as an ordinary file would be: tempfile's own are readable by their owner alone.
    let (file, path) = tempfile::Builder::new().make_in(folder, |path| File::create_new(path))?.into_parts();
    named.push(path.to_path_buf());
    Ok((file, State::Named(path)))
}

#[cfg(target_os = "linux")]
mod nameless {
    use std::fs::File;
    use std::io;
    use std::os::fd::AsRawFd;
    use std::path::{Path, PathBuf};

    use rustix::fs::{AtFlags, CWD, Mode, OFlags, linkat, open};
    use tempfile::TempPath;

    fn handle(file: &File) -> PathBuf {
        format!("/proc/self/fd/{}", file.as_raw_fd()).into()
    }

    /// Network and FAT file systems have no such files.
    pub fn create(folder: &Path) -> Option<File> {
        let file =
            open(folder, OFlags::TMPFILE | OFlags::WRONLY | OFlags::CLOEXEC, Mode::from_raw_mode(0o666));
        Some(File::from(file.ok()?)).filter(|file| handle(file).exists())
    }

    /// A link cannot replace a file, so it is made under a temporary name.
    pub fn link(file: &File, folder: &Path) -> io::Result<TempPath> {
        let link = |path: &Path| Ok(linkat(CWD, handle(file), CWD, path, AtFlags::SYMLINK_FOLLOW)?);
        Ok(tempfile::Builder::new().make_in(folder, link)?.into_temp_path())
    }
}
