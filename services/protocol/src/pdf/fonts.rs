//! Embeds the glyphs that a document uses, with the map that lets its text be selected.

use std::collections::BTreeMap;

use pdf_writer::types::{CidFontType, FontFlags, SystemInfo, UnicodeCmap};
use pdf_writer::{Filter, Name, Pdf, Rect, Ref, Str};
use subsetter::GlyphRemapper;
use ttf_parser::GlyphId;

use super::deflate;
use crate::paper::font::Font;

const IDENTITY: SystemInfo =
    SystemInfo { registry: Str(b"Adobe"), ordering: Str(b"Identity"), supplement: 0 };
/// PDF measures glyphs in thousandths of the size.
const EM: f32 = 1000.0;

pub struct Subset {
    font: &'static Font,
    glyphs: GlyphRemapper,
    characters: BTreeMap<u16, char>,
}

impl Subset {
    pub fn new(bold: bool) -> Self {
        Self { font: Font::get(bold), glyphs: GlyphRemapper::new(), characters: BTreeMap::new() }
    }

    pub fn encode(&mut self, text: &str) -> Vec<u8> {
        let glyphs = self.font.glyphs(text);
        let code = |(character, glyph): (char, GlyphId)| {
            let code = self.glyphs.remap(glyph.0);
            self.characters.entry(code).or_insert(character);
            code.to_be_bytes()
        };
        glyphs.into_iter().flat_map(code).collect()
    }

    /// Six capitals that tell this subset from others of the font, when files are merged.
    fn tag(&self) -> String {
        let hash = self
            .glyphs
            .remapped_gids()
            .fold(0u32, |hash, glyph| hash.wrapping_mul(31).wrapping_add(glyph.into()));
        (0..6).map(|place| char::from(b'A' + (hash / 26u32.pow(place) % 26) as u8)).collect()
    }

    pub fn embed(&self, pdf: &mut Pdf, id: Ref, next: &mut Ref) -> Result<(), subsetter::Error> {
        let [descendant, descriptor, unicode, file] = [(); 4].map(|()| next.bump());
        let (font, face) = (self.font, &self.font.face);
        let name = format!("{}+{}", self.tag(), font.name);
        let name = Name(name.as_bytes());
        pdf.type0_font(id)
            .base_font(name)
            .encoding_predefined(Name(b"Identity-H"))
            .descendant_font(descendant)
            .to_unicode(unicode);
        pdf.cid_font(descendant)
            .subtype(CidFontType::Type2)
            .base_font(name)
            .system_info(IDENTITY)
            .font_descriptor(descriptor)
            .cid_to_gid_map_predefined(Name(b"Identity"))
            .widths()
            .consecutive(0, self.glyphs.remapped_gids().map(|glyph| font.advance(GlyphId(glyph)) * EM));

        let (bounds, scaled) = (face.global_bounding_box(), |units: i16| font.share(units) * EM);
        pdf.font_descriptor(descriptor)
            .name(name)
            .flags(FontFlags::SERIF | FontFlags::SYMBOLIC)
            .bbox(Rect::new(
                scaled(bounds.x_min),
                scaled(bounds.y_min),
                scaled(bounds.x_max),
                scaled(bounds.y_max),
            ))
            .italic_angle(0.0)
            .ascent(scaled(face.ascender()))
            .descent(scaled(face.descender()))
            .cap_height(scaled(face.capital_height().unwrap_or(face.ascender())))
            .stem_v(80.0)
            .font_file2(file);

        let mut map = UnicodeCmap::new(Name(b"Custom"), IDENTITY);
        self.characters.iter().for_each(|(&code, &character)| map.pair(code, character));
        pdf.cmap(unicode, &map.finish());
        let program = subsetter::subset(font.data, 0, &self.glyphs)?;
        pdf.stream(file, &deflate(&program))
            .filter(Filter::FlateDecode)
            .pair(Name(b"Length1"), program.len() as i32);
        Ok(())
    }
}
