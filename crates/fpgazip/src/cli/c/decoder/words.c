/* The words codec: each operation makes a 32-bit word, or a run of them. */

enum { IS_RUN = 0x10, COPIES = 0x20, FIRST_INCREMENT = 62, MIN_DISTANCE = 4 };

/* A row for each state. Bits 1:0 and 3:2 code the fields' widths, and bits 7:6 are the next state. */
static const uint8_t operations[64] = {
    0x40, 0x44, 0x08, 0x4C, 0x41, 0x05, 0x09, 0x02, 0x06, 0x4A, 0x0E, 0x43, 0x0F, 0x51, 0x92, 0xF9,
    0x00, 0x04, 0x48, 0x0C, 0x01, 0x45, 0x49, 0x4D, 0x42, 0x46, 0x0A, 0xCA, 0x4E, 0x47, 0x4B, 0x4F,
    0x00, 0x80, 0x8A, 0x8E, 0x0B, 0x8B, 0x8F, 0xA0, 0xA8, 0xAC, 0xA2, 0xA3, 0x52, 0xD3, 0xF8, 0xF1,
    0x00, 0x0A, 0x8A, 0xCE, 0xCB, 0x8F, 0xE8, 0xAC, 0xA2, 0xB8, 0xB1, 0x39, 0xFD, 0x33, 0xF1, 0xF2,
};

/* The bits of the field whose width is coded in the low two bits of `op`. */
#define FIELD_BITS(op) (2u << ((op) & 3) & ~2u)

#define DICTIONARY(z, index) ((z)->workspace + FPGAZIP_WORKSPACE / 4 - 1 - (index))

static inline int codec_accepts(fpgazip *z, uint32_t parameters)
{
    unsigned history = (1u << (parameters & 15)) - 1, dictionary = (1u << (parameters >> 8 & 15)) - 1;
    z->cursor.history_mask = (uint16_t)history;
    z->cursor.dictionary_mask = (uint16_t)dictionary;
    z->cursor.first_shift = (uint8_t)((parameters >> 13) + 32);
    return !(parameters & ~UINT32_C(0x030F0F)) && history >= 7 && dictionary - 15 <= 240 &&
           (history + dictionary + 1) < FPGAZIP_WORKSPACE / 4;
}

static inline int codec_takes_block(const fpgazip *z, int flags, uint32_t stored)
{
    return !(stored & 3) && (flags < CONTINUES || flags >> 1 == z->cursor.continues);
}

static inline void codec_start_block(fpgazip *z, int flags)
{
    struct fpgazip_cursor *c = &z->cursor;
    c->count = c->entry = c->op = c->pending = 0;
    c->run = c->unloaded = 0;
    c->distance = MIN_DISTANCE;
    c->shift = c->first_shift;
    if (flags >> 1 == CODED >> 1) {
        clear(z->workspace, sizeof z->workspace);
        c->continues = (CODED | CONTINUES) >> 1;
        c->unloaded = (uint16_t)(4 * c->dictionary_mask + 4);
    }
}

static inline int codec_needs_input(const fpgazip *z)
{
    return z->cursor.unloaded != 0;
}

#define EARLIER_WORD(z, c) \
    ((c)->op & COPIES ? (z)->workspace[(unsigned)((c)->position - (c)->distance) & (c)->history_mask] : 0)

/* Reads an operation, and leaves its first word in `word`. Returns 0 if the input runs out or is
 * invalid. Both fields may take all 32 bits, so a nibble beyond them is kept in `byte`. */
NOT_INLINED static int read_operation(fpgazip *z, const uint8_t *limit)
{
    struct fpgazip_cursor *c = &z->cursor;
    const uint8_t *input = z->input;
    uint32_t bits = z->bits, word;
    unsigned count = c->count, op = c->op, first_bits, need;
    if (!c->pending) {
        if (count == 0) {
            if (input == limit)
                return 0;
            bits = c->byte = *input++;
            count = 8;
        }
        op = c->op = operations[c->entry = (uint8_t)(op >> 6 << 4 | (bits & 15))];
        bits >>= 4;
        count -= 4;
        c->pending = 1;
    }
    first_bits = FIELD_BITS(op);
    need = first_bits + FIELD_BITS(op >> 2);
    for (; count < need && input != limit; count += 8)
        bits |= (uint32_t)(c->byte = *input++) << count;
    z->input = input;
    z->bits = bits;
    c->count = (uint8_t)count;
    if (count < need)
        return 0;
    {
        uint32_t second = bits >> first_bits, first = bits - (second << first_bits);
        unsigned spare = count - need, second_bits = need - first_bits;
        second -= second >> second_bits << second_bits;
        if (op & IS_RUN && second_bits != 0) {
            if ((c->distance = (uint16_t)(second & c->history_mask)) < MIN_DISTANCE)
                return 0;
        }
        c->pending = 0;
        c->count = (uint8_t)spare;
        z->bits = c->byte >> (8 - spare);
        word = EARLIER_WORD(z, c);
        if (op & IS_RUN) {
            c->run = (uint16_t)first;
            if (c->entry >= FIRST_INCREMENT)
                word += (uint32_t)1 << 24;
        } else {
            if (first_bits == 0)
                first = word;
            else if (first_bits != 16)
                first = *DICTIONARY(z, ~first & c->dictionary_mask);
            if (second_bits == 16)
                word = second << 16;
            else if (second_bits != 0)
                word = *DICTIONARY(z, ~second & c->dictionary_mask);
            word = word >> 16 << 16 | (uint16_t)first;
        }
    }
    c->word = word;
    return 1;
}

NOT_INLINED static uint8_t *codec_decode(fpgazip *z, uint8_t *out, uint8_t *end, const uint8_t *limit)
{
    struct fpgazip_cursor *c = &z->cursor;
    while (c->unloaded != 0 && z->input != limit) {
        uint32_t *entry = DICTIONARY(z, --c->unloaded / 4u);
        *entry = *entry >> 8 | (uint32_t)*z->input++ << 24;
    }
    while (out != end) {
        unsigned shift = c->shift;
        if (shift >= 32) {
            uint32_t word;
            if (c->run != 0) {
                c->run--;
                c->word = EARLIER_WORD(z, c);
            } else if (!read_operation(z, limit)) {
                break;
            }
            z->workspace[c->position++ & c->history_mask] = word = c->word;
            if (shift == 32 && end - out >= 4) {
                out[0] = (uint8_t)word;
                out[1] = (uint8_t)(word >> 8);
                out[2] = (uint8_t)(word >> 16);
                out[3] = (uint8_t)(word >> 24);
                out += 4;
                continue;
            }
            shift -= 32;
        }
        *out++ = (uint8_t)(c->word >> shift);
        c->shift = (uint8_t)(shift + 8);
    }
    return out;
}
