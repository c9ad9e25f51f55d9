use poverka_protocol::document::{Block, Chart};
use poverka_protocol::{compose, to_html};
use serde_json::{Value, json};

use crate::support::{compile, weigh};

fn runs() -> Value {
    json!([{"load": 20, "error": 0.2}, {"load": 10, "error": -0.1}, {"load": 30, "error": 0.9, "dropped": true}])
}

fn chart(keys: &str) -> Chart {
    match compose(&weigh(&format!("protocol: [{{chart: Рисунок, {keys}}}]"), runs())).blocks.remove(0)
    {
        Block::Chart { chart, .. } => chart,
        other => panic!("{other:?}"),
    }
}

#[test]
fn a_plot_has_a_point_for_each_row_of_the_lower_level() {
    let Chart::Plot { series, .. } = chart("dots: {x: load, y: error}, lines: {x: load, y: worst}") else {
        panic!("not a plot")
    };
    let points = |index: usize| -> Vec<_> {
        series[index].points.iter().map(|own| (own.x, own.y, own.excluded)).collect()
    };
    assert_eq!(points(0), [(10.0, -0.1, false), (20.0, 0.2, false), (30.0, 0.9, true)]);
    assert_eq!(points(1)[..2], [(10.0, 0.2, false), (20.0, 0.2, false)]);
}

#[test]
fn bars_carry_the_printed_figures_and_leave_out_excluded_rows() {
    let Chart::Bars(bars) = chart("bars: [error, worst]") else { panic!("not bars") };
    let shown: Vec<String> =
        bars.iter().map(|bar| format!("{}: {}", bar.title, bar.text).replace('\u{a0}', " ")).collect();
    assert_eq!(
        shown,
        [
            "Погрешность, строка 1: 0,200 %",
            "Погрешность, строка 2: −0,100 %",
            "Наибольшая погрешность: 0,20 %"
        ]
    );
}

#[test]
fn a_bar_is_as_long_as_its_value() {
    let html = to_html(&compose(&weigh("protocol: [{chart: Рисунок, bars: error}]", runs())));
    let lines = html.split("<polyline points=\"").filter(|line| line.contains("stroke-width=\"8\""));
    let length = |line: &str| {
        let x: Vec<f64> = line.split([',', ' ']).step_by(2).take(2).map(|x| x.parse().unwrap()).collect();
        x[1] - x[0]
    };
    assert_eq!(lines.map(length).collect::<Vec<_>>(), [110.0, -55.0]);
}

#[test]
fn a_chart_is_checked_when_the_procedure_is_loaded() {
    for (keys, named) in [
        ("bars: [remark]", "remark"),
        ("dots: {x: load, y: eror}", "eror"),
        ("dots: {x: load}", "`y`"),
        ("bars: [worst], lines: {x: load, y: error}", "lines"),
        ("when: worst > 0", "dots"),
    ] {
        let errors = compile(&format!("protocol: [{{chart: Рисунок, {keys}}}]")).unwrap_err();
        assert!(errors.list[0].message.text.en.contains(named), "{keys}: {errors}");
    }
}
