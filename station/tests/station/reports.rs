//! Records, reports, passports and acts. The figures are chosen to be checked in the head.

use poverka_archive::Quantity::{Mass, Pressure, Temperature};
use poverka_archive::{Calculation, Change, PeriodKind};
use poverka_engine::trace::Verification;
use poverka_foundation::Source;

use crate::browser::{Browser, Reply};
use crate::site::Site;

pub const DAY: &str = "?kind=day&start=2025-05-20T00:00:00%2B05:00";
pub const TWO_DAYS: &str = "?kind=day&from=20.05.2025&to=2025-05-21";
/// At 850 kg/m³, 85 mg/dm³ of salts is 0.01 %, so the ballast is 0.5 %.
pub const LABORATORY: &[(&str, &str)] = &[
    ("header.number", "12<i>"),
    ("in.chlorides", "85"),
    ("in.W_solids", "0,01"),
    ("in.water", " 0,48"),
    ("in.rho_lab", "850,0"),
    ("in.t_lab", "20"),
];

/// 20 May: line 1 passes 100 t at 10 °C and line 2 300 t at 30 °C, and then line 1 600 t at 17 °C.
/// For the rest of that day, and all the next, both stand. The first record is number 1.
fn site() -> Site {
    let site = Site::new("");
    for hour in (0..48).step_by(2) {
        for line in [1, 2] {
            let (mass, temperature) = match (hour, line) {
                (0, 1) => (100.0, 10.0),
                (0, 2) => (300.0, 30.0),
                (2, 1) => (600.0, 17.0),
                _ => (0.0, 99.0),
            };
            site.record(hour, line, &[(Mass, mass), (Temperature, temperature), (Pressure, 1.0)]);
        }
    }
    site
}

fn page(browser: &mut Browser, path: &str, query: &str) -> Reply {
    browser.get(&format!("{path}{query}"))
}

#[track_caller]
pub fn verifies(result: &Reply) {
    let found = poverka_procedures::engine().unwrap().verify(&Source::new("result.json", &result.body));
    assert!(matches!(found, Ok(Verification::Agrees(..))), "{found:?}");
}

#[test]
fn means_are_weighted_and_what_is_missing_is_shown() {
    let site = site();
    site.record(48, 1, &[(Mass, 5.0)]);
    site.record(48, 2, &[(Mass, 2.0)]);
    let station = site.serve();
    let mut browser = station.log_in("metrologist");
    page(&mut browser, "/report", DAY)
        .shows("Масса брутто|т|1000,000|700,000|300,000|—|")
        .shows("Средняя температура|°C|20,2|16,0|30,0|—|")
        .shows("Паспорт качества не введён");
    verifies(&page(&mut browser, "/report", &format!("{DAY}&format=json")));
    browser
        .get("/report?kind=two_hour&start=2025-05-20T04:00:00%2B05:00")
        .shows("Средняя температура|°C|—|—|—|—|");

    let third = "?kind=day&start=2025-05-22T00:00:00%2B05:00";
    page(&mut browser, "/report", third).shows("ОТЧЁТ НЕПОЛНЫЙ").shows("22.05.2025 02:00|23.05.2025 00:00|");
    page(&mut browser, "/passport", third).shows("не дают количества за весь период");
    let list = browser.get("/reports?kind=day&from=2025-05-21&to=2025-05-23");
    list.shows("Суточный|нет записи|").shows("Суточный|записи не все|").shows("перекачки не было");
    assert_eq!(list.text().matches("|Суточный|").count(), 3);
    browser.get("/register?kind=day&from=2025-05-20&to=2025-05-22").shows("ЖУРНАЛ НЕПОЛНЫЙ");
    page(&mut browser, "/register", TWO_DAYS)
        .shows("|1000,000|20,2|1,00|—|—|")
        .shows("Масса нетто не подводится");
    assert_eq!(browser.get("/reports?from=31.02.2025").fault("from"), "Нужна дата, например 31.05.2025.");

    assert_eq!(
        browser.submit("/records/2/edit", &[("action", "delete")]).fault("reason"),
        "Заполните это поле."
    );
    browser.submit("/records/2/edit", &[("action", "delete"), ("reason", "Чужая запись")]).location();
    page(&mut browser, "/report", DAY)
        .shows("Масса брутто|т|—|700,000|—|—|")
        .shows("запись удалена: Чужая запись")
        .shows("КОЛИЧЕСТВО НЕ ОПРЕДЕЛЕНО");
    browser.submit("/records/2/edit", &[("reason", "Удалена по ошибке")]).location();
    page(&mut browser, "/report", DAY).shows("Масса брутто|т|1000,000|");
}

