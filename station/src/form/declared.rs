//! The form of any procedure, made from the inputs that it declares.

use std::collections::HashMap;

use maud::{Markup, PreEscaped, html};
use poverka_engine::procedure::{Input, InputKind, JOB, LevelId, Need, Procedure};
use poverka_protocol::symbol_to_html;

use super::typed::{Cells, Typed, inputs, marks_exclusion, tables};
use super::{Faults, Field};

/// The saved results that may stand for an inner job, by its procedure: the reference, and a title.
pub type InnerJobs = HashMap<String, Vec<(String, String)>>;

pub struct Declared<'a> {
    pub procedure: &'a Procedure,
    pub typed: &'a Typed,
    pub faults: &'a Faults,
    pub inner_jobs: &'a InnerJobs,
}

fn label(input: &Input) -> String {
    let title = input.description.title.as_ref().unwrap_or(&input.name);
    input.description.unit.as_ref().map_or(title.clone(), |unit| format!("{title}, {unit}"))
}

impl<'a> Declared<'a> {
    fn field(&self, input: &Input, prefix: &str, label: &str, cells: &Cells) -> Field<'a> {
        let value = cells.get(&input.name).map_or("", String::as_str);
        let field = Field::new(&format!("{prefix}.{}", input.name), label, value, self.faults);
        let default = input.default_text();
        let field = field.required(input.is_always_needed());
        let select = |field: Field<'a>, options: Vec<(String, String)>| {
            let preset = options.iter().find(|option| Some(option.0.as_str()) == default);
            let blank = preset.map_or("—".to_owned(), |option| format!("{} (по умолчанию)", option.1));
            field.select([(String::new(), blank)].into_iter().chain(options))
        };
        match &input.kind {
            InputKind::Number { .. } => {
                field.number().placeholder(default.map(|text| text.replace('.', ",")))
            }
            InputKind::Text { .. } => field.placeholder(default.map(str::to_owned)),
            InputKind::Date => field.placeholder(Some(default.unwrap_or("ДД.ММ.ГГГГ").to_owned())),
            InputKind::Boolean if marks_exclusion(self.procedure, input) => field.checkbox(),
            InputKind::Boolean => {
                select(field, vec![("true".into(), "да".into()), ("false".into(), "нет".into())])
            }
            InputKind::Choice(choices) => {
                let titled = choices
                    .iter()
                    .map(|own| (own.name.clone(), own.title.as_ref().unwrap_or(&own.name).clone()));
                select(field, titled.collect())
            }
            InputKind::Job(inner) => {
                select(field, self.inner_jobs.get(&inner.identity.id).cloned().unwrap_or_default())
            }
        }
    }

    /// The field of an input on the job's level.
    pub fn input(&self, name: &str) -> Option<Field<'a>> {
        let input = inputs(self.procedure, JOB).find(|input| input.name == name)?;
        let note = match &input.kind {
            InputKind::Job(inner) => Some(format!("Сохранённый расчёт по методике {}.", inner.identity.id)),
            _ => input.description.note.clone(),
        };
        Some(self.field(input, "in", &label(input), &self.typed.inputs).note(note))
    }

    pub fn all_inputs(&self) -> Markup {
        html! { @for field in inputs(self.procedure, JOB).filter_map(|input| self.input(&input.name)) { (field) } }
    }

    pub fn header_field(&self, name: &str) -> Option<Field<'a>> {
        let field = self.procedure.layout.header.iter().find(|field| field.name == name)?;
        let value = self.typed.header.get(name).map_or("", String::as_str);
        Some(
            Field::new(&format!("header.{name}"), &field.title, value, self.faults)
                .required(name == "number"),
        )
    }

    pub fn header(&self) -> Markup {
        html! { @for field in self.procedure.layout.header.iter().filter_map(|own| self.header_field(&own.name)) { (field) } }
    }

    /// `pasted` gives a table's text that could not be read, and `flagged` tells the rows that look like outliers.
    pub fn tables(
        &self,
        pasted: impl Fn(&str) -> String,
        flagged: impl Fn(LevelId, usize) -> bool,
    ) -> Markup {
        html! {
            @for (level, table) in tables(self.procedure) {
                (self.table(level, &pasted(&format!("paste.{}", table.name)), &|row| flagged(level, row)))
            }
        }
    }

    /// How many rows each table shows, and which columns. While it stays the same the script leaves the tables alone.
    pub fn shape(&self) -> Vec<(usize, usize)> {
        let folded = |level| inputs(self.procedure, level).filter(|input| self.is_folded(input)).count();
        tables(self.procedure).map(|(level, table)| (self.rows(&table.name).len(), folded(level))).collect()
    }

    /// There is always a blank one at the end.
    fn rows(&self, table: &str) -> Vec<Cells> {
        let mut rows = self.typed.rows(table).to_vec();
        rows.extend(rows.last().is_none_or(|last| !last.is_empty()).then(Cells::new));
        rows
    }

    /// A column that is optional, or an alternative to another, is folded away until it is used.
    fn is_folded(&self, input: &Input) -> bool {
        let table = &self.procedure.levels[input.level].name;
        let secondary = match &input.need {
            Need::Always => input.default_text().is_some() && matches!(input.kind, InputKind::Number { .. }),
            Need::Optional => true,
            Need::When { text, .. } => text.starts_with("given("),
        };
        let used = self.typed.rows(table).iter().enumerate().any(|(row, cells)| {
            cells.contains_key(&input.name)
                || self.faults.of(&format!("in.{table}.{row}.{}", input.name)).is_some()
        });
        secondary && !used && inputs(self.procedure, input.level).count() > 10
    }

    /// From left to right, each with whether it is folded.
    pub(super) fn columns(&self, level: LevelId) -> Vec<(&'a Input, bool)> {
        let mut columns: Vec<_> =
            inputs(self.procedure, level).map(|input| (input, self.is_folded(input))).collect();
        columns.sort_by_key(|column| marks_exclusion(self.procedure, column.0));
        columns
    }

    fn table(&self, level: LevelId, pasted: &str, flagged: &dyn Fn(usize) -> bool) -> Markup {
        let table = &self.procedure.levels[level];
        let (name, field) = (&table.name, format!("in.{}", table.name));
        let columns = self.columns(level);
        let rows = self.rows(name);
        let paste = format!("paste.{name}");
        html! {
            section.card.entry {
                h2 { (table.title.as_ref().unwrap_or(name)) }
                @if columns.iter().any(|column| column.1) {
                    input.unfold type="checkbox" id={ "unfold." (name) };
                    label for={ "unfold." (name) } { " Все столбцы" }
                }
                div.scroll { table.grid {
                    thead { tr {
                        th { "№" }
                        @for (input, folded) in &columns {
                            th.folded[*folded] title={ (label(input)) " (" (input.name) ")" } { (heading(input)) }
                        }
                        th { span.spoken { "Убрать" } }
                    } }
                    tbody { @for (row, cells) in rows.iter().enumerate() {
                        @let prefix = format!("{field}.{row}");
                        tr {
                            th scope="row" {
                                (row + 1)
                                span.outlier id={ (prefix) "-outlier" } data-live { @if flagged(row) { "промах?" } }
                            }
                            @for (input, folded) in &columns {
                                td.folded[*folded] {
                                    (self.field(input, &prefix, &format!("{}, строка {}", label(input), row + 1), cells).cell())
                                }
                            }
                            td {
                                button.quiet name="action" value={ "remove." (name) "." (row) } data-stay
                                    aria-label={ "Убрать строку " (row + 1) } title="Убрать строку" { "×" }
                            }
                        }
                        tr.remark { td colspan=(columns.len() + 2) { (self.faults.beside(&prefix)) } }
                    } }
                } }
                (self.faults.beside(&field))
                p.actions { button id={ "add." (name) } name="action" value={ "add." (name) } data-stay { "Добавить строку" } }
                details open[self.faults.of(&paste).is_some()] {
                    summary { "Вставить из Excel или загрузить файл" }
                    div.field {
                        label for=(paste) { "Строки таблицы" }
                        textarea id=(paste) name=(paste) rows="5" aria-describedby={ (paste) "-fault" } { "\n" (pasted) }
                        (self.faults.beside(&paste))
                        small {
                            "Числа без заголовка заполняют основные столбцы слева направо. В заголовке столбец называют как в таблице или по имени: "
                            (columns.iter().map(|column| column.0.name.as_str()).collect::<Vec<_>>().join(", ")) "."
                        }
                    }
                    div.field {
                        label for={ "file." (name) } { "Файл CSV или XLSX" }
                        input id={ "file." (name) } name={ "file." (name) } type="file" accept=".csv,.txt,.xlsx";
                    }
                    p.actions { button name="action" value=(paste) data-stay { "Добавить в таблицу" } }
                }
            }
        }
    }
}

fn heading(input: &Input) -> Markup {
    let described = &input.description;
    html! {
        (described.title.as_ref().unwrap_or(&input.name))
        small {
            @if let Some(symbol) = &described.symbol { (PreEscaped(symbol_to_html(symbol))) }
            @if described.symbol.is_some() && described.unit.is_some() { ", " }
            (described.unit.as_deref().unwrap_or(""))
        }
    }
}
