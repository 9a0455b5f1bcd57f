/* The context codec's model, which stays in the pool as it is stored. */

enum { HISTORY = 4, QUIET, ORDERS, ROW_BITS, LAST_COLUMN, TABLES, SHAPES, HEAD_SIZE = 14 };

/* The last two parameters. */
#define SMALL_SHAPE 0x5704u
#define LARGE_SHAPE 0xFC10u
/* The bytes of history that are too near for any lane: 3 in the small shape, 0 in the large one. */
#define TOO_NEAR(c) (FPGAZIP_CONTEXT_CLOSE ? (c)->too_near : 3u)
#define IS_CLOSE(c) (TOO_NEAR(c) == 0)
/* Whether table t is wider than 7, is a third one, or has rows and is not table 0. */
#define BEYOND_SMALL(t, taps, width) ((width) >> 3 | (t) >> 1 | (t) * ((width) - (taps)))
#define ANY 0x8000u
#define MODEL_WORD(bytes) ((bytes)[0] | (unsigned)(bytes)[1] << 8)

static inline int codec_accepts(fpgazip *z, uint32_t parameters)
{
    z->cursor.pool_size = (uint16_t)parameters;
    /* The shapes' last bytes happen to end in 3 and in 0. */
    if (FPGAZIP_CONTEXT_CLOSE)
        z->cursor.too_near = (uint8_t)(parameters >> 24 & 3);
    return (parameters & 0xFFFF) - 32 <= FPGAZIP_WORKSPACE - 32u &&
           (parameters >> 16 == SMALL_SHAPE || (FPGAZIP_CONTEXT_CLOSE && parameters >> 16 == LARGE_SHAPE));
}

static inline int codec_takes_block(const fpgazip *z, int flags, uint32_t stored)
{
    (void)stored;
    return flags < CONTINUES || (flags >> 1 == (CODED | CONTINUES) >> 1 && z->cursor.model_size != 0);
}

static inline void codec_start_block(fpgazip *z, int flags)
{
    size_t cursor = offsetof(struct fpgazip_cursor, span), workspace = offsetof(fpgazip_workspace, pool);
    const size_t kept = offsetof(struct fpgazip_cursor, zero_count);
    if (flags >> 1 == CODED >> 1) {
        z->cursor.unloaded = 1;
        z->cursor.model_size = HEAD_SIZE;
        cursor = sizeof z->cursor;
        workspace = sizeof z->workspace;
    }
    clear((uint8_t *)&z->cursor + kept, cursor - kept);
    clear(&z->workspace, workspace);
}

static inline int codec_needs_input(const fpgazip *z)
{
    return z->cursor.unloaded;
}

/* Nibbles count from the start of the workspace, which saves the inner loop an addition. */
#define POOL_START offsetof(fpgazip_workspace, pool)
#define IS_LARGE (FPGAZIP_WORKSPACE > 0x7F00)
#define NIBBLE(w, at) (((const uint8_t *)(w))[(at) >> 1] >> ((uint32_t)(at) << 31 >> 29) & 15)
#if IS_LARGE
#define TABLE_START(table) ((table)->start | (uint32_t)(table)->taps >> 4 << 16)
#define TABLE_TAPS(table) ((table)->taps & 15u)
#else
#define TABLE_START(table) (table)->start
#define TABLE_TAPS(table) (table)->taps
#endif

/* Finds each table's entries for `row`. Returns the model's size, or 0 if it breaks a limit. */
NOT_INLINED static unsigned lay_out(struct fpgazip_cursor *c, const fpgazip_workspace *w, unsigned row)
{
    const uint8_t *model = w->pool;
    unsigned last = model[TABLES] & 3, t;
    uint32_t nibble = 2 * (POOL_START + HEAD_SIZE) + 4u * c->tap_count;
    int rest = 8 - 8 * (int)(last + c->doubled);
    for (t = 0; t <= last; t++) {
        unsigned taps = model[SHAPES + t] & 15, width = taps + (model[SHAPES + t] >> 4 & 7);
        uint32_t size = (uint32_t)1 << width, start = nibble + ((uint32_t)row << taps & (size - 1));
        c->tables[t].start = (uint16_t)start;
        c->tables[t].taps = (uint8_t)(IS_LARGE ? taps | start >> 16 << 4 : taps);
        if (t == 0 && model[LAST_COLUMN] != 0) {
            c->column_size = (uint16_t)size;
            size *= c->columns;
        }
        nibble += size + (size & 1);
        /* In a table that is too large, the last byte's offset has the pool's highest bit. */
        size = (size - 1) / 2;
        if (width > 12 || (!IS_CLOSE(c) && BEYOND_SMALL(t, taps, width)) || (size ^ c->pool_size) < size ||
            nibble / 2 + c->history_mask >= (uint32_t)POOL_START + c->pool_size)
            return 0;
    }
    while (t-- != 0) {
        c->tables[t].rest = (int8_t)rest;
        rest += NIBBLE(w, TABLE_START(&c->tables[t]));
    }
    return (unsigned)(nibble / 2 - POOL_START);
}

/* Notes the chained taps, and returns whether all taps keep the rules. */
NOT_INLINED static int read_taps(struct fpgazip_cursor *c, const uint8_t *model)
{
    const uint8_t *stored = model + HEAD_SIZE;
    /* The small shape has 12 of the 16 lanes taken. */
    unsigned lanes = 4 * TOO_NEAR(c), t, at;
    uint32_t bit = 1;
    for (t = 0; t <= (model[TABLES] & 3u); t++) {
        for (at = 0; at < TABLE_TAPS(&c->tables[t]); at++, stored += 2, bit <<= 1) {
            unsigned tap = MODEL_WORD(stored), bytes = (tap & (ANY - 1)) >> 3;
            if (tap != 0) {
                if ((!IS_CLOSE(c) && t == 0) || ++lanes > 16 || bytes > c->history_mask ||
                    (tap != ANY && bytes <= (tap / ANY | TOO_NEAR(c))))
                    return 0;
            } else if (at != 0) {
                c->follow_tap |= bit;
            } else if (IS_CLOSE(c) || t == 0) {
                c->follow_output |= bit;
            } else {
                return 0;
            }
        }
    }
    return 1;
}

/* Reads as much of the model as there is. One that breaks a rule stays unloaded. */
static inline void load_model(fpgazip *z, const uint8_t *limit)
{
    struct fpgazip_cursor *c = &z->cursor;
    uint8_t *model = z->workspace.pool;
    unsigned size, taps, t;
    do {
        while (c->position != c->model_size) {
            if (z->input == limit)
                return;
            model[c->position++] = *z->input++;
        }
        for (taps = t = 0; t <= (model[TABLES] & 3u); t++)
            taps += model[SHAPES + t] & 15;
        c->tap_count = (uint8_t)taps;
        c->doubled = model[TABLES] >> 7;
        c->history_mask = (uint16_t)((1u << (model[HISTORY] & 15)) - 1);
        c->columns = model[LAST_COLUMN] ? model[LAST_COLUMN] + 1 : 8;
        if (taps > 32 || c->columns < 8 || (size = lay_out(c, &z->workspace, 0)) == 0)
            return;
        c->model_size = (uint16_t)size;
    } while (c->position != size);
    c->unloaded = !read_taps(c, model);
}
