//! A finished figure, and its conversion to SVG and to pixels.

use std::path::Path;

use ecolor::Color32;
use emath::Rect;
use resvg::{tiny_skia, usvg};

use super::svg::{self, TextWidth};
use super::{Mark, fonts};
use crate::files::{self, Contents, FileFault};

/// A PNG has this many pixels to a point.
const PIXELS_PER_POINT: f32 = 2.0;

/// A picture is marks on a sheet of a known size and colour.
#[derive(Clone)]
pub struct Picture {
    pub frame: Rect,
    pub paper: Color32,
    pub marks: Vec<Mark>,
}

impl Picture {
    /// Writes the picture as SVG for other programs to show.
    pub fn svg(&self) -> String {
        svg::document(self, TextWidth::Fixed)
    }

    /// Prepares the picture for rendering. It uses only the embedded fonts, so that it comes out
    /// the same on every computer.
    pub fn svg_tree(&self) -> Result<usvg::Tree, String> {
        let markup = svg::document(self, TextWidth::Natural);
        let options = usvg::Options {
            fontdb: fonts::database(),
            ..Default::default()
        };
        usvg::Tree::from_str(&markup, &options).map_err(|error| error.to_string())
    }

    /// Renders the picture for a PNG file or the clipboard.
    pub fn pixels(&self) -> Result<tiny_skia::Pixmap, String> {
        let size = self.frame.size() * PIXELS_PER_POINT;
        let mut pixels = tiny_skia::Pixmap::new(size.x as u32, size.y as u32)
            .ok_or_else(|| format!("{size:?}"))?;
        let scale = tiny_skia::Transform::from_scale(PIXELS_PER_POINT, PIXELS_PER_POINT);
        resvg::render(&self.svg_tree()?, scale, &mut pixels.as_mut());
        Ok(pixels)
    }

    /// Returns what to save at a path: PNG if the name ends so, and otherwise SVG.
    pub fn contents(&self, path: &Path) -> Contents {
        if files::ending(path) == "png" {
            let pixels = self.pixels().map_err(FileFault::Other)?;
            pixels.encode_png().map_err(FileFault::other)
        } else {
            Ok(self.svg().into_bytes())
        }
    }
}
