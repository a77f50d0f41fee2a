#include "model/working/working.h"

#include "model/analysis/caveats.h"
#include "model/document/shape-graph.h"
#include "model/text/notation.h"
#include "model/working/formulas.h"
#include "model/working/integrals.h"
#include "model/working/working-bodies.h"

#include <glib/gi18n.h>

/* Rows down to this many times smaller than the largest keep four digits, unless few are asked for. */
#define SMALL_ROW 100

typedef enum {
  AREA,
  X,
  Y,
  AX,
  AY,
  OWN,
  DX,
  DY,
  TRANSFER,
  TOTAL,
  N_COLUMNS
} Column;

/* A symbol for each Moment. NULL leaves the column out. */
static const struct {
  const char *symbols[3];
  Dimension dimension;
  Column scale; /* the column whose scale it shares */
} columns[N_COLUMNS] = {
  [AREA] = { { "A", "A", "A" }, DIMENSION_AREA, AREA },
  [X] = { { "x", "x", "x" }, DIMENSION_LENGTH, X },
  [Y] = { { "y", "y", "y" }, DIMENSION_LENGTH, X },
  [AX] = { { "Ax", "Ax", "Ax" }, DIMENSION_FIRST_MOMENT, AX },
  [AY] = { { "Ay", "Ay", "Ay" }, DIMENSION_FIRST_MOMENT, AX },
  [OWN] = { { "Ī_x", "Ī_y", "Ī_xy" }, DIMENSION_INERTIA, OWN },
  [DX] = { { NULL, "d_x", "d_x" }, DIMENSION_LENGTH, X },
  [DY] = { { "d_y", NULL, "d_y" }, DIMENSION_LENGTH, X },
  [TRANSFER] = { { "A·d_y²", "A·d_x²", "A·d_x·d_y" }, DIMENSION_INERTIA, OWN },
  [TOTAL] = { { "I_x", "I_y", "I_xy" }, DIMENSION_INERTIA, OWN },
};

typedef struct {
  const Results *results;
  WorkingChoice choice;
  Transform axes;
  double angle;
  Scale scales[N_COLUMNS];
  ShortText symbols[N_COLUMNS]; /* empty where a column is left out */
  bool remarks;                 /* there is a column for them */
} Working;

static double
pick (Inertia inertia, Moment moment)
{
  return moment == MOMENT_IX ? inertia.ix : moment == MOMENT_IY ? inertia.iy : inertia.ixy;
}

static void
work_row (const Working *working, const Lamina *row, double values[N_COLUMNS])
{
  Vec2 distance = transform_point_back (working->axes, row->centroid);

  if (fabs (distance.x) <= working->results->tolerance || row->area == 0)
    distance.x = 0;
  if (fabs (distance.y) <= working->results->tolerance || row->area == 0)
    distance.y = 0;
  values[AREA] = row->area;
  values[X] = row->centroid.x;
  values[Y] = row->centroid.y;
  values[AX] = row->area * row->centroid.x;
  values[AY] = row->area * row->centroid.y;
  values[OWN] = pick (working->angle != 0 ? inertia_turn (row->inertia, working->angle) : row->inertia,
                      working->choice.moment);
  if (working->choice.moment == MOMENT_IXY &&
      fabs (values[OWN]) <= 1e-13 * fabs (row->inertia.ix + row->inertia.iy))
    values[OWN] = 0;
  values[DX] = distance.x;
  values[DY] = distance.y;
  values[TRANSFER] = pick (inertia_shift ((Inertia){ 0 }, row->area, distance), working->choice.moment);
  values[TOTAL] = values[OWN] + values[TRANSFER];
}

