//! The models that share a plot: which of them can, at what inputs, and under what names.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::Study;
use crate::model::{Input, Model};
use crate::project::gallery;
use crate::text::plain;

/// A model to set beside the one under study. It may be the same model, at other inputs.
#[derive(Clone, Debug, PartialEq)]
pub struct Rival {
    pub model: Arc<Model>,
    /// Inputs that keep values of their own, by name.
    pub held: BTreeMap<String, f64>,
}

impl Rival {
    /// Finds the rivals that an exhibit lists. Returns `None` if one is not among `models`.
    pub fn listed(listed: &[gallery::Rival], models: &[Arc<Model>]) -> Option<Vec<Self>> {
        let mut rivals = Vec::new();
        for (id, held) in listed {
            let model = models.iter().find(|model| model.id == *id)?;
            rivals.push(Self {
                model: model.clone(),
                held: held.clone(),
            });
        }
        Some(rivals)
    }
}

/// One model on a shared plot, with its inputs and output worked out.
pub(super) struct Series<'a> {
    pub(super) model: &'a Arc<Model>,
    pub(super) inputs: Vec<f64>,
    pub(super) output: usize,
    /// The values that set it apart from the others, each written as in "s 0.12".
    own_values: Vec<String>,
}

impl<'a> Study<'a> {
    /// Whether `other` gives the same output and, if `across` names an input, takes that input.
    pub fn can_compare(&self, other: &Model, across: Option<usize>) -> bool {
        self.output_in(other).is_some()
            && across.is_none_or(|input| self.input_in(other, input).is_some())
    }

    /// The index of the studied output in another model.
    fn output_in(&self, other: &Model) -> Option<usize> {
        let ours = self.output_variable();
        other
            .outputs
            .iter()
            .position(|theirs| theirs.variable.corresponds_to(ours))
    }

    /// The index of one of our inputs in another model.
    pub(super) fn input_in(&self, other: &Model, input: usize) -> Option<usize> {
        let ours = &self.model.inputs[input].variable;
        other
            .inputs
            .iter()
            .position(|theirs| theirs.variable.corresponds_to(ours))
    }

    /// The model under study, and then each rival that can be compared with it. `across` is the
    /// input along the plot, if there is one.
    pub(super) fn all_series(&self, rivals: &'a [Rival], across: Option<usize>) -> Vec<Series<'a>> {
        let mut all = vec![self.own_series(rivals, across)];
        for rival in rivals {
            if self.can_compare(&rival.model, across) {
                all.extend(self.rival_series(rival, across));
            }
        }
        all
    }

    /// The model under study is set apart by the inputs that any rival holds.
    fn own_series(&self, rivals: &[Rival], across: Option<usize>) -> Series<'a> {
        let mut own_values = Vec::new();
        for (index, (input, value)) in self.model.inputs.iter().zip(self.inputs).enumerate() {
            let name = &input.variable.name;
            let is_held = rivals.iter().any(|rival| rival.held.contains_key(name));
            if is_held && Some(index) != across {
                own_values.push(self.value_label(input, *value));
            }
        }
        Series {
            model: self.model,
            inputs: self.inputs.to_vec(),
            output: self.output,
            own_values,
        }
    }

    /// A rival follows the sliders, except in the inputs that it holds and in the properties of
    /// its own material.
    fn rival_series(&self, rival: &'a Rival, across: Option<usize>) -> Option<Series<'a>> {
        let mut inputs = Vec::new();
        let mut own_values = Vec::new();
        for input in &rival.model.inputs {
            let slider = self
                .model
                .inputs
                .iter()
                .position(|ours| ours.variable.corresponds_to(&input.variable));
            let is_along_plot = across.is_some() && slider == across;

            if let Some(&held) = rival.held.get(&input.variable.name)
                && !is_along_plot
            {
                inputs.push(held);
                own_values.push(self.value_label(input, held));
            } else if let Some(slider) = slider {
                // An optional input with a default of its own is a property of the material.
                let is_own_property =
                    input.optional && input.typical != self.model.inputs[slider].typical;
                if is_own_property {
                    inputs.push(input.typical);
                } else {
                    inputs.push(self.inputs[slider]);
                }
            } else {
                inputs.push(input.typical);
                if !input.optional {
                    own_values.push(self.value_label(input, input.typical));
                }
            }
        }
        Some(Series {
            model: &rival.model,
            inputs,
            output: self.output_in(&rival.model)?,
            own_values,
        })
    }

    fn value_label(&self, input: &Input, value: f64) -> String {
        let symbol = plain(&input.variable.symbol);
        format!("{symbol} {}", self.lang.given(value))
    }

    /// Names a series only by what differs among `all`, to keep the legend short.
    pub(super) fn series_name(&self, series: &Series, all: &[Series]) -> String {
        let model = series.model;
        let name = self.lang.pick(&model.name);
        let material = self.lang.pick(&model.material);
        let names_differ = all.iter().any(|other| other.model.name != model.name);
        let materials_differ = all
            .iter()
            .any(|other| other.model.material != model.material);

        let mut parts = Vec::new();
        if names_differ && !name.is_empty() {
            parts.push(name);
        }
        if materials_differ && !material.is_empty() {
            parts.push(material);
        }
        parts.extend(series.own_values.iter().map(String::as_str));

        if parts.is_empty() {
            name.to_owned()
        } else {
            parts.join(", ")
        }
    }
}
