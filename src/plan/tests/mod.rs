//! Tests of whole plans. Each limit, and the solver, has its own tests beside it.

mod catalog;
mod curved;
mod economy;
mod examples;
mod experience;
mod explanations;
mod models;
mod passes;
mod properties;
mod scatter;
mod speeds;
mod tools;
mod warnings;