/* Sums the columns and chooses their scales. The totals that are results are taken from the results. */
static void
survey (Working *working, const Display *display, double sums[N_COLUMNS])
{
  const Results *results = working->results;
  const AxesMoments *whole = reference_axes_moments (results, working->choice.about);
  double largest[N_COLUMNS] = { 0 };
  double smallest[N_COLUMNS] = { 0 };
  double own = 0;

  for (guint i = 0; i < results->sketch->parts->len; i++) {
    double values[N_COLUMNS];

    work_row (working, &results->rows[i], values);
    own += values[OWN];
    for (Column c = 0; c < N_COLUMNS; c++) {
      Column shared = columns[c].scale;

      largest[shared] = MAX (largest[shared], fabs (values[c]));
      if (values[c] != 0 && (smallest[shared] == 0 || fabs (values[c]) < smallest[shared]))
        smallest[shared] = fabs (values[c]);
    }
  }
  work_row (working, &(Lamina){ results->area, results->centroid, { 0 } }, sums);
  sums[TOTAL] = pick (whole->inertia, working->choice.moment);
  sums[OWN] = fabs (own) > 1e-12 * results->centroidal.ip ? own : 0;
  sums[TRANSFER] = fabs (sums[TOTAL] - own) > 1e-12 * largest[OWN] ? sums[TOTAL] - sums[OWN] : 0;
  sums[DX] = sums[DY] = NAN;

  /* A product of inertia may be all noise, which must not set the scale. */
  largest[OWN] = fmax (largest[OWN], 1e-3 * sqrt (whole->inertia.ix * whole->inertia.iy) *
                                         (working->choice.moment == MOMENT_IXY));
  for (Column c = 0; c < N_COLUMNS; c++)
    largest[columns[c].scale] = fmax (largest[columns[c].scale], fabs (sums[c]));
  for (Column c = 0; c < N_COLUMNS; c++) {
    working->scales[c] =
        columns[c].scale == X
            ? summary_position_scale (results, display, 0)
            : scale_fit (display, columns[c].dimension, largest[columns[c].scale],
                         display->digits < USUAL_DIGITS
                             ? 0
                             : fmax (smallest[columns[c].scale], largest[columns[c].scale] / SMALL_ROW));
  }
}

static void
add_header (Table *table, const Working *working)
{
  g_autofree char *about = reference_axes_describe (working->results, working->choice.about);
  g_autofree char *axes = notation_quote (about);
  g_autofree char *part = caveat_label (working->results, _ ("Part"));

  table_add (table, CELL_LEFT, "%s", part);
  if (working->remarks)
    table_add_blank (table);
  for (Column c = 0; c < N_COLUMNS; c++)
    if (*working->symbols[c].text)
      table_add (table, CELL_RIGHT, "$%s$", working->symbols[c].text);
  table_add (table, CELL_DIM | CELL_NAME, "%s", working->choice.about != ABOUT_CENTROID ? axes : "");
  if (working->remarks)
    table_add_blank (table);
  for (Column c = 0; c < N_COLUMNS; c++)
    if (*working->symbols[c].text)
      table_add_unit (table, CELL_RIGHT, working->scales[c]);
}

static void
add_numbers (Table *table, const Working *working, const char *row, const char *remark,
             const double values[N_COLUMNS], CellStyle style)
{
  if (working->remarks)
    table_add (table, CELL_DIM | CELL_SMALL, "%s", remark ? remark : "");
  for (Column c = 0; c < N_COLUMNS; c++) {
    const char *symbol = *working->symbols[c].text ? working->symbols[c].text : NULL;
    g_autofree char *name = symbol ? g_strdup_printf ("%s $%s$", row, symbol) : NULL;

    if (symbol && isnan (values[c]))
      table_add_blank (table);
    else if (symbol)
      table_add_number (table, style, values[c], working->scales[c], name);
  }
}

/* Whether it may take the place of another substance, where it adds no area. */
static bool
is_inlay (const Results *results, guint index)
{
  const Sketch *sketch = results->sketch;
  const Placed *part = sketch_part (sketch, index);

  if (results->regions->len < 2 || part->element->cut || !results->boolean->exposed[index])
    return false;
  for (guint i = 0; i < index; i++) {
    const Placed *other = sketch_part (sketch, i);

    if (placed_counts_as (other, FORM_OUTLINE) && !other->element->cut &&
        box_overlaps (box_grow (part->bounds, -results->tolerance), other->bounds) &&
        !substance_equal (substance_of (sketch, part), substance_of (sketch, other)))
      return true;
  }
  return false;
}

/* Why a row is not what the part's own formulas give, or NULL. */
static const char *
remark_on (const Results *results, guint index)
{
  if (sketch_part (results->sketch, index)->element->disabled)
    return _ ("off");
  if (results->rows[index].area == 0)
    return is_inlay (results, index) ? _ ("inlay") : _ ("no effect");
  if (!part_is_trimmed (results, index))
    return NULL;
  return is_inlay (results, index) ? _ ("partly inlay") : _ ("trimmed");
}

static void
add_part (Table *table, const Working *working, guint index, const char *remark)
{
  const Lamina *row = &working->results->rows[index];
  g_autofree char *name = working_name_part (working->results, index);
  CellStyle style = row->area == 0 ? CELL_DIM : CELL_LEFT;
  double values[N_COLUMNS];

  work_row (working, row, values);
  for (Column c = X; c < N_COLUMNS && row->area == 0; c++)
    values[c] = NAN;
  table_add (table, style | CELL_NAME, "%s", name);
  add_numbers (table, working, name, remark, values, style);
}

