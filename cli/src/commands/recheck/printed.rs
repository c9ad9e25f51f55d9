//! The report on the figures that another program printed.

use poverka_engine::procedure::{JOB, LevelId};
use poverka_engine::trace::explain;
use poverka_engine::{Outcome, Printed};
use poverka_foundation::{Language, Message, Text, printable};

use super::{message, row_name};

/// Empty where neither the job nor one inside it carries any.
pub fn report(outcome: &Outcome, language: Language) -> String {
    report_within(outcome, "", language)
}

fn report_within(outcome: &Outcome, prefix: &str, language: Language) -> String {
    let procedure = &outcome.procedure;
    let on_row = |level: LevelId, row: usize| match level {
        JOB => String::new(),
        _ => row_name(&procedure.levels[level].name, row, outcome.row_label(level, row).as_deref()),
    };
    let name = |figure: &Printed| {
        let declared = &procedure.quantities[figure.quantity];
        format!("{prefix}{}{}", declared.name, on_row(declared.level, figure.row))
    };
    let line = |indent: &str, said: Message| format!("{indent}{}\n", printable(said.text.get(language)));
    let mut text = String::new();
    for part in &outcome.parts {
        let input = &procedure.inputs[part.input];
        let prefix = format!("{prefix}{}{} → ", input.name, on_row(input.level, part.row));
        text += &report_within(&part.outcome, &prefix, language);
    }
    for figure in &outcome.printed {
        let own = figure.value.map_or_else(|| Text::new("nothing", "значения нет"), Text::number);
        let say = if figure.agrees { message::printed_agrees } else { message::printed_differs };
        text += &line("  ", say(&name(figure), &figure.text, &own));
    }
    if !outcome.printed.is_empty() {
        let agreeing = outcome.printed.iter().filter(|figure| figure.agrees).count();
        text += &line("", message::printed_summary(&agreeing, &outcome.printed.len()));
    }
    if let Some(first) = outcome.first_parting() {
        let step = explain(outcome, first.quantity, first.row, 0).ok();
        let (formula, clause) = step.map_or((None, None), |step| (step.formula, step.description.clause));
        let (formula, clause) =
            (formula.map(|own| format!(" = {own}")), clause.map(|own| format!(", {own}")));
        let named: String = [Some(name(first)), formula, clause].into_iter().flatten().collect();
        text += &line("", message::printed_parting(&named));
    }
    text
}
