//! Frames at 1280×720 for the benchmarks.
//!
//! Most are drawn with no window, as far as the triangles that would go to the graphics driver.

use std::cell::RefCell;
use std::hint::black_box;
use std::rc::Rc;
use std::sync::Arc;
use std::time::{Duration, Instant};

use egui::{Context, Event, Pos2, RawInput, Rect, Ui, Vec2, ViewportCommand, pos2, vec2};
use strum::VariantArray;

use super::shell::Workspace;
use super::thermocouple::{Page, Step};
use super::{App, Cx, Settings, theme, widgets};
use crate::bilingual::Bilingual;
use crate::daq::Station;
use crate::figure::Canvas;
use crate::figure::plan::Drawn;
use crate::figure::surface::{Grid, Surface, View};
use crate::plan::{Field, Kind, Sequence};
use crate::project::experiment::Experiment;
use crate::project::{Project, builtin, operations};
use crate::text::Lang;
use crate::units::{Quantity, Span};

const SCREEN_SIZE: Vec2 = vec2(1280.0, 720.0);

/// The first frames load the fonts, settle the layout and solve a long project, so are not timed.
const WARM_UP_FRAMES: u32 = 50;

/// Frames of Plan, in which the first operation's depth sweeps a range, as under a dragged slider.
pub fn plan_frames(project: Project, depths: Span) -> Box<dyn FnMut()> {
    const FRAMES_PER_SWEEP: u32 = 400;
    const GESTURE: Option<u64> = Some(0);

    let mut to_load = Some(project);
    app_frames(Workspace::Plan, move |app, frame_number| {
        let share = f64::from(frame_number % FRAMES_PER_SWEEP) / f64::from(FRAMES_PER_SWEEP);
        app.document.edit(String::new(), GESTURE, |project| {
            if let Some(loaded) = to_load.take() {
                *project = loaded;
            }
            Field::Depth.set(
                Arc::make_mut(&mut project.operations[0]),
                Some(depths.at(share)),
            );
        });
        Vec::new()
    })
}

/// Frames of Plan with a new operation, which gets the catalog's next material in each.
/// After the last material, the kind of work changes.
pub fn material_frames() -> Box<dyn FnMut()> {
    let materials = &builtin::catalog().materials;
    app_frames(Workspace::Plan, move |app, frame_number| {
        let place = frame_number as usize;
        let kind = Kind::VARIANTS[place / materials.len() % Kind::VARIANTS.len()];
        let mut operation = operations::new(Bilingual::default());
        operations::change_kind(&mut operation, kind);
        operations::choose(&mut operation, materials[place % materials.len()].clone());

        app.document.edit(String::new(), Some(0), |project| {
            project.operations = vec![Arc::new(operation)]
        });
        Vec::new()
    })
}

/// Frames of Experiments, in which the grid scrolls by a few rows each time, down and then back.
pub fn grid_frames(experiment: Experiment) -> Box<dyn FnMut()> {
    const FRAMES_EACH_WAY: u32 = 2000;
    const POINTS_PER_FRAME: f32 = 100.0;
    const OVER_THE_GRID: Pos2 = pos2(500.0, 400.0);

    let mut to_load = Some(Arc::new(experiment));
    app_frames(Workspace::Experiments, move |app, frame_number| {
        app.document.edit(String::new(), None, |project| {
            if let Some(experiment) = to_load.take() {
                project.experiments.push(experiment);
            }
        });

        let is_going_down = frame_number % (2 * FRAMES_EACH_WAY) < FRAMES_EACH_WAY;
        let scroll = if is_going_down {
            -POINTS_PER_FRAME
        } else {
            POINTS_PER_FRAME
        };
        vec![Event::PointerMoved(OVER_THE_GRID), wheel_event(scroll)]
    })
}

/// A turn of the mouse wheel by `points`. A negative one scrolls down.
pub(super) fn wheel_event(points: f32) -> Event {
    Event::MouseWheel {
        unit: egui::MouseWheelUnit::Point,
        delta: vec2(0.0, points),
        phase: egui::TouchPhase::Move,
        modifiers: egui::Modifiers::NONE,
        source: egui::MouseWheelSource::Unknown,
    }
}

