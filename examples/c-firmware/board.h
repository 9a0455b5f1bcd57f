/* What ice40.c needs of a board. */
#ifndef BOARD_H
#define BOARD_H

#include <stddef.h>
#include <stdint.h>

void board_set_creset_b(int level);
void board_set_ss(int level);
int board_cdone(void);
void board_wait_us(unsigned microseconds);
/* Mode 0, highest bit first, 1 to 25 MHz. Returns when the last bit has left. */
void board_spi_write(const uint8_t *bytes, size_t size);

#endif
