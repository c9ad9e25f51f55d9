//! Names and units in a heading. Expected values follow from the definitions of the units.

use serde_json::json;

use super::*;
use crate::support::{codes, run};

#[test]
fn a_column_goes_by_its_name_symbol_or_title() {
    for (name, headings) in [
        (
            "t_pu",
            &["T_PU", "t_ПУ", "tпу", "t ПУ, ºС", "t_рu", "ТЕМПЕРАТУРА В УСТАНОВКЕ", "Температура в ПУ, °C"][..],
        ),
        (
            "t_pu",
            &[
                "Темп. в ПУ (град. С)",
                "t_pu (Температура в установке, °C)",
                "Температура в установке, t_ПУ, оС",
            ],
        ),
        ("t_pu", &["\"Температура\nв установке,\n°С\"", "t_pu [°C]", "t_pu °C", "Температура в ПУ tПУ, ℃"]),
        ("t_pu_in", &["Температура на входе ПУ", "Температура в установке, вход"]),
        ("P_pu", &["Р_пу", "Давление в ПУ, МПа (изб.)", "P_pu, MPa", "P_pu, Мпа"]),
        (
            "rho",
            &["Плотность при 20 °C", "Плотность при 20 °С, кг/м3", "rho (Плотность при 20 °C, кг/м³)", "ρ20"],
        ),
        ("time", &["T", "Т, с", "Tij, c", "Время измерения, сек."]),
        ("N", &["n", "N, имп.", "Кол-во импульсов"]),
        (
            "point",
            &[
                "j",
                "№ точки",
                "Номер точки расхода",
                "Точка",
                "№ точки/№ изм.",
                "№ точ/ № изм",
                "j/i",
                "point (Точка расхода)",
            ],
        ),
    ] {
        for heading in headings {
            assert_eq!(refusal(read(format!("k;{heading}\n9;7\n"))), format!("{name}=7 k=9"), "{heading}");
        }
    }
}

#[test]
fn a_unit_is_converted_to_the_number_one_would_have_typed() {
    assert_each(&[
        ("P_pu, кПа\n350,1", "P_pu=0.3501"),
        ("P_pu, бар\n11,3", "P_pu=1.13"),
        ("Давление в ПУ в кПа\n1140", "P_pu=1.14"),
        ("P_пу (кгс/см²)\n3,5", "P_pu=0.34323275"),
        ("P_pu, атм\n2", "P_pu=0.20265"),
        ("rho, г/см³\n0,85801", "rho=858.01"),
        ("rho, т/м3\n0,85797", "rho=857.97"),
        ("Q, кг/ч\n123 456,7", "Q=123.4567"),
        ("Q, кг/с\n12,5", "Q=45"),
        ("time, мин\n2,05", "time=123"),
        ("t_pu (К)\n293,25", "t_pu=20.1"),
        ("Массовая доля воды, ‰\n5", "W=0.5"),
        ("W, ppm\n640", "W=0.064"),
        ("W, % масс.\n0,64", "W=0.64"),
        ("beta, K⁻¹\n2,6E-04", "beta=0.00026"),
        ("P_pu, кПа;W\n3 бар;0,5%", "P_pu=0.3 W=0.5"),
    ]);
}

#[test]
fn a_unit_that_is_not_understood_is_never_ignored() {
    assert_each(&[
        ("N;P_pu, фунты\n1;5", "unit_unknown runs:1:3"),
        ("P_pu, фунты\n1,5", "unit_unknown runs:1:1"),
        ("N;t_pu (вход)\n1;5", "unit_unknown runs:1:3"),
        ("N;P_pu\nимп;фунты\n1;5", "unit_unknown runs:2:5"),
        ("N;Давление, фунты\n;P_pu\n1;5", "unit_unknown runs:2:2"),
        ("note;N\nx;много\ny;5", "expected_number runs:2:3"),
        ("N;Температура в установке, ℉\n1;5", "unit_unknown runs:1:3"),
        ("N;P_pu, кг\n1;5", "unit_inconvertible runs:1:3"),
        ("N;Q, м³/ч\n1;5", "unit_inconvertible runs:1:3"),
        ("N;P_pu, кПа абс.\n1;5", "unit_inconvertible runs:1:3"),
        ("N;W, % об.\n1;5", "unit_inconvertible runs:1:3"),
        ("N;T, °C\n1;20", "unit_inconvertible runs:1:3"),
        ("N;dt, К\n1;0,1", "unit_inconvertible runs:1:3"),
        ("N;k, %\n1;5", "unit_unexpected runs:1:3"),
        ("N;k\n1;5%", "unit_unexpected runs:2:3"),
        ("P_pu;P_pp\nкПа;\n1;5", "unit_unclear runs:1:6"),
        ("N;Манометр, кПа\n;P_pu\n1;5", "unit_unclear runs:2:2"),
        ("N;P_pu, бар\n;кПа\n1;5", "unit_unclear runs:2:2"),
    ]);
}

