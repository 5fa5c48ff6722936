#include "sb-qr-code.h"

#include <qrencode.h>

/* The white border that a code needs, in modules (ISO/IEC 18004 6.3.8). */
#define QUIET_ZONE 4
#define WIDTH 230
#define SMALLEST_MODULE 2

struct _SbQrCode {
    GtkWidget parent;
    QRcode *code;
    int module; /* a whole number of pixels, so that edges stay sharp */
};

G_DEFINE_FINAL_TYPE(SbQrCode, sb_qr_code, GTK_TYPE_WIDGET)

static int side_of(const SbQrCode *self)
{
    return (self->code->width + 2 * QUIET_ZONE) * self->module;
}

gboolean sb_qr_code_set_text(SbQrCode *self, const char *text)
{
    g_clear_pointer(&self->code, QRcode_free);
    self->code = QRcode_encodeString8bit(text, 0, QR_ECLEVEL_M);
    if (self->code && (self->code->width + 2 * QUIET_ZONE) * SMALLEST_MODULE > WIDTH)
        g_clear_pointer(&self->code, QRcode_free);
    if (!self->code)
        return FALSE;
    self->module = WIDTH / (self->code->width + 2 * QUIET_ZONE);
    gtk_widget_set_size_request(GTK_WIDGET(self), side_of(self), side_of(self));
    gtk_widget_queue_draw(GTK_WIDGET(self));
    return TRUE;
}

/* Black on white in any style, and never mirrored, since that is what cameras expect. */
static void sb_qr_code_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    SbQrCode *self = SB_QR_CODE(widget);

    if (!self->code)
        return;

    float side = (float)side_of(self);
    cairo_t *cairo = gtk_snapshot_append_cairo(snapshot, &GRAPHENE_RECT_INIT(0, 0, side, side));

    cairo_set_source_rgb(cairo, 1, 1, 1);
    cairo_paint(cairo);
    cairo_set_source_rgb(cairo, 0, 0, 0);
    cairo_scale(cairo, self->module, self->module);
    for (int y = 0; y < self->code->width; y++)
        for (int x = 0; x < self->code->width; x++)
            if (self->code->data[y * self->code->width + x] & 1)
                cairo_rectangle(cairo, x + QUIET_ZONE, y + QUIET_ZONE, 1, 1);
    cairo_fill(cairo);
    cairo_destroy(cairo);
}

static void sb_qr_code_finalize(GObject *object)
{
    g_clear_pointer(&SB_QR_CODE(object)->code, QRcode_free);
    G_OBJECT_CLASS(sb_qr_code_parent_class)->finalize(object);
}

static void sb_qr_code_class_init(SbQrCodeClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = sb_qr_code_finalize;
    GTK_WIDGET_CLASS(klass)->snapshot = sb_qr_code_snapshot;
    gtk_widget_class_set_accessible_role(GTK_WIDGET_CLASS(klass), GTK_ACCESSIBLE_ROLE_IMG);
}

static void sb_qr_code_init(SbQrCode *self)
{
}
