//! Tables in HTML, cut and proportioned as in the PDF.

use super::{FONT_SCALE, escape, spans};
use crate::document::{Row, Table};
use crate::paper::grid::{Heading, Part, fit};
use crate::paper::shape::Align;
use crate::paper::{EXCLUDED_NOTE, Sheet};

pub fn html(table: &Table, sheet: Sheet) -> String {
    let mut html: String = fit(table, sheet.room()).iter().map(part).collect();
    if table.rows.iter().any(|row| row.excluded) {
        html += &format!("<p class=\"note\">{EXCLUDED_NOTE}</p>");
    }
    html
}

fn part(part: &Part) -> String {
    let (headings, alignments) = (part.headings(), part.alignments());
    let band = |band: usize| {
        let cells = headings.iter().filter(|heading| heading.bands.start == band).map(heading);
        format!("<tr>{}</tr>\n", cells.collect::<String>())
    };
    let columns: String =
        part.widths.iter().map(|width| format!("<col style=\"width:{width:.1}pt\">")).collect();
    let head: String = (0..part.bands()).map(band).collect();
    let body: String = part.table.rows.iter().map(|own| row(part, &alignments, own)).collect();
    format!(
        "<p class=\"caption\">{}</p>\n<table style=\"font-size:{:.1}pt\">\n<colgroup>{columns}</colgroup>\n\
         <thead>\n{head}</thead>\n<tbody>\n{body}</tbody>\n</table>\n",
        escape(&part.caption),
        part.style.size * FONT_SCALE
    )
}

fn heading(heading: &Heading) -> String {
    let reach =
        |name: &str, count: usize| if count > 1 { format!(" {name}=\"{count}\"") } else { String::new() };
    format!(
        "<th{}{}>{}</th>",
        reach("colspan", heading.columns.len()),
        reach("rowspan", heading.bands.len()),
        spans(&heading.text)
    )
}

fn row(part: &Part, alignments: &[Align], row: &Row) -> String {
    let cell = |(position, &align): (usize, &Align)| {
        let text = spans(&part.cell(row, position));
        let text = if row.excluded { format!("<s>{text}</s>") } else { text };
        format!("<td{}>{text}</td>", if align == Align::Left { " class=\"words\"" } else { "" })
    };
    format!("<tr>{}</tr>\n", alignments.iter().enumerate().map(cell).collect::<String>())
}
