//! `fpgazip code`.

use std::fmt;

use fpgazip::CodecName;
use fpgazip_codec::bits::BitWriter;
use fpgazip_codec::runs::{Codeword, RunCode, published_agc};
use serde::Serialize;

use crate::args::{CodecArgs, Common};
use crate::console;
use crate::failure::usage;

/// Print the codewords of numbers, one a line
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    #[command(flatten)]
    codec: CodecArgs,
    /// The numbers. Elias gamma starts at 1, the others at 0
    #[arg(required = true, value_name = "N", allow_negative_numbers = true)]
    numbers: Vec<i64>,
    /// Map 0, -1, 1, -2, 2 ... to 0, 1, 2, 3, 4 ... first
    #[arg(long)]
    signed: bool,
    /// agc: show the paper's form, which cannot be decoded
    #[arg(long)]
    published: bool,
    /// Put the hole bit in front of the paper's form
    #[arg(long, requires = "published")]
    hole_bit: bool,
}

const EXAMPLES: &str = "\
Examples:
  fpgazip code --codec agc -m 4 0 3 8
  fpgazip code --codec agc -m 4 --published 56 0 0
  fpgazip code --codec lg -m 4 --limit 32 --value-bits 8 --signed 50";

pub fn run(args: &Args, common: &Common) -> anyhow::Result<()> {
    let mut form = args.codec.form();
    if args.codec.codec == Some(CodecName::Lg) {
        form.lg_value_bits.get_or_insert(8);
    }
    let code = args.codec.run_code(form)?;
    if args.published && !matches!(code, RunCode::Agc(_)) {
        return Err(usage("--published needs --codec agc"));
    }
    let spell = |&number: &i64| {
        let codeword = args.codeword(code, number).map(zeros_and_ones);
        codeword.ok_or_else(|| usage(format!("{number} is outside the range of {code}")))
    };
    let listing = Listing {
        code: code.to_string(),
        decodable: !args.published,
        codewords: args.numbers.iter().map(spell).collect::<Result<_, _>>()?,
        numbers: &args.numbers,
    };
    if args.published {
        console::warn("this is AGC as published, which is not decodable");
    }
    Ok(console::report(&listing, common)?)
}

impl Args {
    fn codeword(&self, code: RunCode, number: i64) -> Option<Codeword> {
        let number = match self.signed {
            true => number.checked_mul(2)? ^ (number >> 63),
            false => number,
        };
        let number = u32::try_from(number).ok()?;
        match code {
            RunCode::Agc(group) if self.published => published_agc(group, number, self.hole_bit),
            // As a run code, gamma is given n + 1.
            RunCode::Gamma => code.codeword(number.checked_sub(1)?),
            _ => code.codeword(number),
        }
    }
}

fn zeros_and_ones(codeword: Codeword) -> String {
    let mut writer = BitWriter::default();
    codeword.write(&mut writer);
    let bytes = writer.finish(false);
    let mut bits: String = bytes.iter().map(|byte| format!("{byte:08b}")).collect();
    bits.truncate(codeword.bit_len() as usize);
    bits
}

#[derive(Serialize)]
struct Listing<'a> {
    code: String,
    decodable: bool,
    numbers: &'a [i64],
    codewords: Vec<String>,
}

impl fmt::Display for Listing<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.codewords.join("\n"))
    }
}
