//! `poverka new`.

use std::path::PathBuf;
use std::process::ExitCode;

use clap::{Args, Subcommand, ValueEnum};
use poverka_authoring::blank::{self, TableFormat};
use poverka_foundation::{Errors, printable};

use super::{arguments, procedure_help};
use crate::arguments::{say, template};
use crate::output;
use crate::setup::Setup;

#[derive(Args)]
#[command(
    about = say("Make a blank job, a station file, or a procedure from another", "Создать бланк задания, файл станции или методику на основе другой"),
    after_help = say(
        "No file is ever overwritten.\n\nExamples:\n  poverka new job mp-1744/channel june.yaml\n  poverka new station mp-1744/channel line-1.yaml\n  poverka new procedure mp-1744/channel sikn-42.yaml",
        "Существующие файлы не перезаписываются.\n\nПримеры:\n  poverka new job mp-1744/channel июнь.yaml\n  poverka new station mp-1744/channel линия-1.yaml\n  poverka new procedure mp-1744/channel сикн-42.yaml",
    ),
    help_template = template(),
    subcommand_help_heading = say("What to make", "Что создать"),
    arg_required_else_help = true,
)]
pub struct New {
    #[command(subcommand)]
    what: What,
}

#[derive(Args)]
struct Target {
    #[arg(help = procedure_help(), help_heading = arguments(), display_order = 1)]
    procedure: String,
    #[arg(help = say("The YAML file to make", "Файл YAML, который нужно создать"))]
    #[arg(help_heading = arguments(), display_order = 2)]
    file: PathBuf,
}

#[derive(Subcommand)]
enum What {
    #[command(
        about = say("A commented job, with empty tables and inner jobs beside it", "Задание с пояснениями, а рядом — пустые таблицы и вложенные задания"),
        after_help = say(
            "Examples:\n  poverka new job mp-1744/channel june.yaml --tables xlsx\n  poverka new job mp-1744/channel july.yaml --station line-1.yaml",
            "Примеры:\n  poverka new job mp-1744/channel июнь.yaml --tables xlsx\n  poverka new job mp-1744/channel июль.yaml --station линия-1.yaml",
        ),
        help_template = template(),
        next_help_heading = say("Options", "Параметры"),
    )]
    Job {
        #[command(flatten)]
        target: Target,
        #[arg(long, value_name = "csv|xlsx", default_value = "csv", hide_possible_values = true)]
        #[arg(hide_default_value = true, help = say("The format of the tables; csv by default", "Формат таблиц; по умолчанию csv"))]
        tables: Tables,
        #[arg(long, value_name = "FILE")]
        #[arg(help = say("Refer to this station file, and ask only for what it lacks", "Сослаться на готовый файл станции и спросить только то, чего в нём нет"))]
        station: Option<PathBuf>,
    },
    #[command(
        about = say("A station file, for what does not change between verifications", "Файл станции: то, что не меняется от поверки к поверке"),
        after_help = say(
            "Example:\n  poverka new station mp-1744/channel line-1.yaml",
            "Пример:\n  poverka new station mp-1744/channel линия-1.yaml",
        ),
        help_template = template(),
    )]
    Station {
        #[command(flatten)]
        target: Target,
    },
    #[command(
        about = say("A procedure that extends another, or a copy of it", "Методика, в которой записаны только отличия от другой, или её копия"),
        after_help = say(
            "Examples:\n  poverka new procedure mp-1744/channel sikn-42.yaml\n  poverka new procedure mp-2602/channel own.yaml --copy --id sikn-7/channel",
            "Примеры:\n  poverka new procedure mp-1744/channel сикн-42.yaml\n  poverka new procedure mp-2602/channel своя.yaml --copy --id сикн-7/канал",
        ),
        help_template = template(),
        next_help_heading = say("Options", "Параметры"),
    )]
    Procedure {
        #[command(flatten)]
        target: Target,
        #[arg(long, help = say("The new procedure's id; by default the file's name", "Обозначение новой методики; по умолчанию — имя файла"))]
        id: Option<String>,
        #[arg(long, help = say("Copy the file of the procedure or fragment instead of extending it", "Скопировать файл методики или фрагмента целиком"))]
        copy: bool,
    },
}

#[derive(Clone, Copy, ValueEnum)]
enum Tables {
    Csv,
    Xlsx,
}

impl New {
    pub fn execute(self, setup: &Setup) -> Result<ExitCode, Errors> {
        let engine = setup.engine_for_drafts()?;
        let files = match &self.what {
            What::Job { target, tables, station } => {
                let format = match tables {
                    Tables::Csv => TableFormat::Csv,
                    Tables::Xlsx => TableFormat::Xlsx,
                };
                blank::job(
                    &engine,
                    &*engine.procedure(&target.procedure)?,
                    &target.file,
                    format,
                    station.as_deref(),
                )
            }
            What::Station { target } => {
                blank::station(&engine, &*engine.procedure(&target.procedure)?, &target.file)
            }
            What::Procedure { target, id, copy: true } => {
                blank::copy(&engine, &target.procedure, &target.file, id.as_deref())
            }
            What::Procedure { target, id, copy: false } => {
                blank::extension(&engine, &*engine.procedure(&target.procedure)?, &target.file, id.as_deref())
            }
        }?;
        let names: String =
            files.write()?.iter().map(|path| printable(&path.to_string_lossy()) + "\n").collect();
        output::print(names.as_bytes())?;
        Ok(ExitCode::SUCCESS)
    }
}
