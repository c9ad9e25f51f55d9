//! Records from a CSV or XLSX file: all of them, or none.

use std::collections::BTreeMap;

use poverka_archive::{
    Archive, Calendar, Change, Moment, Origin, PeriodFilter, PeriodKind, Quantity, Record, STATION, Span,
    Transaction,
};
use poverka_foundation::{Diagnostic, Errors, Message, Place, Text, excerpt};
use poverka_tables as table;
use poverka_tables::{Column, Form, Kind, Row};

use crate::message;
use crate::screen::{self, MAX_FLOW, label};

/// The form's columns; the quantities follow them.
const KIND: usize = 0;
const START: usize = 1;
const END: usize = 2;
const LINE: usize = 3;

#[derive(Debug, Default)]
pub struct Imported {
    pub added: usize,
    /// Rows that the archive had already, with the same figures.
    pub known: usize,
    /// Columns and rows that were passed over, and records that were flagged.
    pub warnings: Vec<Diagnostic>,
}

/// The metering system that records belong to.
#[derive(Clone, Copy)]
pub struct Owner<'a> {
    pub name: &'a str,
    pub calendar: &'a Calendar,
    /// With none, any line is taken.
    pub lines: &'a [u16],
    /// As [`crate::Device::max_flow`].
    pub max_flow: Option<f64>,
}

impl Owner<'_> {
    fn most_flow(&self) -> f64 {
        self.max_flow.unwrap_or(MAX_FLOW)
    }

    /// Refuses a value that no such record can hold.
    pub fn check(&self, record: &Record, quantity: Quantity, value: f64) -> Result<f64, Message> {
        let possible = screen::is_possible(quantity, value, screen::hours(record), self.most_flow());
        possible
            .then_some(value)
            .ok_or_else(|| message::record_bad_value(&quantity.title(), &Text::number(value)))
    }
}

/// Adds a row for each period and line. Times with no offset are on the calendar's clock.
pub fn import(
    archive: &Archive,
    change: &Change,
    owner: Owner,
    file_name: &str,
    bytes: &[u8],
) -> Result<Imported, Errors> {
    let form = form();
    let table = table::read(bytes, file_name, &form)?;
    if let Some(missing) = [START, LINE].into_iter().find(|&column| !table.found[column]) {
        return Err(message::import_column_missing(file_name, &heading(&form, missing)).into());
    }
    if table.rows.is_empty() {
        return Err(message::import_empty(file_name).into());
    }
    let imported = Imported { warnings: table.warnings, ..Imported::default() };
    let mut importer = Importer { archive, owner, form, imported, errors: Errors::default() };
    let mut records: Vec<_> =
        table.rows.iter().filter_map(|row| Some((importer.record(row)?, row))).collect();
    records.sort_by_key(|(record, _)| (record.kind, record.span.start, record.line));
    archive.write(change, |transaction| {
        importer.refuse_overlaps(&records)?;
        let mut last_of_line = BTreeMap::new();
        for (mut record, row) in records {
            let previous = last_of_line.remove(&(record.kind, record.line));
            importer.store(transaction, &mut record, row, previous.as_ref())?;
            last_of_line.insert((record.kind, record.line), record);
        }
        importer.errors.or(Some(importer.imported))
    })
}

fn form() -> Form {
    let column = |name, kind, titles: &[&str]| {
        titles.iter().fold(Column::new(name, kind), |column, title| column.titled(title))
    };
    let mut columns = vec![
        column("kind", Kind::Text, &["Тип отчёта", "Тип", "Вид"]),
        // A time in a column of its own is then a repeated heading, and not passed over for midnight.
        column("start", Kind::DateTime, &["Начало", "Дата начала", "Время начала", "Дата и время начала"]),
        column(
            "end",
            Kind::DateTime,
            &["Конец", "Окончание", "Дата окончания", "Время окончания", "Дата и время окончания"],
        ),
        column("line", Kind::Text, &["Линия", "ИЛ", "Номер линии"]),
    ];
    for &quantity in Quantity::ALL {
        let title = quantity.title();
        let mut titles = vec![title.ru.as_str(), &title.en];
        titles.extend((quantity == Quantity::Mass).then_some("Масса"));
        columns.push(column(quantity.name(), Kind::Number, &titles).in_unit(quantity.unit()));
    }
    Form { title: Some("Отчёты".to_owned()), ..Form::new("records", columns) }
}

