//! Pieces that several pages share.

use maud::{Markup, html};
use poverka_archive::{Entry, Quantity};
use poverka_foundation::Errors;
use poverka_foundation::number::{Precision, Rounded};

use crate::form::sentence;
use crate::http::Fields;
use crate::station::Station;

pub const DASH: &str = "—";
const MOST_PROBLEMS: usize = 50;

/// Parameters without a value are left out.
pub fn link<'a>(path: &str, parameters: impl IntoIterator<Item = (&'a str, &'a str)>) -> String {
    let given = parameters.into_iter().filter(|parameter| !parameter.1.is_empty());
    let query = form_urlencoded::Serializer::new(String::new()).extend_pairs(given).finish();
    if query.is_empty() { path.to_owned() } else { format!("{path}?{query}") }
}

/// The same query with one parameter set.
pub fn link_with(path: &str, query: &Fields, name: &str, value: &str) -> String {
    let kept = query
        .0
        .iter()
        .filter(|own| own.0 != name && own.0 != "done")
        .map(|own| (own.0.as_str(), own.1.as_str()));
    link(path, kept.chain([(name, value)]))
}

/// Rounded as protocols round, with the thousands set apart.
pub fn figure(value: Option<f64>, precision: Precision) -> String {
    let Some(value) = value else { return DASH.to_owned() };
    let mut text = Rounded::new(value, precision).to_string();
    let (start, end) = (usize::from(text.starts_with('-')), text.find('.').unwrap_or(text.len()));
    (start + 1..end).rev().skip(2).step_by(3).for_each(|at| text.insert(at, '\u{202f}'));
    text.replace('.', ",").replace('-', "−")
}

pub fn quantity(quantity: Quantity, value: Option<f64>) -> String {
    let decimals = match quantity.unit() {
        "т" | "м³" => 3,
        "МПа" | "%" | "мм²/с" => 2,
        _ => 1,
    };
    figure(value, Precision::Decimals(decimals))
}

pub fn quantity_title(quantity: Quantity) -> String {
    format!("{}, {}", quantity.title().ru, quantity.unit())
}

/// `tone` is `good`, `warn`, `bad` or `plain`.
pub fn badge(tone: &str, text: &str) -> Markup {
    html! { span class={ "badge " (tone) } { (text) } }
}

/// A card without a verdict is a draft's.
pub fn verdict(verdict: Option<&str>) -> Markup {
    match verdict {
        Some("pass") => badge("good", "годен"),
        Some("fail") => badge("bad", "не годен"),
        Some(_) => badge("plain", "без заключения"),
        None => badge("warn", "черновик"),
    }
}

pub fn problems(errors: &Errors) -> Markup {
    html! {
        div.notice.bad role="alert" {
            @for error in errors.list.iter().take(MOST_PROBLEMS) { p { (sentence(&error.message)) " " code { (error.message.code) } } }
            @if errors.list.len() > MOST_PROBLEMS { p { "И ещё ошибок: " (errors.list.len() - MOST_PROBLEMS) "." } }
        }
    }
}

/// A heading that starts with `>` is over figures.
pub fn table(headings: &[impl AsRef<str>], is_empty: bool, rows: Markup) -> Markup {
    html! {
        @if is_empty { p.empty { "Ничего не найдено." } } @else {
            div.scroll { table.list {
                thead { tr { @for heading in headings.iter().map(AsRef::as_ref) {
                    th.number[heading.starts_with('>')] scope="col" { (heading.trim_start_matches('>')) }
                } } }
                tbody { (rows) }
            } }
        }
    }
}

/// `next` is the value of `after` for the next page.
pub fn pager(path: &str, query: &Fields, next: Option<String>) -> Markup {
    html! {
        p.actions.pager {
            @if !query.raw("after").is_empty() { a.button href=(link_with(path, query, "after", "")) { "К последним" } }
            @if let Some(next) = next { a.button rel="next" href=(link_with(path, query, "after", &next)) { "Более ранние" } }
        }
    }
}

/// Newest first. `what` says what a revision holds, given the one before it.
pub fn history<T>(
    station: &Station,
    revisions: &[Entry<T>],
    what: impl Fn(&Entry<T>, Option<&Entry<T>>) -> Markup,
) -> Markup {
    let rows = html! {
        @for (index, entry) in revisions.iter().enumerate().rev() {
            tr {
                td { (entry.revision) }
                td.whole { (station.time(entry.change.when)) }
                td { (entry.change.who) }
                td { @if entry.deleted { (badge("bad", "удаление")) } @else { (what(entry, index.checked_sub(1).map(|index| &revisions[index]))) } }
                td { (entry.change.why) }
            }
        }
    };
    html! { section.card { h2 { "История" } (table(&["Редакция", "Когда", "Кто", "Что", "Причина"], false, rows)) } }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn thousands_are_set_apart() {
        let shown = [999.0, 1000.0, -123_456.75, 1_234_567.0]
            .map(|value| figure(Some(value), Precision::Decimals(1)));
        assert_eq!(
            shown.map(|text| text.replace('\u{202f}', " ")),
            ["999,0", "1 000,0", "−123 456,8", "1 234 567,0"]
        );
    }
}
