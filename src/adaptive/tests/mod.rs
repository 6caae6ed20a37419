//! Tests of feed control.

mod controller;
mod replay;
mod simulation;
