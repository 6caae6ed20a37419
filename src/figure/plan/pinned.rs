//! A pinned result behind the present region. The legend names both, so that a saved figure explains itself.

use super::Drawn;
use crate::figure::{Chart, Curve, Glyph, Key, Marker, Pen, Region};
use crate::plan::{Group, Operation, Pass};

impl Drawn<'_> {
    pub(super) fn compare(
        &self,
        chart: &mut Chart,
        Pass { operation, plan }: &Pass,
        by_speed: bool,
    ) {
        // Another tool or diameter has another rpm for the same speed, and it is the axis shown that is kept.
        let [across, up] = Drawn {
            operation,
            plan,
            ..*self
        }
        .scales(by_speed);
        let place = |[x1, x2]: &[f64; 2]| [x1.exp() * across, x2.exp() * up];
        let (colour, [now, was]) = (self.palette.weak, self.names(operation));
        let wash = |part: &Vec<[f64; 2]>| Region {
            corners: part.iter().map(place).collect(),
            colour: colour.gamma_multiply(0.1),
        };
        chart
            .regions
            .splice(..0, plan.outline().parts.iter().map(wash));
        for edge in &plan.outline().edges {
            let points = edge.iter().chain(edge.first()).map(place).collect();
            chart.curves.push(Curve {
                name: was.clone(),
                points,
                pen: Pen::dashed(2.0, colour),
            });
        }
        let label = self.lang.t("figure-pinned").to_owned();
        chart.markers.extend(plan.regime().map(|at| Marker {
            label,
            ..Marker::dot(place(&at.point()), Glyph::Circle, colour)
        }));
        let key = |(name, colour)| Key {
            name,
            colour,
            glyph: Some(Glyph::Square),
        };
        chart.legend = [(now, self.palette.good), (was, colour)].map(key).into();
    }

    /// Of the present result and the pinned one, by what differs between them.
    fn names(&self, pinned: &Operation) -> [String; 2] {
        let lang = self.lang;
        let names = |group| {
            [self.operation, pinned]
                .map(|it| it.about(group).map_or("", |about| lang.pick(&about.name)))
        };
        let differing: Vec<_> = [Group::Material, Group::Tool, Group::Machine]
            .map(names)
            .into_iter()
            .filter(|[now, was]| now != was)
            .collect();
        match differing.is_empty() {
            true => ["plan-now", "plan-pinned"].map(|key| lang.t(key).to_owned()),
            false => [0, 1].map(|side| {
                differing
                    .iter()
                    .map(|names| names[side])
                    .collect::<Vec<_>>()
                    .join("; ")
            }),
        }
    }
}
