//! Sets the blocks of a protocol as strips.

use super::pages::Strip;
use super::table;
use crate::document::{Block, Field};
use crate::paper::chart::{self, Picture};
use crate::paper::font::Style;
use crate::paper::markup::plain;
use crate::paper::shape::{Align, Shape};

pub const BODY: Style = Style::regular(9.0);
pub const SMALL: Style = Style::regular(8.0);
pub const GAP: f32 = 8.0;
const LIST_INDENT: f32 = 18.0;
const BLANK: &str = "______________________________";

pub fn strips(blocks: &[Block], room: f32) -> Vec<Strip> {
    let mut all: Vec<Strip> = Vec::new();
    for block in blocks {
        // A signature alone on a page would sign nothing.
        if let (Block::Signatures(_) | Block::Fields(_) | Block::Conclusion(_), Some(last)) =
            (block, all.last_mut())
        {
            last.glued = true;
        }
        let mut own = set(block, room);
        own.iter_mut().take(1).for_each(|first| first.gap += GAP);
        all.extend(own);
    }
    all
}

fn set(block: &Block, room: f32) -> Vec<Strip> {
    let lines = |text: &str, style, align| -> Vec<Strip> {
        text.lines().flat_map(|line| paragraph(line, style, align, 0.0, room)).collect()
    };
    match block {
        // It stands in the margin of each page.
        Block::Stamp(_) => Vec::new(),
        Block::Title(text) => glued(lines(text, Style::bold(11.0), Align::Centre)),
        Block::Heading(text) => glued(lines(text, Style::bold(9.5), Align::Left)),
        Block::Paragraph(text) => lines(text, BODY, Align::Left),
        Block::Conclusion(text) => together(lines(text, Style::bold(10.0), Align::Left)),
        Block::Fields(fields) => {
            fields.iter().flat_map(|field| paragraph(&filled(field), BODY, Align::Left, 0.0, room)).collect()
        }
        Block::Signatures(fields) => {
            together(fields.iter().flat_map(|field| signature(field, room)).collect())
        }
        Block::Table(own) => table::strips(own, room),
        Block::List { caption, items } => {
            let items = items.iter().enumerate().flat_map(|(index, text)| item(index + 1, text, room));
            glued(lines(caption, Style::bold(SMALL.size), Align::Left)).into_iter().chain(items).collect()
        }
        Block::Chart { caption, chart } => {
            let mut caption = lines(caption, BODY, Align::Left);
            caption.iter_mut().rev().take(1).for_each(|last| last.picture.height += 3.0);
            together(caption.into_iter().chain(chart::draw(chart).into_iter().map(Strip::from)).collect())
        }
    }
}

/// A strip for each line of the text, wrapped between `left` and `right`.
pub fn paragraph(text: &str, style: Style, align: Align, left: f32, right: f32) -> Vec<Strip> {
    let x = if align == Align::Centre { (left + right) / 2.0 } else { left };
    let strip = |line| {
        let shapes = Shape::lines(&[line], (x, 0.0), align, style).collect();
        Strip::from(Picture { height: style.leading(), shapes })
    };
    style.wrap(&plain(text), right - left).into_iter().map(strip).collect()
}

/// On one page with what follows.
pub fn glued(strips: Vec<Strip>) -> Vec<Strip> {
    strips.into_iter().map(|strip| Strip { glued: true, ..strip }).collect()
}

fn together(strips: Vec<Strip>) -> Vec<Strip> {
    let count = strips.len();
    strips.into_iter().enumerate().map(|(index, strip)| Strip { glued: index + 1 < count, ..strip }).collect()
}

fn filled(field: &Field) -> String {
    format!("{}: {}", field.title, field.value.as_deref().unwrap_or(BLANK))
}

fn item(number: usize, text: &str, room: f32) -> Vec<Strip> {
    let mut strips = paragraph(text, SMALL, Align::Left, LIST_INDENT, room);
    let marker = [plain(&format!("{number}."))];
    strips[0]
        .picture
        .shapes
        .splice(0..0, Shape::lines(&marker, (LIST_INDENT - 4.0, 0.0), Align::Right, SMALL));
    strips
}

fn signature(field: &Field, room: f32) -> Vec<Strip> {
    let (left, hint) = (room - 140.0, Style::regular(7.0));
    let mut strips = paragraph(&filled(field), BODY, Align::Left, 0.0, left - 10.0);
    strips[0].gap = GAP;
    let mut under = paragraph("подпись", hint, Align::Centre, left, room);
    under[0].picture.shapes.push(Shape::rule((left, 0.0), (room, 0.0)));
    strips.extend(under);
    strips
}
