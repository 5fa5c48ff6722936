#include "sb-value-tables.h"

#include "sb-mms.h"
#include "sb-networks.h"
#include "sb-smsp.h"

#include <string.h>

#define CHOICES(...) ((const SbChoice[]){__VA_ARGS__, {NULL}})
#define BIT(name_, offset_, mask_)                                                                           \
    .name = (name_), .kind = SB_VALUE_SWITCH, .offset = (offset_), .mask = (mask_), .choices = set_is_true

static const SbChoice set_is_true[] = {{"false", 0}, {"true", 1}, {NULL}};
static const SbChoice wap_yes_no[] = {{"false", 0x81}, {"true", 0x80}, {NULL}};

/* TS 31.102 4.2.12. */
const SbValue sb_value_table_spn[] = {
    {.name = "name", .kind = SB_VALUE_TEXT, .offset = 1},
    {BIT("show-network-at-home", 0, 0x01)},
    {.name = "show-name-when-roaming",
     .kind = SB_VALUE_SWITCH,
     .offset = 0,
     .mask = 0x02,
     .choices = CHOICES({"false", 1}, {"true", 0})},
    {NULL},
};

/* TS 31.102 4.2.66. */
const SbValue sb_value_table_spdi[] = {{.name = "networks", .kind = SB_VALUE_NETWORKS}, {NULL}};

static gboolean has_facilities(guint8 mode)
{
    return mode == 0x01 || mode == 0x81;
}

static gboolean in_maintenance(guint8 mode)
{
    return mode == 0x02;
}

/* Bytes 2 and 3 become flags only now, so what they held must not turn into flags that nobody asked for. */
static void settle_mode(guint8 old_mode, guint8 *data, gsize size)
{
    if (old_mode == SB_UNUSED || (has_facilities(data[0]) && !has_facilities(old_mode)))
        memset(data + 1, 0, MIN(size - 1, 2));
}

/* TS 31.102 4.2.18. On a GSM SIM, only the first flag has a meaning (TS 51.011 10.3.18). */
const SbValue sb_value_table_ad[] = {
    {.name = "mode",
     .kind = SB_VALUE_CHOICE,
     .offset = 0,
     .mask = 0xFF,
     .choices = CHOICES({"normal", 0x00}, {"normal-specific", 0x01}, {"type-approval", 0x80},
                        {"type-approval-specific", 0x81}, {"maintenance", 0x02}, {"cell-test", 0x04}),
     .settle = settle_mode},
    {BIT("ciphering-indicator", 2, 0x01), .applies = has_facilities},
    {BIT("csg-display-control", 2, 0x02), .applies = has_facilities, .usim_only = TRUE},
    {BIT("prose", 2, 0x04), .applies = has_facilities, .usim_only = TRUE},
    {BIT("extended-drx", 2, 0x08), .applies = has_facilities, .usim_only = TRUE},
    {BIT("prose-5g", 2, 0x10), .applies = has_facilities, .usim_only = TRUE},
    {.name = "manufacturer-data", .kind = SB_VALUE_HEX, .offset = 1, .applies = in_maintenance},
    {.name = "mnc-length",
     .kind = SB_VALUE_CHOICE,
     .offset = 3,
     .mask = 0x0F,
     .choices = CHOICES({"2", 2}, {"3", 3}, {"0", 0})},
    {NULL},
};

