//! Draws the surface in three dimensions.

use ecolor::Color32;
use emath::{Pos2, Rect, vec2};

use super::camera::{BOX_HEIGHT, Camera, View};
use super::field::FLOOR_CORNERS;
use super::{CONTOUR_PEN, Drawing, LEVEL_WIDTH, OUTLINE_WIDTH, Surface, cage};
use crate::figure::{Canvas, Glyph, Mark, Pen, labels};

/// Draws the surface in its box within `area`, with a dot on it under the pointer.
pub fn draw(
    surface: &Surface,
    canvas: Canvas,
    area: Rect,
    view: View,
    pointer: Option<Pos2>,
) -> Drawing {
    // The margins hold the ticks and the titles of the axes.
    let box_area = Rect::from_min_max(area.min + vec2(52.0, 10.0), area.max - vec2(36.0, 30.0));
    let camera = Camera::new(view, box_area);
    let solid = Solid {
        surface,
        canvas,
        camera: &camera,
    };

    let mut marks = cage::walls(surface, canvas, &camera);
    marks.push(solid.mesh());
    solid.draw_lines(&mut marks);
    solid.draw_pins(area, &mut marks);
    marks.extend(cage::scales(surface, canvas, &camera, area));

    let mut pointed = None;
    if let Some(pointer) = pointer
        && let Some(floor) = camera.pick(&surface.field, pointer)
    {
        pointed = Some(surface.to_inputs(floor));
        marks.push(Mark::Dot {
            at: pointer,
            radius: 3.0,
            glyph: Glyph::Circle,
            fill: canvas.palette.paper,
            rim: canvas.palette.text,
        });
    }
    Drawing { marks, pointed }
}

/// A surface as one camera sees it.
struct Solid<'a> {
    surface: &'a Surface,
    canvas: Canvas<'a>,
    camera: &'a Camera,
}

impl Solid<'_> {
    /// Returns the shaded triangles of the surface.
    fn mesh(&self) -> Mark {
        const AMBIENT_LIGHT: f32 = 0.72;
        const LAMP_LIGHT: f32 = 0.32;
        const LAMP_HEIGHT: f32 = 0.8;

        let field = &self.surface.field;
        // The lamp is above the viewer's left shoulder, and turns with the viewer.
        let towards_lamp = -0.45 * self.camera.right - 0.4 * self.camera.away;

        let mut vertices = Vec::with_capacity(field.heights.len());
        for (sample, height) in field.heights.iter().enumerate() {
            // The lamp's light goes with the cosine between its direction and the surface's normal.
            let slope = field.slope(sample) * BOX_HEIGHT;
            let cosine = (LAMP_HEIGHT - slope.dot(towards_lamp)) / (1.0 + slope.length_sq()).sqrt();
            let light = AMBIENT_LIGHT + LAMP_LIGHT * cosine.max(0.0);
            let colour = lit(self.surface.sample_colour(self.canvas, sample), light);

            // `max` puts a hole's vertex on the floor: no triangle uses it, but it must be finite.
            let position = self
                .camera
                .project(self.surface.field.position(sample), height.max(0.0));
            vertices.push((position, colour));
        }

        // For a field of heights, going from the far corner to the near one is all the sorting needed.
        let indices = field.triangles(self.camera.far_corner());
        Mark::Mesh { vertices, indices }
    }

    /// Draws the contours, the rim, the outline and the singled-out level on the surface.
    fn draw_lines(&self, marks: &mut Vec<Mark>) {
        let surface = self.surface;
        let palette = self.canvas.palette;

        let contours = surface
            .contour_values()
            .into_iter()
            .flat_map(|value| surface.field.contour(surface.to_height(value)));
        marks.push(self.draped(contours, CONTOUR_PEN));

        // A mesh has hard edges, and a line along them hides the steps.
        let rim = (0..4)
            .flat_map(|side| short_segments([FLOOR_CORNERS[side], FLOOR_CORNERS[(side + 1) % 4]]));
        let rim_colour = palette.weak.lerp_to_gamma(palette.paper, 0.3);
        marks.push(self.draped(rim, Pen::solid(1.2, rim_colour)));

        let outline = surface.outline_on_floor().flat_map(short_segments);
        marks.push(self.draped(outline, Pen::solid(OUTLINE_WIDTH, palette.text)));

        if let Some(level) = surface.level_in_view() {
            let contour = surface.field.contour(level.height);
            marks.push(self.draped(contour, Pen::solid(LEVEL_WIDTH, level.colour)));
        }
    }

    /// Lifts segments from the floor onto the surface, leaving out those in holes or out of sight.
    fn draped(&self, segments: impl IntoIterator<Item = [Pos2; 2]>, pen: Pen) -> Mark {
        let field = &self.surface.field;
        let mut visible = Vec::new();
        for [from, to] in segments {
            let from_height = field.height_at(from);
            let to_height = field.height_at(to);
            let is_on_surface = from_height.is_finite() && to_height.is_finite();
            if is_on_surface && self.camera.sees(field, from, from_height) {
                visible.push([
                    self.camera.project(from, from_height),
                    self.camera.project(to, to_height),
                ]);
            }
        }
        Mark::Segments(visible, pen)
    }

    /// Draws each pin with a stem to the surface, and then the labels. A hidden pin is hollow.
    fn draw_pins(&self, area: Rect, marks: &mut Vec<Mark>) {
        let Self {
            surface,
            canvas,
            camera,
        } = *self;

        let mut placed = Vec::new();
        for pin in surface.pins_in_view() {
            let floor = surface.to_floor(pin.at);
            let height = surface.to_height(pin.z);
            let at = camera.project(floor, height);
            if !at.is_finite() {
                continue;
            }

            let surface_height = surface.field.height_at(floor);
            if surface_height.is_finite() {
                let stem = vec![at, camera.project(floor, surface_height)];
                marks.push(Mark::Line(stem, Pen::solid(1.0, pin.colour)));
            }
            if camera.sees(&surface.field, floor, height) {
                marks.push(pin.dot(at, pin.colour, canvas.palette.paper));
            } else {
                marks.push(pin.dot(at, Color32::TRANSPARENT, pin.colour));
            }
            placed.push(pin.placed(at));
        }
        marks.extend(labels::place(canvas, area, &placed, &[]));
    }
}

/// Multiplies a colour's brightness by `light`.
fn lit(colour: Color32, light: f32) -> Color32 {
    let scale = |channel: u8| (f32::from(channel) * light) as u8;
    Color32::from_rgb(scale(colour.r()), scale(colour.g()), scale(colour.b()))
}

/// Cuts a segment of the floor into ones that are short enough to follow the surface.
fn short_segments([from, to]: [Pos2; 2]) -> impl Iterator<Item = [Pos2; 2]> {
    const SEGMENTS_PER_UNIT: f32 = 48.0;

    let count = (from.distance(to) * SEGMENTS_PER_UNIT).ceil().max(1.0);
    let point = move |index: usize| from.lerp(to, index as f32 / count);
    (0..count as usize).map(move |index| [point(index), point(index + 1)])
}
