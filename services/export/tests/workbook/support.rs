//! LibreOffice as a second evaluator, and a reader that finds values by their captions as a person would.

use std::io::{Cursor, Read, Write};
use std::path::Path;
use std::process::Command;
use std::{env, fs};

use calamine::{Data, Range, Reader, Xlsx};
use poverka_engine::procedure::{JOB, Origin};
use poverka_engine::{Outcome, Status, Value};

/// The rows of captions above a level's values.
const CAPTION_ROWS: usize = 5;

pub struct Book(Vec<(String, Range<Data>)>);

pub fn files(xlsx: &[u8]) -> Vec<(String, String)> {
    let mut archive = zip::ZipArchive::new(Cursor::new(xlsx)).unwrap();
    let file = |index| {
        let (mut file, mut text) = (archive.by_index(index).unwrap(), String::new());
        file.read_to_string(&mut text).unwrap();
        (String::from_utf8_lossy(file.name_raw()).into_owned(), text)
    };
    (0..zip::ZipArchive::new(Cursor::new(xlsx)).unwrap().len()).map(file).collect()
}

/// Types a new number, or nothing, into the first cell that holds the old one.
pub fn edited(xlsx: &[u8], old: &str, new: Option<&str>) -> Vec<u8> {
    let (old, new) = (format!("<v>{old}</v>"), new.map_or(String::new(), |new| format!("<v>{new}</v>")));
    let mut files = files(xlsx);
    let sheet = files.iter_mut().find(|file| file.1.contains(&old)).unwrap();
    sheet.1 = sheet.1.replacen(&old, &new, 1);
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in files {
        archive.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
        archive.write_all(text.as_bytes()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

/// `None`, with a notice, where LibreOffice is absent and not required.
pub fn recalculate(workbooks: &[Vec<u8>]) -> Option<Vec<Book>> {
    let folder = tempfile::tempdir_in(env!("CARGO_TARGET_TMPDIR")).unwrap();
    let names: Vec<String> = (0..workbooks.len()).map(|index| format!("{index}.xlsx")).collect();
    for (name, bytes) in names.iter().zip(workbooks) {
        for (_, text) in files(bytes) {
            let cached = text.split("</f>").skip(1).find(|after| !after.starts_with("<v></v>"));
            assert_eq!(cached.map(|after| after.chars().take(40).collect::<String>()), None);
        }
        fs::write(folder.path().join(name), bytes).unwrap();
    }
    // A profile of its own keeps it from handing the work to a running LibreOffice.
    let profile = folder.path().join("profile").display().to_string().replace('\\', "/").replace(' ', "%20");
    let run = Command::new("soffice")
        .arg(format!("-env:UserInstallation=file:///{}", profile.trim_start_matches('/')))
        .args(["--headless", "--convert-to", "xlsx", "--outdir", "out"])
        .args(&names)
        .current_dir(&folder)
        .output();
    if let Err(error) = &run {
        assert!(env::var("POVERKA_REQUIRE_CLIENTS").as_deref() != Ok("1"), "soffice: {error}");
        // Past the test harness, which would swallow the notice.
        std::io::stderr().write_all(b"skipped: LibreOffice (soffice) is not installed\n").unwrap();
        return None;
    }
    assert!(run.as_ref().unwrap().status.success(), "{run:?}");
    Some(names.iter().map(|name| Book::read(&folder.path().join("out").join(name))).collect())
}

impl Book {
    fn read(path: &Path) -> Self {
        Self(calamine::open_workbook::<Xlsx<_>, _>(path).unwrap().worksheets())
    }

    fn sheet(&self, name: &str) -> &Range<Data> {
        &self.0.iter().find(|sheet| sheet.0 == name).unwrap_or_else(|| panic!("no sheet {name}")).1
    }

    pub fn value(&self, prefix: &str, name: &str) -> &Data {
        &self.sheet(&format!("{prefix}Расчёт")).rows().find(|row| row[0] == name).unwrap()[1]
    }

    pub fn cell(&self, sheet: &str, name: &str, row: usize) -> &Data {
        let sheet = self.sheet(sheet);
        &sheet[(CAPTION_ROWS + row, sheet[0].iter().position(|heading| *heading == name).unwrap())]
    }

    /// Compares every step, check and the verdict, inner jobs too. Returns how many numbers agreed.
    pub fn compare(&self, outcome: &Outcome, prefix: &str, differences: &mut Vec<String>) -> usize {
        let (procedure, mut numbers) = (&outcome.procedure, 0);
        for (id, quantity) in procedure.quantities.iter_enumerated() {
            let is_step = matches!(quantity.origin, Origin::Step { .. } | Origin::KernelResult { .. });
            for row in (0..outcome.rows(quantity.level)).filter(|_| is_step || quantity.name == "verdict") {
                let found = match quantity.level {
                    JOB => self.value(prefix, &quantity.name),
                    level => {
                        self.cell(&format!("{prefix}{}", procedure.levels[level].name), &quantity.name, row)
                    }
                };
                let expected = outcome.value(id, row);
                numbers += usize::from(matches!(expected, Some(Value::Number(_))));
                if !agree(expected, found) {
                    differences.push(format!("{prefix}{}[{row}]: {expected:?} and {found:?}", quantity.name));
                }
            }
        }
        for (index, check) in procedure.checks.iter().enumerate() {
            let Some(made) = outcome.checks.iter().find(|made| made.check == index) else { continue };
            let rows =
                self.sheet(&format!("{prefix}Проверки")).rows().filter(|row| row[0] == check.id.as_str());
            let said = rows.map(|row| row[5].to_string());
            let found: Vec<String> =
                said.filter(|said| !["не применяется", ""].contains(&said.as_str())).collect();
            let expected = made.rows.iter().map(|row| match row.1 {
                Status::Pass => "выполнено",
                Status::NotChecked => "не проверено",
                Status::Warn => "предупреждение",
                Status::Fail => "НЕ ВЫПОЛНЕНО",
            });
            if !expected.eq(&found) {
                differences.push(format!("{prefix}check {}: {:?} and {found:?}", check.id, made.rows));
            }
        }
        for (index, part) in outcome.parts.iter().enumerate() {
            numbers += self.compare(&part.outcome, &format!("{prefix}{}.", index + 1), differences);
        }
        numbers
    }
}

/// Within 1e-9 of the value; what is left of a subtraction gets 1e-12 besides.
fn agree(expected: Option<Value<'_>>, found: &Data) -> bool {
    match (expected, found) {
        (Some(Value::Number(own)), Data::Float(found)) => (own - found).abs() <= 1e-9 * own.abs() + 1e-12,
        (Some(Value::Boolean(own)), Data::Bool(found)) => own == *found,
        (Some(Value::Boolean(own)), Data::Float(found)) => f64::from(own) == *found,
        (Some(Value::Text(own)), Data::String(found)) => own == found,
        (Some(Value::Date(own)), Data::DateTime(found)) => {
            let (year, month, day, ..) = found.to_ymd_hms_milli();
            own.iso() == format!("{year}-{month:02}-{day:02}")
        }
        (None, Data::Error(_)) => true,
        _ => false,
    }
}
