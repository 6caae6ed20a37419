//! The work that `cargo bench` times. It lives here so that the benchmarks need nothing else to be public.

use std::hint::black_box;

use crate::plan::Plan;
use crate::project::builtin;
use crate::ui;

/// One repeatable piece of work, by name. For the benchmarks only: the names may change.
pub fn workload(name: &str) -> Option<Box<dyn FnMut()>> {
    let operation = builtin::EXAMPLES[0].project().operations.remove(0);
    Some(match name {
        "plan" => Box::new(move || _ = black_box(Plan::solve(black_box(&operation)))),
        "frame_after_an_edit" => ui::frames(true),
        "frame_with_no_edit" => ui::frames(false),
        _ => return None,
    })
}
