//! A system's own passport, act, report and register, and an archive of the first release.

use std::fs;
use std::path::Path;

use poverka_archive::PeriodKind;
use poverka_archive::Quantity::{Mass, Pressure, Temperature};

use crate::reports::{DAY, LABORATORY, TWO_DAYS};
use crate::site::Site;

const PASSPORT: &str = "
id: own/passport
version: 1.0.0
extends: station/passport@1.1.0
inputs: {loss: {title: Потери, unit: т, min: 0}}
override:
  steps: {M_net: {formula: M_gross - M_ballast - loss}}
";
const ACT: &str = "
id: own/act
version: 1.0.0
extends: station/act@1.1.0
inputs: {price: {title: Цена, unit: руб/т, above: 0}}
steps: [{cost: {title: Стоимость, unit: руб, decimals: 2, formula: price * M_net_total}}]
protocol: [{section: base}, {text: 'Стоимость {cost} руб.'}]
";
const CHOICE: &str = "passport: own/passport, act: own/act@1.0.0, report: own/report, register: own/register";

fn extension(kind: &str) -> String {
    format!(
        "id: own/{kind}\nversion: 1.0.0\nextends: station/{kind}@1.1.0\nprotocol: [{{text: Форма {kind}}}, {{section: base}}]"
    )
}

fn configure(site: &Site, choice: &str) {
    let systems = format!(
        "sikn: {{meter: mass, product: crude, documents: {{{choice}}}}}, other: {{meter: mass, product: crude}}"
    );
    site.write(
        "station.yaml",
        &format!("listen: 127.0.0.1:0\nutc_offset: +05:00\nprocedures: own\nsystems: {{{systems}}}"),
    );
}

fn site(choice: &str) -> Site {
    let site = Site::new("");
    for (name, text) in [
        ("passport", PASSPORT),
        ("act", ACT),
        ("report", &extension("report")),
        ("register", &extension("register")),
    ] {
        site.write(&format!("own/{name}.yaml"), text);
    }
    configure(&site, choice);
    for hour in [0, 24] {
        site.record_of(
            PeriodKind::Day,
            hour..hour + 24,
            0,
            &[(Mass, 1000.0), (Temperature, 20.0), (Pressure, 1.0)],
        );
    }
    site
}

#[test]
fn a_system_makes_its_documents_by_its_own_procedures() {
    // The first day's passport is made before the site has a form of its own.
    let site = site("");
    let station = site.serve();
    station.log_in("operator").submit(&format!("/passport{DAY}"), LABORATORY).location();
    drop(station);
    configure(&site, CHOICE);
    let retitled = "override: {protocol: {АКТ ПРИЁМА-СДАЧИ: {title: АКТ СДАЧИ НЕФТИ}}}\ninputs:";
    site.write("own/act.yaml", &ACT.replace("inputs:", retitled));
    site.write("own/newer-act.yaml", &ACT.replace("1.0.0", "2.0.0").replace("price * ", "2 * price * "));
    let station = site.serve();
    let mut browser = station.log_in("metrologist");

    let second = DAY.replace("05-20", "05-21");
    assert_eq!(
        browser.submit(&format!("/passport{second}"), LABORATORY).fault("in.loss"),
        "Заполните это поле."
    );
    browser.submit(&format!("/passport{second}"), &[LABORATORY, &[("in.loss", "5")]].concat()).location();
    browser.get(&format!("/report{DAY}")).shows("Форма report").shows("Масса нетто за период|т|995,000|");
    browser.get(&format!("/report{second}")).shows("Масса нетто за период|т|990,000|");
    browser.get(&format!("/register{TWO_DAYS}")).shows("Форма register").shows("1985,000");

    let (act, save) = (format!("/act{TWO_DAYS}"), format!("/act/save{TWO_DAYS}"));
    browser.get(&act).shows("Проект акта появится");
    let wrong = browser.submit_to(&act, &save, &[("header.number", "7"), ("in.price", "-1")]);
    assert!(wrong.fault("in.price").starts_with("Значение -1 вне") && wrong.form()["header.number"] == "7");
    let draft =
        browser.submit_to(&act, &save, &[("action", "preview"), ("header.number", "7"), ("in.price", "2")]);
    draft.shows("АКТ НЕ СОХРАНЁН").shows("Стоимость 3970,00 руб.");
    assert_eq!(draft.shows("АКТ СДАЧИ НЕФТИ").text().matches("Изменена форма протокола").count(), 1);
    assert_eq!(browser.post(&save, &draft.form()).location(), "/documents/3?done=saved");
    browser.get("/acts").shows("№ 7").shows("1 985,000");
    browser
        .get("/documents/3")
        .shows("Масса нетто: 1985,000 т.")
        .shows("Стоимость 3970,00 руб.")
        .shows("own/passport 1.0.0");
    assert!(!browser.get("/calculations").body.contains("own/act"));
    assert!(
        !browser
            .get(&format!("/register{TWO_DAYS}&system=other"))
            .shows("нет записи")
            .text()
            .contains("Форма register")
    );

    // A passport that its procedure no longer gives must not reach a document.
    drop(station);
    site.write("own/passport.yaml", &PASSPORT.replace("- loss", "- 2 * loss"));
    let station = site.serve();
    station.log_in("viewer").get(&format!("/report{second}")).shows("даёт другую массу нетто");
}

