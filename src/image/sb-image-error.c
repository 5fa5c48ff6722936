#include "sb-image-error.h"

G_DEFINE_QUARK(sb - image - error, sb_image_error)
