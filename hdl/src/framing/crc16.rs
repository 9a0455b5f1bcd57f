//! The CRC-16 of frames, a byte a clock.

use crate::prelude::*;

/// Feeding `check_byte` back in brings up the next one.
#[derive(LogicBlock, Default)]
pub struct Crc16 {
    pub clock: Signal<In, Clock>,
    pub clear: Signal<In, Bit>,
    pub enable: Signal<In, Bit>,
    pub data: Signal<In, Bits<8>>,
    pub check_byte: Signal<Out, Bits<8>>,
    register: DFF<Bits<16>>,
    mixed: Signal<Local, Bits<16>>,
    sum: Signal<Local, Bits<16>>,
    /// The polynomial is `0xA001`, lowest bit first, and not `0x8005`.
    reflected: Constant<Bit>,
    start: Constant<Bits<16>>,
}

impl Crc16 {
    pub fn new(reflected: bool, start: u16) -> Self {
        Self {
            reflected: flag(reflected),
            start: constant(start.into()),
            ..Self::default()
        }
    }
}

impl Logic for Crc16 {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, register);
        if self.reflected.val() {
            self.check_byte.next = self.register.q.val().get_bits::<8>(0);
            self.mixed.next = bit_cast::<16, 8>(self.check_byte.val() ^ self.data.val());
            self.sum.next =
                (self.register.q.val() >> 8) ^ (self.mixed.val() << 6) ^ (self.mixed.val() << 7);
            if self.mixed.val().xor() {
                self.sum.next = self.sum.val() ^ 0xC001;
            }
        } else {
            self.check_byte.next = self.register.q.val().get_bits::<8>(8);
            self.mixed.next = bit_cast::<16, 8>(self.check_byte.val() ^ self.data.val());
            self.sum.next =
                (self.register.q.val() << 8) ^ (self.mixed.val() << 1) ^ (self.mixed.val() << 2);
            if self.mixed.val().xor() {
                self.sum.next = self.sum.val() ^ 0x8003;
            }
        }
        if self.enable.val() | self.clear.val() {
            self.register.d.next = self.sum.val();
            if self.clear.val() {
                self.register.d.next = self.start.val();
            }
        }
    }
}
