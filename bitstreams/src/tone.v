// A tone generator whose wave table is initialised block RAM, with a sigma-delta output.
module tone (
    input  wire       clock,
    input  wire [7:0] pitch,
    output wire       audio
);
  reg [15:0] wave[0:2047];
  reg [23:0] phase = 0;
  reg [15:0] sample;
  reg [16:0] error = 0;

  // Two parabolic half waves, close to a sine.
  function [15:0] level(input [10:0] at);
    reg [19:0] arch;
    begin
      arch  = at[9:0] * (20'd1023 - {10'd0, at[9:0]});
      arch  = arch >> 3;
      level = at[10] ? 16'h8000 - arch[15:0] : 16'h8000 + arch[15:0];
    end
  endfunction

  integer i;
  initial for (i = 0; i < 2048; i = i + 1) wave[i] = level(i[10:0]);

  always @(posedge clock) begin
    phase  <= phase + {16'd0, pitch};
    sample <= wave[phase[23:13]];
    error  <= {1'b0, error[15:0]} + {1'b0, sample};
  end
  assign audio = error[16];
endmodule
