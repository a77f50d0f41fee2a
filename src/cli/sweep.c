#include "cli/command.h"

#include "base/error.h"
#include "io/csv.h"
#include "io/file.h"
#include "render/pages/export.h"

typedef struct {
  char *parameter, *from, *to, *result, *output;
  int steps;
} Options;

static void
options_clear (Options *options)
{
  g_free (options->parameter);
  g_free (options->from);
  g_free (options->to);
  g_free (options->result);
  g_free (options->output);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Options, options_clear)

static bool
deliver (const ParameterSweep *sweep, const char *path, GError **error)
{
  g_autofree char *csv = parameter_sweep_to_csv (sweep);
  ExportFormat format;

  if (!path) {
    command_print (csv);
    return true;
  }
  g_autoptr (GBytes) bytes =
      export_format_of (path, &format) ? export_plot (sweep, format, error) : g_bytes_new (csv, strlen (csv));

  return bytes && file_write (path, bytes, error);
}

Status
command_sweep (int argc, char **argv)
{
  g_auto (Options) options = { .steps = USUAL_SWEEP_STEPS };
  const GOptionEntry entries[] = {
    { "vary", 0, 0, G_OPTION_ARG_FILENAME, &options.parameter, _ ("The parameter to vary"), _ ("NAME") },
    { "from", 0, 0, G_OPTION_ARG_FILENAME, &options.from, _ ("Its first value"), _ ("EXPR") },
    { "to", 0, 0, G_OPTION_ARG_FILENAME, &options.to, _ ("Its last value"), _ ("EXPR") },
    { "steps", 0, 0, G_OPTION_ARG_INT, &options.steps, _ ("The steps between them; 100 if not given"),
      _ ("N") },
    { "plot", 0, 0, G_OPTION_ARG_FILENAME, &options.result,
      _ ("A result, such as centroidal.ix, or an expression of results"), _ ("EXPR") },
    { "output", 'o', 0, G_OPTION_ARG_FILENAME, &options.output,
      _ ("The file to write: .csv, .png, .pdf or .svg"), _ ("OUT") },
    G_OPTION_ENTRY_NULL,
  };
  g_auto (CommonOptions) common = { 0 };
  g_auto (Input) input = { 0 };
  g_autoptr (GError) error = NULL;

  if (!command_parse (argc, argv, _ ("FILE --vary NAME --from EXPR --to EXPR --plot EXPR"),
                      _ ("Tabulates or plots a result as a parameter runs through a range."), entries,
                      &common))
    return STATUS_BAD_USAGE;
  if (common.files[1] || common.units || !options.parameter || !options.from || !options.to ||
      !options.result)
    return command_misused (
        "%s", _ ("sweep takes one file, --vary, --from, --to and --plot, and works in the file’s own unit"));
  if (options.steps < 1 || options.steps > MOST_SWEEP_STEPS)
    return command_misused (_ ("--steps takes a number from 1 to %d"), MOST_SWEEP_STEPS);
  if (options.output && !export_format_of (options.output, &(ExportFormat){ 0 }) &&
      !file_has_ending (options.output, ".csv"))
    return command_misused ("%s", _ ("the file to write must end in .csv, .png, .pdf or .svg"));

  g_autoptr (Sketch) sketch = command_read (0, &common, &input);

  if (!sketch)
    return STATUS_BAD_INPUT;
  g_autoptr (ParameterSweep) sweep =
      parameter_sweep_new (&(ParameterSweepRequest){ sketch, options.parameter, options.from, options.to,
                                                     options.result, options.steps, COMMA_REFUSE },
                           NULL, &error);

  if (sweep && sweep->fault)
    command_warn (input.name, 0, sweep->fault);
  if (sweep && deliver (sweep, options.output, &error))
    return STATUS_DONE;
  command_complain (sweep ? options.output : input.name, error_line (error), error->message);
  return STATUS_BAD_INPUT;
}
