#include "model/working/derivation.h"

#include "model/analysis/caveats.h"
#include "model/analysis/stiffness.h"
#include "model/analysis/stress.h"
#include "model/analysis/warnings.h"
#include "model/quantities/letters.h"
#include "model/text/convention.h"
#include "model/text/notation.h"
#include "model/working/body-steps.h"
#include "model/working/inputs.h"
#include "model/working/section-steps.h"
#include "model/working/working-design.h"
#include "model/working/working.h"

#include <glib/gi18n.h>

#define AXES_PER_TABLE 5

/* More would make the window slow. */
#define MOST_PARTS_ON_SCREEN 20

static void
head_part (const Writer *writer, guint index)
{
  const Element *element = sketch_part (writer->results->sketch, index)->element;
  g_autofree char *name = working_name_part (writer->results, index);

  writer_say (writer, BLOCK_SUBHEADING, "%s%s%s%s", name, element->name ? " · " : "",
              element->name ? element_shape_label (element) : "",
              element->cut ? _ (" · a cut, so negative") : "");
}

static void
write_parts (const Writer *writer)
{
  g_autoptr (GArray) parts = working_parts (writer->results, SUBJECT_AREA);

  writer_say (writer, BLOCK_HEADING, "%s", _ ("The parts"));
  writer_introduce (writer, _ ("A part has its own origin at ($x_0$, $y_0$) and its centroid at ($x$, $y$). "
                               "Each $Ī$ is about that centroid."));
  for (guint i = 0; i < parts->len; i++) {
    guint first = writer->blocks->len;

    head_part (writer, g_array_index (parts, guint, i));
    section_steps_write_part (writer, g_array_index (parts, guint, i), false);
    writer_keep_together (writer, first);
  }
}

static void
write_section (const Writer *writer, Question question)
{
  section_steps_write_centroid (writer);
  section_steps_write_moments (writer);
  if (question.uv_axes.shown)
    section_steps_write_turned (writer, question.uv_axes.angle);
  if (question.principal)
    section_steps_write_principal (writer);
}

static void
write_design (const Writer *writer, QuantityGroupId id, void (*write) (const Writer *))
{
  g_autofree char *title = quantity_group_title (id, writer->results);
  guint first = writer->blocks->len;

  writer_say (writer, BLOCK_HEADING, "%s", title);
  if (writer->results->outlined)
    write (writer);
  if (writer->blocks->len == first + 1)
    g_array_set_size (writer->blocks, first);
  writer_keep_together (writer, first);
}

static void
write_materials (const Writer *writer)
{
  const Sketch *sketch = writer->results->sketch;
  guint first = writer->blocks->len;

  if (!stiffness_of (writer->results)->differ)
    return;
  writer_say (writer, BLOCK_HEADING, "%s", _ ("Materials"));
  for (guint i = 0; i < sketch->materials->len; i++) {
    const Placed *material = sketch_material (sketch, i);
    g_autofree char *name = notation_quote (material->element->name);
    g_autoptr (GString) parts = g_string_new (NULL);

    for (guint k = 0; k < sketch->parts->len; k++)
      if (element_has_substance (sketch_part (sketch, k)->element) &&
          sketch_material_of (sketch, sketch_part (sketch, k)->element) == (int) i)
        g_string_append_printf (parts, "%s%u", parts->len > 0 ? ", " : "", k + 1);
    if (parts->len > 0)
      writer_say (
          writer, BLOCK_LINE, _ ("%s: $E$ = %s. Parts: %s"), name,
          display_measure (writer->display, DIMENSION_MODULUS, material->values[MATERIAL_MODULUS]).text,
          parts->str);
  }
  writer_keep_together (writer, first);
}

static bool
is_ticked (QuantityGroupId id, Layers layers)
{
  Layers needed = id == QUANTITIES_PRINCIPAL ? LAYER_PRINCIPAL : quantity_groups[id].layers;

  return !needed || needed & layers;
}

static void
write_results (const Writer *writer, Layers layers)
{
  const Results *results = writer->results;
  Summary summary = { results, *writer->display };
  guint withheld = 0;

  for (QuantityGroupId id = 0; id < N_QUANTITY_GROUPS; id++) {
    /* That they are all withheld is said once. */
    if (!is_ticked (id, layers) ||
        (!results->outlined && quantity_groups[id].cost != COST_NONE && withheld++ > 0))
      continue;
    g_autofree char *caveat = quantity_group_caveat (id, results);

    if (!(summary_shows (results, id) || caveat))
      continue;
    g_autoptr (GPtrArray) tables = summary_group (&summary, id, AXES_PER_TABLE, G_MAXUINT);
    g_autofree char *title = quantity_group_title (id, results);

    writer_head_panel (writer, title);
    if (caveat)
      writer_quote (writer, caveat);
    writer_last (writer)->leads = tables->len > 0;
    while (tables->len > 0)
      writer_show (writer, BLOCK_TABLE, g_ptr_array_steal_index (tables, 0));
  }
}

