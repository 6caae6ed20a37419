//! Makes the run sheet of a design of experiments.

use egui::{Button, Id, TextEdit, Ui};

use super::page::{self, Page, Status};
use crate::fit::MOST_FACTORS;
use crate::fit::design::{Alpha, Design, DesignError, DesignFamily, MOST_CENTRE_POINTS, Sheet};
use crate::plan::Severity;
use crate::project::Project;
use crate::project::experiment::{Experiment, make};
use crate::text::{Lang, tr};
use crate::ui::Cx;
use crate::ui::widgets::{self, NumberField, fields};
use crate::units::{Quantity, Span, check_range, number};

/// The height, in points, that the form leaves for the title, the count of runs and the buttons.
const RESERVED_HEIGHT: f32 = 230.0;

/// The α that the field starts at, when the user chooses to give one.
const DEFAULT_GIVEN_ALPHA: f64 = 2.0;

/// The runs of a design, kept until the design changes.
struct CachedSheet {
    design: Design,
    sheet: Result<Sheet, DesignError>,
}

/// The "Design the runs" dialog.
pub struct DesignPage {
    form: DesignForm,
    cache: Option<CachedSheet>,
}

impl DesignPage {
    pub fn new(lang: Lang) -> Self {
        Self {
            form: DesignForm::new(lang),
            cache: None,
        }
    }
}

impl Page for DesignPage {
    fn title_key(&self) -> &'static str {
        "begin-design"
    }

    fn width(&self) -> f32 {
        600.0
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut Cx, _: &Project) -> Status {
        page::scrolled(ui, RESERVED_HEIGHT, |ui| self.form.show(ui, cx));

        let form = &self.form;
        self.cache.take_if(|cached| cached.design != form.design);
        let cached = self.cache.get_or_insert_with(|| CachedSheet {
            design: form.design.clone(),
            sheet: form.design.sheet(),
        });

        let factors = form.trimmed_factor_names();
        let make = match &cached.sheet {
            Ok(sheet) => {
                describe_sheet(ui, cx, sheet, &factors);
                Some(|| form.experiment(sheet))
            }
            Err(error) => {
                let message = cx.lang.design_error(*error, &factors);
                widgets::notice(ui, cx, Severity::Danger, &message);
                None
            }
        };
        page::make_or_cancel(ui, cx, cx.lang.t("design-make"), make)
    }
}

/// Gives the count of runs and α, and warns of any star point that is not positive.
fn describe_sheet(ui: &mut Ui, cx: &Cx, sheet: &Sheet, factors: &[&str]) {
    let lang = cx.lang;
    let mut summary = tr!(lang, "design-runs", count = sheet.runs.len());
    if let Some(alpha) = sheet.alpha {
        summary += &format!(" α = {}.", lang.given(number::round(alpha, 5)));
    }
    ui.label(summary);

    for star in &sheet.not_positive {
        widgets::notice(ui, cx, Severity::Caution, &lang.low_star(*star, factors));
    }
}

/// What the user has entered.
struct DesignForm {
    design: Design,
    /// A column header for each of the design's ranges.
    factor_names: Vec<String>,
    /// The responses' column headers, separated by semicolons.
    response_names: String,
}

impl DesignForm {
    /// Starts as the design of the TiAlN study.
    fn new(lang: Lang) -> Self {
        let header = |quantity: Quantity| lang.titled(quantity.symbol(), quantity.unit());
        let factor_names = vec![
            header(Quantity::Speed),
            header(Quantity::Feed),
            header(Quantity::Depth),
        ];
        let ranges = vec![
            Span::new(190.0, 290.0), // m/min
            Span::new(0.12, 0.2),    // mm/rev
            Span::new(0.7, 0.9),     // mm
        ];
        let roughness = header(Quantity::Roughness);
        let temperature = header(Quantity::Temperature);

        let kind = DesignFamily::Composite(Alpha::Rotatable);
        Self {
            design: Design {
                kind,
                centre_points: kind.usual_centre_points(ranges.len()),
                ranges,
                seed: 1,
            },
            factor_names,
            response_names: format!("{roughness}; {temperature}"),
        }
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut Cx) {
        self.kind_buttons(ui, cx);
        if let DesignFamily::Composite(alpha) = &mut self.design.kind {
            ui.horizontal(|ui| alpha_buttons(ui, cx, alpha));
        }
        ui.scope(|ui| self.number_fields(ui, cx));
        self.factor_rows(ui, cx);

        let heading = widgets::section(ui, cx.lang.t("design-responses"));
        let responses = TextEdit::singleline(&mut self.response_names)
            .char_limit(500)
            .desired_width(f32::INFINITY);
        ui.add(responses).labelled_by(heading.id);
    }

