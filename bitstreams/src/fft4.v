// A 4-point FFT of the last four complex samples, in two pipelined stages of butterflies.
// Its twiddle factors are 1 and -j, so it needs no multiplier. `bin` picks the output.
module fft4 (
    input  wire              clock,
    input  wire signed [7:0] in_re,
    input  wire signed [7:0] in_im,
    input  wire        [1:0] bin,
    output reg  signed [9:0] out_re,
    output reg  signed [9:0] out_im
);
  reg signed [7:0] x0_re, x0_im, x1_re, x1_im, x2_re, x2_im, x3_re, x3_im;
  reg signed [9:0] a_re, a_im, b_re, b_im, c_re, c_im, d_re, d_im;

  function signed [9:0] wide(input signed [7:0] value);
    wide = {{2{value[7]}}, value};
  endfunction

  always @(posedge clock) begin
    {x0_re, x1_re, x2_re, x3_re} <= {x1_re, x2_re, x3_re, in_re};
    {x0_im, x1_im, x2_im, x3_im} <= {x1_im, x2_im, x3_im, in_im};

    a_re <= wide(x0_re) + wide(x2_re);
    a_im <= wide(x0_im) + wide(x2_im);
    b_re <= wide(x0_re) - wide(x2_re);
    b_im <= wide(x0_im) - wide(x2_im);
    c_re <= wide(x1_re) + wide(x3_re);
    c_im <= wide(x1_im) + wide(x3_im);
    d_re <= wide(x1_re) - wide(x3_re);
    d_im <= wide(x1_im) - wide(x3_im);

    case (bin)
      2'd0: {out_re, out_im} <= {a_re + c_re, a_im + c_im};
      2'd1: {out_re, out_im} <= {b_re + d_im, b_im - d_re};
      2'd2: {out_re, out_im} <= {a_re - c_re, a_im - c_im};
      2'd3: {out_re, out_im} <= {b_re - d_im, b_im + d_re};
    endcase
  end
endmodule
