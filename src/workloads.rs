//! The work that `cargo bench` times. It lives here so that the benchmarks need nothing else to be public.

use std::collections::BTreeSet;
use std::hint::black_box;
use std::sync::atomic::AtomicBool;

use crate::adaptive::{Comparison, Plant};
use crate::daq::Station;
use crate::fit::{Data, Fit, FitError, Form, Request};
use crate::plan::{Operation, Plan, Sequence};
use crate::project::experiment::make;
use crate::project::{Project, builtin};
use crate::table::{Options, Source};
use crate::ui::frames;
use crate::units::Span;

/// One repeatable piece of work, by name. For the benchmarks only: the names may change.
pub fn workload(name: &str) -> Option<Box<dyn FnMut()>> {
    let operation = builtin::EXAMPLES[0].project().operations.remove(0);
    Some(match name {
        "plan" => Box::new(move || _ = black_box(Plan::solve(black_box(&operation)))),
        "frame_after_an_edit" => {
            frames::plan_frames(last_operation("shaft-x18n9t")?, Span::new(1.0, 5.0))
        }
        "frame_after_an_edit_with_curves" => {
            frames::plan_frames(last_operation("finish-ss316")?, Span::new(0.7, 0.9))
        }
        "frame_after_an_edit_of_passes_at_least_cost" => {
            frames::plan_frames(last_operation("flange-iron")?, Span::new(1.0, 2.5))
        }
        "scatter_of_10000_draws" => {
            let mut operation = Operation::clone(&operation);
            operation.details.probability = Some(95.0);
            Box::new(move || _ = black_box(Plan::solve(&operation).scatter(&operation)))
        }
        "simulated_pass" => {
            let pass = Sequence::solve(&operation).passes.pop()?;
            Box::new(move || {
                _ = black_box(
                    Plant::new(&pass, None).map(|plant| Comparison::new(&plant, &pass.operation)),
                )
            })
        }
        "frame_with_no_edit" => {
            frames::plan_frames(last_operation("shaft-x18n9t")?, Span::new(3.0, 3.0))
        }
        "frame_of_a_long_grid" => frames::grid_frames(make::from_table(
            Default::default(),
            long_table(100_000).read(&Options::default()).ok()?.table,
        )),
        "frame_after_a_minute_of_recording" => {
            frames::recording_frames(|station| record(station, 60))
        }
        "frame_after_8_hours_of_recording" => {
            frames::recording_frames(|station| record(station, 8 * 3600))
        }
        "record_a_minute" => Box::new(|| record(&Station::default(), 60)),
        "record_8_hours" => Box::new(|| record(&Station::default(), 8 * 3600)),
        #[cfg(unix)]
        "stream_5000_lines_in_5_seconds" => {
            Box::new(|| assert_eq!(stream(5000).ok(), Some(5000), "lines were dropped"))
        }
        "surface" => frames::surface_frames(),
        "surface_in_a_window" => Box::new(|| {
            let time = frames::surface_in_a_window(600).expect("a window can be opened");
            println!("{}", time.as_secs_f64());
        }),
        "solve_500_operations" => {
            let project = many_operations(500);
            Box::new(move || {
                project
                    .operations
                    .iter()
                    .for_each(|it| _ = black_box(Sequence::solve(it)))
            })
        }
        "frame_after_an_edit_among_500_operations" => {
            frames::plan_frames(many_operations(500), Span::new(1.0, 5.0))
        }
        "save_500_operations" | "open_500_operations" => {
            file_work(many_operations(500), name.starts_with("save"))?
        }
        "save_100000_rows" | "open_100000_rows" => {
            let table = long_table(100_000).read(&Options::default()).ok()?.table;
            let experiments = vec![make::from_table(Default::default(), table).into()];
            file_work(
                Project {
                    experiments,
                    ..Project::default()
                },
                name.starts_with("save"),
            )?
        }
        "quadratic_of_20_runs" => {
            let project = builtin::EXAMPLES
                .iter()
                .map(|example| example.project())
                .find(|it| !it.experiments.is_empty())?;
            let data = project.experiments[0]
                .table
                .select(&[0, 1, 2], 3, None, &BTreeSet::new())
                .ok()?
                .data;
            Box::new(move || _ = black_box(quadratic(&data)))
        }
        _ => {
            let source = long_table(name.strip_prefix("read_and_fit_")?.parse().ok()?);
            Box::new(move || {
                let table = source
                    .read(&Options::default())
                    .map(|import| import.table)
                    .unwrap_or_default();
                black_box(
                    table
                        .select(&[0, 1, 2], 3, None, &BTreeSet::new())
                        .ok()
                        .map(|selection| quadratic(&selection.data)),
                );
            })
        }
    })
}

