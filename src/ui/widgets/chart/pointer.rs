//! Finds the marker or the curve under the pointer, and shows its values.

use egui::{Pos2, Response};

use super::ChartView;
use crate::figure::labels::{PlacedLine, PlacedPoint};
use crate::figure::{Chart, Overlay, Point};
use crate::ui::Cx;
use crate::ui::widgets::surface;

/// The pointer must be nearer than this many points to count as on something.
const MAX_DISTANCE: f32 = 7.0;

/// A chart response says what the pointer is on.
pub struct ChartResponse {
    pub response: Response,
    /// The index of the curve under the pointer, unless a marker is there too.
    pub curve: Option<usize>,
    /// The index of the marker under the pointer.
    pub marker: Option<usize>,
    /// The values under the pointer.
    pointed: Option<Point>,
}

impl ChartResponse {
    pub(super) fn new(response: Response, overlay: &Overlay, view: &ChartView) -> Self {
        let mut found = Self {
            response,
            curve: None,
            marker: None,
            pointed: None,
        };
        let Some(pointer) = surface::idle_pointer(&found.response) else {
            return found;
        };

        found.pointed = view.value_at(pointer);
        found.marker = nearest(
            overlay
                .points
                .iter()
                .map(|point| distance_to_marker(pointer, point)),
        );
        if found.marker.is_none() {
            found.curve = nearest(
                overlay
                    .lines
                    .iter()
                    .map(|line| distance_to_line(pointer, line)),
            );
        }
        found
    }

    /// Shows lines of text at the pointer. The first is the main one.
    pub fn readout(&self, lines: &[String]) {
        surface::readout(&self.response, lines);
    }

    /// Shows the coordinates of the marker or the curve under the pointer.
    pub fn read_values(&self, cx: &Cx, chart: &Chart) {
        if let Some([x, y]) = self.point_to_read(chart) {
            self.readout(&[
                surface::readout_line(cx, &chart.y, y),
                surface::readout_line(cx, &chart.x, x),
            ]);
        }
    }

    /// Returns the marker under the pointer, or else the curve's point that is nearest to it in x.
    fn point_to_read(&self, chart: &Chart) -> Option<Point> {
        if let Some(marker) = self.marker {
            return Some(chart.markers[marker].at);
        }
        let curve = &chart.curves[self.curve?];
        let [pointed_x, _] = self.pointed?;
        let distance = |[x, _]: &Point| (x - pointed_x).abs();
        curve
            .points
            .iter()
            .copied()
            .min_by(|one, other| distance(one).total_cmp(&distance(other)))
    }
}

/// Returns the index of the first of the least distances, if that is near enough.
fn nearest(distances: impl Iterator<Item = f32>) -> Option<usize> {
    let mut nearest = None;
    let mut least = MAX_DISTANCE;
    for (index, distance) in distances.enumerate() {
        if distance < least {
            nearest = Some(index);
            least = distance;
        }
    }
    nearest
}

/// The distance is measured to 2 points inside the marker's rim.
fn distance_to_marker(pointer: Pos2, marker: &PlacedPoint) -> f32 {
    marker.at.distance(pointer) - marker.radius + 2.0
}

/// The distance is infinite if none of the line is in view.
fn distance_to_line(pointer: Pos2, line: &PlacedLine) -> f32 {
    line.pieces
        .iter()
        .flat_map(|piece| piece.windows(2))
        .map(|ends| distance_to_segment(pointer, ends[0], ends[1]))
        .fold(f32::INFINITY, f32::min)
}

fn distance_to_segment(pointer: Pos2, from: Pos2, to: Pos2) -> f32 {
    let run = to - from;
    let fraction = ((pointer - from).dot(run) / run.length_sq()).clamp(0.0, 1.0);
    pointer.distance(from + run * fraction)
}
