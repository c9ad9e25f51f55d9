use poverka_protocol::{compose, to_html};
use serde_json::{Value, json};

use crate::support::{examples, run, weigh};

/// The explanations of a page, read as its script reads them.
struct Explained(Value);

impl Explained {
    fn of(html: &str) -> Self {
        let json = html.split_once("id=\"values\">").unwrap().1.split_once("</script>").unwrap().0;
        Self(serde_json::from_str(json).unwrap())
    }

    fn indices(&self, value: usize, part: usize) -> Vec<usize> {
        serde_json::from_value(self.0["values"][value][part].clone()).unwrap()
    }

    fn text(&self, value: usize) -> String {
        let pieces = [0, 1].into_iter().flat_map(|part| self.indices(value, part));
        pieces.map(|piece| self.0["pieces"][piece].as_str().unwrap()).collect()
    }

    fn operands(&self, value: usize) -> Vec<usize> {
        self.indices(value, 2)
    }
}

/// The number of the explanation and the text of each button.
fn buttons(html: &str) -> Vec<(usize, &str)> {
    let page = html.split("<dialog").next().unwrap().split("<button data-value=\"").skip(1);
    let buttons = page.map(|rest| rest.split_once("</button>").unwrap().0.split_once("\">").unwrap());
    buttons.map(|(index, text)| (index.parse().unwrap(), text)).collect()
}

#[test]
fn a_number_leads_to_its_formula_and_on_to_the_inputs() {
    let html =
        to_html(&compose(&weigh("", json!([{"load": 1, "error": 0.1}, {"load": 2, "error": 0.1871}]))));
    let explained = Explained::of(&html);
    let worst = buttons(&html).into_iter().find(|button| button.1 == "0,19").unwrap().0;
    for part in ["<b>0,1871</b>", "5.1 (2)", "max(error)"] {
        assert!(explained.text(worst).contains(part), "{}", explained.text(worst));
    }
    let cell = buttons(&html).into_iter().find(|button| button.1 == "0,187").unwrap().0;
    assert_eq!(explained.operands(worst)[1], cell, "a value is stored once");
    assert!(explained.text(cell).contains("Задание") && explained.operands(cell).is_empty());
}

#[test]
fn every_number_of_a_protocol_and_its_annexes_explains_itself_and_no_other() {
    let html = to_html(&compose(&run(&examples().join("crude-819-system.yaml"))));
    let explained = Explained::of(&html);
    let parse = |text: &str| text.replace(',', ".").replace('−', "-").parse::<f64>().ok();
    let mut compared = 0;
    for (index, text) in buttons(&html) {
        let printed = text.split('\u{a0}').next().unwrap();
        let (Some(value), own) = (parse(printed), explained.text(index)) else { continue };
        let exact = parse(own.split_once("<b>").unwrap().1.split_once("</b>").unwrap().0).unwrap();
        let decimals = printed.split_once(',').map_or(0, |parts| parts.1.len());
        assert!((value - exact).abs() <= 0.501 * 0.1_f64.powi(decimals as i32), "{text}: {own}");
        compared += 1;
    }
    assert!(compared > 200, "{compared}");
}

#[test]
fn it_needs_no_other_file() {
    let html = to_html(&compose(&run(&examples().join("diesel.yaml"))));
    for reference in ["://", "src=", "href=", "url(", "@import"] {
        assert!(!html.contains(reference), "{reference}");
    }
}

#[test]
fn headings_are_grouped_and_marked_up() {
    let form = "protocol: [{table: Т, each: runs, columns: [remark, {title: Гири, columns: [load, error]}]}]";
    let html = to_html(&compose(&weigh(form, json!([{"load": 1, "error": 0.1}]))));
    assert!(html.contains("<tr><th rowspan=\"2\">Заметка</th><th colspan=\"2\">Гири</th></tr>"), "{html}");
    assert!(
        html.contains("<sup>ном</sup><sub>эт</sub></span></span>, кг</th><th>δ<sub>i</sub>, %</th>"),
        "{html}"
    );
    assert!(html.contains("<tr><th>1</th><th>2</th><th>3</th></tr>"), "{html}");
}

#[test]
fn a_turned_table_heads_its_columns_with_the_rows_own_text() {
    let form = "protocol: [{table: Т, each: runs, columns: [{title: Параметр, columns: [{text: '{remark}'}, load]}]}]";
    let runs = json!([{"load": 1, "error": 0.1, "remark": "а_1<"}, {"load": 2, "error": 0.1, "remark": "б"}]);
    let fragment = poverka_protocol::to_html_fragment(&poverka_protocol::compose(&weigh(form, runs)));
    assert!(
        fragment.contains("<tr><th>Параметр</th><th>Ед. изм.</th><th>а_1&lt;</th><th>б</th></tr>"),
        "{fragment}"
    );
    assert!(fragment.contains(">Нагрузка</td><td>кг</td><td>1</td><td>2</td></tr>"), "{fragment}");
    assert!(!fragment.contains("style=") && !fragment.contains("<script"));
}
