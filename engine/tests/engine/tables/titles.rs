//! Units that are stated in words around a table.

use super::workbooks::{book, sheet};
use super::*;

const TABLE: &str = "N;t_pu;P_pu;rho;time;Q;W\n5;20;2;850;60;90;1\n";

#[test]
fn a_title_that_gives_another_unit_is_refused_in_any_form() {
    let titles = [
        "Давление указано в барах",
        "ДАВЛЕНИЕ В БАРАХ",
        "Давления даны в килопаскалях.",
        "Протокол № 12 от 15.06.2026, давление в барах",
        "Протокол 12;15.06.2026;Давление - бар",
        "Единица давления: кгс/см²",
        "Линия;1;Ед. изм.:;кПа",
        "Журнал (бар);15.06.2026",
        "Все значения в кПа",
        "Давление в атмосферах",
        "Давление в килограмм-силах на квадратный сантиметр",
        "Давление в мм рт. ст.",
        "Давление в миллиметрах ртутного столба",
        "Давление: Па",
        "Протокол 5, P в атм",
        "Линия;1;Давление абсолютное",
        "Температура в °C, давление в барах",
        "Температура в К",
        "Температура в кельвинах",
        "Температура в градусах Фаренгейта",
        "Плотность в граммах на кубический сантиметр",
        "Плотность дана в г/см3",
        "Время в минутах",
        "Время - мин",
        "Расход в килограммах в час",
        "Расход в м3/ч",
        "Вода в долях единицы",
        "Импульсы в тыс. имп.",
        "Pressure in bars",
    ];
    let texts = titles.map(|title| format!("{title}\n\n{TABLE}"));
    assert_each(&texts.each_ref().map(|text| (text.as_str(), "unit_unclear runs:1:1")));
    let said = read(&texts[0]).unwrap_err().list.remove(0).message.text.ru;
    assert!(said.starts_with("«Давление указано в барах»: P_pu"), "{said}");
}

#[test]
fn a_title_that_changes_no_unit_draws_no_word() {
    for title in [
        "Давление в мегапаскалях, температура в градусах Цельсия, плотность в кг/м3",
        "Расход в тоннах в час, время в секундах",
        "Отчёт за сутки 15.06.2026 г.",
        "Отчёт за два часа",
        "Поверитель Иванов П.А., Петров К. Г., г. Омск",
        "МГ «Север», ГПА № 2",
        "Атмосферное давление, кПа:;101,3",
        "Атмосферное давление ____ кПа",
        "Атм. давление 750 мм рт. ст.",
        "Диапазон от 0 до 63 бар",
        "Соли в мг/дм3",
        "Время начала 10 ч 15 мин",
        "Расход мин. и макс.",
        "D, мм;Ноль, кг/ч\n205;9",
    ] {
        let table = read(format!("{title}\n{TABLE}"));
        assert_eq!(table.as_ref().map(|table| table.warnings.len()).ok(), Some(0), "{title}");
        assert_eq!(cells(table), cells(read(TABLE)), "{title}");
    }
}

#[test]
fn a_unit_is_sought_under_the_table_and_beside_it_too() {
    assert_each(&[
        ("N;P_pu\n5;2\nПримечание: давление в барах", "unit_unclear runs:3:1"),
        ("N;P_pu\n5;2\nДалее в кПа;\n6;2000", "unit_unclear runs:3:1"),
        ("N;P_pu;Ед. изм.\n5;2;бар", "unit_unclear runs:1:1"),
        ("Точка;Давление в барах;\n;P_pu;P_pp\n1;2;3", "unit_unclear runs:1:1, unit_unclear runs:1:1"),
    ]);
    let named = book([sheet("в барах", "N;P_pu\n5;2")]);
    assert_eq!(refusal(table::read(&named, "a.xlsx", form())), "unit_unclear a.xlsx#в барах!A1");
}

#[test]
fn a_column_or_cell_with_its_own_unit_is_read_under_any_title() {
    assert_each(&[
        ("Давление в барах\nN;Давление в ПУ в барах\n5;2", "P_pu=0.2 N=5"),
        ("Давление в барах\nN;P_pu\n5;2 бар", "P_pu=0.2 N=5"),
        ("rho, граммы на кубический сантиметр;time (в минутах)\n0,85;2", "rho=850 time=120"),
    ]);
}
