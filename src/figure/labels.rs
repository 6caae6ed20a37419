//! Finds room for the names of lines and points. Labels never overlap: one with no room is left out.

use ecolor::Color32;
use emath::{Pos2, Rect, Rot2, Vec2, vec2};

use super::{Canvas, Font, Mark, Text};

/// A line as it stands on screen.
pub struct Track<'a> {
    pub name: &'a str,
    pub colour: Color32,
    pub pieces: Vec<Vec<Pos2>>,
    /// An arrow to go with the name at the top of the frame, when too little of the line is in view to write on.
    /// With none the name is optional, and is written only where it hides no other line.
    pub beyond: Option<char>,
}

#[derive(Clone)]
pub struct Spot<'a> {
    pub name: &'a str,
    pub colour: Color32,
    pub at: Pos2,
    pub radius: f32,
}

impl Spot<'_> {
    fn room(&self) -> Plate {
        Plate::level(self.at, Vec2::splat(2.0 * self.radius))
    }
}

/// A turned rectangle.
#[derive(Clone, Copy)]
struct Plate {
    centre: Pos2,
    half: Vec2,
    along: Vec2,
}

impl Plate {
    fn level(centre: Pos2, size: Vec2) -> Self {
        Self {
            centre,
            half: size / 2.0,
            along: Vec2::X,
        }
    }

    fn reach(self, direction: Vec2) -> f32 {
        self.half.x * self.along.dot(direction).abs()
            + self.half.y * self.along.rot90().dot(direction).abs()
    }

    /// Two rectangles are apart if a side of either separates them.
    fn overlaps(self, other: Self) -> bool {
        let sides = [
            self.along,
            self.along.rot90(),
            other.along,
            other.along.rot90(),
        ];
        sides.into_iter().all(|side| {
            (other.centre - self.centre).dot(side).abs() < self.reach(side) + other.reach(side)
        })
    }

    fn fits(self, frame: Rect) -> bool {
        frame.contains_rect(Rect::from_center_size(
            self.centre,
            2.0 * vec2(self.reach(Vec2::X), self.reach(Vec2::Y)),
        ))
    }
}

struct Board {
    frame: Rect,
    taken: Vec<Plate>,
    /// Each straight bit of every line, with the index of its line.
    strokes: Vec<(usize, Plate)>,
}

impl Board {
    /// Takes the free place that hides the fewest other lines; among equals, the earliest offered.
    fn take(
        &mut self,
        offers: impl Iterator<Item = Plate>,
        own_line: Option<usize>,
        optional: bool,
    ) -> Option<Plate> {
        let mut best: Option<(usize, Plate)> = None;
        for plate in offers
            .filter(|it| it.fits(self.frame) && !self.taken.iter().any(|other| other.overlaps(*it)))
        {
            let mut hidden: Vec<usize> = self
                .strokes
                .iter()
                .filter(|(line, it)| Some(*line) != own_line && it.overlaps(plate))
                .map(|it| it.0)
                .collect();
            hidden.dedup();
            if best.is_none_or(|(fewest, _)| hidden.len() < fewest)
                && (hidden.is_empty() || !optional)
            {
                best = Some((hidden.len(), plate));
            }
            if hidden.is_empty() {
                break;
            }
        }
        self.taken.extend(best.map(|(_, plate)| plate));
        best.map(|(_, plate)| plate)
    }
}

