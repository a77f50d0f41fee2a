#include "model/working/derivation.h"

#include "model/analysis/caveats.h"
#include "model/analysis/stiffness.h"
#include "model/analysis/warnings.h"
#include "model/text/notation.h"
#include "model/working/formulas.h"
#include "model/working/working-design.h"
#include "model/working/working.h"

#include <glib/gi18n.h>

#define AXES_PER_TABLE 5

typedef struct {
  const Results *results;
  const Display *display;
  GArray *blocks;
} Writer;

#define OPERAND(dimension, value) formulas_operand (writer->display, DIMENSION_##dimension, value).text
#define MEASURE(dimension, value) display_measure (writer->display, DIMENSION_##dimension, value).text

static void G_GNUC_PRINTF (3, 4) say (const Writer *writer, BlockType type, const char *format, ...)
{
  Block block = { type, .leads = type != BLOCK_LINE };
  va_list arguments;

  va_start (arguments, format);
  block.notation = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  g_array_append_val (writer->blocks, block);
}

static void
show (const Writer *writer, Table *table)
{
  Block block = { BLOCK_TABLE, NULL, table };

  g_array_append_val (writer->blocks, block);
}

static void
keep_together (const Writer *writer, guint first)
{
  for (guint i = first; i + 1 < writer->blocks->len; i++)
    g_array_index (writer->blocks, Block, i).leads = true;
}

/* How the part's own values become its row. */
static void
write_placing (const Writer *writer, guint index, GPtrArray *lines)
{
  const Placed *part = sketch_part (writer->results->sketch, index);
  Lamina row = writer->results->rows[index];
  double angle = angle_normalise (part->values[VALUE_ANGLE]);

  if (part_is_trimmed (writer->results, index)) {
    g_ptr_array_add (lines,
                     g_strdup (part->element->cut
                                   ? _ ("This cut overhangs the material, so only what it removes counts:")
                                   : _ ("It overlaps earlier parts, so only what it adds counts:")));
  } else if (angle != 0 || part->element->mirror) {
    formulas_write_turn (part, writer->display, lines);
    g_ptr_array_add (lines, g_strdup (_ ("In place, it counts as:")));
  } else {
    Vec2 own = part_own_lamina (part).centroid;

    g_ptr_array_add (lines, g_strdup_printf (_ ("In place: $x$ = %s + %s = %s%s$y$ = %s + %s = %s"),
                                             OPERAND (LENGTH, part->place.origin.x), OPERAND (LENGTH, own.x),
                                             MEASURE (LENGTH, row.centroid.x), FORMULA_GAP,
                                             OPERAND (LENGTH, part->place.origin.y), OPERAND (LENGTH, own.y),
                                             MEASURE (LENGTH, row.centroid.y)));
    return;
  }
  formulas_write_values (row, false, writer->display, lines);
}

static void
write_part (const Writer *writer, guint index)
{
  const Placed *part = sketch_part (writer->results->sketch, index);
  g_autofree char *name = notation_quote (element_label (part->element));
  g_autoptr (GPtrArray) lines = g_ptr_array_new_with_free_func (g_free);
  guint first = writer->blocks->len;

  say (writer, BLOCK_SUBHEADING, "%u  %s%s%s%s", index + 1, name, part->element->name ? " · " : "",
       part->element->name ? _ (part->element->kind->label) : "",
       part->element->cut ? _ (" · a cut, so negative") : "");
  if (writer->results->rows[index].area == 0) {
    g_ptr_array_add (lines, g_strdup (part->element->disabled ? _ ("It is switched off.")
                                                              : _ ("It makes no change to the section.")));
  } else {
    formulas_write (part, &writer->results->sketch->scope, writer->display, lines);
    write_placing (writer, index, lines);
  }
  for (guint i = 0; i < lines->len; i++)
    say (writer, BLOCK_LINE, "%s", (const char *) lines->pdata[i]);
  keep_together (writer, first);
}

static void
show_working (const Writer *writer, Subject subject, Moment moment, WorkingColumns columns)
{
  show (writer, working_table (writer->results, writer->display,
                               (WorkingChoice){ moment, ABOUT_CENTROID, columns, subject }, 0, G_MAXUINT));
}

static void
head_shape (const Writer *writer, const char *title)
{
  g_autofree char *heading = caveat_label (writer->results, title);

  say (writer, BLOCK_HEADING, "%s", heading);
}

