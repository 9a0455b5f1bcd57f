// Writes what the unpacker gives to decoded.bin, taking it on three clocks of four.
module bench;
  parameter BYTES = 512;

  reg clock = 0;
  always #5 clock = !clock;

  reg [1:0] phase = 0;
  wire ready = phase != 0;
  wire valid, done, error;
  wire [7:0] data;
  wire [2:0] error_code;
  unpacker #(.BYTES(BYTES)) unpacker (
      .clock(clock),
      .valid(valid),
      .data(data),
      .last(),
      .ready(ready),
      .done(done),
      .error(error),
      .error_code(error_code)
  );

  integer file;
  initial file = $fopen("decoded.bin", "wb");
  always @(posedge clock) begin
    phase <= phase + 1;
    if (valid && ready) $fwrite(file, "%c", data);
    if (error) $fatal(1, "error %0d", error_code);
    if (done) $finish;
  end
endmodule
