//! The trial pass: measuring or typing its EMF, and keeping it in the project.

use egui::{Button, Id, ScrollArea, Ui};

use super::capture::{self, Capture, Plotted};
use super::forces::ForcesForm;
use super::{has_invalid_field, readout};
use crate::plan::Severity;
use crate::project::Project;
use crate::text::tr;
use crate::thermocouple::TrialPass;
use crate::ui::Cx;
use crate::ui::instrument::{Instrument, Snapshot};
use crate::ui::widgets::{self, NumberField, fields};
use crate::units::{Span, check_range};

/// The diameters of bar that may be typed, in mm.
const DIAMETER_RANGE: Span = Span::new(1.0, 3000.0);
const DEFAULT_DIAMETER: f64 = 60.0;

/// The state of the Trial pass page.
pub struct TrialPage {
    /// The diameter of the bar, in mm.
    diameter: f64,
    capture: Capture,
    /// An EMF in mV read from a meter, for a user with no connection. It overrides the captured one.
    typed_emf: Option<f64>,
    /// The name that the pass will be kept under.
    name: String,
    forces: ForcesForm,
}

impl Default for TrialPage {
    fn default() -> Self {
        Self {
            diameter: DEFAULT_DIAMETER,
            capture: Capture::default(),
            typed_emf: None,
            name: String::new(),
            forces: ForcesForm::default(),
        }
    }
}

impl TrialPage {
    pub fn show(
        &mut self,
        ui: &mut Ui,
        cx: &mut Cx,
        project: &Project,
        instrument: &Instrument,
        snapshot: &Snapshot,
    ) {
        fields::title(ui, cx.lang.t("pass-title"), cx.lang.t("pass-advice"));
        let page_height = ui.available_height();

        ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
            let top = ui.cursor().top();
            widgets::two_forms(ui, |ui, side| {
                if side == widgets::Side::First {
                    self.show_spindle_speed(ui, cx);
                    self.show_capture(ui, cx, instrument, snapshot);
                    self.show_emf(ui, cx);
                    self.show_name_and_button(ui, cx, project);
                } else {
                    self.forces.show(ui, cx, &project.trial_passes);
                }
            });

            let height = capture::height_left(ui, page_height, top);
            self.capture.show_figure(ui, cx, height, Plotted::Emf);
        });
    }

    /// Asks for the bar's diameter, and shows the spindle speed that gives the trial's cutting speed.
    fn show_spindle_speed(&mut self, ui: &mut Ui, cx: &mut Cx) {
        let diameter = &mut self.diameter;
        fields::number(ui, cx, "pass-diameter", "mm", diameter, DIAMETER_RANGE);

        let rpm = TrialPass::spindle_speed(self.diameter);
        let amount = readout::amount(cx.lang, rpm, 0, "rpm");
        readout::strong(ui, cx, cx.lang.t("pass-spindle"), &amount);
    }

    fn show_capture(
        &mut self,
        ui: &mut Ui,
        cx: &mut Cx,
        instrument: &Instrument,
        snapshot: &Snapshot,
    ) {
        let emf_before = self.capture.mean_emf();
        self.capture
            .show_controls(ui, cx, instrument, snapshot, None);

        // A new capture, or a change to its steady part, replaces what was typed.
        if self.typed_emf.is_some() && self.capture.mean_emf() != emf_before {
            self.typed_emf = None;
        }
    }

    /// Gives the EMF of the pass in mV: the typed one, or else the captured one to the nearest microvolt.
    fn emf(&self) -> Option<f64> {
        if self.typed_emf.is_some() {
            return self.typed_emf;
        }
        let captured = self.capture.mean_emf()?;
        Some((captured * 1000.0).round() / 1000.0)
    }

    fn show_emf(&mut self, ui: &mut Ui, cx: &mut Cx) {
        let lang = cx.lang;
        let id = Id::unique("pass-emf");
        let check = |value| check_range(value, TrialPass::PLAUSIBLE);
        let field = NumberField {
            optional: true,
            hint: lang.t("pass-emf-hint"),
            ..NumberField::new(id, lang.t("pass-emf"), "mV", self.emf(), &check)
        };
        if let Some(edited) = field.show(ui, cx) {
            self.typed_emf = edited;
        }

        if self.emf().is_some_and(|emf| !is_plausible(emf)) {
            widgets::notice(ui, cx, Severity::Caution, lang.t("pass-implausible"));
        }
    }

    fn show_name_and_button(&mut self, ui: &mut Ui, cx: &mut Cx, project: &Project) {
        let lang = cx.lang;
        let hint = lang.t("pass-name-hint");
        fields::text(ui, lang.t("pass-name"), &mut self.name, hint);

        let emf = self.emf();
        let can_keep = emf.is_some_and(is_plausible) && !has_invalid_field(cx);
        let button = ui.add_enabled(can_keep, Button::new(lang.t("pass-save")));
        if button.clicked()
            && let Some(emf) = emf
        {
            self.add_to_project(cx, project, emf);
        }
    }

    fn add_to_project(&mut self, cx: &mut Cx, project: &Project, emf: f64) {
        let index = project.trial_passes.len();
        let name = if self.name.trim().is_empty() {
            tr!(cx.lang, "pass-numbered", number = index + 1)
        } else {
            self.name.clone()
        };
        let pass = TrialPass {
            name,
            emf,
            date: super::today(),
            simulated: self.typed_emf.is_none() && self.capture.simulated,
        };

        cx.edit(cx.lang.t("pass-save"), None, |project| {
            project.trial_passes.push(pass);
        });
        self.forces.selected_pass = index;
    }
}

fn is_plausible(emf: f64) -> bool {
    TrialPass::PLAUSIBLE.contains(emf)
}