    fn kind_buttons(&mut self, ui: &mut Ui, cx: &mut Cx) {
        let lang = cx.lang;
        let design = &mut self.design;
        ui.horizontal(|ui| {
            for kind in DesignFamily::USUAL {
                let is_current = design.kind.id() == kind.id();
                if ui.radio(is_current, lang.of("design", kind.id())).clicked() {
                    design.kind = kind;
                    design.centre_points = kind.usual_centre_points(design.ranges.len());
                    cx.drafts.clear();
                }
            }
        });
        widgets::small_print(ui, lang.of("design-hint", design.kind.id()));
    }

    /// Shows the levels, the runs at the centre, the seed and α, as far as the design has them.
    fn number_fields(&mut self, ui: &mut Ui, cx: &mut Cx) {
        let design = &mut self.design;
        ui.set_max_width(300.0);

        if let DesignFamily::Factorial { levels } = &mut design.kind {
            let allowed = Span::new(2.0, 5.0);
            *levels = fields::whole(ui, cx, "design-levels", *levels as u32, allowed) as usize;
        }

        let allowed = Span::new(0.0, MOST_CENTRE_POINTS as f64);
        let centre_points = design.centre_points as u32;
        design.centre_points =
            fields::whole(ui, cx, "design-centre", centre_points, allowed) as usize;

        let allowed = Span::new(0.0, 1e9);
        design.seed = fields::whole(ui, cx, "design-seed", design.seed as u32, allowed).into();

        if let DesignFamily::Composite(Alpha::Given(alpha)) = &mut design.kind {
            let check = |value| check_range(value, Span::new(0.01, 10.0));
            let field = NumberField::new(Id::unique("alpha"), "α", "", Some(*alpha), &check);
            if let Some(Some(typed)) = field.show(ui, cx) {
                *alpha = typed;
            }
        }
    }

    fn factor_rows(&mut self, ui: &mut Ui, cx: &mut Cx) {
        widgets::section(ui, cx.lang.t("design-factors"));
        let mut removed = None;
        for index in 0..self.factor_names.len() {
            let row = ui.horizontal_top(|ui| self.factor_row(ui, cx, index));
            if row.inner {
                removed = Some(index);
            }
        }
        if let Some(index) = removed {
            self.factor_names.remove(index);
            self.design.ranges.remove(index);
            cx.drafts.clear();
        }

        let count = self.factor_names.len();
        let add = Button::new(cx.lang.t("design-add-factor"));
        if ui.add_enabled(count < MOST_FACTORS, add).clicked() {
            self.factor_names.push(format!("x{}", count + 1));
            self.design.ranges.push(Span::new(1.0, 2.0));
        }
    }

    /// Shows a factor's name and range. Returns whether the user asked to remove it.
    fn factor_row(&mut self, ui: &mut Ui, cx: &mut Cx, index: usize) -> bool {
        let label = tr!(cx.lang, "design-factor", number = index + 1);
        let name = TextEdit::singleline(&mut self.factor_names[index])
            .char_limit(60)
            .desired_width(150.0);
        ui.add(name).accessible_name(&label);
        widgets::range_fields(ui, cx, &label, &mut self.design.ranges[index], &|_| Ok(()));

        let remove = tr!(cx.lang, "design-remove", factor = label);
        ui.button("✕").accessible_name(remove).clicked()
    }

    fn trimmed_factor_names(&self) -> Vec<&str> {
        self.factor_names.iter().map(|name| name.trim()).collect()
    }

    /// The run sheet as an experiment, with empty columns for the responses.
    fn experiment(&self, sheet: &Sheet) -> Experiment {
        let factors = self.trimmed_factor_names();
        let responses: Vec<&str> = self
            .response_names
            .split(';')
            .map(str::trim)
            .filter(|name| !name.is_empty())
            .collect();

        let name = Lang::bilingual(|lang| lang.of("design", self.design.kind.id()).to_owned());
        let table = make::run_sheet(&factors, &self.design.settable(sheet));
        let mut experiment = make::from_design(name, table, &responses);
        experiment.note = Lang::bilingual(|lang| {
            let mut sentences = vec![lang.t("design-note").to_owned()];
            for star in &sheet.not_positive {
                sentences.push(lang.low_star(*star, &factors));
            }
            sentences.join(" ")
        });
        experiment
    }
}

/// Shows the choice of how far out the star points of a composite design lie.
fn alpha_buttons(ui: &mut Ui, cx: &mut Cx, alpha: &mut Alpha) {
    let lang = cx.lang;
    ui.label(lang.t("design-alpha"));
    let given = Alpha::Given(DEFAULT_GIVEN_ALPHA);
    for option in Alpha::NAMED.into_iter().chain([given]) {
        let button = ui.radio(alpha.id() == option.id(), lang.of("alpha", option.id()));
        let hint = lang.of("alpha-hint", option.id());
        if button.on_hover_text(hint).clicked() {
            *alpha = option;
            cx.drafts.clear();
        }
    }
}