#[test]
fn paging_reaches_every_period_once() {
    let site = Site::new("");
    let hours: Vec<i64> = (0..50).chain(2000..2040).map(|index| 2 * index).collect();
    hours.iter().for_each(|&hour| _ = site.record(hour, 0, &[(Mass, 1.0)]));
    let station = site.serve();
    let mut browser = station.log_in("viewer");
    for first in ["/reports?kind=two_hour", "/reports", "/records"] {
        let (mut next, mut seen) = (Some(first.to_owned()), 0);
        while let Some(path) = next {
            let page = browser.get(&path);
            seen += page.text().replace("СИКН|", "").matches("Оперативный|1,000|").count();
            next = page
                .body
                .split_once("rel=\"next\" href=\"")
                .map(|link| link.1.split('"').next().unwrap().replace("&amp;", "&"));
        }
        assert_eq!(seen, hours.len(), "{first}");
    }
}

#[test]
fn a_passport_gives_net_mass_until_its_records_change() {
    let site = site();
    let station = site.serve();
    let (mut operator, mut metrologist) = (station.log_in("operator"), station.log_in("metrologist"));
    let (form, act, save_act) =
        (format!("/passport{DAY}"), format!("/act{TWO_DAYS}"), format!("/act/save{TWO_DAYS}"));
    operator
        .submit_to(&act, &save_act, &[("header.number", "1")])
        .shows("Не за каждый период")
        .shows("АКТ НЕПОЛНЫЙ");

    let wrong =
        operator.submit(&form, &[("in.chlorides", "-1"), ("in.water", "0,4,8"), ("header.date", "вчера")]);
    assert_eq!((wrong.status, wrong.form()["in.water"].as_str()), (422, "0,4,8"));
    let faults = ["in.chlorides", "in.water", "in.W_solids", "in.rho_lab", "header.number", "header.date"]
        .map(|field| wrong.fault(field));
    let starts =
        ["Значение -1 вне", "Нужно число", "Заполните", "В записях нет плотности", "Заполните", "Нужна дата"];
    assert!(faults.iter().zip(starts).all(|(fault, start)| fault.starts_with(start)), "{faults:?}");

    let (filled, late) = (
        operator.get(&form).filled(&[LABORATORY, &[("in.amount", "5")]].concat()),
        metrologist.get(&form).filled(LABORATORY),
    );
    let twice = std::thread::scope(|scope| {
        [(); 2]
            .map(|()| scope.spawn(|| operator.clone().post(&form, &filled).location().to_owned()))
            .map(|sent| sent.join().unwrap())
    });
    assert_eq!(twice, ["/documents/1?done=saved"; 2]);
    metrologist.post(&form, &late).shows("только что сохранил другой");
    assert_eq!(site.archive().history::<Calculation>(1).unwrap().len(), 1);
    let passport = operator.get("/documents/1");
    passport.shows("№ 12<i> от").shows("1000,000|0,5000|5,000|995,000|");
    assert!(
        !passport.body.contains("<i>") && !operator.get("/documents/1?format=print").body.contains("12<i>")
    );
    page(&mut operator, "/report", DAY).shows("Масса нетто за период|т|995,000|");
    page(&mut operator, "/register", TWO_DAYS).shows("|1000,000|20,2|1,00|—|995,000|");

    assert_eq!(
        operator.submit_to(&act, &save_act, &[("header.number", "1")]).location(),
        "/documents/2?done=saved"
    );
    operator.get("/documents/2").shows("Масса нетто: 995,000 т.");
    operator
        .submit_to(&act, &format!("/act/save{DAY}"), &[("header.number", "2")])
        .shows("уже вошло в акт № 1");
    [1, 2].iter().for_each(|id| verifies(&operator.get(&format!("/documents/{id}?format=json"))));
    assert!(operator.get("/documents/2?format=pdf").body.starts_with("%PDF"));
    assert_eq!(
        operator.submit_to("/", "/documents/2/delete", &[("reason", "так"), ("revision", "1")]).status,
        403
    );

    let stale = metrologist.get("/records/1/edit").filled(&[("mass", "1"), ("reason", "позже")]);
    metrologist.submit("/records/1/edit", &[("mass", "1 100"), ("reason", "Сбой связи")]).location();
    assert_eq!(metrologist.post("/records/1/edit", &stale).status, 422);
    metrologist.get("/records/1").shows("metrologist|Масса брутто, т: 100 → 1100|Сбой связи|");
    let outdated = page(&mut operator, "/report", DAY).shows("Записи изменены после сохранения").text();
    // A digest of the program may hold any digits.
    assert!(!outdated.lines().any(|line| line.contains("995") && !line.contains("SHA-256")), "{outdated}");
    ["/documents/1", "/documents/2"].iter().for_each(|path| _ = operator.get(path).shows("УСТАРЕЛ"));
    assert_eq!(operator.submit(&form, &[]).fault("reason"), "Заполните это поле.");
    operator.submit(&form, &[("reason", "Исправлена запись")]).location();
    page(&mut operator, "/report", DAY).shows("Масса нетто за период|т|1990,000|");
    operator.get("/documents/1?revision=1").shows("НЕДЕЙСТВУЮЩАЯ РЕДАКЦИЯ").shows("995,000");

    let mut altered = site.archive().get::<Calculation>(1).unwrap().unwrap();
    altered.value.result["values"]["M_net"] = 2000.into();
    site.archive()
        .correct(&Change::new("test", "past the station"), 1, altered.revision, &altered.value)
        .unwrap();
    operator.get("/documents/1").shows("не печатается");
    assert_eq!(operator.get("/documents/1?format=pdf").status, 422);
    page(&mut operator, "/report", DAY).shows("даёт другую массу нетто");
}

