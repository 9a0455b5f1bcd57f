//! Logistic regression from what surrounds a cell to all of its bits at once.
//!
//! A feature, such as "the bit 3 rows up and 20 to the left is set", has a vote on each of the 16
//! bits and a variance for that vote. Learning is a diagonal Kalman filter, so a vote moves far
//! while little is known about it. Ones are sparse, so a window of thousands of bits costs only a
//! few dozen vector operations.

use super::logistic::{ONE, squash};
use super::t;

pub(super) const LANES: usize = 16;
type Lanes = [i16; LANES];

#[derive(Clone, Copy, Default)]
#[repr(align(64))]
struct Feature {
    /// Logits times 2,048.
    votes: Lanes,
    /// How far each variance has fallen from its start. A variance of 1 is 2^14.
    settled: Lanes,
}

pub(super) struct Votes {
    features: Vec<Feature>,
    /// The features of this cell, each with the variance that it started from.
    active: Vec<(u32, i16)>,
    /// The features that the cell's own ones add, each with the first lane that it votes on.
    late: Vec<(u32, usize)>,
    sums: Lanes,
    /// A variance of 1 is 2^10.
    variances: Lanes,
}

#[inline(always)]
fn high_half(a: i16, b: i16) -> i16 {
    ((i32::from(a) * i32::from(b)) >> 16) as i16
}

/// 1 in the lanes from a given one on, as a window into this.
static FROM_LANE: [i16; 2 * LANES] = {
    let mut mask = [0; 2 * LANES];
    let mut lane = LANES;
    while lane < mask.len() {
        mask[lane] = -1;
        lane += 1;
    }
    mask
};

#[inline(always)]
fn from_lane(lanes: Lanes, first: usize) -> Lanes {
    let mut kept = lanes;
    for (lane, mask) in kept.iter_mut().zip(&FROM_LANE[LANES - first..][..LANES]) {
        *lane &= mask;
    }
    kept
}

impl Votes {
    pub fn new(bits: u32) -> Self {
        Self {
            features: vec![Feature::default(); 1 << bits],
            active: Vec::new(),
            late: Vec::new(),
            sums: [0; LANES],
            variances: [0; LANES],
        }
    }

    #[inline(always)]
    pub fn begin(&mut self) {
        self.active.clear();
        self.late.clear();
    }

    /// Adds a feature. Neighbouring numbers are neighbours in memory.
    #[inline(always)]
    pub fn add(&mut self, number: u32, variance: i16) {
        self.active
            .push((number & (self.features.len() as u32 - 1), variance));
    }

    /// Counts the votes of the features that were added.
    #[inline(always)]
    pub fn count(&mut self) {
        let (mut sums, mut variances) = ([0i16; LANES], [0i16; LANES]);
        for &(index, start) in &self.active {
            let feature = &self.features[index as usize];
            for lane in 0..LANES {
                sums[lane] = sums[lane].wrapping_add(feature.votes[lane] >> 2);
                let variance = start.wrapping_sub(feature.settled[lane]).max(0);
                variances[lane] = variances[lane].saturating_add(variance >> 4);
            }
        }
        (self.sums, self.variances) = (sums, variances);
    }

    /// Adds and counts a feature that votes only on the lanes from `first` on.
    #[inline(always)]
    pub fn add_late(&mut self, number: u32, first: usize) {
        let index = number & (self.features.len() as u32 - 1);
        self.late.push((index, first));
        let feature = &self.features[index as usize];
        let (votes, mut variances) = (from_lane(feature.votes, first), feature.settled);
        for variance in &mut variances {
            *variance = (t(1, 12000) as i16).wrapping_sub(*variance).max(0);
        }
        let variances = from_lane(variances, first);
        for lane in 0..LANES {
            self.sums[lane] = self.sums[lane].wrapping_add(votes[lane] >> 2);
            self.variances[lane] = self.variances[lane].saturating_add(variances[lane] >> 4);
        }
    }

    #[inline(always)]
    pub fn logit(&self, lane: usize) -> i32 {
        i32::from(self.sums[lane] >> 1)
    }

    /// How unsure the votes on a lane are, from 0 to 7.
    #[inline(always)]
    pub fn doubt(&self, lane: usize) -> usize {
        (self.variances[lane] as u32 >> 7 | 1).ilog2() as usize
    }

    /// Learns from the `width` high bits of `value`.
    #[inline(always)]
    pub fn learn(&mut self, value: u16, width: usize) {
        let (mut errors, mut gains) = ([0; LANES], [0; LANES]);
        for lane in 0..width.min(LANES) {
            let probability = squash(self.logit(lane));
            let error = i32::from(value >> (15 - lane) & 1) * ONE - probability;
            let curvature = (probability * (ONE - probability)) >> 16;
            let doubt = (i32::from(self.variances[lane])
                * (curvature + error.abs() * t(2, 16) / 256))
                >> 16;
            let damping = (1 << 24) / (1024 + doubt);
            errors[lane] = ((error * damping) >> 16) as i16;
            gains[lane] = ((curvature * damping) >> 14) as i16;
        }
        for &(index, start) in &self.active {
            self.features[index as usize].learn(start, errors, gains);
        }
        for &(index, first) in &self.late {
            let (errors, gains) = (from_lane(errors, first), from_lane(gains, first));
            self.features[index as usize].learn(t(1, 12000) as i16, errors, gains);
        }
    }
}

impl Feature {
    /// An error of 1 is 2^14, and a gain of 1 is 2^16.
    #[inline(always)]
    fn learn(&mut self, start: i16, errors: Lanes, gains: Lanes) {
        let (mut votes, mut settled) = (self.votes, self.settled);
        for lane in 0..LANES {
            let variance = start.wrapping_sub(settled[lane]).max(0);
            votes[lane] = votes[lane].saturating_add((high_half(variance, errors[lane]) + 1) >> 1);
            settled[lane] = settled[lane]
                .wrapping_add(high_half(high_half(variance, gains[lane]) << 2, variance));
        }
        (self.votes, self.settled) = (votes, settled);
    }
}
