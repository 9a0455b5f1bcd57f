/* Turns the blocks' output into the payload, by way of the ring. */

#if FPGAZIP_FRAMING & FPGAZIP_COMMANDS
#define WANTS_INPUT(f) ((f)->lead_left == 0)
#else
#define WANTS_INPUT(f) 1
#endif

NOT_INLINED static void reframe_step(reframer *f, uint32_t payload_left)
{
    unsigned byte = WANTS_INPUT(f) ? f->input[f->taken++] : 0, held = 0;
    (void)payload_left;
#if FPGAZIP_FRAMING & FPGAZIP_COMMANDS
    if (HAS(f, FPGAZIP_COMMANDS))
        frames_step(f, byte);
    else
#endif
#if FPGAZIP_FRAMING & FPGAZIP_PACKETS
        held = packets_step(f, byte, payload_left - (uint8_t)(f->filled - f->sent) - 1);
#else
        ring_put(f, byte);
#endif
    f->ready = (uint8_t)((f->filled - held) & (HAS(f, FPGAZIP_ZYNQ_SWAP) ? 0xFC : 0xFF));
}

static inline int reframer_is_idle(const reframer *f)
{
#if FPGAZIP_FRAMING & FPGAZIP_COMMANDS
    if (f->command_bytes != 0)
        return 0;
#endif
    return f->sent == f->filled;
}

/* The output's tally counts unframed bytes, so only its CRC takes in the payload. */
static inline void tally_payload(fpgazip *z, const uint8_t *bytes, const uint8_t *end)
{
    int32_t left = z->output.left;
    tally(&z->output, bytes, end);
    z->output.left = left;
}

int fpgazip_read(fpgazip *z, uint8_t *out, int size)
{
    reframer *f = &z->framing;
    int count = 0, tallied = 0, status = FPGAZIP_NO_ROOM;
    while (count < size) {
        if (f->sent != f->ready) {
            status = FPGAZIP_CORRUPT;
            if (z->payload_left == 0)
                break;
            z->payload_left--;
            out[count] = RING(f, f->sent++ ^ (HAS(f, FPGAZIP_ZYNQ_SWAP) ? 3 : 0));
            count++;
        } else if (f->taken != f->given || !WANTS_INPUT(f)) {
            reframe_step(f, z->payload_left);
        } else {
            /* The trailer may come next, and compares the CRC. */
            if (count != tallied)
                tally_payload(z, out + tallied, out + count);
            tallied = count;
            status = read_unframed(z, out ? f->input : NULL, sizeof f->input);
            if (status == FPGAZIP_OK && out && (z->payload_left != 0 || !reframer_is_idle(f)))
                status = FPGAZIP_CORRUPT;
            if (status <= 0)
                break;
            f->taken = 0;
            f->given = (uint8_t)status;
        }
    }
    if (count == 0)
        return status;
    tally_payload(z, out + tallied, out + count);
    return count;
}
