//! The strokes that a sketch is made of. They are given in points, within `SIZE`, with y downwards.

use egui::{Align2, Color32, FontId, Painter, Pos2, Rect, Shape, Stroke, Vec2, vec2};

use crate::plan::{Field, Group, Operation};
use crate::ui::{Cx, theme};
use crate::units::number;

pub const SIZE: Vec2 = vec2(280.0, 92.0);

/// What a shape stands for, which gives its colour.
#[derive(Clone, Copy)]
pub enum Part {
    Work,
    /// The metal that the pass has yet to remove.
    Layer,
    Tool,
    Machine,
    /// A hole, or what the pass has removed.
    Air,
}

pub struct Canvas<'a> {
    pub operation: &'a Operation,
    painter: Painter,
    area: Rect,
    cx: &'a Cx,
    edited: Option<Field>,
}

impl<'a> Canvas<'a> {
    pub fn new(
        painter: Painter,
        area: Rect,
        cx: &'a Cx,
        operation: &'a Operation,
        edited: Option<Field>,
    ) -> Self {
        painter.rect_filled(area, 4.0, cx.palette.paper);
        Self {
            operation,
            painter,
            area,
            cx,
            edited,
        }
    }

    /// A size of the operation. One that it lacks counts as 0.
    pub fn size(&self, field: Field) -> f32 {
        self.operation.value(field).unwrap_or(0.0) as f32
    }

    /// A rectangle between two pairs of coordinates.
    pub fn block(&self, part: Part, [left, right]: [f32; 2], [top, bottom]: [f32; 2]) {
        self.polygon(
            part,
            &[[left, top], [right, top], [right, bottom], [left, bottom]],
        );
    }

    /// The corners must make a convex shape.
    pub fn polygon(&self, part: Part, corners: &[[f32; 2]]) {
        let corners = corners.iter().map(|corner| self.place(*corner)).collect();
        self.painter.add(Shape::convex_polygon(
            corners,
            self.fill(part),
            self.outline(part),
        ));
    }

    pub fn disc(&self, part: Part, centre: [f32; 2], radius: f32) {
        self.painter.circle(
            self.place(centre),
            radius * self.scale(),
            self.fill(part),
            self.outline(part),
        );
    }

    /// A thin line on the tool, such as a flute.
    pub fn mark(&self, from: [f32; 2], to: [f32; 2]) {
        self.painter
            .line_segment([self.place(from), self.place(to)], self.outline(Part::Tool));
    }

    pub fn centre_line(&self, from: [f32; 2], to: [f32; 2]) {
        let stroke = Stroke::new(0.6, self.cx.palette.weak);
        self.painter.extend(Shape::dashed_line(
            &[self.place(from), self.place(to)],
            stroke,
            7.0,
            3.0,
        ));
    }

    /// An arrow in the direction of the feed.
    pub fn feed(&self, from: [f32; 2], to: [f32; 2]) {
        let from = self.place(from);
        self.painter.arrow(
            from,
            self.place(to) - from,
            Stroke::new(1.2, self.cx.palette.text),
        );
    }

    /// A line with a tick at each end, for a size.
    pub fn dimension(&self, field: Field, from: [f32; 2], to: [f32; 2]) {
        let width = if self.edited == Some(field) { 2.0 } else { 0.8 };
        let stroke = Stroke::new(width, self.ink(field));
        let ends = [self.place(from), self.place(to)];
        self.painter.line_segment(ends, stroke);

        let tick = 3.0 * (ends[1] - ends[0]).normalized().rot90();
        for end in ends {
            self.painter.line_segment([end - tick, end + tick], stroke);
        }
    }

    /// A size's symbol and value, as in "t 2".
    pub fn label(&self, field: Field, symbol: &str, at: [f32; 2], anchor: Align2) {
        let Some(value) = self.operation.value(field) else {
            return;
        };
        let lang = self.cx.lang;
        let value = lang.given(number::round(lang.converted(value, field.unit()), 4));
        let font = if self.edited == Some(field) {
            theme::bold(theme::SMALL)
        } else {
            FontId::proportional(theme::SMALL)
        };
        self.painter.text(
            self.place(at),
            anchor,
            format!("{symbol} {value}"),
            font,
            self.ink(field),
        );
    }

    /// A narrow panel shrinks the sketch, and a wide one centres it.
    fn place(&self, [x, y]: [f32; 2]) -> Pos2 {
        self.area.center() + (vec2(x, y) - SIZE / 2.0) * self.scale()
    }

    fn scale(&self) -> f32 {
        (self.area.width() / SIZE.x).min(1.0)
    }

    fn ink(&self, field: Field) -> Color32 {
        if self.edited == Some(field) {
            self.cx.palette.accent
        } else {
            self.cx.palette.weak
        }
    }

    fn fill(&self, part: Part) -> Color32 {
        let palette = self.cx.palette;
        match part {
            Part::Work => palette.control,
            Part::Layer => palette.paper.lerp_to_gamma(palette.accent, 0.4),
            Part::Tool => palette.paper.lerp_to_gamma(palette.series(4), 0.45),
            Part::Machine => palette.border,
            Part::Air => palette.paper,
        }
    }

    fn outline(&self, part: Part) -> Stroke {
        let palette = self.cx.palette;
        let is_tool_edited = self
            .edited
            .is_some_and(|field| field.group() == Group::Tool);
        match part {
            Part::Tool if is_tool_edited => Stroke::new(1.2, palette.accent),
            Part::Tool | Part::Work => Stroke::new(0.8, palette.weak),
            Part::Layer | Part::Machine | Part::Air => Stroke::NONE,
        }
    }
}
