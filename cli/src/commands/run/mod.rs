//! `poverka run`.

mod folder;
mod many;

use std::io::IsTerminal;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::{Args, ValueEnum};
use poverka_engine::{Engine, Outcome, Verdict};
use poverka_foundation::{Errors, Source};
use poverka_protocol::compose;

use super::recheck::{message, printed};
use crate::arguments::{say, template};
use crate::setup::Setup;
use crate::strict::{Strict, doubts_in};
use crate::{NEGATIVE_VERDICT, output};

#[derive(Args)]
#[command(
    about = say("Calculate a job and print its protocol, or many and list their verdicts", "Выполнить расчёт и напечатать протокол, а для многих заданий — таблицу заключений"),
    after_help = say(
        "Examples:\n  poverka run job.yaml -o protocol.pdf\n  poverka run 2025/                             a table of verdicts\n  poverka run 2025/ --format pdf -o protocols/  and a protocol for each job",
        "Примеры:\n  poverka run job.yaml -o protocol.pdf\n  poverka run 2025/                             таблица заключений\n  poverka run 2025/ --format pdf -o protocols/  и протокол по каждому заданию",
    ),
    help_template = template(),
    next_help_heading = say("Options", "Параметры"),
)]
pub struct Run {
    #[arg(required = true, value_name = "JOB", help = say("A YAML or JSON file, or a folder of them", "Задание в файле YAML или JSON либо папка с заданиями"))]
    jobs: Vec<PathBuf>,
    #[arg(long, value_name = "text|json|html|pdf|xlsx", hide_possible_values = true)]
    #[arg(help = say("By default the extension of -o, or else text; json is the unrounded result", "По умолчанию — по расширению файла после -o, иначе text; json — неокруглённый результат"))]
    format: Option<Format>,
    #[arg(short, long, value_name = "FILE")]
    #[arg(help = say("Write to a file instead of standard output; for many jobs, to a folder", "Записать в файл, а не на экран; для многих заданий — в папку"))]
    output: Option<PathBuf>,
    #[arg(long, help = say("Compute the document's misprints as they are printed; the protocol says so", "Считать по формулам с опечатками, как они напечатаны; это отмечается в протоколе"))]
    as_printed: bool,
    #[command(flatten)]
    strict: Strict,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Format {
    Text,
    Json,
    Html,
    Pdf,
    Xlsx,
}

const EXTENSIONS: &[&str] = &["txt", "json", "html", "htm", "pdf", "xlsx"];

impl Format {
    fn extension(self) -> &'static str {
        match self {
            Self::Text => "txt",
            Self::Json => "json",
            Self::Html => "html",
            Self::Pdf => "pdf",
            Self::Xlsx => "xlsx",
        }
    }

    fn render(self, outcome: &Outcome) -> Result<Vec<u8>, Errors> {
        Ok(match self {
            Self::Text => poverka_protocol::to_text(&compose(outcome)).into_bytes(),
            Self::Json => output::json_text(&outcome.to_json()).into_bytes(),
            Self::Html => poverka_protocol::to_html(&compose(outcome)).into_bytes(),
            Self::Pdf => poverka_protocol::to_pdf(&compose(outcome))?,
            Self::Xlsx => poverka_export::to_xlsx(outcome)?,
        })
    }
}

impl Run {
    pub fn execute(self, setup: &Setup) -> Result<ExitCode, Errors> {
        match &self.jobs[..] {
            [job] if !job.is_dir() => self.one(job, setup),
            _ => self.many(setup),
        }
    }

    /// The outcome, and every file that it was made from.
    fn calculate(&self, job: &Path, engine: &Engine) -> Result<(Outcome, Vec<PathBuf>), Errors> {
        let source = Source::read(job)?;
        let outcome = if self.as_printed { engine.run_as_printed(&source) } else { engine.run(&source) }?;
        let files = [source.files_read(), outcome.procedure.source.files_read()].concat();
        Ok((outcome, files))
    }

    fn one(&self, job: &Path, setup: &Setup) -> Result<ExitCode, Errors> {
        let by_extension = || match self.output.as_ref()?.extension()?.to_str()?.to_lowercase().as_str() {
            "htm" => Some(Format::Html),
            extension => Format::from_str(extension, true).ok(),
        };
        let format = self.format.or_else(by_extension).unwrap_or(Format::Text);
        if matches!(format, Format::Pdf | Format::Xlsx)
            && self.output.is_none()
            && std::io::stdout().is_terminal()
        {
            return Err(message::output_is_terminal().into());
        }
        let (outcome, inputs) = self.calculate(job, &setup.engine()?)?;
        let bytes = format.render(&outcome)?;
        for warning in outcome.all_warnings() {
            output::report(&warning.diagnostic.render_as_warning(setup.language));
        }
        match &self.output {
            Some(path) => {
                output::write_file(path, &bytes, &[inputs, setup.plugins.clone()].concat(), EXTENSIONS)?
            }
            None => output::print(&bytes)?,
        }
        output::report(&printed::report(&outcome, setup.language));
        self.strict.admit(doubts_in(&outcome))?;
        Ok(ExitCode::from(if outcome.verdict == Verdict::Fail { NEGATIVE_VERDICT } else { 0 }))
    }
}
