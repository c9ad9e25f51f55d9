//! `poverka check`.

use std::path::Path;
use std::process::ExitCode;

use clap::Args;
use poverka_engine::Engine;
use poverka_foundation::{Diagnostic, Errors, Message, Source, printable, yaml};

use crate::arguments::{say, template};
use crate::setup::Setup;
use crate::strict::{Strict, doubts_in};
use crate::{failure_status, output};

mod message {
    poverka_foundation::messages! {
        check_procedure_sound(name, id, version, warnings)
            "{name}: the procedure {id} {version} has no errors; warnings: {warnings}"
            "{name}: в методике {id} {version} ошибок нет; предупреждений: {warnings}";
        check_job_sound(name, warnings)
            "{name}: the job has no errors; warnings: {warnings}" "{name}: в задании ошибок нет; предупреждений: {warnings}";
        check_unsound(name, errors, warnings)
            "{name}: errors: {errors}; warnings: {warnings}" "{name}: ошибок: {errors}; предупреждений: {warnings}";
    }
}

#[derive(Args)]
#[command(
    about = say("Report every mistake in procedures or jobs", "Найти все ошибки в методиках или заданиях"),
    after_help = say(
        "A fragment or a station file is checked with the procedure or job that names it.\nExit status: 0 with no errors, whatever a job's verdict; 2 with errors.\n\nExample:\n  poverka check sikn-42.yaml job.yaml",
        "Фрагмент и файл станции проверяются вместе с методикой или заданием, где они названы.\nКод завершения: 0 — ошибок нет, каким бы ни было заключение; 2 — есть ошибки.\n\nПример:\n  poverka check sikn-42.yaml job.yaml",
    ),
    help_template = template(),
    next_help_heading = say("Options", "Параметры"),
)]
pub struct Check {
    #[arg(required = true, value_name = "FILE", help = say("A procedure's file or id, or a job", "Файл или id методики либо задание"))]
    names: Vec<String>,
    #[command(flatten)]
    strict: Strict,
}

impl Check {
    pub fn execute(self, setup: &Setup) -> Result<ExitCode, Errors> {
        let engine = setup.engine_for_drafts()?;
        let mut status = 0;
        for name in &self.names {
            let (checked, warnings) = examine(&engine, name, self.strict);
            let summary = checked.unwrap_or_else(|errors| {
                output::report(&(errors.render(setup.language) + "\n"));
                status = status.max(failure_status(&errors));
                message::check_unsound(name, &errors.list.len(), &warnings.len())
            });
            for warning in &warnings {
                output::report(&(warning.render_as_warning(setup.language) + "\n"));
            }
            output::print((printable(summary.text.get(setup.language)) + "\n").as_bytes())?;
        }
        Ok(ExitCode::from(status))
    }
}

/// The line that says all is well, or the errors; and the warnings either way.
fn examine(engine: &Engine, name: &str, strict: Strict) -> (Result<Message, Errors>, Vec<Diagnostic>) {
    let is_job = |source: &_| {
        let root = yaml::parse(source, &mut Errors::default());
        root.is_some_and(|root| root.get("procedure").or(root.get("station")).is_some())
    };
    if let Some(job) = Source::read(Path::new(name)).ok().filter(is_job) {
        let outcome = engine.run(&job);
        let all = outcome.iter().flat_map(|outcome| outcome.all_warnings());
        let warnings: Vec<Diagnostic> = all.map(|warning| warning.diagnostic.clone()).collect();
        let admitted = outcome.and_then(|outcome| strict.admit(doubts_in(&outcome)));
        return (admitted.map(|()| message::check_job_sound(name, &warnings.len())), warnings);
    }
    let found = engine.check(name);
    let sound = found.procedure.map(|procedure| {
        let identity = &procedure.identity;
        message::check_procedure_sound(name, &identity.id, &identity.version, &found.warnings.len())
    });
    (sound, found.warnings)
}