static void
write_centroid (const Writer *writer)
{
  const Results *results = writer->results;

  head_shape (writer, _ ("Centroid"));
  show_working (writer, SUBJECT_AREA, MOMENT_IX, WORKING_CENTROID);
  say (writer, BLOCK_LINE, "$x̄$ = Σ$Ax$/Σ$A$ = %s/%s = %s",
       OPERAND (FIRST_MOMENT, results->area * results->centroid.x), OPERAND (AREA, results->area),
       MEASURE (LENGTH, results->centroid.x));
  say (writer, BLOCK_LINE, "$ȳ$ = Σ$Ay$/Σ$A$ = %s/%s = %s",
       OPERAND (FIRST_MOMENT, results->area * results->centroid.y), OPERAND (AREA, results->area),
       MEASURE (LENGTH, results->centroid.y));
}

static void
write_moments (const Writer *writer)
{
  static const char *const theorems[] = { "$I_x$ = Σ($Ī_x + A·d_y²$)", "$I_y$ = Σ($Ī_y + A·d_x²$)",
                                          "$I_xy$ = Σ($Ī_xy + A·d_x·d_y$)" };
  Inertia inertia = writer->results->centroidal.inertia;
  double totals[] = { inertia.ix, inertia.iy, inertia.ixy };

  head_shape (writer, _ ("Second moments about the centroid"));
  say (writer, BLOCK_LINE, "%s", _ ("By the parallel-axis theorem, with $d_x = x − x̄$ and $d_y = y − ȳ$."));
  g_array_index (writer->blocks, Block, writer->blocks->len - 1).leads = true;
  for (Moment moment = MOMENT_IX; moment <= MOMENT_IXY; moment++) {

    say (writer, BLOCK_SUBHEADING, "%s = %s", theorems[moment], MEASURE (INERTIA, totals[moment]));
    show_working (writer, SUBJECT_AREA, moment, WORKING_MOMENT);
  }
}

static void
write_principal (const Writer *writer)
{
  Inertia inertia = writer->results->centroidal.inertia;
  Principal principal = writer->results->principal;
  double mean = (inertia.ix + inertia.iy) / 2;
  double radius = (principal.i1 - principal.i2) / 2;
  double difference = fabs (inertia.ix - inertia.iy) > 1e-12 * mean ? inertia.ix - inertia.iy : 0;
  guint first = writer->blocks->len;

  radius = radius > 1e-12 * mean ? radius : 0;
  head_shape (writer, _ ("Principal axes"));
  say (writer, BLOCK_LINE, "$I_m = (I_x + I_y)/2$ = (%s + %s)/2 = %s",
       display_value (writer->display, DIMENSION_INERTIA, inertia.ix).text,
       display_value (writer->display, DIMENSION_INERTIA, inertia.iy).text, MEASURE (INERTIA, mean));
  say (writer, BLOCK_LINE, "$R = √((I_x − I_y)²/4 + I_xy²)$ = √(%s²/4 + %s²) = %s",
       OPERAND (INERTIA, difference), OPERAND (INERTIA, inertia.ixy), MEASURE (INERTIA, radius));
  say (writer, BLOCK_LINE, "$I_1 = I_m + R$ = %s", MEASURE (INERTIA, principal.i1));
  say (writer, BLOCK_LINE, "$I_2 = I_m − R$ = %s", MEASURE (INERTIA, principal.i2));
  if (radius == 0)
    say (writer, BLOCK_LINE, "%s", _ ("Every axis through the centroid is principal."));
  else if (difference != 0)
    say (writer, BLOCK_LINE, "tan $2θ = −2·I_xy/(I_x − I_y)$ = −2·%s/%s = %s", OPERAND (INERTIA, inertia.ixy),
         OPERAND (INERTIA, difference), MEASURE (NONE, -2 * inertia.ixy / difference));
  if (radius > 0)
    say (writer, BLOCK_LINE, _ ("$θ$ = %s, counter-clockwise from the $x$ axis to axis 1."),
         MEASURE (ANGLE, principal.angle));
  keep_together (writer, first);
  head_shape (writer, _ ("Mohr’s circle"));
  g_array_append_vals (writer->blocks, &(Block){ BLOCK_MOHR }, 1);
}

/* Such as x̄ = ΣLx/ΣL, with the numbers put in. */
static void
write_means (const Writer *writer, Distribution distribution, const char *amount, const char *subscript,
             Dimension dimension, Dimension moment)
{
  const double centre[] = { distribution.centre.x, distribution.centre.y, distribution.centre.z };

  for (int i = 0; i < (centre[2] != 0 ? 3 : 2); i++)
    say (writer, BLOCK_LINE, "$%c_%s$ = Σ$%s%c$/Σ$%s$ = %s/%s = %s", "xyz"[i], subscript, amount, "xyz"[i],
         amount, formulas_operand (writer->display, moment, distribution.amount * centre[i]).text,
         formulas_operand (writer->display, dimension, distribution.amount).text,
         MEASURE (LENGTH, centre[i]));
}

