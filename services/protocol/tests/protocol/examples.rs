//! The protocol of every job in `examples/`.

use std::path::PathBuf;

use poverka_engine::Outcome;
use poverka_protocol::document::{Block, Document};
use poverka_protocol::{compose, to_text};

use crate::support::{examples, pages, run};

fn each_example(test: impl Fn(&str, &Outcome)) {
    let files = std::fs::read_dir(examples()).unwrap().map(|entry| entry.unwrap().path());
    let jobs: Vec<PathBuf> = files.filter(|path| path.extension().is_some_and(|own| own == "yaml")).collect();
    assert!(!jobs.is_empty());
    for job in jobs {
        test(job.file_stem().unwrap().to_str().unwrap(), &run(&job));
    }
}

/// The checksums change with every edit of a procedure.
fn drop_software(document: &mut Document) {
    let last = document.blocks.pop();
    assert!(
        matches!(last, Some(Block::List { caption, .. }) if caption == "Программное обеспечение расчёта")
    );
    document.annexes.iter_mut().for_each(drop_software);
}

#[test]
fn text() {
    each_example(|name, outcome| {
        let mut document = compose(outcome);
        drop_software(&mut document);
        insta::with_settings!({omit_expression => true, prepend_module_to_snapshot => false}, {
            insta::assert_snapshot!(name, to_text(&document));
        });
    });
}

#[test]
fn an_inner_job_s_procedure_is_named_once_with_or_without_an_annex() {
    for (job, inner) in [("station-act", "station/passport"), ("diesel-system", "mp-1744/channel")] {
        let outcome = run(&examples().join(format!("{job}.yaml")));
        let document = compose(&outcome);
        let text = to_text(&document);
        let named = text.matches(&format!("Методика {inner} 1.1.0, SHA-256")).count();
        assert_eq!(named, document.annexes.len().max(1), "{text}");
    }
}

#[test]
fn every_figure_reaches_the_pdf_whole_and_the_font_has_every_sign() {
    each_example(|name, outcome| {
        let (document, text) = (compose(outcome), pages(outcome).join(" "));
        assert!(!text.contains("[U+"), "{name}: {text}");
        let words: Vec<&str> = text.split(' ').collect();
        for block in document.with_annexes().iter().flat_map(|document| &document.blocks) {
            let Block::Table(table) = block else { continue };
            let cells = table.rows.iter().flat_map(|row| &row.cells).filter(|cell| cell.source.is_some());
            for word in cells.flat_map(|cell| cell.text.split_whitespace()) {
                assert!(words.contains(&word), "{name}: {word}");
            }
        }
    });
}