/// Points are served first, then lines, each in the order given.
pub fn place(canvas: Canvas, frame: Rect, spots: &[Spot], tracks: &[Track]) -> Vec<Mark> {
    let strokes = tracks.iter().enumerate().flat_map(|(line, track)| {
        track
            .pieces
            .iter()
            .flat_map(|piece| piece.windows(2))
            .filter(|ends| ends[0] != ends[1])
            .map(move |ends| {
                let run = ends[1] - ends[0];
                (
                    line,
                    Plate {
                        centre: ends[0] + run / 2.0,
                        half: vec2(run.length() / 2.0, 0.5),
                        along: run.normalized(),
                    },
                )
            })
    });
    let named = || {
        spots
            .iter()
            .filter(|spot| !spot.name.is_empty() && frame.contains(spot.at))
    };
    let taken = named().map(Spot::room).collect();
    let mut board = Board {
        frame: frame.shrink(2.0),
        taken,
        strokes: strokes.collect(),
    };

    let (mut marks, mut homeless) = (Vec::new(), Vec::new());
    let mut write = |text: &str, font, colour, plate: Option<Plate>| {
        marks.extend(plate.map(|Plate { centre, along, .. }| {
            let plate = Some(canvas.palette.paper.gamma_multiply(0.88));
            Mark::Text(Text {
                text: text.to_owned(),
                centre,
                angle: along.angle(),
                font,
                colour,
                plate,
            })
        }));
    };
    for spot in named() {
        let size = (canvas.measure)(spot.name, Font::STRONG) + vec2(4.0, 0.0);
        let mut around = |gap: f32| board.take(places_around(spot.at, size, gap), None, false);
        // The second ring clears a larger point right beside this one.
        write(
            spot.name,
            Font::STRONG,
            spot.colour,
            around(spot.radius + 1.0).or_else(|| around(spot.radius + 7.0)),
        );
    }
    board.taken.extend(
        spots
            .iter()
            .filter(|spot| spot.name.is_empty())
            .take(100)
            .map(Spot::room),
    );
    for (line, track) in tracks
        .iter()
        .enumerate()
        .filter(|(_, track)| !track.name.is_empty())
    {
        let size = (canvas.measure)(track.name, Font::TICK) + vec2(6.0, 0.0);
        let offers = track
            .pieces
            .iter()
            .flat_map(|piece| places_along(piece, size));
        let mut plate = board.take(offers, Some(line), track.beyond.is_none());
        if plate.is_none() && track.beyond.is_some() {
            // A line that is short, or crowded, is named beside it if that hides nothing.
            let points = track.pieces.iter().flat_map(|piece| {
                places_along(piece, Vec2::ZERO)
                    .map(|it| it.centre)
                    .step_by(3)
            });
            plate = board.take(
                points.flat_map(|at| places_around(at, size, 3.0)),
                None,
                true,
            );
        }
        write(track.name, Font::TICK, track.colour, plate);
        homeless.extend(
            track
                .beyond
                .filter(|_| plate.is_none())
                .map(|arrow| (format!("{} {arrow}", track.name), track)),
        );
    }
    for (name, track) in homeless {
        let size = (canvas.measure)(&name, Font::TICK) + vec2(6.0, 0.0);
        let first = frame.right_top() + vec2(-4.0 - size.x / 2.0, 4.0 + size.y / 2.0);
        let offers = (0..(frame.width() / 16.0) as usize)
            .map(|step| Plate::level(first - vec2(16.0 * step as f32, 0.0), size));
        // Lying across another line, the name of one that is in view would seem to be the other's.
        write(
            &name,
            Font::TICK,
            track.colour,
            board.take(offers, None, !track.pieces.is_empty()),
        );
    }
    marks
}

fn places_around(at: Pos2, size: Vec2, gap: f32) -> impl Iterator<Item = Plate> {
    let ways = [
        (1.0, -1.0),
        (-1.0, -1.0),
        (1.0, 1.0),
        (-1.0, 1.0),
        (1.0, 0.0),
        (-1.0, 0.0),
        (0.0, -1.0),
        (0.0, 1.0),
    ];
    ways.into_iter()
        .map(move |way| Plate::level(at + Vec2::from(way) * (size / 2.0 + Vec2::splat(gap)), size))
}

/// Places on a line, from its far end back, turned to follow it and never upside down.
fn places_along(piece: &[Pos2], size: Vec2) -> impl Iterator<Item = Plate> {
    const STRIDE: f32 = 8.0;
    let mut reached = vec![0.0];
    for ends in piece.windows(2) {
        reached.push(reached[reached.len() - 1] + ends[0].distance(ends[1]));
    }
    let length = reached[reached.len() - 1];
    let at = move |distance: f32| {
        let next = reached
            .partition_point(|so_far| *so_far < distance)
            .clamp(1, piece.len() - 1);
        let share = (distance - reached[next - 1]) / (reached[next] - reached[next - 1]).max(1e-6);
        piece[next - 1].lerp(piece[next], share)
    };
    let count = if length > size.x {
        ((length - size.x) / STRIDE) as usize
    } else {
        0
    };
    (1..count.min(400)).map(move |index| {
        let end = length - STRIDE * index as f32;
        let along = (at(end) - at(end - size.x)).normalized();
        // A vertical name reads upward.
        let upright = (Rot2::from_angle(0.01) * along).x > 0.0;
        Plate {
            centre: at(end - size.x / 2.0),
            half: size / 2.0,
            along: if upright { along } else { -along },
        }
    })
}

#[cfg(test)]
mod tests {
    use emath::pos2;

    use super::*;

    #[test]
    fn names_of_coinciding_lines_do_not_overlap() {
        let line = || Track {
            name: "ten letters",
            colour: Color32::RED,
            pieces: vec![vec![pos2(0.0, 50.0), pos2(300.0, 50.0)]],
            beyond: Some('→'),
        };
        let frame = Rect::from_min_size(Pos2::ZERO, vec2(300.0, 100.0));
        let marks = place(
            crate::testing::canvas(),
            frame,
            &[],
            &[line(), line(), line(), line(), line(), line()],
        );
        let rooms = crate::testing::rooms_of_text(&marks);
        assert_eq!(
            rooms
                .iter()
                .filter(|(text, _)| !text.ends_with('→'))
                .count(),
            3,
            "three fit on the line"
        );
        crate::testing::assert_apart_and_within(&rooms, frame);
    }
}
