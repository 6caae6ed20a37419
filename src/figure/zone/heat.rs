//! Draws the sources of heat, the fluxes through the tool's contacts, and the balance of power.

use ecolor::Color32;
use emath::{Align2, Pos2, Rect, Vec2, pos2, vec2};
use strum::VariantArray;

use super::sketch::Sketch;
use super::{Contact, Zone};
use crate::figure::{Canvas, Font, Mark, Palette, Pen};
use crate::text::tr;

/// A heat source is a place where cutting power turns into heat. Each runs from the tool's tip.
#[derive(Clone, Copy, VariantArray)]
pub enum HeatSource {
    Shear,
    RakeFriction,
    FlankFriction,
}

impl HeatSource {
    pub fn colour(self, palette: &Palette) -> Color32 {
        match self {
            Self::Shear => palette.series(1),
            Self::RakeFriction => palette.series(4),
            Self::FlankFriction => palette.series(3),
        }
    }

    fn name_key(self) -> &'static str {
        match self {
            Self::Shear => "zone-shear",
            Self::RakeFriction => "zone-rake",
            Self::FlankFriction => "zone-flank",
        }
    }

    /// Returns the source's power in W.
    fn power(self, zone: &Zone) -> f64 {
        match self {
            Self::Shear => zone.shear_power,
            Self::RakeFriction => zone.rake_friction_power,
            Self::FlankFriction => zone.flank_friction_power,
        }
    }
}

/// The place of the note that names a heat source.
struct NotePlace {
    anchor: Align2,
    at: Pos2,
    /// The note's leader ends this fraction of the way along the source.
    leader_fraction: f32,
}

