#include "sb-services.h"

#include "sb-service-names.h"

#include <glib/gi18n.h>

static void service_clear(gpointer service)
{
    g_free(((SbService *)service)->name);
}

GArray *sb_services_read(SbImage *image, GError **error)
{
    gboolean usim = sb_catalog_has_usim(image);
    SbFile *file = sb_image_file(image, usim ? SB_EF_UST : SB_EF_SST);

    if (!sb_catalog_read_transparent(image, file, 1)) {
        g_set_error(error, SB_MODEL_ERROR, SB_MODEL_ERROR_UNAVAILABLE,
                    _("This card has no service table that can be read."));
        return NULL;
    }

    GArray *services = g_array_new(FALSE, FALSE, sizeof(SbService));

    g_array_set_clear_func(services, service_clear);
    for (guint number = 1; number <= 8 * file->header.size; number++) {
        if (!sb_catalog_has_service(image, number))
            continue;

        SbService service = {.number = number,
                             .name = usim ? sb_service_name_on_usim(number) : sb_service_name_on_sim(number)};

        g_array_append_val(services, service);
    }
    return services;
}
