//! `poverka show`.

use std::process::ExitCode;

use clap::Args;
use poverka_foundation::Errors;

use super::{arguments, procedure_help};
use crate::arguments::{say, template};
use crate::output;
use crate::setup::Setup;

#[derive(Args)]
#[command(
    about = say("Print a procedure's inputs, formulas, tables, limits and errata", "Показать исходные данные, формулы, таблицы, нормы и опечатки методики"),
    after_help = say(
        "Examples:\n  poverka show mp-1744/channel\n  poverka show mp-1744/channel 9.4.7.8 student_table",
        "Примеры:\n  poverka show mp-1744/channel\n  poverka show mp-1744/channel 9.4.7.8 student_table",
    ),
    help_template = template(),
    next_help_heading = say("Options", "Параметры"),
)]
pub struct Show {
    #[arg(help = procedure_help(), help_heading = arguments(), display_order = 1)]
    procedure: String,
    #[arg(value_name = "NAME|CLAUSE", help = say("Only these names and clauses", "Только эти имена и пункты"))]
    #[arg(help_heading = arguments(), display_order = 2)]
    wanted: Vec<String>,
}

impl Show {
    pub fn execute(self, setup: &Setup) -> Result<ExitCode, Errors> {
        let engine = setup.engine_for_drafts()?;
        let listing = match engine.fragment(&self.procedure)? {
            Some(fragment) => poverka_authoring::show_fragment(&fragment, &self.wanted, setup.language),
            None => {
                poverka_authoring::show(&*engine.procedure(&self.procedure)?, &self.wanted, setup.language)
            }
        }?;
        output::print(listing.as_bytes())?;
        Ok(ExitCode::SUCCESS)
    }
}
