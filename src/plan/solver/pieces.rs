//! The pieces of a region with curved sides, for drawing.

use super::{Point, Region, evenly};
use crate::units::Span;

const STEPS_BETWEEN_ROWS: usize = 64;
const STEPS_ALONG_A_ROW: usize = 14;

/// So many halvings find where a row crosses a curve, to well under a pixel.
const HALVINGS: usize = 7;

/// Rungs of two rows belong to one piece if they overlap, or miss each other by no more than this.
const LARGEST_GAP: f64 = 0.1;

/// A stretch of one row that lies within the region.
#[derive(Clone, Copy)]
struct Rung {
    left: Point,
    right: Point,
}

impl Rung {
    fn meets(&self, other: &Self) -> bool {
        self.left[0] <= other.right[0] + LARGEST_GAP && other.left[0] <= self.right[0] + LARGEST_GAP
    }
}

/// One connected piece of a region, as its rungs from the bottom up. It has at least one.
#[derive(Clone, Default)]
pub struct Piece(Vec<Rung>);

impl Piece {
    /// The way round it.
    pub fn edge(&self) -> Vec<Point> {
        way_round(&self.0)
    }

    /// Strips that are convex enough to be filled. They overlap by a rung, or hairlines would show between them.
    pub fn strips(&self) -> impl Iterator<Item = Vec<Point>> {
        self.0.windows(self.0.len().min(3)).map(way_round)
    }
}

fn way_round(rungs: &[Rung]) -> Vec<Point> {
    let up_the_left = rungs.iter().map(|rung| rung.left);
    let down_the_right = rungs.iter().rev().map(|rung| rung.right);
    up_the_left.chain(down_the_right).collect()
}

/// The pieces of a region whose polygon has these corners.
pub fn of(region: &Region, corners: &[Point]) -> Vec<Piece> {
    let heights = corners.iter().map(|corner| corner[1]);
    let Some(span) = Span::enclosing(heights.clone()) else {
        return Vec::new();
    };
    let mut rows = evenly(span.low, span.high, STEPS_BETWEEN_ROWS);
    rows.extend(heights);
    rows.sort_by(f64::total_cmp);

    let mut finished: Vec<Piece> = Vec::new();
    let mut growing: Vec<Piece> = Vec::new();
    for x2 in rows {
        let rungs = rungs_at(region, x2);
        if !all_continue(&growing, &rungs) {
            finished.append(&mut growing);
            growing.resize(rungs.len(), Piece::default());
        }
        for (piece, rung) in growing.iter_mut().zip(rungs) {
            piece.0.push(rung);
        }
    }
    finished.append(&mut growing);
    finished
}

fn all_continue(pieces: &[Piece], rungs: &[Rung]) -> bool {
    let continues =
        |(piece, rung): (&Piece, &Rung)| piece.0.last().is_some_and(|last| last.meets(rung));
    pieces.len() == rungs.len() && pieces.iter().zip(rungs).all(continues)
}

fn rungs_at(region: &Region, x2: f64) -> Vec<Rung> {
    let Some([from, to]) = region.row(x2) else {
        return Vec::new();
    };
    let is_inside = |x1: f64| region.is_within_curves([x1, x2]);

    // The places where the row enters and leaves the region, in turn.
    let mut ends = Vec::new();
    let mut previous = from[0];
    let mut was_inside = is_inside(previous);
    if was_inside {
        ends.push(previous);
    }
    for x1 in evenly(from[0], to[0], STEPS_ALONG_A_ROW)
        .into_iter()
        .skip(1)
    {
        if is_inside(x1) != was_inside {
            ends.push(last_place_where(previous, x1, |x1| {
                is_inside(x1) == was_inside
            }));
            was_inside = !was_inside;
        }
        previous = x1;
    }
    if was_inside {
        ends.push(previous);
    }

    let (pairs, _) = ends.as_chunks();
    let rung = |[left, right]: &[f64; 2]| Rung {
        left: [*left, x2],
        right: [*right, x2],
    };
    pairs.iter().map(rung).collect()
}

/// Bisects between `low`, where a condition holds, and `high`, where it does not.
fn last_place_where(mut low: f64, mut high: f64, holds: impl Fn(f64) -> bool) -> f64 {
    for _ in 0..HALVINGS {
        let middle = low.midpoint(high);
        if holds(middle) {
            low = middle;
        } else {
            high = middle;
        }
    }
    low
}
