//! The command line: configuration, users, upkeep and the demo.

use std::time::Duration;

use poverka_archive::Quantity;

use crate::site::Site;

const RECORDS: &str = "start;end;line;mass\n20.05.2025 00:00;20.05.2025 02:00;0;12,5\n";

#[test]
fn every_mistake_in_the_configuration_is_located() {
    let site = Site::empty("");
    site.write("bad.yaml", "listen: nowhere\nutc_offset: 5\nday_strat: 8\nsystems:\n  a: {meter: mas, product: crude, max_flow: 0, line_files: {3: none.yaml}}\n");
    let (status, said) = site.run("serve bad.yaml", "");
    assert_eq!(status, 2);
    for expected in [
        "listen_invalid",
        "bad.yaml:2:13",
        "did you mean `day_start`",
        "did you mean `mass`",
        "setting_out_of_range",
        "line_unknown",
        "none.yaml",
    ] {
        assert!(said.contains(expected), "{expected}: {said}");
    }
    assert!(site.run("--lang ru serve bad.yaml", "").1.contains("не смещение от UTC"));
    assert!(site.run("demo", "").1.contains("--data"));

    let site = Site::empty("  b: {meter: mass, product: crude, lines: 1, line_files: {1: line.yaml}}");
    site.write("line.yaml", "procedure: petrolsoft/kmh\ninputs: {delta_limt: 0.25}");
    assert!(site.run("serve station.yaml", "").1.contains("did you mean `delta_limit`"));
}

#[test]
fn the_sample_configuration_is_sound() {
    let site = Site::empty("");
    let sample = include_str!("../../deploy/station.yaml");
    site.write("sample.yaml", &sample.replace("/var/lib/poverka-station/", ""));
    site.archive();
    assert_eq!(site.run("user list sample.yaml", ""), (0, String::new()));
}

#[test]
fn no_one_gets_in_until_a_user_is_made() {
    let site = Site::empty("");
    let station = site.serve();
    station.stranger().get("/login").shows("Пользователей ещё нет");
    let add = "user add station.yaml Анна --role metrologist";
    assert!(site.run(add, "").1.contains("password_length"));
    assert_eq!(site.run(add, "первый пароль\r\n").0, 0);
    assert!(
        site.archive()
            .user("анна")
            .unwrap()
            .unwrap()
            .value
            .password_hash
            .starts_with("$argon2id$v=19$m=19456,t=2")
    );
    station.log_in_with("анна", "первый пароль");
    assert!(site.run("user remove station.yaml Анна", "").1.contains("user_last_metrologist"));
}

#[test]
fn records_are_imported_once_and_survive_a_backup() {
    let site = Site::new("");
    site.write("records.csv", RECORDS);
    assert_eq!(
        site.run("import station.yaml records.csv", ""),
        (0, "Records added: 1. Already in the archive: 0.\n".to_owned())
    );
    site.record(2, 0, &[(Quantity::Mass, 7.25)]);
    let station = site.serve();
    let mut browser = station.log_in("operator");
    let more = format!("{RECORDS}20.05.2025 04:00;20.05.2025 06:00;0;");
    browser
        .upload("/import", &[], "file", format!("{more}много\n").as_bytes())
        .shows("Строка 3.")
        .shows("Ничего не добавлено");
    browser
        .upload("/import", &[], "file", format!("{more}3\n").as_bytes())
        .shows("Добавлено записей: 1. Уже было в архиве: 1.");
    assert_eq!(site.run("backup station.yaml copy", "").0, 0);
    assert!(site.run("restore station.yaml copy", "").1.contains("restore_not_empty"));

    // Into the throw-away server of `station/archive/tests/with-postgres.sh` if there is one, else into SQLite.
    let postgres = std::env::var("POVERKA_TEST_POSTGRES").map(|url| format!("archive: {url}"));
    let other = Site::empty(&postgres.unwrap_or_default());
    std::fs::copy(site.path().join("copy"), other.path().join("copy")).unwrap();
    assert_eq!(other.run("restore station.yaml copy", "").0, 0);
    let restored = other.serve();
    restored
        .log_in("viewer")
        .get("/register?kind=two_hour&from=20.05.2025&to=20.05.2025")
        .shows("12,500")
        .shows("7,250")
        .shows("3,000");
    #[cfg(unix)]
    assert!(restored.terminate());
}

