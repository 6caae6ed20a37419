//! A chart as plain marks, axes and all, for a file or a page.

use emath::{Align2, Pos2, Rect, pos2, vec2};

use super::chart::clip;
use super::labels::{self, Spot, Track};
use super::{Canvas, Chart, Font, Mark, Pen, Text};
use crate::units::Span;

/// A marker smaller than this is part of the background: it has no rim, and names may cover it.
const SPECK: f32 = 2.0;

impl Chart {
    pub fn whole_view(&self) -> [Span; 2] {
        [self.x.straight_span(), self.y.straight_span()]
    }

    /// `view` is in straightened coordinates.
    pub fn draw(&self, canvas: Canvas, whole: Rect, view: [Span; 2]) -> Vec<Mark> {
        let (palette, mut marks) = (canvas.palette, Vec::new());
        let top = self.draw_legend(canvas, whole, &mut marks);
        let frame = Rect::from_min_max(
            pos2(whole.left() + 72.0, top + 8.0),
            whole.max - vec2(18.0, 42.0),
        );
        let share = |span: Span, value: f64| ((value - span.low) / span.width()) as f32;
        let on_page =
            |[x, y]: [f64; 2]| frame.lerp_inside(vec2(share(view[0], x), 1.0 - share(view[1], y)));
        for region in &self.regions {
            let corners = within(
                region
                    .corners
                    .iter()
                    .map(|corner| self.straighten(*corner))
                    .collect(),
                view,
            );
            let corners: Vec<Pos2> = corners.into_iter().map(on_page).collect();
            marks.extend((corners.len() > 2).then_some(Mark::Fill(corners, region.colour)));
        }
        for (place, axis) in [&self.x, &self.y].into_iter().enumerate() {
            let shown = super::Axis {
                span: Span::new(
                    axis.restore(view[place].low),
                    axis.restore(view[place].high),
                ),
                ..axis.clone()
            };
            for tick in shown.ticks([frame.width() / 56.0, frame.height() / 26.0][place]) {
                let ends = [view[1 - place].low, view[1 - place].high].map(|other| {
                    on_page(
                        [
                            [axis.straighten(tick), other],
                            [other, axis.straighten(tick)],
                        ][place],
                    )
                });
                let (anchor, off) = [
                    (Align2::CENTER_TOP, vec2(0.0, 3.0)),
                    (Align2::RIGHT_CENTER, vec2(-4.0, 0.0)),
                ][place];
                let text = canvas
                    .text(
                        &shown.tick_text(tick, canvas.lang),
                        Font::TICK,
                        anchor,
                        ends[0] + off,
                    )
                    .0;
                marks.extend([
                    Mark::Line(ends.into(), Pen::solid(0.8, palette.grid)),
                    Mark::Text(Text {
                        colour: palette.weak,
                        ..text
                    }),
                ]);
            }
            let at = [
                pos2(frame.center().x, whole.bottom() - 11.0),
                pos2(whole.left() + 11.0, frame.center().y),
            ][place];
            let title = canvas
                .text(
                    &canvas.lang.titled(&axis.name, &axis.unit),
                    Font::LABEL,
                    Align2::CENTER_CENTER,
                    at,
                )
                .0;
            marks.push(Mark::Text(Text {
                angle: -std::f32::consts::FRAC_PI_2 * place as f32,
                ..title
            }));
        }
        marks.push(Mark::Line(
            vec![
                frame.min,
                frame.right_top(),
                frame.max,
                frame.left_bottom(),
                frame.min,
            ],
            Pen::solid(1.0, palette.border),
        ));
        let (tracks, spots) = self.placed(view, &on_page);
        for (curve, track) in self.curves.iter().zip(&tracks) {
            marks.extend(
                track
                    .pieces
                    .iter()
                    .map(|piece| Mark::Line(piece.clone(), curve.pen)),
            );
        }
        marks.extend(self.dots_and_names(canvas, frame, &tracks, &spots));
        marks
    }

    /// Where its curves and markers lie on the screen or the page.
    pub fn placed(
        &self,
        view: [Span; 2],
        place: &dyn Fn([f64; 2]) -> Pos2,
    ) -> (Vec<Track<'_>>, Vec<Spot<'_>>) {
        let tracks = self.curves.iter().map(|curve| Track {
            name: &curve.name,
            colour: curve.pen.colour,
            pieces: self
                .visible_pieces(curve, view)
                .into_iter()
                .map(|piece| piece.into_iter().map(place).collect())
                // Values near the end of `f64` leave an axis with no finite width.
                .filter(|piece: &Vec<Pos2>| piece.iter().all(|at| at.is_finite()))
                .collect(),
            beyond: self
                .way_to(curve, view)
                .filter(|_| self.legend.iter().all(|key| key.name != curve.name)),
        });
        let spots = self.markers.iter().map(|it| Spot {
            name: &it.label,
            colour: it.colour,
            at: place(self.straighten(it.at)),
            radius: it.radius,
        });
        (tracks.collect(), spots.collect())
    }

