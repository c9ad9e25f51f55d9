//! `poverka verify`.

use std::path::PathBuf;
use std::process::ExitCode;

use clap::Args;
use poverka_engine::Verdict;
use poverka_engine::trace::Verification;
use poverka_foundation::{Errors, Source, Text, printable};

use super::message;
use crate::arguments::{say, template};
use crate::setup::Setup;
use crate::{INTEGRITY_FAILURE, output};

#[derive(Args)]
#[command(
    about = say("Repeat the calculation of a stored result and compare", "Повторить расчёт по сохранённому результату и сравнить"),
    help_template = template(),
    next_help_heading = say("Options", "Параметры"),
)]
pub struct Verify {
    #[arg(help = say("The result, from `run --format json`", "Результат, полученный командой «run --format json»"))]
    result: PathBuf,
}

impl Verify {
    pub fn execute(self, setup: &Setup) -> Result<ExitCode, Errors> {
        match setup.engine()?.verify(&Source::read(&self.result)?)? {
            Verification::Agrees(outcome, remarks) => {
                let identity = &outcome.procedure.identity;
                let russian = match outcome.verdict {
                    Verdict::Pass => "положительное",
                    Verdict::Fail => "отрицательное",
                    Verdict::None => "не выносится",
                };
                let verdict = Text::new(outcome.verdict.name(), russian);
                let said = message::result_agrees(&identity.id, &identity.version, &verdict);
                for said in [said].iter().chain(&remarks) {
                    output::print((printable(said.text.get(setup.language)) + "\n").as_bytes())?;
                }
                Ok(ExitCode::SUCCESS)
            }
            Verification::Differs(differences) => {
                output::report(&differences.render(setup.language));
                Ok(ExitCode::from(INTEGRITY_FAILURE))
            }
        }
    }
}
