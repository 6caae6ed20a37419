//! A flat chart, described in the units of its axes.

use ecolor::Color32;

use super::{Axis, Glyph, Pen};
use crate::units::Span;

pub type Point = [f64; 2];

#[derive(Clone, Debug, PartialEq)]
pub struct Chart {
    pub x: Axis,
    pub y: Axis,
    pub regions: Vec<Region>,
    pub curves: Vec<Curve>,
    pub markers: Vec<Marker>,
    pub legend: Vec<Key>,
}

/// An entry of the legend: for a kind of point, or with no glyph for a line.
#[derive(Clone, Debug, PartialEq)]
pub struct Key {
    pub name: String,
    pub colour: Color32,
    pub glyph: Option<Glyph>,
}

/// A convex, shaded area.
#[derive(Clone, Debug, PartialEq)]
pub struct Region {
    pub corners: Vec<Point>,
    pub colour: Color32,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Curve {
    /// Written on the line, if there is one.
    pub name: String,
    /// A point that is not finite breaks the line.
    pub points: Vec<Point>,
    pub pen: Pen,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Marker {
    pub at: Point,
    pub glyph: Glyph,
    pub radius: f32,
    pub colour: Color32,
    pub label: String,
}

impl Marker {
    /// One of many, with no label.
    pub fn dot(at: Point, glyph: Glyph, colour: Color32) -> Self {
        Self {
            at,
            glyph,
            radius: 4.0,
            colour,
            label: String::new(),
        }
    }
}

impl Chart {
    pub fn new(x: Axis, y: Axis) -> Self {
        Self {
            x,
            y,
            regions: Vec::new(),
            curves: Vec::new(),
            markers: Vec::new(),
            legend: Vec::new(),
        }
    }

    /// Of its curves and markers.
    pub fn points(&self) -> impl Iterator<Item = Point> {
        self.curves
            .iter()
            .flat_map(|curve| curve.points.iter().copied())
            .chain(self.markers.iter().map(|marker| marker.at))
    }

    pub fn straighten(&self, [x, y]: Point) -> Point {
        [self.x.straighten(x), self.y.straighten(y)]
    }

    /// The pieces of a curve that lie within `view`, all in straightened coordinates.
    pub fn visible_pieces(&self, curve: &Curve, view: [Span; 2]) -> Vec<Vec<Point>> {
        let mut pieces: Vec<Vec<Point>> = Vec::new();
        for pair in curve.points.windows(2) {
            let Some([from, to]) = clip([self.straighten(pair[0]), self.straighten(pair[1])], view)
            else {
                continue;
            };
            match pieces.last_mut() {
                Some(piece) if piece.last() == Some(&from) => piece.push(to),
                _ => pieces.push(vec![from, to]),
            }
        }
        pieces
    }

    /// An arrow from the middle of `view` towards the nearest part of a curve.
    pub fn way_to(&self, curve: &Curve, view: [Span; 2]) -> Option<char> {
        let unit = |point: &Point| {
            [0, 1].map(|axis| {
                (self.straighten(*point)[axis] - view[axis].at(0.5)) / view[axis].width()
            })
        };
        let places = || {
            curve
                .points
                .iter()
                .map(unit)
                .filter(|place| place.iter().all(|it| it.is_finite()))
        };
        let ([x, y], [to_x, to_y]) = (places().next()?, places().next_back()?);
        let (run, rise) = (to_x - x, to_y - y);
        let share = (-(x * run + y * rise) / (run * run + rise * rise)).clamp(0.0, 1.0);
        let eighths = (y + share * rise).atan2(x + share * run) / std::f64::consts::FRAC_PI_4;
        eighths.is_finite().then(|| {
            ['→', '↗', '↑', '↖', '←', '↙', '↓', '↘'][eighths.round().rem_euclid(8.0) as usize % 8]
        })
    }
}

/// Liang and Barsky's clipping of a segment to a box.
pub fn clip([from, to]: [Point; 2], view: [Span; 2]) -> Option<[Point; 2]> {
    let (mut enter, mut leave) = (0.0f64, 1.0f64);
    for (axis, span) in view.into_iter().enumerate() {
        let run = to[axis] - from[axis];
        if !run.is_finite() || (run == 0.0 && !span.contains(from[axis])) {
            return None;
        }
        if run != 0.0 {
            let (one, other) = (
                (span.low - from[axis]) / run,
                (span.high - from[axis]) / run,
            );
            (enter, leave) = (enter.max(one.min(other)), leave.min(one.max(other)));
        }
    }
    let at = |share: f64| {
        if share == 1.0 {
            to
        } else {
            [0, 1].map(|axis| from[axis] + share * (to[axis] - from[axis]))
        }
    };
    (enter <= leave).then(|| [at(enter), at(leave)])
}
