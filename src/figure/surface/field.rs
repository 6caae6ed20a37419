//! Heights from 0 to 1, sampled on a grid over the unit square.

use emath::{Pos2, Rangef, Vec2, lerp, pos2, vec2};

/// The corners of the unit square, in order around it.
pub const FLOOR_CORNERS: [Pos2; 4] = [
    pos2(0.0, 0.0),
    pos2(1.0, 0.0),
    pos2(1.0, 1.0),
    pos2(0.0, 1.0),
];

/// A height field is a grid of heights. Its samples and its cells are numbered row by row.
pub struct HeightField {
    /// How many samples the grid has along each side.
    pub side: usize,
    /// NaN marks a hole in the grid, so that it spreads to whatever is interpolated from it.
    pub heights: Vec<f32>,
    /// The range of heights at each cell's corners, or `None` for a cell that touches a hole.
    cell_ranges: Vec<Option<Rangef>>,
}

impl HeightField {
    /// Takes the heights row by row. One that is not finite is a hole.
    pub fn new(side: usize, heights: impl Iterator<Item = f32>) -> Self {
        let heights: Vec<f32> = heights
            .map(|height| if height.is_finite() { height } else { f32::NAN })
            .collect();
        let cells = side - 1;
        let cell_ranges = (0..cells * cells)
            .map(|cell| {
                range_of(
                    corner_samples(side, cell % cells, cell / cells).map(|sample| heights[sample]),
                )
            })
            .collect();
        Self {
            side,
            heights,
            cell_ranges,
        }
    }

    /// How many cells the grid has along each side.
    fn cells(&self) -> usize {
        self.side - 1
    }

    /// Returns where a sample lies on the unit square.
    pub fn position(&self, sample: usize) -> Pos2 {
        let column = sample % self.side;
        let row = sample / self.side;
        pos2(
            column as f32 / self.cells() as f32,
            row as f32 / self.cells() as f32,
        )
    }

    /// Returns the samples of two triangles for each cell that has no hole. The cells go row by
    /// row, starting from one of the [`FLOOR_CORNERS`].
    pub fn triangles(&self, first_corner: Pos2) -> Vec<u32> {
        let counted_from = |end: f32, step: usize| {
            if end == 0.0 {
                step
            } else {
                self.cells() - 1 - step
            }
        };

        let mut indices = Vec::with_capacity(6 * self.cells() * self.cells());
        for row_step in 0..self.cells() {
            let row = counted_from(first_corner.y, row_step);
            for column_step in 0..self.cells() {
                let column = counted_from(first_corner.x, column_step);
                if self.cell_ranges[row * self.cells() + column].is_some() {
                    let [first, second, third, fourth] =
                        corner_samples(self.side, column, row).map(|sample| sample as u32);
                    indices.extend([first, second, third, first, third, fourth]);
                }
            }
        }
        indices
    }

    /// Interpolates the height at a point. As in the grid, it is NaN in a hole, and off the square.
    pub fn height_at(&self, point: Pos2) -> f32 {
        /// A point on the edge may miss the square by rounding.
        const SIDE: Rangef = Rangef {
            min: -1e-4,
            max: 1.0001,
        };

        if !SIDE.contains(point.x) || !SIDE.contains(point.y) {
            return f32::NAN;
        }

        let x = point.x * self.cells() as f32;
        let y = point.y * self.cells() as f32;
        let column = (x as usize).min(self.cells() - 1);
        let row = (y as usize).min(self.cells() - 1);
        let [lower_left, lower_right, upper_right, upper_left] =
            corner_samples(self.side, column, row).map(|sample| self.heights[sample]);

        let across = x - column as f32;
        let lower = lerp(lower_left..=lower_right, across);
        let upper = lerp(upper_left..=upper_right, across);
        lerp(lower..=upper, y - row as f32)
    }

    /// Returns the slope at a sample, along x and along y.
    pub fn slope(&self, sample: usize) -> Vec2 {
        vec2(
            self.slope_along(sample, sample % self.side, 1),
            self.slope_along(sample, sample / self.side, self.side),
        )
    }

    /// Returns the slope between a sample's neighbours in a row or a column, or 0 beside a hole.
    /// The sample is number `index` in that line, whose samples are `stride` apart.
    fn slope_along(&self, sample: usize, index: usize, stride: usize) -> f32 {
        let cells_back = if index > 0 { 1 } else { 0 };
        let cells_ahead = if index < self.cells() { 1 } else { 0 };
        let rise = self.heights[sample + cells_ahead * stride]
            - self.heights[sample - cells_back * stride];
        if rise.is_nan() {
            return 0.0;
        }
        rise * self.cells() as f32 / (cells_back + cells_ahead) as f32
    }

    /// Returns the segments of the contour at a height, found by marching squares.
    pub fn contour(&self, height: f32) -> Vec<[Pos2; 2]> {
        let mut segments = Vec::new();
        for (cell, range) in self.cell_ranges.iter().enumerate() {
            let is_crossed = range.is_some_and(|range| range.min < height && height <= range.max);
            if !is_crossed {
                continue;
            }

            // The contour crosses two sides of the cell, or all four at a saddle.
            let corners = corner_samples(self.side, cell % self.cells(), cell / self.cells());
            let mut crossings = (0..4)
                .filter_map(|side| self.crossing(corners[side], corners[(side + 1) % 4], height));
            while let Some(from) = crossings.next()
                && let Some(to) = crossings.next()
            {
                segments.push([from, to]);
            }
        }
        segments
    }

    /// Returns the point between two samples where the field passes a height, if it does.
    fn crossing(&self, from: usize, to: usize, height: f32) -> Option<Pos2> {
        let before = self.heights[from];
        let after = self.heights[to];
        if (before < height) == (after < height) {
            return None;
        }
        let fraction = (height - before) / (after - before);
        Some(self.position(from).lerp(self.position(to), fraction))
    }
}

/// Returns the samples at the corners of a cell, in order around it.
fn corner_samples(side: usize, column: usize, row: usize) -> [usize; 4] {
    let first = row * side + column;
    [first, first + 1, first + side + 1, first + side]
}

/// Returns the range of a cell's heights, or `None` if one of them is a hole.
fn range_of(heights: [f32; 4]) -> Option<Rangef> {
    if heights.iter().any(|height| height.is_nan()) {
        return None;
    }
    let lowest = heights.into_iter().fold(f32::INFINITY, f32::min);
    let highest = heights.into_iter().fold(f32::NEG_INFINITY, f32::max);
    Some(Rangef::new(lowest, highest))
}
