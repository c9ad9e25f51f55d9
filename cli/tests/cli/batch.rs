//! `poverka batch`.

use std::collections::HashMap;

use encoding_rs::{IBM866, WINDOWS_1251};
use serde_json::json;

use crate::support::*;

const SUM: &str = "
id: sum
version: 1.0.0
document: Test
inputs:
  a: {title: Масса, unit: т, min: 0}
  b: {default: 1}
steps: [{total: {formula: a / b}}]
checks:
  - {id: light, value: total, at_most: 100}
  - {id: round, title: Делитель, value: b, at_most: 5, on_failure: warn}
";
const BATCH: &str = "batch sum.yaml rows.csv -o out.csv";
const NET_HEADING: &str =
    "meter,amount,t_line,P_line,rho_bik,t_bik,P_bik,water_method,water,rho_water,W_salt,W_solids";

fn desk(rows: impl AsRef<[u8]>) -> Desk {
    let desk = Desk::with_limit(4);
    desk.write("sum.yaml", SUM);
    desk.write("rows.csv", rows);
    desk
}

fn output(desk: &Desk) -> String {
    String::from_utf8(desk.read("out.csv")).unwrap()
}

fn records(text: &str, separator: u8) -> Vec<HashMap<String, String>> {
    let mut reader = csv::ReaderBuilder::new().delimiter(separator).from_reader(text.as_bytes());
    reader.deserialize().map(Result::unwrap).collect()
}

/// Lines of every shape, among them idle ones and ones that cannot be calculated.
fn period(index: usize) -> String {
    let spread = |step: usize| (index * step % 9_973) as f64 / 9_973.0;
    format!(
        "{},{:.3},{:.2},{:.2},{:.2},{:.2},1.5,{},0.64,1053.9,0.0038,0.0027",
        ["mass", "volume"][index % 2],
        if index.is_multiple_of(11) { 0.0 } else { 2_000.0 * spread(7_001) },
        60.0 * spread(313) - 10.0,
        5.0 * spread(4_243),
        if index % 499 == 7 { 80.0 } else { 800.0 + 120.0 * spread(1_117) },
        40.0 * spread(877),
        ["analyser", "lab_volume", "lab_mass"][index % 3],
    )
}

#[test]
fn writes_the_inputs_and_then_the_results_in_the_style_of_the_file() {
    for (rows, expected) in [
        ("id,a,b\nx,1.5,2\n", "id,a,b,total,verdict,warning,error\nx,1.5,2,0.75,pass,,\n"),
        (
            "a;b\r\n1,5;2\r\n4;\r\n",
            "\u{feff}a;b;total;verdict;warning;error\r\n1,5;2;0,75;pass;;\r\n4;;4;pass;;\r\n",
        ),
        ("a\tb\n1.5\t2", "\u{feff}a\tb\ttotal\tverdict\twarning\terror\n1.5\t2\t0.75\tpass\t\t\n"),
        ("a,b\n\"1,5\",2\n", "a,b,total,verdict,warning,error\n\"1,5\",2,\"0,75\",pass,,\n"),
        (
            "Архив\nМасса;total\nкг;\n\n1 500;7\nИтого;7\n",
            "\u{feff}Масса кг;total_input;total;verdict;warning;error\n1 500;7;1,5;pass;;\n",
        ),
    ] {
        let desk = desk(rows);
        assert_eq!(desk.poverka(BATCH).status, 0, "{rows}");
        assert_eq!(output(&desk), expected);
        assert_eq!(desk.poverka("batch sum.yaml rows.csv").out, expected);
    }
}

#[test]
fn a_bad_row_has_its_reason_and_the_others_their_results() {
    let desk =
        desk("a;b;note\n1,5;2;\nx;2;\n-1;2;\n;2;\n1;0;\n1;2\n1;2;\"leak\n74.031;2;\n1;2;a;b\n900;6;\n");
    let reply = desk.poverka(BATCH);
    reply.assert_refused("batch_rows_unusable");
    assert!(
        reply.err.contains("8 of 10 rows") && reply.err.contains("rows.csv:3: a (Масса, т)"),
        "{}",
        reply.err
    );
    let rows = records(&output(&desk), b';');
    let codes: Vec<&str> =
        rows.iter().map(|row| row["error"].split(['[', ']']).nth(1).unwrap_or("")).collect();
    let expected = ",expected_number,input_out_of_range,input_missing,division_by_zero,csv_row_width,csv_quote_unclosed,csv_number_ambiguous,csv_row_width,";
    assert_eq!(codes.join(","), expected);
    assert!(rows[1..9].iter().all(|row| row["total"].is_empty() && row["verdict"].is_empty()));
    assert_eq!(
        [&rows[0]["total"], &rows[8]["note"], &rows[9]["total"], &rows[9]["verdict"]],
        ["0,75", "a;b", "150", "fail"]
    );
    assert!(rows[9]["warning"].contains("Делитель"));
}

