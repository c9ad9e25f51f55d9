//! The few things that a page or a chart is drawn with.

use super::font::Style;
use super::markup::{Line, Span};

pub type At = (f32, f32);
pub type Colour = [u8; 3];

pub const BLACK: Colour = [0, 0, 0];
const RULE: f32 = 0.5;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Align {
    Left,
    Centre,
    Right,
}

#[derive(Clone)]
pub enum Shape {
    /// `at` is on the baseline.
    Text {
        at: At,
        align: Align,
        style: Style,
        line: Line,
    },
    Stroke {
        through: Vec<At>,
        width: f32,
        colour: Colour,
    },
    Dot {
        at: At,
        radius: f32,
        colour: Colour,
    },
}

impl Shape {
    pub fn rule(from: At, to: At) -> Self {
        Self::Stroke { through: vec![from, to], width: RULE, colour: BLACK }
    }

    pub fn frame((left, top): At, (right, bottom): At) -> Self {
        // Going on past the first corner closes it.
        let through =
            vec![(left, top), (right, top), (right, bottom), (left, bottom), (left, top), (right, top)];
        Self::Stroke { through, width: RULE, colour: BLACK }
    }

    /// Lines of text, the first of which has its top at `at`.
    pub fn lines(lines: &[Line], at: At, align: Align, style: Style) -> impl Iterator<Item = Self> {
        lines.iter().enumerate().map(move |(index, line)| {
            let baseline = at.1 + style.size + index as f32 * style.leading();
            Self::Text { at: (at.0, baseline), align, style, line: line.clone() }
        })
    }
}

/// Where a line that is aligned on `x` begins.
pub fn start(x: f32, align: Align, style: Style, line: &[Span]) -> f32 {
    match align {
        Align::Left => x,
        Align::Centre => x - style.width(line) / 2.0,
        Align::Right => x - style.width(line),
    }
}

/// Each text of a line with its place and style, indices raised and lowered.
pub fn runs(at: At, align: Align, style: Style, line: &[Span]) -> Vec<(At, Style, &str)> {
    let (mut x, mut runs) = (start(at.0, align, style, line), Vec::new());
    for span in line {
        let after = x + style.text_width(&span.base);
        runs.push(((x, at.1), style, span.base.as_str()));
        runs.push(((after, at.1 + 0.24 * style.size), style.index(), &span.sub));
        runs.push(((after, at.1 - 0.42 * style.size), style.index(), &span.sup));
        x += style.span_width(span);
    }
    runs.retain(|run| !run.2.is_empty());
    runs
}
