#include "sb-protocol.h"

guint8 sb_protocol_mode_bit(SbAccess access)
{
    static const guint8 bits[SB_N_ACCESSES] = {[SB_ACCESS_READ] = 0x01,
                                               [SB_ACCESS_UPDATE] = 0x02,
                                               [SB_ACCESS_DEACTIVATE] = 0x08,
                                               [SB_ACCESS_ACTIVATE] = 0x10};

    return bits[access];
}
