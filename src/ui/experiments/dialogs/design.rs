//! Makes a run sheet.

use egui::{Button, Id, TextEdit, Ui};

use super::{Page, Turn};
use crate::fit::MOST_FACTORS;
use crate::fit::design::{Alpha, Design, Kind, MOST_CENTRE_POINTS, Sheet};
use crate::plan::Severity;
use crate::project::Project;
use crate::project::experiment::make;
use crate::text::{Lang, tr};
use crate::ui::Cx;
use crate::ui::widgets::{self, NumberField, fields};
use crate::units::{Quantity, Span, check_range, number};

pub struct DesignPage {
    design: Design,
    /// One for each of the design's ranges.
    names: Vec<String>,
    responses: String,
    made: Option<(Design, Result<Sheet, crate::fit::design::DesignError>)>,
}

impl DesignPage {
    /// It starts as the TiAlN study's factors.
    pub fn new(lang: Lang) -> Self {
        let header = |quantity: Quantity| lang.titled(quantity.symbol(), quantity.unit());
        let (kind, ranges) = (
            Kind::ALL[0],
            vec![
                Span::new(190.0, 290.0),
                Span::new(0.12, 0.2),
                Span::new(0.7, 0.9),
            ],
        );
        Self {
            design: Design {
                kind,
                centre_points: kind.usual_centre_points(ranges.len()),
                ranges,
                seed: 1,
            },
            names: [Quantity::Speed, Quantity::Feed, Quantity::Depth]
                .map(header)
                .into(),
            responses: [Quantity::Roughness, Quantity::Temperature]
                .map(header)
                .join("; "),
            made: None,
        }
    }

    fn kind(&mut self, ui: &mut Ui, cx: &mut Cx) {
        let (lang, design) = (cx.lang, &mut self.design);
        ui.horizontal(|ui| {
            for kind in Kind::ALL {
                if ui
                    .radio(design.kind.id() == kind.id(), lang.of("design", kind.id()))
                    .clicked()
                {
                    (design.kind, design.centre_points) =
                        (kind, kind.usual_centre_points(design.ranges.len()));
                    cx.drafts.clear();
                }
            }
        });
        widgets::small_print(ui, lang.of("design-hint", design.kind.id()));
        if let Kind::Composite(alpha) = &mut design.kind {
            ui.horizontal(|ui| {
                ui.label(lang.t("design-alpha"));
                for option in Alpha::NAMED.into_iter().chain([Alpha::Given(2.0)]) {
                    let choice = ui.radio(alpha.id() == option.id(), lang.of("alpha", option.id()));
                    if choice
                        .on_hover_text(lang.of("alpha-hint", option.id()))
                        .clicked()
                    {
                        *alpha = option;
                        cx.drafts.clear();
                    }
                }
            });
        }
    }

    fn counts(&mut self, ui: &mut Ui, cx: &mut Cx) {
        let design = &mut self.design;
        ui.set_max_width(300.0);
        let mut whole = |ui: &mut Ui, key, value: usize, range| {
            fields::whole(ui, cx, key, value as u32, range) as usize
        };
        if let Kind::Factorial { levels } = &mut design.kind {
            *levels = whole(ui, "design-levels", *levels, Span::new(2.0, 5.0));
        }
        design.centre_points = whole(
            ui,
            "design-centre",
            design.centre_points,
            Span::new(0.0, MOST_CENTRE_POINTS as f64),
        );
        design.seed = whole(ui, "design-seed", design.seed as usize, Span::new(0.0, 1e9)) as u64;
        if let Kind::Composite(Alpha::Given(alpha)) = &mut design.kind {
            let check = |value| check_range(value, Span::new(0.01, 10.0));
            *alpha = NumberField::new(Id::unique("alpha"), "α", "", Some(*alpha), &check)
                .show(ui, cx)
                .flatten()
                .unwrap_or(*alpha);
        }
    }

    fn factors(&mut self, ui: &mut Ui, cx: &mut Cx) {
        let (lang, mut removed) = (cx.lang, None);
        widgets::section(ui, lang.t("design-factors"));
        for (index, (name, range)) in self
            .names
            .iter_mut()
            .zip(&mut self.design.ranges)
            .enumerate()
        {
            ui.horizontal_top(|ui| {
                let factor = tr!(lang, "design-factor", number = index + 1);
                ui.add(
                    TextEdit::singleline(name)
                        .char_limit(60)
                        .desired_width(150.0),
                )
                .accessible_name(&factor);
                widgets::range_fields(ui, cx, &factor, range, &|_| Ok(()));
                if ui
                    .button("✕")
                    .accessible_name(tr!(lang, "design-remove", factor = factor))
                    .clicked()
                {
                    removed = Some(index);
                }
            });
        }
        if let Some(index) = removed {
            self.names.remove(index);
            self.design.ranges.remove(index);
            cx.drafts.clear();
        }
        if ui
            .add_enabled(
                self.names.len() < MOST_FACTORS,
                Button::new(lang.t("design-add-factor")),
            )
            .clicked()
        {
            self.names.push(format!("x{}", self.names.len() + 1));
            self.design.ranges.push(Span::new(1.0, 2.0));
        }
    }
}

impl Page for DesignPage {
    fn title(&self) -> &'static str {
        "begin-design"
    }

    fn width(&self) -> f32 {
        600.0
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut Cx, _: &Project) -> Turn {
        let lang = cx.lang;
        super::scrolled(ui, 230.0, |ui| {
            self.kind(ui, cx);
            ui.scope(|ui| self.counts(ui, cx));
            self.factors(ui, cx);
            let label = widgets::section(ui, lang.t("design-responses"));
            ui.add(
                TextEdit::singleline(&mut self.responses)
                    .char_limit(500)
                    .desired_width(f32::INFINITY),
            )
            .labelled_by(label.id);
        });
        self.made.take_if(|(design, _)| *design != self.design);
        let (_, sheet) = &*self
            .made
            .get_or_insert_with(|| (self.design.clone(), self.design.sheet()));
        let names: Vec<&str> = self.names.iter().map(|name| name.trim()).collect();
        match sheet {
            Ok(sheet) => {
                let alpha = sheet
                    .alpha
                    .map(|alpha| format!(" α = {}.", lang.given(number::round(alpha, 5))));
                ui.label(
                    tr!(lang, "design-runs", count = sheet.runs.len()) + &alpha.unwrap_or_default(),
                );
                sheet.not_positive.iter().for_each(|star| {
                    widgets::notice(ui, cx, Severity::Caution, &lang.low_star(*star, &names))
                });
            }
            Err(error) => {
                widgets::notice(ui, cx, Severity::Danger, &lang.design_error(*error, &names))
            }
        }
        let make = sheet.as_ref().ok().map(|sheet| {
            || {
                let runs = self.design.settable(sheet);
                let responses: Vec<&str> = self
                    .responses
                    .split(';')
                    .map(str::trim)
                    .filter(|name| !name.is_empty())
                    .collect();
                let name =
                    Lang::bilingual(|lang| lang.of("design", self.design.kind.id()).to_owned());
                let mut experiment =
                    make::from_design(name, make::run_sheet(&names, &runs), &responses);
                experiment.note = Lang::bilingual(|lang| {
                    let warnings = sheet
                        .not_positive
                        .iter()
                        .map(|star| lang.low_star(*star, &names));
                    [lang.t("design-note").to_owned()]
                        .into_iter()
                        .chain(warnings)
                        .collect::<Vec<_>>()
                        .join(" ")
                });
                experiment
            }
        });
        super::conclude(ui, cx, lang.t("design-make"), make)
    }
}
