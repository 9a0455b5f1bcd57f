//! Rows of bits, gathered from a block and cut into cells that line up with the tiles.

use std::ops::Range;

use super::votes::LANES;

/// The shape of the rows of a picture and of the tiles that they cross.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Geometry {
    pub row_bits: usize,
    /// A row is stored as this many stretches, interleaved bit by bit, the last one first.
    pub lanes: usize,
    pub tile_bits: usize,
    pub tile_rows: usize,
    /// Whether these are the words of a memory, which has no tiles to find.
    pub memory: bool,
}

/// Rows that follow each other in a stream. They start and end on a byte.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Span {
    pub start: usize,
    pub rows: usize,
    /// Whether each row is stored from its right end.
    pub mirrored: bool,
    /// Whether the last row is stored first.
    pub upside_down: bool,
}

/// The parts of a stream that make one picture, in the order of their starts.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Area {
    pub geometry: Geometry,
    pub spans: Vec<Span>,
}

impl Geometry {
    /// Each place in a tile has a number below this, and so has a row that is in no tile.
    pub(super) const MAX_TILE: usize = 255;
    pub(super) const MAX_ROW_BITS: usize = 1 << 16;

    pub(super) fn is_valid(&self) -> bool {
        (64..=Self::MAX_ROW_BITS).contains(&self.row_bits)
            && self.lanes > 0
            && self.row_bits.is_multiple_of(self.lanes)
            && (8..=Self::MAX_TILE).contains(&self.tile_bits)
            && (1..=Self::MAX_TILE).contains(&self.tile_rows)
    }

    /// For each stored bit of a row, its distance from the left of the picture.
    fn places(&self, mirrored: bool) -> Vec<u32> {
        let lane_bits = self.row_bits / self.lanes;
        let place = |bit| (self.lanes - 1 - bit % self.lanes) * lane_bits + bit / self.lanes;
        let turned = |x| if mirrored { self.row_bits - 1 - x } else { x };
        (0..self.row_bits)
            .map(|bit| turned(place(bit)) as u32)
            .collect()
    }
}

impl Span {
    pub fn bytes(&self, row_bits: usize) -> Range<usize> {
        self.start..self.start + self.rows * row_bits / 8
    }
}

impl Area {
    pub fn rows(&self) -> usize {
        self.spans.iter().map(|span| span.rows).sum()
    }

    /// Each row, from the top of the picture: its first bit in the stream, and if it is mirrored.
    fn each_row(&self) -> impl Iterator<Item = (usize, bool)> {
        self.spans.iter().flat_map(|span| {
            (0..span.rows).map(|row| {
                let stored = if span.upside_down {
                    span.rows - 1 - row
                } else {
                    row
                };
                (
                    span.start * 8 + stored * self.geometry.row_bits,
                    span.mirrored,
                )
            })
        })
    }

    /// Calls `visit` with the row and the place in it of each 1.
    pub fn for_each_one(&self, data: &[u8], mut visit: impl FnMut(usize, usize)) {
        let places = [false, true].map(|mirrored| self.geometry.places(mirrored));
        for (row, (start, mirrored)) in self.each_row().enumerate() {
            for (index, places) in places[usize::from(mirrored)].chunks(56).enumerate() {
                let mut bits = bits_at(data, start + index * 56) >> (64 - places.len());
                while bits != 0 {
                    visit(
                        row,
                        places[places.len() - 1 - bits.trailing_zeros() as usize] as usize,
                    );
                    bits &= bits - 1;
                }
            }
        }
    }
}

/// At least 57 bits from bit `at` on, in the high end of a word.
fn bits_at(data: &[u8], at: usize) -> u64 {
    let rest = &data[at / 8..];
    let bytes = rest
        .first_chunk()
        .copied()
        .unwrap_or_else(|| std::array::from_fn(|index| rest.get(index).copied().unwrap_or(0)));
    u64::from_be_bytes(bytes) << (at % 8)
}

/// Bits of a row over which the place in the tile counts up, and round.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Stretch {
    pub bits: usize,
    /// The place of its first bit.
    pub phase: usize,
}