static void
write_parameters (const Writer *writer)
{
  const Sketch *sketch = writer->results->sketch;
  g_autofree char *title =
      g_strdup_printf (_ ("Parameters, with lengths in %s"), unit_name (sketch->scope.unit));

  if (document_count (sketch->document, ROLE_PARAMETER) == 0)
    return;
  writer_head_panel (writer, title);
  writer_show (writer, BLOCK_TABLE, summary_parameters (sketch, writer->display->digits));
}

/* Returns whether there are any. */
static bool
write_warnings (const Writer *writer, const char *heading)
{
  g_autoptr (GArray) warnings = warnings_find (writer->results);

  if (warnings->len > 0 && heading)
    writer_say (writer, BLOCK_HEADING, "%s", heading);
  for (guint i = 0; i < warnings->len; i++)
    writer_quote (writer, g_array_index (warnings, Warning, i).text);
  return warnings->len > 0;
}

static void
write_conventions (const Writer *writer)
{
  g_autofree char *letters = letters_describe (writer->results, writer->display);

  if (results_have_area (writer->results) && writer->moments != 0)
    writer_say (writer, BLOCK_LINE, "%s.", convention_statement ());
  if (letters)
    writer_quote (writer, letters);
}

static void
write_area (const Writer *writer, UvAxes uv_axes, Layers layers)
{
  g_autofree char *circle = caveat_label (writer->results, _ ("Mohr’s circle"));

  write_section (writer, (Question){ uv_axes, (layers & LAYER_PRINCIPAL) != 0 });
  if (layers & LAYER_MOHR) {
    writer_say (writer, BLOCK_HEADING, "%s", circle);
    writer_show (writer, BLOCK_MOHR, NULL);
  }
  if (layers & LAYER_MODULI)
    write_design (writer, QUANTITIES_ELASTIC, working_write_moduli);
  if (layers & LAYER_STRESS)
    write_design (writer, QUANTITIES_STRESS, working_write_stress);
  if (layers & LAYER_CUTS)
    write_design (writer, QUANTITIES_CUTS, working_write_cuts);
}

static void
write_bodies (const Writer *writer)
{
  if (writer->results->wires)
    body_steps_write_sums (writer, SUBJECT_WIRES);
  if (body_has_centre (writer->results->body))
    body_steps_write_sums (writer, SUBJECT_BODY);
}

/* Of its working, only the principal axes can be left out. */
static void
write_full_report (const Writer *writer, UvAxes uv_axes, Layers layers)
{
  writer_show (writer, BLOCK_DRAWING, NULL);
  write_conventions (writer);
  write_warnings (writer, _ ("Warnings"));
  if (results_have_area (writer->results)) {
    write_parts (writer);
    write_materials (writer);
    write_area (writer, uv_axes, layers | (ALL_LAYERS & ~LAYER_PRINCIPAL));
  }
  write_bodies (writer);
  writer_say (writer, BLOCK_HEADING, "%s", _ ("All results"));
  write_results (writer, ALL_LAYERS);
  write_parameters (writer);
}

/* Each one's area, and the volume and mass that come of it. */
static void
write_solid_parts (const Writer *writer)
{
  g_autoptr (GArray) parts = working_parts (writer->results, SUBJECT_BODY);

  writer_say (writer, BLOCK_HEADING, "%s", _ ("The parts"));
  for (guint i = 0; i < parts->len; i++) {
    guint part = g_array_index (parts, guint, i), first = writer->blocks->len;

    head_part (writer, part);
    if (kind_is_area (sketch_part (writer->results->sketch, part)->element->kind))
      section_steps_write_part (writer, part, false);
    body_steps_write_row (writer, SUBJECT_BODY, i);
    writer_keep_together (writer, first);
  }
}

/* A problem about a body does not ask for the second moments of its outline. */
static void
write_solution (const Writer *writer, UvAxes uv_axes, Layers layers)
{
  const Results *results = writer->results;
  bool solid = results_have_area (results) && results->sketch->solid && body_has_centre (results->body);
  Writer outline = *writer;

  outline.moments = 0;
  outline.boxes_answers = false;
  if (layers & LAYER_SECTION)
    writer_show (writer, BLOCK_DRAWING, NULL);
  write_conventions (solid ? &outline : writer);
  write_warnings (writer, _ ("Warnings"));
  if (solid) {
    write_solid_parts (&outline);
    if (sketch_is_revolved (results->sketch))
      section_steps_write_centroid (&outline);
  } else if (results_have_area (results)) {
    write_parts (writer);
    write_area (writer, uv_axes, layers);
  }
  write_bodies (writer);
}

static void
write_sheet_conventions (const Writer *writer, Layers layers)
{
  g_autofree char *unit = display_describe (writer->results->sketch, writer->display);
  guint first = writer->blocks->len;

  writer_say (writer, BLOCK_HEADING, "%s", _ ("Conventions"));
  writer_say (writer, BLOCK_LINE, "%s. %s", unit, _ ("Angles are counter-clockwise."));
  write_conventions (writer);
  if (results_have_area (writer->results))
    writer_say (writer, BLOCK_LINE, "%s",
                _ ("Parts add and cut in the order of their numbers, and an overlap counts once."));
  if (layers & LAYER_STRESS && stress_applies (writer->results))
    writer_say (
        writer, BLOCK_LINE, "%s",
        _ ("Tension is positive. $M_x$ stretches the +$y$ side, and $M_y$ compresses the +$x$ side."));
  writer_keep_together (writer, first);
}

