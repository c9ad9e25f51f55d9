//! `poverka test`.

use std::process::ExitCode;

use clap::Args;
use poverka_authoring::testing;
use poverka_engine::Engine;
use poverka_foundation::Errors;

use super::arguments;
use crate::arguments::{say, template};
use crate::setup::Setup;
use crate::{NEGATIVE_VERDICT, failure_status, output};

#[derive(Args)]
#[command(
    about = say("Run a procedure's examples, and compare their protocols with snapshots", "Проверить методику на её примерах и сверить протоколы с образцами"),
    after_help = say(
        "The snapshots of NAME.yaml are in the folder NAME.snapshots beside it.\nExit status: 0 all hold, 1 one does not, 2 nothing could be tested.\n\nExamples:\n  poverka test sikn-42.yaml\n  poverka test sikn-42.yaml --accept",
        "Образцы для ИМЯ.yaml лежат рядом, в папке ИМЯ.snapshots.\nКод завершения: 0 — всё верно, 1 — есть расхождения, 2 — проверить не удалось.\n\nПримеры:\n  poverka test сикн-42.yaml\n  poverka test сикн-42.yaml --accept",
    ),
    help_template = template(),
    next_help_heading = say("Options", "Параметры"),
)]
pub struct Test {
    #[arg(required = true, value_name = "PROCEDURE")]
    #[arg(help = say("A procedure's file, or its id under --procedures", "Файл методики или её обозначение в папке --procedures"))]
    #[arg(help_heading = arguments())]
    names: Vec<String>,
    #[arg(long, help = say("Store the protocols of the examples that hold as the snapshots", "Сохранить протоколы верных примеров как образцы"))]
    accept: bool,
}

impl Test {
    pub fn execute(self, setup: &Setup) -> Result<ExitCode, Errors> {
        let engine = setup.engine_for_drafts()?;
        let statuses = self.names.iter().map(|name| {
            self.test(&engine, name, setup).unwrap_or_else(|errors| {
                output::report(&errors.render(setup.language));
                failure_status(&errors)
            })
        });
        Ok(ExitCode::from(statuses.max().unwrap_or(0)))
    }

    fn test(&self, engine: &Engine, name: &str, setup: &Setup) -> Result<u8, Errors> {
        let mut report = testing::run(engine, &engine.procedure(name)?)?;
        if self.accept {
            report.accept(|path, bytes| output::write_file(path, bytes, &[], &["txt"]))?;
        }
        output::print(report.render(setup.language).as_bytes())?;
        Ok(if report.passed() { 0 } else { NEGATIVE_VERDICT })
    }
}
