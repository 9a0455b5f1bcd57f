//! Learns the tables' entries as real numbers, and with them each frame's row.

use std::array;

use super::odds::{EVEN_SUM, NATS_PER_STEP, ODDS, entry_range, rough_cost};
use super::pieces::Piece;
use super::walk::{KnownIndexer, Track};
use crate::context::indexer::PerBit;
use crate::context::{MAX_TABLES, Model};

/// The fewest and the most row bits of a model that has rows.
pub const ROW_BITS: std::ops::RangeInclusive<u8> = 2..=6;

/// The evidence that an entry starts with. It keeps the tables' first steps from overshooting.
const PRIOR: f32 = 1.5;

/// A modelled byte and its indices.
type Indexed = (u8, [PerBit; MAX_TABLES]);

/// What a pass over the pieces changes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Learn {
    Entries,
    Rows,
    Both,
}

/// The entries of all tables. Those that differ only in their row are neighbours.
#[derive(Clone, Debug)]
pub struct Weights {
    values: [Vec<f32>; MAX_TABLES],
    evidence: [Vec<f32>; MAX_TABLES],
}

impl Weights {
    pub fn new(model: &Model) -> Self {
        let filled = |value| {
            let len = |table| usize::from(table < model.table_count) * model.entry_count(table);
            array::from_fn(|table| vec![value; len(table)])
        };
        Self {
            values: filled(0.0),
            evidence: filled(PRIOR),
        }
    }

    /// The value at an index as the decoder forms it.
    pub fn value(&self, model: &Model, table: usize, index: usize) -> f32 {
        let shape = model.shapes[table];
        let (context, row) = (index % (1 << shape.taps), index >> shape.taps);
        let (row, column) = (row % (1 << shape.row_bits), row >> shape.row_bits);
        self.values[table][(column << shape.taps | context) << shape.row_bits | row]
    }

    /// Lets the next pass move the entries further, as is right when the rows or the parse change.
    pub fn loosen(&mut self) {
        for evidence in self.evidence.iter_mut().flatten() {
            *evidence = PRIOR.max(*evidence * 0.25);
        }
    }

    /// One pass. Gives the bits that the pieces cost, each before it was learnt from.
    pub fn learn(
        &mut self,
        what: Learn,
        model: &Model,
        tracks: &mut [Track],
        pieces: &[Piece],
    ) -> f64 {
        let mut indexer = KnownIndexer::new(model, model.shapes[0].taps);
        let (mut bytes, mut bits) = (Vec::new(), 0.0);
        for &piece in pieces {
            bytes.clear();
            piece.visit(tracks, model, |data, at, site| {
                bytes.push((data[at], indexer.indices(data, at, site)));
            });
            if what != Learn::Entries && model.row_bits > 0 {
                piece.set_row(tracks, self.best_row(model, &bytes));
            }
            let row = piece.row(tracks);
            bits += f64::from(match model.table_count {
                _ if what == Learn::Rows => 0.0,
                1 => self.update::<1>(model, &bytes, row),
                2 => self.update::<2>(model, &bytes, row),
                3 => self.update::<3>(model, &bytes, row),
                _ => self.update::<MAX_TABLES>(model, &bytes, row),
            });
        }
        bits
    }

    /// Calls `visit` with the position and the cost in bits of each modelled byte of a track.
    pub fn price(
        &self,
        model: &Model,
        tracks: &[Track],
        pieces: &[Piece],
        mut visit: impl FnMut(usize, f32),
    ) {
        let mut indexer = KnownIndexer::new(model, model.shapes[0].taps);
        let odds = &*ODDS;
        for &piece in pieces {
            let row = usize::from(piece.row(tracks));
            piece.visit(tracks, model, |data, at, site| {
                let mut sums = [0.0; 8];
                let tables = self.values.iter().zip(model.shapes());
                for ((values, shape), indices) in tables.zip(indexer.indices(data, at, site)) {
                    let values = &values[row % (1 << shape.row_bits)..];
                    for (sum, index) in sums.iter_mut().zip(indices) {
                        *sum += values[usize::from(index) << shape.row_bits];
                    }
                }
                visit(
                    at,
                    (0..8)
                        .map(|bit| odds.bits(sums[bit], data[at] >> (7 - bit)))
                        .sum(),
                );
            });
        }
    }

    /// A Newton step for each bit.
    fn update<const TABLES: usize>(&mut self, model: &Model, bytes: &[Indexed], row: u8) -> f32 {
        let shifts: [u8; TABLES] = array::from_fn(|table| model.shapes[table].row_bits);
        let rows = shifts.map(|shift| usize::from(row) % (1 << shift));
        let ranges: [_; TABLES] = array::from_fn(|table| entry_range(table == 0 && model.doubled));
        let (odds, mut bits) = (&*ODDS, 0.0);
        for (byte, indices) in bytes {
            for (bit, actual) in super::bits_of(*byte).into_iter().enumerate() {
                let slots: [usize; TABLES] = array::from_fn(|table| {
                    usize::from(indices[table][bit]) << shifts[table] | rows[table]
                });
                let values: [f32; TABLES] =
                    array::from_fn(|table| self.values[table][slots[table]]);
                let sum = values.iter().sum();
                let expected = odds.of_one(sum);
                bits += odds.bits(sum, actual);
                let pull = (f32::from(actual) - expected) * (1.0 / NATS_PER_STEP);
                let news = expected * (1.0 - expected);
                for table in 0..TABLES {
                    let evidence = &mut self.evidence[table][slots[table]];
                    *evidence += news;
                    let (least, most) = ranges[table];
                    self.values[table][slots[table]] =
                        (values[table] + pull / *evidence).clamp(least, most);
                }
            }
        }
        bits
    }

    fn best_row(&self, model: &Model, bytes: &[Indexed]) -> u8 {
        match model.row_bits {
            2 => self.best_of::<4>(model, bytes),
            3 => self.best_of::<8>(model, bytes),
            4 => self.best_of::<16>(model, bytes),
            5 => self.best_of::<32>(model, bytes),
            _ => self.best_of::<64>(model, bytes),
        }
    }

    /// A table has all of the model's row bits or none.
    fn best_of<const ROWS: usize>(&self, model: &Model, bytes: &[Indexed]) -> u8 {
        let mut costs = [0.0; ROWS];
        for (byte, indices) in bytes {
            for bit in 0..8 {
                let (mut common, mut sums) = (-EVEN_SUM, [0.0; ROWS]);
                for ((values, shape), indices) in
                    self.values.iter().zip(model.shapes()).zip(indices)
                {
                    let index = usize::from(indices[bit]);
                    if shape.row_bits == 0 {
                        common += values[index];
                    } else {
                        let by_row: &[f32; ROWS] = &values.as_chunks().0[index];
                        sums.iter_mut()
                            .zip(by_row)
                            .for_each(|(sum, value)| *sum += value);
                    }
                }
                let sign = 1.0 - f32::from(2 * (byte >> (7 - bit) & 1));
                for (cost, sum) in costs.iter_mut().zip(sums) {
                    *cost += rough_cost(sign * (sum + common));
                }
            }
        }
        super::index_of_least(costs) as u8
    }
}