#[test]
fn a_form_that_does_not_fit_stops_the_start_and_is_named() {
    let own_kind = "id: own/act\nversion: 1.0.0\ndocument: Свой акт\nkind: act";
    let kilograms = PASSPORT
        .replace("M_net: {", "M_net: {unit: кг, ")
        .replace("M_gross - M_ballast - loss", "(M_gross - M_ballast - loss) * 1000");
    let needy = extension("report") + "\ninputs: {shift_chief: {type: text}}";
    let closed = ACT.to_owned() + "override: {inputs: {passport: {any_of_kind: ~}}}";
    for (choice, file, code) in [
        ("akt: own/act", None, "expected_choice"),
        ("act: own/akt", None, "procedure_unknown"),
        ("act: own/act@3.0.0", None, "procedure_version_unknown"),
        ("act: own/act.yaml", None, "document_by_path"),
        ("act: own/passport", None, "document_other_kind"),
        ("act: own/act", Some(("act", own_kind)), "document_lacks"),
        ("passport: own/passport", Some(("passport", &kilograms)), "document_lacks"),
        ("report: own/report", Some(("report", &needy)), "document_input_unfilled"),
        (CHOICE, Some(("act", &closed)), "document_other_passport"),
    ] {
        let site = site(choice);
        file.iter().for_each(|(name, text)| site.write(&format!("own/{name}.yaml"), text));
        let (status, said) = site.run("serve station.yaml", "");
        assert!(
            status == 2 && said.contains(&format!("error[{code}]")) && said.contains("station.yaml:4:"),
            "{choice}: {said}"
        );
    }
}

