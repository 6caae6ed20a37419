//! A section through the cutting zone, to scale: wedge, chip and work, the three sources of heat and both fluxes.

use ecolor::Color32;
use emath::{Align2, Pos2, Rect, Vec2, pos2, vec2};

use super::{Canvas, Font, Mark, Pen, Text};
use crate::model::Model;
use crate::text::tr;

/// Lengths in mm, angles in radians, heat in W, fluxes in MW/m².
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Zone {
    thickness: f32,
    contact: f32,
    wear: f32,
    compression: f32,
    shear_angle: f32,
    rake: f32,
    wedge: f32,
    /// Shear, rake friction and flank friction.
    sources: [f64; 3],
    /// Each for the rake and then the flank.
    fluxes: [f64; 2],
    temperatures: [f64; 2],
}

impl Zone {
    /// `None` unless the model is a heat balance, which it shows by the names in it.
    pub fn of(model: &Model, slots: &[f64]) -> Option<Self> {
        let value = |name| {
            model
                .input_named(name)
                .or_else(|| Some(model.output_slot(model.output_named(name)?)))
                .map(|slot| slots[slot])
        };
        let small = |name| value(name).map(|value| value as f32);
        Some(Self {
            thickness: 1000.0 * small("a")?,
            contact: 1000.0 * small("l")?,
            wear: small("wear")?,
            compression: small("k")?,
            shear_angle: small("Φ")?,
            rake: small("rake")?.to_radians(),
            wedge: small("wedge")?.to_radians(),
            sources: [value("W_d")?, value("W_1")?, value("W_2")?],
            fluxes: [value("q1")?, value("q2")?],
            temperatures: [value("theta1")?, value("theta2")?],
        })
    }

    pub fn draw(&self, canvas: Canvas, frame: Rect) -> Vec<Mark> {
        let stage = frame.with_max_y(frame.bottom() - 62.0).shrink(8.0);
        // The scale holds still until the cut outgrows it, so that a slider is seen to change the cut.
        let extent = (1.3 * self.contact)
            .max(3.0 * self.wear)
            .max(1.4 * self.compression * self.thickness)
            .max(2.0);
        let scale = (0.76 * stage.height()).min(0.5 * stage.width()) / extent;
        let tip = pos2(
            stage.center().x - 0.04 * stage.width(),
            stage.top() + 0.76 * stage.height(),
        );
        let mut sketch = Sketch {
            zone: self,
            canvas,
            stage,
            tip,
            scale,
            marks: Vec::new(),
        };
        sketch.bodies();
        sketch.heat();
        sketch.balance(Rect::from_min_max(
            pos2(stage.left(), frame.bottom() - 56.0),
            frame.max - vec2(8.0, 0.0),
        ));
        sketch.marks
    }
}

struct Sketch<'a> {
    zone: &'a Zone,
    canvas: Canvas<'a>,
    stage: Rect,
    tip: Pos2,
    /// Points to the millimetre.
    scale: f32,
    marks: Vec<Mark>,
}

