//! `poverka list`.

use std::process::ExitCode;

use clap::Args;
use poverka_foundation::{Errors, printable};

use crate::arguments::{say, template};
use crate::output;
use crate::setup::Setup;

#[derive(Args)]
#[command(about = say("List the built-in procedures, and those in your folders", "Показать встроенные методики и методики из ваших папок"), help_template = template())]
pub struct List {}

impl List {
    pub fn execute(self, setup: &Setup) -> Result<ExitCode, Errors> {
        let engine = setup.engine()?;
        let ids: Vec<&str> = engine.procedure_ids().map(|id| id as &str).chain(engine.added_ids()).collect();
        let width = ids.iter().map(|id| id.chars().count()).max().unwrap_or(0);
        let (mut text, mut broken) = (String::new(), Errors::default());
        for id in ids {
            let Ok(procedure) = engine.procedure(id).map_err(|errors| broken.list.extend(errors.list)) else {
                continue;
            };
            let (version, document, title) =
                (&procedure.identity.version, &procedure.document, &procedure.title);
            let mut earlier = engine.versions(id);
            earlier.pop();
            let also = if earlier.is_empty() {
                String::new()
            } else {
                format!(" ({}: {})", say("earlier", "прежние версии"), earlier.join(", "))
            };
            text += &(printable(&format!("{id:width$}  {version}  {document} — {title}{also}")) + "\n");
        }
        output::print(text.as_bytes())?;
        broken.or(Some(ExitCode::SUCCESS))
    }
}
