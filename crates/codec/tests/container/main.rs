//! The container and the run codes.

mod codes;
mod damage;
mod framing;
mod round_trip;
mod support;
mod words;
