//! `poverka list`.

use std::process::ExitCode;

use clap::Args;
use poverka_engine::{Errors, printable};

use crate::arguments::{say, template};
use crate::output;
use crate::setup::Setup;

#[derive(Args)]
#[command(about = say("List the built-in procedures", "Показать встроенные методики"), help_template = template())]
pub struct List {}

impl List {
    pub fn execute(self, setup: &Setup) -> Result<ExitCode, Errors> {
        let engine = setup.engine()?;
        let width = engine.procedure_ids().map(str::len).max().unwrap_or(0);
        let mut text = String::new();
        for id in engine.procedure_ids() {
            let procedure = engine.procedure(id)?;
            let (version, document, title) =
                (&procedure.identity.version, &procedure.document, &procedure.title);
            text += &(printable(&format!("{id:width$}  {version}  {document} — {title}")) + "\n");
        }
        output::print(text.as_bytes())?;
        Ok(ExitCode::SUCCESS)
    }
}
