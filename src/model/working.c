#include "model/working.h"

#include "model/notation.h"

#include <glib/gi18n.h>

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
  ShortText units[N_COLUMNS];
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
  const AxesMoments *whole = about_moments (results, working->choice.about);
  double largest[N_COLUMNS] = { 0 };
  double own = 0;

  for (guint i = 0; i < results->sketch->parts->len; i++) {
    double values[N_COLUMNS];

    work_row (working, &results->rows[i], values);
    own += values[OWN];
    for (Column c = 0; c < N_COLUMNS; c++)
      largest[columns[c].scale] = MAX (largest[columns[c].scale], fabs (values[c]));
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
    working->scales[c] = columns[c].scale == X
                             ? summary_position_scale (results, display)
                             : scale_fit (display, columns[c].dimension, largest[columns[c].scale], 0);
    working->units[c] = scale_unit (display, columns[c].dimension, working->scales[c]);
  }
}

static void
add_header (Table *table, const Working *working)
{
  table_add (table, CELL_LEFT, "%s", _ ("Part"));
  for (Column c = 0; c < N_COLUMNS; c++)
    if (columns[c].symbols[working->choice.moment])
      table_add (table, CELL_RIGHT, "$%s$", columns[c].symbols[working->choice.moment]);
  table_add_blank (table);
  for (Column c = 0; c < N_COLUMNS; c++)
    if (columns[c].symbols[working->choice.moment])
      table_add (table, CELL_RIGHT | CELL_DIM, "%s", working->units[c].text);
}

static void
add_numbers (Table *table, const Working *working, const char *row, const double values[N_COLUMNS],
             CellStyle style)
{
  for (Column c = 0; c < N_COLUMNS; c++) {
    const char *symbol = columns[c].symbols[working->choice.moment];
    g_autofree char *name = symbol ? g_strdup_printf ("%s $%s$", row, symbol) : NULL;

    if (symbol && isnan (values[c]))
      table_add_blank (table);
    else if (symbol)
      table_add_number (table, style, values[c], working->scales[c], name, working->units[c].text);
  }
}

static void
add_part (Table *table, const Working *working, guint index)
{
  const Lamina *row = &working->results->rows[index];
  g_autofree char *label =
      notation_quote (element_label (sketch_part (working->results->sketch, index)->element));
  g_autofree char *name = g_strdup_printf ("%u  %s", index + 1, label);
  CellStyle style = row->area == 0 ? CELL_DIM : CELL_LEFT;
  double values[N_COLUMNS];

  work_row (working, row, values);
  for (Column c = X; c < N_COLUMNS && row->area == 0; c++)
    values[c] = NAN;
  table_add (table, style | CELL_NAME, "%s", name);
  add_numbers (table, working, name, values, style);
}

Table *
working_table (const Results *results, const Display *display, WorkingChoice choice, guint first, guint count)
{
  double angle = about_angle (results, choice.about);
  Working working = { results, choice, transform_place (about_point (results, choice.about), angle, false),
                      angle };
  Table *table = table_new (choice.moment == MOMENT_IXY ? N_COLUMNS + 1 : N_COLUMNS);
  double sums[N_COLUMNS];

  survey (&working, display, sums);
  add_header (table, &working);
  for (guint i = first; i < MIN (first + count, results->sketch->parts->len); i++)
    add_part (table, &working, i);
  table_add (table, CELL_BOLD, "Σ");
  add_numbers (table, &working, _ ("Total"), sums, CELL_BOLD);
  return table;
}
