//! The contexts of a whole byte at once, for the host's encoder and decoder.

use std::array;

use super::{MAX_TABLES, Model, Tap};

/// A number for each bit of a byte, from the most significant.
pub type PerBit = [u16; 8];

/// Each bit of a byte as a mask.
pub static SPREAD: [PerBit; 256] = {
    let mut table = [[0; 8]; 256];
    let mut at = 0;
    while at < 256 * 8 {
        table[at / 8][at % 8] = ((at / 8) as u16 >> (7 - at % 8) & 1).wrapping_neg();
        at += 1;
    }
    table
};

#[derive(Clone, Copy, Debug)]
struct FarTap {
    tap: Tap,
    /// The tap's bit of the context.
    weight: PerBit,
    /// Its values in the byte before.
    before: u8,
}

/// Splits each context into the *near* taps, which are the bits just before, and the *far* ones,
/// which are known at the start of a byte.
#[derive(Clone, Debug)]
pub struct Indexer {
    far: [Vec<FarTap>; MAX_TABLES],
    pub near_masks: [u16; MAX_TABLES],
    /// For each first column, what the columns add to the indices of table 0.
    column_offsets: Vec<PerBit>,
}

impl Indexer {
    /// The column goes `column_shift` bits up in an index.
    pub fn new(model: &Model, column_shift: u8) -> Self {
        let taps = |table| match table < model.table_count {
            true => model.taps_of(table),
            false => &[],
        };
        let near = |table| {
            taps(table)
                .iter()
                .take_while(|&&tap| tap == Tap::Chained)
                .count()
        };
        let far_tap = |(at, &tap): (usize, &Tap)| FarTap {
            tap,
            weight: [1 << at; 8],
            before: 0,
        };
        let columns = model.geometry.columns();
        let offsets =
            |first| array::from_fn(|bit| (((first + bit) % columns) << column_shift) as u16);
        Self {
            far: array::from_fn(|table| {
                taps(table)
                    .iter()
                    .enumerate()
                    .skip(near(table))
                    .map(far_tap)
                    .collect()
            }),
            near_masks: array::from_fn(|table| (1 << near(table)) - 1),
            column_offsets: (0..columns).map(offsets).collect(),
        }
    }

    /// The indices without rows and near taps for the byte that follows `before`.
    #[inline]
    pub fn far(&mut self, before: &[u8], site: Site) -> [PerBit; MAX_TABLES] {
        let back = |bytes: usize| {
            before
                .get(before.len().wrapping_sub(bytes))
                .copied()
                .unwrap_or(0)
        };
        let kept = u8::from(!site.interrupted);
        let mut indices = [[0; 8]; MAX_TABLES];
        indices[0] = self.column_offsets[usize::from(site.column)];
        for (taps, indices) in self.far.iter_mut().zip(&mut indices) {
            let (mut delayed, mut sum) = (0, *indices);
            for far in taps {
                let values = match far.tap {
                    Tap::Chained => delayed,
                    lane => lane.lane(site.after_run, back),
                };
                delayed = (far.before & kept) << 7 | values >> 1;
                far.before = values;
                let spread = &SPREAD[usize::from(values)];
                sum = array::from_fn(|bit| sum[bit] | spread[bit] & far.weight[bit]);
            }
            *indices = sum;
        }
        indices
    }
}

/// What a modelled byte's contexts depend on, besides the bytes before it.
#[derive(Clone, Copy, Debug)]
pub struct Site {
    pub column: u8,
    pub interrupted: bool,
    pub after_run: bool,
}
