//! Diagrams of how the tool-work pair is wired: in the furnace, and on the lathe.
//!
//! Coordinates are `[x, y]` on a sheet of `SHEET_SIZE`, from its top left corner. Parts are drawn back to front.

use std::ops::RangeInclusive;

use ecolor::Color32;
use emath::{Align2, Pos2, Rect, Vec2, vec2};

use super::{Canvas, Font, Glyph, Mark, Pen};

/// The sheet is scaled to fit its frame, up to `MAX_SCALE`.
const SHEET_SIZE: Vec2 = vec2(640.0, 210.0);
const MAX_SCALE: f32 = 1.4;

const WIRE_WIDTH: f32 = 1.8;

/// The x of the instrument's left side, where its terminals are.
const TERMINAL_X: f32 = 470.0;

/// The heights of the two terminals of one of the instrument's inputs.
#[derive(Clone, Copy)]
struct Terminals {
    upper: f32,
    lower: f32,
}

/// Draws the calibration: the pair and the reference thermocouple side by side in a furnace.
pub fn furnace(canvas: Canvas, frame: Rect) -> Vec<Mark> {
    let palette = canvas.palette;
    let mut sheet = Sheet::new(canvas, frame);
    let reference_input = Terminals {
        upper: 48.0,
        lower: 72.0,
    };
    let pair_input = Terminals {
        upper: 115.0,
        lower: 156.0,
    };

    // The furnace, and the cold end outside it.
    sheet.rectangle(10.0..=190.0, 25.0..=185.0, palette.wash(palette.caution));
    sheet.label("wiring-furnace", Align2::CENTER_BOTTOM, [100.0, 21.0]);
    sheet.rectangle(385.0..=425.0, 102.0..=168.0, palette.wash(palette.accent));
    sheet.label("certificate-cold", Align2::CENTER_TOP, [405.0, 172.0]);

    // The pair: two rods that meet in the furnace, each with a lead from its cold end.
    let tool_rod = [[90.0, 131.0], [400.0, 108.0], [400.0, 122.0], [90.0, 136.0]];
    let work_rod = [[90.0, 136.0], [400.0, 150.0], [400.0, 162.0], [90.0, 141.0]];
    sheet.polygon(&tool_rod, palette.border);
    sheet.polygon(&work_rod, palette.control);
    sheet.label("wiring-tool-rod", Align2::CENTER_BOTTOM, [288.0, 108.0]);
    sheet.label("wiring-work-rod", Align2::CENTER_TOP, [275.0, 161.0]);
    for y in [pair_input.upper, pair_input.lower] {
        sheet.wire(&[[400.0, y], [TERMINAL_X, y]], palette.tool_work_pair());
    }

    // The reference thermocouple, with its junction right beside the pair's.
    let reference_junction = [88.0, 122.0];
    let reference_wires = [
        [TERMINAL_X, reference_input.upper],
        [110.0, reference_input.upper],
        reference_junction,
        [125.0, reference_input.lower],
        [TERMINAL_X, reference_input.lower],
    ];
    sheet.wire(&reference_wires, palette.reference_thermocouple());
    sheet.label("setup-reference", Align2::CENTER_BOTTOM, [325.0, 44.0]);
    sheet.dot(reference_junction, palette.reference_thermocouple());

    let hot_junction = [88.0, 136.0];
    sheet.dot(hot_junction, palette.danger);
    sheet.label("wiring-hot", Align2::CENTER_TOP, [88.0, 150.0]);

    sheet.instrument();
    sheet.input("thermo-reference", reference_input, Polarity::Marked);
    sheet.input("wiring-pair", pair_input, Polarity::Unknown);
    sheet.marks
}

/// Draws a measured cut: the tool and the workpiece, each insulated from the lathe.
pub fn lathe(canvas: Canvas, frame: Rect) -> Vec<Mark> {
    let palette = canvas.palette;
    let insulation = palette.caution;
    let mut sheet = Sheet::new(canvas, frame);
    let pair_input = Terminals {
        upper: 85.0,
        lower: 125.0,
    };

    // The chuck, with insulation in its jaws.
    sheet.rectangle(10.0..=80.0, 75.0..=185.0, palette.panel);
    sheet.label("wiring-chuck", Align2::CENTER_TOP, [45.0, 189.0]);
    sheet.rectangle(40.0..=88.0, 104.0..=156.0, insulation);
    sheet.label("wiring-insulation", Align2::LEFT_BOTTOM, [86.0, 102.0]);

    // The workpiece: the uncut length, and then the turned one.
    sheet.rectangle(46.0..=260.0, 110.0..=150.0, palette.control);
    sheet.rectangle(260.0..=380.0, 116.0..=144.0, palette.control);
    sheet.label("wiring-workpiece", Align2::CENTER_CENTER, [165.0, 130.0]);

    // The tool in its insulation. Its tip is the hot junction.
    let tip = [260.0, 116.0];
    let tool = [tip, [260.0, 42.0], [290.0, 42.0], [290.0, 98.0]];
    sheet.rectangle(254.0..=296.0, 36.0..=70.0, insulation);
    sheet.label("wiring-insulation", Align2::RIGHT_CENTER, [248.0, 50.0]);
    sheet.polygon(&tool, palette.border);
    sheet.label("setup-tool", Align2::LEFT_CENTER, [297.0, 90.0]);
    sheet.dot(tip, palette.danger);

    // The brush on the turning workpiece.
    sheet.rectangle(345.0..=361.0, 144.0..=164.0, palette.weak);
    sheet.label("wiring-brush", Align2::RIGHT_TOP, [338.0, 158.0]);

    let tool_lead = [
        [290.0, 56.0],
        [430.0, 56.0],
        [430.0, pair_input.upper],
        [TERMINAL_X, pair_input.upper],
    ];
    let brush_lead = [
        [353.0, 164.0],
        [353.0, 178.0],
        [430.0, 178.0],
        [430.0, pair_input.lower],
        [TERMINAL_X, pair_input.lower],
    ];
    sheet.wire(&tool_lead, palette.tool_work_pair());
    sheet.wire(&brush_lead, palette.tool_work_pair());

    sheet.instrument();
    sheet.input("wiring-pair", pair_input, Polarity::Unknown);
    sheet.marks
}

