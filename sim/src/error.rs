//! What can go wrong.

use std::fmt;

/// The first clock on which a core and what it is compared with differ.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize)]
#[non_exhaustive]
pub struct Mismatch {
    /// Clocks since the start of the trace.
    pub clock: u64,
    /// The payload bytes that had been taken, where that is known.
    pub byte_offset: Option<u64>,
    /// The port or rule at fault.
    pub subject: String,
    /// What it should have been.
    pub expected: String,
    /// What it was.
    pub actual: String,
}

impl Mismatch {
    /// A difference whose place the caller fills in.
    pub(crate) fn of(
        subject: &str,
        expected: impl fmt::Display,
        actual: impl fmt::Display,
    ) -> Self {
        Self {
            clock: 0,
            byte_offset: None,
            subject: subject.to_owned(),
            expected: expected.to_string(),
            actual: actual.to_string(),
        }
    }

    pub(crate) fn hang() -> Self {
        Self::of("progress", "a transfer, done or error", "a hang")
    }
}

impl fmt::Display for Mismatch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "at clock {}", self.clock)?;
        if let Some(offset) = self.byte_offset {
            write!(f, ", byte offset {offset}")?;
        }
        write!(
            f,
            ": {}: expected {}, actual {}",
            self.subject, self.expected, self.actual
        )
    }
}

/// Why a simulation, proof or synthesis failed.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The core did something wrong.
    #[error("the core differs {0}")]
    Mismatch(Box<Mismatch>),
    /// Yosys found a way to break a handshake rule, or could not rule one out.
    #[error("the handshake rules are not proved:\n{0}")]
    NotProved(String),
    /// A program is not on the `PATH`.
    #[error("{program} is not installed; get it with `{install}`")]
    MissingTool {
        program: &'static str,
        install: &'static str,
    },
    /// A program failed, with the end of what it printed.
    #[error("{program} failed:\n{log}")]
    Tool { program: &'static str, log: String },
    /// A temporary file could not be written or read.
    #[error("cannot use a temporary file")]
    Io(#[from] std::io::Error),
}

impl From<Mismatch> for Error {
    fn from(mismatch: Mismatch) -> Self {
        Self::Mismatch(Box::new(mismatch))
    }
}
