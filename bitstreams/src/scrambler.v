// Nearly fills an HX1K: a pipeline of add-rotate-xor rounds. It is not a cipher to rely on.
module scrambler (
    input  wire        clock,
    input  wire [15:0] plain,
    output wire [15:0] scrambled
);
  localparam ROUNDS = 36;

  reg [16*ROUNDS-1:0] left, right;

  function [15:0] rotate(input [15:0] value, input integer by);
    rotate = value << by | value >> (16 - by);
  endfunction

  integer i;
  always @(posedge clock) begin
    left[15:0]  <= plain;
    right[15:0] <= scrambled;
    for (i = 1; i < ROUNDS; i = i + 1) begin
      left[16*i+:16] <= rotate(left[16*(i-1)+:16], i % 13 + 1) + right[16*(i-1)+:16];
      right[16*i+:16] <= rotate(right[16*(i-1)+:16], i % 5 + 2) ^ left[16*(i-1)+:16];
    end
  end
  assign scrambled = left[16*(ROUNDS-1)+:16] ^ right[16*(ROUNDS-1)+:16];
endmodule
