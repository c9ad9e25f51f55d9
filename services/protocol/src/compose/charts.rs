//! The data of the charts.

use poverka_engine::Value;
use poverka_engine::procedure::{LevelId, QuantityId, layout};

use super::Composer;
use crate::document::{Axis, Bar, Chart, Point, Series};

impl Composer<'_> {
    /// Nothing where no value of it was computed.
    pub(super) fn chart(&self, declared: &layout::Chart) -> Option<Chart> {
        match declared {
            layout::Chart::Plot(declared) => {
                let series: Vec<Series> = declared.iter().filter_map(|series| self.series(series)).collect();
                let first = declared.first().filter(|_| !series.is_empty())?;
                Some(Chart::Plot { x: self.axis(first.x), y: self.axis(first.y), series })
            }
            layout::Chart::Bars(quantities) => {
                let bars: Vec<Bar> = quantities.iter().flat_map(|&quantity| self.bars(quantity)).collect();
                (!bars.is_empty()).then_some(Chart::Bars(bars))
            }
        }
    }

    fn number_seen(&self, quantity: QuantityId, level: LevelId, row: usize) -> Option<f64> {
        match self.outcome.value(quantity, self.outcome.row_seen(quantity, level, row)?)? {
            Value::Number(value) => Some(value),
            _ => None,
        }
    }

    fn axis(&self, quantity: QuantityId) -> Axis {
        let described = self.outcome.description(quantity).cloned().unwrap_or_default();
        Axis {
            symbol: described.symbol.unwrap_or_else(|| self.figures.title(quantity)),
            unit: described.unit,
        }
    }

    fn series(&self, declared: &layout::Series) -> Option<Series> {
        let &layout::Series { level, x, y, joined, .. } = declared;
        let point = |row: usize| {
            let excluded = self.outcome.is_excluded(level, row);
            Some(Point { x: self.number_seen(x, level, row)?, y: self.number_seen(y, level, row)?, excluded })
        };
        let mut points: Vec<Point> = (0..self.outcome.rows(level)).filter_map(point).collect();
        points.sort_by(|a, b| a.x.total_cmp(&b.x));
        let title = declared.title.clone().unwrap_or_else(|| self.figures.title(y));
        (!points.is_empty()).then_some(Series { title, joined, points })
    }

    fn bars(&self, quantity: QuantityId) -> Vec<Bar> {
        let level = self.outcome.procedure.quantities[quantity].level;
        let described = self.outcome.description(quantity).cloned().unwrap_or_default();
        let unit = described.unit.map_or(String::new(), |unit| format!("\u{a0}{unit}"));
        let bar = |row: usize| {
            let label = self
                .figures
                .row_label(level, row)
                .map_or(String::new(), |label| format!(", {}", label.replace(' ', "\u{a0}")));
            Some(Bar {
                title: self.figures.title(quantity) + &label,
                symbol: described.symbol.clone().unwrap_or_default(),
                value: self.number_seen(quantity, level, row)?,
                text: self.figures.text(quantity, row)? + &unit,
            })
        };
        (0..self.outcome.rows(level))
            .filter(|&row| !self.outcome.is_excluded(level, row))
            .filter_map(bar)
            .collect()
    }
}