#[test]
fn a_comma_that_may_mark_thousands_is_no_fraction_in_a_file_of_commas() {
    let desk = desk("a,b\n\"5,279\",2\n");
    assert!(desk.poverka(BATCH).err.contains("csv_number_ambiguous"));
    desk.write("rows.csv", "a,b\n\"5,279\",\"0,5\"\n");
    assert_eq!(desk.poverka(BATCH).status, 0);
}

#[test]
fn a_stated_unit_must_suit_the_meter_and_the_method_of_its_row() {
    let outcomes = |amount: &str, water: &str, cell: &str| {
        let rows = format!(
            "meter;water_method;{amount};{water}\nmass;lab_mass;{cell};1\nvolume;lab_volume;{cell};1\n"
        );
        let desk = desk(rows);
        let common =
            "t_line: 15, P_line: 0, rho_lab: 800, t_lab: 15, rho_water: 1000, W_salt: 0, W_solids: 0";
        desk.write("line.yaml", format!("inputs: {{{common}}}"));
        desk.poverka("batch petrolsoft/net-mass rows.csv -o out.csv --job line.yaml");
        let said = |row: &HashMap<String, String>| match row["M_gross"].replace(',', ".").parse::<f64>() {
            Ok(mass) => format!("{mass:.3}"),
            Err(_) => row["error"].split(['[', ']']).nth(1).unwrap().to_owned(),
        };
        records(&output(&desk), b';').iter().map(said).collect::<Vec<_>>().join(" ")
    };
    assert_eq!(outcomes("amount", "water, %", "500"), "500.000 400.000");
    assert_eq!(outcomes("amount, кг", "water", "500"), "0.500 unit_of_other_choice");
    assert_eq!(outcomes("amount, м3", "water", "500"), "unit_of_other_choice 400.000");
    assert_eq!(outcomes("amount, т", "water", "500 м3"), "unit_of_other_choice 400.000");
    assert_eq!(outcomes("amount", "water, % об.", "500"), "unit_of_other_choice 400.000");
    assert_eq!(outcomes("amount", "water, % масс.", "500"), "500.000 unit_of_other_choice");
    assert_eq!(outcomes("Показание счётчика за период, м?", "water", "500"), "unit_of_other_choice 400.000");
    assert_eq!(
        outcomes("amount (Показание счётчика за период, т или м³)", "water", "500"),
        "500.000 400.000"
    );
}

#[test]
fn a_total_under_any_label_gets_no_figure() {
    let totals = |rows: &str| {
        let desk = desk(rows);
        let reply = desk.poverka(BATCH);
        assert!(reply.err.contains("row_of_totals"), "{}", reply.err);
        records(&output(&desk), b';').iter().map(|row| row["total"].clone()).collect::<Vec<_>>()
    };
    for rows in ["01.05.25;10\n02.05.25;20\nЗа месяц;30", "1;10\n2;20\nМай;30", "ИЛ-1;10\nИЛ-2;20\nУзел;30"]
    {
        assert_eq!(totals(&format!("id;a\n{rows}\n")), ["10", "20"]);
    }
    // Over several blocks, so that some totals are cut off from their rows.
    let day = format!("{}Смена;12;\n", format!("01.05.25;1;{}\n", "x".repeat(200)).repeat(12));
    assert_eq!(totals(&format!("id;a;note\n{}", day.repeat(300))), ["1"; 3_600]);
}

#[test]
fn words_that_change_the_meaning_of_rows_refuse_the_file() {
    let long = "1;2\n".repeat(100_000);
    for (rows, code) in [
        ("Масса указана в кг\na;b\n1;2\n".to_owned(), "unit_unclear"),
        ("a;b\n1;2\nДалее в килограммах\n1000;2\n".to_owned(), "unit_unclear"),
        (format!("a;b\n{long}Примечание: масса в кг\n"), "unit_unclear"),
        ("a;b\n1;2\n\nb;a\n2;1\n".to_owned(), "table_under_table"),
        (format!("a;b\n{long}a, кг;b\n{long}"), "table_under_table"),
        ("a;1;2\nb;3;4\n".to_owned(), "table_transposed"),
        ("<html><table><tr><td>a</td></tr></table>".to_owned(), "workbook_is_markup"),
    ] {
        let desk = desk(rows);
        desk.poverka(BATCH).assert_refused(code);
        assert!(!desk.path("out.csv").exists());
    }
}

