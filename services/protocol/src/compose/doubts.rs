//! The doubts about a job's data, which stand beside its conclusion. No form can leave them out.

use poverka_engine::Outcome;
use poverka_engine::procedure::JOB;

use crate::document::Block;

const CAPTION: &str = "Сомнения в исходных данных (заключения не меняют)";
/// Past this many, the numbers of the rows say enough.
const MAX_LABELS: usize = 4;

/// Puts them after the conclusion, or where there is none before the signatures.
pub fn insert(outcome: &Outcome, blocks: &mut Vec<Block>) {
    let items = doubts_in_words(outcome);
    let concluded = blocks.iter().rposition(|block| matches!(block, Block::Conclusion(_)));
    let closes = |block: &&Block| matches!(block, Block::Fields(_) | Block::Signatures(_));
    let at = concluded.map_or(blocks.len() - blocks.iter().rev().take_while(closes).count(), |at| at + 1);
    blocks.splice(at..at, (!items.is_empty()).then(|| Block::List { caption: CAPTION.to_owned(), items }));
}

/// A sentence for each doubt of a job, and then of the jobs inside it, on which its conclusion rests too.
pub fn doubts_in_words(outcome: &Outcome) -> Vec<String> {
    let own = outcome.warnings.iter().filter(|warning| warning.doubt.is_some()).map(|warning| {
        let rows = warning.rows.iter().filter(|_| warning.rows.len() <= MAX_LABELS);
        let labels: Vec<String> = rows.filter_map(|&row| outcome.row_label(warning.level, row)).collect();
        let labels = if labels.is_empty() { String::new() } else { format!(" ({})", labels.join("; ")) };
        format!("{}{labels}.", warning.diagnostic.message.text.ru.trim_end_matches('.'))
    });
    let inner = outcome.parts.iter().flat_map(|part| {
        let input = &outcome.procedure.inputs[part.input];
        let row = || outcome.row_label(input.level, part.row).unwrap_or(format!("строка {}", part.row + 1));
        let row = if input.level == JOB { String::new() } else { format!(", {}", row()) };
        let title = input.description.title.as_ref().unwrap_or(&input.name);
        doubts_in_words(&part.outcome).into_iter().map(move |line| format!("{title}{row}. {line}"))
    });
    own.chain(inner).collect()
}
