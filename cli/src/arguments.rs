//! The commands and options, with help and mistakes in both languages.

use std::path::PathBuf;

use clap::error::{ContextKind, ErrorKind};
use clap::{ArgAction, CommandFactory, FromArgMatches, Parser, ValueEnum};
use poverka_foundation::{Errors, Language, Message, Text};

use crate::commands::Command;
use crate::{language, message};

pub fn say(english: &'static str, russian: &'static str) -> &'static str {
    if language::chosen() == Language::Russian { russian } else { english }
}

pub fn template() -> &'static str {
    say(
        "{about}\n\nUsage: {usage}\n\n{all-args}{after-help}",
        "{about}\n\nВызов: {usage}\n\n{all-args}{after-help}",
    )
}

/// Of a command that reports, as opposed to printing a protocol.
#[derive(Clone, Copy, ValueEnum)]
pub enum Format {
    Text,
    Json,
}

#[derive(Parser)]
#[command(
    name = "poverka",
    version,
    about = say("Verifies oil, fuel and gas metering systems by their legal methods", "Расчёт поверки СИКН, СИКНП и СИКГ по методикам поверки"),
    after_help = say(
        "Exit status: 0 passed or nothing to judge, 1 failed, 2 unusable input, 3 integrity failure.",
        "Код завершения: 0 — результат положительный или оценка не выполнялась, 1 — отрицательный,\n2 — ошибка в исходных данных, 3 — нарушена целостность.",
    ),
    help_template = template(),
    subcommand_help_heading = say("Commands", "Команды"),
    next_help_heading = say("Options", "Параметры"),
    disable_help_flag = true,
    disable_help_subcommand = true,
    disable_version_flag = true,
)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
    #[arg(long = "plugin", global = true, value_name = "FILE", help = say("Load a plugin library; may be repeated", "Подключить плагин; можно указать несколько раз"))]
    pub plugins: Vec<PathBuf>,
    #[arg(long = "procedures", global = true, value_name = "FOLDER", help = say("A folder of your own procedures, which jobs then name by id; by default $POVERKA_PROCEDURES", "Папка с вашими методиками, чтобы задания называли их по id; по умолчанию — из POVERKA_PROCEDURES"))]
    pub folders: Vec<PathBuf>,
    #[arg(long, global = true, value_name = "en|ru", value_parser = ["en", "ru"], hide_possible_values = true, help = say("Language of messages; by default the locale's", "Язык сообщений; по умолчанию — язык системы"))]
    lang: Option<String>,
    #[arg(short, long, global = true, action = ArgAction::Help, help = say("Show this help", "Показать справку"))]
    help: Option<bool>,
    #[arg(short = 'V', long, action = ArgAction::Version, help = say("Show the version", "Показать версию"))]
    version: Option<bool>,
}

pub fn parse() -> Result<Arguments, Errors> {
    let parsed =
        Arguments::command().try_get_matches().and_then(|matches| Arguments::from_arg_matches(&matches));
    parsed.map_err(|error| match error.kind() {
        ErrorKind::DisplayHelp
        | ErrorKind::DisplayVersion
        | ErrorKind::DisplayHelpOnMissingArgumentOrSubcommand => error.exit(),
        _ => mistake(&error).into(),
    })
}

fn mistake(error: &clap::Error) -> Message {
    let context = |kind: ContextKind| error.get(kind).map(ToString::to_string);
    let word = context(ContextKind::InvalidArg)
        .or_else(|| context(ContextKind::InvalidSubcommand))
        .unwrap_or_default();
    let usage = match context(ContextKind::SuggestedArg).or_else(|| context(ContextKind::SuggestedSubcommand))
    {
        Some(nearest) => {
            Text::new(format!("did you mean `{nearest}`?"), format!("возможно, имелось в виду «{nearest}»"))
        }
        None => Text::new("see `poverka --help`", "справка: poverka --help"),
    };
    match (error.kind(), context(ContextKind::InvalidValue).filter(|value| !value.is_empty())) {
        (ErrorKind::InvalidValue, Some(value)) => {
            message::argument_invalid(&word, &value, &context(ContextKind::ValidValue).unwrap_or_default())
        }
        (ErrorKind::InvalidValue | ErrorKind::MissingRequiredArgument, _) => {
            message::argument_missing(&word, &usage)
        }
        (ErrorKind::MissingSubcommand, _) => message::argument_missing("<COMMAND>", &usage),
        _ => message::argument_unknown(&word, &usage),
    }
}
