//! The scale and the main points of the section, and the strokes that its parts share.

use ecolor::Color32;
use emath::{Align2, Pos2, Rect, Vec2, pos2, vec2};

use super::Zone;
use crate::figure::{Canvas, Font, Mark, Pen};

/// The tool's tip is this fraction of the way down the section.
const TIP_DEPTH: f32 = 0.76;

/// The section shows at least this many millimetres around the tip. The scale therefore holds
/// still until the cut outgrows it, and a slider is seen to change the cut.
const MIN_EXTENT: f32 = 2.0;

/// A section that is being drawn. The work moves to the right, into a tool that stands above it.
pub struct Sketch<'a> {
    pub zone: &'a Zone,
    pub canvas: Canvas<'a>,
    /// The rectangle that the section fills.
    pub area: Rect,
    /// The position of the cutting edge.
    pub tip: Pos2,
    pub points_per_mm: f32,
    pub marks: Vec<Mark>,
}

impl<'a> Sketch<'a> {
    pub fn new(zone: &'a Zone, canvas: Canvas<'a>, area: Rect) -> Self {
        // The factors leave room around the contact, the wear land and the chip.
        let extent_in_mm = (1.3 * zone.contact_length)
            .max(3.0 * zone.flank_wear)
            .max(1.4 * zone.chip_compression * zone.uncut_thickness)
            .max(MIN_EXTENT);
        let extent_in_points = (TIP_DEPTH * area.height()).min(0.5 * area.width());
        let tip = pos2(
            area.center().x - 0.04 * area.width(),
            area.top() + TIP_DEPTH * area.height(),
        );
        Self {
            zone,
            canvas,
            area,
            tip,
            points_per_mm: extent_in_points / extent_in_mm,
            marks: Vec::new(),
        }
    }

    /// Returns the unit vector from the tip up the rake face.
    pub fn up_the_rake(&self) -> Vec2 {
        vec2(self.zone.rake_angle.sin(), -self.zone.rake_angle.cos())
    }

    /// Returns the point where the shear plane meets the surface of the work.
    pub fn shear_plane_end(&self) -> Pos2 {
        let depth = self.points_per_mm * self.zone.uncut_thickness;
        self.tip + depth * vec2(-1.0 / self.zone.shear_angle.tan(), -1.0)
    }

    /// Returns the point where the chip leaves the rake face.
    pub fn rake_contact_end(&self) -> Pos2 {
        self.tip + self.up_the_rake() * self.points_per_mm * self.zone.contact_length
    }

    /// Returns the point where the flank leaves the machined surface.
    pub fn wear_land_end(&self) -> Pos2 {
        self.tip + vec2(self.points_per_mm * self.zone.flank_wear, 0.0)
    }

    /// Writes a line of text, and returns the rectangle that it covers.
    pub fn write(
        &mut self,
        text: &str,
        font: Font,
        colour: Color32,
        anchor: Align2,
        at: Pos2,
    ) -> Rect {
        let (text, bounds) = self.canvas.text(text, font, anchor, at);
        self.marks.push(Mark::Text(text.with_colour(colour)));
        bounds
    }

    /// Writes a coloured heading with plain lines under it, and returns the rectangle that they cover.
    pub fn write_note(
        &mut self,
        heading: &str,
        lines: &[&str],
        colour: Color32,
        anchor: Align2,
        at: Pos2,
    ) -> Rect {
        const LINE_PITCH: f32 = 17.0;

        let mut bounds = self.write(heading, Font::STRONG, colour, anchor, at);
        for (index, line) in lines.iter().enumerate() {
            let below = at + vec2(0.0, LINE_PITCH * (index + 1) as f32);
            bounds |= self.write(line, Font::LABEL, self.canvas.palette.text, anchor, below);
        }
        bounds
    }

    /// Draws an arrow whose head grows with the width of the pen.
    pub fn draw_arrow(&mut self, from: Pos2, to: Pos2, pen: Pen) {
        let head = (to - from).normalized() * (4.0 + 2.2 * pen.width);
        let half_base = 0.5 * head.rot90();
        let head_corners = vec![to, to - head - half_base, to - head + half_base];

        // The shaft stops inside the head, so that it does not blunt the point.
        self.marks
            .push(Mark::Line(vec![from, to - 0.8 * head], pen));
        self.marks.push(Mark::Fill(head_corners, pen.colour));
    }
}
