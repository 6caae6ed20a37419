//! Draws the work, the chip and the tool, with their names and a scale bar.

use std::f32::consts::FRAC_PI_2;

use emath::{Align2, Pos2, Rect, pos2, vec2};

use super::heat::HeatSource;
use super::sketch::Sketch;
use crate::figure::{Canvas, Font, Mark, Pen, round_step};

// The radii of the chip's curl are in chip thicknesses.
const OUTER_CURL_RADIUS: f32 = 2.2;
const INNER_CURL_RADIUS: f32 = 1.2;

/// The curl is drawn in this many steps.
const CURL_STEPS: u8 = 12;
/// Each step of the curl turns by this many radians.
const CURL_STEP_ANGLE: f32 = 0.04;

/// The two sides of the chip, point for point, from the shear plane to the free end.
struct Chip {
    /// The side that slides on the rake face.
    outer: Vec<Pos2>,
    inner: Vec<Pos2>,
}

impl Sketch<'_> {
    pub fn draw_bodies(&mut self) {
        let chip = self.chip();
        self.draw_work();
        self.draw_chip(&chip);
        self.draw_metal_outline(&chip);
        self.draw_tool();
        self.draw_names(&chip);
        self.draw_scale_bar();
    }

    /// The chip slides along the rake for the contact length, and then curls away from it.
    fn chip(&self) -> Chip {
        let thickness = self.points_per_mm * self.zone.chip_compression * self.zone.uncut_thickness;
        let up = self.up_the_rake();
        let away_from_tool = up.rot90();
        let curl_centre = self.rake_contact_end() + away_from_tool * OUTER_CURL_RADIUS * thickness;

        let mut outer = vec![self.tip];
        let mut inner = vec![self.shear_plane_end()];
        for step in 0..=CURL_STEPS {
            let angle = f32::from(step) * CURL_STEP_ANGLE;
            let outward = up * angle.sin() - away_from_tool * angle.cos();
            outer.push(curl_centre + OUTER_CURL_RADIUS * thickness * outward);
            inner.push(curl_centre + INNER_CURL_RADIUS * thickness * outward);
        }
        Chip { outer, inner }
    }

    /// Returns the point where the uncut surface of the work enters the section.
    fn uncut_surface_start(&self) -> Pos2 {
        pos2(self.area.left(), self.shear_plane_end().y)
    }

    fn draw_work(&mut self) {
        let palette = self.canvas.palette;
        let colour = palette.paper.lerp_to_gamma(palette.accent, 0.17);

        // The two parts overlap by a point, so that no seam shows.
        let below_the_cut = self.area.with_min_y(self.tip.y - 1.0);
        let uncut_layer = vec![
            self.uncut_surface_start(),
            self.shear_plane_end(),
            self.tip,
            pos2(self.area.left(), self.tip.y),
        ];
        self.marks.push(Mark::filled_rect(below_the_cut, colour));
        self.marks.push(Mark::Fill(uncut_layer, colour));
    }

    fn draw_chip(&mut self, chip: &Chip) {
        let palette = self.canvas.palette;
        let colour = palette
            .paper
            .lerp_to_gamma(HeatSource::Shear.colour(palette), 0.2);

        let mut vertices = Vec::new();
        for (outer, inner) in chip.outer.iter().zip(&chip.inner) {
            vertices.push((*outer, colour));
            vertices.push((*inner, colour));
        }
        self.marks.push(Mark::triangle_strip(vertices));
    }

    /// Draws one line along the uncut surface, around the chip, and along the machined surface.
    fn draw_metal_outline(&mut self, chip: &Chip) {
        let mut outline = vec![self.uncut_surface_start()];
        outline.extend(&chip.inner);
        outline.extend(chip.outer.iter().rev());
        outline.push(pos2(self.area.right(), self.tip.y));
        self.marks.push(Mark::Line(
            outline,
            Pen::solid(1.2, self.canvas.palette.weak),
        ));
    }

    fn draw_tool(&mut self) {
        let palette = self.canvas.palette;
        let area = self.area;
        let tip = self.tip;

        let up = self.up_the_rake();
        let rake_top = tip + up * (tip.y - area.top()) / -up.y;

        // The clearance is drawn between about 2° and 34°, whatever the other angles leave.
        let clearance = (FRAC_PI_2 - self.zone.rake_angle - self.zone.wedge_angle).clamp(0.03, 0.6);
        let heel = self.wear_land_end();
        let flank_rise = (area.right() - heel.x) * clearance.tan();
        let flank_end = pos2(area.right(), (heel.y - flank_rise).max(area.top()));

        let body = vec![tip, rake_top, area.right_top(), flank_end, heel];
        let faces = vec![rake_top, tip, heel, flank_end];
        self.marks.push(Mark::Fill(body, palette.control));
        self.marks
            .push(Mark::Line(faces, Pen::solid(1.6, palette.text)));
    }

    fn draw_names(&mut self, chip: &Chip) {
        let tool_corner = self.area.right_top() + vec2(-10.0, 8.0);
        self.write_name("zone-tool", Align2::RIGHT_TOP, tool_corner);

        if let Some(free_end) = chip.inner.last() {
            self.write_name(
                "zone-chip",
                Align2::RIGHT_CENTER,
                *free_end + vec2(-8.0, 10.0),
            );
        }

        let work_corner = self.area.left_bottom() + vec2(10.0, -8.0);
        let work_name = self.write_name("zone-work", Align2::LEFT_BOTTOM, work_corner);

        // The arrow shows which way the work moves.
        self.draw_arrow(
            work_name.right_center() + vec2(10.0, 0.0),
            work_name.right_center() + vec2(60.0, 0.0),
            Pen::solid(1.5, self.canvas.palette.weak),
        );
    }

    fn write_name(&mut self, key: &'static str, anchor: Align2, at: Pos2) -> Rect {
        let Canvas { lang, palette, .. } = self.canvas;
        self.write(lang.t(key), Font::STRONG, palette.weak, anchor, at)
    }

    fn draw_scale_bar(&mut self) {
        /// The bar is at least this many points long.
        const MIN_LENGTH: f32 = 50.0;

        let millimetres = round_step(f64::from(MIN_LENGTH / self.points_per_mm));
        let start = self.area.left_top() + vec2(10.0, 24.0);
        let end = start + vec2(millimetres as f32 * self.points_per_mm, 0.0);
        let label = self.canvas.lang.given_amount(millimetres, "mm");

        self.marks.push(Mark::Line(
            vec![start, end],
            Pen::solid(2.0, self.canvas.palette.weak),
        ));
        self.marks.push(self.canvas.tick_label(
            &label,
            Align2::LEFT_BOTTOM,
            start - vec2(0.0, 4.0),
        ));
    }
}
