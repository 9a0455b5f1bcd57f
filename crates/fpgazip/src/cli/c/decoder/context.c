/* The context codec: each bit is sorted into a class by its neighbours, and is the next bit of that
 * class's run. What reads bits returns SHORT if there are too few, and can be called again. */

enum { SHORT = -1, NO_BYTE = 256 };
enum { ZEROS = 0, DISTANCE_DUE = 1, COPY = 0xFF };

NOT_INLINED static int32_t read_bits(fpgazip *z, unsigned length)
{
    uint32_t bits = z->bits;
    if (z->cursor.count < length)
        return SHORT;
    z->cursor.count = (uint8_t)(z->cursor.count - length);
    z->bits = bits << length;
    return (int32_t)(bits >> 1 >> (31 - length));
}

/* A number that is too long stays SHORT. */
NOT_INLINED static int32_t read_number(fpgazip *z, unsigned order)
{
    struct fpgazip_cursor *c = &z->cursor;
    int32_t value;
    for (order &= 7; z->bits >> 31 == 0; c->zeros++) {
        if (order + c->zeros == 19 || read_bits(z, 1) < 0)
            return SHORT;
    }
    if ((value = read_bits(z, order + c->zeros + 1)) < 0)
        return SHORT;
    c->zeros = 0;
    return value - (1 << order);
}

/* Gives the lanes their values for the next byte. */
NOT_INLINED static void fetch_lanes(const struct fpgazip_cursor *c, fpgazip_workspace *w)
{
    const uint8_t *history = w->pool + c->model_size;
    unsigned t = c->tap_count;
    w->steady = 0;
    while (t-- != 0) {
        unsigned tap = MODEL_WORD(w->pool + HEAD_SIZE + 2 * t), at, pair;
        if (tap == 0)
            continue;
        at = (c->position - ((tap & (ANY - 1)) >> 3)) & c->history_mask;
        pair = history[at] | (unsigned)history[(at - 1) & c->history_mask] << 8;
        if (tap < ANY) {
            uint32_t *lane = w->lanes;
            for (pair = pair >> (tap & 7) & 0xFF; pair != 0; pair >>= 1, lane++) {
                if (pair & 1)
                    *lane |= (uint32_t)1 << t;
            }
        } else if (tap == ANY ? c->after_run : pair) {
            w->steady |= (uint32_t)1 << t;
        }
    }
}

/* Decodes the rest of a modelled byte. */
NOT_INLINED static int decode_bits(fpgazip *z, fpgazip_workspace *w)
{
    static const uint8_t rice_bits[16] = { 11, 9, 7, 6, 5, 4, 3, 2, 1, 0, 1, 2, 3, 4, 6, 9 };
    struct fpgazip_cursor *c = &z->cursor;
    do {
        const struct fpgazip_table *table = c->tables;
        uint32_t all = w->lanes[c->bits_left - 1] | w->steady | w->carried;
        uint32_t later = all >> TABLE_TAPS(table), at = all - (later << TABLE_TAPS(table));
        unsigned run;
        int sum;
        at += TABLE_START(table) + (uint32_t)c->column * c->column_size;
        sum = NIBBLE(w->pool, at) << c->doubled;
        while (MAX_LAST_TABLE && later != 0) {
            table++;
            at = later + TABLE_START(table);
            later >>= TABLE_TAPS(table);
            at -= later << TABLE_TAPS(table);
            sum += NIBBLE(w->pool, at);
        }
        sum += table->rest;
        if ((unsigned)sum > 31)
            sum = sum < 0 ? 0 : 31;
        sum >>= 1;
        run = w->runs[sum];
        if (run < 2) {
            unsigned length = 1;
            run = 2u << rice_bits[sum];
            if (z->bits >> 31 == 0) {
                length += rice_bits[sum];
                run = 2 * (unsigned)(z->bits >> (32 - length)) + 3;
            }
            if (c->count < length)
                return SHORT;
            c->count = (uint8_t)(c->count - length);
            z->bits <<= length;
        }
        w->runs[sum] = (uint16_t)(run -= 2);
        w->lanes[--c->bits_left] = 0;
        all = all << 1 & c->follow_tap;
        if (run == 1 ? sum < 10 : sum >= 10) {
            all |= c->follow_output;
            c->byte |= (uint8_t)(1 << c->bits_left);
        }
        w->carried = all;
        if (++c->column == c->columns)
            c->column = 0;
    } while (c->bits_left != 0);
    c->zero_count = c->byte ? 0 : c->zero_count + 1;
    return c->byte;
}

