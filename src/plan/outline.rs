//! The shape of the feasible region and of each limit, for drawing. All is in ln n and ln s.

use super::solver::{Point, Region, contour, pieces, polygon};
use super::{Limit, Plan};
use crate::units::Span;

/// A point that has no place, and so breaks a drawn line.
const BREAK: Point = [f64::NAN; 2];

/// How far a curve is traced beyond the polygon, in logarithms.
const MARGIN: f64 = 0.12;

/// What the figure of a plan is drawn from.
#[derive(Clone, Default)]
pub struct Outline {
    /// The region, cut into convex parts.
    pub parts: Vec<Vec<Point>>,
    /// The way round each of its pieces.
    pub edges: Vec<Vec<Point>>,
    /// A line for each limit of the plan. A point of NaN breaks a line.
    pub lines: Vec<Vec<Point>>,
}

impl Plan {
    pub fn outline(&self) -> &Outline {
        self.on_demand.outline.get_or_init(|| self.trace_outline())
    }

    fn trace_outline(&self) -> Outline {
        let region = Region::within(&self.limits);
        let corners = region.corners();
        let mut outline = Outline {
            lines: self.lines(&corners),
            ..Outline::default()
        };
        if self.optimum.is_none() {
            return outline;
        }

        if region.curves.is_empty() {
            outline.parts.push(corners.clone());
            outline.edges.push(corners);
        } else {
            for piece in pieces::of(&region, &corners) {
                outline.parts.extend(piece.strips());
                outline.edges.push(piece.edge());
            }
        }
        outline
    }

    /// Curves are traced around the polygon or, if that is empty, around the machine's ranges.
    fn lines(&self, corners: &[Point]) -> Vec<Vec<Point>> {
        let mut frame = corners.to_vec();
        if frame.is_empty() {
            let ranges = self
                .limits
                .iter()
                .filter(|limit| limit.id.is_machine_range());
            frame = Region::within(ranges).corners();
        }
        let across = widened(frame.iter().map(|[x1, _]| *x1));
        let up = widened(frame.iter().map(|[_, x2]| *x2));
        self.limits
            .iter()
            .map(|limit| limit.line(across, up))
            .collect()
    }
}

fn widened(values: impl Iterator<Item = f64>) -> Span {
    let span = Span::enclosing(values).unwrap_or(Span::new(0.0, 0.0));
    Span::new(span.low - MARGIN, span.high + MARGIN)
}

impl Limit {
    /// The line of its straight sides.
    pub fn border(&self) -> Vec<Point> {
        let planes: Vec<_> = self.planes().collect();
        match planes[..] {
            [] => Vec::new(),
            [only] => only.border().map(Vec::from).unwrap_or_default(),
            _ => {
                let mut ring = polygon::intersect(planes);
                ring.extend(ring.first().copied());
                ring
            }
        }
    }

    fn line(&self, across: Span, up: Span) -> Vec<Point> {
        if !self.is_curved() {
            return self.border();
        }

        // Only the curves are drawn. A composite design's straight sides would hide its ellipse.
        let mut line = Vec::new();
        for curve in self.curves() {
            for stretch in contour::trace(curve, across, up) {
                line.extend(stretch);
                line.push(BREAK);
            }
        }
        line
    }
}
