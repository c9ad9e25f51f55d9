//! A procedure that extends another and changes nothing yet, with the other's own figures in comments.

use poverka_engine::procedure::{
    Check, Description, Limit, LookupTable, Matching, Origin, Procedure, QuantityId, Step,
};
use poverka_foundation::printable;

use super::{comment, scalar};
use crate::wording::{by_clause, joined, limit_key};

const ADDITIONS: &str = "
# Чего в основе нет, добавляют в разделах inputs, steps, tables и checks, как в любой методике.

# Папка контрольных примеров для команды poverka test: в ней задания ИМЯ.yaml и ответы ИМЯ.expected.json.
#examples: примеры
";

pub fn text(base: &Procedure, id: &str, extends: &str) -> String {
    let mut text =
        comment("", &format!("Методика на основе {}. Здесь записаны только отличия.", base.identity.id));
    text += &format!("id: {}\nversion: 1.0.0\nextends: {}\n\n", scalar(id), scalar(extends));
    text += "# Замените обозначением и названием своего документа.\n";
    text += &format!("document: {}\ntitle: {}\n\n", scalar(&base.document), scalar(&base.title));
    text += "# Ниже всё записано так, как в основе. Чтобы изменить строку, сотрите знак «#» перед именем\n\
        # и впишите своё. Десятичный разделитель здесь — точка.\noverride:\n";
    let mut steps: Vec<&Step> = base.steps.iter().filter(|step| is_worth_listing(base, step)).collect();
    steps.sort_by(|a, b| by_clause(a.description.clause.as_deref(), b.description.clause.as_deref()));
    let formulas = steps.into_iter().map(|step| {
        let name = &base.quantities[step.quantity].name;
        let filled = base.input_of(step.quantity).and_then(|input| input.description.title.clone());
        let described =
            Description { title: step.description.title.clone().or(filled), ..step.description.clone() };
        sample(name, &described, &format!("{{formula: {}}}", scalar(&step.formula())))
    });
    let sections: [(&str, &str, Vec<String>); 3] = [
        (
            "checks",
            "Нормы. Те, что вычисляются по формуле, стоят ниже, в разделе steps.",
            base.checks.iter().filter_map(|check| limits(base, check)).collect(),
        ),
        (
            "tables",
            "Справочные таблицы. В rows достаточно оставить строки, которые отличаются; таблицу диапазонов пишут целиком.",
            base.tables.iter().map(|table| rows(base, table)).collect(),
        ),
        ("steps", "Формулы, в порядке пунктов документа.", formulas.collect()),
    ];
    for (key, title, samples) in sections.into_iter().filter(|section| !section.2.is_empty()) {
        text += &format!("\n{}  {key}:\n{}", comment("  ", title), samples.concat());
    }
    text + &branching_steps(base) + ADDITIONS
}

/// Those that have no sample, since no one formula can replace theirs.
fn branching_steps(base: &Procedure) -> String {
    let names = base
        .quantities
        .keys()
        .filter(|&own| formula_count(base, own) > 1)
        .map(|own| base.quantities[own].name.as_str());
    match joined(names, ", ") {
        names if names.is_empty() => names,
        names => comment(
            "    ",
            &format!(
                "Несколько формул, каждая со своим условием, у величин: {names}. Чтобы изменить такую, напишите здесь \
                «имя: remove» и объявите её заново в своём разделе steps. Формулы показывает команда poverka show."
            ),
        ),
    }
}

/// A line that is valid once its `#` is erased, under a line that stays a comment.
fn sample(name: &str, described: &Description, change: &str) -> String {
    let about = [&described.clause, &described.title].map(|own| own.as_deref().unwrap_or(""));
    let about = Some(joined(about, "  ")).filter(|about| !about.is_empty());
    let about = about.map_or(String::new(), |about| format!("    # {}\n", printable(&about)));
    format!("{about}    #{}: {change}\n", scalar(name))
}

/// Such a limit is changed in its step, which the protocol may print too.
fn is_step(base: &Procedure, limit: &Limit) -> bool {
    base.quantity(&limit.formula())
        .is_some_and(|own| base.quantities[own].origin == Origin::Step { fills: None })
}

/// It is in the document or is a limit, and has the one formula that `override` can replace.
fn is_worth_listing(base: &Procedure, step: &Step) -> bool {
    let mut limits = base.checks.iter().flat_map(|check| &check.limits);
    let name = &base.quantities[step.quantity].name;
    (step.description.clause.is_some() || limits.any(|limit| limit.formula() == *name))
        && formula_count(base, step.quantity) == 1
}

fn formula_count(base: &Procedure, quantity: QuantityId) -> usize {
    base.steps.iter().filter(|step| step.quantity == quantity).count()
}

fn limits(base: &Procedure, check: &Check) -> Option<String> {
    let own = check.limits.iter().filter(|limit| !is_step(base, limit));
    let own: Vec<String> =
        own.map(|own| format!("{}: {}", limit_key(own.relation), number_or_text(&own.formula()))).collect();
    (!own.is_empty()).then(|| sample(&check.id, &check.description, &format!("{{{}}}", own.join(", "))))
}

fn number_or_text(text: &str) -> String {
    match text {
        "" => "~".to_owned(),
        _ if text.parse::<f64>().is_ok() => text.to_owned(),
        _ => scalar(text),
    }
}

fn rows(base: &Procedure, table: &LookupTable) -> String {
    let cells = |cells: &[String]| match cells {
        [only] => number_or_text(only),
        _ => format!("[{}]", cells.iter().map(|cell| number_or_text(cell)).collect::<Vec<_>>().join(", ")),
    };
    let listing = table.listing(base);
    let rows = if table.matching == Matching::Range {
        format!("[{}]", listing.rows.iter().map(|row| cells(row)).collect::<Vec<_>>().join(", "))
    } else {
        let rows =
            listing.rows.iter().map(|row| format!("{}: {}", number_or_text(&row[0]), cells(&row[1..])));
        format!("{{{}}}", rows.collect::<Vec<_>>().join(", "))
    };
    sample(&table.name, &table.description, &format!("{{rows: {rows}}}"))
}
