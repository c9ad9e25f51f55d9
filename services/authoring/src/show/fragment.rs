//! The listing of a fragment. It cannot be compiled alone, so its declarations stand as they are written.

use poverka_engine::Fragment;
use poverka_foundation::yaml::{Kind, Node};
use poverka_foundation::{Errors, Language, on_one_line};

use super::{Entry, laid_out};
use crate::wording::{joined, pick, wrapped};

const SECTIONS: [(&str, &str, &str); 14] = [
    ("requires", "REQUIRES OF THE PROCEDURE", "ТРЕБУЕТ ОТ МЕТОДИКИ"),
    ("use", "USES", "ПОДКЛЮЧАЕТ"),
    ("override", "CHANGES", "ИЗМЕНЯЕТ"),
    ("inputs", "INPUTS", "ИСХОДНЫЕ ДАННЫЕ"),
    ("levels", "LEVELS", "УРОВНИ"),
    ("steps", "FORMULAS", "ФОРМУЛЫ"),
    ("functions", "FUNCTIONS", "ФУНКЦИИ"),
    ("tables", "LOOKUP TABLES", "СПРАВОЧНЫЕ ТАБЛИЦЫ"),
    ("checks", "LIMITS AND CONDITIONS", "НОРМЫ И УСЛОВИЯ"),
    ("doubts", "DOUBTS", "СОМНЕНИЯ В ДАННЫХ"),
    ("errata", "ERRATA", "ОПЕЧАТКИ ДОКУМЕНТА"),
    ("rounding", "ROUNDING", "ОКРУГЛЕНИЕ"),
    ("header", "FIELDS OF THE HEADER", "ПОЛЯ ПРОТОКОЛА"),
    ("sections", "SECTIONS OF THE FORM", "ЧАСТИ ФОРМЫ"),
];

pub fn show_fragment(fragment: &Fragment, wanted: &[String], language: Language) -> Result<String, Errors> {
    let Fragment { identity, root, .. } = fragment;
    let what =
        joined([pick(language, "A fragment", "Фрагмент"), root.get("title").map_or("", Node::key)], ". ");
    let sections = SECTIONS.map(|(key, english, russian)| {
        (pick(language, english, russian), root.get(key).map_or(Vec::new(), |section| entries(key, section)))
    });
    laid_out(&identity.id, wrapped("", &identity.pinned()) + &wrapped("", &what), &sections, wanted)
}

fn pairs(node: &Node) -> &[(Node, Node)] {
    node.entries(&mut Errors::default())
}

fn entries(key: &str, section: &Node) -> Vec<Entry> {
    let of_block = |block: &Node| {
        let (steps, shared): (Vec<_>, Vec<_>) =
            pairs(block).iter().partition(|own| own.1.get("formula").is_some());
        let step = |(name, body): &(Node, Node)| {
            let mut step = entry(name.key(), body);
            step.lines.extend(shared.iter().copied().map(line));
            step
        };
        steps.into_iter().map(step).collect::<Vec<_>>()
    };
    let with_columns = |(name, body): &(Node, Node)| {
        let columns =
            body.get("columns").filter(|_| key == "inputs").map_or(&[][..], pairs).iter().map(|column| {
                let mut own = entry(column.0.key(), &column.1);
                own.names.push(name.key().to_owned());
                Entry { heading: format!("{}: {}", name.key(), own.heading), ..own }
            });
        [entry(name.key(), body)].into_iter().chain(columns).collect::<Vec<_>>()
    };
    let item = |item: &Node| match item.get("id").or(item.get("clause")) {
        Some(name) => entry(name.key(), item),
        None => entry(item.key(), &Node { kind: Kind::Null, ..item.clone() }),
    };
    match section.kind {
        Kind::Map(_) => pairs(section).iter().flat_map(with_columns).collect(),
        _ if key == "requires" => {
            let names = Vec::from_iter(section.one_or_many().iter().map(|name| name.key().to_owned()));
            vec![Entry { heading: names.join(", "), names, clause: None, lines: Vec::new() }]
        }
        _ if key == "steps" => section.one_or_many().iter().flat_map(of_block).collect(),
        _ => section.one_or_many().iter().map(item).collect(),
    }
}

fn entry(name: &str, body: &Node) -> Entry {
    let is_told = |(key, value): &&(Node, Node)| {
        ["id", "title"].contains(&key.key()) || (key.key() == "columns" && matches!(value.kind, Kind::Map(_)))
    };
    let lines = match &body.kind {
        Kind::List(blocks) => blocks.iter().map(spelt).collect(),
        _ => pairs(body).iter().filter(|own| !is_told(own)).map(line).collect(),
    };
    Entry {
        names: vec![name.to_owned()],
        clause: body.get("clause").map(|clause| clause.key().to_owned()),
        heading: joined([name, body.get("title").unwrap_or(body).key()], " — "),
        lines,
    }
}

fn line((key, value): &(Node, Node)) -> String {
    format!("{}: {}", key.key(), spelt(value))
}

fn spelt(node: &Node) -> String {
    match &node.kind {
        Kind::Null => "~".to_owned(),
        Kind::Scalar(text) => on_one_line(text),
        Kind::List(items) => format!("[{}]", items.iter().map(spelt).collect::<Vec<_>>().join(", ")),
        Kind::Map(entries) => format!("{{{}}}", entries.iter().map(line).collect::<Vec<_>>().join(", ")),
    }
}
