typedef struct fpgazip_framing reframer;

/* Whether the image has one of these stages. It is a constant if the decoder lacks them. */
#define HAS(f, wanted) ((f)->stages & (FPGAZIP_FRAMING & (wanted)))
/* Whether an image that has one stage of `group` has this one. */
#define IS(f, stage, group) ((FPGAZIP_FRAMING & (group)) == (stage) || HAS(f, stage))
#define RING(f, place) (f)->ring[(place) & (sizeof (f)->ring - 1)]

static inline void ring_put(reframer *f, unsigned byte)
{
    RING(f, f->filled++) = (uint8_t)byte;
}