#[test]
fn a_proving_with_names_of_its_own_is_filed_by_what_it_declares() {
    let own = "
id: own/proving
version: 1.0.0
document: МП 7
title: Свой расходомер
kind: proving
gives: {factor: коэф, error: откл, limit: норма, date: день, line: header.ил}
header: {number: Номер, ил: Линия}
inputs: {день: {type: date}, опыты: {columns: {имп: {}}}}
steps:
  - {коэф: {unit: имп/л, formula: mean(имп)}, норма: {unit: '%', formula: 5}}
  - {each: опыты, откл: {unit: '%', decimals: 1, formula: (имп - коэф) / коэф * 100}}
checks: [{id: откл, each: опыты, value: откл, within: норма}]
";
    let site = Site::new("procedures: own");
    site.write("own/proving.yaml", own);
    let station = site.serve();
    let mut browser = station.log_in("metrologist");
    let new = [("procedure", "own/proving"), ("place", "2/sikn")];
    let form = browser.submit_to("/provings", "/documents/new", &new).location().to_owned();
    assert_eq!(browser.get(&form).form()["header.ил"], "2");
    let typed = [
        ("action", "save"),
        ("in.день", "01.03.2024"),
        ("in.опыты.0.имп", "101"),
        ("in.опыты.1.имп", "101"),
        ("in.опыты.2.имп", "98"),
    ];
    let elsewhere = browser.submit(&form, &[&typed[..], &[("header.ил", "1")]].concat());
    assert!(elsewhere.fault("header.ил").contains("открыт для линии 2"));
    browser.submit(&form, &typed).location();
    assert!(
        browser
            .get("/provings")
            .shows("01.03.2024|ИЛ 2|Свой расходомер|100,000|−2,0 %|")
            .body
            .contains("Норма: 5 %")
    );
    browser.get("/factors").shows("ИЛ 2, имп/л");
}

#[test]
fn an_archive_of_the_first_release_opens_and_its_documents_go_into_new_ones() {
    let (site, released) =
        (Site::empty(""), Path::new(env!("CARGO_MANIFEST_DIR")).join("../tests/release-1/station"));
    for name in ["station.yaml", "line-1.yaml", "own/act.yaml", "backup.jsonl", "map.yaml"] {
        site.write(name, &fs::read_to_string(released.join(name)).unwrap());
    }
    let polled = "utc_offset: +05:00\nsystems: {a: {meter: mass, product: crude, lines: [1], address: '127.0.0.1:1', map: map.yaml}}";
    site.write("polled.yaml", polled);
    assert_eq!(site.run("restore polled.yaml backup.jsonl", "").0, 0);
    let station = site.serve();
    let mut browser = station.log_in("metrologist");
    for (id, shown) in
        [(1, "|995,000|"), (2, "|1990,000|"), (3, "Масса нетто: 995,000 т."), (4, "не превышает ±0,25 %")]
    {
        let page = browser.get(&format!("/documents/{id}"));
        assert!(!page.shows(shown).shows("1.0.0").text().contains("УСТАРЕЛ"), "{id}");
        assert!(browser.get(&format!("/documents/{id}?format=pdf")).body.starts_with("%PDF"));
    }
    assert_eq!(browser.get("/documents/5/edit").form()["in.runs.0.M_work"], "1,001");
    assert_eq!(browser.get("/documents/6/edit").status, 200);
    browser.get("/factors").shows("зав. № А-1");
    browser.get("/passports").shows("1 990,000");

    // A day with a passport of that release, and a day with a new one.
    browser.submit(&format!("/passport{}", DAY.replace("05-20", "05-22")), LABORATORY).location();
    let days = "?kind=day&from=21.05.2025&to=22.05.2025";
    let act =
        browser.submit_to(&format!("/act{days}"), &format!("/act/save{days}"), &[("header.number", "2")]);
    browser
        .get(act.location())
        .shows("Масса нетто: 4975,000 т.")
        .shows("station/passport 1.0.0")
        .shows("station/passport 1.1.0");

    let system = browser.submit_to("/calculations", "/documents/new", &[("procedure", "mp-1744/system")]);
    let row =
        [("in.channels.0.line", "1"), ("in.channels.0.method", "complete"), ("in.channels.0.proving", "4/2")];
    let answers = [
        ("in.verification", "periodic"),
        ("in.inspection", "false"),
        ("in.t_air", "20"),
        ("in.t_shelter", "20"),
    ];
    let doubted = browser.submit(system.location(), &[&row[..], &answers, &[("action", "save")]].concat());
    doubted.shows("Давность поверки канала");
    let explained = doubted.filled(&[("action", "save"), ("doubt_reason", "Канал поверен по графику")]);
    let saved = browser.post(system.location(), &explained);
    browser.get(saved.location()).shows("mp-1744/system 1.1.0").shows("mp-1744/channel 1.0.0");
}
