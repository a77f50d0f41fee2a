#include "model/working/working-bodies.h"

#include "model/quantities/letters.h"
#include "model/text/notation.h"
#include "model/working/integrals.h"

#include <glib/gi18n.h>

Table *
working_integrals (const Results *results, const Display *display, const GArray *parts, guint first,
                   guint end)
{
  Table *table = table_new (4);
  g_autoptr (GArray) lines = NULL;

  table->header_rows = 1;
  table_add (table, CELL_LEFT, "%s", _ ("Part"));
  table_add (table, CELL_LEFT, "%s", _ ("By strips, about the part’s own axes"));
  table_add (table, CELL_RIGHT, "%s", _ ("Value"));
  table_add_blank (table);
  for (guint row = first; row < end; row++) {
    guint part = g_array_index (parts, guint, row);
    bool starts = row == first || row % INTEGRALS_PER_PART == 0;
    g_autofree char *name = working_name_part (results, part);

    if (starts) {
      g_clear_pointer (&lines, g_array_unref);
      lines = integrals_of (&(Writer){ results, display }, part);
    }
    const Integral *line = &g_array_index (lines, Integral, row % INTEGRALS_PER_PART);
    Known known = line->known;
    Scale scale =
        scale_fit (display, known.dimension, isnan (known.value) || known.exact ? 0 : known.value, 0);

    table_add (table, CELL_NAME, "%s", starts ? name : "");
    g_autofree char *symbol = g_strdup_printf ("$%s$", known.symbol);

    table_add (table, CELL_WRAPS, "%s", line->statement);
    if (isnan (known.value))
      table_add_blank (table);
    else
      table_add_answer (table, CELL_RIGHT, known.exact, known.value, 1, scale, symbol);
    if (working_choose_spelling (known.exact) == SPELT_IN_LETTERS)
      table_add_blank (table);
    else
      table_add_unit (table, CELL_LEFT, scale);
  }
  return table;
}

typedef struct {
  const Results *results;
  WorkingChoice choice;
  Vec3 point; /* that moments are about */
  double angle;
  ShortText symbols[N_WEIGHT_COLUMNS]; /* empty where a column is left out */
  Dimension dimensions[N_WEIGHT_COLUMNS];
  Scale scales[N_WEIGHT_COLUMNS];
  Spelling spelling;
} Ledger;

/* @row is a part of a body or a run of the wires, or after the last of those the sums. */
static Known
find_cell (const Ledger *ledger, const Display *display, guint row, WeightColumn column, double value)
{
  static const char *const keys[] = { "volume", "amount", "x",   "y",        "z",    "ax",
                                      "ay",     "az",     "own", "transfer", "total" };
  const Writer *writer = &(Writer){ ledger->results, display };
  const char *subject = ledger->choice.subject == SUBJECT_WIRES ? "wire" : "body",
             *symbol = ledger->symbols[column].text;

  return column < WEIGHT_OWN
             ? known_find (writer, symbol, ledger->dimensions[column], value, "%s.%u.%s", subject, row,
                           keys[column])
             : known_find (writer, symbol, ledger->dimensions[column], value, "%s.%u.%u.%s%d", subject, row,
                           ledger->choice.about, keys[column], ledger->choice.moment);
}

static guint
number_row (const Ledger *ledger, const GArray *parts, guint row)
{
  if (ledger->choice.subject == SUBJECT_WIRES)
    return row;
  return row < parts->len ? g_array_index (parts, guint, row) : ledger->results->sketch->parts->len;
}

static double
moment_about (const Ledger *ledger, Distribution distribution, Vec3 point)
{
  MassMoments moments = distribution_moments (distribution, point, ledger->angle);

  return ledger->choice.moment == MOMENT_IX   ? moments.ix
         : ledger->choice.moment == MOMENT_IY ? moments.iy
                                              : moments.iz;
}

static void
fill_row (const Ledger *ledger, double beside, Distribution distribution, double values[N_WEIGHT_COLUMNS])
{
  const double centre[] = { distribution.centre.x, distribution.centre.y, distribution.centre.z };

  for (WeightColumn c = 0; c < N_WEIGHT_COLUMNS; c++)
    values[c] = NAN;
  values[WEIGHT_BESIDE] = beside;
  values[WEIGHT_AMOUNT] = distribution.amount;
  if (distribution.amount == 0)
    return;
  for (int i = 0; i < 3; i++) {
    values[WEIGHT_X + i] = centre[i];
    values[WEIGHT_AMOUNT_X + i] = distribution.amount * centre[i];
  }
  values[WEIGHT_OWN] = moment_about (ledger, distribution, distribution.centre);
  values[WEIGHT_TOTAL] = moment_about (ledger, distribution, ledger->point);
  values[WEIGHT_TRANSFER] =
      fabs (values[WEIGHT_TOTAL] - values[WEIGHT_OWN]) > 1e-13 * fabs (values[WEIGHT_TOTAL])
          ? values[WEIGHT_TOTAL] - values[WEIGHT_OWN]
          : 0;
}

