//! A report on A4 pages. Each page is laid out as a picture, and drawn as vectors with real text.

mod columns;
mod layout;

use krilla::Document;
use krilla::geom::Size;
use krilla::metadata::Metadata;
use krilla::page::PageSettings;
use krilla_svg::{SurfaceExt, SvgSettings};
use layout::Layout;

use super::Report;
use crate::figure::{Canvas, Picture};

// The size of A4 is in the PDF's points, which are 1/72 inch.
const A4_WIDTH: f32 = 595.28;
const A4_HEIGHT: f32 = 841.89;

impl Report {
    /// Lays the report out as numbered pages.
    pub(super) fn pages(&self) -> Vec<Picture> {
        let mut layout = Layout::new(Canvas::for_paper(self.lang));
        for block in &self.blocks {
            layout.add_block(block);
        }
        layout.into_pages()
    }

    /// Writes the report as a PDF file.
    pub(super) fn pdf(&self) -> Result<Vec<u8>, String> {
        let size = Size::from_wh(A4_WIDTH, A4_HEIGHT).ok_or("A4")?;
        let metadata = Metadata::new()
            .title(self.title().to_owned())
            .creator("Cutbench".to_owned())
            .language(self.lang.code().to_owned());

        let mut document = Document::new();
        document.set_metadata(metadata);
        for picture in self.pages() {
            let tree = picture.svg_tree()?;
            let mut page = document.start_page_with(PageSettings::new(size));
            page.surface()
                .draw_svg(&tree, size, SvgSettings::default())
                .ok_or("SVG")?;
        }
        document.finish().map_err(|error| format!("{error:?}"))
    }
}
