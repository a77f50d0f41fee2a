#include "model/working/working.h"

#include "model/analysis/caveats.h"
#include "model/analysis/standard-piece.h"
#include "model/document/shape-graph.h"
#include "model/text/convention.h"
#include "model/text/notation.h"
#include "model/working/integrals.h"
#include "model/working/working-bodies.h"

#include <glib/gi18n.h>

/* Rows down to this many times smaller than the largest keep four digits, unless few are asked for. */
#define SMALL_ROW 100

/* A symbol for each Moment. NULL leaves the column out. */
static const struct {
  const char *symbols[3];
  const char *key; /* see letters.h */
  Dimension dimension;
  AreaColumn scale; /* the column whose scale it shares */
} columns[N_AREA_COLUMNS] = {
  [COLUMN_AREA] = { { "A", "A", "A" }, "amount", DIMENSION_AREA, COLUMN_AREA },
  [COLUMN_X] = { { "x", "x", "x" }, "x", DIMENSION_LENGTH, COLUMN_X },
  [COLUMN_Y] = { { "y", "y", "y" }, "y", DIMENSION_LENGTH, COLUMN_X },
  [COLUMN_AX] = { { "Ax", "Ax", "Ax" }, "ax", DIMENSION_FIRST_MOMENT, COLUMN_AX },
  [COLUMN_AY] = { { "Ay", "Ay", "Ay" }, "ay", DIMENSION_FIRST_MOMENT, COLUMN_AX },
  [COLUMN_OWN] = { { "Ī_x", "Ī_y", "Ī_xy" }, "own", DIMENSION_INERTIA, COLUMN_OWN },
  [COLUMN_DX] = { { NULL, "d_x", "d_x" }, "dx", DIMENSION_LENGTH, COLUMN_X },
  [COLUMN_DY] = { { "d_y", NULL, "d_y" }, "dy", DIMENSION_LENGTH, COLUMN_X },
  [COLUMN_TRANSFER] = { { "A·d_y²", "A·d_x²", "A·d_x·d_y" }, "transfer", DIMENSION_INERTIA, COLUMN_OWN },
  [COLUMN_TOTAL] = { { "I_x", "I_y", "I_xy" }, "total", DIMENSION_INERTIA, COLUMN_OWN },
};

typedef struct {
  const Results *results;
  WorkingChoice choice;
  Transform axes;
  double angle;
  Scale scales[N_AREA_COLUMNS];
  ShortText symbols[N_AREA_COLUMNS]; /* empty where a column is left out */
  bool remarks;                      /* there is a column for them */
  bool any[N_AREA_COLUMNS];          /* whether it has more than noughts */
  Spelling spelling;
} Working;

static Working
working_new (const Results *results, WorkingChoice choice)
{
  double angle = reference_axes_angle (results, choice.about);

  return (Working){ results, choice,
                    transform_place (reference_axes_point (results, choice.about), angle, false), angle };
}

/* What is measured along turned axes has primes, as those axes do. */
static ShortText
symbol_of (const Working *working, AreaColumn column)
{
  g_autoptr (GString) text = g_string_new (columns[column].symbols[working->choice.moment]);
  ShortText symbol;

  if (column >= COLUMN_OWN && working->angle != 0) {
    g_string_replace (text, "x", "x′", 0);
    g_string_replace (text, "y", "y′", 0);
  }
  if (column == COLUMN_TRANSFER && working->choice.moment == MOMENT_IXY && convention_product_sign () < 0)
    g_string_append_c (g_string_prepend (text, "(−"), ')');
  g_strlcpy (symbol.text, text->str, sizeof symbol.text);
  return symbol;
}

/* @value is for +∫xy dA. */
static Known
find_cell (const Working *working, const Display *display, guint row, AreaColumn column, double value)
{
  const Writer *writer = &(Writer){ working->results, display };
  ShortText symbol = symbol_of (working, column);
  Dimension dimension = columns[column].dimension;
  const char *key = columns[column].key;

  if (column < COLUMN_OWN)
    return known_find (writer, symbol.text, dimension, value, "area.%u.%s", row, key);
  if (dimension == DIMENSION_LENGTH)
    return known_find (writer, symbol.text, dimension, value, "area.%u.%u.%s", row, working->choice.about,
                       key);
  return known_times (known_find (writer, symbol.text, dimension, value, "area.%u.%u.%s%d", row,
                                  working->choice.about, key, working->choice.moment),
                      working->choice.moment == MOMENT_IXY ? convention_product_sign () : 1);
}

