//! A protocol's form as lines that can be compared.

use poverka_engine::procedure::layout::{BlockKind, Chart, Column, Content, Piece, Template};
use poverka_engine::procedure::{Procedure, QuantityId};

use crate::wording::joined;

pub fn template(procedure: &Procedure, template: &Template) -> String {
    let piece = |piece: &Piece| match piece {
        Piece::Text(text) => text.replace('{', "{{").replace('}', "}}"),
        Piece::Value(quantity) => format!("{{{}}}", procedure.quantities[*quantity].name),
        Piece::Header(field) => format!("{{header.{}}}", procedure.layout.header[*field].name),
    };
    template.0.iter().map(piece).collect()
}

/// A key and a text for each line of a block and each column of a table, with sections written out.
pub fn lines(procedure: &Procedure) -> Vec<(&'static str, String)> {
    let name = |quantity: &QuantityId| procedure.quantities[*quantity].name.as_str();
    let text = |own: &Template| template(procedure, own);
    let fields = |own: &[usize]| joined(own.iter().map(|&own| &*procedure.layout.header[own].name), ", ");
    let mut lines = Vec::new();
    for block in &procedure.layout.blocks {
        let mut details = Vec::new();
        let (key, body) = match &block.kind {
            BlockKind::Title(own) => ("title", text(own)),
            BlockKind::Heading(own) => ("heading", text(own)),
            BlockKind::Text(own) => ("text", text(own)),
            BlockKind::Conclusion(own) => ("conclusion", text(own)),
            BlockKind::Fields(own) => ("fields", fields(own)),
            BlockKind::Signatures(own) => ("signatures", fields(own)),
            BlockKind::Checks { caption } => ("checks", text(caption)),
            BlockKind::Include { input } => ("include", procedure.inputs[*input].name.clone()),
            BlockKind::Values { caption, values } => {
                details.extend(values.iter().map(|own| ("names", name(own).to_owned())));
                ("values", text(caption))
            }
            BlockKind::Table { caption, level, columns: own } => {
                details.push(("each", procedure.levels[*level].name.clone()));
                details.extend(columns(procedure, own).into_iter().map(|column| ("columns", column)));
                ("table", text(caption))
            }
            BlockKind::Chart { caption, chart: Chart::Bars(bars) } => {
                details.extend(bars.iter().map(|own| ("bars", name(own).to_owned())));
                ("chart", text(caption))
            }
            BlockKind::Chart { caption, chart: Chart::Plot(series) } => {
                details.extend(series.iter().map(|own| {
                    let axes = format!("{}({})", name(&own.y), name(&own.x));
                    let line = joined([own.title.as_deref().unwrap_or(""), &axes], " › ");
                    (if own.joined { "lines" } else { "dots" }, line)
                }));
                ("chart", text(caption))
            }
        };
        lines.extend(body.split('\n').map(|line| (key, line.to_owned())));
        lines.extend(block.when.iter().map(|when| ("when", name(when).to_owned())));
        lines.extend(details);
    }
    lines
}

/// Each column under the headings that stand over it.
fn columns(procedure: &Procedure, declared: &[Column]) -> Vec<String> {
    let own = |column: &Column| {
        let contents = match &column.content {
            Content::Value(quantity) => vec![procedure.quantities[*quantity].name.clone()],
            Content::Text(text) => vec![format!("\"{}\"", template(procedure, text))],
            Content::Group(inner) => columns(procedure, inner),
        };
        let when =
            column.when.map_or(String::new(), |own| format!(" [when: {}]", procedure.quantities[own].name));
        let titled =
            |content: &String| joined([column.title.as_deref().unwrap_or(""), content], " › ") + &when;
        contents.iter().map(titled).collect::<Vec<_>>()
    };
    declared.iter().flat_map(own).collect()
}
