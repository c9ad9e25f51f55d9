//! How each number of a page arose. Every value is stored once and names its operands, and so is every
//! piece of text; `explain.js` puts them together.

use std::collections::HashMap;
use std::ptr;

use poverka_engine::procedure::QuantityId;
use poverka_engine::trace::{Explainer, Explanation, Kind, TableUse};
use poverka_engine::{Outcome, Value};
use serde_json::json;

use super::{escape, spans};
use crate::compose::closing::erratum;
use crate::compose::figures::{ABSENT, number, words};
use crate::paper::markup::symbol;

#[derive(Default)]
pub struct Explanations<'a> {
    values: Vec<(&'a Outcome, QuantityId, usize)>,
    known: HashMap<(*const Outcome, QuantityId, usize), usize>,
}

impl<'a> Explanations<'a> {
    /// The number by which the page refers to a value.
    pub fn refer(&mut self, outcome: &'a Outcome, (quantity, row): (QuantityId, usize)) -> usize {
        *self.known.entry((ptr::from_ref(outcome), quantity, row)).or_insert_with(|| {
            self.values.push((outcome, quantity, row));
            self.values.len() - 1
        })
    }

    /// The values referred to and all that they rest on, each as `[summary, details, operands]`.
    pub fn into_json(mut self) -> String {
        let (mut pieces, mut known) = (Vec::new(), HashMap::new());
        let mut store = |own: Vec<String>| -> Vec<usize> {
            let index = |piece: String| {
                *known.entry(piece).or_insert_with_key(|piece: &String| {
                    pieces.push(piece.clone());
                    pieces.len() - 1
                })
            };
            own.into_iter().map(index).collect()
        };
        let (mut values, mut explainer) = (Vec::new(), Explainer::default());
        while let Some(&(outcome, quantity, row)) = self.values.get(values.len()) {
            // One with more operands than an explanation may hold is shown without them.
            let mut explain = |depth| explainer.explain(outcome, (quantity, row), depth);
            let Ok(own) = explain(1).or_else(|_| explain(0)) else { break };
            let refer = |operand: &Explanation| {
                let job = operand.part.iter().fold(outcome, |job, &part| &job.parts[part].outcome);
                self.refer(job, (operand.quantity, operand.row))
            };
            let operands: Vec<usize> = own.operands.iter().map(refer).collect();
            values.push([store(summary(outcome, &own)), store(details(&own)), operands]);
        }
        // The only tags in it are our own, and none of them may end the script element.
        json!({"pieces": pieces, "values": values}).to_string().replace("</", "<\\/")
    }
}

fn summary(outcome: &Outcome, own: &Explanation) -> Vec<String> {
    let described = &own.description;
    let value = match own.value {
        Some(Value::Number(_)) => own.value_text().unwrap_or_default().replace('.', ",").replace('-', "−"),
        Some(value) => words(outcome, own.quantity, value),
        None => ABSENT.to_owned(),
    };
    let unit = described.unit.as_ref().filter(|_| own.value.is_some());
    let after = [
        unit.map(|unit| format!(" {}", escape(unit))),
        described.symbol.as_ref().map(|markup| format!(" · {}", spans(&symbol(markup)))),
        described.title.as_ref().map(|title| format!(" · {}", escape(title))),
    ];
    let pieces = [
        Some(format!("<code>{}</code> = <b>", escape(&own.name))),
        Some(escape(&value)),
        Some(format!("</b>{}", after.into_iter().flatten().collect::<String>())),
        own.row_label.as_ref().map(|label| format!(" · {}", escape(label))),
        own.excluded.then(|| " · строка исключена".to_owned()),
    ];
    pieces.into_iter().flatten().collect()
}

fn details(own: &Explanation) -> Vec<String> {
    let text = |title: &str, text: &str| format!("<dt>{title}<dd>{}", escape(text));
    let code = |title: &str, text: &str| format!("<dt>{title}<dd><code>{}</code>", escape(text.trim()));
    let source = match own.kind {
        Kind::Input if own.value.is_some() => Some("Задание или значение методики по умолчанию"),
        Kind::Part => Some("Вложенное задание"),
        _ => None,
    };
    let mut details = Vec::from_iter(source.map(|source| text("Источник", source)));
    details.extend(own.description.clause.iter().map(|clause| text("Пункт", clause)));
    details.extend(own.when.iter().map(|when| code("При условии", when)));
    details.extend(own.formula.iter().map(|formula| code("Формула", formula)));
    details.extend(own.substituted.iter().map(|formula| code("С числами", formula)));
    details.extend(
        own.conditions.iter().map(|own| code(if own.holds { "Верно" } else { "Неверно" }, &own.substituted)),
    );
    details.extend(own.tables.iter().map(|used| text("Таблица", &table(used))));
    details.extend(own.kernels.iter().map(|kernel| code("Плагин", kernel)));
    details.extend(own.errata.iter().map(|own| text("Опечатка", &erratum(own))));
    details.extend(own.description.note.iter().map(|note| text("Примечание", note)));
    details.extend(own.absent.iter().map(|why| text("Значения нет", &why.text.ru)));
    details
}

fn table(used: &TableUse) -> String {
    let clause = used.clause.as_ref().map_or(String::new(), |clause| format!(" [{clause}]"));
    let rows = used.rows.iter().map(|(key, value)| format!("{key} → {}", number(*value, None)));
    let outside = used.outside.then(|| "вне таблицы".to_owned());
    let found: Vec<String> = outside.into_iter().chain(rows).chain(used.note.clone()).collect();
    format!("{}{clause}, для {}: {}", used.name, used.key, found.join("; "))
}
