#include "sb-command-tidy.h"

#include "sb-cli-change.h"
#include "sb-cli-tell.h"
#include "sb-tidy.h"

#include <glib/gi18n.h>

typedef struct {
    SbCli *cli;
    SbListId list;
    SbTidy tidy;
    SbProposal proposal;
} Tidying;

static gboolean plan_job(SbJob *job, gpointer data, GError **error)
{
    Tidying *tidying = data;
    g_autoptr(SbBook) book = sb_cli_open_list(tidying->cli, job, tidying->list, error);

    if (!book || !sb_tidy_plan(book, &tidying->tidy, job->report, error))
        return FALSE;
    return sb_job_propose(job, sb_tidy_title(tidying->tidy.kind), &tidying->proposal, error);
}

static gboolean review(SbCli *cli, gpointer data, GError **error)
{
    sb_cli_tell(cli, "notes");
    return TRUE;
}

static gboolean parse_verb(SbCli *cli, SbTidy *tidy, GError **error)
{
    static const struct {
        const char *name;
        guint n_args;
    } verbs[] = {[SB_TIDY_MERGE] = {"duplicates", 1},
                 [SB_TIDY_INTERNATIONAL] = {"international", 2},
                 [SB_TIDY_PREFIX] = {"prefix", 3},
                 [SB_TIDY_SORT] = {"sort", 1}};

    for (SbTidyKind kind = 0; kind < G_N_ELEMENTS(verbs); kind++) {
        if (!g_str_equal(cli->args[0], verbs[kind].name) || cli->n_args != verbs[kind].n_args)
            continue;
        *tidy = (SbTidy){.kind = kind,
                         .first = cli->args[1],
                         .second = kind == SB_TIDY_PREFIX ? cli->args[2] : cli->options.trunk_prefix};
        return TRUE;
    }
    return sb_cli_fail_usage("tidy", "duplicates | international COUNTRY | prefix OLD NEW | sort", error);
}

gboolean sb_command_tidy(SbCli *cli, GError **error)
{
    Tidying tidying = {.cli = cli};
    SbCliChange change = {.plan = plan_job,
                          .proposal = &tidying.proposal,
                          .data = &tidying,
                          .review = review,
                          .question = _("Make these changes to the card?")};

    if (!parse_verb(cli, &tidying.tidy, error))
        return FALSE;
    if (!sb_cli_parse_list(cli->options.from, &tidying.list, error))
        return FALSE;

    gboolean done = sb_cli_change(cli, &change, error);

    sb_proposal_clear(&tidying.proposal);
    return done;
}
