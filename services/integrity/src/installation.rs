//! The running program's file, and the seal over it.

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::{fs, io};

use poverka_engine::Engine;
use poverka_engine::procedure::Identity;
use poverka_foundation::{Errors, Message, Source, io_cause};
use serde_json::{Value as Json, json};

use crate::digests::{Digests, Threads, sha256, sha256_of_file};
use crate::manifest::{self, Manifest};
use crate::mark::Mark;
use crate::{MANIFEST, MAX_DEPTH, SETTINGS, memo, message};

#[derive(Debug)]
pub struct Installation {
    program: PathBuf,
    /// Absent if the file is not ours.
    version: Option<String>,
    digests: Digests,
    seal: Result<Option<Arc<Seal>>, Errors>,
}

#[derive(Debug)]
struct Seal {
    path: PathBuf,
    sha256: String,
    manifest: Manifest,
}

impl Installation {
    /// `program` is the file that this code runs from. A broken seal is not yet an error, so that the
    /// program can still say what it is.
    pub fn of_running(program: io::Result<PathBuf>, threads: Threads) -> Result<Self, Errors> {
        let program = program.map_err(|error| message::unreadable(Path::new("poverka"), &error))?;
        Self::inspect(&program, threads, |_| Some((Mark::own(), env!("CARGO_PKG_VERSION").to_owned())))
    }

    /// The same, for a program that starts often: the digests are kept in the file `memo`, which may be
    /// lost or unwritable. Under a seal the SHA-256 is computed every time, and only the rest are recalled.
    pub fn of_running_with_memo(program: io::Result<PathBuf>, memo: &Path) -> Result<Self, Errors> {
        let Some(path) = program.as_ref().ok().and_then(|path| path.canonicalize().ok()) else {
            return Self::of_running(program, Threads::Two);
        };
        let unsealed = Mark::own() == Mark::Unsealed && nearest(&path, MANIFEST).is_none();
        let stamp = memo::stamp(&path).filter(|_| unsealed);
        let key = stamp.clone().or_else(|| sha256_of_file(&path).ok());
        let Some(digests) = key.and_then(|key| memo::recall(memo, &key)) else {
            let measured = Self::of_running(program, Threads::Two)?;
            let _ = memo::remember(memo, stamp.as_deref(), &measured.digests);
            return Ok(measured);
        };
        let seal = if unsealed { Ok(None) } else { Seal::check(&path, &digests.sha256, Mark::own()) };
        Ok(Self { program: path, version: Some(env!("CARGO_PKG_VERSION").to_owned()), digests, seal })
    }

    /// Any file, which is not run. Its seal is checked if it is a poverka program or library.
    pub fn of_file(path: &Path, threads: Threads) -> Result<Self, Errors> {
        Self::inspect(path, threads, |bytes| {
            Mark::find(bytes).map(|(at, mark)| (mark, Mark::version(bytes, at)))
        })
    }

    fn inspect(
        path: &Path,
        threads: Threads,
        mark: impl Fn(&[u8]) -> Option<(Mark, String)>,
    ) -> Result<Self, Errors> {
        let bytes = crate::read(path)?;
        let program = path.canonicalize().map_err(|error| message::unreadable(path, &error))?;
        let digests = Digests::of(&bytes, threads);
        let (mark, version) = mark(&bytes).unzip();
        let seal = mark.map_or(Ok(None), |mark| Seal::check(&program, &digests.sha256, mark));
        Ok(Self { program, version, digests, seal })
    }

    pub fn intact(&self) -> Result<(), Errors> {
        self.seal.as_ref().map(drop).map_err(Errors::clone)
    }

    /// Makes an engine carry the program's digests, and refuse files that the seal does not cover.
    pub fn govern(&self, mut engine: Engine) -> Result<Engine, Errors> {
        self.digests.put_into(engine.identity_mut());
        if let Some(seal) = self.seal.clone()? {
            engine.vet_with(move |name, sha256| seal.vet(name, sha256));
        }
        Ok(engine)
    }

