#include "model/working/section-steps.h"

#include "geometry/scalar.h"
#include "model/analysis/caveats.h"
#include "model/text/convention.h"
#include "model/text/notation.h"
#include "model/working/formulas.h"
#include "model/working/working.h"

#include <glib/gi18n.h>

/* In signs: the widest that one table of all the second moments may be, to fit a page. */
#define WIDEST_JOINED 100

static const char *const subscripts[2][3] = { { "x", "y", "xy" }, { "x′", "y′", "x′y′" } };
static const char *const moment_keys[] = { "ix", "iy", "ixy" };

/* The moments I, J and K about axes that are turned through t. */
static const char *const turning[] = {
  "(I+J)/2+(I-J)/2*cos(2*t)∓K*sin(2*t)",
  "(I+J)/2-(I-J)/2*cos(2*t)±K*sin(2*t)",
  "±(I-J)/2*sin(2*t)+K*cos(2*t)",
};

static bool
is_turned (const Writer *writer)
{
  return reference_axes_angle (writer->results, writer->about) != 0;
}

static double
sign_of (Moment moment)
{
  return moment == MOMENT_IXY ? convention_product_sign () : 1;
}

static void
head (const Writer *writer, const char *title)
{
  g_autofree char *heading = caveat_label (writer->results, title);

  writer_say (writer, BLOCK_HEADING, "%s", heading);
}

bool
section_is_one_part (const Results *results)
{
  guint count = 0;

  for (guint i = 0; i < results->sketch->parts->len && count < 2; i++)
    count += results->rows[i].area != 0;
  return count == 1;
}

/* Whether the moments that are asked for are just those of the one part. */
static bool
needs_no_transfer (const Writer *writer)
{
  return writer->about == ABOUT_CENTROID && section_is_one_part (writer->results);
}

/* Binds a and b to where the axes are, and t to their angle. */
static void
bind_axes (const Writer *writer, Knowns knowns)
{
  Vec2 point = reference_axes_point (writer->results, writer->about);
  bool centroid = writer->about == ABOUT_CENTROID;
  const char *name = reference_axes_name (writer->results, writer->about);
  char mark = g_ascii_isupper (name[0]) && !name[1] && *name != 'O' ? *name : 'P';

  knowns['a'] = known_find (writer, centroid ? "x̄" : (char[]){ 'x', '_', mark, 0 }, DIMENSION_LENGTH, point.x,
                            "area.axes.%u.x", writer->about);
  knowns['b'] = known_find (writer, centroid ? "ȳ" : (char[]){ 'y', '_', mark, 0 }, DIMENSION_LENGTH, point.y,
                            "area.axes.%u.y", writer->about);
  knowns['t'] =
      known_find (writer, "β", DIMENSION_ANGLE, reference_axes_angle (writer->results, writer->about),
                  "area.axes.%u.angle", writer->about);
}

static Known
find_in_row (const Writer *writer, guint part, AreaColumn column, Moment moment)
{
  return working_find (writer, (WorkingChoice){ moment, writer->about }, part, column);
}

static void
write_distance (const Writer *writer, Knowns knowns, int axis)
{
  static const char *const formulas[3][2] = {
    { "x", "y" },
    { "x-a", "y-b" },
    { "(x-a)*cos(t)+(y-b)*sin(t)", "(y-b)*cos(t)-(x-a)*sin(t)" },
  };
  const Known *from = &knowns['a' + axis];
  bool moved = from->value != 0 || (from->exact && !term_is (from->exact, 0));

  step_write (writer, knowns['u' + axis], formulas[is_turned (writer) ? 2 : moved][axis], knowns);
}

