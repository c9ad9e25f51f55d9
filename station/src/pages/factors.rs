//! Each meter's factor over its past provings.

use maud::html;

use super::parts::link;
use super::sheet;
use super::visit::{Answer, Refusal, Visit};
use crate::work::{document, factor};

const TITLE: &str = "Коэффициенты расходомеров";

pub fn page(visit: &Visit) -> Answer {
    let (histories, asked) = (factor::histories(visit.station)?, visit.request.query.raw("meter"));
    if histories.is_empty() {
        return Ok(visit.page(
            "/factors",
            TITLE,
            html! {},
            html! { p.card.empty { "Сохранённых поверок пока нет." } },
        ));
    }
    let shown = histories
        .iter()
        .find(|history| asked.is_empty() || history.key == asked)
        .ok_or_else(Refusal::not_found)?;
    let outcome = factor::report(visit.station, shown)?;
    let document = document::compose(visit.station, &outcome, None);
    let body = html! {
        nav.tabs aria-label="Расходомеры" {
            @for history in &histories {
                a href=(link("/factors", [("meter", history.key.as_str())])) aria-current=[(history.key == shown.key).then_some("page")] { (history.title) }
            }
        }
        (sheet::paper(&document))
        p.actions {
            "Протоколы:"
            @for (id, card) in &shown.cards { a href={ "/documents/" (id) } { "№ " (card.number.as_deref().unwrap_or("—")) } }
        }
    };
    Ok(sheet::download(visit, &document, "factors")?
        .unwrap_or_else(|| visit.page("/factors", TITLE, sheet::tools(visit), body)))
}
