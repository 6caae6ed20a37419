//! Turns the triangles of a frame into a picture, with no display and no graphics driver.

use egui::epaint::{ClippedPrimitive, Primitive, Vertex};
use egui::{Color32, ColorImage, Pos2, Rect, Vec2, pos2};
use resvg::tiny_skia::{IntSize, Pixmap};

use super::User;

impl User {
    pub fn png(&mut self) -> Vec<u8> {
        self.window.remove_cursor();
        self.window.run_steps(12);
        let (ctx, scale) = (&self.window.ctx, self.window.ctx.pixels_per_point());
        let (atlas, size) = (
            ctx.fonts(|fonts| fonts.image()),
            ctx.content_rect().size() * scale,
        );
        let mut picture = ColorImage::filled(
            [size.x, size.y].map(|it| it.round() as usize),
            Color32::BLACK,
        );
        for ClippedPrimitive {
            clip_rect,
            primitive,
        } in ctx.tessellate(self.window.output().shapes.clone(), scale)
        {
            let Primitive::Mesh(mesh) = primitive else {
                continue;
            };
            let clip = (clip_rect * scale).intersect(Rect::from_min_size(Pos2::ZERO, size));
            for corners in mesh
                .triangles()
                .map(|it| it.map(|index| mesh.vertices[index as usize]))
            {
                fill(
                    &mut picture,
                    clip,
                    corners.map(|it| Vertex {
                        pos: it.pos * scale,
                        ..it
                    }),
                    &atlas,
                );
            }
        }
        let size = IntSize::from_wh(picture.width() as u32, picture.height() as u32).unwrap();
        let opaque = picture
            .pixels
            .iter()
            .flat_map(|pixel| [pixel.r(), pixel.g(), pixel.b(), 255]);
        Pixmap::from_vec(opaque.collect(), size)
            .unwrap()
            .encode_png()
            .unwrap()
    }
}

fn fill(picture: &mut ColorImage, clip: Rect, corners: [Vertex; 3], atlas: &ColorImage) {
    let places = corners.map(|corner| corner.pos);
    let area = |from: Pos2, to: Pos2, at: Pos2| {
        f64::from((to - from).x) * f64::from((at - from).y)
            - f64::from((to - from).y) * f64::from((at - from).x)
    };
    let (whole, bounds) = (
        area(places[0], places[1], places[2]),
        Rect::from_points(&places).expand(1.0).intersect(clip),
    );
    for y in
        (bounds.top().round() as usize..bounds.bottom().round() as usize).filter(|_| whole != 0.0)
    {
        for x in bounds.left().round() as usize..bounds.right().round() as usize {
            // Just off the pixel's centre, so that no pixel falls on an edge that two triangles share.
            let at = pos2(x as f32 + 0.5013, y as f32 + 0.5031);
            let weights = [0, 1, 2]
                .map(|it| (area(places[(it + 1) % 3], places[(it + 2) % 3], at) / whole) as f32);
            if weights.iter().any(|weight| *weight < 0.0) {
                continue;
            }
            let uv = (0..3).fold(Vec2::ZERO, |sum, it| {
                sum + corners[it].uv.to_vec2() * weights[it]
            });
            let texel = sample(atlas, uv);
            let channel = |channel| {
                (0..3)
                    .map(|it| f32::from(corners[it].color[channel]) * weights[it])
                    .sum::<f32>()
            };
            let [r, g, b, a] = [0, 1, 2, 3].map(|it| channel(it).round() as u8);
            picture[(x, y)] =
                picture[(x, y)].blend(Color32::from_rgba_premultiplied(r, g, b, a) * texel);
        }
    }
}

/// Between the four nearest texels, as a graphics driver would.
fn sample(atlas: &ColorImage, uv: Vec2) -> Color32 {
    let [x, y] = [0, 1].map(|axis| {
        (uv[axis] * atlas.size[axis] as f32 - 0.5).clamp(0.0, atlas.size[axis] as f32 - 1.01)
    });
    let row =
        |y: usize| atlas[(x as usize, y)].lerp_to_gamma(atlas[(x as usize + 1, y)], x.fract());
    row(y as usize).lerp_to_gamma(row(y as usize + 1), y.fract())
}
