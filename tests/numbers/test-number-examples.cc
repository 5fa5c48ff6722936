/* libphonenumber's example numbers for every region, dialled as they are there, must come out as it has them.
 */
#include <glib.h>
#include <phonenumbers/phonenumber.pb.h>
#include <phonenumbers/phonenumberutil.h>

extern "C" {
#include "sb-number-forms.h"
}

using i18n::phonenumbers::PhoneNumber;
using i18n::phonenumbers::PhoneNumberUtil;

static const PhoneNumberUtil &library()
{
    return *PhoneNumberUtil::GetInstance();
}

static std::string format(const PhoneNumber &number, PhoneNumberUtil::PhoneNumberFormat style)
{
    std::string text;

    library().Format(number, style, &text);
    return text;
}

static std::set<std::string> regions()
{
    std::set<std::string> all;

    library().GetSupportedRegions(&all);
    g_assert_cmpuint(all.size(), >=, 240);
    return all;
}

static void expect_international(std::string dialled, const std::string &region, const PhoneNumber &wanted)
{
    SbNumberHome home = {region.c_str(), 0, nullptr, FALSE};

    library().NormalizeDigitsOnly(&dialled);

    g_autofree char *result = sb_number_forms_international(dialled.c_str(), &home);
    std::string expected = format(wanted, PhoneNumberUtil::E164);

    if (g_strcmp0(result, expected.c_str()) == 0)
        return;
    g_test_message("In %s, %s gives %s and not %s", region.c_str(), dialled.c_str(),
                   result ? result : "nothing", expected.c_str());
    g_test_fail();
}

static void test_national(gconstpointer data)
{
    auto type = static_cast<PhoneNumberUtil::PhoneNumberType>(GPOINTER_TO_INT(data));
    guint count = 0;

    for (const std::string &region : regions()) {
        PhoneNumber example;

        if (!library().GetExampleNumberForType(region, type, &example))
            continue;
        expect_international(format(example, PhoneNumberUtil::NATIONAL), region, example);
        count++;
    }
    g_test_message("%u numbers", count);
    g_assert_cmpuint(count, >=, 240);
}

static void test_calls_abroad()
{
    guint count = 0;

    for (const std::string &region : regions()) {
        PhoneNumber abroad;
        std::string dialled;

        library().GetExampleNumber(region == "DE" ? "FR" : "DE", &abroad);
        library().FormatOutOfCountryCallingNumber(abroad, region, &dialled);
        /* The region has no one prefix for it. */
        if (dialled[0] == '+')
            continue;
        expect_international(dialled, region, abroad);
        count++;
    }
    g_test_message("%u numbers", count);
    g_assert_cmpuint(count, >=, 220);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, nullptr);
    g_test_add_data_func("/number-examples/fixed", GINT_TO_POINTER(PhoneNumberUtil::FIXED_LINE),
                         test_national);
    g_test_add_data_func("/number-examples/mobile", GINT_TO_POINTER(PhoneNumberUtil::MOBILE), test_national);
    g_test_add_func("/number-examples/calls-abroad", test_calls_abroad);
    return g_test_run();
}
