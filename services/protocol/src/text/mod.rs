//! The protocol as plain text for a terminal or a fixed-width printout.

mod table;

use poverka_foundation::printable;
use unicode_width::UnicodeWidthStr;

use crate::document::{Block, Document, Field};

/// The line of a landscape A4 sheet or a wide printer.
const WIDTH: usize = 132;

pub fn to_text(document: &Document) -> String {
    let own = |document: &Document| {
        let blocks = document.blocks.iter().map(lines).filter(|lines| !lines.is_empty());
        blocks.map(|lines| lines.join("\n")).collect::<Vec<_>>().join("\n\n")
    };
    let texts: Vec<String> = document.with_annexes().into_iter().map(own).collect();
    texts
        .join(&format!("\n\n\n{}\n\n", "┄".repeat(WIDTH)))
        .lines()
        .map(|line| line.trim_end().replace('\u{a0}', " ") + "\n")
        .collect()
}

fn lines(block: &Block) -> Vec<String> {
    match block {
        Block::Stamp(text) | Block::Title(text) => {
            text.lines().flat_map(|line| wrap(line, WIDTH)).map(|line| centre(&line, WIDTH)).collect()
        }
        Block::Heading(text) | Block::Paragraph(text) => {
            text.lines().flat_map(|line| wrap(line, WIDTH)).collect()
        }
        Block::Conclusion(text) => {
            [vec!["═".repeat(WIDTH)], wrap(text, WIDTH), vec!["═".repeat(WIDTH)]].concat()
        }
        Block::Fields(fields) => fields.iter().flat_map(|field| hanging("", &filled(field))).collect(),
        Block::Signatures(fields) => fields
            .iter()
            .flat_map(|field| hanging("", &format!("{}   подпись ______________", filled(field))))
            .collect(),
        Block::Table(table) => table::lines(table),
        Block::List { caption, items } => {
            let items =
                items.iter().enumerate().flat_map(|(index, item)| hanging(&format!("{}. ", index + 1), item));
            wrap(caption, WIDTH).into_iter().chain(items).collect()
        }
        Block::Chart { .. } => Vec::new(),
    }
}

fn filled(field: &Field) -> String {
    format!("{}: {}", field.title, field.value.as_deref().unwrap_or("______________________________"))
}

/// Every text passes through here, so nothing from a job can steer the terminal or start a line.
fn wrap(text: &str, width: usize) -> Vec<String> {
    let text = printable(text);
    // Most cells fit, and breaking them into words is slow.
    if text.width() <= width && !text.ends_with(' ') {
        return vec![text];
    }
    let options = textwrap::Options::new(width.max(1)).word_splitter(textwrap::WordSplitter::NoHyphenation);
    textwrap::wrap(&text, options).into_iter().map(String::from).collect()
}

fn hanging(marker: &str, text: &str) -> Vec<String> {
    let indent = " ".repeat(marker.width().max(2));
    let lines = wrap(text, WIDTH - indent.len()).into_iter().enumerate();
    lines.map(|(index, line)| format!("{}{line}", if index == 0 { marker } else { &indent })).collect()
}

fn centre(text: &str, width: usize) -> String {
    let spare = width.saturating_sub(text.width());
    format!("{}{text}{}", " ".repeat(spare / 2), " ".repeat(spare - spare / 2))
}
