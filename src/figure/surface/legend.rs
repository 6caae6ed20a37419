//! The colour bar and the caption of a surface.

use emath::{Align2, Rect, pos2, vec2};

use super::Surface;
use crate::figure::palette::viridis;
use crate::figure::{Canvas, Font, Mark, Pen, Text};

/// Gives back the part of the frame that is left for the surface.
pub fn draw(surface: &Surface, canvas: Canvas, frame: Rect, marks: &mut Vec<Mark>) -> Rect {
    let (z, lang, palette) = (&surface.z, canvas.lang, canvas.palette);
    let mut stage = frame;
    let (caption, room) = canvas.text(
        &surface.caption,
        Font::TICK,
        Align2::LEFT_BOTTOM,
        frame.left_bottom() + vec2(4.0, -1.0),
    );
    if !surface.caption.is_empty() && frame.contains_rect(room) {
        marks.push(Mark::Text(Text {
            colour: palette.weak,
            plate: Some(palette.paper),
            ..caption
        }));
        stage.max.y = room.top();
    }

    let height = (stage.height() - 40.0).clamp(20.0, 420.0);
    let ticks: Vec<(f64, String)> = z
        .ticks(height / 30.0)
        .into_iter()
        .map(|tick| (tick, z.tick_text(tick, lang)))
        .collect();
    let widest = ticks
        .iter()
        .map(|(_, text)| (canvas.measure)(text, Font::TICK).x)
        .fold(0.0, f32::max);
    let bar = Rect::from_center_size(
        pos2(frame.right() - widest - 38.0, stage.center().y),
        vec2(13.0, height),
    );
    stage.max.x = bar.left() - 8.0;
    // A zoomed surface passes behind the bar.
    let backing = [
        pos2(stage.right(), frame.top()),
        frame.right_top(),
        pos2(frame.right(), stage.bottom()),
        stage.max,
    ];
    marks.push(Mark::Fill(backing.to_vec(), palette.paper));

    const BANDS: u32 = 32;
    let y_of = |fraction: f32| bar.bottom() - fraction * bar.height();
    let vertices = (0..=BANDS)
        .map(|band| band as f32 / BANDS as f32)
        .flat_map(|fraction| {
            [bar.left(), bar.right()].map(|x| (pos2(x, y_of(fraction)), viridis(fraction)))
        });
    let indices = (0..2 * BANDS).flat_map(|first| [first, first + 1, first + 2]);
    marks.push(Mark::Mesh {
        vertices: vertices.collect(),
        indices: indices.collect(),
    });

    for (tick, text) in &ticks {
        let foot = pos2(bar.right(), y_of(z.fraction_of(*tick) as f32));
        marks.push(Mark::Line(
            vec![foot, foot + vec2(3.0, 0.0)],
            Pen::solid(1.0, palette.weak),
        ));
        let (text, _) = canvas.text(text, Font::TICK, Align2::LEFT_CENTER, foot + vec2(6.0, 0.0));
        marks.push(Mark::Text(Text {
            colour: palette.weak,
            ..text
        }));
    }
    if let Some((height, colour)) = surface.level_height() {
        let ends = [bar.left() - 4.0, bar.right() + 2.0].map(|x| pos2(x, y_of(height)));
        marks.push(Mark::Line(ends.to_vec(), Pen::solid(3.0, colour)));
    }
    let at = pos2(frame.right() - 12.0, bar.center().y);
    let (title, _) = canvas.text(
        &lang.titled(&z.name, &z.unit),
        Font::LABEL,
        Align2::CENTER_CENTER,
        at,
    );
    marks.push(Mark::Text(Text {
        angle: -std::f32::consts::FRAC_PI_2,
        ..title
    }));
    stage
}
