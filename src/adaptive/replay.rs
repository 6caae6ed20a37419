//! What the controller would have asked for during a recorded cut. The record does not answer, so this is open loop.

use super::{Controller, State, Tuning};

/// Seconds, and the load where it is a number.
pub struct Trace(pub Vec<(f64, Option<f64>)>);

pub struct Replayed {
    /// Seconds, the load and the factor.
    pub rows: Vec<[f64; 3]>,
    /// The seconds spent in each state that occurred.
    pub states: Vec<(State, f64)>,
}

impl Trace {
    fn sorted(&self) -> Vec<f64> {
        let mut loads: Vec<f64> = self.0.iter().filter_map(|(_, load)| *load).collect();
        loads.sort_by(f64::total_cmp);
        loads
    }

    /// A dynamometer may count the cutting force as negative.
    pub fn is_reversed(&self) -> bool {
        let loads = self.sorted();
        !loads.is_empty()
            && -loads[loads.len() / 50] > 2.0 * loads[loads.len() - 1 - loads.len() / 50].abs()
    }

    /// With cutting as a positive load, and whether the sign had to be reversed for that.
    pub fn upright(mut self) -> (Self, bool) {
        let is_reversed = self.is_reversed();
        self.0
            .iter_mut()
            .filter(|_| is_reversed)
            .for_each(|(_, load)| *load = load.map(|load| -load));
        (self, is_reversed)
    }

    /// A replay in at most `most` rows. Of each stretch the highest load is kept, so that no peak is hidden.
    pub fn summary(&self, tuning: Tuning, most: usize) -> Replayed {
        let (asked, mut states) = (self.replay(tuning), Vec::<(State, f64)>::new());
        for (two, (_, state)) in self.0.windows(2).zip(&asked) {
            match states.iter_mut().find(|(known, _)| known == state) {
                Some((_, seconds)) => *seconds += two[1].0 - two[0].0,
                None => states.push((*state, two[1].0 - two[0].0)),
            }
        }
        let (places, load) = ((0..self.0.len()).collect::<Vec<_>>(), |place: &usize| {
            self.0[*place].1.unwrap_or(f64::MIN)
        });
        let stretches = places.chunks(places.len().div_ceil(most).max(1));
        let peaks = stretches.filter_map(|it| {
            it.iter()
                .copied()
                .max_by(|one, other| load(one).total_cmp(&load(other)))
        });
        Replayed {
            rows: peaks
                .map(|at| [self.0[at].0, self.0[at].1.unwrap_or(f64::NAN), asked[at].0])
                .collect(),
            states,
        }
    }

    /// As a teach-in cut: the idle load is the usual one of the quiet part, and the target that of the rest.
    pub fn taught(&self) -> Option<Tuning> {
        let loads = self.sorted();
        let (low, high) = (
            *loads.get(loads.len() / 50)?,
            loads[loads.len() - 1 - loads.len() / 50],
        );
        let (quiet, cutting) =
            loads.split_at(loads.partition_point(|load| *load < low + 0.3 * (high - low)));
        // With no air in the record, there is no telling the idle load.
        let idle = quiet
            .get(quiet.len() / 2)
            .copied()
            .filter(|idle| *idle < 0.7 * high)
            .unwrap_or(0.0);
        Some(Tuning::new(*cutting.get(cutting.len() / 2)?, idle))
    }

    /// The factor and the state after each reading.
    pub fn replay(&self, tuning: Tuning) -> Vec<(f64, State)> {
        let start = (
            Controller::new(tuning),
            self.0.first().map_or(0.0, |(time, _)| *time),
        );
        let step = |(controller, last): &mut (Controller, f64),
                    (time, load): &(f64, Option<f64>)| {
            (*controller, *last) = (controller.step(*load, time - *last), *time);
            Some((controller.factor, controller.state))
        };
        self.0.iter().scan(start, step).collect()
    }
}
