//! The best point of a region when one variable, or both, can take only certain values.

use super::dip::Sample;
use super::region::Score;
use super::{Point, Region};

/// The lines on which a point must lie. An empty list leaves that variable free.
pub struct Steps {
    /// The upright lines, by their X₁.
    pub upright: Vec<f64>,
    /// The lines X₂ = height + slope·X₁, by their height.
    pub crossing: Vec<f64>,
    pub slope: f64,
}

impl Steps {
    /// The ends of each allowed stretch within the polygon. Where both kinds of line are given, each
    /// stretch is one point. `None` if there are no lines, so that every point is allowed.
    pub fn stretches(&self, region: &Region) -> Option<Vec<[Point; 2]>> {
        let stretches = match (self.upright.is_empty(), self.crossing.is_empty()) {
            (true, true) => return None,
            (true, false) => {
                let chord = |height: &f64| region.chord([0.0, *height], [1.0, self.slope]);
                self.crossing.iter().filter_map(chord).collect()
            }
            (false, true) => {
                let chord = |x1: &f64| region.chord([*x1, 0.0], [0.0, 1.0]);
                self.upright.iter().filter_map(chord).collect()
            }
            (false, false) => self.intersections(region),
        };
        Some(stretches)
    }

    fn intersections(&self, region: &Region) -> Vec<[Point; 2]> {
        let mut points = Vec::new();
        for &x1 in &self.upright {
            for height in &self.crossing {
                let at = [x1, height + x1 * self.slope];
                let is_in_polygon = region.planes.iter().all(|plane| plane.excess(at) <= 1e-9);
                if is_in_polygon && region.is_within_curves(at) {
                    points.push([at, at]);
                }
            }
        }
        points
    }
}

/// Tries every stretch, since rounding each variable alone can leave the region or miss a better point.
/// Of equals, it takes the one with the larger X₂.
pub fn best(stretches: &[[Point; 2]], region: &Region, score: Score) -> Option<Point> {
    const TIE: f64 = 1e-8;
    let better = |best: Sample, next: Sample| {
        let gain = best.score - next.score;
        let wins_a_tie = gain > -TIE && next.at[1] > best.at[1];
        if gain > TIE || wins_a_tie { next } else { best }
    };
    let samples = stretches
        .iter()
        .map(|stretch| region.best_on(*stretch, score));
    let best = samples.filter(Sample::is_feasible).reduce(better)?;
    Some(best.at)
}