#[test]
fn a_negative_verdict_is_status_1() {
    assert_eq!(desk("a\n5\n101\n").poverka(BATCH).status, 1);
}

#[test]
fn a_text_never_becomes_a_formula() {
    let desk = desk("a;=x\n1;=1+1\n1; @A1\n1;\"+1+A1\"\n1;-2+3\n1;-2,5\n1;-\n");
    desk.poverka(BATCH);
    let texts: Vec<String> = records(&output(&desk), b';').iter().map(|row| row["'=x"].clone()).collect();
    assert_eq!(texts, ["'=1+1", "'@A1", "'+1+A1", "'-2+3", "-2,5", "-"]);
}

#[test]
fn common_inputs_come_from_a_job_but_fill_no_blank_cell() {
    let desk = desk("a;note\n6;x\n;y\n");
    desk.write("station.yaml", "inputs: {b: 4}");
    desk.write("common.yaml", "procedure: sum.yaml\nstation: station.yaml\ninputs: {a: 9}");
    assert!(desk.poverka(&format!("{BATCH} --job common.yaml")).err.contains("[input_has_column]"));
    let rows = records(&output(&desk), b';');
    assert_eq!([&rows[0]["total"], &rows[1]["total"]], ["1,5", ""]);
}

#[test]
fn texts_go_in_and_come_out() {
    let desk = desk("line,a\n=ИЛ-1,2\nИЛ-2,3\n");
    let steps = "[{same: {formula: line}, k: {formula: 'if(line == \"ИЛ-2\", a, 0)'}}]";
    desk.write(
        "sum.yaml",
        format!(
            "id: t\nversion: 1.0.0\ndocument: T\ninputs: {{line: {{type: text}}, a: {{}}}}\nsteps: {steps}"
        ),
    );
    assert_eq!(desk.poverka(BATCH).status, 0);
    assert_eq!(output(&desk), "line,a,same,k,warning,error\n'=ИЛ-1,2,'=ИЛ-1,0,,\nИЛ-2,3,ИЛ-2,3,,\n");
}

#[test]
fn what_spoils_the_whole_run_leaves_the_old_output() {
    let long = format!("a;note\n{}", format!("1,500;{}\n", "я".repeat(100)).repeat(2_500));
    let desk = desk("a\n1\n");
    desk.write("out.csv", "old");
    desk.write("wrong.yaml", "inputs: {b: x}");
    for (arguments, code) in [
        ("batch sum.yaml rows.csv -o rows.csv", "output_is_input"),
        ("batch sum.yaml rows.csv -o sum.yaml", "output_is_input"),
        ("batch sum.yaml rows.csv -o out.xlsx", "batch_writes_csv"),
        ("batch test.yaml rows.csv -o out.csv", "batch_has_tables"),
        ("batch sum.yaml rows.csv -o out.csv --threads 0", "batch_threads_invalid"),
        ("batch sum.yaml rows.csv -o out.csv --job wrong.yaml", "expected_number"),
        ("batch sum.yaml rows.csv -o out.csv --job job.yaml", "part_wrong_procedure"),
    ] {
        desk.poverka(arguments).assert_refused(code);
    }
    for (rows, code) in [
        (b"b\n1\n".to_vec(), "input_has_no_column"),
        (b"a\n".to_vec(), "batch_no_rows"),
        ([long.as_bytes(), b"1;\xff\n"].concat(), "file_damaged"),
        ([long.as_bytes(), b"0.25;\n"].concat(), "decimal_mark_changes"),
    ] {
        desk.write("rows.csv", rows);
        desk.poverka(BATCH).assert_refused(code);
    }
    assert_eq!(output(&desk), "old");
}

