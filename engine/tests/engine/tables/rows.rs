//! Cells, and the rows that are not data.

use poverka_tables::{Column, Kind};

use super::*;
use crate::support::{Folder, LEVELS, codes};

#[test]
fn a_point_may_be_written_once_or_with_its_run() {
    let expected = "point=1 N=10 | point=1 N=20 | point=2 N=30";
    assert_each(&[
        ("point;N\n1;10\n;20\n2;30", expected),
        ("№ точки/№ изм.;N\n1/1;10\n1 / 2;20\n2/1;30", expected),
        ("point;N\n1;10\n1;20\n;30", "point=1 N=10 | point=1 N=20 | N=30"),
        ("point;N\n1;10\nСреднее;10\n;30", "point=1 N=10 | N=30"),
        ("point;N\n1;2/3", "expected_number runs:2:3"),
    ]);
}

#[test]
fn what_excel_made_a_date_of_is_not_turned_back() {
    for written in ["02.мар", "2-Mar", "фев.25", "02.03.2025", "2/3/2025", "2025-03-02", "0:02:03"] {
        assert_eq!(refusal(read(format!("N;point\n5;{written}"))), "cell_is_date runs:2:3", "{written}");
    }
}

#[test]
fn cells_are_read_as_russians_write_them() {
    assert_each(&[
        (
            "N;excluded\n5;+\n6;-\n7;Нет\n8;ИСТИНА",
            "N=5 excluded=true | N=6 excluded=false | N=7 excluded=false | N=8 excluded=true",
        ),
        ("N;day\n5;31.05.25\n6;31 мая 2025 г.", "N=5 day=2025-05-31 | N=6 day=2025-05-31"),
        ("N;W;note\n−1 234,5;—;-", "N=-1234.5 note=-"),
        ("N,W\n\"1,234.5\",0.5", "N=1234.5 W=0.5"),
        ("N;note\n5;\"Нефть\" АО\n6;\"а;\n\"\"б\"\"\"", "N=5 note=\"Нефть\" АО | N=6 note=а;\n\"б\""),
        ("N;day\n5;03/01/2025", "expected_date runs:2:3"),
        ("N;excluded\n5;х", "expected_boolean runs:2:3"),
        ("N;note\n#ДЕЛ/0!;#Н/Д", "cell_error runs:2:1, cell_error runs:2:9"),
        ("N,W\n\"74,031\",0.5", "csv_number_ambiguous runs:2:1"),
        ("N,W\n\"74,031\",5", "csv_number_ambiguous runs:2:1"),
        ("N,W\n\"74,031\",\"0,5\"", "N=74.031 W=0.5"),
        ("N;W\n74,031;5", "N=74.031 W=5"),
    ]);
}

#[test]
fn a_row_of_column_numbers_is_told_from_data() {
    assert_each(&[
        ("point;t_pu;N\n1;2;3\n1;20;7000", "point=1 t_pu=20 N=7000"),
        ("point;t_pu;N\n1;2;3\n1;2,5;4", "point=1 t_pu=2 N=3 | point=1 t_pu=2.5 N=4"),
        ("t_pu;N\n1;2\n20;7000", "row_may_number_columns runs:2:1"),
        ("point;t_pu;Q;N\n1;2;5;6\n1;20;90;7000", "row_may_number_columns runs:2:1"),
    ]);
}

#[test]
fn totals_and_signatures_are_skipped_aloud() {
    let table = read(
        "point;i;t_pu;N\n1;1;20;5\n1;Среднее:;20;5\npoint;i;t_pu;N\n\n2;1;21;6\nИтого по линии;;;11\nПоверитель ____ Петров\n",
    );
    assert_eq!(warnings(&table), ["column_ignored", "row_of_totals", "row_of_totals", "row_of_text"]);
    assert_eq!(table.as_ref().unwrap().rows.iter().map(|row| row.number).collect::<Vec<_>>(), [2, 6]);
    assert_each(&[
        ("point;N\n1;5\nИсключённые измерения;\n1;6", "expected_number runs:3:1"),
        ("note;t_pu;N\nСреднее;20;5", "t_pu=20 N=5 note=Среднее"),
        ("note;t_pu;N\nСумма погрешностей;20;5", "t_pu=20 N=5 note=Сумма погрешностей"),
        ("note;t_pu;N\nпервая;20;5\nвторая", "csv_row_width runs:3:1"),
        ("note;t_pu;N\nпервая;20;5\nОператор Иванов", "t_pu=20 N=5 note=первая"),
    ]);
}

