//! Work that may take long, on a thread of its own.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Receiver};
use std::time::{Duration, Instant};

use egui::{Context, Ui};

use crate::ui::Cx;

/// Work that ends within this time is waited for, so that its result shows in the same frame.
const WITHIN_A_FRAME: Duration = Duration::from_millis(10);

/// How often the time that a job has run is drawn anew.
const PROGRESS_INTERVAL: Duration = Duration::from_millis(500);

/// Work on another thread that ends in a `T`. Dropping the job asks the work to stop.
pub struct Job<T> {
    result: Receiver<T>,
    is_cancelled: Arc<AtomicBool>,
    started: Instant,
}

impl<T: Send + 'static> Job<T> {
    /// Starts `work`, which is given a flag that is set when it should stop.
    pub fn start(ctx: &Context, work: impl FnOnce(&AtomicBool) -> T + Send + 'static) -> Self {
        let (sender, result) = mpsc::channel();
        let is_cancelled = Arc::new(AtomicBool::new(false));

        let flag = is_cancelled.clone();
        let ctx = ctx.clone();
        std::thread::spawn(move || {
            if sender.send(work(&flag)).is_ok() {
                ctx.request_repaint();
            }
        });

        Self {
            result,
            is_cancelled,
            started: Instant::now(),
        }
    }

    /// Takes the result, if the work has ended. It is returned only once.
    pub fn finished(&self) -> Option<T> {
        let wait = WITHIN_A_FRAME.saturating_sub(self.started.elapsed());
        self.result.recv_timeout(wait).ok()
    }

    /// Shows the activity, how long it has run, and a Stop button. Returns whether that was clicked.
    pub fn progress(&self, ui: &mut Ui, cx: &Cx, activity: &str) -> bool {
        ui.ctx().request_repaint_after(PROGRESS_INTERVAL);
        let seconds = self.started.elapsed().as_secs();
        let elapsed = cx.lang.given_amount(seconds as f64, "s");

        let row = ui.horizontal(|ui| {
            ui.weak(format!("{activity} {elapsed}"));
            ui.button(cx.lang.t("job-stop")).clicked()
        });
        row.inner
    }
}

impl<T> Drop for Job<T> {
    fn drop(&mut self) {
        self.is_cancelled.store(true, Ordering::Relaxed);
    }
}
