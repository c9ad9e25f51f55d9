//! `poverka seal`.

use std::path::PathBuf;
use std::process::ExitCode;

use clap::Args;
use poverka_foundation::{Errors, printable};
use poverka_integrity::Key;

use crate::arguments::{say, template};
use crate::output;

#[derive(Args)]
#[command(
    about = say("Seal an installation, so that any change stops it", "Опечатать установку: любое изменение остановит расчёты"),
    help_template = template(),
    next_help_heading = say("Options", "Параметры"),
)]
pub struct Seal {
    #[arg(help = say("The installation's top folder", "Корневая папка установки"))]
    folder: PathBuf,
    #[arg(long, value_name = "FILE")]
    #[arg(help = say("Seal only this file of the folder; may be repeated", "Опечатать только этот файл папки; можно указать несколько раз"))]
    only: Vec<PathBuf>,
    #[arg(long, value_name = "FILE")]
    #[arg(help = say("Sign with the Ed25519 key in this file", "Подписать ключом Ed25519 из этого файла"))]
    key: Option<PathBuf>,
    #[arg(long, value_name = "FILE", conflicts_with = "key")]
    #[arg(help = say("Make a key in this new file, and sign with it", "Создать ключ в этом новом файле и подписать им"))]
    new_key: Option<PathBuf>,
}

impl Seal {
    /// It needs no engine, so it also mends an installation whose seal is broken.
    pub fn execute(self) -> Result<ExitCode, Errors> {
        let key = self.key.as_deref().map(Key::read).or_else(|| self.new_key.as_deref().map(Key::create));
        let sealed = poverka_integrity::seal(&self.folder, &self.only, key.transpose()?.as_ref())?;
        let note = say("  (marked: its checksums are new)", "  (помечен: контрольные суммы изменились)");
        let mut lines: Vec<String> = sealed
            .files
            .iter()
            .map(|(name, marked)| format!("{name}{}", if *marked { note } else { "" }))
            .collect();
        lines.push(format!("{}: {}", say("Sealed", "Опечатано"), sealed.manifest.display()));
        lines.extend(sealed.public_key.map(|key| format!("{}: {key}", say("Public key", "Открытый ключ"))));
        output::print(lines.iter().map(|line| printable(line) + "\n").collect::<String>().as_bytes())?;
        Ok(ExitCode::SUCCESS)
    }
}
