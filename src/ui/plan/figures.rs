//! The middle of the workspace, which the feasible region and the response surface share.

use egui::{CentralPanel, Panel, Ui, Vec2};

use super::pane::{Pane, PaneInputs};
use super::region_pane::RegionPane;
use super::surface_pane::SurfacePane;
use crate::figure::plan::Drawn;
use crate::plan::{LimitId, Regime};
use crate::ui::{Cx, widgets};

/// The ratio of width to height above which the panes stand side by side, and not one over the other.
const SIDE_BY_SIDE_RATIO: f32 = 1.75;
/// The share of the room that the feasible region gets.
const REGION_SHARE: f32 = 0.53;

/// The two panes of figures, and how the room is divided between them.
#[derive(Default)]
pub struct Figures {
    /// The pane that has all of the room, if one has.
    enlarged: Option<Pane>,
    was_presenting: bool,
    region: RegionPane,
    surface: SurfacePane,
}

impl Figures {
    /// Moves the trial point with the pointer, and returns its speed and feed.
    ///
    /// Call it before anything is drawn, so that the bars of the limits follow the point in the same frame.
    pub fn drag_trial_point(&mut self, ui: &Ui, drawn: Drawn) -> Option<Regime> {
        self.region.drag_trial_point(ui, drawn);
        self.region.trial(drawn.operation)
    }

    /// Shows the panes, and returns the limit whose line is under the pointer.
    pub fn show(&mut self, ui: &mut Ui, cx: &mut Cx, inputs: PaneInputs) -> Option<LimitId> {
        self.follow_presentation_mode(cx);
        let frame = widgets::figure_frame(cx);
        // A click on an enlarge button changes the layout from the next frame on.
        let enlarged = self.enlarged;

        let mut hovered = None;
        if enlarged.is_none() {
            let panel = region_panel(ui.available_size()).frame(frame);
            panel.show(ui, |ui| {
                hovered = self.region.show(ui, cx, inputs, &mut self.enlarged);
            });
        }
        let remainder = CentralPanel::default().frame(frame);
        remainder.show(ui, |ui| match enlarged {
            Some(Pane::Region) => hovered = self.region.show(ui, cx, inputs, &mut self.enlarged),
            Some(Pane::Surface) | None => {
                let trial = self.region.trial(inputs.drawn.operation);
                self.surface.show(ui, cx, inputs, trial, &mut self.enlarged);
            }
        });
        hovered
    }

    /// Enlarges one pane while presenting, since a projector has too few lines for two figures in large type.
    fn follow_presentation_mode(&mut self, cx: &Cx) {
        if self.was_presenting == cx.presenting {
            return;
        }
        self.was_presenting = cx.presenting;
        self.enlarged = if cx.presenting {
            Some(self.enlarged.unwrap_or(Pane::Region))
        } else {
            None
        };
    }
}

/// Returns the panel that the feasible region takes out of `room` when both panes are shown.
fn region_panel(room: Vec2) -> Panel {
    let panel = if room.x > SIDE_BY_SIDE_RATIO * room.y {
        Panel::left("polygon-beside").exact_size((REGION_SHARE * room.x).round())
    } else {
        Panel::top("polygon-above").exact_size((REGION_SHARE * room.y).round())
    };
    panel.resizable(false)
}
