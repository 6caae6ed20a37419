//! The line of a curve, traced by marching squares.

use std::collections::{HashMap, HashSet};

use super::{Curve, NO_VALUE, Point, between};
use crate::units::Span;

/// The nodes along each side of the grid. They are numbered row by row.
const SIDE: usize = 29;

/// A place where the curve crosses the grid, named by the two nodes that it lies between.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Crossing {
    lower: usize,
    higher: usize,
}

/// The curve's way through one square.
struct Segment {
    from: Crossing,
    to: Crossing,
}

struct Grid {
    across: Span,
    up: Span,
    /// The curve's excess at each node.
    heights: Vec<f64>,
}

/// The lines that a curve makes within a window, in X₁ across and X₂ up.
pub fn trace(curve: &dyn Curve, across: Span, up: Span) -> Vec<Vec<Point>> {
    let mut grid = Grid {
        across,
        up,
        heights: Vec::new(),
    };
    grid.heights = (0..SIDE * SIDE)
        .map(|node| curve.excess(grid.place(node)))
        .collect();

    let mut segments = grid.segments();
    let mut next: HashMap<Crossing, Crossing> = segments
        .iter()
        .map(|segment| (segment.from, segment.to))
        .collect();

    // Open lines are followed from their starts first, and what is left are loops.
    let reached: HashSet<Crossing> = next.values().copied().collect();
    segments.sort_by_key(|segment| reached.contains(&segment.from));

    let mut lines = Vec::new();
    for segment in segments {
        if next.contains_key(&segment.from) {
            let crossings =
                std::iter::successors(Some(segment.from), |crossing| next.remove(crossing));
            lines.push(crossings.map(|crossing| grid.point(crossing)).collect());
        }
    }
    lines
}

impl Grid {
    fn place(&self, node: usize) -> Point {
        let share = |index: usize| index as f64 / (SIDE - 1) as f64;
        [
            self.across.at(share(node % SIDE)),
            self.up.at(share(node / SIDE)),
        ]
    }

    fn point(&self, Crossing { lower, higher }: Crossing) -> Point {
        let share = self.heights[lower] / (self.heights[lower] - self.heights[higher]);
        between(self.place(lower), self.place(higher), share)
    }

    fn segments(&self) -> Vec<Segment> {
        let mut segments = Vec::new();
        let lower_left_nodes = (0..SIDE * (SIDE - 1)).filter(|node| node % SIDE != SIDE - 1);
        for first in lower_left_nodes {
            let ring = [first, first + 1, first + SIDE + 1, first + SIDE, first];
            if ring.iter().all(|node| self.heights[*node] < NO_VALUE) {
                segments.extend(self.segments_within(ring));
            }
        }
        segments
    }

    /// On the way round a square, each side that leaves the region is joined to one that enters it.
    fn segments_within(&self, ring: [usize; 5]) -> impl Iterator<Item = Segment> {
        let mut leaving = Vec::new();
        let mut entering = Vec::new();
        for side in ring.windows(2) {
            let crossing = Crossing {
                lower: side[0].min(side[1]),
                higher: side[0].max(side[1]),
            };
            match (self.heights[side[0]] > 0.0, self.heights[side[1]] > 0.0) {
                (false, true) => leaving.push(crossing),
                (true, false) => entering.push(crossing),
                _ => {}
            }
        }
        leaving
            .into_iter()
            .zip(entering)
            .map(|(from, to)| Segment { from, to })
    }
}
