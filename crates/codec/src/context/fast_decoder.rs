//! Decodes a whole block on a host.

use std::array;

use super::class::{CLASSES, FIRST_OF_ONES, RICE_BITS, Run, class_of};
use super::control::{Control, Source};
use super::indexer::{Indexer, Site};
use super::input::{Held, Input, Stop};
use super::model::entry;
use super::pool::Pool;
use super::{Limits, MAX_TABLES, Model};

/// Every index of a table is a `u16`, so that none needs a check.
type Table = [i8; 1 << 16];

pub fn decode(
    limits: Limits,
    pool: &mut Pool,
    control: &mut Control,
    stored: &[u8],
    output: &mut [u8],
) -> Result<(), Stop> {
    let mut input = Input {
        rest: stored,
        held: Held::default(),
    };
    pool.load(limits, &mut input)?;
    let history_len = pool.model.history_len();
    let mut window = vec![0; history_len + output.len()];
    for (slot, distance) in window.iter_mut().zip((1..=history_len).rev()) {
        *slot = pool.back(distance);
    }
    let block = Block {
        model: &pool.model,
        tables: &unpack(pool),
        copies: limits.copies,
        input,
    };
    match pool.model.table_count {
        ..=2 => block.decode::<2>(control, &mut window)?,
        3 => block.decode::<3>(control, &mut window)?,
        _ => block.decode::<MAX_TABLES>(control, &mut window)?,
    }
    output.copy_from_slice(&window[history_len..]);
    window[output.len()..]
        .iter()
        .for_each(|&byte| pool.push(byte));
    Ok(())
}

fn unpack(pool: &Pool) -> Vec<i8> {
    let model = &pool.model;
    let mut tables = vec![0; MAX_TABLES * size_of::<Table>()];
    for (table, values) in tables
        .chunks_mut(size_of::<Table>())
        .enumerate()
        .take(model.table_count)
    {
        let entries = pool.stored_from(model.table_offset(table));
        let shift = u8::from(table == 0 && model.doubled);
        for (index, value) in values.iter_mut().enumerate().take(model.entry_count(table)) {
            *value = (entry(entries, index) << shift) as i8;
        }
    }
    tables
}

struct Block<'a> {
    model: &'a Model,
    tables: &'a [i8],
    copies: bool,
    input: Input<'a>,
}

impl Block<'_> {
    /// Fills `window` after the history that it starts with.
    fn decode<const TABLES: usize>(
        mut self,
        control: &mut Control,
        window: &mut [u8],
    ) -> Result<(), Stop> {
        let model = self.model;
        let tables: [&Table; TABLES] = array::from_fn(|table| &self.tables.as_chunks().0[table]);
        let classes: [u8; 256] = array::from_fn(|sum| class_of((sum as i8).into()) as u8);
        let mut indexer = Indexer::new(model, model.shapes[0].width(), [0; MAX_TABLES]);
        let near_masks = indexer.near_masks;
        let mut runs = [Run::default(); CLASSES];
        let (mut at, mut recent, mut rows) = (model.history_len(), 0, [0; TABLES]);
        while at < window.len() {
            let len = match control.next(model, self.copies, &mut self.input)? {
                Source::Zeros { len } => len.min(window.len() - at),
                Source::Copy { len, distance } => copy(window, at, len, distance),
                Source::Modelled { interrupted } => {
                    if interrupted {
                        recent = 0;
                        rows = array::from_fn(|table| {
                            model.shapes[table].row_offset(control.row) as u16
                        });
                    }
                    let site = Site {
                        column: control.place.column() as u8,
                        interrupted,
                        after_run: control.after_run,
                    };
                    let far = indexer.far(&window[..at], site);
                    let far: [[u16; 8]; TABLES] =
                        array::from_fn(|table| far[table].map(|index| index | rows[table]));
                    let class = |bit: usize, recent: u16| {
                        let value = |table: usize| {
                            tables[table][usize::from(far[table][bit] | recent & near_masks[table])]
                        };
                        let sum = (0..TABLES).map(value).fold(0, i8::wrapping_add);
                        usize::from(classes[usize::from(sum as u8)]) % CLASSES
                    };
                    recent = decode_byte(&mut self.input, &mut runs, recent, class)?;
                    window[at] = recent as u8;
                    control.count(recent as u8);
                    1
                }
            };
            at += len;
            control.advance(model, len);
        }
        Ok(())
    }
}

/// Shifts 8 bits into `recent`. `class` gives each one's class from its place and the bits before.
#[inline(always)]
fn decode_byte(
    input: &mut Input,
    runs: &mut [Run; CLASSES],
    mut recent: u16,
    class: impl Fn(usize, u16) -> usize,
) -> Result<u16, Stop> {
    let take = |class: usize, mut run: Run, runs: &mut [Run; CLASSES], recent: u16| {
        let bit = run.take() != (class >= FIRST_OF_ONES);
        runs[class] = run;
        recent << 1 | u16::from(bit)
    };
    if input.rest.len() < 16 {
        for bit in 0..8 {
            let class = class(bit, recent);
            let run = if runs[class].is_over() {
                input.run(RICE_BITS[class])?
            } else {
                runs[class]
            };
            recent = take(class, run, runs, recent);
        }
        return Ok(recent);
    }
    for first in [0, 4] {
        // That leaves 56 bits or more, and four codewords have 48 at most.
        input.read_ahead();
        for bit in first..first + 4 {
            let class = class(bit, recent);
            recent = take(
                class,
                input.renewed(runs[class], RICE_BITS[class]),
                runs,
                recent,
            );
        }
    }
    Ok(recent)
}

/// Gives the number of bytes that fitted.
fn copy(window: &mut [u8], at: usize, len: usize, distance: usize) -> usize {
    let len = len.min(window.len() - at);
    let (from, mut done) = (at - distance, 0);
    while done < len {
        let piece = (distance + done).min(len - done);
        window.copy_within(from..from + piece, at + done);
        done += piece;
    }
    len
}
