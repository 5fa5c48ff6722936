#include "sb-virtual-status.h"

guint16 sb_virtual_status(SbEnd end, gboolean uicc)
{
    static const struct {
        guint16 uicc, gsm;
    } words[] = {
        [SB_END_OK] = {0x9000, 0x9000},         [SB_END_LENGTH] = {0x6700, 0x6700},
        [SB_END_PARAMETERS] = {0x6A86, 0x6B00}, [SB_END_INSTRUCTION] = {0x6D00, 0x6D00},
        [SB_END_NO_FILE] = {0x6A82, 0x9404},    [SB_END_NO_CURRENT_FILE] = {0x6986, 0x9400},
        [SB_END_NO_RECORD] = {0x6A83, 0x9402},  [SB_END_NO_MATCH] = {0x6282, 0x9404},
        [SB_END_STRUCTURE] = {0x6981, 0x9408},  [SB_END_DENIED] = {0x6982, 0x9804},
        [SB_END_INACTIVE] = {0x6984, 0x9810},   [SB_END_NO_KEY] = {0x6A88, 0x9802},
        [SB_END_BLOCKED] = {0x6983, 0x9840},    [SB_END_KEY_STATE] = {0x6985, 0x9808},
        [SB_END_MEMORY] = {0x6581, 0x9240},
    };

    return uicc ? words[end].uicc : words[end].gsm;
}
