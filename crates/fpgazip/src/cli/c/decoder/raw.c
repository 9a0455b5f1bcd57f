void fpgazip_start(fpgazip *z)
{
    z->input = z->input_end = NULL;
    z->bits = 0;
    z->cursor.byte = 0;
    codec_start_block(z, CODED);
}

int fpgazip_read(fpgazip *z, uint8_t *out, int size)
{
    if (size <= 0)
        return FPGAZIP_NO_ROOM;
    size = (int)(codec_decode(z, out, out + size, z->input_end) - out);
    if (size != 0)
        return size;
    return z->input == z->input_end ? FPGAZIP_NEED_INPUT : FPGAZIP_CORRUPT;
}

int fpgazip_finish(const fpgazip *z)
{
    /* All that is unwritten is the 1 that the encoder appended. */
    return z->cursor.room == 7 ? FPGAZIP_OK : FPGAZIP_TRUNCATED;
}
