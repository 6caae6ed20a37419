//! The most memory that a piece of work holds at once. Counting slows it, so times are taken in `speed.rs`.

const WORKLOADS: &[&str] = &[
    "record_a_minute",
    "record_8_hours",
    "read_and_fit_100000",
    "read_and_fit_1000000",
];

#[global_allocator]
static COUNTING: divan::AllocProfiler = divan::AllocProfiler::system();

fn main() {
    divan::main();
}

#[divan::bench(args = WORKLOADS, sample_count = 1, sample_size = 1)]
fn peak(bencher: divan::Bencher, name: &str) {
    bencher.bench_local(cutbench::workload(name).expect("the workload exists"));
}
