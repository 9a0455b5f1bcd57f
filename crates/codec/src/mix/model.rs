//! Codes the cells of a picture, row by row.

use super::bits::BitModel;
use super::coder::{Coder, tree};
use super::counter::Counter;
use super::logistic::hash;
use super::matches::{Follower, Places, Record};
use super::picture::{Column, Picture, set_lanes};
use super::shortcut::Shortcut;
use super::surroundings::{Guess, Surroundings};
use super::t;
use super::votes::Votes;
use crate::Error;

/// The most unusual bits that a column remembers.
const KEPT: usize = 32;
/// So many like cells in a row at one place of the tile make that value the usual one.
const HABIT: u8 = 12;

/// What is remembered of a column.
#[derive(Clone, Default)]
struct Trail {
    /// The latest unusual bits, each as 16 times its row plus its lane.
    bits: [u32; KEPT],
    count: usize,
    /// A 1 for each unusual cell, the latest lowest.
    busy: u32,
    follower: Follower,
    base: Record,
    /// Cells back to the same place in the tile to the left.
    tile_step: usize,
}

#[derive(Clone, Copy, Default)]
struct Habit {
    usual: u16,
    last: u16,
    repeats: u8,
}

/// The cells of a picture and, if there is one, of its base.
pub(super) struct Cells<'a> {
    pub own: &'a mut [u16],
    pub base: &'a [u16],
}

pub(super) struct Model {
    columns: Vec<Column>,
    trails: Vec<Trail>,
    tile_bits: usize,
    tile_rows: usize,
    /// How far the votes' window reaches: rows up, and cells to either side.
    reach: (u32, usize),
    habits: Vec<Habit>,
    busy: u32,
    follower: Follower,
    base: Record,
    places: Places,
    shortcut: Shortcut,
    votes: Votes,
    bits: BitModel,
}

impl Model {
    /// The tables have about 2^`size` entries.
    pub fn new(picture: &Picture, size: u32) -> Self {
        let geometry = picture.area.geometry;
        let columns = picture.columns();
        let mut latest = [None; 256];
        let trail = |(index, column): (usize, &Column)| Trail {
            tile_step: latest[column.phase]
                .replace(index)
                .map_or(0, |before| index - before),
            ..Trail::default()
        };
        let across = geometry.tile_bits.div_ceil(16);
        Self {
            trails: columns.iter().enumerate().map(trail).collect(),
            columns,
            tile_bits: geometry.tile_bits,
            tile_rows: geometry.tile_rows,
            reach: if geometry.memory {
                (2, 4)
            } else {
                (
                    geometry.tile_rows as u32 * t(16, 4) as u32 / 4,
                    across + t(17, 0) as usize,
                )
            },
            habits: vec![Habit::default(); geometry.tile_bits * (geometry.tile_rows + 1)],
            busy: 0,
            follower: Follower::default(),
            base: Record::default(),
            places: Places::new(size + 1),
            shortcut: Shortcut::new(),
            votes: Votes::new(size),
            bits: BitModel::new(size, geometry.memory),
        }
    }

