//! The protocol as one HTML file that needs nothing beside it.

mod explain;
mod svg;
mod table;

use poverka_engine::printable;

use self::explain::Explanations;
use crate::document::{Block, Cell, Document, Field};
use crate::paper::Sheet;
use crate::paper::markup::Span;

const DIALOG: &str = include_str!("explain.html");
const SCRIPT: &str = include_str!("explain.js");
const HINT: &str = "Нажмите на число в таблице, чтобы увидеть, как оно получено.";
const STYLE: &str = include_str!("protocol.css");
/// Times takes the room of the built-in font at this much larger a size.
const FONT_SCALE: f32 = 1.12;

/// Gives the number of a cell's explanation, if it has one.
type Refer<'a> = dyn FnMut(&Cell) -> Option<usize> + 'a;

pub fn to_html(document: &Document) -> String {
    let mut explanations = Explanations::default();
    let articles: String =
        document.with_annexes().into_iter().map(|own| article(own, &mut explanations)).collect();
    format!(
        "<!DOCTYPE html>\n<html lang=\"ru\">\n<head>\n<meta charset=\"utf-8\">\n\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
         <title>{}</title>\n<style>\n{STYLE}</style>\n</head>\n<body>\n<nav>{HINT}</nav>\n{articles}{DIALOG}\
         <script type=\"application/json\" id=\"values\">{}</script>\n\
         <script>\n{SCRIPT}</script>\n</body>\n</html>\n",
        escape(document.name()),
        explanations.into_json()
    )
}

fn article<'a>(document: &Document<'a>, explanations: &mut Explanations<'a>) -> String {
    let mut refer = |cell: &Cell| Some(explanations.refer(document.outcome, cell.source?));
    let sheet = Sheet::of(document);
    let blocks: String = document.blocks.iter().map(|own| block(own, sheet, &mut refer) + "\n").collect();
    format!(
        "<article class=\"{}\">\n{blocks}</article>\n",
        if sheet == Sheet::Portrait { "portrait" } else { "landscape" }
    )
}

fn block(block: &Block, sheet: Sheet, refer: &mut Refer) -> String {
    let lines = |text: &str| text.lines().map(escape).collect::<Vec<_>>().join("<br>");
    match block {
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
        Block::Table(own) => table::html(own, sheet, refer),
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
