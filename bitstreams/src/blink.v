// Nearly empty: a counter that blinks one pin.
module blink (
    input  wire clock,
    output wire led
);
  reg [23:0] count = 0;
  always @(posedge clock) count <= count + 1;
  assign led = count[23];
endmodule
