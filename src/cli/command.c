#include "cli/command.h"

#include "base/error.h"
#include "io/import/import.h"
#include "io/steiner-file.h"
#include "model/analysis/caveats.h"
#include "model/analysis/measure.h"
#include "model/analysis/torsion-results.h"
#include "model/document/annotation-sides.h"
#include "model/document/catalogue.h"
#include "model/text/convention.h"

#include <stdio.h>
#include <string.h>

void
common_options_clear (CommonOptions *options)
{
  g_strfreev (options->files);
  g_strfreev (options->assignments);
  g_strfreev (options->sections);
  g_strfreev (options->layers);
  g_free (options->units);
  g_free (options->notation);
  g_free (options->drawn_in);
  g_free (options->gap);
}

void
input_clear (Input *input)
{
  g_free (input->name);
  g_clear_pointer (&input->results, results_unref);
  g_clear_pointer (&input->warnings, g_array_unref);
}

void
command_print (const char *text)
{
  (void) fputs (text, stdout);
}

void
command_complain (const char *file, int line, const char *message)
{
  g_autofree char *text = message_at (file, line, message);

  (void) fprintf (stderr, "%s\n", text);
}

void
command_warn (const char *file, int line, const char *message)
{
  g_autofree char *text = g_strdup_printf (_ ("warning: %s"), message);

  command_complain (file, line, text);
}

Status
command_misused (const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_autofree char *message = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  g_autofree char *text = g_strdup_printf (_ ("%s\nTry “%s --help”."), message, g_get_prgname ());

  command_complain ("steiner-cli", 0, text);
  return STATUS_BAD_USAGE;
}

static bool
check_options (const CommonOptions *options, GError **error)
{
  Unit unit;

  if (!*options->files)
    return refuse (error, _ ("a file or --section is needed"));
  if (options->drawn_in && !g_strv_contains (import_units, options->drawn_in))
    return refuse (error, _ ("--drawn-in takes mm, cm, m, in, ft, pt or px"));
  for (char **assignment = options->assignments; assignment && *assignment; assignment++)
    if (!g_utf8_validate (*assignment, -1, NULL) || !strchr (*assignment, '='))
      return refuse (error, _ ("--set takes NAME=EXPRESSION"));
  return !options->units || unit_parse (options->units, &unit, error);
}

static void
list_sources (CommonOptions *options)
{
  g_autoptr (GStrvBuilder) all = g_strv_builder_new ();
  g_auto (GStrv) paths = options->files;

  options->n_paths = paths ? g_strv_length (paths) : 0;
  if (paths)
    g_strv_builder_addv (all, (const char **) paths);
  if (options->sections)
    g_strv_builder_addv (all, (const char **) options->sections);
  options->files = g_strv_builder_end (all);
}

static bool
adopt_notation (const char *text, GError **error)
{
  Convention convention;

  if (text && !convention_parse (text, &convention, error))
    return false;
  if (text)
    convention_adopt (convention);
  return true;
}

bool
command_parse (int argc, char **argv, const char *usage, const char *summary, const GOptionEntry *entries,
               CommonOptions *options)
{
  /* Text is taken as bytes, so that UTF-8 works in a script that sets no locale. */
  const GOptionEntry common[] = {
    { "set", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &options->assignments,
      _ ("Give a parameter another value; may be repeated"), _ ("NAME=EXPR") },
    { "units", 0, 0, G_OPTION_ARG_STRING, &options->units, _ ("Give the results in mm, cm, m, in or ft"),
      _ ("UNIT") },
    { "notation", 0, 0, G_OPTION_ARG_STRING, &options->notation,
      _ ("The symbols and signs of text and figures: standard, american or european"), _ ("NAME") },
    { "section", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &options->sections,
      _ ("A steel section from the catalogue, in place of a file"), _ ("NAME") },
    { "drawn-in", 0, 0, G_OPTION_ARG_STRING, &options->drawn_in,
      _ ("What an imported file’s numbers are in, whatever it states"), _ ("UNIT") },
    { "layers", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &options->layers, _ ("Import only these layers"),
      _ ("A,B") },
    { "gap", 0, 0, G_OPTION_ARG_FILENAME, &options->gap, _ ("The widest gap to close in an imported outline"),
      _ ("LENGTH") },
    { "skip-open", 0, 0, G_OPTION_ARG_NONE, &options->skip_open,
      _ ("Leave out imported lines that stay open") },
    { G_OPTION_REMAINING, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &options->files, NULL, usage },
    G_OPTION_ENTRY_NULL,
  };
  g_autoptr (GOptionContext) context = g_option_context_new (NULL);
  g_autoptr (GError) error = NULL;

  g_option_context_set_summary (context, summary);
  g_option_context_add_main_entries (context, entries, NULL);
  g_option_context_add_main_entries (context, common, NULL);
  bool parsed = g_option_context_parse (context, &argc, &argv, &error);

  list_sources (options);
  if (parsed && check_options (options, &error) && adopt_notation (options->notation, &error))
    return true;
  command_misused ("%s", error->message);
  return false;
}

