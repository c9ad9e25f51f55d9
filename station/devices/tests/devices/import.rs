//! Records from files.

use poverka_archive::PeriodKind::{Day, Shift, TwoHour};
use poverka_archive::Quantity::{Mass, Pressure, Temperature};
use poverka_archive::{Change, Flag, Origin, Record};
use poverka_devices::{Imported, Owner, import};
use poverka_foundation::Errors;
use rust_xlsxwriter::{ExcelDateTime, Format, Workbook};

use crate::support::*;

const CLEAN: &str = "\
kind,start,line,mass,temperature,pressure
two_hour,2025-05-20 00:00,0,1440.5,27.8,1.85
two_hour,2025-05-20 00:00,1,0,,
day,2025-05-19,2,5279,-3,0.35
";

fn load(site: &Site, bytes: impl AsRef<[u8]>) -> Result<Imported, Errors> {
    let owner = Owner { name: NAME, calendar: &calendar(), lines: &[], max_flow: None };
    import(&site.archive, &Change::new("оператор", ""), owner, "отчёты", bytes.as_ref())
}

pub fn counts(site: &Site, bytes: impl AsRef<[u8]>) -> (usize, usize) {
    let imported = load(site, bytes).unwrap_or_else(|errors| panic!("{errors}"));
    (imported.added, imported.known)
}

fn refusals(site: &Site, text: &str) -> Vec<String> {
    let errors = load(site, text).unwrap_err().list;
    let place = |error: &poverka_foundation::Diagnostic| {
        error.place.as_ref().map_or((0, 0), |place| (place.line(), place.column()))
    };
    errors.iter().map(|error| format!("{:?} {}", place(error), error.message.code)).collect()
}

fn workbook() -> Vec<u8> {
    let mut workbook = Workbook::new();
    let (sheet, time) = (workbook.add_worksheet(), Format::new().set_num_format("dd.mm.yyyy hh:mm"));
    sheet.write(0, 0, "Отчёты СИКН за май").unwrap();
    sheet
        .write_row(2, 0, ["Начало", "Конец", "Линия", "Масса, кг", "Температура, °C", "Давление, МПа"])
        .unwrap();
    let rows: [(_, _, &[f64]); 3] = [
        ("20T00:00", "20T02:00", &[0.0, 1_440_500.0, 27.8, 1.85]),
        ("20T00:00", "20T02:00", &[1.0, 0.0]),
        ("19T00:00", "20T00:00", &[2.0, 5_279_000.0, -3.0, 0.35]),
    ];
    for (row, (start, end, values)) in (3..).zip(rows) {
        for (column, text) in [(0, start), (1, end)] {
            let moment = ExcelDateTime::parse_from_str(&format!("2025-05-{text}:00")).unwrap();
            sheet.write_datetime_with_format(row, column, moment, &time).unwrap();
        }
        sheet.write_row(row, 2, values.iter().copied()).unwrap();
    }
    workbook.save_to_buffer().unwrap()
}

#[test]
fn files_as_people_save_them_give_the_same_records() {
    let russian = "\u{feff}Тип отчета;Дата начала;Дата окончания;Линия;Масса брутто, т;Температура, °C;Давление, кПа\r\n\
        Оперативный;20.05.2025 0:00;20.05.2025 1:59:59;СИКН;1 440,5;27,8;1850\r\n\
        ;2025-05-19 22:00+03:00;2025-05-19T21:00:00Z;ИЛ 1;0;-;-\r\n\
        Суточныи\u{306};19.05.2025 00:00;19.05.2025 24:00;ИЛ-2;5279;-3;350\r\n";
    let record = |kind, span, line, values: &[_]| Record {
        values: values.iter().copied().collect(),
        ..Record::new(NAME, kind, span, line, Origin::Import)
    };
    let expected = [
        record(TwoHour, hours(0, 2), 0, &[(Mass, 1440.5), (Temperature, 27.8), (Pressure, 1.85)]),
        record(TwoHour, hours(0, 2), 1, &[(Mass, 0.0)]),
        record(Day, hours(-24, 0), 2, &[(Mass, 5279.0), (Temperature, -3.0), (Pressure, 0.35)]),
    ];
    for bytes in [CLEAN.into(), russian.into(), workbook()] {
        let site = Site::new();
        assert_eq!(counts(&site, &bytes), (3, 0));
        assert_eq!([site.records(TwoHour), site.records(Day)].concat(), expected);
        assert_eq!(counts(&site, CLEAN), (0, 3));
    }
}

