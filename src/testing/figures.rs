//! Laying figures out with no fonts, and checking where their texts fall.

use emath::{Pos2, Rect, Rot2, Vec2, vec2};

use crate::figure::{Canvas, Font, Mark, Palette, Text};
use crate::text::Lang;

/// The size of a text in a typewriter's letters, which all have one width.
fn measure(text: &str, font: Font) -> Vec2 {
    vec2(0.55 * text.chars().count() as f32, 1.15) * font.size
}

pub fn canvas() -> Canvas<'static> {
    Canvas {
        palette: Palette::light(),
        lang: Lang::EN,
        measure: &measure,
    }
}

/// Each text among the marks, with the rectangle that it takes.
pub fn rooms_of_text(marks: &[Mark]) -> Vec<(String, Rect)> {
    let texts = marks.iter().filter_map(Mark::as_text);
    texts
        .map(|text| (text.text.clone(), room_of(text)))
        .collect()
}

/// The room is shrunk a little, so that texts that only touch do not overlap.
fn room_of(text: &Text) -> Rect {
    let level = Rect::from_center_size(Pos2::ZERO, measure(&text.text, text.font));
    let turned = level.rotate_bb(Rot2::from_angle(text.angle));
    turned.translate(text.centre.to_vec2()).shrink(0.1)
}

#[track_caller]
pub fn assert_apart_and_within(rooms: &[(String, Rect)], frame: Rect) {
    for (index, (text, room)) in rooms.iter().enumerate() {
        assert!(frame.contains_rect(*room), "{text} is clipped");
        for (other, other_room) in &rooms[..index] {
            assert!(!room.intersects(*other_room), "{text} overlaps {other}");
        }
    }
}
