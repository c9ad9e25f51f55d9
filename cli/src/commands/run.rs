//! `poverka run`.

use std::io::IsTerminal;
use std::path::PathBuf;
use std::process::ExitCode;

use clap::{Args, ValueEnum};
use poverka_engine::{Errors, Source, Verdict};
use poverka_protocol::compose;

use super::recheck::{message, printed};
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
    #[arg(long, value_name = "text|json|html|pdf|xlsx", hide_possible_values = true)]
    #[arg(help = say("By default the extension of -o, or else text; json is the unrounded result", "По умолчанию — по расширению файла после -o, иначе text; json — неокруглённый результат"))]
    format: Option<Format>,
    #[arg(short, long, value_name = "FILE")]
    #[arg(help = say("Write to a file instead of standard output", "Записать в файл, а не на экран"))]
    output: Option<PathBuf>,
    #[arg(long, help = say("Compute the document's misprints as they are printed; the protocol says so", "Считать по формулам с опечатками, как они напечатаны; это отмечается в протоколе"))]
    as_printed: bool,
}

#[derive(Clone, Copy, ValueEnum)]
enum Format {
    Text,
    Json,
    Html,
    Pdf,
    Xlsx,
}

impl Run {
    fn format(&self) -> Format {
        let by_extension = || Format::from_str(self.output.as_ref()?.extension()?.to_str()?, true).ok();
        self.format.or_else(by_extension).unwrap_or(Format::Text)
    }

    pub fn execute(self, setup: &Setup) -> Result<ExitCode, Errors> {
        let format = self.format();
        if matches!(format, Format::Pdf | Format::Xlsx)
            && self.output.is_none()
            && std::io::stdout().is_terminal()
        {
            return Err(message::output_is_terminal().into());
        }
        let engine = setup.engine()?;
        let source = Source::read(&self.job)?;
        let outcome = if self.as_printed { engine.run_as_printed(&source) } else { engine.run(&source) }?;
        let bytes = match format {
            Format::Text => poverka_protocol::to_text(&compose(&outcome)).into_bytes(),
            Format::Json => output::json_text(&outcome.to_json()).into_bytes(),
            Format::Html => poverka_protocol::to_html(&compose(&outcome)).into_bytes(),
            Format::Pdf => poverka_protocol::to_pdf(&compose(&outcome))?,
            Format::Xlsx => poverka_export::to_xlsx(&outcome)?,
        };
        for warning in outcome.all_warnings() {
            output::report(&warning.diagnostic.render_as_warning(setup.language));
        }
        match &self.output {
            Some(path) => {
                output::write_file(path, &bytes, &[source.files_read(), setup.plugins.clone()].concat())?
            }
            None => output::print(&bytes)?,
        }
        output::report(&printed::report(&outcome, setup.language));
        Ok(if outcome.verdict == Verdict::Fail {
            ExitCode::from(NEGATIVE_VERDICT)
        } else {
            ExitCode::SUCCESS
        })
    }
}
