//! What the compressor says about each image that it has made.

use std::fmt;

use serde::Serialize;

use crate::CodecName;

/// What became of one input.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Report {
    /// The size of the file that restoring gives.
    pub input_bytes: u64,
    /// The size of what the FPGA is sent.
    pub payload_bytes: u64,
    /// The size of the image and its wrapper.
    pub output_bytes: u64,
    /// The codec.
    pub codec: CodecName,
    /// The codec and its parameters, for people to read.
    pub settings: String,
    /// The framing that the decoder recomputes.
    pub framing: Vec<&'static str>,
    /// All of the decoder's state, in bytes.
    pub decoder_memory: usize,
    /// An estimate of a core's clocks for each byte of payload: at the port's width, or at width 8
    /// without a port. `None` if the codec has no core.
    pub clocks_per_byte: Option<f64>,
    /// What the user should be told.
    pub notes: Vec<Note>,
}

/// Something about a result that its user may not expect.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Note {
    /// The input is a gzip file, and the file inside it is what comes back.
    Gunzipped,
    /// The input starts like a gzip file but is damaged, so it was compressed as it is.
    DamagedGzip,
    /// Only the payload comes back, without the header or text form that it came in.
    WrapperDropped,
    /// The input starts like a bitstream in text form but breaks the form's rules, so the payload
    /// is the text itself.
    MalformedText,
    /// The codec that was named cannot keep the port fed.
    PortNotFed,
}

impl fmt::Display for Note {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Gunzipped => "this is a gzip file; the file inside it is what comes back",
            Self::DamagedGzip => {
                "this starts like a gzip file but is damaged; it is compressed as it is"
            }
            Self::WrapperDropped => "only the payload comes back, without its header or text form",
            Self::MalformedText => return fpgazip_bitstream::Warning::MalformedText.fmt(f),
            Self::PortNotFed => {
                "this codec cannot keep the port fed; without --codec or --like, one is chosen that can"
            }
        })
    }
}