static void
write_transfer (const Writer *writer, guint part)
{
  static const char *const theorems[2][3] = { { "O+A*v^2", "O+A*u^2", "O±A*u*v" },
                                              { "-(O+A*v^2)", "-(O+A*u^2)", "-(O±A*u*v)" } };
  double area = writer->results->rows[part].area;
  Knowns knowns = { { "" } };

  bind_axes (writer, knowns);
  for (int i = 0; i < N_OUTPUTS; i++)
    knowns[(int) "AxyIJK"[i]] = formulas_output (writer, part, i);
  knowns['u'] = find_in_row (writer, part, COLUMN_DX, MOMENT_IXY);
  knowns['v'] = find_in_row (writer, part, COLUMN_DY, MOMENT_IXY);
  for (int axis = 1; axis >= 0; axis--)
    if (writer_wants (writer, MOMENT_IXY) || writer_wants (writer, axis == 1 ? MOMENT_IX : MOMENT_IY))
      write_distance (writer, knowns, axis);
  for (Moment moment = MOMENT_IX; moment <= MOMENT_IXY; moment++) {
    if (!writer_wants (writer, moment))
      continue;
    knowns['O'] = known_times (find_in_row (writer, part, COLUMN_OWN, moment), area);
    if (is_turned (writer))
      step_write (writer, knowns['O'], turning[moment], knowns);
    (section_is_one_part (writer->results) ? step_answer : step_write) (
        writer, find_in_row (writer, part, COLUMN_TOTAL, moment), theorems[area < 0][moment], knowns);
  }
}

void
section_steps_write_part (const Writer *writer, guint index, bool transfer)
{
  if (writer->results->rows[index].area == 0) {
    writer_say (writer, BLOCK_LINE, "%s",
                sketch_part (writer->results->sketch, index)->element->disabled ? _ ("It is switched off.")
                : working_is_inlay (writer->results, index) ? _ ("It is an inlay, and adds no area.")
                                                            : _ ("It makes no change to the section."));
    return;
  }
  formulas_write (writer, index);
  if (transfer && !needs_no_transfer (writer))
    write_transfer (writer, index);
}

/* The sum of a column, with its rows as addends if they are few. */
static Known
find_sum (const Writer *writer, AreaColumn column, Moment moment)
{
  guint rows = writer->results->sketch->parts->len, count = 0;
  Known sum = find_in_row (writer, rows, column, moment);
  Known *addends = term_pool_allocate ((MOST_ADDENDS + 1) * sizeof (Known));

  for (guint i = 0; i < rows && count <= MOST_ADDENDS; i++)
    if (writer->results->rows[i].area != 0)
      addends[count++] = find_in_row (writer, i, column, moment);
  sum.addends = addends;
  sum.count = count <= MOST_ADDENDS ? count : 0;
  return known_renamed (sum, "Σ%s", sum.symbol);
}

static Known
without_addends (Known sum, const char *symbol)
{
  sum.count = 0;
  return known_renamed (sum, "%s", symbol);
}

static void
show_table (const Writer *writer, Moment moment, WorkingColumns columns)
{
  if (writer->on_paper)
    writer_show (writer, BLOCK_TABLE,
                 working_table (writer->results, writer->display,
                                (WorkingChoice){ moment, writer->about, columns }, 0, G_MAXUINT));
}

void
section_steps_write_centroid (const Writer *writer)
{
  Knowns knowns = { { "" } };

  head (writer, _ ("Centroid"));
  Known centroid[] = { known_find (writer, "x̄", DIMENSION_LENGTH, writer->results->centroid.x, "centroid.x"),
                       known_find (writer, "ȳ", DIMENSION_LENGTH, writer->results->centroid.y,
                                   "centroid.y") };

  if (section_is_one_part (writer->results)) {
    step_list_answers (writer, centroid, 2);
    return;
  }
  show_table (writer, MOMENT_IX, WORKING_CENTROID);
  knowns['A'] = find_sum (writer, COLUMN_AREA, MOMENT_IX);
  knowns['A'].count *= !writer->on_paper;
  if (!writer->on_paper || writer->boxes_answers)
    step_answer (writer, without_addends (knowns['A'], "A"), "A", knowns);
  knowns['A'].count = 0;
  for (int axis = 0; axis < 2; axis++) {
    knowns['Q'] = find_sum (writer, COLUMN_AX + axis, MOMENT_IX);
    knowns['Q'].count *= !writer->on_paper;
    step_answer (writer, centroid[axis], "Q/A", knowns);
  }
}

