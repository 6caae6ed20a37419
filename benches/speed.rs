//! `cargo bench`. The figures and their method are in `docs/performance.md`.

fn main() {
    divan::main();
}

#[divan::bench(args = ["plan", "frame_after_an_edit", "frame_after_an_edit_with_curves", "frame_after_an_edit_of_passes_at_least_cost", "scatter_of_10000_draws", "simulated_pass", "frame_with_no_edit", "frame_of_a_long_grid", "frame_after_a_minute_of_recording", "frame_after_8_hours_of_recording", "record_a_minute", "quadratic_of_20_runs", "read_and_fit_100000", "read_and_fit_1000000"], min_time = 2, max_time = 10)]
fn time(bencher: divan::Bencher, name: &str) {
    bencher.bench_local(cutbench::workload(name).expect("the workload exists"));
}

/// It fails if a line is dropped.
#[cfg(unix)]
#[divan::bench(sample_count = 3)]
fn stream_5000_lines_in_5_seconds(bencher: divan::Bencher) {
    bencher.bench_local(cutbench::workload("stream_5000_lines_in_5_seconds").expect("the workload exists"));
}
