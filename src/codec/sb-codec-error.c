#include "sb-codec-error.h"

G_DEFINE_QUARK(sb - codec - error, sb_codec_error)
