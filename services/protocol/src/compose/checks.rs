//! The table of checks, and the reasons for a negative verdict.

use poverka_engine::procedure::{Check, Relation};
use poverka_engine::{CheckOutcome, Status, Value};

use super::Composer;
use super::figures::{ABSENT, number};
use super::tables::listing;
use crate::document::{Block, Cell, ColumnKind, Row};

const MAX_ROWS_NAMED: usize = 12;

impl Composer<'_> {
    pub(super) fn checks(&self, caption: String) -> Vec<Block> {
        let headings = ["Условие", "Пункт", "Значение", "Норма", "Результат"]
            .map(|heading| (heading, ColumnKind::Words));
        let table = listing(
            caption,
            &headings,
            self.outcome.checks.iter().map(|result| self.check_row(result)).collect(),
        );
        let failed = self.outcome.checks.iter().filter(|result| result.status == Status::Fail);
        let items: Vec<String> = failed.map(|result| self.shortfall(result)).collect();
        let reasons = (!items.is_empty())
            .then(|| Block::List {
                caption: "Причины отрицательного результата".to_owned(), items
            });
        table.into_iter().chain(reasons).collect()
    }

    fn check_row(&self, result: &CheckOutcome) -> Row {
        let check = &self.outcome.procedure.checks[result.check];
        let partly = result.rows.iter().any(|row| row.1 == Status::Pass);
        let status = match result.status {
            Status::Pass => "выполнено",
            Status::NotChecked if partly => "проверено не полностью",
            Status::NotChecked => "не проверено",
            Status::Warn => "замечание",
            Status::Fail => "НЕ ВЫПОЛНЕНО",
        };
        let row = result.worst_row.or(result.rows.first().map(|row| row.0));
        let value = result.worst_row.and_then(|row| self.measured(check, row));
        let norm = row.and_then(|row| self.norm(check, row));
        let [value, norm] = [value, norm]
            .map(|text| text.unwrap_or_else(|| if check.limits.is_empty() { "" } else { ABSENT }.to_owned()));
        let clause = check.description.clause.clone().unwrap_or_default();
        let shown = |row: usize| {
            let quantity = check.subject.unwrap_or(check.value);
            Some((quantity, self.outcome.row_seen(quantity, check.level, row)?))
        };
        let value =
            Cell { source: result.worst_row.filter(|_| !value.is_empty()).and_then(shown), text: value };
        let [title, clause, norm, status] =
            [check.title().to_owned(), clause, norm, status.to_owned()].map(Cell::from);
        Row { cells: vec![title, clause, value, norm, status], excluded: false }
    }

    /// A no-break space keeps the number and its unit on one line.
    fn with_unit(&self, check: &Check, text: String) -> String {
        let of_subject = || self.outcome.description(check.subject?)?.unit.as_ref();
        check
            .description
            .unit
            .as_ref()
            .or_else(of_subject)
            .map_or(text.clone(), |unit| format!("{text}\u{a0}{unit}"))
    }

    fn measured(&self, check: &Check, row: usize) -> Option<String> {
        check.limits.first()?;
        Some(self.with_unit(check, self.figures.text(check.value, row)?))
    }

    fn norm(&self, check: &Check, row: usize) -> Option<String> {
        let limits = check.limits.iter().map(|limit| {
            Some(limit.relation.sign().replace(' ', "\u{a0}") + &self.figures.text(limit.quantity, row)?)
        });
        let limits = limits.collect::<Option<Vec<_>>>().filter(|limits| !limits.is_empty())?;
        Some(self.with_unit(check, limits.join("; ")))
    }

    /// By how much the value is past the limit that it breaks.
    fn excess(&self, check: &Check, row: usize) -> Option<String> {
        let Value::Number(value) = self.outcome.value(check.value, row)? else { return None };
        let excess =
            check.limits.iter().find_map(|limit| match self.outcome.value(limit.quantity, row)? {
                Value::Number(bound) if limit.relation.holds(value, bound) => None,
                Value::Number(bound) if limit.relation == Relation::Within => Some(value.abs() - bound),
                Value::Number(bound) => Some((value - bound).abs()),
                _ => None,
            })?;
        Some(self.with_unit(
            check,
            number(
                excess,
                self.figures.precision(check.value, row).map(|precision| precision.decimals_of(value)),
            ),
        ))
    }

    /// Which rows miss a check and by how much, with the document's advice.
    pub(super) fn shortfall(&self, result: &CheckOutcome) -> String {
        let check = &self.outcome.procedure.checks[result.check];
        let describe = |row: usize| {
            let figures = self.measured(check, row).zip(self.norm(check, row)).map(|(value, norm)| {
                let excess = self
                    .excess(check, row)
                    .map_or(String::new(), |excess| format!(", выход за предел на {excess}"));
                format!("{value} при норме {norm}{excess}")
            });
            self.figures
                .row_label(check.level, row)
                .into_iter()
                .chain(figures)
                .collect::<Vec<_>>()
                .join(" — ")
        };
        let unmet: Vec<usize> =
            result.rows.iter().filter(|row| row.1 >= Status::Warn).map(|row| row.0).collect();
        let details = enumerate(&unmet, describe);
        let clause = check.description.clause.as_ref().map_or(String::new(), |clause| format!(" [{clause}]"));
        let advice = check.advice.as_ref().map_or(String::new(), |advice| format!(" {advice}"));
        format!(
            "Не выполнено условие «{}»{clause}{}{details}.{advice}",
            check.title(),
            if details.is_empty() { "" } else { ": " }
        )
    }
}

/// The first rows in words, and a count of the rest.
pub fn enumerate(rows: &[usize], describe: impl Fn(usize) -> String) -> String {
    let mut named: Vec<String> = rows.iter().take(MAX_ROWS_NAMED).map(|&row| describe(row)).collect();
    named.extend((rows.len() > MAX_ROWS_NAMED).then(|| format!("и ещё {}", rows.len() - MAX_ROWS_NAMED)));
    named.join("; ")
}
