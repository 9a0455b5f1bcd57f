//! Tests the header's limits against the core's own.

use fpgazip_codec::context::Limits;

use crate::prelude::*;

/// `value > limit` in plain logic, where synthesis would spend a carry chain.
#[derive(LogicBlock, Default)]
struct Above {
    pub value: Signal<In, Bits<8>>,
    pub limit: Signal<In, Bits<8>>,
    /// The answer if the two are equal.
    pub tie: Signal<In, Bit>,
    pub above: Signal<Out, Bit>,
    so_far: Signal<Local, Bit>,
}

impl Logic for Above {
    #[hdl_gen]
    fn update(&mut self) {
        self.so_far.next = self.tie.val();
        for index in 0..8 {
            if self.value.val().get_bit(index) ^ self.limit.val().get_bit(index) {
                self.so_far.next = self.value.val().get_bit(index);
            }
        }
        self.above.next = self.so_far.val();
    }
}

#[derive(LogicBlock, Default)]
pub struct Parameters {
    pub clock: Signal<In, Clock>,
    pub valid: Signal<In, Bit>,
    pub index: Signal<In, Bits<2>>,
    pub data: Signal<In, Bits<8>>,
    pub unsupported: Signal<Out, Bit>,

    /// Of the pool's low byte: it is above the core's, and it is below the least pool.
    low_above: DFF<Bit>,
    low_tiny: DFF<Bit>,
    low: Above,
    high: Above,
    lanes: Above,
    refused: Signal<Local, Bit>,
    pool: Constant<Bits<16>>,
    most_lanes: Constant<Bits<8>>,
    /// A bit for each value of the last parameter's halves that the core reads.
    widths: Constant<Bits<16>>,
    features: Constant<Bits<16>>,
}

impl Parameters {
    pub fn new(limits: Limits) -> Self {
        let covered = |shift: u8| {
            let is_covered = |half: &u8| {
                Limits::parse([32, 0, 0, half << shift]).is_some_and(|other| limits.covers(other))
            };
            constant((0..16).filter(is_covered).map(|half| 1 << half).sum())
        };
        Self {
            pool: constant(limits.pool.into()),
            most_lanes: constant(limits.lanes.into()),
            widths: covered(0),
            features: covered(4),
            ..Self::default()
        }
    }
}

impl Logic for Parameters {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, low_above, low_tiny);
        self.low.value.next = self.data.val();
        self.low.limit.next = self.pool.val().get_bits::<8>(0);
        self.low.tie.next = false;
        self.high.value.next = self.data.val();
        self.high.limit.next = self.pool.val().get_bits::<8>(8);
        self.high.tie.next = self.low_above.q.val();
        self.lanes.value.next = self.data.val();
        self.lanes.limit.next = self.most_lanes.val();
        self.lanes.tie.next = false;
        if self.valid.val() {
            self.low_above.d.next = self.low.above.val();
            self.low_tiny.d.next = !self.data.val().get_bits::<3>(5).any();
        }

        self.refused.next = false;
        if self.index.val() == 1 {
            self.refused.next =
                self.high.above.val() | (self.low_tiny.q.val() & !self.data.val().any());
        } else if self.index.val() == 2 {
            self.refused.next = self.lanes.above.val();
        } else if self.index.val() == 3 {
            self.refused.next = !self
                .widths
                .val()
                .get_bit(self.data.val().get_bits::<4>(0).index())
                | !self
                    .features
                    .val()
                    .get_bit(self.data.val().get_bits::<4>(4).index());
        }
        self.unsupported.next = self.valid.val() & self.refused.val();
    }
}
