/* Decodes from the flash of an ATmega1284, where int has 16 bits, and prints the outcome. */
#include <avr/interrupt.h>
#include <avr/pgmspace.h>
#include <avr/sleep.h>
#include <stdlib.h>

#include "fpgazip.h"

/* No C object can be this large here. */
__asm__(".section .fini0,\"ax\"\n.global file\nfile: .incbin \"in.fpz\"\n.balign 2\n.text");
extern const uint8_t file[];

static size_t read_flash(void *context, uint32_t offset, const uint8_t **bytes)
{
    *bytes = memcpy_PF(context, pgm_get_far_address(file) + offset, 50);
    return 50;
}

static int count(void *context, const uint8_t *bytes, size_t size)
{
    (void)bytes;
    *(int32_t *)context += size;
    return 0;
}

static void print(int32_t number)
{
    char text[12], *letter = ltoa(number, text, 10);
    do {
        loop_until_bit_is_set(UCSR0A, UDRE0);
        UDR0 = *letter ? *letter : ';';
    } while (*letter++);
}

int main(void)
{
    static fpgazip z;
    uint8_t buffer[50];
    int32_t length = 0;
    fpgazip_source from = { NULL, 0, read_flash, NULL };
    from.context = buffer;
    UCSR0B = 1 << TXEN0;
    print(fpgazip_check(&z, &from, INDEX));
    print(fpgazip_load(&z, &from, INDEX, count, &length));
    print(length);
    loop_until_bit_is_set(UCSR0A, UDRE0);
    UDR0 = '\n';
    /* Sleep without interrupts ends the simulation. */
    cli();
    sleep_mode();
    return 0;
}
