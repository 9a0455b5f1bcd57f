//! Fits one model to some sections: the steps of the search, in order.

use super::copies::{self, PARTS_OF_A_BIT};
use super::entries::Entries;
use super::layout::Layout;
use super::pieces::{Piece, byte_count, pieces, sample};
use super::sample::Sample;
use super::walk::{Event, Step, Track};
use super::weights::{ROW_BITS, Rows, Weights};
use super::writer::number_bits;
use super::{Section, Settings, rows, taps};
use crate::context::{HEAD_LEN, Model, Shape, Tap};

/// Modelled bytes in the sample that taps are chosen on.
const TAP_SAMPLE: usize = 32_000;
/// Modelled bytes of a pass that need not see everything.
const TRAINING_SAMPLE: usize = 100_000;
/// Modelled bytes that the entries are fitted to.
const FINAL_SAMPLE: usize = 300_000;
/// A copy of this length is kept without pricing its bytes.
const SURE_COPY_LEN: u32 = 512;
const ROOM_LARGE: f32 = 0.4;
const ROOM_SMALL: f32 = 0.8;
const ROW_SHARE: f32 = 0.03;
const ROW_ROUNDS: usize = 2;
const BYTE_PENALTY: f64 = 0.01;
const DOUBLE_UP_TO: usize = 2;
const CODING_LOSS: f32 = 1.03;
const QUIET_LENS: [usize; 7] = [1, 2, 4, 8, 16, 48, 256];

pub struct Fit<'a> {
    settings: &'a Settings<'a>,
    layout: &'a Layout,
    pub model: Model,
    pub tracks: Vec<Track<'a>>,
    pieces: Vec<Piece>,
    weights: Weights,
}

