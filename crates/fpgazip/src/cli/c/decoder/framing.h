/* The stages of framing: what is recomputed after decoding. */
#define FPGAZIP_ECP5 0x0001
#define FPGAZIP_ECP5_CODING 0x0002
#define FPGAZIP_GOWIN 0x0004
#define FPGAZIP_GOWIN_CODING 0x0008
#define FPGAZIP_CYCLONE 0x0010
#define FPGAZIP_CYCLONE_CODING 0x0020
#define FPGAZIP_CYCLONE_CRC32 0x0040
#define FPGAZIP_XILINX_ADDRESS 0x0100
#define FPGAZIP_SPARTAN_ADDRESS 0x0200
#define FPGAZIP_SERIES7_ECC 0x0400
#define FPGAZIP_ULTRASCALE_ECC 0x0800
#define FPGAZIP_ULTRASCALE_PLUS_ECC 0x1000
#define FPGAZIP_ZYNQ_SWAP 0x2000
#define FPGAZIP_COMMANDS (FPGAZIP_ECP5 | FPGAZIP_GOWIN | FPGAZIP_CYCLONE)
#define FPGAZIP_ECC (FPGAZIP_SERIES7_ECC | FPGAZIP_ULTRASCALE_ECC | FPGAZIP_ULTRASCALE_PLUS_ECC)
#define FPGAZIP_PACKETS 0x3F00

struct fpgazip_framing {
    uint8_t input[8]; /* unframed bytes, of which those from `taken` up to `given` are unused */
    uint8_t taken, given;
    uint8_t sent, ready, filled; /* places in the ring: what is past `ready` is held back */
#if FPGAZIP_FRAMING & FPGAZIP_COMMANDS
    uint8_t command[6], command_bytes;
    uint8_t lead_left;
    uint8_t code, code_bits; /* coded bits that do not fill a byte yet */
    uint8_t held, holds;     /* Gowin's unwritten zeros, or the first byte of a Cyclone pair */
    uint8_t keys[8];
    uint16_t frame, crc;
#endif
#if FPGAZIP_FRAMING & FPGAZIP_PACKETS
    uint8_t part;
    uint8_t ecc[6];
    uint32_t recent, address, frame_words;
#endif
    uint16_t offset; /* in the frame or the word */
    uint16_t stages;
#if FPGAZIP_FRAMING & FPGAZIP_CYCLONE_CRC32
    uint32_t sum, weights[33];
#endif
    uint8_t ring[FPGAZIP_FRAMING & FPGAZIP_ECC ? 256 : 16]; /* payload that waits for room */
};
