//! The built-in font, and text measured and wrapped in it.

use std::sync::LazyLock;

use poverka_foundation::printable;
use ttf_parser::{Face, GlyphId};

use super::markup::{Line, Span};

/// The size of an index against its base.
pub const INDEX: f32 = 0.72;
/// Sums of widths differ in their last bits with their order.
const SLACK: f32 = 0.01;

pub struct Font {
    pub name: &'static str,
    pub data: &'static [u8],
    pub face: Face<'static>,
    /// Finding the character map anew for each character is most of the cost of measuring.
    characters: ttf_parser::cmap::Subtable<'static>,
}

static FONTS: LazyLock<[Font; 2]> = LazyLock::new(|| {
    [
        ("DejaVuSerifCondensed", dejavu::serif_condensed::regular()),
        ("DejaVuSerifCondensed-Bold", dejavu::serif_condensed::bold()),
    ]
    .map(|(name, data)| Font::parse(name, data).expect("the built-in fonts are sound"))
});

impl Font {
    fn parse(name: &'static str, data: &'static [u8]) -> Option<Self> {
        let face = Face::parse(data, 0).ok()?;
        let characters = face.tables().cmap?.subtables.into_iter().find(|table| table.is_unicode())?;
        Some(Self { name, data, face, characters })
    }

    pub fn get(bold: bool) -> &'static Self {
        &FONTS[usize::from(bold)]
    }

    /// A character that the font lacks is spelt as its code, so that none is lost.
    pub fn glyphs(&self, text: &str) -> Vec<(char, GlyphId)> {
        let find = |character: char| {
            Some((character, self.characters.glyph_index(character.into()).filter(|glyph| glyph.0 != 0)?))
        };
        let mut glyphs = Vec::with_capacity(text.len());
        for character in printable(text).chars() {
            match find(if character == '\u{a0}' { ' ' } else { character }) {
                Some(glyph) => glyphs.push(glyph),
                None => glyphs.extend(format!("[U+{:04X}]", u32::from(character)).chars().filter_map(find)),
            }
        }
        glyphs
    }

    /// A length in the font's own units, as a share of its size.
    pub fn share(&self, units: impl Into<f32>) -> f32 {
        units.into() / f32::from(self.face.units_per_em())
    }

    pub fn advance(&self, glyph: GlyphId) -> f32 {
        self.share(self.face.glyph_hor_advance(glyph).unwrap_or(0))
    }
}

#[derive(Clone, Copy)]
pub struct Style {
    pub size: f32,
    pub bold: bool,
}

impl Style {
    pub const fn regular(size: f32) -> Self {
        Self { size, bold: false }
    }

    pub const fn bold(size: f32) -> Self {
        Self { size, bold: true }
    }

    pub fn index(self) -> Self {
        Self { size: self.size * INDEX, ..self }
    }

    /// From one baseline to the next.
    pub fn leading(self) -> f32 {
        self.size * 1.3
    }

    pub fn text_width(self, text: &str) -> f32 {
        let font = Font::get(self.bold);
        font.glyphs(text).iter().map(|glyph| font.advance(glyph.1)).sum::<f32>() * self.size
    }

    pub fn span_width(self, span: &Span) -> f32 {
        self.text_width(&span.base)
            + self.index().text_width(&span.sub).max(self.index().text_width(&span.sup))
    }

    pub fn width(self, line: &[Span]) -> f32 {
        line.iter().map(|span| self.span_width(span)).sum()
    }

    pub fn widest_word(self, line: &[Span]) -> f32 {
        words(line).iter().map(|word| self.width(word)).fold(0.0, f32::max)
    }

    /// Breaks at spaces, and inside a word only where it is wider than the line.
    pub fn wrap(self, text: &[Span], room: f32) -> Vec<Line> {
        let (mut lines, mut line, mut used) = (Vec::new(), Line::new(), 0.0);
        let space = self.text_width(" ");
        for word in words(text) {
            let pieces = if self.width(&word) > room + SLACK { letters(word) } else { vec![word] };
            for (index, piece) in pieces.into_iter().enumerate() {
                let (width, spaced) = (self.width(&piece), index == 0 && !line.is_empty());
                if !line.is_empty() && used + width + if spaced { space } else { 0.0 } > room + SLACK {
                    lines.push(std::mem::take(&mut line));
                    used = 0.0;
                } else if spaced {
                    append(&mut line, Span { base: " ".to_owned(), ..Span::default() });
                    used += space;
                }
                piece.into_iter().for_each(|span| append(&mut line, span));
                used += width;
            }
        }
        lines.push(line);
        lines
    }
}

fn append(line: &mut Line, span: Span) {
    match line.last_mut() {
        Some(last) if last.sub.is_empty() && last.sup.is_empty() => {
            *last = Span { base: std::mem::take(&mut last.base) + &span.base, ..span };
        }
        _ => line.push(span),
    }
}

/// Cuts a span's base into pieces; its indices stay with the last.
fn split(span: &Span, pieces: impl Iterator<Item = String>) -> Vec<Span> {
    let mut spans: Vec<Span> = pieces.map(|base| Span { base, ..Span::default() }).collect();
    let base = spans.pop().unwrap_or_default().base;
    spans.push(Span { base, sub: span.sub.clone(), sup: span.sup.clone() });
    spans
}

fn words(line: &[Span]) -> Vec<Line> {
    let (mut words, mut word) = (Vec::new(), Line::new());
    for span in line {
        for (index, piece) in
            split(span, printable(&span.base).split(' ').map(str::to_owned)).into_iter().enumerate()
        {
            if index > 0 {
                words.push(std::mem::take(&mut word));
            }
            word.extend((piece != Span::default()).then_some(piece));
        }
    }
    words.into_iter().chain([word]).filter(|word| !word.is_empty()).collect()
}

fn letters(word: Line) -> Vec<Line> {
    word.iter()
        .flat_map(|span| split(span, span.base.chars().map(String::from)))
        .map(|span| vec![span])
        .collect()
}