impl<'a> Fit<'a> {
    /// `None` if the limits have no room for the layout's columns.
    pub fn new(
        sections: &[Section<'a>],
        layout: &'a Layout,
        settings: &'a Settings<'a>,
    ) -> Option<Self> {
        let limits = settings.limits;
        let fits = |history: usize| {
            history + HEAD_LEN + layout.geometry.columns().div_ceil(2) <= limits.pool.into()
        };
        let largest = limits.largest_memory();
        let novel_bytes: usize = sections.iter().map(|section| section.novel_bytes).sum();
        // The tables get most of the pool, unless they will be small or a frame needs it.
        let wants_largest = novel_bytes < 4 * largest
            || (largest / 2..largest).contains(&(layout.frame_bits / 8 + 1));
        let history_len = if wants_largest && fits(largest + largest / 8) {
            largest
        } else {
            largest / 2
        };
        let model = Model {
            geometry: layout.geometry,
            history_bits: history_len.ilog2() as u8,
            quiet_minus_one: 7,
            gap_order: 2,
            run_order: 2,
            doubled: true,
            table_count: 1,
            ..Model::default()
        };
        let track = |(section, starts): (&Section<'a>, &Vec<usize>)| Track {
            data: section.data,
            events: starts.iter().copied().map(Event::frame_start).collect(),
            rows: Vec::new(),
        };
        model.has_valid_sizes(limits).then(|| Self {
            settings,
            layout,
            model,
            tracks: sections
                .iter()
                .zip(&layout.frame_starts)
                .map(track)
                .collect(),
            pieces: Vec::new(),
            weights: Weights::new(&model),
        })
    }

    /// Decides everything, and calls `report` with each share of the work that it finishes.
    pub fn run(&mut self, report: &dyn Fn(f64)) -> Entries {
        self.choose_copies(Self::rough_prices);
        let bare = self.bare_model();
        self.learn_rows(&bare);
        self.choose_quiet_len();
        report(0.25);
        self.choose_taps(bare);
        report(0.35);
        self.learn(Rows::Keep, TRAINING_SAMPLE / 2);
        self.learn(Rows::Choose, FINAL_SAMPLE);
        self.choose_copies(Self::prices);
        self.pieces = pieces(&self.tracks, &self.model);
        self.choose_orders();
        self.learn(Rows::Keep, FINAL_SAMPLE);
        report(0.25);
        let entries = self.entries();
        report(0.15);
        entries
    }

    fn choose_copies(&mut self, prices: impl Fn(&mut Self, usize) -> Vec<u8>) {
        for (index, frame_starts) in self.layout.frame_starts.iter().enumerate() {
            let prices = prices(self, index);
            if self.settings.limits.copies {
                let track = &mut self.tracks[index];
                track.events = copies::choose(track.data, &prices, &self.model, frame_starts);
            }
        }
    }

    fn rough_prices(&mut self, index: usize) -> Vec<u8> {
        self.tracks[index]
            .data
            .iter()
            .copied()
            .map(rough_price)
            .collect()
    }

    /// Gives each frame of a track its row, and says what each byte would cost without the copies.
    fn prices(&mut self, index: usize) -> Vec<u8> {
        let tracks = &mut self.tracks[index..=index];
        let track = &mut tracks[0];
        track
            .events
            .retain(|event| !(1..SURE_COPY_LEN).contains(&event.len));
        let mut prices = vec![0; track.data.len()];
        let mut run_starts = Vec::new();
        track.walk(&self.model, |walker, step| match step {
            Step::Zeros(len) => run_starts.push((
                walker.at() as u32 - 1,
                number_bits(len, self.model.run_order) as u8,
            )),
            Step::Event(event) => (walker.at()..event.end())
                .for_each(|at| prices[at] = rough_price(track.data[at]).max(1)),
            _ => {}
        });
        let pieces = pieces(tracks, &self.model);
        // The parts of a bit that rounding drops are carried on, since sure bytes cost less than one.
        let mut owed = 0.0;
        self.weights
            .price(&self.model, tracks, &pieces, |at, bits| {
                owed += bits * PARTS_OF_A_BIT as f32 * CODING_LOSS;
                prices[at] = owed as u8;
                owed = owed.fract();
            });
        for (at, bits) in run_starts {
            prices[at as usize] =
                prices[at as usize].saturating_add(bits.saturating_mul(PARTS_OF_A_BIT as u8));
        }
        prices
    }

    /// The model with as many rows as the data can pay for, and with tables that have no taps.
    fn bare_model(&self) -> Model {
        let limits = self.settings.limits;
        let mut occupied = 0;
        for track in &self.tracks {
            track.walk(&self.model, |walker, step| {
                occupied +=
                    usize::from(matches!(step, Step::Byte(_)) && track.data[walker.at()] != 0);
            });
        }
        let columns = self.model.geometry.columns();
        let room = (usize::from(limits.pool) - self.model.history_len()) as f32
            * if limits.tables > 2 {
                ROOM_LARGE
            } else {
                ROOM_SMALL
            };
        let bytes = room.min(occupied as f32 * ROW_SHARE) as usize;
        let row_bits = (bytes / columns.max(24)).max(1).ilog2() as u8;
        let row_bits = row_bits
            .min(*ROW_BITS.end())
            .min(limits.width.saturating_sub(1));
        let row_bits = if columns > 1 && ROW_BITS.contains(&row_bits) {
            row_bits
        } else {
            0
        };
        let with_rows = |table| table == 0 || table == 1 && limits.tables > 2;
        Model {
            row_bits,
            table_count: limits.tables.into(),
            shapes: std::array::from_fn(|table| Shape {
                taps: 0,
                row_bits: row_bits * u8::from(with_rows(table)),
            }),
            ..self.model
        }
    }

    /// Learns rows with taps that suit most bitstreams, so that the search for taps has rows to use.
    fn learn_rows(&mut self, bare: &Model) {
        let (frame, tile) = (self.layout.frame_bits, self.model.geometry.columns());
        let in_reach = |taps: &[Tap]| -> Vec<_> {
            let reach = |tap: &Tap| {
                *tap == Tap::Bit(1)
                    || *tap == Tap::Bit(2)
                    || tap.is_in_reach(bare.history_len(), true)
            };
            let mut taps: Vec<_> = taps.iter().copied().filter(reach).collect();
            taps.sort();
            taps.dedup();
            taps
        };
        let bit = |distance: usize| Tap::Bit(distance.min((1 << 15) - 1) as u16);
        let sets = [
            in_reach(&[bit(1)]),
            in_reach(&[bit(1), bit(2), bit(frame), bit(2 * frame)]),
            in_reach(&[
                bit(8),
                bit(16),
                bit(tile),
                bit(2 * tile),
                Tap::Any(2),
                Tap::Any((frame / 8).min(4095) as u16),
                Tap::AfterRun,
            ]),
        ];
        self.model = taps::with_taps(bare, &sets);
        self.pieces = pieces(&self.tracks, &self.model);
        self.weights = Weights::new(&self.model);
        let mut seen = sample(&self.pieces, TRAINING_SAMPLE);
        if self.model.row_bits > 0 {
            seen = rows::cluster(&self.model, &mut self.tracks, seen);
        }
        self.weights
            .learn(Rows::Keep, &self.model, &mut self.tracks, seen);
        for _ in 0..ROW_ROUNDS {
            self.learn(Rows::Choose, TRAINING_SAMPLE);
        }
    }

    fn learn(&mut self, rows: Rows, bytes: usize) {
        self.weights.learn(
            rows,
            &self.model,
            &mut self.tracks,
            sample(&self.pieces, bytes),
        );
    }

    /// Tries each length on the same part of the data.
    fn choose_quiet_len(&mut self) {
        let part = sample(&self.pieces, TAP_SAMPLE);
        let is_all = part.len() == self.pieces.len();
        let last_rank = part
            .last()
            .filter(|_| !is_all)
            .map_or(u32::MAX, |piece| piece.rank);
        let scale = byte_count(&self.pieces) as f64 / byte_count(part).max(1) as f64;
        let mut best = (f64::MAX, self.model, self.weights.clone());
        for quiet_len in QUIET_LENS {
            self.model.quiet_minus_one = (quiet_len - 1) as u8;
            let all = pieces(&self.tracks, &self.model);
            let part = &all[..all.partition_point(|piece| piece.rank <= last_rank)];
            let mut weights = self.weights.clone();
            let modelled = weights.learn(Rows::Keep, &self.model, &mut self.tracks, part) * scale;
            let bits = modelled * 1.03
                + self.choose_orders() as f64
                + byte_count(&all) as f64 * BYTE_PENALTY;
            if bits >= best.0 * 1.003 && quiet_len > 4 {
                break;
            }
            if bits < best.0 {
                best = (bits, self.model, weights);
            }
        }
        (_, self.model, self.weights) = best;
        self.pieces = pieces(&self.tracks, &self.model);
    }

    /// Sets the orders of the runs and the gaps, and gives the bits of both.
    fn choose_orders(&mut self) -> u64 {
        let (mut run_bits, mut gap_bits, mut gap) = ([0; 8], [0; 8], 0);
        let add = |totals: &mut [u64; 8], number| {
            (0..)
                .zip(totals)
                .for_each(|(order, total)| *total += u64::from(number_bits(number, order)));
        };
        for track in &self.tracks {
            track.walk(&self.model, |_, step| match step {
                Step::Zeros(len) => add(&mut run_bits, len),
                Step::Event(_) => add(&mut gap_bits, std::mem::take(&mut gap)),
                Step::Byte(_) => gap += 1,
                Step::Row => {}
            });
        }
        let best = |totals: [u64; 8]| totals.into_iter().zip(0..).min().unwrap_or_default();
        let (runs, gaps) = (best(run_bits), best(gap_bits));
        (self.model.run_order, self.model.gap_order) = (runs.1, gaps.1);
        runs.0 + gaps.0
    }

    fn choose_taps(&mut self, bare: Model) {
        let bare = Model {
            table_count: bare.table_count,
            shapes: bare.shapes,
            taps: bare.taps,
            ..self.model
        };
        let part = sample(&self.pieces, TAP_SAMPLE);
        let sample = Sample::new(&bare, &self.tracks, part, byte_count(&self.pieces));
        self.model = taps::choose(&bare, sample, self.layout.frame_bits, self.settings);
        self.model.doubled = self.model.table_count <= DOUBLE_UP_TO;
        // Copies reach further with whatever room the tables leave.
        let room = usize::from(self.settings.limits.pool) - self.model.stored_len();
        self.model.history_bits = room.ilog2() as u8;
        self.weights = Weights::new(&self.model);
    }

    fn entries(&mut self) -> Entries {
        let extra = (TRAINING_SAMPLE / byte_count(&self.pieces).max(1)).min(3);
        for _ in 0..extra {
            self.learn(Rows::Choose, usize::MAX);
        }
        let mut entries = Entries::round(&self.model, &self.weights);
        for table in (0..self.model.table_count)
            .cycle()
            .take(self.model.table_count * (1 + extra.min(1)))
        {
            entries.polish(
                table,
                &self.model,
                &self.tracks,
                sample(&self.pieces, FINAL_SAMPLE),
            );
        }
        entries
    }
}

/// A low guess at what a byte costs, so that only clear repeats become copies.
fn rough_price(byte: u8) -> u8 {
    if byte == 0 {
        0
    } else {
        2 * PARTS_OF_A_BIT as u8
    }
}
