//! Backup, restore and import.

use std::path::Path;

use poverka_archive::{Archive, Change};
use poverka_foundation::{Errors, excerpt, io_cause};
use poverka_tables::split_path;

use super::serve::real;
use crate::config::Config;
use crate::{message, terminal};

/// Who a change is recorded under. No login can have this name.
pub fn at_terminal(why: &str) -> Change {
    Change::new("командная строка", why)
}

pub fn backup(config: &Config, file: &Path) -> Result<(), Errors> {
    let revisions = Archive::open_existing(&config.archive)?.backup(file)?;
    terminal::tell(&message::backup_done(&file.display(), &revisions));
    Ok(())
}

pub fn restore(config: &Config, file: &Path) -> Result<(), Errors> {
    Archive::check_backup(file)?;
    let revisions = Archive::open(&config.archive)?.restore(file)?;
    terminal::tell(&message::restore_done(&config.archive, &revisions));
    Ok(())
}

pub fn import(config: &Config, file: &Path, system: Option<&str>) -> Result<(), Errors> {
    let names: Vec<&str> = config.systems.iter().map(|system| system.name.as_str()).collect();
    let system = match (system, &config.systems[..]) {
        (Some(name), systems) => systems
            .iter()
            .find(|system| system.name == name)
            .ok_or_else(|| message::system_unknown(&excerpt(name)).suggesting(name, names))?,
        (None, [only]) => only,
        (None, _) => return Err(message::system_unnamed(&names.join(", ")).into()),
    };
    let (path, _) = split_path(file);
    let bytes =
        std::fs::read(path).map_err(|error| message::path_unusable(&path.display(), &io_cause(&error)))?;
    let (archive, file) = (real(Archive::open(&config.archive)?)?, file.display().to_string());
    let imported = poverka_devices::import(
        &archive,
        &at_terminal(&file),
        system.owner(&config.calendar),
        &file,
        &bytes,
    )?;
    imported.warnings.into_iter().for_each(terminal::warn);
    terminal::tell(&message::import_done(&imported.added, &imported.known));
    Ok(())
}