static const WireRun *
run_at (const Ledger *ledger, guint row)
{
  return ledger->choice.subject == SUBJECT_WIRES ? &g_array_index (ledger->results->wires->runs, WireRun, row)
                                                 : NULL;
}

static void
work_row (const Ledger *ledger, const GArray *parts, guint row, double values[N_WEIGHT_COLUMNS])
{
  const WireRun *run = run_at (ledger, row);
  const BodyRow *change = run ? NULL : &ledger->results->body->rows[g_array_index (parts, guint, row)];

  fill_row (ledger, run ? run->mass : change->volume, run ? run->length : change->distribution, values);
}

static void G_GNUC_PRINTF (4, 5)
    name_column (Ledger *ledger, WeightColumn column, Dimension dimension, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_vsnprintf (ledger->symbols[column].text, sizeof ledger->symbols[column].text, format, arguments);
  va_end (arguments);
  ledger->dimensions[column] = dimension;
}

static void
choose_columns (Ledger *ledger, const double largest[N_WEIGHT_COLUMNS])
{
  bool wires = ledger->choice.subject == SUBJECT_WIRES;
  bool mass = !wires && body_has_mass (ledger->results->body);
  bool centre = ledger->choice.columns != WORKING_MOMENT;
  const char *amount = wires ? "L" : mass ? "m" : "V";
  const char *prime = ledger->angle != 0 && ledger->choice.moment != MOMENT_IXY ? "′" : "";
  char axis = "xyz"[ledger->choice.moment];

  if (centre && (wires || mass) && largest[WEIGHT_BESIDE] > 0)
    name_column (ledger, WEIGHT_BESIDE, wires ? DIMENSION_MASS : DIMENSION_VOLUME, wires ? "m" : "V");
  name_column (ledger, WEIGHT_AMOUNT,
               wires  ? DIMENSION_LENGTH
               : mass ? DIMENSION_MASS
                      : DIMENSION_VOLUME,
               "%s", amount);
  for (int i = 0; centre && i < 3; i++) {
    if (largest[WEIGHT_X + i] <= ledger->results->tolerance)
      continue;
    name_column (ledger, WEIGHT_X + i, DIMENSION_LENGTH, "%c", "xyz"[i]);
    name_column (ledger, WEIGHT_AMOUNT_X + i,
                 wires  ? DIMENSION_AREA
                 : mass ? DIMENSION_MASS_MOMENT
                        : DIMENSION_INERTIA,
                 "%s%c", amount, "xyz"[i]);
  }
  if (mass && ledger->choice.columns != WORKING_CENTROID) {
    name_column (ledger, WEIGHT_OWN, DIMENSION_MASS_INERTIA, "Ī_%c%s", axis, prime);
    if (largest[WEIGHT_TRANSFER] > 0)
      name_column (ledger, WEIGHT_TRANSFER, DIMENSION_MASS_INERTIA, "m·d²");
    name_column (ledger, WEIGHT_TOTAL, DIMENSION_MASS_INERTIA, "I_%c%s", axis, prime);
  }
}

/* The totals that are results are taken from the results. */
static void
survey (Ledger *ledger, const Display *display, const GArray *parts, double sums[N_WEIGHT_COLUMNS])
{
  const Results *results = ledger->results;
  double largest[N_WEIGHT_COLUMNS] = { 0 };
  double own = 0;

  if (ledger->choice.subject == SUBJECT_WIRES)
    fill_row (ledger, results->wires->mass, results->wires->length, sums);
  else
    fill_row (ledger, results->body->volume, results->body->distribution, sums);
  for (guint row = 0; row < parts->len; row++) {
    double values[N_WEIGHT_COLUMNS];

    work_row (ledger, parts, row, values);
    own += isnan (values[WEIGHT_OWN]) ? 0 : values[WEIGHT_OWN];
    for (WeightColumn c = 0; c < N_WEIGHT_COLUMNS; c++)
      largest[c] = fmax (largest[c], fmax (fabs (values[c]), fabs (sums[c])));
  }
  sums[WEIGHT_X] = sums[WEIGHT_Y] = sums[WEIGHT_Z] = NAN;
  sums[WEIGHT_OWN] = own;
  sums[WEIGHT_TRANSFER] = fabs (sums[WEIGHT_TOTAL] - own) > 1e-11 * fabs (own) ? sums[WEIGHT_TOTAL] - own : 0;
  choose_columns (ledger, largest);
  ledger->spelling = working_choose_spelling (
      find_cell (ledger, display, number_row (ledger, parts, parts->len), WEIGHT_AMOUNT, sums[WEIGHT_AMOUNT])
          .exact);
  for (WeightColumn c = 0; c < N_WEIGHT_COLUMNS; c++) {
    WeightColumn shared = c >= WEIGHT_OWN ? WEIGHT_OWN : WEIGHT_AMOUNT_X;
    double size = c <= WEIGHT_AMOUNT
                      ? largest[c]
                      : fmax (largest[shared], fmax (largest[shared + 1], largest[shared + 2]));

    ledger->scales[c] = c >= WEIGHT_X && c <= WEIGHT_Z ? summary_position_scale (results, display, 0)
                                                       : scale_fit (display, ledger->dimensions[c], size, 0);
  }
}

