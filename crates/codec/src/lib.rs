//! The fpgazip container and codecs, with heap-free decoders.
