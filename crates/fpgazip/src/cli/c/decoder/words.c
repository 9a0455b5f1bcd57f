/* The words codec: each operation makes a 32-bit word, or a run of them. */

enum { IS_RUN = 0x10, COPIES = 0x20, FIRST_INCREMENT = 62, AWAITED = 64, MIN_DISTANCE = 4 };

/* A row for each state. Bits 1:0 and 3:2 code the fields' widths, and bits 7:6 are the next state. */
static const uint8_t operations[64] = {
    0x40, 0x44, 0x08, 0x4C, 0x41, 0x05, 0x09, 0x02, 0x06, 0x4A, 0x0E, 0x43, 0x0F, 0x51, 0x92, 0xF9,
    0x00, 0x04, 0x48, 0x0C, 0x01, 0x45, 0x49, 0x4D, 0x42, 0x46, 0x0A, 0xCA, 0x4E, 0x47, 0x4B, 0x4F,
    0x00, 0x80, 0x8A, 0x8E, 0x0B, 0x8B, 0x8F, 0xA0, 0xA8, 0xAC, 0xA2, 0xA3, 0x52, 0xD3, 0xF8, 0xF1,
    0x00, 0x0A, 0x8A, 0xCE, 0xCB, 0x8F, 0xE8, 0xAC, 0xA2, 0xB8, 0xB1, 0x39, 0xFD, 0x33, 0xF1, 0xF2,
};

/* The bits of the field whose width is coded in the low two bits of `op`. */
#define FIELD_BITS(op) (2u << ((op) & 3) & ~2u)

static inline int codec_accepts(fpgazip *z, uint32_t parameters)
{
    unsigned history = 1u << (parameters & 15), dictionary = 1u << (parameters >> 8 & 15);
    z->cursor.history_mask = (uint16_t)(history - 1);
    z->cursor.dictionary_mask = (uint8_t)(dictionary - 1);
    z->cursor.lead = (uint8_t)(parameters >> 16);
    z->cursor.continues = 0;
    return !(parameters & ~UINT32_C(0x030F0F)) && history >> 3 && dictionary & 0x1F0 &&
           history + dictionary <= FPGAZIP_WORKSPACE / 4;
}

static inline int codec_takes_block(const fpgazip *z, int flags, uint32_t stored)
{
    return !(stored & 3) && (flags < CONTINUES || (flags | LAST) == z->cursor.continues);
}

static inline void codec_start_block(fpgazip *z, int flags)
{
    struct fpgazip_cursor *words = &z->cursor;
    words->count = words->unwritten = 0;
    words->run = words->unloaded = 0;
    words->entry = AWAITED;
    words->distance = MIN_DISTANCE;
    words->dropped = words->lead;
    if (flags >> 1 == CODED >> 1) {
        unsigned slot = words->history_mask;
        do
            z->workspace[slot] = 0;
        while (slot-- != 0);
        words->position = 0;
        words->continues = LAST | CODED | CONTINUES;
        words->unloaded = (uint16_t)(4 * words->dictionary_mask + 4);
    }
}

static inline int codec_needs_input(const fpgazip *z)
{
    return z->cursor.unloaded != 0;
}

static inline uint32_t *dictionary_word(fpgazip *z, unsigned index)
{
    return &z->workspace[z->cursor.history_mask + 1 + (index & z->cursor.dictionary_mask)];
}

static inline uint32_t earlier_word(const fpgazip *z)
{
    const struct fpgazip_cursor *words = &z->cursor;
    if (!(words->op & COPIES))
        return 0;
    return z->workspace[(unsigned)(words->position - words->distance) & words->history_mask];
}

NOT_INLINED static uint8_t *codec_decode(fpgazip *z, uint8_t *out, uint8_t *end, const uint8_t *limit)
{
    struct fpgazip_cursor *words = &z->cursor;
    uint32_t word = words->word;
    unsigned unwritten = words->unwritten;

    while (words->unloaded != 0) {
        uint32_t *slot;
        if (z->input == limit)
            return out;
        slot = dictionary_word(z, ~(--words->unloaded / 4u));
        *slot = *slot >> 8 | (uint32_t)*z->input++ << 24;
    }

    while (out != end) {
        if (unwritten != 0) {
            do {
                *out++ = (uint8_t)word;
                word >>= 8;
            } while (--unwritten != 0 && out != end);
            continue;
        }
        if (words->run != 0) {
            words->run--;
            word = earlier_word(z);
        } else {
            unsigned op, first_bits, second_bits, entry = words->entry, count = words->count;
            uint32_t first, second, bits = z->bits;
            op = words->op;
            for (;;) {
                first_bits = FIELD_BITS(op);
                second_bits = FIELD_BITS(op >> 2);
                while (count < (entry & AWAITED ? 4 : first_bits + second_bits)) {
                    if (z->input == limit) {
                    stuck:
                        words->entry = (uint8_t)entry;
                        words->count = (uint8_t)count;
                        z->bits = bits;
                        goto pause;
                    }
                    words->byte = *z->input++;
                    bits |= (uint32_t)words->byte << count;
                    count += 8;
                }
                if (!(entry & AWAITED))
                    break;
                entry += (bits & 15) - AWAITED;
                words->op = (uint8_t)(op = operations[entry]);
                bits >>= 4;
                count -= 4;
            }
            second = bits >> first_bits;
            first = bits - (second << first_bits);
            second &= ((uint32_t)1 << second_bits) - 1;
            if (op & IS_RUN) {
                if (second_bits != 0)
                    words->distance = (uint16_t)(second & words->history_mask);
                if (words->distance < MIN_DISTANCE)
                    goto stuck;
                words->run = (uint16_t)first;
                word = earlier_word(z);
                if (entry >= FIRST_INCREMENT)
                    word += (uint32_t)1 << 24;
            } else {
                word = earlier_word(z);
                if (first_bits == 0)
                    first = word;
                else if (first_bits != 16)
                    first = *dictionary_word(z, (unsigned)first);
                if (second_bits == 16)
                    word = second << 16;
                else if (second_bits != 0)
                    word = *dictionary_word(z, (unsigned)second);
                word = word >> 16 << 16 | (uint16_t)first;
            }
            words->count = (uint8_t)(count -= first_bits + second_bits);
            z->bits = count ? words->byte >> 4 : 0;
            words->entry = (uint8_t)(AWAITED | op >> 6 << 4);
        }
        z->workspace[words->position++ & words->history_mask] = word;
        word >>= 8 * words->dropped;
        unwritten = 4u - words->dropped;
        words->dropped = 0;
    }
pause:
    words->word = word;
    words->unwritten = (uint8_t)unwritten;
    return out;
}