static void
write_wires (const Writer *writer)
{
  say (writer, BLOCK_HEADING, "%s", _ ("Centroid of the wires"));
  show_working (writer, SUBJECT_WIRES, MOMENT_IX, WORKING_CENTROID);
  write_means (writer, writer->results->wires->length, "L", "L", DIMENSION_LENGTH, DIMENSION_AREA);
}

/* How the section becomes a volume, and that a mass. */
static void
write_solid (const Writer *writer)
{
  const Results *results = writer->results;
  const Sketch *sketch = results->sketch;
  SolidForm form = sketch_solid_form (sketch);

  if (form == SOLID_EXTRUDED)
    say (writer, BLOCK_LINE,
         _ ("The section is extruded equally to each side of $z$ = 0, to a depth of %s unless a part has its "
            "own."),
         MEASURE (LENGTH, sketch->solid->values[SOLID_DEPTH]));
  else
    say (writer, BLOCK_LINE, _ ("The section is revolved about the $%c$ axis."),
         form == SOLID_ABOUT_X ? 'x' : 'y');
  if (form != SOLID_EXTRUDED && results_have_area (results) &&
      solid_radius (form, results->bounds.min) >= -results->tolerance)
    say (writer, BLOCK_LINE, _ ("By the theorem of Pappus, $V$ = 2$π$·$%s$·$A$ = 2$π$·%s·%s = %s"),
         form == SOLID_ABOUT_X ? "ȳ" : "x̄", OPERAND (LENGTH, solid_radius (form, results->centroid)),
         OPERAND (AREA, results->area), MEASURE (VOLUME, results->body->volume));
  for (guint i = 0; i < sketch->materials->len; i++) {
    g_autofree char *name = notation_quote (sketch_material (sketch, i)->element->name);

    say (writer, BLOCK_LINE, "%s: $ρ$ = %s", name,
         MEASURE (DENSITY, sketch_material (sketch, i)->values[MATERIAL_DENSITY]));
  }
}

static void
write_body (const Writer *writer)
{
  const Body *body = writer->results->body;
  const double totals[] = { body->moments->ix, body->moments->iy, body->moments->iz };
  guint first = writer->blocks->len;

  say (writer, BLOCK_HEADING, "%s",
       body_has_mass (body) ? _ ("Centre of mass") : _ ("Centroid of the volume"));
  g_array_append_vals (writer->blocks, &(Block){ BLOCK_PICTURE }, 1);
  if (writer->results->sketch->solid)
    write_solid (writer);
  keep_together (writer, first);
  show_working (writer, SUBJECT_BODY, MOMENT_IX, WORKING_CENTROID);
  if (!body_has_mass (body)) {
    write_means (writer, body->distribution, "V", "V", DIMENSION_VOLUME, DIMENSION_INERTIA);
    return;
  }
  write_means (writer, body->distribution, "m", "G", DIMENSION_MASS, DIMENSION_MASS_MOMENT);
  say (writer, BLOCK_HEADING, "%s", _ ("Mass moments about the centre of mass"));
  for (Moment moment = MOMENT_IX; moment <= MOMENT_IXY; moment++) {
    say (writer, BLOCK_SUBHEADING, "$I_%c$ = Σ($Ī_%c + m·d²$) = %s", "xyz"[moment], "xyz"[moment],
         MEASURE (MASS_INERTIA, totals[moment]));
    show_working (writer, SUBJECT_BODY, moment, WORKING_MOMENT);
  }
}

static void
write_design (const Writer *writer, QuantityGroupId id,
              void (*write) (const Results *, const Display *, GPtrArray *))
{
  g_autoptr (GPtrArray) lines = g_ptr_array_new_with_free_func (g_free);
  g_autofree char *title = quantity_group_title (id, writer->results);
  guint first = writer->blocks->len;

  if (writer->results->outlined)
    write (writer->results, writer->display, lines);
  if (lines->len > 0)
    say (writer, BLOCK_HEADING, "%s", title);
  for (guint i = 0; i < lines->len; i++)
    say (writer, BLOCK_LINE, "%s", (const char *) lines->pdata[i]);
  keep_together (writer, first);
}

