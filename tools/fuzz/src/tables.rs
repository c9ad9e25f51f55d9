//! Tables in CSV and XLSX.

use std::io::{Cursor, Write};

use poverka_foundation::number;
use poverka_tables as table;
use poverka_tables::{Column, Form, Kind};
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

use crate::refused;

const NUMBERS: usize = 3;
/// In the order in which an input holds them, parted by zero bytes.
const PARTS: [(&str, &str); 5] = [
    (
        "xl/worksheets/sheet1.xml",
        r#"<worksheet><dimension ref="A1:D3"/><sheetData><row r="1"><c r="A1" t="s"><v>0</v></c><c r="B1" t="s"><v>1</v></c>
<c r="C1" t="inlineStr"><is><t>day</t></is></c><c r="D1" t="str"><v>W, %</v></c></row><row r="2"><c r="A2"><v>1</v></c>
<c r="B2"><f>1+2</f><v>350.1</v></c><c r="C2" s="1"><v>45808</v></c><c r="D2" s="2"><v>0.005</v></c></row>
<row r="3" hidden="0"><c r="B3"><v>3E2</v></c></row></sheetData><mergeCells><mergeCell ref="A2:A3"/></mergeCells></worksheet>"#,
    ),
    (
        "xl/sharedStrings.xml",
        r#"<sst count="2" uniqueCount="2"><si><t>Точка</t></si><si><r><t>P, </t></r><r><t>кПа</t></r></si></sst>"#,
    ),
    (
        "xl/styles.xml",
        r#"<styleSheet><numFmts><numFmt numFmtId="164" formatCode="0.0%"/></numFmts>
<cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/></cellXfs></styleSheet>"#,
    ),
    (
        "xl/workbook.xml",
        r#"<workbook xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships"><workbookPr date1904="0"/>
<sheets><sheet name="Лист1" sheetId="1" r:id="rId1"/></sheets></workbook>"#,
    ),
    (
        "xl/_rels/workbook.xml.rels",
        r#"<Relationships><Relationship Id="rId1" Target="worksheets/sheet1.xml"
 Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/worksheet"/></Relationships>"#,
    ),
];
const ROOT_RELATIONS: &str = r#"<Relationships><Relationship Id="rId1" Target="xl/workbook.xml"
 Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/officeDocument"/></Relationships>"#;

fn form() -> Form {
    let columns = vec![
        Column::new("point", Kind::Number).titled("Точка"),
        Column::new("P", Kind::Number).titled("Давление").in_unit("МПа"),
        Column::new("W", Kind::Number).titled("Доля воды").in_unit("%"),
        Column::new("day", Kind::Date).titled("Дата"),
        Column::new("excluded", Kind::Boolean).titled("Исключено"),
        Column::new("note", Kind::Text),
    ];
    Form::new("runs", columns)
}

/// Whatever is accepted as a number is one.
pub fn csv(bytes: &[u8]) -> bool {
    let table = match table::read(bytes, "fuzz", &form()) {
        Ok(table) => table,
        Err(errors) => return refused(&errors),
    };
    for text in table.rows.iter().flat_map(|row| (0..NUMBERS).filter_map(|column| row.text(column))) {
        assert!(number::parse(text).is_some_and(f64::is_finite), "{text:?}");
    }
    true
}

pub fn csv_seeds() -> Vec<Vec<u8>> {
    let texts = [
        "Протокол\r\n\r\nТочка;Давление;Дата;Исключено;Прим.\r\n;кПа;;;\r\n1;2;3;4;5\r\n1;1 350,5;31.05.2025;нет;\"а;б\"\r\n;351;31 мая 2025 г.;+;\r\n",
        "sep=,\npoint,P (бар),W,note\n1/1,3.5,0.5,x\n1/2,3.6e0,,y\n",
        "point\tP, кгс/см²\n2\t3,5\n",
    ];
    let wide = texts[2].encode_utf16().flat_map(u16::to_le_bytes).collect();
    texts
        .map(|text| text.as_bytes().to_vec())
        .into_iter()
        .chain([wide, archive(&workbook_seeds()[0])])
        .collect()
}

/// The parts are zipped here, since damage to an archive seldom gets past its checksums.
pub fn workbook(bytes: &[u8]) -> bool {
    csv(&archive(bytes))
}

pub fn workbook_seeds() -> Vec<Vec<u8>> {
    vec![PARTS.map(|part| part.1).join("\0").into_bytes()]
}

fn archive(parts: &[u8]) -> Vec<u8> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    let named = PARTS.iter().map(|part| part.0).zip(parts.split(|&byte| byte == 0));
    for (name, bytes) in named.chain([("_rels/.rels", ROOT_RELATIONS.as_bytes())]) {
        zip.start_file(name, SimpleFileOptions::default().compression_method(CompressionMethod::Stored))
            .expect(name);
        zip.write_all(bytes).expect(name);
    }
    zip.finish().expect("it is in memory").into_inner()
}