#[test]
fn every_encoding_and_a_workbook_give_the_same_rows() {
    // Longer than several blocks, with quoted line breaks, and with no Russian letter near the top.
    let note = |row: usize| {
        if row < 2_000 { "x".repeat(200) } else { format!("Проба; {row}\n{}", "Я".repeat(100)) }
    };
    let text = (0..3_500).fold("a;b;note\r\n".to_owned(), |text, row| {
        text + &format!("{},5;2;\"{}\"\r\n", row % 100, note(row).replace(';', ","))
    });
    let mut book = rust_xlsxwriter::Workbook::new();
    let sheet = book.add_worksheet().write_row(0, 0, ["a", "b", "note"]).unwrap();
    for row in 0..3_500 {
        sheet.write_row(row + 1, 0, [f64::from(row % 100) + 0.5, 2.0]).unwrap();
        sheet.write(row + 1, 2, note(row as usize).replace(';', ",")).unwrap();
    }
    let desk = desk(&text);
    assert_eq!(desk.poverka(BATCH).status, 0);
    let expected = output(&desk);
    let rows = records(&expected, b';');
    assert_eq!(
        (rows.len(), &*rows[3_499]["total"], &rows[3_499]["note"]),
        (3_500, "49,75", &note(3_499).replace(';', ","))
    );
    for (form, bytes) in [
        ("Windows-1251", WINDOWS_1251.encode(&text).0.into()),
        ("CP866", [&IBM866.encode(&text).0[..], b"\x1a"].concat()),
        ("UTF-16LE", format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect()),
        ("UTF-16BE without a mark", text.encode_utf16().flat_map(u16::to_be_bytes).collect()),
        ("XLSX", book.save_to_buffer().unwrap()),
    ] {
        desk.write("rows.csv", bytes);
        assert_eq!(desk.poverka(BATCH).status, 0, "{form}");
        assert!(output(&desk) == expected, "{form}");
    }
}

#[test]
fn neither_threads_nor_a_row_s_position_change_a_bit() {
    let desk = desk("");
    let lines = |periods: &[String], threads: usize| {
        desk.write("rows.csv", format!("{NET_HEADING}\n{}\n", periods.join("\n")));
        desk.poverka(&format!("batch petrolsoft/net-mass rows.csv -o out.csv --threads {threads}"));
        output(&desk).lines().skip(1).map(str::to_owned).collect::<Vec<_>>()
    };
    let mut periods: Vec<String> = (0..9_000).map(period).collect();
    let mut expected = lines(&periods, 1);
    assert!(
        expected.len() == periods.len()
            && expected.iter().zip(&periods).all(|(line, period)| line.starts_with(period))
    );
    assert!(lines(&periods, 5) == expected);
    assert_eq!(lines(&periods[4_000..4_001], 2), expected[4_000..4_001]);
    periods.reverse();
    expected.reverse();
    assert!(lines(&periods[3..], 2) == expected[3..]);
}

#[test]
fn each_row_has_the_values_of_its_job() {
    let desk = desk((0..300).fold(format!("{NET_HEADING}\n"), |text, index| text + &period(index) + "\n"));
    desk.poverka("batch petrolsoft/net-mass rows.csv -o out.csv");
    let rows = records(&output(&desk), b',');
    for row in [0, 1, 2, 3, 4, 5, 299].map(|index| &rows[index]) {
        let inputs: HashMap<&str, &String> = NET_HEADING.split(',').map(|name| (name, &row[name])).collect();
        desk.write("job.yaml", json!({"procedure": "petrolsoft/net-mass", "inputs": inputs}).to_string());
        let result = desk.poverka(JSON).json();
        let results =
            row.iter().filter(|(name, cell)| !inputs.contains_key(name.as_str()) && !cell.is_empty());
        let found: HashMap<_, _> = results.map(|(name, cell)| (name, cell.parse().ok())).collect();
        assert_eq!(
            found,
            result["values"]
                .as_object()
                .unwrap()
                .iter()
                .map(|(name, value)| (name, value.as_f64()))
                .collect()
        );
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_killed_run_leaves_nothing_behind() {
    use std::io::Write;
    use std::process::{Command, Stdio};

    let desk = desk("");
    desk.write("out.csv", "old");
    let files = || std::fs::read_dir(desk.path("")).unwrap().count();
    let before = files();
    let mut command = Command::new(env!("CARGO_BIN_EXE_poverka"));
    command.args(["batch", "sum.yaml", "/dev/stdin", "-o", "out.csv"]).current_dir(desk.path(""));
    let mut child = command.stdin(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap();
    // More than the pipe and every buffer hold, so some of the output is written once this returns.
    let (rows, mut pipe) = (format!("1,5;{}\n", "x".repeat(500)).repeat(12_000), child.stdin.take().unwrap());
    pipe.write_all(format!("a;note\n{rows}").as_bytes()).unwrap();
    assert!(
        Command::new("sh").args(["-c", &format!("kill -TERM {}", child.id())]).status().unwrap().success()
    );
    assert!(!child.wait().unwrap().success());
    assert_eq!((files(), output(&desk).as_str()), (before, "old"));
}
