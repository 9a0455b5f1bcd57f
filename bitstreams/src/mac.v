// A pipelined multiply-accumulator. `clear` starts a new sum with the current product.
module mac (
    input  wire               clock,
    input  wire               clear,
    input  wire signed [11:0] a,
    input  wire signed [11:0] b,
    output reg  signed [31:0] sum
);
  reg signed [11:0] held_a, held_b;
  reg signed [31:0] product;
  reg        [ 1:0] clearing;

  always @(posedge clock) begin
    {held_a, held_b} <= {a, b};
    clearing <= {clearing[0], clear};
    product <= held_a * held_b;
    sum <= clearing[1] ? product : sum + product;
  end
endmodule
