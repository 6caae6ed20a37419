//! `cargo bench`. The figures and their method are in `docs/performance.md`.

fn main() {
    divan::main();
}

#[divan::bench(args = ["plan", "frame_after_an_edit", "frame_with_no_edit"], min_time = 2)]
fn time(bencher: divan::Bencher, name: &str) {
    bencher.bench_local(cutbench::workload(name).expect("the workload exists"));
}
