//! Blank jobs and station files, filled in as a user would.

use std::collections::BTreeSet;

use calamine::{Reader, Xlsx};
use poverka_authoring::blank::{self, TableFormat};
use poverka_engine::procedure::Procedure;
use serde_json::Value as Json;

use crate::support::{ENGINE, Folder, SCALE, built_in, codes, edited, repository, run, yaml_under};

fn make(folder: &Folder, procedure: &Procedure, name: &str, format: TableFormat) {
    blank::job(&ENGINE, procedure, &folder.path(name), format, None).unwrap().write().unwrap();
}

fn typed(value: &Json) -> String {
    match value {
        Json::Number(number) => number.to_string().replace('.', ","),
        Json::Bool(yes) => if *yes { "да" } else { "нет" }.to_owned(),
        other => other.as_str().unwrap_or("").to_owned(),
    }
}

/// Only fills the blanks that are there, and erases the names of the files that the job does not need.
fn fill(folder: &Folder, name: &str, job: &Json, format: TableFormat) {
    let (mut section, mut filled) = (&Json::Null, String::new());
    for line in folder.read(name).lines() {
        let entry = line.strip_prefix("  ").filter(|rest| !rest.starts_with('#'));
        let Some((key, file)) = entry.and_then(|entry| entry.split_once(": ")) else {
            section = line.strip_suffix(':').and_then(|key| job.get(key)).unwrap_or(section);
            filled += &format!("{line}\n");
            continue;
        };
        match &section[key] {
            Json::Array(rows) => fill_table(folder, name, file, rows, format),
            inner @ Json::Object(_) => fill(folder, file, inner, format),
            _ => {}
        }
        let value = match &section[key] {
            Json::Array(_) | Json::Object(_) => file.to_owned(),
            text @ Json::String(_) => text.to_string(),
            value => typed(value),
        };
        filled += &format!("  {key}: {value}\n");
    }
    folder.write(name, filled);
}

fn fill_table(folder: &Folder, job: &str, file: &str, rows: &[Json], format: TableFormat) {
    let heading: Vec<String> = if format == TableFormat::Csv {
        let mut reader = csv::ReaderBuilder::new().delimiter(b';').from_path(folder.path(file)).unwrap();
        reader.headers().unwrap().iter().map(str::to_owned).collect()
    } else {
        let mut book: Xlsx<_> = calamine::open_workbook(folder.path(file)).unwrap();
        book.worksheet_range_at(0).unwrap().unwrap().headers().unwrap()
    };
    let mut lines: Vec<Vec<Json>> = vec![heading.iter().map(|own| own.as_str().into()).collect()];
    for (index, row) in rows.iter().enumerate() {
        let cell = |heading: &String| {
            let column = heading.split(' ').next().unwrap();
            let Some(id) = row[column]["procedure"].as_str() else { return row[column].clone() };
            let mut name = job.replace(".yaml", &format!("-{column}.yaml"));
            if index > 0 {
                name = format!("{index}-{name}");
                make(folder, &ENGINE.procedure(id).unwrap(), &name, format);
            }
            fill(folder, &name, &row[column], format);
            name.into()
        };
        lines.push(heading.iter().map(cell).collect());
    }
    if format == TableFormat::Csv {
        let mut writer = csv::WriterBuilder::new().delimiter(b';').from_writer(Vec::new());
        lines[1..].iter().for_each(|line| writer.write_record(line.iter().map(typed)).unwrap());
        return folder.write(file, [folder.read(file).into_bytes(), writer.into_inner().unwrap()].concat());
    }
    let mut book = rust_xlsxwriter::Workbook::new();
    let sheet = book.add_worksheet();
    for (row, line) in (0..).zip(&lines) {
        for (column, cell) in (0..).zip(line) {
            match cell.as_f64() {
                Some(number) => sheet.write(row, column, number).unwrap(),
                None => sheet.write(row, column, typed(cell)).unwrap(),
            };
        }
    }
    book.save(folder.path(file)).unwrap();
}

fn every_example_comes_back(format: TableFormat) {
    let mut covered = BTreeSet::new();
    for example in yaml_under(&repository("examples")) {
        // A station file or a procedure among the examples is not a job.
        let Ok(expected) = run(&example) else { continue };
        let (folder, result) = (Folder::new(), expected.to_json());
        make(&folder, &expected.procedure, "job.yaml", format);
        fill(&folder, "job.yaml", &result["job"], format);
        let filled = run(&folder.path("job.yaml")).unwrap_or_else(|errors| panic!("{example:?}: {errors}"));
        for key in ["verdict", "values", "tables", "checks", "warnings"] {
            assert_eq!(filled.to_json()[key], result[key], "{example:?}: {key}");
        }
        assert_eq!(filled.to_json()["job"]["header"], result["job"]["header"], "{example:?}");
        covered.insert(expected.procedure.identity.id.clone());
    }
    assert!(ENGINE.procedure_ids().all(|id| covered.contains(id)), "{covered:?}");
}

