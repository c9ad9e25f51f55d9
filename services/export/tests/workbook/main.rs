//! The workbook, as LibreOffice calculates it.

mod support;

use std::fs;
use std::path::{Path, PathBuf};

use calamine::Data;
use poverka_engine::{Outcome, Verdict};
use poverka_export::to_xlsx;
use poverka_foundation::Source;

use self::support::{Book, edited, files, recalculate};

fn examples() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../../examples")
}

fn run(job: &str) -> Outcome {
    poverka_procedures::engine().unwrap().run(&Source::new("job.yaml", job)).unwrap()
}

fn language(k: &str, reading: &str) -> Outcome {
    let engine = poverka_procedures::engine().unwrap();
    let procedure = engine.compile(&Source::new("language.yaml", include_str!("language.yaml"))).unwrap();
    let job = format!(
        "inputs: {{k: {k}, reading: {reading}, word: Steel, day: 31.05.2025, runs: [{{point: 2, x: 4}},
         {{point: 1, x: 1}}, {{point: 2, x: 100, out: true}}, {{point: 1, x: 3}}, {{point: 2, x: 6}},
         {{point: 2, x: 8}}, {{point: 3, x: 10}}, {{point: 4, x: 5, out: true}}]}}"
    );
    engine.run_with(&procedure, &Source::new("job.yaml", &job)).unwrap()
}

fn outlier_job() -> String {
    fs::read_to_string(examples().join("diesel-outlier.yaml")).unwrap()
}

#[track_caller]
fn assert_agrees(book: &Book, outcome: &Outcome) {
    let mut differences = Vec::new();
    assert!(book.compare(outcome, "", &mut differences) > 0);
    assert_eq!(differences, [""; 0]);
}

#[test]
fn libreoffice_agrees_with_the_engine_on_every_example() {
    let engine = poverka_procedures::engine().unwrap();
    let mut jobs: Vec<PathBuf> =
        fs::read_dir(examples()).unwrap().map(|entry| entry.unwrap().path()).collect();
    jobs.retain(|job| job.extension().is_some_and(|extension| extension == "yaml"));
    let outcomes: Vec<Outcome> =
        jobs.iter().map(|job| engine.run(&Source::read(job).unwrap()).unwrap()).collect();
    let workbooks: Vec<Vec<u8>> = outcomes.iter().map(|outcome| to_xlsx(outcome).unwrap()).collect();
    let Some(books) = recalculate(&workbooks) else { return };
    let (mut numbers, mut all) = (0, Vec::new());
    for ((job, outcome), book) in jobs.iter().zip(&outcomes).zip(&books) {
        let mut differences = Vec::new();
        numbers += book.compare(outcome, "", &mut differences);
        all.extend(differences.iter().take(10).map(|difference| format!("{}: {difference}", job.display())));
    }
    assert!(all.is_empty(), "{all:#?}");
    assert!(numbers > 1000, "{numbers}");
    println!("{numbers} numbers in {} workbooks agree", books.len());
}

#[test]
fn results_follow_an_edited_input_or_are_withheld() {
    let (job, small) = (outlier_job(), language("2.5", "12.016"));
    let (diesel, every_construct) = (to_xlsx(&run(&job)).unwrap(), to_xlsx(&small).unwrap());
    let workbooks = [
        every_construct.clone(),
        edited(&edited(&every_construct, "2.5", Some("3.25")), "12.016", Some("12.0161")),
        edited(&diesel, "75967.13", Some("75757.13")),
        edited(&diesel, "857.02", Some("857.5")),
        edited(&diesel, "0.009", None),
        edited(&diesel, "0.009", Some("-0.009")),
    ];
    let Some(books) = recalculate(&workbooks) else { return };

    // 12.016 lies exactly on the limit, and 12.0161 past it.
    assert_agrees(&books[0], &small);
    assert_agrees(&books[1], &language("3.25", "12.0161"));
    assert_eq!([0, 1].map(|book| books[book].value("", "verdict").to_string()), ["pass", "fail"]);

    // Without its outlier the proving passes, through steps that the exported job never reached.
    let mended = run(&job.replace("75967.13", "75757.13"));
    assert_eq!((run(&job).verdict, mended.verdict), (Verdict::Fail, Verdict::Pass));
    assert_agrees(&books[2], &mended);

    // The density goes to a kernel, whose stored output no longer holds.
    assert!(matches!(books[3].cell("runs", "KF", 0), Data::Error(_)));
    assert!(matches!(books[3].cell("runs", "KF", 1), Data::Float(_)));
    assert!(matches!(books[3].value("", "verdict"), Data::Error(_)));
    // A cleared cell would read as zero.
    assert!(matches!(books[4].value("", "verdict"), Data::Error(_)));
    // The procedure allows no negative zero stability.
    assert!(matches!(books[5].value("", "verdict"), Data::Error(_)));
}

#[test]
fn a_users_text_is_never_a_formula() {
    let job = outlier_job() + "header: {place: '=HYPERLINK(\"x\")'}\n";
    let engine = poverka_procedures::engine().unwrap();
    let text =
        "id: t\nversion: 1.0.0\ndocument: =HYPERLINK(1)\ninputs: {word: {type: text, title: =HYPERLINK(2)}}";
    let procedure = engine.compile(&Source::new("t.yaml", text)).unwrap();
    let worded =
        engine.run_with(&procedure, &Source::new("job.yaml", "inputs: {word: =HYPERLINK(3)}")).unwrap();
    for outcome in [run(&job), worded] {
        let files = files(&to_xlsx(&outcome).unwrap());
        let holders = files.iter().filter(|file| file.1.contains("HYPERLINK")).map(|file| &file.0);
        assert_eq!(holders.collect::<Vec<_>>(), ["xl/sharedStrings.xml"]);
    }
}

#[test]
fn the_same_job_gives_the_same_bytes() {
    let [first, second] = [(); 2].map(|()| to_xlsx(&run(&outlier_job())).unwrap());
    assert!(first == second);
    assert!(files(&first).iter().any(|file| file.1.contains(">2000-01-01T00:00:00Z<")));
}
