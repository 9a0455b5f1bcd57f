static inline unsigned parity(unsigned byte)
{
    return 0x6996u >> ((byte ^ byte >> 4) & 15) & 1;
}
