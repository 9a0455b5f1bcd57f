/* A stand-in that prints what a board would do. Replace it with your own pins and SPI. */
#include <stdio.h>

#include "board.h"

static int has_sent;

void board_set_creset_b(int level)
{
    has_sent = 0;
    printf("creset_b %x\n", (unsigned)level);
}

void board_set_ss(int level)
{
    printf("ss %x\n", (unsigned)level);
}

int board_cdone(void)
{
    printf("cdone %x\n", (unsigned)has_sent);
    return has_sent;
}

void board_wait_us(unsigned microseconds)
{
    printf("wait %x\n", microseconds);
}

void board_spi_write(const uint8_t *bytes, size_t size)
{
    has_sent = 1;
    while (size--)
        printf("spi %x\n", (unsigned)*bytes++);
}
