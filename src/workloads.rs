//! The work that `cargo bench` times. It lives here so that the benchmarks need nothing else to be public.

use std::collections::BTreeSet;
use std::hint::black_box;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use crate::adaptive::{Comparison, Plant};
use crate::bilingual::Bilingual;
use crate::daq::{Readings, Station};
use crate::fit::{Data, Fit, FitError, Form, Request};
use crate::plan::{Field, Operation, Plan, Sequence};
use crate::project::Project;
use crate::project::builtin::{EXAMPLES, Example};
use crate::project::experiment::{Experiment, make};
use crate::table::{Options, Source, Table};
use crate::ui::frames;
use crate::units::Span;

/// Each call does the work once.
type Workload = Box<dyn FnMut()>;

/// The first of Zantur's examples, which the peers solve too.
const PAPERS_SHAFT: &str = "shaft-x18n9t";

/// One repeatable piece of work, by name. It is for the benchmarks only, and the names may change.
pub fn workload(name: &str) -> Option<Box<dyn FnMut()>> {
    planning(name)
        .or_else(|| drawing(name))
        .or_else(|| recording(name))
        .or_else(|| saving_and_opening(name))
        .or_else(|| fitting(name))
}

/// Keeps the compiler from dropping work whose result is not used.
fn repeated<T>(mut work: impl FnMut() -> T + 'static) -> Workload {
    Box::new(move || drop(black_box(work())))
}

fn planning(name: &str) -> Option<Workload> {
    let mut operation = last_operation(PAPERS_SHAFT)?;
    Some(match name {
        "plan" => repeated(move || Plan::solve(black_box(&operation))),
        "scatter_of_10000_draws" => {
            Field::Probability.set(&mut operation, Some(95.0));
            repeated(move || Plan::solve(&operation).scatter(&operation).is_some())
        }
        "simulated_pass" => {
            let pass = Sequence::solve(&operation).passes.pop()?;
            repeated(move || {
                Plant::new(&pass, None).map(|plant| Comparison::new(&plant, &pass.operation))
            })
        }
        "solve_500_operations" => {
            let project = many_operations(500);
            repeated(move || {
                for operation in &project.operations {
                    black_box(Sequence::solve(operation));
                }
            })
        }
        _ => return None,
    })
}

fn drawing(name: &str) -> Option<Workload> {
    let sweeping_depth = |example: &str, low: f64, high: f64| {
        let operations = vec![Arc::new(last_operation(example)?)];
        Some(frames::plan_frames(
            Project {
                operations,
                ..Project::default()
            },
            Span::new(low, high),
        ))
    };
    match name {
        "frame_with_no_edit" => sweeping_depth(PAPERS_SHAFT, 3.0, 3.0),
        "frame_after_an_edit" => sweeping_depth(PAPERS_SHAFT, 1.0, 5.0),
        "frame_after_an_edit_with_curves" => sweeping_depth("finish-ss316", 0.7, 0.9),
        "frame_after_an_edit_of_passes_at_least_cost" => sweeping_depth("flange-iron", 1.0, 2.5),
        "frame_after_an_edit_among_500_operations" => Some(frames::plan_frames(
            many_operations(500),
            Span::new(1.0, 5.0),
        )),
        "frame_after_an_edit_in_any_material" => Some(frames::material_frames()),
        "frame_of_a_long_grid" => Some(frames::grid_frames(long_experiment()?)),
        "surface" => Some(frames::surface_frames()),
        "surface_in_a_window" => Some(Box::new(|| {
            let time = frames::surface_in_a_window(600).expect("a window can be opened");
            println!("{}", time.as_secs_f64());
        })),
        _ => None,
    }
}

fn recording(name: &str) -> Option<Workload> {
    const MINUTE: u32 = 60;
    const SHIFT: u32 = 8 * 3600;
    Some(match name {
        "frame_after_a_minute_of_recording" => {
            frames::recording_frames(|station| record(station, MINUTE))
        }
        "frame_after_8_hours_of_recording" => {
            frames::recording_frames(|station| record(station, SHIFT))
        }
        "record_a_minute" => repeated(|| record(&Station::default(), MINUTE)),
        "record_8_hours" => repeated(|| record(&Station::default(), SHIFT)),
        #[cfg(unix)]
        "stream_5000_lines_in_5_seconds" => {
            repeated(|| assert_eq!(stream(5000).ok(), Some(5000), "lines were dropped"))
        }
        _ => return None,
    })
}

fn saving_and_opening(name: &str) -> Option<Workload> {
    let (action, contents) = name.split_once('_')?;
    if !matches!(action, "save" | "open") {
        return None;
    }
    let project = match contents {
        "500_operations" => many_operations(500),
        "100000_rows" => Project {
            experiments: vec![Arc::new(long_experiment()?)],
            ..Project::default()
        },
        _ => return None,
    };

    // Each workload owns the folder, so that it lasts as long as the work does.
    let folder = tempfile::tempdir().ok()?;
    let path = move || folder.path().join("project.ron");
    project.save(&path()).ok()?;
    if action == "save" {
        Some(repeated(move || assert!(project.save(&path()).is_ok())))
    } else {
        Some(repeated(move || assert!(Project::open(&path()).is_ok())))
    }
}

