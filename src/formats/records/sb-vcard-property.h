/* The syntax of one unfolded line of a vCard: group.NAME;PARAMETERS:value */
#pragma once

#include <glib.h>

typedef struct {
    char *group, *name, *parameters; /* in upper case */
    char *written;                   /* all three, as they stand */
    const char *value;
} SbVcardProperty;

/* The value points into `text`, and is NULL if that has no colon outside quotes. */
SbVcardProperty sb_vcard_property_parse(const char *text);
void sb_vcard_property_clear(SbVcardProperty *property);
gboolean sb_vcard_property_is_quoted_printable(const SbVcardProperty *property);
/* Such as a photo. */
gboolean sb_vcard_property_is_binary(const SbVcardProperty *property);
/* The user's own word for a number, as Android phones write it; or NULL. */
char *sb_vcard_property_custom_label(const SbVcardProperty *property);
/* The value's bytes, with quoted-printable undone. */
char *sb_vcard_property_bytes(const SbVcardProperty *property);
/* The encoding that it declares; or NULL. */
char *sb_vcard_property_charset(const SbVcardProperty *property);
/* Splits its value, as decoded `text`, into the parts that its kind has, and undoes the escapes. */
char **sb_vcard_property_parts(const SbVcardProperty *property, const char *text);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SbVcardProperty, sb_vcard_property_clear)
