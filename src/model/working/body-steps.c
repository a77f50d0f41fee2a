#include "model/working/body-steps.h"

#include "model/text/notation.h"
#include "model/working/formulas.h"
#include "model/working/working-bodies.h"
#include "model/working/working.h"

#include <glib/gi18n.h>

static void
find_row (const Writer *writer, Subject subject, Moment moment, guint row, Known cells[N_WEIGHT_COLUMNS])
{
  g_autoptr (GArray) parts = working_parts (writer->results, subject);

  working_find_weights (writer, (WorkingChoice){ moment, writer->about, WORKING_ALL, subject }, parts,
                        MIN (row, parts->len), cells);
}

/* By the theorem of Pappus, or as a prism. */
static void
write_volume (const Writer *writer, guint part, Known volume)
{
  const Sketch *sketch = writer->results->sketch;
  SolidForm form = sketch_solid_form (sketch);
  Knowns knowns = { ['A'] = known_times (formulas_output (writer, part, OUTPUT_AREA),
                                         writer->results->rows[part].area),
                    ['r'] = formulas_output (writer, part, form == SOLID_ABOUT_X ? OUTPUT_Y : OUTPUT_X) };

  knowns['r'] = known_renamed (knowns['r'], "r̄");
  knowns['t'] =
      known_number ("t", DIMENSION_LENGTH, substance_of (sketch, sketch_part (sketch, part)).solid.depth);
  step_write (writer, volume, form == SOLID_EXTRUDED ? "A*t" : "2*pi*r*A", knowns);
}

void
body_steps_write_row (const Writer *writer, Subject subject, guint row)
{
  g_autoptr (GArray) parts = working_parts (writer->results, subject);
  guint part = g_array_index (parts, guint, row);
  Known cells[N_WEIGHT_COLUMNS];
  Knowns knowns = { { "" } };

  find_row (writer, subject, MOMENT_IX, row, cells);
  bool mass = subject == SUBJECT_BODY && body_has_mass (writer->results->body);
  bool solid = subject == SUBJECT_BODY && writer->results->rows[part].area != 0;

  if (solid)
    write_volume (writer, part, cells[mass ? WEIGHT_BESIDE : WEIGHT_AMOUNT]);
  if (mass || !solid)
    step_list (writer, &cells[WEIGHT_AMOUNT], 1);
  knowns['A'] = cells[WEIGHT_AMOUNT];
  for (int axis = 0; axis < 3 && knowns['A'].value != 0; axis++) {
    knowns['x'] = cells[WEIGHT_X + axis];
    if (*knowns['x'].symbol)
      step_write (writer, cells[WEIGHT_AMOUNT_X + axis], "A*x", knowns);
  }
  for (Moment moment = MOMENT_IX; mass && knowns['A'].value != 0 && moment <= MOMENT_IXY; moment++) {
    if (!writer_wants (writer, moment))
      continue;
    find_row (writer, subject, moment, row, cells);
    knowns['O'] = cells[WEIGHT_OWN];
    knowns['T'] = cells[WEIGHT_TRANSFER];
    step_write (writer, cells[WEIGHT_TOTAL], *knowns['T'].symbol ? "O+T" : "O", knowns);
  }
}

void
body_steps_describe_solid (const Writer *writer)
{
  const Sketch *sketch = writer->results->sketch;
  SolidForm form = sketch_solid_form (sketch);

  if (form == SOLID_EXTRUDED)
    writer_say (
        writer, BLOCK_LINE,
        _ ("The section is extruded equally to each side of $z$ = 0, to a depth of %s unless a part has its "
           "own."),
        display_measure (writer->display, DIMENSION_LENGTH, sketch->solid->values[SOLID_DEPTH]).text);
  else
    writer_say (writer, BLOCK_LINE, _ ("The section is revolved about the $%c$ axis."),
                form == SOLID_ABOUT_X ? 'x' : 'y');
}

/* How the section becomes a volume, and that a mass. */
static void
write_solid (const Writer *writer)
{
  const Results *results = writer->results;
  const Sketch *sketch = results->sketch;
  SolidForm form = sketch_solid_form (sketch);

  body_steps_describe_solid (writer);
  if (form != SOLID_EXTRUDED && results_have_area (results) &&
      solid_radius (form, results->bounds.min) >= -results->tolerance) {
    bool about_x = form == SOLID_ABOUT_X;
    Knowns knowns = { ['A'] = known_find (writer, "A", DIMENSION_AREA, results->area, "area"),
                      ['r'] = known_find (writer, about_x ? "ȳ" : "x̄", DIMENSION_LENGTH,
                                          solid_radius (form, results->centroid), "centroid.%c",
                                          about_x ? 'y' : 'x') };

    writer_introduce (writer, _ ("By the theorem of Pappus:"));
    step_answer (writer, known_find (writer, "V", DIMENSION_VOLUME, results->body->volume, "solid.volume"),
                 "2*pi*r*A", knowns);
  }
  for (guint i = 0; i < sketch->materials->len; i++) {
    g_autofree char *name = notation_quote (sketch_material (sketch, i)->element->name);

    writer_say (writer, BLOCK_LINE, "%s: $ρ$ = %s", name,
                display_measure (writer->display, DIMENSION_DENSITY,
                                 sketch_material (sketch, i)->values[MATERIAL_DENSITY])
                    .text);
  }
}

