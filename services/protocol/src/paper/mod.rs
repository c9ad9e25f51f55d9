//! What HTML and PDF share: symbols, the measures of text, the fitting of tables, and charts.
//! Lengths are in points, and `y` grows downwards.

pub mod chart;
pub mod font;
pub mod grid;
pub mod markup;
mod scale;
pub mod shape;

use crate::document::{Block, Document};

const A4: (f32, f32) = (595.28, 841.89);
const MILLIMETRE: f32 = 72.0 / 25.4;
pub const EXCLUDED_NOTE: &str = "Зачёркнутые строки исключены и в расчёт не входят.";

/// An A4 sheet. The margins are repeated in `html/protocol.css`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Sheet {
    Portrait,
    Landscape,
}

impl Sheet {
    pub const LEFT: f32 = 20.0 * MILLIMETRE;
    pub const RIGHT: f32 = 10.0 * MILLIMETRE;
    pub const TOP: f32 = 15.0 * MILLIMETRE;
    pub const BOTTOM: f32 = 18.0 * MILLIMETRE;

    /// Upright, unless that would cut a table of many rows in two.
    pub fn of(document: &Document) -> Self {
        let cut = |block: &Block| matches!(block, Block::Table(table) if table.keyed && grid::fit(table, Self::Portrait.room()).len() > 1);
        if document.blocks.iter().any(cut) { Self::Landscape } else { Self::Portrait }
    }

    pub fn size(self) -> (f32, f32) {
        if self == Self::Portrait { A4 } else { (A4.1, A4.0) }
    }

    /// The width between the margins.
    pub fn room(self) -> f32 {
        self.size().0 - Self::LEFT - Self::RIGHT
    }
}
