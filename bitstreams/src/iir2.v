// A second-order IIR filter in direct form I: a Butterworth low-pass at a tenth of the sample
// rate, with coefficients in units of 1/1024.
module iir2 (
    input  wire               clock,
    input  wire signed [10:0] x,
    output reg  signed [11:0] y
);
  localparam signed [23:0] B0 = 69, B1 = 138, B2 = 69, A1 = -1170, A2 = 423;

  reg signed [10:0] x1, x2;
  reg signed [11:0] y2;

  // The fraction and the spare top bits are dropped.
  /* verilator lint_off UNUSEDSIGNAL */
  wire signed [23:0] sum = B0 * x + B1 * x1 + B2 * x2 - A1 * y - A2 * y2;
  /* verilator lint_on UNUSEDSIGNAL */

  always @(posedge clock) begin
    {x2, x1} <= {x1, x};
    {y2, y}  <= {y, sum[21:10]};
  end
endmodule
