//! Whole frames at 1280×720 with no window, up to the triangles that would go to the graphics driver.

use std::hint::black_box;
use std::sync::Arc;

use egui::{Context, Event, Pos2, RawInput, Rect, pos2, vec2};

use super::shell::Workspace;
use super::thermocouple::{Page, Step};
use super::{App, Settings};
use crate::daq::Station;
use crate::project::builtin;
use crate::project::experiment::Experiment;
use crate::units::Span;

/// `before` gets the number of the frame, and gives its events.
fn frames(workspace: Workspace, mut before: impl FnMut(&mut App, u32) -> Vec<Event> + 'static) -> Box<dyn FnMut()> {
    let ctx = Context::default();
    let mut app = App::new(&ctx, Settings { workspace, ..Settings::default() });
    let mut count = 0;
    let mut frame = move || {
        let (events, screen_rect) =
            (before(&mut app, count), Some(Rect::from_min_size(Pos2::ZERO, vec2(1280.0, 720.0))));
        let mut output = ctx.run_ui(RawInput { screen_rect, events, ..RawInput::default() }, |ui| app.show(ui));
        black_box(ctx.tessellate(std::mem::take(&mut output.shapes), output.pixels_per_point));
        output.drop_without_applying_deltas();
        count += 1;
    };
    // The first frames load the fonts and settle the layout.
    (0..5).for_each(|_| frame());
    Box::new(frame)
}

/// An example's last operation, whose depth sweeps a range as under a dragged slider.
pub fn plan_frames(example: &str, depths: Span) -> Box<dyn FnMut()> {
    let mut operation =
        builtin::EXAMPLES.iter().find(|it| it.id == example).and_then(|it| it.project().operations.pop());
    frames(Workspace::Plan, move |app, count| {
        app.document.edit(String::new(), Some(0), |project| {
            operation.take().into_iter().for_each(|operation| project.operations = vec![operation]);
            Arc::make_mut(&mut project.operations[0]).depth = depths.at(f64::from(count % 400) / 400.0);
        });
        Vec::new()
    })
}

/// The grid scrolls by a few rows in each frame, down and then back.
pub fn grid_frames(experiment: Experiment) -> Box<dyn FnMut()> {
    let mut experiment = Some(Arc::new(experiment));
    frames(Workspace::Experiments, move |app, count| {
        app.document.edit(String::new(), None, |project| project.experiments.extend(experiment.take()));
        let delta = vec2(0.0, if count % 4000 < 2000 { -100.0 } else { 100.0 });
        let (unit, phase, modifiers) = (egui::MouseWheelUnit::Point, egui::TouchPhase::Move, egui::Modifiers::NONE);
        vec![
            Event::PointerMoved(pos2(500.0, 400.0)),
            Event::MouseWheel { unit, delta, phase, modifiers, source: egui::MouseWheelSource::Unknown },
        ]
    })
}

/// The Record step, after `station` has had its samples.
pub fn recording_frames(fill: impl Fn(&Station) + 'static) -> Box<dyn FnMut()> {
    frames(Workspace::Thermocouple, move |app, count| {
        if count == 0 {
            app.thermocouple.page = Page::Step(Step::Record);
            fill(&app.thermocouple.instrument.station);
        }
        Vec::new()
    })
}