static void
work_row (const Working *working, const Lamina *row, double values[N_AREA_COLUMNS])
{
  Vec2 distance = transform_point_back (working->axes, row->centroid);

  if (fabs (distance.x) <= working->results->tolerance || row->area == 0)
    distance.x = 0;
  if (fabs (distance.y) <= working->results->tolerance || row->area == 0)
    distance.y = 0;
  values[COLUMN_AREA] = row->area;
  values[COLUMN_X] = row->centroid.x;
  values[COLUMN_Y] = row->centroid.y;
  values[COLUMN_AX] = row->area * row->centroid.x;
  values[COLUMN_AY] = row->area * row->centroid.y;
  values[COLUMN_OWN] =
      moment_of (working->angle != 0 ? inertia_turn (row->inertia, working->angle) : row->inertia,
                 working->choice.moment);
  if (working->choice.moment == MOMENT_IXY &&
      fabs (values[COLUMN_OWN]) <= 1e-13 * fabs (row->inertia.ix + row->inertia.iy))
    values[COLUMN_OWN] = 0;
  values[COLUMN_DX] = distance.x;
  values[COLUMN_DY] = distance.y;
  values[COLUMN_TRANSFER] =
      moment_of (inertia_shift ((Inertia){ 0 }, row->area, distance), working->choice.moment);
  values[COLUMN_TOTAL] = values[COLUMN_OWN] + values[COLUMN_TRANSFER];
}

/* Sums the columns and chooses their scales. The totals that are results are taken from the results. */
static void
survey (Working *working, const Display *display, double sums[N_AREA_COLUMNS])
{
  const Results *results = working->results;
  const AxesMoments *whole = reference_axes_moments (results, working->choice.about);
  double largest[N_AREA_COLUMNS] = { 0 };
  double smallest[N_AREA_COLUMNS] = { 0 };
  double own = 0;

  for (guint i = 0; i < results->sketch->parts->len; i++) {
    double values[N_AREA_COLUMNS];

    work_row (working, &results->rows[i], values);
    own += values[COLUMN_OWN];
    for (AreaColumn c = 0; c < N_AREA_COLUMNS; c++) {
      AreaColumn shared = columns[c].scale;
      const Term *exact = display->letters && results->rows[i].area != 0
                              ? find_cell (working, display, i, c, values[c]).exact
                              : NULL;

      working->any[c] |= values[c] != 0 || (exact && !term_is (exact, 0));
      largest[shared] = MAX (largest[shared], fabs (values[c]));
      if (values[c] != 0 && (smallest[shared] == 0 || fabs (values[c]) < smallest[shared]))
        smallest[shared] = fabs (values[c]);
    }
  }
  work_row (working, &(Lamina){ results->area, results->centroid, { 0 } }, sums);
  sums[COLUMN_TOTAL] = moment_of (whole->inertia, working->choice.moment);
  sums[COLUMN_OWN] = fabs (own) > 1e-12 * results->centroidal.ip ? own : 0;
  sums[COLUMN_TRANSFER] = fabs (sums[COLUMN_TOTAL] - own) > 1e-12 * largest[COLUMN_OWN]
                              ? sums[COLUMN_TOTAL] - sums[COLUMN_OWN]
                              : 0;
  sums[COLUMN_X] = sums[COLUMN_Y] = sums[COLUMN_DX] = sums[COLUMN_DY] = NAN;

  /* A product of inertia may be all noise, which must not set the scale. */
  largest[COLUMN_OWN] = fmax (largest[COLUMN_OWN], 1e-3 * sqrt (whole->inertia.ix * whole->inertia.iy) *
                                                       (working->choice.moment == MOMENT_IXY));
  for (AreaColumn c = 0; c < N_AREA_COLUMNS; c++)
    largest[columns[c].scale] = fmax (largest[columns[c].scale], fabs (sums[c]));
  for (AreaColumn c = 0; c < N_AREA_COLUMNS; c++) {
    working->scales[c] =
        columns[c].scale == COLUMN_X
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
  for (AreaColumn c = 0; c < N_AREA_COLUMNS; c++)
    if (*working->symbols[c].text)
      table_add (table, CELL_RIGHT, "$%s$", working->symbols[c].text);
  table_add (table, CELL_DIM | CELL_NAME, "%s",
             working->choice.about != ABOUT_CENTROID && working->choice.columns != WORKING_CENTROID ? axes
                                                                                                    : "");
  if (working->remarks)
    table_add_blank (table);
  for (AreaColumn c = 0; c < N_AREA_COLUMNS; c++)
    if (*working->symbols[c].text)
      working_add_unit (table, working->spelling, working->scales[c]);
}

static void
add_numbers (Table *table, const Working *working, guint row, const char *name, const char *remark,
             const double values[N_AREA_COLUMNS], CellStyle style)
{
  if (working->remarks)
    table_add (table, CELL_DIM | CELL_SMALL, "%s", remark ? remark : "");
  for (AreaColumn c = 0; c < N_AREA_COLUMNS; c++) {
    if (!*working->symbols[c].text)
      continue;
    g_autofree char *spoken = g_strdup_printf ("%s $%s$", name, working->symbols[c].text);
    Known cell = find_cell (working, &working->scales[c].display, row, c, values[c]);

    if (isnan (values[c]))
      table_add_blank (table);
    else
      working_add_value (table, working->spelling, style, cell.exact, cell.value, working->scales[c], spoken);
  }
}

bool
working_is_inlay (const Results *results, guint index)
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
    return working_is_inlay (results, index) ? _ ("inlay") : _ ("no effect");
  if (!part_is_trimmed (results, index))
    return NULL;
  return working_is_inlay (results, index) ? _ ("partly inlay") : _ ("trimmed");
}

