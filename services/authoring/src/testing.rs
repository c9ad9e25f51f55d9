//! Holds a procedure to its examples, and their protocols to snapshots.

use std::io::ErrorKind;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use poverka_engine::procedure::Procedure;
use poverka_engine::{Engine, Outcome};
use poverka_foundation::{Errors, Language, Source, io_cause, printable};
use poverka_protocol::document::{Block, Document};
use similar::{ChangeTag, TextDiff};

use crate::wording::pick;
use crate::{file_of, message};

const EXTENSION: &str = ".protocol.txt";
/// In characters; a Cyrillic one takes two of the 255 bytes that a file's name may have.
const LONGEST_NAME: usize = 80;

#[derive(Debug)]
pub struct Report {
    heading: String,
    folder: PathBuf,
    /// Whether the folder of snapshots exists. Until it does, protocols are not compared.
    has_snapshots: bool,
    cases: Vec<Case>,
    /// Snapshots that no example accounts for.
    strays: Vec<PathBuf>,
}

#[derive(Debug)]
struct Case {
    name: String,
    file: PathBuf,
    problems: Errors,
    snapshot: Snapshot,
}

#[derive(Debug)]
enum Snapshot {
    /// It matches, or there is no protocol to compare.
    Settled,
    Missing {
        printed: String,
    },
    Differs {
        stored: String,
        printed: String,
    },
    Accepted,
}

/// Runs the examples of a procedure that is a file. Its snapshots are in `NAME.snapshots` beside it.
pub fn run(engine: &Engine, procedure: &Arc<Procedure>) -> Result<Report, Errors> {
    let identity = &procedure.identity;
    let file = file_of(&procedure.source).ok_or_else(|| message::test_built_in(&identity.id))?;
    let runs = engine.run_examples(procedure);
    if runs.is_empty() {
        return Err(message::test_no_examples(&identity.id).into());
    }
    if let Some(broken) = runs.iter().find(|run| run.problems.is_integrity_failure()) {
        return Err(broken.problems.clone());
    }
    let folder = file.with_extension("snapshots");
    let stored = snapshots_in(&folder)?;
    let mut cases: Vec<Case> = Vec::new();
    for (index, run) in runs.into_iter().enumerate() {
        let name = name_of(&run.name, index, procedure);
        let file = file_for(&name, &folder, &cases);
        // Figures that miss their expected values must never become the standard.
        let snapshot = match run.outcome.filter(|_| run.problems.list.is_empty()).map(|own| protocol(&own)) {
            None => Snapshot::Settled,
            Some(printed) if !file.exists() => Snapshot::Missing { printed },
            Some(printed) => match tidy(&Source::read(&file)?.text) {
                stored if stored == printed => Snapshot::Settled,
                stored => Snapshot::Differs { stored, printed },
            },
        };
        cases.push(Case { name, file, problems: run.problems, snapshot });
    }
    // While an example is broken, there is no telling which snapshots are its own.
    let all_hold = cases.iter().all(|case| case.problems.list.is_empty());
    let stray = |path: &&PathBuf| all_hold && !cases.iter().any(|case| same_name(&case.file, path));
    Ok(Report {
        heading: format!("{}@{}", identity.id, identity.version),
        strays: stored.iter().flatten().filter(stray).cloned().collect(),
        has_snapshots: stored.is_some(),
        folder,
        cases,
    })
}

fn snapshots_in(folder: &Path) -> Result<Option<Vec<PathBuf>>, Errors> {
    let listed = std::fs::read_dir(folder)
        .and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect::<std::io::Result<Vec<_>>>());
    match listed {
        Ok(mut paths) => {
            paths.retain(|path| path.to_string_lossy().ends_with(EXTENSION));
            paths.sort();
            Ok(Some(paths))
        }
        Err(error) if error.kind() == ErrorKind::NotFound => Ok(None),
        Err(error) => Err(message::test_snapshots_unreadable(&folder.display(), &io_cause(&error)).into()),
    }
}

/// A job's file name, a title, or a number: nothing that depends on the current folder or on line numbers.
fn name_of(given: &str, index: usize, procedure: &Procedure) -> String {
    let path = Path::new(given);
    match path.file_stem() {
        _ if given.starts_with(&format!("{}:", procedure.source.name)) => format!("example-{}", index + 1),
        Some(stem) if path.is_file() => stem.to_string_lossy().into_owned(),
        _ => given.to_owned(),
    }
}

/// As Windows compares names, since the folder travels.
fn same_name(first: &Path, second: &Path) -> bool {
    first.to_string_lossy().to_lowercase() == second.to_string_lossy().to_lowercase()
}

fn file_for(name: &str, folder: &Path, earlier: &[Case]) -> PathBuf {
    let safe = |letter: char| if letter.is_alphanumeric() || "_.".contains(letter) { letter } else { '-' };
    let stem: String = name.chars().take(LONGEST_NAME).map(safe).collect();
    let mut file = folder.join(format!("{stem}{EXTENSION}"));
    let mut number = 1;
    while earlier.iter().any(|case| same_name(&case.file, &file)) {
        number += 1;
        file = folder.join(format!("{stem}-{number}{EXTENSION}"));
    }
    file
}

