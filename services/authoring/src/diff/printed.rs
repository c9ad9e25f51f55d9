//! What two protocols of one job print differently.

use std::collections::{BTreeMap, HashMap};

use poverka_engine::procedure::layout::{BlockKind, Chart, Column, Content, Piece, Template};
use poverka_engine::procedure::{JOB, LevelId, QuantityId};
use poverka_engine::{Outcome, Status, Value};
use poverka_protocol::Figures;
use poverka_protocol::document::{Block, Document, Table};

use crate::wording::title_and_unit;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Kind {
    Value,
    CheckValue,
    CheckLimit,
    CheckStatus,
    /// Of an inner job.
    Verdict,
    Conclusion,
}

#[derive(Clone, Debug)]
pub struct Figure {
    /// The inner job that prints it, such as `channels[1].proving`.
    pub part: Option<String>,
    pub kind: Kind,
    pub name: String,
    pub title: String,
    pub row: Option<Row>,
    pub text: String,
}

#[derive(Clone, Debug)]
pub struct Row {
    pub table: String,
    /// Counted from 1.
    pub number: usize,
    pub label: Option<String>,
}

#[derive(Debug)]
pub struct Move {
    pub figure: Figure,
    /// Absent where that protocol does not print it.
    pub old: Option<String>,
    pub new: Option<String>,
}

impl Figure {
    fn key(&self) -> (Option<&str>, Kind, &str, Option<usize>) {
        (self.part.as_deref(), self.kind, &self.name, self.row.as_ref().map(|row| row.number))
    }
}

pub fn moves(old: &Outcome, new: &Outcome) -> Vec<Move> {
    let [before, after] = [old, new].map(|outcome| figures(&poverka_protocol::compose(outcome), None));
    let mut left: HashMap<_, _> = before.iter().map(|figure| (figure.key(), &figure.text)).collect();
    let mut moves = Vec::new();
    for figure in &after {
        let old = left.remove(&figure.key()).cloned();
        if old.as_ref() != Some(&figure.text) {
            moves.push(Move { figure: figure.clone(), old, new: Some(figure.text.clone()) });
        }
    }
    let gone = before.iter().filter(|figure| left.contains_key(&figure.key()));
    moves.extend(gone.map(|own| Move { figure: own.clone(), old: Some(own.text.clone()), new: None }));
    moves
}

fn figures(document: &Document, part: Option<&str>) -> Vec<Figure> {
    let (outcome, procedure) = (document.outcome, &document.outcome.procedure);
    let (mut found, spelling) = (Vec::new(), Figures::new(outcome));
    let mut add = |kind, (name, title): (&str, &str), (level, row): (LevelId, usize), text: &str| {
        let table = procedure.levels[level].name.clone();
        let row =
            (level != JOB).then(|| Row { table, number: row + 1, label: outcome.row_label(level, row) });
        let (part, text) = (part.map(str::to_owned), text.replace('\u{a0}', " "));
        found.push(Figure { part, kind, name: name.to_owned(), title: title.to_owned(), row, text });
    };
    let mut printed = Vec::from_iter(values(document, &spelling));
    printed.sort_by_cached_key(|((quantity, row), _)| (procedure.turn_of(*quantity), *row));
    for ((quantity, row), text) in printed {
        let (own, title) =
            (&procedure.quantities[quantity], outcome.description(quantity).map(title_and_unit));
        add(Kind::Value, (&own.name, &title.unwrap_or_default()), (own.level, row), &text);
    }
    let table = tables(document).find(|table| lists_checks(table));
    for (index, result) in outcome.checks.iter().enumerate() {
        let check = &procedure.checks[result.check];
        let named = (check.id.as_str(), check.description.title.as_deref().unwrap_or(""));
        for (kind, heading) in [(Kind::CheckValue, "Значение"), (Kind::CheckLimit, "Норма")] {
            let cell = table.and_then(|table| {
                let column = table.columns.iter().position(|column| column.heading == heading)?;
                Some(&table.rows.get(index)?.cells[column].text).filter(|text| !text.is_empty())
            });
            cell.into_iter().for_each(|text| add(kind, named, (JOB, 0), text));
        }
        add(Kind::CheckStatus, named, (JOB, 0), result.status.name());
        // The protocol names each row that misses a limit, with its value.
        let unmet = result.rows.iter().filter(|row| check.level != JOB && row.1 >= Status::Warn);
        for &(row, status) in unmet {
            let value = spelling.text(check.value, row);
            match value.filter(|_| !check.limits.is_empty()) {
                Some(text) => add(Kind::CheckValue, named, (check.level, row), &text),
                None => add(Kind::CheckStatus, named, (check.level, row), status.name()),
            }
        }
    }
    let conclusions = document.blocks.iter().filter_map(|block| match block {
        Block::Conclusion(text) => Some(text.as_str()),
        _ => None,
    });
    if let Some(text) = Some(conclusions.collect::<Vec<_>>().join(" ")).filter(|text| !text.is_empty()) {
        add(Kind::Conclusion, ("conclusion", ""), (JOB, 0), &text);
    }
    if part.is_some() {
        add(Kind::Verdict, ("verdict", ""), (JOB, 0), outcome.verdict.name());
    }
    for inner in &outcome.parts {
        let Some(annex) = document.annexes.iter().find(|annex| std::ptr::eq(annex.outcome, &inner.outcome))
        else {
            continue;
        };
        let input = &procedure.inputs[inner.input];
        let row = (input.level != JOB)
            .then(|| format!("{}[{}]", procedure.levels[input.level].name, inner.row + 1));
        let path: Vec<&str> = [part, row.as_deref(), Some(&input.name)].into_iter().flatten().collect();
        found.extend(figures(annex, Some(&path.join("."))));
    }
    found
}

