//! The protocol as a PDF. It holds no date and nothing random, so a job always gives the same bytes.

mod blocks;
mod fonts;
mod pages;
mod table;

use pdf_writer::types::LineCapStyle;
use pdf_writer::{Content, Filter, Name, Pdf, Rect, Ref, Str, TextStr};
use poverka_foundation::{Errors, printable};

use self::fonts::Subset;
use self::pages::Page;
use crate::document::Document;
use crate::paper::shape::{Colour, Shape, runs};

const FONT_NAMES: [Name; 2] = [Name(b"Regular"), Name(b"Bold")];

mod message {
    poverka_foundation::messages! {
        pdf_too_tall()
            "a table's headings or a chart's legend are too long for one page of the PDF"
            "заголовки таблицы или подписи графика не умещаются на одной странице PDF"
            hint "shorten the titles in the procedure" "сократите названия в методике";
        pdf_font(cause)
            "cannot put the font into the PDF: {cause}" "не удалось встроить шрифт в PDF: {cause}";
    }
}

pub fn to_pdf(document: &Document) -> Result<Vec<u8>, Errors> {
    let pages = pages::paginate(document).ok_or_else(message::pdf_too_tall)?;
    let (mut pdf, mut next) = (Pdf::new(), Ref::new(1));
    let [catalog, tree, info, regular, bold] = [(); 5].map(|()| next.bump());
    pdf.catalog(catalog).pages(tree).lang(TextStr("ru"));
    pdf.document_info(info).title(TextStr(&printable(document.name()))).producer(TextStr("poverka"));

    let (mut subsets, mut kids) = ([Subset::new(false), Subset::new(true)], Vec::new());
    for page in &pages {
        let (own, contents, (width, height)) = (next.bump(), next.bump(), page.sheet.size());
        kids.push(own);
        pdf.stream(contents, &deflate(&paint(page, &mut subsets))).filter(Filter::FlateDecode);
        let mut writer = pdf.page(own);
        writer.parent(tree).media_box(Rect::new(0.0, 0.0, width, height)).contents(contents);
        writer.resources().fonts().pair(FONT_NAMES[0], regular).pair(FONT_NAMES[1], bold);
    }
    pdf.pages(tree).count(kids.len() as i32).kids(kids);
    for (subset, id) in subsets.iter().zip([regular, bold]) {
        subset
            .embed(&mut pdf, id, &mut next)
            .map_err(|cause| message::pdf_font(cause.to_string().as_str()))?;
    }
    Ok(pdf.finish())
}

fn deflate(bytes: &[u8]) -> Vec<u8> {
    miniz_oxide::deflate::compress_to_vec_zlib(bytes, 6)
}

fn paint(page: &Page, subsets: &mut [Subset; 2]) -> Vec<u8> {
    let mut content = Content::new();
    let shares = |colour: Colour| colour.map(|channel| f32::from(channel) / 255.0);
    let round = |length: f32| (length * 100.0).round() / 100.0;
    for ((left, top), picture) in &page.pictures {
        let place = |(x, y): (f32, f32)| (round(left + x), round(page.sheet.size().1 - top - y));
        for shape in &picture.shapes {
            let (through, width, colour, cap) = match shape {
                Shape::Text { at, align, style, line } => {
                    for (at, style, text) in runs(*at, *align, *style, line) {
                        let (font, (x, y)) = (usize::from(style.bold), place(at));
                        content.begin_text().set_font(FONT_NAMES[font], round(style.size)).next_line(x, y);
                        content.show(Str(&subsets[font].encode(text))).end_text();
                    }
                    continue;
                }
                Shape::Stroke { through, width, colour } => {
                    (&through[..], *width, *colour, LineCapStyle::ButtCap)
                }
                // A line of no length with round ends is a disc.
                Shape::Dot { at, radius, colour } => {
                    (&[*at, *at][..], 2.0 * radius, *colour, LineCapStyle::RoundCap)
                }
            };
            let [red, green, blue] = shares(colour);
            content.set_stroke_rgb(red, green, blue).set_line_width(width).set_line_cap(cap);
            for (index, (x, y)) in through.iter().copied().map(place).enumerate() {
                if index == 0 {
                    content.move_to(x, y)
                } else {
                    content.line_to(x, y)
                };
            }
            content.stroke();
        }
    }
    content.finish().into_vec()
}
