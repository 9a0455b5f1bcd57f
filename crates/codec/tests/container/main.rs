//! The container and the run codes.

mod codes;
mod damage;
mod round_trip;
mod support;
