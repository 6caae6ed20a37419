//! The dialogs that begin an experiment, and the one that saves its fit.

mod design;
mod dimensional;
mod import;
mod sample;
mod save_model;

use std::path::PathBuf;
use std::sync::Arc;

use egui::{Context, Ui};

use crate::model::Model;
use crate::project::Project;
use crate::project::experiment::{Experiment, Fitted, Outcome, make};
use crate::table::{Source, Table};
use crate::text::Lang;
use crate::ui::Cx;
use crate::ui::widgets::{self, Answer, Picker, TablePreview};

/// How a dialog stands after a frame.
enum Turn {
    Open,
    Closed,
    Made(Box<Experiment>),
}

trait Page {
    fn title(&self) -> &'static str;
    fn width(&self) -> f32;
    fn show(&mut self, ui: &mut Ui, cx: &mut Cx, project: &Project) -> Turn;
}

enum Stage {
    ChoosingFile(Picker),
    AwaitingPaste,
    Blank,
    Page(Box<dyn Page>),
}

pub struct Dialog(Stage);

type Begin = fn(&Context, &Cx) -> Dialog;

impl Dialog {
    /// The ways to begin an experiment, each with the key of its name.
    pub const BEGINNINGS: [(&str, Begin); 6] = [
        ("design", |_, cx| {
            Self::page(design::DesignPage::new(cx.lang))
        }),
        ("import", |ctx, cx| {
            Self(Stage::ChoosingFile(Picker::to_open(
                ctx,
                cx,
                "import-title",
                TablePreview::ENDINGS,
            )))
        }),
        ("paste", |ctx, _| {
            ctx.send_viewport_cmd(egui::ViewportCommand::RequestPaste);
            Self(Stage::AwaitingPaste)
        }),
        ("blank", |_, _| Self(Stage::Blank)),
        ("sample", |_, _| Self::page(sample::SamplePage::default())),
        ("dimensional", |_, _| {
            Self::page(dimensional::DimensionalPage::default())
        }),
    ];

    fn page(page: impl Page + 'static) -> Self {
        Self(Stage::Page(Box::new(page)))
    }

    pub fn import(path: PathBuf) -> Self {
        Self::page(TablePreview::of_file(path))
    }

    pub fn paste(text: String, lang: Lang) -> Self {
        let source = Source::of(text);
        Self::page(TablePreview::new(
            lang.t("import-pasted").to_owned(),
            Arc::new(move || Ok(source.clone())),
        ))
    }

    pub fn power_law(model: Arc<Model>, inputs: Vec<f64>, output: usize) -> Self {
        Self::page(sample::SamplePage::of(model, inputs, output))
    }

    pub fn save_model(
        experiment: &Experiment,
        outcome: &Outcome,
        fitted: &Fitted,
        lang: Lang,
    ) -> Self {
        Self::page(save_model::SavePage::new(experiment, outcome, fitted, lang))
    }

    pub fn awaits_paste(&self) -> bool {
        matches!(self.0, Stage::AwaitingPaste)
    }
}

/// Gives the experiment that a dialog has just made.
pub fn show(
    ctx: &Context,
    cx: &mut Cx,
    dialog: &mut Option<Dialog>,
    project: &Project,
) -> Option<Experiment> {
    let lang = cx.lang;
    let (turn, dismissed) = match &mut dialog.as_mut()?.0 {
        Stage::ChoosingFile(picker) => match picker.show(ctx, cx) {
            Answer::Chosen(path) if path.is_file() => {
                *dialog = Some(Dialog::import(path));
                ctx.request_repaint();
                return None;
            }
            Answer::Chosen(path) => {
                Source::open(&path)
                    .err()
                    .into_iter()
                    .for_each(|fault| picker.refuse(lang.read_error(&path, &fault)));
                (Turn::Open, false)
            }
            answer => (Turn::Open, matches!(answer, Answer::Cancelled)),
        },
        Stage::AwaitingPaste => widgets::dialog(ctx, "paste", lang.t("begin-paste"), 420.0, |ui| {
            ui.label(lang.t("paste-waiting"));
            if widgets::buttons(ui, [lang.t("cancel")]).is_some() {
                Turn::Closed
            } else {
                Turn::Open
            }
        }),
        Stage::Blank => {
            let mut table = Table::default();
            ["v", "s"]
                .into_iter()
                .for_each(|name| table.add_column(name));
            let name = Lang::bilingual(|lang| lang.t("experiment-unnamed").to_owned());
            (
                Turn::Made(Box::new(make::from_design(name, table, &["Ra"]))),
                false,
            )
        }
        Stage::Page(page) => widgets::dialog(
            ctx,
            page.title(),
            lang.t(page.title()),
            page.width(),
            |ui| page.show(ui, cx, project),
        ),
    };
    if dismissed || !matches!(turn, Turn::Open) {
        *dialog = None;
        cx.drafts.clear();
        ctx.request_repaint();
    }
    if let Turn::Made(experiment) = turn {
        Some(*experiment)
    } else {
        None
    }
}

/// The buttons that end a page. The first makes the experiment, and is off while there is none to make.
fn conclude(ui: &mut Ui, cx: &Cx, verb: &str, make: Option<impl FnOnce() -> Experiment>) -> Turn {
    let make = make.filter(|_| cx.drafts.errors().next().is_none());
    match widgets::buttons_if(ui, [verb, cx.lang.t("cancel")], make.is_some()) {
        Some(0) => make.map_or(Turn::Open, |make| Turn::Made(Box::new(make()))),
        Some(_) => Turn::Closed,
        None => Turn::Open,
    }
}

/// For the part of a page that may be taller than the window.
fn scrolled(ui: &mut Ui, reserved: f32, contents: impl FnOnce(&mut Ui)) {
    let tallest = (ui.ctx().content_rect().height() - reserved).max(120.0);
    egui::ScrollArea::vertical()
        .max_height(tallest)
        .min_scrolled_height(tallest)
        .show(ui, |ui| {
            ui.spacing_mut().item_spacing.y = 4.0;
            contents(ui);
        });
}
