//! `poverka explain`.

use std::io::{self, Write};
use std::path::PathBuf;
use std::process::ExitCode;

use clap::Args;
use poverka_engine::trace::{Explanation, Kind, TableUse, explain};
use poverka_foundation::number::shortest;
use poverka_foundation::{Errors, Language, Source, printable};

use super::{message, row_name};
use crate::arguments::{Format, say, template};
use crate::output::{self, ShownJson};
use crate::setup::Setup;

#[derive(Args)]
#[command(
    about = say("Show how a value arose, down to the inputs", "Показать, как получена величина, вплоть до исходных данных"),
    help_template = template(),
    next_help_heading = say("Options", "Параметры"),
)]
pub struct Explain {
    #[arg(help = say("The job: a YAML or JSON file", "Задание: файл YAML или JSON"))]
    job: PathBuf,
    #[arg(help = say("The name of a value, or the id of a check", "Имя величины или проверки"))]
    name: String,
    #[arg(long, value_name = "R")]
    #[arg(help = say("The row: its number, or its label such as 2/3", "Строка: номер или обозначение, например 2/3"))]
    row: Option<String>,
    #[arg(long, value_name = "N", default_value = "1", hide_default_value = true)]
    #[arg(help = say("How many generations of operands to show; 1 by default", "На сколько шагов вглубь идти; по умолчанию 1"))]
    depth: String,
    #[arg(long, value_name = "text|json", default_value = "text", hide_possible_values = true)]
    #[arg(hide_default_value = true, help = say("Text (default) or JSON", "Текст (по умолчанию) или JSON"))]
    format: Format,
}

impl Explain {
    pub fn execute(self, setup: &Setup) -> Result<ExitCode, Errors> {
        let depth = self.depth.parse().map_err(|_| message::depth_invalid(&self.depth))?;
        let outcome = setup.engine()?.run(&Source::read(&self.job)?)?;
        let (quantity, row) = outcome.locate(&self.name, self.row.as_deref())?;
        let explanation = explain(&outcome, quantity, row, depth)?;
        output::print_with(|out| match self.format {
            Format::Text => write_tree(out, &explanation, ("", ""), setup.language),
            Format::Json => write!(out, "{}", ShownJson(&explanation.to_json())),
        })?;
        Ok(ExitCode::SUCCESS)
    }
}

/// `first` starts the node's own line, and `rest` every line under it.
fn write_tree(
    out: &mut dyn Write,
    node: &Explanation<'_>,
    (first, rest): (&str, &str),
    language: Language,
) -> io::Result<()> {
    writeln!(out, "{first}{}", printable(&heading(node)))?;
    let stem = if node.operands.is_empty() { "  " } else { "│ " };
    details(node, language).iter().try_for_each(|line| writeln!(out, "{rest}{stem}{}", printable(line)))?;
    for (index, operand) in node.operands.iter().enumerate() {
        let (branch, below) =
            if index + 1 == node.operands.len() { ("└─ ", "   ") } else { ("├─ ", "│  ") };
        write_tree(out, operand, (&format!("{rest}{branch}"), &format!("{rest}{below}")), language)?;
    }
    Ok(())
}

fn heading(node: &Explanation<'_>) -> String {
    let mut line = node.name.clone();
    if let Some(level) = node.level {
        line += &row_name(level, node.row, node.row_label.as_deref());
    }
    match (node.value_text(), &node.description.unit) {
        (Some(value), Some(unit)) => line += &format!(" = {value} {unit}"),
        (Some(value), None) => line += &format!(" = {value}"),
        (None, _) => line += say(": no value", ": значения нет"),
    }
    line.extend(node.description.title.as_ref().map(|title| format!(" — {title}")));
    let marks = [
        (node.kind == Kind::Input, say("input", "исходные данные")),
        (node.kind == Kind::Part, say("from an inner job", "из вложенного задания")),
        (node.excluded, say("excluded row", "строка исключена")),
        (node.repeated, say("see above", "см. выше")),
    ];
    line.extend(marks.iter().filter(|mark| mark.0).map(|mark| format!(" ({})", mark.1)));
    line
}

fn details(node: &Explanation<'_>, language: Language) -> Vec<String> {
    let mut lines = Vec::new();
    if node.repeated {
        return lines;
    }
    let mut add = |label: &str, text: &str| lines.push(format!("{label}: {text}"));
    node.absent.iter().for_each(|why| add(say("why", "причина"), why.text.get(language)));
    node.description.clause.iter().for_each(|clause| add(say("clause", "пункт"), clause));
    node.when.iter().for_each(|when| add(say("when", "при условии"), when));
    node.formula.iter().for_each(|formula| add(say("formula", "формула"), formula));
    for condition in &node.conditions {
        let label = if condition.holds {
            say("holds", "выполнено")
        } else {
            say("does not hold", "не выполнено")
        };
        add(label, &condition.substituted);
    }
    node.substituted.iter().for_each(|text| add(say("numbers", "в числах"), text));
    for used in &node.tables {
        add(used.clause.as_deref().unwrap_or(&used.name), &table_rows(used));
    }
    node.kernels.iter().for_each(|kernel| add(say("plugin", "плагин"), kernel));
    node.description.note.iter().for_each(|note| add(say("note", "примечание"), note));
    for erratum in &node.errata {
        add(say("misprint in the document", "опечатка в документе"), &erratum.printed);
        if erratum.as_printed {
            add(say("correction not applied", "исправление не применено"), &erratum.used);
        }
        add(say("corrected because", "основание исправления"), &erratum.why);
    }
    lines
}

fn table_rows(used: &TableUse) -> String {
    let outside =
        used.outside.then(|| format!("{} {}", used.key, say("is outside the table", "— вне таблицы")));
    let rows = used.rows.iter().map(|(key, value)| format!("{key} → {}", shortest(*value)));
    outside.into_iter().chain(rows).chain(used.note.clone()).collect::<Vec<_>>().join("; ")
}