    /// Codes every row and its phase. `after_cell` is told each cell's index, or each blank row's last.
    #[inline(always)]
    pub fn code(
        &mut self,
        coder: &mut Coder,
        phases: &mut [u8],
        cells: Cells,
        after_cell: &mut dyn FnMut(usize, &Coder),
    ) -> Result<(), Error> {
        let Cells { own, base } = cells;
        let width = self.columns.len();
        let states = self.tile_rows + 1;
        let mut blanks = [Counter::default(); 32];
        let mut jumps = vec![Counter::default(); states];
        let mut targets = vec![Counter::default(); states.next_power_of_two()];
        let mut latest_rows = vec![None; states];
        let (mut history, mut phase) = (0u128, self.tile_rows - 1);
        for (row, given) in phases.iter_mut().enumerate() {
            let start = row * width;
            let (cells, old) = (
                &mut own[start..start + width],
                base.get(start..start + width),
            );
            let blank = old.map_or_else(|| cells.iter().all(|&cell| cell == 0), |old| old == cells);
            let tile_ago = (history >> (self.tile_rows - 1).min(127)) as usize & 1;
            let context = (history as usize & 7) << 2
                | tile_ago << 1
                | usize::from(history as u32 == u32::MAX);
            let blank = coder.counted(blank, &mut blanks[context]);
            history = history << 1 | u128::from(blank);
            if phase < self.tile_rows {
                phase = (phase + 1) % self.tile_rows;
            }
            if blank {
                if let Some(old) = old {
                    cells.copy_from_slice(old);
                }
                after_cell(start + width - 1, coder);
                continue;
            }
            if self.tile_rows > 1 && coder.counted(usize::from(*given) != phase, &mut jumps[phase])
            {
                phase = tree(coder, usize::from(*given), &mut targets).min(self.tile_rows);
            }
            let tile_step = latest_rows[phase]
                .replace(row)
                .map_or(0, |before| (row - before) * width);
            for column in 0..width {
                let index = start + column;
                let around = self.surroundings(own, base, row, column, phase, tile_step);
                own[index] = self.code_cell(coder, &around, own[index]);
                self.remember(&around, index, own[index]);
                after_cell(index, coder);
            }
            coder.check()?;
        }
        coder.check()
    }

    #[inline(always)]
    fn surroundings(
        &self,
        cells: &[u16],
        base: &[u16],
        row: usize,
        column: usize,
        phase: usize,
        tile_step: usize,
    ) -> Surroundings {
        let width = self.columns.len();
        let index = row * width + column;
        let past = &cells[..index];
        let back = |distance: usize| past.get(index.wrapping_sub(distance)).copied().unwrap_or(0);
        let Column {
            width: bits,
            phase: column_phase,
            ..
        } = self.columns[column];
        let trail = &self.trails[column];
        let busy = |column: usize| self.trails.get(column).map_or(0, |trail| trail.busy);
        let kept = !(0xFFFF_u32 >> bits) as u16;
        let follow =
            |follower: &Follower| Guess::new(back(follower.distance) & kept, follower.record);
        let from_base = |&value: &u16| Guess {
            value,
            trust: (self.base.trust() + trail.base.trust()).div_ceil(2),
        };
        Surroundings {
            row: row as u32,
            column: column as u32,
            width: bits,
            row_phase: phase as u32,
            column_phase: column_phase as u32,
            place: hash(hash(phase as u32, 0), column_phase as u32),
            usual: self.habits[phase * self.tile_bits + column_phase].usual & kept,
            left: [back(1), back(2), back(3), back(4)],
            above: [
                back(width),
                back(2 * width),
                back(3 * width),
                back(4 * width),
            ],
            tile_left: back(trail.tile_step),
            tile_above: back(tile_step),
            busy_left: self.busy,
            busy_above: trail.busy,
            busy_beside: busy(column.wrapping_sub(1)) >> 1 | busy(column + 1),
            guesses: [
                follow(&self.follower),
                follow(&trail.follower),
                base.get(index).map_or_else(Guess::default, from_base),
            ],
        }
    }

    #[inline(always)]
    fn code_cell(&mut self, coder: &mut Coder, around: &Surroundings, value: u16) -> u16 {
        let bet = self.shortcut.bet(around);
        let excluded = (bet.logit > t(18, 600)).then_some(bet.guess);
        let value = if excluded.is_some() && coder.bit(value == bet.guess, bet.probability) {
            bet.guess
        } else {
            self.poll(
                around,
                if excluded.is_some() {
                    99
                } else {
                    (bet.logit.max(-1024) + 1024) as u32 >> 7
                } * 2
                    + u32::from(bet.guess == around.usual),
            );
            let value = self
                .bits
                .code(coder, &mut self.votes, around, excluded, value);
            self.votes.learn(value, around.width);
            value
        };
        self.shortcut.learn(&bet, value == bet.guess);
        value
    }

