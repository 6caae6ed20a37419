//! Turns the triangles of a frame into a picture, with no display and no graphics driver.

use egui::epaint::{Mesh, Primitive, Vertex};
use egui::{Color32, ColorImage, Pos2, Rect, Vec2, pos2, vec2};
use resvg::tiny_skia::{IntSize, Pixmap};

use super::User;

/// Animations have ended after this many frames.
const SETTLING_FRAMES: usize = 12;

/// A pixel is tested just off its centre, so that none falls on an edge that two triangles share.
const SAMPLE_OFFSET: Vec2 = vec2(0.5013, 0.5031);

impl User {
    /// Returns a screenshot of the window as a PNG file.
    pub fn png(&mut self) -> Vec<u8> {
        self.window.remove_cursor();
        self.window.run_steps(SETTLING_FRAMES);

        let ctx = &self.window.ctx;
        let scale = ctx.pixels_per_point();
        let size = ctx.content_rect().size() * scale;
        let screen = Rect::from_min_size(Pos2::ZERO, size);
        let size_in_pixels = [size.x.round() as usize, size.y.round() as usize];
        let mut rasterizer = Rasterizer {
            picture: ColorImage::filled(size_in_pixels, Color32::BLACK),
            atlas: ctx.fonts(|fonts| fonts.image()),
        };

        let shapes = self.window.output().shapes.clone();
        for clipped in ctx.tessellate(shapes, scale) {
            if let Primitive::Mesh(mesh) = &clipped.primitive {
                let clip = (clipped.clip_rect * scale).intersect(screen);
                rasterizer.fill_mesh(mesh, scale, clip);
            }
        }
        encode_png(&rasterizer.picture)
    }
}

struct Rasterizer {
    picture: ColorImage,
    /// The texture that holds the letters, and a white texel for everything else.
    atlas: ColorImage,
}

impl Rasterizer {
    /// Paints a mesh at `scale` pixels to a point. `clip` is in pixels.
    fn fill_mesh(&mut self, mesh: &Mesh, scale: f32, clip: Rect) {
        for triangle in mesh.triangles() {
            let corners = triangle.map(|index| {
                let vertex = mesh.vertices[index as usize];
                Vertex {
                    pos: vertex.pos * scale,
                    ..vertex
                }
            });
            self.fill_triangle(corners, clip);
        }
    }

    fn fill_triangle(&mut self, corners: [Vertex; 3], clip: Rect) {
        let positions = corners.map(|corner| corner.pos);
        let [first, second, third] = positions;
        let whole_area = doubled_area(first, second, third);
        if whole_area == 0.0 {
            return;
        }

        let bounds = Rect::from_points(&positions).expand(1.0).intersect(clip);
        for y in bounds.top().round() as usize..bounds.bottom().round() as usize {
            for x in bounds.left().round() as usize..bounds.right().round() as usize {
                // A corner's weight is the share of the triangle that lies opposite to it.
                let at = pos2(x as f32, y as f32) + SAMPLE_OFFSET;
                let weight = |from, to| (doubled_area(from, to, at) / whole_area) as f32;
                let weights = [
                    weight(second, third),
                    weight(third, first),
                    weight(first, second),
                ];

                let is_outside = weights.iter().any(|weight| *weight < 0.0);
                if !is_outside {
                    let colour = self.colour_between(corners, weights);
                    self.picture[(x, y)] = self.picture[(x, y)].blend(colour);
                }
            }
        }
    }

    /// Returns the textured colour at a weighted mean of a triangle's corners.
    fn colour_between(&self, corners: [Vertex; 3], weights: [f32; 3]) -> Color32 {
        let mut uv = Vec2::ZERO;
        let mut channels = [0.0f32; 4];
        for (corner, weight) in corners.iter().zip(weights) {
            uv += corner.uv.to_vec2() * weight;
            for (sum, channel) in channels.iter_mut().zip(corner.color.to_array()) {
                *sum += f32::from(channel) * weight;
            }
        }
        let [red, green, blue, alpha] = channels.map(|channel| channel.round() as u8);
        Color32::from_rgba_premultiplied(red, green, blue, alpha) * self.texture_at(uv)
    }

    /// Blends the four nearest texels, as a graphics driver would.
    fn texture_at(&self, uv: Vec2) -> Color32 {
        // The clamp leaves a next texel to blend with.
        let to_texels = |fraction: f32, size: usize| {
            (fraction * size as f32 - 0.5).clamp(0.0, size as f32 - 1.01)
        };
        let x = to_texels(uv.x, self.atlas.width());
        let y = to_texels(uv.y, self.atlas.height());
        let column = x as usize;
        let row = y as usize;

        let along_row = |row: usize| {
            self.atlas[(column, row)].lerp_to_gamma(self.atlas[(column + 1, row)], x.fract())
        };
        along_row(row).lerp_to_gamma(along_row(row + 1), y.fract())
    }
}

/// Returns twice the signed area of a triangle.
fn doubled_area(first: Pos2, second: Pos2, third: Pos2) -> f64 {
    let side = second - first;
    let other_side = third - first;
    f64::from(side.x) * f64::from(other_side.y) - f64::from(side.y) * f64::from(other_side.x)
}

fn encode_png(picture: &ColorImage) -> Vec<u8> {
    let size = IntSize::from_wh(picture.width() as u32, picture.height() as u32).unwrap();
    let opaque_bytes = picture
        .pixels
        .iter()
        .flat_map(|pixel| [pixel.r(), pixel.g(), pixel.b(), 255]);
    let pixmap = Pixmap::from_vec(opaque_bytes.collect(), size).unwrap();
    pixmap.encode_png().unwrap()
}
