//! Tables as people save them.

mod headings;
mod hints;
mod plain;
mod properties;
mod rows;
mod titles;
mod totals;
mod workbooks;

use poverka_engine::Engine;
use poverka_foundation::{Errors, Source};
use poverka_tables as table;
use poverka_tables::{Form, Table};

use crate::support::HEAD;

const RUNS: &str = "
inputs:
  runs:
    title: Измерения
    exclude: excluded
    columns:
      point: {title: Точка расхода, symbol: j, type: integer}
      t_pu: {title: Температура в установке, symbol: t_ПУ, unit: °C}
      t_pu_in: {title: Температура на входе установки, unit: °C}
      P_pu: {title: Давление в установке, symbol: P_ПУ, unit: МПа}
      P_pp: {title: Давление в плотномере, symbol: P_ПП, unit: МПа}
      rho: {title: Плотность при 20 °C, symbol: ρ_20, unit: кг/м³}
      time: {title: Время измерения, symbol: T_ij, unit: с}
      N: {title: Количество импульсов, symbol: N_ij, unit: имп}
      Q: {title: Расход, unit: т/ч}
      W: {title: Массовая доля воды, unit: '%'}
      dt: {title: Изменение температуры, unit: °C}
      beta: {unit: 1/°C}
      k: {}
      excluded: {title: Исключено как промах, type: boolean, default: false}
      day: {title: Дата, type: date}
      note: {title: Примечание, type: text}
levels: {points: {group: runs, by: point}}
steps: [{each: runs, i: {title: Номер измерения, formula: row(points)}}]
";

fn form() -> &'static Form {
    static FORM: std::sync::LazyLock<Form> = std::sync::LazyLock::new(|| {
        let procedure =
            Engine::default().compile(&Source::new("test.yaml", &format!("{HEAD}{RUNS}"))).unwrap();
        procedure.form(procedure.level("runs").unwrap())
    });
    &FORM
}

fn read(bytes: impl AsRef<[u8]>) -> Result<Table, Errors> {
    table::read(bytes.as_ref(), "runs", form())
}

/// The filled cells, as `point=1 N=5 | point=2 N=6`.
#[track_caller]
fn cells(table: Result<Table, Errors>) -> String {
    let row = |row: &table::Row| {
        let cell =
            |(index, column): (usize, &table::Column)| Some(format!("{}={}", column.name, row.text(index)?));
        form().columns.iter().enumerate().filter_map(cell).collect::<Vec<_>>().join(" ")
    };
    table.unwrap_or_else(|errors| panic!("{errors}")).rows.iter().map(row).collect::<Vec<_>>().join(" | ")
}

#[track_caller]
fn warnings(table: &Result<Table, Errors>) -> Vec<&str> {
    table.as_ref().unwrap().warnings.iter().map(|warning| &*warning.message.code).collect()
}

/// Each error's code and place; for a table that was read, its cells.
fn refusal(table: Result<Table, Errors>) -> String {
    let Err(errors) = table else { return cells(table) };
    let said = errors.list.iter().map(|error| match &error.place {
        Some(place) => format!("{} {place}", error.message.code),
        None => error.message.code.to_string(),
    });
    said.collect::<Vec<_>>().join(", ")
}

/// Tries every case before it fails.
#[track_caller]
fn assert_each(cases: &[(&str, &str)]) {
    let found = cases.iter().map(|(text, expected)| (text, refusal(read(text)), expected));
    let wrong: Vec<_> = found.filter(|(_, found, expected)| found != *expected).collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}
