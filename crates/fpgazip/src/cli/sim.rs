//! `fpgazip sim`.

mod boot;

use std::fmt;
use std::io::{BufWriter, Read, Seek, Write};
use std::ops::Range;
use std::path::{Path, PathBuf};

use anyhow::{anyhow, bail};
use clap::ValueEnum;
use fpgazip::{Archive, Port};
use fpgazip_codec::Codec;
use fpgazip_hdl::Spec;
use fpgazip_sim::{Bench, Error, FullSpeed, Job, Mismatch, Pace, Report, Stalls, Trace};
use fpgazip_sim::{replay, write_vcd};
use serde::Serialize;

use crate::args::{CodecArgs, Common};
use crate::boot::BootArgs;
use crate::console;
use crate::core_args::{Width, generate, spec_of_file};
use crate::failure::{about, usage};
use crate::files::{self, Output};
use crate::link::LinkArgs;
use crate::reconfiguration::{Configuration, Simulation};

/// The clocks before a difference that its waveform shows, unless `--vcd` asks for all.
const CLOCKS_BEFORE: u64 = 1000;

/// Step a file through its core, comparing with the reference decoder on every clock
///
/// One run is at full speed and counts the clocks. Another has seeded stalls on both sides; that is
/// the one that --engine replays and --vcd shows.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// A compressed file, or - for standard input
    #[arg(value_name = "FILE.fpz")]
    file: PathBuf,
    /// The image of a set
    #[arg(long, value_name = "N", default_value_t = 0, conflicts_with = "raw")]
    image: usize,
    /// Use the core made from another file
    #[arg(long, value_name = "OLD.fpz", conflicts_with = "raw")]
    from: Option<PathBuf>,
    #[command(flatten)]
    width: Width,
    /// Also count the configuration time on this port; ICAP and SelectMAP get their controller
    ///
    /// Without --source and --port-mhz, a port that has a boot core is booted by it from a model of
    /// an SPI flash.
    #[arg(long, value_name = "NAME", conflicts_with = "raw")]
    port: Option<Port>,
    #[command(flatten)]
    link: LinkArgs,
    /// Where the core runs; a Verilog simulator replays the rust-hdl run on the emitted Verilog
    #[arg(long, value_enum, default_value_t)]
    engine: Engine,
    /// The seed of the stalls
    #[arg(long, value_name = "N", default_value_t = 1)]
    seed: u64,
    /// Write every port on every clock as a waveform
    #[arg(long, value_name = "OUT")]
    vcd: Option<PathBuf>,
    /// Overwrite a waveform that exists
    #[arg(short, long)]
    force: bool,
    /// Read a raw stream, with the bare core
    #[arg(long)]
    raw: bool,
    #[command(flatten)]
    codec: CodecArgs,
    #[command(flatten)]
    boot: BootArgs,
}

const EXAMPLES: &str = "\
Examples:
  fpgazip sim top.bin.fpz
  fpgazip sim top.bin.fpz --width 32 --engine verilator --vcd top.vcd
  fpgazip sim region.bit.fpz --port icap --source qspi
  fpgazip sim top.bin.fpz --port ice40-spi --clock-mhz 12
  fpgazip sim update.fpz --from shipped.fpz";

#[derive(Clone, Copy, Default, PartialEq, ValueEnum, Serialize)]
#[serde(rename_all = "lowercase")]
enum Engine {
    #[default]
    Rust,
    Verilator,
    Icarus,
}

impl Engine {
    fn of_verilog(self) -> Option<fpgazip_sim::Engine> {
        match self {
            Self::Rust => None,
            Self::Verilator => Some(fpgazip_sim::Engine::Verilator),
            Self::Icarus => Some(fpgazip_sim::Engine::Icarus),
        }
    }
}

