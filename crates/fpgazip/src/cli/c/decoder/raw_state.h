/* A decoder. Its fields are private. */
typedef struct fpgazip {
    struct fpgazip_cursor cursor;
    const uint8_t *input;
    const uint8_t *input_end;
    uint32_t bits;
} fpgazip;
