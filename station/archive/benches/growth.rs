//! Times the same searches in one year and in ten years of two-hour records for four lines.
//! It uses PostgreSQL where POVERKA_TEST_POSTGRES gives a URL, and otherwise SQLite.

use std::time::{Duration, Instant};

use poverka_archive::{Archive, CalculationFilter, Cursor, Page, PeriodFilter, PeriodKind, Quantity, Record};

#[allow(dead_code, unused_macros, reason = "the tests use the rest")]
#[path = "../tests/archive/support.rs"]
mod support;

use support::{Database, calculation, hour, hours, new, record};

const ROUNDS: usize = 21;

/// The years end together, so the same search finds the same entries in both archives.
fn filled(years: i64) -> (Archive, Database) {
    let database = std::env::var_os("POVERKA_TEST_POSTGRES")
        .and_then(|_| Database::postgres())
        .unwrap_or_else(Database::sqlite);
    let (archive, started) = (database.open(), Instant::now());
    let starts = |step| (-24 * 365 * years..0).step_by(step);
    let periods = starts(2)
        .map(|start| (PeriodKind::TwoHour, start, 2))
        .chain(starts(24).map(|start| (PeriodKind::Day, start, 24)));
    let records = periods.flat_map(|(kind, start, length)| {
        (0..=4).map(move |line| {
            let values =
                [Quantity::Mass, Quantity::Volume, Quantity::Density].map(|name| (name, 857.17)).into();
            Record { kind, span: hours(start, start + length), values, ..record(0, line, 0.0) }
        })
    });
    let added = archive.add_records(&new(), records).unwrap();
    println!("{added} records added in {:.1?}", started.elapsed());
    let passports = archive.write(&new(), |transaction| {
        starts(24).try_for_each(|start| {
            let mut passport = calculation("passport", start);
            passport.card.key = Some(start.to_string());
            passport.card.meter = Some((start / 24 % 4).to_string());
            transaction.add(&passport).map(drop)
        })
    });
    passports.unwrap();
    (archive, database)
}

fn main() {
    let archives = [filled(1), filled(10)];
    let periods = |filter: PeriodFilter, page| {
        move |archive: &Archive| archive.periods(&filter, page).unwrap().items.len()
    };
    let cards =
        |filter| move |archive: &Archive| archive.calculations(&filter, Page::first(50)).unwrap().items.len();
    let far = Page { size: 50, after: Cursor::parse(&format!("{}.0", hour(-8000).unix())) };
    let days = PeriodFilter { kind: Some(PeriodKind::Day), ..PeriodFilter::default() };
    let month = PeriodFilter::of("ИВК-1", PeriodKind::TwoHour).within(hours(-1440, -720));
    type Search<'a> = (&'a str, &'a dyn Fn(&Archive) -> usize);
    let searches: [Search; 9] = [
        ("first page", &periods(PeriodFilter::default(), Page::first(50))),
        ("far page", &periods(PeriodFilter::default(), far)),
        ("daily records", &periods(days, Page::first(50))),
        ("a kind with no records", &periods(PeriodFilter::of("ИВК-1", PeriodKind::Shift), Page::first(50))),
        ("a month", &|archive| archive.periods_in_order(&month).unwrap().len()),
        ("one period", &|archive| {
            archive.period("ИВК-1", PeriodKind::Day, hour(-48)).unwrap().iter().count()
        }),
        ("calculations", &cards(CalculationFilter::of("passport"))),
        (
            "one meter's",
            &cards(CalculationFilter { meter: Some("0".into()), ..CalculationFilter::of("passport") }),
        ),
        ("one by its key", &|archive| archive.calculation_by_key("passport", "-48").unwrap().iter().count()),
    ];
    for (name, search) in searches {
        let found = search(&archives[0].0);
        let mut times: [Vec<Duration>; 2] = Default::default();
        for round in 0..2 * ROUNDS {
            let started = Instant::now();
            assert_eq!(search(&archives[round % 2].0), found);
            times[round % 2].push(started.elapsed());
        }
        times.iter_mut().for_each(|times| times.sort());
        let [one, ten] = times.map(|times| times[ROUNDS / 2]);
        println!("{name:24} {found:4} found {one:>9.2?} {ten:>9.2?}  ×{:.2}", ten.div_duration_f64(one));
    }
}