static void
write_materials (const Writer *writer)
{
  const Sketch *sketch = writer->results->sketch;
  guint first = writer->blocks->len;

  if (!stiffness_of (writer->results)->differ)
    return;
  say (writer, BLOCK_HEADING, "%s", _ ("Materials"));
  for (guint i = 0; i < sketch->materials->len; i++) {
    const Placed *material = sketch_material (sketch, i);
    g_autofree char *name = notation_quote (material->element->name);
    g_autoptr (GString) parts = g_string_new (NULL);

    for (guint k = 0; k < sketch->parts->len; k++)
      if (element_has_substance (sketch_part (sketch, k)->element) &&
          sketch_material_of (sketch, sketch_part (sketch, k)->element) == (int) i)
        g_string_append_printf (parts, "%s%u", parts->len > 0 ? ", " : "", k + 1);
    if (parts->len > 0)
      say (writer, BLOCK_LINE, _ ("%s: $E$ = %s. Parts: %s"), name,
           MEASURE (MODULUS, material->values[MATERIAL_MODULUS]), parts->str);
  }
  keep_together (writer, first);
}

static void
write_areas (const Writer *writer)
{
  const Sketch *sketch = writer->results->sketch;

  say (writer, BLOCK_HEADING, "%s", _ ("The parts"));
  say (writer, BLOCK_LINE, "%s",
       _ ("A part’s centroid ($x_c$, $y_c$) is measured from its own origin, and each $Ī$ is about that "
          "centroid."));

  g_array_index (writer->blocks, Block, writer->blocks->len - 1).leads = true;
  for (guint i = 0; i < sketch->parts->len; i++)
    if (kind_is_area (sketch_part (sketch, i)->element->kind))
      write_part (writer, i);
  write_materials (writer);
  write_centroid (writer);
  write_moments (writer);
  write_principal (writer);
  write_design (writer, QUANTITIES_ELASTIC, working_write_moduli);
  write_design (writer, QUANTITIES_STRESS, working_write_stress);
  write_design (writer, QUANTITIES_CUTS, working_write_cuts);
}

static void
write_other_results (const Writer *writer)
{
  const Results *results = writer->results;
  Summary summary = { results, *writer->display };
  guint withheld = 0;

  say (writer, BLOCK_HEADING, "%s", _ ("All results"));
  for (QuantityGroupId id = 0; id < N_QUANTITY_GROUPS; id++) {
    g_autofree char *caveat = quantity_group_caveat (id, results);

    /* That they are all withheld is said once. */
    if (!results->outlined && quantity_groups[id].cost != COST_NONE && withheld++ > 0)
      continue;
    g_autofree char *note = caveat ? notation_quote (caveat) : NULL;

    if (id == QUANTITIES_PRINCIPAL || !(summary_shows (results, id) || note))
      continue;
    g_autoptr (GPtrArray) tables = summary_group (&summary, id, AXES_PER_TABLE, G_MAXUINT);
    g_autofree char *title = quantity_group_title (id, results);

    say (writer, BLOCK_SUBHEADING, "%s", title);
    if (note)
      say (writer, BLOCK_LINE, "%s", note);
    g_array_index (writer->blocks, Block, writer->blocks->len - 1).leads = tables->len > 0;
    while (tables->len > 0)
      show (writer, g_ptr_array_steal_index (tables, 0));
  }
  if (document_count (results->sketch->document, ROLE_PARAMETER) > 0) {
    say (writer, BLOCK_SUBHEADING, _ ("Parameters, with lengths in %s"),
         unit_name (results->sketch->scope.unit));
    show (writer, summary_parameters (results->sketch, writer->display->digits));
  }
}

static void
write_warnings (const Writer *writer)
{
  g_autoptr (GArray) warnings = warnings_find (writer->results);

  if (warnings->len > 0)
    say (writer, BLOCK_HEADING, "%s", _ ("Warnings"));
  for (guint i = 0; i < warnings->len; i++) {
    g_autofree char *text = notation_quote (g_array_index (warnings, Warning, i).text);

    say (writer, BLOCK_LINE, "%s", text);
  }
}

static void
block_clear (gpointer data)
{
  g_free (((Block *) data)->notation);
  g_clear_pointer (&((Block *) data)->table, table_free);
}

GArray *
derivation_new (const Results *results, const Display *display)
{
  Writer writer = { results, display, g_array_new (FALSE, FALSE, sizeof (Block)) };

  g_array_set_clear_func (writer.blocks, block_clear);
  write_warnings (&writer);
  if (results_have_area (results))
    write_areas (&writer);
  if (results->wires)
    write_wires (&writer);
  if (body_has_centre (results->body))
    write_body (&writer);
  write_other_results (&writer);
  return writer.blocks;
}
