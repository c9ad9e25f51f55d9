//! A condition for those who fill in jobs and do not read formulas.

use super::Procedure;
use crate::value::Type;

/// The formula `condition`, in words as far as they go.
pub fn condition_in_russian(procedure: &Procedure, condition: &str) -> String {
    const PHRASES: [(&str, &str); 11] = [
        ("not(", "неверно, что ("),
        ("any(", "хотя бы в одной строке ("),
        ("all(", "во всех строках ("),
        ("||", "или"),
        ("&&", "и"),
        ("==", "="),
        ("!=", "≠"),
        ("<=", "≤"),
        (">=", "≥"),
        ("true", "да"),
        ("false", "нет"),
    ];
    let in_name = |letter: char| letter.is_alphanumeric() || matches!(letter, '_' | '.');
    let (mut words, mut rest) = (String::new(), condition);
    while let Some(first) = rest.chars().next() {
        let name = rest.split(|letter| !in_name(letter)).next().unwrap_or("");
        let enclosed = |open: &str, close: &str| {
            let (inner, _) = rest.strip_prefix(open)?.split_once(close)?;
            Some((open.len() + inner.len() + close.len(), inner))
        };
        let named = |open, close| enclosed(open, close).filter(|found| found.1.chars().all(in_name));
        let neither = enclosed("not(given(", "))").and_then(|(length, inner)| {
            let names: Vec<&str> = inner.split(") || given(").collect();
            names.iter().all(|name| name.chars().all(in_name)).then_some((length, names))
        });
        let phrase = PHRASES.iter().find(|own| rest.starts_with(own.0) && name.len() <= own.0.len());
        let (length, said) = if let Some((length, text)) = enclosed("\"", "\"") {
            (length, format!("«{text}»"))
        } else if let Some((length, names)) = neither {
            (length, format!("не задано {}{}", if names.len() > 1 { "ни " } else { "" }, names.join(", ни ")))
        } else if let Some((length, name)) = named("not(", ")") {
            (length, format!("неверно, что {}", title_or_name(procedure, name)))
        } else if let Some((length, name)) = named("given(", ")") {
            (length, format!("задано {name}"))
        } else if let Some((written, said)) = phrase {
            (written.len(), (*said).to_owned())
        } else if name.is_empty() {
            (first.len_utf8(), first.to_string())
        } else {
            (name.len(), title_or_name(procedure, name))
        };
        words += &said;
        rest = &rest[length..];
    }
    words
}

/// A step that is a condition means nothing to a reader by its name.
fn title_or_name(procedure: &Procedure, name: &str) -> String {
    let quantity = procedure.quantity(name).filter(|&id| procedure.quantities[id].kind == Type::Boolean);
    let step = procedure.steps.iter().find(|step| Some(step.quantity) == quantity);
    let title = step.and_then(|step| step.description.title.as_ref());
    title.map_or_else(|| name.to_owned(), |title| format!("«{title}»"))
}
