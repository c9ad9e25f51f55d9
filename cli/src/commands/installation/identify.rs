//! `poverka identify`.

use std::path::PathBuf;
use std::process::ExitCode;

use clap::Args;
use poverka_foundation::{Errors, printable};
use poverka_integrity::{Installation, Threads};
use serde_json::Value as Json;

use crate::arguments::{Format, say, template};
use crate::output;
use crate::setup::{self, Setup};

#[derive(Args)]
#[command(
    about = say("Show the version and checksums, and check the seal", "Показать версию и контрольные суммы, проверить печать"),
    help_template = template(),
    next_help_heading = say("Options", "Параметры"),
)]
pub struct Identify {
    #[arg(help = say("A library or any other file; by default this program", "Библиотека или любой другой файл; по умолчанию — эта программа"))]
    file: Option<PathBuf>,
    #[arg(long, value_name = "text|json", default_value = "text", hide_possible_values = true)]
    #[arg(hide_default_value = true, help = say("Text (default) or JSON", "Текст (по умолчанию) или JSON"))]
    format: Format,
}

impl Identify {
    pub fn execute(self, setup: &Setup) -> Result<ExitCode, Errors> {
        let installation = match &self.file {
            Some(file) => Installation::of_file(file, Threads::Two)?,
            None => setup::measured_installation()?,
        };
        let software = match self.file {
            Some(_) => installation.intact().map(|()| Vec::new()),
            None => setup.engine_of(&installation).and_then(|engine| engine.inventory()),
        };
        // The checksums come before any error: they matter most when the seal is broken.
        let json = installation.to_json(software.as_deref().unwrap_or_default());
        let text = match self.format {
            Format::Text => to_text(&json),
            Format::Json => output::json_text(&json),
        };
        output::print(text.as_bytes())?;
        software.and(installation.settings()).map(|_| ExitCode::SUCCESS)
    }
}

fn to_text(json: &Json) -> String {
    let seal = json["seal"]["state"].as_str().map(|state| match state {
        "intact" => say("intact", "цела"),
        "broken" => say("BROKEN", "НАРУШЕНА"),
        _ => say("not sealed", "не опечатано"),
    });
    let fields = [
        (say("Name", "Наименование"), json["name"].as_str()),
        (say("Version", "Версия"), json["version"].as_str()),
        (say("File", "Файл"), json["file"].as_str()),
        ("MD5", json["md5"].as_str()),
        ("CRC32", json["crc32"].as_str()),
        ("SHA-256", json["sha256"].as_str()),
        ("ГОСТ Р 34.11-2012", json["streebog256"].as_str()),
        (say("Seal", "Печать"), seal),
        (say("Seal file", "Файл печати"), json["seal"]["file"].as_str()),
        (say("Seal SHA-256", "SHA-256 печати"), json["seal"]["sha256"].as_str()),
        (say("Signed with key", "Ключ подписи"), json["seal"]["key"].as_str()),
        (say("Settings", "Настройки"), json["settings"]["file"].as_str()),
        (say("Settings SHA-256", "SHA-256 настроек"), json["settings"]["sha256"].as_str()),
    ];
    let mut lines: Vec<String> =
        fields.iter().filter_map(|&(label, value)| Some(format!("{label:19}{}", value?))).collect();
    let software = json["software"].as_array().map_or(&[][..], Vec::as_slice);
    let width = software.iter().filter_map(|part| Some(part["id"].as_str()?.len())).max().unwrap_or(0);
    lines.extend(software.first().map(|_| String::new()));
    for part in software {
        let [id, version] = ["id", "version"].map(|key| part[key].as_str().unwrap_or_default());
        let kind = match part["kind"].as_str() {
            Some("procedure") => say("procedure", "методика"),
            Some("fragment") => say("fragment", "фрагмент"),
            _ => say("plugin", "плагин"),
        };
        let sha256 = part["sha256"].as_str().unwrap_or(say("built in", "встроен"));
        lines.push(format!("{kind:11}{id:width$}  {version}  {sha256}"));
    }
    lines.iter().map(|line| printable(line) + "\n").collect()
}