#[test]
fn a_heading_may_take_several_rows() {
    let expected = "point=1 t_pu=20 P_pu=0.35 P_pp=0.4";
    let headings = [
        "point;t_pu;P_pu;P_pp\n;°C;кПа;кПа",
        "point;t_pu;P_pu;P_pp\n-;[°C];(кПа);кПа\n1;2;3;4",
        "№ точки;Температура;Давление, кПа;\n;в ПУ;в ПУ;в ПП",
        "№ точки;t_ПУ;Давление, кПа;\n;;P_ПУ;P_ПП",
        "№ точки;t_ПУ;Давление;\n;;ПУ;ПП\n;°C;кПа;кПа",
        "Точка расхода;Температура в установке;Давление в установке, кПа;Давление в плотномере, кПа\npoint;t_pu;P_pu;P_pp",
        "point;t_pu;P_pu;P_pp\nТочка расхода;Температура в установке;Давление в установке, кПа;Давление в плотномере, кПа",
        "№ точки;t_ПУ;Давление;\n;;ПУ;ПП\n;°C;кПа;",
        "point;t_pu;P_pu, кПа;P_pp, кПа\n-;;;",
        "sep=;\nПротокол № 5, линия 1\nДата:;31.05.2025\n\nТаблица 1;;;\npoint;t_pu;P_pu, кПа;P_pp, кПа",
    ];
    let texts = headings.map(|heading| format!("{heading}\n1;20;350;400\n"));
    assert_each(&texts.each_ref().map(|text| (text.as_str(), expected)));
}

#[test]
fn a_column_that_is_no_input_is_named_unless_it_is_a_misspelt_one() {
    let table = read("point;i;Температура воздуха;;N\n1;1;20;x;5\n");
    assert_eq!(warnings(&table), ["column_ignored"; 3]);
    assert_eq!(cells(table), "point=1 N=5");
    assert_each(&[
        ("N;Исключено\n5;да", "N=5 excluded=true"),
        ("N;Исключить\n5;да", "column_unknown runs:1:3"),
        ("N;exlcuded\n5;да", "column_unknown runs:1:3"),
        ("N;Масовая доля воды, %\n5;1", "column_unknown runs:1:3"),
        ("N;Количество импульсов\n5;6", "column_repeated runs:1:3"),
        ("a;b\n5;6", "heading_not_found runs:1:1"),
    ]);
}

#[test]
fn a_heading_that_fits_two_columns_is_refused() {
    let columns = ["Ab", "aB"].map(|name| table::Column::new(name, table::Kind::Number));
    let form = Form::new("pair", columns.to_vec());
    assert_eq!(codes(table::read(b"ab\n1", "pair", &form)), ["column_ambiguous"]);
    assert_eq!(table::read(b"aB\n1", "pair", &form).unwrap().found, [false, true]);
}

#[test]
fn a_value_of_a_job_may_have_a_unit() {
    let body = "inputs: {P: {unit: МПа, max: 1}, beta: {unit: 1/°C, default: 0}}";
    let inputs = run(body, "P: 350.1 кПа, beta: 2.6e-4 1/K").unwrap()["job"]["inputs"].clone();
    assert_eq!(inputs, json!({"P": 0.3501, "beta": 2.6e-4}));
    assert_eq!(codes(run(body, "P: 11 бар")), ["input_out_of_range"]);
    assert_eq!(codes(run(body, "P: 1 кг")), ["unit_inconvertible"]);
    assert_eq!(codes(run(body, "P: 1 или 2")), ["expected_number"]);
    assert_eq!(codes(run(body, "P: '1,000.5'")), ["expected_number"]);
}

#[test]
fn what_stands_above_the_names_is_not_passed_over() {
    assert_each(&[
        (
            "Абсолютное давление, МПа;\nP_pu;P_pp\n1;2",
            "unit_inconvertible runs:2:1, unit_inconvertible runs:2:6",
        ),
        ("Избыточное давление, МПа;\nP_pu;P_pp\n1;2", "P_pu=1 P_pp=2"),
        ("Давление указано в кгс/см2\nN;P_pu\n5;2", "unit_unclear runs:1:1"),
        ("Давление указано в кПа\nN;P_pu, кПа\n5;2", "P_pu=0.002 N=5"),
        ("Давление указано в МПа\nN;P_pu\n5;2", "P_pu=2 N=5"),
        ("Давление испытания 63 кгс/см2\nN;P_pu\n5;2", "P_pu=2 N=5"),
    ]);
}

#[test]
fn a_prover_may_be_called_a_pipe_prover_and_a_power_may_be_lost() {
    assert_each(&[
        ("Температура в ТПУ;P_ТПУ, кПа\n20;350", "t_pu=20 P_pu=0.35"),
        ("rho, г/см?;P_pu, кгс/см?\n0,85;10", "P_pu=0.980665 rho=850"),
    ]);
}
