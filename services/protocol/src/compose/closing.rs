//! What ends every protocol: remarks, the errata applied, and the software's identity.

use std::collections::HashSet;

use poverka_engine::procedure::{Erratum, Identity, Role};
use poverka_engine::{Outcome, Part, Status, Warning};

use super::Composer;
use super::checks::enumerate;
use crate::document::Block;

impl Composer<'_> {
    /// `unprinted` are the inner jobs that have no protocol of their own to name what they rest on.
    pub(super) fn closing<'p>(
        &self,
        unprinted: impl Iterator<Item = &'p Part>,
    ) -> impl Iterator<Item = Block> {
        let outcome = self.outcome;
        let mut inner = Vec::new();
        unprinted.for_each(|part| gather(&part.outcome, &mut inner));
        let all = || std::iter::once(outcome).chain(inner.iter().copied());
        let warned = outcome
            .checks
            .iter()
            .filter(|result| result.status == Status::Warn)
            .map(|result| self.shortfall(result));
        // Warnings about the job's files are for whoever runs it, not for the protocol.
        let of_calculation = outcome
            .warnings
            .iter()
            .filter(|warning| warning.check.is_none() && warning.doubt.is_none() && !warning.about_files);
        let mut remarks: Vec<_> = of_calculation.map(|warning| self.remark(warning)).chain(warned).collect();
        let of_inner_units = inner.iter().flat_map(|own| &own.warnings).filter(|own| own.is_about_units());
        remarks.extend(distinct(of_inner_units.map(|warning| self.remark(warning))));
        let errata = |as_printed: bool| {
            distinct(all().flat_map(Outcome::errata).filter(|own| own.as_printed == as_printed).map(erratum))
        };
        let lists: [(&str, Vec<String>); 5] = [
            ("Примечания", remarks),
            ("Отличия от базовой методики", super::provenance::departures(&outcome.procedure)),
            ("Опечатки документа, оставленные в расчёте", errata(true)),
            ("Исправления опечаток документа, применённые в расчёте", errata(false)),
            (
                "Программное обеспечение расчёта",
                distinct(all().flat_map(Outcome::software).map(|used| identity(&used))),
            ),
        ];
        lists
            .into_iter()
            .filter(|list| !list.1.is_empty())
            .map(|(caption, items)| Block::List { caption: caption.to_owned(), items })
    }

    fn remark(&self, warning: &Warning) -> String {
        let mut letters = warning.diagnostic.message.text.ru.trim_end_matches('.').chars();
        let text: String = letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect();
        match enumerate(&warning.rows, |row| self.figures.row_label(warning.level, row).unwrap_or_default()) {
            rows if rows.is_empty() => format!("{text}."),
            rows => format!("{text} ({rows})."),
        }
    }
}

fn gather<'a>(outcome: &'a Outcome, found: &mut Vec<&'a Outcome>) {
    found.push(outcome);
    outcome.parts.iter().for_each(|part| gather(&part.outcome, found));
}

pub fn distinct(lines: impl Iterator<Item = String>) -> Vec<String> {
    let mut seen = HashSet::new();
    lines.filter(|line| seen.insert(line.clone())).collect()
}

pub fn erratum(erratum: &Erratum) -> String {
    let Erratum { clause, printed, used, why, .. } = erratum;
    let why = why.trim_end_matches('.');
    if erratum.as_printed {
        format!("{clause}. Вычислено как напечатано: {printed}. Не применено исправление: {used}. {why}.")
    } else {
        format!("{clause}. Напечатано: {printed}. Принято: {used}. {why}.")
    }
}

fn identity(identity: &Identity) -> String {
    let role = match identity.role {
        Role::Engine => "Программа",
        Role::Procedure => "Методика",
        Role::Base => "Базовая методика",
        Role::Fragment => "Фрагмент",
        Role::Plugin => "Плагин",
    };
    let digest = identity.sha256.as_ref().map_or(String::new(), |digest| format!(", SHA-256 {digest}"));
    let further: String =
        identity.digests.iter().map(|digest| format!(", {} {}", digest.title, digest.value)).collect();
    format!("{role} {} {}{digest}{further}", identity.id, identity.version)
}
