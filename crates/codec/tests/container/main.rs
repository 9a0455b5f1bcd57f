//! The container and the run codes.

mod codes;
mod context;
mod damage;
mod dic;
mod framing;
mod mix;
mod round_trip;
mod support;
mod words;