static Known
find_result (const Writer *writer, const char *symbol, Dimension dimension, double value, const char *key)
{
  g_autofree char *prefix = quantity_group_prefix (QUANTITIES_MOMENTS, writer->results, writer->about);

  return known_find (writer, symbol, dimension, value, "%s%s", prefix, key);
}

/* To I, J and K. */
static void
bind_moments (const Writer *writer, Knowns knowns)
{
  Inertia inertia = reference_axes_moments (writer->results, writer->about)->inertia;

  for (Moment moment = MOMENT_IX; moment <= MOMENT_IXY; moment++)
    knowns['I' + moment] = known_renamed (
        known_times (
            find_result (writer, "", DIMENSION_INERTIA, moment_of (inertia, moment), moment_keys[moment]),
            sign_of (moment)),
        "%s_%s", needs_no_transfer (writer) ? "Ī" : "I", subscripts[is_turned (writer)][moment]);
}

static void
write_radii (const Writer *writer, Knowns knowns)
{
  const AxesMoments *moments = reference_axes_moments (writer->results, writer->about);
  const double radii[] = { moments->kx, moments->ky, moments->kp };
  guint first = writer->blocks->len;

  writer_say (writer, BLOCK_SUBHEADING, "%s", _ ("Polar moment and radii of gyration"));
  knowns['A'] = known_find (writer, "A", DIMENSION_AREA, writer->results->area, "area");
  knowns['P'] = find_result (writer, "I_p", DIMENSION_INERTIA, moments->ip, "ip");
  step_answer (writer, knowns['P'], "I+J", knowns);
  for (int i = 0; i < 3; i++)
    step_answer (writer,
                 known_renamed (find_result (writer, "", DIMENSION_LENGTH, radii[i],
                                             (const char *[]){ "kx", "ky", "kp" }[i]),
                                "k_%s", i < 2 ? subscripts[is_turned (writer)][i] : "p"),
                 (const char *[]){ "sqrt(I/A)", "sqrt(J/A)", "sqrt(P/A)" }[i], knowns);
  writer_keep_together (writer, first);
}

static void
introduce_axes (const Writer *writer)
{
  Knowns knowns = { { "" } };

  bind_axes (writer, knowns);
  writer_introduce (
      writer, _ ("By the parallel-axis theorem, where $d$ is how far a part’s centroid lies from the axis."));
  if (writer->about >= ABOUT_FIRST_NAMED)
    step_list (writer, (Known[]){ knowns['a'], knowns['b'], knowns['t'] }, 2 + is_turned (writer));
  if (writer->on_paper && !is_turned (writer) && writer->about != ABOUT_ORIGIN &&
      !section_is_one_part (writer->results))
    writer_say (writer, BLOCK_LINE, "$d_x = x − %s$" FORMULA_GAP "$d_y = y − %s$", knowns['a'].symbol,
                knowns['b'].symbol);
  writer_last (writer)->leads = true;
}

static glong
count_signs_across (const Table *table)
{
  glong sum = 0;

  for (guint column = 0; column < table->columns; column++) {
    glong widest = 0;

    for (guint row = 0; row < table_rows (table); row++) {
      g_autofree char *plain = notation_to_plain (table_cell (table, row, column)->notation);

      widest = MAX (widest, g_utf8_strlen (plain, -1));
    }
    sum += widest;
  }
  return sum;
}

/* The tables of the three moments side by side, with each column once and without the rows' totals.
 * Returns false, and shows nothing, if that would be too wide. */
