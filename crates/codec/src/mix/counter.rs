//! Adaptive probabilities, alone and in hash tables.

use super::logistic::stretch;
use super::t;

const MAX_COUNT: u32 = 1023;

/// 2^16 / (count + 1.5): the step that keeps a probability at the mean of what it has seen.
static STEPS: [u16; MAX_COUNT as usize + 1] = {
    let mut steps = [0; MAX_COUNT as usize + 1];
    let mut count = 0;
    while count < steps.len() {
        steps[count] = ((1 << 17) / (2 * count + 3)) as u16;
        count += 1;
    }
    steps
};

/// The probability of a 1, less a half, in the high 22 bits, and how many bits it has seen.
#[derive(Clone, Copy, Default)]
pub(super) struct Counter(i32);

impl Counter {
    #[inline(always)]
    pub fn probability(self) -> u16 {
        (self.0 >> 16) as u16 ^ 0x8000
    }

    #[inline(always)]
    pub fn logit(self) -> i32 {
        stretch(self.probability())
    }

    #[inline(always)]
    pub fn count(self) -> u32 {
        self.0 as u32 & MAX_COUNT
    }

    #[inline(always)]
    pub fn learn(&mut self, bit: bool) {
        let target = if bit { (1 << 21) - 1 } else { -(1 << 21) + 1 };
        let count = self.count();
        let step = (i64::from(target - (self.0 >> 10)) * i64::from(STEPS[count as usize])) >> 16;
        self.0 = self
            .0
            .wrapping_add(((step as i32) << 10) + i32::from(count < MAX_COUNT));
    }

    /// As [`learn`](Self::learn), but a new counter starts from `prior` instead of a half.
    #[inline(always)]
    pub fn learn_from(&mut self, prior: i32, bit: bool) {
        if self.0 == 0 {
            self.0 = (prior - 0x8000) << 16 | t(0, 1);
        }
        self.learn(bit);
    }
}

/// The counters of one context for the four bits of a nibble: a cache line.
#[derive(Clone, Copy, Default)]
#[repr(align(64))]
pub(super) struct Bucket {
    check: u32,
    pub nodes: [Counter; 15],
}

/// Buckets by the hash of their context.
pub(super) struct Buckets {
    pub all: Vec<Bucket>,
    shift: u32,
}

impl Buckets {
    pub fn new(bits: u32) -> Self {
        Self {
            all: vec![Bucket::default(); 1 << bits],
            shift: 32 - bits,
        }
    }

    /// The bucket of each hash. Where it has none, the less used of two is emptied for it.
    #[inline(always)]
    pub fn find<const N: usize>(&mut self, hashes: [u32; N]) -> [usize; N] {
        let mut places = [0; N];
        let mut checks = [0; N];
        // Loading all before testing any lets the cache misses overlap.
        for index in 0..N {
            places[index] = (hashes[index] >> self.shift) as usize;
            checks[index] = self.all[places[index]].check;
        }
        for index in 0..N {
            if checks[index] != hashes[index] {
                places[index] = self.find_second(places[index], hashes[index]);
            }
        }
        places
    }

    #[inline(always)]
    fn find_second(&mut self, first: usize, check: u32) -> usize {
        let uses = |at: usize| self.all[at].nodes[0].count();
        let second = first ^ 1;
        let place = if uses(first) == 0 {
            first
        } else if self.all[second].check == check {
            return second;
        } else if uses(first) <= uses(second) {
            first
        } else {
            second
        };
        self.all[place] = Bucket {
            check,
            ..Bucket::default()
        };
        place
    }
}
