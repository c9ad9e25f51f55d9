//! Forms made from procedures, the users' own among them.

use poverka_integrity::seal;

use crate::browser::Browser;
use crate::reports::verifies;
use crate::site::Site;

const TANK: &str = "
id: own/tank
version: 1.0.0
document: Своя методика
title: Резервуар
header: {number: Номер}
inputs:
  kind: {title: Вид, one_of: {steel: стальной, concrete: бетонный}}
  belts:
    title: Пояса
    exclude: dropped
    columns:
      height: {title: Высота, unit: м, above: 0}
      area: {title: Площадь, unit: м², above: 0}
      dropped: {type: boolean}
steps:
  - volume: {title: Вместимость, unit: м³, decimals: 1, formula: sum(height * area)}
";
const FARM: &str = "
id: own/farm
version: 1.0.0
document: Своя методика
title: Парк
inputs:
  tanks: {columns: {tank: {type: job, procedure: own/tank}}}
steps:
  - total: {title: Всего, decimals: 1, formula: sum(tank.volume)}
";
const LINES: &str = "
id: own/lines
version: 1.0.0
document: Своя методика
title: Линии
inputs:
  lines: {columns: {line: {type: text}, proving: {type: job, procedure: petrolsoft/mass-meter}}}
steps:
  - least: {title: Наименьший расход, formula: min(proving.Q_min)}
";

fn open(browser: &mut Browser, typed: &[(&str, &str)]) -> String {
    browser.submit_to("/", "/documents/new", typed).location().to_owned()
}

#[test]
fn a_users_procedure_gets_a_form_with_tables_and_inner_jobs() {
    let site = Site::new("procedures: own");
    site.write("own/tank.yaml", TANK);
    site.write("own/farm.yaml", FARM);
    let station = site.serve();
    let mut browser = station.log_in("metrologist");
    browser.get("/calculations").shows("Резервуар — Своя методика");
    browser
        .submit_to("/", "/documents/new", &[("procedure", "own/tank.yaml")])
        .shows("нет формы для методики");

    let tank = open(&mut browser, &[("procedure", "own/tank")]);
    let wrong = browser.submit(
        &tank,
        &[
            ("action", "save"),
            ("in.belts.0.height", "0"),
            ("in.belts.2.height", "2"),
            ("in.belts.2.area", "3"),
        ],
    );
    assert!(wrong.fault("in.belts.0.height").starts_with("Значение 0 вне допустимого диапазона: > 0."));
    assert_eq!(
        ["in.kind", "in.belts.0.area", "in.belts.1.area"].map(|field| wrong.fault(field)),
        ["Заполните это поле.", "Заполните это поле.", ""]
    );
    let misread = browser.submit(&tank, &[("action", "paste.belts"), ("paste.belts", "1\t2\n3\tтри")]);
    assert!(
        misread.fault("paste.belts").starts_with("Строка 2. ")
            && misread.form()["in.belts.0.height"].is_empty()
    );
    misread.shows("3\tтри");
    let numbered = browser.submit(&tank, &[("action", "paste.belts"), ("paste.belts", "1\t7\n2\t7\n3\t7")]);
    assert!(numbered.fault("paste.belts").contains("похож на номера строк"));

    browser
        .upload(
            &tank,
            &[("action", "draft"), ("in.kind", "steel")],
            "file.belts",
            "Площадь;Высота, мм\n10;1500\n".as_bytes(),
        )
        .location();
    let pasted = browser.submit(&tank, &[("action", "paste.belts"), ("paste.belts", "2,5\t10\r\n4\t10\r\n")]);
    pasted.shows("Вместимость|80,0|");
    browser.post(&tank, &pasted.filled(&[("action", "save"), ("in.belts.2.dropped", "true")])).location();
    browser.get("/documents/1").shows("Вместимость|40,0|");
    browser.submit(&tank, &[("action", "draft")]).shows("это не черновик");

    let farm = open(&mut browser, &[("procedure", "own/farm")]);
    browser.get(&farm).shows("Расчёт № 1 от");
    for refused in ["own/tank.yaml", "1/2", "2/1"] {
        assert!(
            browser
                .submit(&farm, &[("in.tanks.0.tank", refused)])
                .fault("in.tanks.0.tank")
                .contains("выберите заново")
        );
    }
    browser
        .submit(&farm, &[("action", "save"), ("in.tanks.0.tank", "1/3"), ("in.tanks.1.tank", "1/3")])
        .location();
    assert!(!browser.get("/documents/2").shows("Всего|80,0|").text().contains("УСТАРЕЛ"));
    browser.submit(&tank, &[("action", "save"), ("in.kind", "concrete"), ("reason", "Описка")]).location();
    browser.get("/documents/2").shows("УСТАРЕЛ");
    browser.get("/calculations").shows("устарел");

    drop(station);
    site.write("own/tank.yaml", &TANK.replace("height * area", "2 * height * area"));
    let station = site.serve();
    let mut browser = station.log_in("viewer");
    browser.get("/documents/1").shows("нельзя проверить повторным расчётом");
    assert!(browser.get("/documents/1?format=pdf").body.starts_with("%PDF"));
}

