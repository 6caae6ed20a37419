//! Work that may take long, on a thread of its own.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Receiver};
use std::time::{Duration, Instant};

use egui::{Context, Ui};

use crate::ui::Cx;

/// Work that ends within this time is waited for, so that its result shows in the same frame.
const WITHIN_A_FRAME: Duration = Duration::from_millis(10);

/// Dropping it asks the work to stop.
pub struct Job<T> {
    result: Receiver<T>,
    cancel: Arc<AtomicBool>,
    started: Instant,
}

impl<T: Send + 'static> Job<T> {
    pub fn start(ctx: &Context, work: impl FnOnce(&AtomicBool) -> T + Send + 'static) -> Self {
        let ((sender, result), cancel) = (mpsc::channel(), Arc::new(AtomicBool::new(false)));
        let (flag, ctx) = (cancel.clone(), ctx.clone());
        std::thread::spawn(move || {
            if sender.send(work(&flag)).is_ok() {
                ctx.request_repaint();
            }
        });
        Self {
            result,
            cancel,
            started: Instant::now(),
        }
    }

    pub fn finished(&self) -> Option<T> {
        self.result
            .recv_timeout(WITHIN_A_FRAME.saturating_sub(self.started.elapsed()))
            .ok()
    }

    /// How long it has run, and a button to stop it. Says whether that was clicked.
    pub fn progress(&self, ui: &mut Ui, cx: &Cx, doing: &str) -> bool {
        ui.ctx().request_repaint_after(Duration::from_millis(500));
        let row = ui.horizontal(|ui| {
            ui.weak(format!(
                "{doing} {}",
                cx.lang
                    .given_amount(self.started.elapsed().as_secs() as f64, "s")
            ));
            ui.button(cx.lang.t("job-stop")).clicked()
        });
        row.inner
    }
}

impl<T> Drop for Job<T> {
    fn drop(&mut self) {
        self.cancel.store(true, Ordering::Relaxed);
    }
}
