//! Tables in HTML, cut and proportioned as in the PDF.

use super::{FONT_SCALE, Medium, Refer, escape, spans};
use crate::document::{Row, Table};
use crate::paper::grid::{Heading, Part, fit};
use crate::paper::shape::Align;
use crate::paper::{EXCLUDED_NOTE, Sheet};

/// Wider than any table, so that none is cut.
const UNBOUNDED: f32 = 10_000.0;

pub fn html(table: &Table, sheet: Sheet, medium: Medium, refer: &mut Refer) -> String {
    let mut parts = fit(table, sheet.room());
    if medium == Medium::Host && parts.len() > 1 {
        parts = fit(table, UNBOUNDED);
    }
    let mut html: String = parts.iter().map(|own| part(own, medium, refer)).collect();
    if table.rows.iter().any(|row| row.excluded) {
        html += &format!("<p class=\"note\">{EXCLUDED_NOTE}</p>");
    }
    html
}

fn part(part: &Part, medium: Medium, refer: &mut Refer) -> String {
    let (headings, alignments) = (part.headings(), part.alignments());
    let band = |band: usize| {
        let cells =
            headings.iter().filter(|heading| heading.bands.start == band).map(|own| heading(part, own));
        format!("<tr>{}</tr>\n", cells.collect::<String>())
    };
    let columns: String =
        part.widths.iter().map(|width| format!("<col style=\"width:{width:.1}pt\">")).collect();
    let head: String = (0..part.bands()).map(band).collect();
    let body: String = part.table.rows.iter().map(|own| row(part, &alignments, own, refer)).collect();
    if medium == Medium::Host {
        return format!(
            "<p class=\"caption\">{}</p>\n<div class=\"scroll\"><table>\n<thead>\n{head}</thead>\n\
             <tbody>\n{body}</tbody>\n</table></div>\n",
            escape(&part.caption)
        );
    }
    format!(
        "<p class=\"caption\">{}</p>\n<table style=\"font-size:{:.1}pt\">\n<colgroup>{columns}</colgroup>\n\
         <thead>\n{head}</thead>\n<tbody>\n{body}</tbody>\n</table>\n",
        escape(&part.caption),
        part.style.size * FONT_SCALE
    )
}

/// Its lines are broken here, since a browser would break a unit at its slash.
fn heading(part: &Part, heading: &Heading) -> String {
    let lines: Vec<String> =
        part.wrap(&heading.text, heading.columns.clone()).iter().map(|line| spans(line)).collect();
    let reach =
        |name: &str, count: usize| if count > 1 { format!(" {name}=\"{count}\"") } else { String::new() };
    format!(
        "<th{}{}>{}</th>",
        reach("colspan", heading.columns.len()),
        reach("rowspan", heading.bands.len()),
        lines.join("<br>")
    )
}

fn row(part: &Part, alignments: &[Align], row: &Row, refer: &mut Refer) -> String {
    let cell = |(position, &align): (usize, &Align)| {
        let text = spans(&part.cell(row, position));
        let text = if row.excluded { format!("<s>{text}</s>") } else { text };
        let text = match refer(&row.cells[part.columns[position]]) {
            Some(value) => format!("<button data-value=\"{value}\">{text}</button>"),
            None => text,
        };
        format!("<td{}>{text}</td>", if align == Align::Left { " class=\"words\"" } else { "" })
    };
    format!("<tr>{}</tr>\n", alignments.iter().enumerate().map(cell).collect::<String>())
}
