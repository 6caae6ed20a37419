//! The bar chart of how significant each term of a fit is. Lengths are in points.

use ecolor::Color32;
use emath::{Align2, Pos2, Rect, pos2, vec2};

use super::GUIDE_WIDTH;
use crate::figure::{Canvas, Font, Mark, Palette, Pen, Text};
use crate::fit::{Estimate, Fit, SIGNIFICANT};
use crate::project::experiment::Fitted;
use crate::text::{Naming, tr};

/// The margins around the bars. The left one is in addition to the widest name.
const MARGIN_LEFT: f32 = 12.0;
const MARGIN_TOP: f32 = 4.0;
const MARGIN_RIGHT: f32 = 62.0;
const MARGIN_BOTTOM: f32 = 22.0;

/// The gap between a bar and its name, and between a bar and the small text beside or below it.
const NAME_GAP: f32 = 6.0;
const NOTE_GAP: f32 = 5.0;

/// The line of significance runs this far below the last bar.
const GUIDE_OVERHANG: f32 = 4.0;

/// The pitch is the distance from one bar to the next. Bars that would be any closer are left out.
const LEAST_PITCH: f32 = 16.0;
const GREATEST_PITCH: f32 = 30.0;

/// Half the thickness of a bar, as a share of the pitch.
const HALF_THICKNESS: f32 = 0.32;

/// A name is cut to this many letters.
const LONGEST_NAME: usize = 28;

/// The scale ends at this t, since that of an exact fit is infinite.
const LARGEST_T: f64 = 1e6;

/// Draws a bar for each term's |t|, the largest first, against the t at which a term becomes
/// significant.
pub fn effects(canvas: Canvas, frame: Rect, fitted: &Fitted, naming: Naming) -> Vec<Mark> {
    let critical_t = fitted.fit.band.t;
    let bars = largest_effects(&fitted.fit, frame, naming);
    let layout = Layout::new(canvas, frame, &bars, critical_t);

    let left = layout.plot.left();
    let guide_x = layout.x_of(critical_t);
    let bottom = layout.plot.top() + layout.pitch * bars.len() as f32;
    let guide = vec![
        pos2(guide_x, layout.plot.top()),
        pos2(guide_x, bottom + GUIDE_OVERHANG),
    ];
    let mut marks = vec![Mark::Line(
        guide,
        Pen::dashed(GUIDE_WIDTH, canvas.palette.weak),
    )];

    for (index, bar) in bars.iter().enumerate() {
        let middle = layout.plot.top() + layout.pitch * (index as f32 + 0.5);
        let end = layout.x_of(bar.estimate.t);
        let colour = bar_colour(bar.estimate, canvas.palette);
        marks.push(Mark::Fill(layout.bar_corners(middle, end), colour));

        let name_at = pos2(left - NAME_GAP, middle);
        let (name, _) = canvas.text(&bar.name, Font::LABEL, Align2::RIGHT_CENTER, name_at);
        marks.push(Mark::Text(name));

        let value = canvas.lang.fixed(bar.estimate.t, 1);
        let value_at = pos2(end.max(guide_x) + NOTE_GAP, middle);
        marks.push(note(canvas, &value, Align2::LEFT_CENTER, value_at));
    }

    let critical_t = canvas.lang.fixed(critical_t, 2);
    let caption = tr!(canvas.lang, "figure-significant", t = critical_t);
    let caption_at = pos2(left, bottom + NOTE_GAP);
    marks.push(note(canvas, &caption, Align2::LEFT_TOP, caption_at));
    marks
}

struct Bar<'a> {
    name: String,
    estimate: &'a Estimate,
}

/// Returns as many bars as the frame has room for, the longest first.
fn largest_effects<'a>(fit: &'a Fit, frame: Rect, naming: Naming) -> Vec<Bar<'a>> {
    let mut estimates: Vec<&Estimate> = fit
        .effects()
        .iter()
        .filter(|estimate| !estimate.part.is_intercept() && !estimate.t.is_nan())
        .collect();
    estimates.sort_by(|one, other| other.t.abs().total_cmp(&one.t.abs()));

    let room = frame.height() - (MARGIN_TOP + MARGIN_BOTTOM);
    estimates.truncate((room / LEAST_PITCH) as usize);

    let mut bars = Vec::with_capacity(estimates.len());
    for estimate in estimates {
        let name = naming
            .part(&estimate.part)
            .chars()
            .take(LONGEST_NAME)
            .collect();
        bars.push(Bar { name, estimate });
    }
    bars
}

struct Layout {
    /// The area that the bars are drawn in.
    plot: Rect,
    pitch: f32,
    /// The |t| of a bar that spans the whole plot.
    full_scale: f64,
}

impl Layout {
    fn new(canvas: Canvas, frame: Rect, bars: &[Bar], critical_t: f64) -> Self {
        let mut widest_name: f32 = 0.0;
        let mut full_scale = critical_t;
        for bar in bars {
            widest_name = widest_name.max((canvas.measure)(&bar.name, Font::LABEL).x);
            full_scale = full_scale.max(bar.estimate.t.abs().min(LARGEST_T));
        }

        let plot = Rect::from_min_max(
            frame.min + vec2(widest_name + MARGIN_LEFT, MARGIN_TOP),
            frame.max - vec2(MARGIN_RIGHT, MARGIN_BOTTOM),
        );
        Self {
            plot,
            pitch: (plot.height() / bars.len() as f32).min(GREATEST_PITCH),
            full_scale,
        }
    }

    fn x_of(&self, t: f64) -> f32 {
        let share = (t.abs() / self.full_scale).min(1.0);
        self.plot.left() + self.plot.width() * share as f32
    }

    /// Returns the corners of a bar that lies at the height `middle` and reaches right to `end`.
    fn bar_corners(&self, middle: f32, end: f32) -> Vec<Pos2> {
        let start = self.plot.left();
        let top = middle - HALF_THICKNESS * self.pitch;
        let bottom = middle + HALF_THICKNESS * self.pitch;
        vec![
            pos2(start, top),
            pos2(end, top),
            pos2(end, bottom),
            pos2(start, bottom),
        ]
    }
}

/// A significant term is coloured by whether it lowers or raises the response.
fn bar_colour(estimate: &Estimate, palette: &Palette) -> Color32 {
    if estimate.p >= SIGNIFICANT {
        palette.border
    } else if estimate.t < 0.0 {
        palette.series(1)
    } else {
        palette.series(0)
    }
}

/// Returns small, weak text.
fn note(canvas: Canvas, text: &str, anchor: Align2, at: Pos2) -> Mark {
    let (text, _) = canvas.text(text, Font::TICK, anchor, at);
    Mark::Text(Text {
        colour: canvas.palette.weak,
        ..text
    })
}
