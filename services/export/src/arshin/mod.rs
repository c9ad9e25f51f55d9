//! The file that ФГИС «Аршин» imports, made from the results of procedures of `kind: system`.

mod fields;
mod record;

use poverka_engine::Outcome;
use poverka_foundation::Errors;
use quick_xml::Writer;
use quick_xml::events::{BytesDecl, BytesEnd, BytesStart, BytesText, Event};

const NAMESPACE: &str = "urn://fgis-arshin.gost.ru/module-verifications/import/2020-06-19";

mod message {
    poverka_foundation::messages! {
        arshin_not_a_system(file, id)
            "`{file}` is a result of `{id}`, which does not verify a whole system"
            "«{file}» — результат по методике «{id}», а она не относится к системе в целом"
            hint "export the result of a procedure of `kind: system`, such as `mp-1744/system`"
            "выгружайте результат методики с «kind: system», например «mp-1744/system»";
        arshin_no_fields(file, id)
            "`{file}` is a result of `{id}`, which takes none of the register's own fields"
            "«{file}» — результат по методике «{id}», а в ней нет сведений для фонда"
            hint "add the fragment `common/arshin` to its `use`" "подключите в ней (use) фрагмент «common/arshin»";
        arshin_no_verdict(file)
            "`{file}` has no verdict" "в «{file}» нет заключения";
        arshin_missing(file, fields)
            "`{file}` lacks what the register needs: {fields}" "в «{file}» не хватает сведений для фонда: {fields}"
            hint "add them to the job, and calculate it again" "добавьте их в задание и повторите расчёт";
        arshin_invalid(file, field, rule)
            "`{file}`: the register takes `{field}` only as {rule}" "«{file}»: поле «{field}» фонд принимает только как {rule}";
    }
}

enum Element {
    Text(&'static str, String),
    Parent(&'static str, Vec<Element>),
}

/// Each result comes with the name that messages call it by. All that is missing from any is reported together.
pub fn to_xml(results: &[(&str, &Outcome)]) -> Result<Vec<u8>, Errors> {
    let mut errors = Errors::default();
    let records: Vec<Element> =
        results.iter().filter_map(|(name, outcome)| record::record(name, outcome, &mut errors)).collect();
    if !errors.list.is_empty() {
        return Err(errors);
    }
    let mut events = vec![
        Event::Decl(BytesDecl::new("1.0", Some("UTF-8"), None)),
        Event::Start(BytesStart::new("application").with_attributes([("xmlns", NAMESPACE)])),
    ];
    records.iter().for_each(|record| flatten(record, &mut events));
    events.push(Event::End(BytesEnd::new("application")));
    let mut writer = Writer::new_with_indent(Vec::new(), b' ', 2);
    // Writing to memory cannot fail.
    events.into_iter().for_each(|event| _ = writer.write_event(event));
    Ok([writer.into_inner(), b"\n".to_vec()].concat())
}

fn flatten<'a>(element: &'a Element, events: &mut Vec<Event<'a>>) {
    let (Element::Text(name, _) | Element::Parent(name, _)) = element;
    events.push(Event::Start(BytesStart::new(*name)));
    match element {
        Element::Text(_, text) => events.push(Event::Text(BytesText::new(text))),
        Element::Parent(_, children) => children.iter().for_each(|child| flatten(child, events)),
    }
    events.push(Event::End(BytesEnd::new(*name)));
}
