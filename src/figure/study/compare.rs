//! Several models, and their measurements, on one plot.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::Study;
use crate::figure::{Axis, Chart, Curve, Glyph, Key, Marker, Pen};
use crate::model::{Model, Standing};
use crate::project::gallery;
use crate::text::{plain, tr};

/// A model to set beside the one under study.
#[derive(Clone, Debug, PartialEq)]
pub struct Rival {
    pub model: Arc<Model>,
    /// Inputs that keep values of their own, by name.
    pub held: BTreeMap<String, f64>,
}

impl Rival {
    /// Those that an exhibit lists. `None` if one of them is not among `models`.
    pub fn listed(listed: &[gallery::Rival], models: &[Arc<Model>]) -> Option<Vec<Self>> {
        let find = |id: &str| models.iter().find(|model| model.id == id).cloned();
        listed
            .iter()
            .map(|(id, held)| {
                Some(Self {
                    model: find(id)?,
                    held: held.clone(),
                })
            })
            .collect()
    }
}

/// A rival with its inputs and output worked out.
struct Entrant<'a> {
    model: &'a Arc<Model>,
    inputs: Vec<f64>,
    output: usize,
    /// What sets it apart: "s 0.12".
    own_values: Vec<String>,
}

impl<'a> Study<'a> {
    /// Whether `other` gives the same output and, if `across` is named, takes that input.
    pub fn can_compare(&self, other: &Model, across: Option<usize>) -> bool {
        self.output_in(other).is_some()
            && across.is_none_or(|across| self.input_in(other, across).is_some())
    }

    fn output_in(&self, other: &Model) -> Option<usize> {
        other.outputs.iter().position(|output| {
            output
                .variable
                .corresponds_to(&self.model.outputs[self.output].variable)
        })
    }

    fn input_in(&self, other: &Model, input: usize) -> Option<usize> {
        other.inputs.iter().position(|theirs| {
            theirs
                .variable
                .corresponds_to(&self.model.inputs[input].variable)
        })
    }

