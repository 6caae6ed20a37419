//! Heights from 0 to 1, sampled over the unit square.

use emath::{Pos2, pos2};

use super::SAMPLES;

const CELLS: usize = SAMPLES - 1;

pub struct HeightField {
    /// NaN is a hole.
    pub heights: Vec<f32>,
    /// The lowest and highest corner of each cell, NaN for a cell with a hole.
    extremes: Vec<[f32; 2]>,
}

impl HeightField {
    pub fn new(heights: impl Iterator<Item = f32>) -> Self {
        let heights: Vec<f32> = heights
            .map(|height| if height.is_finite() { height } else { f32::NAN })
            .collect();
        let extremes = (0..CELLS * CELLS).map(|cell| {
            let corners = Self::corners(cell % CELLS, cell / CELLS).map(|sample| heights[sample]);
            let holed = corners.iter().any(|height| height.is_nan());
            [f32::min, f32::max].map(|pick| {
                corners
                    .into_iter()
                    .reduce(pick)
                    .filter(|_| !holed)
                    .unwrap_or(f32::NAN)
            })
        });
        Self {
            extremes: extremes.collect(),
            heights,
        }
    }

    /// The samples around a cell, in order.
    pub fn corners(column: usize, row: usize) -> [usize; 4] {
        let first = row * SAMPLES + column;
        [first, first + 1, first + SAMPLES + 1, first + SAMPLES]
    }

    pub fn place(sample: usize) -> Pos2 {
        pos2(
            (sample % SAMPLES) as f32 / CELLS as f32,
            (sample / SAMPLES) as f32 / CELLS as f32,
        )
    }

    /// Two triangles for each whole cell, rows and columns in the order given.
    pub fn triangles(&self, columns_reversed: bool, rows_reversed: bool) -> Vec<u32> {
        let turn = |index: usize, reversed: bool| if reversed { CELLS - 1 - index } else { index };
        let mut indices = Vec::with_capacity(6 * CELLS * CELLS);
        for row in (0..CELLS).map(|row| turn(row, rows_reversed)) {
            for column in (0..CELLS).map(|column| turn(column, columns_reversed)) {
                if !self.extremes[row * CELLS + column][0].is_nan() {
                    let [a, b, c, d] = Self::corners(column, row).map(|sample| sample as u32);
                    indices.extend([a, b, c, a, c, d]);
                }
            }
        }
        indices
    }

    /// Interpolated; NaN in a hole or off the square.
    pub fn at(&self, point: Pos2) -> f32 {
        if !(-1e-4..=1.0001).contains(&point.x) || !(-1e-4..=1.0001).contains(&point.y) {
            return f32::NAN;
        }
        let (x, y) = (point.x * CELLS as f32, point.y * CELLS as f32);
        let (column, row) = ((x as usize).min(CELLS - 1), (y as usize).min(CELLS - 1));
        let [a, b, c, d] = Self::corners(column, row).map(|sample| self.heights[sample]);
        let (across, up) = (x - column as f32, y - row as f32);
        emath::lerp(emath::lerp(a..=b, across)..=emath::lerp(d..=c, across), up)
    }

    /// The slope at a sample, along x and y.
    pub fn slope(&self, sample: usize) -> [f32; 2] {
        [(sample % SAMPLES, 1), (sample / SAMPLES, SAMPLES)].map(|(index, stride)| {
            let (back, on) = (usize::from(index > 0), usize::from(index < CELLS));
            let rise = self.heights[sample + on * stride] - self.heights[sample - back * stride];
            if rise.is_nan() {
                0.0
            } else {
                rise * CELLS as f32 / (back + on) as f32
            }
        })
    }

    /// Marching squares.
    pub fn contour(&self, height: f32) -> Vec<[Pos2; 2]> {
        let mut segments = Vec::new();
        for (cell, _) in self
            .extremes
            .iter()
            .enumerate()
            .filter(|(_, [low, high])| *low < height && height <= *high)
        {
            let corners = Self::corners(cell % CELLS, cell / CELLS);
            let mut crossings = (0..4).filter_map(|side| {
                let (from, to) = (corners[side], corners[(side + 1) % 4]);
                let (before, after) = (self.heights[from], self.heights[to]);
                let share = (height - before) / (after - before);
                ((before < height) != (after < height))
                    .then(|| Self::place(from).lerp(Self::place(to), share))
            });
            while let Some(ends) = crossings.next().zip(crossings.next()) {
                segments.push(ends.into());
            }
        }
        segments
    }
}
