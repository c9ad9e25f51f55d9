//! Fills a procedure's layout with the figures of a result.

mod charts;
mod checks;
pub(crate) mod closing;
pub(crate) mod doubts;
pub(crate) mod figures;
mod provenance;
mod tables;

use poverka_engine::procedure::layout::BlockKind;
use poverka_engine::procedure::{JOB, Origin, QuantityId};
use poverka_engine::{Outcome, Part, Value, Verdict};

use self::figures::Figures;
use crate::document::{Block, Document, Field};

pub fn compose(outcome: &Outcome) -> Document<'_> {
    let composer = Composer { outcome, figures: Figures::new(outcome) };
    let layout = &outcome.procedure.layout;
    let shown = layout.blocks.iter().filter(|block| block.when.iter().all(|&when| composer.holds(when)));
    let kinds: Vec<&BlockKind> = shown.map(|block| &block.kind).collect();
    let mut blocks: Vec<Block> = kinds.iter().flat_map(|kind| composer.block(kind)).collect();
    if layout.blocks.is_empty() {
        blocks = composer.plain_form();
    }
    let titles = blocks.iter().take_while(|block| matches!(block, Block::Title(_))).count();
    blocks.splice(titles..titles, provenance::notices(outcome));
    blocks.splice(0..0, provenance::stamp(outcome));
    // No form can leave out the checks or the verdict.
    if !kinds.iter().any(|kind| matches!(kind, BlockKind::Checks { .. })) {
        blocks.extend(composer.checks("Проверка условий и норм".to_owned()));
    }
    if !kinds.iter().any(|kind| matches!(kind, BlockKind::Conclusion(_))) && outcome.verdict != Verdict::None
    {
        let word = if outcome.verdict == Verdict::Pass {
            "положительный"
        } else {
            "отрицательный"
        };
        blocks.push(Block::Conclusion(format!("Заключение: результат {word}.")));
    }
    doubts::insert(outcome, &mut blocks);
    let included = kinds.iter().flat_map(|kind| outcome.parts.iter().filter(|part| includes(kind, part)));
    let annexes = included.map(|part| compose(&part.outcome)).collect();
    let is_annex = |part: &&Part| kinds.iter().any(|kind| includes(kind, part));
    blocks.extend(composer.closing(outcome.parts.iter().filter(|part| !is_annex(part))));
    Document { blocks, annexes, outcome }
}

fn includes(kind: &BlockKind, part: &Part) -> bool {
    matches!(kind, BlockKind::Include { input } if *input == part.input)
}

struct Composer<'a> {
    outcome: &'a Outcome,
    figures: Figures<'a>,
}

impl Composer<'_> {
    fn holds(&self, condition: QuantityId) -> bool {
        self.outcome.value(condition, 0) == Some(Value::Boolean(true))
    }

    fn block(&self, kind: &BlockKind) -> Vec<Block> {
        let fill = |template| self.figures.fill(template, JOB, 0);
        let field = |&index: &usize| Field {
            title: self.outcome.procedure.layout.header[index].title.clone(),
            value: self.figures.header(index).map(str::to_owned),
        };
        match kind {
            BlockKind::Title(template) => vec![Block::Title(fill(template))],
            BlockKind::Heading(template) => vec![Block::Heading(fill(template))],
            BlockKind::Text(template) => vec![Block::Paragraph(fill(template))],
            BlockKind::Conclusion(template) => vec![Block::Conclusion(fill(template))],
            BlockKind::Fields(fields) => vec![Block::Fields(fields.iter().map(field).collect())],
            BlockKind::Signatures(fields) => vec![Block::Signatures(fields.iter().map(field).collect())],
            BlockKind::Values { caption, values } => Vec::from_iter(self.values(fill(caption), values)),
            BlockKind::Table { caption, level, columns } => {
                Vec::from_iter(self.table(fill(caption), *level, columns))
            }
            BlockKind::Checks { caption } => self.checks(fill(caption)),
            BlockKind::Chart { caption, chart } => {
                Vec::from_iter(self.chart(chart).map(|chart| Block::Chart { caption: fill(caption), chart }))
            }
            BlockKind::Include { .. } => Vec::new(),
        }
    }

    /// For a procedure that declares no form: everything, level by level.
    fn plain_form(&self) -> Vec<Block> {
        let procedure = &self.outcome.procedure;
        let named = |level, computed: bool| -> Vec<QuantityId> {
            let wanted = |&id: &QuantityId| {
                let quantity = &procedure.quantities[id];
                let origin = if computed {
                    matches!(quantity.origin, Origin::Step { .. })
                } else {
                    matches!(quantity.origin, Origin::Input(_))
                };
                origin && quantity.level == level && procedure.quantity(&quantity.name) == Some(id)
            };
            procedure.quantities.keys().filter(wanted).collect()
        };
        let mut blocks =
            vec![Block::Title(procedure.title.clone()), Block::Title(procedure.document.clone())];
        blocks.extend(self.values("Исходные данные".to_owned(), &named(JOB, false)));
        for (id, level) in procedure.levels.iter_enumerated().skip(1) {
            let caption = level.title.clone().unwrap_or_else(|| level.name.clone());
            blocks.extend(self.plain_table(caption, id, &[named(id, false), named(id, true)].concat()));
        }
        blocks.extend(self.values("Результаты".to_owned(), &named(JOB, true)));
        blocks
    }
}