/* Does the next thing. Returns a byte of output, NO_BYTE or SHORT. */
static inline int step(fpgazip *z, fpgazip_workspace *w)
{
    struct fpgazip_cursor *c = &z->cursor;
    int32_t value;
    if (c->bits_left != 0)
        return decode_bits(z, w);
    if (c->source == DISTANCE_DUE) {
        unsigned keeps = z->bits >> 31;
        if (!MAY_COPY || (value = read_bits(z, keeps ? 1 : (w->pool[HISTORY] & 15u) + 1)) < 0)
            return SHORT;
        if (!keeps)
            c->distance = (uint16_t)value;
        c->source = COPY;
    }
    if (w->left != 0) {
        w->left--;
        if ((c->column += 8) >= c->columns)
            c->column -= c->columns;
        return w->pool[c->model_size + ((c->position - 1u - c->distance) & c->history_mask)] & c->source;
    }
    if (c->zero_count > w->pool[QUIET]) {
        if ((value = read_number(z, w->pool[ORDERS])) < 0)
            return SHORT;
        w->left = (uint32_t)value;
        c->source = ZEROS;
        c->after_run = 1;
        c->zero_count = 0;
    } else if (w->gap == 0) {
        w->gap = (uint32_t)(read_number(z, w->pool[ORDERS] >> 4) + 1);
        return w->gap ? NO_BYTE : SHORT;
    } else if (w->gap == 1) {
        if ((value = read_number(z, 3)) < 0)
            return SHORT;
        w->left = (uint32_t)value;
        c->source = value != 0;
        w->gap = c->zero_count = c->after_run = 0;
        if (value == 0)
            c->offset = c->column = c->span = c->has_row = 0;
    } else if (!c->has_row) {
        if ((value = read_bits(z, w->pool[ROW_BITS] & 7)) < 0)
            return SHORT;
        lay_out(c, w->pool, (unsigned)value);
        c->has_row = 1;
    } else {
        fetch_lanes(c, w);
        w->gap--;
        c->bits_left = 8;
        c->byte = c->after_run = 0;
        return decode_bits(z, w);
    }
    w->carried = 0;
    return NO_BYTE;
}

static inline uint8_t *codec_decode(fpgazip *z, uint8_t *out, uint8_t *end, const uint8_t *limit)
{
    struct fpgazip_cursor *c = &z->cursor;
    fpgazip_workspace *w = &z->workspace;
    if (c->unloaded)
        load_model(z, limit);
    while (out != end && !c->unloaded) {
        int byte;
        for (; c->count <= 24 && z->input != limit; c->count += 8)
            z->bits |= (uint32_t)*z->input++ << (24 - c->count);
        byte = step(z, w);
        if (byte == SHORT) {
            if (c->count > 24 || z->input == limit)
                break;
        } else if (byte != NO_BYTE) {
            int32_t past_span = (int32_t)c->offset + 8 - (int32_t)MODEL_WORD(w->pool + c->span);
            *out++ = w->pool[c->model_size + (c->position++ & c->history_mask)] = (uint8_t)byte;
            c->offset += 8;
            if (past_span >= 0) {
                c->offset = c->column = past_span & 7;
                if ((c->span ^= 2) == 0)
                    c->has_row = 0;
            }
        }
    }
    return out;
}
