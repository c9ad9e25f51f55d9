//! Doubts stand beside their fields, and are saved over only with a reason.

use poverka_archive::PeriodKind;
use poverka_archive::Quantity::{Mass, Pressure, Temperature};

use crate::browser::Reply;
use crate::reports::{DAY, LABORATORY};
use crate::site::Site;

const TANK: &str = "
id: own/tank
version: 1.0.0
document: Своя методика
header: {number: Номер}
inputs:
  wall: {title: Стенка, unit: мм}
  belts: {columns: {height: {title: Высота, unit: м}}}
steps: [{total: {formula: sum(height)}}]
checks: [{id: total, value: total, above: 0}]
doubts:
  - {id: wall, title: Толщина стенки, about: wall, value: wall, at_least: 1, likely: она в метрах, source: Практика}
  - {id: height, title: Высота пояса, about: height, each: belts, value: height, at_most: 3, likely: она в миллиметрах, source: Практика}
";

fn doubt(page: &Reply, field: &str) -> String {
    page.body.split_once(&format!("id=\"{field}-doubt\">")).unwrap().1.split('<').next().unwrap().to_owned()
}

#[test]
fn a_protocol_is_saved_over_the_doubts_that_were_seen_and_answered() {
    let site = Site::new("procedures: own");
    site.write("own/tank.yaml", TANK);
    let station = site.serve();
    let mut browser = station.log_in("metrologist");
    let form = browser.submit_to("/", "/documents/new", &[("procedure", "own/tank")]).location().to_owned();
    // The form's second row is blank, so its third is the job's second.
    let typed =
        [("action", "save"), ("in.wall", "8"), ("in.belts.0.height", "1,5"), ("in.belts.2.height", "1500")];
    let refused = browser.submit(&form, &typed);
    assert!(refused.status == 422 && refused.fault("doubt_reason").starts_with("Данные вызывают сомнения"));
    assert_eq!(
        ["in.wall", "in.belts.0.height", "in.belts.2.height"].map(|field| doubt(&refused, field)),
        ["", "", "проверьте"]
    );
    assert!(doubt(&refused, "in.belts.2").contains("она в миллиметрах"));

    // The reason was written for one doubt, and now there are two.
    let answer = [("action", "save"), ("doubt_reason", "Пояс <b>нестандартный</b>")];
    let changed = browser.post(&form, &refused.filled(&[&answer[..], &[("in.wall", "0,008")]].concat()));
    assert!(
        changed.fault("doubt_reason").starts_with("Сомнения изменились")
            && doubt(&changed, "in.wall").contains("она в метрах")
    );
    browser.post(&form, &changed.filled(&answer)).location();
    let kept = "Объяснение (metrologist): Пояс <b>нестандартный</b>";
    assert!(!browser.get("/documents/1").shows("она в метрах").shows(kept).body.contains("<b>нестандартный"));
    browser.get("/documents/1?format=print").shows(kept);
    assert_eq!(browser.get(&form).form()["doubt_reason"], "Пояс <b>нестандартный</b>");

    // Taking the slips back takes the reason with them, and the earlier revision keeps it.
    let mended = [("action", "save"), ("in.wall", "8"), ("in.belts.2.height", "1,5"), ("reason", "Описка")];
    browser.submit(&form, &mended).location();
    assert!(!browser.get("/documents/1").text().contains("Объяснение"));
    browser.get("/documents/1?revision=2").shows(kept);
}

#[test]
fn so_are_a_passport_and_an_act() {
    let site = Site::new("");
    site.record_of(PeriodKind::Day, 0..24, 0, &[(Mass, 1000.0), (Temperature, 20.0), (Pressure, 1.0)]);
    let station = site.serve();
    let mut browser = station.log_in("operator");
    let form = format!("/passport{DAY}");
    let refused = browser.submit(&form, &[LABORATORY, &[("in.W_solids", "10")]].concat());
    assert!(refused.status == 422 && !doubt(&refused, "in.W_solids").is_empty(), "{}", refused.text());
    browser.post(&form, &refused.filled(&[("doubt_reason", "Зачистка резервуара")])).location();
    browser.get("/documents/1").shows("Объяснение (operator): Зачистка резервуара");

    // The passport's doubt has been answered; the act's own has not.
    let (act, save) = (format!("/act{DAY}"), format!("/act/save{DAY}"));
    let refused = browser.submit_to(&act, &save, &[("header.number", "1"), ("header.date", "21.05.2125")]);
    assert!(doubt(&refused, "header.date").contains("ещё не наступил"), "{}", refused.text());
    browser.post(&save, &refused.filled(&[("header.date", "21.05.2025")])).location();
    assert!(!browser.get("/documents/2").shows("Сомнения в исходных данных").text().contains("Объяснение ("));
}
