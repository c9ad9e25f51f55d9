//! Reads the inputs of a job into columns, and finds those that are missing.

use std::sync::Arc;

use poverka_foundation::yaml::{Kind, Node};
use poverka_foundation::{Diagnostic, Errors, Place, Text, excerpt};
use poverka_tables as table;
use poverka_tables::Form;
use serde_json::{Map, Value as Json};

use super::part::Parts;
use super::{Job, StatedUnit};
use crate::library::Library;
use crate::machine::Machine;
use crate::message::job;
use crate::outcome::{Outcome, Part};
use crate::procedure::{
    Input, InputKind, JOB, LevelId, LevelKind, Need, Origin, Procedure, condition_in_russian, read_cell,
};
use crate::value::Texts;

/// A value that was given and refused: not missing, and not usable.
const REFUSED: f64 = f64::INFINITY;
/// In all the inner jobs of a job together, each of which counts for [`ROWS_A_JOB`] more.
const MAX_INNER_ROWS: usize = 100_000;
const ROWS_A_JOB: usize = 20;
/// Of the rows that lack one input.
const MOST_REPORTED: usize = 1000;
/// Each may have cost much, and more of them would tell nothing new.
const MAX_INNER_FAILURES: usize = 20;

mod message {
    messages! {
        columns_passed_over(headings, input)
            "if it is one of the ignored columns ({headings}), head it `{input}` and keep its unit"
            "если это один из пропущенных столбцов ({headings}), озаглавьте его «{input}», сохранив единицу";
        parts_too_large(rows, jobs)
            "the inner jobs come to more than about {jobs} jobs or {rows} rows"
            "вложенных заданий больше примерно {jobs}, или в них вместе больше {rows} строк";
    }
}

pub struct Bound {
    /// By quantity; NaN where the job gives nothing.
    pub columns: Vec<Vec<f64>>,
    pub texts: Texts,
    /// Where each row of each table was written; the job itself is one row.
    pub rows: Vec<Vec<Place>>,
    /// The tables that the job names, usable or not.
    pub tables_given: Vec<LevelId>,
    /// The job's own inputs and tables that it names and leaves blank.
    blanks: Vec<Node>,
    pub parts: Vec<Part>,
    pub warnings: Vec<Diagnostic>,
    /// The inputs as given, with the tables and inner jobs written out.
    pub inputs: Map<String, Json>,
}

struct Binder<'a> {
    procedure: &'a Procedure,
    parts: Parts<'a>,
    errors: &'a mut Errors,
    bound: Bound,
    inner_rows: usize,
    inner_failures: usize,
    stated_units: Vec<StatedUnit>,
}

fn rows_within(outcome: &Outcome) -> usize {
    let own: usize = outcome.procedure.levels.keys().map(|level| outcome.rows(level)).max().unwrap_or(0);
    ROWS_A_JOB + own + outcome.parts.iter().map(|part| rows_within(&part.outcome)).sum::<usize>()
}

/// An empty text is as good as none: spreadsheets and forms write it for a blank.
fn is_blank(node: &Node) -> bool {
    node.is_null() || node.scalar().is_some_and(|text| text.trim().is_empty())
}

impl Job<'_> {
    /// Its inputs and its station's, for rows that bring the rest.
    pub fn inputs_alone(&self, warnings: &mut Vec<Diagnostic>, errors: &mut Errors) -> Option<Node> {
        let shared = match &self.station {
            Some(station) => station.as_ref()?.fill("inputs", self.fields.get("inputs"), warnings, errors),
            None => None,
        };
        shared.or_else(|| self.fields.require("inputs", errors).cloned())
    }
}

impl Bound {
    pub fn read(
        procedure: &Procedure,
        inputs: &Node,
        library: &Library,
        errors: &mut Errors,
    ) -> Option<Self> {
        let bound = Self {
            columns: vec![Vec::new(); procedure.quantities.len()],
            texts: procedure.texts.clone(),
            rows: vec![Vec::new(); procedure.levels.len()],
            tables_given: Vec::new(),
            blanks: Vec::new(),
            parts: Vec::new(),
            warnings: Vec::new(),
            inputs: Map::new(),
        };
        let mut binder = Binder {
            procedure,
            parts: Parts::new(procedure, library),
            errors,
            bound,
            inner_rows: 0,
            inner_failures: 0,
            stated_units: Vec::new(),
        };
        binder.bound.inputs = binder.row(JOB, inputs)?;
        for stated in &binder.stated_units {
            stated.check(procedure, &binder.bound, binder.errors);
        }
        // Rows may have been left unread.
        (!binder.errors.is_full()).then_some(binder.bound)
    }

