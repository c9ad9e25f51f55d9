//! Calculations, their cards, and events.

use poverka_archive::{Calculation, CalculationFilter, Event, Page, Severity};
use serde_json::json;

use crate::support::*;

on_both!(
    a_result_comes_back_whole_and_in_order,
    cards_are_found_by_their_latest_revision,
    a_key_belongs_to_one_live_calculation,
    events_of_one_second_are_paged_without_loss,
);

poverka_foundation::messages! {
    sample() "no reply" "нет ответа";
}

fn a_result_comes_back_whole_and_in_order(database: &Database) {
    let archive = database.open();
    let mut saved = calculation("kmh", 0);
    saved.details = json!({"note": "a\0b\n\"</script>"});
    let id = archive.add(&new(), &saved).unwrap().id;
    let read = archive.get::<Calculation>(id).unwrap().unwrap().value;
    assert_eq!(
        read.result.to_string(),
        r#"{"format":1,"values":{"delta":0.30000000000000004},"job":{"inputs":{"z":1,"a":"ё"}}}"#
    );
    assert_eq!(read, saved);

    saved.details = (0..200).fold(json!(1), |inner, _| json!([inner]));
    assert_eq!(code(archive.add(&new(), &saved)), "entry_unstorable");
}

fn cards_are_found_by_their_latest_revision(database: &Database) {
    let archive = database.open();
    let proving = |start, meter: &str, factor, verdict: &str| {
        let mut proving = calculation("proving", start);
        let card = &mut proving.card;
        (card.meter, card.factor, card.verdict) = (Some(meter.into()), Some(factor), Some(verdict.into()));
        card.line = Some(meter.len() as u16);
        proving
    };
    for each in
        [proving(48, "61", 3.0, "pass"), proving(0, "61", 1.0, "pass"), proving(24, "612", 2.0, "fail")]
    {
        archive.add(&new(), &each).unwrap();
    }
    archive.add(&new(), &calculation("kmh", 1)).unwrap();
    archive.correct(&because("исключён замер"), 1, 1, &proving(48, "61", 3.5, "fail")).unwrap();

    let factors = |filter: CalculationFilter| {
        let cards = archive.calculations(&filter, Page::ALL).unwrap().items;
        cards.iter().map(|card| card.value.factor.unwrap()).collect::<Vec<_>>()
    };
    let all = || CalculationFilter::of("proving");
    assert_eq!(factors(all()), [3.5, 2.0, 1.0]);
    assert_eq!(factors(CalculationFilter { meter: Some("61".into()), ..all() }), [3.5, 1.0]);
    assert_eq!(factors(CalculationFilter { verdict: Some("pass".into()), ..all() }), [1.0]);
    assert_eq!(factors(CalculationFilter { line: Some(3), ..all() }), [2.0]);
    assert_eq!(factors(CalculationFilter { from: Some(hour(24)), until: Some(hour(48)), ..all() }), [2.0]);
}

fn a_key_belongs_to_one_live_calculation(database: &Database) {
    let archive = database.open();
    let keyed = |kind: &str| {
        let mut keyed = calculation(kind, 0);
        keyed.card.key = Some("сутки 20.05".into());
        keyed
    };
    let id = archive.add(&new(), &keyed("passport")).unwrap().id;
    archive.add(&new(), &keyed("act")).unwrap();
    assert_eq!(code(archive.add(&new(), &keyed("passport"))), "entry_exists");
    archive.delete::<Calculation>(&because("не те сутки"), id, 1).unwrap();
    assert_eq!(archive.calculation_by_key("passport", "сутки 20.05").unwrap(), None);
    let second = archive.add(&new(), &keyed("passport")).unwrap();
    assert_eq!(archive.calculation_by_key("passport", "сутки 20.05").unwrap(), Some(second));
    assert_eq!(code(archive.correct(&because("вернуть"), id, 2, &keyed("passport"))), "entry_exists");
}

fn events_of_one_second_are_paged_without_loss(database: &Database) {
    let archive = database.open();
    for (device, time) in [("a", 0), ("a", 1), ("b", 1), ("a", 1), ("a", 1), ("a", 1), ("a", 1)] {
        archive.add(&new(), &Event::new(device, hour(time), Severity::Error, &sample())).unwrap();
    }
    let (mut pages, mut page) = (Vec::new(), Some(Page::first(2)));
    while let Some(current) = page {
        let listing = archive.events(Some("a"), current).unwrap();
        assert_eq!(listing.items[0].value.text.ru, "нет ответа");
        pages.push(listing.items.iter().map(|event| event.id).collect::<Vec<_>>());
        page = listing.next.map(|next| Page { after: Some(next), ..current });
    }
    assert_eq!(pages, [[7, 6], [5, 4], [2, 1]]);
}
