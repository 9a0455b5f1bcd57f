/* A command: the places of its fields, and its flags. Both counts are stored less 1. */
enum { FLAGS = 0, LEAD = 1, LENGTH = 2, COUNT = 4, COMMAND_BYTES = 6 };
enum { CHECK = 1, VENDOR_CODED = 2, KEYS = 4, CRC32 = 8, BLANK = 16 };

#define COMMAND_FIELD(f, at) ((f)->command[at] | (unsigned)(f)->command[(at) + 1] << 8)
