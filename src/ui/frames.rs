//! Frames at 1280×720 for the benchmarks: with no window, up to the triangles that would go to the graphics driver,
//! and in a real one.

use std::cell::RefCell;
use std::hint::black_box;
use std::rc::Rc;
use std::sync::Arc;
use std::time::{Duration, Instant};

use egui::{Context, Event, Pos2, RawInput, Rect, Ui, Vec2, ViewportCommand, pos2, vec2};

use super::shell::Workspace;
use super::thermocouple::{Page, Step};
use super::{App, Cx, Settings, theme, widgets};
use crate::daq::Station;
use crate::figure::Canvas;
use crate::figure::plan::Drawn;
use crate::figure::surface::{Surface, View};
use crate::plan::{Pass, Sequence};
use crate::project::experiment::Experiment;
use crate::project::{Project, builtin};
use crate::text::Lang;
use crate::units::{Quantity, Span};

const SIZE: Vec2 = vec2(1280.0, 720.0);

/// `events` gets the number of the frame.
fn repeated<S: 'static>(
    start: impl FnOnce(&Context) -> S,
    mut events: impl FnMut(&mut S, u32) -> Vec<Event> + 'static,
    show: fn(&mut S, &mut Ui),
) -> Box<dyn FnMut()> {
    let ctx = Context::default();
    let (mut state, mut count) = (start(&ctx), 0);
    let mut frame = move || {
        let (events, screen_rect) = (
            events(&mut state, count),
            Some(Rect::from_min_size(Pos2::ZERO, SIZE)),
        );
        let mut output = ctx.run_ui(
            RawInput {
                screen_rect,
                events,
                ..RawInput::default()
            },
            |ui| show(&mut state, ui),
        );
        black_box(ctx.tessellate(std::mem::take(&mut output.shapes), output.pixels_per_point));
        output.drop_without_applying_deltas();
        count += 1;
    };
    // The first frames load the fonts, settle the layout and solve a long project.
    (0..50).for_each(|_| frame());
    Box::new(frame)
}

fn frames(
    workspace: Workspace,
    before: impl FnMut(&mut App, u32) -> Vec<Event> + 'static,
) -> Box<dyn FnMut()> {
    repeated(
        |ctx| {
            App::new(
                ctx,
                Settings {
                    workspace,
                    ..Settings::default()
                },
            )
        },
        before,
        App::show,
    )
}

/// The first example's surface of temperature, alone in the frame, turning by a degree each time.
struct Turntable {
    surface: Option<Surface>,
    view: View,
    cx: Cx,
}

impl Turntable {
    fn new(ctx: &Context) -> Self {
        theme::install(ctx);
        let (cx, Pass { operation, plan }) = (
            Cx::new(Lang::EN),
            &Sequence::solve(&builtin::EXAMPLES[0].project().operations[0]).passes[0],
        );
        let surface = Drawn {
            operation,
            plan,
            lang: cx.lang,
            palette: cx.palette,
        }
        .surface(Quantity::Temperature, None);
        Self {
            surface,
            view: View::default(),
            cx,
        }
    }

    fn show(&mut self, ui: &mut Ui) {
        self.view.yaw += 1f32.to_radians();
        let draw = |canvas: Canvas, frame| {
            self.surface
                .iter()
                .flat_map(|it| it.draw(canvas, frame, self.view, None).marks)
                .collect()
        };
        widgets::drawing(ui, &self.cx, "", draw);
    }
}

pub fn surface_frames() -> Box<dyn FnMut()> {
    repeated(Turntable::new, |_, _| Vec::new(), Turntable::show)
}

/// The median time of the same frame in a real window, from one to the next, with no waiting for the screen.
pub fn surface_in_a_window(frames: usize) -> Option<Duration> {
    let (mut options, times) = (
        eframe::NativeOptions {
            persist_window: false,
            ..Default::default()
        },
        Rc::new(RefCell::new(Vec::new())),
    );
    (options.viewport.inner_size, options.glow_options.vsync) = (Some(SIZE), false);
    let (mut turntable, noted) = (None, times.clone());
    let each_frame = move |ui: &mut Ui, _: &mut eframe::Frame| {
        noted.borrow_mut().push(Instant::now());
        match &mut turntable {
            // The fonts are there only in the next frame.
            None => turntable = Some(Turntable::new(ui.ctx())),
            Some(turntable) if noted.borrow().len() <= frames => turntable.show(ui),
            Some(_) => ui.ctx().send_viewport_cmd(ViewportCommand::Close),
        }
        ui.ctx().request_repaint();
    };
    eframe::run_ui_native("cutbench-benchmark", options, each_frame).ok()?;
    let mut lengths: Vec<Duration> = times
        .borrow()
        .windows(2)
        .map(|two| two[1] - two[0])
        .collect();
    lengths.sort();
    lengths.get(lengths.len() / 2).copied()
}

/// The first operation's depth sweeps a range, as under a dragged slider.
pub fn plan_frames(project: Project, depths: Span) -> Box<dyn FnMut()> {
    let mut start = Some(project);
    frames(Workspace::Plan, move |app, count| {
        app.document.edit(String::new(), Some(0), |project| {
            start.take().into_iter().for_each(|start| *project = start);
            Arc::make_mut(&mut project.operations[0]).depth =
                depths.at(f64::from(count % 400) / 400.0);
        });
        Vec::new()
    })
}

/// The grid scrolls by a few rows in each frame, down and then back.
pub fn grid_frames(experiment: Experiment) -> Box<dyn FnMut()> {
    let mut experiment = Some(Arc::new(experiment));
    frames(Workspace::Experiments, move |app, count| {
        app.document.edit(String::new(), None, |project| {
            project.experiments.extend(experiment.take())
        });
        let delta = vec2(0.0, if count % 4000 < 2000 { -100.0 } else { 100.0 });
        let (unit, phase, modifiers) = (
            egui::MouseWheelUnit::Point,
            egui::TouchPhase::Move,
            egui::Modifiers::NONE,
        );
        vec![
            Event::PointerMoved(pos2(500.0, 400.0)),
            Event::MouseWheel {
                unit,
                delta,
                phase,
                modifiers,
                source: egui::MouseWheelSource::Unknown,
            },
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
