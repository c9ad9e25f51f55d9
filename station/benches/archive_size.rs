//! Pages over ten years of records for four lines, against the same pages over one year.
//!
//! `cargo bench -p poverka-station`

#[allow(dead_code)]
#[path = "../tests/station/browser.rs"]
mod browser;
#[allow(dead_code)]
#[path = "../tests/station/site.rs"]
mod site;

use std::time::{Duration, Instant};

use poverka_archive::jiff::tz;
use poverka_archive::{Calculation, Calendar, Change, Moment, Origin, PeriodKind, Record, Span};
use poverka_devices::simulator;

use self::site::{Running, Site};

const DAY: i64 = 24 * 3600;
const ROUNDS: usize = 21;

fn day_query(start: Moment) -> String {
    format!("?kind=day&start={}", start.to_string().replace('+', "%2B"))
}

/// Two-hour, shift and daily records up to `end`, and a passport for every day.
fn station(years: i64, end: Moment) -> (Site, Running) {
    let (site, calendar, change) = (Site::new(""), Calendar::new(tz::offset(5)), Change::new("bench", ""));
    let (archive, days) = (site.archive(), years * 365);
    let span = Span { start: end.plus_seconds(-days * DAY), end };
    let records =
        PeriodKind::ALL.into_iter().flat_map(|kind| simulator::records("sikn", &calendar, kind, span));
    let count = archive
        .add_records(&change, records.map(|record| Record { origin: Origin::Import, ..record }))
        .unwrap();
    let running = site.serve();
    let mut browser = running.log_in("operator");
    let typed =
        [("header.number", "1"), ("in.chlorides", "25"), ("in.W_solids", "0,005"), ("in.water", "0,1")];
    for day in 1..=31 {
        browser.submit(&format!("/passport{}", day_query(end.plus_seconds(-day * DAY))), &typed).location();
    }
    // The earlier ones only have to be there, so they are copies.
    let sample = archive.get::<Calculation>(1).unwrap().unwrap().value;
    let copies = archive.write(&change, |transaction| {
        (32..=days).try_for_each(|day| {
            let mut copy = sample.clone();
            copy.card.time = end.plus_seconds(-day * DAY);
            (copy.card.end, copy.card.key) = (Some(copy.card.time.plus_seconds(DAY)), Some(day.to_string()));
            transaction.add(&copy).map(drop)
        })
    });
    copies.unwrap();
    println!("{years} years: {count} records, {days} passports");
    (site, running)
}

fn main() {
    // `cargo test --all-targets` runs benchmarks too, without this argument.
    if !std::env::args().any(|argument| argument == "--bench") {
        return;
    }
    let calendar = Calendar::new(tz::offset(5));
    let end = calendar.period_at(PeriodKind::Day, calendar.now()).start;
    let date = |days: i64| end.plus_seconds(-days * DAY).local().date();
    let (month, old) =
        (format!("from={}&to={}", date(31), date(1)), format!("from={}&to={}", date(360), date(330)));
    let pages = [
        ("overview", "/".to_owned()),
        ("records", "/records".to_owned()),
        ("records, a year back", format!("/records?kind=two_hour&{old}")),
        ("reports", "/reports".to_owned()),
        ("daily reports, a year back", format!("/reports?kind=day&{old}")),
        ("passports", "/passports".to_owned()),
        ("daily report", format!("/report{}", day_query(end.plus_seconds(-DAY)))),
        ("act for a month", format!("/act?kind=day&{month}")),
        ("two-hour register for a month", format!("/register?kind=two_hour&{month}")),
    ];
    let stations = [1, 10].map(|years| station(years, end));
    let mut browsers = stations.each_ref().map(|station| station.1.log_in("viewer"));
    println!("{:32} {:>10} {:>10} {:>6}", "median, ms", "1 year", "10 years", "ratio");
    for (name, path) in pages {
        // In turns, so that both meet the same load on the machine.
        let mut times: [Vec<Duration>; 2] = Default::default();
        for round in 0..2 * ROUNDS {
            let start = Instant::now();
            assert_eq!(browsers[round % 2].get(&path).status, 200, "{path}");
            times[round % 2].push(start.elapsed());
        }
        let [one, ten] =
            times.map(|mut times| times.select_nth_unstable(ROUNDS / 2).1.as_secs_f64() * 1000.0);
        println!("{name:32} {one:10.1} {ten:10.1} {:6.2}", ten / one);
    }
}