    /// The settings file in the program's folder, or else in one of the two above it.
    pub fn settings(&self) -> Result<Option<Arc<Source>>, Errors> {
        let seal = self.seal.clone()?;
        let Some(path) = nearest(&self.program, SETTINGS) else { return Ok(None) };
        let source = Source::read(&path)?;
        seal.map_or(Ok(()), |seal| seal.vet(&source.name, &source.sha256))?;
        Ok(Some(source))
    }

    /// The identification, with the `software` that the program's engine holds.
    pub fn to_json(&self, software: &[Identity]) -> Json {
        let Digests { md5, crc32, sha256, streebog256 } = &self.digests;
        let mut json = json!({
            "format": 1,
            "file": self.program.display().to_string(),
            "md5": md5, "crc32": crc32, "sha256": sha256, "streebog256": streebog256,
        });
        let Some(version) = &self.version else { return json };
        json["name"] = "poverka".into();
        json["version"] = version.as_str().into();
        json["seal"] = match &self.seal {
            Err(_) => json!({ "state": "broken" }),
            Ok(None) => json!({ "state": "none" }),
            Ok(Some(seal)) => {
                json!({ "state": "intact", "file": seal.path.display().to_string(), "sha256": seal.sha256 })
            }
        };
        if let Some(key) = self.seal.iter().flatten().find_map(|seal| seal.manifest.signer) {
            json["seal"]["key"] = hex::encode(key).into();
        }
        if let Ok(Some(settings)) = self.settings() {
            json["settings"] = json!({ "file": settings.name, "sha256": settings.sha256 });
        }
        if !software.is_empty() {
            json["software"] = software.iter().map(Identity::to_json).collect();
        }
        json
    }
}

/// A link that leads nowhere counts as found, so that it gives an error.
fn nearest(program: &Path, name: &str) -> Option<PathBuf> {
    let mut candidates = program.ancestors().skip(1).take(MAX_DEPTH + 1).map(|folder| folder.join(name));
    candidates.find(|path| path.symlink_metadata().is_ok())
}

impl Seal {
    fn check(program: &Path, program_sha256: &str, mark: Mark) -> Result<Option<Arc<Self>>, Errors> {
        let Some(path) = nearest(program, MANIFEST) else {
            return match mark {
                Mark::Unsealed => Ok(None),
                _ => Err(message::seal_missing(&program.display()).into()),
            };
        };
        let unreadable =
            |path: &Path, error| message::seal_file_unreadable(&path.display(), &io_cause(&error));
        let bytes = fs::read(&path).map_err(|error| unreadable(&path, error))?;
        let manifest = manifest::parse(&bytes).ok_or_else(|| message::seal_damaged(&path.display()))?;
        let mut errors = Errors::default();
        for entry in &manifest.entries {
            let mut file = path.with_file_name("");
            file.extend(entry.path.split('/'));
            let found = if file == program {
                Ok(program_sha256.to_owned())
            } else {
                sha256_of_file(&file).map_err(|error| unreadable(&file, error))
            };
            match found {
                Ok(found) if found == entry.sha256 => {}
                Ok(_) => errors.list.push(message::seal_file_changed(&file.display()).into()),
                Err(error) => errors.list.push(error.into()),
            }
        }
        if !errors.list.is_empty() {
            return Err(errors);
        }
        let seal = Self { path, sha256: sha256(&bytes), manifest };
        seal.vet(&program.display().to_string(), program_sha256)?;
        if matches!(mark, Mark::Signed(key) if seal.manifest.signer != Some(key)) {
            return Err(message::seal_signature(&seal.path.display()).into());
        }
        Ok(Some(Arc::new(seal)))
    }

    /// A file is known by its contents, so an exact copy of a sealed one is as good.
    fn vet(&self, name: &str, sha256: &str) -> Result<(), Message> {
        let sealed = self.manifest.entries.iter().any(|entry| entry.sha256 == sha256);
        sealed.then_some(()).ok_or_else(|| message::seal_file_foreign(name, &self.path.display()))
    }
}
