//! The dialogs that begin an experiment, and the one that saves its fit.

mod column_meaning;
mod design;
mod dimensional;
mod import;
mod page;
mod power_law;
mod save_model;

use std::path::PathBuf;
use std::sync::Arc;

use design::DesignPage;
use dimensional::DimensionalPage;
use egui::{Context, ViewportCommand};
use page::{Page, Status};
use power_law::PowerLawPage;
use save_model::SavePage;
use strum::{IntoStaticStr, VariantArray};

use crate::model::Model;
use crate::project::Project;
use crate::project::experiment::{Experiment, Fitted, Outcome, make};
use crate::table::{Source, Table};
use crate::text::Lang;
use crate::ui::Cx;
use crate::ui::widgets::{self, Answer, Picker, TablePreview};

/// A way to begin an experiment.
#[derive(Clone, Copy, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase")]
pub enum StartingPoint {
    /// The run sheet of a design of experiments.
    Design,
    Import,
    Paste,
    Blank,
    /// A model's answers over a range, to fit a power law to.
    Sample,
    /// The runs on several materials, to refit the π model to.
    Dimensional,
}

impl StartingPoint {
    /// The end of the keys of its name, `begin-<id>`, and of its hint, `begin-hint-<id>`.
    pub fn id(self) -> &'static str {
        self.into()
    }

    /// Makes the dialog that begins an experiment in this way.
    pub fn open(self, ctx: &Context, cx: &Cx) -> Dialog {
        match self {
            Self::Design => Dialog::page(DesignPage::new(cx.lang)),
            Self::Import => {
                let picker = Picker::to_open(ctx, cx, "import-title", TablePreview::ENDINGS);
                Dialog(Stage::ChoosingFile(picker))
            }
            Self::Paste => {
                ctx.send_viewport_cmd(ViewportCommand::RequestPaste);
                Dialog(Stage::AwaitingPaste)
            }
            Self::Blank => Dialog(Stage::Blank),
            Self::Sample => Dialog::page(PowerLawPage::default()),
            Self::Dimensional => Dialog::page(DimensionalPage::default()),
        }
    }
}

enum Stage {
    ChoosingFile(Picker),
    AwaitingPaste,
    /// It asks nothing, and makes an empty table when it is first shown.
    Blank,
    Page(Box<dyn Page>),
}

/// An open dialog of the Experiments workspace.
pub struct Dialog(Stage);

impl Dialog {
    fn page(page: impl Page + 'static) -> Self {
        Self(Stage::Page(Box::new(page)))
    }

    /// Previews the table in a file, before it is imported.
    pub fn import(path: PathBuf) -> Self {
        Self::page(TablePreview::of_file(path))
    }

    /// Previews a pasted table, before it is imported.
    pub fn paste(text: String, lang: Lang) -> Self {
        let name = lang.t("import-pasted").to_owned();
        let source = Source::of(text);
        let load = Arc::new(move || Ok(source.clone()));
        Self::page(TablePreview::new(name, load))
    }

    /// Fits a power law to one output of a model. The inputs that are not varied are at `inputs`.
    pub fn power_law(model: Arc<Model>, inputs: Vec<f64>, output: usize) -> Self {
        Self::page(PowerLawPage::new(model, inputs, output))
    }

    /// Saves a fit as one of the project's models.
    pub fn save_model(
        experiment: &Experiment,
        outcome: &Outcome,
        fitted: &Fitted,
        lang: Lang,
    ) -> Self {
        Self::page(SavePage::new(experiment, outcome, fitted, lang))
    }

    /// Whether it is only waiting for the user to paste a table.
    pub fn awaits_paste(&self) -> bool {
        matches!(self.0, Stage::AwaitingPaste)
    }
}

/// Shows the dialog, if one is open, and closes it when it is done. Returns the experiment that
/// it has just made.
pub fn show(
    ctx: &Context,
    cx: &mut Cx,
    dialog: &mut Option<Dialog>,
    project: &Project,
) -> Option<Experiment> {
    let Dialog(stage) = dialog.as_mut()?;
    let status = match stage {
        Stage::ChoosingFile(picker) => match picker.show(ctx, cx) {
            Answer::Pending => Status::Open,
            Answer::Cancelled => Status::Closed,
            Answer::Chosen(path) if path.is_file() => {
                *dialog = Some(Dialog::import(path));
                ctx.request_repaint();
                Status::Open
            }
            Answer::Chosen(path) => {
                // It is no file. The attempt to open it gives the reason to show.
                if let Err(fault) = Source::open(&path) {
                    picker.refuse(cx.lang.read_error(&path, &fault));
                }
                Status::Open
            }
        },
        Stage::AwaitingPaste => show_paste_prompt(ctx, cx.lang),
        Stage::Blank => Status::Made(Box::new(blank_experiment())),
        Stage::Page(page) => show_page(ctx, cx, page.as_mut(), project),
    };

    let experiment = match status {
        Status::Open => return None,
        Status::Closed => None,
        Status::Made(experiment) => Some(*experiment),
    };
    *dialog = None;
    cx.drafts.clear();
    ctx.request_repaint();
    experiment
}

fn show_page(ctx: &Context, cx: &mut Cx, page: &mut dyn Page, project: &Project) -> Status {
    let key = page.title_key();
    let (status, dismissed) = widgets::dialog(ctx, key, cx.lang.t(key), page.width(), |ui| {
        page.show(ui, cx, project)
    });
    match status {
        Status::Open if dismissed => Status::Closed,
        Status::Open | Status::Closed | Status::Made(_) => status,
    }
}

fn show_paste_prompt(ctx: &Context, lang: Lang) -> Status {
    let (cancelled, dismissed) =
        widgets::dialog(ctx, "paste", lang.t("begin-paste"), 420.0, |ui| {
            ui.label(lang.t("paste-waiting"));
            widgets::buttons(ui, [lang.t("cancel")]).is_some()
        });
    if cancelled || dismissed {
        Status::Closed
    } else {
        Status::Open
    }
}

/// An empty table, with speed and feed as its factors and Ra as its response.
fn blank_experiment() -> Experiment {
    let mut table = Table::default();
    table.add_column("v");
    table.add_column("s");
    let name = Lang::bilingual(|lang| lang.t("experiment-unnamed").to_owned());
    make::from_design(name, table, &["Ra"])
}
