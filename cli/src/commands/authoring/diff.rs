//! `poverka diff`.

use std::path::PathBuf;
use std::process::ExitCode;

use clap::Args;
use poverka_authoring::diff::{self, Finding};
use poverka_foundation::Errors;

use super::{arguments, procedure_help};
use crate::arguments::{Format, say, template};
use crate::setup::Setup;
use crate::{NEGATIVE_VERDICT, UNUSABLE_INPUT, output};

#[derive(Args)]
#[command(
    about = say("Compare two versions of a procedure, and what they print for jobs", "Сравнить две версии методики и их протоколы по заданиям"),
    after_help = say(
        "Exit status: 0 nothing moved, 1 something did, 2 unusable input, or a job that both versions refuse.\nWith no jobs, 1 means that the procedures differ.\n\nExamples:\n  poverka diff mp-1744/channel sikn-42.yaml\n  poverka diff old.yaml new.yaml june.yaml result.json --format json\n  poverka diff --as-printed mp-1744/channel june.yaml",
        "Код завершения: 0 — ничего не изменилось, 1 — изменилось, 2 — ошибка в данных или задание не принято\nни одной из версий. Без заданий 1 означает, что методики различаются.\n\nПримеры:\n  poverka diff mp-1744/channel сикн-42.yaml\n  poverka diff старая.yaml новая.yaml июнь.yaml результат.json --format json\n  poverka diff --as-printed mp-1744/channel июнь.yaml",
    ),
    help_template = template(),
    next_help_heading = say("Options", "Параметры"),
)]
pub struct Diff {
    #[arg(help = procedure_help(), help_heading = arguments(), display_order = 1)]
    old: String,
    #[arg(required_unless_present = "as_printed")]
    #[arg(help = say("The other version, named in the same way", "Другая версия; задаётся так же"))]
    #[arg(help_heading = arguments(), display_order = 2)]
    new: Option<String>,
    #[arg(value_name = "JOB")]
    #[arg(help = say("Jobs or results to calculate by both", "Задания или результаты, которые нужно пересчитать по обеим"))]
    #[arg(help_heading = arguments(), display_order = 3)]
    jobs: Vec<PathBuf>,
    #[arg(long)]
    #[arg(help = say("Read OLD with its misprints; NEW is by default OLD corrected", "Взять OLD с опечатками документа; NEW по умолчанию — она же с исправлениями"))]
    as_printed: bool,
    #[arg(long, value_name = "text|json", default_value = "text", hide_possible_values = true)]
    #[arg(hide_default_value = true, help = say("Text (default) or JSON", "Текст (по умолчанию) или JSON"))]
    format: Format,
}

impl Diff {
    pub fn execute(mut self, setup: &Setup) -> Result<ExitCode, Errors> {
        if let Some(job) = self.new.take_if(|word| self.as_printed && diff::is_job(word.as_ref())) {
            self.jobs.insert(0, job.into());
        }
        let old = (self.old.as_str(), self.as_printed);
        let comparison = diff::compare(&setup.engine_for_drafts()?, old, self.new.as_deref(), &self.jobs)?;
        let text = match self.format {
            Format::Text => comparison.render(setup.language),
            Format::Json => output::json_text(&comparison.to_json()),
        };
        output::print(text.as_bytes())?;
        Ok(match comparison.finding() {
            Finding::Same => ExitCode::SUCCESS,
            Finding::Different => ExitCode::from(NEGATIVE_VERDICT),
            Finding::Unusable => ExitCode::from(UNUSABLE_INPUT),
        })
    }
}
