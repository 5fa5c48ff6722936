#include "sb-numbering.h"

#include <phonenumbers/phonenumber.pb.h>
#include <phonenumbers/phonenumberutil.h>
#include <phonenumbers/shortnumberinfo.h>

#include <algorithm>
#include <map>
#include <mutex>
#include <set>
#include <string>

using i18n::phonenumbers::PhoneNumber;
using i18n::phonenumbers::PhoneNumberUtil;
using i18n::phonenumbers::ShortNumberInfo;

static const char NO_REGION[] = "ZZ";
static const size_t CARRIER_PREFIX_DIGITS = 5;

/* Whether the library locks its own caches depends on how it was built. */
static std::mutex lock;

static const PhoneNumberUtil &library()
{
    return *PhoneNumberUtil::GetInstance();
}

static bool parse_possible(const char *text, const char *region, PhoneNumber *number)
{
    if (library().ParseAndKeepRawInput(text, region ? region : NO_REGION, number) !=
        PhoneNumberUtil::NO_PARSING_ERROR)
        return false;
    return library().IsPossibleNumberWithReason(*number) == PhoneNumberUtil::IS_POSSIBLE;
}

static std::string format(const PhoneNumber &number, PhoneNumberUtil::PhoneNumberFormat style)
{
    std::string text;

    library().Format(number, style, &text);
    return text;
}

static std::string significant_digits(const PhoneNumber &number)
{
    std::string digits;

    library().GetNationalSignificantNumber(number, &digits);
    return digits;
}

/* That of the library's example of a fixed or of a mobile number, whichever is shorter. */
static size_t ordinary_length(const PhoneNumber &number, const char *dialled_from)
{
    static std::map<std::string, size_t> known;
    std::string region;

    if (dialled_from && library().GetCountryCodeForRegion(dialled_from) == number.country_code())
        region = dialled_from;
    else
        library().GetRegionCodeForCountryCode(number.country_code(), &region);

    size_t &length = known[region];

    if (length > 0)
        return length;
    for (auto type : {PhoneNumberUtil::FIXED_LINE, PhoneNumberUtil::MOBILE}) {
        PhoneNumber example;

        if (!library().GetExampleNumberForType(region, type, &example))
            continue;

        size_t digits = significant_digits(example).size();

        length = length > 0 ? std::min(length, digits) : digits;
    }
    return length;
}

static SbDialled how_dialled(const PhoneNumber &number, const std::string &text, size_t ordinary)
{
    if (number.country_code_source() == PhoneNumber::FROM_NUMBER_WITH_PLUS_SIGN)
        return SB_DIALLED_PLUS;
    if (number.country_code_source() == PhoneNumber::FROM_NUMBER_WITH_IDD)
        return SB_DIALLED_ABROAD;

    std::string digits = significant_digits(number), region, trunk_prefix;
    bool in_use = library().IsValidNumber(number);

    library().GetRegionCodeForCountryCode(number.country_code(), &region);
    library().GetNddPrefixForRegion(region, /* strip_non_digits */ true, &trunk_prefix);
    if (!in_use && digits.size() >= ordinary + CARRIER_PREFIX_DIGITS)
        return SB_DIALLED_OTHERWISE;
    if (text.compare(0, trunk_prefix.size(), trunk_prefix) == 0 && (trunk_prefix.empty() || text != digits))
        return SB_DIALLED_NATIONAL;
    if (number.country_code_source() == PhoneNumber::FROM_NUMBER_WITHOUT_PLUS_SIGN)
        return SB_DIALLED_NATIONAL;

    /* Some numbers are written and dialled without the country's trunk prefix. */
    std::string national = format(number, PhoneNumberUtil::NATIONAL);
    bool has_pattern = national != text;

    library().NormalizeDigitsOnly(&national);
    if (national != text || digits.size() < ordinary)
        return SB_DIALLED_OTHERWISE;
    return has_pattern || in_use ? SB_DIALLED_NATIONAL : SB_DIALLED_OTHERWISE;
}

gboolean sb_numbering_parse(const char *number, const char *region, SbParsedNumber *parsed)
{
    std::lock_guard<std::mutex> guard(lock);
    PhoneNumber parts;

    if (!parse_possible(number, region, &parts))
        return FALSE;
    g_strlcpy(parsed->international, format(parts, PhoneNumberUtil::E164).c_str(),
              sizeof parsed->international);
    parsed->dialled = how_dialled(parts, number, ordinary_length(parts, region));
    parsed->in_use = library().IsValidNumber(parts);
    parsed->whole = significant_digits(parts).size() >= ordinary_length(parts, region);
    return TRUE;
}

char *sb_numbering_format(const char *number, const char *region)
{
    std::lock_guard<std::mutex> guard(lock);
    PhoneNumber parts;

    if (!parse_possible(number, region, &parts))
        return nullptr;

    std::string text = format(parts, PhoneNumberUtil::NATIONAL), digits = text;

    /* The other call would do for this too, but only where the number is in a range that is in use. */
    library().NormalizeDigitsOnly(&digits);
    if (digits != number)
        library().FormatInOriginalFormat(parts, region ? region : NO_REGION, &text);
    return g_strdup(text.c_str());
}

gboolean sb_numbering_is_short_code(const char *number, const char *region)
{
    std::lock_guard<std::mutex> guard(lock);
    static const ShortNumberInfo short_numbers;
    PhoneNumber parts;

    if (library().Parse(number, region, &parts) != PhoneNumberUtil::NO_PARSING_ERROR)
        return FALSE;
    return short_numbers.IsValidShortNumberForRegion(parts, region);
}

char **sb_numbering_regions(void)
{
    std::lock_guard<std::mutex> guard(lock);
    std::set<std::string> regions;
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();

    library().GetSupportedRegions(&regions);
    for (const std::string &region : regions)
        g_strv_builder_add(builder, region.c_str());
    return g_strv_builder_end(builder);
}

guint sb_numbering_country_code(const char *region)
{
    std::lock_guard<std::mutex> guard(lock);

    return library().GetCountryCodeForRegion(region);
}

const char *sb_numbering_region(guint country_code)
{
    std::lock_guard<std::mutex> guard(lock);
    std::string region;

    library().GetRegionCodeForCountryCode(static_cast<int>(country_code), &region);
    if (region == NO_REGION || region == PhoneNumberUtil::kRegionCodeForNonGeoEntity)
        return nullptr;
    return g_intern_string(region.c_str());
}

char *sb_numbering_trunk_prefix(const char *region)
{
    std::lock_guard<std::mutex> guard(lock);
    std::string prefix;

    library().GetNddPrefixForRegion(region, /* strip_non_digits */ true, &prefix);
    return g_strdup(prefix.c_str());
}
