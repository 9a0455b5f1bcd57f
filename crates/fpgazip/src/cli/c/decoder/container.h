/* How many bytes are still to come, and the CRC of those that have passed. */
struct fpgazip_tally {
    int32_t left;
    uint32_t crc;
};

/* A decoder. Its fields are private; their order keeps the code short on a Cortex-M0. */
typedef struct fpgazip {
    struct fpgazip_tally stored; /* left counts the block's input, and down to -8 the fields after it */
    struct fpgazip_cursor cursor;
    struct fpgazip_tally output; /* left counts the block's output */
    int step;
    const uint8_t *input;
    const uint8_t *input_end;
    uint32_t bits;  /* input that the codec has taken, or the first of two fields */
    uint32_t field; /* the second of them */
    uint32_t payload_left;
#if FPGAZIP_FRAMING
    struct fpgazip_framing framing;
#endif
#if FPGAZIP_WORKSPACE
    fpgazip_workspace workspace;
#endif
} fpgazip;
