//! A parallel projection of the unit box, and what can be seen in it.

use emath::{Pos2, Rect, Vec2, vec2};

use super::field::HeightField;

/// The box's height, with its floor 1 by 1.
pub const HEIGHT: f32 = 0.72;

/// How the user is looking at a surface.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct View {
    /// Radians about the vertical.
    pub yaw: f32,
    /// Radians above the floor.
    pub pitch: f32,
    pub zoom: f32,
    pub flat: bool,
}

impl Default for View {
    fn default() -> Self {
        Self {
            yaw: 0.62,
            pitch: 0.45,
            zoom: 1.0,
            flat: false,
        }
    }
}

impl View {
    /// Turns it as a drag of that many points would.
    pub fn turn(&mut self, drag: Vec2) {
        self.yaw = (self.yaw + 0.01 * drag.x).rem_euclid(std::f32::consts::TAU);
        self.pitch = (self.pitch + 0.01 * drag.y).clamp(0.05, 1.5);
    }

    pub fn magnify(&mut self, factor: f32) {
        self.zoom = (self.zoom * factor).clamp(0.6, 5.0);
    }
}

pub struct Camera {
    centre: Pos2,
    scale: Vec2,
    /// On the floor: to the viewer's right, and away from the viewer.
    pub right: Vec2,
    pub away: Vec2,
    sin_pitch: f32,
    cos_pitch: f32,
}

impl Camera {
    /// The scale does not depend on the yaw, so the box keeps its size as it turns.
    pub fn new(view: View, room: Rect) -> Self {
        let ((sin_yaw, cos_yaw), (sin_pitch, cos_pitch)) =
            (view.yaw.sin_cos(), view.pitch.sin_cos());
        let diagonal = std::f32::consts::SQRT_2;
        let fit = (room.size() / vec2(diagonal, diagonal * sin_pitch + HEIGHT * cos_pitch))
            .max(Vec2::splat(1.0));
        // Some stretch fills a wide or a tall panel; more would look wrong.
        let scale = vec2(fit.x.min(1.8 * fit.y), fit.y.min(1.25 * fit.x)) * view.zoom;
        let (right, away) = (vec2(cos_yaw, -sin_yaw), vec2(sin_yaw, cos_yaw));
        Self {
            centre: room.center(),
            scale,
            right,
            away,
            sin_pitch,
            cos_pitch,
        }
    }

    pub fn project(&self, floor: Pos2, height: f32) -> Pos2 {
        let offset = floor - Pos2::new(0.5, 0.5);
        let up = offset.dot(self.away) * self.sin_pitch + (height - 0.5) * HEIGHT * self.cos_pitch;
        self.centre + vec2(offset.dot(self.right), -up) * self.scale
    }

    /// How much higher the line of sight is, one unit of floor nearer the viewer.
    fn climb(&self) -> f32 {
        self.sin_pitch / self.cos_pitch / HEIGHT
    }

    /// Whether the surface stays clear of the line from a point to the viewer.
    pub fn sees(&self, field: &HeightField, floor: Pos2, height: f32) -> bool {
        const STRIDE: f32 = 0.03;
        let square = Rect::from_min_max(Pos2::ZERO, Pos2::new(1.0, 1.0));
        let sight = (1..)
            .map(|step| step as f32 * STRIDE)
            .map(|run| (floor - run * self.away, height + run * self.climb()));
        let mut over_the_square =
            sight.take_while(|(at, height)| *height < 1.0 && square.contains(*at));
        // The side that it starts on is the side that shows, which may be the underside.
        let side = |(at, height): (Pos2, f32)| {
            Some(height - field.at(at))
                .filter(|gap| gap.abs() > 0.002)
                .map(|gap| gap > 0.0)
        };
        let first = over_the_square.by_ref().find_map(side);
        over_the_square
            .filter_map(side)
            .all(|later| Some(later) == first)
    }

    /// The nearest point of the surface that lies under a point of the screen.
    pub fn pick(&self, field: &HeightField, pointer: Pos2) -> Option<Pos2> {
        let offset = (pointer - self.centre) / self.scale;
        // A steep line of sight crosses the whole box over a short run of floor.
        let depth_at =
            |height: f32| (-offset.y - (height - 0.5) * HEIGHT * self.cos_pitch) / self.sin_pitch;
        let (near, far) = (depth_at(1.01).max(-0.72), depth_at(-0.01).min(0.72));
        let probe = |step: usize| {
            let depth = emath::lerp(near..=far, step as f32 / 400.0);
            let floor = Pos2::new(0.5, 0.5) + offset.x * self.right + depth * self.away;
            (
                floor,
                0.5 + (-offset.y - depth * self.sin_pitch) / (HEIGHT * self.cos_pitch)
                    - field.at(floor),
            )
        };
        (0..400)
            .map(|step| (probe(step), probe(step + 1)))
            .find_map(|((from, before), (to, after))| {
                (before * after <= 0.0 && before != after)
                    .then(|| from.lerp(to, before / (before - after)))
            })
    }
}
