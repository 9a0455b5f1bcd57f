// | bare fpgazip core for agc m=2, width 1
// | Make its input with: fpgazip compress --codec agc -m 2 --raw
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
// | in_ready    out     1  The input word is taken
// | out_valid   out     1  out_data, out_keep and out_last are valid
// | out_data    out     1  The payload; first bit most significant
// | out_keep    out     1  Which bytes of out_data count
// | out_last    out     1  The payload's last word
// | done        out     1  All output is taken and all checks passed; sticky
// | error       out     1  The stream is refused; sticky
// | error_code  out     3  Why, while error is high

/* verilator lint_off WIDTH */
/* verilator lint_off DECLFILENAME */
/* verilator lint_off UNUSED */
/* verilator lint_off UNOPTFLAT */

module fpgazip_agc_bare(clock,rst,restart,in_valid,in_data,in_last,in_ready,out_valid,out_data,out_keep,out_last,out_ready,done,error,error_code);
    // Module arguments
    input wire  clock;
    input wire  rst;
    input wire  restart;
    input wire  in_valid;
    input wire  [7:0] in_data;
    input wire  in_last;
    output reg  in_ready;
    output reg  out_valid;
    output reg  out_data;
    output reg  out_keep;
    output reg  out_last;
    input wire  out_ready;
    output reg  done;
    output reg  error;
    output reg  [2:0] error_code;
    // Constant declarations
    localparam  last_bit = 5'b0;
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
    reg  source$port$clock;
    reg  source$port$clear;
    reg  source$port$in_valid;
    reg  [7:0] source$port$in_data;
    wire  source$port$in_ready;
    reg  source$port$in_end;
    wire  source$port$out_valid;
    wire  source$port$out_bit;
    reg  source$port$out_ready;
    wire  source$port$ended;
    wire  source$port$failed;
    reg  in_end$d;
    wire  in_end$q;
    reg  in_end$clock;
    reg  [1:0] recent$d;
    wire  [1:0] recent$q;
    reg  recent$clock;
    reg  newer_valid$d;
    wire  newer_valid$q;
    reg  newer_valid$clock;
    reg  older_valid$d;
    wire  older_valid$q;
    reg  older_valid$clock;
    reg  word$d;
    wire  word$q;
    reg  word$clock;
    reg  [4:0] word_bits$d;
    wire  [4:0] word_bits$q;
    reg  word_bits$clock;
    reg  keep$d;
    wire  keep$q;
    reg  keep$clock;
    reg  full$d;
    wire  full$q;
    reg  full$clock;
    reg  last$d;
    wire  last$q;
    reg  last$clock;
    // Local signals
    reg  room;
    reg  shift;
    // Sub module instances
    fpgazip_agc_bare$verdict verdict(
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
    fpgazip_agc_bare$source source(
        .port$clock(source$port$clock),
        .port$clear(source$port$clear),
        .port$in_valid(source$port$in_valid),
        .port$in_data(source$port$in_data),
        .port$in_ready(source$port$in_ready),
        .port$in_end(source$port$in_end),
        .port$out_valid(source$port$out_valid),
        .port$out_bit(source$port$out_bit),
        .port$out_ready(source$port$out_ready),
        .port$ended(source$port$ended),
        .port$failed(source$port$failed)
    );
    fpgazip_agc_bare$in_end in_end(
        .d(in_end$d),
        .q(in_end$q),
        .clock(in_end$clock)
    );
    fpgazip_agc_bare$recent recent(
        .d(recent$d),
        .q(recent$q),
        .clock(recent$clock)
    );
    fpgazip_agc_bare$newer_valid newer_valid(
        .d(newer_valid$d),
        .q(newer_valid$q),
        .clock(newer_valid$clock)
    );
    fpgazip_agc_bare$older_valid older_valid(
        .d(older_valid$d),
        .q(older_valid$q),
        .clock(older_valid$clock)
    );
    fpgazip_agc_bare$word word(
        .d(word$d),
        .q(word$q),
        .clock(word$clock)
    );
    fpgazip_agc_bare$word_bits word_bits(
        .d(word_bits$d),
        .q(word_bits$q),
        .clock(word_bits$clock)
    );
    fpgazip_agc_bare$keep keep(
        .d(keep$d),
        .q(keep$q),
        .clock(keep$clock)
    );
    fpgazip_agc_bare$full full(
        .d(full$d),
        .q(full$q),
        .clock(full$clock)
    );
    fpgazip_agc_bare$last last(
        .d(last$d),
        .q(last$q),
        .clock(last$clock)
    );
    // Update code
    always @(*) begin
        in_end$clock = clock;
        recent$clock = clock;
        newer_valid$clock = clock;
        older_valid$clock = clock;
        in_end$d = in_end$q;
        recent$d = recent$q;
        newer_valid$d = newer_valid$q;
        older_valid$d = older_valid$q;
        word$clock = clock;
        word_bits$clock = clock;
        keep$clock = clock;
        full$clock = clock;
        last$clock = clock;
        word$d = word$q;
        word_bits$d = word_bits$q;
        keep$d = keep$q;
        full$d = full$q;
        last$d = last$q;
        verdict$clock = clock;
        room = ~full$q | out_ready;
        source$port$clock = clock;
        source$port$clear = verdict$clear;
        source$port$in_valid = in_valid & ~in_end$q;
        source$port$in_data = in_data;
        source$port$in_end = in_end$q;
        source$port$out_ready = room;
        in_ready = source$port$in_ready & verdict$running & ~in_end$q;
        if (in_valid & source$port$in_ready & in_last) begin
            in_end$d = 1'b1;
        end
        shift = (older_valid$q & source$port$out_valid) | (source$port$ended & (older_valid$q | |word_bits$q));
        if (room) begin
            if (source$port$out_valid) begin
                recent$d = (recent$q << 32'h1) | ((source$port$out_bit) & 2'h3);
                newer_valid$d = 1'b1;
                older_valid$d = newer_valid$q;
            end
            else if (source$port$ended) begin
                older_valid$d = 1'b0;
            end
            full$d = shift & (word_bits$q == last_bit) & verdict$running;
            last$d = source$port$ended;
            if (shift | ~|last_bit) begin
                word$d = (word$q << 32'h1) | ((recent$q[(32'h1)+:(1)]) & 1'h1);
                word_bits$d = (word_bits$q + 32'h1) & last_bit;
                if (~|word_bits$q[(32'h0)+:(3)]) begin
                    keep$d = (keep$q << 32'h1) | ((older_valid$q) & 1'h1);
                end
            end
        end
        out_valid = full$q;
        out_data = word$q;
        out_keep = keep$q;
        out_last = last$q;
        verdict$rst = rst;
        verdict$restart = restart;
        verdict$fault = source$port$failed;
        verdict$fault_code = ((in_end$q) & 3'h7) ^ 32'h5;
        verdict$passed = source$port$ended & ~shift & ~full$q;
        done = verdict$done;
        error = verdict$error;
        error_code = verdict$error_code;
        if (verdict$clear) begin
            in_end$d = 1'b0;
            newer_valid$d = 1'b0;
            older_valid$d = 1'b0;
            word_bits$d = 32'h0;
        end
        if (verdict$reset) begin
            full$d = 1'b0;
        end
    end
endmodule // fpgazip_agc_bare

module fpgazip_agc_bare$full(d,q,clock);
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
endmodule // fpgazip_agc_bare$full

module fpgazip_agc_bare$in_end(d,q,clock);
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
endmodule // fpgazip_agc_bare$in_end

module fpgazip_agc_bare$keep(d,q,clock);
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
endmodule // fpgazip_agc_bare$keep

module fpgazip_agc_bare$last(d,q,clock);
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
endmodule // fpgazip_agc_bare$last

module fpgazip_agc_bare$newer_valid(d,q,clock);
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
endmodule // fpgazip_agc_bare$newer_valid

module fpgazip_agc_bare$older_valid(d,q,clock);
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
endmodule // fpgazip_agc_bare$older_valid

module fpgazip_agc_bare$recent(d,q,clock);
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
endmodule // fpgazip_agc_bare$recent

module fpgazip_agc_bare$source(port$clock,port$clear,port$in_valid,port$in_data,port$in_ready,port$in_end,port$out_valid,port$out_bit,port$out_ready,port$ended,port$failed);
    // Module arguments
    input wire  port$clock;
    input wire  port$clear;
    input wire  port$in_valid;
    input wire  [7:0] port$in_data;
    output reg  port$in_ready;
    input wire  port$in_end;
    output reg  port$out_valid;
    output reg  port$out_bit;
    input wire  port$out_ready;
    output reg  port$ended;
    output reg  port$failed;
    // Constant declarations
    localparam  first_owed = 5'b1;
    localparam  low_bits = 5'b11;
    localparam  end_mask = 24'h3;
    // Stub signals
    reg  feed$clock;
    reg  feed$clear;
    reg  feed$in_valid;
    reg  [7:0] feed$in_data;
    wire  feed$in_ready;
    wire  feed$valid;
    wire  feed$value;
    reg  feed$ready;
    reg  prefix$d;
    wire  prefix$q;
    reg  prefix$clock;
    reg  field$d;
    wire  field$q;
    reg  field$clock;
    reg  settle$d;
    wire  settle$q;
    reg  settle$clock;
    reg  run$d;
    wire  run$q;
    reg  run$clock;
    reg  ended$d;
    wire  ended$q;
    reg  ended$clock;
    reg  [4:0] owed$d;
    wire  [4:0] owed$q;
    reg  owed$clock;
    reg  [23:0] count$d;
    wire  [23:0] count$q;
    reg  count$clock;
    reg  near$d;
    wire  near$q;
    reg  near$clock;
    // Local signals
    reg  clock;
    reg  starved;
    reg  hole;
    reg  no_field;
    reg  field_end;
    reg  run_end;
    reg  [4:0] direction;
    reg  [23:0] decrement;
    reg  [23:0] next_count;
    // Sub module instances
    fpgazip_agc_bare$source$feed feed(
        .clock(feed$clock),
        .clear(feed$clear),
        .in_valid(feed$in_valid),
        .in_data(feed$in_data),
        .in_ready(feed$in_ready),
        .valid(feed$valid),
        .value(feed$value),
        .ready(feed$ready)
    );
    fpgazip_agc_bare$source$prefix prefix(
        .d(prefix$d),
        .q(prefix$q),
        .clock(prefix$clock)
    );
    fpgazip_agc_bare$source$field field(
        .d(field$d),
        .q(field$q),
        .clock(field$clock)
    );
    fpgazip_agc_bare$source$settle settle(
        .d(settle$d),
        .q(settle$q),
        .clock(settle$clock)
    );
    fpgazip_agc_bare$source$run run(
        .d(run$d),
        .q(run$q),
        .clock(run$clock)
    );
    fpgazip_agc_bare$source$ended ended(
        .d(ended$d),
        .q(ended$q),
        .clock(ended$clock)
    );
    fpgazip_agc_bare$source$owed owed(
        .d(owed$d),
        .q(owed$q),
        .clock(owed$clock)
    );
    fpgazip_agc_bare$source$count count(
        .d(count$d),
        .q(count$q),
        .clock(count$clock)
    );
    fpgazip_agc_bare$source$near near(
        .d(near$d),
        .q(near$q),
        .clock(near$clock)
    );
    // Update code
    always @(*) begin
        clock = port$clock;
        prefix$clock = clock;
        field$clock = clock;
        settle$clock = clock;
        run$clock = clock;
        ended$clock = clock;
        owed$clock = clock;
        count$clock = clock;
        near$clock = clock;
        prefix$d = prefix$q;
        field$d = field$q;
        settle$d = settle$q;
        run$d = run$q;
        ended$d = ended$q;
        owed$d = owed$q;
        count$d = count$q;
        near$d = near$q;
        feed$clock = clock;
        feed$clear = port$clear;
        feed$in_valid = port$in_valid;
        feed$in_data = port$in_data;
        feed$ready = prefix$q | field$q;
        port$in_ready = feed$in_ready;
        starved = port$in_end & ~feed$valid;
        hole = prefix$q & feed$valid & feed$value;
        no_field = &first_owed & &owed$q;
        field_end = field$q & feed$valid & ~|owed$q;
        port$out_valid = run$q;
        port$out_bit = near$q & ~|(count$q & end_mask);
        run_end = run$q & port$out_ready & port$out_bit;
        port$ended = ended$q;
        port$failed = (field$q & starved) | (prefix$q & (owed$q == 32'h17));
        prefix$d = run_end | (prefix$q & ~hole);
        field$d = (hole & ~no_field) | (field$q & ~field_end);
        settle$d = field_end | (hole & no_field);
        run$d = settle$q | (run$q & ~run_end);
        ended$d = prefix$q & starved;
        near$d = ~|(count$q >> low_bits);
        direction = 32'h1;
        if (field$q) begin
            direction = 32'h1f;
        end
        if (feed$valid & (field$q | (prefix$q & ~feed$value))) begin
            owed$d = owed$q + direction;
        end
        if (settle$q | port$clear) begin
            owed$d = first_owed;
        end
        decrement = 32'h0;
        if (run$q) begin
            decrement = 32'hffffff;
        end
        next_count = count$q + decrement;
        if (~run$q) begin
            next_count = (count$q << 32'h1) | ((feed$value) & 24'hffffff);
        end
        if (prefix$q | (field$q & feed$valid) | (run$q & port$out_ready)) begin
            count$d = next_count;
            if (prefix$q) begin
                count$d = 32'h1;
            end
        end
        if (port$clear) begin
            prefix$d = 1'b1;
            field$d = 1'b0;
            settle$d = 1'b0;
            run$d = 1'b0;
            ended$d = 1'b0;
        end
    end
endmodule // fpgazip_agc_bare$source

module fpgazip_agc_bare$source$count(d,q,clock);
    // Module arguments
    input wire  [23:0] d;
    output reg  [23:0] q;
    input wire  clock;
    // Update code (custom)
    initial begin
       q = 24'h0;
    end
    always @(posedge clock) begin
       q <= d;
    end
endmodule // fpgazip_agc_bare$source$count

module fpgazip_agc_bare$source$ended(d,q,clock);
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
endmodule // fpgazip_agc_bare$source$ended

module fpgazip_agc_bare$source$feed(clock,clear,in_valid,in_data,in_ready,valid,value,ready);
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
    fpgazip_agc_bare$source$feed$place place(
        .d(place$d),
        .q(place$q),
        .clock(place$clock)
    );
    fpgazip_agc_bare$source$feed$held held(
        .d(held$d),
        .q(held$q),
        .clock(held$clock)
    );
    fpgazip_agc_bare$source$feed$full full(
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
endmodule // fpgazip_agc_bare$source$feed

module fpgazip_agc_bare$source$feed$full(d,q,clock);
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
endmodule // fpgazip_agc_bare$source$feed$full

module fpgazip_agc_bare$source$feed$held(d,q,clock);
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
endmodule // fpgazip_agc_bare$source$feed$held

module fpgazip_agc_bare$source$feed$place(d,q,clock);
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
endmodule // fpgazip_agc_bare$source$feed$place

module fpgazip_agc_bare$source$field(d,q,clock);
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
endmodule // fpgazip_agc_bare$source$field

module fpgazip_agc_bare$source$near(d,q,clock);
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
endmodule // fpgazip_agc_bare$source$near

module fpgazip_agc_bare$source$owed(d,q,clock);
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
endmodule // fpgazip_agc_bare$source$owed

module fpgazip_agc_bare$source$prefix(d,q,clock);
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
endmodule // fpgazip_agc_bare$source$prefix

module fpgazip_agc_bare$source$run(d,q,clock);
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
endmodule // fpgazip_agc_bare$source$run

module fpgazip_agc_bare$source$settle(d,q,clock);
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
endmodule // fpgazip_agc_bare$source$settle

module fpgazip_agc_bare$verdict(clock,rst,restart,fault,fault_code,passed,reset,clear,running,done,error,error_code);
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
    fpgazip_agc_bare$verdict$awake awake(
        .d(awake$d),
        .q(awake$q),
        .clock(awake$clock)
    );
    fpgazip_agc_bare$verdict$finished finished(
        .d(finished$d),
        .q(finished$q),
        .clock(finished$clock)
    );
    fpgazip_agc_bare$verdict$failed failed(
        .d(failed$d),
        .q(failed$q),
        .clock(failed$clock)
    );
    fpgazip_agc_bare$verdict$code code(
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
endmodule // fpgazip_agc_bare$verdict

module fpgazip_agc_bare$verdict$awake(d,q,clock);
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
endmodule // fpgazip_agc_bare$verdict$awake

module fpgazip_agc_bare$verdict$code(d,q,clock);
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
endmodule // fpgazip_agc_bare$verdict$code

module fpgazip_agc_bare$verdict$failed(d,q,clock);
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
endmodule // fpgazip_agc_bare$verdict$failed

module fpgazip_agc_bare$verdict$finished(d,q,clock);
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
endmodule // fpgazip_agc_bare$verdict$finished

module fpgazip_agc_bare$word(d,q,clock);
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
endmodule // fpgazip_agc_bare$word

module fpgazip_agc_bare$word_bits(d,q,clock);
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
endmodule // fpgazip_agc_bare$word_bits

/* verilator lint_on WIDTH */
/* verilator lint_on DECLFILENAME */
/* verilator lint_on UNUSED */
/* verilator lint_on UNOPTFLAT */
