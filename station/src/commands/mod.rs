//! The commands and their options.

mod demo;
mod serve;
mod upkeep;
mod user;

use std::path::PathBuf;

use clap::error::{ContextKind, ErrorKind};
use clap::{ArgAction, CommandFactory, FromArgMatches, Parser, Subcommand};
use poverka_foundation::{Errors, Language};

pub use self::demo::PASSWORD as DEMO_PASSWORD;
use crate::config::Config;
use crate::{message, terminal};

fn say(english: &'static str, russian: &'static str) -> &'static str {
    match *terminal::LANGUAGE {
        Language::English => english,
        Language::Russian => russian,
    }
}

#[derive(Parser)]
#[command(
    name = "poverka-station",
    version,
    about = say("Archive, quality passports, reports and proving in a browser", "Архив СИКН, паспорта качества, отчёты, КМХ и поверка в браузере"),
    disable_help_flag = true,
    disable_help_subcommand = true,
    disable_version_flag = true,
)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
    #[arg(long, global = true, value_name = "en|ru", value_parser = ["en", "ru"], hide_possible_values = true)]
    #[arg(help = say("Language of messages; the pages are in Russian", "Язык сообщений; страницы — на русском"))]
    lang: Option<String>,
    #[arg(short, long, global = true, action = ArgAction::Help, help = say("Show this help", "Показать справку"))]
    help: Option<bool>,
    #[arg(short = 'V', long, action = ArgAction::Version, help = say("Show the version", "Показать версию"))]
    version: Option<bool>,
}

#[derive(clap::Args)]
pub struct ConfigFile {
    #[arg(help = say("The configuration file", "Файл настроек"))]
    config: PathBuf,
}

impl ConfigFile {
    fn read(&self) -> Result<Config, Errors> {
        Config::read(&self.config)
    }
}

#[derive(Subcommand)]
pub enum Command {
    #[command(about = say("Run with a simulated flow computer and demo data", "Запустить с имитатором ИВК и демонстрационными данными"))]
    Demo {
        #[arg(long, value_name = "ADDRESS", default_value = "127.0.0.1:8080", help = say("Where to listen", "Адрес и порт"))]
        listen: String,
        #[arg(long, value_name = "DIR", help = say("The folder for the demo's archive", "Папка для демонстрационного архива"))]
        data: PathBuf,
    },
    #[command(about = say("Run the station", "Запустить станцию"))]
    Serve(ConfigFile),
    #[command(subcommand, about = say("Manage users", "Управлять пользователями"))]
    User(user::Command),
    #[command(about = say("Write the archive to a new file, even while the station runs", "Записать архив в новый файл, не останавливая станцию"))]
    Backup {
        #[command(flatten)]
        config: ConfigFile,
        #[arg(help = say("The backup to make", "Создаваемая копия"))]
        file: PathBuf,
    },
    #[command(about = say("Fill an empty archive from a backup", "Восстановить копию в пустой архив"))]
    Restore {
        #[command(flatten)]
        config: ConfigFile,
        #[arg(help = say("The backup", "Резервная копия"))]
        file: PathBuf,
    },
    #[command(about = say("Add records from a CSV or XLSX file", "Добавить записи из файла CSV или XLSX"))]
    Import {
        #[command(flatten)]
        config: ConfigFile,
        #[arg(help = say("The table of records", "Таблица записей"))]
        file: PathBuf,
        #[arg(long, value_name = "NAME", help = say("Whose records they are, if there are several systems", "Чьи это записи, если систем несколько"))]
        system: Option<String>,
    },
}

impl Command {
    pub fn execute(self) -> Result<(), Errors> {
        match self {
            Self::Demo { listen, data } => demo::run(&listen, &data),
            Self::Serve(config) => serve::run(config.read()?),
            Self::User(command) => command.execute(),
            Self::Backup { config, file } => upkeep::backup(&config.read()?, &file),
            Self::Restore { config, file } => upkeep::restore(&config.read()?, &file),
            Self::Import { config, file, system } => {
                upkeep::import(&config.read()?, &file, system.as_deref())
            }
        }
    }
}

/// clap's own headings are in English only.
fn translate(command: clap::Command) -> clap::Command {
    let heading = |argument: clap::Arg| {
        let heading = if argument.is_positional() {
            say("Arguments", "Аргументы")
        } else {
            say("Options", "Параметры")
        };
        argument.help_heading(heading)
    };
    command
        .help_template(say(
            "{about}\n\nUsage: {usage}\n\n{all-args}",
            "{about}\n\nВызов: {usage}\n\n{all-args}",
        ))
        .subcommand_help_heading(say("Commands", "Команды"))
        .mut_args(heading)
        .mut_subcommands(translate)
}

pub fn parse() -> Result<Command, Errors> {
    let matches = translate(Arguments::command()).try_get_matches();
    let error = match matches.and_then(|matches| Arguments::from_arg_matches(&matches)) {
        Ok(arguments) => return Ok(arguments.command),
        Err(error) => error,
    };
    let about = [ContextKind::InvalidArg, ContextKind::InvalidSubcommand, ContextKind::InvalidValue];
    let words: Vec<String> =
        about.into_iter().filter_map(|kind| Some(error.get(kind)?.to_string())).collect();
    Err(match error.kind() {
        ErrorKind::DisplayHelp
        | ErrorKind::DisplayVersion
        | ErrorKind::DisplayHelpOnMissingArgumentOrSubcommand => error.exit(),
        ErrorKind::MissingRequiredArgument => message::command_incomplete(&words.join(" ")).into(),
        _ => message::command_wrong(&words.join(" ")).into(),
    })
}