/* TS 51.011 10.3.54. */
const SbValue sb_value_table_mms[] = {
    {.name = "name", .kind = SB_VALUE_TEXT, .mms = SB_MMS_NAME},
    {.name = "implementation",
     .kind = SB_VALUE_CHOICE,
     .offset = 0,
     .mask = 0xFF,
     .choices = CHOICES({"wap", SB_MMS_WAP}, {"m-imap", 0x02}, {"sip", 0x04}),
     .mms = SB_MMS_IMPLEMENTATION},
    {.name = "sender-visible",
     .kind = SB_VALUE_SWITCH,
     .offset = 0,
     .mask = 0xFF,
     .choices = CHOICES({"false", 0x80}, {"true", 0x81}),
     .mms = SB_MMS_SENDER_VISIBLE},
    {.name = "delivery-report",
     .kind = SB_VALUE_SWITCH,
     .offset = 0,
     .mask = 0xFF,
     .choices = wap_yes_no,
     .mms = SB_MMS_DELIVERY_REPORT},
    {.name = "read-reply",
     .kind = SB_VALUE_SWITCH,
     .offset = 0,
     .mask = 0xFF,
     .choices = wap_yes_no,
     .mms = SB_MMS_READ_REPLY},
    {.name = "priority",
     .kind = SB_VALUE_CHOICE,
     .offset = 0,
     .mask = 0xFF,
     .choices = CHOICES({"low", 0x80}, {"normal", 0x81}, {"high", 0x82}),
     .mms = SB_MMS_PRIORITY},
    {.name = "expiry", .kind = SB_VALUE_TIME, .mms = SB_MMS_EXPIRY},
    {.name = "earliest-delivery", .kind = SB_VALUE_TIME, .mms = SB_MMS_DELIVERY_TIME},
    {NULL},
};

/* TS 51.011 10.4.1.1. */
const SbValue sb_value_table_sai[] = {
    {BIT("only-access", 0, 0x01)}, {.name = "text", .kind = SB_VALUE_TEXT, .offset = 1}, {NULL}};

#define AREA_TAIL 10

/* No icon, no options and the lowest priority; no network and no descriptors yet. */
static void initialise_area(guint8 *data, gsize size)
{
    if (size >= AREA_TAIL)
        memset(data + size - AREA_TAIL, 0, 4);
}

/* TS 51.011 10.4.1.2. */
const SbValue sb_value_table_sll[] = {
    {.name = "name", .kind = SB_VALUE_TEXT, .tail = AREA_TAIL, .initialise = initialise_area},
    {.name = "icon-qualifier",
     .kind = SB_VALUE_CHOICE,
     .offset = -10,
     .mask = 0x03,
     .choices = CHOICES({"none", 0}, {"self-explanatory", 1}, {"with-name", 2}),
     .initialise = initialise_area},
    {BIT("idle-mode", -10, 0x04), .initialise = initialise_area},
    {BIT("idle-indication", -10, 0x08), .initialise = initialise_area},
    {.name = "icon", .kind = SB_VALUE_NUMBER, .offset = -8, .mask = 0xFF, .initialise = initialise_area},
    {.name = "priority", .kind = SB_VALUE_NUMBER, .offset = -7, .mask = 0x0F, .initialise = initialise_area},
    {.name = "network", .kind = SB_VALUE_NETWORK, .offset = -6, .initialise = initialise_area},
    {.name = "descriptors", .kind = SB_VALUE_DESCRIPTORS, .initialise = initialise_area},
    {NULL},
};

const SbValue sb_value_table_narrow_list[] = {
    {.name = "networks", .kind = SB_VALUE_LIST, .width = SB_NETWORKS_NARROW}, {NULL}};
const SbValue sb_value_table_wide_list[] = {
    {.name = "networks", .kind = SB_VALUE_LIST, .width = SB_NETWORKS_WIDE}, {NULL}};

/* TS 31.102 4.2.27. */
const SbValue sb_value_table_smsp[] = {
    {.name = "name", .kind = SB_VALUE_TEXT, .tail = SB_SMSP_TAIL, .is_nonsense = sb_smsp_is_misplaced},
    {.name = "number", .kind = SB_VALUE_CENTRE, .offset = -SB_SMSP_TAIL, .is_nonsense = sb_smsp_is_misplaced},
    {.name = "validity",
     .kind = SB_VALUE_VALIDITY,
     .offset = -SB_SMSP_TAIL,
     .is_nonsense = sb_smsp_is_misplaced},
    {NULL},
};