/* A checker is told that there are none, too. */
static void
write_sheet_notes (const Writer *writer, Layers layers)
{
  g_autoptr (GHashTable) said = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);

  writer_say (writer, BLOCK_HEADING, "%s", _ ("Warnings and notes"));
  if (!write_warnings (writer, NULL))
    writer_say (writer, BLOCK_LINE, "%s", _ ("There are no warnings."));
  for (QuantityGroupId id = 0; id < N_QUANTITY_GROUPS; id++) {
    char *caveat = is_ticked (id, layers) ? quantity_group_caveat (id, writer->results) : NULL;

    if (caveat && g_hash_table_add (said, caveat))
      writer_quote (writer, caveat);
  }
}

static void
write_sheet (const Writer *writer, UvAxes uv_axes, Layers layers)
{
  if (layers & (LAYER_SECTION | LAYER_RESULTS))
    writer_say (writer, BLOCK_HEADING, "%s", _ ("Results"));
  if (layers & LAYER_SECTION)
    writer_show (writer, BLOCK_RESULTS_DRAWING, NULL);
  if (layers & LAYER_RESULTS)
    write_results (writer, layers);
  inputs_write (writer);
  if (layers & LAYER_SECTION && layers & LAYER_ALL_DIMENSIONS) {
    writer_say (writer, BLOCK_HEADING, "%s", _ ("Dimensions"));
    writer_show (writer, BLOCK_SIZES_DRAWING, NULL);
  }
  write_sheet_conventions (writer, layers);
  write_sheet_notes (writer, layers);
  if (results_have_area (writer->results)) {
    write_parts (writer);
    write_area (writer, uv_axes, layers);
  }
  write_bodies (writer);
}

GArray *
derivation_of_report (const Results *results, const Display *display, ReportKind kind, UvAxes uv_axes,
                      Layers layers)
{
  Writer writer = writer_new (results, display, uv_axes.about, ALL_MOMENTS, true);

  writer.boxes_answers = writer.joins_tables = kind != REPORT_FULL;
  if (kind == REPORT_SOLUTION)
    write_solution (&writer, uv_axes, layers);
  else if (kind == REPORT_SHEET)
    write_sheet (&writer, uv_axes, layers);
  else
    write_full_report (&writer, uv_axes, layers);
  return writer_finish (&writer);
}

GArray *
derivation_of_row (const Results *results, const Display *display, WorkingChoice choice, guint row)
{
  g_autoptr (GArray) parts = working_parts (results, choice.subject);
  Writer writer = writer_new (results, display, choice.about, 1U << choice.moment, false);

  if (choice.subject == SUBJECT_AREA && row < parts->len)
    section_steps_write_part (&writer, g_array_index (parts, guint, row), true);
  else if (choice.subject == SUBJECT_AREA)
    write_section (&writer, (Question){ { 0 } });
  else if (choice.subject != SUBJECT_INTEGRALS && row < parts->len)
    body_steps_write_row (&writer, choice.subject, row);
  else if (choice.subject != SUBJECT_INTEGRALS)
    body_steps_write_sums (&writer, choice.subject);
  return writer_finish (&writer);
}

static void
write_rows (const Writer *writer, Subject subject)
{
  g_autoptr (GArray) parts = working_parts (writer->results, subject);
  bool of_area = subject == SUBJECT_AREA;

  if (parts->len > MOST_PARTS_ON_SCREEN) {
    writer_say (writer, BLOCK_LINE, "%s",
                _ ("There are too many parts to list. Open a row of the table for its steps."));
    return;
  }
  for (guint i = 0; i < parts->len; i++) {
    guint part = g_array_index (parts, guint, i);

    if (i == 0 || part != g_array_index (parts, guint, i - 1))
      head_part (writer, part);
    if (of_area)
      section_steps_write_part (writer, part, false);
    else
      body_steps_write_row (writer, subject, i);
  }
}

GArray *
derivation_of_subject (const Results *results, const Display *display, Subject subject, Question question)
{
  Writer writer = writer_new (results, display, question.uv_axes.about, ALL_MOMENTS, false);

  if (subject == SUBJECT_WIRES || subject == SUBJECT_BODY) {
    write_rows (&writer, subject);
    body_steps_write_sums (&writer, subject);
  } else if (results_have_area (results)) {
    write_rows (&writer, SUBJECT_AREA);
    write_section (&writer, question);
  }
  return writer_finish (&writer);
}

guint
derivation_insert (const GArray *blocks, Table *table, guint row)
{
  for (guint i = 0; i < blocks->len; i++) {
    const Block *block = &g_array_index (blocks, Block, i);

    table_insert_line (table, row + i,
                       block->type == BLOCK_LINE      ? CELL_WRAPS
                       : block->type == BLOCK_HEADING ? CELL_BOLD
                                                      : CELL_BOLD | CELL_DIM,
                       block->notation);
  }
  return blocks->len;
}
