// | fpgazip core for agc with any power of two for m, width 16
// | Make its input with: fpgazip compress --codec agc --no-framing
// |
// | Error codes: 1 not an image, 2 unsupported, 3 header check, 4 truncated,
// | 5 corrupt, 6 stored check, 7 payload check.
// |
// | Port        Dir  Bits  Meaning
// | clock       in      1  Everything happens on its rising edge
// | rst         in      1  Synchronous reset; not needed at power-up
// | restart     in      1  With done or error: get ready for another stream
// | in_valid    in      1  in_data and in_last are valid
// | in_data     in      8  The stream; first byte most significant
// | in_last     in      1  No input follows this word
// | out_ready   in      1  The output word is taken
// | check_only  in      1  Test the header and stored CRC without output; hold for the stream
// | in_ready    out     1  The input word is taken
// | out_valid   out     1  out_data, out_keep and out_last are valid
// | out_data    out    16  The payload; first bit most significant
// | out_keep    out     2  Which bytes of out_data count
// | out_last    out     1  The payload's last word
// | done        out     1  All output is taken and all checks passed; sticky
// | error       out     1  The stream is refused; sticky
// | error_code  out     3  Why, while error is high

/* verilator lint_off WIDTH */
/* verilator lint_off DECLFILENAME */
/* verilator lint_off UNUSED */
/* verilator lint_off UNOPTFLAT */

