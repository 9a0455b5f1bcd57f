//! Prints, for each file named, the CPU seconds that one thread takes to describe it, to unwrap and
//! unframe it, and to reframe and rewrap it. The benchmark reads this.

use std::hint::black_box;
use std::io::{self, Write};

use fpgazip_bitstream::{Order, Rewrapper, describe, unframe, unwrap};
use fpgazip_codec::framing::{Framing, reframe};

/// This thread's time on a processor, which other work on the machine does not add to.
fn cpu_seconds() -> f64 {
    // Linux brings the count up to date when the thread yields.
    std::thread::yield_now();
    let counts = std::fs::read_to_string("/proc/thread-self/schedstat").expect("this needs Linux");
    let nanoseconds = counts
        .split(' ')
        .next()
        .and_then(|count| count.parse::<f64>().ok());
    nanoseconds.expect("the first count is a number") / 1e9
}

fn fastest<T>(work: impl Fn() -> T) -> f64 {
    let once = |_| {
        let start = cpu_seconds();
        black_box(work());
        cpu_seconds() - start
    };
    (0..7).map(once).fold(f64::INFINITY, f64::min)
}

fn main() -> io::Result<()> {
    for path in std::env::args_os().skip(1) {
        let file = std::fs::read(path)?;
        let parts = unwrap(&file, Order::VENDOR);
        let unframed = unframe(&parts.payload, Framing::ALL);
        let describing = fastest(|| describe(&file));
        let parting = fastest(|| unframe(&unwrap(&file, Order::VENDOR).payload, Framing::ALL));
        let joining = fastest(|| {
            let len = parts.payload.len() as u32;
            let payload = unframed
                .as_ref()
                .and_then(|unframed| reframe(unframed.framing, &unframed.stream, len));
            let mut rewrapper = Rewrapper::new(&parts.wrapper, io::sink())?;
            rewrapper.write_all(payload.as_deref().unwrap_or(&parts.payload))?;
            rewrapper.finish()
        });
        let unframed_len = unframed.map_or(parts.payload.len(), |unframed| unframed.stream.len());
        println!(
            "{} {unframed_len} {describing} {parting} {joining}",
            file.len()
        );
    }
    Ok(())
}
