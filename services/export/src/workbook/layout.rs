//! Gives each input and step its cell, with its title, unit, clause and formula beside it.

use poverka_engine::procedure::{JOB, LevelId, LevelKind, Origin, QuantityId};

use super::grid::{Address, Style};
use super::job::Job;

const LEGEND: [(&str, Style, &str); 4] = [
    ("исходные данные", Style::Input, "Можно менять: книга пересчитается."),
    ("состав строк", Style::Structure, "Группы и исключённые строки меняются только в задании."),
    (
        "значение плагина",
        Style::Kernel,
        "Не формула, а число с листа «Плагины». Если аргументы изменились, вместо него появляется ошибка.",
    ),
    ("#Н/Д", Style::Label, "Значение не задано или для этого задания не вычисляется."),
];
const CAPTIONS: [&str; 5] = ["Имя", "Величина", "Единица", "Пункт", "Формула методики"];

impl Job<'_, '_> {
    /// Inputs, and then steps. Values of inner jobs stay on their own sheets.
    fn quantities_of(&self, level: LevelId) -> Vec<QuantityId> {
        let quantities = &self.outcome.procedure.quantities;
        let mut own: Vec<QuantityId> = quantities
            .keys()
            .filter(|&id| quantities[id].level == level)
            .filter(|&id| !matches!(quantities[id].origin, Origin::Internal | Origin::Part { .. }))
            .collect();
        own.sort_by_key(|&id| !matches!(quantities[id].origin, Origin::Input(_)));
        own
    }

    /// In the order of [`CAPTIONS`]. Every formula of the quantity is named, since a changed input may pick another.
    fn captions(&self, quantity: QuantityId) -> [String; 5] {
        let procedure = &self.outcome.procedure;
        let description = self.outcome.description(quantity).cloned().unwrap_or_default();
        let steps = || procedure.steps.iter().filter(|step| step.quantity == quantity);
        let mut clauses: Vec<String> = steps().filter_map(|step| step.description.clause.clone()).collect();
        clauses.dedup();
        clauses.extend(description.clause.filter(|_| clauses.is_empty()));
        let formulas = steps().map(|step| {
            let when = step.conditions().join(" && ");
            let when = if when.is_empty() { when } else { format!("при {when}: ") };
            let errata = step.errata.iter().map(|erratum| match erratum.as_printed {
                true => format!(" (как напечатано, с опечаткой; исправление: {})", erratum.used),
                false => format!(" (в документе опечатка: {})", erratum.printed),
            });
            format!("{when}{}{}", step.formula(), errata.collect::<String>())
        });
        let name = &procedure.quantities[quantity].name;
        let is_filled = procedure.quantity(name) != Some(quantity);
        [
            if is_filled { format!("{name} (задано)") } else { name.clone() },
            description.title.unwrap_or_default(),
            description.unit.unwrap_or_default(),
            clauses.join("; "),
            formulas.collect::<Vec<_>>().join("\n"),
        ]
    }

