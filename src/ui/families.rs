//! The families of messages whose members only the window knows, for the test that each message exists.

use super::{adaptive, experiments, library, models, thermocouple};
use crate::units::Quantity;
use crate::variants::ids;

/// Lists each family with the ids of its members.
pub fn all() -> Vec<(&'static str, Vec<&'static str>)> {
    let mut starting_points = ids::<experiments::StartingPoint>();
    starting_points.push("example");
    let control_topics = super::shell::CONTROL_TOPICS.to_vec();
    let intervals = vec!["confidence", "prediction"];
    vec![
        ("adaptive-tab", ids::<adaptive::Tab>()),
        ("begin", starting_points.clone()),
        ("begin-hint", starting_points),
        ("controls", control_topics.clone()),
        ("controls-how", control_topics),
        ("experiments-tab", ids::<experiments::Tab>()),
        ("interval", intervals.clone()),
        ("interval-hint", intervals),
        ("library", ids::<library::Shelf>()),
        ("library-shelf", ids::<library::Shelf>()),
        ("models-tab", ids::<models::views::Tab>()),
        ("step", ids::<thermocouple::Step>()),
        ("step-advice", ids::<thermocouple::Step>()),
        (
            "trial",
            vec![Quantity::SpindleSpeed.id(), Quantity::Feed.id()],
        ),
    ]
}
