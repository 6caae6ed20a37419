//! Finds room for the labels of lines and points. Labels never overlap: one with no room is left out.

mod candidates;
mod turned_rect;

use ecolor::Color32;
use emath::{Pos2, Rect, Vec2, vec2};
use turned_rect::TurnedRect;

use super::{Canvas, Font, Mark, Text};

/// The labels of lines keep clear of at most this many unlabelled points, which bounds the work.
const MAX_UNLABELLED_POINTS: usize = 100;

/// A placed line is a curve as it lies on the screen or the page.
pub struct PlacedLine<'a> {
    /// The label may be empty.
    pub label: &'a str,
    pub colour: Color32,
    /// These are the unbroken stretches of the line that are in view.
    pub pieces: Vec<Vec<Pos2>>,
    /// The arrow points towards the line. It goes with the label at the top of the frame when too
    /// little of the line is in view to write on. With no arrow the label is optional, and is
    /// written only where it hides no other line.
    pub arrow: Option<char>,
}

/// A placed point is a marker as it lies on the screen or the page.
#[derive(Clone)]
pub struct PlacedPoint<'a> {
    /// The label may be empty.
    pub label: &'a str,
    pub colour: Color32,
    pub at: Pos2,
    pub radius: f32,
}

impl PlacedPoint<'_> {
    fn bounds(&self) -> TurnedRect {
        TurnedRect::level(self.at, Vec2::splat(2.0 * self.radius))
    }
}

/// Lays out labels within a frame. Points are served first, then lines, each in the order given.
pub fn place(
    canvas: Canvas,
    frame: Rect,
    points: &[PlacedPoint],
    lines: &[PlacedLine],
) -> Vec<Mark> {
    let mut layout = Layout::new(canvas, frame, lines);

    let labelled_points = points
        .iter()
        .filter(|point| !point.label.is_empty() && frame.contains(point.at));
    layout
        .taken
        .extend(labelled_points.clone().map(PlacedPoint::bounds));
    for point in labelled_points {
        layout.label_point(point);
    }

    // The label of a point may cover an unlabelled point, but the label of a line may not.
    let unlabelled_points = points.iter().filter(|point| point.label.is_empty());
    for point in unlabelled_points.take(MAX_UNLABELLED_POINTS) {
        layout.taken.push(point.bounds());
    }

    let mut left_over = Vec::new();
    for (index, line) in lines.iter().enumerate() {
        if line.label.is_empty() {
            continue;
        }
        match layout.find_place_near_line(index, line) {
            Some(place) => layout.write(line.label, Font::TICK, line.colour, place),
            None => left_over.push(line),
        }
    }
    for line in left_over {
        layout.label_line_at_top(line);
    }
    layout.marks
}

/// This says whether a label may lie across lines other than its own.
#[derive(Clone, Copy, PartialEq)]
enum Crossing {
    Allowed,
    Forbidden,
}

/// A straight part of a line, which labels try not to hide.
struct Segment {
    line_index: usize,
    bounds: TurnedRect,
}

/// The labels that are written so far, and what later ones must avoid.
struct Layout<'a> {
    canvas: Canvas<'a>,
    frame: Rect,
    /// No label may overlap these.
    taken: Vec<TurnedRect>,
    /// The segments of all the lines, line by line.
    segments: Vec<Segment>,
    marks: Vec<Mark>,
}

impl<'a> Layout<'a> {
    fn new(canvas: Canvas<'a>, frame: Rect, lines: &[PlacedLine]) -> Self {
        let mut segments = Vec::new();
        for (line_index, line) in lines.iter().enumerate() {
            for ends in line.pieces.iter().flat_map(|piece| piece.windows(2)) {
                if ends[0] != ends[1] {
                    let bounds = TurnedRect::covering(ends[0], ends[1]);
                    segments.push(Segment { line_index, bounds });
                }
            }
        }
        Self {
            canvas,
            frame,
            taken: Vec::new(),
            segments,
            marks: Vec::new(),
        }
    }

    fn label_point(&mut self, point: &PlacedPoint) {
        let size = (self.canvas.measure)(point.label, Font::STRONG) + vec2(4.0, 0.0);
        // The wider gap clears a larger point right beside this one.
        for gap in [1.0, 7.0] {
            let places = candidates::around_point(point.at, size, point.radius + gap);
            if let Some(place) = self.best_place(places, None, Crossing::Allowed) {
                self.write(point.label, Font::STRONG, point.colour, place);
                return;
            }
        }
    }

