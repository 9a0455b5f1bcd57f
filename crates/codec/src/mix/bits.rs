//! Codes a cell bit by bit, mixing the votes with what counters have seen in like surroundings.

use super::coder::Coder;
use super::counter::{Buckets, Counter};
use super::logistic::{MAX_LOGIT, ONE, hash, squash};
use super::mixer::{INPUTS, Mixer};
use super::surroundings::Surroundings;
use super::t;
use super::votes::Votes;

/// Contexts that are looked up once a nibble, and those that change with each bit.
const HASHED: usize = 8;
const DIRECT: usize = 5;
const DIRECT_BITS: u32 = 16;
/// The first weight set that each context of the mixer chooses among.
const SETS: [usize; 4] = [0, 32, 32 + 128, 32 + 128 + 1024];

/// How far a counter's opinion is from `anchor`, scaled down while it has seen little.
#[inline(always)]
pub(super) fn departure(counter: Counter, anchor: i32) -> i16 {
    const WEIGHT: [i32; 16] = [
        0, 128, 128, 160, 180, 195, 205, 215, 222, 228, 234, 240, 244, 248, 252, 256,
    ];
    (((counter.logit() - anchor) * WEIGHT[counter.count().min(15) as usize]) >> 8) as i16
}

pub(super) struct BitModel {
    buckets: Buckets,
    direct: Vec<Counter>,
    mixer: Mixer<3>,
    memory: bool,
    /// Bits mixed so far, by which learning slows down.
    age: u32,
}

impl BitModel {
    pub fn new(table_bits: u32, memory: bool) -> Self {
        let mut start = [t(10, 30); INPUTS];
        start[HASHED + DIRECT..].copy_from_slice(&[240, 0, 0]);
        Self {
            buckets: Buckets::new(table_bits),
            direct: vec![Counter::default(); 1 << DIRECT_BITS],
            mixer: Mixer::new(SETS[3], start),
            memory,
            age: 0,
        }
    }

    #[inline(always)]
    fn contexts(&self, around: &Surroundings) -> [u32; HASHED] {
        let pair = |a: u16, b: u16| u32::from(a) << 16 | u32::from(b);
        let Surroundings {
            left, above, place, ..
        } = *around;
        let [left_1, above_1] = [left[0], above[0]].map(u32::from);
        let [left_2, above_2] = [left, above].map(|cells| pair(cells[0], cells[1]));
        let [left_4, above_4] =
            [left, above].map(|cells| hash(pair(cells[0], cells[1]), pair(cells[2], cells[3])));
        let guesses = around.guesses;
        if self.memory {
            return [
                hash(1, around.column & 3),
                hash(2, left_1),
                hash(3, left_2),
                hash(hash(4, left_2), left[2].into()),
                hash(hash(5, around.column & 3), left[3].into()),
                hash(6, above_1),
                hash(7, pair(left[0], above[0])),
                hash(hash(8, around.column & 3), left[1].into()),
            ];
        }
        let all = [
            hash(1, place),
            hash(place ^ 2, above_1),
            hash(place ^ 3, above_2),
            hash(place ^ 4, above_4),
            hash(place ^ 5, left_1),
            hash(hash(place ^ 6, left_2), above_1),
            hash(hash(7, above_2), above[2].into()),
            hash(hash(8, around.column), around.row_phase),
            hash(place ^ 9, around.tile_left.into()),
            hash(place ^ 10, around.tile_above.into()),
            hash(11, around.row),
            hash(12, above_1),
            hash(13, left_4),
            hash(14, pair(guesses[0].value, guesses[1].value)),
            hash(hash(15, around.row), around.column_phase),
            hash(hash(16, around.row_phase), above[1].into()),
        ];
        let choice = t(11, 0x76543210) as u32;
        std::array::from_fn(|i| all[(choice >> (4 * i) & 15) as usize])
    }

