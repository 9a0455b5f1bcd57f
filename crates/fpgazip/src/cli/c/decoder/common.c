/* Each decoder uses only some of the helpers. */
#ifdef __clang__
#pragma clang diagnostic ignored "-Wunused-function"
#endif

/* Inlined, a codec's inner loop runs short of registers. */
#ifdef __GNUC__
#define NOT_INLINED __attribute__((noinline))
#else
#define NOT_INLINED
#endif

/* The flags of a block. */
enum { LAST = 1, CODED = 2, CONTINUES = 4 };

/* Being volatile, the loop does not become a call of a memset() that may not exist. */
static inline void clear(void *memory, size_t size)
{
    while (size != 0)
        ((volatile uint8_t *)memory)[--size] = 0;
}