#[test]
fn what_is_saved_is_what_was_shown() {
    let site = site();
    let station = site.serve();
    let mut browser = station.log_in("metrologist");
    let (form, act, save_act) = (format!("/passport{DAY}"), format!("/act{DAY}"), format!("/act/save{DAY}"));
    let passport = browser.get(&form).filled(LABORATORY);
    browser.submit("/records/1/edit", &[("mass", "1100"), ("reason", "Сбой связи")]).location();
    let again = browser.post(&form, &passport);
    again.shows("Данные изменились").shows("2 000,000").shows("запись исправлена: Сбой связи");
    browser.post(&form, &again.form()).location();

    let draft = browser.get(&act).shows("1990,000").filled(&[("header.number", "1")]);
    browser.submit(&form, &[("in.water", "0,98"), ("reason", "Повторный анализ")]).location();
    let again = browser.post(&save_act, &draft);
    again.shows("Данные изменились").shows("1980,000");
    browser.post(&save_act, &again.form()).location();
    assert!(!browser.get(&act).shows("уже вошло в акт № 1").body.contains("Сохранить акт"));

    assert!(!browser.get("/acts").text().contains("устарел"));
    browser.submit(&form, &[("in.water", "0,48"), ("reason", "Арбитражная проба")]).location();
    browser.get("/acts").shows("устарел");
    assert!(
        browser.get("/documents/2?format=json").header("content-disposition").unwrap().contains("act-2-void")
    );

    let second = "/passport?kind=two_hour&start=2025-05-20T02:00:00%2B05:00";
    browser.submit("/passport?kind=two_hour&start=2025-05-20T00:00:00%2B05:00", LABORATORY).location();
    assert!(!browser.get("/documents/3").text().contains("Такой же номер"));
    browser.submit(second, LABORATORY).location();
    browser.get("/documents/3").shows("Такой же номер");
}

#[test]
fn records_that_disagree_are_named_in_every_document() {
    let site = site();
    site.record_of(PeriodKind::Day, 0..24, 0, &[(Mass, 100.0), (Temperature, 20.0), (Pressure, 1.0)]);
    site.record_of(PeriodKind::Day, 24..48, 0, &[(Mass, 0.0)]);
    let station = site.serve();
    let mut browser = station.log_in("metrologist");
    let doubt = "равно сумме двухчасовых записей";
    for path in ["/report", "/passport", "/act", "/register"] {
        page(&mut browser, path, DAY).shows(doubt);
        assert!(!page(&mut browser, path, &DAY.replace("-20T", "-21T")).text().contains(doubt), "{path}");
    }
    let wrong =
        browser.submit("/records/1/edit", &[("temperature", "2000"), ("mass", "-1"), ("reason", "так")]);
    assert!(
        wrong.fault("temperature").contains("не может быть равно 2000") && !wrong.fault("mass").is_empty()
    );
}

#[test]
fn dates_name_reporting_days_which_shifts_can_fill() {
    let site = Site::new("day_start: 8");
    site.record(6, 0, &[(Mass, 1000.0)]);
    (8..32).step_by(2).for_each(|hour| _ = site.record(hour, 0, &[(Mass, 1.0)]));
    site.record_of(PeriodKind::Shift, 32..44, 0, &[(Mass, 30.0)]);
    site.record_of(PeriodKind::Shift, 44..56, 0, &[(Mass, 40.0)]);
    let station = site.serve();
    let mut browser = station.log_in("viewer");
    let by_two_hours = "/register?system=sikn&kind=two_hour&from=2025-05-20&to=2025-05-20";
    let report = browser.get("/report?kind=day&start=2025-05-20T08:00:00%2B05:00");
    assert!(report.shows("|12,000|").body.contains(&by_two_hours.replace('&', "&amp;")));
    browser.get(by_two_hours).shows("с 20.05.2025 08:00 по 21.05.2025 08:00").shows("|12,000|");
    browser.get("/report?kind=day&start=2025-05-21T08:00:00%2B05:00").shows("Масса брутто|т|70,000|");
}
