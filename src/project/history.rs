//! The undo and redo stacks, which the open project and the user's library both use.

/// A state to go back or forward to, with the name of the change that leads from it to the present.
struct Step<State, Label> {
    state: State,
    label: Label,
}

/// The earlier and later states of something that is edited. Its owner keeps the present state.
///
/// A *gesture* is one drag, or one spell of typing in a field. Edits in a row that belong to the
/// same gesture make a single step, so that they are undone together.
pub struct History<State, Label = ()> {
    undo: Vec<Step<State, Label>>,
    redo: Vec<Step<State, Label>>,
    /// The gesture that made the last undo step, for as long as it lasts.
    gesture: Option<u64>,
    max_steps: usize,
}

impl<State, Label> History<State, Label> {
    /// An empty history, which forgets its oldest step when it has more than `max_steps`.
    pub fn new(max_steps: usize) -> Self {
        Self {
            undo: Vec::new(),
            redo: Vec::new(),
            gesture: None,
            max_steps,
        }
    }

    /// Records an edit that began at the state `before`. What was undone can no longer be redone.
    pub fn record(&mut self, before: State, label: Label, gesture: Option<u64>) {
        let continues_gesture = gesture.is_some() && gesture == self.gesture;
        if !continues_gesture {
            self.undo.push(Step {
                state: before,
                label,
            });
            if self.undo.len() > self.max_steps {
                self.undo.remove(0);
            }
        }

        self.gesture = gesture;
        self.redo.clear();
    }

    /// Drops the last step if undoing it would change nothing, as after a drag back to its start.
    pub fn drop_empty_step(&mut self, present: &State)
    where
        State: PartialEq,
    {
        if self.undo.last().is_some_and(|step| step.state == *present) {
            self.undo.pop();
            self.end_gesture();
        }
    }

    /// Makes the next edit a step of its own, whichever gesture it belongs to.
    pub fn end_gesture(&mut self) {
        self.gesture = None;
    }

    /// Takes `present` one step back, if there is one.
    pub fn undo(&mut self, present: &mut State) {
        if let Some(mut step) = self.undo.pop() {
            std::mem::swap(present, &mut step.state);
            self.redo.push(step);
            self.end_gesture();
        }
    }

    /// Takes `present` one step forward, if there is one.
    pub fn redo(&mut self, present: &mut State) {
        if let Some(mut step) = self.redo.pop() {
            std::mem::swap(present, &mut step.state);
            self.undo.push(step);
            self.end_gesture();
        }
    }

    pub fn can_undo(&self) -> bool {
        !self.undo.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.redo.is_empty()
    }

    /// The name of the change that `undo` would take back.
    pub fn undo_label(&self) -> Option<&Label> {
        self.undo.last().map(|step| &step.label)
    }

    /// The name of the change that `redo` would make again.
    pub fn redo_label(&self) -> Option<&Label> {
        self.redo.last().map(|step| &step.label)
    }

    /// Forgets every step.
    pub fn clear(&mut self) {
        self.undo.clear();
        self.redo.clear();
        self.end_gesture();
    }
}

#[cfg(test)]
mod tests {
    use super::History;

    const DRAG: Option<u64> = Some(1);
    const OTHER_DRAG: Option<u64> = Some(2);

    /// A number that starts at 0, with its history. Each step is labelled "set" and the new value.
    struct Counter {
        value: i32,
        history: History<i32, String>,
    }

    impl Counter {
        fn new() -> Self {
            Self {
                value: 0,
                history: History::new(3),
            }
        }

        fn set(&mut self, value: i32, gesture: Option<u64>) {
            self.history
                .record(self.value, format!("set {value}"), gesture);
            self.value = value;
        }

        fn undo(&mut self) -> i32 {
            self.history.undo(&mut self.value);
            self.value
        }

        fn redo(&mut self) -> i32 {
            self.history.redo(&mut self.value);
            self.value
        }
    }

    #[test]
    fn undo_and_redo_walk_the_steps_and_stop_at_the_ends() {
        let mut counter = Counter::new();
        counter.set(1, None);
        counter.set(2, None);

        assert_eq!(counter.undo(), 1);
        assert_eq!(counter.undo(), 0);
        assert!(!counter.history.can_undo());
        assert_eq!(counter.undo(), 0);

        assert_eq!(counter.redo(), 1);
        assert_eq!(counter.redo(), 2);
        assert!(!counter.history.can_redo());
        assert_eq!(counter.redo(), 2);
    }

    #[test]
    fn a_gesture_is_one_step_with_the_label_of_its_first_edit() {
        let mut counter = Counter::new();
        counter.set(1, DRAG);
        counter.set(2, DRAG);
        assert_eq!(counter.history.undo_label().unwrap(), "set 1");

        assert_eq!(counter.undo(), 0);
        assert_eq!(counter.history.undo_label(), None);
        assert_eq!(counter.history.redo_label().unwrap(), "set 1");
        assert_eq!(counter.redo(), 2);
    }

    #[test]
    fn another_gesture_or_an_ended_one_begins_a_new_step() {
        let mut counter = Counter::new();
        counter.set(1, DRAG);
        counter.set(2, OTHER_DRAG);
        counter.history.end_gesture();
        counter.set(3, OTHER_DRAG);

        assert_eq!(counter.undo(), 2);
        assert_eq!(counter.undo(), 1);
    }

    #[test]
    fn an_edit_after_undo_is_a_new_step_and_leaves_nothing_to_redo() {
        let mut counter = Counter::new();
        counter.set(1, None);
        counter.set(2, DRAG);
        counter.undo();
        counter.set(3, DRAG);

        assert!(!counter.history.can_redo());
        assert_eq!(counter.undo(), 1);
    }

    #[test]
    fn the_oldest_step_is_forgotten_beyond_the_limit() {
        let mut counter = Counter::new();
        for value in 1..=4 {
            counter.set(value, None);
        }

        assert_eq!(counter.undo(), 3);
        assert_eq!(counter.undo(), 2);
        assert_eq!(counter.undo(), 1);
        assert!(!counter.history.can_undo());
    }

    #[test]
    fn only_a_step_that_changes_nothing_is_dropped() {
        let mut counter = Counter::new();
        counter.set(1, DRAG);
        counter.history.drop_empty_step(&counter.value);
        assert!(counter.history.can_undo());

        counter.set(0, DRAG);
        counter.history.drop_empty_step(&counter.value);
        assert!(!counter.history.can_undo());

        counter.set(2, DRAG);
        assert_eq!(counter.undo(), 0, "the rest of the drag is a new step");
    }

    #[test]
    fn clearing_forgets_both_directions() {
        let mut counter = Counter::new();
        counter.set(1, None);
        counter.set(2, None);
        counter.undo();
        counter.history.clear();

        assert!(!counter.history.can_undo());
        assert!(!counter.history.can_redo());
    }

    #[test]
    fn clearing_ends_the_gesture() {
        let mut counter = Counter::new();
        counter.set(1, DRAG);
        counter.history.clear();
        counter.set(2, DRAG);

        assert_eq!(counter.undo(), 1);
    }
}