pub fn run(args: &Args, common: &Common) -> anyhow::Result<()> {
    let raw_code = args.codec.raw_code(args.raw)?;
    match args.boot.settings(args.port)? {
        Some(settings) if !args.link.is_given() => return boot::run(args, settings, common),
        _ if args.boot != BootArgs::default() => {
            return Err(usage(
                "--source and --port-mhz time a core without the boot core",
            ));
        }
        _ => {}
    }
    let (mut spec, stream) = about(&args.file, args.read(raw_code.map(Codec::Runs), common))?;
    if let Some(old) = &args.from {
        spec = spec_of_file(old, common)?;
    }
    let spec = args.width.apply(spec, args.port)?;
    let job = raw_code.map_or_else(|| Job::decode(&stream), |code| Job::raw(&stream, code));
    if let Some(error) = job.refusal() {
        return about(&args.file, Err(error.into()));
    }
    let vcd = args.create_vcd()?;

    let keep_trace = vcd.is_some() || args.engine != Engine::Rust;
    let (steady, stalled) = rayon::join(
        || args.lockstep(&spec, &job, FullSpeed, false),
        || args.lockstep(&spec, &job, Stalls::new(args.seed), keep_trace),
    );
    let (steady, mut stalled) = (steady?, stalled?);
    if stalled.outcome.is_ok() {
        stalled.outcome = args.replay(&spec, &mut stalled.trace)?.and(stalled.outcome);
    }
    let (steady_outcome, stalled_outcome) = (steady.outcome.clone(), stalled.outcome.clone());
    let mut shown = if steady.outcome.is_err() {
        steady
    } else {
        stalled
    };
    let vcd = args.write_waveform(&mut shown, vcd)?;

    let payload_bytes = steady_outcome.as_ref().ok().map(|report| report.bytes_out);
    let clocks = steady_outcome.as_ref().ok().map(|report| report.clocks);
    let rate = clocks.zip(payload_bytes).filter(|&(_, bytes)| bytes > 0);
    let configuration = args.port.filter(|_| shown.outcome.is_ok()).map(|port| {
        let simulation = Simulation {
            spec: &spec,
            image: &stream,
            seed: args.seed,
            engine: args.engine.of_verilog(),
        };
        simulation.configure(port, args.link.conditions(port, spec.width as u32))
    });
    let configuration = about(&args.file, configuration.transpose())?;
    let summary = Summary {
        file: console::name(&args.file),
        core: spec.to_string(),
        width: spec.width,
        engine: args.engine,
        ok: shown.outcome.is_ok(),
        payload_bytes,
        clocks,
        clocks_per_byte: rate.map(|(clocks, bytes)| clocks as f64 / bytes as f64),
        longest_gap: steady_outcome.ok().map(|report| report.longest_gap),
        seed: args.seed,
        clocks_with_stalls: stalled_outcome.ok().map(|report| report.clocks),
        configuration,
        mismatch: shown.outcome.err(),
        vcd,
    };
    if summary.ok || common.json {
        console::report_beside(
            args.vcd.as_deref().unwrap_or(Path::new("")),
            &summary,
            common,
        )?;
    }
    let Some(mismatch) = summary.mismatch else {
        return Ok(());
    };
    let vcd = summary.vcd.unwrap_or_default();
    about(
        &args.file,
        Err(anyhow!(
            "the core differs {mismatch}\nthe waveform is in {vcd}"
        )),
    )
}

/// One run of a core. Its trace is empty unless it was asked for or the run failed.
struct Run {
    outcome: Result<Report, Mismatch>,
    trace: Trace,
}

impl Args {
    fn read(&self, raw: Option<Codec>, common: &Common) -> anyhow::Result<(Spec, Vec<u8>)> {
        if let Some(codec) = raw {
            let mut spec = Spec::new(codec);
            spec.bare = true;
            return Ok((spec, files::read(&self.file, common)?));
        }
        self.read_image(files::open_archive(&self.file, common)?, common)
    }

    fn read_image(
        &self,
        mut archive: Archive<impl Read + Seek>,
        common: &Common,
    ) -> anyhow::Result<(Spec, Vec<u8>)> {
        let header = archive.check(self.image)?;
        if u64::from(header.payload_len) > common.max_size {
            bail!(fpgazip::Error::TooLarge {
                limit: common.max_size
            });
        }
        let mut spec = Spec::new(header.codec);
        spec.framing = header.framing;
        Ok((spec, archive.image(self.image)?))
    }

    fn lockstep(
        &self,
        spec: &Spec,
        job: &Job,
        pace: impl Pace + Clone,
        keep_trace: bool,
    ) -> anyhow::Result<Run> {
        let mut core = generate(spec, Some(self.from.as_ref().unwrap_or(&self.file)))?;
        let mut bench = if keep_trace {
            Bench::recording(&mut *core)
        } else {
            Bench::new(&mut *core)
        };
        let outcome = mismatch_or_failure(bench.run(job, &mut pace.clone()))?;
        if outcome.is_err() && !keep_trace {
            return self.lockstep(spec, job, pace, true);
        }
        Ok(Run {
            outcome,
            trace: bench.into_trace(),
        })
    }

