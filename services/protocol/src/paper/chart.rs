//! Draws charts. Series differ in shape as well as colour, since protocols are printed in black.

use super::font::Style;
use super::markup::{Line, plain, symbol, symbol_with_unit};
use super::scale::Scale;
use super::shape::{Align, At, Colour, Shape};
use crate::document::{Axis, Bar, Chart, Series};

pub const WIDTH: f32 = 500.0;
const STYLE: Style = Style::regular(8.0);
const PLOT_TOP: f32 = 18.0;
const PLOT_BOTTOM: f32 = 150.0;
const COLOURS: [Colour; 4] = [[125, 125, 125], [24, 74, 140], [190, 100, 20], [30, 120, 70]];
const GRID: Colour = [220, 220, 220];
const EXCLUDED: Colour = [190, 30, 30];

/// A slice of a drawing or a page, measured from its own top.
#[derive(Clone, Default)]
pub struct Picture {
    pub height: f32,
    pub shapes: Vec<Shape>,
}

/// Pictures to stack one under another; a page may end between them.
pub fn draw(chart: &Chart) -> Vec<Picture> {
    match chart {
        Chart::Plot { x, y, series } => vec![plot(x, y, series)],
        Chart::Bars(all) => {
            let values = all.iter().map(|bar| bar.value).chain([0.0]);
            let ends = (values.clone().fold(0.0, f64::min), values.fold(0.0, f64::max));
            all.iter().map(|own| bar(own, ends)).collect()
        }
    }
}

fn text(at: At, align: Align, line: Line) -> Shape {
    Shape::Text { at, align, style: STYLE, line }
}

fn stroke(through: Vec<At>, width: f32, colour: Colour) -> Shape {
    Shape::Stroke { through, width, colour }
}

fn cross((x, y): At) -> Vec<Shape> {
    [-2.5, 2.5].map(|arm| stroke(vec![(x - 2.5, y - arm), (x + 2.5, y + arm)], 0.9, EXCLUDED)).into()
}

/// The marks of the series with this index, and its line if it has one.
fn marks(points: Vec<At>, joined: bool, index: usize) -> Vec<Shape> {
    let colour = COLOURS[index % COLOURS.len()];
    let mark = |&(x, y): &At| match index % 3 {
        0 => Shape::Dot { at: (x, y), radius: 1.4, colour },
        1 => stroke(vec![(x - 2.0, y), (x + 2.0, y)], 4.0, colour),
        _ => stroke(vec![(x, y - 3.0), (x, y + 3.0)], 1.0, colour),
    };
    let marks: Vec<Shape> = points.iter().map(mark).collect();
    (joined && points.len() > 1).then(|| stroke(points, 0.9, colour)).into_iter().chain(marks).collect()
}

fn plot(x: &Axis, y: &Axis, series: &[Series]) -> Picture {
    let points = series.iter().flat_map(|series| &series.points);
    let across = Scale::covering(points.clone().map(|point| point.x));
    let up = Scale::covering(points.clone().map(|point| point.y));
    let labels = up.ticks().iter().map(|tick| STYLE.text_width(&tick.1)).fold(0.0, f32::max);
    let (left, right) = ((labels + 14.0).min(WIDTH / 3.0), WIDTH - 20.0);
    let place = |x: f32, y: f32| (left + x * (right - left), PLOT_BOTTOM - y * (PLOT_BOTTOM - PLOT_TOP));
    let title = |axis: &Axis| symbol_with_unit(&axis.symbol, axis.unit.as_deref());

    let mut shapes = vec![
        text((8.0, PLOT_TOP - 9.0), Align::Left, title(y)),
        text((right, PLOT_BOTTOM + 24.0), Align::Right, title(x)),
    ];
    for (share, label) in across.ticks() {
        shapes.push(stroke(vec![place(share, 0.0), place(share, 1.0)], 0.4, GRID));
        shapes.push(text((place(share, 0.0).0, PLOT_BOTTOM + 12.0), Align::Centre, plain(&label)));
    }
    for (share, label) in up.ticks() {
        shapes.push(stroke(vec![place(0.0, share), place(1.0, share)], 0.4, GRID));
        shapes.push(text((left - 5.0, place(0.0, share).1 + 2.8), Align::Right, plain(&label)));
    }
    shapes.push(Shape::frame(place(0.0, 1.0), place(1.0, 0.0)));

    let mut legend = Legend { left, at: (left, PLOT_BOTTOM + 21.0), shapes: Vec::new() };
    for (index, series) in series.iter().enumerate() {
        let placed = |excluded: bool| {
            let own = series.points.iter().filter(move |point| point.excluded == excluded);
            own.map(|point| place(across.share(point.x), up.share(point.y)))
        };
        shapes.extend(marks(placed(false).collect(), series.joined, index));
        shapes.extend(placed(true).flat_map(cross));
        legend.add(&series.title, |(x, y)| {
            let sample = if series.joined { vec![(x - 6.0, y), (x + 6.0, y)] } else { vec![(x, y)] };
            marks(sample, series.joined, index)
        });
    }
    if points.clone().any(|point| point.excluded) {
        legend.add("исключено", cross);
    }
    shapes.extend(legend.shapes);
    Picture { height: legend.at.1 + 9.0, shapes }
}

struct Legend {
    left: f32,
    at: At,
    shapes: Vec<Shape>,
}

impl Legend {
    /// It leaves room for the title of the axis.
    const RIGHT: f32 = WIDTH - 80.0;

    fn add(&mut self, title: &str, sample: impl Fn(At) -> Vec<Shape>) {
        let lines = STYLE.wrap(&plain(title), Self::RIGHT - self.left - 20.0);
        let width = 20.0 + lines.iter().map(|line| STYLE.width(line)).fold(0.0, f32::max);
        if self.at.0 > self.left && self.at.0 + width > Self::RIGHT {
            self.at = (self.left, self.at.1 + STYLE.leading());
        }
        let (x, y) = self.at;
        self.shapes.extend(sample((x + 8.0, y)));
        self.shapes.extend(Shape::lines(&lines, (x + 20.0, y - 5.2), Align::Left, STYLE));
        self.at = (x + width + 10.0, y + (lines.len() - 1) as f32 * STYLE.leading());
    }
}

/// All the bars of a chart start from one zero and share the scale that `ends` give.
fn bar(bar: &Bar, (low, high): (f64, f64)) -> Picture {
    let (title_end, start, length) = (232.0, 280.0, 165.0);
    let span = (high / 2.0 - low / 2.0).max(f64::MIN_POSITIVE);
    let x = |value: f64| start + length * ((value / 2.0 - low / 2.0) / span) as f32;
    let title = STYLE.wrap(&plain(&bar.title), title_end);
    let height = title.len() as f32 * STYLE.leading() + 4.0;
    let (middle, baseline) = (height / 2.0, height / 2.0 + 2.8);
    let mut shapes: Vec<Shape> = Shape::lines(&title, (title_end, 2.0), Align::Right, STYLE).collect();
    shapes.extend([
        text(((title_end + start) / 2.0, baseline), Align::Centre, symbol(&bar.symbol)),
        stroke(vec![(x(0.0), middle), (x(bar.value), middle)], 8.0, COLOURS[1]),
        Shape::rule((x(0.0), 0.0), (x(0.0), height)),
        text((x(bar.value.max(0.0)) + 4.0, baseline), Align::Left, plain(&bar.text)),
    ]);
    Picture { height, shapes }
}
