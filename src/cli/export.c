#include "cli/command.h"

#include "base/error.h"
#include "io/dxf-write.h"
#include "io/file.h"
#include "io/steiner-file.h"
#include "model/document/convert-unit.h"
#include "model/exact/exact-results.h"
#include "model/quantities/summary.h"
#include "render/pages/presets.h"

typedef struct {
  char *output;
  gboolean report, transparent, hatched, formulas, keeps_text;
  char *preset, *dimensions, *print_width, *paper;
  int width, dpi, digits;
  GStrv with, without;
  char *parameter, *about;
} Options;

static void
options_clear (Options *options)
{
  g_free (options->output);
  g_free (options->preset);
  g_free (options->dimensions);
  g_free (options->print_width);
  g_free (options->paper);
  g_strfreev (options->with);
  g_strfreev (options->without);
  g_free (options->parameter);
  g_free (options->about);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Options, options_clear)

#define NOT_GIVEN G_MININT

/* Each of @lists is of names with commas between. */
static bool
switch_layers (char **lists, bool on, Layers allowed, Layers *layers, GError **error)
{
  g_auto (GStrv) keys = command_split_lists (lists);
  Layers layer;

  for (char **key = keys; *key; key++) {
    if (!layer_parse (*key, allowed, &layer, error))
      return false;
    *layers = layers_switch (*layers, layer, on);
  }
  return true;
}

static bool
read_format (const Options *options, PresetId preset, Export *export, GError **error)
{
  bool pages = options->report || export_presets[preset].has_pages;

  export->format = EXPORT_PNG;
  if (!export_format_of (options->output, &export->format) &&
      !file_has_ending (options->output, FILE_EXTENSION) && !file_has_ending (options->output, ".dxf"))
    return refuse (error, _ ("the file to write must end in .png, .pdf, .svg, .dxf or .steiner"));
  if (options->report && options->preset)
    return refuse (error, _ ("choose either --report or --preset"));
  if (options->report && export->format != EXPORT_PDF)
    return refuse (error, _ ("a report is a PDF, so the file to write must end in .pdf"));
  if (pages && export->format != EXPORT_PDF)
    return refuse (error, _ ("a solution or a sheet is a PDF, so the file to write must end in .pdf"));
  if (options->keeps_text && export->format != EXPORT_SVG)
    return refuse (error, _ ("--keep-text is for an SVG, so the file to write must end in .svg"));
  if (pages && options->print_width)
    return refuse (error, _ ("--print-width is for a figure; pages take --paper"));
  if (options->paper && g_ascii_strcasecmp (options->paper, "letter") == 0)
    export->report.paper = PAPER_LETTER;
  else if (options->paper && g_ascii_strcasecmp (options->paper, "a4") != 0)
    return refuse (error, _ ("--paper takes a4 or letter"));
  if (pages)
    export->format = EXPORT_REPORT;
  export->keeps_text = options->keeps_text;
  if (options->print_width)
    export->figure.print_width = print_width_parse (options->print_width, error);
  return !options->print_width || export->figure.print_width > 0;
}

static bool
read_layers (const Options *options, PresetId preset, Figure *figure, GError **error)
{
  /* A report always has its title, drawing, results and circle. */
  Layers allowed = export_presets[preset].allowed & (options->report ? ALL_LAYERS & ~PAGE_LAYERS : ~0U);

  if (options->dimensions) {
    figure->overall_sizes = g_str_equal (options->dimensions, "overall");
    if (!figure->overall_sizes && !g_str_equal (options->dimensions, "all"))
      return refuse (error, _ ("--dimensions takes all or overall"));
    figure->layers = layers_switch (figure->layers, LAYER_ALL_DIMENSIONS, !figure->overall_sizes);
  }
  Layers named = 0;

  if (!switch_layers (options->with, true, allowed, &named, error))
    return false;
  figure->layers = layers_switch (figure->layers, named, true);
  figure->insists_on_mohr = named & LAYER_MOHR;
  return switch_layers (options->without, false, allowed, &figure->layers, error);
}