    pub fn dots_and_names(
        &self,
        canvas: Canvas,
        frame: Rect,
        tracks: &[Track],
        spots: &[Spot],
    ) -> Vec<Mark> {
        let dots = |specks: bool| {
            let shown = self.markers.iter().zip(spots).filter(move |(_, spot)| {
                frame.contains(spot.at) && (spot.radius < SPECK) == specks
            });
            let rim = if specks {
                ecolor::Color32::TRANSPARENT
            } else {
                canvas.palette.paper
            };
            shown.map(move |(marker, spot)| Mark::Dot {
                at: spot.at,
                radius: spot.radius,
                glyph: marker.glyph,
                fill: marker.colour,
                rim,
            })
        };
        let named: Vec<Spot> = spots
            .iter()
            .filter(|spot| spot.radius >= SPECK)
            .cloned()
            .collect();
        // A mere corner must not bite into the optimum beside it.
        let (corners, others): (Vec<Mark>, _) =
            dots(false).partition(|it| matches!(it, Mark::Dot { radius: ..=3.0, .. }));
        dots(true)
            .chain(labels::place(canvas, frame, &named, tracks))
            .chain(corners)
            .chain(others)
            .collect()
    }

    /// Gives the height at which it ends.
    fn draw_legend(&self, canvas: Canvas, whole: Rect, marks: &mut Vec<Mark>) -> f32 {
        let mut at = whole.min + vec2(8.0, 2.0);
        for key in &self.legend {
            let words = format!(
                "{} {}",
                key.glyph
                    .map_or('—', |glyph| ['●', '■', '◆'][glyph as usize]),
                key.name
            );
            if at.x > whole.left() + 8.0
                && at.x + (canvas.measure)(&words, Font::TICK).x > whole.right()
            {
                at = pos2(whole.left() + 8.0, at.y + 16.0);
            }
            let (text, room) = canvas.text(&words, Font::TICK, Align2::LEFT_TOP, at);
            marks.push(Mark::Text(Text {
                colour: key.colour,
                ..text
            }));
            at.x = room.right() + 14.0;
        }
        if self.legend.is_empty() {
            whole.top()
        } else {
            at.y + 14.0
        }
    }

    /// The same on even axes, from zero to these ends. What was straight in logarithms now bends.
    pub fn unlogged(&self, ends: [f64; 2]) -> Self {
        let (mut chart, view) = (
            self.clone(),
            ends.map(|end| Span::new(end.ln() - 7.0, end.ln())),
        );
        let between = |from: [f64; 2], to: [f64; 2], share: f64| {
            [0, 1].map(|axis| Span::new(from[axis], to[axis]).at(share).exp())
        };
        for curve in &mut chart.curves {
            let sides = curve
                .points
                .windows(2)
                .filter_map(|ends| clip([ends[0], ends[1]].map(|it| self.straighten(it)), view));
            curve.points = sides
                .flat_map(|[from, to]| {
                    (0..=160).map(move |step| between(from, to, f64::from(step) / 160.0))
                })
                .collect();
        }
        // A region is no longer convex, and is cut into strips that are.
        let strip = |region: &super::Region, step: u8| {
            let rows = Span::new(
                ends[1] * (f64::from(step) + 0.01) / 80.0,
                ends[1] * (f64::from(step) + 1.0) / 80.0,
            );
            let corners = within(
                region
                    .corners
                    .iter()
                    .map(|it| self.straighten(*it))
                    .collect(),
                [view[0], Span::new(rows.low.ln(), rows.high.ln())],
            );
            super::Region {
                corners: corners.into_iter().map(|it| it.map(f64::exp)).collect(),
                colour: region.colour,
            }
        };
        chart.regions = self
            .regions
            .iter()
            .flat_map(|region| (0..80).map(move |step| strip(region, step)))
            .collect();
        for (axis, end) in [&mut chart.x, &mut chart.y].into_iter().zip(ends) {
            (axis.log, axis.span) = (false, Span::new(0.0, end));
        }
        chart
    }
}

/// The part of a convex shape that lies in a box.
fn within(mut corners: Vec<[f64; 2]>, view: [Span; 2]) -> Vec<[f64; 2]> {
    for (axis, bound, side) in [0, 1]
        .into_iter()
        .flat_map(|axis| [(axis, view[axis].low, -1.0), (axis, view[axis].high, 1.0)])
    {
        let cut = |(from, to): (&[f64; 2], &[f64; 2])| {
            let [before, after] = [from, to].map(|corner| side * (corner[axis] - bound));
            let crossing = (before * after < 0.0).then(|| {
                [0, 1].map(|it| Span::new(from[it], to[it]).at(before / (before - after)))
            });
            (before <= 0.0).then_some(*from).into_iter().chain(crossing)
        };
        corners = corners
            .iter()
            .zip(corners.iter().cycle().skip(1))
            .flat_map(cut)
            .collect();
    }
    corners
}
