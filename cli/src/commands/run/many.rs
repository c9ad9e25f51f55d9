//! Many jobs at once, and the table of their verdicts.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::{fs, thread};

use poverka_engine::{Engine, Status, Verdict};
use poverka_foundation::{Errors, Language, io_cause, printable};
use serde_json::{Value as Json, json};

use super::{Format, Run, folder};
use crate::arguments::say;
use crate::commands::recheck::printed;
use crate::setup::Setup;
use crate::strict::doubts_in;
use crate::{NEGATIVE_VERDICT, failure_status, output};

/// As the main thread has on Linux; a deeply nested formula needs more than a new thread gets.
const STACK: usize = 8 << 20;

mod message {
    poverka_foundation::messages! {
        output_folder_needed(format)
            "many jobs give a file each in the format {format}" "по каждому из заданий получается отдельный файл {format}"
            hint "name a folder for them after -o" "укажите после -o папку для них";
        output_name_shared(first, second, path)
            "`{first}` and `{second}` would both be written to `{path}`" "«{first}» и «{second}» были бы записаны в один файл «{path}»"
            hint "rename one, or name the folder that holds them both" "переименуйте одно из заданий или укажите папку, в которой лежат оба";
        run_totals(jobs, passed, failed, unjudged, refused)
            "jobs: {jobs}; pass: {passed}; fail: {failed}; no verdict: {unjudged}; errors: {refused}"
            "заданий: {jobs}; положительных: {passed}; отрицательных: {failed}; без оценки: {unjudged}; с ошибками: {refused}";
    }
}

struct Task {
    job: PathBuf,
    output: Option<PathBuf>,
}

/// What is kept of an outcome, so that memory does not grow with the jobs.
struct Summary {
    procedure: (String, String),
    verdict: Verdict,
    /// The ids and titles of the checks that failed.
    failed: Vec<(String, String)>,
    warnings: usize,
    /// Of the warnings.
    doubts: usize,
    /// For standard error.
    remarks: String,
}

impl Run {
    pub(super) fn many(&self, setup: &Setup) -> Result<ExitCode, Errors> {
        let format = self.format.unwrap_or(Format::Text);
        if self.output.is_none() && !matches!(format, Format::Text | Format::Json) {
            return Err(message::output_folder_needed(format.extension()).into());
        }
        let (engine, tasks) = (setup.engine()?, self.tasks(format)?);
        let done = in_parallel(&tasks, |task| self.perform(task, format, &engine, setup));
        let mut status = 0;
        for (task, done) in tasks.iter().zip(&done) {
            let (own, remarks) = match done {
                Ok(done) => match self.strict.admit(done.doubts) {
                    Ok(()) if done.verdict == Verdict::Fail => (NEGATIVE_VERDICT, done.remarks.clone()),
                    Ok(()) => (0, done.remarks.clone()),
                    Err(errors) => {
                        (failure_status(&errors), done.remarks.clone() + &errors.render(setup.language))
                    }
                },
                Err(errors) => (failure_status(errors), errors.render(setup.language)),
            };
            status = status.max(own);
            if !remarks.is_empty() {
                output::report(&format!("{}:\n{remarks}\n", printable(&task.job.display().to_string())));
            }
        }
        let text = match (format, &self.output) {
            (Format::Json, None) => {
                let jobs: Json =
                    tasks.iter().zip(&done).map(|(task, done)| to_json(&task.job, done)).collect();
                output::json_text(&json!({ "format": 1, "jobs": jobs }))
            }
            _ => table(&tasks, &done, setup.language),
        };
        output::print(text.as_bytes())?;
        Ok(ExitCode::from(status))
    }

    /// The outputs keep the names that the jobs have within their folders.
    fn tasks(&self, format: Format) -> Result<Vec<Task>, Errors> {
        let mut tasks = Vec::new();
        for named in &self.jobs {
            let (jobs, top) = match named.is_dir() {
                true => (folder::jobs(named)?, named.as_path()),
                false => (vec![named.clone()], named.parent().unwrap_or(named)),
            };
            for job in jobs {
                let name = job.strip_prefix(top).unwrap_or(&job).with_extension(format.extension());
                tasks.push(Task { output: self.output.as_ref().map(|folder| folder.join(name)), job });
            }
        }
        // In lower case, as Windows tells no two such names apart.
        let key =
            |path: &Path| path.canonicalize().unwrap_or(path.to_owned()).to_string_lossy().to_lowercase();
        let jobs: HashMap<String, &Task> = tasks.iter().map(|task| (key(&task.job), task)).collect();
        let mut outputs = HashMap::new();
        for (task, path) in tasks.iter().filter_map(|task| Some((task, task.output.as_ref()?))) {
            if jobs.contains_key(&key(path)) {
                return Err(crate::message::output_is_input(&path.display()).into());
            }
            if let Some(first) = outputs.insert(key(path), &task.job) {
                return Err(message::output_name_shared(
                    &first.display(),
                    &task.job.display(),
                    &path.display(),
                )
                .into());
            }
        }
        Ok(tasks)
    }