static char *
name_row (const Ledger *ledger, const GArray *parts, guint row)
{
  const WireRun *run = run_at (ledger, row);
  g_autofree char *name = working_name_part (ledger->results, g_array_index (parts, guint, row));

  if (!run || run->number == 0)
    return g_steal_pointer (&name);
  return g_strdup_printf (run->kind == EDGE_LINE ? _ ("%s, line %u") : _ ("%s, arc %u"), name, run->number);
}

static void
add_numbers (Table *table, const Ledger *ledger, guint number, const char *row,
             const double values[N_WEIGHT_COLUMNS], CellStyle style)
{
  for (WeightColumn c = 0; c < N_WEIGHT_COLUMNS; c++) {
    g_autofree char *name = g_strdup_printf ("%s $%s$", row, ledger->symbols[c].text);

    if (*ledger->symbols[c].text && isnan (values[c]))
      table_add_blank (table);
    else if (*ledger->symbols[c].text)
      working_add_value (table, ledger->spelling, style,
                         find_cell (ledger, &ledger->scales[c].display, number, c, values[c]).exact,
                         values[c], ledger->scales[c], name);
  }
}

static Table *
start_table (const Ledger *ledger)
{
  bool moved = *ledger->symbols[WEIGHT_OWN].text && ledger->choice.about != ABOUT_CENTROID;
  g_autofree char *about = reference_axes_describe (ledger->results, ledger->choice.about);
  g_autofree char *axes = notation_quote (moved ? about : "");
  Table *table = table_new (1);

  table->header_rows = 2;
  table->has_sums = true;
  table_add (table, CELL_LEFT, "%s", _ ("Part"));
  for (WeightColumn c = 0; c < N_WEIGHT_COLUMNS; c++)
    if (*ledger->symbols[c].text)
      table_add (table, CELL_RIGHT, "$%s$", ledger->symbols[c].text);
  table->columns = table->cells->len;
  table_add (table, CELL_DIM | CELL_NAME, "%s", axes);
  for (WeightColumn c = 0; c < N_WEIGHT_COLUMNS; c++)
    if (*ledger->symbols[c].text)
      working_add_unit (table, ledger->spelling, ledger->scales[c]);
  return table;
}

static Ledger
ledger_new (const Results *results, WorkingChoice choice)
{
  Vec2 point = reference_axes_point (results, choice.about);
  Ledger ledger = { results, choice, { point.x, point.y, 0 }, reference_axes_angle (results, choice.about) };

  if (choice.about == ABOUT_CENTROID)
    ledger.point = choice.subject == SUBJECT_WIRES ? results->wires->length.centre : results->body->centre;
  return ledger;
}

void
working_find_weights (const Writer *writer, WorkingChoice choice, const GArray *parts, guint row,
                      Known cells[N_WEIGHT_COLUMNS])
{
  Ledger ledger = ledger_new (writer->results, choice);
  double values[N_WEIGHT_COLUMNS];

  survey (&ledger, writer->display, parts, values);
  if (row < parts->len)
    work_row (&ledger, parts, row, values);
  for (WeightColumn c = 0; c < N_WEIGHT_COLUMNS; c++)
    cells[c] = find_cell (&ledger, writer->display, number_row (&ledger, parts, row), c, values[c]);
}

Table *
working_weights (const Results *results, const Display *display, WorkingChoice choice, const GArray *parts,
                 guint first, guint end)
{
  Ledger ledger = ledger_new (results, choice);
  double values[N_WEIGHT_COLUMNS], sums[N_WEIGHT_COLUMNS];

  survey (&ledger, display, parts, sums);
  Table *table = start_table (&ledger);

  for (guint row = first; row < end; row++) {
    g_autofree char *name = name_row (&ledger, parts, row);

    work_row (&ledger, parts, row, values);
    table_add (table, (values[WEIGHT_AMOUNT] == 0 ? CELL_DIM : CELL_LEFT) | CELL_NAME, "%s", name);
    add_numbers (table, &ledger, number_row (&ledger, parts, row), name, values,
                 values[WEIGHT_AMOUNT] == 0 ? CELL_DIM : CELL_LEFT);
  }
  table_add (table, CELL_BOLD, "Σ");
  add_numbers (table, &ledger, number_row (&ledger, parts, parts->len), _ ("Total"), sums, CELL_BOLD);
  return table;
}
