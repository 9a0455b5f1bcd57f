//! The flags that describe a source and a port, for configuration time.

use std::fmt;

use fpgazip::Port;
use fpgazip_sim::reconfiguration::Link;
use serde::Serialize;

/// Each memory's rate in MB/s: SPI at 50 MHz, quad SPI at 100 MHz, and 16 bits of DDR3-800.
const SOURCES: [(&str, f64); 3] = [("spi", 6.25), ("qspi", 50.0), ("ddr", 1600.0)];

#[derive(clap::Args)]
pub struct LinkArgs {
    /// What feeds the decoder: spi (6.25 MB/s), qspi (50), ddr (1600), or a rate in MB/s
    /// [default: qspi]
    #[arg(long, value_name = "MEMORY", requires = "port", value_parser = source)]
    source: Option<f64>,
    /// The port's clock [default: 25 for ice40-spi, 50 for other serial ports, otherwise 100]
    #[arg(long, value_name = "MHZ", requires = "port", value_parser = rate)]
    port_mhz: Option<f64>,
}

fn source(text: &str) -> Result<f64, &'static str> {
    match SOURCES.iter().find(|(name, _)| *name == text) {
        Some(&(_, rate)) => Ok(rate),
        None => rate(text).or(Err("expected spi, qspi, ddr, or MB/s from 0.1 to 100000")),
    }
}

fn rate(text: &str) -> Result<f64, &'static str> {
    let rate = text.parse().ok().filter(|rate| (0.1..=1e5).contains(rate));
    rate.ok_or("expected a number from 0.1 to 100000")
}

impl LinkArgs {
    pub fn is_given(&self) -> bool {
        self.source.is_some() || self.port_mhz.is_some()
    }

    /// The source and `port`, which takes `bits` on each clock.
    pub fn conditions(&self, port: Port, bits: u32) -> Conditions {
        let usual_mhz = match port {
            Port::Ice40Spi => 25.0,
            _ if bits == 1 => 50.0,
            _ => 100.0,
        };
        Conditions {
            port: port.to_string(),
            port_bits: bits,
            port_mhz: self.port_mhz.unwrap_or(usual_mhz),
            source_mb_per_s: self.source.unwrap_or(SOURCES[1].1),
        }
    }
}

/// A source and a port, as reports show them.
#[derive(Clone, Serialize)]
pub struct Conditions {
    port: String,
    port_bits: u32,
    port_mhz: f64,
    source_mb_per_s: f64,
}

impl Conditions {
    pub fn link(&self) -> Link {
        Link {
            source_rate: self.source_mb_per_s * 1e6,
            port_hz: self.port_mhz * 1e6,
            port_bits: self.port_bits,
        }
    }
}

impl fmt::Display for Conditions {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "from {} MB/s to {} at {} MHz",
            self.source_mb_per_s, self.port, self.port_mhz
        )
    }
}

/// A configuration's time beside that of the same payload uncompressed.
#[derive(Clone, Copy, Serialize)]
pub struct Time {
    pub milliseconds: f64,
    pub uncompressed_milliseconds: f64,
    pub speedup: f64,
}

impl Time {
    pub fn new(seconds: f64, payload_len: u64, link: Link) -> Self {
        let uncompressed = link.uncompressed_seconds(payload_len);
        Self {
            milliseconds: 1e3 * seconds,
            uncompressed_milliseconds: 1e3 * uncompressed,
            speedup: uncompressed / seconds,
        }
    }
}