/* Returns how many there are. What is measured along turned axes has primes, as those axes do. */
static guint
choose_columns (Working *working)
{
  guint count = 0;

  for (Column c = 0; c < N_COLUMNS; c++) {
    const char *symbol = columns[c].symbols[working->choice.moment];

    if (!symbol || (c != AREA && working->choice.columns == (c < OWN ? WORKING_MOMENT : WORKING_CENTROID)))
      continue;
    g_autoptr (GString) text = g_string_new (symbol);

    if (c >= OWN && working->angle != 0) {
      g_string_replace (text, "x", "x′", 0);
      g_string_replace (text, "y", "y′", 0);
    }
    g_strlcpy (working->symbols[c].text, text->str, sizeof working->symbols[c].text);
    count++;
  }
  return count;
}

static Table *
working_areas (const Results *results, const Display *display, WorkingChoice choice, const GArray *parts,
               guint first, guint end)
{
  double angle = reference_axes_angle (results, choice.about);
  Working working = { results, choice,
                      transform_place (reference_axes_point (results, choice.about), angle, false), angle };
  g_autoptr (GPtrArray) remarks = g_ptr_array_new ();
  double sums[N_COLUMNS];

  for (guint i = first; i < end; i++) {
    g_ptr_array_add (remarks, (gpointer) remark_on (results, g_array_index (parts, guint, i)));
    working.remarks |= remarks->pdata[i - first] != NULL;
  }
  Table *table = table_new (1 + working.remarks + choose_columns (&working));

  table->header_rows = 2;
  table->has_sums = true;
  survey (&working, display, sums);
  add_header (table, &working);
  for (guint i = 0; i < remarks->len; i++)
    add_part (table, &working, g_array_index (parts, guint, first + i), remarks->pdata[i]);
  table_add (table, CELL_BOLD, "Σ");
  add_numbers (table, &working, _ ("Total"), NULL, sums, CELL_BOLD);
  return table;
}

bool
subject_applies (Subject subject, const Results *results)
{
  if (!results)
    return false;
  for (guint i = 0; subject == SUBJECT_INTEGRALS && i < results->sketch->parts->len; i++)
    if (part_has_integrals (sketch_part (results->sketch, i)))
      return true;
  return subject == SUBJECT_AREA   ? results_have_area (results)
         : subject == SUBJECT_BODY ? body_has_centre (results->body)
                                   : subject == SUBJECT_WIRES && results->wires;
}

Subject
subject_usual (const Results *results)
{
  if (body_has_centre (results->body) &&
      (results->sketch->solid || !results->wires || results->body->mass > results->wires->mass * (1 + 1e-9) ||
       isnan (results->wires->mass)))
    return SUBJECT_BODY;
  if (results->wires)
    return SUBJECT_WIRES;
  return results->sketch->parts->len == 1 && sketch_part (results->sketch, 0)->element->kind == &shape_graph
             ? SUBJECT_INTEGRALS
             : SUBJECT_AREA;
}

const char *
subject_label (Subject subject)
{
  static const char *const labels[] = { N_ ("Areas"), N_ ("Body"), N_ ("Wires"), N_ ("Integrals") };

  return _ (labels[subject]);
}

static guint
count_rows (const Results *results, Subject subject, const Placed *part)
{
  if (subject == SUBJECT_INTEGRALS)
    return part_has_integrals (part) ? INTEGRALS_PER_PART : 0;
  if (kind_is_area (part->element->kind))
    return subject == SUBJECT_AREA || results->sketch->solid;
  return subject == SUBJECT_BODY && body_has_mass (results->body);
}

GArray *
working_parts (const Results *results, Subject subject)
{
  GArray *parts = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint i = 0; subject == SUBJECT_WIRES && i < results->wires->runs->len; i++)
    g_array_append_val (parts, g_array_index (results->wires->runs, WireRun, i).part);
  for (guint i = 0; subject != SUBJECT_WIRES && i < results->sketch->parts->len; i++)
    for (guint rows = count_rows (results, subject, sketch_part (results->sketch, i)); rows > 0; rows--)
      g_array_append_val (parts, i);
  return parts;
}

Table *
working_table (const Results *results, const Display *display, WorkingChoice choice, guint first, guint count)
{
  g_autoptr (GArray) parts = working_parts (results, choice.subject);
  guint start = MIN (first, parts->len);
  guint end = start + MIN (count, parts->len - start);

  if (choice.subject == SUBJECT_INTEGRALS)
    return working_integrals (results, display, parts, start, end);
  return (choice.subject == SUBJECT_AREA ? working_areas : working_weights) (results, display, choice, parts,
                                                                             start, end);
}