static bool
show_joined_table (const Writer *writer)
{
  g_autoptr (GPtrArray) tables = g_ptr_array_new_with_free_func ((GDestroyNotify) table_free);
  g_autoptr (GHashTable) seen = g_hash_table_new (g_str_hash, g_str_equal);
  struct {
    const Table *table;
    guint column;
  } kept[3 * N_AREA_COLUMNS];
  guint count = 0;

  for (Moment moment = MOMENT_IX; moment <= MOMENT_IXY; moment++) {
    Table *table = working_table (writer->results, writer->display,
                                  (WorkingChoice){ moment, writer->about, WORKING_MOMENT }, 0, G_MAXUINT);

    g_ptr_array_add (tables, table);
    for (guint column = 0; column + 1 < table->columns; column++)
      if (g_hash_table_add (seen, table_cell (table, 0, column)->notation)) {
        kept[count].table = table;
        kept[count++].column = column;
      }
  }
  const Table *first = tables->pdata[0];
  Table *joined = table_new (count);

  joined->header_rows = first->header_rows;
  joined->has_sums = true;
  for (guint row = 0; row < table_rows (first); row++)
    for (guint i = 0; i < count; i++)
      table_add_copy (joined, table_cell (kept[i].table, row, kept[i].column));
  if (count_signs_across (joined) > WIDEST_JOINED) {
    table_free (joined);
    return false;
  }
  writer_show (writer, BLOCK_TABLE, joined);
  writer_last (writer)->clings = true;
  return true;
}

/* Under a table of numbers it adds the sums of two columns, and else the rows. */
static void
write_sum (const Writer *writer, Knowns knowns, Moment moment, bool joined)
{
  Known own = find_sum (writer, COLUMN_OWN, moment), transfer = find_sum (writer, COLUMN_TRANSFER, moment);
  bool any = working_has_moments (writer->results, (WorkingChoice){ moment, writer->about });
  bool by_columns = writer->on_paper && !own.exact && (joined ? any : own.value != 0 && transfer.value != 0);
  guint first = writer->blocks->len;

  if (any && !joined)
    show_table (writer, moment, WORKING_MOMENT);
  knowns['O'] = without_addends (own, own.symbol);
  knowns['T'] = without_addends (transfer, transfer.symbol);
  knowns['S'] = known_renamed (find_sum (writer, COLUMN_TOTAL, moment), "Σ(%s + %s)",
                               own.symbol + strlen ("Σ"), transfer.symbol + strlen ("Σ"));
  knowns['S'].count *= any;
  step_answer (writer, knowns['I' + moment], by_columns ? "O+T" : "S", knowns);
  writer_keep_together (writer, first);
}

/* Unless a table or the parts' own open rows show enough. */
static void
write_transfers (const Writer *writer)
{
  const Results *results = writer->results;
  bool alone = section_is_one_part (results);

  if (!alone && ((writer->on_paper && !is_turned (writer)) || writer->moments != ALL_MOMENTS ||
                 results->sketch->parts->len > MOST_ADDENDS))
    return;
  for (guint i = 0; i < results->sketch->parts->len; i++) {
    g_autofree char *name = working_name_part (results, i);

    if (results->rows[i].area != 0 && !alone)
      writer_say (writer, BLOCK_SUBHEADING, "%s", name);
    if (results->rows[i].area != 0)
      write_transfer (writer, i);
  }
  if (!alone)
    writer_say (writer, BLOCK_SUBHEADING, "%s", _ ("Total"));
}

void
section_steps_write_moments (const Writer *writer)
{
  const Results *results = writer->results;
  g_autofree char *name = notation_quote (reference_axes_name (results, writer->about));
  g_autofree char *title = g_strdup_printf (_ ("Second moments about %s"), name);
  Knowns knowns = { { "" } };

  head (writer, writer->about == ABOUT_CENTROID ? _ ("Second moments about the centroid")
                : writer->about == ABOUT_ORIGIN ? _ ("Second moments about the origin")
                                                : title);
  bind_moments (writer, knowns);
  if (needs_no_transfer (writer))
    step_list_answers (writer, &knowns['I'], 3);
  else
    introduce_axes (writer);
  if (!needs_no_transfer (writer))
    write_transfers (writer);
  bool joined = writer->joins_tables && !writer->display->letters && !section_is_one_part (results) &&
                show_joined_table (writer);

  for (Moment moment = MOMENT_IX; moment <= MOMENT_IXY && !section_is_one_part (results); moment++)
    if (writer_wants (writer, moment))
      write_sum (writer, knowns, moment, joined);
  if (writer->moments == ALL_MOMENTS)
    write_radii (writer, knowns);
}

