#include "cli/command.h"

#include "base/error.h"
#include "base/language.h"
#include "io/props.h"
#include "io/steiner-file.h"
#include "model/document/annotation-sides.h"
#include "model/quantities/solve.h"
#include "model/text/display.h"

typedef struct {
  GStrv unknowns, targets;
  gboolean json;
  char *output;
} Options;

static void
options_clear (Options *options)
{
  g_strfreev (options->unknowns);
  g_strfreev (options->targets);
  g_free (options->output);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Options, options_clear)

static Status
report (const Solution *solution, const Problem *problem, const Options *options, const CommonOptions *common,
        Input *input)
{
  g_autofree char *answer = solution_describe (solution, problem, MOST_DIGITS);
  g_autoptr (GError) error = NULL;

  if (!solution->met) {
    command_complain (input->name, 0, answer);
    return STATUS_BAD_INPUT;
  }
  if (!command_evaluate (solution->sketch, common, input))
    return STATUS_BAD_INPUT;
  g_autoptr (Sketch) solved = annotations_carry_over (problem->sketch, solution->sketch);

  if (options->output && !steiner_save (solved->document, options->output, &error)) {
    command_complain (options->output, 0, error->message);
    return STATUS_BAD_INPUT;
  }
  g_autofree char *text =
      options->json ? props_to_json (&(Props){ input->name, input->results, input->warnings, input->unit })
                    : g_strconcat (answer, "\n", NULL);

  command_print (text);
  return STATUS_DONE;
}

Status
command_solve (int argc, char **argv)
{
  g_auto (Options) options = { NULL };
  const GOptionEntry entries[] = {
    { "vary", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &options.unknowns, _ ("The parameters to vary"), _ ("A,B") },
    { "target", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &options.targets,
      _ ("An equation to meet, such as \"centroidal.ix = 80e6\"; one for each parameter"), _ ("EQUATION") },
    { "json", 0, 0, G_OPTION_ARG_NONE, &options.json,
      _ ("Print all the results of the solved document, as JSON") },
    { "output", 'o', 0, G_OPTION_ARG_FILENAME, &options.output, _ ("Save the solved document"),
      _ ("OUT.steiner") },
    G_OPTION_ENTRY_NULL,
  };
  g_auto (CommonOptions) common = { 0 };
  g_auto (Input) input = { 0 };
  g_autoptr (GError) error = NULL;

  if (!command_parse (
          argc, argv, _ ("FILE --vary A,B --target EQUATION…"),
          _ ("Finds the values of some parameters, nearest to the present ones, at which the targets hold."),
          entries, &common))
    return STATUS_BAD_USAGE;
  if (options.json)
    language_make_neutral ();
  if (common.files[1] || !options.unknowns || !options.targets)
    return command_misused ("%s", _ ("solve takes one file, --vary and --target"));
  if (options.output && !g_str_has_suffix (options.output, FILE_EXTENSION))
    return command_misused ("%s", _ ("the file to write must end in .steiner"));

  g_autoptr (Sketch) sketch = command_read (0, &common, &input);
  g_auto (GStrv) unknowns = command_split_lists (options.unknowns);
  Problem problem = { sketch, (const char *const *) unknowns, (const char *const *) options.targets,
                      COMMA_REFUSE };

  if (!sketch)
    return STATUS_BAD_INPUT;
  g_autoptr (Solution) solution = solve_problem (&problem, NULL, &error);

  for (char **target = options.targets; *target; target++)
    common.prepared |= strstr (*target, quantity_groups[QUANTITIES_TORSION].prefixes[0]) ? LAYER_TORSION : 0;
  common.caveats = options.json;
  if (solution)
    return report (solution, &problem, &options, &common, &input);
  command_complain (input.name, error_line (error), error->message);
  return STATUS_BAD_INPUT;
}
