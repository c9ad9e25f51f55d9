//! Charts as inline SVG.

use super::escape;
use crate::document::Chart;
use crate::paper::chart::{WIDTH, draw};
use crate::paper::shape::{Colour, Shape, runs};

pub fn chart(chart: &Chart) -> String {
    let (mut body, mut top) = (String::new(), 0.0);
    for picture in draw(chart) {
        let shapes: String = picture.shapes.iter().map(shape).collect();
        body += &format!("<g transform=\"translate(0 {top:.1})\">{shapes}</g>\n");
        top += picture.height;
    }
    format!("<svg viewBox=\"0 0 {WIDTH} {top:.1}\" width=\"{WIDTH}pt\">\n{body}</svg>")
}

fn shape(shape: &Shape) -> String {
    let hex = |[red, green, blue]: Colour| format!("#{red:02x}{green:02x}{blue:02x}");
    match shape {
        // The reader's font may differ, so each text is held to the length that was planned for it.
        Shape::Text { at, align, style, line } => runs(*at, *align, *style, line)
            .into_iter()
            .map(|((x, y), style, text)| {
                format!(
                    "<text x=\"{x:.1}\" y=\"{y:.1}\" font-size=\"{:.1}\" textLength=\"{:.1}\" \
                     lengthAdjust=\"spacingAndGlyphs\">{}</text>",
                    style.size * super::FONT_SCALE,
                    style.text_width(text),
                    escape(text)
                )
            })
            .collect(),
        Shape::Stroke { through, width, colour } => {
            let points: Vec<String> = through.iter().map(|(x, y)| format!("{x:.1},{y:.1}")).collect();
            format!(
                "<polyline points=\"{}\" stroke=\"{}\" stroke-width=\"{width}\"/>",
                points.join(" "),
                hex(*colour)
            )
        }
        Shape::Dot { at: (x, y), radius, colour } => {
            format!("<circle cx=\"{x:.1}\" cy=\"{y:.1}\" r=\"{radius}\" fill=\"{}\"/>", hex(*colour))
        }
    }
}