    /// Adds to `hint` the headings in the file of `row` that were not understood, since one may be the input's.
    fn passed_over(&self, row: &Place, input: &Input, hint: Option<Text>) -> Option<Text> {
        let ignored = self.warnings.iter().filter(|warning| &*warning.message.code == "column_ignored");
        let places = ignored.filter_map(|warning| warning.place.as_ref());
        let above =
            places.filter(|own| Arc::ptr_eq(&own.source, &row.source) && own.bytes.end <= row.bytes.start);
        let fitting = above.map(table::cell::written).filter(|own| table::may_name(own, &input.column()));
        let headings: Vec<String> = fitting.map(excerpt).collect();
        if headings.is_empty() {
            return hint;
        }
        let advice = message::columns_passed_over(&headings.join("; "), &input.name).text;
        Some(match hint {
            Some(hint) => {
                Text::new(format!("{}; {}", hint.en, advice.en), format!("{}; {}", hint.ru, advice.ru))
            }
            None => advice,
        })
    }

    /// Runs after the machine, which has computed the conditions under which inputs are needed.
    pub fn report_missing(&self, procedure: &Procedure, machine: &Machine, errors: &mut Errors) {
        let needed = |need: &Need, level: LevelId, row: usize| match need {
            Need::Always => true,
            Need::Optional => false,
            Need::When { condition, .. } => {
                machine.columns[*condition][row] == 1.0 && !machine.shape.is_excluded(level, row)
            }
        };
        let missing = |need: &Need, name: &str| match need {
            Need::When { text, .. } => {
                job::input_missing_when(name, &Text::new(text, condition_in_russian(procedure, text)))
            }
            _ => job::input_missing(name),
        };
        let mut lacks = |field, place: &Place, message| {
            errors.list.push(Diagnostic { field, ..Diagnostic::at(place, message) })
        };
        let blank_named = |name: &str| self.blanks.iter().find(|key| key.key() == name).map(|key| &key.place);
        for input in &procedure.inputs {
            let (places, level) = (&self.rows[input.level], input.level);
            let blank = |&row: &usize| {
                machine.columns[input.quantity][row].is_nan() && needed(&input.need, level, row)
            };
            let rows: Vec<usize> = (0..places.len()).filter(blank).collect();
            if rows.is_empty() {
                continue;
            }
            let message = missing(&input.need, &input.named());
            if rows.len() > 1 && rows.len() == places.len() {
                let column = job::column_missing(&input.named(), &procedure.levels[level].name);
                let hint = self.passed_over(&places[0], input, message.hint);
                lacks(
                    procedure.field(level, None, Some(&input.name)),
                    &places[0],
                    poverka_foundation::Message { hint, ..column },
                );
            } else {
                let place =
                    |row: usize| blank_named(&input.name).filter(|_| level == JOB).unwrap_or(&places[row]);
                for row in rows.into_iter().take(MOST_REPORTED) {
                    lacks(procedure.field(level, Some(row), Some(&input.name)), place(row), message.clone());
                }
            }
        }
        for (id, level) in procedure.levels.iter_enumerated() {
            if let LevelKind::Table { need, .. } = &level.kind
                && needed(need, JOB, 0)
                && !self.tables_given.contains(&id)
            {
                let name = level
                    .title
                    .as_ref()
                    .map_or(level.name.clone(), |title| format!("{} ({title})", level.name));
                let place = blank_named(&level.name).unwrap_or(&self.rows[JOB][0]);
                lacks(procedure.field(id, None, None), place, missing(need, &name));
            }
        }
    }
}