impl Sketch<'_> {
    /// Draws each source as a line that is thicker the more of the power it takes.
    pub fn draw_heat_sources(&mut self) {
        let Canvas { lang, palette, .. } = self.canvas;
        for &source in HeatSource::VARIANTS {
            // A source may have no length, as on the flank of a sharp tool.
            let end = self.source_end(source);
            if end == self.tip {
                continue;
            }

            let colour = source.colour(palette);
            let power = source.power(self.zone);
            let width = 3.0 + 8.0 * (power / self.zone.total_power()).sqrt() as f32;
            self.marks
                .push(Mark::Line(vec![self.tip, end], Pen::solid(width, colour)));

            let place = self.note_place(source);
            let name = lang.t(source.name_key());
            let watts = lang.amount(power, "W");
            let note = self.write_note(name, &[&watts], colour, place.anchor, place.at);

            let target = self.tip.lerp(end, place.leader_fraction);
            let leader = vec![note.expand(4.0).clamp(target), target];
            self.marks.push(Mark::Line(leader, Pen::solid(1.0, colour)));
        }
    }

    fn source_end(&self, source: HeatSource) -> Pos2 {
        match source {
            HeatSource::Shear => self.shear_plane_end(),
            HeatSource::RakeFriction => self.rake_contact_end(),
            HeatSource::FlankFriction => self.wear_land_end(),
        }
    }

    /// The notes on shear and on the rake stand at the left, between the scale bar and the work.
    /// The note on the flank stands in the work, under the tip.
    fn note_place(&self, source: HeatSource) -> NotePlace {
        let left = self.area.left() + 10.0;
        let top = self.area.top();
        let above_the_work = self.shear_plane_end().y - 62.0;
        match source {
            HeatSource::Shear => NotePlace {
                anchor: Align2::LEFT_TOP,
                at: pos2(left, above_the_work.max(top + 96.0)),
                leader_fraction: 0.5,
            },
            HeatSource::RakeFriction => NotePlace {
                anchor: Align2::LEFT_TOP,
                at: pos2(left, top + 0.4 * (above_the_work - top).max(110.0)),
                leader_fraction: 0.72,
            },
            HeatSource::FlankFriction => NotePlace {
                anchor: Align2::RIGHT_TOP,
                at: self.tip + vec2(-24.0, 22.0),
                leader_fraction: 0.4,
            },
        }
    }

    /// Draws an arrow and a note for the flux through each contact that has any length.
    pub fn draw_fluxes(&mut self) {
        /// An arrow stands this fraction of the way along its contact.
        const ARROW_FRACTION: f32 = 0.6;

        let tip = self.tip;

        let rake_end = self.rake_contact_end();
        if rake_end != tip {
            let foot = tip.lerp(rake_end, ARROW_FRACTION);
            let into_tool = -self.up_the_rake().rot90();
            let arrow_right = self.draw_flux_arrow(self.zone.rake.flux, foot, into_tool);
            let note_corner = pos2(arrow_right + 14.0, (foot.y - 40.0).min(tip.y - 110.0));
            self.write_contact_note(self.zone.rake, '₁', note_corner);
        }

        let flank_end = self.wear_land_end();
        if flank_end != tip {
            let foot = tip.lerp(flank_end, ARROW_FRACTION);
            self.draw_flux_arrow(self.zone.flank.flux, foot, -Vec2::Y);
            self.write_contact_note(self.zone.flank, '₂', foot + vec2(18.0, 14.0));
        }
    }

    /// Draws an arrow that is longer for a greater flux, and returns the x of its rightmost end.
    fn draw_flux_arrow(&mut self, flux: f64, foot: Pos2, into_tool: Vec2) -> f32 {
        /// The arrow starts this many points from the contact.
        const GAP: f32 = 8.0;

        let length = (14.0 + 7.0 * flux.abs().sqrt() as f32).min(70.0);
        let direction = if flux < 0.0 { -into_tool } else { into_tool };
        let from = foot + direction * GAP;
        let to = foot + direction * (GAP + length);
        self.draw_arrow(from, to, Pen::solid(3.0, self.canvas.palette.accent));
        from.x.max(to.x)
    }

    fn write_contact_note(&mut self, contact: Contact, subscript: char, at: Pos2) {
        let Canvas { lang, palette, .. } = self.canvas;
        let flux = format!("q{subscript} = {}", lang.amount(contact.flux, "MW/m²"));
        let effect = if contact.flux < 0.0 {
            lang.t("zone-flux-out")
        } else {
            lang.t("zone-flux-in")
        };
        let temperature = format!("Θ{subscript} = {}", lang.amount(contact.temperature, "°C"));
        self.write_note(
            &flux,
            &[effect, &temperature],
            palette.accent,
            Align2::LEFT_TOP,
            at,
        );
    }

    /// Draws a bar of the cutting power, split among the sources, with a legend under it.
    pub fn draw_balance(&mut self, area: Rect) {
        const BAR_HEIGHT: f32 = 12.0;
        const KEY_GAP: f32 = 14.0;

        let Canvas { lang, palette, .. } = self.canvas;
        let total = self.zone.total_power();
        let heading = tr!(lang, "zone-total", power = lang.amount(total, "W"));
        self.write(
            &heading,
            Font::LABEL,
            palette.text,
            Align2::LEFT_TOP,
            area.left_top(),
        );

        let bar_top = area.top() + 20.0;
        let mut part_left = area.left();
        let mut key_left = area.left();
        for &source in HeatSource::VARIANTS {
            let share = source.power(self.zone) / total;
            let colour = source.colour(palette);

            let part_size = vec2(share as f32 * area.width(), BAR_HEIGHT);
            let part = Rect::from_min_size(pos2(part_left, bar_top), part_size);
            self.marks.push(Mark::filled_rect(part, colour));
            part_left = part.right();

            let key = format!("■ {} {}", lang.t(source.name_key()), lang.percent(share));
            let key_corner = pos2(key_left, part.bottom() + 4.0);
            let key_bounds = self.write(&key, Font::TICK, colour, Align2::LEFT_TOP, key_corner);
            key_left = key_bounds.right() + KEY_GAP;
        }
    }
}