/* Fills in what does not depend on the input. */
static bool
read_options (const Options *options, const CommonOptions *common, Export *export, GError **error)
{
  PresetId preset = PRESET_FIGURE;
  bool known = !options->preset || preset_parse (options->preset, &preset, error);

  *export = preset_start (preset);
  export->figure.hatched = options->hatched;
  export->figure.transparent = options->transparent;
  if (!known)
    return false;
  if (common->files[1] || !options->output)
    return refuse (error, _ ("export takes one file, and -o with the file to write"));
  if (!read_format (options, preset, export, error))
    return false;
  if (options->width != NOT_GIVEN && options->dpi != NOT_GIVEN)
    return refuse (error, _ ("choose either --width or --dpi"));
  if (options->parameter && common->units)
    return refuse (error, _ ("choose either --units or --in-terms-of"));
  if (options->formulas && (options->parameter || common->units))
    return refuse (error, _ ("formulas are in the document’s unit, so leave out --units and --in-terms-of"));
  if (options->digits < FEWEST_DIGITS || options->digits > MOST_DIGITS)
    return refuse (error, _ ("--digits takes a number from %d to %d"), FEWEST_DIGITS, MOST_DIGITS);
  return read_layers (options, preset, &export->figure, error);
}

/* Named axes come first, whatever they are called. */
static bool
find_axes (const Sketch *sketch, const char *name, guint *about, GError **error)
{
  int named = document_find (sketch->document, ROLE_AXES, name);
  g_autofree char *shown = excerpt (name);

  *about = named >= 0                     ? ABOUT_FIRST_NAMED + (guint) named
           : g_str_equal (name, "origin") ? ABOUT_ORIGIN
                                          : ABOUT_CENTROID;
  return *about != ABOUT_CENTROID || g_str_equal (name, "centroid") ||
         refuse (error,
                 _ ("--about takes origin, centroid or the name of some axes, and the document has none "
                    "called “%s”"),
                 shown);
}

static bool
write_figure (const Input *input, const Options *options, Export export, GError **error)
{
  const Sketch *sketch = input->results->sketch;
  g_autofree char *stem = file_stem (input->name);
  Figure *figure = &export.figure;

  figure->results = input->results;
  figure->title = sketch->document->title ? sketch->document->title : stem;
  figure->display = display_named (sketch, options->parameter ? options->parameter : unit_name (input->unit),
                                   options->digits);
  if (options->parameter && !figure->display.symbolic)
    return refuse (error, _ ("--in-terms-of: the document has no parameter “%s” that is more than 0"),
                   options->parameter);
  if (options->about && !find_axes (sketch, options->about, &figure->about, error))
    return false;
  figure->uv_axes.about = figure->about;
  figure->display.letters = options->formulas;
  if (options->formulas)
    letters_prepare (input->results, NULL);
  export.pixel_width = options->dpi != NOT_GIVEN     ? options->dpi * figure_size (figure).x / POINTS_PER_INCH
                       : options->width != NOT_GIVEN ? options->width
                                                     : USUAL_PIXEL_WIDTH;

  g_autoptr (GBytes) bytes = export_to_bytes (&export, error);
  return bytes && file_write (options->output, bytes, error);
}

static bool
write_document (const Input *input, const char *path, GError **error)
{
  g_autoptr (Document) document = convert_keeping_sizes (input->results->sketch, input->unit, NULL);
  g_autoptr (Sketch) checked = sketch_new (document, NULL, error);

  return checked && steiner_save (document, path, error);
}

static bool
write_outline (const Input *input, const char *path, GError **error)
{
  g_autoptr (GBytes) bytes = dxf_write (input->results, input->unit, error);

  return bytes && file_write (path, bytes, error);
}