#[test]
fn a_label_of_totals_is_told_from_a_remark() {
    let rows = |label: &str| read(format!("Своё;N\nа;5\n{label};6")).unwrap().rows.len();
    for label in [
        "Общий итог",
        "май Итог",
        "01.05.2026 Итог",
        "Май, итого:",
        "Итого май",
        "Ср. знач.",
        "В среднем",
        "1 Среднее",
    ] {
        assert_eq!(rows(label), 1, "{label}");
    }
    for label in ["СКО в норме", "ср.", "Всего два хода", "Итог: норма", "Повторное"]
    {
        assert_eq!(rows(label), 2, "{label}");
    }
}

#[test]
fn a_row_of_means_without_a_label_is_refused() {
    let runs = "point;t_pu;P_pu, кПа;time;N\n1;37,32;2081;122,78;184572,29\n;37,39;2085;123,06;184606,64\n;37,28;2093;122,52;184562,71\n";
    let ending = |rows: &str| read(format!("{runs}{rows}"));
    for means in [";37,33;2086;122,79;184580,55", ";37,33;2086,333333;368,36;553741,64"] {
        assert_eq!(refusal(ending(means)), "row_sums_up runs:5:1");
        assert_eq!(refusal(ending(&format!("{means}\n2;37;2000;42;184000"))), "row_sums_up runs:5:1");
    }
    assert!(ending(";37,33;2086;122,79;184580,65").is_ok());
    assert!(read("point;t_pu;time;N\n1;19;99;999\n1;21;101;1001\n1;20;100;1000\n1;20;100;1000").is_ok());
}

#[test]
fn a_row_without_the_number_of_the_others_is_pointed_out() {
    for label in ["", "По точке"] {
        let table = read(format!("Номер;N\n1;5\n2;6\n3;7\n{label};17"));
        assert_eq!(warnings(&table), ["column_ignored", "row_uncounted"], "{label}");
    }
    assert_eq!(warnings(&read("Номер;N\n1;5\n;6\n2;7\n;8\n3;9\n;10")), ["column_ignored"]);
}

#[test]
fn a_second_table_is_told_from_a_second_page() {
    let page = "point;t_pu;time;N\n1;20;9;5\n2;20;9;6\n";
    assert_eq!(refusal(read(page.repeat(2))), "table_twice runs:5:1");
    assert_eq!(read(format!("{page}{}", page.replace("\n1;", "\n2;"))).unwrap().rows.len(), 4);
}

#[test]
fn a_moment_keeps_its_time() {
    let form =
        Form::new("periods", vec![Column::new("end", Kind::DateTime).titled("Конец").titled("Окончание")]);
    let table = table::read("Окончание\n31.05.25 2:00\n".as_bytes(), "pasted", &form).unwrap();
    assert_eq!(table.rows[0].text(0), Some("2025-05-31 02:00:00"));
}

#[test]
fn a_refused_cell_is_not_also_missing_and_hides_no_other_mistake() {
    let folder =
        Folder::with(&[("test.yaml", &format!("{HEAD}{LEVELS}")), ("runs.csv", "point;x\n02.мар;\n")]);
    let mut found = codes(folder.run("procedure: test.yaml\ninputs: {runs: runs.csv}"));
    found.sort();
    assert_eq!(found, ["cell_is_date", "input_missing"]);
}

#[test]
fn a_missing_column_is_sought_among_the_ignored_ones() {
    let procedure = "
inputs:
  wet: {type: boolean}
  runs: {columns: {a: {}, b: {}, water: {when: wet && a >= 0}}}
steps: [{total: {formula: sum(a + b + water)}}]";
    let folder = Folder::with(&[
        ("test.yaml", &format!("{HEAD}{procedure}")),
        ("runs.csv", "a;b;Влага\n7;2;9\n4;1;9\n"),
    ]);
    let errors = folder.run("procedure: test.yaml\ninputs: {wet: да, runs: runs.csv}").unwrap_err();
    assert_eq!(
        errors.list[0].message.hint.as_ref().unwrap().ru,
        "она нужна, когда wet и a ≥ 0; если это один из пропущенных столбцов (Влага), озаглавьте его «water», сохранив единицу"
    );
}

#[test]
fn a_table_has_limits() {
    let form = Form { most_rows: 2, ..form().clone() };
    assert!(table::read(b"N\n5\n6\n", "runs", &form).is_ok());
    assert_eq!(refusal(table::read(b"N\n5\n6\n7\n", "runs", &form)), "table_too_long runs:4:1");
    assert_eq!(refusal(read(format!("N{}x\n5", ";".repeat(5_000)))), "table_too_wide runs:1:1");
    assert_eq!(cells(read(format!("N{0}\n5{0}", ";".repeat(5_000)))), "N=5");
}
