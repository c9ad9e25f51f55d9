//! Headings in the words of a metrologist, and not those of the procedure.

use poverka_tables::{Column, Kind};

use super::*;

fn prover() -> Form {
    let columns = [
        ("t_pu", "Температура в установке", "t_ПУ", "°C"),
        ("t_in", "Температура на входе установки", "", "°C"),
        ("t_out", "Температура на выходе установки", "", "°C"),
        ("P_pu", "Давление в установке", "P_ПУ", "МПа"),
        ("P_in", "Давление на входе установки", "", "МПа"),
        ("P_out", "Давление на выходе установки", "", "МПа"),
        ("time", "Время измерения", "T_ij", "с"),
        ("forward", "Время прямого хода", "", "с"),
        ("N", "Количество импульсов", "N_ij", "имп"),
        ("N_forward", "Импульсы прямого хода", "", "имп"),
        ("rho", "Плотность в плотномере", "ρ_ПП", "кг/м³"),
        ("t_pp", "Температура в плотномере", "t_ПП", "°C"),
        ("P_pp", "Давление в плотномере", "P_ПП", "МПа"),
        ("Q_set", "Установленный расход", "", "т/ч"),
        ("M", "Масса по рабочему расходомеру", "Масса РР", "т"),
    ];
    let column = |(name, title, symbol, unit): (&str, &str, &str, &str)| Column {
        symbol: Some(symbol.to_owned()).filter(|symbol| !symbol.is_empty()),
        ..Column::new(name, Kind::Number).titled(title).in_unit(unit)
    };
    Form::new("runs", columns.map(column).to_vec())
}

/// Under each heading stands the row `10;20;30;…`.
#[track_caller]
fn assert_read(cases: &[(&str, &str)]) {
    let form = prover();
    let read = |heading: &str| {
        let width = heading.lines().last().unwrap().split(';').count();
        let row: Vec<String> = (1..=width).map(|at| format!("{at}0")).collect();
        match table::read(format!("{heading}\n{}", row.join(";")).as_bytes(), "runs", &form) {
            Ok(table) => {
                let cell = |(at, column): (usize, &Column)| {
                    Some(format!("{}={}", column.name, table.rows[0].text(at)?))
                };
                form.columns.iter().enumerate().filter_map(cell).collect::<Vec<_>>().join(" ")
            }
            Err(errors) => errors.list[0].message.code.to_string(),
        }
    };
    let found = cases.iter().map(|(heading, expected)| (heading, read(heading), expected));
    let wrong: Vec<_> = found.filter(|(_, found, expected)| found != *expected).collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn plain_russian_headings_are_known() {
    assert_read(&[
        ("Время, с;Число импульсов;Плотность, кг/м3", "time=10 N=20 rho=30"),
        ("Время, мин;Импульсы;Плотность", "time=600 N=20 rho=30"),
        ("Время;Кол-во имп.;Плотность\nс;;г/см3", "time=10 N=20 rho=30000"),
        ("t вх ТПУ;t вых. ТПУ, °С;Рвх, бар;Давление на выходе", "t_in=10 t_out=20 P_in=3 P_out=40"),
        ("N;Т\nимп;мин", "time=1200 N=10"),
        ("N;T\n-;-", "time=20 N=10"),
        ("ТПУ;\nt;P", "t_pu=10 P_pu=20"),
        ("Темп ПП;Давл ТПУ, кПа;N имп", "P_pu=0.02 N=30 t_pp=10"),
    ]);
}

#[test]
fn a_heading_may_group_columns_by_place_or_by_quantity() {
    assert_read(&[
        (
            "ТПУ;;ПП;;;;\nt, °C;P, бар;ρ, кг/м3;t, °C;P, бар;T, с;N",
            "t_pu=10 P_pu=2 time=60 N=70 rho=30 t_pp=40 P_pp=5",
        ),
        ("Плотномер;;ТПУ;\nT, °C;Давление;Температура;Время, с", "t_pu=30 time=40 t_pp=10 P_pp=20"),
        ("t ТПУ, °С;;Р ТПУ, кПа;\nвх;вых;вх;вых", "t_in=10 t_out=20 P_in=0.03 P_out=0.04"),
        ("ТПУ;;;\nt, °C;;P, бар;\nвход;выход;вход;выход", "t_in=10 t_out=20 P_in=3 P_out=4"),
        ("Вход ТПУ;;Выход ТПУ;\nt;P;t;P", "t_in=10 t_out=30 P_in=20 P_out=40"),
        ("Прямой ход;\nВремя, с;Импульсы", "forward=10 N_forward=20"),
        ("РР;\nМасса, кг;N", "N=20 M=0.01"),
        ("t ТПУ, °С;\nверх;низ", "unit_unknown"),
    ]);
}

#[test]
fn a_plain_heading_takes_no_column_of_the_user_s_own() {
    assert_read(&[
        ("N;Время", "N=10"),
        ("N;Время, чч:мм", "N=10"),
        ("time;Время, с", "time=10"),
        ("forward;Время, с", "forward=10"),
        ("rho;Плотность, кг/м3", "rho=10"),
        ("N;Температура, °C;Давление, МПа;Расход, т/ч", "N=10"),
        ("N;Плотность при 20 °C;Плотность воды, кг/м3", "N=10"),
        ("Плотность, кг/м3;Плотность, г/см3", "column_repeated"),
    ]);
}