void
section_steps_write_principal (const Writer *writer)
{
  Principal principal = uv_axes_principal (writer->results, writer->about);
  double mean = (principal.i1 + principal.i2) / 2,
         radius = zero_noise ((principal.i1 - principal.i2) / 2, 1e-12 * mean);
  guint first = writer->blocks->len;
  Knowns knowns = { ['M'] = known_number ("I_m", DIMENSION_INERTIA, mean),
                    ['R'] = known_number ("R", DIMENSION_INERTIA, radius) };

  bind_moments (writer, knowns);
  g_autofree char *title = reference_axes_heading (writer->results, writer->about, _ ("Principal axes"));

  head (writer, title);
  if (radius == 0 || knowns['K'].value == 0) {
    writer_say (writer, BLOCK_LINE, "%s",
                radius == 0 ? _ ("Every axis through that point is principal.")
                            : _ ("The product of inertia is 0, so these axes are principal."));
    return;
  }
  writer_introduce (writer, _ ("Mohr’s circle has its centre at $I_m$, and the radius $R$."));
  step_write (writer, knowns['M'], "(I+J)/2", knowns);
  step_write (writer, knowns['R'], "sqrt(((I-J)/2)^2+K^2)", knowns);
  step_answer (writer, known_number ("I_1", DIMENSION_INERTIA, principal.i1), "M+R", knowns);
  step_answer (writer, known_number ("I_2", DIMENSION_INERTIA, principal.i2), "M-R", knowns);
  if (fabs (knowns['I'].value - knowns['J'].value) > 1e-12 * mean)
    step_write (
        writer,
        known_number ("\\t{tan}\u20092θ", DIMENSION_NONE, tan (angle_to_radians (2 * principal.angle))),
        "∓2*K/(I-J)", knowns);
  writer_say (
      writer, BLOCK_LINE, _ ("Of $2θ$ = %s and %s, the first leads to the greater moment."),
      display_measure (writer->display, DIMENSION_ANGLE, 2 * principal.angle).text,
      display_measure (writer->display, DIMENSION_ANGLE, angle_normalise (2 * principal.angle + 180)).text);
  writer_say (writer, BLOCK_LINE, _ ("$θ$ = %s, counter-clockwise from the $%s$ axis to axis 1."),
              display_measure (writer->display, DIMENSION_ANGLE, principal.angle).text,
              subscripts[is_turned (writer)][0]);
  writer_box (writer, display_measure (writer->display, DIMENSION_ANGLE, principal.angle).text);
  writer_keep_together (writer, first);
}

void
section_steps_write_turned (const Writer *writer, double degrees)
{
  static const char *const symbols[] = { "I_u", "I_v", "I_uv" };
  Inertia inertia = uv_axes_inertia (writer->results, (UvAxes){ writer->about, true, degrees });
  Knowns knowns = { ['t'] = known_number ("φ", DIMENSION_ANGLE, degrees) };
  guint first = writer->blocks->len;

  bind_moments (writer, knowns);
  head (writer, _ ("Turned axes"));
  step_list (writer, &knowns['t'], 1);
  for (Moment moment = MOMENT_IX; moment <= MOMENT_IXY; moment++)
    step_answer (
        writer,
        known_number (symbols[moment], DIMENSION_INERTIA, sign_of (moment) * moment_of (inertia, moment)),
        turning[moment], knowns);
  writer_keep_together (writer, first);
}