/// The text protocol without its list of software, which changes with every build and every edit.
fn protocol(outcome: &Outcome) -> String {
    fn strip(document: &mut Document) {
        let digest = &document.outcome.procedure.source.sha256;
        document.blocks.retain(|block| {
            !matches!(block, Block::List { items, .. } if items.iter().any(|item| item.contains(digest)))
        });
        document.annexes.iter_mut().for_each(strip);
    }
    let mut document = poverka_protocol::compose(outcome);
    strip(&mut document);
    tidy(&poverka_protocol::to_text(&document))
}

/// Line ends and trailing spaces are the editor's business.
fn tidy(text: &str) -> String {
    let text = text.replace("\r\n", "\n");
    text.trim_end().split(['\n', '\r']).map(|line| line.trim_end().to_owned() + "\n").collect()
}

fn difference(stored: &str, printed: &str) -> String {
    let (diff, mut text) = (TextDiff::from_lines(stored, printed), String::new());
    for (index, group) in diff.grouped_ops(1).iter().enumerate() {
        text += if index == 0 { "" } else { "    …\n" };
        for change in group.iter().flat_map(|operation| diff.iter_changes(operation)) {
            let sign = match change.tag() {
                ChangeTag::Delete => '-',
                ChangeTag::Insert => '+',
                ChangeTag::Equal => ' ',
            };
            text += &(format!("  {sign} {}", printable(change.value())).trim_end().to_owned() + "\n");
        }
    }
    text
}

impl Report {
    fn fails(&self, case: &Case) -> bool {
        match case.snapshot {
            Snapshot::Missing { .. } => self.has_snapshots,
            Snapshot::Differs { .. } => true,
            Snapshot::Settled | Snapshot::Accepted => !case.problems.list.is_empty(),
        }
    }

    pub fn passed(&self) -> bool {
        self.strays.is_empty() && !self.cases.iter().any(|case| self.fails(case))
    }

    /// Stores the new and changed protocols with `write`, and removes the snapshots of examples that are gone.
    pub fn accept(&mut self, write: impl Fn(&Path, &[u8]) -> Result<(), Errors>) -> Result<(), Errors> {
        let unwritable =
            |path: &Path, error| message::new_file_unwritable(&path.display(), &io_cause(&error));
        for case in &mut self.cases {
            if let Snapshot::Missing { printed } | Snapshot::Differs { printed, .. } = &case.snapshot {
                std::fs::create_dir_all(&self.folder).map_err(|error| unwritable(&self.folder, error))?;
                write(&case.file, printed.as_bytes())?;
                (case.snapshot, self.has_snapshots) = (Snapshot::Accepted, true);
            }
        }
        for stray in self.strays.drain(..) {
            std::fs::remove_file(&stray).map_err(|error| unwritable(&stray, error))?;
        }
        Ok(())
    }

    pub fn render(&self, language: Language) -> String {
        let say = |english, russian| pick(language, english, russian);
        let line = |status: &str, text: String| printable(&format!("{status:9} {text}")) + "\n";
        let failed = say("FAILED", "ОШИБКА");
        let mut text = printable(&self.heading) + "\n";
        for case in &self.cases {
            let (name, file) = (&case.name, case.file.display());
            text += &match &case.snapshot {
                _ if !case.problems.list.is_empty() => {
                    line(failed, name.clone()) + &case.problems.render(language)
                }
                Snapshot::Accepted => line(say("accepted", "принят"), format!("{name}: {file}")),
                Snapshot::Missing { .. } if self.has_snapshots => {
                    line(failed, format!("{name}: {} {file}", say("there is no snapshot", "нет образца")))
                }
                Snapshot::Differs { stored, printed } => {
                    let differs =
                        say("the protocol (+) differs from (-)", "протокол (+) отличается от образца (-)");
                    line(failed, format!("{name}: {differs} {file}")) + &difference(stored, printed)
                }
                Snapshot::Settled | Snapshot::Missing { .. } => line(say("ok", "верно"), name.clone()),
            };
        }
        for stray in &self.strays {
            let cause = say("no example has the snapshot", "нет примера для образца");
            text += &line(failed, format!("{cause} {}", stray.display()));
        }
        let (all, wrong) = (self.cases.len(), self.cases.iter().filter(|case| self.fails(case)).count());
        text +=
            &format!("{}: {all}, {}: {wrong}.\n", say("Examples", "Примеров"), say("failed", "с ошибками"));
        let unsettled =
            |case: &Case| matches!(case.snapshot, Snapshot::Missing { .. } | Snapshot::Differs { .. });
        if self.cases.iter().any(unsettled) || !self.strays.is_empty() {
            text += if self.has_snapshots {
                say(
                    "If the change is meant, run again with --accept.\n",
                    "Если так и задумано, повторите команду с ключом --accept.\n",
                )
            } else {
                say(
                    "Protocols were not compared: there are no snapshots. --accept stores them.\n",
                    "Протоколы не сверялись: образцов нет. Их сохраняет ключ --accept.\n",
                )
            };
        }
        text
    }
}