/// Whether an input's terminals have signs.
#[derive(Clone, Copy, PartialEq)]
enum Polarity {
    /// The upper terminal is the positive one.
    Marked,
    /// Which lead of the pair is positive depends on its metals, and is found by the wizard's check.
    Unknown,
}

/// A drawing in progress, which turns the sheet's coordinates into the frame's.
struct Sheet<'a> {
    canvas: Canvas<'a>,
    /// Where the sheet's top left corner is in the frame.
    origin: Pos2,
    scale: f32,
    marks: Vec<Mark>,
}

impl<'a> Sheet<'a> {
    fn new(canvas: Canvas<'a>, frame: Rect) -> Self {
        let scale = (frame.size() / SHEET_SIZE).min_elem().min(MAX_SCALE);
        Self {
            canvas,
            origin: frame.center() - SHEET_SIZE * scale / 2.0,
            scale,
            marks: Vec::new(),
        }
    }

    fn in_frame(&self, [x, y]: [f32; 2]) -> Pos2 {
        self.origin + vec2(x, y) * self.scale
    }

    fn path_in_frame(&self, path: &[[f32; 2]]) -> Vec<Pos2> {
        path.iter().map(|point| self.in_frame(*point)).collect()
    }

    fn wire(&mut self, path: &[[f32; 2]], colour: Color32) {
        let pen = Pen::solid(WIRE_WIDTH, colour);
        self.marks.push(Mark::Line(self.path_in_frame(path), pen));
    }

    /// Draws a filled shape with an outline.
    fn polygon(&mut self, corners: &[[f32; 2]], fill: Color32) {
        let area = self.path_in_frame(corners);
        let closed_outline = [&area, &area[..1]].concat();
        let pen = Pen::solid(1.0, self.canvas.palette.weak);
        self.marks.push(Mark::Fill(area, fill));
        self.marks.push(Mark::Line(closed_outline, pen));
    }

    fn rectangle(&mut self, x: RangeInclusive<f32>, y: RangeInclusive<f32>, fill: Color32) {
        let (left, right) = x.into_inner();
        let (top, bottom) = y.into_inner();
        let corners = [[left, top], [right, top], [right, bottom], [left, bottom]];
        self.polygon(&corners, fill);
    }

    fn dot(&mut self, at: [f32; 2], fill: Color32) {
        self.marks.push(Mark::Dot {
            at: self.in_frame(at),
            radius: 4.0,
            glyph: Glyph::Circle,
            fill,
            rim: self.canvas.palette.paper,
        });
    }

    fn text(&mut self, text: &str, anchor: Align2, at: [f32; 2]) {
        // Text grows and shrinks with the sheet, but stays legible.
        let font = Font {
            size: (Font::TICK.size * self.scale).clamp(9.0, 13.0),
            ..Font::TICK
        };
        let (placed, _) = self.canvas.text(text, font, anchor, self.in_frame(at));
        self.marks.push(Mark::Text(placed));
    }

    /// Writes the message with this key.
    fn label(&mut self, key: &str, anchor: Align2, at: [f32; 2]) {
        self.text(self.canvas.lang.t(key), anchor, at);
    }

    /// Draws the instrument's case.
    fn instrument(&mut self) {
        self.rectangle(TERMINAL_X..=630.0, 25.0..=185.0, self.canvas.palette.panel);
        self.label("daq-instrument", Align2::CENTER_BOTTOM, [550.0, 21.0]);
    }

    /// Draws one of the instrument's inputs, named by the message with this key.
    fn input(&mut self, key: &str, terminals: Terminals, polarity: Polarity) {
        for (y, sign) in [(terminals.upper, "+"), (terminals.lower, "−")] {
            self.dot([TERMINAL_X, y], self.canvas.palette.text);
            if polarity == Polarity::Marked {
                self.text(sign, Align2::LEFT_CENTER, [TERMINAL_X + 9.0, y]);
            }
        }

        let middle = (terminals.upper + terminals.lower) / 2.0;
        self.label(key, Align2::CENTER_CENTER, [558.0, middle]);
    }
}
