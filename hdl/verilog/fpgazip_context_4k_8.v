// | fpgazip core for context, up to 4 tables and 16 lanes, width 8
// | Make its input with: fpgazip compress --codec context --max-ram 4096 --no-framing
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
// | out_data    out     8  The payload; first bit most significant
// | out_keep    out     1  Which bytes of out_data count
// | out_last    out     1  The payload's last word
// | done        out     1  All output is taken and all checks passed; sticky
// | error       out     1  The stream is refused; sticky
// | error_code  out     3  Why, while error is high

/* verilator lint_off WIDTH */
/* verilator lint_off DECLFILENAME */
/* verilator lint_off UNUSED */
/* verilator lint_off UNOPTFLAT */

module fpgazip_context_4k_8(clock,rst,restart,check_only,in_valid,in_data,in_last,in_ready,out_valid,out_data,out_keep,out_last,out_ready,done,error,error_code);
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
    output reg  [7:0] out_data;
    output reg  out_keep;
    output reg  out_last;
    input wire  out_ready;
    output reg  done;
    output reg  error;
    output reg  [2:0] error_code;
    // Constant declarations
    localparam  bytewise = 1'b1;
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
    wire  [7:0] blocks$out_data;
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
    reg  [7:0] payload$beat;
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
    wire  [7:0] packer$out_data;
    wire  packer$out_keep;
    wire  packer$out_last;
    reg  packer$out_ready;
    wire  packer$crc_bit;
    // Local signals
    reg  [7:0] beat;
    reg  whole;
    reg  load;
    reg  [31:0] lanes;
    // Sub module instances
    fpgazip_context_4k_8$verdict verdict(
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
    fpgazip_context_4k_8$walker walker(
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
    fpgazip_context_4k_8$blocks blocks(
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
    fpgazip_context_4k_8$stage stage(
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
    fpgazip_context_4k_8$payload payload(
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
    fpgazip_context_4k_8$packer packer(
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
        beat = ((blocks$out_data >> 32'h8) << 32'h8) | ((stage$port$out_data) & 8'hff);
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
endmodule // fpgazip_context_4k_8

module fpgazip_context_4k_8$blocks(clock,clear,in_valid,in_data,in_field,lane,parameter_byte,block_byte,start,decoding,stored_end,stored_ready,unsupported,complete,last,corrupt,out_valid,out_data,out_whole,out_ready);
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
    output reg  [7:0] out_data;
    output reg  out_whole;
    input wire  out_ready;
    // Constant declarations
    localparam  can_continue = 1'b1;
    localparam  last_offset = 2'b0;
    localparam  top_byte = 5'b0;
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
    wire  [7:0] codec$port$out_data;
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
    reg  [7:0] beat$d;
    wire  [7:0] beat$q;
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
    reg  [7:0] shifted;
    reg  [7:0] single;
    reg  [7:0] repeated;
    // Sub module instances
    fpgazip_context_4k_8$blocks$codec codec(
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
    fpgazip_context_4k_8$blocks$left left(
        .clock(left$clock),
        .loading(left$loading),
        .enable(left$enable),
        .data(left$data),
        .stride(left$stride),
        .value(left$value),
        .above(left$above),
        .spent(left$spent)
    );
    fpgazip_context_4k_8$blocks$beat beat(
        .d(beat$d),
        .q(beat$q),
        .clock(beat$clock)
    );
    fpgazip_context_4k_8$blocks$beat_valid beat_valid(
        .d(beat_valid$d),
        .q(beat_valid$q),
        .clock(beat_valid$clock)
    );
    fpgazip_context_4k_8$blocks$beat_whole beat_whole(
        .d(beat_whole$d),
        .q(beat_whole$q),
        .clock(beat_whole$clock)
    );
    fpgazip_context_4k_8$blocks$offset offset(
        .d(offset$d),
        .q(offset$q),
        .clock(offset$clock)
    );
    fpgazip_context_4k_8$blocks$begun begun(
        .d(begun$d),
        .q(begun$q),
        .clock(begun$clock)
    );
    fpgazip_context_4k_8$blocks$after_coded after_coded(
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
        repeated = ((single) & 8'hff);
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
endmodule // fpgazip_context_4k_8$blocks

module fpgazip_context_4k_8$blocks$after_coded(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$after_coded

module fpgazip_context_4k_8$blocks$beat(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$beat

module fpgazip_context_4k_8$blocks$beat_valid(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$beat_valid

module fpgazip_context_4k_8$blocks$beat_whole(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$beat_whole

module fpgazip_context_4k_8$blocks$begun(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$begun

module fpgazip_context_4k_8$blocks$codec(port$clock,port$clear,port$parameter_valid,port$parameter_index,port$unsupported,port$start,port$continues,port$active,port$following,port$in_valid,port$in_data,port$in_ready,port$in_end,port$needs_input,port$out_valid,port$out_data,port$out_ready,port$out_complete,port$error);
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
    output reg  [7:0] port$out_data;
    input wire  port$out_ready;
    output reg  [1:0] port$out_complete;
    output reg  port$error;
    // Stub signals
    reg  parameters$clock;
    reg  parameters$valid;
    reg  [1:0] parameters$index;
    reg  [7:0] parameters$data;
    wire  parameters$unsupported;
    wire  [15:0] parameters$pool;
    wire  parameters$close;
    reg  loader$clock;
    reg  loader$clear;
    reg  loader$start;
    wire  loader$busy;
    wire  loader$invalid;
    reg  loader$failed;
    reg  [15:0] loader$pool;
    reg  loader$close;
    reg  loader$in_valid;
    reg  [7:0] loader$in_data;
    wire  loader$in_ready;
    wire  loader$needs_byte;
    wire  loader$in_head;
    wire  loader$measure;
    wire  loader$in_taps;
    wire  loader$in_entries;
    wire  loader$put;
    wire  loader$set_quiet;
    wire  loader$set_columns;
    wire  loader$count_model;
    reg  [19:0] loader$gap;
    reg  loader$measured;
    reg  [19:0] loader$length;
    reg  loader$length_spent;
    reg  [16:0] loader$cursor;
    wire  loader$rewind;
    wire  loader$count;
    wire  loader$install;
    wire  [14:0] loader$distance;
    wire  loader$any;
    wire  loader$is_after_run;
    reg  [3:0] loader$next_lane;
    reg  loader$all_installed;
    wire  loader$next_column;
    reg  loader$in_last_column;
    reg  loader$columns_invalid;
    wire  [3:0] loader$head_index;
    reg  [7:0] loader$head_byte;
    wire  [3:0] loader$loading;
    wire  [3:0] loader$present;
    wire  loader$doubled;
    wire  loader$define;
    wire  loader$is_used;
    wire  loader$is_tap;
    wire  loader$is_chained;
    reg  loader$column_ends;
    reg  feed$clock;
    reg  feed$clear;
    reg  feed$in_valid;
    reg  [7:0] feed$in_data;
    wire  feed$in_ready;
    wire  feed$valid;
    wire  feed$value;
    reg  feed$ready;
    reg  control$clock;
    reg  control$running;
    reg  control$bit_valid;
    reg  control$bit_value;
    wire  control$bit_ready;
    wire  control$too_long;
    wire  [3:0] control$head_index;
    reg  [7:0] control$head_byte;
    reg  control$start;
    reg  control$count_model;
    wire  [19:0] control$gap;
    reg  control$measure;
    wire  control$measured;
    wire  [19:0] control$length;
    wire  control$length_spent;
    reg  control$put;
    reg  control$place_busy;
    reg  control$span_spent;
    reg  control$in_second_span;
    wire  control$turn;
    wire  control$rewind;
    wire  control$modelling;
    reg  control$pipeline_empty;
    reg  control$byte_opens;
    reg  control$byte_closes;
    reg  control$may_end;
    reg  control$run_due;
    wire  control$interrupt;
    wire  control$reading_row;
    wire  control$row_clear;
    wire  control$row_shift;
    wire  control$after_run;
    wire  control$repeating;
    wire  control$copying;
    wire  control$copy_known;
    wire  [14:0] control$copy_distance;
    reg  place$clock;
    reg  place$set_columns;
    reg  [7:0] place$data;
    wire  place$invalid;
    reg  place$rewind;
    reg  place$turn;
    wire  place$busy;
    wire  [1:0] place$head_index;
    reg  [7:0] place$head_byte;
    wire  place$in_second_span;
    reg  place$count_byte;
    wire  place$spent;
    reg  place$step;
    reg  place$whole;
    wire  [7:0] place$column;
    wire  place$in_last_column;
    reg  history$clock;
    reg  history$put;
    reg  [7:0] history$data;
    wire  [16:0] history$cursor;
    reg  history$rewind;
    reg  history$count;
    reg  history$forget;
    reg  history$install;
    reg  [14:0] history$distance;
    reg  history$any;
    reg  history$is_after_run;
    wire  [3:0] history$next_lane;
    wire  history$all_installed;
    reg  history$interrupt;
    reg  history$fill;
    wire  history$ready;
    wire  [15:0] history$lanes;
    reg  history$issue;
    reg  history$after_run;
    reg  history$made;
    reg  history$made_value;
    reg  history$modelled;
    reg  [1:0] history$in_flight;
    reg  history$copying;
    reg  history$copy_known;
    reg  [14:0] history$copy_distance;
    wire  history$copy_valid;
    wire  [7:0] history$copied;
    reg  tables$clock;
    reg  [3:0] tables$loading;
    reg  [3:0] tables$present;
    reg  tables$doubled;
    reg  tables$define;
    reg  tables$is_used;
    reg  tables$is_tap;
    reg  tables$is_chained;
    reg  [3:0] tables$lane;
    reg  tables$write;
    reg  tables$write_head;
    reg  [15:0] tables$cursor;
    reg  [7:0] tables$data;
    wire  tables$column_ends;
    reg  tables$idle;
    reg  [3:0] tables$head_index;
    wire  [7:0] tables$head_byte;
    reg  tables$row_clear;
    reg  tables$row_shift;
    reg  tables$row_digit;
    reg  [7:0] tables$column;
    reg  [15:0] tables$lanes;
    reg  tables$second_last;
    reg  tables$clear;
    reg  tables$issue;
    reg  tables$previous;
    wire  [3:0] tables$found;
    reg  modeller$clock;
    reg  modeller$reset;
    reg  modeller$clear;
    reg  modeller$wanted;
    wire  modeller$issue;
    wire  modeller$first;
    wire  modeller$last;
    wire  modeller$blank;
    wire  modeller$looking_up;
    wire  [1:0] modeller$in_flight;
    wire  modeller$empty;
    wire  modeller$second_last;
    wire  modeller$previous;
    reg  [3:0] modeller$found;
    reg  modeller$bit_valid;
    reg  modeller$bit_value;
    wire  modeller$bit_ready;
    wire  modeller$made;
    wire  modeller$valid;
    wire  [7:0] modeller$data;
    reg  modeller$ready;
    reg  quiet$clock;
    reg  quiet$set_limit;
    reg  [7:0] quiet$limit;
    reg  quiet$clear;
    reg  quiet$put;
    reg  [7:0] quiet$data;
    wire  quiet$imminent;
    wire  quiet$due;
    reg  failed$d;
    wire  failed$q;
    reg  failed$clock;
    // Local signals
    reg  running;
    reg  bit_ready;
    reg  repeats;
    reg  repeated;
    reg  modelled;
    reg  opens;
    reg  clear_taps;
    reg  [7:0] output_byte;
    reg  [3:0] head_index;
    // Sub module instances
    fpgazip_context_4k_8$blocks$codec$parameters parameters(
        .clock(parameters$clock),
        .valid(parameters$valid),
        .index(parameters$index),
        .data(parameters$data),
        .unsupported(parameters$unsupported),
        .pool(parameters$pool),
        .close(parameters$close)
    );
    fpgazip_context_4k_8$blocks$codec$loader loader(
        .clock(loader$clock),
        .clear(loader$clear),
        .start(loader$start),
        .busy(loader$busy),
        .invalid(loader$invalid),
        .failed(loader$failed),
        .pool(loader$pool),
        .close(loader$close),
        .in_valid(loader$in_valid),
        .in_data(loader$in_data),
        .in_ready(loader$in_ready),
        .needs_byte(loader$needs_byte),
        .in_head(loader$in_head),
        .measure(loader$measure),
        .in_taps(loader$in_taps),
        .in_entries(loader$in_entries),
        .put(loader$put),
        .set_quiet(loader$set_quiet),
        .set_columns(loader$set_columns),
        .count_model(loader$count_model),
        .gap(loader$gap),
        .measured(loader$measured),
        .length(loader$length),
        .length_spent(loader$length_spent),
        .cursor(loader$cursor),
        .rewind(loader$rewind),
        .count(loader$count),
        .install(loader$install),
        .distance(loader$distance),
        .any(loader$any),
        .is_after_run(loader$is_after_run),
        .next_lane(loader$next_lane),
        .all_installed(loader$all_installed),
        .next_column(loader$next_column),
        .in_last_column(loader$in_last_column),
        .columns_invalid(loader$columns_invalid),
        .head_index(loader$head_index),
        .head_byte(loader$head_byte),
        .loading(loader$loading),
        .present(loader$present),
        .doubled(loader$doubled),
        .define(loader$define),
        .is_used(loader$is_used),
        .is_tap(loader$is_tap),
        .is_chained(loader$is_chained),
        .column_ends(loader$column_ends)
    );
    fpgazip_context_4k_8$blocks$codec$feed feed(
        .clock(feed$clock),
        .clear(feed$clear),
        .in_valid(feed$in_valid),
        .in_data(feed$in_data),
        .in_ready(feed$in_ready),
        .valid(feed$valid),
        .value(feed$value),
        .ready(feed$ready)
    );
    fpgazip_context_4k_8$blocks$codec$control control(
        .clock(control$clock),
        .running(control$running),
        .bit_valid(control$bit_valid),
        .bit_value(control$bit_value),
        .bit_ready(control$bit_ready),
        .too_long(control$too_long),
        .head_index(control$head_index),
        .head_byte(control$head_byte),
        .start(control$start),
        .count_model(control$count_model),
        .gap(control$gap),
        .measure(control$measure),
        .measured(control$measured),
        .length(control$length),
        .length_spent(control$length_spent),
        .put(control$put),
        .place_busy(control$place_busy),
        .span_spent(control$span_spent),
        .in_second_span(control$in_second_span),
        .turn(control$turn),
        .rewind(control$rewind),
        .modelling(control$modelling),
        .pipeline_empty(control$pipeline_empty),
        .byte_opens(control$byte_opens),
        .byte_closes(control$byte_closes),
        .may_end(control$may_end),
        .run_due(control$run_due),
        .interrupt(control$interrupt),
        .reading_row(control$reading_row),
        .row_clear(control$row_clear),
        .row_shift(control$row_shift),
        .after_run(control$after_run),
        .repeating(control$repeating),
        .copying(control$copying),
        .copy_known(control$copy_known),
        .copy_distance(control$copy_distance)
    );
    fpgazip_context_4k_8$blocks$codec$place place(
        .clock(place$clock),
        .set_columns(place$set_columns),
        .data(place$data),
        .invalid(place$invalid),
        .rewind(place$rewind),
        .turn(place$turn),
        .busy(place$busy),
        .head_index(place$head_index),
        .head_byte(place$head_byte),
        .in_second_span(place$in_second_span),
        .count_byte(place$count_byte),
        .spent(place$spent),
        .step(place$step),
        .whole(place$whole),
        .column(place$column),
        .in_last_column(place$in_last_column)
    );
    fpgazip_context_4k_8$blocks$codec$history history(
        .clock(history$clock),
        .put(history$put),
        .data(history$data),
        .cursor(history$cursor),
        .rewind(history$rewind),
        .count(history$count),
        .forget(history$forget),
        .install(history$install),
        .distance(history$distance),
        .any(history$any),
        .is_after_run(history$is_after_run),
        .next_lane(history$next_lane),
        .all_installed(history$all_installed),
        .interrupt(history$interrupt),
        .fill(history$fill),
        .ready(history$ready),
        .lanes(history$lanes),
        .issue(history$issue),
        .after_run(history$after_run),
        .made(history$made),
        .made_value(history$made_value),
        .modelled(history$modelled),
        .in_flight(history$in_flight),
        .copying(history$copying),
        .copy_known(history$copy_known),
        .copy_distance(history$copy_distance),
        .copy_valid(history$copy_valid),
        .copied(history$copied)
    );
    fpgazip_context_4k_8$blocks$codec$tables tables(
        .clock(tables$clock),
        .loading(tables$loading),
        .present(tables$present),
        .doubled(tables$doubled),
        .define(tables$define),
        .is_used(tables$is_used),
        .is_tap(tables$is_tap),
        .is_chained(tables$is_chained),
        .lane(tables$lane),
        .write(tables$write),
        .write_head(tables$write_head),
        .cursor(tables$cursor),
        .data(tables$data),
        .column_ends(tables$column_ends),
        .idle(tables$idle),
        .head_index(tables$head_index),
        .head_byte(tables$head_byte),
        .row_clear(tables$row_clear),
        .row_shift(tables$row_shift),
        .row_digit(tables$row_digit),
        .column(tables$column),
        .lanes(tables$lanes),
        .second_last(tables$second_last),
        .clear(tables$clear),
        .issue(tables$issue),
        .previous(tables$previous),
        .found(tables$found)
    );
    fpgazip_context_4k_8$blocks$codec$modeller modeller(
        .clock(modeller$clock),
        .reset(modeller$reset),
        .clear(modeller$clear),
        .wanted(modeller$wanted),
        .issue(modeller$issue),
        .first(modeller$first),
        .last(modeller$last),
        .blank(modeller$blank),
        .looking_up(modeller$looking_up),
        .in_flight(modeller$in_flight),
        .empty(modeller$empty),
        .second_last(modeller$second_last),
        .previous(modeller$previous),
        .found(modeller$found),
        .bit_valid(modeller$bit_valid),
        .bit_value(modeller$bit_value),
        .bit_ready(modeller$bit_ready),
        .made(modeller$made),
        .valid(modeller$valid),
        .data(modeller$data),
        .ready(modeller$ready)
    );
    fpgazip_context_4k_8$blocks$codec$quiet quiet(
        .clock(quiet$clock),
        .set_limit(quiet$set_limit),
        .limit(quiet$limit),
        .clear(quiet$clear),
        .put(quiet$put),
        .data(quiet$data),
        .imminent(quiet$imminent),
        .due(quiet$due)
    );
    fpgazip_context_4k_8$blocks$codec$failed failed(
        .d(failed$d),
        .q(failed$q),
        .clock(failed$clock)
    );
    // Update code
    always @(*) begin
        running = port$active & ~loader$busy;
        bit_ready = control$bit_ready | modeller$bit_ready;
        repeats = control$repeating & (~control$copying | history$copy_valid);
        repeated = repeats & port$out_ready;
        modelled = modeller$valid & port$out_ready;
        opens = modeller$issue & modeller$first;
        clear_taps = control$interrupt | control$reading_row;
        output_byte = modeller$data;
        if (control$copying) begin
            output_byte = history$copied;
        end
        head_index = control$head_index;
        if (loader$in_taps) begin
            head_index = loader$head_index;
        end
        else if (place$busy & ~loader$measure) begin
            head_index = ((place$head_index) & 4'hf);
        end
        port$unsupported = parameters$unsupported;
        port$in_ready = loader$in_ready | feed$in_ready;
        port$needs_input = loader$busy;
        port$out_valid = modeller$valid | repeats;
        port$out_data = output_byte;
        port$out_complete = 32'h0;
        port$error = failed$q;
        failed$clock = port$clock;
        failed$d = port$active & (failed$q | loader$invalid | control$too_long | (port$in_end & (loader$needs_byte | (bit_ready & ~feed$valid))));
        parameters$clock = port$clock;
        parameters$valid = port$parameter_valid;
        parameters$index = port$parameter_index;
        parameters$data = port$in_data;
        loader$clock = port$clock;
        loader$clear = port$clear;
        loader$start = port$start & ~port$continues;
        loader$failed = failed$q;
        loader$pool = parameters$pool;
        loader$close = parameters$close;
        loader$in_valid = port$in_valid;
        loader$in_data = port$in_data;
        loader$gap = control$gap;
        loader$measured = control$measured;
        loader$length = control$length;
        loader$length_spent = control$length_spent;
        loader$cursor = history$cursor;
        loader$next_lane = history$next_lane;
        loader$all_installed = history$all_installed;
        loader$in_last_column = place$in_last_column;
        loader$columns_invalid = place$invalid;
        loader$head_byte = tables$head_byte;
        loader$column_ends = tables$column_ends;
        feed$clock = port$clock;
        feed$clear = ~running;
        feed$in_valid = port$in_valid;
        feed$in_data = port$in_data;
        feed$ready = bit_ready;
        control$clock = port$clock;
        control$running = running;
        control$bit_valid = feed$valid;
        control$bit_value = feed$value;
        control$head_byte = tables$head_byte;
        control$start = port$start;
        control$count_model = loader$count_model;
        control$measure = loader$measure;
        control$put = repeated | loader$put;
        control$place_busy = place$busy;
        control$span_spent = place$spent;
        control$in_second_span = place$in_second_span;
        control$pipeline_empty = modeller$empty;
        control$byte_opens = opens;
        control$byte_closes = modeller$issue & modeller$last;
        control$may_end = ~|port$following | (quiet$imminent & modeller$blank);
        control$run_due = quiet$due;
        place$clock = port$clock;
        place$set_columns = loader$set_columns;
        place$data = port$in_data;
        place$rewind = control$rewind | (loader$busy & ~loader$in_entries);
        place$turn = control$turn;
        place$head_byte = tables$head_byte;
        place$count_byte = opens | repeated;
        place$step = modeller$issue | repeated | loader$next_column;
        place$whole = ~control$modelling & ~loader$busy;
        history$clock = port$clock;
        history$put = modelled | repeated | loader$put;
        history$data = output_byte;
        history$rewind = loader$rewind;
        history$count = loader$count;
        history$forget = loader$in_head;
        history$install = loader$install;
        history$distance = loader$distance;
        history$any = loader$any;
        history$is_after_run = loader$is_after_run;
        history$interrupt = control$interrupt;
        history$fill = control$modelling;
        history$issue = modeller$issue;
        history$after_run = control$after_run;
        history$made = modeller$made;
        history$made_value = modeller$previous;
        history$modelled = modeller$valid;
        history$in_flight = modeller$in_flight;
        history$copying = control$copying;
        history$copy_known = control$copy_known;
        history$copy_distance = control$copy_distance;
        tables$clock = port$clock;
        tables$loading = loader$loading;
        tables$present = loader$present;
        tables$doubled = loader$doubled;
        tables$define = loader$define;
        tables$is_used = loader$is_used;
        tables$is_tap = loader$is_tap;
        tables$is_chained = loader$is_chained;
        tables$lane = history$next_lane;
        tables$write = loader$in_entries;
        tables$write_head = loader$in_head;
        tables$cursor = ((history$cursor) & 16'hffff);
        tables$data = port$in_data;
        tables$idle = ~control$modelling & ~modeller$looking_up;
        tables$head_index = head_index;
        tables$row_clear = control$row_clear;
        tables$row_shift = control$row_shift;
        tables$row_digit = feed$value;
        tables$column = place$column;
        tables$lanes = history$lanes;
        tables$second_last = modeller$second_last;
        tables$clear = clear_taps;
        tables$issue = modeller$issue;
        tables$previous = modeller$previous;
        modeller$clock = port$clock;
        modeller$reset = ~running;
        modeller$clear = clear_taps;
        modeller$wanted = control$modelling & history$ready & port$active;
        modeller$found = tables$found;
        modeller$bit_valid = feed$valid;
        modeller$bit_value = feed$value;
        modeller$ready = port$out_ready;
        quiet$clock = port$clock;
        quiet$set_limit = loader$set_quiet;
        quiet$limit = port$in_data;
        quiet$clear = control$interrupt;
        quiet$put = modelled;
        quiet$data = modeller$data;
    end
endmodule // fpgazip_context_4k_8$blocks$codec

module fpgazip_context_4k_8$blocks$codec$control(clock,running,bit_valid,bit_value,bit_ready,too_long,head_index,head_byte,start,count_model,gap,measure,measured,length,length_spent,put,place_busy,span_spent,in_second_span,turn,rewind,modelling,pipeline_empty,byte_opens,byte_closes,may_end,run_due,interrupt,reading_row,row_clear,row_shift,after_run,repeating,copying,copy_known,copy_distance);
    // Module arguments
    input wire  clock;
    input wire  running;
    input wire  bit_valid;
    input wire  bit_value;
    output reg  bit_ready;
    output reg  too_long;
    output reg  [3:0] head_index;
    input wire  [7:0] head_byte;
    input wire  start;
    input wire  count_model;
    output reg  [19:0] gap;
    input wire  measure;
    output reg  measured;
    output reg  [19:0] length;
    output reg  length_spent;
    input wire  put;
    input wire  place_busy;
    input wire  span_spent;
    input wire  in_second_span;
    output reg  turn;
    output reg  rewind;
    output reg  modelling;
    input wire  pipeline_empty;
    input wire  byte_opens;
    input wire  byte_closes;
    input wire  may_end;
    input wire  run_due;
    output reg  interrupt;
    output reg  reading_row;
    output reg  row_clear;
    output reg  row_shift;
    output reg  after_run;
    output reg  repeating;
    output reg  copying;
    output reg  copy_known;
    output reg  [14:0] copy_distance;
    // Constant declarations
    localparam  length_order = 4'h3;
    // Stub signals
    reg  idle$d;
    wire  idle$q;
    reg  idle$clock;
    reg  model$d;
    wire  model$q;
    reg  model$clock;
    reg  read_run$d;
    wire  read_run$q;
    reg  read_run$clock;
    reg  read_gap$d;
    wire  read_gap$q;
    reg  read_gap$clock;
    reg  read_event$d;
    wire  read_event$q;
    reg  read_event$clock;
    reg  read_flag$d;
    wire  read_flag$q;
    reg  read_flag$clock;
    reg  read_distance$d;
    wire  read_distance$q;
    reg  read_distance$clock;
    reg  read_row$d;
    wire  read_row$q;
    reg  read_row$clock;
    reg  gap_due$d;
    wire  gap_due$q;
    reg  gap_due$clock;
    reg  row_due$d;
    wire  row_due$q;
    reg  row_due$clock;
    reg  ran$d;
    wire  ran$q;
    reg  ran$clock;
    reg  in_copy$d;
    wire  in_copy$q;
    reg  in_copy$clock;
    reg  [14:0] distance$d;
    wire  [14:0] distance$q;
    reg  distance$clock;
    reg  numbers$clock;
    reg  numbers$go;
    reg  numbers$prefixed;
    reg  [3:0] numbers$width;
    reg  numbers$bit_valid;
    reg  numbers$bit_value;
    wire  numbers$bit_ready;
    wire  numbers$opening;
    wire  numbers$shifting;
    wire  numbers$shift;
    wire  numbers$decrement;
    wire  numbers$done;
    wire  numbers$too_long;
    reg  lengths$clock;
    reg  lengths$clear;
    reg  lengths$enable;
    reg  lengths$counting;
    reg  lengths$digit;
    reg  lengths$cancel;
    wire  [19:0] lengths$value;
    wire  lengths$spent;
    reg  gaps$clock;
    reg  gaps$clear;
    reg  gaps$enable;
    reg  gaps$counting;
    reg  gaps$digit;
    reg  gaps$cancel;
    wire  [19:0] gaps$value;
    wire  gaps$spent;
    // Local signals
    reg  settled;
    reg  choosing;
    reg  in_gap;
    reg  pausing;
    reg  flag_wanted;
    reg  to_length;
    reg  of_history;
    reg  counted;
    reg  [3:0] width;
    // Sub module instances
    fpgazip_context_4k_8$blocks$codec$control$idle idle(
        .d(idle$d),
        .q(idle$q),
        .clock(idle$clock)
    );
    fpgazip_context_4k_8$blocks$codec$control$model model(
        .d(model$d),
        .q(model$q),
        .clock(model$clock)
    );
    fpgazip_context_4k_8$blocks$codec$control$read_run read_run(
        .d(read_run$d),
        .q(read_run$q),
        .clock(read_run$clock)
    );
    fpgazip_context_4k_8$blocks$codec$control$read_gap read_gap(
        .d(read_gap$d),
        .q(read_gap$q),
        .clock(read_gap$clock)
    );
    fpgazip_context_4k_8$blocks$codec$control$read_event read_event(
        .d(read_event$d),
        .q(read_event$q),
        .clock(read_event$clock)
    );
    fpgazip_context_4k_8$blocks$codec$control$read_flag read_flag(
        .d(read_flag$d),
        .q(read_flag$q),
        .clock(read_flag$clock)
    );
    fpgazip_context_4k_8$blocks$codec$control$read_distance read_distance(
        .d(read_distance$d),
        .q(read_distance$q),
        .clock(read_distance$clock)
    );
    fpgazip_context_4k_8$blocks$codec$control$read_row read_row(
        .d(read_row$d),
        .q(read_row$q),
        .clock(read_row$clock)
    );
    fpgazip_context_4k_8$blocks$codec$control$gap_due gap_due(
        .d(gap_due$d),
        .q(gap_due$q),
        .clock(gap_due$clock)
    );
    fpgazip_context_4k_8$blocks$codec$control$row_due row_due(
        .d(row_due$d),
        .q(row_due$q),
        .clock(row_due$clock)
    );
    fpgazip_context_4k_8$blocks$codec$control$ran ran(
        .d(ran$d),
        .q(ran$q),
        .clock(ran$clock)
    );
    fpgazip_context_4k_8$blocks$codec$control$in_copy in_copy(
        .d(in_copy$d),
        .q(in_copy$q),
        .clock(in_copy$clock)
    );
    fpgazip_context_4k_8$blocks$codec$control$distance distance(
        .d(distance$d),
        .q(distance$q),
        .clock(distance$clock)
    );
    fpgazip_context_4k_8$blocks$codec$control$numbers numbers(
        .clock(numbers$clock),
        .go(numbers$go),
        .prefixed(numbers$prefixed),
        .width(numbers$width),
        .bit_valid(numbers$bit_valid),
        .bit_value(numbers$bit_value),
        .bit_ready(numbers$bit_ready),
        .opening(numbers$opening),
        .shifting(numbers$shifting),
        .shift(numbers$shift),
        .decrement(numbers$decrement),
        .done(numbers$done),
        .too_long(numbers$too_long)
    );
    fpgazip_context_4k_8$blocks$codec$control$lengths lengths(
        .clock(lengths$clock),
        .clear(lengths$clear),
        .enable(lengths$enable),
        .counting(lengths$counting),
        .digit(lengths$digit),
        .cancel(lengths$cancel),
        .value(lengths$value),
        .spent(lengths$spent)
    );
    fpgazip_context_4k_8$blocks$codec$control$gaps gaps(
        .clock(gaps$clock),
        .clear(gaps$clear),
        .enable(gaps$enable),
        .counting(gaps$counting),
        .digit(gaps$digit),
        .cancel(gaps$cancel),
        .value(gaps$value),
        .spent(gaps$spent)
    );
    // Update code
    always @(*) begin
        idle$clock = clock;
        model$clock = clock;
        read_run$clock = clock;
        read_gap$clock = clock;
        read_event$clock = clock;
        idle$d = idle$q;
        model$d = model$q;
        read_run$d = read_run$q;
        read_gap$d = read_gap$q;
        read_event$d = read_event$q;
        read_flag$clock = clock;
        read_distance$clock = clock;
        read_row$clock = clock;
        read_flag$d = read_flag$q;
        read_distance$d = read_distance$q;
        read_row$d = read_row$q;
        gap_due$clock = clock;
        row_due$clock = clock;
        ran$clock = clock;
        in_copy$clock = clock;
        distance$clock = clock;
        gap_due$d = gap_due$q;
        row_due$d = row_due$q;
        ran$d = ran$q;
        in_copy$d = in_copy$q;
        distance$d = distance$q;
        numbers$clock = clock;
        lengths$clock = clock;
        gaps$clock = clock;
        to_length = read_run$q | read_event$q | measure;
        of_history = read_distance$q | measure;
        head_index = 32'h6;
        width = head_byte[(32'h0)+:(4)] & 32'h7;
        if (of_history) begin
            head_index = 32'h4;
            width = head_byte[(32'h0)+:(4)];
        end
        if (read_row$q) begin
            head_index = head_index | 32'h1;
        end
        if (read_gap$q) begin
            width = head_byte[(32'h4)+:(4)] & 32'h7;
        end
        if (read_event$q) begin
            width = length_order;
        end
        numbers$go = to_length | read_gap$q | read_distance$q | read_row$q;
        numbers$prefixed = ~of_history & ~read_row$q;
        numbers$width = width;
        numbers$bit_valid = bit_valid | measure;
        numbers$bit_value = bit_value;
        too_long = numbers$too_long;
        measured = numbers$done;
        flag_wanted = read_flag$q & ~lengths$spent;
        bit_ready = numbers$bit_ready | flag_wanted;
        counted = numbers$shift | numbers$decrement;
        lengths$clear = to_length & numbers$opening;
        lengths$enable = (to_length & counted) | put;
        lengths$counting = ~numbers$shifting;
        lengths$digit = bit_value | measure;
        lengths$cancel = start;
        length = lengths$value;
        length_spent = lengths$spent;
        gaps$clear = (read_gap$q & numbers$opening) | start;
        gaps$enable = (read_gap$q & counted) | byte_opens | count_model;
        gaps$counting = ~numbers$shifting;
        gaps$digit = bit_value;
        gaps$cancel = 1'b0;
        gap = gaps$value;
        if ((read_distance$q & (numbers$shift | numbers$opening)) | start) begin
            distance$d = (distance$q << 32'h1) | ((bit_value) & 15'h7fff);
            if (numbers$opening | start) begin
                distance$d = 32'h0;
            end
        end
        reading_row = read_row$q;
        row_clear = read_row$q & numbers$opening;
        row_shift = read_row$q & numbers$shift;
        settled = running & idle$q & pipeline_empty & ~place_busy;
        turn = settled & span_spent;
        repeating = settled & ~span_spent & ~lengths$spent;
        choosing = settled & ~span_spent & lengths$spent;
        in_gap = choosing & ~run_due & ~gap_due$q;
        pausing = byte_closes & (may_end | gaps$spent | span_spent);
        rewind = read_flag$q & lengths$spent;
        modelling = model$q;
        interrupt = read_run$q | read_event$q | ~running;
        after_run = ran$q;
        copying = in_copy$q;
        copy_known = idle$q;
        copy_distance = distance$q;
        read_run$d = (choosing & run_due) | (read_run$q & ~numbers$done);
        read_gap$d = (choosing & ~run_due & gap_due$q) | (read_gap$q & ~numbers$done);
        read_event$d = (in_gap & gaps$spent) | (read_event$q & ~numbers$done);
        read_row$d = (in_gap & ~gaps$spent & row_due$q) | (read_row$q & ~numbers$done);
        model$d = (in_gap & ~gaps$spent & ~row_due$q) | (model$q & ~pausing);
        read_flag$d = (read_event$q & numbers$done) | (flag_wanted & ~bit_valid);
        read_distance$d = (flag_wanted & bit_valid & ~bit_value) | (read_distance$q & ~numbers$done);
        idle$d = (idle$q & ~choosing) | (numbers$done & ~read_event$q) | pausing | rewind | (read_flag$q & bit_valid & bit_value);
        gap_due$d = read_event$q | (gap_due$q & ~read_gap$q);
        row_due$d = rewind | (turn & in_second_span) | (row_due$q & ~read_row$q);
        ran$d = read_run$q | (ran$q & ~read_event$q & ~byte_closes);
        in_copy$d = read_flag$q | (in_copy$q & ~read_gap$q);
        if (~running) begin
            idle$d = 1'b1;
            model$d = 1'b0;
            read_run$d = 1'b0;
            read_gap$d = 1'b0;
            read_event$d = 1'b0;
            read_flag$d = 1'b0;
            read_distance$d = 1'b0;
            read_row$d = 1'b0;
            gap_due$d = 1'b1;
            row_due$d = 1'b1;
            ran$d = 1'b0;
            in_copy$d = 1'b0;
        end
    end
endmodule // fpgazip_context_4k_8$blocks$codec$control

module fpgazip_context_4k_8$blocks$codec$control$distance(d,q,clock);
    // Module arguments
    input wire  [14:0] d;
    output reg  [14:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 15'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$control$distance

module fpgazip_context_4k_8$blocks$codec$control$gap_due(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$control$gap_due

module fpgazip_context_4k_8$blocks$codec$control$gaps(clock,clear,enable,counting,digit,cancel,value,spent);
    // Module arguments
    input wire  clock;
    input wire  clear;
    input wire  enable;
    input wire  counting;
    input wire  digit;
    input wire  cancel;
    output reg  [19:0] value;
    output reg  spent;
    // Stub signals
    reg  [19:0] count$d;
    wire  [19:0] count$q;
    reg  count$clock;
    reg  borrowed$d;
    wire  borrowed$q;
    reg  borrowed$clock;
    // Local signals
    reg  [20:0] addend;
    reg  [20:0] sum;
    // Sub module instances
    fpgazip_context_4k_8$blocks$codec$control$gaps$count count(
        .d(count$d),
        .q(count$q),
        .clock(count$clock)
    );
    fpgazip_context_4k_8$blocks$codec$control$gaps$borrowed borrowed(
        .d(borrowed$d),
        .q(borrowed$q),
        .clock(borrowed$clock)
    );
    // Update code
    always @(*) begin
        count$clock = clock;
        borrowed$clock = clock;
        count$d = count$q;
        borrowed$d = borrowed$q;
        value = count$q;
        spent = borrowed$q;
        addend = 32'h0;
        if (counting) begin
            addend = 32'h1fffff;
        end
        sum = ((count$q) & 21'h1fffff) + addend;
        if (enable | clear) begin
            borrowed$d = sum[32'h14];
            count$d = (count$q << 32'h1) | ((digit) & 20'hfffff);
            if (counting) begin
                count$d = ((sum) & 20'hfffff);
            end
            if (clear) begin
                count$d = 32'h0;
                borrowed$d = 1'b0;
            end
        end
        if (cancel) begin
            borrowed$d = 1'b1;
        end
    end
endmodule // fpgazip_context_4k_8$blocks$codec$control$gaps

module fpgazip_context_4k_8$blocks$codec$control$gaps$borrowed(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$control$gaps$borrowed

module fpgazip_context_4k_8$blocks$codec$control$gaps$count(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$control$gaps$count

module fpgazip_context_4k_8$blocks$codec$control$idle(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$control$idle

module fpgazip_context_4k_8$blocks$codec$control$in_copy(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$control$in_copy

module fpgazip_context_4k_8$blocks$codec$control$lengths(clock,clear,enable,counting,digit,cancel,value,spent);
    // Module arguments
    input wire  clock;
    input wire  clear;
    input wire  enable;
    input wire  counting;
    input wire  digit;
    input wire  cancel;
    output reg  [19:0] value;
    output reg  spent;
    // Stub signals
    reg  [19:0] count$d;
    wire  [19:0] count$q;
    reg  count$clock;
    reg  borrowed$d;
    wire  borrowed$q;
    reg  borrowed$clock;
    // Local signals
    reg  [20:0] addend;
    reg  [20:0] sum;
    // Sub module instances
    fpgazip_context_4k_8$blocks$codec$control$lengths$count count(
        .d(count$d),
        .q(count$q),
        .clock(count$clock)
    );
    fpgazip_context_4k_8$blocks$codec$control$lengths$borrowed borrowed(
        .d(borrowed$d),
        .q(borrowed$q),
        .clock(borrowed$clock)
    );
    // Update code
    always @(*) begin
        count$clock = clock;
        borrowed$clock = clock;
        count$d = count$q;
        borrowed$d = borrowed$q;
        value = count$q;
        spent = borrowed$q;
        addend = 32'h0;
        if (counting) begin
            addend = 32'h1fffff;
        end
        sum = ((count$q) & 21'h1fffff) + addend;
        if (enable | clear) begin
            borrowed$d = sum[32'h14];
            count$d = (count$q << 32'h1) | ((digit) & 20'hfffff);
            if (counting) begin
                count$d = ((sum) & 20'hfffff);
            end
            if (clear) begin
                count$d = 32'h0;
                borrowed$d = 1'b0;
            end
        end
        if (cancel) begin
            borrowed$d = 1'b1;
        end
    end
endmodule // fpgazip_context_4k_8$blocks$codec$control$lengths

module fpgazip_context_4k_8$blocks$codec$control$lengths$borrowed(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$control$lengths$borrowed

module fpgazip_context_4k_8$blocks$codec$control$lengths$count(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$control$lengths$count

module fpgazip_context_4k_8$blocks$codec$control$model(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$control$model

module fpgazip_context_4k_8$blocks$codec$control$numbers(clock,go,prefixed,width,bit_valid,bit_value,bit_ready,opening,shifting,shift,decrement,done,too_long);
    // Module arguments
    input wire  clock;
    input wire  go;
    input wire  prefixed;
    input wire  [3:0] width;
    input wire  bit_valid;
    input wire  bit_value;
    output reg  bit_ready;
    output reg  opening;
    output reg  shifting;
    output reg  shift;
    output reg  decrement;
    output reg  done;
    output reg  too_long;
    // Constant declarations
    localparam  most_bits = 5'b10011;
    // Stub signals
    reg  begun$d;
    wire  begun$q;
    reg  begun$clock;
    reg  load$d;
    wire  load$q;
    reg  load$clock;
    reg  zeros$d;
    wire  zeros$q;
    reg  zeros$clock;
    reg  high$d;
    wire  high$q;
    reg  high$clock;
    reg  low$d;
    wire  low$q;
    reg  low$clock;
    reg  [4:0] count$d;
    wire  [4:0] count$q;
    reg  count$clock;
    reg  [2:0] order$d;
    wire  [2:0] order$q;
    reg  order$clock;
    // Local signals
    reg  high_ends;
    reg  [4:0] addend;
    // Sub module instances
    fpgazip_context_4k_8$blocks$codec$control$numbers$begun begun(
        .d(begun$d),
        .q(begun$q),
        .clock(begun$clock)
    );
    fpgazip_context_4k_8$blocks$codec$control$numbers$load load(
        .d(load$d),
        .q(load$q),
        .clock(load$clock)
    );
    fpgazip_context_4k_8$blocks$codec$control$numbers$zeros zeros(
        .d(zeros$d),
        .q(zeros$q),
        .clock(zeros$clock)
    );
    fpgazip_context_4k_8$blocks$codec$control$numbers$high high(
        .d(high$d),
        .q(high$q),
        .clock(high$clock)
    );
    fpgazip_context_4k_8$blocks$codec$control$numbers$low low(
        .d(low$d),
        .q(low$q),
        .clock(low$clock)
    );
    fpgazip_context_4k_8$blocks$codec$control$numbers$count count(
        .d(count$d),
        .q(count$q),
        .clock(count$clock)
    );
    fpgazip_context_4k_8$blocks$codec$control$numbers$order order(
        .d(order$d),
        .q(order$q),
        .clock(order$clock)
    );
    // Update code
    always @(*) begin
        begun$clock = clock;
        load$clock = clock;
        zeros$clock = clock;
        high$clock = clock;
        low$clock = clock;
        count$clock = clock;
        order$clock = clock;
        begun$d = begun$q;
        load$d = load$q;
        zeros$d = zeros$q;
        high$d = high$q;
        low$d = low$q;
        count$d = count$q;
        order$d = order$q;
        order$d = ((width) & 3'h7);
        opening = go & ~begun$q;
        high_ends = high$q & (count$q == ((order$q) & 5'h1f));
        done = low$q & ~|count$q;
        decrement = high_ends | (done & prefixed);
        shifting = zeros$q | (high$q & ~high_ends) | (low$q & ~done);
        bit_ready = shifting;
        shift = shifting & bit_valid;
        too_long = zeros$q & bit_valid & ~bit_value & ((count$q & most_bits) == most_bits);
        addend = 32'h1f;
        if (zeros$q) begin
            addend = 32'h0;
            if (~bit_value) begin
                addend = 32'h1;
            end
        end
        if (load$q) begin
            count$d = ((width) & 5'h1f);
        end
        else if (shift) begin
            count$d = count$q + addend;
        end
        begun$d = go;
        load$d = opening;
        zeros$d = (load$q & prefixed) | (zeros$q & ~(bit_valid & bit_value));
        high$d = (zeros$q & bit_valid & bit_value) | (high$q & ~high_ends);
        low$d = (load$q & ~prefixed) | high_ends | (low$q & ~done);
        if (~go) begin
            load$d = 1'b0;
            zeros$d = 1'b0;
            high$d = 1'b0;
            low$d = 1'b0;
        end
    end
endmodule // fpgazip_context_4k_8$blocks$codec$control$numbers

module fpgazip_context_4k_8$blocks$codec$control$numbers$begun(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$control$numbers$begun

module fpgazip_context_4k_8$blocks$codec$control$numbers$count(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$control$numbers$count

module fpgazip_context_4k_8$blocks$codec$control$numbers$high(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$control$numbers$high

module fpgazip_context_4k_8$blocks$codec$control$numbers$load(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$control$numbers$load

module fpgazip_context_4k_8$blocks$codec$control$numbers$low(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$control$numbers$low

module fpgazip_context_4k_8$blocks$codec$control$numbers$order(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$control$numbers$order

module fpgazip_context_4k_8$blocks$codec$control$numbers$zeros(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$control$numbers$zeros

module fpgazip_context_4k_8$blocks$codec$control$ran(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$control$ran

module fpgazip_context_4k_8$blocks$codec$control$read_distance(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$control$read_distance

module fpgazip_context_4k_8$blocks$codec$control$read_event(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$control$read_event

module fpgazip_context_4k_8$blocks$codec$control$read_flag(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$control$read_flag

module fpgazip_context_4k_8$blocks$codec$control$read_gap(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$control$read_gap

module fpgazip_context_4k_8$blocks$codec$control$read_row(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$control$read_row

module fpgazip_context_4k_8$blocks$codec$control$read_run(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$control$read_run

module fpgazip_context_4k_8$blocks$codec$control$row_due(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$control$row_due

module fpgazip_context_4k_8$blocks$codec$failed(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$failed

module fpgazip_context_4k_8$blocks$codec$feed(clock,clear,in_valid,in_data,in_ready,valid,value,ready);
    // Module arguments
    input wire  clock;
    input wire  clear;
    input wire  in_valid;
    input wire  [7:0] in_data;
    output reg  in_ready;
    output reg  valid;
    output reg  value;
    input wire  ready;
    // Stub signals
    reg  [2:0] place$d;
    wire  [2:0] place$q;
    reg  place$clock;
    reg  held$d;
    wire  held$q;
    reg  held$clock;
    reg  full$d;
    wire  full$q;
    reg  full$clock;
    // Local signals
    reg  room;
    reg  [2:0] from_top;
    // Sub module instances
    fpgazip_context_4k_8$blocks$codec$feed$place place(
        .d(place$d),
        .q(place$q),
        .clock(place$clock)
    );
    fpgazip_context_4k_8$blocks$codec$feed$held held(
        .d(held$d),
        .q(held$q),
        .clock(held$clock)
    );
    fpgazip_context_4k_8$blocks$codec$feed$full full(
        .d(full$d),
        .q(full$q),
        .clock(full$clock)
    );
    // Update code
    always @(*) begin
        place$clock = clock;
        held$clock = clock;
        full$clock = clock;
        place$d = place$q;
        held$d = held$q;
        full$d = full$q;
        valid = full$q;
        value = held$q;
        room = ~full$q | ready;
        in_ready = room & &place$q;
        from_top = ~place$q;
        if (room) begin
            held$d = in_data[from_top];
            full$d = in_valid;
            if (in_valid) begin
                place$d = place$q + 32'h1;
            end
        end
        if (clear) begin
            place$d = 32'h0;
            full$d = 1'b0;
        end
    end
endmodule // fpgazip_context_4k_8$blocks$codec$feed

module fpgazip_context_4k_8$blocks$codec$feed$full(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$feed$full

module fpgazip_context_4k_8$blocks$codec$feed$held(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$feed$held

module fpgazip_context_4k_8$blocks$codec$feed$place(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$feed$place

module fpgazip_context_4k_8$blocks$codec$history(clock,put,data,cursor,rewind,count,forget,install,distance,any,is_after_run,next_lane,all_installed,interrupt,fill,ready,lanes,issue,after_run,made,made_value,modelled,in_flight,copying,copy_known,copy_distance,copy_valid,copied);
    // Module arguments
    input wire  clock;
    input wire  put;
    input wire  [7:0] data;
    output reg  [16:0] cursor;
    input wire  rewind;
    input wire  count;
    input wire  forget;
    input wire  install;
    input wire  [14:0] distance;
    input wire  any;
    input wire  is_after_run;
    output reg  [3:0] next_lane;
    output reg  all_installed;
    input wire  interrupt;
    input wire  fill;
    output reg  ready;
    output reg  [15:0] lanes;
    input wire  issue;
    input wire  after_run;
    input wire  made;
    input wire  made_value;
    input wire  modelled;
    input wire  [1:0] in_flight;
    input wire  copying;
    input wire  copy_known;
    input wire  [14:0] copy_distance;
    output reg  copy_valid;
    output reg  [7:0] copied;
    // Constant declarations
    localparam  last_phase = 3'b111;
    localparam  halves = 1'b0;
    localparam  first = 2'b1;
    localparam  spare_bits = 4'h0;
    localparam  distance_mask = 15'b11111111111;
    // Stub signals
    reg  banks$0$clock;
    reg  banks$0$write;
    reg  [15:0] banks$0$cursor;
    reg  [7:0] banks$0$data;
    reg  banks$0$install;
    reg  [14:0] banks$0$distance;
    reg  banks$0$any;
    reg  banks$0$is_after_run;
    reg  banks$0$step;
    reg  [2:0] banks$0$phase;
    reg  [15:0] banks$0$position;
    reg  [2:0] banks$0$echo;
    reg  banks$0$after_run;
    wire  [7:0] banks$0$values;
    reg  banks$0$copying;
    reg  banks$0$copy_read;
    reg  [14:0] banks$0$copy_distance;
    wire  [7:0] banks$0$copied;
    reg  banks$1$clock;
    reg  banks$1$write;
    reg  [15:0] banks$1$cursor;
    reg  [7:0] banks$1$data;
    reg  banks$1$install;
    reg  [14:0] banks$1$distance;
    reg  banks$1$any;
    reg  banks$1$is_after_run;
    reg  banks$1$step;
    reg  [2:0] banks$1$phase;
    reg  [15:0] banks$1$position;
    reg  [2:0] banks$1$echo;
    reg  banks$1$after_run;
    wire  [7:0] banks$1$values;
    reg  banks$1$copying;
    reg  banks$1$copy_read;
    reg  [14:0] banks$1$copy_distance;
    wire  [7:0] banks$1$copied;
    reg  echo$clock;
    reg  echo$made;
    reg  echo$made_value;
    reg  echo$put;
    reg  echo$modelled;
    reg  [7:0] echo$data;
    reg  [1:0] echo$in_flight;
    reg  echo$ready;
    reg  echo$step;
    reg  [2:0] echo$phase;
    wire  [2:0] echo$streams;
    reg  [16:0] written$d;
    wire  [16:0] written$q;
    reg  written$clock;
    reg  [15:0] position$d;
    wire  [15:0] position$q;
    reg  position$clock;
    reg  [2:0] phase$d;
    wire  [2:0] phase$q;
    reg  phase$clock;
    reg  [3:0] filled$d;
    wire  [3:0] filled$q;
    reg  filled$clock;
    reg  [1:0] complete$d;
    wire  [1:0] complete$q;
    reg  complete$clock;
    reg  fetched$d;
    wire  fetched$q;
    reg  fetched$clock;
    // Local signals
    reg  step;
    reg  turned;
    reg  copy_read;
    reg  moving;
    reg  [15:0] stride;
    reg  [1:0] open;
    reg  [7:0] part;
    reg  [15:0] gathered;
    // Sub module instances
    fpgazip_context_4k_8$blocks$codec$history$banks$0 banks$0(
        .clock(banks$0$clock),
        .write(banks$0$write),
        .cursor(banks$0$cursor),
        .data(banks$0$data),
        .install(banks$0$install),
        .distance(banks$0$distance),
        .any(banks$0$any),
        .is_after_run(banks$0$is_after_run),
        .step(banks$0$step),
        .phase(banks$0$phase),
        .position(banks$0$position),
        .echo(banks$0$echo),
        .after_run(banks$0$after_run),
        .values(banks$0$values),
        .copying(banks$0$copying),
        .copy_read(banks$0$copy_read),
        .copy_distance(banks$0$copy_distance),
        .copied(banks$0$copied)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$1 banks$1(
        .clock(banks$1$clock),
        .write(banks$1$write),
        .cursor(banks$1$cursor),
        .data(banks$1$data),
        .install(banks$1$install),
        .distance(banks$1$distance),
        .any(banks$1$any),
        .is_after_run(banks$1$is_after_run),
        .step(banks$1$step),
        .phase(banks$1$phase),
        .position(banks$1$position),
        .echo(banks$1$echo),
        .after_run(banks$1$after_run),
        .values(banks$1$values),
        .copying(banks$1$copying),
        .copy_read(banks$1$copy_read),
        .copy_distance(banks$1$copy_distance),
        .copied(banks$1$copied)
    );
    fpgazip_context_4k_8$blocks$codec$history$echo echo(
        .clock(echo$clock),
        .made(echo$made),
        .made_value(echo$made_value),
        .put(echo$put),
        .modelled(echo$modelled),
        .data(echo$data),
        .in_flight(echo$in_flight),
        .ready(echo$ready),
        .step(echo$step),
        .phase(echo$phase),
        .streams(echo$streams)
    );
    fpgazip_context_4k_8$blocks$codec$history$written written(
        .d(written$d),
        .q(written$q),
        .clock(written$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$position position(
        .d(position$d),
        .q(position$q),
        .clock(position$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$phase phase(
        .d(phase$d),
        .q(phase$q),
        .clock(phase$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$filled filled(
        .d(filled$d),
        .q(filled$q),
        .clock(filled$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$complete complete(
        .d(complete$d),
        .q(complete$q),
        .clock(complete$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$fetched fetched(
        .d(fetched$d),
        .q(fetched$q),
        .clock(fetched$clock)
    );
    // Update code
    always @(*) begin
        written$clock = clock;
        position$clock = clock;
        phase$clock = clock;
        filled$clock = clock;
        complete$clock = clock;
        fetched$clock = clock;
        written$d = written$q;
        position$d = position$q;
        phase$d = phase$q;
        filled$d = filled$q;
        complete$d = complete$q;
        fetched$d = fetched$q;
        echo$clock = clock;
        cursor = written$q;
        if (put | count | rewind) begin
            written$d = written$q + 32'h1;
            if (rewind) begin
                written$d = 32'h0;
            end
        end
        ready = filled$q[32'h3];
        step = install | issue | (fill & ~ready);
        turned = step & (phase$q == last_phase);
        if (step) begin
            phase$d = (phase$q + 32'h1) & last_phase;
        end
        if (turned | (step & filled$q[32'h2])) begin
            filled$d = (filled$q << 32'h1) | 32'h1;
        end
        if (interrupt) begin
            filled$d = 32'h0;
        end
        open = ((complete$q) & 2'h3);
        open = ((open << 32'h1) | 32'h1) & ~open;
        if (turned) begin
            complete$d = (complete$q << 32'h1) | 32'h1;
        end
        if (forget) begin
            phase$d = 32'h0;
            complete$d = 32'h0;
        end
        all_installed = &complete$q;
        next_lane = ((phase$q) & 4'hf) | (((open >> 32'h1) & 4'hf) << 32'h3);
        copy_read = copying & copy_known & (~fetched$q | (put & |(copy_distance & distance_mask)));
        fetched$d = copying & copy_known;
        copy_valid = fetched$q;
        copied = banks$0$copied;
        moving = copying | filled$q[32'h0];
        stride = 32'hffff;
        if (moving) begin
            stride = 32'h2;
            if (halves & ~copying) begin
                stride = 32'h1;
            end
        end
        if (turned | copy_read | ~moving) begin
            position$d = ((written$q) & 16'hffff) << 32'h1;
            if (moving) begin
                position$d = position$q + stride;
            end
        end
        echo$made = made;
        echo$made_value = made_value;
        echo$put = put;
        echo$modelled = modelled;
        echo$data = data;
        echo$in_flight = in_flight;
        echo$ready = ready;
        echo$step = step;
        echo$phase = phase$q;
        gathered = 32'h0;
        banks$0$clock = clock;
        banks$0$write = put;
        banks$0$cursor = ((written$q) & 16'hffff);
        banks$0$data = data;
        banks$0$install = install & open[0];
        banks$0$distance = distance;
        banks$0$any = any;
        banks$0$is_after_run = is_after_run;
        banks$0$step = step;
        banks$0$phase = phase$q;
        banks$0$position = position$q;
        banks$0$echo = echo$streams;
        banks$0$after_run = after_run;
        banks$0$copying = copying & first[0];
        banks$0$copy_read = copy_read;
        banks$0$copy_distance = copy_distance;
        part = banks$0$values;
        gathered = (gathered >> 32'h8) | (((part) & 16'hffff) << 32'h8);
        banks$1$clock = clock;
        banks$1$write = put;
        banks$1$cursor = ((written$q) & 16'hffff);
        banks$1$data = data;
        banks$1$install = install & open[1];
        banks$1$distance = distance;
        banks$1$any = any;
        banks$1$is_after_run = is_after_run;
        banks$1$step = step;
        banks$1$phase = phase$q;
        banks$1$position = position$q;
        banks$1$echo = echo$streams;
        banks$1$after_run = after_run;
        banks$1$copying = copying & first[1];
        banks$1$copy_read = copy_read;
        banks$1$copy_distance = copy_distance;
        part = banks$1$values;
        gathered = (gathered >> 32'h8) | (((part) & 16'hffff) << 32'h8);
        lanes = gathered >> spare_bits;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$history

module fpgazip_context_4k_8$blocks$codec$history$banks$0(clock,write,cursor,data,install,distance,any,is_after_run,step,phase,position,echo,after_run,values,copying,copy_read,copy_distance,copied);
    // Module arguments
    input wire  clock;
    input wire  write;
    input wire  [15:0] cursor;
    input wire  [7:0] data;
    input wire  install;
    input wire  [14:0] distance;
    input wire  any;
    input wire  is_after_run;
    input wire  step;
    input wire  [2:0] phase;
    input wire  [15:0] position;
    input wire  [2:0] echo;
    input wire  after_run;
    output reg  [7:0] values;
    input wire  copying;
    input wire  copy_read;
    input wire  [14:0] copy_distance;
    output reg  [7:0] copied;
    // Constant declarations
    localparam  first = 8'h1;
    localparam  last = 3'b111;
    localparam  halves = 1'b0;
    // Stub signals
    reg  bytes$clock;
    reg  bytes$read;
    reg  [15:0] bytes$read_address;
    wire  [7:0] bytes$read_data;
    reg  bytes$write;
    reg  [15:0] bytes$write_address;
    reg  [7:0] bytes$write_data;
    reg  [12:0] ring$0$d;
    wire  [12:0] ring$0$q;
    reg  ring$0$clock;
    reg  [12:0] ring$1$d;
    wire  [12:0] ring$1$q;
    reg  ring$1$clock;
    reg  [12:0] ring$2$d;
    wire  [12:0] ring$2$q;
    reg  ring$2$clock;
    reg  [12:0] ring$3$d;
    wire  [12:0] ring$3$q;
    reg  ring$3$clock;
    reg  [12:0] ring$4$d;
    wire  [12:0] ring$4$q;
    reg  ring$4$clock;
    reg  [12:0] ring$5$d;
    wire  [12:0] ring$5$q;
    reg  ring$5$clock;
    reg  [12:0] ring$6$d;
    wire  [12:0] ring$6$q;
    reg  ring$6$clock;
    reg  [12:0] ring$7$d;
    wire  [12:0] ring$7$q;
    reg  ring$7$clock;
    reg  [7:0] any_lanes$d;
    wire  [7:0] any_lanes$q;
    reg  any_lanes$clock;
    reg  [7:0] stirred$d;
    wire  [7:0] stirred$q;
    reg  stirred$clock;
    reg  low_half$d;
    wire  low_half$q;
    reg  low_half$clock;
    reg  lanes$0$clock;
    reg  lanes$0$install;
    reg  [14:0] lanes$0$distance;
    reg  lanes$0$any;
    reg  lanes$0$is_after_run;
    reg  lanes$0$step;
    reg  lanes$0$load;
    reg  [7:0] lanes$0$group;
    reg  [2:0] lanes$0$echo;
    reg  lanes$0$after_run;
    wire  lanes$0$value;
    reg  lanes$1$clock;
    reg  lanes$1$install;
    reg  [14:0] lanes$1$distance;
    reg  lanes$1$any;
    reg  lanes$1$is_after_run;
    reg  lanes$1$step;
    reg  lanes$1$load;
    reg  [7:0] lanes$1$group;
    reg  [2:0] lanes$1$echo;
    reg  lanes$1$after_run;
    wire  lanes$1$value;
    reg  lanes$2$clock;
    reg  lanes$2$install;
    reg  [14:0] lanes$2$distance;
    reg  lanes$2$any;
    reg  lanes$2$is_after_run;
    reg  lanes$2$step;
    reg  lanes$2$load;
    reg  [7:0] lanes$2$group;
    reg  [2:0] lanes$2$echo;
    reg  lanes$2$after_run;
    wire  lanes$2$value;
    reg  lanes$3$clock;
    reg  lanes$3$install;
    reg  [14:0] lanes$3$distance;
    reg  lanes$3$any;
    reg  lanes$3$is_after_run;
    reg  lanes$3$step;
    reg  lanes$3$load;
    reg  [7:0] lanes$3$group;
    reg  [2:0] lanes$3$echo;
    reg  lanes$3$after_run;
    wire  lanes$3$value;
    reg  lanes$4$clock;
    reg  lanes$4$install;
    reg  [14:0] lanes$4$distance;
    reg  lanes$4$any;
    reg  lanes$4$is_after_run;
    reg  lanes$4$step;
    reg  lanes$4$load;
    reg  [7:0] lanes$4$group;
    reg  [2:0] lanes$4$echo;
    reg  lanes$4$after_run;
    wire  lanes$4$value;
    reg  lanes$5$clock;
    reg  lanes$5$install;
    reg  [14:0] lanes$5$distance;
    reg  lanes$5$any;
    reg  lanes$5$is_after_run;
    reg  lanes$5$step;
    reg  lanes$5$load;
    reg  [7:0] lanes$5$group;
    reg  [2:0] lanes$5$echo;
    reg  lanes$5$after_run;
    wire  lanes$5$value;
    reg  lanes$6$clock;
    reg  lanes$6$install;
    reg  [14:0] lanes$6$distance;
    reg  lanes$6$any;
    reg  lanes$6$is_after_run;
    reg  lanes$6$step;
    reg  lanes$6$load;
    reg  [7:0] lanes$6$group;
    reg  [2:0] lanes$6$echo;
    reg  lanes$6$after_run;
    wire  lanes$6$value;
    reg  lanes$7$clock;
    reg  lanes$7$install;
    reg  [14:0] lanes$7$distance;
    reg  lanes$7$any;
    reg  lanes$7$is_after_run;
    reg  lanes$7$step;
    reg  lanes$7$load;
    reg  [7:0] lanes$7$group;
    reg  [2:0] lanes$7$echo;
    reg  lanes$7$after_run;
    wire  lanes$7$value;
    // Local signals
    reg  [12:0] due;
    reg  [12:0] passed;
    reg  [15:0] back;
    reg  [15:0] address;
    reg  [7:0] group;
    reg  marked;
    reg  [7:0] turns;
    reg  [7:0] loads;
    reg  [7:0] gathered;
    // Sub module instances
    fpgazip_context_4k_8$blocks$codec$history$banks$0$bytes bytes(
        .clock(bytes$clock),
        .read(bytes$read),
        .read_address(bytes$read_address),
        .read_data(bytes$read_data),
        .write(bytes$write),
        .write_address(bytes$write_address),
        .write_data(bytes$write_data)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$0$ring$0 ring$0(
        .d(ring$0$d),
        .q(ring$0$q),
        .clock(ring$0$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$0$ring$1 ring$1(
        .d(ring$1$d),
        .q(ring$1$q),
        .clock(ring$1$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$0$ring$2 ring$2(
        .d(ring$2$d),
        .q(ring$2$q),
        .clock(ring$2$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$0$ring$3 ring$3(
        .d(ring$3$d),
        .q(ring$3$q),
        .clock(ring$3$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$0$ring$4 ring$4(
        .d(ring$4$d),
        .q(ring$4$q),
        .clock(ring$4$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$0$ring$5 ring$5(
        .d(ring$5$d),
        .q(ring$5$q),
        .clock(ring$5$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$0$ring$6 ring$6(
        .d(ring$6$d),
        .q(ring$6$q),
        .clock(ring$6$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$0$ring$7 ring$7(
        .d(ring$7$d),
        .q(ring$7$q),
        .clock(ring$7$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$0$any_lanes any_lanes(
        .d(any_lanes$d),
        .q(any_lanes$q),
        .clock(any_lanes$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$0$stirred stirred(
        .d(stirred$d),
        .q(stirred$q),
        .clock(stirred$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$0$low_half low_half(
        .d(low_half$d),
        .q(low_half$q),
        .clock(low_half$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$0 lanes$0(
        .clock(lanes$0$clock),
        .install(lanes$0$install),
        .distance(lanes$0$distance),
        .any(lanes$0$any),
        .is_after_run(lanes$0$is_after_run),
        .step(lanes$0$step),
        .load(lanes$0$load),
        .group(lanes$0$group),
        .echo(lanes$0$echo),
        .after_run(lanes$0$after_run),
        .value(lanes$0$value)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$1 lanes$1(
        .clock(lanes$1$clock),
        .install(lanes$1$install),
        .distance(lanes$1$distance),
        .any(lanes$1$any),
        .is_after_run(lanes$1$is_after_run),
        .step(lanes$1$step),
        .load(lanes$1$load),
        .group(lanes$1$group),
        .echo(lanes$1$echo),
        .after_run(lanes$1$after_run),
        .value(lanes$1$value)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$2 lanes$2(
        .clock(lanes$2$clock),
        .install(lanes$2$install),
        .distance(lanes$2$distance),
        .any(lanes$2$any),
        .is_after_run(lanes$2$is_after_run),
        .step(lanes$2$step),
        .load(lanes$2$load),
        .group(lanes$2$group),
        .echo(lanes$2$echo),
        .after_run(lanes$2$after_run),
        .value(lanes$2$value)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$3 lanes$3(
        .clock(lanes$3$clock),
        .install(lanes$3$install),
        .distance(lanes$3$distance),
        .any(lanes$3$any),
        .is_after_run(lanes$3$is_after_run),
        .step(lanes$3$step),
        .load(lanes$3$load),
        .group(lanes$3$group),
        .echo(lanes$3$echo),
        .after_run(lanes$3$after_run),
        .value(lanes$3$value)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$4 lanes$4(
        .clock(lanes$4$clock),
        .install(lanes$4$install),
        .distance(lanes$4$distance),
        .any(lanes$4$any),
        .is_after_run(lanes$4$is_after_run),
        .step(lanes$4$step),
        .load(lanes$4$load),
        .group(lanes$4$group),
        .echo(lanes$4$echo),
        .after_run(lanes$4$after_run),
        .value(lanes$4$value)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$5 lanes$5(
        .clock(lanes$5$clock),
        .install(lanes$5$install),
        .distance(lanes$5$distance),
        .any(lanes$5$any),
        .is_after_run(lanes$5$is_after_run),
        .step(lanes$5$step),
        .load(lanes$5$load),
        .group(lanes$5$group),
        .echo(lanes$5$echo),
        .after_run(lanes$5$after_run),
        .value(lanes$5$value)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$6 lanes$6(
        .clock(lanes$6$clock),
        .install(lanes$6$install),
        .distance(lanes$6$distance),
        .any(lanes$6$any),
        .is_after_run(lanes$6$is_after_run),
        .step(lanes$6$step),
        .load(lanes$6$load),
        .group(lanes$6$group),
        .echo(lanes$6$echo),
        .after_run(lanes$6$after_run),
        .value(lanes$6$value)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$7 lanes$7(
        .clock(lanes$7$clock),
        .install(lanes$7$install),
        .distance(lanes$7$distance),
        .any(lanes$7$any),
        .is_after_run(lanes$7$is_after_run),
        .step(lanes$7$step),
        .load(lanes$7$load),
        .group(lanes$7$group),
        .echo(lanes$7$echo),
        .after_run(lanes$7$after_run),
        .value(lanes$7$value)
    );
    // Update code
    always @(*) begin
        any_lanes$clock = clock;
        stirred$clock = clock;
        low_half$clock = clock;
        any_lanes$d = any_lanes$q;
        stirred$d = stirred$q;
        low_half$d = low_half$q;
        bytes$clock = clock;
        due = 32'h0;
        due = ring$0$q;
        due = ring$1$q;
        due = ring$2$q;
        due = ring$3$q;
        due = ring$4$q;
        due = ring$5$q;
        due = ring$6$q;
        due = ring$7$q;
        back = ((due) & 16'hffff) | 32'he000;
        if (copying) begin
            back = ~((((copy_distance) & 16'hffff) << 32'h1) | 32'h1);
        end
        if (~halves) begin
            back = back & 32'hfffe;
        end
        address = position + back;
        bytes$read = step | copy_read;
        bytes$read_address = address >> 32'h1;
        bytes$write = write;
        bytes$write_address = cursor;
        bytes$write_data = data;
        copied = bytes$read_data;
        group = bytes$read_data;
        if (halves & ~low_half$q) begin
            group = bytes$read_data >> 32'h4;
        end
        marked = stirred$q[32'h0];
        if (any_lanes$q[last]) begin
            group = 32'h0;
            if (marked | |bytes$read_data) begin
                group = 32'hff;
            end
        end
        if (low_half$q | ~halves) begin
            marked = |bytes$read_data;
        end
        if (step) begin
            low_half$d = address[32'h0];
            stirred$d = (stirred$q >> 32'h1) | (((marked) & 8'hff) << last);
        end
        passed = due;
        marked = any_lanes$q[32'h0];
        if (install) begin
            passed = ~distance[(32'h2)+:(13)];
            marked = any;
        end
        if (step) begin
            any_lanes$d = (any_lanes$q >> 32'h1) | (((marked) & 8'hff) << last);
        end
        turns = first << phase;
        loads = (turns >> 32'h1) | (turns << last);
        gathered = 32'h0;
        ring$0$clock = clock;
        ring$0$d = ring$0$q;
        if (step) begin
            ring$0$d = passed;
        end
        passed = ring$0$q;
        lanes$0$clock = clock;
        lanes$0$install = install & turns[0];
        lanes$0$distance = distance;
        lanes$0$any = any;
        lanes$0$is_after_run = is_after_run;
        lanes$0$step = step;
        lanes$0$load = loads[0];
        lanes$0$group = group;
        lanes$0$echo = echo;
        lanes$0$after_run = after_run;
        marked = lanes$0$value;
        gathered = (gathered >> 32'h1) | (((marked) & 8'hff) << last);
        ring$1$clock = clock;
        ring$1$d = ring$1$q;
        if (step) begin
            ring$1$d = passed;
        end
        passed = ring$1$q;
        lanes$1$clock = clock;
        lanes$1$install = install & turns[1];
        lanes$1$distance = distance;
        lanes$1$any = any;
        lanes$1$is_after_run = is_after_run;
        lanes$1$step = step;
        lanes$1$load = loads[1];
        lanes$1$group = group;
        lanes$1$echo = echo;
        lanes$1$after_run = after_run;
        marked = lanes$1$value;
        gathered = (gathered >> 32'h1) | (((marked) & 8'hff) << last);
        ring$2$clock = clock;
        ring$2$d = ring$2$q;
        if (step) begin
            ring$2$d = passed;
        end
        passed = ring$2$q;
        lanes$2$clock = clock;
        lanes$2$install = install & turns[2];
        lanes$2$distance = distance;
        lanes$2$any = any;
        lanes$2$is_after_run = is_after_run;
        lanes$2$step = step;
        lanes$2$load = loads[2];
        lanes$2$group = group;
        lanes$2$echo = echo;
        lanes$2$after_run = after_run;
        marked = lanes$2$value;
        gathered = (gathered >> 32'h1) | (((marked) & 8'hff) << last);
        ring$3$clock = clock;
        ring$3$d = ring$3$q;
        if (step) begin
            ring$3$d = passed;
        end
        passed = ring$3$q;
        lanes$3$clock = clock;
        lanes$3$install = install & turns[3];
        lanes$3$distance = distance;
        lanes$3$any = any;
        lanes$3$is_after_run = is_after_run;
        lanes$3$step = step;
        lanes$3$load = loads[3];
        lanes$3$group = group;
        lanes$3$echo = echo;
        lanes$3$after_run = after_run;
        marked = lanes$3$value;
        gathered = (gathered >> 32'h1) | (((marked) & 8'hff) << last);
        ring$4$clock = clock;
        ring$4$d = ring$4$q;
        if (step) begin
            ring$4$d = passed;
        end
        passed = ring$4$q;
        lanes$4$clock = clock;
        lanes$4$install = install & turns[4];
        lanes$4$distance = distance;
        lanes$4$any = any;
        lanes$4$is_after_run = is_after_run;
        lanes$4$step = step;
        lanes$4$load = loads[4];
        lanes$4$group = group;
        lanes$4$echo = echo;
        lanes$4$after_run = after_run;
        marked = lanes$4$value;
        gathered = (gathered >> 32'h1) | (((marked) & 8'hff) << last);
        ring$5$clock = clock;
        ring$5$d = ring$5$q;
        if (step) begin
            ring$5$d = passed;
        end
        passed = ring$5$q;
        lanes$5$clock = clock;
        lanes$5$install = install & turns[5];
        lanes$5$distance = distance;
        lanes$5$any = any;
        lanes$5$is_after_run = is_after_run;
        lanes$5$step = step;
        lanes$5$load = loads[5];
        lanes$5$group = group;
        lanes$5$echo = echo;
        lanes$5$after_run = after_run;
        marked = lanes$5$value;
        gathered = (gathered >> 32'h1) | (((marked) & 8'hff) << last);
        ring$6$clock = clock;
        ring$6$d = ring$6$q;
        if (step) begin
            ring$6$d = passed;
        end
        passed = ring$6$q;
        lanes$6$clock = clock;
        lanes$6$install = install & turns[6];
        lanes$6$distance = distance;
        lanes$6$any = any;
        lanes$6$is_after_run = is_after_run;
        lanes$6$step = step;
        lanes$6$load = loads[6];
        lanes$6$group = group;
        lanes$6$echo = echo;
        lanes$6$after_run = after_run;
        marked = lanes$6$value;
        gathered = (gathered >> 32'h1) | (((marked) & 8'hff) << last);
        ring$7$clock = clock;
        ring$7$d = ring$7$q;
        if (step) begin
            ring$7$d = passed;
        end
        passed = ring$7$q;
        lanes$7$clock = clock;
        lanes$7$install = install & turns[7];
        lanes$7$distance = distance;
        lanes$7$any = any;
        lanes$7$is_after_run = is_after_run;
        lanes$7$step = step;
        lanes$7$load = loads[7];
        lanes$7$group = group;
        lanes$7$echo = echo;
        lanes$7$after_run = after_run;
        marked = lanes$7$value;
        gathered = (gathered >> 32'h1) | (((marked) & 8'hff) << last);
        values = gathered;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$0

module fpgazip_context_4k_8$blocks$codec$history$banks$0$any_lanes(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$0$any_lanes

module fpgazip_context_4k_8$blocks$codec$history$banks$0$bytes(clock,read,read_address,read_data,write,write_address,write_data);
    // Module arguments
    input wire  clock;
    input wire  read;
    input wire  [15:0] read_address;
    output reg  [7:0] read_data;
    input wire  write;
    input wire  [15:0] write_address;
    input wire  [7:0] write_data;
    // Update code (custom)
    (* no_rw_check, ram_style = "block" *) reg [7:0] words [0:2047];
    always @(posedge clock) if (read) read_data <= words[read_address[10:0]];
    always @(posedge clock) if (write) words[write_address[10:0]] <= write_data;
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$0$bytes

module fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$0(clock,install,distance,any,is_after_run,step,load,group,echo,after_run,value);
    // Module arguments
    input wire  clock;
    input wire  install;
    input wire  [14:0] distance;
    input wire  any;
    input wire  is_after_run;
    input wire  step;
    input wire  load;
    input wire  [7:0] group;
    input wire  [2:0] echo;
    input wire  after_run;
    output reg  value;
    // Constant declarations
    localparam  group_mask = 15'b11111111;
    localparam  delay_mask = 3'b111;
    localparam  line_end = 4'he;
    localparam  close = 1'b1;
    // Stub signals
    reg  [2:0] delay$d;
    wire  [2:0] delay$q;
    reg  delay$clock;
    reg  [1:0] echoed$d;
    wire  [1:0] echoed$q;
    reg  echoed$clock;
    reg  shows_run$d;
    wire  shows_run$q;
    reg  shows_run$clock;
    reg  [14:0] line$d;
    wire  [14:0] line$q;
    reg  line$clock;
    reg  [6:0] tail$d;
    wire  [6:0] tail$q;
    reg  tail$clock;
    // Local signals
    reg  [3:0] sources;
    reg  [7:0] stream;
    // Sub module instances
    fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$0$delay delay(
        .d(delay$d),
        .q(delay$q),
        .clock(delay$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$0$echoed echoed(
        .d(echoed$d),
        .q(echoed$q),
        .clock(echoed$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$0$shows_run shows_run(
        .d(shows_run$d),
        .q(shows_run$q),
        .clock(shows_run$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$0$line line(
        .d(line$d),
        .q(line$q),
        .clock(line$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$0$tail tail(
        .d(tail$d),
        .q(tail$q),
        .clock(tail$clock)
    );
    // Update code
    always @(*) begin
        delay$clock = clock;
        echoed$clock = clock;
        shows_run$clock = clock;
        line$clock = clock;
        tail$clock = clock;
        delay$d = delay$q;
        echoed$d = echoed$q;
        shows_run$d = shows_run$q;
        line$d = line$q;
        tail$d = tail$q;
        if (install) begin
            delay$d = distance[(32'h0)+:(3)] & delay_mask;
            shows_run$d = is_after_run;
            echoed$d = 32'h0;
            if (close & ~|distance[(32'h5)+:(10)] & ~&distance[(32'h3)+:(2)]) begin
                echoed$d = distance[(32'h3)+:(2)] | ((any) & 2'h3);
            end
        end
        sources = (((echo) & 4'hf) << 32'h1) | ((line$q[(line_end)+:(1)]) & 4'hf);
        stream = (((tail$q) & 8'hff) << 32'h1) | ((sources[(echoed$q)+:(1)]) & 8'hff);
        value = stream[delay$q];
        if (shows_run$q) begin
            value = after_run;
        end
        if (step) begin
            tail$d = ((stream) & 7'h7f);
            line$d = (line$q << 32'h1) | ((group[(32'h0)+:(1)]) & 15'h7fff);
            if (load) begin
                line$d = ((line$q << 32'h1) & ~group_mask) | (((group) & 15'h7fff) & group_mask);
            end
        end
    end
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$0

module fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$0$delay(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$0$delay

module fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$0$echoed(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$0$echoed

module fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$0$line(d,q,clock);
    // Module arguments
    input wire  [14:0] d;
    output reg  [14:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 15'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$0$line

module fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$0$shows_run(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$0$shows_run

module fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$0$tail(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$0$tail

module fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$1(clock,install,distance,any,is_after_run,step,load,group,echo,after_run,value);
    // Module arguments
    input wire  clock;
    input wire  install;
    input wire  [14:0] distance;
    input wire  any;
    input wire  is_after_run;
    input wire  step;
    input wire  load;
    input wire  [7:0] group;
    input wire  [2:0] echo;
    input wire  after_run;
    output reg  value;
    // Constant declarations
    localparam  group_mask = 15'b11111111;
    localparam  delay_mask = 3'b111;
    localparam  line_end = 4'hd;
    localparam  close = 1'b1;
    // Stub signals
    reg  [2:0] delay$d;
    wire  [2:0] delay$q;
    reg  delay$clock;
    reg  [1:0] echoed$d;
    wire  [1:0] echoed$q;
    reg  echoed$clock;
    reg  shows_run$d;
    wire  shows_run$q;
    reg  shows_run$clock;
    reg  [14:0] line$d;
    wire  [14:0] line$q;
    reg  line$clock;
    reg  [6:0] tail$d;
    wire  [6:0] tail$q;
    reg  tail$clock;
    // Local signals
    reg  [3:0] sources;
    reg  [7:0] stream;
    // Sub module instances
    fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$1$delay delay(
        .d(delay$d),
        .q(delay$q),
        .clock(delay$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$1$echoed echoed(
        .d(echoed$d),
        .q(echoed$q),
        .clock(echoed$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$1$shows_run shows_run(
        .d(shows_run$d),
        .q(shows_run$q),
        .clock(shows_run$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$1$line line(
        .d(line$d),
        .q(line$q),
        .clock(line$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$1$tail tail(
        .d(tail$d),
        .q(tail$q),
        .clock(tail$clock)
    );
    // Update code
    always @(*) begin
        delay$clock = clock;
        echoed$clock = clock;
        shows_run$clock = clock;
        line$clock = clock;
        tail$clock = clock;
        delay$d = delay$q;
        echoed$d = echoed$q;
        shows_run$d = shows_run$q;
        line$d = line$q;
        tail$d = tail$q;
        if (install) begin
            delay$d = distance[(32'h0)+:(3)] & delay_mask;
            shows_run$d = is_after_run;
            echoed$d = 32'h0;
            if (close & ~|distance[(32'h5)+:(10)] & ~&distance[(32'h3)+:(2)]) begin
                echoed$d = distance[(32'h3)+:(2)] | ((any) & 2'h3);
            end
        end
        sources = (((echo) & 4'hf) << 32'h1) | ((line$q[(line_end)+:(1)]) & 4'hf);
        stream = (((tail$q) & 8'hff) << 32'h1) | ((sources[(echoed$q)+:(1)]) & 8'hff);
        value = stream[delay$q];
        if (shows_run$q) begin
            value = after_run;
        end
        if (step) begin
            tail$d = ((stream) & 7'h7f);
            line$d = (line$q << 32'h1) | ((group[(32'h0)+:(1)]) & 15'h7fff);
            if (load) begin
                line$d = ((line$q << 32'h1) & ~group_mask) | (((group) & 15'h7fff) & group_mask);
            end
        end
    end
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$1

module fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$1$delay(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$1$delay

module fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$1$echoed(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$1$echoed

module fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$1$line(d,q,clock);
    // Module arguments
    input wire  [14:0] d;
    output reg  [14:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 15'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$1$line

module fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$1$shows_run(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$1$shows_run

module fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$1$tail(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$1$tail

module fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$2(clock,install,distance,any,is_after_run,step,load,group,echo,after_run,value);
    // Module arguments
    input wire  clock;
    input wire  install;
    input wire  [14:0] distance;
    input wire  any;
    input wire  is_after_run;
    input wire  step;
    input wire  load;
    input wire  [7:0] group;
    input wire  [2:0] echo;
    input wire  after_run;
    output reg  value;
    // Constant declarations
    localparam  group_mask = 15'b11111111;
    localparam  delay_mask = 3'b111;
    localparam  line_end = 4'hc;
    localparam  close = 1'b1;
    // Stub signals
    reg  [2:0] delay$d;
    wire  [2:0] delay$q;
    reg  delay$clock;
    reg  [1:0] echoed$d;
    wire  [1:0] echoed$q;
    reg  echoed$clock;
    reg  shows_run$d;
    wire  shows_run$q;
    reg  shows_run$clock;
    reg  [14:0] line$d;
    wire  [14:0] line$q;
    reg  line$clock;
    reg  [6:0] tail$d;
    wire  [6:0] tail$q;
    reg  tail$clock;
    // Local signals
    reg  [3:0] sources;
    reg  [7:0] stream;
    // Sub module instances
    fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$2$delay delay(
        .d(delay$d),
        .q(delay$q),
        .clock(delay$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$2$echoed echoed(
        .d(echoed$d),
        .q(echoed$q),
        .clock(echoed$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$2$shows_run shows_run(
        .d(shows_run$d),
        .q(shows_run$q),
        .clock(shows_run$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$2$line line(
        .d(line$d),
        .q(line$q),
        .clock(line$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$2$tail tail(
        .d(tail$d),
        .q(tail$q),
        .clock(tail$clock)
    );
    // Update code
    always @(*) begin
        delay$clock = clock;
        echoed$clock = clock;
        shows_run$clock = clock;
        line$clock = clock;
        tail$clock = clock;
        delay$d = delay$q;
        echoed$d = echoed$q;
        shows_run$d = shows_run$q;
        line$d = line$q;
        tail$d = tail$q;
        if (install) begin
            delay$d = distance[(32'h0)+:(3)] & delay_mask;
            shows_run$d = is_after_run;
            echoed$d = 32'h0;
            if (close & ~|distance[(32'h5)+:(10)] & ~&distance[(32'h3)+:(2)]) begin
                echoed$d = distance[(32'h3)+:(2)] | ((any) & 2'h3);
            end
        end
        sources = (((echo) & 4'hf) << 32'h1) | ((line$q[(line_end)+:(1)]) & 4'hf);
        stream = (((tail$q) & 8'hff) << 32'h1) | ((sources[(echoed$q)+:(1)]) & 8'hff);
        value = stream[delay$q];
        if (shows_run$q) begin
            value = after_run;
        end
        if (step) begin
            tail$d = ((stream) & 7'h7f);
            line$d = (line$q << 32'h1) | ((group[(32'h0)+:(1)]) & 15'h7fff);
            if (load) begin
                line$d = ((line$q << 32'h1) & ~group_mask) | (((group) & 15'h7fff) & group_mask);
            end
        end
    end
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$2

module fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$2$delay(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$2$delay

module fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$2$echoed(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$2$echoed

module fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$2$line(d,q,clock);
    // Module arguments
    input wire  [14:0] d;
    output reg  [14:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 15'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$2$line

module fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$2$shows_run(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$2$shows_run

module fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$2$tail(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$2$tail

module fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$3(clock,install,distance,any,is_after_run,step,load,group,echo,after_run,value);
    // Module arguments
    input wire  clock;
    input wire  install;
    input wire  [14:0] distance;
    input wire  any;
    input wire  is_after_run;
    input wire  step;
    input wire  load;
    input wire  [7:0] group;
    input wire  [2:0] echo;
    input wire  after_run;
    output reg  value;
    // Constant declarations
    localparam  group_mask = 15'b11111111;
    localparam  delay_mask = 3'b111;
    localparam  line_end = 4'hb;
    localparam  close = 1'b1;
    // Stub signals
    reg  [2:0] delay$d;
    wire  [2:0] delay$q;
    reg  delay$clock;
    reg  [1:0] echoed$d;
    wire  [1:0] echoed$q;
    reg  echoed$clock;
    reg  shows_run$d;
    wire  shows_run$q;
    reg  shows_run$clock;
    reg  [14:0] line$d;
    wire  [14:0] line$q;
    reg  line$clock;
    reg  [6:0] tail$d;
    wire  [6:0] tail$q;
    reg  tail$clock;
    // Local signals
    reg  [3:0] sources;
    reg  [7:0] stream;
    // Sub module instances
    fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$3$delay delay(
        .d(delay$d),
        .q(delay$q),
        .clock(delay$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$3$echoed echoed(
        .d(echoed$d),
        .q(echoed$q),
        .clock(echoed$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$3$shows_run shows_run(
        .d(shows_run$d),
        .q(shows_run$q),
        .clock(shows_run$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$3$line line(
        .d(line$d),
        .q(line$q),
        .clock(line$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$3$tail tail(
        .d(tail$d),
        .q(tail$q),
        .clock(tail$clock)
    );
    // Update code
    always @(*) begin
        delay$clock = clock;
        echoed$clock = clock;
        shows_run$clock = clock;
        line$clock = clock;
        tail$clock = clock;
        delay$d = delay$q;
        echoed$d = echoed$q;
        shows_run$d = shows_run$q;
        line$d = line$q;
        tail$d = tail$q;
        if (install) begin
            delay$d = distance[(32'h0)+:(3)] & delay_mask;
            shows_run$d = is_after_run;
            echoed$d = 32'h0;
            if (close & ~|distance[(32'h5)+:(10)] & ~&distance[(32'h3)+:(2)]) begin
                echoed$d = distance[(32'h3)+:(2)] | ((any) & 2'h3);
            end
        end
        sources = (((echo) & 4'hf) << 32'h1) | ((line$q[(line_end)+:(1)]) & 4'hf);
        stream = (((tail$q) & 8'hff) << 32'h1) | ((sources[(echoed$q)+:(1)]) & 8'hff);
        value = stream[delay$q];
        if (shows_run$q) begin
            value = after_run;
        end
        if (step) begin
            tail$d = ((stream) & 7'h7f);
            line$d = (line$q << 32'h1) | ((group[(32'h0)+:(1)]) & 15'h7fff);
            if (load) begin
                line$d = ((line$q << 32'h1) & ~group_mask) | (((group) & 15'h7fff) & group_mask);
            end
        end
    end
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$3

module fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$3$delay(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$3$delay

module fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$3$echoed(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$3$echoed

module fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$3$line(d,q,clock);
    // Module arguments
    input wire  [14:0] d;
    output reg  [14:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 15'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$3$line

module fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$3$shows_run(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$3$shows_run

module fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$3$tail(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$3$tail

module fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$4(clock,install,distance,any,is_after_run,step,load,group,echo,after_run,value);
    // Module arguments
    input wire  clock;
    input wire  install;
    input wire  [14:0] distance;
    input wire  any;
    input wire  is_after_run;
    input wire  step;
    input wire  load;
    input wire  [7:0] group;
    input wire  [2:0] echo;
    input wire  after_run;
    output reg  value;
    // Constant declarations
    localparam  group_mask = 15'b11111111;
    localparam  delay_mask = 3'b111;
    localparam  line_end = 4'ha;
    localparam  close = 1'b1;
    // Stub signals
    reg  [2:0] delay$d;
    wire  [2:0] delay$q;
    reg  delay$clock;
    reg  [1:0] echoed$d;
    wire  [1:0] echoed$q;
    reg  echoed$clock;
    reg  shows_run$d;
    wire  shows_run$q;
    reg  shows_run$clock;
    reg  [14:0] line$d;
    wire  [14:0] line$q;
    reg  line$clock;
    reg  [6:0] tail$d;
    wire  [6:0] tail$q;
    reg  tail$clock;
    // Local signals
    reg  [3:0] sources;
    reg  [7:0] stream;
    // Sub module instances
    fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$4$delay delay(
        .d(delay$d),
        .q(delay$q),
        .clock(delay$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$4$echoed echoed(
        .d(echoed$d),
        .q(echoed$q),
        .clock(echoed$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$4$shows_run shows_run(
        .d(shows_run$d),
        .q(shows_run$q),
        .clock(shows_run$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$4$line line(
        .d(line$d),
        .q(line$q),
        .clock(line$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$4$tail tail(
        .d(tail$d),
        .q(tail$q),
        .clock(tail$clock)
    );
    // Update code
    always @(*) begin
        delay$clock = clock;
        echoed$clock = clock;
        shows_run$clock = clock;
        line$clock = clock;
        tail$clock = clock;
        delay$d = delay$q;
        echoed$d = echoed$q;
        shows_run$d = shows_run$q;
        line$d = line$q;
        tail$d = tail$q;
        if (install) begin
            delay$d = distance[(32'h0)+:(3)] & delay_mask;
            shows_run$d = is_after_run;
            echoed$d = 32'h0;
            if (close & ~|distance[(32'h5)+:(10)] & ~&distance[(32'h3)+:(2)]) begin
                echoed$d = distance[(32'h3)+:(2)] | ((any) & 2'h3);
            end
        end
        sources = (((echo) & 4'hf) << 32'h1) | ((line$q[(line_end)+:(1)]) & 4'hf);
        stream = (((tail$q) & 8'hff) << 32'h1) | ((sources[(echoed$q)+:(1)]) & 8'hff);
        value = stream[delay$q];
        if (shows_run$q) begin
            value = after_run;
        end
        if (step) begin
            tail$d = ((stream) & 7'h7f);
            line$d = (line$q << 32'h1) | ((group[(32'h0)+:(1)]) & 15'h7fff);
            if (load) begin
                line$d = ((line$q << 32'h1) & ~group_mask) | (((group) & 15'h7fff) & group_mask);
            end
        end
    end
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$4

module fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$4$delay(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$4$delay

module fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$4$echoed(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$4$echoed

module fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$4$line(d,q,clock);
    // Module arguments
    input wire  [14:0] d;
    output reg  [14:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 15'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$4$line

module fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$4$shows_run(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$4$shows_run

module fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$4$tail(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$4$tail

module fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$5(clock,install,distance,any,is_after_run,step,load,group,echo,after_run,value);
    // Module arguments
    input wire  clock;
    input wire  install;
    input wire  [14:0] distance;
    input wire  any;
    input wire  is_after_run;
    input wire  step;
    input wire  load;
    input wire  [7:0] group;
    input wire  [2:0] echo;
    input wire  after_run;
    output reg  value;
    // Constant declarations
    localparam  group_mask = 15'b11111111;
    localparam  delay_mask = 3'b111;
    localparam  line_end = 4'h9;
    localparam  close = 1'b1;
    // Stub signals
    reg  [2:0] delay$d;
    wire  [2:0] delay$q;
    reg  delay$clock;
    reg  [1:0] echoed$d;
    wire  [1:0] echoed$q;
    reg  echoed$clock;
    reg  shows_run$d;
    wire  shows_run$q;
    reg  shows_run$clock;
    reg  [14:0] line$d;
    wire  [14:0] line$q;
    reg  line$clock;
    reg  [6:0] tail$d;
    wire  [6:0] tail$q;
    reg  tail$clock;
    // Local signals
    reg  [3:0] sources;
    reg  [7:0] stream;
    // Sub module instances
    fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$5$delay delay(
        .d(delay$d),
        .q(delay$q),
        .clock(delay$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$5$echoed echoed(
        .d(echoed$d),
        .q(echoed$q),
        .clock(echoed$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$5$shows_run shows_run(
        .d(shows_run$d),
        .q(shows_run$q),
        .clock(shows_run$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$5$line line(
        .d(line$d),
        .q(line$q),
        .clock(line$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$5$tail tail(
        .d(tail$d),
        .q(tail$q),
        .clock(tail$clock)
    );
    // Update code
    always @(*) begin
        delay$clock = clock;
        echoed$clock = clock;
        shows_run$clock = clock;
        line$clock = clock;
        tail$clock = clock;
        delay$d = delay$q;
        echoed$d = echoed$q;
        shows_run$d = shows_run$q;
        line$d = line$q;
        tail$d = tail$q;
        if (install) begin
            delay$d = distance[(32'h0)+:(3)] & delay_mask;
            shows_run$d = is_after_run;
            echoed$d = 32'h0;
            if (close & ~|distance[(32'h5)+:(10)] & ~&distance[(32'h3)+:(2)]) begin
                echoed$d = distance[(32'h3)+:(2)] | ((any) & 2'h3);
            end
        end
        sources = (((echo) & 4'hf) << 32'h1) | ((line$q[(line_end)+:(1)]) & 4'hf);
        stream = (((tail$q) & 8'hff) << 32'h1) | ((sources[(echoed$q)+:(1)]) & 8'hff);
        value = stream[delay$q];
        if (shows_run$q) begin
            value = after_run;
        end
        if (step) begin
            tail$d = ((stream) & 7'h7f);
            line$d = (line$q << 32'h1) | ((group[(32'h0)+:(1)]) & 15'h7fff);
            if (load) begin
                line$d = ((line$q << 32'h1) & ~group_mask) | (((group) & 15'h7fff) & group_mask);
            end
        end
    end
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$5

module fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$5$delay(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$5$delay

module fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$5$echoed(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$5$echoed

module fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$5$line(d,q,clock);
    // Module arguments
    input wire  [14:0] d;
    output reg  [14:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 15'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$5$line

module fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$5$shows_run(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$5$shows_run

module fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$5$tail(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$5$tail

module fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$6(clock,install,distance,any,is_after_run,step,load,group,echo,after_run,value);
    // Module arguments
    input wire  clock;
    input wire  install;
    input wire  [14:0] distance;
    input wire  any;
    input wire  is_after_run;
    input wire  step;
    input wire  load;
    input wire  [7:0] group;
    input wire  [2:0] echo;
    input wire  after_run;
    output reg  value;
    // Constant declarations
    localparam  group_mask = 15'b11111111;
    localparam  delay_mask = 3'b111;
    localparam  line_end = 4'h8;
    localparam  close = 1'b1;
    // Stub signals
    reg  [2:0] delay$d;
    wire  [2:0] delay$q;
    reg  delay$clock;
    reg  [1:0] echoed$d;
    wire  [1:0] echoed$q;
    reg  echoed$clock;
    reg  shows_run$d;
    wire  shows_run$q;
    reg  shows_run$clock;
    reg  [14:0] line$d;
    wire  [14:0] line$q;
    reg  line$clock;
    reg  [6:0] tail$d;
    wire  [6:0] tail$q;
    reg  tail$clock;
    // Local signals
    reg  [3:0] sources;
    reg  [7:0] stream;
    // Sub module instances
    fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$6$delay delay(
        .d(delay$d),
        .q(delay$q),
        .clock(delay$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$6$echoed echoed(
        .d(echoed$d),
        .q(echoed$q),
        .clock(echoed$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$6$shows_run shows_run(
        .d(shows_run$d),
        .q(shows_run$q),
        .clock(shows_run$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$6$line line(
        .d(line$d),
        .q(line$q),
        .clock(line$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$6$tail tail(
        .d(tail$d),
        .q(tail$q),
        .clock(tail$clock)
    );
    // Update code
    always @(*) begin
        delay$clock = clock;
        echoed$clock = clock;
        shows_run$clock = clock;
        line$clock = clock;
        tail$clock = clock;
        delay$d = delay$q;
        echoed$d = echoed$q;
        shows_run$d = shows_run$q;
        line$d = line$q;
        tail$d = tail$q;
        if (install) begin
            delay$d = distance[(32'h0)+:(3)] & delay_mask;
            shows_run$d = is_after_run;
            echoed$d = 32'h0;
            if (close & ~|distance[(32'h5)+:(10)] & ~&distance[(32'h3)+:(2)]) begin
                echoed$d = distance[(32'h3)+:(2)] | ((any) & 2'h3);
            end
        end
        sources = (((echo) & 4'hf) << 32'h1) | ((line$q[(line_end)+:(1)]) & 4'hf);
        stream = (((tail$q) & 8'hff) << 32'h1) | ((sources[(echoed$q)+:(1)]) & 8'hff);
        value = stream[delay$q];
        if (shows_run$q) begin
            value = after_run;
        end
        if (step) begin
            tail$d = ((stream) & 7'h7f);
            line$d = (line$q << 32'h1) | ((group[(32'h0)+:(1)]) & 15'h7fff);
            if (load) begin
                line$d = ((line$q << 32'h1) & ~group_mask) | (((group) & 15'h7fff) & group_mask);
            end
        end
    end
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$6

module fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$6$delay(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$6$delay

module fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$6$echoed(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$6$echoed

module fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$6$line(d,q,clock);
    // Module arguments
    input wire  [14:0] d;
    output reg  [14:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 15'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$6$line

module fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$6$shows_run(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$6$shows_run

module fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$6$tail(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$6$tail

module fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$7(clock,install,distance,any,is_after_run,step,load,group,echo,after_run,value);
    // Module arguments
    input wire  clock;
    input wire  install;
    input wire  [14:0] distance;
    input wire  any;
    input wire  is_after_run;
    input wire  step;
    input wire  load;
    input wire  [7:0] group;
    input wire  [2:0] echo;
    input wire  after_run;
    output reg  value;
    // Constant declarations
    localparam  group_mask = 15'b11111111;
    localparam  delay_mask = 3'b111;
    localparam  line_end = 4'h7;
    localparam  close = 1'b1;
    // Stub signals
    reg  [2:0] delay$d;
    wire  [2:0] delay$q;
    reg  delay$clock;
    reg  [1:0] echoed$d;
    wire  [1:0] echoed$q;
    reg  echoed$clock;
    reg  shows_run$d;
    wire  shows_run$q;
    reg  shows_run$clock;
    reg  [14:0] line$d;
    wire  [14:0] line$q;
    reg  line$clock;
    reg  [6:0] tail$d;
    wire  [6:0] tail$q;
    reg  tail$clock;
    // Local signals
    reg  [3:0] sources;
    reg  [7:0] stream;
    // Sub module instances
    fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$7$delay delay(
        .d(delay$d),
        .q(delay$q),
        .clock(delay$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$7$echoed echoed(
        .d(echoed$d),
        .q(echoed$q),
        .clock(echoed$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$7$shows_run shows_run(
        .d(shows_run$d),
        .q(shows_run$q),
        .clock(shows_run$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$7$line line(
        .d(line$d),
        .q(line$q),
        .clock(line$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$7$tail tail(
        .d(tail$d),
        .q(tail$q),
        .clock(tail$clock)
    );
    // Update code
    always @(*) begin
        delay$clock = clock;
        echoed$clock = clock;
        shows_run$clock = clock;
        line$clock = clock;
        tail$clock = clock;
        delay$d = delay$q;
        echoed$d = echoed$q;
        shows_run$d = shows_run$q;
        line$d = line$q;
        tail$d = tail$q;
        if (install) begin
            delay$d = distance[(32'h0)+:(3)] & delay_mask;
            shows_run$d = is_after_run;
            echoed$d = 32'h0;
            if (close & ~|distance[(32'h5)+:(10)] & ~&distance[(32'h3)+:(2)]) begin
                echoed$d = distance[(32'h3)+:(2)] | ((any) & 2'h3);
            end
        end
        sources = (((echo) & 4'hf) << 32'h1) | ((line$q[(line_end)+:(1)]) & 4'hf);
        stream = (((tail$q) & 8'hff) << 32'h1) | ((sources[(echoed$q)+:(1)]) & 8'hff);
        value = stream[delay$q];
        if (shows_run$q) begin
            value = after_run;
        end
        if (step) begin
            tail$d = ((stream) & 7'h7f);
            line$d = (line$q << 32'h1) | ((group[(32'h0)+:(1)]) & 15'h7fff);
            if (load) begin
                line$d = ((line$q << 32'h1) & ~group_mask) | (((group) & 15'h7fff) & group_mask);
            end
        end
    end
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$7

module fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$7$delay(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$7$delay

module fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$7$echoed(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$7$echoed

module fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$7$line(d,q,clock);
    // Module arguments
    input wire  [14:0] d;
    output reg  [14:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 15'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$7$line

module fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$7$shows_run(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$7$shows_run

module fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$7$tail(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$0$lanes$7$tail

module fpgazip_context_4k_8$blocks$codec$history$banks$0$low_half(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$0$low_half

module fpgazip_context_4k_8$blocks$codec$history$banks$0$ring$0(d,q,clock);
    // Module arguments
    input wire  [12:0] d;
    output reg  [12:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 13'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$0$ring$0

module fpgazip_context_4k_8$blocks$codec$history$banks$0$ring$1(d,q,clock);
    // Module arguments
    input wire  [12:0] d;
    output reg  [12:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 13'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$0$ring$1

module fpgazip_context_4k_8$blocks$codec$history$banks$0$ring$2(d,q,clock);
    // Module arguments
    input wire  [12:0] d;
    output reg  [12:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 13'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$0$ring$2

module fpgazip_context_4k_8$blocks$codec$history$banks$0$ring$3(d,q,clock);
    // Module arguments
    input wire  [12:0] d;
    output reg  [12:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 13'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$0$ring$3

module fpgazip_context_4k_8$blocks$codec$history$banks$0$ring$4(d,q,clock);
    // Module arguments
    input wire  [12:0] d;
    output reg  [12:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 13'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$0$ring$4

module fpgazip_context_4k_8$blocks$codec$history$banks$0$ring$5(d,q,clock);
    // Module arguments
    input wire  [12:0] d;
    output reg  [12:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 13'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$0$ring$5

module fpgazip_context_4k_8$blocks$codec$history$banks$0$ring$6(d,q,clock);
    // Module arguments
    input wire  [12:0] d;
    output reg  [12:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 13'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$0$ring$6

module fpgazip_context_4k_8$blocks$codec$history$banks$0$ring$7(d,q,clock);
    // Module arguments
    input wire  [12:0] d;
    output reg  [12:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 13'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$0$ring$7

module fpgazip_context_4k_8$blocks$codec$history$banks$0$stirred(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$0$stirred

module fpgazip_context_4k_8$blocks$codec$history$banks$1(clock,write,cursor,data,install,distance,any,is_after_run,step,phase,position,echo,after_run,values,copying,copy_read,copy_distance,copied);
    // Module arguments
    input wire  clock;
    input wire  write;
    input wire  [15:0] cursor;
    input wire  [7:0] data;
    input wire  install;
    input wire  [14:0] distance;
    input wire  any;
    input wire  is_after_run;
    input wire  step;
    input wire  [2:0] phase;
    input wire  [15:0] position;
    input wire  [2:0] echo;
    input wire  after_run;
    output reg  [7:0] values;
    input wire  copying;
    input wire  copy_read;
    input wire  [14:0] copy_distance;
    output reg  [7:0] copied;
    // Constant declarations
    localparam  first = 8'h1;
    localparam  last = 3'b111;
    localparam  halves = 1'b0;
    // Stub signals
    reg  bytes$clock;
    reg  bytes$read;
    reg  [15:0] bytes$read_address;
    wire  [7:0] bytes$read_data;
    reg  bytes$write;
    reg  [15:0] bytes$write_address;
    reg  [7:0] bytes$write_data;
    reg  [12:0] ring$0$d;
    wire  [12:0] ring$0$q;
    reg  ring$0$clock;
    reg  [12:0] ring$1$d;
    wire  [12:0] ring$1$q;
    reg  ring$1$clock;
    reg  [12:0] ring$2$d;
    wire  [12:0] ring$2$q;
    reg  ring$2$clock;
    reg  [12:0] ring$3$d;
    wire  [12:0] ring$3$q;
    reg  ring$3$clock;
    reg  [12:0] ring$4$d;
    wire  [12:0] ring$4$q;
    reg  ring$4$clock;
    reg  [12:0] ring$5$d;
    wire  [12:0] ring$5$q;
    reg  ring$5$clock;
    reg  [12:0] ring$6$d;
    wire  [12:0] ring$6$q;
    reg  ring$6$clock;
    reg  [12:0] ring$7$d;
    wire  [12:0] ring$7$q;
    reg  ring$7$clock;
    reg  [7:0] any_lanes$d;
    wire  [7:0] any_lanes$q;
    reg  any_lanes$clock;
    reg  [7:0] stirred$d;
    wire  [7:0] stirred$q;
    reg  stirred$clock;
    reg  low_half$d;
    wire  low_half$q;
    reg  low_half$clock;
    reg  lanes$0$clock;
    reg  lanes$0$install;
    reg  [14:0] lanes$0$distance;
    reg  lanes$0$any;
    reg  lanes$0$is_after_run;
    reg  lanes$0$step;
    reg  lanes$0$load;
    reg  [7:0] lanes$0$group;
    reg  [2:0] lanes$0$echo;
    reg  lanes$0$after_run;
    wire  lanes$0$value;
    reg  lanes$1$clock;
    reg  lanes$1$install;
    reg  [14:0] lanes$1$distance;
    reg  lanes$1$any;
    reg  lanes$1$is_after_run;
    reg  lanes$1$step;
    reg  lanes$1$load;
    reg  [7:0] lanes$1$group;
    reg  [2:0] lanes$1$echo;
    reg  lanes$1$after_run;
    wire  lanes$1$value;
    reg  lanes$2$clock;
    reg  lanes$2$install;
    reg  [14:0] lanes$2$distance;
    reg  lanes$2$any;
    reg  lanes$2$is_after_run;
    reg  lanes$2$step;
    reg  lanes$2$load;
    reg  [7:0] lanes$2$group;
    reg  [2:0] lanes$2$echo;
    reg  lanes$2$after_run;
    wire  lanes$2$value;
    reg  lanes$3$clock;
    reg  lanes$3$install;
    reg  [14:0] lanes$3$distance;
    reg  lanes$3$any;
    reg  lanes$3$is_after_run;
    reg  lanes$3$step;
    reg  lanes$3$load;
    reg  [7:0] lanes$3$group;
    reg  [2:0] lanes$3$echo;
    reg  lanes$3$after_run;
    wire  lanes$3$value;
    reg  lanes$4$clock;
    reg  lanes$4$install;
    reg  [14:0] lanes$4$distance;
    reg  lanes$4$any;
    reg  lanes$4$is_after_run;
    reg  lanes$4$step;
    reg  lanes$4$load;
    reg  [7:0] lanes$4$group;
    reg  [2:0] lanes$4$echo;
    reg  lanes$4$after_run;
    wire  lanes$4$value;
    reg  lanes$5$clock;
    reg  lanes$5$install;
    reg  [14:0] lanes$5$distance;
    reg  lanes$5$any;
    reg  lanes$5$is_after_run;
    reg  lanes$5$step;
    reg  lanes$5$load;
    reg  [7:0] lanes$5$group;
    reg  [2:0] lanes$5$echo;
    reg  lanes$5$after_run;
    wire  lanes$5$value;
    reg  lanes$6$clock;
    reg  lanes$6$install;
    reg  [14:0] lanes$6$distance;
    reg  lanes$6$any;
    reg  lanes$6$is_after_run;
    reg  lanes$6$step;
    reg  lanes$6$load;
    reg  [7:0] lanes$6$group;
    reg  [2:0] lanes$6$echo;
    reg  lanes$6$after_run;
    wire  lanes$6$value;
    reg  lanes$7$clock;
    reg  lanes$7$install;
    reg  [14:0] lanes$7$distance;
    reg  lanes$7$any;
    reg  lanes$7$is_after_run;
    reg  lanes$7$step;
    reg  lanes$7$load;
    reg  [7:0] lanes$7$group;
    reg  [2:0] lanes$7$echo;
    reg  lanes$7$after_run;
    wire  lanes$7$value;
    // Local signals
    reg  [12:0] due;
    reg  [12:0] passed;
    reg  [15:0] back;
    reg  [15:0] address;
    reg  [7:0] group;
    reg  marked;
    reg  [7:0] turns;
    reg  [7:0] loads;
    reg  [7:0] gathered;
    // Sub module instances
    fpgazip_context_4k_8$blocks$codec$history$banks$1$bytes bytes(
        .clock(bytes$clock),
        .read(bytes$read),
        .read_address(bytes$read_address),
        .read_data(bytes$read_data),
        .write(bytes$write),
        .write_address(bytes$write_address),
        .write_data(bytes$write_data)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$1$ring$0 ring$0(
        .d(ring$0$d),
        .q(ring$0$q),
        .clock(ring$0$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$1$ring$1 ring$1(
        .d(ring$1$d),
        .q(ring$1$q),
        .clock(ring$1$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$1$ring$2 ring$2(
        .d(ring$2$d),
        .q(ring$2$q),
        .clock(ring$2$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$1$ring$3 ring$3(
        .d(ring$3$d),
        .q(ring$3$q),
        .clock(ring$3$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$1$ring$4 ring$4(
        .d(ring$4$d),
        .q(ring$4$q),
        .clock(ring$4$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$1$ring$5 ring$5(
        .d(ring$5$d),
        .q(ring$5$q),
        .clock(ring$5$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$1$ring$6 ring$6(
        .d(ring$6$d),
        .q(ring$6$q),
        .clock(ring$6$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$1$ring$7 ring$7(
        .d(ring$7$d),
        .q(ring$7$q),
        .clock(ring$7$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$1$any_lanes any_lanes(
        .d(any_lanes$d),
        .q(any_lanes$q),
        .clock(any_lanes$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$1$stirred stirred(
        .d(stirred$d),
        .q(stirred$q),
        .clock(stirred$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$1$low_half low_half(
        .d(low_half$d),
        .q(low_half$q),
        .clock(low_half$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$0 lanes$0(
        .clock(lanes$0$clock),
        .install(lanes$0$install),
        .distance(lanes$0$distance),
        .any(lanes$0$any),
        .is_after_run(lanes$0$is_after_run),
        .step(lanes$0$step),
        .load(lanes$0$load),
        .group(lanes$0$group),
        .echo(lanes$0$echo),
        .after_run(lanes$0$after_run),
        .value(lanes$0$value)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$1 lanes$1(
        .clock(lanes$1$clock),
        .install(lanes$1$install),
        .distance(lanes$1$distance),
        .any(lanes$1$any),
        .is_after_run(lanes$1$is_after_run),
        .step(lanes$1$step),
        .load(lanes$1$load),
        .group(lanes$1$group),
        .echo(lanes$1$echo),
        .after_run(lanes$1$after_run),
        .value(lanes$1$value)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$2 lanes$2(
        .clock(lanes$2$clock),
        .install(lanes$2$install),
        .distance(lanes$2$distance),
        .any(lanes$2$any),
        .is_after_run(lanes$2$is_after_run),
        .step(lanes$2$step),
        .load(lanes$2$load),
        .group(lanes$2$group),
        .echo(lanes$2$echo),
        .after_run(lanes$2$after_run),
        .value(lanes$2$value)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$3 lanes$3(
        .clock(lanes$3$clock),
        .install(lanes$3$install),
        .distance(lanes$3$distance),
        .any(lanes$3$any),
        .is_after_run(lanes$3$is_after_run),
        .step(lanes$3$step),
        .load(lanes$3$load),
        .group(lanes$3$group),
        .echo(lanes$3$echo),
        .after_run(lanes$3$after_run),
        .value(lanes$3$value)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$4 lanes$4(
        .clock(lanes$4$clock),
        .install(lanes$4$install),
        .distance(lanes$4$distance),
        .any(lanes$4$any),
        .is_after_run(lanes$4$is_after_run),
        .step(lanes$4$step),
        .load(lanes$4$load),
        .group(lanes$4$group),
        .echo(lanes$4$echo),
        .after_run(lanes$4$after_run),
        .value(lanes$4$value)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$5 lanes$5(
        .clock(lanes$5$clock),
        .install(lanes$5$install),
        .distance(lanes$5$distance),
        .any(lanes$5$any),
        .is_after_run(lanes$5$is_after_run),
        .step(lanes$5$step),
        .load(lanes$5$load),
        .group(lanes$5$group),
        .echo(lanes$5$echo),
        .after_run(lanes$5$after_run),
        .value(lanes$5$value)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$6 lanes$6(
        .clock(lanes$6$clock),
        .install(lanes$6$install),
        .distance(lanes$6$distance),
        .any(lanes$6$any),
        .is_after_run(lanes$6$is_after_run),
        .step(lanes$6$step),
        .load(lanes$6$load),
        .group(lanes$6$group),
        .echo(lanes$6$echo),
        .after_run(lanes$6$after_run),
        .value(lanes$6$value)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$7 lanes$7(
        .clock(lanes$7$clock),
        .install(lanes$7$install),
        .distance(lanes$7$distance),
        .any(lanes$7$any),
        .is_after_run(lanes$7$is_after_run),
        .step(lanes$7$step),
        .load(lanes$7$load),
        .group(lanes$7$group),
        .echo(lanes$7$echo),
        .after_run(lanes$7$after_run),
        .value(lanes$7$value)
    );
    // Update code
    always @(*) begin
        any_lanes$clock = clock;
        stirred$clock = clock;
        low_half$clock = clock;
        any_lanes$d = any_lanes$q;
        stirred$d = stirred$q;
        low_half$d = low_half$q;
        bytes$clock = clock;
        due = 32'h0;
        due = ring$0$q;
        due = ring$1$q;
        due = ring$2$q;
        due = ring$3$q;
        due = ring$4$q;
        due = ring$5$q;
        due = ring$6$q;
        due = ring$7$q;
        back = ((due) & 16'hffff) | 32'he000;
        if (copying) begin
            back = ~((((copy_distance) & 16'hffff) << 32'h1) | 32'h1);
        end
        if (~halves) begin
            back = back & 32'hfffe;
        end
        address = position + back;
        bytes$read = step | copy_read;
        bytes$read_address = address >> 32'h1;
        bytes$write = write;
        bytes$write_address = cursor;
        bytes$write_data = data;
        copied = bytes$read_data;
        group = bytes$read_data;
        if (halves & ~low_half$q) begin
            group = bytes$read_data >> 32'h4;
        end
        marked = stirred$q[32'h0];
        if (any_lanes$q[last]) begin
            group = 32'h0;
            if (marked | |bytes$read_data) begin
                group = 32'hff;
            end
        end
        if (low_half$q | ~halves) begin
            marked = |bytes$read_data;
        end
        if (step) begin
            low_half$d = address[32'h0];
            stirred$d = (stirred$q >> 32'h1) | (((marked) & 8'hff) << last);
        end
        passed = due;
        marked = any_lanes$q[32'h0];
        if (install) begin
            passed = ~distance[(32'h2)+:(13)];
            marked = any;
        end
        if (step) begin
            any_lanes$d = (any_lanes$q >> 32'h1) | (((marked) & 8'hff) << last);
        end
        turns = first << phase;
        loads = (turns >> 32'h1) | (turns << last);
        gathered = 32'h0;
        ring$0$clock = clock;
        ring$0$d = ring$0$q;
        if (step) begin
            ring$0$d = passed;
        end
        passed = ring$0$q;
        lanes$0$clock = clock;
        lanes$0$install = install & turns[0];
        lanes$0$distance = distance;
        lanes$0$any = any;
        lanes$0$is_after_run = is_after_run;
        lanes$0$step = step;
        lanes$0$load = loads[0];
        lanes$0$group = group;
        lanes$0$echo = echo;
        lanes$0$after_run = after_run;
        marked = lanes$0$value;
        gathered = (gathered >> 32'h1) | (((marked) & 8'hff) << last);
        ring$1$clock = clock;
        ring$1$d = ring$1$q;
        if (step) begin
            ring$1$d = passed;
        end
        passed = ring$1$q;
        lanes$1$clock = clock;
        lanes$1$install = install & turns[1];
        lanes$1$distance = distance;
        lanes$1$any = any;
        lanes$1$is_after_run = is_after_run;
        lanes$1$step = step;
        lanes$1$load = loads[1];
        lanes$1$group = group;
        lanes$1$echo = echo;
        lanes$1$after_run = after_run;
        marked = lanes$1$value;
        gathered = (gathered >> 32'h1) | (((marked) & 8'hff) << last);
        ring$2$clock = clock;
        ring$2$d = ring$2$q;
        if (step) begin
            ring$2$d = passed;
        end
        passed = ring$2$q;
        lanes$2$clock = clock;
        lanes$2$install = install & turns[2];
        lanes$2$distance = distance;
        lanes$2$any = any;
        lanes$2$is_after_run = is_after_run;
        lanes$2$step = step;
        lanes$2$load = loads[2];
        lanes$2$group = group;
        lanes$2$echo = echo;
        lanes$2$after_run = after_run;
        marked = lanes$2$value;
        gathered = (gathered >> 32'h1) | (((marked) & 8'hff) << last);
        ring$3$clock = clock;
        ring$3$d = ring$3$q;
        if (step) begin
            ring$3$d = passed;
        end
        passed = ring$3$q;
        lanes$3$clock = clock;
        lanes$3$install = install & turns[3];
        lanes$3$distance = distance;
        lanes$3$any = any;
        lanes$3$is_after_run = is_after_run;
        lanes$3$step = step;
        lanes$3$load = loads[3];
        lanes$3$group = group;
        lanes$3$echo = echo;
        lanes$3$after_run = after_run;
        marked = lanes$3$value;
        gathered = (gathered >> 32'h1) | (((marked) & 8'hff) << last);
        ring$4$clock = clock;
        ring$4$d = ring$4$q;
        if (step) begin
            ring$4$d = passed;
        end
        passed = ring$4$q;
        lanes$4$clock = clock;
        lanes$4$install = install & turns[4];
        lanes$4$distance = distance;
        lanes$4$any = any;
        lanes$4$is_after_run = is_after_run;
        lanes$4$step = step;
        lanes$4$load = loads[4];
        lanes$4$group = group;
        lanes$4$echo = echo;
        lanes$4$after_run = after_run;
        marked = lanes$4$value;
        gathered = (gathered >> 32'h1) | (((marked) & 8'hff) << last);
        ring$5$clock = clock;
        ring$5$d = ring$5$q;
        if (step) begin
            ring$5$d = passed;
        end
        passed = ring$5$q;
        lanes$5$clock = clock;
        lanes$5$install = install & turns[5];
        lanes$5$distance = distance;
        lanes$5$any = any;
        lanes$5$is_after_run = is_after_run;
        lanes$5$step = step;
        lanes$5$load = loads[5];
        lanes$5$group = group;
        lanes$5$echo = echo;
        lanes$5$after_run = after_run;
        marked = lanes$5$value;
        gathered = (gathered >> 32'h1) | (((marked) & 8'hff) << last);
        ring$6$clock = clock;
        ring$6$d = ring$6$q;
        if (step) begin
            ring$6$d = passed;
        end
        passed = ring$6$q;
        lanes$6$clock = clock;
        lanes$6$install = install & turns[6];
        lanes$6$distance = distance;
        lanes$6$any = any;
        lanes$6$is_after_run = is_after_run;
        lanes$6$step = step;
        lanes$6$load = loads[6];
        lanes$6$group = group;
        lanes$6$echo = echo;
        lanes$6$after_run = after_run;
        marked = lanes$6$value;
        gathered = (gathered >> 32'h1) | (((marked) & 8'hff) << last);
        ring$7$clock = clock;
        ring$7$d = ring$7$q;
        if (step) begin
            ring$7$d = passed;
        end
        passed = ring$7$q;
        lanes$7$clock = clock;
        lanes$7$install = install & turns[7];
        lanes$7$distance = distance;
        lanes$7$any = any;
        lanes$7$is_after_run = is_after_run;
        lanes$7$step = step;
        lanes$7$load = loads[7];
        lanes$7$group = group;
        lanes$7$echo = echo;
        lanes$7$after_run = after_run;
        marked = lanes$7$value;
        gathered = (gathered >> 32'h1) | (((marked) & 8'hff) << last);
        values = gathered;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$1

module fpgazip_context_4k_8$blocks$codec$history$banks$1$any_lanes(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$1$any_lanes

module fpgazip_context_4k_8$blocks$codec$history$banks$1$bytes(clock,read,read_address,read_data,write,write_address,write_data);
    // Module arguments
    input wire  clock;
    input wire  read;
    input wire  [15:0] read_address;
    output reg  [7:0] read_data;
    input wire  write;
    input wire  [15:0] write_address;
    input wire  [7:0] write_data;
    // Update code (custom)
    (* no_rw_check, ram_style = "block" *) reg [7:0] words [0:2047];
    always @(posedge clock) if (read) read_data <= words[read_address[10:0]];
    always @(posedge clock) if (write) words[write_address[10:0]] <= write_data;
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$1$bytes

module fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$0(clock,install,distance,any,is_after_run,step,load,group,echo,after_run,value);
    // Module arguments
    input wire  clock;
    input wire  install;
    input wire  [14:0] distance;
    input wire  any;
    input wire  is_after_run;
    input wire  step;
    input wire  load;
    input wire  [7:0] group;
    input wire  [2:0] echo;
    input wire  after_run;
    output reg  value;
    // Constant declarations
    localparam  group_mask = 15'b11111111;
    localparam  delay_mask = 3'b111;
    localparam  line_end = 4'he;
    localparam  close = 1'b1;
    // Stub signals
    reg  [2:0] delay$d;
    wire  [2:0] delay$q;
    reg  delay$clock;
    reg  [1:0] echoed$d;
    wire  [1:0] echoed$q;
    reg  echoed$clock;
    reg  shows_run$d;
    wire  shows_run$q;
    reg  shows_run$clock;
    reg  [14:0] line$d;
    wire  [14:0] line$q;
    reg  line$clock;
    reg  [6:0] tail$d;
    wire  [6:0] tail$q;
    reg  tail$clock;
    // Local signals
    reg  [3:0] sources;
    reg  [7:0] stream;
    // Sub module instances
    fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$0$delay delay(
        .d(delay$d),
        .q(delay$q),
        .clock(delay$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$0$echoed echoed(
        .d(echoed$d),
        .q(echoed$q),
        .clock(echoed$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$0$shows_run shows_run(
        .d(shows_run$d),
        .q(shows_run$q),
        .clock(shows_run$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$0$line line(
        .d(line$d),
        .q(line$q),
        .clock(line$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$0$tail tail(
        .d(tail$d),
        .q(tail$q),
        .clock(tail$clock)
    );
    // Update code
    always @(*) begin
        delay$clock = clock;
        echoed$clock = clock;
        shows_run$clock = clock;
        line$clock = clock;
        tail$clock = clock;
        delay$d = delay$q;
        echoed$d = echoed$q;
        shows_run$d = shows_run$q;
        line$d = line$q;
        tail$d = tail$q;
        if (install) begin
            delay$d = distance[(32'h0)+:(3)] & delay_mask;
            shows_run$d = is_after_run;
            echoed$d = 32'h0;
            if (close & ~|distance[(32'h5)+:(10)] & ~&distance[(32'h3)+:(2)]) begin
                echoed$d = distance[(32'h3)+:(2)] | ((any) & 2'h3);
            end
        end
        sources = (((echo) & 4'hf) << 32'h1) | ((line$q[(line_end)+:(1)]) & 4'hf);
        stream = (((tail$q) & 8'hff) << 32'h1) | ((sources[(echoed$q)+:(1)]) & 8'hff);
        value = stream[delay$q];
        if (shows_run$q) begin
            value = after_run;
        end
        if (step) begin
            tail$d = ((stream) & 7'h7f);
            line$d = (line$q << 32'h1) | ((group[(32'h0)+:(1)]) & 15'h7fff);
            if (load) begin
                line$d = ((line$q << 32'h1) & ~group_mask) | (((group) & 15'h7fff) & group_mask);
            end
        end
    end
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$0

module fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$0$delay(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$0$delay

module fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$0$echoed(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$0$echoed

module fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$0$line(d,q,clock);
    // Module arguments
    input wire  [14:0] d;
    output reg  [14:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 15'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$0$line

module fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$0$shows_run(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$0$shows_run

module fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$0$tail(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$0$tail

module fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$1(clock,install,distance,any,is_after_run,step,load,group,echo,after_run,value);
    // Module arguments
    input wire  clock;
    input wire  install;
    input wire  [14:0] distance;
    input wire  any;
    input wire  is_after_run;
    input wire  step;
    input wire  load;
    input wire  [7:0] group;
    input wire  [2:0] echo;
    input wire  after_run;
    output reg  value;
    // Constant declarations
    localparam  group_mask = 15'b11111111;
    localparam  delay_mask = 3'b111;
    localparam  line_end = 4'hd;
    localparam  close = 1'b1;
    // Stub signals
    reg  [2:0] delay$d;
    wire  [2:0] delay$q;
    reg  delay$clock;
    reg  [1:0] echoed$d;
    wire  [1:0] echoed$q;
    reg  echoed$clock;
    reg  shows_run$d;
    wire  shows_run$q;
    reg  shows_run$clock;
    reg  [14:0] line$d;
    wire  [14:0] line$q;
    reg  line$clock;
    reg  [6:0] tail$d;
    wire  [6:0] tail$q;
    reg  tail$clock;
    // Local signals
    reg  [3:0] sources;
    reg  [7:0] stream;
    // Sub module instances
    fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$1$delay delay(
        .d(delay$d),
        .q(delay$q),
        .clock(delay$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$1$echoed echoed(
        .d(echoed$d),
        .q(echoed$q),
        .clock(echoed$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$1$shows_run shows_run(
        .d(shows_run$d),
        .q(shows_run$q),
        .clock(shows_run$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$1$line line(
        .d(line$d),
        .q(line$q),
        .clock(line$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$1$tail tail(
        .d(tail$d),
        .q(tail$q),
        .clock(tail$clock)
    );
    // Update code
    always @(*) begin
        delay$clock = clock;
        echoed$clock = clock;
        shows_run$clock = clock;
        line$clock = clock;
        tail$clock = clock;
        delay$d = delay$q;
        echoed$d = echoed$q;
        shows_run$d = shows_run$q;
        line$d = line$q;
        tail$d = tail$q;
        if (install) begin
            delay$d = distance[(32'h0)+:(3)] & delay_mask;
            shows_run$d = is_after_run;
            echoed$d = 32'h0;
            if (close & ~|distance[(32'h5)+:(10)] & ~&distance[(32'h3)+:(2)]) begin
                echoed$d = distance[(32'h3)+:(2)] | ((any) & 2'h3);
            end
        end
        sources = (((echo) & 4'hf) << 32'h1) | ((line$q[(line_end)+:(1)]) & 4'hf);
        stream = (((tail$q) & 8'hff) << 32'h1) | ((sources[(echoed$q)+:(1)]) & 8'hff);
        value = stream[delay$q];
        if (shows_run$q) begin
            value = after_run;
        end
        if (step) begin
            tail$d = ((stream) & 7'h7f);
            line$d = (line$q << 32'h1) | ((group[(32'h0)+:(1)]) & 15'h7fff);
            if (load) begin
                line$d = ((line$q << 32'h1) & ~group_mask) | (((group) & 15'h7fff) & group_mask);
            end
        end
    end
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$1

module fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$1$delay(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$1$delay

module fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$1$echoed(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$1$echoed

module fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$1$line(d,q,clock);
    // Module arguments
    input wire  [14:0] d;
    output reg  [14:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 15'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$1$line

module fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$1$shows_run(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$1$shows_run

module fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$1$tail(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$1$tail

module fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$2(clock,install,distance,any,is_after_run,step,load,group,echo,after_run,value);
    // Module arguments
    input wire  clock;
    input wire  install;
    input wire  [14:0] distance;
    input wire  any;
    input wire  is_after_run;
    input wire  step;
    input wire  load;
    input wire  [7:0] group;
    input wire  [2:0] echo;
    input wire  after_run;
    output reg  value;
    // Constant declarations
    localparam  group_mask = 15'b11111111;
    localparam  delay_mask = 3'b111;
    localparam  line_end = 4'hc;
    localparam  close = 1'b1;
    // Stub signals
    reg  [2:0] delay$d;
    wire  [2:0] delay$q;
    reg  delay$clock;
    reg  [1:0] echoed$d;
    wire  [1:0] echoed$q;
    reg  echoed$clock;
    reg  shows_run$d;
    wire  shows_run$q;
    reg  shows_run$clock;
    reg  [14:0] line$d;
    wire  [14:0] line$q;
    reg  line$clock;
    reg  [6:0] tail$d;
    wire  [6:0] tail$q;
    reg  tail$clock;
    // Local signals
    reg  [3:0] sources;
    reg  [7:0] stream;
    // Sub module instances
    fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$2$delay delay(
        .d(delay$d),
        .q(delay$q),
        .clock(delay$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$2$echoed echoed(
        .d(echoed$d),
        .q(echoed$q),
        .clock(echoed$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$2$shows_run shows_run(
        .d(shows_run$d),
        .q(shows_run$q),
        .clock(shows_run$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$2$line line(
        .d(line$d),
        .q(line$q),
        .clock(line$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$2$tail tail(
        .d(tail$d),
        .q(tail$q),
        .clock(tail$clock)
    );
    // Update code
    always @(*) begin
        delay$clock = clock;
        echoed$clock = clock;
        shows_run$clock = clock;
        line$clock = clock;
        tail$clock = clock;
        delay$d = delay$q;
        echoed$d = echoed$q;
        shows_run$d = shows_run$q;
        line$d = line$q;
        tail$d = tail$q;
        if (install) begin
            delay$d = distance[(32'h0)+:(3)] & delay_mask;
            shows_run$d = is_after_run;
            echoed$d = 32'h0;
            if (close & ~|distance[(32'h5)+:(10)] & ~&distance[(32'h3)+:(2)]) begin
                echoed$d = distance[(32'h3)+:(2)] | ((any) & 2'h3);
            end
        end
        sources = (((echo) & 4'hf) << 32'h1) | ((line$q[(line_end)+:(1)]) & 4'hf);
        stream = (((tail$q) & 8'hff) << 32'h1) | ((sources[(echoed$q)+:(1)]) & 8'hff);
        value = stream[delay$q];
        if (shows_run$q) begin
            value = after_run;
        end
        if (step) begin
            tail$d = ((stream) & 7'h7f);
            line$d = (line$q << 32'h1) | ((group[(32'h0)+:(1)]) & 15'h7fff);
            if (load) begin
                line$d = ((line$q << 32'h1) & ~group_mask) | (((group) & 15'h7fff) & group_mask);
            end
        end
    end
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$2

module fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$2$delay(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$2$delay

module fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$2$echoed(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$2$echoed

module fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$2$line(d,q,clock);
    // Module arguments
    input wire  [14:0] d;
    output reg  [14:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 15'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$2$line

module fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$2$shows_run(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$2$shows_run

module fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$2$tail(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$2$tail

module fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$3(clock,install,distance,any,is_after_run,step,load,group,echo,after_run,value);
    // Module arguments
    input wire  clock;
    input wire  install;
    input wire  [14:0] distance;
    input wire  any;
    input wire  is_after_run;
    input wire  step;
    input wire  load;
    input wire  [7:0] group;
    input wire  [2:0] echo;
    input wire  after_run;
    output reg  value;
    // Constant declarations
    localparam  group_mask = 15'b11111111;
    localparam  delay_mask = 3'b111;
    localparam  line_end = 4'hb;
    localparam  close = 1'b1;
    // Stub signals
    reg  [2:0] delay$d;
    wire  [2:0] delay$q;
    reg  delay$clock;
    reg  [1:0] echoed$d;
    wire  [1:0] echoed$q;
    reg  echoed$clock;
    reg  shows_run$d;
    wire  shows_run$q;
    reg  shows_run$clock;
    reg  [14:0] line$d;
    wire  [14:0] line$q;
    reg  line$clock;
    reg  [6:0] tail$d;
    wire  [6:0] tail$q;
    reg  tail$clock;
    // Local signals
    reg  [3:0] sources;
    reg  [7:0] stream;
    // Sub module instances
    fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$3$delay delay(
        .d(delay$d),
        .q(delay$q),
        .clock(delay$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$3$echoed echoed(
        .d(echoed$d),
        .q(echoed$q),
        .clock(echoed$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$3$shows_run shows_run(
        .d(shows_run$d),
        .q(shows_run$q),
        .clock(shows_run$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$3$line line(
        .d(line$d),
        .q(line$q),
        .clock(line$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$3$tail tail(
        .d(tail$d),
        .q(tail$q),
        .clock(tail$clock)
    );
    // Update code
    always @(*) begin
        delay$clock = clock;
        echoed$clock = clock;
        shows_run$clock = clock;
        line$clock = clock;
        tail$clock = clock;
        delay$d = delay$q;
        echoed$d = echoed$q;
        shows_run$d = shows_run$q;
        line$d = line$q;
        tail$d = tail$q;
        if (install) begin
            delay$d = distance[(32'h0)+:(3)] & delay_mask;
            shows_run$d = is_after_run;
            echoed$d = 32'h0;
            if (close & ~|distance[(32'h5)+:(10)] & ~&distance[(32'h3)+:(2)]) begin
                echoed$d = distance[(32'h3)+:(2)] | ((any) & 2'h3);
            end
        end
        sources = (((echo) & 4'hf) << 32'h1) | ((line$q[(line_end)+:(1)]) & 4'hf);
        stream = (((tail$q) & 8'hff) << 32'h1) | ((sources[(echoed$q)+:(1)]) & 8'hff);
        value = stream[delay$q];
        if (shows_run$q) begin
            value = after_run;
        end
        if (step) begin
            tail$d = ((stream) & 7'h7f);
            line$d = (line$q << 32'h1) | ((group[(32'h0)+:(1)]) & 15'h7fff);
            if (load) begin
                line$d = ((line$q << 32'h1) & ~group_mask) | (((group) & 15'h7fff) & group_mask);
            end
        end
    end
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$3

module fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$3$delay(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$3$delay

module fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$3$echoed(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$3$echoed

module fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$3$line(d,q,clock);
    // Module arguments
    input wire  [14:0] d;
    output reg  [14:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 15'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$3$line

module fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$3$shows_run(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$3$shows_run

module fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$3$tail(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$3$tail

module fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$4(clock,install,distance,any,is_after_run,step,load,group,echo,after_run,value);
    // Module arguments
    input wire  clock;
    input wire  install;
    input wire  [14:0] distance;
    input wire  any;
    input wire  is_after_run;
    input wire  step;
    input wire  load;
    input wire  [7:0] group;
    input wire  [2:0] echo;
    input wire  after_run;
    output reg  value;
    // Constant declarations
    localparam  group_mask = 15'b11111111;
    localparam  delay_mask = 3'b111;
    localparam  line_end = 4'ha;
    localparam  close = 1'b1;
    // Stub signals
    reg  [2:0] delay$d;
    wire  [2:0] delay$q;
    reg  delay$clock;
    reg  [1:0] echoed$d;
    wire  [1:0] echoed$q;
    reg  echoed$clock;
    reg  shows_run$d;
    wire  shows_run$q;
    reg  shows_run$clock;
    reg  [14:0] line$d;
    wire  [14:0] line$q;
    reg  line$clock;
    reg  [6:0] tail$d;
    wire  [6:0] tail$q;
    reg  tail$clock;
    // Local signals
    reg  [3:0] sources;
    reg  [7:0] stream;
    // Sub module instances
    fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$4$delay delay(
        .d(delay$d),
        .q(delay$q),
        .clock(delay$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$4$echoed echoed(
        .d(echoed$d),
        .q(echoed$q),
        .clock(echoed$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$4$shows_run shows_run(
        .d(shows_run$d),
        .q(shows_run$q),
        .clock(shows_run$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$4$line line(
        .d(line$d),
        .q(line$q),
        .clock(line$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$4$tail tail(
        .d(tail$d),
        .q(tail$q),
        .clock(tail$clock)
    );
    // Update code
    always @(*) begin
        delay$clock = clock;
        echoed$clock = clock;
        shows_run$clock = clock;
        line$clock = clock;
        tail$clock = clock;
        delay$d = delay$q;
        echoed$d = echoed$q;
        shows_run$d = shows_run$q;
        line$d = line$q;
        tail$d = tail$q;
        if (install) begin
            delay$d = distance[(32'h0)+:(3)] & delay_mask;
            shows_run$d = is_after_run;
            echoed$d = 32'h0;
            if (close & ~|distance[(32'h5)+:(10)] & ~&distance[(32'h3)+:(2)]) begin
                echoed$d = distance[(32'h3)+:(2)] | ((any) & 2'h3);
            end
        end
        sources = (((echo) & 4'hf) << 32'h1) | ((line$q[(line_end)+:(1)]) & 4'hf);
        stream = (((tail$q) & 8'hff) << 32'h1) | ((sources[(echoed$q)+:(1)]) & 8'hff);
        value = stream[delay$q];
        if (shows_run$q) begin
            value = after_run;
        end
        if (step) begin
            tail$d = ((stream) & 7'h7f);
            line$d = (line$q << 32'h1) | ((group[(32'h0)+:(1)]) & 15'h7fff);
            if (load) begin
                line$d = ((line$q << 32'h1) & ~group_mask) | (((group) & 15'h7fff) & group_mask);
            end
        end
    end
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$4

module fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$4$delay(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$4$delay

module fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$4$echoed(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$4$echoed

module fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$4$line(d,q,clock);
    // Module arguments
    input wire  [14:0] d;
    output reg  [14:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 15'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$4$line

module fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$4$shows_run(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$4$shows_run

module fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$4$tail(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$4$tail

module fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$5(clock,install,distance,any,is_after_run,step,load,group,echo,after_run,value);
    // Module arguments
    input wire  clock;
    input wire  install;
    input wire  [14:0] distance;
    input wire  any;
    input wire  is_after_run;
    input wire  step;
    input wire  load;
    input wire  [7:0] group;
    input wire  [2:0] echo;
    input wire  after_run;
    output reg  value;
    // Constant declarations
    localparam  group_mask = 15'b11111111;
    localparam  delay_mask = 3'b111;
    localparam  line_end = 4'h9;
    localparam  close = 1'b1;
    // Stub signals
    reg  [2:0] delay$d;
    wire  [2:0] delay$q;
    reg  delay$clock;
    reg  [1:0] echoed$d;
    wire  [1:0] echoed$q;
    reg  echoed$clock;
    reg  shows_run$d;
    wire  shows_run$q;
    reg  shows_run$clock;
    reg  [14:0] line$d;
    wire  [14:0] line$q;
    reg  line$clock;
    reg  [6:0] tail$d;
    wire  [6:0] tail$q;
    reg  tail$clock;
    // Local signals
    reg  [3:0] sources;
    reg  [7:0] stream;
    // Sub module instances
    fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$5$delay delay(
        .d(delay$d),
        .q(delay$q),
        .clock(delay$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$5$echoed echoed(
        .d(echoed$d),
        .q(echoed$q),
        .clock(echoed$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$5$shows_run shows_run(
        .d(shows_run$d),
        .q(shows_run$q),
        .clock(shows_run$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$5$line line(
        .d(line$d),
        .q(line$q),
        .clock(line$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$5$tail tail(
        .d(tail$d),
        .q(tail$q),
        .clock(tail$clock)
    );
    // Update code
    always @(*) begin
        delay$clock = clock;
        echoed$clock = clock;
        shows_run$clock = clock;
        line$clock = clock;
        tail$clock = clock;
        delay$d = delay$q;
        echoed$d = echoed$q;
        shows_run$d = shows_run$q;
        line$d = line$q;
        tail$d = tail$q;
        if (install) begin
            delay$d = distance[(32'h0)+:(3)] & delay_mask;
            shows_run$d = is_after_run;
            echoed$d = 32'h0;
            if (close & ~|distance[(32'h5)+:(10)] & ~&distance[(32'h3)+:(2)]) begin
                echoed$d = distance[(32'h3)+:(2)] | ((any) & 2'h3);
            end
        end
        sources = (((echo) & 4'hf) << 32'h1) | ((line$q[(line_end)+:(1)]) & 4'hf);
        stream = (((tail$q) & 8'hff) << 32'h1) | ((sources[(echoed$q)+:(1)]) & 8'hff);
        value = stream[delay$q];
        if (shows_run$q) begin
            value = after_run;
        end
        if (step) begin
            tail$d = ((stream) & 7'h7f);
            line$d = (line$q << 32'h1) | ((group[(32'h0)+:(1)]) & 15'h7fff);
            if (load) begin
                line$d = ((line$q << 32'h1) & ~group_mask) | (((group) & 15'h7fff) & group_mask);
            end
        end
    end
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$5

module fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$5$delay(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$5$delay

module fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$5$echoed(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$5$echoed

module fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$5$line(d,q,clock);
    // Module arguments
    input wire  [14:0] d;
    output reg  [14:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 15'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$5$line

module fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$5$shows_run(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$5$shows_run

module fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$5$tail(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$5$tail

module fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$6(clock,install,distance,any,is_after_run,step,load,group,echo,after_run,value);
    // Module arguments
    input wire  clock;
    input wire  install;
    input wire  [14:0] distance;
    input wire  any;
    input wire  is_after_run;
    input wire  step;
    input wire  load;
    input wire  [7:0] group;
    input wire  [2:0] echo;
    input wire  after_run;
    output reg  value;
    // Constant declarations
    localparam  group_mask = 15'b11111111;
    localparam  delay_mask = 3'b111;
    localparam  line_end = 4'h8;
    localparam  close = 1'b1;
    // Stub signals
    reg  [2:0] delay$d;
    wire  [2:0] delay$q;
    reg  delay$clock;
    reg  [1:0] echoed$d;
    wire  [1:0] echoed$q;
    reg  echoed$clock;
    reg  shows_run$d;
    wire  shows_run$q;
    reg  shows_run$clock;
    reg  [14:0] line$d;
    wire  [14:0] line$q;
    reg  line$clock;
    reg  [6:0] tail$d;
    wire  [6:0] tail$q;
    reg  tail$clock;
    // Local signals
    reg  [3:0] sources;
    reg  [7:0] stream;
    // Sub module instances
    fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$6$delay delay(
        .d(delay$d),
        .q(delay$q),
        .clock(delay$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$6$echoed echoed(
        .d(echoed$d),
        .q(echoed$q),
        .clock(echoed$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$6$shows_run shows_run(
        .d(shows_run$d),
        .q(shows_run$q),
        .clock(shows_run$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$6$line line(
        .d(line$d),
        .q(line$q),
        .clock(line$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$6$tail tail(
        .d(tail$d),
        .q(tail$q),
        .clock(tail$clock)
    );
    // Update code
    always @(*) begin
        delay$clock = clock;
        echoed$clock = clock;
        shows_run$clock = clock;
        line$clock = clock;
        tail$clock = clock;
        delay$d = delay$q;
        echoed$d = echoed$q;
        shows_run$d = shows_run$q;
        line$d = line$q;
        tail$d = tail$q;
        if (install) begin
            delay$d = distance[(32'h0)+:(3)] & delay_mask;
            shows_run$d = is_after_run;
            echoed$d = 32'h0;
            if (close & ~|distance[(32'h5)+:(10)] & ~&distance[(32'h3)+:(2)]) begin
                echoed$d = distance[(32'h3)+:(2)] | ((any) & 2'h3);
            end
        end
        sources = (((echo) & 4'hf) << 32'h1) | ((line$q[(line_end)+:(1)]) & 4'hf);
        stream = (((tail$q) & 8'hff) << 32'h1) | ((sources[(echoed$q)+:(1)]) & 8'hff);
        value = stream[delay$q];
        if (shows_run$q) begin
            value = after_run;
        end
        if (step) begin
            tail$d = ((stream) & 7'h7f);
            line$d = (line$q << 32'h1) | ((group[(32'h0)+:(1)]) & 15'h7fff);
            if (load) begin
                line$d = ((line$q << 32'h1) & ~group_mask) | (((group) & 15'h7fff) & group_mask);
            end
        end
    end
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$6

module fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$6$delay(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$6$delay

module fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$6$echoed(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$6$echoed

module fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$6$line(d,q,clock);
    // Module arguments
    input wire  [14:0] d;
    output reg  [14:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 15'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$6$line

module fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$6$shows_run(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$6$shows_run

module fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$6$tail(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$6$tail

module fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$7(clock,install,distance,any,is_after_run,step,load,group,echo,after_run,value);
    // Module arguments
    input wire  clock;
    input wire  install;
    input wire  [14:0] distance;
    input wire  any;
    input wire  is_after_run;
    input wire  step;
    input wire  load;
    input wire  [7:0] group;
    input wire  [2:0] echo;
    input wire  after_run;
    output reg  value;
    // Constant declarations
    localparam  group_mask = 15'b11111111;
    localparam  delay_mask = 3'b111;
    localparam  line_end = 4'h7;
    localparam  close = 1'b1;
    // Stub signals
    reg  [2:0] delay$d;
    wire  [2:0] delay$q;
    reg  delay$clock;
    reg  [1:0] echoed$d;
    wire  [1:0] echoed$q;
    reg  echoed$clock;
    reg  shows_run$d;
    wire  shows_run$q;
    reg  shows_run$clock;
    reg  [14:0] line$d;
    wire  [14:0] line$q;
    reg  line$clock;
    reg  [6:0] tail$d;
    wire  [6:0] tail$q;
    reg  tail$clock;
    // Local signals
    reg  [3:0] sources;
    reg  [7:0] stream;
    // Sub module instances
    fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$7$delay delay(
        .d(delay$d),
        .q(delay$q),
        .clock(delay$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$7$echoed echoed(
        .d(echoed$d),
        .q(echoed$q),
        .clock(echoed$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$7$shows_run shows_run(
        .d(shows_run$d),
        .q(shows_run$q),
        .clock(shows_run$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$7$line line(
        .d(line$d),
        .q(line$q),
        .clock(line$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$7$tail tail(
        .d(tail$d),
        .q(tail$q),
        .clock(tail$clock)
    );
    // Update code
    always @(*) begin
        delay$clock = clock;
        echoed$clock = clock;
        shows_run$clock = clock;
        line$clock = clock;
        tail$clock = clock;
        delay$d = delay$q;
        echoed$d = echoed$q;
        shows_run$d = shows_run$q;
        line$d = line$q;
        tail$d = tail$q;
        if (install) begin
            delay$d = distance[(32'h0)+:(3)] & delay_mask;
            shows_run$d = is_after_run;
            echoed$d = 32'h0;
            if (close & ~|distance[(32'h5)+:(10)] & ~&distance[(32'h3)+:(2)]) begin
                echoed$d = distance[(32'h3)+:(2)] | ((any) & 2'h3);
            end
        end
        sources = (((echo) & 4'hf) << 32'h1) | ((line$q[(line_end)+:(1)]) & 4'hf);
        stream = (((tail$q) & 8'hff) << 32'h1) | ((sources[(echoed$q)+:(1)]) & 8'hff);
        value = stream[delay$q];
        if (shows_run$q) begin
            value = after_run;
        end
        if (step) begin
            tail$d = ((stream) & 7'h7f);
            line$d = (line$q << 32'h1) | ((group[(32'h0)+:(1)]) & 15'h7fff);
            if (load) begin
                line$d = ((line$q << 32'h1) & ~group_mask) | (((group) & 15'h7fff) & group_mask);
            end
        end
    end
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$7

module fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$7$delay(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$7$delay

module fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$7$echoed(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$7$echoed

module fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$7$line(d,q,clock);
    // Module arguments
    input wire  [14:0] d;
    output reg  [14:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 15'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$7$line

module fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$7$shows_run(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$7$shows_run

module fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$7$tail(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$1$lanes$7$tail

module fpgazip_context_4k_8$blocks$codec$history$banks$1$low_half(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$1$low_half

module fpgazip_context_4k_8$blocks$codec$history$banks$1$ring$0(d,q,clock);
    // Module arguments
    input wire  [12:0] d;
    output reg  [12:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 13'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$1$ring$0

module fpgazip_context_4k_8$blocks$codec$history$banks$1$ring$1(d,q,clock);
    // Module arguments
    input wire  [12:0] d;
    output reg  [12:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 13'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$1$ring$1

module fpgazip_context_4k_8$blocks$codec$history$banks$1$ring$2(d,q,clock);
    // Module arguments
    input wire  [12:0] d;
    output reg  [12:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 13'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$1$ring$2

module fpgazip_context_4k_8$blocks$codec$history$banks$1$ring$3(d,q,clock);
    // Module arguments
    input wire  [12:0] d;
    output reg  [12:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 13'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$1$ring$3

module fpgazip_context_4k_8$blocks$codec$history$banks$1$ring$4(d,q,clock);
    // Module arguments
    input wire  [12:0] d;
    output reg  [12:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 13'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$1$ring$4

module fpgazip_context_4k_8$blocks$codec$history$banks$1$ring$5(d,q,clock);
    // Module arguments
    input wire  [12:0] d;
    output reg  [12:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 13'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$1$ring$5

module fpgazip_context_4k_8$blocks$codec$history$banks$1$ring$6(d,q,clock);
    // Module arguments
    input wire  [12:0] d;
    output reg  [12:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 13'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$1$ring$6

module fpgazip_context_4k_8$blocks$codec$history$banks$1$ring$7(d,q,clock);
    // Module arguments
    input wire  [12:0] d;
    output reg  [12:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 13'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$1$ring$7

module fpgazip_context_4k_8$blocks$codec$history$banks$1$stirred(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$banks$1$stirred

module fpgazip_context_4k_8$blocks$codec$history$complete(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$complete

module fpgazip_context_4k_8$blocks$codec$history$echo(clock,made,made_value,put,modelled,data,in_flight,ready,step,phase,streams);
    // Module arguments
    input wire  clock;
    input wire  made;
    input wire  made_value;
    input wire  put;
    input wire  modelled;
    input wire  [7:0] data;
    input wire  [1:0] in_flight;
    input wire  ready;
    input wire  step;
    input wire  [2:0] phase;
    output reg  [2:0] streams;
    // Stub signals
    reg  [22:0] recent$d;
    wire  [22:0] recent$q;
    reg  recent$clock;
    reg  [2:0] stirred$d;
    wire  [2:0] stirred$q;
    reg  stirred$clock;
    reg  any$d;
    wire  any$q;
    reg  any$clock;
    // Local signals
    reg  [2:0] early;
    reg  [4:0] back;
    reg  [22:0] window;
    reg  nonzero;
    // Sub module instances
    fpgazip_context_4k_8$blocks$codec$history$echo$recent recent(
        .d(recent$d),
        .q(recent$q),
        .clock(recent$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$echo$stirred stirred(
        .d(stirred$d),
        .q(stirred$q),
        .clock(stirred$clock)
    );
    fpgazip_context_4k_8$blocks$codec$history$echo$any any(
        .d(any$d),
        .q(any$q),
        .clock(any$clock)
    );
    // Update code
    always @(*) begin
        recent$clock = clock;
        stirred$clock = clock;
        any$clock = clock;
        recent$d = recent$q;
        stirred$d = stirred$q;
        any$d = any$q;
        early = ~phase + 32'h2;
        back = ((early) & 5'h1f) + 32'h7;
        if (ready) begin
            back = ((in_flight) & 5'h1f) ^ 32'h7;
        end
        window = recent$q >> ((back) & 4'hf);
        streams = ((window[(32'h0)+:(1)]) & 3'h7) | (((window[(32'h8)+:(1)]) & 3'h7) << 32'h1) | (((any$q) & 3'h7) << 32'h2);
        nonzero = |data;
        if (put) begin
            stirred$d = (stirred$q << 32'h1) | ((nonzero) & 3'h7);
        end
        if (put & ~modelled) begin
            recent$d = (recent$q << 32'h8) | ((data) & 23'h7fffff);
        end
        else if (made) begin
            recent$d = (recent$q << 32'h1) | ((made_value) & 23'h7fffff);
        end
        if (step & ~|phase) begin
            any$d = |stirred$q[(32'h1)+:(2)];
            if (ready) begin
                any$d = |stirred$q[(32'h0)+:(2)];
            end
        end
    end
endmodule // fpgazip_context_4k_8$blocks$codec$history$echo

module fpgazip_context_4k_8$blocks$codec$history$echo$any(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$echo$any

module fpgazip_context_4k_8$blocks$codec$history$echo$recent(d,q,clock);
    // Module arguments
    input wire  [22:0] d;
    output reg  [22:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 23'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$history$echo$recent

module fpgazip_context_4k_8$blocks$codec$history$echo$stirred(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$echo$stirred

module fpgazip_context_4k_8$blocks$codec$history$fetched(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$fetched

module fpgazip_context_4k_8$blocks$codec$history$filled(d,q,clock);
    // Module arguments
    input wire  [3:0] d;
    output reg  [3:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 4'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$history$filled

module fpgazip_context_4k_8$blocks$codec$history$phase(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$phase

module fpgazip_context_4k_8$blocks$codec$history$position(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$history$position

module fpgazip_context_4k_8$blocks$codec$history$written(d,q,clock);
    // Module arguments
    input wire  [16:0] d;
    output reg  [16:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 17'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$history$written

module fpgazip_context_4k_8$blocks$codec$loader(clock,clear,start,busy,invalid,failed,pool,close,in_valid,in_data,in_ready,needs_byte,in_head,measure,in_taps,in_entries,put,set_quiet,set_columns,count_model,gap,measured,length,length_spent,cursor,rewind,count,install,distance,any,is_after_run,next_lane,all_installed,next_column,in_last_column,columns_invalid,head_index,head_byte,loading,present,doubled,define,is_used,is_tap,is_chained,column_ends);
    // Module arguments
    input wire  clock;
    input wire  clear;
    input wire  start;
    output reg  busy;
    output reg  invalid;
    input wire  failed;
    input wire  [15:0] pool;
    input wire  close;
    input wire  in_valid;
    input wire  [7:0] in_data;
    output reg  in_ready;
    output reg  needs_byte;
    output reg  in_head;
    output reg  measure;
    output reg  in_taps;
    output reg  in_entries;
    output reg  put;
    output reg  set_quiet;
    output reg  set_columns;
    output reg  count_model;
    input wire  [19:0] gap;
    input wire  measured;
    input wire  [19:0] length;
    input wire  length_spent;
    input wire  [16:0] cursor;
    output reg  rewind;
    output reg  count;
    output reg  install;
    output reg  [14:0] distance;
    output reg  any;
    output reg  is_after_run;
    input wire  [3:0] next_lane;
    input wire  all_installed;
    output reg  next_column;
    input wire  in_last_column;
    input wire  columns_invalid;
    output reg  [3:0] head_index;
    input wire  [7:0] head_byte;
    output reg  [3:0] loading;
    output reg  [3:0] present;
    output reg  doubled;
    output reg  define;
    output reg  is_used;
    output reg  is_tap;
    output reg  is_chained;
    input wire  column_ends;
    // Constant declarations
    localparam  one = 4'h1;
    localparam  table_mask = 2'b11;
    localparam  head_end = 17'b11011;
    localparam  widest = 4'hc;
    localparam  place_mask = 4'hf;
    localparam  too_wide = 32'hffffe000;
    localparam  too_wide_if_small = 32'hffffff00;
    localparam  lanes_if_small = 4'h4;
    localparam  cursor_mask = 17'b1111111111111;
    localparam  before_entries = 20'h4e;
    // Stub signals
    reg  working$d;
    wire  working$q;
    reg  working$clock;
    reg  head$d;
    wire  head$q;
    reg  head$clock;
    reg  reach$d;
    wire  reach$q;
    reg  reach$clock;
    reg  taps$d;
    wire  taps$q;
    reg  taps$clock;
    reg  entries$d;
    wire  entries$q;
    reg  entries$clock;
    reg  wipe$d;
    wire  wipe$q;
    reg  wipe$clock;
    reg  second$d;
    wire  second$q;
    reg  second$clock;
    reg  [7:0] low_byte$d;
    wire  [7:0] low_byte$q;
    reg  low_byte$clock;
    reg  [1:0] current$d;
    wire  [1:0] current$q;
    reg  current$clock;
    reg  [1:0] last_table$d;
    wire  [1:0] last_table$q;
    reg  last_table$clock;
    reg  counts_double$d;
    wire  counts_double$q;
    reg  counts_double$clock;
    reg  among_taps$d;
    wire  among_taps$q;
    reg  among_taps$clock;
    reg  among_used$d;
    wire  among_used$q;
    reg  among_used$clock;
    reg  shape_known$d;
    wire  shape_known$q;
    reg  shape_known$clock;
    reg  [15:0] tap$word;
    reg  [11:0] tap$reach;
    reg  tap$close;
    wire  tap$chained;
    wire  [14:0] tap$distance;
    wire  tap$any;
    wire  tap$after_run;
    wire  tap$invalid;
    // Local signals
    reg  [3:0] head_offset;
    reg  [3:0] place;
    reg  [4:0] width;
    reg  moves;
    reg  head_ends;
    reg  index_ends;
    reg  table_ends;
    reg  next_table;
    reg  is_last;
    reg  overfull;
    reg  [16:0] last_entry;
    reg  too_large;
    reg  finishes;
    reg  bad_tap;
    reg  opening;
    reg  beyond_shape;
    // Sub module instances
    fpgazip_context_4k_8$blocks$codec$loader$working working(
        .d(working$d),
        .q(working$q),
        .clock(working$clock)
    );
    fpgazip_context_4k_8$blocks$codec$loader$head head(
        .d(head$d),
        .q(head$q),
        .clock(head$clock)
    );
    fpgazip_context_4k_8$blocks$codec$loader$reach reach(
        .d(reach$d),
        .q(reach$q),
        .clock(reach$clock)
    );
    fpgazip_context_4k_8$blocks$codec$loader$taps taps(
        .d(taps$d),
        .q(taps$q),
        .clock(taps$clock)
    );
    fpgazip_context_4k_8$blocks$codec$loader$entries entries(
        .d(entries$d),
        .q(entries$q),
        .clock(entries$clock)
    );
    fpgazip_context_4k_8$blocks$codec$loader$wipe wipe(
        .d(wipe$d),
        .q(wipe$q),
        .clock(wipe$clock)
    );
    fpgazip_context_4k_8$blocks$codec$loader$second second(
        .d(second$d),
        .q(second$q),
        .clock(second$clock)
    );
    fpgazip_context_4k_8$blocks$codec$loader$low_byte low_byte(
        .d(low_byte$d),
        .q(low_byte$q),
        .clock(low_byte$clock)
    );
    fpgazip_context_4k_8$blocks$codec$loader$current current(
        .d(current$d),
        .q(current$q),
        .clock(current$clock)
    );
    fpgazip_context_4k_8$blocks$codec$loader$last_table last_table(
        .d(last_table$d),
        .q(last_table$q),
        .clock(last_table$clock)
    );
    fpgazip_context_4k_8$blocks$codec$loader$counts_double counts_double(
        .d(counts_double$d),
        .q(counts_double$q),
        .clock(counts_double$clock)
    );
    fpgazip_context_4k_8$blocks$codec$loader$among_taps among_taps(
        .d(among_taps$d),
        .q(among_taps$q),
        .clock(among_taps$clock)
    );
    fpgazip_context_4k_8$blocks$codec$loader$among_used among_used(
        .d(among_used$d),
        .q(among_used$q),
        .clock(among_used$clock)
    );
    fpgazip_context_4k_8$blocks$codec$loader$shape_known shape_known(
        .d(shape_known$d),
        .q(shape_known$q),
        .clock(shape_known$clock)
    );
    fpgazip_context_4k_8$blocks$codec$loader$tap tap(
        .word(tap$word),
        .reach(tap$reach),
        .close(tap$close),
        .chained(tap$chained),
        .distance(tap$distance),
        .any(tap$any),
        .after_run(tap$after_run),
        .invalid(tap$invalid)
    );
    // Update code
    always @(*) begin
        working$clock = clock;
        head$clock = clock;
        reach$clock = clock;
        taps$clock = clock;
        entries$clock = clock;
        wipe$clock = clock;
        working$d = working$q;
        head$d = head$q;
        reach$d = reach$q;
        taps$d = taps$q;
        entries$d = entries$q;
        wipe$d = wipe$q;
        second$clock = clock;
        low_byte$clock = clock;
        current$clock = clock;
        last_table$clock = clock;
        second$d = second$q;
        low_byte$d = low_byte$q;
        current$d = current$q;
        last_table$d = last_table$q;
        counts_double$clock = clock;
        among_taps$clock = clock;
        among_used$clock = clock;
        shape_known$clock = clock;
        counts_double$d = counts_double$q;
        among_taps$d = among_taps$q;
        among_used$d = among_used$q;
        shape_known$d = shape_known$q;
        busy = working$q;
        in_head = head$q;
        measure = reach$q;
        in_taps = taps$q;
        in_entries = entries$q;
        is_tap = among_taps$q;
        is_used = among_used$q;
        needs_byte = head$q | entries$q | is_tap;
        moves = needs_byte & in_valid;
        head_offset = cursor[(32'h1)+:(4)];
        set_quiet = head$q & (head_offset == 32'h5);
        set_columns = head$q & (head_offset == 32'h8);
        if (head$q & (head_offset == 32'h9)) begin
            last_table$d = in_data[(32'h0)+:(2)];
            counts_double$d = in_data[32'h7];
        end
        head_ends = head$q & in_valid & ((cursor & head_end) == head_end);
        doubled = counts_double$q;
        present = (one << (last_table$q & table_mask)) << 32'h1;
        present = present - 32'h1;
        loading = one << current$q;
        is_last = current$q == (last_table$q & table_mask);
        head_index = ((current$q) & 4'hf) + 32'ha;
        place = ((cursor) & 4'hf) & place_mask;
        width = ((head_byte[(32'h0)+:(4)]) & 5'h1f) + ((head_byte[(32'h4)+:(3)]) & 5'h1f);
        tap$word = (((in_data) & 16'hffff) << 32'h8) | ((low_byte$q) & 16'hffff);
        tap$reach = ((length) & 12'hfff);
        tap$close = close;
        is_chained = tap$chained & is_tap;
        distance = tap$distance;
        any = tap$any;
        is_after_run = tap$after_run;
        define = taps$q & shape_known$q & (~is_tap | (in_valid & second$q));
        install = define & is_tap & ~tap$chained;
        index_ends = define & (place == widest);
        shape_known$d = taps$q & ~index_ends;
        opening = ~|place;
        if (define) begin
            among_taps$d = (opening | is_tap) & (place != (head_byte[(32'h0)+:(4)] & place_mask));
            among_used$d = (opening | is_used) & (place != (width[(32'h0)+:(4)] & place_mask));
        end
        if (~shape_known$q) begin
            among_taps$d = 1'b0;
        end
        if (~second$q) begin
            low_byte$d = in_data;
        end
        table_ends = entries$q & column_ends & (in_last_column | |current$q);
        next_column = entries$q & in_valid & column_ends & ~|current$q;
        in_ready = is_tap | (needs_byte & second$q) | table_ends;
        if (moves) begin
            second$d = ~second$q & ~table_ends;
        end
        count = define | (moves & ~taps$q);
        next_table = index_ends | (table_ends & in_valid);
        rewind = start | reach$q | next_table;
        if (next_table) begin
            current$d = (current$q + 32'h1) & table_mask;
            if (is_last) begin
                current$d = 32'h0;
            end
        end
        put = wipe$q & ~length_spent;
        count_model = (in_valid & in_ready) | put;
        overfull = gap[32'h13] & ~|(((gap) & 16'hffff) & pool);
        last_entry = ((pool) & 17'h1ffff) | 32'h3f;
        last_entry = last_entry | (last_entry >> 32'h1);
        last_entry = last_entry | (last_entry >> 32'h2);
        last_entry = last_entry | (last_entry >> 32'h4);
        last_entry = last_entry | (last_entry >> 32'h8);
        too_large = |(cursor & cursor_mask & ~last_entry);
        bad_tap = tap$invalid | all_installed;
        if (close) begin
            beyond_shape = too_wide[width] | ~|(gap & before_entries);
        end
        else begin
            bad_tap = bad_tap | ~|current$q | |(next_lane & lanes_if_small);
            beyond_shape = too_wide_if_small[width] | (|current$q & (|head_byte[(32'h4)+:(3)] | (is_chained & (place == 32'h1))));
        end
        invalid = (working$q & overfull) | (install & bad_tap) | (define & beyond_shape) | (entries$q & (too_large | columns_invalid | (last_table$q[32'h1] & ~close)));
        finishes = wipe$q & length_spent & ~overfull & ~failed;
        working$d = start | (working$q & ~finishes);
        head$d = start | (head$q & ~head_ends);
        reach$d = head_ends | (reach$q & ~measured);
        taps$d = (reach$q & measured) | (taps$q & ~(next_table & is_last));
        if (next_table & is_last) begin
            entries$d = taps$q;
            wipe$d = entries$q;
        end
        if (finishes) begin
            wipe$d = 1'b0;
        end
        if (clear) begin
            working$d = 1'b0;
            head$d = 1'b0;
            reach$d = 1'b0;
            taps$d = 1'b0;
            entries$d = 1'b0;
            wipe$d = 1'b0;
            second$d = 1'b0;
            current$d = 32'h0;
        end
    end
endmodule // fpgazip_context_4k_8$blocks$codec$loader

module fpgazip_context_4k_8$blocks$codec$loader$among_taps(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$loader$among_taps

module fpgazip_context_4k_8$blocks$codec$loader$among_used(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$loader$among_used

module fpgazip_context_4k_8$blocks$codec$loader$counts_double(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$loader$counts_double

module fpgazip_context_4k_8$blocks$codec$loader$current(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$loader$current

module fpgazip_context_4k_8$blocks$codec$loader$entries(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$loader$entries

module fpgazip_context_4k_8$blocks$codec$loader$head(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$loader$head

module fpgazip_context_4k_8$blocks$codec$loader$last_table(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$loader$last_table

module fpgazip_context_4k_8$blocks$codec$loader$low_byte(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$loader$low_byte

module fpgazip_context_4k_8$blocks$codec$loader$reach(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$loader$reach

module fpgazip_context_4k_8$blocks$codec$loader$second(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$loader$second

module fpgazip_context_4k_8$blocks$codec$loader$shape_known(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$loader$shape_known

module fpgazip_context_4k_8$blocks$codec$loader$tap(word,reach,close,chained,distance,any,after_run,invalid);
    // Module arguments
    input wire  [15:0] word;
    input wire  [11:0] reach;
    input wire  close;
    output reg  chained;
    output reg  [14:0] distance;
    output reg  any;
    output reg  after_run;
    output reg  invalid;
    // Constant declarations
    localparam  longest_reach = 12'h7ff;
    // Local signals
    reg  [11:0] bytes;
    reg  [11:0] unreached;
    reg  near;
    reg  blank;
    // Update code
    always @(*) begin
        bytes = word[(32'h3)+:(12)];
        blank = ~|word[(32'h0)+:(15)];
        any = word[32'hf];
        chained = blank & ~any;
        after_run = blank & any;
        distance = word[(32'h0)+:(15)];
        if (any) begin
            distance = word[(32'h0)+:(15)] & 32'h7ff8;
        end
        near = ~|bytes[(32'h2)+:(10)];
        if (close) begin
            near = ~|bytes[(32'h1)+:(11)] & (any | ~bytes[32'h0]);
        end
        unreached = ~(reach & longest_reach);
        invalid = (near & ~blank) | |(bytes & unreached);
    end
endmodule // fpgazip_context_4k_8$blocks$codec$loader$tap

module fpgazip_context_4k_8$blocks$codec$loader$taps(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$loader$taps

module fpgazip_context_4k_8$blocks$codec$loader$wipe(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$loader$wipe

module fpgazip_context_4k_8$blocks$codec$loader$working(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$loader$working

module fpgazip_context_4k_8$blocks$codec$modeller(clock,reset,clear,wanted,issue,first,last,blank,looking_up,in_flight,empty,second_last,previous,found,bit_valid,bit_value,bit_ready,made,valid,data,ready);
    // Module arguments
    input wire  clock;
    input wire  reset;
    input wire  clear;
    input wire  wanted;
    output reg  issue;
    output reg  first;
    output reg  last;
    output reg  blank;
    output reg  looking_up;
    output reg  [1:0] in_flight;
    output reg  empty;
    output reg  second_last;
    output reg  previous;
    input wire  [3:0] found;
    input wire  bit_valid;
    input wire  bit_value;
    output reg  bit_ready;
    output reg  made;
    output reg  valid;
    output reg  [7:0] data;
    input wire  ready;
    // Stub signals
    reg  runs$clock;
    reg  runs$wipe;
    reg  runs$advance;
    reg  [3:0] runs$next_class;
    reg  runs$valid;
    reg  runs$room;
    reg  runs$bit_valid;
    reg  runs$bit_value;
    wire  runs$bit_ready;
    wire  runs$made;
    wire  runs$value;
    reg  wiping$d;
    wire  wiping$q;
    reg  wiping$clock;
    reg  [2:0] issued$d;
    wire  [2:0] issued$q;
    reg  issued$clock;
    reg  [1:0] occupied$d;
    wire  [1:0] occupied$q;
    reg  occupied$clock;
    reg  [1:0] closing$d;
    wire  [1:0] closing$q;
    reg  closing$clock;
    reg  earlier$d;
    wire  earlier$q;
    reg  earlier$clock;
    reg  [7:0] recent$d;
    wire  [7:0] recent$q;
    reg  recent$clock;
    reg  full$d;
    wire  full$q;
    reg  full$clock;
    // Local signals
    reg  advance;
    // Sub module instances
    fpgazip_context_4k_8$blocks$codec$modeller$runs runs(
        .clock(runs$clock),
        .wipe(runs$wipe),
        .advance(runs$advance),
        .next_class(runs$next_class),
        .valid(runs$valid),
        .room(runs$room),
        .bit_valid(runs$bit_valid),
        .bit_value(runs$bit_value),
        .bit_ready(runs$bit_ready),
        .made(runs$made),
        .value(runs$value)
    );
    fpgazip_context_4k_8$blocks$codec$modeller$wiping wiping(
        .d(wiping$d),
        .q(wiping$q),
        .clock(wiping$clock)
    );
    fpgazip_context_4k_8$blocks$codec$modeller$issued issued(
        .d(issued$d),
        .q(issued$q),
        .clock(issued$clock)
    );
    fpgazip_context_4k_8$blocks$codec$modeller$occupied occupied(
        .d(occupied$d),
        .q(occupied$q),
        .clock(occupied$clock)
    );
    fpgazip_context_4k_8$blocks$codec$modeller$closing closing(
        .d(closing$d),
        .q(closing$q),
        .clock(closing$clock)
    );
    fpgazip_context_4k_8$blocks$codec$modeller$earlier earlier(
        .d(earlier$d),
        .q(earlier$q),
        .clock(earlier$clock)
    );
    fpgazip_context_4k_8$blocks$codec$modeller$recent recent(
        .d(recent$d),
        .q(recent$q),
        .clock(recent$clock)
    );
    fpgazip_context_4k_8$blocks$codec$modeller$full full(
        .d(full$d),
        .q(full$q),
        .clock(full$clock)
    );
    // Update code
    always @(*) begin
        wiping$clock = clock;
        issued$clock = clock;
        occupied$clock = clock;
        closing$clock = clock;
        earlier$clock = clock;
        recent$clock = clock;
        full$clock = clock;
        wiping$d = wiping$q;
        issued$d = issued$q;
        occupied$d = occupied$q;
        closing$d = closing$q;
        earlier$d = earlier$q;
        recent$d = recent$q;
        full$d = full$q;
        runs$clock = clock;
        advance = ~occupied$q[32'h1] | runs$made;
        issue = wanted & advance;
        first = ~|issued$q;
        last = &issued$q;
        blank = ~|recent$q[(32'h0)+:(4)];
        looking_up = occupied$q[32'h0];
        in_flight = ((occupied$q[(32'h0)+:(1)]) & 2'h3) + ((occupied$q[(32'h1)+:(1)]) & 2'h3);
        empty = ~|occupied$q & ~full$q;
        made = runs$made;
        valid = full$q;
        data = recent$q;
        previous = recent$q[32'h0];
        if (occupied$q[32'h1]) begin
            previous = runs$value;
        end
        second_last = earlier$q;
        if (looking_up) begin
            second_last = previous;
        end
        runs$wipe = wiping$q;
        runs$advance = advance;
        runs$next_class = found;
        runs$valid = occupied$q[32'h1];
        runs$room = ~full$q | ready;
        runs$bit_valid = bit_valid;
        runs$bit_value = bit_value;
        bit_ready = runs$bit_ready;
        wiping$d = reset | (wiping$q & ~wanted);
        full$d = (made & closing$q[32'h1]) | (full$q & ~ready);
        if (issue) begin
            issued$d = issued$q + 32'h1;
        end
        if (advance) begin
            occupied$d = (occupied$q << 32'h1) | ((wanted) & 2'h3);
            closing$d = (closing$q << 32'h1) | ((last) & 2'h3);
            earlier$d = second_last;
        end
        if (made | clear) begin
            recent$d = (recent$q << 32'h1) | ((previous) & 8'hff);
            if (clear) begin
                recent$d = 32'h0;
            end
        end
        if (clear) begin
            issued$d = 32'h0;
            occupied$d = 32'h0;
            earlier$d = 1'b0;
            full$d = 1'b0;
        end
    end
endmodule // fpgazip_context_4k_8$blocks$codec$modeller

module fpgazip_context_4k_8$blocks$codec$modeller$closing(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$modeller$closing

module fpgazip_context_4k_8$blocks$codec$modeller$earlier(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$modeller$earlier

module fpgazip_context_4k_8$blocks$codec$modeller$full(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$modeller$full

module fpgazip_context_4k_8$blocks$codec$modeller$issued(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$modeller$issued

module fpgazip_context_4k_8$blocks$codec$modeller$occupied(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$modeller$occupied

module fpgazip_context_4k_8$blocks$codec$modeller$recent(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$modeller$recent

module fpgazip_context_4k_8$blocks$codec$modeller$runs(clock,wipe,advance,next_class,valid,room,bit_valid,bit_value,bit_ready,made,value);
    // Module arguments
    input wire  clock;
    input wire  wipe;
    input wire  advance;
    input wire  [3:0] next_class;
    input wire  valid;
    input wire  room;
    input wire  bit_valid;
    input wire  bit_value;
    output reg  bit_ready;
    output reg  made;
    output reg  value;
    // Constant declarations
    localparam  rice_table$0 = 4'hb;
    localparam  rice_table$1 = 4'h9;
    localparam  rice_table$2 = 4'h7;
    localparam  rice_table$3 = 4'h6;
    localparam  rice_table$4 = 4'h5;
    localparam  rice_table$5 = 4'h4;
    localparam  rice_table$6 = 4'h3;
    localparam  rice_table$7 = 4'h2;
    localparam  rice_table$8 = 4'h1;
    localparam  rice_table$9 = 4'h0;
    localparam  rice_table$10 = 4'h1;
    localparam  rice_table$11 = 4'h2;
    localparam  rice_table$12 = 4'h3;
    localparam  rice_table$13 = 4'h4;
    localparam  rice_table$14 = 4'h6;
    localparam  rice_table$15 = 4'h9;
    localparam  likely_bits = 16'hfc00;
    // Stub signals
    reg  runs$clock;
    reg  runs$read;
    reg  [15:0] runs$read_address;
    wire  [12:0] runs$read_data;
    reg  runs$write;
    reg  [15:0] runs$write_address;
    reg  [12:0] runs$write_data;
    reg  [12:0] latest$d;
    wire  [12:0] latest$q;
    reg  latest$clock;
    reg  is_latest$d;
    wire  is_latest$q;
    reg  is_latest$clock;
    reg  [3:0] current$d;
    wire  [3:0] current$q;
    reg  current$clock;
    reg  reading$d;
    wire  reading$q;
    reg  reading$clock;
    reg  [3:0] digit$d;
    wire  [3:0] digit$q;
    reg  digit$clock;
    // Local signals
    reg  [12:0] run;
    reg  [3:0] rice_bits;
    reg  [3:0] weight;
    reg  [11:0] addend;
    reg  [11:0] sum;
    reg  [12:0] updated;
    reg  needs_bit;
    reg  working;
    reg  adds;
    reg  misses;
    reg  finishes;
    reg  [3:0] written;
    // Sub module instances
    fpgazip_context_4k_8$blocks$codec$modeller$runs$runs runs(
        .clock(runs$clock),
        .read(runs$read),
        .read_address(runs$read_address),
        .read_data(runs$read_data),
        .write(runs$write),
        .write_address(runs$write_address),
        .write_data(runs$write_data)
    );
    fpgazip_context_4k_8$blocks$codec$modeller$runs$latest latest(
        .d(latest$d),
        .q(latest$q),
        .clock(latest$clock)
    );
    fpgazip_context_4k_8$blocks$codec$modeller$runs$is_latest is_latest(
        .d(is_latest$d),
        .q(is_latest$q),
        .clock(is_latest$clock)
    );
    fpgazip_context_4k_8$blocks$codec$modeller$runs$current current(
        .d(current$d),
        .q(current$q),
        .clock(current$clock)
    );
    fpgazip_context_4k_8$blocks$codec$modeller$runs$reading reading(
        .d(reading$d),
        .q(reading$q),
        .clock(reading$clock)
    );
    fpgazip_context_4k_8$blocks$codec$modeller$runs$digit digit(
        .d(digit$d),
        .q(digit$q),
        .clock(digit$clock)
    );
    // Update code
    always @(*) begin
        latest$clock = clock;
        is_latest$clock = clock;
        current$clock = clock;
        reading$clock = clock;
        digit$clock = clock;
        latest$d = latest$q;
        is_latest$d = is_latest$q;
        current$d = current$q;
        reading$d = reading$q;
        digit$d = digit$q;
        runs$clock = clock;
        run = runs$read_data;
        if (is_latest$q) begin
            run = latest$q;
        end
        rice_bits = 32'h0;
        if (current$q == 0) begin
            rice_bits = rice_table$0;
        end
        if (current$q == 1) begin
            rice_bits = rice_table$1;
        end
        if (current$q == 2) begin
            rice_bits = rice_table$2;
        end
        if (current$q == 3) begin
            rice_bits = rice_table$3;
        end
        if (current$q == 4) begin
            rice_bits = rice_table$4;
        end
        if (current$q == 5) begin
            rice_bits = rice_table$5;
        end
        if (current$q == 6) begin
            rice_bits = rice_table$6;
        end
        if (current$q == 7) begin
            rice_bits = rice_table$7;
        end
        if (current$q == 8) begin
            rice_bits = rice_table$8;
        end
        if (current$q == 9) begin
            rice_bits = rice_table$9;
        end
        if (current$q == 10) begin
            rice_bits = rice_table$10;
        end
        if (current$q == 11) begin
            rice_bits = rice_table$11;
        end
        if (current$q == 12) begin
            rice_bits = rice_table$12;
        end
        if (current$q == 13) begin
            rice_bits = rice_table$13;
        end
        if (current$q == 14) begin
            rice_bits = rice_table$14;
        end
        if (current$q == 15) begin
            rice_bits = rice_table$15;
        end
        weight = rice_bits;
        if (reading$q) begin
            weight = digit$q;
        end
        if (wipe) begin
            weight = weight | 32'hc;
        end
        addend = 32'h0;
        addend = addend << 32'h1;
        if (weight == 0) begin
            addend = addend | 32'h1;
        end
        addend = addend << 32'h1;
        if (weight == 1) begin
            addend = addend | 32'h1;
        end
        addend = addend << 32'h1;
        if (weight == 2) begin
            addend = addend | 32'h1;
        end
        addend = addend << 32'h1;
        if (weight == 3) begin
            addend = addend | 32'h1;
        end
        addend = addend << 32'h1;
        if (weight == 4) begin
            addend = addend | 32'h1;
        end
        addend = addend << 32'h1;
        if (weight == 5) begin
            addend = addend | 32'h1;
        end
        addend = addend << 32'h1;
        if (weight == 6) begin
            addend = addend | 32'h1;
        end
        addend = addend << 32'h1;
        if (weight == 7) begin
            addend = addend | 32'h1;
        end
        addend = addend << 32'h1;
        if (weight == 8) begin
            addend = addend | 32'h1;
        end
        addend = addend << 32'h1;
        if (weight == 9) begin
            addend = addend | 32'h1;
        end
        addend = addend << 32'h1;
        if (weight == 10) begin
            addend = addend | 32'h1;
        end
        addend = addend << 32'h1;
        if (weight == 11) begin
            addend = addend | 32'h1;
        end
        sum = ((run[(32'h0)+:(11)]) & 12'hfff) + addend;
        needs_bit = reading$q | ~run[32'hc];
        bit_ready = valid & room & needs_bit;
        working = valid & room & (bit_valid | ~needs_bit);
        adds = ~(reading$q & bit_value);
        misses = ~bit_value;
        finishes = bit_value | ~|rice_bits;
        if (run[32'hc]) begin
            misses = run[32'hb];
            finishes = 1'b1;
        end
        if (reading$q) begin
            finishes = digit$q == rice_bits;
        end
        made = working & finishes;
        value = likely_bits[current$q] ^ (misses & adds & sum[32'hb]);
        updated = ((sum[(32'h0)+:(11)]) & 13'h1fff) | (((misses) & 13'h1fff) << 32'hb);
        if (~sum[32'hb] & ~wipe) begin
            updated = updated | 32'h1000;
        end
        written = current$q;
        if (wipe) begin
            written = digit$q;
        end
        runs$write = (working & adds) | wipe;
        runs$write_address = ((written) & 16'hffff);
        runs$write_data = updated;
        runs$read = advance;
        runs$read_address = ((next_class) & 16'hffff);
        if ((working & adds) | wipe) begin
            latest$d = updated;
            if (wipe) begin
                latest$d = 32'h0;
            end
        end
        if (working | wipe) begin
            reading$d = ~finishes & ~wipe;
            digit$d = digit$q + 32'h1;
            is_latest$d = 1'b1;
        end
        if (advance) begin
            current$d = next_class;
            if (~wipe) begin
                is_latest$d = valid & (next_class == current$q);
                digit$d = 32'h0;
            end
        end
    end
endmodule // fpgazip_context_4k_8$blocks$codec$modeller$runs

module fpgazip_context_4k_8$blocks$codec$modeller$runs$current(d,q,clock);
    // Module arguments
    input wire  [3:0] d;
    output reg  [3:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 4'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$modeller$runs$current

module fpgazip_context_4k_8$blocks$codec$modeller$runs$digit(d,q,clock);
    // Module arguments
    input wire  [3:0] d;
    output reg  [3:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 4'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$modeller$runs$digit

module fpgazip_context_4k_8$blocks$codec$modeller$runs$is_latest(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$modeller$runs$is_latest

module fpgazip_context_4k_8$blocks$codec$modeller$runs$latest(d,q,clock);
    // Module arguments
    input wire  [12:0] d;
    output reg  [12:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 13'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$modeller$runs$latest

module fpgazip_context_4k_8$blocks$codec$modeller$runs$reading(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$modeller$runs$reading

module fpgazip_context_4k_8$blocks$codec$modeller$runs$runs(clock,read,read_address,read_data,write,write_address,write_data);
    // Module arguments
    input wire  clock;
    input wire  read;
    input wire  [15:0] read_address;
    output reg  [12:0] read_data;
    input wire  write;
    input wire  [15:0] write_address;
    input wire  [12:0] write_data;
    // Update code (custom)
    (* no_rw_check, ram_style = "block" *) reg [12:0] words [0:15];
    always @(posedge clock) if (read) read_data <= words[read_address[3:0]];
    always @(posedge clock) if (write) words[write_address[3:0]] <= write_data;
endmodule // fpgazip_context_4k_8$blocks$codec$modeller$runs$runs

module fpgazip_context_4k_8$blocks$codec$modeller$wiping(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$modeller$wiping

module fpgazip_context_4k_8$blocks$codec$parameters(clock,valid,index,data,unsupported,pool,close);
    // Module arguments
    input wire  clock;
    input wire  valid;
    input wire  [1:0] index;
    input wire  [7:0] data;
    output reg  unsupported;
    output reg  [15:0] pool;
    output reg  close;
    // Constant declarations
    localparam  own_pool = 16'hf50;
    localparam  pool_mask = 16'hfff;
    localparam  own_shape = 16'hfc10;
    localparam  small_shape = 16'h5704;
    localparam  may_be_close = 1'b1;
    // Stub signals
    reg  [7:0] low_byte$d;
    wire  [7:0] low_byte$q;
    reg  low_byte$clock;
    reg  [7:0] high_byte$d;
    wire  [7:0] high_byte$q;
    reg  high_byte$clock;
    reg  is_large$d;
    wire  is_large$q;
    reg  is_large$clock;
    // Local signals
    reg  [15:0] asked;
    reg  above;
    reg  [15:0] shape;
    reg  refused;
    // Sub module instances
    fpgazip_context_4k_8$blocks$codec$parameters$low_byte low_byte(
        .d(low_byte$d),
        .q(low_byte$q),
        .clock(low_byte$clock)
    );
    fpgazip_context_4k_8$blocks$codec$parameters$high_byte high_byte(
        .d(high_byte$d),
        .q(high_byte$q),
        .clock(high_byte$clock)
    );
    fpgazip_context_4k_8$blocks$codec$parameters$is_large is_large(
        .d(is_large$d),
        .q(is_large$q),
        .clock(is_large$clock)
    );
    // Update code
    always @(*) begin
        low_byte$clock = clock;
        high_byte$clock = clock;
        is_large$clock = clock;
        low_byte$d = low_byte$q;
        high_byte$d = high_byte$q;
        is_large$d = is_large$q;
        pool = ((((high_byte$q) & 16'hffff) << 32'h8) | ((low_byte$q) & 16'hffff)) & pool_mask;
        close = is_large$q & may_be_close;
        shape = small_shape;
        if (close) begin
            shape = own_shape;
        end
        asked = (((data) & 16'hffff) << 32'h8) | ((low_byte$q) & 16'hffff);
        above = 1'b0;
        if (asked[0] ^ own_pool[0]) begin
            above = asked[0];
        end
        if (asked[1] ^ own_pool[1]) begin
            above = asked[1];
        end
        if (asked[2] ^ own_pool[2]) begin
            above = asked[2];
        end
        if (asked[3] ^ own_pool[3]) begin
            above = asked[3];
        end
        if (asked[4] ^ own_pool[4]) begin
            above = asked[4];
        end
        if (asked[5] ^ own_pool[5]) begin
            above = asked[5];
        end
        if (asked[6] ^ own_pool[6]) begin
            above = asked[6];
        end
        if (asked[7] ^ own_pool[7]) begin
            above = asked[7];
        end
        if (asked[8] ^ own_pool[8]) begin
            above = asked[8];
        end
        if (asked[9] ^ own_pool[9]) begin
            above = asked[9];
        end
        if (asked[10] ^ own_pool[10]) begin
            above = asked[10];
        end
        if (asked[11] ^ own_pool[11]) begin
            above = asked[11];
        end
        if (asked[12] ^ own_pool[12]) begin
            above = asked[12];
        end
        if (asked[13] ^ own_pool[13]) begin
            above = asked[13];
        end
        if (asked[14] ^ own_pool[14]) begin
            above = asked[14];
        end
        if (asked[15] ^ own_pool[15]) begin
            above = asked[15];
        end
        refused = 1'b0;
        if (valid) begin
            if (index == 32'h0) begin
                low_byte$d = data;
            end
            else if (index == 32'h1) begin
                high_byte$d = data;
                refused = above | ~|asked[(32'h5)+:(11)];
            end
            else if (index == 32'h2) begin
                is_large$d = data == own_shape[(32'h0)+:(8)];
                refused = (data != own_shape[(32'h0)+:(8)]) & (data != small_shape[(32'h0)+:(8)]);
            end
            else begin
                refused = data != shape[(32'h8)+:(8)];
            end
        end
        unsupported = refused;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$parameters

module fpgazip_context_4k_8$blocks$codec$parameters$high_byte(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$parameters$high_byte

module fpgazip_context_4k_8$blocks$codec$parameters$is_large(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$parameters$is_large

module fpgazip_context_4k_8$blocks$codec$parameters$low_byte(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$parameters$low_byte

module fpgazip_context_4k_8$blocks$codec$place(clock,set_columns,data,invalid,rewind,turn,busy,head_index,head_byte,in_second_span,count_byte,spent,step,whole,column,in_last_column);
    // Module arguments
    input wire  clock;
    input wire  set_columns;
    input wire  [7:0] data;
    output reg  invalid;
    input wire  rewind;
    input wire  turn;
    output reg  busy;
    output reg  [1:0] head_index;
    input wire  [7:0] head_byte;
    output reg  in_second_span;
    input wire  count_byte;
    output reg  spent;
    input wire  step;
    input wire  whole;
    output reg  [7:0] column;
    output reg  in_last_column;
    // Stub signals
    reg  [3:0] stage$d;
    wire  [3:0] stage$q;
    reg  stage$clock;
    reg  [16:0] left$d;
    wire  [16:0] left$q;
    reg  left$clock;
    reg  [2:0] lead$d;
    wire  [2:0] lead$q;
    reg  lead$clock;
    reg  over$d;
    wire  over$q;
    reg  over$clock;
    reg  second$d;
    wire  second$q;
    reg  second$clock;
    reg  [7:0] current$d;
    wire  [7:0] current$q;
    reg  current$clock;
    reg  [7:0] minus_columns$d;
    wire  [7:0] minus_columns$q;
    reg  minus_columns$clock;
    // Local signals
    reg  counting;
    reg  [16:0] addend;
    reg  [16:0] rest;
    reg  [2:0] offset;
    reg  [8:0] stride;
    reg  [8:0] ahead;
    reg  [9:0] beyond;
    reg  narrow;
    reg  single;
    // Sub module instances
    fpgazip_context_4k_8$blocks$codec$place$stage stage(
        .d(stage$d),
        .q(stage$q),
        .clock(stage$clock)
    );
    fpgazip_context_4k_8$blocks$codec$place$left left(
        .d(left$d),
        .q(left$q),
        .clock(left$clock)
    );
    fpgazip_context_4k_8$blocks$codec$place$lead lead(
        .d(lead$d),
        .q(lead$q),
        .clock(lead$clock)
    );
    fpgazip_context_4k_8$blocks$codec$place$over over(
        .d(over$d),
        .q(over$q),
        .clock(over$clock)
    );
    fpgazip_context_4k_8$blocks$codec$place$second second(
        .d(second$d),
        .q(second$q),
        .clock(second$clock)
    );
    fpgazip_context_4k_8$blocks$codec$place$current current(
        .d(current$d),
        .q(current$q),
        .clock(current$clock)
    );
    fpgazip_context_4k_8$blocks$codec$place$minus_columns minus_columns(
        .d(minus_columns$d),
        .q(minus_columns$q),
        .clock(minus_columns$clock)
    );
    // Update code
    always @(*) begin
        stage$clock = clock;
        left$clock = clock;
        lead$clock = clock;
        over$clock = clock;
        second$clock = clock;
        current$clock = clock;
        minus_columns$clock = clock;
        stage$d = stage$q;
        left$d = left$q;
        lead$d = lead$q;
        over$d = over$q;
        second$d = second$q;
        current$d = current$q;
        minus_columns$d = minus_columns$q;
        busy = |stage$q;
        head_index = (((second$q) & 2'h3) << 32'h1) | ((stage$q[(32'h1)+:(1)]) & 2'h3);
        in_second_span = second$q;
        spent = over$q;
        column = current$q;
        counting = ~|stage$q[(32'h1)+:(2)];
        addend = 32'h0;
        if (counting) begin
            addend = 32'h1fff8;
        end
        if (stage$q[32'h3]) begin
            addend = addend | ((lead$q) & 17'h1ffff);
        end
        rest = left$q + addend;
        if (count_byte | busy) begin
            left$d = (((head_byte) & 17'h1ffff) << 32'h8) | ((left$q[(32'h8)+:(8)]) & 17'h1ffff);
            if (counting) begin
                left$d = rest;
            end
            over$d = rest[32'h10];
            if (busy) begin
                over$d = 1'b0;
            end
        end
        if (set_columns) begin
            minus_columns$d = ~data;
        end
        narrow = &minus_columns$q[(32'h3)+:(5)];
        single = &minus_columns$q;
        invalid = narrow & ~single & |minus_columns$q[(32'h0)+:(3)];
        stride = 32'h1;
        if (whole) begin
            stride = 32'h8;
        end
        ahead = ((current$q) & 9'h1ff) + stride;
        beyond = ((ahead) & 10'h3ff) + (((minus_columns$q) & 10'h3ff) | 32'h100);
        in_last_column = &(current$q | minus_columns$q);
        offset = ~left$q[(32'h0)+:(3)];
        if (step | turn | rewind) begin
            current$d = ((ahead) & 8'hff);
            if (beyond[32'h9]) begin
                current$d = ((beyond) & 8'hff);
            end
            if (turn) begin
                current$d = ((offset) & 8'hff);
            end
            if (rewind | single) begin
                current$d = 32'h0;
            end
        end
        stage$d = stage$q << 32'h1;
        if (turn | rewind) begin
            stage$d = 32'h1;
            lead$d = left$q[(32'h0)+:(3)];
            second$d = ~second$q;
            if (rewind) begin
                lead$d = 32'h7;
                second$d = 1'b0;
            end
        end
    end
endmodule // fpgazip_context_4k_8$blocks$codec$place

module fpgazip_context_4k_8$blocks$codec$place$current(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$place$current

module fpgazip_context_4k_8$blocks$codec$place$lead(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$place$lead

module fpgazip_context_4k_8$blocks$codec$place$left(d,q,clock);
    // Module arguments
    input wire  [16:0] d;
    output reg  [16:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 17'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$place$left

module fpgazip_context_4k_8$blocks$codec$place$minus_columns(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$place$minus_columns

module fpgazip_context_4k_8$blocks$codec$place$over(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$place$over

module fpgazip_context_4k_8$blocks$codec$place$second(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$place$second

module fpgazip_context_4k_8$blocks$codec$place$stage(d,q,clock);
    // Module arguments
    input wire  [3:0] d;
    output reg  [3:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 4'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$place$stage

module fpgazip_context_4k_8$blocks$codec$quiet(clock,set_limit,limit,clear,put,data,imminent,due);
    // Module arguments
    input wire  clock;
    input wire  set_limit;
    input wire  [7:0] limit;
    input wire  clear;
    input wire  put;
    input wire  [7:0] data;
    output reg  imminent;
    output reg  due;
    // Stub signals
    reg  [7:0] most$d;
    wire  [7:0] most$q;
    reg  most$clock;
    reg  [7:0] zeros$d;
    wire  [7:0] zeros$q;
    reg  zeros$clock;
    reg  reached$d;
    wire  reached$q;
    reg  reached$clock;
    // Sub module instances
    fpgazip_context_4k_8$blocks$codec$quiet$most most(
        .d(most$d),
        .q(most$q),
        .clock(most$clock)
    );
    fpgazip_context_4k_8$blocks$codec$quiet$zeros zeros(
        .d(zeros$d),
        .q(zeros$q),
        .clock(zeros$clock)
    );
    fpgazip_context_4k_8$blocks$codec$quiet$reached reached(
        .d(reached$d),
        .q(reached$q),
        .clock(reached$clock)
    );
    // Update code
    always @(*) begin
        most$clock = clock;
        zeros$clock = clock;
        reached$clock = clock;
        most$d = most$q;
        zeros$d = zeros$q;
        reached$d = reached$q;
        imminent = zeros$q == most$q;
        due = reached$q;
        if (set_limit) begin
            most$d = limit;
        end
        if (put | clear) begin
            zeros$d = zeros$q + 32'h1;
            reached$d = imminent;
            if (|data | clear) begin
                zeros$d = 32'h0;
                reached$d = 1'b0;
            end
        end
    end
endmodule // fpgazip_context_4k_8$blocks$codec$quiet

module fpgazip_context_4k_8$blocks$codec$quiet$most(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$quiet$most

module fpgazip_context_4k_8$blocks$codec$quiet$reached(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$quiet$reached

module fpgazip_context_4k_8$blocks$codec$quiet$zeros(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$quiet$zeros

module fpgazip_context_4k_8$blocks$codec$tables(clock,loading,present,doubled,define,is_used,is_tap,is_chained,lane,write,write_head,cursor,data,column_ends,idle,head_index,head_byte,row_clear,row_shift,row_digit,column,lanes,second_last,clear,issue,previous,found);
    // Module arguments
    input wire  clock;
    input wire  [3:0] loading;
    input wire  [3:0] present;
    input wire  doubled;
    input wire  define;
    input wire  is_used;
    input wire  is_tap;
    input wire  is_chained;
    input wire  [3:0] lane;
    input wire  write;
    input wire  write_head;
    input wire  [15:0] cursor;
    input wire  [7:0] data;
    output reg  column_ends;
    input wire  idle;
    input wire  [3:0] head_index;
    output reg  [7:0] head_byte;
    input wire  row_clear;
    input wire  row_shift;
    input wire  row_digit;
    input wire  [7:0] column;
    input wire  [15:0] lanes;
    input wire  second_last;
    input wire  clear;
    input wire  issue;
    input wire  previous;
    output reg  [3:0] found;
    // Constant declarations
    localparam  compact = 1'b0;
    localparam  first = 4'h1;
    // Stub signals
    reg  tables$0$clock;
    reg  tables$0$define;
    reg  tables$0$is_used;
    reg  tables$0$is_tap;
    reg  tables$0$is_chained;
    reg  [3:0] tables$0$lane;
    reg  tables$0$write;
    reg  tables$0$write_head;
    reg  [15:0] tables$0$cursor;
    reg  [7:0] tables$0$data;
    reg  tables$0$idle;
    reg  [3:0] tables$0$head_index;
    reg  tables$0$row_clear;
    reg  tables$0$row_shift;
    reg  tables$0$row_digit;
    reg  [7:0] tables$0$column;
    reg  [15:0] tables$0$lanes;
    reg  tables$0$second_last;
    reg  tables$0$clear;
    reg  tables$0$issue;
    wire  tables$0$column_ends;
    wire  [7:0] tables$0$pair;
    wire  tables$0$follows;
    wire  tables$0$odd;
    reg  tables$1$clock;
    reg  tables$1$define;
    reg  tables$1$is_used;
    reg  tables$1$is_tap;
    reg  tables$1$is_chained;
    reg  [3:0] tables$1$lane;
    reg  tables$1$write;
    reg  tables$1$write_head;
    reg  [15:0] tables$1$cursor;
    reg  [7:0] tables$1$data;
    reg  tables$1$idle;
    reg  [3:0] tables$1$head_index;
    reg  tables$1$row_clear;
    reg  tables$1$row_shift;
    reg  tables$1$row_digit;
    reg  [7:0] tables$1$column;
    reg  [15:0] tables$1$lanes;
    reg  tables$1$second_last;
    reg  tables$1$clear;
    reg  tables$1$issue;
    wire  tables$1$column_ends;
    wire  [7:0] tables$1$pair;
    wire  tables$1$follows;
    wire  tables$1$odd;
    reg  tables$2$clock;
    reg  tables$2$define;
    reg  tables$2$is_used;
    reg  tables$2$is_tap;
    reg  tables$2$is_chained;
    reg  [3:0] tables$2$lane;
    reg  tables$2$write;
    reg  tables$2$write_head;
    reg  [15:0] tables$2$cursor;
    reg  [7:0] tables$2$data;
    reg  tables$2$idle;
    reg  [3:0] tables$2$head_index;
    reg  tables$2$row_clear;
    reg  tables$2$row_shift;
    reg  tables$2$row_digit;
    reg  [7:0] tables$2$column;
    reg  [15:0] tables$2$lanes;
    reg  tables$2$second_last;
    reg  tables$2$clear;
    reg  tables$2$issue;
    wire  tables$2$column_ends;
    wire  [7:0] tables$2$pair;
    wire  tables$2$follows;
    wire  tables$2$odd;
    reg  tables$3$clock;
    reg  tables$3$define;
    reg  tables$3$is_used;
    reg  tables$3$is_tap;
    reg  tables$3$is_chained;
    reg  [3:0] tables$3$lane;
    reg  tables$3$write;
    reg  tables$3$write_head;
    reg  [15:0] tables$3$cursor;
    reg  [7:0] tables$3$data;
    reg  tables$3$idle;
    reg  [3:0] tables$3$head_index;
    reg  tables$3$row_clear;
    reg  tables$3$row_shift;
    reg  tables$3$row_digit;
    reg  [7:0] tables$3$column;
    reg  [15:0] tables$3$lanes;
    reg  tables$3$second_last;
    reg  tables$3$clear;
    reg  tables$3$issue;
    wire  tables$3$column_ends;
    wire  [7:0] tables$3$pair;
    wire  tables$3$follows;
    wire  tables$3$odd;
    reg  head$clock;
    reg  head$read;
    reg  [15:0] head$read_address;
    wire  [7:0] head$read_data;
    reg  head$write;
    reg  [15:0] head$write_address;
    reg  [7:0] head$write_data;
    reg  [15:0] classes$0$entries;
    reg  classes$0$doubled;
    wire  [3:0] classes$0$found;
    reg  [15:0] classes$1$entries;
    reg  classes$1$doubled;
    wire  [3:0] classes$1$found;
    // Local signals
    reg  [7:0] pair;
    reg  [15:0] if_zero;
    reg  [15:0] if_one;
    reg  [3:0] entry;
    reg  follows;
    reg  choice;
    reg  ends;
    // Sub module instances
    fpgazip_context_4k_8$blocks$codec$tables$tables$0 tables$0(
        .clock(tables$0$clock),
        .define(tables$0$define),
        .is_used(tables$0$is_used),
        .is_tap(tables$0$is_tap),
        .is_chained(tables$0$is_chained),
        .lane(tables$0$lane),
        .write(tables$0$write),
        .write_head(tables$0$write_head),
        .cursor(tables$0$cursor),
        .data(tables$0$data),
        .idle(tables$0$idle),
        .head_index(tables$0$head_index),
        .row_clear(tables$0$row_clear),
        .row_shift(tables$0$row_shift),
        .row_digit(tables$0$row_digit),
        .column(tables$0$column),
        .lanes(tables$0$lanes),
        .second_last(tables$0$second_last),
        .clear(tables$0$clear),
        .issue(tables$0$issue),
        .column_ends(tables$0$column_ends),
        .pair(tables$0$pair),
        .follows(tables$0$follows),
        .odd(tables$0$odd)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$1 tables$1(
        .clock(tables$1$clock),
        .define(tables$1$define),
        .is_used(tables$1$is_used),
        .is_tap(tables$1$is_tap),
        .is_chained(tables$1$is_chained),
        .lane(tables$1$lane),
        .write(tables$1$write),
        .write_head(tables$1$write_head),
        .cursor(tables$1$cursor),
        .data(tables$1$data),
        .idle(tables$1$idle),
        .head_index(tables$1$head_index),
        .row_clear(tables$1$row_clear),
        .row_shift(tables$1$row_shift),
        .row_digit(tables$1$row_digit),
        .column(tables$1$column),
        .lanes(tables$1$lanes),
        .second_last(tables$1$second_last),
        .clear(tables$1$clear),
        .issue(tables$1$issue),
        .column_ends(tables$1$column_ends),
        .pair(tables$1$pair),
        .follows(tables$1$follows),
        .odd(tables$1$odd)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$2 tables$2(
        .clock(tables$2$clock),
        .define(tables$2$define),
        .is_used(tables$2$is_used),
        .is_tap(tables$2$is_tap),
        .is_chained(tables$2$is_chained),
        .lane(tables$2$lane),
        .write(tables$2$write),
        .write_head(tables$2$write_head),
        .cursor(tables$2$cursor),
        .data(tables$2$data),
        .idle(tables$2$idle),
        .head_index(tables$2$head_index),
        .row_clear(tables$2$row_clear),
        .row_shift(tables$2$row_shift),
        .row_digit(tables$2$row_digit),
        .column(tables$2$column),
        .lanes(tables$2$lanes),
        .second_last(tables$2$second_last),
        .clear(tables$2$clear),
        .issue(tables$2$issue),
        .column_ends(tables$2$column_ends),
        .pair(tables$2$pair),
        .follows(tables$2$follows),
        .odd(tables$2$odd)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$3 tables$3(
        .clock(tables$3$clock),
        .define(tables$3$define),
        .is_used(tables$3$is_used),
        .is_tap(tables$3$is_tap),
        .is_chained(tables$3$is_chained),
        .lane(tables$3$lane),
        .write(tables$3$write),
        .write_head(tables$3$write_head),
        .cursor(tables$3$cursor),
        .data(tables$3$data),
        .idle(tables$3$idle),
        .head_index(tables$3$head_index),
        .row_clear(tables$3$row_clear),
        .row_shift(tables$3$row_shift),
        .row_digit(tables$3$row_digit),
        .column(tables$3$column),
        .lanes(tables$3$lanes),
        .second_last(tables$3$second_last),
        .clear(tables$3$clear),
        .issue(tables$3$issue),
        .column_ends(tables$3$column_ends),
        .pair(tables$3$pair),
        .follows(tables$3$follows),
        .odd(tables$3$odd)
    );
    fpgazip_context_4k_8$blocks$codec$tables$head head(
        .clock(head$clock),
        .read(head$read),
        .read_address(head$read_address),
        .read_data(head$read_data),
        .write(head$write),
        .write_address(head$write_address),
        .write_data(head$write_data)
    );
    fpgazip_context_4k_8$blocks$codec$tables$classes$0 classes$0(
        .entries(classes$0$entries),
        .doubled(classes$0$doubled),
        .found(classes$0$found)
    );
    fpgazip_context_4k_8$blocks$codec$tables$classes$1 classes$1(
        .entries(classes$1$entries),
        .doubled(classes$1$doubled),
        .found(classes$1$found)
    );
    // Update code
    always @(*) begin
        head$clock = clock;
        head$write = write_head;
        head$write_address = cursor >> 32'h1;
        head$write_data = data;
        head$read = 1'b1;
        head$read_address = ((head_index) & 16'hffff);
        head_byte = head$read_data;
        choice = previous;
        if (compact) begin
            head_byte = tables$1$pair;
            if (~tables$0$follows) begin
                choice = tables$0$odd;
            end
        end
        ends = 1'b0;
        if_zero = 32'h0;
        if_one = 32'h0;
        tables$0$clock = clock;
        tables$0$define = define & loading[0];
        tables$0$is_used = is_used;
        tables$0$is_tap = is_tap;
        tables$0$is_chained = is_chained;
        tables$0$lane = lane;
        tables$0$write = write & loading[0];
        tables$0$write_head = write_head;
        tables$0$cursor = cursor;
        tables$0$data = data;
        tables$0$idle = idle;
        tables$0$head_index = head_index;
        tables$0$row_clear = row_clear;
        tables$0$row_shift = row_shift;
        tables$0$row_digit = row_digit;
        tables$0$column = column;
        tables$0$lanes = lanes;
        tables$0$second_last = second_last;
        tables$0$clear = clear;
        tables$0$issue = issue;
        if (loading[0]) begin
            ends = tables$0$column_ends;
        end
        pair = 32'h88;
        follows = 1'b1;
        if (present[0]) begin
            pair = tables$0$pair;
        end
        if (~(compact & first[0])) begin
            follows = tables$0$follows;
        end
        entry = pair[(32'h0)+:(4)];
        if (~follows & tables$0$odd) begin
            entry = pair[(32'h4)+:(4)];
        end
        if_zero = (if_zero << 32'h4) | ((entry) & 16'hffff);
        if (follows) begin
            entry = pair[(32'h4)+:(4)];
        end
        if_one = (if_one << 32'h4) | ((entry) & 16'hffff);
        tables$1$clock = clock;
        tables$1$define = define & loading[1];
        tables$1$is_used = is_used;
        tables$1$is_tap = is_tap;
        tables$1$is_chained = is_chained;
        tables$1$lane = lane;
        tables$1$write = write & loading[1];
        tables$1$write_head = write_head;
        tables$1$cursor = cursor;
        tables$1$data = data;
        tables$1$idle = idle;
        tables$1$head_index = head_index;
        tables$1$row_clear = row_clear;
        tables$1$row_shift = row_shift;
        tables$1$row_digit = row_digit;
        tables$1$column = column;
        tables$1$lanes = lanes;
        tables$1$second_last = second_last;
        tables$1$clear = clear;
        tables$1$issue = issue;
        if (loading[1]) begin
            ends = tables$1$column_ends;
        end
        pair = 32'h88;
        follows = 1'b1;
        if (present[1]) begin
            pair = tables$1$pair;
        end
        if (~(compact & first[1])) begin
            follows = tables$1$follows;
        end
        entry = pair[(32'h0)+:(4)];
        if (~follows & tables$1$odd) begin
            entry = pair[(32'h4)+:(4)];
        end
        if_zero = (if_zero << 32'h4) | ((entry) & 16'hffff);
        if (follows) begin
            entry = pair[(32'h4)+:(4)];
        end
        if_one = (if_one << 32'h4) | ((entry) & 16'hffff);
        tables$2$clock = clock;
        tables$2$define = define & loading[2];
        tables$2$is_used = is_used;
        tables$2$is_tap = is_tap;
        tables$2$is_chained = is_chained;
        tables$2$lane = lane;
        tables$2$write = write & loading[2];
        tables$2$write_head = write_head;
        tables$2$cursor = cursor;
        tables$2$data = data;
        tables$2$idle = idle;
        tables$2$head_index = head_index;
        tables$2$row_clear = row_clear;
        tables$2$row_shift = row_shift;
        tables$2$row_digit = row_digit;
        tables$2$column = column;
        tables$2$lanes = lanes;
        tables$2$second_last = second_last;
        tables$2$clear = clear;
        tables$2$issue = issue;
        if (loading[2]) begin
            ends = tables$2$column_ends;
        end
        pair = 32'h88;
        follows = 1'b1;
        if (present[2]) begin
            pair = tables$2$pair;
        end
        if (~(compact & first[2])) begin
            follows = tables$2$follows;
        end
        entry = pair[(32'h0)+:(4)];
        if (~follows & tables$2$odd) begin
            entry = pair[(32'h4)+:(4)];
        end
        if_zero = (if_zero << 32'h4) | ((entry) & 16'hffff);
        if (follows) begin
            entry = pair[(32'h4)+:(4)];
        end
        if_one = (if_one << 32'h4) | ((entry) & 16'hffff);
        tables$3$clock = clock;
        tables$3$define = define & loading[3];
        tables$3$is_used = is_used;
        tables$3$is_tap = is_tap;
        tables$3$is_chained = is_chained;
        tables$3$lane = lane;
        tables$3$write = write & loading[3];
        tables$3$write_head = write_head;
        tables$3$cursor = cursor;
        tables$3$data = data;
        tables$3$idle = idle;
        tables$3$head_index = head_index;
        tables$3$row_clear = row_clear;
        tables$3$row_shift = row_shift;
        tables$3$row_digit = row_digit;
        tables$3$column = column;
        tables$3$lanes = lanes;
        tables$3$second_last = second_last;
        tables$3$clear = clear;
        tables$3$issue = issue;
        if (loading[3]) begin
            ends = tables$3$column_ends;
        end
        pair = 32'h88;
        follows = 1'b1;
        if (present[3]) begin
            pair = tables$3$pair;
        end
        if (~(compact & first[3])) begin
            follows = tables$3$follows;
        end
        entry = pair[(32'h0)+:(4)];
        if (~follows & tables$3$odd) begin
            entry = pair[(32'h4)+:(4)];
        end
        if_zero = (if_zero << 32'h4) | ((entry) & 16'hffff);
        if (follows) begin
            entry = pair[(32'h4)+:(4)];
        end
        if_one = (if_one << 32'h4) | ((entry) & 16'hffff);
        column_ends = ends;
        classes$0$entries = if_zero;
        classes$0$doubled = doubled;
        classes$1$entries = if_one;
        classes$1$doubled = doubled;
        found = classes$0$found;
        if (choice) begin
            found = classes$1$found;
        end
    end
endmodule // fpgazip_context_4k_8$blocks$codec$tables

module fpgazip_context_4k_8$blocks$codec$tables$classes$0(entries,doubled,found);
    // Module arguments
    input wire  [15:0] entries;
    input wire  doubled;
    output reg  [3:0] found;
    // Constant declarations
    localparam  first_place = 4'hc;
    localparam  least = 4'h3;
    localparam  below = 16'h7;
    localparam  above = 16'hff80;
    // Local signals
    reg  [4:0] first;
    reg  [5:0] others;
    reg  [6:0] total;
    reg  [3:0] quarter;
    // Update code
    always @(*) begin
        first = ((entries[(first_place)+:(4)]) & 5'h1f);
        if (doubled) begin
            first = first << 32'h1;
        end
        else begin
            first = (first ^ 32'h8) | ((first & 32'h8) << 32'h1);
        end
        others = ((entries[(32'h0)+:(4)]) & 6'h3f);
        if (least == 32'h3) begin
            others = others + ((entries[(32'h4)+:(4)]) & 6'h3f) + ((entries[(32'h8)+:(4)]) & 6'h3f);
        end
        total = ((first) & 7'h7f) + ((others) & 7'h7f);
        quarter = total[(32'h3)+:(4)] - least;
        found = (quarter << 32'h2) | ((total[(32'h1)+:(2)]) & 4'hf);
        if (below[total[(32'h3)+:(4)]]) begin
            found = 32'h0;
        end
        else if (above[total[(32'h3)+:(4)]]) begin
            found = 32'hf;
        end
    end
endmodule // fpgazip_context_4k_8$blocks$codec$tables$classes$0

module fpgazip_context_4k_8$blocks$codec$tables$classes$1(entries,doubled,found);
    // Module arguments
    input wire  [15:0] entries;
    input wire  doubled;
    output reg  [3:0] found;
    // Constant declarations
    localparam  first_place = 4'hc;
    localparam  least = 4'h3;
    localparam  below = 16'h7;
    localparam  above = 16'hff80;
    // Local signals
    reg  [4:0] first;
    reg  [5:0] others;
    reg  [6:0] total;
    reg  [3:0] quarter;
    // Update code
    always @(*) begin
        first = ((entries[(first_place)+:(4)]) & 5'h1f);
        if (doubled) begin
            first = first << 32'h1;
        end
        else begin
            first = (first ^ 32'h8) | ((first & 32'h8) << 32'h1);
        end
        others = ((entries[(32'h0)+:(4)]) & 6'h3f);
        if (least == 32'h3) begin
            others = others + ((entries[(32'h4)+:(4)]) & 6'h3f) + ((entries[(32'h8)+:(4)]) & 6'h3f);
        end
        total = ((first) & 7'h7f) + ((others) & 7'h7f);
        quarter = total[(32'h3)+:(4)] - least;
        found = (quarter << 32'h2) | ((total[(32'h1)+:(2)]) & 4'hf);
        if (below[total[(32'h3)+:(4)]]) begin
            found = 32'h0;
        end
        else if (above[total[(32'h3)+:(4)]]) begin
            found = 32'hf;
        end
    end
endmodule // fpgazip_context_4k_8$blocks$codec$tables$classes$1

module fpgazip_context_4k_8$blocks$codec$tables$head(clock,read,read_address,read_data,write,write_address,write_data);
    // Module arguments
    input wire  clock;
    input wire  read;
    input wire  [15:0] read_address;
    output reg  [7:0] read_data;
    input wire  write;
    input wire  [15:0] write_address;
    input wire  [7:0] write_data;
    // Update code (custom)
    (* no_rw_check, ram_style = "block" *) reg [7:0] words [0:15];
    always @(posedge clock) if (read) read_data <= words[read_address[3:0]];
    always @(posedge clock) if (write) words[write_address[3:0]] <= write_data;
endmodule // fpgazip_context_4k_8$blocks$codec$tables$head

module fpgazip_context_4k_8$blocks$codec$tables$tables$0(clock,define,is_used,is_tap,is_chained,lane,write,write_head,cursor,data,idle,head_index,row_clear,row_shift,row_digit,column,lanes,second_last,clear,issue,column_ends,pair,follows,odd);
    // Module arguments
    input wire  clock;
    input wire  define;
    input wire  is_used;
    input wire  is_tap;
    input wire  is_chained;
    input wire  [3:0] lane;
    input wire  write;
    input wire  write_head;
    input wire  [15:0] cursor;
    input wire  [7:0] data;
    input wire  idle;
    input wire  [3:0] head_index;
    input wire  row_clear;
    input wire  row_shift;
    input wire  row_digit;
    input wire  [7:0] column;
    input wire  [15:0] lanes;
    input wire  second_last;
    input wire  clear;
    input wire  issue;
    output reg  column_ends;
    output reg  [7:0] pair;
    output reg  follows;
    output reg  odd;
    // Constant declarations
    localparam  top = 4'hb;
    localparam  source_masks$0 = 4'hf;
    localparam  source_masks$1 = 4'hf;
    localparam  source_masks$2 = 4'hf;
    localparam  source_masks$3 = 4'hf;
    localparam  source_masks$4 = 4'h7;
    localparam  source_masks$5 = 4'h7;
    localparam  source_masks$6 = 4'h7;
    localparam  source_masks$7 = 4'h7;
    localparam  source_masks$8 = 4'h3;
    localparam  source_masks$9 = 4'h3;
    localparam  source_masks$10 = 4'h1;
    localparam  source_masks$11 = 4'h0;
    localparam  has_columns = 1'b1;
    localparam  has_rows = 1'b1;
    localparam  has_lanes = 1'b1;
    localparam  may_follow = 1'b1;
    localparam  head = 16'h0;
    localparam  column_shift = 5'b100;
    // Stub signals
    reg  entries$clock;
    reg  entries$read;
    reg  [15:0] entries$read_address;
    wire  [7:0] entries$read_data;
    reg  entries$write;
    reg  [15:0] entries$write_address;
    reg  [7:0] entries$write_data;
    reg  [11:0] used$d;
    wire  [11:0] used$q;
    reg  used$clock;
    reg  [11:0] taps$d;
    wire  [11:0] taps$q;
    reg  taps$clock;
    reg  [11:0] chained$d;
    wire  [11:0] chained$q;
    reg  chained$clock;
    reg  [3:0] sources$0$d;
    wire  [3:0] sources$0$q;
    reg  sources$0$clock;
    reg  [3:0] sources$1$d;
    wire  [3:0] sources$1$q;
    reg  sources$1$clock;
    reg  [3:0] sources$2$d;
    wire  [3:0] sources$2$q;
    reg  sources$2$clock;
    reg  [3:0] sources$3$d;
    wire  [3:0] sources$3$q;
    reg  sources$3$clock;
    reg  [3:0] sources$4$d;
    wire  [3:0] sources$4$q;
    reg  sources$4$clock;
    reg  [3:0] sources$5$d;
    wire  [3:0] sources$5$q;
    reg  sources$5$clock;
    reg  [3:0] sources$6$d;
    wire  [3:0] sources$6$q;
    reg  sources$6$clock;
    reg  [3:0] sources$7$d;
    wire  [3:0] sources$7$q;
    reg  sources$7$clock;
    reg  [3:0] sources$8$d;
    wire  [3:0] sources$8$q;
    reg  sources$8$clock;
    reg  [3:0] sources$9$d;
    wire  [3:0] sources$9$q;
    reg  sources$9$clock;
    reg  [3:0] sources$10$d;
    wire  [3:0] sources$10$q;
    reg  sources$10$clock;
    reg  [3:0] sources$11$d;
    wire  [3:0] sources$11$q;
    reg  sources$11$clock;
    reg  [11:0] row$d;
    wire  [11:0] row$q;
    reg  row$clock;
    reg  [11:0] prior$d;
    wire  [11:0] prior$q;
    reg  prior$clock;
    reg  was_odd$d;
    wire  was_odd$q;
    reg  was_odd$clock;
    // Local signals
    reg  [3:0] source;
    reg  [11:0] picked;
    reg  [11:0] taken;
    reg  [11:0] links;
    reg  [11:0] tapped;
    reg  [11:0] within_taps;
    reg  [15:0] spread;
    reg  [15:0] tile;
    reg  [15:0] index;
    reg  [15:0] target;
    reg  [11:0] unused;
    // Sub module instances
    fpgazip_context_4k_8$blocks$codec$tables$tables$0$entries entries(
        .clock(entries$clock),
        .read(entries$read),
        .read_address(entries$read_address),
        .read_data(entries$read_data),
        .write(entries$write),
        .write_address(entries$write_address),
        .write_data(entries$write_data)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$0$used used(
        .d(used$d),
        .q(used$q),
        .clock(used$clock)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$0$taps taps(
        .d(taps$d),
        .q(taps$q),
        .clock(taps$clock)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$0$chained chained(
        .d(chained$d),
        .q(chained$q),
        .clock(chained$clock)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$0$sources$0 sources$0(
        .d(sources$0$d),
        .q(sources$0$q),
        .clock(sources$0$clock)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$0$sources$1 sources$1(
        .d(sources$1$d),
        .q(sources$1$q),
        .clock(sources$1$clock)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$0$sources$2 sources$2(
        .d(sources$2$d),
        .q(sources$2$q),
        .clock(sources$2$clock)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$0$sources$3 sources$3(
        .d(sources$3$d),
        .q(sources$3$q),
        .clock(sources$3$clock)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$0$sources$4 sources$4(
        .d(sources$4$d),
        .q(sources$4$q),
        .clock(sources$4$clock)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$0$sources$5 sources$5(
        .d(sources$5$d),
        .q(sources$5$q),
        .clock(sources$5$clock)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$0$sources$6 sources$6(
        .d(sources$6$d),
        .q(sources$6$q),
        .clock(sources$6$clock)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$0$sources$7 sources$7(
        .d(sources$7$d),
        .q(sources$7$q),
        .clock(sources$7$clock)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$0$sources$8 sources$8(
        .d(sources$8$d),
        .q(sources$8$q),
        .clock(sources$8$clock)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$0$sources$9 sources$9(
        .d(sources$9$d),
        .q(sources$9$q),
        .clock(sources$9$clock)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$0$sources$10 sources$10(
        .d(sources$10$d),
        .q(sources$10$q),
        .clock(sources$10$clock)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$0$sources$11 sources$11(
        .d(sources$11$d),
        .q(sources$11$q),
        .clock(sources$11$clock)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$0$row row(
        .d(row$d),
        .q(row$q),
        .clock(row$clock)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$0$prior prior(
        .d(prior$d),
        .q(prior$q),
        .clock(prior$clock)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$0$was_odd was_odd(
        .d(was_odd$d),
        .q(was_odd$q),
        .clock(was_odd$clock)
    );
    // Update code
    always @(*) begin
        used$clock = clock;
        taps$clock = clock;
        chained$clock = clock;
        row$clock = clock;
        prior$clock = clock;
        was_odd$clock = clock;
        used$d = used$q;
        taps$d = taps$q;
        chained$d = chained$q;
        row$d = row$q;
        prior$d = prior$q;
        was_odd$d = was_odd$q;
        entries$clock = clock;
        if (define) begin
            used$d = (used$q >> 32'h1) | (((is_used) & 12'hfff) << top);
            taps$d = (taps$q >> 32'h1) | (((is_tap) & 12'hfff) << top);
            chained$d = (chained$q >> 32'h1) | (((is_chained) & 12'hfff) << top);
        end
        source = lane;
        picked = 32'h0;
        sources$0$clock = clock;
        sources$0$d = sources$0$q;
        if (define) begin
            sources$0$d = source;
        end
        source = sources$0$q;
        source = source & source_masks$0;
        picked = (picked << 32'h1) | ((lanes[(source)+:(1)]) & 12'hfff);
        sources$1$clock = clock;
        sources$1$d = sources$1$q;
        if (define) begin
            sources$1$d = source;
        end
        source = sources$1$q;
        source = source & source_masks$1;
        picked = (picked << 32'h1) | ((lanes[(source)+:(1)]) & 12'hfff);
        sources$2$clock = clock;
        sources$2$d = sources$2$q;
        if (define) begin
            sources$2$d = source;
        end
        source = sources$2$q;
        source = source & source_masks$2;
        picked = (picked << 32'h1) | ((lanes[(source)+:(1)]) & 12'hfff);
        sources$3$clock = clock;
        sources$3$d = sources$3$q;
        if (define) begin
            sources$3$d = source;
        end
        source = sources$3$q;
        source = source & source_masks$3;
        picked = (picked << 32'h1) | ((lanes[(source)+:(1)]) & 12'hfff);
        sources$4$clock = clock;
        sources$4$d = sources$4$q;
        if (define) begin
            sources$4$d = source;
        end
        source = sources$4$q;
        source = source & source_masks$4;
        picked = (picked << 32'h1) | ((lanes[(source)+:(1)]) & 12'hfff);
        sources$5$clock = clock;
        sources$5$d = sources$5$q;
        if (define) begin
            sources$5$d = source;
        end
        source = sources$5$q;
        source = source & source_masks$5;
        picked = (picked << 32'h1) | ((lanes[(source)+:(1)]) & 12'hfff);
        sources$6$clock = clock;
        sources$6$d = sources$6$q;
        if (define) begin
            sources$6$d = source;
        end
        source = sources$6$q;
        source = source & source_masks$6;
        picked = (picked << 32'h1) | ((lanes[(source)+:(1)]) & 12'hfff);
        sources$7$clock = clock;
        sources$7$d = sources$7$q;
        if (define) begin
            sources$7$d = source;
        end
        source = sources$7$q;
        source = source & source_masks$7;
        picked = (picked << 32'h1) | ((lanes[(source)+:(1)]) & 12'hfff);
        sources$8$clock = clock;
        sources$8$d = sources$8$q;
        if (define) begin
            sources$8$d = source;
        end
        source = sources$8$q;
        source = source & source_masks$8;
        picked = (picked << 32'h1) | ((lanes[(source)+:(1)]) & 12'hfff);
        sources$9$clock = clock;
        sources$9$d = sources$9$q;
        if (define) begin
            sources$9$d = source;
        end
        source = sources$9$q;
        source = source & source_masks$9;
        picked = (picked << 32'h1) | ((lanes[(source)+:(1)]) & 12'hfff);
        sources$10$clock = clock;
        sources$10$d = sources$10$q;
        if (define) begin
            sources$10$d = source;
        end
        source = sources$10$q;
        source = source & source_masks$10;
        picked = (picked << 32'h1) | ((lanes[(source)+:(1)]) & 12'hfff);
        sources$11$clock = clock;
        sources$11$d = sources$11$q;
        if (define) begin
            sources$11$d = source;
        end
        source = sources$11$q;
        source = source & source_masks$11;
        picked = (picked << 32'h1) | ((lanes[(source)+:(1)]) & 12'hfff);
        links = chained$q;
        if (~has_lanes) begin
            links = taps$q;
            picked = 32'h0;
        end
        within_taps = taps$q;
        if (~has_rows) begin
            within_taps = used$q;
        end
        follows = may_follow & links[32'h0];
        taken = prior$q;
        if (follows) begin
            taken = ((prior$q >> 32'h1) << 32'h1) | ((second_last) & 12'hfff);
        end
        if (~may_follow) begin
            links = (links >> 32'h1) << 32'h1;
        end
        tapped = ((taken << 32'h1) & links) | (picked & ~links);
        if (issue | clear) begin
            prior$d = tapped;
            if (clear) begin
                prior$d = 32'h0;
            end
        end
        taken = (within_taps << 32'h1) | 32'h1;
        if (row_shift | row_clear) begin
            row$d = (row$q << 32'h1) & ~taken & used$q;
            if (row_digit) begin
                row$d = ((row$q << 32'h1) | taken) & used$q;
            end
            if (row_clear) begin
                row$d = 32'h0;
            end
        end
        taken = tapped & within_taps;
        if (has_rows) begin
            taken = taken | (row$q & ~within_taps);
        end
        spread = 32'h0;
        tile = 32'h0;
        if (has_columns) begin
            spread = spread << 32'h1;
            if (column[0]) begin
                spread = spread | 32'h1;
            end
            spread = spread << 32'h1;
            if (column[1]) begin
                spread = spread | 32'h1;
            end
            spread = spread << 32'h1;
            if (column[2]) begin
                spread = spread | 32'h1;
            end
            spread = spread << 32'h1;
            if (column[3]) begin
                spread = spread | 32'h1;
            end
            spread = spread << 32'h1;
            if (column[4]) begin
                spread = spread | 32'h1;
            end
            spread = spread << 32'h1;
            if (column[5]) begin
                spread = spread | 32'h1;
            end
            spread = spread << 32'h1;
            if (column[6]) begin
                spread = spread | 32'h1;
            end
            spread = spread << 32'h1;
            if (column[7]) begin
                spread = spread | 32'h1;
            end
            tile = spread << column_shift;
            if (~used$q[32'h0] & column[32'h0]) begin
                tile = tile | 32'h1;
            end
        end
        unused = ~used$q | ((cursor) & 12'hfff);
        column_ends = &unused;
        index = ((taken) & 16'hffff) | tile;
        target = ((((cursor) & 12'hfff)) & 16'hffff);
        if (has_columns) begin
            target = (target & ((used$q) & 16'hffff)) | tile;
        end
        if (issue) begin
            was_odd$d = index[32'h0];
        end
        if (|head & idle) begin
            index = head | (((head_index) & 16'hffff) << 32'h1);
        end
        if (write_head) begin
            target = target | head;
        end
        entries$read = issue | (|head & idle);
        entries$read_address = index >> 32'h1;
        entries$write = write | (|head & write_head);
        entries$write_address = target >> 32'h1;
        entries$write_data = data;
        pair = entries$read_data;
        odd = was_odd$q;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$0

module fpgazip_context_4k_8$blocks$codec$tables$tables$0$chained(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$0$chained

module fpgazip_context_4k_8$blocks$codec$tables$tables$0$entries(clock,read,read_address,read_data,write,write_address,write_data);
    // Module arguments
    input wire  clock;
    input wire  read;
    input wire  [15:0] read_address;
    output reg  [7:0] read_data;
    input wire  write;
    input wire  [15:0] write_address;
    input wire  [7:0] write_data;
    // Update code (custom)
    (* no_rw_check, ram_style = "block" *) reg [7:0] words [0:2047];
    always @(posedge clock) if (read) read_data <= words[read_address[10:0]];
    always @(posedge clock) if (write) words[write_address[10:0]] <= write_data;
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$0$entries

module fpgazip_context_4k_8$blocks$codec$tables$tables$0$prior(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$0$prior

module fpgazip_context_4k_8$blocks$codec$tables$tables$0$row(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$0$row

module fpgazip_context_4k_8$blocks$codec$tables$tables$0$sources$0(d,q,clock);
    // Module arguments
    input wire  [3:0] d;
    output reg  [3:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 4'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$0$sources$0

module fpgazip_context_4k_8$blocks$codec$tables$tables$0$sources$1(d,q,clock);
    // Module arguments
    input wire  [3:0] d;
    output reg  [3:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 4'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$0$sources$1

module fpgazip_context_4k_8$blocks$codec$tables$tables$0$sources$10(d,q,clock);
    // Module arguments
    input wire  [3:0] d;
    output reg  [3:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 4'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$0$sources$10

module fpgazip_context_4k_8$blocks$codec$tables$tables$0$sources$11(d,q,clock);
    // Module arguments
    input wire  [3:0] d;
    output reg  [3:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 4'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$0$sources$11

module fpgazip_context_4k_8$blocks$codec$tables$tables$0$sources$2(d,q,clock);
    // Module arguments
    input wire  [3:0] d;
    output reg  [3:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 4'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$0$sources$2

module fpgazip_context_4k_8$blocks$codec$tables$tables$0$sources$3(d,q,clock);
    // Module arguments
    input wire  [3:0] d;
    output reg  [3:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 4'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$0$sources$3

module fpgazip_context_4k_8$blocks$codec$tables$tables$0$sources$4(d,q,clock);
    // Module arguments
    input wire  [3:0] d;
    output reg  [3:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 4'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$0$sources$4

module fpgazip_context_4k_8$blocks$codec$tables$tables$0$sources$5(d,q,clock);
    // Module arguments
    input wire  [3:0] d;
    output reg  [3:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 4'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$0$sources$5

module fpgazip_context_4k_8$blocks$codec$tables$tables$0$sources$6(d,q,clock);
    // Module arguments
    input wire  [3:0] d;
    output reg  [3:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 4'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$0$sources$6

module fpgazip_context_4k_8$blocks$codec$tables$tables$0$sources$7(d,q,clock);
    // Module arguments
    input wire  [3:0] d;
    output reg  [3:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 4'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$0$sources$7

module fpgazip_context_4k_8$blocks$codec$tables$tables$0$sources$8(d,q,clock);
    // Module arguments
    input wire  [3:0] d;
    output reg  [3:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 4'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$0$sources$8

module fpgazip_context_4k_8$blocks$codec$tables$tables$0$sources$9(d,q,clock);
    // Module arguments
    input wire  [3:0] d;
    output reg  [3:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 4'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$0$sources$9

module fpgazip_context_4k_8$blocks$codec$tables$tables$0$taps(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$0$taps

module fpgazip_context_4k_8$blocks$codec$tables$tables$0$used(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$0$used

module fpgazip_context_4k_8$blocks$codec$tables$tables$0$was_odd(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$0$was_odd

module fpgazip_context_4k_8$blocks$codec$tables$tables$1(clock,define,is_used,is_tap,is_chained,lane,write,write_head,cursor,data,idle,head_index,row_clear,row_shift,row_digit,column,lanes,second_last,clear,issue,column_ends,pair,follows,odd);
    // Module arguments
    input wire  clock;
    input wire  define;
    input wire  is_used;
    input wire  is_tap;
    input wire  is_chained;
    input wire  [3:0] lane;
    input wire  write;
    input wire  write_head;
    input wire  [15:0] cursor;
    input wire  [7:0] data;
    input wire  idle;
    input wire  [3:0] head_index;
    input wire  row_clear;
    input wire  row_shift;
    input wire  row_digit;
    input wire  [7:0] column;
    input wire  [15:0] lanes;
    input wire  second_last;
    input wire  clear;
    input wire  issue;
    output reg  column_ends;
    output reg  [7:0] pair;
    output reg  follows;
    output reg  odd;
    // Constant declarations
    localparam  top = 4'hb;
    localparam  source_masks$0 = 4'hf;
    localparam  source_masks$1 = 4'hf;
    localparam  source_masks$2 = 4'hf;
    localparam  source_masks$3 = 4'hf;
    localparam  source_masks$4 = 4'hf;
    localparam  source_masks$5 = 4'hf;
    localparam  source_masks$6 = 4'hf;
    localparam  source_masks$7 = 4'hf;
    localparam  source_masks$8 = 4'hf;
    localparam  source_masks$9 = 4'hf;
    localparam  source_masks$10 = 4'hf;
    localparam  source_masks$11 = 4'hf;
    localparam  has_columns = 1'b0;
    localparam  has_rows = 1'b1;
    localparam  has_lanes = 1'b1;
    localparam  may_follow = 1'b1;
    localparam  head = 16'h0;
    localparam  column_shift = 5'b100;
    // Stub signals
    reg  entries$clock;
    reg  entries$read;
    reg  [15:0] entries$read_address;
    wire  [7:0] entries$read_data;
    reg  entries$write;
    reg  [15:0] entries$write_address;
    reg  [7:0] entries$write_data;
    reg  [11:0] used$d;
    wire  [11:0] used$q;
    reg  used$clock;
    reg  [11:0] taps$d;
    wire  [11:0] taps$q;
    reg  taps$clock;
    reg  [11:0] chained$d;
    wire  [11:0] chained$q;
    reg  chained$clock;
    reg  [3:0] sources$0$d;
    wire  [3:0] sources$0$q;
    reg  sources$0$clock;
    reg  [3:0] sources$1$d;
    wire  [3:0] sources$1$q;
    reg  sources$1$clock;
    reg  [3:0] sources$2$d;
    wire  [3:0] sources$2$q;
    reg  sources$2$clock;
    reg  [3:0] sources$3$d;
    wire  [3:0] sources$3$q;
    reg  sources$3$clock;
    reg  [3:0] sources$4$d;
    wire  [3:0] sources$4$q;
    reg  sources$4$clock;
    reg  [3:0] sources$5$d;
    wire  [3:0] sources$5$q;
    reg  sources$5$clock;
    reg  [3:0] sources$6$d;
    wire  [3:0] sources$6$q;
    reg  sources$6$clock;
    reg  [3:0] sources$7$d;
    wire  [3:0] sources$7$q;
    reg  sources$7$clock;
    reg  [3:0] sources$8$d;
    wire  [3:0] sources$8$q;
    reg  sources$8$clock;
    reg  [3:0] sources$9$d;
    wire  [3:0] sources$9$q;
    reg  sources$9$clock;
    reg  [3:0] sources$10$d;
    wire  [3:0] sources$10$q;
    reg  sources$10$clock;
    reg  [3:0] sources$11$d;
    wire  [3:0] sources$11$q;
    reg  sources$11$clock;
    reg  [11:0] row$d;
    wire  [11:0] row$q;
    reg  row$clock;
    reg  [11:0] prior$d;
    wire  [11:0] prior$q;
    reg  prior$clock;
    reg  was_odd$d;
    wire  was_odd$q;
    reg  was_odd$clock;
    // Local signals
    reg  [3:0] source;
    reg  [11:0] picked;
    reg  [11:0] taken;
    reg  [11:0] links;
    reg  [11:0] tapped;
    reg  [11:0] within_taps;
    reg  [15:0] spread;
    reg  [15:0] tile;
    reg  [15:0] index;
    reg  [15:0] target;
    reg  [11:0] unused;
    // Sub module instances
    fpgazip_context_4k_8$blocks$codec$tables$tables$1$entries entries(
        .clock(entries$clock),
        .read(entries$read),
        .read_address(entries$read_address),
        .read_data(entries$read_data),
        .write(entries$write),
        .write_address(entries$write_address),
        .write_data(entries$write_data)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$1$used used(
        .d(used$d),
        .q(used$q),
        .clock(used$clock)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$1$taps taps(
        .d(taps$d),
        .q(taps$q),
        .clock(taps$clock)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$1$chained chained(
        .d(chained$d),
        .q(chained$q),
        .clock(chained$clock)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$1$sources$0 sources$0(
        .d(sources$0$d),
        .q(sources$0$q),
        .clock(sources$0$clock)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$1$sources$1 sources$1(
        .d(sources$1$d),
        .q(sources$1$q),
        .clock(sources$1$clock)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$1$sources$2 sources$2(
        .d(sources$2$d),
        .q(sources$2$q),
        .clock(sources$2$clock)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$1$sources$3 sources$3(
        .d(sources$3$d),
        .q(sources$3$q),
        .clock(sources$3$clock)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$1$sources$4 sources$4(
        .d(sources$4$d),
        .q(sources$4$q),
        .clock(sources$4$clock)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$1$sources$5 sources$5(
        .d(sources$5$d),
        .q(sources$5$q),
        .clock(sources$5$clock)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$1$sources$6 sources$6(
        .d(sources$6$d),
        .q(sources$6$q),
        .clock(sources$6$clock)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$1$sources$7 sources$7(
        .d(sources$7$d),
        .q(sources$7$q),
        .clock(sources$7$clock)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$1$sources$8 sources$8(
        .d(sources$8$d),
        .q(sources$8$q),
        .clock(sources$8$clock)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$1$sources$9 sources$9(
        .d(sources$9$d),
        .q(sources$9$q),
        .clock(sources$9$clock)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$1$sources$10 sources$10(
        .d(sources$10$d),
        .q(sources$10$q),
        .clock(sources$10$clock)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$1$sources$11 sources$11(
        .d(sources$11$d),
        .q(sources$11$q),
        .clock(sources$11$clock)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$1$row row(
        .d(row$d),
        .q(row$q),
        .clock(row$clock)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$1$prior prior(
        .d(prior$d),
        .q(prior$q),
        .clock(prior$clock)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$1$was_odd was_odd(
        .d(was_odd$d),
        .q(was_odd$q),
        .clock(was_odd$clock)
    );
    // Update code
    always @(*) begin
        used$clock = clock;
        taps$clock = clock;
        chained$clock = clock;
        row$clock = clock;
        prior$clock = clock;
        was_odd$clock = clock;
        used$d = used$q;
        taps$d = taps$q;
        chained$d = chained$q;
        row$d = row$q;
        prior$d = prior$q;
        was_odd$d = was_odd$q;
        entries$clock = clock;
        if (define) begin
            used$d = (used$q >> 32'h1) | (((is_used) & 12'hfff) << top);
            taps$d = (taps$q >> 32'h1) | (((is_tap) & 12'hfff) << top);
            chained$d = (chained$q >> 32'h1) | (((is_chained) & 12'hfff) << top);
        end
        source = lane;
        picked = 32'h0;
        sources$0$clock = clock;
        sources$0$d = sources$0$q;
        if (define) begin
            sources$0$d = source;
        end
        source = sources$0$q;
        source = source & source_masks$0;
        picked = (picked << 32'h1) | ((lanes[(source)+:(1)]) & 12'hfff);
        sources$1$clock = clock;
        sources$1$d = sources$1$q;
        if (define) begin
            sources$1$d = source;
        end
        source = sources$1$q;
        source = source & source_masks$1;
        picked = (picked << 32'h1) | ((lanes[(source)+:(1)]) & 12'hfff);
        sources$2$clock = clock;
        sources$2$d = sources$2$q;
        if (define) begin
            sources$2$d = source;
        end
        source = sources$2$q;
        source = source & source_masks$2;
        picked = (picked << 32'h1) | ((lanes[(source)+:(1)]) & 12'hfff);
        sources$3$clock = clock;
        sources$3$d = sources$3$q;
        if (define) begin
            sources$3$d = source;
        end
        source = sources$3$q;
        source = source & source_masks$3;
        picked = (picked << 32'h1) | ((lanes[(source)+:(1)]) & 12'hfff);
        sources$4$clock = clock;
        sources$4$d = sources$4$q;
        if (define) begin
            sources$4$d = source;
        end
        source = sources$4$q;
        source = source & source_masks$4;
        picked = (picked << 32'h1) | ((lanes[(source)+:(1)]) & 12'hfff);
        sources$5$clock = clock;
        sources$5$d = sources$5$q;
        if (define) begin
            sources$5$d = source;
        end
        source = sources$5$q;
        source = source & source_masks$5;
        picked = (picked << 32'h1) | ((lanes[(source)+:(1)]) & 12'hfff);
        sources$6$clock = clock;
        sources$6$d = sources$6$q;
        if (define) begin
            sources$6$d = source;
        end
        source = sources$6$q;
        source = source & source_masks$6;
        picked = (picked << 32'h1) | ((lanes[(source)+:(1)]) & 12'hfff);
        sources$7$clock = clock;
        sources$7$d = sources$7$q;
        if (define) begin
            sources$7$d = source;
        end
        source = sources$7$q;
        source = source & source_masks$7;
        picked = (picked << 32'h1) | ((lanes[(source)+:(1)]) & 12'hfff);
        sources$8$clock = clock;
        sources$8$d = sources$8$q;
        if (define) begin
            sources$8$d = source;
        end
        source = sources$8$q;
        source = source & source_masks$8;
        picked = (picked << 32'h1) | ((lanes[(source)+:(1)]) & 12'hfff);
        sources$9$clock = clock;
        sources$9$d = sources$9$q;
        if (define) begin
            sources$9$d = source;
        end
        source = sources$9$q;
        source = source & source_masks$9;
        picked = (picked << 32'h1) | ((lanes[(source)+:(1)]) & 12'hfff);
        sources$10$clock = clock;
        sources$10$d = sources$10$q;
        if (define) begin
            sources$10$d = source;
        end
        source = sources$10$q;
        source = source & source_masks$10;
        picked = (picked << 32'h1) | ((lanes[(source)+:(1)]) & 12'hfff);
        sources$11$clock = clock;
        sources$11$d = sources$11$q;
        if (define) begin
            sources$11$d = source;
        end
        source = sources$11$q;
        source = source & source_masks$11;
        picked = (picked << 32'h1) | ((lanes[(source)+:(1)]) & 12'hfff);
        links = chained$q;
        if (~has_lanes) begin
            links = taps$q;
            picked = 32'h0;
        end
        within_taps = taps$q;
        if (~has_rows) begin
            within_taps = used$q;
        end
        follows = may_follow & links[32'h0];
        taken = prior$q;
        if (follows) begin
            taken = ((prior$q >> 32'h1) << 32'h1) | ((second_last) & 12'hfff);
        end
        if (~may_follow) begin
            links = (links >> 32'h1) << 32'h1;
        end
        tapped = ((taken << 32'h1) & links) | (picked & ~links);
        if (issue | clear) begin
            prior$d = tapped;
            if (clear) begin
                prior$d = 32'h0;
            end
        end
        taken = (within_taps << 32'h1) | 32'h1;
        if (row_shift | row_clear) begin
            row$d = (row$q << 32'h1) & ~taken & used$q;
            if (row_digit) begin
                row$d = ((row$q << 32'h1) | taken) & used$q;
            end
            if (row_clear) begin
                row$d = 32'h0;
            end
        end
        taken = tapped & within_taps;
        if (has_rows) begin
            taken = taken | (row$q & ~within_taps);
        end
        spread = 32'h0;
        tile = 32'h0;
        if (has_columns) begin
            spread = spread << 32'h1;
            if (column[0]) begin
                spread = spread | 32'h1;
            end
            spread = spread << 32'h1;
            if (column[1]) begin
                spread = spread | 32'h1;
            end
            spread = spread << 32'h1;
            if (column[2]) begin
                spread = spread | 32'h1;
            end
            spread = spread << 32'h1;
            if (column[3]) begin
                spread = spread | 32'h1;
            end
            spread = spread << 32'h1;
            if (column[4]) begin
                spread = spread | 32'h1;
            end
            spread = spread << 32'h1;
            if (column[5]) begin
                spread = spread | 32'h1;
            end
            spread = spread << 32'h1;
            if (column[6]) begin
                spread = spread | 32'h1;
            end
            spread = spread << 32'h1;
            if (column[7]) begin
                spread = spread | 32'h1;
            end
            tile = spread << column_shift;
            if (~used$q[32'h0] & column[32'h0]) begin
                tile = tile | 32'h1;
            end
        end
        unused = ~used$q | ((cursor) & 12'hfff);
        column_ends = &unused;
        index = ((taken) & 16'hffff) | tile;
        target = ((((cursor) & 12'hfff)) & 16'hffff);
        if (has_columns) begin
            target = (target & ((used$q) & 16'hffff)) | tile;
        end
        if (issue) begin
            was_odd$d = index[32'h0];
        end
        if (|head & idle) begin
            index = head | (((head_index) & 16'hffff) << 32'h1);
        end
        if (write_head) begin
            target = target | head;
        end
        entries$read = issue | (|head & idle);
        entries$read_address = index >> 32'h1;
        entries$write = write | (|head & write_head);
        entries$write_address = target >> 32'h1;
        entries$write_data = data;
        pair = entries$read_data;
        odd = was_odd$q;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$1

module fpgazip_context_4k_8$blocks$codec$tables$tables$1$chained(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$1$chained

module fpgazip_context_4k_8$blocks$codec$tables$tables$1$entries(clock,read,read_address,read_data,write,write_address,write_data);
    // Module arguments
    input wire  clock;
    input wire  read;
    input wire  [15:0] read_address;
    output reg  [7:0] read_data;
    input wire  write;
    input wire  [15:0] write_address;
    input wire  [7:0] write_data;
    // Update code (custom)
    (* no_rw_check, ram_style = "block" *) reg [7:0] words [0:2047];
    always @(posedge clock) if (read) read_data <= words[read_address[10:0]];
    always @(posedge clock) if (write) words[write_address[10:0]] <= write_data;
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$1$entries

module fpgazip_context_4k_8$blocks$codec$tables$tables$1$prior(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$1$prior

module fpgazip_context_4k_8$blocks$codec$tables$tables$1$row(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$1$row

module fpgazip_context_4k_8$blocks$codec$tables$tables$1$sources$0(d,q,clock);
    // Module arguments
    input wire  [3:0] d;
    output reg  [3:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 4'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$1$sources$0

module fpgazip_context_4k_8$blocks$codec$tables$tables$1$sources$1(d,q,clock);
    // Module arguments
    input wire  [3:0] d;
    output reg  [3:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 4'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$1$sources$1

module fpgazip_context_4k_8$blocks$codec$tables$tables$1$sources$10(d,q,clock);
    // Module arguments
    input wire  [3:0] d;
    output reg  [3:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 4'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$1$sources$10

module fpgazip_context_4k_8$blocks$codec$tables$tables$1$sources$11(d,q,clock);
    // Module arguments
    input wire  [3:0] d;
    output reg  [3:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 4'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$1$sources$11

module fpgazip_context_4k_8$blocks$codec$tables$tables$1$sources$2(d,q,clock);
    // Module arguments
    input wire  [3:0] d;
    output reg  [3:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 4'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$1$sources$2

module fpgazip_context_4k_8$blocks$codec$tables$tables$1$sources$3(d,q,clock);
    // Module arguments
    input wire  [3:0] d;
    output reg  [3:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 4'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$1$sources$3

module fpgazip_context_4k_8$blocks$codec$tables$tables$1$sources$4(d,q,clock);
    // Module arguments
    input wire  [3:0] d;
    output reg  [3:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 4'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$1$sources$4

module fpgazip_context_4k_8$blocks$codec$tables$tables$1$sources$5(d,q,clock);
    // Module arguments
    input wire  [3:0] d;
    output reg  [3:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 4'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$1$sources$5

module fpgazip_context_4k_8$blocks$codec$tables$tables$1$sources$6(d,q,clock);
    // Module arguments
    input wire  [3:0] d;
    output reg  [3:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 4'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$1$sources$6

module fpgazip_context_4k_8$blocks$codec$tables$tables$1$sources$7(d,q,clock);
    // Module arguments
    input wire  [3:0] d;
    output reg  [3:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 4'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$1$sources$7

module fpgazip_context_4k_8$blocks$codec$tables$tables$1$sources$8(d,q,clock);
    // Module arguments
    input wire  [3:0] d;
    output reg  [3:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 4'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$1$sources$8

module fpgazip_context_4k_8$blocks$codec$tables$tables$1$sources$9(d,q,clock);
    // Module arguments
    input wire  [3:0] d;
    output reg  [3:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 4'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$1$sources$9

module fpgazip_context_4k_8$blocks$codec$tables$tables$1$taps(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$1$taps

module fpgazip_context_4k_8$blocks$codec$tables$tables$1$used(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$1$used

module fpgazip_context_4k_8$blocks$codec$tables$tables$1$was_odd(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$1$was_odd

module fpgazip_context_4k_8$blocks$codec$tables$tables$2(clock,define,is_used,is_tap,is_chained,lane,write,write_head,cursor,data,idle,head_index,row_clear,row_shift,row_digit,column,lanes,second_last,clear,issue,column_ends,pair,follows,odd);
    // Module arguments
    input wire  clock;
    input wire  define;
    input wire  is_used;
    input wire  is_tap;
    input wire  is_chained;
    input wire  [3:0] lane;
    input wire  write;
    input wire  write_head;
    input wire  [15:0] cursor;
    input wire  [7:0] data;
    input wire  idle;
    input wire  [3:0] head_index;
    input wire  row_clear;
    input wire  row_shift;
    input wire  row_digit;
    input wire  [7:0] column;
    input wire  [15:0] lanes;
    input wire  second_last;
    input wire  clear;
    input wire  issue;
    output reg  column_ends;
    output reg  [7:0] pair;
    output reg  follows;
    output reg  odd;
    // Constant declarations
    localparam  top = 4'hb;
    localparam  source_masks$0 = 4'hf;
    localparam  source_masks$1 = 4'hf;
    localparam  source_masks$2 = 4'hf;
    localparam  source_masks$3 = 4'hf;
    localparam  source_masks$4 = 4'hf;
    localparam  source_masks$5 = 4'hf;
    localparam  source_masks$6 = 4'hf;
    localparam  source_masks$7 = 4'hf;
    localparam  source_masks$8 = 4'hf;
    localparam  source_masks$9 = 4'hf;
    localparam  source_masks$10 = 4'hf;
    localparam  source_masks$11 = 4'hf;
    localparam  has_columns = 1'b0;
    localparam  has_rows = 1'b1;
    localparam  has_lanes = 1'b1;
    localparam  may_follow = 1'b1;
    localparam  head = 16'h0;
    localparam  column_shift = 5'b100;
    // Stub signals
    reg  entries$clock;
    reg  entries$read;
    reg  [15:0] entries$read_address;
    wire  [7:0] entries$read_data;
    reg  entries$write;
    reg  [15:0] entries$write_address;
    reg  [7:0] entries$write_data;
    reg  [11:0] used$d;
    wire  [11:0] used$q;
    reg  used$clock;
    reg  [11:0] taps$d;
    wire  [11:0] taps$q;
    reg  taps$clock;
    reg  [11:0] chained$d;
    wire  [11:0] chained$q;
    reg  chained$clock;
    reg  [3:0] sources$0$d;
    wire  [3:0] sources$0$q;
    reg  sources$0$clock;
    reg  [3:0] sources$1$d;
    wire  [3:0] sources$1$q;
    reg  sources$1$clock;
    reg  [3:0] sources$2$d;
    wire  [3:0] sources$2$q;
    reg  sources$2$clock;
    reg  [3:0] sources$3$d;
    wire  [3:0] sources$3$q;
    reg  sources$3$clock;
    reg  [3:0] sources$4$d;
    wire  [3:0] sources$4$q;
    reg  sources$4$clock;
    reg  [3:0] sources$5$d;
    wire  [3:0] sources$5$q;
    reg  sources$5$clock;
    reg  [3:0] sources$6$d;
    wire  [3:0] sources$6$q;
    reg  sources$6$clock;
    reg  [3:0] sources$7$d;
    wire  [3:0] sources$7$q;
    reg  sources$7$clock;
    reg  [3:0] sources$8$d;
    wire  [3:0] sources$8$q;
    reg  sources$8$clock;
    reg  [3:0] sources$9$d;
    wire  [3:0] sources$9$q;
    reg  sources$9$clock;
    reg  [3:0] sources$10$d;
    wire  [3:0] sources$10$q;
    reg  sources$10$clock;
    reg  [3:0] sources$11$d;
    wire  [3:0] sources$11$q;
    reg  sources$11$clock;
    reg  [11:0] row$d;
    wire  [11:0] row$q;
    reg  row$clock;
    reg  [11:0] prior$d;
    wire  [11:0] prior$q;
    reg  prior$clock;
    reg  was_odd$d;
    wire  was_odd$q;
    reg  was_odd$clock;
    // Local signals
    reg  [3:0] source;
    reg  [11:0] picked;
    reg  [11:0] taken;
    reg  [11:0] links;
    reg  [11:0] tapped;
    reg  [11:0] within_taps;
    reg  [15:0] spread;
    reg  [15:0] tile;
    reg  [15:0] index;
    reg  [15:0] target;
    reg  [11:0] unused;
    // Sub module instances
    fpgazip_context_4k_8$blocks$codec$tables$tables$2$entries entries(
        .clock(entries$clock),
        .read(entries$read),
        .read_address(entries$read_address),
        .read_data(entries$read_data),
        .write(entries$write),
        .write_address(entries$write_address),
        .write_data(entries$write_data)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$2$used used(
        .d(used$d),
        .q(used$q),
        .clock(used$clock)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$2$taps taps(
        .d(taps$d),
        .q(taps$q),
        .clock(taps$clock)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$2$chained chained(
        .d(chained$d),
        .q(chained$q),
        .clock(chained$clock)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$2$sources$0 sources$0(
        .d(sources$0$d),
        .q(sources$0$q),
        .clock(sources$0$clock)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$2$sources$1 sources$1(
        .d(sources$1$d),
        .q(sources$1$q),
        .clock(sources$1$clock)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$2$sources$2 sources$2(
        .d(sources$2$d),
        .q(sources$2$q),
        .clock(sources$2$clock)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$2$sources$3 sources$3(
        .d(sources$3$d),
        .q(sources$3$q),
        .clock(sources$3$clock)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$2$sources$4 sources$4(
        .d(sources$4$d),
        .q(sources$4$q),
        .clock(sources$4$clock)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$2$sources$5 sources$5(
        .d(sources$5$d),
        .q(sources$5$q),
        .clock(sources$5$clock)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$2$sources$6 sources$6(
        .d(sources$6$d),
        .q(sources$6$q),
        .clock(sources$6$clock)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$2$sources$7 sources$7(
        .d(sources$7$d),
        .q(sources$7$q),
        .clock(sources$7$clock)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$2$sources$8 sources$8(
        .d(sources$8$d),
        .q(sources$8$q),
        .clock(sources$8$clock)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$2$sources$9 sources$9(
        .d(sources$9$d),
        .q(sources$9$q),
        .clock(sources$9$clock)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$2$sources$10 sources$10(
        .d(sources$10$d),
        .q(sources$10$q),
        .clock(sources$10$clock)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$2$sources$11 sources$11(
        .d(sources$11$d),
        .q(sources$11$q),
        .clock(sources$11$clock)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$2$row row(
        .d(row$d),
        .q(row$q),
        .clock(row$clock)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$2$prior prior(
        .d(prior$d),
        .q(prior$q),
        .clock(prior$clock)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$2$was_odd was_odd(
        .d(was_odd$d),
        .q(was_odd$q),
        .clock(was_odd$clock)
    );
    // Update code
    always @(*) begin
        used$clock = clock;
        taps$clock = clock;
        chained$clock = clock;
        row$clock = clock;
        prior$clock = clock;
        was_odd$clock = clock;
        used$d = used$q;
        taps$d = taps$q;
        chained$d = chained$q;
        row$d = row$q;
        prior$d = prior$q;
        was_odd$d = was_odd$q;
        entries$clock = clock;
        if (define) begin
            used$d = (used$q >> 32'h1) | (((is_used) & 12'hfff) << top);
            taps$d = (taps$q >> 32'h1) | (((is_tap) & 12'hfff) << top);
            chained$d = (chained$q >> 32'h1) | (((is_chained) & 12'hfff) << top);
        end
        source = lane;
        picked = 32'h0;
        sources$0$clock = clock;
        sources$0$d = sources$0$q;
        if (define) begin
            sources$0$d = source;
        end
        source = sources$0$q;
        source = source & source_masks$0;
        picked = (picked << 32'h1) | ((lanes[(source)+:(1)]) & 12'hfff);
        sources$1$clock = clock;
        sources$1$d = sources$1$q;
        if (define) begin
            sources$1$d = source;
        end
        source = sources$1$q;
        source = source & source_masks$1;
        picked = (picked << 32'h1) | ((lanes[(source)+:(1)]) & 12'hfff);
        sources$2$clock = clock;
        sources$2$d = sources$2$q;
        if (define) begin
            sources$2$d = source;
        end
        source = sources$2$q;
        source = source & source_masks$2;
        picked = (picked << 32'h1) | ((lanes[(source)+:(1)]) & 12'hfff);
        sources$3$clock = clock;
        sources$3$d = sources$3$q;
        if (define) begin
            sources$3$d = source;
        end
        source = sources$3$q;
        source = source & source_masks$3;
        picked = (picked << 32'h1) | ((lanes[(source)+:(1)]) & 12'hfff);
        sources$4$clock = clock;
        sources$4$d = sources$4$q;
        if (define) begin
            sources$4$d = source;
        end
        source = sources$4$q;
        source = source & source_masks$4;
        picked = (picked << 32'h1) | ((lanes[(source)+:(1)]) & 12'hfff);
        sources$5$clock = clock;
        sources$5$d = sources$5$q;
        if (define) begin
            sources$5$d = source;
        end
        source = sources$5$q;
        source = source & source_masks$5;
        picked = (picked << 32'h1) | ((lanes[(source)+:(1)]) & 12'hfff);
        sources$6$clock = clock;
        sources$6$d = sources$6$q;
        if (define) begin
            sources$6$d = source;
        end
        source = sources$6$q;
        source = source & source_masks$6;
        picked = (picked << 32'h1) | ((lanes[(source)+:(1)]) & 12'hfff);
        sources$7$clock = clock;
        sources$7$d = sources$7$q;
        if (define) begin
            sources$7$d = source;
        end
        source = sources$7$q;
        source = source & source_masks$7;
        picked = (picked << 32'h1) | ((lanes[(source)+:(1)]) & 12'hfff);
        sources$8$clock = clock;
        sources$8$d = sources$8$q;
        if (define) begin
            sources$8$d = source;
        end
        source = sources$8$q;
        source = source & source_masks$8;
        picked = (picked << 32'h1) | ((lanes[(source)+:(1)]) & 12'hfff);
        sources$9$clock = clock;
        sources$9$d = sources$9$q;
        if (define) begin
            sources$9$d = source;
        end
        source = sources$9$q;
        source = source & source_masks$9;
        picked = (picked << 32'h1) | ((lanes[(source)+:(1)]) & 12'hfff);
        sources$10$clock = clock;
        sources$10$d = sources$10$q;
        if (define) begin
            sources$10$d = source;
        end
        source = sources$10$q;
        source = source & source_masks$10;
        picked = (picked << 32'h1) | ((lanes[(source)+:(1)]) & 12'hfff);
        sources$11$clock = clock;
        sources$11$d = sources$11$q;
        if (define) begin
            sources$11$d = source;
        end
        source = sources$11$q;
        source = source & source_masks$11;
        picked = (picked << 32'h1) | ((lanes[(source)+:(1)]) & 12'hfff);
        links = chained$q;
        if (~has_lanes) begin
            links = taps$q;
            picked = 32'h0;
        end
        within_taps = taps$q;
        if (~has_rows) begin
            within_taps = used$q;
        end
        follows = may_follow & links[32'h0];
        taken = prior$q;
        if (follows) begin
            taken = ((prior$q >> 32'h1) << 32'h1) | ((second_last) & 12'hfff);
        end
        if (~may_follow) begin
            links = (links >> 32'h1) << 32'h1;
        end
        tapped = ((taken << 32'h1) & links) | (picked & ~links);
        if (issue | clear) begin
            prior$d = tapped;
            if (clear) begin
                prior$d = 32'h0;
            end
        end
        taken = (within_taps << 32'h1) | 32'h1;
        if (row_shift | row_clear) begin
            row$d = (row$q << 32'h1) & ~taken & used$q;
            if (row_digit) begin
                row$d = ((row$q << 32'h1) | taken) & used$q;
            end
            if (row_clear) begin
                row$d = 32'h0;
            end
        end
        taken = tapped & within_taps;
        if (has_rows) begin
            taken = taken | (row$q & ~within_taps);
        end
        spread = 32'h0;
        tile = 32'h0;
        if (has_columns) begin
            spread = spread << 32'h1;
            if (column[0]) begin
                spread = spread | 32'h1;
            end
            spread = spread << 32'h1;
            if (column[1]) begin
                spread = spread | 32'h1;
            end
            spread = spread << 32'h1;
            if (column[2]) begin
                spread = spread | 32'h1;
            end
            spread = spread << 32'h1;
            if (column[3]) begin
                spread = spread | 32'h1;
            end
            spread = spread << 32'h1;
            if (column[4]) begin
                spread = spread | 32'h1;
            end
            spread = spread << 32'h1;
            if (column[5]) begin
                spread = spread | 32'h1;
            end
            spread = spread << 32'h1;
            if (column[6]) begin
                spread = spread | 32'h1;
            end
            spread = spread << 32'h1;
            if (column[7]) begin
                spread = spread | 32'h1;
            end
            tile = spread << column_shift;
            if (~used$q[32'h0] & column[32'h0]) begin
                tile = tile | 32'h1;
            end
        end
        unused = ~used$q | ((cursor) & 12'hfff);
        column_ends = &unused;
        index = ((taken) & 16'hffff) | tile;
        target = ((((cursor) & 12'hfff)) & 16'hffff);
        if (has_columns) begin
            target = (target & ((used$q) & 16'hffff)) | tile;
        end
        if (issue) begin
            was_odd$d = index[32'h0];
        end
        if (|head & idle) begin
            index = head | (((head_index) & 16'hffff) << 32'h1);
        end
        if (write_head) begin
            target = target | head;
        end
        entries$read = issue | (|head & idle);
        entries$read_address = index >> 32'h1;
        entries$write = write | (|head & write_head);
        entries$write_address = target >> 32'h1;
        entries$write_data = data;
        pair = entries$read_data;
        odd = was_odd$q;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$2

module fpgazip_context_4k_8$blocks$codec$tables$tables$2$chained(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$2$chained

module fpgazip_context_4k_8$blocks$codec$tables$tables$2$entries(clock,read,read_address,read_data,write,write_address,write_data);
    // Module arguments
    input wire  clock;
    input wire  read;
    input wire  [15:0] read_address;
    output reg  [7:0] read_data;
    input wire  write;
    input wire  [15:0] write_address;
    input wire  [7:0] write_data;
    // Update code (custom)
    (* no_rw_check, ram_style = "block" *) reg [7:0] words [0:2047];
    always @(posedge clock) if (read) read_data <= words[read_address[10:0]];
    always @(posedge clock) if (write) words[write_address[10:0]] <= write_data;
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$2$entries

module fpgazip_context_4k_8$blocks$codec$tables$tables$2$prior(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$2$prior

module fpgazip_context_4k_8$blocks$codec$tables$tables$2$row(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$2$row

module fpgazip_context_4k_8$blocks$codec$tables$tables$2$sources$0(d,q,clock);
    // Module arguments
    input wire  [3:0] d;
    output reg  [3:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 4'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$2$sources$0

module fpgazip_context_4k_8$blocks$codec$tables$tables$2$sources$1(d,q,clock);
    // Module arguments
    input wire  [3:0] d;
    output reg  [3:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 4'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$2$sources$1

module fpgazip_context_4k_8$blocks$codec$tables$tables$2$sources$10(d,q,clock);
    // Module arguments
    input wire  [3:0] d;
    output reg  [3:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 4'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$2$sources$10

module fpgazip_context_4k_8$blocks$codec$tables$tables$2$sources$11(d,q,clock);
    // Module arguments
    input wire  [3:0] d;
    output reg  [3:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 4'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$2$sources$11

module fpgazip_context_4k_8$blocks$codec$tables$tables$2$sources$2(d,q,clock);
    // Module arguments
    input wire  [3:0] d;
    output reg  [3:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 4'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$2$sources$2

module fpgazip_context_4k_8$blocks$codec$tables$tables$2$sources$3(d,q,clock);
    // Module arguments
    input wire  [3:0] d;
    output reg  [3:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 4'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$2$sources$3

module fpgazip_context_4k_8$blocks$codec$tables$tables$2$sources$4(d,q,clock);
    // Module arguments
    input wire  [3:0] d;
    output reg  [3:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 4'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$2$sources$4

module fpgazip_context_4k_8$blocks$codec$tables$tables$2$sources$5(d,q,clock);
    // Module arguments
    input wire  [3:0] d;
    output reg  [3:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 4'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$2$sources$5

module fpgazip_context_4k_8$blocks$codec$tables$tables$2$sources$6(d,q,clock);
    // Module arguments
    input wire  [3:0] d;
    output reg  [3:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 4'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$2$sources$6

module fpgazip_context_4k_8$blocks$codec$tables$tables$2$sources$7(d,q,clock);
    // Module arguments
    input wire  [3:0] d;
    output reg  [3:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 4'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$2$sources$7

module fpgazip_context_4k_8$blocks$codec$tables$tables$2$sources$8(d,q,clock);
    // Module arguments
    input wire  [3:0] d;
    output reg  [3:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 4'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$2$sources$8

module fpgazip_context_4k_8$blocks$codec$tables$tables$2$sources$9(d,q,clock);
    // Module arguments
    input wire  [3:0] d;
    output reg  [3:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 4'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$2$sources$9

module fpgazip_context_4k_8$blocks$codec$tables$tables$2$taps(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$2$taps

module fpgazip_context_4k_8$blocks$codec$tables$tables$2$used(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$2$used

module fpgazip_context_4k_8$blocks$codec$tables$tables$2$was_odd(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$2$was_odd

module fpgazip_context_4k_8$blocks$codec$tables$tables$3(clock,define,is_used,is_tap,is_chained,lane,write,write_head,cursor,data,idle,head_index,row_clear,row_shift,row_digit,column,lanes,second_last,clear,issue,column_ends,pair,follows,odd);
    // Module arguments
    input wire  clock;
    input wire  define;
    input wire  is_used;
    input wire  is_tap;
    input wire  is_chained;
    input wire  [3:0] lane;
    input wire  write;
    input wire  write_head;
    input wire  [15:0] cursor;
    input wire  [7:0] data;
    input wire  idle;
    input wire  [3:0] head_index;
    input wire  row_clear;
    input wire  row_shift;
    input wire  row_digit;
    input wire  [7:0] column;
    input wire  [15:0] lanes;
    input wire  second_last;
    input wire  clear;
    input wire  issue;
    output reg  column_ends;
    output reg  [7:0] pair;
    output reg  follows;
    output reg  odd;
    // Constant declarations
    localparam  top = 4'hb;
    localparam  source_masks$0 = 4'hf;
    localparam  source_masks$1 = 4'hf;
    localparam  source_masks$2 = 4'hf;
    localparam  source_masks$3 = 4'hf;
    localparam  source_masks$4 = 4'hf;
    localparam  source_masks$5 = 4'hf;
    localparam  source_masks$6 = 4'hf;
    localparam  source_masks$7 = 4'hf;
    localparam  source_masks$8 = 4'hf;
    localparam  source_masks$9 = 4'hf;
    localparam  source_masks$10 = 4'hf;
    localparam  source_masks$11 = 4'hf;
    localparam  has_columns = 1'b0;
    localparam  has_rows = 1'b1;
    localparam  has_lanes = 1'b1;
    localparam  may_follow = 1'b1;
    localparam  head = 16'h0;
    localparam  column_shift = 5'b100;
    // Stub signals
    reg  entries$clock;
    reg  entries$read;
    reg  [15:0] entries$read_address;
    wire  [7:0] entries$read_data;
    reg  entries$write;
    reg  [15:0] entries$write_address;
    reg  [7:0] entries$write_data;
    reg  [11:0] used$d;
    wire  [11:0] used$q;
    reg  used$clock;
    reg  [11:0] taps$d;
    wire  [11:0] taps$q;
    reg  taps$clock;
    reg  [11:0] chained$d;
    wire  [11:0] chained$q;
    reg  chained$clock;
    reg  [3:0] sources$0$d;
    wire  [3:0] sources$0$q;
    reg  sources$0$clock;
    reg  [3:0] sources$1$d;
    wire  [3:0] sources$1$q;
    reg  sources$1$clock;
    reg  [3:0] sources$2$d;
    wire  [3:0] sources$2$q;
    reg  sources$2$clock;
    reg  [3:0] sources$3$d;
    wire  [3:0] sources$3$q;
    reg  sources$3$clock;
    reg  [3:0] sources$4$d;
    wire  [3:0] sources$4$q;
    reg  sources$4$clock;
    reg  [3:0] sources$5$d;
    wire  [3:0] sources$5$q;
    reg  sources$5$clock;
    reg  [3:0] sources$6$d;
    wire  [3:0] sources$6$q;
    reg  sources$6$clock;
    reg  [3:0] sources$7$d;
    wire  [3:0] sources$7$q;
    reg  sources$7$clock;
    reg  [3:0] sources$8$d;
    wire  [3:0] sources$8$q;
    reg  sources$8$clock;
    reg  [3:0] sources$9$d;
    wire  [3:0] sources$9$q;
    reg  sources$9$clock;
    reg  [3:0] sources$10$d;
    wire  [3:0] sources$10$q;
    reg  sources$10$clock;
    reg  [3:0] sources$11$d;
    wire  [3:0] sources$11$q;
    reg  sources$11$clock;
    reg  [11:0] row$d;
    wire  [11:0] row$q;
    reg  row$clock;
    reg  [11:0] prior$d;
    wire  [11:0] prior$q;
    reg  prior$clock;
    reg  was_odd$d;
    wire  was_odd$q;
    reg  was_odd$clock;
    // Local signals
    reg  [3:0] source;
    reg  [11:0] picked;
    reg  [11:0] taken;
    reg  [11:0] links;
    reg  [11:0] tapped;
    reg  [11:0] within_taps;
    reg  [15:0] spread;
    reg  [15:0] tile;
    reg  [15:0] index;
    reg  [15:0] target;
    reg  [11:0] unused;
    // Sub module instances
    fpgazip_context_4k_8$blocks$codec$tables$tables$3$entries entries(
        .clock(entries$clock),
        .read(entries$read),
        .read_address(entries$read_address),
        .read_data(entries$read_data),
        .write(entries$write),
        .write_address(entries$write_address),
        .write_data(entries$write_data)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$3$used used(
        .d(used$d),
        .q(used$q),
        .clock(used$clock)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$3$taps taps(
        .d(taps$d),
        .q(taps$q),
        .clock(taps$clock)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$3$chained chained(
        .d(chained$d),
        .q(chained$q),
        .clock(chained$clock)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$3$sources$0 sources$0(
        .d(sources$0$d),
        .q(sources$0$q),
        .clock(sources$0$clock)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$3$sources$1 sources$1(
        .d(sources$1$d),
        .q(sources$1$q),
        .clock(sources$1$clock)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$3$sources$2 sources$2(
        .d(sources$2$d),
        .q(sources$2$q),
        .clock(sources$2$clock)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$3$sources$3 sources$3(
        .d(sources$3$d),
        .q(sources$3$q),
        .clock(sources$3$clock)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$3$sources$4 sources$4(
        .d(sources$4$d),
        .q(sources$4$q),
        .clock(sources$4$clock)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$3$sources$5 sources$5(
        .d(sources$5$d),
        .q(sources$5$q),
        .clock(sources$5$clock)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$3$sources$6 sources$6(
        .d(sources$6$d),
        .q(sources$6$q),
        .clock(sources$6$clock)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$3$sources$7 sources$7(
        .d(sources$7$d),
        .q(sources$7$q),
        .clock(sources$7$clock)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$3$sources$8 sources$8(
        .d(sources$8$d),
        .q(sources$8$q),
        .clock(sources$8$clock)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$3$sources$9 sources$9(
        .d(sources$9$d),
        .q(sources$9$q),
        .clock(sources$9$clock)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$3$sources$10 sources$10(
        .d(sources$10$d),
        .q(sources$10$q),
        .clock(sources$10$clock)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$3$sources$11 sources$11(
        .d(sources$11$d),
        .q(sources$11$q),
        .clock(sources$11$clock)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$3$row row(
        .d(row$d),
        .q(row$q),
        .clock(row$clock)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$3$prior prior(
        .d(prior$d),
        .q(prior$q),
        .clock(prior$clock)
    );
    fpgazip_context_4k_8$blocks$codec$tables$tables$3$was_odd was_odd(
        .d(was_odd$d),
        .q(was_odd$q),
        .clock(was_odd$clock)
    );
    // Update code
    always @(*) begin
        used$clock = clock;
        taps$clock = clock;
        chained$clock = clock;
        row$clock = clock;
        prior$clock = clock;
        was_odd$clock = clock;
        used$d = used$q;
        taps$d = taps$q;
        chained$d = chained$q;
        row$d = row$q;
        prior$d = prior$q;
        was_odd$d = was_odd$q;
        entries$clock = clock;
        if (define) begin
            used$d = (used$q >> 32'h1) | (((is_used) & 12'hfff) << top);
            taps$d = (taps$q >> 32'h1) | (((is_tap) & 12'hfff) << top);
            chained$d = (chained$q >> 32'h1) | (((is_chained) & 12'hfff) << top);
        end
        source = lane;
        picked = 32'h0;
        sources$0$clock = clock;
        sources$0$d = sources$0$q;
        if (define) begin
            sources$0$d = source;
        end
        source = sources$0$q;
        source = source & source_masks$0;
        picked = (picked << 32'h1) | ((lanes[(source)+:(1)]) & 12'hfff);
        sources$1$clock = clock;
        sources$1$d = sources$1$q;
        if (define) begin
            sources$1$d = source;
        end
        source = sources$1$q;
        source = source & source_masks$1;
        picked = (picked << 32'h1) | ((lanes[(source)+:(1)]) & 12'hfff);
        sources$2$clock = clock;
        sources$2$d = sources$2$q;
        if (define) begin
            sources$2$d = source;
        end
        source = sources$2$q;
        source = source & source_masks$2;
        picked = (picked << 32'h1) | ((lanes[(source)+:(1)]) & 12'hfff);
        sources$3$clock = clock;
        sources$3$d = sources$3$q;
        if (define) begin
            sources$3$d = source;
        end
        source = sources$3$q;
        source = source & source_masks$3;
        picked = (picked << 32'h1) | ((lanes[(source)+:(1)]) & 12'hfff);
        sources$4$clock = clock;
        sources$4$d = sources$4$q;
        if (define) begin
            sources$4$d = source;
        end
        source = sources$4$q;
        source = source & source_masks$4;
        picked = (picked << 32'h1) | ((lanes[(source)+:(1)]) & 12'hfff);
        sources$5$clock = clock;
        sources$5$d = sources$5$q;
        if (define) begin
            sources$5$d = source;
        end
        source = sources$5$q;
        source = source & source_masks$5;
        picked = (picked << 32'h1) | ((lanes[(source)+:(1)]) & 12'hfff);
        sources$6$clock = clock;
        sources$6$d = sources$6$q;
        if (define) begin
            sources$6$d = source;
        end
        source = sources$6$q;
        source = source & source_masks$6;
        picked = (picked << 32'h1) | ((lanes[(source)+:(1)]) & 12'hfff);
        sources$7$clock = clock;
        sources$7$d = sources$7$q;
        if (define) begin
            sources$7$d = source;
        end
        source = sources$7$q;
        source = source & source_masks$7;
        picked = (picked << 32'h1) | ((lanes[(source)+:(1)]) & 12'hfff);
        sources$8$clock = clock;
        sources$8$d = sources$8$q;
        if (define) begin
            sources$8$d = source;
        end
        source = sources$8$q;
        source = source & source_masks$8;
        picked = (picked << 32'h1) | ((lanes[(source)+:(1)]) & 12'hfff);
        sources$9$clock = clock;
        sources$9$d = sources$9$q;
        if (define) begin
            sources$9$d = source;
        end
        source = sources$9$q;
        source = source & source_masks$9;
        picked = (picked << 32'h1) | ((lanes[(source)+:(1)]) & 12'hfff);
        sources$10$clock = clock;
        sources$10$d = sources$10$q;
        if (define) begin
            sources$10$d = source;
        end
        source = sources$10$q;
        source = source & source_masks$10;
        picked = (picked << 32'h1) | ((lanes[(source)+:(1)]) & 12'hfff);
        sources$11$clock = clock;
        sources$11$d = sources$11$q;
        if (define) begin
            sources$11$d = source;
        end
        source = sources$11$q;
        source = source & source_masks$11;
        picked = (picked << 32'h1) | ((lanes[(source)+:(1)]) & 12'hfff);
        links = chained$q;
        if (~has_lanes) begin
            links = taps$q;
            picked = 32'h0;
        end
        within_taps = taps$q;
        if (~has_rows) begin
            within_taps = used$q;
        end
        follows = may_follow & links[32'h0];
        taken = prior$q;
        if (follows) begin
            taken = ((prior$q >> 32'h1) << 32'h1) | ((second_last) & 12'hfff);
        end
        if (~may_follow) begin
            links = (links >> 32'h1) << 32'h1;
        end
        tapped = ((taken << 32'h1) & links) | (picked & ~links);
        if (issue | clear) begin
            prior$d = tapped;
            if (clear) begin
                prior$d = 32'h0;
            end
        end
        taken = (within_taps << 32'h1) | 32'h1;
        if (row_shift | row_clear) begin
            row$d = (row$q << 32'h1) & ~taken & used$q;
            if (row_digit) begin
                row$d = ((row$q << 32'h1) | taken) & used$q;
            end
            if (row_clear) begin
                row$d = 32'h0;
            end
        end
        taken = tapped & within_taps;
        if (has_rows) begin
            taken = taken | (row$q & ~within_taps);
        end
        spread = 32'h0;
        tile = 32'h0;
        if (has_columns) begin
            spread = spread << 32'h1;
            if (column[0]) begin
                spread = spread | 32'h1;
            end
            spread = spread << 32'h1;
            if (column[1]) begin
                spread = spread | 32'h1;
            end
            spread = spread << 32'h1;
            if (column[2]) begin
                spread = spread | 32'h1;
            end
            spread = spread << 32'h1;
            if (column[3]) begin
                spread = spread | 32'h1;
            end
            spread = spread << 32'h1;
            if (column[4]) begin
                spread = spread | 32'h1;
            end
            spread = spread << 32'h1;
            if (column[5]) begin
                spread = spread | 32'h1;
            end
            spread = spread << 32'h1;
            if (column[6]) begin
                spread = spread | 32'h1;
            end
            spread = spread << 32'h1;
            if (column[7]) begin
                spread = spread | 32'h1;
            end
            tile = spread << column_shift;
            if (~used$q[32'h0] & column[32'h0]) begin
                tile = tile | 32'h1;
            end
        end
        unused = ~used$q | ((cursor) & 12'hfff);
        column_ends = &unused;
        index = ((taken) & 16'hffff) | tile;
        target = ((((cursor) & 12'hfff)) & 16'hffff);
        if (has_columns) begin
            target = (target & ((used$q) & 16'hffff)) | tile;
        end
        if (issue) begin
            was_odd$d = index[32'h0];
        end
        if (|head & idle) begin
            index = head | (((head_index) & 16'hffff) << 32'h1);
        end
        if (write_head) begin
            target = target | head;
        end
        entries$read = issue | (|head & idle);
        entries$read_address = index >> 32'h1;
        entries$write = write | (|head & write_head);
        entries$write_address = target >> 32'h1;
        entries$write_data = data;
        pair = entries$read_data;
        odd = was_odd$q;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$3

module fpgazip_context_4k_8$blocks$codec$tables$tables$3$chained(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$3$chained

module fpgazip_context_4k_8$blocks$codec$tables$tables$3$entries(clock,read,read_address,read_data,write,write_address,write_data);
    // Module arguments
    input wire  clock;
    input wire  read;
    input wire  [15:0] read_address;
    output reg  [7:0] read_data;
    input wire  write;
    input wire  [15:0] write_address;
    input wire  [7:0] write_data;
    // Update code (custom)
    (* no_rw_check, ram_style = "block" *) reg [7:0] words [0:2047];
    always @(posedge clock) if (read) read_data <= words[read_address[10:0]];
    always @(posedge clock) if (write) words[write_address[10:0]] <= write_data;
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$3$entries

module fpgazip_context_4k_8$blocks$codec$tables$tables$3$prior(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$3$prior

module fpgazip_context_4k_8$blocks$codec$tables$tables$3$row(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$3$row

module fpgazip_context_4k_8$blocks$codec$tables$tables$3$sources$0(d,q,clock);
    // Module arguments
    input wire  [3:0] d;
    output reg  [3:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 4'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$3$sources$0

module fpgazip_context_4k_8$blocks$codec$tables$tables$3$sources$1(d,q,clock);
    // Module arguments
    input wire  [3:0] d;
    output reg  [3:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 4'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$3$sources$1

module fpgazip_context_4k_8$blocks$codec$tables$tables$3$sources$10(d,q,clock);
    // Module arguments
    input wire  [3:0] d;
    output reg  [3:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 4'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$3$sources$10

module fpgazip_context_4k_8$blocks$codec$tables$tables$3$sources$11(d,q,clock);
    // Module arguments
    input wire  [3:0] d;
    output reg  [3:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 4'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$3$sources$11

module fpgazip_context_4k_8$blocks$codec$tables$tables$3$sources$2(d,q,clock);
    // Module arguments
    input wire  [3:0] d;
    output reg  [3:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 4'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$3$sources$2

module fpgazip_context_4k_8$blocks$codec$tables$tables$3$sources$3(d,q,clock);
    // Module arguments
    input wire  [3:0] d;
    output reg  [3:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 4'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$3$sources$3

module fpgazip_context_4k_8$blocks$codec$tables$tables$3$sources$4(d,q,clock);
    // Module arguments
    input wire  [3:0] d;
    output reg  [3:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 4'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$3$sources$4

module fpgazip_context_4k_8$blocks$codec$tables$tables$3$sources$5(d,q,clock);
    // Module arguments
    input wire  [3:0] d;
    output reg  [3:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 4'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$3$sources$5

module fpgazip_context_4k_8$blocks$codec$tables$tables$3$sources$6(d,q,clock);
    // Module arguments
    input wire  [3:0] d;
    output reg  [3:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 4'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$3$sources$6

module fpgazip_context_4k_8$blocks$codec$tables$tables$3$sources$7(d,q,clock);
    // Module arguments
    input wire  [3:0] d;
    output reg  [3:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 4'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$3$sources$7

module fpgazip_context_4k_8$blocks$codec$tables$tables$3$sources$8(d,q,clock);
    // Module arguments
    input wire  [3:0] d;
    output reg  [3:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 4'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$3$sources$8

module fpgazip_context_4k_8$blocks$codec$tables$tables$3$sources$9(d,q,clock);
    // Module arguments
    input wire  [3:0] d;
    output reg  [3:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 4'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$3$sources$9

module fpgazip_context_4k_8$blocks$codec$tables$tables$3$taps(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$3$taps

module fpgazip_context_4k_8$blocks$codec$tables$tables$3$used(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$3$used

module fpgazip_context_4k_8$blocks$codec$tables$tables$3$was_odd(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$codec$tables$tables$3$was_odd

module fpgazip_context_4k_8$blocks$left(clock,loading,enable,data,stride,value,above,spent);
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
    fpgazip_context_4k_8$blocks$left$count count(
        .d(count$d),
        .q(count$q),
        .clock(count$clock)
    );
    fpgazip_context_4k_8$blocks$left$upper upper(
        .d(upper$d),
        .q(upper$q),
        .clock(upper$clock)
    );
    fpgazip_context_4k_8$blocks$left$borrowed borrowed(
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
endmodule // fpgazip_context_4k_8$blocks$left

module fpgazip_context_4k_8$blocks$left$borrowed(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$left$borrowed

module fpgazip_context_4k_8$blocks$left$count(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$left$count

module fpgazip_context_4k_8$blocks$left$upper(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$left$upper

module fpgazip_context_4k_8$blocks$offset(d,q,clock);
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
endmodule // fpgazip_context_4k_8$blocks$offset

module fpgazip_context_4k_8$packer(clock,reset,load,beat,whole,ended,overshot,free,empty,out_valid,out_data,out_keep,out_last,out_ready,crc_bit);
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
    output reg  [7:0] out_data;
    output reg  out_keep;
    output reg  out_last;
    input wire  out_ready;
    output reg  crc_bit;
    // Constant declarations
    localparam  serial = 1'b0;
    localparam  spare_bits = 5'b11000;
    localparam  first_lane = 1'b1;
    localparam  all_lanes = 1'b1;
    // Stub signals
    reg  [7:0] bytes$0$d;
    wire  [7:0] bytes$0$q;
    reg  bytes$0$clock;
    reg  keep$d;
    wire  keep$q;
    reg  keep$clock;
    reg  [2:0] sent$d;
    wire  [2:0] sent$q;
    reg  sent$clock;
    // Local signals
    reg  [7:0] part;
    reg  [31:0] word;
    reg  final_part;
    reg  kept;
    reg  [3:0] occupied;
    // Sub module instances
    fpgazip_context_4k_8$packer$bytes$0 bytes$0(
        .d(bytes$0$d),
        .q(bytes$0$q),
        .clock(bytes$0$clock)
    );
    fpgazip_context_4k_8$packer$keep keep(
        .d(keep$d),
        .q(keep$q),
        .clock(keep$clock)
    );
    fpgazip_context_4k_8$packer$sent sent(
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
        crc_bit = part[sent$q];
        if (serial) begin
            word = word << sent$q;
        end
        out_data = word[(spare_bits)+:(8)];
    end
endmodule // fpgazip_context_4k_8$packer

module fpgazip_context_4k_8$packer$bytes$0(d,q,clock);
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
endmodule // fpgazip_context_4k_8$packer$bytes$0

module fpgazip_context_4k_8$packer$keep(d,q,clock);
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
endmodule // fpgazip_context_4k_8$packer$keep

module fpgazip_context_4k_8$packer$sent(d,q,clock);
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
endmodule // fpgazip_context_4k_8$packer$sent

module fpgazip_context_4k_8$payload(clock,clear,in_data,in_length,length_step,in_payload_crc,payload_crc_step,trailer_data,bit_sent,crc_bit,load,beat,whole,complete,overshot,intact);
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
    input wire  [7:0] beat;
    input wire  whole;
    output reg  complete;
    output reg  overshot;
    output reg  intact;
    // Constant declarations
    localparam  last_offset = 2'b0;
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
    reg  [7:0] crc$data;
    wire  crc$intact;
    // Local signals
    reg  [1:0] stride;
    reg  [7:0] summed;
    // Sub module instances
    fpgazip_context_4k_8$payload$left left(
        .clock(left$clock),
        .loading(left$loading),
        .enable(left$enable),
        .data(left$data),
        .stride(left$stride),
        .value(left$value),
        .above(left$above),
        .spent(left$spent)
    );
    fpgazip_context_4k_8$payload$crc crc(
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
            summed = ((crc_bit) & 8'hff);
        end
        if (in_payload_crc) begin
            summed = ((beat >> 32'h8) << 32'h8) | ((trailer_data) & 8'hff);
        end
        crc$clear = clear;
        crc$enable = payload_crc_step | (serial & bit_sent) | (~serial & load);
        crc$whole = whole | serial;
        crc$data = summed;
        intact = crc$intact;
    end
endmodule // fpgazip_context_4k_8$payload

module fpgazip_context_4k_8$payload$crc(clock,clear,enable,whole,data,intact);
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
    fpgazip_context_4k_8$payload$crc$register register(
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
endmodule // fpgazip_context_4k_8$payload$crc

module fpgazip_context_4k_8$payload$crc$register(d,q,clock);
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
endmodule // fpgazip_context_4k_8$payload$crc$register

module fpgazip_context_4k_8$payload$left(clock,loading,enable,data,stride,value,above,spent);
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
    fpgazip_context_4k_8$payload$left$count count(
        .d(count$d),
        .q(count$q),
        .clock(count$clock)
    );
    fpgazip_context_4k_8$payload$left$upper upper(
        .d(upper$d),
        .q(upper$q),
        .clock(upper$clock)
    );
    fpgazip_context_4k_8$payload$left$borrowed borrowed(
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
endmodule // fpgazip_context_4k_8$payload$left

module fpgazip_context_4k_8$payload$left$borrowed(d,q,clock);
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
endmodule // fpgazip_context_4k_8$payload$left$borrowed

module fpgazip_context_4k_8$payload$left$count(d,q,clock);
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
endmodule // fpgazip_context_4k_8$payload$left$count

module fpgazip_context_4k_8$payload$left$upper(d,q,clock);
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
endmodule // fpgazip_context_4k_8$payload$left$upper

module fpgazip_context_4k_8$stage(port$clock,port$clear,port$framing_valid,port$framing_high,port$framing_data,port$unsupported,port$in_valid,port$in_data,port$in_ready,port$in_end,port$out_valid,port$out_data,port$out_ready,port$finished,port$error);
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
endmodule // fpgazip_context_4k_8$stage

module fpgazip_context_4k_8$verdict(clock,rst,restart,fault,fault_code,passed,reset,clear,running,done,error,error_code);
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
    fpgazip_context_4k_8$verdict$awake awake(
        .d(awake$d),
        .q(awake$q),
        .clock(awake$clock)
    );
    fpgazip_context_4k_8$verdict$finished finished(
        .d(finished$d),
        .q(finished$q),
        .clock(finished$clock)
    );
    fpgazip_context_4k_8$verdict$failed failed(
        .d(failed$d),
        .q(failed$q),
        .clock(failed$clock)
    );
    fpgazip_context_4k_8$verdict$code code(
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
endmodule // fpgazip_context_4k_8$verdict

module fpgazip_context_4k_8$verdict$awake(d,q,clock);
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
endmodule // fpgazip_context_4k_8$verdict$awake

module fpgazip_context_4k_8$verdict$code(d,q,clock);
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
endmodule // fpgazip_context_4k_8$verdict$code

module fpgazip_context_4k_8$verdict$failed(d,q,clock);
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
endmodule // fpgazip_context_4k_8$verdict$failed

module fpgazip_context_4k_8$verdict$finished(d,q,clock);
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
endmodule // fpgazip_context_4k_8$verdict$finished

module fpgazip_context_4k_8$walker(clock,clear,running,check_only,in_valid,in_data,in_last,in_ready,offered,in_field,lane,framing_byte,parameter_byte,block_byte,payload_crc_step,summed,in_length,length_step,in_payload_crc,unsupported,block_start,decoding,stored_end,stored_ready,block_complete,block_last,draining,drained,payload_complete,payload_intact,corrupt,fault,fault_code,passed);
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
    localparam  codec_id = 8'h8;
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
    fpgazip_context_4k_8$walker$read read(
        .d(read$d),
        .q(read$q),
        .clock(read$clock)
    );
    fpgazip_context_4k_8$walker$judge judge(
        .d(judge$d),
        .q(judge$q),
        .clock(judge$clock)
    );
    fpgazip_context_4k_8$walker$decode decode(
        .d(decode$d),
        .q(decode$q),
        .clock(decode$clock)
    );
    fpgazip_context_4k_8$walker$skip skip(
        .d(skip$d),
        .q(skip$q),
        .clock(skip$clock)
    );
    fpgazip_context_4k_8$walker$drain drain(
        .d(drain$d),
        .q(drain$q),
        .clock(drain$clock)
    );
    fpgazip_context_4k_8$walker$leave leave(
        .d(leave$d),
        .q(leave$q),
        .clock(leave$clock)
    );
    fpgazip_context_4k_8$walker$magic magic(
        .d(magic$d),
        .q(magic$q),
        .clock(magic$clock)
    );
    fpgazip_context_4k_8$walker$kind kind(
        .d(kind$d),
        .q(kind$q),
        .clock(kind$clock)
    );
    fpgazip_context_4k_8$walker$parameters parameters(
        .d(parameters$d),
        .q(parameters$q),
        .clock(parameters$clock)
    );
    fpgazip_context_4k_8$walker$length length(
        .d(length$d),
        .q(length$q),
        .clock(length$clock)
    );
    fpgazip_context_4k_8$walker$header_crc header_crc(
        .d(header_crc$d),
        .q(header_crc$q),
        .clock(header_crc$clock)
    );
    fpgazip_context_4k_8$walker$block_output block_output(
        .d(block_output$d),
        .q(block_output$q),
        .clock(block_output$clock)
    );
    fpgazip_context_4k_8$walker$block_stored block_stored(
        .d(block_stored$d),
        .q(block_stored$q),
        .clock(block_stored$clock)
    );
    fpgazip_context_4k_8$walker$payload_crc payload_crc(
        .d(payload_crc$d),
        .q(payload_crc$q),
        .clock(payload_crc$clock)
    );
    fpgazip_context_4k_8$walker$stored_crc stored_crc(
        .d(stored_crc$d),
        .q(stored_crc$q),
        .clock(stored_crc$clock)
    );
    fpgazip_context_4k_8$walker$position position(
        .d(position$d),
        .q(position$q),
        .clock(position$clock)
    );
    fpgazip_context_4k_8$walker$refused refused(
        .d(refused$d),
        .q(refused$q),
        .clock(refused$clock)
    );
    fpgazip_context_4k_8$walker$stored stored(
        .clock(stored$clock),
        .loading(stored$loading),
        .enable(stored$enable),
        .data(stored$data),
        .stride(stored$stride),
        .value(stored$value),
        .above(stored$above),
        .spent(stored$spent)
    );
    fpgazip_context_4k_8$walker$intake intake(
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
endmodule // fpgazip_context_4k_8$walker

module fpgazip_context_4k_8$walker$block_output(d,q,clock);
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
endmodule // fpgazip_context_4k_8$walker$block_output

module fpgazip_context_4k_8$walker$block_stored(d,q,clock);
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
endmodule // fpgazip_context_4k_8$walker$block_stored

module fpgazip_context_4k_8$walker$decode(d,q,clock);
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
endmodule // fpgazip_context_4k_8$walker$decode

module fpgazip_context_4k_8$walker$drain(d,q,clock);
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
endmodule // fpgazip_context_4k_8$walker$drain

module fpgazip_context_4k_8$walker$header_crc(d,q,clock);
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
endmodule // fpgazip_context_4k_8$walker$header_crc

module fpgazip_context_4k_8$walker$intake(clock,clear,in_valid,in_data,in_ready,expected,wanted,offered,step,summed,intact);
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
    fpgazip_context_4k_8$walker$intake$crc crc(
        .clock(crc$clock),
        .clear(crc$clear),
        .enable(crc$enable),
        .whole(crc$whole),
        .data(crc$data),
        .intact(crc$intact)
    );
    fpgazip_context_4k_8$walker$intake$place place(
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
endmodule // fpgazip_context_4k_8$walker$intake

module fpgazip_context_4k_8$walker$intake$crc(clock,clear,enable,whole,data,intact);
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
    fpgazip_context_4k_8$walker$intake$crc$register register(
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
endmodule // fpgazip_context_4k_8$walker$intake$crc

module fpgazip_context_4k_8$walker$intake$crc$register(d,q,clock);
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
endmodule // fpgazip_context_4k_8$walker$intake$crc$register

module fpgazip_context_4k_8$walker$intake$place(d,q,clock);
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
endmodule // fpgazip_context_4k_8$walker$intake$place

module fpgazip_context_4k_8$walker$judge(d,q,clock);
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
endmodule // fpgazip_context_4k_8$walker$judge

module fpgazip_context_4k_8$walker$kind(d,q,clock);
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
endmodule // fpgazip_context_4k_8$walker$kind

module fpgazip_context_4k_8$walker$leave(d,q,clock);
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
endmodule // fpgazip_context_4k_8$walker$leave

module fpgazip_context_4k_8$walker$length(d,q,clock);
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
endmodule // fpgazip_context_4k_8$walker$length

module fpgazip_context_4k_8$walker$magic(d,q,clock);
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
endmodule // fpgazip_context_4k_8$walker$magic

module fpgazip_context_4k_8$walker$parameters(d,q,clock);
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
endmodule // fpgazip_context_4k_8$walker$parameters

module fpgazip_context_4k_8$walker$payload_crc(d,q,clock);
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
endmodule // fpgazip_context_4k_8$walker$payload_crc

module fpgazip_context_4k_8$walker$position(d,q,clock);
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
endmodule // fpgazip_context_4k_8$walker$position

module fpgazip_context_4k_8$walker$read(d,q,clock);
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
endmodule // fpgazip_context_4k_8$walker$read

module fpgazip_context_4k_8$walker$refused(d,q,clock);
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
endmodule // fpgazip_context_4k_8$walker$refused

module fpgazip_context_4k_8$walker$skip(d,q,clock);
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
endmodule // fpgazip_context_4k_8$walker$skip

module fpgazip_context_4k_8$walker$stored(clock,loading,enable,data,stride,value,above,spent);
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
    fpgazip_context_4k_8$walker$stored$count count(
        .d(count$d),
        .q(count$q),
        .clock(count$clock)
    );
    fpgazip_context_4k_8$walker$stored$upper upper(
        .d(upper$d),
        .q(upper$q),
        .clock(upper$clock)
    );
    fpgazip_context_4k_8$walker$stored$borrowed borrowed(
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
endmodule // fpgazip_context_4k_8$walker$stored

module fpgazip_context_4k_8$walker$stored$borrowed(d,q,clock);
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
endmodule // fpgazip_context_4k_8$walker$stored$borrowed

module fpgazip_context_4k_8$walker$stored$count(d,q,clock);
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
endmodule // fpgazip_context_4k_8$walker$stored$count

module fpgazip_context_4k_8$walker$stored$upper(d,q,clock);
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
endmodule // fpgazip_context_4k_8$walker$stored$upper

module fpgazip_context_4k_8$walker$stored_crc(d,q,clock);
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
endmodule // fpgazip_context_4k_8$walker$stored_crc

/* verilator lint_on WIDTH */
/* verilator lint_on DECLFILENAME */
/* verilator lint_on UNUSED */
/* verilator lint_on UNOPTFLAT */