static void
show_table (const Writer *writer, Subject subject, Moment moment, WorkingColumns columns)
{
  g_autoptr (GArray) rows = working_parts (writer->results, subject);

  /* One row would only be repeated as its sum. */
  if (writer->on_paper && (rows->len > 1 || columns == WORKING_CENTROID))
    writer_show (writer, BLOCK_TABLE,
                 working_table (writer->results, writer->display,
                                (WorkingChoice){ moment, writer->about, columns, subject }, 0, G_MAXUINT));
}

static Known
as_sum (Known cell)
{
  return known_renamed (cell, "Σ%s", cell.symbol);
}

static void
write_centre (const Writer *writer, Subject subject)
{
  bool wires = subject == SUBJECT_WIRES;
  Vec3 point = wires ? writer->results->wires->length.centre : writer->results->body->centre;
  Known sums[N_WEIGHT_COLUMNS];

  show_table (writer, subject, MOMENT_IX, WORKING_CENTROID);
  find_row (writer, subject, MOMENT_IX, G_MAXUINT, sums);
  for (int axis = 0; axis < (point.z != 0 ? 3 : 2); axis++) {
    Knowns knowns = { ['A'] = as_sum (sums[WEIGHT_AMOUNT]), ['Q'] = as_sum (sums[WEIGHT_AMOUNT_X + axis]) };
    Known centre = known_find (writer, "", DIMENSION_LENGTH, (double[]){ point.x, point.y, point.z }[axis],
                               "%s.%c", wires ? "wire" : "solid", "xyz"[axis]);

    step_answer (writer,
                 known_renamed (centre, "%c_%c", "xyz"[axis],
                                wires                                   ? 'L'
                                : body_has_mass (writer->results->body) ? 'G'
                                                                        : 'V'),
                 *sums[WEIGHT_AMOUNT_X + axis].symbol ? "Q/A" : "0", knowns);
  }
}

static void
write_mass_moments (const Writer *writer)
{
  g_autofree char *title = reference_axes_heading (writer->results, writer->about, _ ("Mass moments"));
  g_autofree char *prefix = quantity_group_prefix (QUANTITIES_MASS_MOMENTS, writer->results, writer->about);

  writer_say (writer, BLOCK_HEADING, "%s",
              writer->about == ABOUT_CENTROID ? _ ("Mass moments about the centre of mass") : title);
  for (Moment moment = MOMENT_IX; moment <= MOMENT_IXY; moment++) {
    guint first = writer->blocks->len;
    Known sums[N_WEIGHT_COLUMNS];

    if (!writer_wants (writer, moment))
      continue;
    show_table (writer, SUBJECT_BODY, moment, WORKING_MOMENT);
    find_row (writer, SUBJECT_BODY, moment, G_MAXUINT, sums);
    Knowns knowns = { ['O'] = as_sum (sums[WEIGHT_OWN]), ['T'] = as_sum (sums[WEIGHT_TRANSFER]) };

    step_answer (writer,
                 known_find (writer, sums[WEIGHT_TOTAL].symbol, DIMENSION_MASS_INERTIA,
                             sums[WEIGHT_TOTAL].value, "%si%c", prefix, "xyz"[moment]),
                 *sums[WEIGHT_TRANSFER].symbol ? "O+T" : "O", knowns);
    writer_keep_together (writer, first);
  }
}

void
body_steps_write_sums (const Writer *writer, Subject subject)
{
  bool mass = subject == SUBJECT_BODY && body_has_mass (writer->results->body);
  guint first = writer->blocks->len;

  writer_say (writer, BLOCK_HEADING, "%s",
              subject == SUBJECT_WIRES ? _ ("Centroid of the wires")
              : mass                   ? _ ("Centre of mass")
                                       : _ ("Centroid of the volume"));
  if (subject == SUBJECT_BODY && writer->on_paper)
    writer_show (writer, BLOCK_PICTURE, NULL);
  if (subject == SUBJECT_BODY && writer->results->sketch->solid)
    write_solid (writer);
  writer_keep_together (writer, first);
  write_centre (writer, subject);
  if (mass)
    write_mass_moments (writer);
}
