//! Times each workload, under `cargo bench`. The figures and their method are in `docs/performance.md`.

const WORKLOADS: &[&str] = &[
    "plan",
    "quadratic_of_20_runs",
    "surface",
    "frame_with_no_edit",
    "frame_after_an_edit",
    "frame_after_an_edit_with_curves",
    "frame_after_an_edit_of_passes_at_least_cost",
    "frame_after_an_edit_among_500_operations",
    "frame_after_an_edit_in_any_material",
    "solve_500_operations",
    "open_500_operations",
    "save_500_operations",
    "scatter_of_10000_draws",
    "simulated_pass",
    "frame_of_a_long_grid",
    "read_and_fit_100000",
    "read_and_fit_1000000",
    "open_100000_rows",
    "save_100000_rows",
    "record_a_minute",
    "frame_after_a_minute_of_recording",
    "frame_after_8_hours_of_recording",
];

fn main() {
    // A real window can be opened only once, and times its own frames.
    if std::env::args().any(|argument| argument == "--window") {
        cutbench::workload("surface_in_a_window").expect("the workload exists")();
        return;
    }
    divan::main();
}

#[divan::bench(args = WORKLOADS, min_time = 2, max_time = 10)]
fn time(bencher: divan::Bencher, name: &str) {
    bencher.bench_local(cutbench::workload(name).expect("the workload exists"));
}

/// Streams readings through a pseudo-terminal, and fails if a line is dropped.
#[cfg(unix)]
#[divan::bench(sample_count = 3)]
fn stream_5000_lines_in_5_seconds(bencher: divan::Bencher) {
    bencher.bench_local(
        cutbench::workload("stream_5000_lines_in_5_seconds").expect("the workload exists"),
    );
}