/// Frames of the Record step, after `fill` has given the station its samples.
pub fn recording_frames(fill: impl Fn(&Station) + 'static) -> Box<dyn FnMut()> {
    app_frames(Workspace::Thermocouple, move |app, frame_number| {
        if frame_number == 0 {
            app.thermocouple.page = Page::Step(Step::Record);
            fill(&app.thermocouple.instrument.station);
        }
        Vec::new()
    })
}

/// Frames of a response surface that turns.
pub fn surface_frames() -> Box<dyn FnMut()> {
    windowless_frames(Turntable::new, |_, _| Vec::new(), Turntable::show)
}

/// The median time from one frame of the turning surface to the next, in a real window that does
/// not wait for the screen. It is `None` if no window can be opened.
pub fn surface_in_a_window(frames: usize) -> Option<Duration> {
    let mut options = eframe::NativeOptions {
        persist_window: false,
        ..Default::default()
    };
    options.viewport.inner_size = Some(SCREEN_SIZE);
    options.glow_options.vsync = false;

    let start_times = Rc::new(RefCell::new(Vec::new()));
    let times_so_far = start_times.clone();
    let mut turntable = None;
    let draw_frame = move |ui: &mut Ui, _: &mut eframe::Frame| {
        times_so_far.borrow_mut().push(Instant::now());
        match &mut turntable {
            // Nothing is drawn yet, because the fonts are there only in the next frame.
            None => turntable = Some(Turntable::new(ui.ctx())),
            Some(turntable) if times_so_far.borrow().len() <= frames => turntable.show(ui),
            Some(_) => ui.ctx().send_viewport_cmd(ViewportCommand::Close),
        }
        ui.ctx().request_repaint();
    };
    eframe::run_ui_native("cutbench-benchmark", options, draw_frame).ok()?;

    median_interval(&start_times.borrow())
}

fn median_interval(times: &[Instant]) -> Option<Duration> {
    let mut intervals: Vec<Duration> = times.windows(2).map(|pair| pair[1] - pair[0]).collect();
    intervals.sort();
    intervals.get(intervals.len() / 2).copied()
}

/// Frames of the whole window, open at `workspace`.
fn app_frames(
    workspace: Workspace,
    before_frame: impl FnMut(&mut App, u32) -> Vec<Event> + 'static,
) -> Box<dyn FnMut()> {
    let settings = Settings {
        workspace,
        ..Settings::default()
    };
    windowless_frames(|ctx| App::new(ctx, settings), before_frame, App::show)
}

/// Returns a function that draws the next frame each time that it is called.
///
/// `before_frame` is given the state and the frame's number, and returns the frame's input.
fn windowless_frames<State: 'static>(
    start: impl FnOnce(&Context) -> State,
    mut before_frame: impl FnMut(&mut State, u32) -> Vec<Event> + 'static,
    show: fn(&mut State, &mut Ui),
) -> Box<dyn FnMut()> {
    let ctx = Context::default();
    let mut state = start(&ctx);
    let mut frame_number = 0;
    let mut draw_frame = move || {
        let input = RawInput {
            screen_rect: Some(Rect::from_min_size(Pos2::ZERO, SCREEN_SIZE)),
            events: before_frame(&mut state, frame_number),
            ..RawInput::default()
        };
        let mut output = ctx.run_ui(input, |ui| show(&mut state, ui));
        let shapes = std::mem::take(&mut output.shapes);
        black_box(ctx.tessellate(shapes, output.pixels_per_point));
        output.drop_without_applying_deltas();
        frame_number += 1;
    };

    for _ in 0..WARM_UP_FRAMES {
        draw_frame();
    }
    Box::new(draw_frame)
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
        let cx = Cx::new(Lang::EN);

        let project = builtin::EXAMPLES[0].project();
        let sequence = Sequence::solve(&project.operations[0]);
        let pass = &sequence.passes[0];
        let drawn = Drawn {
            operation: &pass.operation,
            plan: &pass.plan,
            lang: cx.lang,
            palette: cx.palette,
        };

        Self {
            surface: drawn.surface(Quantity::Temperature, None, Grid::Fine),
            view: View::default(),
            cx,
        }
    }

    fn show(&mut self, ui: &mut Ui) {
        self.view.yaw += 1f32.to_radians();
        let draw = |canvas: Canvas, frame| match &self.surface {
            Some(surface) => surface.draw(canvas, frame, self.view, None).marks,
            None => Vec::new(),
        };
        widgets::drawing(ui, &self.cx, "", draw);
    }
}
