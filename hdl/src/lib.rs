//! Streaming decoder cores for fpgazip, described in rust-hdl.