    fn perform(
        &self,
        task: &Task,
        format: Format,
        engine: &Engine,
        setup: &Setup,
    ) -> Result<Summary, Errors> {
        let (outcome, inputs) = self.calculate(&task.job, engine)?;
        if let Some((path, folder)) = task.output.as_ref().and_then(|path| Some((path, path.parent()?))) {
            let unwritable = |error| crate::message::output_unwritable(&folder.display(), &io_cause(&error));
            fs::create_dir_all(folder).map_err(unwritable)?;
            output::write_file(path, &format.render(&outcome)?, &inputs, &[format.extension()])?;
        }
        let (procedure, warnings) = (&outcome.procedure, outcome.all_warnings());
        let failed = outcome.checks.iter().filter(|check| check.status == Status::Fail);
        let failed = failed.map(|check| &procedure.checks[check.check]);
        let remarks: String =
            warnings.iter().map(|warning| warning.diagnostic.render_as_warning(setup.language)).collect();
        Ok(Summary {
            procedure: (procedure.identity.id.clone(), procedure.identity.version.clone()),
            verdict: outcome.verdict,
            failed: failed.map(|check| (check.id.clone(), check.title().to_owned())).collect(),
            warnings: warnings.len(),
            doubts: doubts_in(&outcome),
            remarks: remarks + &printed::report(&outcome, setup.language),
        })
    }
}

fn in_parallel<T: Send + Sync>(tasks: &[Task], perform: impl Fn(&Task) -> T + Sync) -> Vec<T> {
    let (next, done): (_, Vec<OnceLock<T>>) =
        (AtomicUsize::new(0), tasks.iter().map(|_| OnceLock::new()).collect());
    let work = || {
        let claimed = std::iter::repeat_with(|| next.fetch_add(1, Ordering::Relaxed));
        for index in claimed.take_while(|&index| index < tasks.len()) {
            done[index].get_or_init(|| perform(&tasks[index]));
        }
    };
    thread::scope(|scope| {
        for _ in 1..thread::available_parallelism().map_or(1, usize::from).min(tasks.len()) {
            // This thread does whatever the others do not.
            let _ = thread::Builder::new().stack_size(STACK).spawn_scoped(scope, work);
        }
        work();
    });
    done.into_iter().filter_map(OnceLock::into_inner).collect()
}

fn to_json(job: &Path, done: &Result<Summary, Errors>) -> Json {
    let job = job.display().to_string();
    match done {
        Ok(done) => json!({
            "job": job,
            "procedure": { "id": done.procedure.0, "version": done.procedure.1 },
            "verdict": done.verdict.name(),
            "failed_checks": done.failed.iter().map(|check| check.0.as_str()).collect::<Json>(),
            "warnings": done.warnings,
            "doubts": done.doubts,
        }),
        Err(errors) => {
            json!({ "job": job, "errors": errors.list.iter().map(|error| &*error.message.code).collect::<Json>() })
        }
    }
}

fn table(tasks: &[Task], done: &[Result<Summary, Errors>], language: Language) -> String {
    let heading = [
        say("Job", "Задание"),
        say("Procedure", "Методика"),
        say("Verdict", "Результат"),
        say("Why", "Причина"),
    ];
    let mut rows = vec![heading.map(str::to_owned)];
    for (task, done) in tasks.iter().zip(done) {
        let (procedure, verdict, why) = match done {
            Ok(done) => {
                let verdict = match done.verdict {
                    Verdict::Pass => say("pass", "положительный"),
                    Verdict::Fail => say("FAIL", "ОТРИЦАТЕЛЬНЫЙ"),
                    Verdict::None => say("none", "без оценки"),
                };
                let mut titles: Vec<&str> = done.failed.iter().map(|check| check.1.as_str()).collect();
                titles.extend(
                    (done.doubts > 0).then(|| say("the data are in doubt", "есть сомнения в данных")),
                );
                (format!("{} {}", done.procedure.0, done.procedure.1), verdict, titles.join("; "))
            }
            Err(errors) => {
                let first = errors.list.first().map_or("", |error| error.message.text.get(language));
                (String::new(), say("ERROR", "ОШИБКА"), first.to_owned())
            }
        };
        rows.push(
            [task.job.display().to_string(), procedure, verdict.to_owned(), why].map(|cell| printable(&cell)),
        );
    }
    let [first, second, third] =
        [0, 1, 2].map(|column| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0));
    let line = |[job, procedure, verdict, why]: &[String; 4]| {
        format!("{job:first$}  {procedure:second$}  {verdict:third$}  {why}").trim_end().to_owned() + "\n"
    };
    let count = |verdict: Option<Verdict>| {
        done.iter().filter(|done| done.as_ref().ok().map(|done| done.verdict) == verdict).count()
    };
    let [passed, failed, unjudged, refused] =
        [Some(Verdict::Pass), Some(Verdict::Fail), Some(Verdict::None), None].map(count);
    let totals = message::run_totals(&tasks.len(), &passed, &failed, &unjudged, &refused);
    format!("{}\n{}\n", rows.iter().map(line).collect::<String>(), totals.text.get(language))
}