    /// The model under study first. A rival follows the sliders, except in the properties of its own material.
    fn entrants(&self, rivals: &'a [Rival], across: Option<usize>) -> Vec<Entrant<'a>> {
        let lang = self.lang;
        let written = |input: &crate::model::Input, value| {
            format!("{} {}", plain(&input.variable.symbol), lang.given(value))
        };
        let differing = |index: &usize| {
            rivals.iter().any(|it| {
                it.held
                    .contains_key(&self.model.inputs[*index].variable.name)
            })
        };
        let own = (0..self.inputs.len())
            .filter(|index| Some(*index) != across)
            .filter(differing);
        let own_values = own
            .map(|index| written(&self.model.inputs[index], self.inputs[index]))
            .collect();
        let mut entrants = vec![Entrant {
            model: self.model,
            inputs: self.inputs.to_vec(),
            output: self.output,
            own_values,
        }];

        for Rival { model, held } in rivals
            .iter()
            .filter(|rival| self.can_compare(&rival.model, across))
        {
            let (mut inputs, mut own_values) = (Vec::new(), Vec::new());
            for input in &model.inputs {
                let ours = self
                    .model
                    .inputs
                    .iter()
                    .position(|ours| ours.variable.corresponds_to(&input.variable));
                let followed = ours.filter(|ours| {
                    !input.optional || input.typical == self.model.inputs[*ours].typical
                });
                let held = held
                    .get(&input.variable.name)
                    .copied()
                    .filter(|_| across.is_none() || ours != across);
                inputs.push(
                    held.or(followed.map(|ours| self.inputs[ours]))
                        .unwrap_or(input.typical),
                );
                if held.is_some() || (ours.is_none() && !input.optional) {
                    own_values.extend(inputs.last().map(|value| written(input, *value)));
                }
            }
            entrants.extend(self.output_in(model).map(|output| Entrant {
                model,
                inputs,
                output,
                own_values,
            }));
        }
        entrants
    }

    /// Only what differs among the entrants, to keep the names short.
    fn name_of(&self, entrant: &Entrant, all: &[Entrant]) -> String {
        let parts: [fn(&Model) -> &crate::bilingual::Bilingual; 2] =
            [|model| &model.name, |model| &model.material];
        let differing = parts.into_iter().filter(|part| {
            all.iter()
                .any(|other| part(other.model) != part(entrant.model))
        });
        let mut words: Vec<&str> = differing
            .map(|part| self.lang.pick(part(entrant.model)))
            .filter(|it| !it.is_empty())
            .collect();
        words.extend(entrant.own_values.iter().map(String::as_str));
        if words.is_empty() {
            self.lang.pick(&entrant.model.name).to_owned()
        } else {
            words.join(", ")
        }
    }

    /// Curves over one input, with the points that were measured at the other inputs' values.
    pub fn comparison(&self, across: usize, rivals: &'a [Rival]) -> Chart {
        let (palette, entrants) = (self.palette, self.entrants(rivals, Some(across)));
        let mut chart = Chart::new(self.input_axis(across), self.output_axis());
        let inputs: Vec<usize> = entrants
            .iter()
            .filter_map(|entrant| self.input_in(entrant.model, across))
            .collect();
        for span in entrants
            .iter()
            .zip(&inputs)
            .map(|(entrant, input)| entrant.model.inputs[*input].span())
        {
            chart.x.span = chart.x.span.with(span.low).with(span.high);
        }
        let (mut drawn, mut sets_named, mut spare_colour) =
            (Vec::new(), Vec::new(), entrants.len());
        for (index, (entrant, input)) in entrants.iter().zip(inputs).enumerate() {
            let (
                Entrant {
                    model,
                    inputs,
                    output,
                    ..
                },
                name,
            ) = (entrant, self.name_of(entrant, &entrants));
            let study = Study {
                model,
                inputs,
                output: *output,
                ..*self
            };
            chart
                .curves
                .extend(study.trace(input, chart.x.span, &name, palette.series(index)));
            chart.legend.push(Key {
                name,
                colour: palette.series(index),
                glyph: None,
            });

            for set in &model.points {
                let seen = set
                    .observations(model, *output, inputs)
                    .filter(|seen| seen.is_at(model, inputs, &[input]))
                    .take(500);
                let points: Vec<[f64; 2]> =
                    seen.map(|seen| [seen.inputs[input], seen.value]).collect();
                if points.is_empty() || drawn.contains(&points) {
                    continue;
                }
                let alone = model.points.len() == 1;
                let colour = palette.series(if alone { index } else { spare_colour });
                spare_colour += usize::from(!alone);
                let (glyph, name) = (
                    if set.basis {
                        Glyph::Circle
                    } else {
                        Glyph::Square
                    },
                    self.lang.pick(&set.name).to_owned(),
                );
                chart.markers.extend(
                    points
                        .iter()
                        .map(|point| Marker::dot(*point, glyph, colour)),
                );
                match sets_named
                    .iter_mut()
                    .find(|key: &&mut Key| key.name == name)
                {
                    Some(key) => key.colour = palette.weak,
                    None => sets_named.push(Key {
                        name,
                        colour,
                        glyph: Some(glyph),
                    }),
                }
                drawn.push(points);
            }
        }
        chart.legend.extend(sets_named);
        chart.markers.extend(self.current_marker(across));
        chart.y = self.output_axis().holding(chart.points().map(|[_, y]| y));
        chart
    }

    /// Every point that a model should reproduce, calculated against measured.
    pub fn against_measured(&self, rivals: &'a [Rival]) -> Chart {
        let (lang, entrants, axis) = (self.lang, self.entrants(rivals, None), self.output_axis());
        let named = |key| Axis {
            name: tr!(lang, key, name = axis.name),
            ..axis.clone()
        };
        let mut chart = Chart::new(named("figure-measured"), named("figure-calculated"));
        for entrant @ Entrant {
            model,
            inputs,
            output,
            ..
        } in &entrants
        {
            for set in model.points.iter().filter(|set| set.basis) {
                let Some(agreement) = set.agreement(model, *output, inputs) else {
                    continue;
                };
                let index = chart.legend.len();
                let (glyph, colour) = (
                    [Glyph::Circle, Glyph::Square, Glyph::Diamond][index % 3],
                    self.palette.series(index),
                );
                for seen in set.observations(model, *output, inputs).take(2000) {
                    let slots = model.evaluate(&seen.inputs);
                    let colour = if model.standing(*output, &slots) == Standing::Invalid {
                        self.palette.danger
                    } else {
                        colour
                    };
                    chart.markers.push(Marker::dot(
                        [seen.value, slots[model.output_slot(*output)]],
                        glyph,
                        colour,
                    ));
                }
                let name = if model.points.len() == 1 {
                    self.name_of(entrant, &entrants)
                } else {
                    lang.pick(&set.name).to_owned()
                };
                let name = tr!(
                    lang,
                    "figure-agreement",
                    name = name,
                    mean = lang.percent(agreement.mean),
                    worst = lang.percent(agreement.worst)
                );
                chart.legend.push(Key {
                    name,
                    colour,
                    glyph: Some(glyph),
                });
            }
        }
        let span = axis.holding(chart.points().flatten()).span;
        (chart.x.span, chart.y.span) = (span, span);
        let (points, pen) = (
            vec![[span.low; 2], [span.high; 2]],
            Pen::dashed(1.2, self.palette.weak),
        );
        chart.curves.push(Curve {
            name: lang.t("figure-equal").to_owned(),
            points,
            pen,
        });
        chart
    }
}
