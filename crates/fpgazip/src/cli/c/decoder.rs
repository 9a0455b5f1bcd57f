//! Joins the pieces of C in `decoder/` that a file needs.

use std::fmt;

use anyhow::bail;
use fpgazip::Header;
use fpgazip_codec::Codec;
use fpgazip_codec::framing::Framing;
use fpgazip_codec::runs::RunCode;

use crate::failure::usage;

macro_rules! piece {
    ($name:literal) => {
        include_str!(concat!("decoder/", $name))
    };
}

const COMMANDS: Framing = Framing::ECP5.with(Framing::GOWIN).with(Framing::CYCLONE);
const ECC: Framing = Framing::SERIES7_ECC
    .with(Framing::ULTRASCALE_ECC)
    .with(Framing::ULTRASCALE_PLUS_ECC);
const PACKETS: Framing = ECC
    .with(Framing::XILINX_ADDRESS)
    .with(Framing::SPARTAN_ADDRESS)
    .with(Framing::ZYNQ_SWAP);

/// Each piece of the reframer, and the stages that need it.
const FRAMING_PIECES: [(&str, Framing); 11] = [
    (piece!("ring.c"), Framing::ALL),
    (piece!("parity.c"), COMMANDS.with(ECC)),
    (piece!("command.c"), COMMANDS),
    (piece!("crc16.c"), Framing::GOWIN.with(Framing::CYCLONE)),
    (piece!("ecp5.c"), Framing::ECP5),
    (piece!("gowin.c"), Framing::GOWIN),
    (piece!("cyclone.c"), Framing::CYCLONE),
    (piece!("frames.c"), COMMANDS),
    (piece!("ecc.c"), ECC),
    (piece!("packets.c"), PACKETS),
    (piece!("reframe.c"), Framing::ALL),
];

#[derive(Clone, Copy, PartialEq)]
enum Input {
    Raw,
    Image,
    Set,
}

/// What a decoder reads.
pub struct Decoder {
    input: Input,
    codec: Codec,
    /// The codec's state and its code.
    pieces: [&'static str; 2],
    framing: Framing,
}

fn pieces_of(codec: Codec) -> Option<[&'static str; 2]> {
    match codec {
        Codec::Runs(RunCode::Agc(_)) => Some([piece!("agc.h"), piece!("agc.c")]),
        Codec::Words(_) => Some([piece!("words.h"), piece!("words.c")]),
        Codec::Context(_) => Some([
            piece!("context.h"),
            concat!(piece!("context_model.c"), "\n", piece!("context.c")),
        ]),
        _ => None,
    }
}

impl Decoder {
    pub fn for_raw(code: RunCode) -> anyhow::Result<Self> {
        let codec = Codec::Runs(code);
        let refusal = || usage(format!("{} has no decoder in C; use agc", codec.name()));
        Ok(Self {
            input: Input::Raw,
            codec,
            pieces: pieces_of(codec).ok_or_else(refusal)?,
            framing: Framing::NONE,
        })
    }

    /// `header` has the framing of all images.
    pub fn for_images(Header { codec, framing, .. }: Header, is_set: bool) -> anyhow::Result<Self> {
        let Some(pieces) = pieces_of(codec) else {
            bail!(
                "{} has no decoder in C; compress with --codec agc, context or words",
                codec.name()
            );
        };
        Ok(Self {
            input: if is_set { Input::Set } else { Input::Image },
            codec,
            pieces,
            framing,
        })
    }

    /// The most bytes of state, where pointers have 32 bits.
    pub fn memory(&self) -> usize {
        const RAW_STATE: usize = 20;
        let [commands, packets] = [COMMANDS, PACKETS].map(|group| self.framing.within(group));
        let framing = match commands.is_none() || packets.is_none() {
            true => self.framing.state_bytes(),
            false => self.framing.state_bytes() + packets.state_bytes(),
        };
        match self.input {
            Input::Raw => RAW_STATE,
            _ => self.codec.decoder_memory() + framing,
        }
    }

    pub fn header(&self) -> String {
        let [cursor, _] = self.pieces;
        let mut pieces = vec![piece!("status.h"), cursor];
        if !self.framing.is_none() {
            pieces.push(piece!("framing.h"));
        }
        let (state, load) = match self.input {
            Input::Raw => (piece!("raw_state.h"), piece!("raw.h")),
            _ => (piece!("container.h"), piece!("load.h")),
        };
        pieces.extend([state, piece!("stream.h"), piece!("source.h"), load]);
        let (banner, settings, body) = (self.banner(), self.settings(), pieces.join("\n"));
        format!(
            r#"{banner}#ifndef FPGAZIP_H
#define FPGAZIP_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {{
#endif

/* What this decoder was generated for. These are not options. */
{settings}
{body}
#ifdef __cplusplus
}}
#endif

#endif
"#
        )
    }

    pub fn source(&self) -> String {
        let [_, codec] = self.pieces;
        let mut pieces = vec![piece!("common.c")];
        match self.input {
            Input::Raw => pieces.extend([codec, piece!("raw.c")]),
            // As the first constant, the CRC's table is reached without an offset.
            _ => pieces.extend([piece!("crc.c"), codec, piece!("container.c")]),
        }
        for (piece, stages) in FRAMING_PIECES {
            if !self.framing.within(stages).is_none() {
                pieces.push(piece);
            }
        }
        if self.input == Input::Set {
            pieces.push(piece!("set.c"));
        }
        let (banner, body) = (self.banner(), pieces.join("\n"));
        format!("{banner}#include \"fpgazip.h\"\n\n{body}")
    }

    fn banner(&self) -> String {
        format!(
            "/* A decoder of {self}, written by `fpgazip c`.\n \
             * C99, with no heap, globals or library. SPDX-License-Identifier: {} */\n",
            env!("CARGO_PKG_LICENSE")
        )
    }

    fn settings(&self) -> String {
        let mut settings = vec![
            ("CODEC", self.codec.id().to_string()),
            ("WORKSPACE", self.codec.workspace_len().to_string()),
            ("SET", u8::from(self.input == Input::Set).to_string()),
            ("FRAMING", format!("{:#06X}", self.framing.bits())),
        ];
        if !self.framing.is_none() {
            let fields = (0..=self.framing.bits()).filter_map(Framing::from_field);
            let known = fields.filter(|&field| self.framing.contains(field));
            let tests = known.map(|field| format!("(field) == {:#06X}", field.bits()));
            let any = tests.collect::<Vec<_>>().join(" || \\\n    ");
            settings.push(("TAKES_FRAMING(field)", format!("( \\\n    {any})")));
        }
        // An image brings its own m if that is a power of two.
        if let Codec::Runs(RunCode::Agc(group)) = self.codec
            && (self.input == Input::Raw || group.cutoff() != 0)
        {
            settings.push(("AGC_B", group.bits().to_string()));
            settings.push(("AGC_C", group.cutoff().to_string()));
        }
        if let Codec::Context(limits) = self.codec {
            settings.push(("CONTEXT_CLOSE", u8::from(limits.close).to_string()));
        }
        let define = |(name, value)| format!("#define FPGAZIP_{name} {value}\n");
        settings.into_iter().map(define).collect()
    }
}

impl fmt::Display for Decoder {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.input == Input::Raw {
            f.write_str("raw ")?;
        }
        f.write_str(self.codec.name())?;
        self.framing
            .names()
            .try_for_each(|name| write!(f, " + {name}"))
    }
}
