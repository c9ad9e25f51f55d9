//! Fills pages with strips, and numbers them.

use std::rc::Rc;

use super::blocks;
use crate::document::Document;
use crate::paper::Sheet;
use crate::paper::chart::Picture;
use crate::paper::font::Style;
use crate::paper::markup::plain;
use crate::paper::shape::{Align, At, Shape};

const FOOTER: Style = Style::regular(8.0);
const STAMP: Style = Style::bold(10.0);

/// What a page never breaks: a line of text, a row of a table.
#[derive(Default)]
pub struct Strip {
    pub picture: Picture,
    /// The space above it, except at the top of a page.
    pub gap: f32,
    /// Whether it belongs on one page with the next.
    pub glued: bool,
    /// What stands above it if it opens a page.
    pub reprise: Option<Rc<[Picture]>>,
}

impl From<Picture> for Strip {
    fn from(picture: Picture) -> Self {
        Self { picture, ..Self::default() }
    }
}

pub struct Page<'a> {
    pub sheet: Sheet,
    pub pictures: Vec<(At, Picture)>,
    name: &'a str,
    stamp: Option<&'a str>,
    filled_to: f32,
}

impl Page<'_> {
    fn bottom(&self) -> f32 {
        self.sheet.size().1 - Sheet::BOTTOM
    }

    fn put(&mut self, gap: f32, picture: Picture) {
        let top = self.filled_to + if self.pictures.is_empty() { 0.0 } else { gap };
        self.filled_to = top + picture.height;
        self.pictures.push(((Sheet::LEFT, top), picture));
    }

    fn sign(&mut self, number: usize, count: usize) {
        let room = self.sheet.room();
        let name = FOOTER.wrap(&plain(self.name), room - 100.0);
        let number = [plain(&format!("Стр. {number} из {count}"))];
        let shapes = Shape::lines(&name[..1], (0.0, 0.0), Align::Left, FOOTER)
            .chain(Shape::lines(&number, (room, 0.0), Align::Right, FOOTER))
            .collect();
        self.pictures
            .push(((Sheet::LEFT, self.bottom() + 14.0), Picture { height: FOOTER.leading(), shapes }));
        if let Some(stamp) = self.stamp {
            let shapes = Shape::lines(&[plain(stamp)], (room / 2.0, 0.0), Align::Centre, STAMP).collect();
            self.pictures
                .push(((Sheet::LEFT, Sheet::TOP - 20.0), Picture { height: STAMP.leading(), shapes }));
        }
    }
}

/// Each annex starts a page. `None` if something is taller than a page, and would be cut off.
pub fn paginate<'a>(document: &'a Document) -> Option<Vec<Page<'a>>> {
    let mut pages = Vec::new();
    for document in document.with_annexes() {
        let sheet = Sheet::of(document);
        let blank = || Page {
            sheet,
            pictures: Vec::new(),
            name: document.name(),
            stamp: document.stamp_text(),
            filled_to: Sheet::TOP,
        };
        let strips = blocks::strips(&document.blocks, sheet.room());
        let mut page = blank();
        let needs = needs(&strips, (page.bottom() - Sheet::TOP) / 2.0);
        for (strip, need) in strips.into_iter().zip(needs) {
            if page.filled_to + need > page.bottom() && !page.pictures.is_empty() {
                pages.push(std::mem::replace(&mut page, blank()));
                strip
                    .reprise
                    .iter()
                    .flat_map(|pictures| pictures.iter())
                    .for_each(|picture| page.put(0.0, picture.clone()));
            }
            page.put(strip.gap, strip.picture);
            if page.filled_to > page.bottom() + 1.0 {
                return None;
            }
        }
        pages.push(page);
    }
    let count = pages.len();
    pages.iter_mut().enumerate().for_each(|(index, page)| page.sign(index + 1, count));
    Some(pages)
}

/// The room that each strip needs with those glued to it. Glue gives way beyond `most`.
fn needs(strips: &[Strip], most: f32) -> Vec<f32> {
    let (mut needs, mut below) = (vec![0.0; strips.len()], 0.0);
    for (strip, need) in strips.iter().zip(&mut needs).rev() {
        let own = strip.gap + strip.picture.height;
        below = if strip.glued && own + below <= most { own + below } else { own };
        *need = below;
    }
    needs
}
