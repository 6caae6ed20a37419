//! The parts of the results that say how far to trust them: the speed's source, second opinions, and the notes.

use egui::{CollapsingHeader, Label, RichText, Ui};

use crate::figure::plan::Drawn;
use crate::plan::{Severity, Warning};
use crate::text::tr;
use crate::ui::Cx;
use crate::ui::widgets::{self, Reading};

pub fn source(ui: &mut Ui, drawn: Drawn) {
    if let Some(line) = drawn.lang.speed_source(drawn.operation, drawn.plan) {
        ui.add(Label::new(RichText::new(line).small()).wrap());
    }
}

/// Shows the speeds that the other laws give for the same feed and tool life.
pub fn opinions(ui: &mut Ui, cx: &Cx, drawn: Drawn) {
    let opinions = drawn.plan.opinions(drawn.operation);
    if opinions.is_empty() {
        return;
    }
    widgets::section(ui, cx.lang.t("plan-opinions")).on_hover_text(cx.lang.t("plan-opinions-hint"));
    ui.scope(|ui| {
        ui.spacing_mut().item_spacing.y = 0.0;
        for opinion in opinions {
            let row = Reading {
                name: cx.lang.opinion(opinion),
                amount: &cx.lang.amount(opinion.speed, "m/min"),
                colour: cx.palette.text,
                strong: false,
            };
            row.show_plain(ui, cx)
                .on_hover_text(cx.lang.model(&opinion.model));
        }
    });
}

/// Shows one line that opens on the routine notes.
pub fn notes(ui: &mut Ui, cx: &Cx, warnings: &[Warning]) {
    let notes = || {
        warnings
            .iter()
            .filter(|warning| warning.severity() == Severity::Note)
    };
    let count = notes().count();
    if count == 0 {
        return;
    }
    let title = RichText::new(tr!(cx.lang, "plan-notes", count = count)).small();
    CollapsingHeader::new(title)
        .id_salt("plan-notes")
        .show_unindented(ui, |ui| {
            for note in notes() {
                widgets::small_print(ui, cx.lang.warning(note));
            }
        });
}
