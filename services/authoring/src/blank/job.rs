//! Blank jobs and station files. No figure is filled in, so one that is left unfinished is refused.

use std::path::Path;

use poverka_engine::Engine;
use poverka_engine::procedure::{Input, InputKind, JOB, LevelId, Need, Procedure};
use poverka_foundation::{Errors, Language};

use super::station::Station;
use super::{Files, TableFormat, comment, path_to, scalar};
use crate::schema;
use crate::wording::{self, caption, input_tables, inputs_on, joined};

const HOW_TO_FILL: &str = "Значение пишите после двоеточия и пробела; в числах можно ставить запятую. \
    Строки со знаком «#» — пояснения.";
/// Fields of the header that belong to one verification.
const NEVER_CONSTANT: [&str; 2] = ["number", "date"];

struct Maker<'a> {
    engine: &'a Engine,
    format: TableFormat,
    files: Files,
}

/// The job at `path`, with its tables and inner jobs beside it. It leaves out what `station` gives.
pub fn job(
    engine: &Engine,
    procedure: &Procedure,
    path: &Path,
    format: TableFormat,
    station: Option<&Path>,
) -> Result<Files, Errors> {
    let (files, stem) = Files::around(path)?;
    let station = match station {
        Some(path) => Some((files.relative(path), Station::read(engine, path, procedure)?)),
        None => None,
    };
    let mut maker = Maker { engine, format, files };
    maker.job(procedure, &stem, station.as_ref())?;
    Ok(maker.files)
}

/// It asks for the numbers, choices and texts; dates, answers and tables belong to one verification.
pub fn station(engine: &Engine, procedure: &Procedure, path: &Path) -> Result<Files, Errors> {
    let (mut files, stem) = Files::around(path)?;
    let mut text = comment("", &format!("Файл станции. {}. {}.", procedure.document, procedure.title));
    text +=
        &comment("", "Заполните только то, что не меняется от поверки к поверке. Остальное спросит задание.");
    text += &comment("", HOW_TO_FILL);
    text += &naming(engine, procedure, &files);
    text += &header(procedure, |name| !NEVER_CONSTANT.contains(&name));
    let constant = |input: &&Input| {
        matches!(input.kind, InputKind::Number { .. } | InputKind::Choice(_) | InputKind::Text { .. })
    };
    text +=
        &inputs(inputs_on(procedure, JOB).filter(constant).map(|own| entry(procedure, own, "")).collect());
    files.add_yaml(&stem, "station", &schema::of_stations(Some(procedure)), &text);
    Ok(files)
}

fn naming(engine: &Engine, procedure: &Procedure, files: &Files) -> String {
    let (id, version) = (&procedure.identity.id, &procedure.identity.version);
    let is_latest = engine.versions(id).last() == Some(&version.as_str());
    let by_id = || if is_latest { id.clone() } else { format!("{id}@{version}") };
    format!("procedure: {}\n", scalar(&path_to(engine, procedure, files).unwrap_or_else(by_id)))
}

fn header(procedure: &Procedure, asked: impl Fn(&str) -> bool) -> String {
    let fields = procedure.layout.header.iter().filter(|field| asked(&field.name));
    let lines: String =
        fields.map(|own| format!("{}  {}: \n", comment("  ", &own.title), scalar(&own.name))).collect();
    if lines.is_empty() {
        return lines;
    }
    format!("\n# Надписи в протоколе. На месте пустых будет прочерк для записи от руки.\nheader:\n{lines}")
}

fn inputs(entries: Vec<String>) -> String {
    if entries.is_empty() {
        "\ninputs: {}\n".to_owned()
    } else {
        format!("\ninputs:\n{}", entries.join("\n"))
    }
}

fn capitalised(text: &str) -> String {
    let mut letters = text.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}

/// `file` is the blank that is made for an inner job.
fn entry(procedure: &Procedure, input: &Input, file: &str) -> String {
    let guidance = wording::guidance(procedure, input, Language::Russian);
    let lines =
        [caption(&input.description)].into_iter().chain(guidance.iter().map(|line| capitalised(line)));
    let comments: String = lines.filter(|line| !line.is_empty()).map(|line| comment("  ", &line)).collect();
    comments + &reference(&input.name, &input.need, file)
}

/// Even a file that may not be needed is named, or one that was filled in could be left out unnoticed.
fn reference(name: &str, need: &Need, file: &str) -> String {
    if file.is_empty() {
        return format!("  {}: \n", scalar(name));
    }
    let erase = if *need == Need::Always {
        ""
    } else {
        "  # Если не требуется, сотрите имя файла.\n"
    };
    format!("{erase}  {}: {}\n", scalar(name), scalar(file))
}

impl Maker<'_> {
    fn job(
        &mut self,
        procedure: &Procedure,
        stem: &str,
        station: Option<&(String, Station)>,
    ) -> Result<(), Errors> {
        let asked = |section: &str, name: &str| !station.is_some_and(|own| own.1.gives(section, name));
        let mut text = comment("", &format!("Задание. {}. {}.", procedure.document, procedure.title));
        text += &comment("", HOW_TO_FILL);
        if !station.is_some_and(|own| own.1.names_procedure()) {
            text += &naming(self.engine, procedure, &self.files);
        }
        text.extend(station.map(|own| format!("station: {}\n", scalar(&own.0))));
        text += &header(procedure, |name| asked("header", name));
        let mut entries = Vec::new();
        for input in inputs_on(procedure, JOB).filter(|input| asked("inputs", &input.name)) {
            entries.push(entry(procedure, input, &self.inner_job(input, stem)?.unwrap_or_default()));
        }
        for (level, need) in
            input_tables(procedure).filter(|own| asked("inputs", &procedure.levels[own.0].name))
        {
            entries.push(self.table(procedure, level, need, stem)?);
        }
        text += &inputs(entries);
        self.files.add_yaml(stem, "job", &schema::of_jobs(Some(procedure)), &text);
        Ok(())
    }

    /// The name of the blank that it makes, if the input is a job.
    fn inner_job(&mut self, input: &Input, stem: &str) -> Result<Option<String>, Errors> {
        let InputKind::Job(inner) = &input.kind else { return Ok(None) };
        let stem = format!("{stem}-{}", input.name);
        self.job(inner, &stem, None)?;
        Ok(Some(self.files.yaml_name(&stem)))
    }

    fn table(
        &mut self,
        procedure: &Procedure,
        level: LevelId,
        need: &Need,
        stem: &str,
    ) -> Result<String, Errors> {
        let table = &procedure.levels[level];
        let file = format!("{stem}-{}.{}", table.name, self.format.extension());
        self.files.add(&file, self.format.empty_table(procedure, level, &file)?);
        let needed = capitalised(&wording::need(procedure, need, None).ru);
        let mut text = comment("  ", table.title.as_deref().unwrap_or(&table.name));
        text += &comment("  ", &format!("{needed}; таблица. Ненужные столбцы оставьте пустыми или удалите."));
        for column in inputs_on(procedure, level) {
            let title = joined([column.name.as_str(), &caption(&column.description)], " — ");
            let mut lines = wording::guidance(procedure, column, Language::Russian);
            lines.extend(self.inner_job(column, stem)?.map(|blank| {
                format!(
                    "впишите имя файла; один бланк — {blank}, для других строк их создаст poverka new job"
                )
            }));
            text += &comment("  ", &format!("  {title}"));
            text.extend(lines.iter().map(|line| comment("  ", &format!("      {line}"))));
        }
        Ok(text + &reference(&table.name, need, &file))
    }
}