    /// Finds a place for a line's label on the line itself, or failing that beside it.
    fn find_place_near_line(&self, index: usize, line: &PlacedLine) -> Option<TurnedRect> {
        let size = self.line_label_size(line.label);
        let on_line = line
            .pieces
            .iter()
            .flat_map(|piece| candidates::on_line(piece, size));

        let is_optional = line.arrow.is_none();
        if is_optional {
            return self.best_place(on_line, Some(index), Crossing::Forbidden);
        }
        if let Some(place) = self.best_place(on_line, Some(index), Crossing::Allowed) {
            return Some(place);
        }

        // A line that is short, or crowded, is labelled beside it if that hides nothing.
        let beside_line = line
            .pieces
            .iter()
            .flat_map(|piece| candidates::beside_line(piece, size));
        self.best_place(beside_line, None, Crossing::Forbidden)
    }

    /// Writes a line's label with its arrow at the top of the frame, unless the label is optional.
    fn label_line_at_top(&mut self, line: &PlacedLine) {
        let Some(arrow) = line.arrow else {
            return;
        };
        let label = format!("{} {arrow}", line.label);
        let places = candidates::along_top(self.frame, self.line_label_size(&label));

        // Lying across another line, the label of one that is in view would seem to be the other's.
        let crossing = if line.pieces.is_empty() {
            Crossing::Allowed
        } else {
            Crossing::Forbidden
        };
        if let Some(place) = self.best_place(places, None, crossing) {
            self.write(&label, Font::TICK, line.colour, place);
        }
    }

    fn line_label_size(&self, label: &str) -> Vec2 {
        (self.canvas.measure)(label, Font::TICK) + vec2(6.0, 0.0)
    }

    /// Chooses the free place that hides the fewest lines, not counting the label's own. Among
    /// equals, the earliest wins.
    fn best_place(
        &self,
        places: impl Iterator<Item = TurnedRect>,
        own_line: Option<usize>,
        crossing: Crossing,
    ) -> Option<TurnedRect> {
        let mut best = None;
        let mut fewest_hidden = usize::MAX;
        for place in places.filter(|place| self.is_free(*place)) {
            let hidden = self.count_hidden_lines(place, own_line);
            if hidden == 0 {
                return Some(place);
            }
            if crossing == Crossing::Allowed && hidden < fewest_hidden {
                best = Some(place);
                fewest_hidden = hidden;
            }
        }
        best
    }

    fn is_free(&self, place: TurnedRect) -> bool {
        const FRAME_MARGIN: f32 = 2.0;

        place.is_inside(self.frame.shrink(FRAME_MARGIN))
            && !self.taken.iter().any(|taken| taken.overlaps(place))
    }

    fn count_hidden_lines(&self, place: TurnedRect, own_line: Option<usize>) -> usize {
        let mut count = 0;
        let mut last_counted = None;
        for segment in &self.segments {
            let line = Some(segment.line_index);
            if line != own_line && line != last_counted && segment.bounds.overlaps(place) {
                count += 1;
                last_counted = line;
            }
        }
        count
    }

    /// Writes a label on a nearly opaque plate, and keeps later labels off its place.
    fn write(&mut self, label: &str, font: Font, colour: Color32, place: TurnedRect) {
        self.taken.push(place);
        self.marks.push(Mark::Text(Text {
            text: label.to_owned(),
            centre: place.centre,
            angle: place.direction.angle(),
            font,
            colour,
            plate: Some(self.canvas.palette.paper.gamma_multiply(0.88)),
        }));
    }
}

#[cfg(test)]
mod tests {
    use emath::pos2;

    use super::*;
    use crate::testing::{assert_apart_and_within, canvas, rooms_of_text};

    #[test]
    fn labels_of_coinciding_lines_do_not_overlap() {
        let lines: [PlacedLine; 6] = std::array::from_fn(|_| PlacedLine {
            label: "ten letters",
            colour: Color32::RED,
            pieces: vec![vec![pos2(0.0, 50.0), pos2(300.0, 50.0)]],
            arrow: Some('→'),
        });
        let frame = Rect::from_min_size(Pos2::ZERO, vec2(300.0, 100.0));

        let labels = rooms_of_text(&place(canvas(), frame, &[], &lines));

        let on_the_line = labels.iter().filter(|(text, _)| !text.ends_with('→'));
        assert_eq!(on_the_line.count(), 3, "three fit on the line");
        assert_apart_and_within(&labels, frame);
    }
}
