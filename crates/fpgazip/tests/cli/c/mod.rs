//! `fpgazip c`, and the decoders that it writes.

mod agreement;
mod command;
mod examples;
mod harness;
mod portability;
mod streams;