fn fitting(name: &str) -> Option<Workload> {
    if name == "quadratic_of_20_runs" {
        let study = Example::find("tialn-study")?.project();
        let runs = runs_of(&study.experiments[0].table)?;
        return Some(repeated(move || quadratic(&runs)));
    }

    let rows = name.strip_prefix("read_and_fit_")?.parse().ok()?;
    let source = long_table(rows);
    Some(repeated(move || {
        let table = source.read(&Options::default()).ok()?.table;
        Some(quadratic(&runs_of(&table)?))
    }))
}

fn last_operation(example: &str) -> Option<Operation> {
    let operation = Example::find(example)?.project().operations.pop()?;
    Some(Arc::unwrap_or_clone(operation))
}

/// Copies of the examples' operations, over and over.
fn many_operations(count: usize) -> Project {
    let examples: Vec<_> = EXAMPLES
        .iter()
        .flat_map(|example| example.project().operations)
        .collect();
    let copies = examples
        .iter()
        .cycle()
        .map(|operation| Arc::new(Operation::clone(operation)));
    Project {
        operations: copies.take(count).collect(),
        ..Project::default()
    }
}

/// Takes the first three columns as factors, and the fourth as the response.
fn runs_of(table: &Table) -> Option<Data> {
    Some(
        table
            .select(&[0, 1, 2], 3, None, &BTreeSet::new())
            .ok()?
            .data,
    )
}

fn quadratic(runs: &Data) -> Result<Fit, FitError> {
    let request = Request::new(Form::Quadratic, &["v", "s", "t"].map(String::from));
    Fit::new(runs, &request, &AtomicBool::new(false))
}

fn long_experiment() -> Option<Experiment> {
    let table = long_table(100_000).read(&Options::default()).ok()?.table;
    Some(make::from_table(Bilingual::default(), table))
}

/// CSV of made-up runs, with three factors and a response.
fn long_table(rows: usize) -> Source {
    let mut random = fastrand::Rng::with_seed(1);
    let mut text = "v,s,t,Ra\n".to_owned();
    for _ in 0..rows {
        let v = 140.0 + 200.0 * random.f64();
        let s = 0.08 + 0.16 * random.f64();
        let t = 0.6 + 0.4 * random.f64();
        let ra = 40.0 * s * s + t / 10.0 - v / 2000.0 + random.f64() / 10.0;
        text += &format!("{v:.1},{s:.4},{t:.2},{ra:.4}\n");
    }
    Source::of(text)
}

/// Records a thousand samples a second, of a furnace that steps up by 50 °C every half hour.
fn record(station: &Station, seconds: u32) {
    let mut random = fastrand::Rng::with_seed(1);
    let mut live = station.live();
    live.recording = true;
    for millisecond in 0..seconds * 1000 {
        let step = 1 + millisecond / 1_800_000;
        let celsius = 50.0 * f64::from(step) + random.f64() / 10.0;
        live.add_sample(
            0.001,
            Readings {
                reference: Ok(celsius),
                pair: Ok(celsius / 65.0),
                cold: Ok(22.0),
            },
        );
    }
}

/// Writes a line each millisecond to a pseudo-terminal, and gives how many the worker has read and journalled.
#[cfg(unix)]
fn stream(lines: u32) -> std::io::Result<u64> {
    use std::io::Write;
    use std::time::{Duration, Instant};

    use serialport::SerialPort;

    use crate::daq::{Settings, Worker};
    use crate::project::journal::Journal;

    let (mut instrument, port) = serialport::TTYPort::pair()?;
    let folder = tempfile::tempdir()?;
    let station = Station::default();
    station.live().journal = Journal::create(folder.path(), &Default::default()).ok();
    let settings = Settings {
        port: port.name().unwrap_or_default(),
        baud: 230_400,
        ..Settings::default()
    };
    let _worker = Worker::start(settings, station.clone(), Default::default(), None);

    // A line that finds the buffer full is an error, since a real instrument would not wait.
    instrument.set_timeout(Duration::ZERO)?;
    let start = Instant::now() + Duration::from_millis(200);
    let wait_until = |millisecond: u32| {
        let due = start + Duration::from_millis(millisecond.into());
        std::thread::sleep(due.saturating_duration_since(Instant::now()));
    };
    for line in 0..lines {
        wait_until(line);
        instrument.write_all(format!("{}.25,4.1234\r\n", 100 + line % 500).as_bytes())?;
    }
    // The worker gets a moment to read the last of them.
    wait_until(lines + 50);

    let samples = station.live().samples;
    Ok(samples)
}