static void
add_part (Table *table, const Working *working, guint index, const char *remark)
{
  const Lamina *row = &working->results->rows[index];
  g_autofree char *name = working_name_part (working->results, index);
  CellStyle style = row->area == 0 ? CELL_DIM : CELL_LEFT;
  double values[N_AREA_COLUMNS];

  work_row (working, row, values);
  for (AreaColumn c = COLUMN_X; c < N_AREA_COLUMNS && row->area == 0; c++)
    values[c] = NAN;
  table_add (table, style | CELL_NAME, "%s", name);
  add_numbers (table, working, index, name, remark, values, style);
}

/* Returns how many there are. A column of noughts is left out, unless it is the answer. */
static guint
choose_columns (Working *working)
{
  guint count = 0;

  for (AreaColumn c = 0; c < N_AREA_COLUMNS; c++) {
    bool asked =
        c == COLUMN_AREA || working->choice.columns != (c < COLUMN_OWN ? WORKING_MOMENT : WORKING_CENTROID);

    if (columns[c].symbols[working->choice.moment] && asked && (working->any[c] || c == COLUMN_TOTAL)) {
      working->symbols[c] = symbol_of (working, c);
      count++;
    }
  }
  return count;
}

Known
working_find (const Writer *writer, WorkingChoice choice, guint row, AreaColumn column)
{
  Working working = working_new (writer->results, choice);
  double values[N_AREA_COLUMNS];

  if (row < writer->results->sketch->parts->len)
    work_row (&working, &writer->results->rows[row], values);
  else
    survey (&working, writer->display, values);
  return find_cell (&working, writer->display, row, column, values[column]);
}

bool
working_has_moments (const Results *results, WorkingChoice choice)
{
  Working working = working_new (results, choice);
  double sums[N_AREA_COLUMNS];

  survey (&working, (Display[]){ display_named (results->sketch, NULL, USUAL_DIGITS) }, sums);
  return working.any[COLUMN_OWN] || working.any[COLUMN_TRANSFER];
}

static Table *
working_areas (const Results *results, const Display *display, WorkingChoice choice, const GArray *parts,
               guint first, guint end)
{
  Working working = working_new (results, choice);
  g_autoptr (GPtrArray) remarks = g_ptr_array_new ();
  double sums[N_AREA_COLUMNS];

  for (guint i = first; i < end; i++) {
    g_ptr_array_add (remarks, (gpointer) remark_on (results, g_array_index (parts, guint, i)));
    working.remarks |= remarks->pdata[i - first] != NULL;
  }
  survey (&working, display, sums);
  working.spelling = working_choose_spelling (
      find_cell (&working, display, results->sketch->parts->len, COLUMN_AREA, results->area).exact);
  Table *table = table_new (1 + working.remarks + choose_columns (&working));

  table->header_rows = 2;
  table->has_sums = true;
  add_header (table, &working);
  for (guint i = 0; i < remarks->len; i++)
    add_part (table, &working, g_array_index (parts, guint, first + i), remarks->pdata[i]);
  table_add (table, CELL_BOLD, "Σ");
  add_numbers (table, &working, results->sketch->parts->len, _ ("Total"), NULL, sums, CELL_BOLD);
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
  g_autoptr (TermPool) pool G_GNUC_UNUSED = term_pool_open ();

  if (choice.subject == SUBJECT_INTEGRALS)
    return working_integrals (results, display, parts, start, end);
  return (choice.subject == SUBJECT_AREA ? working_areas : working_weights) (results, display, choice, parts,
                                                                             start, end);
}
