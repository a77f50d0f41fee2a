#include "render/pages/presets.h"

#include "base/error.h"

#define LEAST_PRINT_MILLIMETRES 60
#define MOST_PRINT_MILLIMETRES 1000

/* These say what the section is, and give no answer away. */
#define DEFINING_LAYERS (LAYER_SECTION | LAYER_DIMENSIONS | LAYER_ALL_DIMENSIONS | LAYER_AXES)
#define WORKED_LAYERS                                                                                        \
  (DEFINING_LAYERS | LAYER_TITLE | LAYER_PICTURE | LAYER_CENTROID | LAYER_PRINCIPAL | LAYER_NUMBERS |        \
   LAYER_JOINT_LINES | LAYER_STRIPS)

/* A solution has no tables of results, and these have no working. */
#define SOLUTION_LAYERS (FIGURE_LAYERS & ~(LAYER_RESULTS | LAYER_KERN | TORSION_LAYERS))

// clang-format off
const ExportPreset export_presets[N_PRESETS] = {
  [PRESET_FIGURE] = {
    "figure", N_ ("Figure"), N_ ("The section with its results"),
    USUAL_LAYERS & FIGURE_LAYERS, FIGURE_LAYERS, FIGURE_LAYERS,
  },
  [PRESET_PROBLEM] = {
    "problem", N_ ("Problem"), N_ ("Every dimension, and no answer"),
    DEFINING_LAYERS, FIGURE_LAYERS, QUESTION_LAYERS | LAYER_TITLE | LAYER_JOINT_LINES,
  },
  [PRESET_SOLUTION] = {
    "solution", N_ ("Solution"), N_ ("The working, with the answers boxed"),
    WORKED_LAYERS, SOLUTION_LAYERS, SOLUTION_LAYERS, true, REPORT_SOLUTION,
  },
  [PRESET_SHEET] = {
    "sheet", N_ ("Sheet"), N_ ("Results, inputs and working, to sign"),
    WORKED_LAYERS | LAYER_RESULTS | LAYER_MODULI | LAYER_CUTS | LAYER_STRESS, FIGURE_LAYERS, FIGURE_LAYERS,
    true, REPORT_SHEET,
  },
};
// clang-format on

bool
preset_parse (const char *key, PresetId *id, GError **error)
{
  for (*id = 0; *id < N_PRESETS; ++*id)
    if (g_str_equal (key, export_presets[*id].key))
      return true;
  *id = PRESET_FIGURE;
  return refuse (error, _ ("--preset takes figure, problem, solution or sheet"));
}

Export
preset_start (PresetId id)
{
  const ExportPreset *preset = &export_presets[id];

  return (Export){ { .layers = preset->layers },
                   preset->has_pages ? EXPORT_REPORT : EXPORT_PNG,
                   USUAL_PIXEL_WIDTH,
                   .report = { preset->kind } };
}

bool
print_width_is_allowed (double points)
{
  double millimetres = points / POINTS_PER_MILLIMETRE;

  return millimetres > LEAST_PRINT_MILLIMETRES - 1e-9 && millimetres < MOST_PRINT_MILLIMETRES + 1e-9;
}

double
print_width_parse (const char *text, GError **error)
{
  static const struct {
    const char *name;
    double points;
  } units[] = { { "mm", POINTS_PER_MILLIMETRE },
                { "cm", 10 * POINTS_PER_MILLIMETRE },
                { "in", POINTS_PER_INCH },
                { "pt", 1 } };
  g_autofree char *number = g_strdelimit (g_strdup (text), ",", '.');
  char *unit;
  double value = g_ascii_strtod (number, &unit), points = NAN;

  for (gsize i = 0; unit > number && i < G_N_ELEMENTS (units); i++)
    if (g_ascii_strcasecmp (g_strstrip (unit), units[i].name) == 0)
      points = value * units[i].points;
  if (isnan (points))
    refuse (error, _ ("a printed width is a number with mm, cm, in or pt, such as 85mm"));
  else if (!print_width_is_allowed (points))
    refuse (error, _ ("a printed width must be from %d to %d mm"), LEAST_PRINT_MILLIMETRES,
            MOST_PRINT_MILLIMETRES);
  else
    return points;
  return 0;
}
