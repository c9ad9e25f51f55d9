//! Draws a table a row at a time, with headings that are repeated on every page.

use std::ops::Range;
use std::rc::Rc;

use super::blocks::{BODY, GAP, SMALL, glued, paragraph};
use super::pages::Strip;
use crate::document::{Row, Table};
use crate::paper::EXCLUDED_NOTE;
use crate::paper::chart::Picture;
use crate::paper::grid::{Heading, PADDING, Part, fit};
use crate::paper::markup::Line;
use crate::paper::shape::{Align, BLACK, Shape, start};

/// Above and below a cell's text.
const MARGIN: f32 = 1.5;
/// A row of more lines is drawn as several, so that a page can end within it.
const MOST_LINES: usize = 20;
/// A table of no more rows stays on one page.
const FEW_ROWS: usize = 6;

pub fn strips(table: &Table, room: f32) -> Vec<Strip> {
    let mut strips = Vec::new();
    for part in fit(table, room) {
        let (headings, alignments) = (headings(&part), part.alignments());
        let head = |caption: &str| {
            let mut head = if caption.is_empty() {
                Vec::new()
            } else {
                paragraph(caption, BODY, Align::Left, 0.0, room)
            };
            head.iter_mut().rev().take(1).for_each(|last| last.picture.height += 2.0);
            head.push(headings.clone().into());
            glued(head)
        };
        let reprise: Rc<[Picture]> =
            head(&table.continuation(false)).into_iter().map(|strip| strip.picture).collect();
        let first = strips.len();
        strips.extend(head(&part.caption));
        strips[first].gap = if first == 0 { 0.0 } else { GAP };
        for (index, own) in table.rows.iter().enumerate() {
            // Neither the first row nor the last stands alone on a page.
            let left = table.rows.len() - index - 1;
            let glued = left > 0 && (index == 0 || left == 1 || table.rows.len() <= FEW_ROWS);
            let strip = |picture| Strip { picture, gap: 0.0, glued, reprise: Some(reprise.clone()) };
            strips.extend(row(&part, &alignments, own).into_iter().map(strip));
        }
    }
    if table.rows.iter().any(|row| row.excluded) {
        strips.iter_mut().rev().take(1).for_each(|last| last.glued = true);
        strips.extend(paragraph(EXCLUDED_NOTE, SMALL, Align::Left, 0.0, room));
    }
    strips
}

fn height(part: &Part, lines: usize) -> f32 {
    lines as f32 * part.style.leading() + 2.0 * MARGIN
}

/// A frame with its lines midway between top and bottom.
fn cell(part: &Part, lines: &[Line], align: Align, x: Range<f32>, y: Range<f32>) -> Vec<Shape> {
    let anchor = if align == Align::Left { x.start + PADDING } else { (x.start + x.end) / 2.0 };
    let top = (y.start + y.end - lines.len() as f32 * part.style.leading()) / 2.0;
    let frame = Shape::frame((x.start, y.start), (x.end, y.end));
    Shape::lines(lines, (anchor, top), align, part.style).chain([frame]).collect()
}

fn headings(part: &Part) -> Picture {
    let wrapped = |heading: Heading| (part.wrap(&heading.text, heading.columns.clone()), heading);
    let mut headings: Vec<_> = part.headings().into_iter().map(wrapped).collect();
    headings.sort_by_key(|(_, heading)| heading.bands.end);
    let mut edges = vec![0.0_f32; part.bands() + 1];
    for (lines, heading) in &headings {
        // Indices need more room than a line of figures.
        let bottom = edges[heading.bands.start] + height(part, lines.len()) + 2.0;
        edges[heading.bands.end] = edges[heading.bands.end].max(bottom);
    }
    let shapes = headings.iter().flat_map(|(lines, heading)| {
        let y = edges[heading.bands.start]..edges[heading.bands.end];
        cell(part, lines, Align::Centre, part.sides(heading.columns.clone()), y)
    });
    let height = edges[part.bands()];
    // A heavier rule keeps the numbers of the columns from being read as a row of figures.
    let through = vec![(0.0, height), (part.widths.iter().sum(), height)];
    Picture { height, shapes: shapes.chain([Shape::Stroke { through, width: 1.3, colour: BLACK }]).collect() }
}

fn row(part: &Part, alignments: &[Align], row: &Row) -> Vec<Picture> {
    let cells: Vec<Vec<Line>> = (0..part.columns.len())
        .map(|position| part.wrap(&part.cell(row, position), position..position + 1))
        .collect();
    let tallest = cells.iter().map(Vec::len).max().unwrap_or(1);
    let slice = |from: usize| {
        let height = height(part, (tallest - from).min(MOST_LINES));
        let drawn = cells.iter().enumerate().flat_map(|(position, lines)| {
            let lines = &lines[from.min(lines.len())..(from + MOST_LINES).min(lines.len())];
            cell(part, lines, alignments[position], part.sides(position..position + 1), 0.0..height)
        });
        let mut shapes: Vec<Shape> = drawn.collect();
        if row.excluded {
            shapes.extend(shapes.iter().filter_map(strike).collect::<Vec<_>>());
        }
        Picture { height, shapes }
    };
    (0..tallest).step_by(MOST_LINES).map(slice).collect()
}

fn strike(shape: &Shape) -> Option<Shape> {
    let Shape::Text { at, align, style, line } = shape else { return None };
    let (left, y) = (start(at.0, *align, *style, line), at.1 - 0.33 * style.size);
    (!line.is_empty()).then(|| Shape::rule((left - 1.0, y), (left + style.width(line) + 1.0, y)))
}
