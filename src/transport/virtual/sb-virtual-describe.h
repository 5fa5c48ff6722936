/* The virtual card's answers to SELECT, which are appended to `out`. */
#pragma once

#include "sb-virtual-keys.h"

void sb_virtual_describe_uicc_file(const SbFile *file, SbVirtualKeys *keys, GByteArray *out);
void sb_virtual_describe_uicc_directory(const char *path, SbVirtualKeys *keys, GByteArray *out);
void sb_virtual_describe_gsm_file(const SbFile *file, SbVirtualKeys *keys, GByteArray *out);
void sb_virtual_describe_gsm_directory(const char *path, SbVirtualKeys *keys, GByteArray *out);