#[test]
fn an_import_keeps_to_the_systems_lines_and_flow() {
    let site = Site::new("  small: {meter: mass, product: crude, lines: [1, 2], max_flow: 100}");
    let import = |row: &str| {
        site.write("records.csv", &RECORDS.replace("0;12,5", row));
        site.run("import station.yaml records.csv --system small", "").1
    };
    assert!(import("3;12,5").contains("the system has no line 3"));
    assert!(import("2;201").contains("cannot be 201"));
    assert!(import("2;200").contains("Records added: 1."));
}

#[test]
fn a_sheet_is_named_after_the_file_or_in_the_form() {
    let (site, mut book) = (Site::new(""), rust_xlsxwriter::Workbook::new());
    for (name, day) in [("Май", "20.05.2025"), ("Июнь", "20.06.2025")] {
        let sheet = book.add_worksheet().set_name(name).unwrap();
        sheet.write_row_matrix(0, 0, [["kind", "start", "line", "mass"], ["day", day, "0", "5"]]).unwrap();
    }
    book.save(site.path().join("records.xlsx")).unwrap();
    assert!(site.run("import station.yaml records.xlsx", "").1.contains("sheet_ambiguous"));
    assert!(site.run("import station.yaml records.xlsx#Май", "").1.contains("Records added: 1."));
    let station = site.serve();
    let mut browser = station.log_in("operator");
    browser
        .upload("/import", &[("sheet", "Июнь")], "file", &book.save_to_buffer().unwrap())
        .shows("Добавлено записей: 1.");
}

#[cfg(unix)]
#[test]
fn the_demo_measures_stops_cleanly_restarts_and_is_no_real_archive() {
    const DEMO: &str = "demo --listen 127.0.0.1:0 --data data";
    let site = Site::empty("archive: data/demo.sqlite");
    let station = site.start(DEMO);
    station.stranger().get("/login").shows("demo-password");
    let mut browser = station.log_in_with("metrologist", "demo-password");
    browser.get("/").shows("на связи");
    browser.get("/documents/1").shows("ДЕМОНСТРАЦИОННЫЕ ДАННЫЕ").shows("№ ДЕМО-1 от");
    let passports = browser.get("/passports").text();

    let new = [("procedure", "petrolsoft/volume-meter"), ("place", "3/demo")];
    let form = browser.submit_to("/", "/documents/new", &new).location().to_owned();
    assert!(
        browser
            .submit(&form, &[("action", "start"), ("point", "0")])
            .fault("point")
            .starts_with("Нужно целое число")
    );
    browser.submit(&form, &[("action", "start"), ("point", "2"), ("runs", "50")]).location();
    browser.submit(&form, &[("action", "save")]).shows("дождитесь его конца");
    let pulses = (0..600).find_map(|_| {
        std::thread::sleep(Duration::from_millis(100));
        browser.get(&form).form().remove("in.runs.0.N").filter(|pulses| !pulses.is_empty())
    });
    assert!(station.terminate());

    let station = site.start(DEMO);
    let mut browser = station.log_in_with("metrologist", "demo-password");
    let kept = browser.get(&form).form();
    assert_eq!((&kept["in.runs.0.N"], kept["in.runs.0.point"].as_str()), (&pulses.unwrap(), "2"));
    assert_eq!(browser.get("/passports").text(), passports);
    site.write("records.csv", RECORDS);
    for command in ["serve station.yaml", "import station.yaml records.csv"] {
        assert!(site.run(command, "").1.contains("archive_is_demo"), "{command}");
    }
}
