//! A parallel projection of the unit box, and what can be seen in it.

use std::f32::consts::{SQRT_2, TAU};

use emath::{Pos2, Rect, Vec2, pos2, vec2};

use super::field::HeightField;

/// The box is drawn this high, with its floor 1 by 1.
pub const BOX_HEIGHT: f32 = 0.72;

pub const FLOOR_CENTRE: Pos2 = pos2(0.5, 0.5);
const FLOOR: Rect = Rect {
    min: Pos2::ZERO,
    max: pos2(1.0, 1.0),
};

/// A view says how the user is looking at a surface.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct View {
    /// The turn about the vertical, in radians.
    pub yaw: f32,
    /// The angle above the floor, in radians.
    pub pitch: f32,
    pub zoom: f32,
    /// A flat view is the contour map, which ignores the other fields.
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
    /// Turns the view as a drag of that many points would.
    pub fn turn(&mut self, drag: Vec2) {
        const RADIANS_PER_POINT: f32 = 0.01;
        // The camera divides by the pitch's sine and cosine, so it stays off 0° and 90°.
        const MIN_PITCH: f32 = 0.05;
        const MAX_PITCH: f32 = 1.5;

        self.yaw = (self.yaw + RADIANS_PER_POINT * drag.x).rem_euclid(TAU);
        self.pitch = (self.pitch + RADIANS_PER_POINT * drag.y).clamp(MIN_PITCH, MAX_PITCH);
    }

    /// Multiplies the zoom by a factor, within limits.
    pub fn magnify(&mut self, factor: f32) {
        const MIN_ZOOM: f32 = 0.6;
        const MAX_ZOOM: f32 = 5.0;

        self.zoom = (self.zoom * factor).clamp(MIN_ZOOM, MAX_ZOOM);
    }
}

/// A camera maps the box to the screen for one view.
pub struct Camera {
    /// The middle of the box is drawn here.
    centre: Pos2,
    /// The points to a unit of the box, across the screen and up it.
    scale: Vec2,
    /// The direction on the floor to the viewer's right.
    pub right: Vec2,
    /// The direction on the floor away from the viewer.
    pub away: Vec2,
    sin_pitch: f32,
    cos_pitch: f32,
}

/// A point on a line of sight.
#[derive(Clone, Copy)]
struct SightPoint {
    floor: Pos2,
    /// How far the point is above the surface. It is NaN over a hole or off the floor.
    clearance: f32,
}

impl Camera {
    /// Fits the box into `area`. The scale does not depend on the yaw, so the box keeps its size as
    /// it turns.
    pub fn new(view: View, area: Rect) -> Self {
        // Some stretch fills a wide or a tall panel; more would look wrong.
        const MAX_WIDENING: f32 = 1.8;
        const MAX_HEIGHTENING: f32 = 1.25;

        let (sin_yaw, cos_yaw) = view.yaw.sin_cos();
        let (sin_pitch, cos_pitch) = view.pitch.sin_cos();

        // The box looks largest when a diagonal of its floor faces the viewer.
        let largest_size = vec2(SQRT_2, SQRT_2 * sin_pitch + BOX_HEIGHT * cos_pitch);
        let fit = (area.size() / largest_size).max(Vec2::splat(1.0));
        let scale = vec2(
            fit.x.min(MAX_WIDENING * fit.y),
            fit.y.min(MAX_HEIGHTENING * fit.x),
        );

        Self {
            centre: area.center(),
            scale: scale * view.zoom,
            right: vec2(cos_yaw, -sin_yaw),
            away: vec2(sin_yaw, cos_yaw),
            sin_pitch,
            cos_pitch,
        }
    }

    /// Returns where a point of the box is on the screen.
    pub fn project(&self, floor: Pos2, height: f32) -> Pos2 {
        let offset = floor - FLOOR_CENTRE;
        let up =
            offset.dot(self.away) * self.sin_pitch + (height - 0.5) * BOX_HEIGHT * self.cos_pitch;
        self.centre + vec2(offset.dot(self.right), -up) * self.scale
    }

    /// Returns the corner of the floor that is farthest from the viewer.
    pub fn far_corner(&self) -> Pos2 {
        let far_end = |away: f32| if away > 0.0 { 1.0 } else { 0.0 };
        pos2(far_end(self.away.x), far_end(self.away.y))
    }

    /// Returns the corner of the floor that is nearest to the viewer.
    pub fn near_corner(&self) -> Pos2 {
        let far = self.far_corner();
        pos2(1.0 - far.x, 1.0 - far.y)
    }

    /// Says whether the surface stays clear of the line from a point to the viewer.
    pub fn sees(&self, field: &HeightField, floor: Pos2, height: f32) -> bool {
        /// The line is tested at steps of this much floor.
        const STEP: f32 = 0.03;
        /// A line this near to the surface is on neither side of it.
        const GRAZING: f32 = 0.002;

        // The line of sight gains this much height over a unit of floor.
        let climb = self.sin_pitch / self.cos_pitch / BOX_HEIGHT;

        // The side that the line starts on is the side that shows, which may be the underside.
        let mut starts_above = None;
        for step in 1.. {
            let run = step as f32 * STEP;
            let line_floor = floor - run * self.away;
            let line_height = height + run * climb;
            let is_in_box = line_height < 1.0 && FLOOR.contains(line_floor);
            if !is_in_box {
                break;
            }

            // Over a hole the clearance is NaN, which is on neither side too.
            let clearance = line_height - field.height_at(line_floor);
            if clearance.abs() > GRAZING {
                let is_above = clearance > 0.0;
                if is_above != *starts_above.get_or_insert(is_above) {
                    return false;
                }
            }
        }
        true
    }

    /// Returns the floor point of the nearest part of the surface under a point of the screen.
    pub fn pick(&self, field: &HeightField, pointer: Pos2) -> Option<Pos2> {
        const STEPS: u16 = 400;
        /// This is just over half of the floor's diagonal.
        const MAX_DEPTH: f32 = 0.72;

        // A depth is a distance along the floor from its centre, away from the viewer.
        let offset = (pointer - self.centre) / self.scale;
        let up = -offset.y;
        let depth_at =
            |height: f32| (up - (height - 0.5) * BOX_HEIGHT * self.cos_pitch) / self.sin_pitch;

        // A steep line of sight crosses the whole box over a short run of floor, so the steps are
        // spent between just above the box and just below it.
        let near = depth_at(1.01).max(-MAX_DEPTH);
        let far = depth_at(-0.01).min(MAX_DEPTH);

        let point_at = |step: u16| {
            let depth = emath::lerp(near..=far, f32::from(step) / f32::from(STEPS));
            let floor = FLOOR_CENTRE + offset.x * self.right + depth * self.away;
            let height = 0.5 + (up - depth * self.sin_pitch) / (BOX_HEIGHT * self.cos_pitch);
            SightPoint {
                floor,
                clearance: height - field.height_at(floor),
            }
        };

        let mut before = point_at(0);
        for step in 1..=STEPS {
            let after = point_at(step);
            let meets_surface =
                before.clearance * after.clearance <= 0.0 && before.clearance != after.clearance;
            if meets_surface {
                let fraction = before.clearance / (before.clearance - after.clearance);
                return Some(before.floor.lerp(after.floor, fraction));
            }
            before = after;
        }
        None
    }
}