/// A column of cells. A cell holds its bits at its high end.
#[derive(Clone, Copy, Debug)]
pub(super) struct Column {
    pub left: usize,
    pub width: usize,
    /// The place of its first bit in the tile.
    pub phase: usize,
}

/// An area with its tiles found.
#[derive(Clone, Debug, Default)]
pub(super) struct Picture {
    pub area: Area,
    pub stretches: Vec<Stretch>,
    /// The place of each row in its tile, or the tile's height if it is in none.
    pub row_phases: Vec<u8>,
}

impl Picture {
    /// An area whose tiles start at its top left corner and never shift.
    pub fn regular(area: Area) -> Self {
        let Geometry {
            row_bits,
            tile_rows,
            ..
        } = area.geometry;
        Self {
            stretches: vec![Stretch {
                bits: row_bits,
                phase: 0,
            }],
            row_phases: (0..area.rows())
                .map(|row| (row % tile_rows) as u8)
                .collect(),
            area,
        }
    }

    pub fn columns(&self) -> Vec<Column> {
        let tile_bits = self.area.geometry.tile_bits;
        let cell_bits = tile_bits.div_ceil(tile_bits.div_ceil(LANES));
        let (mut columns, mut left) = (Vec::new(), 0);
        for &Stretch { bits, mut phase } in &self.stretches {
            let end = left + bits;
            while left < end {
                let width = (cell_bits - phase % cell_bits)
                    .min(tile_bits - phase)
                    .min(end - left);
                columns.push(Column { left, width, phase });
                left += width;
                phase = (phase + width) % tile_bits;
            }
        }
        columns
    }

    /// The cells, row after row.
    pub fn gather(&self, data: &[u8]) -> Vec<u16> {
        let columns = self.columns();
        let lanes = |(index, column): (usize, &Column)| {
            (0..column.width).map(move |lane| (index, 0x8000 >> lane))
        };
        let homes: Vec<(usize, u16)> = columns.iter().enumerate().flat_map(lanes).collect();
        let mut cells = vec![0; self.area.rows() * columns.len()];
        self.area.for_each_one(data, |row, x| {
            cells[row * columns.len() + homes[x].0] |= homes[x].1
        });
        cells
    }

    /// Sets the bits of `data` that are set in `cells`.
    pub fn scatter(&self, cells: &[u16], data: &mut [u8]) {
        let homes = self.homes();
        for (cells, &(start, mirrored)) in cells.chunks(homes.columns.len()).zip(&homes.rows) {
            for (&cell, column) in cells.iter().zip(&homes.columns) {
                for lane in set_lanes(cell) {
                    let bit = start + homes.stored_at[usize::from(mirrored)][column.left + lane];
                    data[bit / 8] |= 0x80 >> (bit % 8);
                }
            }
        }
    }

    pub fn homes(&self) -> Homes {
        let stored_at = [false, true].map(|mirrored| {
            let mut stored_at = vec![0; self.area.geometry.row_bits];
            for (bit, x) in self.area.geometry.places(mirrored).into_iter().enumerate() {
                stored_at[x as usize] = bit;
            }
            stored_at
        });
        Homes {
            columns: self.columns(),
            rows: self.area.each_row().collect(),
            stored_at,
        }
    }
}

/// Where the bits of a picture are stored.
pub(super) struct Homes {
    columns: Vec<Column>,
    rows: Vec<(usize, bool)>,
    /// The inverse of [`Geometry::places`], plain and mirrored.
    stored_at: [Vec<usize>; 2],
}

impl Homes {
    /// The bits of the block that make a cell.
    pub fn bits(&self, cell: usize) -> impl ExactSizeIterator<Item = usize> {
        let (start, mirrored) = self.rows[cell / self.columns.len()];
        let Column { left, width, .. } = self.columns[cell % self.columns.len()];
        self.stored_at[usize::from(mirrored)][left..left + width]
            .iter()
            .map(move |bit| start + bit)
    }
}

/// The lanes of a cell that hold a 1, from the left.
#[inline(always)]
pub(super) fn set_lanes(mut cell: u16) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let lane = (cell != 0).then(|| cell.leading_zeros() as usize)?;
        cell ^= 0x8000 >> lane;
        Some(lane)
    })
}