#[test]
fn a_lines_file_fills_the_form_and_provings_give_the_factors_history() {
    let example =
        std::fs::read_to_string(concat!(env!("CARGO_MANIFEST_DIR"), "/../examples/mass-meter.yaml")).unwrap();
    let site = Site::new(
        "  other: {meter: mass, product: crude, lines: 1, line_files: {1: line.yaml}}\nprocedures: own",
    );
    site.write("own/lines.yaml", LINES);
    site.write("line.yaml", &example);
    let station = site.serve();
    let mut browser = station.log_in("metrologist");
    let new = [("procedure", "petrolsoft/kmh"), ("place", "1/sikn"), ("control", "1/other")];
    assert_eq!(
        browser.submit_to("/kmh", "/documents/new", &new).fault("control"),
        "Нужна другая линия той же системы."
    );

    // The later proving is typed first, and has 0.1 % more pulses.
    for (date, pulses) in [("01.03.2025", 20_020), ("01.03.2024", 20_000)] {
        let form = open(&mut browser, &[("procedure", "petrolsoft/mass-meter"), ("place", "1/other")]);
        let runs: String =
            (0..15).map(|run| format!("{};20;1;{pulses};850;20;1;{}\n", 1 + run / 5, 50 + run)).collect();
        let pasted = browser.submit(
            &form,
            &[
                ("action", "save"),
                ("paste.runs", &runs),
                ("header.date", date),
                ("header.meter_serial", "А-1"),
                ("doubt_reason", "Воды в нефти нет"),
            ],
        );
        pasted.shows("проверьте их и сохраните ещё раз");
        let elsewhere = browser.post(&form, &pasted.filled(&[("action", "save"), ("header.line", "ИЛ 2")]));
        assert!(elsewhere.fault("header.line").contains("открыт для линии 1"));
        browser.post(&form, &pasted.filled(&[("action", "save")])).location();
    }
    verifies(&browser.get("/documents/1?format=json"));
    browser.get("/factors").shows("зав. № А-1").shows("|0,100|0,100|");
    let found = browser.get("/provings?system=other&line=1&to=31.12.2024").text();
    assert!(found.contains("№ 2|01.03.2024|") && !found.contains("01.03.2025"), "{found}");

    let mut second_row = |place: &str, line: &str, proving: &str| {
        let form = open(&mut browser, &[("procedure", "own/lines"), ("place", place)]);
        let rows = [
            ("in.lines.0.line", "1"),
            ("in.lines.0.proving", "1/2"),
            ("in.lines.1.line", line),
            ("in.lines.1.proving", proving),
        ];
        browser.submit(&form, &rows).fault("in.lines.1.proving")
    };
    assert_eq!(second_row("", "ИЛ 1", "2/2"), "");
    assert_eq!(second_row("", "ИЛ 2", "2/2"), "Это поверка линии 1.");
    assert_eq!(second_row("", "резервная", "1/2"), "Эта поверка уже выбрана в другой строке.");
    assert_eq!(second_row("1/sikn", "ИЛ 1", "2/2"), "Это поверка в другой системе: other.");
}

#[test]
fn a_broken_seal_stops_calculation_and_not_the_archive() {
    let mut site = Site::new("procedures: own");
    site.write("own/tank.yaml", TANK);
    site.record(0, 0, &[(poverka_archive::Quantity::Mass, 7.0)]);
    // Copied by another process: a file that this one had open for writing could be busy when it is run.
    let copy = site.path().join("poverka-station");
    assert!(std::process::Command::new("cp").args([&site.program, &copy]).status().unwrap().success());
    site.program = copy;
    seal(site.path(), &[], None).unwrap();

    let report = "/report?kind=two_hour&start=2025-05-20T00:00:00%2B05:00";
    let station = site.serve();
    let mut browser = station.log_in("metrologist");
    browser.get(report).shows("Масса брутто|т|7,000|");
    site.write("own/tank.yaml", &TANK.replace("Пояса", "Кольца"));
    browser.get("/about").shows("seal_file_changed").shows("расчёты остановлены");
    assert_eq!(browser.get(report).status, 503);

    drop(station);
    let station = site.serve();
    let mut browser = station.log_in("metrologist");
    assert_eq!(browser.submit_to("/", "/documents/new", &[("procedure", "own/tank")]).status, 503);
    browser.get("/records").shows("7,000").shows("расчёты остановлены");
}