Status
command_export (int argc, char **argv)
{
  g_auto (Options) options = { .width = NOT_GIVEN, .dpi = NOT_GIVEN, .digits = USUAL_DIGITS };
  const GOptionEntry entries[] = {
    { "output", 'o', 0, G_OPTION_ARG_FILENAME, &options.output,
      _ ("The file to write: .png, .pdf, .svg, .dxf or .steiner"), _ ("OUT") },
    { "preset", 0, 0, G_OPTION_ARG_STRING, &options.preset,
      _ ("What it is for: figure, problem, solution or sheet"), _ ("NAME") },
    { "dimensions", 0, 0, G_OPTION_ARG_STRING, &options.dimensions,
      _ ("The dimensions that join those placed by hand: all or overall"), _ ("WHICH") },
    { "print-width", 0, 0, G_OPTION_ARG_FILENAME, &options.print_width,
      _ ("The width at which a figure will be printed, such as 85mm"), _ ("LENGTH") },
    { "keep-text", 0, 0, G_OPTION_ARG_NONE, &options.keeps_text, _ ("Keep the text of an SVG as text") },
    { "report", 0, 0, G_OPTION_ARG_NONE, &options.report,
      _ ("Write the whole working, as a PDF of several pages") },
    { "paper", 0, 0, G_OPTION_ARG_STRING, &options.paper, _ ("The size of the pages: a4 or letter"),
      _ ("SIZE") },
    { "width", 0, 0, G_OPTION_ARG_INT, &options.width, _ ("The width of a PNG image; 2000 if not given"),
      _ ("PIXELS") },
    { "dpi", 0, 0, G_OPTION_ARG_INT, &options.dpi, _ ("Its resolution, instead of its width"), _ ("DPI") },
    { "transparent", 0, 0, G_OPTION_ARG_NONE, &options.transparent, _ ("Leave out the white background") },
    { "hatched", 0, 0, G_OPTION_ARG_NONE, &options.hatched, _ ("Draw in black and white, with hatching") },
    { "without", 0, 0, G_OPTION_ARG_STRING_ARRAY, &options.without,
      _ ("Leave out: title, section, results, mohr, picture, dimensions, centroid, principal-axes, "
         "named-axes, "
         "part-numbers, joint-lines, strips, stress"),
      _ ("A,B") },
    { "with", 0, 0, G_OPTION_ARG_STRING_ARRAY, &options.with,
      _ ("Put in any of those, or: part-centroids, ellipse, moduli, kern, cuts, torsion, warping, "
         "torsion-stress"),
      _ ("A,B") },
    { "digits", 0, 0, G_OPTION_ARG_INT, &options.digits, _ ("Significant digits; 5 if not given"), _ ("N") },
    { "in-terms-of", 0, 0, G_OPTION_ARG_FILENAME, &options.parameter,
      _ ("Use a parameter as the unit of length"), _ ("NAME") },
    { "formulas", 0, 0, G_OPTION_ARG_NONE, &options.formulas, _ ("Give exact formulas in place of numbers") },
    { "about", 0, 0, G_OPTION_ARG_FILENAME, &options.about,
      _ ("The axes that the working is about: origin, centroid or their name"), _ ("AXES") },
    G_OPTION_ENTRY_NULL,
  };
  g_auto (CommonOptions) common = { 0 };
  g_auto (Input) input = { 0 };
  g_autoptr (GError) error = NULL;
  Export export;

  if (!command_parse (argc, argv, _ ("FILE -o OUT"),
                      _ ("Writes a figure of a section, a solution, a calculation sheet, its outline as DXF, "
                         "or its document."),
                      entries, &common))
    return STATUS_BAD_USAGE;
  if (!read_options (&options, &common, &export, &error))
    return command_misused ("%s", error->message);
  common.prepared = export.figure.layers;
  common.caveats = (export.figure.layers & DESIGN_LAYERS & ~USUAL_LAYERS) != 0;
  if (!command_load (0, &common, &input))
    return STATUS_BAD_INPUT;
  if (file_has_ending (options.output, FILE_EXTENSION) ? write_document (&input, options.output, &error)
      : file_has_ending (options.output, ".dxf")       ? write_outline (&input, options.output, &error)
                                                       : write_figure (&input, &options, export, &error))
    return STATUS_DONE;
  command_complain (options.output, 0, error->message);
  return STATUS_BAD_INPUT;
}