fn heading(form: &Form, column: usize) -> Text {
    let Column { name, title, .. } = &form.columns[column];
    Text::new(name, title.as_ref().unwrap_or(name))
}

fn place(row: &Row, column: usize) -> &Place {
    row.cells[column].as_ref().map_or(&row.place, |cell| &cell.place)
}

fn column_of(quantity: Quantity) -> usize {
    LINE + 1 + quantity as usize
}

fn kind_named(word: &str) -> Option<PeriodKind> {
    // macOS may save й as и and a breve.
    let word = word.to_lowercase().replace("и\u{306}", "й");
    match &*word {
        "2h" | "2ч" | "2 ч" | "двухчасовой" | "двухчасовка" => {
            Some(PeriodKind::TwoHour)
        }
        "смена" => Some(PeriodKind::Shift),
        "сутки" => Some(PeriodKind::Day),
        _ => PeriodKind::ALL.into_iter().find(|kind| {
            [kind.name(), &kind.title().en, &kind.title().ru].iter().any(|name| name.to_lowercase() == word)
        }),
    }
}

/// `2`, `ИЛ 2` and `ИЛ-№2`; `0`, `СИКН` and `БИЛ` are the station.
fn line_named(text: &str) -> Option<u16> {
    let text = text.to_lowercase();
    if ["сикн", "бил", "station"].contains(&&*text) {
        return Some(STATION);
    }
    let after_word = ["ил", "линия", "line"].iter().find_map(|word| text.strip_prefix(word));
    let digits = after_word.map_or(&*text, |rest| rest.trim_start_matches([' ', '\u{a0}', '-', '№']));
    let number = poverka_foundation::number::parse(digits)?;
    (number.fract() == 0.0 && (0.0..=99.0).contains(&number)).then_some(number as u16)
}

struct Importer<'a> {
    archive: &'a Archive,
    owner: Owner<'a>,
    form: Form,
    imported: Imported,
    errors: Errors,
}

