//! `poverka arshin`.

use std::path::PathBuf;
use std::process::ExitCode;

use clap::Args;
use poverka_engine::trace::Verification;
use poverka_foundation::{Errors, Source};

use crate::arguments::{say, template};
use crate::setup::Setup;
use crate::{INTEGRITY_FAILURE, output};

#[derive(Args)]
#[command(
    about = say("Export system results as the import file of ФГИС «Аршин»", "Выгрузить результаты поверки систем в файл для ФГИС «Аршин»"),
    help_template = template(),
    next_help_heading = say("Options", "Параметры"),
)]
pub struct Arshin {
    #[arg(required = true, value_name = "RESULT")]
    #[arg(help = say("Results of systems, such as those of /system procedures", "Результаты поверки систем, например по методикам «…/system»"))]
    results: Vec<PathBuf>,
    #[arg(short, long, value_name = "FILE")]
    #[arg(help = say("Write to a file instead of standard output", "Записать в файл, а не на экран"))]
    output: Option<PathBuf>,
}

impl Arshin {
    pub fn execute(self, setup: &Setup) -> Result<ExitCode, Errors> {
        let engine = setup.engine()?;
        let (mut verified, mut files_read) = (Vec::new(), setup.plugins.clone());
        for path in &self.results {
            let source = Source::read(path)?;
            match engine.verify(&source)? {
                Verification::Agrees(outcome, _) => verified.push((source.name.clone(), outcome)),
                Verification::Differs(differences) => {
                    output::report(&differences.render(setup.language));
                    return Ok(ExitCode::from(INTEGRITY_FAILURE));
                }
            }
            files_read.extend(source.files_read());
        }
        let results: Vec<_> = verified.iter().map(|(name, outcome)| (name.as_str(), &**outcome)).collect();
        let xml = poverka_export::arshin::to_xml(&results)?;
        match &self.output {
            Some(path) => output::write_file(path, &xml, &files_read, &["xml", "txt"])?,
            None => output::print(&xml)?,
        }
        Ok(ExitCode::SUCCESS)
    }
}
