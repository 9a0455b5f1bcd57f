//! When the source has data and the sink has room.

/// The behaviour of a core's surroundings.
pub trait Pace {
    /// Called once a clock: whether the source may offer a new word, and whether the sink is ready.
    /// `words_in` is how many words the core has taken. An offer stands until it is taken.
    fn next(&mut self, words_in: u64) -> (bool, bool);
}

/// Input is never late and output never waits.
#[derive(Clone, Copy, Debug)]
pub struct FullSpeed;

impl Pace for FullSpeed {
    fn next(&mut self, _: u64) -> (bool, bool) {
        (true, true)
    }
}

/// Seeded stalls on both sides, in spells from none at all to nearly constant.
#[derive(Clone, Debug)]
pub struct Stalls {
    random: fastrand::Rng,
    spell_left: u32,
    /// Stalls in 16 clocks, for the source and the sink.
    shares: [u8; 2],
}

impl Stalls {
    const SHARES: [u8; 8] = [0, 0, 0, 0, 2, 4, 8, 15];

    /// The same seed gives the same stalls.
    pub fn new(seed: u64) -> Self {
        Self {
            random: fastrand::Rng::with_seed(seed),
            spell_left: 0,
            shares: [0; 2],
        }
    }
}

impl Pace for Stalls {
    fn next(&mut self, _: u64) -> (bool, bool) {
        if self.spell_left == 0 {
            self.spell_left = self.random.u32(1..64);
            self.shares = [(); 2].map(|()| Self::SHARES[self.random.usize(..Self::SHARES.len())]);
        }
        self.spell_left -= 1;
        self.shares
            .map(|share| self.random.u8(..16) >= share)
            .into()
    }
}
