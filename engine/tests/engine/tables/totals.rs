//! Totals under labels of their own, and second tables.

use super::*;

/// The numbers of the rows that are read, and what is said of the others.
#[track_caller]
fn kept(text: &str) -> String {
    let table = read(text).unwrap_or_else(|errors| panic!("{errors}"));
    let said = table.warnings.iter().map(|warning| warning.message.code.to_string());
    let numbers = table.rows.iter().map(|row| row.number.to_string());
    numbers.chain(said.filter(|code| code != "column_ignored")).collect::<Vec<_>>().join(" ")
}

#[test]
fn a_total_is_skipped_under_any_label() {
    for (first, second) in [("01.05.25", "02.05.25"), ("1", "2"), ("ИЛ-1", "ИЛ-2")] {
        for label in ["За месяц", "Май", "По узлу", "Σ", "СИКН № 5", "01.05–31.05"] {
            let text = format!("Своё;N;t_pu\n{first};1000;20\n{second};3000;24\n{label};4000;23");
            assert_eq!(kept(&text), "2 3 row_of_totals", "{text}");
        }
    }
    for text in [
        "Своё;N\nСевер;10\nЮг;30\nПо обоим;40",
        "Своё;N\n01.05.25;10\n02.05.25;30\nС начала года;900",
        "N;Своё\n10;\n30;\n40;Итого",
        "day;N\n01.05.25;10\n02.05.25;30\nМай;40",
    ] {
        assert_eq!(kept(text), "2 3 row_of_totals", "{text}");
    }
    assert_eq!(kept("Своё;N\nЗа май;40\n01.05.25;10\n02.05.25;30"), "3 4 row_of_totals");
}

#[test]
fn subtotals_and_means_are_told_by_their_figures() {
    let weeks = "Своё;N\n1;10\n2;30\nНеделя;40\n3;5\n4;6\nНеделя;11\nМесяц;51";
    assert_eq!(kept(weeks), "2 3 5 6 row_of_totals row_of_totals row_of_totals");
    for days in ["Своё;N\nИЛ-1;10\nИЛ-2;30\nУзел;40\nИЛ-1;5", "N;Своё\n10;\n30;\n40;Итого\n5;"]
    {
        assert_eq!(kept(days), "2 3 5 row_of_totals");
    }
    let means =
        "point;t_pu;N\n1;20,11;700,15\n1;20,52;709,25\n1;20,93;703,35\nРезультат;20,52;704,25\n2;20;700";
    assert_eq!(kept(means), "2 3 4 6 row_of_totals");
    assert_eq!(kept("N\n1054,481\n998,102\n2052,583"), "2 3 4 row_may_sum_up");
}

#[test]
fn a_row_that_only_looks_like_a_total_is_data() {
    for text in [
        "Своё;N\nЗа январь;10\nЗа февраль;30\nЗа март;40",
        "Своё;N\n01.05.25;1054,481\n02.05.25;998,102\n03.05.25;2052,583",
        "note;N\nИЛ-1;1054,481\nИЛ-2;998,102\nСИКН;2052,583",
        "Своё;N\n1;10\n2;30\n2а;40",
        "Своё;N\n9;10\n10;30\nРезерв;35",
        "Своё;N;t_pu\n1;10;20\n2;30;21\nРезерв;40;25",
        "Своё;N\n1;0\n2;30\nРезерв;30",
        "N\n10\n30\n40",
    ] {
        assert_eq!(kept(text), "2 3 4", "{text}");
    }
}

#[test]
fn a_second_table_is_named() {
    let first = "t_pu;P_pu;P_pp;N\n20;1;2;5\n\n";
    for second in [
        "t_pu;P_pp;P_pu;N",
        "t_pu;P_pu, кПа;P_pp;N",
        "t_pu;P_pu;P_pp;N;time",
        ";кПа;кПа;",
        "а;б;в;г",
        "Линия 2\nN;t_pu",
    ] {
        let line = 4 + second.matches('\n').count();
        let found = refusal(read(format!("{first}{second}\n20;2;1;5")));
        assert_eq!(found, format!("table_under_table runs:{line}:1"), "{second}");
    }
    assert_eq!(kept(&format!("day;t_pu\n31.05.25;18\n{first}")), "4");
    assert_eq!(kept(&first.repeat(2)), "2 5 heading_repeated");
    assert_eq!(kept(&first.replace("\n\n", "\n").repeat(2)), "2 4");
}

#[test]
fn a_file_that_is_no_such_table_is_told_what_it_is() {
    assert_each(&[
        ("point;1;1\nt_pu;20;21\nN;5;6", "table_transposed runs:1:1"),
        ("Протокол\nВеличина,Ед.,Изм. 1\nt_pu,°C,20\nN,имп,5\nexcluded,,нет", "table_transposed runs:3:1"),
        ("t_pu;20\nN;5", "table_transposed runs:1:1"),
        ("t_pu;20\nP_pu;1\npoint;N\n1;5", "point=1 N=5"),
        ("\n<HTML><table>\n<tr><td>N</td></tr></table>", "workbook_is_markup runs:1:1"),
        ("<?xml version=\"1.0\"?>\n<Workbook/>", "workbook_is_markup runs:1:1"),
        ("MIME-Version: 1.0\nN\n5", "workbook_is_markup runs:1:1"),
        ("<Протокол>\nN\n5", "N=5"),
    ]);
}