impl Binder<'_> {
    fn row(&mut self, level: LevelId, node: &Node) -> Option<Map<String, Json>> {
        let (procedure, entries) = (self.procedure, node.entries(self.errors));
        if !matches!(node.kind, Kind::Map(_)) || self.errors.is_full() {
            return None;
        }
        let row = self.bound.rows[level].len();
        self.bound.rows[level].push(node.place.clone());
        for (column, quantity) in self.bound.columns.iter_mut().zip(&procedure.quantities) {
            if quantity.level == level && matches!(quantity.origin, Origin::Input(_) | Origin::Part { .. }) {
                column.push(f64::NAN);
            }
        }
        let own = || procedure.inputs.iter().enumerate().filter(move |input| input.1.level == level);
        let tables = || {
            (procedure.levels.iter_enumerated())
                .filter(|own| level == JOB && matches!(own.1.kind, LevelKind::Table { .. }))
        };
        let mut given = Map::new();
        for (key, value) in entries {
            let (name, reported) = (key.key(), self.errors.list.len());
            let json =
                match (own().find(|input| input.1.name == name), tables().find(|table| table.1.name == name))
                {
                    (Some(_), _) | (_, Some(_)) if is_blank(value) => {
                        self.bound.blanks.extend((level == JOB).then(|| key.clone()));
                        None
                    }
                    (Some((index, input)), _) => self.cell((index, input), row, value),
                    (_, Some((table, _))) => self.table(table, value),
                    (None, None) => {
                        let message = match level {
                            JOB => job::input_unknown(&excerpt(name), &procedure.identity.id),
                            _ => {
                                table::message::column_unknown(&excerpt(name), &procedure.levels[level].name)
                            }
                        };
                        let known = own()
                            .map(|input| input.1.name.as_str())
                            .chain(tables().map(|table| table.1.name.as_str()));
                        self.errors.fail(&key.place, message.suggesting(name, known))
                    }
                };
            self.errors.blame(reported, || procedure.field(level, Some(row), Some(name)));
            given.extend(json.map(|json| (name.to_owned(), json)));
        }
        for (index, input) in own() {
            if let Some(default) =
                input.default.as_ref().filter(|_| self.bound.columns[input.quantity][row].is_nan())
            {
                self.cell((index, input), row, default);
            }
        }
        Some(given)
    }

    fn cell(&mut self, (index, input): (usize, &Input), row: usize, node: &Node) -> Option<Json> {
        let bound = &mut self.bound;
        bound.columns[input.quantity][row] = REFUSED;
        let InputKind::Job(inner) = &input.kind else {
            let value = read_cell(input, node, &mut bound.texts, self.errors)?;
            bound.columns[input.quantity][row] = value;
            self.stated_units.extend(StatedUnit::of(self.procedure, index, row, node));
            return bound
                .texts
                .decode(value, self.procedure.quantities[input.quantity].kind)
                .map(|value| value.to_json());
        };
        let reported = self.errors.list.len();
        let outcome = self.inner_job(input, inner, node);
        // The fields of the inner job are not this one's.
        self.errors.list[reported..].iter_mut().for_each(|error| error.field = None);
        let (part, bound) = (Part { input: index, row, outcome: outcome? }, &mut self.bound);
        bound.columns[input.quantity][row] = 1.0;
        for (column, quantity) in bound.columns.iter_mut().zip(&self.procedure.quantities) {
            if quantity.origin == (Origin::Part { input: index }) {
                let value =
                    quantity.within(&part.outcome.procedure).and_then(|own| part.outcome.value(own, 0));
                column[row] = value.map_or(f64::NAN, |value| bound.texts.encode(value));
            }
        }
        let job = part.outcome.job.clone();
        bound.parts.push(part);
        Some(job)
    }

    /// Past a limit there is already an error, and nothing more is calculated.
    fn inner_job(&mut self, input: &Input, declared: &Arc<Procedure>, node: &Node) -> Option<Outcome> {
        if self.inner_rows > MAX_INNER_ROWS || self.inner_failures >= MAX_INNER_FAILURES {
            return None;
        }
        let outcome = self.parts.run(input, declared, node, self.errors);
        self.inner_failures += usize::from(outcome.is_none());
        self.inner_rows += outcome.as_ref().map_or(0, rows_within);
        if self.inner_rows > MAX_INNER_ROWS {
            let jobs = MAX_INNER_ROWS / ROWS_A_JOB;
            return self.errors.fail(&node.place, message::parts_too_large(&MAX_INNER_ROWS, &jobs));
        }
        outcome
    }

    fn table(&mut self, level: LevelId, node: &Node) -> Option<Json> {
        let declared = &self.procedure.levels[level];
        let optional = !matches!(declared.kind, LevelKind::Table { need: Need::Always, .. });
        if optional && matches!(&node.kind, Kind::List(rows) if rows.is_empty()) {
            return None;
        }
        self.bound.tables_given.push(level);
        let rows = match &node.kind {
            Kind::List(rows) => rows,
            Kind::Scalar(path) => return self.table_in_file(level, path, &node.place),
            _ => return self.errors.fail(&node.place, job::table_expected(&declared.name)),
        };
        match rows.iter().filter(|row| !row.is_null()).count() {
            0 => self.errors.fail(&node.place, job::table_empty(&declared.name)),
            count if count > Form::MOST_ROWS => self
                .errors
                .fail(&node.place, table::message::table_too_long(&declared.name, &Form::MOST_ROWS)),
            _ => Some(rows.iter().filter_map(|row| self.row(level, row)).map(Json::Object).collect()),
        }
    }

    fn table_in_file(&mut self, level: LevelId, path: &str, place: &Place) -> Option<Json> {
        let form = self.procedure.form(level);
        let table = table::read_named(path, place, &form, self.errors)?;
        self.bound.warnings.extend(table.warnings);
        if table.rows.is_empty() {
            return self.errors.fail(place, job::table_empty(&form.name));
        }
        let inputs: Vec<&Input> = self.procedure.inputs.iter().filter(|input| input.level == level).collect();
        let row = |row: table::Row| {
            let entry = |(cell, input): (Option<table::Cell>, &&Input)| {
                let cell = cell?;
                let node = |text: &str| Node { kind: Kind::Scalar(text.into()), place: cell.place.clone() };
                Some((node(&input.name), node(&cell.text)))
            };
            let entries = row.cells.into_iter().zip(&inputs).filter_map(entry).collect();
            let given = self.row(level, &Node { kind: Kind::Map(entries), place: row.place })?;
            for column in row.refused {
                *self.bound.columns[inputs[column].quantity].last_mut()? = REFUSED;
            }
            Some(Json::Object(given))
        };
        Some(table.rows.into_iter().filter_map(row).collect())
    }
}