    /// Counts the votes of all that surrounds a cell.
    #[inline(always)]
    fn poll(&mut self, around: &Surroundings, outlook: u32) {
        let votes = &mut self.votes;
        let place = around.place;
        votes.begin();
        let mut add = |seed: u32, value: u32, variance: i32| {
            votes.add(hash(seed, value) >> 8, variance as i16)
        };
        add(1, outlook, t(19, 8000));
        add(place, 1 << 20, t(20, 30000));
        add(2, around.column, t(21, 4000));
        add(hash(3, around.row), around.column_phase, t(22, 4000));
        add(place ^ 4, around.above[0].into(), t(23, 4000));
        add(place ^ 5, around.left[0].into(), t(23, 4000));
        add(place ^ 6, around.above[1].into(), t(23, 4000));
        add(hash(7, around.column), around.row_phase, t(24, 2000));
        add(place ^ 8, outlook, t(25, 2000));
        let [along, down, base] = around.guesses;
        let plain = |value| Guess {
            value,
            trust: around.row_phase,
        };
        let echoes = [
            along,
            down,
            base,
            plain(around.tile_left),
            plain(around.tile_above),
            plain(around.above[0]),
            plain(around.above[1]),
        ];
        for (kind, guess) in echoes.into_iter().enumerate() {
            let first = hash(hash(16 + kind as u32, 0), guess.trust) >> 8;
            votes.add(first + 16, t(26, 2000) as i16);
            for lane in set_lanes(guess.value ^ if kind < 3 { 0 } else { around.usual }) {
                votes.add(first + lane as u32, t(26, 2000) as i16);
            }
        }
        let (rows, sides) = self.reach;
        let (column, now) = (around.column as usize, (around.row + 1) * 16);
        let window = (rows + 1) * 16;
        for other in column.saturating_sub(sides)..(column + sides + 1).min(self.trails.len()) {
            let trail = &self.trails[other];
            let first = (place >> 8) + (other + sides - column) as u32 * (window + 1);
            let (most, variance) = if other == column {
                (t(27, 24), t(28, 3000))
            } else {
                (t(29, 12), t(30, 1000))
            };
            for back in 1..=trail.count.min(most as usize) {
                let age = now - trail.bits[(trail.count - back) % KEPT];
                if age > window {
                    break;
                }
                votes.add(
                    first + age,
                    if age <= 48 && other.abs_diff(column) < 2 {
                        variance * t(31, 2)
                    } else {
                        variance
                    } as i16,
                );
            }
        }
        votes.count();
    }

    #[inline(always)]
    fn remember(&mut self, around: &Surroundings, index: usize, value: u16) {
        let trail = &mut self.trails[around.column as usize];
        let [along, down, base] = around.guesses;
        let usual = around.usual;
        self.follower.record.note(along.value, value, usual);
        trail.follower.record.note(down.value, value, usual);
        self.base.note(base.value, value, usual);
        trail.base.note(base.value, value, usual);
        self.busy = self.busy << 1 | u32::from(value != usual);
        trail.busy = trail.busy << 1 | u32::from(value != usual);
        let habit = &mut self.habits
            [around.row_phase as usize * self.tile_bits + around.column_phase as usize];
        habit.repeats = if value == habit.last {
            habit.repeats.saturating_add(1)
        } else {
            0
        };
        habit.last = value;
        if value == usual {
            return;
        }
        if i32::from(habit.repeats) >= t(32, HABIT.into()) && self.tile_rows > 1 {
            habit.usual = value;
        }
        for lane in set_lanes(value ^ usual) {
            trail.bits[trail.count % KEPT] = around.row * 16 + lane as u32;
            trail.count += 1;
        }
        self.places.visit(&mut self.follower, index, value, 0);
        self.places
            .visit(&mut trail.follower, index, value, 1 + around.row_phase);
    }
}