module fpgazip_agc_16(clock,rst,restart,check_only,in_valid,in_data,in_last,in_ready,out_valid,out_data,out_keep,out_last,out_ready,done,error,error_code);
    // Module arguments
    input wire  clock;
    input wire  rst;
    input wire  restart;
    input wire  check_only;
    input wire  in_valid;
    input wire  [7:0] in_data;
    input wire  in_last;
    output reg  in_ready;
    output reg  out_valid;
    output reg  [15:0] out_data;
    output reg  [1:0] out_keep;
    output reg  out_last;
    input wire  out_ready;
    output reg  done;
    output reg  error;
    output reg  [2:0] error_code;
    // Constant declarations
    localparam  bytewise = 1'b0;
    // Stub signals
    reg  verdict$clock;
    reg  verdict$rst;
    reg  verdict$restart;
    reg  verdict$fault;
    reg  [2:0] verdict$fault_code;
    reg  verdict$passed;
    wire  verdict$reset;
    wire  verdict$clear;
    wire  verdict$running;
    wire  verdict$done;
    wire  verdict$error;
    wire  [2:0] verdict$error_code;
    reg  walker$clock;
    reg  walker$clear;
    reg  walker$running;
    reg  walker$check_only;
    reg  walker$in_valid;
    reg  [7:0] walker$in_data;
    reg  walker$in_last;
    wire  walker$in_ready;
    wire  walker$offered;
    wire  walker$in_field;
    wire  [1:0] walker$lane;
    wire  walker$framing_byte;
    wire  walker$parameter_byte;
    wire  walker$block_byte;
    wire  walker$payload_crc_step;
    wire  [7:0] walker$summed;
    wire  walker$in_length;
    wire  walker$length_step;
    wire  walker$in_payload_crc;
    reg  walker$unsupported;
    wire  walker$block_start;
    wire  walker$decoding;
    wire  walker$stored_end;
    reg  walker$stored_ready;
    reg  walker$block_complete;
    reg  walker$block_last;
    wire  walker$draining;
    reg  walker$drained;
    reg  walker$payload_complete;
    reg  walker$payload_intact;
    reg  walker$corrupt;
    wire  walker$fault;
    wire  [2:0] walker$fault_code;
    wire  walker$passed;
    reg  blocks$clock;
    reg  blocks$clear;
    reg  blocks$in_valid;
    reg  [7:0] blocks$in_data;
    reg  blocks$in_field;
    reg  [1:0] blocks$lane;
    reg  blocks$parameter_byte;
    reg  blocks$block_byte;
    reg  blocks$start;
    reg  blocks$decoding;
    reg  blocks$stored_end;
    wire  blocks$stored_ready;
    wire  blocks$unsupported;
    wire  blocks$complete;
    wire  blocks$last;
    wire  blocks$corrupt;
    wire  blocks$out_valid;
    wire  [15:0] blocks$out_data;
    wire  blocks$out_whole;
    reg  blocks$out_ready;
    reg  stage$port$clock;
    reg  stage$port$clear;
    reg  stage$port$framing_valid;
    reg  stage$port$framing_high;
    reg  [7:0] stage$port$framing_data;
    wire  stage$port$unsupported;
    reg  stage$port$in_valid;
    reg  [7:0] stage$port$in_data;
    wire  stage$port$in_ready;
    reg  stage$port$in_end;
    wire  stage$port$out_valid;
    wire  [7:0] stage$port$out_data;
    reg  stage$port$out_ready;
    wire  stage$port$finished;
    wire  stage$port$error;
    reg  payload$clock;
    reg  payload$clear;
    reg  [7:0] payload$in_data;
    reg  payload$in_length;
    reg  payload$length_step;
    reg  payload$in_payload_crc;
    reg  payload$payload_crc_step;
    reg  [7:0] payload$trailer_data;
    reg  payload$bit_sent;
    reg  payload$crc_bit;
    reg  payload$load;
    reg  [15:0] payload$beat;
    reg  payload$whole;
    wire  payload$complete;
    wire  payload$overshot;
    wire  payload$intact;
    reg  packer$clock;
    reg  packer$reset;
    reg  packer$load;
    reg  [31:0] packer$beat;
    reg  packer$whole;
    reg  packer$ended;
    reg  packer$overshot;
    wire  packer$free;
    wire  packer$empty;
    wire  packer$out_valid;
    wire  [15:0] packer$out_data;
    wire  [1:0] packer$out_keep;
    wire  packer$out_last;
    reg  packer$out_ready;
    wire  packer$crc_bit;
    // Local signals
    reg  [15:0] beat;
    reg  whole;
    reg  load;
    reg  [31:0] lanes;
    // Sub module instances
    fpgazip_agc_16$verdict verdict(
        .clock(verdict$clock),
        .rst(verdict$rst),
        .restart(verdict$restart),
        .fault(verdict$fault),
        .fault_code(verdict$fault_code),
        .passed(verdict$passed),
        .reset(verdict$reset),
        .clear(verdict$clear),
        .running(verdict$running),
        .done(verdict$done),
        .error(verdict$error),
        .error_code(verdict$error_code)
    );
    fpgazip_agc_16$walker walker(
        .clock(walker$clock),
        .clear(walker$clear),
        .running(walker$running),
        .check_only(walker$check_only),
        .in_valid(walker$in_valid),
        .in_data(walker$in_data),
        .in_last(walker$in_last),
        .in_ready(walker$in_ready),
        .offered(walker$offered),
        .in_field(walker$in_field),
        .lane(walker$lane),
        .framing_byte(walker$framing_byte),
        .parameter_byte(walker$parameter_byte),
        .block_byte(walker$block_byte),
        .payload_crc_step(walker$payload_crc_step),
        .summed(walker$summed),
        .in_length(walker$in_length),
        .length_step(walker$length_step),
        .in_payload_crc(walker$in_payload_crc),
        .unsupported(walker$unsupported),
        .block_start(walker$block_start),
        .decoding(walker$decoding),
        .stored_end(walker$stored_end),
        .stored_ready(walker$stored_ready),
        .block_complete(walker$block_complete),
        .block_last(walker$block_last),
        .draining(walker$draining),
        .drained(walker$drained),
        .payload_complete(walker$payload_complete),
        .payload_intact(walker$payload_intact),
        .corrupt(walker$corrupt),
        .fault(walker$fault),
        .fault_code(walker$fault_code),
        .passed(walker$passed)
    );
    fpgazip_agc_16$blocks blocks(
        .clock(blocks$clock),
        .clear(blocks$clear),
        .in_valid(blocks$in_valid),
        .in_data(blocks$in_data),
        .in_field(blocks$in_field),
        .lane(blocks$lane),
        .parameter_byte(blocks$parameter_byte),
        .block_byte(blocks$block_byte),
        .start(blocks$start),
        .decoding(blocks$decoding),
        .stored_end(blocks$stored_end),
        .stored_ready(blocks$stored_ready),
        .unsupported(blocks$unsupported),
        .complete(blocks$complete),
        .last(blocks$last),
        .corrupt(blocks$corrupt),
        .out_valid(blocks$out_valid),
        .out_data(blocks$out_data),
        .out_whole(blocks$out_whole),
        .out_ready(blocks$out_ready)
    );
    fpgazip_agc_16$stage stage(
        .port$clock(stage$port$clock),
        .port$clear(stage$port$clear),
        .port$framing_valid(stage$port$framing_valid),
        .port$framing_high(stage$port$framing_high),
        .port$framing_data(stage$port$framing_data),
        .port$unsupported(stage$port$unsupported),
        .port$in_valid(stage$port$in_valid),
        .port$in_data(stage$port$in_data),
        .port$in_ready(stage$port$in_ready),
        .port$in_end(stage$port$in_end),
        .port$out_valid(stage$port$out_valid),
        .port$out_data(stage$port$out_data),
        .port$out_ready(stage$port$out_ready),
        .port$finished(stage$port$finished),
        .port$error(stage$port$error)
    );
    fpgazip_agc_16$payload payload(
        .clock(payload$clock),
        .clear(payload$clear),
        .in_data(payload$in_data),
        .in_length(payload$in_length),
        .length_step(payload$length_step),
        .in_payload_crc(payload$in_payload_crc),
        .payload_crc_step(payload$payload_crc_step),
        .trailer_data(payload$trailer_data),
        .bit_sent(payload$bit_sent),
        .crc_bit(payload$crc_bit),
        .load(payload$load),
        .beat(payload$beat),
        .whole(payload$whole),
        .complete(payload$complete),
        .overshot(payload$overshot),
        .intact(payload$intact)
    );
    fpgazip_agc_16$packer packer(
        .clock(packer$clock),
        .reset(packer$reset),
        .load(packer$load),
        .beat(packer$beat),
        .whole(packer$whole),
        .ended(packer$ended),
        .overshot(packer$overshot),
        .free(packer$free),
        .empty(packer$empty),
        .out_valid(packer$out_valid),
        .out_data(packer$out_data),
        .out_keep(packer$out_keep),
        .out_last(packer$out_last),
        .out_ready(packer$out_ready),
        .crc_bit(packer$crc_bit)
    );
    // Update code
    always @(*) begin
        verdict$clock = clock;
        walker$clock = clock;
        blocks$clock = clock;
        payload$clock = clock;
        packer$clock = clock;
        beat = ((blocks$out_data >> 32'h8) << 32'h8) | ((stage$port$out_data) & 16'hffff);
        whole = blocks$out_whole & blocks$out_valid;
        load = stage$port$out_valid & packer$free & verdict$running & ~payload$complete;
        verdict$rst = rst;
        verdict$restart = restart;
        verdict$fault = walker$fault;
        verdict$fault_code = walker$fault_code;
        verdict$passed = walker$passed;
        done = verdict$done;
        error = verdict$error;
        error_code = verdict$error_code;
        walker$clear = verdict$clear;
        walker$running = verdict$running;
        walker$check_only = check_only;
        walker$in_valid = in_valid;
        walker$in_data = in_data;
        walker$in_last = in_last;
        walker$unsupported = blocks$unsupported | stage$port$unsupported;
        walker$stored_ready = blocks$stored_ready;
        walker$block_complete = blocks$complete;
        walker$block_last = blocks$last;
        walker$drained = ~blocks$out_valid & stage$port$finished & ~stage$port$out_valid & ~packer$out_valid;
        walker$payload_complete = payload$complete;
        walker$payload_intact = payload$intact;
        walker$corrupt = blocks$corrupt | stage$port$error | (payload$complete & stage$port$out_valid) | (payload$overshot & ~packer$empty);
        in_ready = walker$in_ready;
        blocks$clear = verdict$clear;
        blocks$in_valid = walker$offered;
        blocks$in_data = in_data;
        blocks$in_field = walker$in_field;
        blocks$lane = walker$lane;
        blocks$parameter_byte = walker$parameter_byte;
        blocks$block_byte = walker$block_byte;
        blocks$start = walker$block_start;
        blocks$decoding = walker$decoding;
        blocks$stored_end = walker$stored_end;
        blocks$out_ready = stage$port$in_ready;
        stage$port$clock = clock;
        stage$port$clear = verdict$clear;
        stage$port$framing_valid = walker$framing_byte;
        stage$port$framing_high = walker$lane[32'h0];
        stage$port$framing_data = in_data;
        stage$port$in_valid = blocks$out_valid;
        stage$port$in_data = ((blocks$out_data) & 8'hff);
        stage$port$in_end = walker$draining & ~blocks$out_valid;
        stage$port$out_ready = packer$free;
        payload$clear = verdict$clear;
        payload$in_data = in_data;
        payload$in_length = walker$in_length;
        payload$length_step = walker$length_step & packer$empty;
        payload$in_payload_crc = walker$in_payload_crc;
        payload$payload_crc_step = walker$payload_crc_step;
        payload$trailer_data = walker$summed;
        payload$bit_sent = packer$out_valid & out_ready;
        payload$crc_bit = packer$crc_bit;
        payload$load = load;
        payload$beat = beat;
        payload$whole = whole;
        packer$reset = verdict$reset;
        packer$load = load;
        lanes = ((beat) & 32'hffffffff);
        if (bytewise) begin
            lanes = lanes | (lanes << 32'h8);
            lanes = lanes | (lanes << 32'h10);
        end
        packer$beat = lanes;
        packer$whole = whole;
        packer$ended = payload$complete;
        packer$overshot = payload$overshot;
        packer$out_ready = out_ready;
        out_valid = packer$out_valid;
        out_data = packer$out_data;
        out_keep = packer$out_keep;
        out_last = packer$out_last;
    end
endmodule // fpgazip_agc_16

module fpgazip_agc_16$blocks(clock,clear,in_valid,in_data,in_field,lane,parameter_byte,block_byte,start,decoding,stored_end,stored_ready,unsupported,complete,last,corrupt,out_valid,out_data,out_whole,out_ready);
    // Module arguments
    input wire  clock;
    input wire  clear;
    input wire  in_valid;
    input wire  [7:0] in_data;
    input wire  in_field;
    input wire  [1:0] lane;
    input wire  parameter_byte;
    input wire  block_byte;
    input wire  start;
    input wire  decoding;
    input wire  stored_end;
    output reg  stored_ready;
    output reg  unsupported;
    output reg  complete;
    output reg  last;
    output reg  corrupt;
    output reg  out_valid;
    output reg  [15:0] out_data;
    output reg  out_whole;
    input wire  out_ready;
    // Constant declarations
    localparam  can_continue = 1'b0;
    localparam  last_offset = 2'b1;
    localparam  top_byte = 5'b1000;
    // Stub signals
    reg  codec$port$clock;
    reg  codec$port$clear;
    reg  codec$port$parameter_valid;
    reg  [1:0] codec$port$parameter_index;
    wire  codec$port$unsupported;
    reg  codec$port$start;
    reg  codec$port$continues;
    reg  codec$port$active;
    reg  [19:0] codec$port$following;
    reg  codec$port$in_valid;
    reg  [7:0] codec$port$in_data;
    wire  codec$port$in_ready;
    reg  codec$port$in_end;
    wire  codec$port$needs_input;
    wire  codec$port$out_valid;
    wire  [15:0] codec$port$out_data;
    reg  codec$port$out_ready;
    wire  [1:0] codec$port$out_complete;
    wire  codec$port$error;
    reg  left$clock;
    reg  left$loading;
    reg  left$enable;
    reg  [7:0] left$data;
    reg  [1:0] left$stride;
    wire  [19:0] left$value;
    wire  [11:0] left$above;
    wire  left$spent;
    reg  [15:0] beat$d;
    wire  [15:0] beat$q;
    reg  beat$clock;
    reg  beat_valid$d;
    wire  beat_valid$q;
    reg  beat_valid$clock;
    reg  beat_whole$d;
    wire  beat_whole$q;
    reg  beat_whole$clock;
    reg  [1:0] offset$d;
    wire  [1:0] offset$q;
    reg  offset$clock;
    reg  begun$d;
    wire  begun$q;
    reg  begun$clock;
    reg  after_coded$d;
    wire  after_coded$q;
    reg  after_coded$clock;
    // Local signals
    reg  coded;
    reg  continues;
    reg  wanted;
    reg  room;
    reg  whole;
    reg  available;
    reg  load;
    reg  [1:0] stride;
    reg  [15:0] shifted;
    reg  [7:0] single;
    reg  [15:0] repeated;
    // Sub module instances
    fpgazip_agc_16$blocks$codec codec(
        .port$clock(codec$port$clock),
        .port$clear(codec$port$clear),
        .port$parameter_valid(codec$port$parameter_valid),
        .port$parameter_index(codec$port$parameter_index),
        .port$unsupported(codec$port$unsupported),
        .port$start(codec$port$start),
        .port$continues(codec$port$continues),
        .port$active(codec$port$active),
        .port$following(codec$port$following),
        .port$in_valid(codec$port$in_valid),
        .port$in_data(codec$port$in_data),
        .port$in_ready(codec$port$in_ready),
        .port$in_end(codec$port$in_end),
        .port$needs_input(codec$port$needs_input),
        .port$out_valid(codec$port$out_valid),
        .port$out_data(codec$port$out_data),
        .port$out_ready(codec$port$out_ready),
        .port$out_complete(codec$port$out_complete),
        .port$error(codec$port$error)
    );
    fpgazip_agc_16$blocks$left left(
        .clock(left$clock),
        .loading(left$loading),
        .enable(left$enable),
        .data(left$data),
        .stride(left$stride),
        .value(left$value),
        .above(left$above),
        .spent(left$spent)
    );
    fpgazip_agc_16$blocks$beat beat(
        .d(beat$d),
        .q(beat$q),
        .clock(beat$clock)
    );
    fpgazip_agc_16$blocks$beat_valid beat_valid(
        .d(beat_valid$d),
        .q(beat_valid$q),
        .clock(beat_valid$clock)
    );
    fpgazip_agc_16$blocks$beat_whole beat_whole(
        .d(beat_whole$d),
        .q(beat_whole$q),
        .clock(beat_whole$clock)
    );
    fpgazip_agc_16$blocks$offset offset(
        .d(offset$d),
        .q(offset$q),
        .clock(offset$clock)
    );
    fpgazip_agc_16$blocks$begun begun(
        .d(begun$d),
        .q(begun$q),
        .clock(begun$clock)
    );
    fpgazip_agc_16$blocks$after_coded after_coded(
        .d(after_coded$d),
        .q(after_coded$q),
        .clock(after_coded$clock)
    );
    // Update code
    always @(*) begin
        beat$clock = clock;
        beat_valid$clock = clock;
        beat_whole$clock = clock;
        offset$clock = clock;
        begun$clock = clock;
        after_coded$clock = clock;
        beat$d = beat$q;
        beat_valid$d = beat_valid$q;
        beat_whole$d = beat_whole$q;
        offset$d = offset$q;
        begun$d = begun$q;
        after_coded$d = after_coded$q;
        left$clock = clock;
        out_valid = beat_valid$q;
        out_data = beat$q;
        out_whole = beat_whole$q;
        last = left$above[32'h4];
        coded = left$above[32'h5];
        continues = left$above[32'h6];
        wanted = decoding & ~left$spent;
        room = wanted & (~beat_valid$q | out_ready);
        whole = ~|last_offset | ((coded | stored_end) & ~|offset$q & (|left$value[(32'h2)+:(18)] | (left$value[32'h1] & ~last_offset[32'h1]) | ((left$value[(32'h0)+:(2)] & last_offset) == last_offset)));
        shifted = codec$port$out_data << (((offset$q) & 5'h1f) << 32'h3);
        single = in_data;
        if (coded) begin
            single = shifted[(top_byte)+:(8)];
            available = codec$port$out_valid | (codec$port$error & ~whole & (offset$q != codec$port$out_complete));
        end
        else if (stored_end) begin
            available = begun$q;
        end
        else begin
            available = in_valid;
        end
        load = room & available;
        codec$port$clock = clock;
        codec$port$clear = clear;
        codec$port$parameter_valid = parameter_byte;
        codec$port$parameter_index = lane;
        codec$port$start = start & coded;
        codec$port$continues = continues;
        codec$port$active = decoding & coded;
        codec$port$following = left$value;
        codec$port$in_valid = decoding & coded & in_valid & ~stored_end;
        codec$port$in_data = in_data;
        codec$port$in_end = stored_end;
        codec$port$out_ready = room & coded & whole;
        unsupported = codec$port$unsupported;
        stored_ready = (room & ~coded) | (decoding & coded & codec$port$in_ready);
        complete = left$spent & ~(coded & codec$port$needs_input);
        stride = 32'h0;
        if (whole & decoding) begin
            stride = last_offset;
        end
        left$loading = in_field;
        left$enable = block_byte | start | load;
        left$data = in_data;
        left$stride = stride;
        beat_valid$d = load | (beat_valid$q & ~out_ready);
        repeated = ((single) & 16'hffff);
        repeated = repeated | (repeated << 32'h8);
        repeated = repeated | (repeated << 32'h10);
        if (room & (coded | ~stored_end)) begin
            beat$d = repeated;
            if (coded & whole) begin
                beat$d = codec$port$out_data;
            end
        end
        if (load) begin
            begun$d = 1'b1;
            beat_whole$d = whole & |last_offset;
            if (~whole) begin
                offset$d = (offset$q + 32'h1) & last_offset;
            end
        end
        if (~decoding) begin
            begun$d = 1'b0;
            offset$d = 32'h0;
        end
        if (start & coded) begin
            after_coded$d = can_continue;
        end
        if (clear) begin
            beat_valid$d = 1'b0;
            after_coded$d = 1'b0;
        end
        corrupt = (start & (|(left$above & 32'hf8f) | (continues & ~(coded & after_coded$q)) | (~last & |left$value[(32'h0)+:(2)]))) | (wanted & ~coded & stored_end & ~begun$q) | (decoding & coded & codec$port$error & (codec$port$needs_input | (wanted & ~available)));
    end
endmodule // fpgazip_agc_16$blocks

module fpgazip_agc_16$blocks$after_coded(d,q,clock);
    // Module arguments
    input wire  d;
    output reg  q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 1'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_agc_16$blocks$after_coded

module fpgazip_agc_16$blocks$beat(d,q,clock);
    // Module arguments
    input wire  [15:0] d;
    output reg  [15:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 16'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_agc_16$blocks$beat

module fpgazip_agc_16$blocks$beat_valid(d,q,clock);
    // Module arguments
    input wire  d;
    output reg  q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 1'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_agc_16$blocks$beat_valid

module fpgazip_agc_16$blocks$beat_whole(d,q,clock);
    // Module arguments
    input wire  d;
    output reg  q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 1'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_agc_16$blocks$beat_whole

module fpgazip_agc_16$blocks$begun(d,q,clock);
    // Module arguments
    input wire  d;
    output reg  q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 1'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_agc_16$blocks$begun

module fpgazip_agc_16$blocks$codec(port$clock,port$clear,port$parameter_valid,port$parameter_index,port$unsupported,port$start,port$continues,port$active,port$following,port$in_valid,port$in_data,port$in_ready,port$in_end,port$needs_input,port$out_valid,port$out_data,port$out_ready,port$out_complete,port$error);
    // Module arguments
    input wire  port$clock;
    input wire  port$clear;
    input wire  port$parameter_valid;
    input wire  [1:0] port$parameter_index;
    output reg  port$unsupported;
    input wire  port$start;
    input wire  port$continues;
    input wire  port$active;
    input wire  [19:0] port$following;
    input wire  port$in_valid;
    input wire  [7:0] port$in_data;
    output reg  port$in_ready;
    input wire  port$in_end;
    output reg  port$needs_input;
    output reg  port$out_valid;
    output reg  [15:0] port$out_data;
    input wire  port$out_ready;
    output reg  [1:0] port$out_complete;
    output reg  port$error;
    // Constant declarations
    localparam  flexible = 1'b1;
    localparam  allowed_bits = 32'h1fffff;
    localparam  parameters$0 = 8'h0;
    localparam  parameters$1 = 8'h0;
    localparam  parameters$2 = 8'h0;
    localparam  parameters$3 = 8'h0;
    // Stub signals
    reg  reader$port$clock;
    reg  reader$port$clear;
    reg  [4:0] reader$port$group_bits;
    reg  reader$port$in_valid;
    reg  [7:0] reader$port$in_data;
    wire  reader$port$in_ready;
    reg  reader$port$in_end;
    wire  reader$port$valid;
    wire  [23:0] reader$port$number;
    reg  reader$port$ready;
    wire  reader$port$stopped;
    reg  writer$port$clock;
    reg  writer$port$clear;
    reg  writer$port$valid;
    reg  [23:0] writer$port$number;
    wire  writer$port$ready;
    reg  writer$port$stopped;
    wire  writer$port$out_valid;
    wire  [15:0] writer$port$out_data;
    reg  writer$port$out_ready;
    wire  [1:0] writer$port$out_complete;
    wire  writer$port$error;
    reg  [4:0] group_bits$d;
    wire  [4:0] group_bits$q;
    reg  group_bits$clock;
    // Local signals
    reg  refused;
    // Sub module instances
    fpgazip_agc_16$blocks$codec$reader reader(
        .port$clock(reader$port$clock),
        .port$clear(reader$port$clear),
        .port$group_bits(reader$port$group_bits),
        .port$in_valid(reader$port$in_valid),
        .port$in_data(reader$port$in_data),
        .port$in_ready(reader$port$in_ready),
        .port$in_end(reader$port$in_end),
        .port$valid(reader$port$valid),
        .port$number(reader$port$number),
        .port$ready(reader$port$ready),
        .port$stopped(reader$port$stopped)
    );
    fpgazip_agc_16$blocks$codec$writer writer(
        .port$clock(writer$port$clock),
        .port$clear(writer$port$clear),
        .port$valid(writer$port$valid),
        .port$number(writer$port$number),
        .port$ready(writer$port$ready),
        .port$stopped(writer$port$stopped),
        .port$out_valid(writer$port$out_valid),
        .port$out_data(writer$port$out_data),
        .port$out_ready(writer$port$out_ready),
        .port$out_complete(writer$port$out_complete),
        .port$error(writer$port$error)
    );
    fpgazip_agc_16$blocks$codec$group_bits group_bits(
        .d(group_bits$d),
        .q(group_bits$q),
        .clock(group_bits$clock)
    );
    // Update code
    always @(*) begin
        group_bits$clock = port$clock;
        group_bits$d = group_bits$q;
        refused = 1'b0;
        if (port$parameter_index == 0) begin
            refused = port$in_data != parameters$0;
        end
        if (port$parameter_index == 1) begin
            refused = port$in_data != parameters$1;
        end
        if (port$parameter_index == 2) begin
            refused = port$in_data != parameters$2;
        end
        if (port$parameter_index == 3) begin
            refused = port$in_data != parameters$3;
        end
        if (flexible & (port$parameter_index == 32'h0)) begin
            refused = |port$in_data[(32'h5)+:(3)] | ~allowed_bits[port$in_data[(32'h0)+:(5)]];
            if (port$parameter_valid) begin
                group_bits$d = port$in_data[(32'h0)+:(5)];
            end
        end
        port$unsupported = port$parameter_valid & refused;
        reader$port$clock = port$clock;
        reader$port$clear = ~port$active;
        reader$port$group_bits = group_bits$q;
        reader$port$in_valid = port$in_valid;
        reader$port$in_data = port$in_data;
        reader$port$in_end = port$in_end;
        reader$port$ready = writer$port$ready;
        port$in_ready = reader$port$in_ready;
        port$needs_input = 1'b0;
        writer$port$clock = port$clock;
        writer$port$clear = ~port$active;
        writer$port$valid = reader$port$valid;
        writer$port$number = reader$port$number;
        writer$port$stopped = reader$port$stopped;
        writer$port$out_ready = port$out_ready;
        port$out_valid = writer$port$out_valid;
        port$out_data = writer$port$out_data;
        port$out_complete = writer$port$out_complete;
        port$error = writer$port$error;
    end
endmodule // fpgazip_agc_16$blocks$codec

module fpgazip_agc_16$blocks$codec$group_bits(d,q,clock);
    // Module arguments
    input wire  [4:0] d;
    output reg  [4:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 5'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_agc_16$blocks$codec$group_bits

module fpgazip_agc_16$blocks$codec$reader(port$clock,port$clear,port$group_bits,port$in_valid,port$in_data,port$in_ready,port$in_end,port$valid,port$number,port$ready,port$stopped);
    // Module arguments
    input wire  port$clock;
    input wire  port$clear;
    input wire  [4:0] port$group_bits;
    input wire  port$in_valid;
    input wire  [7:0] port$in_data;
    output reg  port$in_ready;
    input wire  port$in_end;
    output reg  port$valid;
    output reg  [23:0] port$number;
    input wire  port$ready;
    output reg  port$stopped;
    // Constant declarations
    localparam  has_group = 1'b1;
    localparam  one = 8'h1;
    // Stub signals
    reg  [7:0] spare$d;
    wire  [7:0] spare$q;
    reg  spare$clock;
    reg  spare_valid$d;
    wire  spare_valid$q;
    reg  spare_valid$clock;
    reg  [7:0] ahead$d;
    wire  [7:0] ahead$q;
    reg  ahead$clock;
    reg  ahead_valid$d;
    wire  ahead_valid$q;
    reg  ahead_valid$clock;
    reg  [6:0] current$d;
    wire  [6:0] current$q;
    reg  current$clock;
    reg  [2:0] used$d;
    wire  [2:0] used$q;
    reg  used$clock;
    reg  [4:0] owed$d;
    wire  [4:0] owed$q;
    reg  owed$clock;
    reg  [1:0] bytes_left$d;
    wire  [1:0] bytes_left$q;
    reg  bytes_left$clock;
    reg  failed$d;
    wire  failed$q;
    reg  failed$clock;
    reg  [7:0] piece$d;
    wire  [7:0] piece$q;
    reg  piece$clock;
    reg  [2:0] piece_span$d;
    wire  [2:0] piece_span$q;
    reg  piece_span$clock;
    reg  piece_valid$d;
    wire  piece_valid$q;
    reg  piece_valid$clock;
    reg  piece_first$d;
    wire  piece_first$q;
    reg  piece_first$clock;
    reg  [7:0] low$d;
    wire  [7:0] low$q;
    reg  low$clock;
    reg  [15:0] high$d;
    wire  [15:0] high$q;
    reg  high$clock;
    reg  complete$d;
    wire  complete$q;
    reg  complete$clock;
    reg  [7:0] all_but_offset$0$d;
    wire  [7:0] all_but_offset$0$q;
    reg  all_but_offset$0$clock;
    reg  [7:0] all_but_offset$1$d;
    wire  [7:0] all_but_offset$1$q;
    reg  all_but_offset$1$clock;
    reg  [7:0] all_but_offset$2$d;
    wire  [7:0] all_but_offset$2$q;
    reg  all_but_offset$2$clock;
    // Local signals
    reg  clock;
    reg  [4:0] order;
    reg  [14:0] pair;
    reg  [7:0] window;
    reg  [2:0] zeros;
    reg  opening;
    reg  skip;
    reg  [4:0] rest;
    reg  [2:0] span;
    reg  [3:0] reach;
    reg  advance;
    reg  step;
    reg  refill;
    reg  [7:0] in_byte;
    reg  [7:0] addend_byte;
    reg  [23:0] addend;
    // Sub module instances
    fpgazip_agc_16$blocks$codec$reader$spare spare(
        .d(spare$d),
        .q(spare$q),
        .clock(spare$clock)
    );
    fpgazip_agc_16$blocks$codec$reader$spare_valid spare_valid(
        .d(spare_valid$d),
        .q(spare_valid$q),
        .clock(spare_valid$clock)
    );
    fpgazip_agc_16$blocks$codec$reader$ahead ahead(
        .d(ahead$d),
        .q(ahead$q),
        .clock(ahead$clock)
    );
    fpgazip_agc_16$blocks$codec$reader$ahead_valid ahead_valid(
        .d(ahead_valid$d),
        .q(ahead_valid$q),
        .clock(ahead_valid$clock)
    );
    fpgazip_agc_16$blocks$codec$reader$current current(
        .d(current$d),
        .q(current$q),
        .clock(current$clock)
    );
    fpgazip_agc_16$blocks$codec$reader$used used(
        .d(used$d),
        .q(used$q),
        .clock(used$clock)
    );
    fpgazip_agc_16$blocks$codec$reader$owed owed(
        .d(owed$d),
        .q(owed$q),
        .clock(owed$clock)
    );
    fpgazip_agc_16$blocks$codec$reader$bytes_left bytes_left(
        .d(bytes_left$d),
        .q(bytes_left$q),
        .clock(bytes_left$clock)
    );
    fpgazip_agc_16$blocks$codec$reader$failed failed(
        .d(failed$d),
        .q(failed$q),
        .clock(failed$clock)
    );
    fpgazip_agc_16$blocks$codec$reader$piece piece(
        .d(piece$d),
        .q(piece$q),
        .clock(piece$clock)
    );
    fpgazip_agc_16$blocks$codec$reader$piece_span piece_span(
        .d(piece_span$d),
        .q(piece_span$q),
        .clock(piece_span$clock)
    );
    fpgazip_agc_16$blocks$codec$reader$piece_valid piece_valid(
        .d(piece_valid$d),
        .q(piece_valid$q),
        .clock(piece_valid$clock)
    );
    fpgazip_agc_16$blocks$codec$reader$piece_first piece_first(
        .d(piece_first$d),
        .q(piece_first$q),
        .clock(piece_first$clock)
    );
    fpgazip_agc_16$blocks$codec$reader$low low(
        .d(low$d),
        .q(low$q),
        .clock(low$clock)
    );
    fpgazip_agc_16$blocks$codec$reader$high high(
        .d(high$d),
        .q(high$q),
        .clock(high$clock)
    );
    fpgazip_agc_16$blocks$codec$reader$complete complete(
        .d(complete$d),
        .q(complete$q),
        .clock(complete$clock)
    );
    fpgazip_agc_16$blocks$codec$reader$all_but_offset$0 all_but_offset$0(
        .d(all_but_offset$0$d),
        .q(all_but_offset$0$q),
        .clock(all_but_offset$0$clock)
    );
    fpgazip_agc_16$blocks$codec$reader$all_but_offset$1 all_but_offset$1(
        .d(all_but_offset$1$d),
        .q(all_but_offset$1$q),
        .clock(all_but_offset$1$clock)
    );
    fpgazip_agc_16$blocks$codec$reader$all_but_offset$2 all_but_offset$2(
        .d(all_but_offset$2$d),
        .q(all_but_offset$2$q),
        .clock(all_but_offset$2$clock)
    );
    // Update code
    always @(*) begin
        clock = port$clock;
        spare$clock = clock;
        spare_valid$clock = clock;
        ahead$clock = clock;
        ahead_valid$clock = clock;
        current$clock = clock;
        used$clock = clock;
        spare$d = spare$q;
        spare_valid$d = spare_valid$q;
        ahead$d = ahead$q;
        ahead_valid$d = ahead_valid$q;
        current$d = current$q;
        used$d = used$q;
        owed$clock = clock;
        bytes_left$clock = clock;
        failed$clock = clock;
        owed$d = owed$q;
        bytes_left$d = bytes_left$q;
        failed$d = failed$q;
        piece$clock = clock;
        piece_span$clock = clock;
        piece_valid$clock = clock;
        piece_first$clock = clock;
        low$clock = clock;
        high$clock = clock;
        complete$clock = clock;
        piece$d = piece$q;
        piece_span$d = piece_span$q;
        piece_valid$d = piece_valid$q;
        piece_first$d = piece_first$q;
        low$d = low$q;
        high$d = high$q;
        complete$d = complete$q;
        order = 32'h0;
        if (has_group) begin
            order = port$group_bits + 32'h1;
        end
        pair = (((current$q) & 15'h7fff) << 32'h8) | ((ahead$q) & 15'h7fff);
        if (used$q[32'h2]) begin
            pair = pair << 32'h4;
        end
        if (used$q[32'h1]) begin
            pair = pair << 32'h2;
        end
        if (used$q[32'h0]) begin
            pair = pair << 32'h1;
        end
        window = pair[(32'h7)+:(8)];
        zeros = 32'h3;
        if (window[32'h7]) begin
            zeros = 32'h0;
        end
        else if (window[32'h6]) begin
            zeros = 32'h1;
        end
        else if (window[32'h5]) begin
            zeros = 32'h2;
        end
        opening = ~|bytes_left$q;
        skip = opening & ~|window[(32'h4)+:(4)];
        rest = owed$q + (((zeros) & 5'h1f) << 32'h1);
        span = rest[(32'h0)+:(3)];
        if (~opening) begin
            span = 32'h7;
        end
        else if (skip) begin
            span = 32'h3;
        end
        reach = ((used$q) & 4'hf) + ((span) & 4'hf) + 32'h1;
        advance = ~complete$q | port$ready;
        step = advance & (ahead_valid$q | (port$in_end & ~spare_valid$q));
        if (step) begin
            used$d = reach[(32'h0)+:(3)];
            if (reach[32'h3]) begin
                current$d = ahead$q[(32'h0)+:(7)];
            end
            owed$d = order;
            if (skip) begin
                owed$d = owed$q + 32'h4;
            end
            else if (opening) begin
                bytes_left$d = rest[(32'h3)+:(2)];
            end
            else begin
                bytes_left$d = bytes_left$q - 32'h1;
            end
            if ((reach[32'h3] & ~ahead_valid$q) | (opening & ((owed$q & 32'h14) == 32'h14) & (skip | |(((owed$q & 32'h3) + ((zeros) & 5'h1f)) & 32'h4)))) begin
                failed$d = 1'b1;
            end
        end
        port$in_ready = ~spare_valid$q;
        refill = ~ahead_valid$q | (advance & reach[32'h3]);
        in_byte = port$in_data;
        if (spare_valid$q) begin
            in_byte = spare$q;
        end
        spare$d = in_byte;
        spare_valid$d = spare_valid$q | port$in_valid;
        if (refill) begin
            ahead$d = in_byte;
            ahead_valid$d = spare_valid$q | port$in_valid;
            spare_valid$d = 1'b0;
        end
        if (advance) begin
            piece$d = window;
            piece_span$d = span;
            piece_valid$d = step & ~skip;
            piece_first$d = opening;
            complete$d = piece_valid$q & opening & ~failed$q;
            if (piece_valid$q) begin
                low$d = piece$q >> (piece_span$q ^ 32'h7);
                high$d = (high$q << 32'h8) | ((low$q) & 16'hffff);
                if (piece_first$q) begin
                    high$d = 32'h0;
                end
            end
        end
        addend = 32'h0;
        all_but_offset$0$clock = clock;
        all_but_offset$0$d = ~(one << order[(32'h0)+:(3)]);
        if (order[(32'h3)+:(2)] != 0) begin
            all_but_offset$0$d = 32'hff;
        end
        addend_byte = all_but_offset$0$q;
        addend = (addend >> 32'h8) | (((addend_byte) & 24'hffffff) << 32'h10);
        all_but_offset$1$clock = clock;
        all_but_offset$1$d = ~(one << order[(32'h0)+:(3)]);
        if (order[(32'h3)+:(2)] != 1) begin
            all_but_offset$1$d = 32'hff;
        end
        addend_byte = all_but_offset$1$q;
        addend = (addend >> 32'h8) | (((addend_byte) & 24'hffffff) << 32'h10);
        all_but_offset$2$clock = clock;
        all_but_offset$2$d = ~(one << order[(32'h0)+:(3)]);
        if (order[(32'h3)+:(2)] != 2) begin
            all_but_offset$2$d = 32'hff;
        end
        addend_byte = all_but_offset$2$q;
        addend = (addend >> 32'h8) | (((addend_byte) & 24'hffffff) << 32'h10);
        port$valid = complete$q;
        port$number = ((((high$q) & 24'hffffff) << 32'h8) | ((low$q) & 24'hffffff)) + addend + 32'h1;
        port$stopped = failed$q & ~complete$q;
        if (port$clear) begin
            spare_valid$d = 1'b0;
            ahead_valid$d = 1'b0;
            used$d = 32'h7;
            owed$d = order;
            bytes_left$d = 32'h0;
            failed$d = 1'b0;
            piece_valid$d = 1'b0;
            complete$d = 1'b0;
        end
    end
endmodule // fpgazip_agc_16$blocks$codec$reader

module fpgazip_agc_16$blocks$codec$reader$ahead(d,q,clock);
    // Module arguments
    input wire  [7:0] d;
    output reg  [7:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 8'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_agc_16$blocks$codec$reader$ahead

module fpgazip_agc_16$blocks$codec$reader$ahead_valid(d,q,clock);
    // Module arguments
    input wire  d;
    output reg  q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 1'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_agc_16$blocks$codec$reader$ahead_valid

module fpgazip_agc_16$blocks$codec$reader$all_but_offset$0(d,q,clock);
    // Module arguments
    input wire  [7:0] d;
    output reg  [7:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 8'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_agc_16$blocks$codec$reader$all_but_offset$0

module fpgazip_agc_16$blocks$codec$reader$all_but_offset$1(d,q,clock);
    // Module arguments
    input wire  [7:0] d;
    output reg  [7:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 8'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_agc_16$blocks$codec$reader$all_but_offset$1

module fpgazip_agc_16$blocks$codec$reader$all_but_offset$2(d,q,clock);
    // Module arguments
    input wire  [7:0] d;
    output reg  [7:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 8'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_agc_16$blocks$codec$reader$all_but_offset$2

module fpgazip_agc_16$blocks$codec$reader$bytes_left(d,q,clock);
    // Module arguments
    input wire  [1:0] d;
    output reg  [1:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 2'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_agc_16$blocks$codec$reader$bytes_left

module fpgazip_agc_16$blocks$codec$reader$complete(d,q,clock);
    // Module arguments
    input wire  d;
    output reg  q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 1'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_agc_16$blocks$codec$reader$complete

module fpgazip_agc_16$blocks$codec$reader$current(d,q,clock);
    // Module arguments
    input wire  [6:0] d;
    output reg  [6:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 7'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_agc_16$blocks$codec$reader$current

module fpgazip_agc_16$blocks$codec$reader$failed(d,q,clock);
    // Module arguments
    input wire  d;
    output reg  q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 1'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_agc_16$blocks$codec$reader$failed

module fpgazip_agc_16$blocks$codec$reader$high(d,q,clock);
    // Module arguments
    input wire  [15:0] d;
    output reg  [15:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 16'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_agc_16$blocks$codec$reader$high

module fpgazip_agc_16$blocks$codec$reader$low(d,q,clock);
    // Module arguments
    input wire  [7:0] d;
    output reg  [7:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 8'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_agc_16$blocks$codec$reader$low

module fpgazip_agc_16$blocks$codec$reader$owed(d,q,clock);
    // Module arguments
    input wire  [4:0] d;
    output reg  [4:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 5'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_agc_16$blocks$codec$reader$owed

module fpgazip_agc_16$blocks$codec$reader$piece(d,q,clock);
    // Module arguments
    input wire  [7:0] d;
    output reg  [7:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 8'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_agc_16$blocks$codec$reader$piece

module fpgazip_agc_16$blocks$codec$reader$piece_first(d,q,clock);
    // Module arguments
    input wire  d;
    output reg  q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 1'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_agc_16$blocks$codec$reader$piece_first

module fpgazip_agc_16$blocks$codec$reader$piece_span(d,q,clock);
    // Module arguments
    input wire  [2:0] d;
    output reg  [2:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 3'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_agc_16$blocks$codec$reader$piece_span

module fpgazip_agc_16$blocks$codec$reader$piece_valid(d,q,clock);
    // Module arguments
    input wire  d;
    output reg  q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 1'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_agc_16$blocks$codec$reader$piece_valid

module fpgazip_agc_16$blocks$codec$reader$spare(d,q,clock);
    // Module arguments
    input wire  [7:0] d;
    output reg  [7:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 8'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_agc_16$blocks$codec$reader$spare

module fpgazip_agc_16$blocks$codec$reader$spare_valid(d,q,clock);
    // Module arguments
    input wire  d;
    output reg  q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 1'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_agc_16$blocks$codec$reader$spare_valid

module fpgazip_agc_16$blocks$codec$reader$used(d,q,clock);
    // Module arguments
    input wire  [2:0] d;
    output reg  [2:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 3'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_agc_16$blocks$codec$reader$used

module fpgazip_agc_16$blocks$codec$writer(port$clock,port$clear,port$valid,port$number,port$ready,port$stopped,port$out_valid,port$out_data,port$out_ready,port$out_complete,port$error);
    // Module arguments
    input wire  port$clock;
    input wire  port$clear;
    input wire  port$valid;
    input wire  [23:0] port$number;
    output reg  port$ready;
    input wire  port$stopped;
    output reg  port$out_valid;
    output reg  [15:0] port$out_data;
    input wire  port$out_ready;
    output reg  [1:0] port$out_complete;
    output reg  port$error;
    // Constant declarations
    localparam  place_bits = 3'b100;
    localparam  last_place = 5'b1111;
    localparam  top_bit = 16'h8000;
    // Stub signals
    reg  loaded$d;
    wire  loaded$q;
    reg  loaded$clock;
    reg  [20:0] words$d;
    wire  [20:0] words$q;
    reg  words$clock;
    reg  crossed$d;
    wire  crossed$q;
    reg  crossed$clock;
    reg  few$d;
    wire  few$q;
    reg  few$clock;
    reg  [4:0] place$d;
    wire  [4:0] place$q;
    reg  place$clock;
    reg  begun$d;
    wire  begun$q;
    reg  begun$clock;
    reg  [15:0] word$d;
    wire  [15:0] word$q;
    reg  word$clock;
    // Local signals
    reg  clock;
    reg  counting;
    reg  go;
    reg  [20:0] decrement;
    reg  [20:0] next_words;
    reg  [5:0] reach;
    reg  [15:0] mark;
    // Sub module instances
    fpgazip_agc_16$blocks$codec$writer$loaded loaded(
        .d(loaded$d),
        .q(loaded$q),
        .clock(loaded$clock)
    );
    fpgazip_agc_16$blocks$codec$writer$words words(
        .d(words$d),
        .q(words$q),
        .clock(words$clock)
    );
    fpgazip_agc_16$blocks$codec$writer$crossed crossed(
        .d(crossed$d),
        .q(crossed$q),
        .clock(crossed$clock)
    );
    fpgazip_agc_16$blocks$codec$writer$few few(
        .d(few$d),
        .q(few$q),
        .clock(few$clock)
    );
    fpgazip_agc_16$blocks$codec$writer$place place(
        .d(place$d),
        .q(place$q),
        .clock(place$clock)
    );
    fpgazip_agc_16$blocks$codec$writer$begun begun(
        .d(begun$d),
        .q(begun$q),
        .clock(begun$clock)
    );
    fpgazip_agc_16$blocks$codec$writer$word word(
        .d(word$d),
        .q(word$q),
        .clock(word$clock)
    );
    // Update code
    always @(*) begin
        clock = port$clock;
        loaded$clock = clock;
        words$clock = clock;
        crossed$clock = clock;
        few$clock = clock;
        place$clock = clock;
        begun$clock = clock;
        word$clock = clock;
        loaded$d = loaded$q;
        words$d = words$q;
        crossed$d = crossed$q;
        few$d = few$q;
        place$d = place$q;
        begun$d = begun$q;
        word$d = word$q;
        counting = loaded$q & (~few$q | (words$q[32'h0] & crossed$q));
        port$error = port$stopped & ~loaded$q;
        port$out_valid = (loaded$q & (~few$q | words$q[32'h0] | crossed$q)) | (port$error & word$q[32'h0]);
        port$out_data = word$q;
        reach = ((place$q) & 6'h3f) + 32'h1;
        port$out_complete = reach[(32'h3)+:(2)] & last_place[(32'h3)+:(2)];
        go = ~port$out_valid | port$out_ready;
        port$ready = go & ~counting;
        decrement = 32'h0;
        if (counting) begin
            decrement = 32'h1fffff;
        end
        next_words = words$q + decrement;
        mark = 32'h0;
        if (~counting) begin
            next_words = ((port$number >> place_bits) & 21'h1fffff);
            if (loaded$q) begin
                mark = top_bit >> place$q;
            end
        end
        reach = ((place$q) & 6'h3f) + ((port$number[(32'h0)+:(5)] & last_place) & 6'h3f) + ((begun$q) & 6'h3f);
        if (go) begin
            words$d = next_words;
            few$d = ~|next_words[(32'h1)+:(20)];
            word$d = word$q | mark;
            if (port$out_valid) begin
                word$d = mark;
            end
        end
        if (port$ready) begin
            loaded$d = port$valid;
            if (port$valid) begin
                place$d = reach[(32'h0)+:(5)] & last_place;
                crossed$d = reach[place_bits];
                begun$d = 1'b1;
            end
        end
        if (port$clear) begin
            loaded$d = 1'b0;
            place$d = 32'h0;
            begun$d = 1'b0;
            word$d = 32'h0;
        end
    end
endmodule // fpgazip_agc_16$blocks$codec$writer

module fpgazip_agc_16$blocks$codec$writer$begun(d,q,clock);
    // Module arguments
    input wire  d;
    output reg  q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 1'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_agc_16$blocks$codec$writer$begun

module fpgazip_agc_16$blocks$codec$writer$crossed(d,q,clock);
    // Module arguments
    input wire  d;
    output reg  q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 1'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_agc_16$blocks$codec$writer$crossed

module fpgazip_agc_16$blocks$codec$writer$few(d,q,clock);
    // Module arguments
    input wire  d;
    output reg  q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 1'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_agc_16$blocks$codec$writer$few

module fpgazip_agc_16$blocks$codec$writer$loaded(d,q,clock);
    // Module arguments
    input wire  d;
    output reg  q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 1'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_agc_16$blocks$codec$writer$loaded

module fpgazip_agc_16$blocks$codec$writer$place(d,q,clock);
    // Module arguments
    input wire  [4:0] d;
    output reg  [4:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 5'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_agc_16$blocks$codec$writer$place

module fpgazip_agc_16$blocks$codec$writer$word(d,q,clock);
    // Module arguments
    input wire  [15:0] d;
    output reg  [15:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 16'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_agc_16$blocks$codec$writer$word

module fpgazip_agc_16$blocks$codec$writer$words(d,q,clock);
    // Module arguments
    input wire  [20:0] d;
    output reg  [20:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 21'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_agc_16$blocks$codec$writer$words

module fpgazip_agc_16$blocks$left(clock,loading,enable,data,stride,value,above,spent);
    // Module arguments
    input wire  clock;
    input wire  loading;
    input wire  enable;
    input wire  [7:0] data;
    input wire  [1:0] stride;
    output reg  [19:0] value;
    output reg  [11:0] above;
    output reg  spent;
    // Constant declarations
    localparam  ones = 20'hfffff;
    localparam  count_bits = 6'b10100;
    // Stub signals
    reg  [19:0] count$d;
    wire  [19:0] count$q;
    reg  count$clock;
    reg  [11:0] upper$d;
    wire  [11:0] upper$q;
    reg  upper$clock;
    reg  borrowed$d;
    wire  borrowed$q;
    reg  borrowed$clock;
    // Local signals
    reg  [19:0] subtrahend;
    reg  [32:0] sum;
    reg  [31:0] field;
    // Sub module instances
    fpgazip_agc_16$blocks$left$count count(
        .d(count$d),
        .q(count$q),
        .clock(count$clock)
    );
    fpgazip_agc_16$blocks$left$upper upper(
        .d(upper$d),
        .q(upper$q),
        .clock(upper$clock)
    );
    fpgazip_agc_16$blocks$left$borrowed borrowed(
        .d(borrowed$d),
        .q(borrowed$q),
        .clock(borrowed$clock)
    );
    // Update code
    always @(*) begin
        count$clock = clock;
        upper$clock = clock;
        borrowed$clock = clock;
        count$d = count$q;
        upper$d = upper$q;
        borrowed$d = borrowed$q;
        value = ~count$q;
        above = upper$q;
        spent = borrowed$q;
        subtrahend = 32'h0;
        if (~loading) begin
            subtrahend = ones ^ ((stride) & 20'hfffff);
        end
        sum = ((count$q) & 33'h1ffffffff) - ((subtrahend) & 33'h1ffffffff);
        field = (((upper$q) & 32'hffffffff) << count_bits) | ((value) & 32'hffffffff);
        field = (((data) & 32'hffffffff) << 32'h18) | (field >> 32'h8);
        if (enable) begin
            if (loading) begin
                count$d = ~((field) & 20'hfffff);
                upper$d = ((field >> count_bits) & 12'hfff);
                borrowed$d = 1'b0;
            end
            else begin
                count$d = ((sum) & 20'hfffff);
                borrowed$d = ~sum[count_bits];
            end
        end
    end
endmodule // fpgazip_agc_16$blocks$left

module fpgazip_agc_16$blocks$left$borrowed(d,q,clock);
    // Module arguments
    input wire  d;
    output reg  q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 1'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_agc_16$blocks$left$borrowed

module fpgazip_agc_16$blocks$left$count(d,q,clock);
    // Module arguments
    input wire  [19:0] d;
    output reg  [19:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 20'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_agc_16$blocks$left$count

module fpgazip_agc_16$blocks$left$upper(d,q,clock);
    // Module arguments
    input wire  [11:0] d;
    output reg  [11:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 12'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_agc_16$blocks$left$upper

module fpgazip_agc_16$blocks$offset(d,q,clock);
    // Module arguments
    input wire  [1:0] d;
    output reg  [1:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 2'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_agc_16$blocks$offset

module fpgazip_agc_16$packer(clock,reset,load,beat,whole,ended,overshot,free,empty,out_valid,out_data,out_keep,out_last,out_ready,crc_bit);
    // Module arguments
    input wire  clock;
    input wire  reset;
    input wire  load;
    input wire  [31:0] beat;
    input wire  whole;
    input wire  ended;
    input wire  overshot;
    output reg  free;
    output reg  empty;
    output reg  out_valid;
    output reg  [15:0] out_data;
    output reg  [1:0] out_keep;
    output reg  out_last;
    input wire  out_ready;
    output reg  crc_bit;
    // Constant declarations
    localparam  serial = 1'b0;
    localparam  spare_bits = 5'b10000;
    localparam  first_lane = 2'b10;
    localparam  all_lanes = 2'b11;
    // Stub signals
    reg  [7:0] bytes$0$d;
    wire  [7:0] bytes$0$q;
    reg  bytes$0$clock;
    reg  [7:0] bytes$1$d;
    wire  [7:0] bytes$1$q;
    reg  bytes$1$clock;
    reg  [1:0] keep$d;
    wire  [1:0] keep$q;
    reg  keep$clock;
    reg  [2:0] sent$d;
    wire  [2:0] sent$q;
    reg  sent$clock;
    // Local signals
    reg  [7:0] part;
    reg  [31:0] word;
    reg  final_part;
    reg  [1:0] kept;
    reg  [3:0] occupied;
    // Sub module instances
    fpgazip_agc_16$packer$bytes$0 bytes$0(
        .d(bytes$0$d),
        .q(bytes$0$q),
        .clock(bytes$0$clock)
    );
    fpgazip_agc_16$packer$bytes$1 bytes$1(
        .d(bytes$1$d),
        .q(bytes$1$q),
        .clock(bytes$1$clock)
    );
    fpgazip_agc_16$packer$keep keep(
        .d(keep$d),
        .q(keep$q),
        .clock(keep$clock)
    );
    fpgazip_agc_16$packer$sent sent(
        .d(sent$d),
        .q(sent$q),
        .clock(sent$clock)
    );
    // Update code
    always @(*) begin
        keep$clock = clock;
        sent$clock = clock;
        keep$d = keep$q;
        sent$d = sent$q;
        empty = ~|keep$q;
        final_part = ~serial | &sent$q;
        out_valid = ~overshot & (|(keep$q & 32'h1) | (ended & ~empty));
        out_keep = keep$q;
        out_last = ended & final_part;
        free = ~|(keep$q & 32'h1) | (out_ready & final_part);
        kept = keep$q;
        if (out_valid & out_ready) begin
            if (serial) begin
                sent$d = sent$q + 32'h1;
            end
            if (final_part) begin
                kept = 32'h0;
            end
        end
        keep$d = kept;
        if (load) begin
            keep$d = (kept >> 32'h1) | first_lane;
            if (whole) begin
                keep$d = all_lanes;
            end
        end
        if (reset) begin
            keep$d = 32'h0;
            sent$d = 32'h0;
        end
        occupied = ((kept) & 4'hf) & 32'he;
        word = 32'h0;
        bytes$0$clock = clock;
        bytes$0$d = bytes$0$q;
        if (load & ~occupied[0]) begin
            bytes$0$d = beat[(32'h8 * 0)+:(8)];
        end
        part = bytes$0$q;
        word = (word >> 32'h8) | (((part) & 32'hffffffff) << 32'h18);
        bytes$1$clock = clock;
        bytes$1$d = bytes$1$q;
        if (load & ~occupied[1]) begin
            bytes$1$d = beat[(32'h8 * 1)+:(8)];
        end
        part = bytes$1$q;
        word = (word >> 32'h8) | (((part) & 32'hffffffff) << 32'h18);
        crc_bit = part[sent$q];
        if (serial) begin
            word = word << sent$q;
        end
        out_data = word[(spare_bits)+:(16)];
    end
endmodule // fpgazip_agc_16$packer

module fpgazip_agc_16$packer$bytes$0(d,q,clock);
    // Module arguments
    input wire  [7:0] d;
    output reg  [7:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 8'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_agc_16$packer$bytes$0

module fpgazip_agc_16$packer$bytes$1(d,q,clock);
    // Module arguments
    input wire  [7:0] d;
    output reg  [7:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 8'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_agc_16$packer$bytes$1

module fpgazip_agc_16$packer$keep(d,q,clock);
    // Module arguments
    input wire  [1:0] d;
    output reg  [1:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 2'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_agc_16$packer$keep

module fpgazip_agc_16$packer$sent(d,q,clock);
    // Module arguments
    input wire  [2:0] d;
    output reg  [2:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 3'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_agc_16$packer$sent

module fpgazip_agc_16$payload(clock,clear,in_data,in_length,length_step,in_payload_crc,payload_crc_step,trailer_data,bit_sent,crc_bit,load,beat,whole,complete,overshot,intact);
    // Module arguments
    input wire  clock;
    input wire  clear;
    input wire  [7:0] in_data;
    input wire  in_length;
    input wire  length_step;
    input wire  in_payload_crc;
    input wire  payload_crc_step;
    input wire  [7:0] trailer_data;
    input wire  bit_sent;
    input wire  crc_bit;
    input wire  load;
    input wire  [15:0] beat;
    input wire  whole;
    output reg  complete;
    output reg  overshot;
    output reg  intact;
    // Constant declarations
    localparam  last_offset = 2'b1;
    localparam  serial = 1'b0;
    // Stub signals
    reg  left$clock;
    reg  left$loading;
    reg  left$enable;
    reg  [7:0] left$data;
    reg  [1:0] left$stride;
    wire  [31:0] left$value;
    wire  [11:0] left$above;
    wire  left$spent;
    reg  crc$clock;
    reg  crc$clear;
    reg  crc$enable;
    reg  crc$whole;
    reg  [15:0] crc$data;
    wire  crc$intact;
    // Local signals
    reg  [1:0] stride;
    reg  [15:0] summed;
    // Sub module instances
    fpgazip_agc_16$payload$left left(
        .clock(left$clock),
        .loading(left$loading),
        .enable(left$enable),
        .data(left$data),
        .stride(left$stride),
        .value(left$value),
        .above(left$above),
        .spent(left$spent)
    );
    fpgazip_agc_16$payload$crc crc(
        .clock(crc$clock),
        .clear(crc$clear),
        .enable(crc$enable),
        .whole(crc$whole),
        .data(crc$data),
        .intact(crc$intact)
    );
    // Update code
    always @(*) begin
        left$clock = clock;
        crc$clock = clock;
        stride = 32'h0;
        if (whole) begin
            stride = last_offset;
        end
        left$loading = in_length;
        left$enable = length_step | load;
        left$data = in_data;
        left$stride = stride;
        complete = left$spent;
        overshot = left$spent & ((left$value[(32'h0)+:(2)] & last_offset) != last_offset);
        summed = beat;
        if (serial) begin
            summed = ((crc_bit) & 16'hffff);
        end
        if (in_payload_crc) begin
            summed = ((beat >> 32'h8) << 32'h8) | ((trailer_data) & 16'hffff);
        end
        crc$clear = clear;
        crc$enable = payload_crc_step | (serial & bit_sent) | (~serial & load);
        crc$whole = whole | serial;
        crc$data = summed;
        intact = crc$intact;
    end
endmodule // fpgazip_agc_16$payload

module fpgazip_agc_16$payload$crc(clock,clear,enable,whole,data,intact);
    // Module arguments
    input wire  clock;
    input wire  clear;
    input wire  enable;
    input wire  whole;
    input wire  [15:0] data;
    output reg  intact;
    // Constant declarations
    localparam  columns$0 = 32'h191b3141;
    localparam  columns$1 = 32'h32366282;
    localparam  columns$2 = 32'h646cc504;
    localparam  columns$3 = 32'hc8d98a08;
    localparam  columns$4 = 32'h4ac21251;
    localparam  columns$5 = 32'h958424a2;
    localparam  columns$6 = 32'hf0794f05;
    localparam  columns$7 = 32'h3b83984b;
    localparam  columns$8 = 32'h77073096;
    localparam  columns$9 = 32'hee0e612c;
    localparam  columns$10 = 32'h76dc419;
    localparam  columns$11 = 32'hedb8832;
    localparam  columns$12 = 32'h1db71064;
    localparam  columns$13 = 32'h3b6e20c8;
    localparam  columns$14 = 32'h76dc4190;
    localparam  columns$15 = 32'hedb88320;
    localparam  word_bits = 6'b10000;
    localparam  spare_bits = 6'b10000;
    localparam  residue = 32'hdebb20e3;
    // Stub signals
    reg  [31:0] register$d;
    wire  [31:0] register$q;
    reg  register$clock;
    // Local signals
    reg  [31:0] mixed;
    reg  [31:0] sum;
    // Sub module instances
    fpgazip_agc_16$payload$crc$register register(
        .d(register$d),
        .q(register$q),
        .clock(register$clock)
    );
    // Update code
    always @(*) begin
        register$clock = clock;
        register$d = register$q;
        intact = register$q == residue;
        mixed = ((data) & 32'hffffffff);
        if (whole & (word_bits != 32'h8)) begin
            mixed = (mixed << 32'h18) | ((mixed & 32'hff00) << 32'h8) | ((mixed >> 32'h8) & 32'hff00) | (mixed >> 32'h18);
            mixed = mixed >> spare_bits;
            mixed = mixed ^ register$q;
            sum = register$q >> word_bits;
        end
        else begin
            mixed = (mixed ^ register$q) & 32'hff;
            mixed = mixed << (word_bits - 32'h8);
            sum = register$q >> 32'h8;
        end
        if (mixed[0]) begin
            sum = sum ^ columns$0;
        end
        if (mixed[1]) begin
            sum = sum ^ columns$1;
        end
        if (mixed[2]) begin
            sum = sum ^ columns$2;
        end
        if (mixed[3]) begin
            sum = sum ^ columns$3;
        end
        if (mixed[4]) begin
            sum = sum ^ columns$4;
        end
        if (mixed[5]) begin
            sum = sum ^ columns$5;
        end
        if (mixed[6]) begin
            sum = sum ^ columns$6;
        end
        if (mixed[7]) begin
            sum = sum ^ columns$7;
        end
        if (mixed[8]) begin
            sum = sum ^ columns$8;
        end
        if (mixed[9]) begin
            sum = sum ^ columns$9;
        end
        if (mixed[10]) begin
            sum = sum ^ columns$10;
        end
        if (mixed[11]) begin
            sum = sum ^ columns$11;
        end
        if (mixed[12]) begin
            sum = sum ^ columns$12;
        end
        if (mixed[13]) begin
            sum = sum ^ columns$13;
        end
        if (mixed[14]) begin
            sum = sum ^ columns$14;
        end
        if (mixed[15]) begin
            sum = sum ^ columns$15;
        end
        if (enable | clear) begin
            register$d = sum;
            if (clear) begin
                register$d = 64'hffffffff;
            end
        end
    end
endmodule // fpgazip_agc_16$payload$crc

module fpgazip_agc_16$payload$crc$register(d,q,clock);
    // Module arguments
    input wire  [31:0] d;
    output reg  [31:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 32'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_agc_16$payload$crc$register

module fpgazip_agc_16$payload$left(clock,loading,enable,data,stride,value,above,spent);
    // Module arguments
    input wire  clock;
    input wire  loading;
    input wire  enable;
    input wire  [7:0] data;
    input wire  [1:0] stride;
    output reg  [31:0] value;
    output reg  [11:0] above;
    output reg  spent;
    // Constant declarations
    localparam  ones = 32'hffffffff;
    localparam  count_bits = 6'b100000;
    // Stub signals
    reg  [31:0] count$d;
    wire  [31:0] count$q;
    reg  count$clock;
    reg  [11:0] upper$d;
    wire  [11:0] upper$q;
    reg  upper$clock;
    reg  borrowed$d;
    wire  borrowed$q;
    reg  borrowed$clock;
    // Local signals
    reg  [31:0] subtrahend;
    reg  [32:0] sum;
    reg  [31:0] field;
    // Sub module instances
    fpgazip_agc_16$payload$left$count count(
        .d(count$d),
        .q(count$q),
        .clock(count$clock)
    );
    fpgazip_agc_16$payload$left$upper upper(
        .d(upper$d),
        .q(upper$q),
        .clock(upper$clock)
    );
    fpgazip_agc_16$payload$left$borrowed borrowed(
        .d(borrowed$d),
        .q(borrowed$q),
        .clock(borrowed$clock)
    );
    // Update code
    always @(*) begin
        count$clock = clock;
        upper$clock = clock;
        borrowed$clock = clock;
        count$d = count$q;
        upper$d = upper$q;
        borrowed$d = borrowed$q;
        value = ~count$q;
        above = upper$q;
        spent = borrowed$q;
        subtrahend = 32'h0;
        if (~loading) begin
            subtrahend = ones ^ ((stride) & 32'hffffffff);
        end
        sum = ((count$q) & 33'h1ffffffff) - ((subtrahend) & 33'h1ffffffff);
        field = (((upper$q) & 32'hffffffff) << count_bits) | ((value) & 32'hffffffff);
        field = (((data) & 32'hffffffff) << 32'h18) | (field >> 32'h8);
        if (enable) begin
            if (loading) begin
                count$d = ~((field) & 32'hffffffff);
                upper$d = ((field >> count_bits) & 12'hfff);
                borrowed$d = 1'b0;
            end
            else begin
                count$d = ((sum) & 32'hffffffff);
                borrowed$d = ~sum[count_bits];
            end
        end
    end
endmodule // fpgazip_agc_16$payload$left

module fpgazip_agc_16$payload$left$borrowed(d,q,clock);
    // Module arguments
    input wire  d;
    output reg  q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 1'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_agc_16$payload$left$borrowed

module fpgazip_agc_16$payload$left$count(d,q,clock);
    // Module arguments
    input wire  [31:0] d;
    output reg  [31:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 32'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_agc_16$payload$left$count

module fpgazip_agc_16$payload$left$upper(d,q,clock);
    // Module arguments
    input wire  [11:0] d;
    output reg  [11:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 12'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_agc_16$payload$left$upper

module fpgazip_agc_16$stage(port$clock,port$clear,port$framing_valid,port$framing_high,port$framing_data,port$unsupported,port$in_valid,port$in_data,port$in_ready,port$in_end,port$out_valid,port$out_data,port$out_ready,port$finished,port$error);
    // Module arguments
    input wire  port$clock;
    input wire  port$clear;
    input wire  port$framing_valid;
    input wire  port$framing_high;
    input wire  [7:0] port$framing_data;
    output reg  port$unsupported;
    input wire  port$in_valid;
    input wire  [7:0] port$in_data;
    output reg  port$in_ready;
    input wire  port$in_end;
    output reg  port$out_valid;
    output reg  [7:0] port$out_data;
    input wire  port$out_ready;
    output reg  port$finished;
    output reg  port$error;
    // Update code
    always @(*) begin
        port$unsupported = port$framing_valid & |port$framing_data;
        port$in_ready = port$out_ready;
        port$out_valid = port$in_valid;
        port$out_data = port$in_data;
        port$finished = 1'b1;
        port$error = 1'b0;
    end
endmodule // fpgazip_agc_16$stage

module fpgazip_agc_16$verdict(clock,rst,restart,fault,fault_code,passed,reset,clear,running,done,error,error_code);
    // Module arguments
    input wire  clock;
    input wire  rst;
    input wire  restart;
    input wire  fault;
    input wire  [2:0] fault_code;
    input wire  passed;
    output reg  reset;
    output reg  clear;
    output reg  running;
    output reg  done;
    output reg  error;
    output reg  [2:0] error_code;
    // Stub signals
    reg  awake$d;
    wire  awake$q;
    reg  awake$clock;
    reg  finished$d;
    wire  finished$q;
    reg  finished$clock;
    reg  failed$d;
    wire  failed$q;
    reg  failed$clock;
    reg  [2:0] code$d;
    wire  [2:0] code$q;
    reg  code$clock;
    // Sub module instances
    fpgazip_agc_16$verdict$awake awake(
        .d(awake$d),
        .q(awake$q),
        .clock(awake$clock)
    );
    fpgazip_agc_16$verdict$finished finished(
        .d(finished$d),
        .q(finished$q),
        .clock(finished$clock)
    );
    fpgazip_agc_16$verdict$failed failed(
        .d(failed$d),
        .q(failed$q),
        .clock(failed$clock)
    );
    fpgazip_agc_16$verdict$code code(
        .d(code$d),
        .q(code$q),
        .clock(code$clock)
    );
    // Update code
    always @(*) begin
        awake$clock = clock;
        finished$clock = clock;
        failed$clock = clock;
        code$clock = clock;
        awake$d = awake$q;
        finished$d = finished$q;
        failed$d = failed$q;
        code$d = code$q;
        done = finished$q;
        error = failed$q;
        error_code = code$q;
        clear = ~awake$q;
        running = awake$q & ~done & ~error;
        reset = rst | (restart & (done | error));
        awake$d = 1'b1;
        if (running) begin
            failed$d = fault;
            finished$d = passed & ~fault;
            code$d = fault_code;
        end
        if (reset) begin
            awake$d = 1'b0;
            finished$d = 1'b0;
            failed$d = 1'b0;
        end
    end
endmodule // fpgazip_agc_16$verdict

module fpgazip_agc_16$verdict$awake(d,q,clock);
    // Module arguments
    input wire  d;
    output reg  q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 1'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_agc_16$verdict$awake

module fpgazip_agc_16$verdict$code(d,q,clock);
    // Module arguments
    input wire  [2:0] d;
    output reg  [2:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 3'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_agc_16$verdict$code

module fpgazip_agc_16$verdict$failed(d,q,clock);
    // Module arguments
    input wire  d;
    output reg  q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 1'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_agc_16$verdict$failed

module fpgazip_agc_16$verdict$finished(d,q,clock);
    // Module arguments
    input wire  d;
    output reg  q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 1'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_agc_16$verdict$finished

module fpgazip_agc_16$walker(clock,clear,running,check_only,in_valid,in_data,in_last,in_ready,offered,in_field,lane,framing_byte,parameter_byte,block_byte,payload_crc_step,summed,in_length,length_step,in_payload_crc,unsupported,block_start,decoding,stored_end,stored_ready,block_complete,block_last,draining,drained,payload_complete,payload_intact,corrupt,fault,fault_code,passed);
    // Module arguments
    input wire  clock;
    input wire  clear;
    input wire  running;
    input wire  check_only;
    input wire  in_valid;
    input wire  [7:0] in_data;
    input wire  in_last;
    output reg  in_ready;
    output reg  offered;
    output reg  in_field;
    output reg  [1:0] lane;
    output reg  framing_byte;
    output reg  parameter_byte;
    output reg  block_byte;
    output reg  payload_crc_step;
    output reg  [7:0] summed;
    output reg  in_length;
    output reg  length_step;
    output reg  in_payload_crc;
    input wire  unsupported;
    output reg  block_start;
    output reg  decoding;
    output reg  stored_end;
    input wire  stored_ready;
    input wire  block_complete;
    input wire  block_last;
    output reg  draining;
    input wire  drained;
    input wire  payload_complete;
    input wire  payload_intact;
    input wire  corrupt;
    output reg  fault;
    output reg  [2:0] fault_code;
    output reg  passed;
    // Constant declarations
    localparam  magic_bytes$0 = 8'h46;
    localparam  magic_bytes$1 = 8'h50;
    localparam  magic_bytes$2 = 8'h5a;
    localparam  magic_bytes$3 = 8'h1;
    localparam  codec_id = 8'h1;
    // Stub signals
    reg  read$d;
    wire  read$q;
    reg  read$clock;
    reg  judge$d;
    wire  judge$q;
    reg  judge$clock;
    reg  decode$d;
    wire  decode$q;
    reg  decode$clock;
    reg  skip$d;
    wire  skip$q;
    reg  skip$clock;
    reg  drain$d;
    wire  drain$q;
    reg  drain$clock;
    reg  leave$d;
    wire  leave$q;
    reg  leave$clock;
    reg  magic$d;
    wire  magic$q;
    reg  magic$clock;
    reg  kind$d;
    wire  kind$q;
    reg  kind$clock;
    reg  parameters$d;
    wire  parameters$q;
    reg  parameters$clock;
    reg  length$d;
    wire  length$q;
    reg  length$clock;
    reg  header_crc$d;
    wire  header_crc$q;
    reg  header_crc$clock;
    reg  block_output$d;
    wire  block_output$q;
    reg  block_output$clock;
    reg  block_stored$d;
    wire  block_stored$q;
    reg  block_stored$clock;
    reg  payload_crc$d;
    wire  payload_crc$q;
    reg  payload_crc$clock;
    reg  stored_crc$d;
    wire  stored_crc$q;
    reg  stored_crc$clock;
    reg  [1:0] position$d;
    wire  [1:0] position$q;
    reg  position$clock;
    reg  refused$d;
    wire  refused$q;
    reg  refused$clock;
    reg  stored$clock;
    reg  stored$loading;
    reg  stored$enable;
    reg  [7:0] stored$data;
    reg  [1:0] stored$stride;
    wire  [19:0] stored$value;
    wire  [11:0] stored$above;
    wire  stored$spent;
    reg  intake$clock;
    reg  intake$clear;
    reg  intake$in_valid;
    reg  [7:0] intake$in_data;
    wire  intake$in_ready;
    reg  intake$expected;
    reg  intake$wanted;
    wire  intake$offered;
    wire  intake$step;
    wire  [7:0] intake$summed;
    wire  intake$intact;
    // Local signals
    reg  take;
    reg  field_end;
    reg  block_end;
    reg  wrong_magic;
    reg  truncated;
    reg  wrong_header;
    reg  wrong_trailer;
    reg  [2:0] code;
    // Sub module instances
    fpgazip_agc_16$walker$read read(
        .d(read$d),
        .q(read$q),
        .clock(read$clock)
    );
    fpgazip_agc_16$walker$judge judge(
        .d(judge$d),
        .q(judge$q),
        .clock(judge$clock)
    );
    fpgazip_agc_16$walker$decode decode(
        .d(decode$d),
        .q(decode$q),
        .clock(decode$clock)
    );
    fpgazip_agc_16$walker$skip skip(
        .d(skip$d),
        .q(skip$q),
        .clock(skip$clock)
    );
    fpgazip_agc_16$walker$drain drain(
        .d(drain$d),
        .q(drain$q),
        .clock(drain$clock)
    );
    fpgazip_agc_16$walker$leave leave(
        .d(leave$d),
        .q(leave$q),
        .clock(leave$clock)
    );
    fpgazip_agc_16$walker$magic magic(
        .d(magic$d),
        .q(magic$q),
        .clock(magic$clock)
    );
    fpgazip_agc_16$walker$kind kind(
        .d(kind$d),
        .q(kind$q),
        .clock(kind$clock)
    );
    fpgazip_agc_16$walker$parameters parameters(
        .d(parameters$d),
        .q(parameters$q),
        .clock(parameters$clock)
    );
    fpgazip_agc_16$walker$length length(
        .d(length$d),
        .q(length$q),
        .clock(length$clock)
    );
    fpgazip_agc_16$walker$header_crc header_crc(
        .d(header_crc$d),
        .q(header_crc$q),
        .clock(header_crc$clock)
    );
    fpgazip_agc_16$walker$block_output block_output(
        .d(block_output$d),
        .q(block_output$q),
        .clock(block_output$clock)
    );
    fpgazip_agc_16$walker$block_stored block_stored(
        .d(block_stored$d),
        .q(block_stored$q),
        .clock(block_stored$clock)
    );
    fpgazip_agc_16$walker$payload_crc payload_crc(
        .d(payload_crc$d),
        .q(payload_crc$q),
        .clock(payload_crc$clock)
    );
    fpgazip_agc_16$walker$stored_crc stored_crc(
        .d(stored_crc$d),
        .q(stored_crc$q),
        .clock(stored_crc$clock)
    );
    fpgazip_agc_16$walker$position position(
        .d(position$d),
        .q(position$q),
        .clock(position$clock)
    );
    fpgazip_agc_16$walker$refused refused(
        .d(refused$d),
        .q(refused$q),
        .clock(refused$clock)
    );
    fpgazip_agc_16$walker$stored stored(
        .clock(stored$clock),
        .loading(stored$loading),
        .enable(stored$enable),
        .data(stored$data),
        .stride(stored$stride),
        .value(stored$value),
        .above(stored$above),
        .spent(stored$spent)
    );
    fpgazip_agc_16$walker$intake intake(
        .clock(intake$clock),
        .clear(intake$clear),
        .in_valid(intake$in_valid),
        .in_data(intake$in_data),
        .in_ready(intake$in_ready),
        .expected(intake$expected),
        .wanted(intake$wanted),
        .offered(intake$offered),
        .step(intake$step),
        .summed(intake$summed),
        .intact(intake$intact)
    );
    // Update code
    always @(*) begin
        read$clock = clock;
        judge$clock = clock;
        decode$clock = clock;
        skip$clock = clock;
        drain$clock = clock;
        leave$clock = clock;
        position$clock = clock;
        refused$clock = clock;
        read$d = read$q;
        judge$d = judge$q;
        decode$d = decode$q;
        skip$d = skip$q;
        drain$d = drain$q;
        leave$d = leave$q;
        position$d = position$q;
        refused$d = refused$q;
        magic$clock = clock;
        kind$clock = clock;
        parameters$clock = clock;
        length$clock = clock;
        header_crc$clock = clock;
        magic$d = magic$q;
        kind$d = kind$q;
        parameters$d = parameters$q;
        length$d = length$q;
        header_crc$d = header_crc$q;
        block_output$clock = clock;
        block_stored$clock = clock;
        payload_crc$clock = clock;
        stored_crc$clock = clock;
        block_output$d = block_output$q;
        block_stored$d = block_stored$q;
        payload_crc$d = payload_crc$q;
        stored_crc$d = stored_crc$q;
        stored$clock = clock;
        intake$clock = clock;
        stored_end = stored$spent;
        intake$wanted = running & (read$q | (~stored_end & (skip$q | stored_ready)));
        intake$clear = clear;
        intake$in_valid = in_valid;
        intake$in_data = in_data;
        intake$expected = read$q | ~(stored_end | judge$q);
        in_ready = intake$in_ready;
        offered = intake$offered;
        summed = intake$summed;
        take = in_valid & in_ready;
        field_end = read$q & offered & &position$q;
        block_end = skip$q & stored_end;
        in_field = read$q;
        lane = position$q;
        framing_byte = offered & kind$q & position$q[32'h1];
        parameter_byte = offered & read$q & parameters$q;
        block_byte = offered & read$q & block_output$q;
        in_payload_crc = payload_crc$q;
        payload_crc_step = intake$step & payload_crc$q;
        in_length = length$q & read$q;
        length_step = length$q & ((offered & read$q) | judge$q);
        block_start = judge$q & block_stored$q;
        decoding = decode$q;
        draining = drain$q;
        stored$loading = read$q;
        stored$enable = block_stored$q & (take | judge$q);
        stored$data = in_data;
        stored$stride = 32'h0;
        read$d = leave$q | (read$q & ~field_end);
        judge$d = field_end;
        decode$d = (block_start & ~check_only) | (decode$q & ~block_complete);
        skip$d = (block_start & check_only) | (decode$q & block_complete) | (skip$q & ~stored_end);
        drain$d = (block_end & block_last) | (drain$q & ~drained);
        leave$d = (judge$q & ~block_stored$q) | (block_end & ~block_last) | (drain$q & drained);
        if (read$q & offered) begin
            position$d = position$q + 32'h1;
        end
        if (leave$q | clear) begin
            magic$d = 1'b0;
            kind$d = magic$q;
            parameters$d = kind$q;
            length$d = parameters$q;
            header_crc$d = length$q;
            block_output$d = header_crc$q | (block_stored$q & ~block_last);
            block_stored$d = block_output$q;
            payload_crc$d = block_stored$q & block_last;
            stored_crc$d = payload_crc$q;
            if (clear) begin
                magic$d = 1'b1;
                kind$d = 1'b0;
                parameters$d = 1'b0;
                length$d = 1'b0;
                header_crc$d = 1'b0;
                block_output$d = 1'b0;
                block_stored$d = 1'b0;
                payload_crc$d = 1'b0;
                stored_crc$d = 1'b0;
            end
        end
        wrong_magic = 1'b0;
        if (position$q == 0) begin
            wrong_magic = in_data != magic_bytes$0;
        end
        if (position$q == 1) begin
            wrong_magic = in_data != magic_bytes$1;
        end
        if (position$q == 2) begin
            wrong_magic = in_data != magic_bytes$2;
        end
        if (position$q == 3) begin
            wrong_magic = in_data != magic_bytes$3;
        end
        wrong_magic = wrong_magic & magic$q & read$q & offered;
        if (unsupported | (kind$q & read$q & offered & (((position$q == 32'h0) & (in_data != codec_id)) | ((position$q == 32'h1) & |in_data[(32'h4)+:(4)])))) begin
            refused$d = 1'b1;
        end
        if (clear) begin
            read$d = 1'b1;
            judge$d = 1'b0;
            decode$d = 1'b0;
            skip$d = 1'b0;
            drain$d = 1'b0;
            leave$d = 1'b0;
            position$d = 32'h0;
            refused$d = 1'b0;
        end
        truncated = take & in_last & ~(stored_crc$q & &position$q);
        wrong_header = judge$q & header_crc$q & (refused$q | ~intake$intact);
        passed = judge$q & stored_crc$q & drained;
        wrong_trailer = judge$q & stored_crc$q & ~(intake$intact & (payload_intact | check_only));
        fault = wrong_magic | truncated | wrong_header | wrong_trailer | corrupt | (block_start & |stored$above) | (drain$q & drained & ~payload_complete & ~check_only);
        code = 32'h5;
        if (truncated) begin
            code = 32'h4;
        end
        if (wrong_magic) begin
            code = 32'h1;
            if (&position$q) begin
                code = 32'h2;
            end
        end
        if (judge$q & header_crc$q) begin
            code = 32'h3;
            if (intake$intact) begin
                code = 32'h2;
            end
        end
        if (judge$q & stored_crc$q) begin
            code = 32'h6;
            if (intake$intact) begin
                code = 32'h7;
            end
        end
        fault_code = code;
    end
endmodule // fpgazip_agc_16$walker

module fpgazip_agc_16$walker$block_output(d,q,clock);
    // Module arguments
    input wire  d;
    output reg  q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 1'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_agc_16$walker$block_output

module fpgazip_agc_16$walker$block_stored(d,q,clock);
    // Module arguments
    input wire  d;
    output reg  q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 1'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_agc_16$walker$block_stored

module fpgazip_agc_16$walker$decode(d,q,clock);
    // Module arguments
    input wire  d;
    output reg  q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 1'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_agc_16$walker$decode

module fpgazip_agc_16$walker$drain(d,q,clock);
    // Module arguments
    input wire  d;
    output reg  q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 1'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_agc_16$walker$drain

module fpgazip_agc_16$walker$header_crc(d,q,clock);
    // Module arguments
    input wire  d;
    output reg  q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 1'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_agc_16$walker$header_crc

module fpgazip_agc_16$walker$intake(clock,clear,in_valid,in_data,in_ready,expected,wanted,offered,step,summed,intact);
    // Module arguments
    input wire  clock;
    input wire  clear;
    input wire  in_valid;
    input wire  [7:0] in_data;
    output reg  in_ready;
    input wire  expected;
    input wire  wanted;
    output reg  offered;
    output reg  step;
    output reg  [7:0] summed;
    output reg  intact;
    // Constant declarations
    localparam  serial = 1'b0;
    // Stub signals
    reg  crc$clock;
    reg  crc$clear;
    reg  crc$enable;
    reg  crc$whole;
    reg  [7:0] crc$data;
    wire  crc$intact;
    reg  [2:0] place$d;
    wire  [2:0] place$q;
    reg  place$clock;
    // Local signals
    reg  last_step;
    reg  [7:0] part;
    // Sub module instances
    fpgazip_agc_16$walker$intake$crc crc(
        .clock(crc$clock),
        .clear(crc$clear),
        .enable(crc$enable),
        .whole(crc$whole),
        .data(crc$data),
        .intact(crc$intact)
    );
    fpgazip_agc_16$walker$intake$place place(
        .d(place$d),
        .q(place$q),
        .clock(place$clock)
    );
    // Update code
    always @(*) begin
        place$clock = clock;
        place$d = place$q;
        crc$clock = clock;
        last_step = ~serial | &place$q;
        in_ready = wanted & last_step;
        offered = in_valid & (last_step | ~wanted);
        step = in_valid & (in_ready | (expected & ~last_step));
        part = in_data;
        if (serial) begin
            part = in_data >> place$q;
        end
        summed = part;
        if (step) begin
            place$d = place$q + 32'h1;
        end
        if (clear) begin
            place$d = 32'h0;
        end
        crc$clear = clear;
        crc$enable = step;
        crc$whole = serial;
        crc$data = summed;
        intact = crc$intact;
    end
endmodule // fpgazip_agc_16$walker$intake

module fpgazip_agc_16$walker$intake$crc(clock,clear,enable,whole,data,intact);
    // Module arguments
    input wire  clock;
    input wire  clear;
    input wire  enable;
    input wire  whole;
    input wire  [7:0] data;
    output reg  intact;
    // Constant declarations
    localparam  columns$0 = 32'h77073096;
    localparam  columns$1 = 32'hee0e612c;
    localparam  columns$2 = 32'h76dc419;
    localparam  columns$3 = 32'hedb8832;
    localparam  columns$4 = 32'h1db71064;
    localparam  columns$5 = 32'h3b6e20c8;
    localparam  columns$6 = 32'h76dc4190;
    localparam  columns$7 = 32'hedb88320;
    localparam  word_bits = 6'b1000;
    localparam  spare_bits = 6'b11000;
    localparam  residue = 32'hdebb20e3;
    // Stub signals
    reg  [31:0] register$d;
    wire  [31:0] register$q;
    reg  register$clock;
    // Local signals
    reg  [31:0] mixed;
    reg  [31:0] sum;
    // Sub module instances
    fpgazip_agc_16$walker$intake$crc$register register(
        .d(register$d),
        .q(register$q),
        .clock(register$clock)
    );
    // Update code
    always @(*) begin
        register$clock = clock;
        register$d = register$q;
        intact = register$q == residue;
        mixed = ((data) & 32'hffffffff);
        if (whole & (word_bits != 32'h8)) begin
            mixed = (mixed << 32'h18) | ((mixed & 32'hff00) << 32'h8) | ((mixed >> 32'h8) & 32'hff00) | (mixed >> 32'h18);
            mixed = mixed >> spare_bits;
            mixed = mixed ^ register$q;
            sum = register$q >> word_bits;
        end
        else begin
            mixed = (mixed ^ register$q) & 32'hff;
            mixed = mixed << (word_bits - 32'h8);
            sum = register$q >> 32'h8;
        end
        if (mixed[0]) begin
            sum = sum ^ columns$0;
        end
        if (mixed[1]) begin
            sum = sum ^ columns$1;
        end
        if (mixed[2]) begin
            sum = sum ^ columns$2;
        end
        if (mixed[3]) begin
            sum = sum ^ columns$3;
        end
        if (mixed[4]) begin
            sum = sum ^ columns$4;
        end
        if (mixed[5]) begin
            sum = sum ^ columns$5;
        end
        if (mixed[6]) begin
            sum = sum ^ columns$6;
        end
        if (mixed[7]) begin
            sum = sum ^ columns$7;
        end
        if (enable | clear) begin
            register$d = sum;
            if (clear) begin
                register$d = 64'hffffffff;
            end
        end
    end
endmodule // fpgazip_agc_16$walker$intake$crc

module fpgazip_agc_16$walker$intake$crc$register(d,q,clock);
    // Module arguments
    input wire  [31:0] d;
    output reg  [31:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 32'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_agc_16$walker$intake$crc$register

module fpgazip_agc_16$walker$intake$place(d,q,clock);
    // Module arguments
    input wire  [2:0] d;
    output reg  [2:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 3'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_agc_16$walker$intake$place

module fpgazip_agc_16$walker$judge(d,q,clock);
    // Module arguments
    input wire  d;
    output reg  q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 1'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_agc_16$walker$judge

module fpgazip_agc_16$walker$kind(d,q,clock);
    // Module arguments
    input wire  d;
    output reg  q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 1'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_agc_16$walker$kind

module fpgazip_agc_16$walker$leave(d,q,clock);
    // Module arguments
    input wire  d;
    output reg  q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 1'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_agc_16$walker$leave

module fpgazip_agc_16$walker$length(d,q,clock);
    // Module arguments
    input wire  d;
    output reg  q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 1'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_agc_16$walker$length

module fpgazip_agc_16$walker$magic(d,q,clock);
    // Module arguments
    input wire  d;
    output reg  q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 1'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_agc_16$walker$magic

module fpgazip_agc_16$walker$parameters(d,q,clock);
    // Module arguments
    input wire  d;
    output reg  q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 1'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_agc_16$walker$parameters

module fpgazip_agc_16$walker$payload_crc(d,q,clock);
    // Module arguments
    input wire  d;
    output reg  q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 1'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_agc_16$walker$payload_crc

module fpgazip_agc_16$walker$position(d,q,clock);
    // Module arguments
    input wire  [1:0] d;
    output reg  [1:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 2'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_agc_16$walker$position

module fpgazip_agc_16$walker$read(d,q,clock);
    // Module arguments
    input wire  d;
    output reg  q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 1'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_agc_16$walker$read

module fpgazip_agc_16$walker$refused(d,q,clock);
    // Module arguments
    input wire  d;
    output reg  q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 1'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_agc_16$walker$refused

module fpgazip_agc_16$walker$skip(d,q,clock);
    // Module arguments
    input wire  d;
    output reg  q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 1'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_agc_16$walker$skip

module fpgazip_agc_16$walker$stored(clock,loading,enable,data,stride,value,above,spent);
    // Module arguments
    input wire  clock;
    input wire  loading;
    input wire  enable;
    input wire  [7:0] data;
    input wire  [1:0] stride;
    output reg  [19:0] value;
    output reg  [11:0] above;
    output reg  spent;
    // Constant declarations
    localparam  ones = 20'hfffff;
    localparam  count_bits = 6'b10100;
    // Stub signals
    reg  [19:0] count$d;
    wire  [19:0] count$q;
    reg  count$clock;
    reg  [11:0] upper$d;
    wire  [11:0] upper$q;
    reg  upper$clock;
    reg  borrowed$d;
    wire  borrowed$q;
    reg  borrowed$clock;
    // Local signals
    reg  [19:0] subtrahend;
    reg  [32:0] sum;
    reg  [31:0] field;
    // Sub module instances
    fpgazip_agc_16$walker$stored$count count(
        .d(count$d),
        .q(count$q),
        .clock(count$clock)
    );
    fpgazip_agc_16$walker$stored$upper upper(
        .d(upper$d),
        .q(upper$q),
        .clock(upper$clock)
    );
    fpgazip_agc_16$walker$stored$borrowed borrowed(
        .d(borrowed$d),
        .q(borrowed$q),
        .clock(borrowed$clock)
    );
    // Update code
    always @(*) begin
        count$clock = clock;
        upper$clock = clock;
        borrowed$clock = clock;
        count$d = count$q;
        upper$d = upper$q;
        borrowed$d = borrowed$q;
        value = ~count$q;
        above = upper$q;
        spent = borrowed$q;
        subtrahend = 32'h0;
        if (~loading) begin
            subtrahend = ones ^ ((stride) & 20'hfffff);
        end
        sum = ((count$q) & 33'h1ffffffff) - ((subtrahend) & 33'h1ffffffff);
        field = (((upper$q) & 32'hffffffff) << count_bits) | ((value) & 32'hffffffff);
        field = (((data) & 32'hffffffff) << 32'h18) | (field >> 32'h8);
        if (enable) begin
            if (loading) begin
                count$d = ~((field) & 20'hfffff);
                upper$d = ((field >> count_bits) & 12'hfff);
                borrowed$d = 1'b0;
            end
            else begin
                count$d = ((sum) & 20'hfffff);
                borrowed$d = ~sum[count_bits];
            end
        end
    end
endmodule // fpgazip_agc_16$walker$stored

module fpgazip_agc_16$walker$stored$borrowed(d,q,clock);
    // Module arguments
    input wire  d;
    output reg  q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 1'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_agc_16$walker$stored$borrowed

module fpgazip_agc_16$walker$stored$count(d,q,clock);
    // Module arguments
    input wire  [19:0] d;
    output reg  [19:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 20'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_agc_16$walker$stored$count

module fpgazip_agc_16$walker$stored$upper(d,q,clock);
    // Module arguments
    input wire  [11:0] d;
    output reg  [11:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 12'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_agc_16$walker$stored$upper

module fpgazip_agc_16$walker$stored_crc(d,q,clock);
    // Module arguments
    input wire  d;
    output reg  q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 1'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_agc_16$walker$stored_crc

/* verilator lint_on WIDTH */
/* verilator lint_on DECLFILENAME */
/* verilator lint_on UNUSED */
/* verilator lint_on UNOPTFLAT */
