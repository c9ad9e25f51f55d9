//! Moments and the reporting calendar.

use poverka_archive::jiff::civil::date;
use poverka_archive::jiff::tz::offset;
use poverka_archive::{Calendar, Moment, PeriodKind};

use crate::support::*;

#[test]
fn a_moment_keeps_its_clock() {
    let moment = Moment::from_local(date(2025, 5, 20).at(0, 0, 0, 0), offset(5));
    // `date -d 2025-05-20T00:00:00+05:00 +%s`
    assert_eq!(moment.unix(), 1_747_681_200);
    assert_eq!(moment.to_string(), "2025-05-20T00:00:00+05:00");
    assert_eq!(at("2025-05-19T15:30:00-03:30").to_string(), "2025-05-19T15:30:00-03:30");
    assert_eq!(at("2025-05-19T15:30:00-03:30"), moment);
    assert_eq!(moment.text().ru, "20.05.2025 00:00");
    assert_eq!(Moment::parse("2025-05-20T00:00:00"), None);
    for end in [i64::MIN, i64::MAX].map(|seconds| moment.plus_seconds(seconds)) {
        assert_eq!(Moment::parse(&end.to_string()), Some(end));
    }
}

#[test]
fn periods_follow_the_local_day_and_shifts() {
    let calendar = Calendar::with_hours(offset(5), 9, &[20, 8]).unwrap();
    for (kind, moment, start, end) in [
        (PeriodKind::TwoHour, 0, -1, 1),
        (PeriodKind::TwoHour, 9, 9, 11),
        (PeriodKind::Shift, 7, -4, 8),
        (PeriodKind::Shift, 8, 8, 20),
        (PeriodKind::Shift, 23, 20, 32),
        (PeriodKind::Day, 8, -15, 9),
        (PeriodKind::Day, 9, 9, 33),
    ] {
        assert_eq!(calendar.period_at(kind, hour(moment).at_offset(offset(0))), hours(start, end));
    }
    assert_eq!(calendar.period_before(PeriodKind::Shift, hour(8)), hours(-4, 8));
    for (day, shifts) in [(24, &[0][..]), (0, &[]), (0, &[8, 8]), (0, &[8, 24])] {
        assert_eq!(code(Calendar::with_hours(offset(5), day, shifts)), "calendar_invalid");
    }
}