    /// Codes `value`, which is known not to be `excluded`.
    #[inline(always)]
    pub fn code(
        &mut self,
        coder: &mut Coder,
        votes: &mut Votes,
        around: &Surroundings,
        excluded: Option<u16>,
        value: u16,
    ) -> u16 {
        let contexts = self.contexts(around);
        let rate = t(12, 10) + (t(13, 60) << 12) / (4096 + (self.age >> 4)) as i32;
        let (mut known, mut places, mut looked_up) = (0u16, [0; HASHED], usize::MAX);
        for lane in 0..around.width {
            let anchor = votes.logit(lane).clamp(-MAX_LOGIT, MAX_LOGIT);
            let mask = 0x8000 >> lane;
            let seen = !(0xFFFF >> lane);
            let pressed = excluded.is_some_and(|excluded| (excluded ^ known) & seen == 0);
            let bit = if anchor.abs() > t(14, 1700) && !pressed {
                coder.bit(value & mask != 0, squash(anchor))
            } else {
                if looked_up != lane / 4 {
                    looked_up = lane / 4;
                    let before =
                        u32::from(known & !(0xFFFF >> (lane & 12))) << 2 | looked_up as u32;
                    places = self
                        .buckets
                        .find(contexts.map(|context| hash(context, before)));
                }
                let node = (1 << (lane & 3)) - 1
                    + (usize::from(known) >> (16 - lane) & ((1 << (lane & 3)) - 1));
                // 0 if a cell has differed from this one so far, and otherwise 1 + its next bit.
                let echo = |cell: u16| {
                    u32::from((cell ^ known) & seen == 0) << u32::from(cell & mask != 0)
                };
                let [along, down, base] = around
                    .guesses
                    .map(|guess| echo(guess.value) << 4 | guess.trust);
                let above =
                    echo(around.above[0]) << 4 | echo(around.above[1]) << 2 | echo(around.above[2]);
                let repeats = repeats(known, lane);
                let level = ((anchor + MAX_LOGIT) / t(15, 256)) as u32;
                let column = around
                    .above
                    .iter()
                    .fold(0, |bits, &cell| bits << 1 | u32::from(cell & mask != 0));
                let keys = [
                    hash(1, along << 16 | level << 8 | base),
                    hash(2, down << 16 | level),
                    hash(3, repeats << 16 | above << 8 | lane as u32),
                    hash(
                        4,
                        around.row_phase << 16
                            | above << 8
                            | column << 4
                            | u32::from(known >> (15 - lane) & 6),
                    ),
                    hash(
                        5,
                        repeats << 16 | self::repeats(around.above[0], lane) << 4 | column >> 2,
                    ),
                ];
                let slots = keys.map(|key| (key >> (32 - DIRECT_BITS)) as usize);
                let mut inputs = [0; INPUTS];
                for index in 0..HASHED {
                    inputs[index] = departure(self.buckets.all[places[index]].nodes[node], anchor);
                }
                for index in 0..DIRECT {
                    inputs[HASHED + index] = departure(self.direct[slots[index]], anchor);
                }
                let prior = squash(anchor);
                inputs[HASHED + DIRECT] = anchor as i16;
                inputs[HASHED + DIRECT + 1] = ((prior - ONE / 2) >> 6) as i16;
                inputs[HASHED + DIRECT + 2] = 128;
                let mut found = 0;
                for &input in &inputs[1..HASHED] {
                    found = found << 1 | usize::from(input != 0);
                }
                let sets = [
                    votes.doubt(lane) << 2 | usize::from(pressed) << 1 | usize::from(known != 0),
                    SETS[1] + found,
                    SETS[2] + (around.place >> 22) as usize,
                ];
                let probability = squash(self.mixer.mix(sets, &inputs));
                let bit = coder.bit(value & mask != 0, probability);
                self.mixer.learn(
                    sets,
                    &inputs,
                    ((i32::from(bit) * ONE - probability) * rate) >> 12,
                );
                for place in places {
                    self.buckets.all[place].nodes[node].learn_from(prior, bit);
                }
                for slot in slots {
                    self.direct[slot].learn_from(prior, bit);
                }
                self.age = self.age.saturating_add(1);
                bit
            };
            if bit {
                known |= mask;
                votes.add_late((around.place >> 8).wrapping_sub(16 - lane as u32), lane + 1);
            }
        }
        known
    }
}

/// A truth table that ignores an input repeats itself 1, 2, 4 or 8 bits on. For each of these
/// that has held before `lane`, says so and gives the bit that it calls for there.
#[inline(always)]
fn repeats(cell: u16, lane: usize) -> u32 {
    let (cell, seen) = (u32::from(cell), !(0xFFFF >> lane));
    let mut state = 0;
    for (step, copies) in [(1, 0x5555), (2, 0x3333), (4, 0x0F0F), (8, 0x00FF)] {
        let holds = (cell ^ cell >> step) & copies & seen == 0;
        let called_for = cell >> step >> (15 - lane) & 1;
        state = state << 2 | (u32::from(holds) * if lane & step == 0 { 1 } else { 2 + called_for });
    }
    state
}
