  // The rules of `monitor.rs`, for any inputs at all.
  wire [63:0] word = {out_valid, out_data, out_keep, out_last};
  reg started = 0, cleared = 0, stalled = 0, was_done = 0, was_error = 0;
  reg [63:0] word_before = 0;
  reg [2:0] code_before = 0;

  always @(posedge clock) begin
    started <= 1;
    cleared <= rst || (restart && (done || error));
    stalled <= out_valid && !out_ready;
    was_done <= done;
    was_error <= error;
    word_before <= word;
    code_before <= error_code;
  end

  always @* begin
    assert (!(done && error));
    assert (!(done && out_valid));
    assert (!((done || error) && in_ready));
    assert (!error || error_code != 0);
    if (!started || cleared) begin
      assert (!out_valid && !done && !error);
    end else begin
      assert (!stalled || word == word_before);
      assert (!was_done || done);
      assert (!was_error || (error && error_code == code_before));
    end
  end
