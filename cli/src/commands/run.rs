//! `poverka run`.

use std::path::PathBuf;
use std::process::ExitCode;

use clap::{Args, ValueEnum};
use poverka_engine::{Errors, Source, Verdict};

use crate::arguments::{say, template};
use crate::setup::Setup;
use crate::{NEGATIVE_VERDICT, output};

#[derive(Args)]
#[command(
    about = say("Calculate a job and print its protocol", "Выполнить расчёт по заданию и напечатать протокол"),
    help_template = template(),
    next_help_heading = say("Options", "Параметры"),
)]
pub struct Run {
    #[arg(help = say("The job: a YAML or JSON file", "Задание: файл YAML или JSON"))]
    job: PathBuf,
    #[arg(long, value_name = "text|json", default_value = "text", hide_possible_values = true)]
    #[arg(hide_default_value = true)]
    #[arg(help = say("The protocol (default), or the unrounded result", "Протокол (по умолчанию) или неокруглённый результат"))]
    format: Format,
    #[arg(short, long, value_name = "FILE")]
    #[arg(help = say("Write to a file instead of standard output", "Записать в файл, а не на экран"))]
    output: Option<PathBuf>,
}

#[derive(Clone, Copy, ValueEnum)]
enum Format {
    Text,
    Json,
}

impl Run {
    pub fn execute(self, setup: &Setup) -> Result<ExitCode, Errors> {
        let engine = setup.engine()?;
        let source = Source::read(&self.job)?;
        let outcome = engine.run(&source)?;
        let text = match self.format {
            Format::Text => poverka_protocol::to_text(&poverka_protocol::compose(&outcome)),
            Format::Json => output::json_text(&outcome.to_json()),
        };
        for warning in outcome.all_warnings() {
            output::report(&warning.diagnostic.render_as_warning(setup.language));
        }
        match &self.output {
            Some(path) => output::write_file(
                path,
                text.as_bytes(),
                &[source.files_read(), setup.plugins.clone()].concat(),
            )?,
            None => output::print(text.as_bytes())?,
        }
        Ok(if outcome.verdict == Verdict::Fail {
            ExitCode::from(NEGATIVE_VERDICT)
        } else {
            ExitCode::SUCCESS
        })
    }
}
