//! How the pair is wired: in the furnace, and on the lathe.

use ecolor::Color32;
use emath::{Align2, Pos2, Rect, vec2};

use super::{Canvas, Font, Glyph, Mark, Pen};

/// The drawings are made on a sheet of this size, which is then scaled to fit.
const SIZE: [f32; 2] = [640.0, 210.0];

struct Sheet<'a> {
    canvas: Canvas<'a>,
    origin: Pos2,
    scale: f32,
    marks: Vec<Mark>,
}

impl<'a> Sheet<'a> {
    fn new(canvas: Canvas<'a>, frame: Rect) -> Self {
        let scale = (frame.width() / SIZE[0])
            .min(frame.height() / SIZE[1])
            .min(1.4);
        Self {
            canvas,
            origin: frame.center() - vec2(SIZE[0], SIZE[1]) * scale / 2.0,
            scale,
            marks: Vec::new(),
        }
    }

    fn at(&self, [x, y]: [f32; 2]) -> Pos2 {
        self.origin + vec2(x, y) * self.scale
    }

    fn wire(&mut self, points: &[[f32; 2]], pen: Pen) {
        self.marks.push(Mark::Line(
            points.iter().map(|point| self.at(*point)).collect(),
            pen,
        ));
    }

    fn shape(&mut self, corners: &[[f32; 2]], fill: Color32) {
        self.marks.push(Mark::Fill(
            corners.iter().map(|corner| self.at(*corner)).collect(),
            fill,
        ));
        self.wire(
            &[corners, &corners[..1]].concat(),
            Pen::solid(1.0, self.canvas.palette.weak),
        );
    }

    fn block(&mut self, [left, top, right, bottom]: [f32; 4], fill: Color32) {
        self.shape(
            &[[left, top], [right, top], [right, bottom], [left, bottom]],
            fill,
        );
    }

    fn dot(&mut self, at: [f32; 2], fill: Color32) {
        self.marks.push(Mark::Dot {
            at: self.at(at),
            radius: 4.0,
            glyph: Glyph::Circle,
            fill,
            rim: self.canvas.palette.paper,
        });
    }

    fn write(&mut self, text: &str, anchor: Align2, at: [f32; 2]) {
        let font = Font {
            size: (Font::TICK.size * self.scale).clamp(9.0, 13.0),
            ..Font::TICK
        };
        self.marks.push(Mark::Text(
            self.canvas.text(text, font, anchor, self.at(at)).0,
        ));
    }

    fn label(&mut self, key: &str, anchor: Align2, at: [f32; 2]) {
        self.write(self.canvas.lang.t(key), anchor, at);
    }

    /// The instrument, with a pair of terminals at each of these heights.
    fn instrument(&mut self, inputs: &[(&str, [f32; 2])]) {
        let palette = self.canvas.palette;
        self.block([470.0, 25.0, 630.0, 185.0], palette.panel);
        self.label("daq-instrument", Align2::CENTER_BOTTOM, [550.0, 21.0]);
        for (key, heights) in inputs {
            for (height, sign) in heights.iter().zip(["+", "−"]) {
                self.dot([470.0, *height], palette.text);
                // Which lead of the pair is positive depends on its metals, and is found by the check.
                self.write(
                    if *key == "wiring-pair" { "" } else { sign },
                    Align2::LEFT_CENTER,
                    [479.0, *height],
                );
            }
            self.label(
                key,
                Align2::CENTER_CENTER,
                [558.0, (heights[0] + heights[1]) / 2.0],
            );
        }
    }
}

pub fn furnace(canvas: Canvas, frame: Rect) -> Vec<Mark> {
    let (mut sheet, palette) = (Sheet::new(canvas, frame), canvas.palette);
    let [reference, pair] = [0, 1].map(|series| Pen::solid(1.8, palette.series(series)));
    sheet.block([10.0, 25.0, 190.0, 185.0], palette.wash(palette.caution));
    sheet.label("wiring-furnace", Align2::CENTER_BOTTOM, [100.0, 21.0]);
    sheet.block([385.0, 102.0, 425.0, 168.0], palette.wash(palette.accent));
    sheet.label("certificate-cold", Align2::CENTER_TOP, [405.0, 172.0]);
    sheet.shape(
        &[[90.0, 131.0], [400.0, 108.0], [400.0, 122.0], [90.0, 136.0]],
        palette.border,
    );
    sheet.shape(
        &[[90.0, 136.0], [400.0, 150.0], [400.0, 162.0], [90.0, 141.0]],
        palette.control,
    );
    sheet.label("wiring-tool-rod", Align2::CENTER_BOTTOM, [288.0, 108.0]);
    sheet.label("wiring-work-rod", Align2::CENTER_TOP, [275.0, 161.0]);
    sheet.wire(&[[400.0, 115.0], [470.0, 115.0]], pair);
    sheet.wire(&[[400.0, 156.0], [470.0, 156.0]], pair);
    sheet.wire(
        &[
            [470.0, 48.0],
            [110.0, 48.0],
            [88.0, 122.0],
            [125.0, 72.0],
            [470.0, 72.0],
        ],
        reference,
    );
    sheet.label("setup-reference", Align2::CENTER_BOTTOM, [325.0, 44.0]);
    sheet.dot([88.0, 122.0], reference.colour);
    sheet.dot([88.0, 136.0], palette.danger);
    sheet.label("wiring-hot", Align2::CENTER_TOP, [88.0, 150.0]);
    sheet.instrument(&[
        ("thermo-reference", [48.0, 72.0]),
        ("wiring-pair", [115.0, 156.0]),
    ]);
    sheet.marks
}

pub fn lathe(canvas: Canvas, frame: Rect) -> Vec<Mark> {
    let (mut sheet, palette) = (Sheet::new(canvas, frame), canvas.palette);
    let (pair, insulation) = (Pen::solid(1.8, palette.series(1)), palette.caution);
    sheet.block([10.0, 75.0, 80.0, 185.0], palette.panel);
    sheet.label("wiring-chuck", Align2::CENTER_TOP, [45.0, 189.0]);
    sheet.block([40.0, 104.0, 88.0, 156.0], insulation);
    sheet.label("wiring-insulation", Align2::LEFT_BOTTOM, [86.0, 102.0]);
    sheet.block([46.0, 110.0, 260.0, 150.0], palette.control);
    sheet.block([260.0, 116.0, 380.0, 144.0], palette.control);
    sheet.label("wiring-workpiece", Align2::CENTER_CENTER, [165.0, 130.0]);
    sheet.block([254.0, 36.0, 296.0, 70.0], insulation);
    sheet.label("wiring-insulation", Align2::RIGHT_CENTER, [248.0, 50.0]);
    sheet.shape(
        &[[260.0, 116.0], [260.0, 42.0], [290.0, 42.0], [290.0, 98.0]],
        palette.border,
    );
    sheet.label("setup-tool", Align2::LEFT_CENTER, [297.0, 90.0]);
    sheet.dot([260.0, 116.0], palette.danger);
    sheet.block([345.0, 144.0, 361.0, 164.0], palette.weak);
    sheet.label("wiring-brush", Align2::RIGHT_TOP, [338.0, 158.0]);
    sheet.wire(
        &[[290.0, 56.0], [430.0, 56.0], [430.0, 85.0], [470.0, 85.0]],
        pair,
    );
    sheet.wire(
        &[
            [353.0, 164.0],
            [353.0, 178.0],
            [430.0, 178.0],
            [430.0, 125.0],
            [470.0, 125.0],
        ],
        pair,
    );
    sheet.instrument(&[("wiring-pair", [85.0, 125.0])]);
    sheet.marks
}
