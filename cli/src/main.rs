//! The `poverka` command.

mod arguments;
mod language;
mod message;
mod output;

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use poverka_engine::{Engine, Errors, Language, Source, Verdict, printable};

use self::arguments::{Arguments, Command, Format};

const NEGATIVE_VERDICT: u8 = 1;
const UNUSABLE_INPUT: u8 = 2;

fn main() -> ExitCode {
    let language = language::chosen();
    match arguments::parse().and_then(|arguments| execute(arguments, language)) {
        Ok(status) => status,
        Err(errors) => {
            output::report(&errors.render(language));
            ExitCode::from(UNUSABLE_INPUT)
        }
    }
}

fn execute(arguments: Arguments, language: Language) -> Result<ExitCode, Errors> {
    let mut engine = poverka_procedures::engine()?;
    arguments.plugins.iter().try_for_each(|path| engine.load_plugin(path))?;
    match arguments.command {
        Command::Run { job, format, output } => {
            run(&engine, &arguments.plugins, &job, format, output.as_deref(), language)
        }
        Command::List => list(&engine),
    }
}

fn run(
    engine: &Engine,
    plugins: &[PathBuf],
    job: &Path,
    format: Format,
    output: Option<&Path>,
    language: Language,
) -> Result<ExitCode, Errors> {
    let source = Source::read(job)?;
    let outcome = engine.run(&source)?;
    let text = match format {
        Format::Text => poverka_protocol::to_text(&poverka_protocol::compose(&outcome)),
        Format::Json => output::json_text(&outcome.to_json()),
    };
    for warning in outcome.all_warnings() {
        output::report(&warning.diagnostic.render_as_warning(language));
    }
    match output {
        Some(path) => output::write_file(path, text.as_bytes(), &[&source.files_read(), plugins].concat())?,
        None => output::print(text.as_bytes())?,
    }
    Ok(if outcome.verdict == Verdict::Fail { ExitCode::from(NEGATIVE_VERDICT) } else { ExitCode::SUCCESS })
}

fn list(engine: &Engine) -> Result<ExitCode, Errors> {
    let width = engine.procedure_ids().map(str::len).max().unwrap_or(0);
    let mut text = String::new();
    for id in engine.procedure_ids() {
        let procedure = engine.procedure(id)?;
        text += &printable(&format!(
            "{id:width$}  {}  {} — {}",
            procedure.identity.version, procedure.document, procedure.title
        ));
        text.push('\n');
    }
    output::print(text.as_bytes())?;
    Ok(ExitCode::SUCCESS)
}