    /// The first sheet. Returns the row that waits for the verdict.
    pub fn lay_out_job(&mut self) -> Address {
        let (outcome, procedure) = (self.outcome, &self.outcome.procedure);
        let top = self.book.add_sheet(&format!("{}Расчёт", self.prefix), &[24, 20, 48, 10, 22, 70], (0, 0));
        self.book.text(&top, &format!("{}. {}", procedure.document, procedure.title), Style::Title);
        let mut remarks = vec![format!("{} {}", procedure.identity.id, procedure.identity.version)];
        remarks.extend(procedure.identity.sha256.iter().map(|digest| format!("SHA-256 методики: {digest}")));
        remarks.extend(procedure.bases().map(|base| format!("На основе {} {}", base.id, base.version)));
        remarks.extend(procedure.as_printed.then(|| "Формулы взяты как напечатаны, с опечатками".to_owned()));
        for (name, text) in &outcome.header {
            let field = procedure.layout.header.iter().find(|field| field.name == *name);
            remarks.push(format!("{}: {text}", field.map_or(name, |field| &field.title)));
        }
        for (index, part) in outcome.parts.iter().enumerate() {
            let input = &procedure.inputs[part.input];
            let label =
                outcome.row_label(input.level, part.row).map_or(String::new(), |label| format!(", {label}"));
            remarks.push(format!("Листы «{}…»: задание {}{label}", self.prefix_of_part(index), input.name));
        }
        let doubts = outcome.all_doubts().into_iter().map(|doubt| &doubt.diagnostic.message.text.ru);
        remarks.extend(doubts.map(|doubt| format!("Сомнение в исходных данных задания. {doubt}.")));
        for remark in remarks {
            self.book.text(&self.book.free_row(&top), &remark, Style::Remark);
        }
        let verdict = self.book.free_row(&top).offset(1, 0);
        for (row, (sample, style, meaning)) in LEGEND.into_iter().enumerate() {
            self.book.text(&verdict.offset(row + 2, 0), sample, style);
            self.book.text(&verdict.offset(row + 2, 1), meaning, Style::Remark);
        }
        let heading = self.book.free_row(&top).offset(1, 0);
        self.book.texts(&heading, &[&CAPTIONS[..1], &["Значение"], &CAPTIONS[1..]].concat(), Style::Heading);
        let quantities = self.quantities_of(JOB);
        for (index, &quantity) in quantities.iter().enumerate() {
            let row = heading.offset(index + 1, 0);
            for (column, caption) in [0, 2, 3, 4, 5].into_iter().zip(self.captions(quantity)) {
                self.book.text(&row.offset(0, column), &caption, Style::Label);
            }
            self.places.insert((quantity, 0), row.offset(0, 1));
        }
        self.counted
            .extend((!quantities.is_empty()).then(|| heading.offset(1, 1).range(quantities.len(), 1)));
        verdict
    }

    /// A sheet with a column for each quantity, and a row for each row of the level.
    pub fn lay_out_level(&mut self, level: LevelId) {
        let (outcome, quantities) = (self.outcome, self.quantities_of(level));
        let declared = &outcome.procedure.levels[level];
        if outcome.rows(level) == 0 || quantities.is_empty() {
            return;
        }
        let widths: &[u8] =
            if matches!(declared.kind, LevelKind::Table { .. }) { &[26, 18] } else { &[20, 24] };
        let top = self.book.add_sheet(&format!("{}{}", self.prefix, declared.name), widths, (1, 1));
        let style = |row: usize| if row == 0 { Style::Heading } else { Style::Label };
        for (row, caption) in CAPTIONS.into_iter().enumerate() {
            self.book.text(&top.offset(row, 0), caption, Style::Heading);
        }
        let first = top.offset(CAPTIONS.len(), 1);
        for (column, &quantity) in quantities.iter().enumerate() {
            for (row, caption) in self.captions(quantity).iter().enumerate() {
                self.book.text(&top.offset(row, column + 1), caption, style(row));
            }
            self.places
                .extend((0..outcome.rows(level)).map(|row| ((quantity, row), first.offset(row, column))));
        }
        let rows: Vec<usize> = (0..outcome.rows(level)).collect();
        for &row in &rows {
            self.book.text(&top.offset(CAPTIONS.len() + row, 0), &self.row_name(level, row), Style::Heading);
        }
        let excluded = |row: &usize| outcome.is_excluded(level, *row);
        let runs = rows.split(excluded).filter(|run| !run.is_empty());
        self.counted.extend(runs.map(|run| first.offset(run[0], 0).range(run.len(), quantities.len())));
    }

    pub fn row_name(&self, level: LevelId, row: usize) -> String {
        let label = self.outcome.row_label(level, row).unwrap_or_else(|| format!("строка {}", row + 1));
        match level {
            JOB => String::new(),
            _ if self.outcome.is_excluded(level, row) => format!("{label} (исключено)"),
            _ => label,
        }
    }
}
