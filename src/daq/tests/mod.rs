//! Tests of the codecs, of the worker against the simulator, and of the journal that the worker writes.

mod codecs;
mod fuzz;
mod journal;
mod runs;
mod script;
