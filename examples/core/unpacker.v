// Streams the payload of the image in a ROM, once, from power-up.
module unpacker #(
    parameter BYTES = 512
) (
    input  wire       clock,
    output wire       valid,
    output wire [7:0] data,
    output wire       last,
    input  wire       ready,
    output wire       done,
    output wire       error,
    output wire [2:0] error_code
);
  localparam BITS = $clog2(BYTES);

  reg [7:0] rom[0:BYTES-1];
  initial $readmemh("image.hex", rom);

  reg [BITS-1:0] address = 0;
  reg [7:0] stored = 0;
  reg stored_valid = 0, stored_last = 0;
  wire stored_ready;

  // The next byte is fetched when there is none, or when the core takes this one.
  always @(posedge clock)
    if (!stored_valid || stored_ready) begin
      stored <= rom[address];
      stored_valid <= !stored_last;
      if (address == BYTES[BITS-1:0] - 1'b1) stored_last <= 1;
      else address <= address + 1'b1;
    end

  wire unused_keep;
  fpgazip_decoder decoder (
      .clock(clock),
      .rst(1'b0),
      .restart(1'b0),
      .check_only(1'b0),
      .in_valid(stored_valid),
      .in_data(stored),
      .in_last(stored_last),
      .in_ready(stored_ready),
      .out_valid(valid),
      .out_data(data),
      .out_keep(unused_keep),
      .out_last(last),
      .out_ready(ready),
      .done(done),
      .error(error),
      .error_code(error_code)
  );
endmodule