char **
command_split_lists (char **lists)
{
  g_autofree char *joined = lists ? g_strjoinv (",", lists) : g_strdup ("");
  g_autofree char *valid = g_utf8_make_valid (joined, -1);
  char **items = g_strsplit (valid, ",", -1);

  for (char **item = items; *item; item++)
    g_strstrip (*item);
  return items;
}

static Document *
import_document (const char *path, const CommonOptions *options, GArray *warnings, GError **error)
{
  g_autoptr (Expr) gap = options->gap ? expr_parse (options->gap, COMMA_REFUSE, error) : NULL;
  g_auto (GStrv) layers = options->layers ? command_split_lists (options->layers) : NULL;

  if (options->gap && !gap && !error_add_place (error, 0, "--gap"))
    return NULL;
  g_autoptr (Drawing) drawing = import_read (path, error);
  g_autoptr (Import) import =
      drawing ? import_new (drawing,
                            &(ImportOptions){ options->drawn_in, (const char *const *) layers, gap,
                                              options->skip_open },
                            NULL, error)
              : NULL;

  if (import && import->refusal)
    g_propagate_error (error, g_error_copy (import->refusal));
  if (!import || import->refusal)
    return NULL;
  for (guint i = 0; i < import->notes->len; i++)
    g_array_append_vals (warnings,
                         &(Warning){ WARNING_LEFT_OUT, g_strdup (import->notes->pdata[i]), .part = -1 }, 1);
  return document_copy (import->results->sketch->document);
}

static Document *
read_document (guint index, const CommonOptions *options, GArray *warnings, GError **error)
{
  const char *path = options->files[index];
  const CatalogueEntry *entry = index >= options->n_paths ? catalogue_find (path, error) : NULL;

  return index >= options->n_paths ? (entry ? catalogue_document (entry) : NULL)
         : import_takes (path)     ? import_document (path, options, warnings, error)
                                   : steiner_load (path, error);
}

static Sketch *
sketch_with_assignments (Document *document, char **assignments, GError **error)
{
  if (!assignments)
    return sketch_new (document, NULL, error);
  g_autoptr (Document) assigned = document_copy (document);

  for (char **assignment = assignments; *assignment; assignment++)
    if (!document_assign (assigned, *assignment, error)) {
      g_prefix_error (error, "--set %s: ", *assignment);
      return NULL;
    }
  g_autoptr (Sketch) after = sketch_new (assigned, NULL, error);
  g_autoptr (Sketch) before = after && after->annotations->len > 0 ? sketch_new (document, NULL, NULL) : NULL;

  return before ? annotations_carry_over (before, after) : g_steal_pointer (&after);
}

Sketch *
command_read (guint index, const CommonOptions *options, Input *input)
{
  g_autoptr (GError) error = NULL;

  input->warnings = warnings_new ();
  g_autoptr (Document) document = read_document (index, options, input->warnings, &error);
  Sketch *sketch = document ? sketch_with_assignments (document, options->assignments, &error) : NULL;

  input->name = g_utf8_make_valid (options->files[index], -1);
  if (!sketch)
    command_complain (input->name, error_line (error), error->message);
  return sketch;
}

bool
command_evaluate (Sketch *sketch, const CommonOptions *options, Input *input)
{
  g_autoptr (GError) error = NULL;

  input->results = results_new (sketch, NULL, &error);
  if (!input->results) {
    command_complain (input->name, error_line (error), error->message);
    return false;
  }
  input->unit = sketch->scope.unit;
  if (options->units)
    unit_parse (options->units, &input->unit, NULL);
  g_autoptr (GArray) found = warnings_find (input->results);

  g_array_append_vals (input->warnings, found->data, found->len);
  g_array_set_clear_func (found, NULL);
  torsion_prepare (input->results, options->prepared, NULL, NULL, NULL);
  if (options->caveats)
    caveats_warn (input->results, input->warnings);
  for (guint i = 0; i < input->warnings->len; i++)
    command_warn (input->name, g_array_index (input->warnings, Warning, i).line,
                  g_array_index (input->warnings, Warning, i).text);
  return true;
}

bool
command_load (guint index, const CommonOptions *options, Input *input)
{
  g_autoptr (Sketch) sketch = command_read (index, options, input);

  return sketch && command_evaluate (sketch, options, input);
}