fn tables<'a>(document: &'a Document) -> impl Iterator<Item = &'a Table> {
    document.blocks.iter().filter_map(|block| match block {
        Block::Table(table) => Some(table),
        _ => None,
    })
}

/// Only the fixed tables are unnumbered, so no form's own table is taken for it.
fn lists_checks(table: &Table) -> bool {
    !table.numbered && table.columns.first().is_some_and(|column| column.heading == "Условие")
}

/// The cells of the tables, and the values that stand inside texts or under bars.
fn values(document: &Document, spelling: &Figures) -> BTreeMap<(QuantityId, usize), String> {
    let (outcome, procedure) = (document.outcome, &document.outcome.procedure);
    let cells = tables(document).filter(|table| !lists_checks(table)).flat_map(|table| &table.rows);
    let mut values: BTreeMap<_, _> =
        cells.flat_map(|row| &row.cells).filter_map(|cell| Some((cell.source?, cell.text.clone()))).collect();
    let holds = |when: &QuantityId| outcome.value(*when, 0) == Some(Value::Boolean(true));
    let mut inside = Vec::new();
    for block in procedure.layout.blocks.iter().filter(|block| block.when.iter().all(holds)) {
        match &block.kind {
            BlockKind::Title(text)
            | BlockKind::Heading(text)
            | BlockKind::Text(text)
            | BlockKind::Conclusion(text)
            | BlockKind::Checks { caption: text }
            | BlockKind::Values { caption: text, .. } => inside.extend(named_in(text)),
            BlockKind::Table { caption, columns, .. } => {
                inside.extend(named_in(caption).chain(in_text_columns(columns, &holds)));
            }
            BlockKind::Chart { caption, chart } => {
                inside.extend(named_in(caption));
                if let Chart::Bars(bars) = chart {
                    inside.extend(bars);
                }
            }
            BlockKind::Fields(_) | BlockKind::Signatures(_) | BlockKind::Include { .. } => {}
        }
    }
    for quantity in inside {
        for row in 0..outcome.rows(procedure.quantities[quantity].level) {
            if let Some(text) = spelling.text(quantity, row) {
                values.entry((quantity, row)).or_insert(text);
            }
        }
    }
    values
}

fn named_in(template: &Template) -> impl Iterator<Item = QuantityId> {
    template.0.iter().filter_map(|piece| match piece {
        Piece::Value(quantity) => Some(*quantity),
        _ => None,
    })
}

fn in_text_columns(columns: &[Column], holds: &impl Fn(&QuantityId) -> bool) -> Vec<QuantityId> {
    let named = |column: &Column| match &column.content {
        Content::Text(text) => named_in(text).collect(),
        Content::Group(inner) => in_text_columns(inner, holds),
        Content::Value(_) => Vec::new(),
    };
    columns.iter().filter(|column| column.when.iter().all(holds)).flat_map(named).collect()
}
