//! Tests of the reference functions, the calibration curve, and what is made of live readings.

mod curve;
mod history;
mod its90;
mod recorder;