impl Importer<'_> {
    fn required<'r>(&mut self, row: &'r Row, column: usize) -> Option<&'r str> {
        row.text(column).or_else(|| {
            self.errors.fail(&row.place, message::import_cell_missing(&heading(&self.form, column)))
        })
    }

    /// A mistyped line would be added to the system's amount.
    fn line(&self, text: &str) -> Result<u16, Message> {
        let line = line_named(text).ok_or_else(|| message::import_line_unknown(&excerpt(text)))?;
        let lines = self.owner.lines;
        if line == STATION || lines.is_empty() || lines.contains(&line) {
            return Ok(line);
        }
        let known: Vec<String> = lines.iter().map(u16::to_string).collect();
        Err(message::import_line_absent(&line, &known.join(", ")))
    }

    fn record(&mut self, row: &Row) -> Option<Record> {
        let line = self.required(row, LINE).and_then(|text| {
            self.line(text).map_err(|message| self.errors.add(place(row, LINE), message)).ok()
        });
        let (kind, span) = self.period(row)?;
        let mut record = Record::new(self.owner.name, kind, span, line?, Origin::Import);
        let mut is_blank = true;
        for &quantity in Quantity::ALL {
            let Some(text) = row.text(column_of(quantity)) else { continue };
            is_blank = false;
            match self.owner.check(&record, quantity, text.parse().unwrap_or(f64::NAN)) {
                Ok(value) => drop(record.values.insert(quantity, value)),
                Err(message) => self.errors.add(place(row, column_of(quantity)), message),
            }
        }
        if is_blank { self.errors.fail(&row.place, message::import_values_missing()) } else { Some(record) }
    }

    fn period(&mut self, row: &Row) -> Option<(PeriodKind, Span)> {
        let calendar = self.owner.calendar;
        self.required(row, START)?;
        let [start, end] =
            [START, END].map(|column| row.text(column).map(|text| self.moment(text, place(row, column))));
        let (start, end) = (start??, end.map_or(Some(None), |end| end.map(Some))?);
        let kind = match row.text(KIND) {
            Some(word) => kind_named(word)
                .or_else(|| self.errors.fail(place(row, KIND), message::import_kind_unknown(&excerpt(word)))),
            None => {
                let fits = |&kind: &PeriodKind| {
                    Some(calendar.period_at(kind, start)) == end.map(|end| Span { start, end })
                };
                let kind = PeriodKind::ALL.into_iter().rev().find(fits);
                kind.or_else(|| self.errors.fail(&row.place, message::import_kind_missing()))
            }
        }?;
        let usual = calendar.period_at(kind, start);
        let span = Span { start, end: end.unwrap_or(usual.end) };
        // A period cut short is real, as when a device starts. One that runs over a boundary is a slip.
        if (end.is_none() && start != usual.start) || span.end <= start || span.end > usual.end {
            let message = message::import_period_invalid(&span.text(), &usual.text());
            return self.errors.fail(place(row, if start == usual.start { END } else { START }), message);
        }
        if span.end > calendar.now() {
            return self.errors.fail(place(row, START), message::import_period_unfinished(&span.text()));
        }
        Some((kind, span))
    }

    fn moment(&mut self, text: &str, place: &Place) -> Option<Moment> {
        let offset = self.owner.calendar.offset();
        let moment = Moment::parse(text).or_else(|| Some(Moment::from_local(text.parse().ok()?, offset)));
        let moment = moment.or_else(|| self.errors.fail(place, message::import_time_invalid(text)))?;
        let snap = |moment, kind| screen::snapped(self.owner.calendar, kind, moment);
        Some(PeriodKind::ALL.into_iter().fold(moment.at_offset(offset), snap))
    }

    /// Two periods of a kind that share some time would count its oil twice.
    fn refuse_overlaps(&mut self, records: &[(Record, &Row)]) -> Result<(), Errors> {
        for of_kind in records.chunk_by(|a, b| a.0.kind == b.0.kind) {
            let (first, last) = (&of_kind[0].0, &of_kind[of_kind.len() - 1].0);
            let around = Span { start: first.span.start.plus_seconds(-48 * 3600), end: last.span.end };
            let stored = self
                .archive
                .periods_in_order(&PeriodFilter::of(self.owner.name, first.kind).within(around))?;
            let mut spans: BTreeMap<Moment, Span> =
                stored.iter().map(|period| (period.span.start, period.span)).collect();
            for (record, row) in of_kind {
                let span = record.span;
                match spans.range(..span.end).next_back().map(|entry| *entry.1) {
                    Some(other) if other != span && other.overlaps(span) => {
                        self.errors.add(
                            place(row, START),
                            message::import_period_overlaps(&span.text(), &other.text()),
                        );
                    }
                    _ => drop(spans.insert(span.start, span)),
                }
            }
        }
        Ok(())
    }

    fn store(
        &mut self,
        transaction: &mut Transaction,
        record: &mut Record,
        row: &Row,
        previous: Option<&Record>,
    ) -> Result<(), Errors> {
        let Some(twin) = transaction.twin(record)? else {
            let findings = screen::screen(record, previous, self.owner.calendar, self.owner.most_flow());
            self.imported
                .warnings
                .extend(findings.into_iter().map(|finding| Diagnostic::at(&row.place, finding)));
            transaction.add(record)?;
            self.imported.added += 1;
            return Ok(());
        };
        let differing = |stored: &Record| -> Vec<(Quantity, f64)> {
            let values = record.values.iter().map(|(&quantity, &value)| (quantity, value));
            values.filter(|&(quantity, value)| stored.get(quantity) != Some(value)).collect()
        };
        // A file is still known after a person has corrected or deleted what came from it.
        let earlier = if twin.revision > 1 { self.archive.history::<Record>(twin.id)? } else { Vec::new() };
        if earlier.iter().chain([&twin]).any(|entry| differing(&entry.value).is_empty()) {
            self.imported.known += 1;
            return Ok(());
        }
        let is_repeat = self.archive.get::<Record>(twin.id)?.is_none();
        for (quantity, value) in differing(&twin.value) {
            let (title, value) = (quantity.title(), Text::number(value));
            let other =
                twin.value.get(quantity).map_or_else(|| Text::new("none", "нет значения"), Text::number);
            let message = if is_repeat {
                message::import_repeated(&title, &value, &other)
            } else {
                message::import_conflict(&title, &value, &other)
            };
            self.errors.add(place(row, column_of(quantity)), message.within(&label(record)));
        }
        Ok(())
    }
}