#[test]
fn a_blank_with_csv_tables_filled_from_an_example_gives_its_result() {
    every_example_comes_back(TableFormat::Csv);
}

#[test]
fn a_blank_with_workbooks_filled_from_an_example_gives_its_result() {
    every_example_comes_back(TableFormat::Xlsx);
}

#[test]
fn an_unfilled_job_is_refused_only_for_what_it_lacks() {
    for procedure in built_in() {
        let folder = Folder::new();
        make(&folder, &procedure, "job.yaml", TableFormat::Csv);
        let errors = run(&folder.path("job.yaml")).map(drop).unwrap_err();
        let lacks = |code: &&str| code.starts_with("input_missing") || *code == "table_empty";
        assert!(codes(&errors).iter().all(lacks), "{errors}");
    }
}

#[test]
fn a_blank_explains_each_input() {
    let folder = Folder::new();
    make(&folder, &folder.procedure("scale.yaml"), "июнь/job", TableFormat::Csv);
    let text = folder.read("июнь/job.yaml");
    let (first, rest) = text.split_once('\n').unwrap();
    let schema =
        folder.read(&format!("июнь/{}", first.strip_prefix("# yaml-language-server: $schema=").unwrap()));
    assert!(schema.contains("Тара, кг"));
    insta::assert_snapshot!(rest);
    assert_eq!(
        folder.read("июнь/job-runs.csv"),
        "\u{feff}\"gross (Брутто; \"\"с тарой\"\" (всё), кг)\";tag\r\n"
    );
}

#[test]
fn a_title_cannot_add_a_value_to_the_blank() {
    let folder = Folder::new();
    folder.write(
        "scale.yaml",
        edited(SCALE, "title: Тара", r#"title: "Тара\n  tare: 5\u0085  tare: 6\u2028\e[2J""#),
    );
    make(&folder, &folder.procedure("scale.yaml"), "a: #b.yaml", TableFormat::Csv);
    let errors = run(&folder.path("a: #b.yaml")).map(drop).unwrap_err();
    assert_eq!(codes(&errors), ["input_missing", "table_empty"], "{errors}");
    assert!(!folder.read("a: #b.yaml").contains('\u{1b}'));
}

#[test]
fn nothing_is_written_if_any_file_exists() {
    let folder = Folder::new();
    folder.write("job-runs.csv", "gross\n3\n");
    let files = blank::job(
        &ENGINE,
        &folder.procedure("scale.yaml"),
        &folder.path("job.yaml"),
        TableFormat::Csv,
        None,
    );
    assert_eq!(codes(&files.unwrap().write().unwrap_err()), ["new_file_exists"]);
    assert_eq!(folder.read("job-runs.csv"), "gross\n3\n");
    assert!(!folder.path("job.yaml").exists() && !folder.path(".poverka").exists());
}

#[test]
fn what_was_written_is_taken_back_if_a_later_file_fails() {
    let (folder, name) = (Folder::new(), "j".repeat(250));
    let files =
        blank::job(&ENGINE, &folder.procedure("scale.yaml"), &folder.path(&name), TableFormat::Csv, None);
    assert_eq!(codes(&files.unwrap().write().unwrap_err()), ["new_file_unwritable"]);
    assert_eq!(yaml_under(&folder.path("")), [folder.path("scale.yaml")]);
}

#[test]
fn a_job_asks_only_for_what_its_station_lacks() {
    let folder = Folder::new();
    let (scale, station) = (folder.procedure("scale.yaml"), folder.path("lines/1.yaml"));
    blank::station(&ENGINE, &scale, &station).unwrap().write().unwrap();
    folder.edit("lines/1.yaml", "tare: ", "tare: 0,5");
    let job = folder.path("2026/june.yaml");
    blank::job(&ENGINE, &scale, &job, TableFormat::Csv, Some(&station)).unwrap().write().unwrap();
    let text = folder.read("2026/june.yaml");
    assert!(
        text.contains("station: '../lines/1.yaml'") && text.contains("  site:") && !text.contains("tare")
    );
    folder.write("2026/june-runs.csv", folder.read("2026/june-runs.csv") + "3;\r\n");
    assert_eq!(run(&job).unwrap().to_json()["values"]["total"], 2.5);

    let other = ENGINE.procedure("mp-1744/channel").unwrap();
    let refused = blank::job(&ENGINE, &other, &folder.path("july.yaml"), TableFormat::Csv, Some(&station));
    assert_eq!(codes(&refused.unwrap_err()), ["new_station_differs"]);
}
