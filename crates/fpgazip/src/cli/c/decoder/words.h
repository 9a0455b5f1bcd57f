struct fpgazip_cursor {
    uint8_t byte;      /* the latest input byte */
    uint8_t count;     /* the unread bits, which are at the bottom of `bits` */
    uint8_t entry;     /* the operation's place in the table, or AWAITED and the state's row */
    uint8_t op;        /* what the table says about it */
    uint8_t unwritten; /* the bytes of `word` that are still to go out, lowest first */
    uint8_t lead;      /* the bytes dropped from a block's first word */
    uint8_t dropped;   /* those to drop from the next word */
    uint8_t continues; /* the flags of a block that continues, once there can be one */
    uint8_t dictionary_mask;
    uint16_t history_mask;
    uint16_t unloaded; /* the dictionary's bytes that are still to be read */
    uint16_t distance;
    uint16_t position; /* where in the history the next word goes */
    uint16_t run;      /* the words left of a run */
    uint32_t word;
};

/* The history, and then the dictionary. */
typedef uint32_t fpgazip_workspace[FPGAZIP_WORKSPACE / 4];
