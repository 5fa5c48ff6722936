#include "sb-bcd.h"

#include <string.h>

#define END_MARK 0xF

static const char bcd_digits[] = "0123456789*#,?E";

void sb_bcd_decode(GString *digits, const guint8 *data, gsize size)
{
    for (gsize i = 0; i < 2 * size; i++) {
        guint nibble = i % 2 ? data[i / 2] >> 4 : data[i / 2] & 0xF;

        if (nibble == END_MARK)
            return;
        g_string_append_c(digits, bcd_digits[nibble]);
    }
}

gsize sb_bcd_encode(const char *digits, gsize count, guint8 *data)
{
    for (gsize i = 0; i < count; i += 2) {
        guint low = strchr(bcd_digits, digits[i]) - bcd_digits;
        guint high = i + 1 < count ? strchr(bcd_digits, digits[i + 1]) - bcd_digits : END_MARK;

        data[i / 2] = high << 4 | low;
    }
    return (count + 1) / 2;
}