#[test]
fn every_quantity_is_known_by_its_name_and_by_its_title() {
    let all = poverka_archive::Quantity::ALL;
    let values: Vec<String> = (1..=all.len()).map(|value| value.to_string()).collect();
    let names = all.iter().map(|quantity| quantity.name().to_owned());
    let titles = all.iter().map(|quantity| format!("{}, {}", quantity.title().ru, quantity.unit()));
    for headings in [names.collect::<Vec<_>>(), titles.collect()] {
        let site = Site::new();
        counts(
            &site,
            format!("kind;start;line;{}\nday;2025-05-19;1;{}", headings.join(";"), values.join(";")),
        );
        assert_eq!(site.records(Day)[0].values, all.iter().copied().zip((1..).map(f64::from)).collect());
    }
}

#[test]
fn all_mistakes_are_placed_and_nothing_is_stored() {
    let site = Site::new();
    let text = "\
kind;start;end;line;mass
day;2025-05-01;;1;10
week;2025-05-02;;1;10
day;2025-05-03;;x;10
day;2025-05-04;;1;-10
day;2025-05-05 03:00;;1;10
day;2025-05-06;2025-05-08;1;10
day;2999-05-07;;1;10
;2025-05-09;;1;10
day;2025-05-01;;1;11
day;2025-05-01 06:00;2025-05-02;1;10
day;2025-05-12;;;10
day;2025-05-13;;1;
";
    let expected = [
        "(3, 1) import_kind_unknown",
        "(4, 17) import_line_unknown",
        "(5, 19) record_bad_value",
        "(6, 5) import_period_invalid",
        "(7, 16) import_period_invalid",
        "(8, 5) import_period_unfinished",
        "(9, 1) import_kind_missing",
        "(10, 19) import_repeated",
        "(11, 5) import_period_overlaps",
        "(12, 1) import_cell_missing",
        "(13, 1) import_values_missing",
    ];
    assert_eq!(refusals(&site, text), expected);
    assert_eq!(refusals(&site, "kind;start;mass\nday;2025-05-01;1"), ["(0, 0) import_column_missing"]);
    assert!(load(&site, "Тип;Дата начала;Время начала;Линия;Масса\n2ч;01.05.2025;02:00;1;1").is_err());
    assert_eq!([site.records(Day), site.records(TwoHour)], [[], []]);
}

#[test]
fn another_figure_is_reported_and_a_corrected_one_is_left_alone() {
    let site = Site::new();
    counts(&site, CLEAN);
    let errors = load(&site, CLEAN.replace("5279", "5280") + "shift,2025-05-19,1,7,,\n").unwrap_err();
    let told = "Суточный отчёт 19.05.2025 00:00 – 20.05.2025 00:00, линия 2: «Масса брутто» здесь 5280, а в архиве 5279";
    assert_eq!((errors.list.len(), &*errors.list[0].message.text.ru), (1, told));
    assert_eq!(site.records(Shift), []);

    let mut entry = site.archive.period(NAME, Day, hour(-24)).unwrap().unwrap().records.remove(0);
    entry.value.values.insert(Mass, 5281.0);
    site.archive.correct(&Change::new("метролог", "по акту"), entry.id, 1, &entry.value).unwrap();
    assert_eq!(counts(&site, CLEAN), (0, 3));
    assert_eq!(site.records(Day), [entry.value]);
}

#[test]
fn an_import_closes_a_gap_and_marks_a_reset() {
    let (site, simulator) = (Site::new(), simulator(1));
    let poller = site.start(simulator.device(NAME));
    simulator.set_clock(hour(73));
    poller.poll(NAME).unwrap();
    assert_eq!(site.gaps(Day), [hours(0, 48)]);
    let text = "kind;start;line;mass_start;mass_end\nday;2025-05-20;1;100;350\nday;2025-05-21;1;350;20\n";
    assert_eq!(&*load(&site, text).unwrap().warnings[0].message.code, "record_counter_reset");
    let imported = site.records(Day).into_iter().filter(|record| record.origin == Origin::Import);
    let imported: Vec<_> = imported.map(|record| (record.get(Mass), Vec::from_iter(record.flags))).collect();
    assert_eq!(
        (imported, site.gaps(Day)),
        (vec![(Some(250.0), vec![]), (None, vec![Flag::CounterReset])], vec![])
    );
}

#[test]
fn a_unit_in_a_title_is_not_passed_over_and_a_total_is() {
    let rows = "Тип отчёта;Начало;Линия;Масса брутто;Давление\n\
        суточный;19.05.2025;1;879,125;0,5\nсуточный;19.05.2025;2;100,251;0,5\nсуточный;19.05.2025;СИКН;979,376;0,5\n";
    let site = Site::new();
    for title in ["Масса указана в килограммах", "Давление указано в барах"]
    {
        assert_eq!(refusals(&site, &format!("{title}\n{rows}")), ["(1, 1) unit_unclear"]);
    }
    let imported = load(&site, format!("{rows}За месяц;;;979,376;0,5\n")).unwrap();
    let said: Vec<_> = imported.warnings.iter().map(|warning| &*warning.message.code).collect();
    assert_eq!(imported.added, 3);
    assert_eq!(said, ["row_of_totals"]);
}