fn last_operation(example: &str) -> Option<Project> {
    let operation = builtin::EXAMPLES
        .iter()
        .find(|it| it.id == example)?
        .project()
        .operations
        .pop()?;
    Some(Project {
        operations: vec![operation],
        ..Project::default()
    })
}

/// All of the examples' operations, over and over.
fn many_operations(count: usize) -> Project {
    let examples: Vec<_> = builtin::EXAMPLES
        .iter()
        .flat_map(|example| example.project().operations)
        .collect();
    let operations = examples
        .iter()
        .cycle()
        .take(count)
        .map(|it| Operation::clone(it).into());
    Project {
        operations: operations.collect(),
        ..Project::default()
    }
}

fn file_work(project: Project, saves: bool) -> Option<Box<dyn FnMut()>> {
    let folder = tempfile::tempdir().ok()?;
    project.save(&folder.path().join("project.ron")).ok()?;
    Some(Box::new(move || {
        let path = folder.path().join("project.ron");
        assert!(if saves {
            project.save(&path).is_ok()
        } else {
            Project::open(&path).is_ok()
        });
    }))
}

fn quadratic(data: &Data) -> Result<Fit, FitError> {
    Fit::new(
        data,
        &Request::new(Form::Quadratic, &["v", "s", "t"].map(String::from)),
        &AtomicBool::new(false),
    )
}

/// CSV with three factors and a response.
fn long_table(rows: usize) -> Source {
    let mut random = fastrand::Rng::with_seed(1);
    let row = |_| {
        let [v, s, t] = [(140.0, 200.0), (0.08, 0.16), (0.6, 0.4)]
            .map(|(low, width)| low + width * random.f64());
        format!(
            "{v:.1},{s:.4},{t:.2},{:.4}\n",
            40.0 * s * s + t / 10.0 - v / 2000.0 + random.f64() / 10.0
        )
    };
    Source::of(format!(
        "v,s,t,Ra\n{}",
        (0..rows).map(row).collect::<String>()
    ))
}

/// A thousand samples a second, of a furnace that steps up every half hour.
fn record(station: &Station, seconds: u32) {
    let (mut live, mut random) = (station.live(), fastrand::Rng::with_seed(1));
    live.recording = true;
    for millisecond in 0..seconds * 1000 {
        let celsius = 50.0 * f64::from(1 + millisecond / 1_800_000) + random.f64() / 10.0;
        live.take(0.001, [Ok(celsius), Ok(celsius / 65.0), Ok(22.0)]);
    }
}

/// Writes a line each millisecond to a pseudo-terminal, and gives how many the worker has read and journalled.
#[cfg(unix)]
fn stream(lines: u32) -> std::io::Result<u64> {
    use std::io::Write;
    use std::time::{Duration, Instant};

    use serialport::SerialPort;

    use crate::daq::{Settings, Worker};

    let ((mut near, far), folder, station) = (
        serialport::TTYPort::pair()?,
        tempfile::tempdir()?,
        Station::default(),
    );
    station.live().journal =
        crate::project::journal::Journal::create(folder.path(), &Default::default()).ok();
    let settings = Settings {
        port: far.name().unwrap_or_default(),
        baud: 230_400,
        ..Settings::default()
    };
    let _worker = Worker::start(settings, station.clone(), Default::default(), None);
    // A line that finds the buffer full is an error, since a real instrument would not wait.
    near.set_timeout(Duration::ZERO)?;
    let start = Instant::now() + Duration::from_millis(200);
    for line in 0..=lines + 50 {
        std::thread::sleep(
            (start + Duration::from_millis(line.into())).saturating_duration_since(Instant::now()),
        );
        if line < lines {
            near.write_all(format!("{}.25,4.1234\r\n", 100 + line % 500).as_bytes())?;
        }
    }
    let samples = station.live().samples;
    Ok(samples)
}