    fn replay(&self, spec: &Spec, trace: &mut Trace) -> anyhow::Result<Result<(), Mismatch>> {
        let Some(engine) = self.engine.of_verilog() else {
            return Ok(Ok(()));
        };
        let design = fpgazip_hdl::verilog(&*spec.core()?, "fpgazip_decoder", "")?;
        mismatch_or_failure(replay(&design, trace, engine))
    }

    fn create_vcd(&self) -> Result<Option<Output>, fpgazip::Error> {
        let inputs = [&self.file].into_iter().chain(&self.from);
        let inputs: Vec<&Path> = inputs.map(AsRef::as_ref).collect();
        let create = |path| Output::create(path, self.force, &inputs);
        self.vcd.as_deref().map(create).transpose()
    }

    fn write_whole_waveform(
        &self,
        trace: &mut Trace,
        mut output: Output,
    ) -> anyhow::Result<Option<String>> {
        write_clocks(trace, 0..u64::MAX, &mut output)?;
        output.commit()?;
        Ok(self.vcd.as_deref().map(console::name))
    }

    /// Writes `--vcd`, or without it the clocks before a difference, and gives the file's name.
    fn write_waveform(&self, run: &mut Run, vcd: Option<Output>) -> anyhow::Result<Option<String>> {
        if let Some(output) = vcd {
            return self.write_whole_waveform(&mut run.trace, output);
        }
        let Err(Mismatch { clock, .. }) = run.outcome else {
            return Ok(None);
        };
        let mut file = tempfile::Builder::new()
            .prefix("fpgazip-")
            .suffix(".vcd")
            .tempfile()?;
        write_clocks(
            &mut run.trace,
            clock.saturating_sub(CLOCKS_BEFORE)..clock + 1,
            &mut file,
        )?;
        Ok(Some(console::name(&file.keep()?.1)))
    }
}

fn write_clocks(
    trace: &mut Trace,
    clocks: Range<u64>,
    file: &mut dyn Write,
) -> std::io::Result<()> {
    let mut file = BufWriter::new(file);
    write_vcd(trace, clocks, &mut file).and_then(|()| file.flush())
}

/// Tells a fault of the core from a failure to test it.
fn mismatch_or_failure<T>(result: Result<T, Error>) -> anyhow::Result<Result<T, Mismatch>> {
    match result {
        Ok(value) => Ok(Ok(value)),
        Err(Error::Mismatch(mismatch)) => Ok(Err(*mismatch)),
        Err(error) => Err(error.into()),
    }
}

#[derive(Serialize)]
struct Summary {
    file: String,
    core: String,
    width: usize,
    engine: Engine,
    ok: bool,
    payload_bytes: Option<u64>,
    /// At full speed, as the next two.
    clocks: Option<u64>,
    clocks_per_byte: Option<f64>,
    longest_gap: Option<u64>,
    seed: u64,
    clocks_with_stalls: Option<u64>,
    configuration: Option<Configuration>,
    mismatch: Option<Mismatch>,
    vcd: Option<String>,
}

impl fmt::Display for Summary {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [bytes, clocks, stalled] = [self.payload_bytes, self.clocks, self.clocks_with_stalls]
            .map(Option::unwrap_or_default);
        writeln!(
            f,
            "{}: the core matches the reference on every clock",
            self.file
        )?;
        writeln!(f, "  {}", self.core)?;
        write!(f, "  {bytes} bytes in {clocks} clocks")?;
        if let Some(rate) = self.clocks_per_byte {
            write!(f, ", {rate:.3} clocks a byte")?;
        }
        writeln!(
            f,
            "\n  {stalled} clocks with stalls from seed {}",
            self.seed
        )?;
        if let Some(configuration) = &self.configuration {
            configuration.fmt(f)?;
        }
        match self.engine {
            Engine::Rust => Ok(()),
            Engine::Verilator => write!(f, "  the Verilog gives the same in Verilator"),
            Engine::Icarus => write!(f, "  the Verilog gives the same in Icarus"),
        }
    }
}