impl Sketch<'_> {
    /// Up the rake face.
    fn along_rake(&self) -> Vec2 {
        vec2(self.zone.rake.sin(), -self.zone.rake.cos())
    }

    /// Where the shear plane meets the surface of the work.
    fn shear_end(&self) -> Pos2 {
        self.tip + self.scale * self.zone.thickness * vec2(-1.0 / self.zone.shear_angle.tan(), -1.0)
    }

    fn source_colour(&self, source: usize) -> Color32 {
        self.canvas.palette.series([1, 4, 3][source])
    }

    fn write(&mut self, text: &str, font: Font, colour: Color32, anchor: Align2, at: Pos2) -> Rect {
        let (text, room) = self.canvas.text(text, font, anchor, at);
        self.marks.push(Mark::Text(Text { colour, ..text }));
        room
    }

    fn arrow(&mut self, from: Pos2, to: Pos2, pen: Pen) {
        let head = (to - from).normalized() * (4.0 + 2.2 * pen.width);
        self.marks
            .push(Mark::Line(vec![from, to - 0.8 * head], pen));
        self.marks.push(Mark::Fill(
            vec![
                to,
                to - head - 0.5 * head.rot90(),
                to - head + 0.5 * head.rot90(),
            ],
            pen.colour,
        ));
    }

    fn bodies(&mut self) {
        let Self {
            zone,
            stage,
            tip,
            scale,
            ..
        } = *self;
        let (palette, lang) = (self.canvas.palette, self.canvas.lang);
        let (edge, metal) = (
            Pen::solid(1.2, palette.weak),
            palette.paper.lerp_to_gamma(palette.accent, 0.17),
        );
        let (up, shear_end) = (self.along_rake(), self.shear_end());
        let surface = pos2(stage.left(), shear_end.y);
        self.marks.push(Mark::Fill(
            vec![
                pos2(stage.left(), tip.y - 1.0),
                pos2(stage.right(), tip.y - 1.0),
                stage.right_bottom(),
                stage.left_bottom(),
            ],
            metal,
        ));
        self.marks.push(Mark::Fill(
            vec![surface, shear_end, tip, pos2(stage.left(), tip.y)],
            metal,
        ));

        // The chip slides along the rake for the contact length, and then curls away from it.
        let (thickness, left) = (scale * zone.compression * zone.thickness, up.rot90());
        let pivot = tip + up * scale * zone.contact + left * 2.2 * thickness;
        let curl = |radius: f32| {
            (0..=12)
                .map(move |step| step as f32 * 0.04)
                .map(move |turn| pivot + radius * (up * turn.sin() - left * turn.cos()))
        };
        let outer: Vec<Pos2> = [tip].into_iter().chain(curl(2.2 * thickness)).collect();
        let inner: Vec<Pos2> = [shear_end]
            .into_iter()
            .chain(curl(1.2 * thickness))
            .collect();
        let colour = palette.paper.lerp_to_gamma(self.source_colour(0), 0.2);
        let vertices = outer
            .iter()
            .zip(&inner)
            .flat_map(|(outer, inner)| [(*outer, colour), (*inner, colour)])
            .collect();
        self.marks.push(Mark::Mesh {
            vertices,
            indices: (0..2 * outer.len() as u32 - 2)
                .flat_map(|it| [it, it + 1, it + 2])
                .collect(),
        });
        let outline = [surface]
            .into_iter()
            .chain(inner.iter().copied())
            .chain(outer.iter().rev().copied())
            .chain([pos2(stage.right(), tip.y)]);
        self.marks.push(Mark::Line(outline.collect(), edge));

        let (heel, top) = (
            tip + vec2(scale * zone.wear, 0.0),
            tip + up * (tip.y - stage.top()) / -up.y,
        );
        let clearance = (std::f32::consts::FRAC_PI_2 - zone.rake - zone.wedge).clamp(0.03, 0.6);
        let back = pos2(
            stage.right(),
            (heel.y - (stage.right() - heel.x) * clearance.tan()).max(stage.top()),
        );
        self.marks.push(Mark::Fill(
            vec![tip, top, stage.right_top(), back, heel],
            palette.control,
        ));
        self.marks.push(Mark::Line(
            vec![top, tip, heel, back],
            Pen::solid(1.6, palette.text),
        ));

        self.write(
            lang.t("zone-tool"),
            Font::STRONG,
            palette.weak,
            Align2::RIGHT_TOP,
            stage.right_top() + vec2(-10.0, 8.0),
        );
        self.write(
            lang.t("zone-chip"),
            Font::STRONG,
            palette.weak,
            Align2::RIGHT_CENTER,
            inner[inner.len() - 1] - vec2(8.0, -10.0),
        );
        let name = self.write(
            lang.t("zone-work"),
            Font::STRONG,
            palette.weak,
            Align2::LEFT_BOTTOM,
            stage.left_bottom() + vec2(10.0, -8.0),
        );
        self.arrow(
            name.right_center() + vec2(10.0, 0.0),
            name.right_center() + vec2(60.0, 0.0),
            Pen::solid(1.5, palette.weak),
        );
        let length = super::axis::round_step(f64::from(50.0 / scale));
        let start = stage.left_top() + vec2(10.0, 24.0);
        self.marks.push(Mark::Line(
            vec![start, start + vec2(length as f32 * scale, 0.0)],
            Pen::solid(2.0, palette.weak),
        ));
        self.write(
            &lang.given_amount(length, "mm"),
            Font::TICK,
            palette.weak,
            Align2::LEFT_BOTTOM,
            start - vec2(0.0, 4.0),
        );
    }

    /// Lines of text with a leader to the place that they speak of.
    fn call_out(
        &mut self,
        lines: &[String],
        colour: Color32,
        anchor: Align2,
        at: Pos2,
        target: Option<Pos2>,
    ) {
        let mut whole = Rect::NOTHING;
        for (index, line) in lines.iter().enumerate() {
            let (font, colour) = if index == 0 {
                (Font::STRONG, colour)
            } else {
                (Font::LABEL, self.canvas.palette.text)
            };
            whole |= self.write(
                line,
                font,
                colour,
                anchor,
                at + vec2(0.0, 17.0 * index as f32),
            );
        }
        self.marks.extend(target.map(|target| {
            Mark::Line(
                vec![whole.expand(4.0).clamp(target), target],
                Pen::solid(1.0, colour),
            )
        }));
    }

    fn heat(&mut self) {
        let Self {
            zone,
            stage,
            tip,
            scale,
            ..
        } = *self;
        let (palette, lang, up) = (self.canvas.palette, self.canvas.lang, self.along_rake());
        let total: f64 = zone.sources.iter().sum();
        let ends = [
            self.shear_end(),
            tip + up * scale * zone.contact,
            tip + vec2(scale * zone.wear, 0.0),
        ];
        let places = [
            (
                Align2::LEFT_TOP,
                pos2(
                    stage.left() + 10.0,
                    (ends[0].y - 62.0).max(stage.top() + 96.0),
                ),
                0.5,
            ),
            (
                Align2::LEFT_TOP,
                pos2(
                    stage.left() + 10.0,
                    stage.top() + 0.4 * (ends[0].y - 62.0 - stage.top()).max(110.0),
                ),
                0.72,
            ),
            (Align2::RIGHT_TOP, pos2(tip.x - 24.0, tip.y + 22.0), 0.4),
        ];
        for (source, key) in ["zone-shear", "zone-rake", "zone-flank"]
            .into_iter()
            .enumerate()
            .filter(|(it, _)| ends[*it] != tip)
        {
            let (colour, watts, (anchor, at, along)) = (
                self.source_colour(source),
                zone.sources[source],
                places[source],
            );
            self.marks.push(Mark::Line(
                vec![tip, ends[source]],
                Pen::solid(3.0 + 8.0 * (watts / total).sqrt() as f32, colour),
            ));
            self.call_out(
                &[lang.t(key).to_owned(), lang.amount(watts, "W")],
                colour,
                anchor,
                at,
                Some(tip.lerp(ends[source], along)),
            );
        }

        let pads = [
            (tip.lerp(ends[1], 0.6), -up.rot90()),
            (tip.lerp(ends[2], 0.6), -Vec2::Y),
        ];
        for (pad, (middle, inward)) in pads
            .into_iter()
            .enumerate()
            .filter(|(pad, _)| ends[pad + 1] != tip)
        {
            let flux = zone.fluxes[pad];
            let reach = (14.0 + 7.0 * flux.abs().sqrt() as f32).min(70.0);
            let (from, to) = (middle + inward * 8.0, middle + inward * (8.0 + reach));
            // A negative flux leaves the tool.
            let (from, to) = if flux < 0.0 {
                (middle - inward * 8.0, middle - inward * (8.0 + reach))
            } else {
                (from, to)
            };
            self.arrow(from, to, Pen::solid(3.0, palette.accent));
            let lines = [
                format!("q{} = {}", ["₁", "₂"][pad], lang.amount(flux, "MW/m²")),
                lang.t(if flux < 0.0 {
                    "zone-flux-out"
                } else {
                    "zone-flux-in"
                })
                .to_owned(),
                format!(
                    "Θ{} = {}",
                    ["₁", "₂"][pad],
                    lang.amount(zone.temperatures[pad], "°C")
                ),
            ];
            let at = if pad == 0 {
                pos2(
                    from.x.max(to.x) + 14.0,
                    (middle.y - 40.0).min(tip.y - 110.0),
                )
            } else {
                middle + vec2(18.0, 14.0)
            };
            self.call_out(&lines, palette.accent, Align2::LEFT_TOP, at, None);
        }
    }

    /// A bar of the cutting power, split among the sources.
    fn balance(&mut self, room: Rect) {
        let (zone, lang, text) = (self.zone, self.canvas.lang, self.canvas.palette.text);
        let total: f64 = zone.sources.iter().sum();
        self.write(
            &tr!(lang, "zone-total", power = lang.amount(total, "W")),
            Font::LABEL,
            text,
            Align2::LEFT_TOP,
            room.left_top(),
        );
        let (mut left, mut pen_x) = (room.left(), room.left());
        for (source, key) in ["zone-shear", "zone-rake", "zone-flank"]
            .into_iter()
            .enumerate()
        {
            let (share, colour) = (zone.sources[source] / total, self.source_colour(source));
            let part = Rect::from_min_size(
                pos2(left, room.top() + 20.0),
                vec2(share as f32 * room.width(), 12.0),
            );
            self.marks.push(Mark::Fill(
                vec![
                    part.left_top(),
                    part.right_top(),
                    part.right_bottom(),
                    part.left_bottom(),
                ],
                colour,
            ));
            let name = format!("■ {} {}", lang.t(key), lang.percent(share));
            pen_x = self
                .write(
                    &name,
                    Font::TICK,
                    colour,
                    Align2::LEFT_TOP,
                    pos2(pen_x, part.bottom() + 4.0),
                )
                .right()
                + 14.0;
            left = part.right();
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{assert_apart_and_within, canvas, model, rooms_of_text};

    #[test]
    fn its_labels_stay_apart_over_the_sliders() {
        let (model, frame) = (
            model("heat-balance/x18n9t"),
            Rect::from_min_size(Pos2::ZERO, vec2(680.0, 560.0)),
        );
        for (index, input) in model.inputs.iter().enumerate() {
            for value in [input.span().low, input.span().high] {
                let mut inputs = model.typical_inputs();
                inputs[index] = value;
                let marks = Zone::of(&model, &model.evaluate(&inputs))
                    .unwrap()
                    .draw(canvas(), frame);
                assert_apart_and_within(&rooms_of_text(&marks), frame);
            }
        }
    }
}
