//! The protocol as one HTML file that needs nothing beside it.

mod explain;
mod svg;
mod table;

use poverka_foundation::printable;

use self::explain::Explanations;
use crate::document::{Block, Cell, Document, Field};
use crate::paper::Sheet;
use crate::paper::markup::{Span, symbol};

const DIALOG: &str = include_str!("explain.html");
/// The one script of [`to_html`], as it stands in the page, for a server that allows scripts by their hash.
pub const HTML_SCRIPT: &str = concat!("\n", include_str!("explain.js"));
const HINT: &str = "Нажмите на число в таблице, чтобы увидеть, как оно получено.";
const HINT_WHEN_LONG: &str =
    "Таблицы слишком длинные, поэтому объяснений в этой странице нет. Их даёт команда poverka explain.";
/// Of the calculation. The explanations of more would take over a gigabyte to make, and as much in a browser.
const MOST_VALUES_EXPLAINED: usize = 1_000_000;
const STYLE: &str = include_str!("protocol.css");
/// Times takes the room of the built-in font at this much larger a size.
const FONT_SCALE: f32 = 1.12;

/// Gives the number of a cell's explanation, if it has one.
type Refer<'a> = dyn FnMut(&Cell) -> Option<usize> + 'a;

#[derive(Clone, Copy, PartialEq)]
enum Medium {
    /// Tables are cut and proportioned as in the PDF.
    Paper,
    /// The page around it decides how things look.
    Host,
}

pub fn to_html<'a>(document: &Document<'a>) -> String {
    let mut explanations = Explanations::default();
    let is_explained = document.outcome.size() <= MOST_VALUES_EXPLAINED;
    let hint = if is_explained { HINT } else { HINT_WHEN_LONG };
    let explained = |own: &Document<'a>| {
        article(own, Medium::Paper, &mut |cell| {
            Some(explanations.refer(own.outcome, cell.source.filter(|_| is_explained)?))
        })
    };
    let articles: String = document.with_annexes().into_iter().map(explained).collect();
    format!(
        "<!DOCTYPE html>\n<html lang=\"ru\">\n<head>\n<meta charset=\"utf-8\">\n\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
         <title>{}</title>\n<style>\n{STYLE}</style>\n</head>\n<body>\n<nav>{hint}</nav>\n{articles}{DIALOG}\
         <script type=\"application/json\" id=\"values\">{}</script>\n\
         <script>{HTML_SCRIPT}</script>\n</body>\n</html>\n",
        escape(document.name()),
        explanations.into_json()
    )
}

/// An `article` for it and for each annex, to stand inside another page: no styles, no script, no table cut.
pub fn to_html_fragment(document: &Document) -> String {
    document.with_annexes().into_iter().map(|own| article(own, Medium::Host, &mut |_| None)).collect()
}

fn article(document: &Document, medium: Medium, refer: &mut Refer) -> String {
    let sheet = Sheet::of(document);
    let blocks: String = document.blocks.iter().map(|own| block(own, sheet, medium, refer) + "\n").collect();
    format!(
        "<article class=\"{}\">\n{blocks}</article>\n",
        if sheet == Sheet::Portrait { "portrait" } else { "landscape" }
    )
}

fn block(block: &Block, sheet: Sheet, medium: Medium, refer: &mut Refer) -> String {
    let lines = |text: &str| text.lines().map(escape).collect::<Vec<_>>().join("<br>");
    match block {
        Block::Stamp(text) => format!("<p class=\"stamp\">{}</p>", lines(text)),
        Block::Title(text) => format!("<h1>{}</h1>", lines(text)),
        Block::Heading(text) => format!("<h2>{}</h2>", lines(text)),
        Block::Paragraph(text) => format!("<p>{}</p>", lines(text)),
        Block::Conclusion(text) => format!("<p class=\"conclusion\">{}</p>", lines(text)),
        Block::Fields(fields) => {
            format!("<p class=\"fields\">{}</p>", fields.iter().map(filled).collect::<Vec<_>>().join("<br>"))
        }
        Block::Signatures(fields) => fields
            .iter()
            .map(|field| {
                format!("<p class=\"signature\"><span>{}</span><small>подпись</small></p>", filled(field))
            })
            .collect(),
        Block::Table(own) => table::html(own, sheet, medium, refer),
        Block::List { caption, items } => {
            let items: String = items.iter().map(|item| format!("<li>{}</li>\n", escape(item))).collect();
            format!("<h3>{}</h3>\n<ol>\n{items}</ol>", escape(caption))
        }
        Block::Chart { caption, chart } => {
            format!("<figure><figcaption>{}</figcaption>\n{}</figure>", escape(caption), svg::chart(chart))
        }
    }
}

fn filled(field: &Field) -> String {
    let value = field.value.as_deref().map_or("<span class=\"blank\"></span>".to_owned(), escape);
    format!("{}: {value}", escape(&field.title))
}

/// Every text passes through here, so nothing from a job or a procedure becomes markup.
fn escape(text: &str) -> String {
    printable(text).replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

/// A symbol such as `Q_max`, with its indices set.
pub fn symbol_to_html(markup: &str) -> String {
    spans(&symbol(markup))
}

fn spans(line: &[Span]) -> String {
    let span = |span: &Span| {
        let [base, sub, sup] = [&span.base, &span.sub, &span.sup].map(|text| escape(text));
        match (sub.is_empty(), sup.is_empty()) {
            (true, true) => base,
            (false, true) => format!("{base}<sub>{sub}</sub>"),
            (true, false) => format!("{base}<sup>{sup}</sup>"),
            (false, false) => {
                format!("<span class=\"symbol\">{base}<span><sup>{sup}</sup><sub>{sub}</sub></span></span>")
            }
        }
    };
    line.iter().map(span).collect()
}
