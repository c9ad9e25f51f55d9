//! `poverka schema`.

use std::process::ExitCode;

use clap::{Args, ValueEnum};
use poverka_authoring::schema;
use poverka_foundation::Errors;

use super::arguments;
use crate::arguments::{say, template};
use crate::setup::Setup;
use crate::{message, output};

#[derive(Args)]
#[command(
    about = say("Print a JSON Schema, by which an editor completes and checks files", "Напечатать схему JSON Schema, по которой редактор подсказывает и проверяет"),
    after_help = say(
        "Files made by `poverka new` already have their schemas.\n\nExamples:\n  poverka schema procedure > procedure.schema.json\n  poverka schema job mp-1744/channel > channel.schema.json",
        "К файлам, созданным командой poverka new, схемы уже приложены.\n\nПримеры:\n  poverka schema procedure > procedure.schema.json\n  poverka schema job mp-1744/channel > channel.schema.json",
    ),
    help_template = template(),
    next_help_heading = say("Options", "Параметры"),
)]
pub struct Schema {
    #[arg(value_name = "procedure|job|station", hide_possible_values = true)]
    #[arg(help = say("The kind of file", "Вид файла: методика, задание или файл станции"))]
    #[arg(help_heading = arguments(), display_order = 1)]
    kind: Kind,
    #[arg(help = say("Make the schema of a job or station exact for this procedure", "Методика, по которой уточнить схему задания или файла станции"))]
    #[arg(help_heading = arguments(), display_order = 2)]
    procedure: Option<String>,
}

#[derive(Clone, Copy, ValueEnum)]
enum Kind {
    Procedure,
    Job,
    Station,
}

impl Schema {
    pub fn execute(self, setup: &Setup) -> Result<ExitCode, Errors> {
        let procedure =
            || self.procedure.as_ref().map(|name| setup.engine_for_drafts()?.procedure(name)).transpose();
        let schema = match (self.kind, &self.procedure) {
            (Kind::Procedure, Some(extra)) => {
                return Err(message::argument_unknown(extra, "poverka schema procedure").into());
            }
            (Kind::Procedure, None) => schema::of_procedures(),
            (Kind::Job, _) => schema::of_jobs(procedure()?.as_deref()),
            (Kind::Station, _) => schema::of_stations(procedure()?.as_deref()),
        };
        output::print(output::json_text(&schema).as_bytes())?;
        Ok(ExitCode::SUCCESS)
    }
}
