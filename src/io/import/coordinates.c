/* Outlines from columns of x, y and perhaps bulge. */
#include "io/import/drawing.h"

#include "base/error.h"
#include "geometry/contour.h"
#include "io/import/sheet.h"

#include <string.h>

enum {
  X,
  Y,
  BULGE,
  Z,
  N_MEANINGS
};

typedef struct {
  const SheetRow *rows;
  guint count;
  guint first; /* of the rows of numbers */
  int columns[N_MEANINGS];
  guint width; /* of the header, or 0 with none */
  double y_scale;
} Layout;

static bool
has_word (const char *cell, const char *const *words)
{
  g_autofree char *lower = g_utf8_strdown (cell, -1);
  g_auto (GStrv) found = g_strsplit_set (lower, " _-./:,;=()[]{}#'0123456789", 40);

  for (char **word = found; *word; word++)
    if (g_strv_contains (words, *word))
      return true;
  return false;
}

static void
read_header (const SheetRow *row, int columns[N_MEANINGS])
{
  static const char *const names[N_MEANINGS][10] = {
    { "x", "xi", "xcoord", "xcoordinate", "xpos", "posx", "coordx", "easting", "horizontal" },
    { "y", "yi", "ycoord", "ycoordinate", "ypos", "posy", "coordy", "northing", "vertical" },
    { "bulge", "bulges", "b", "wölbung", "ausbuchtung", "curvatura", "renflement" },
    { "z", "zi" },
  };

  for (int meaning = 0; meaning < N_MEANINGS; meaning++) {
    columns[meaning] = -1;
    for (int i = (int) row->count - 1; i >= 0; i--)
      columns[meaning] = has_word (row->cells[i], names[meaning]) ? i : columns[meaning];
  }
  /* In the Eurocodes a section lies in y and z. */
  if (columns[X] < 0 && columns[Z] >= 0) {
    columns[X] = columns[Y];
    columns[Y] = columns[Z];
  }
}

static guint
count_numbers (const SheetRow *row)
{
  guint count = 0;

  for (guint i = 0; i < row->count; i++)
    count += !isnan (sheet_number (row, (int) i));
  return count;
}

/* "in" comes last, as it is a word too. */
static bool
find_unit (const char *cell, Unit *unit)
{
  static const struct {
    Unit unit;
    const char *words[6];
  } names[] = {
    { UNIT_MM, { "mm", "millimetres", "millimeters", "millimeter" } },
    { UNIT_CM, { "cm", "centimetres", "centimeters" } },
    { UNIT_M, { "m", "metres", "meters", "meter" } },
    { UNIT_FT, { "ft", "feet" } },
    { UNIT_IN, { "in", "inch", "inches", "zoll" } },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (names); i++)
    if (has_word (cell, names[i].words) || (names[i].unit == UNIT_IN && strchr (cell, '"'))) {
      *unit = names[i].unit;
      return true;
    }
  return false;
}

/* A title may say "Units: in". The columns' own headings, or a row of units under them, overrule it. */
static void
read_units (Layout *layout, guint header, Drawing *drawing)
{
  static const char *const about_units[] = { "unit",    "units", "dimensions", "coordinates",
                                             "einheit", "maße",  "unidades",   NULL };
  Unit units[2] = { UNIT_MM, UNIT_MM };
  bool stated[2] = { false, false };

  for (guint i = 0; i < layout->first; i++) {
    const SheetRow *row = &layout->rows[i];
    g_autofree char *whole = g_strjoinv (" ", row->cells);

    if (i < header && has_word (whole, about_units) && find_unit (whole, &units[X])) {
      units[Y] = units[X];
      drawing->unit_stated = true;
    }
    for (int axis = X; axis <= Y && i >= header; axis++)
      stated[axis] |= (guint) layout->columns[axis] < row->count &&
                      find_unit (row->cells[layout->columns[axis]], &units[axis]);
  }
  drawing->unit_stated |= stated[X] || stated[Y];
  drawing->unit = units[stated[Y] && !stated[X]];
  layout->y_scale = stated[Y] ? unit_convert (1, units[Y], drawing->unit, 1) : 1;
}

/* Whether a column counts up by ones, starting again only from 0 or 1. */
static bool
is_numbering (const Layout *layout, int column)
{
  double last = NAN;
  guint rises = 0;

  for (guint i = layout->first; i < layout->count; i++) {
    double value = sheet_number (&layout->rows[i], column);

    if (count_numbers (&layout->rows[i]) < 2)
      continue;
    if (value != last + 1 && value != 0 && value != 1)
      return false;
    rises += value == last + 1;
    last = value;
  }
  return rises >= 2;
}

static bool
could_be_bulges (const Layout *layout, int column)
{
  for (guint i = layout->first; i < layout->count; i++)
    if (fabs (sheet_number (&layout->rows[i], column)) > 5)
      return false;
  return true;
}

static bool
refuse_at (const Layout *layout, guint row, const char *message, GError **error)
{
  refuse (error, "%s", message);
  return error_add_place (error, layout->rows[row].line, NULL);
}

/* With no header, the columns that hold numbers are taken in order. */
static bool
guess_columns (Layout *layout, GError **error)
{
  int found[5] = { -1, -1, -1, -1, -1 };
  int count = 0;

  for (int column = 0; column < 64 && count < 5; column++)
    for (guint i = layout->first; i < layout->count; i++)
      if (!isnan (sheet_number (&layout->rows[i], column)) && count_numbers (&layout->rows[i]) >= 2) {
        found[count++] = column;
        break;
      }
  bool numbered = count > 2 && is_numbering (layout, found[0]);

  if (count > 3 + numbered || (count == 3 && numbered == could_be_bulges (layout, found[2])))
    return refuse_at (layout, layout->first,
                      _ ("the columns are ambiguous: it is not clear which are x, y and bulge, or whether "
                         "commas are decimal marks; add a header row such as x;y"),
                      error);
  memcpy (layout->columns, found + numbered, 3 * sizeof (int));
  return true;
}

/* A title such as "60 x 90" is all in one cell. */
static bool
names_one_axis (const SheetRow *row)
{
  int columns[N_MEANINGS];
  guint filled = 0;

  for (guint i = 0; i < row->count; i++)
    filled += *row->cells[i] != '\0';
  read_header (row, columns);
  return filled == 2 && (columns[X] < 0) != (columns[Y] < 0);
}

static bool
lay_out (Layout *layout, Drawing *drawing, GError **error)
{
  guint header = 0;

  for (; header < layout->count && layout->width == 0; header++) {
    if (count_numbers (&layout->rows[header]) >= 2)
      continue;
    read_header (&layout->rows[header], layout->columns);
    if (layout->columns[X] >= 0 && layout->columns[Y] >= 0 && layout->columns[X] != layout->columns[Y])
      layout->width = layout->rows[header].count;
  }
  layout->first = layout->width > 0 ? header : 0;
  while (layout->first < layout->count && count_numbers (&layout->rows[layout->first]) < 2 &&
         !(layout->width > 0 && !isnan (sheet_number (&layout->rows[layout->first], layout->columns[X]))))
    layout->first++;
  if (layout->first == layout->count)
    return refuse (error, _ ("there are no coordinates; each row needs a number for x and one for y"));
  if (layout->width == 0 && layout->first > 0 && names_one_axis (&layout->rows[layout->first - 1]))
    return refuse_at (layout, layout->first - 1,
                      _ ("the header names only one of x and y; both columns are needed"), error);
  if (layout->width == 0 && !guess_columns (layout, error))
    return false;
  read_units (layout, layout->width > 0 ? header - 1 : MAX (layout->first, 1) - 1, drawing);
  return true;
}

static const char *
cell_at (const SheetRow *row, int column)
{
  return column >= 0 && (guint) column < row->count ? row->cells[column] : "";
}

/* A row of words, such as "Hole", is passed over. */
static bool
is_remark (const Layout *layout, const SheetRow *row)
{
  for (int axis = X; axis <= Y; axis++) {
    const char *cell = cell_at (row, layout->columns[axis]);

    if (g_ascii_isdigit (cell[strspn (cell, "+-.")]))
      return false;
  }
  return true;
}

static bool
read_corner (const Layout *layout, guint index, Corner *corner, GError **error)
{
  const SheetRow *row = &layout->rows[index];
  double values[3] = { 0, 0, 0 };

  if (layout->width > 0 && !isnan (sheet_number (row, (int) layout->width)))
    return refuse_at (layout, index,
                      _ ("the row is ambiguous: it has more numbers than the header has columns; with "
                         "decimal commas, put semicolons between the cells"),
                      error);
  for (int i = X; i <= BULGE; i++) {
    const char *cell = cell_at (row, layout->columns[i]);
    g_autofree char *shown = NULL;

    values[i] = i == BULGE && !*cell ? 0 : sheet_number (row, layout->columns[i]);
    if (isnan (values[i])) {
      shown = excerpt (cell);
      refuse (error, _ ("%s must be a number, but is “%s”"), i == X ? "x" : i == Y ? "y" : "bulge", shown);
      return error_add_place (error, row->line, NULL);
    }
  }
  *corner = (Corner){ { values[X], values[Y] * layout->y_scale }, 0, values[BULGE] };
  return true;
}

static bool
end_loop (Drawing *drawing, GArray *corners, int line, GError **error)
{
  const Corner *all = (const Corner *) corners->data;
  g_autoptr (Path) path = path_new ();
  guint unused;

  if (corners->len < 2 || (corners->len == 2 && all[0].bulge == 0 && all[1].bulge == 0))
    refuse (error, _ ("an outline needs at least three points, or two with a curved edge"));
  else if (contour_add (path, all, corners->len, &unused) &&
           drawing_take (drawing, path, transform_move (vec2 (0, 0)),
                         (StrokeTraits){ drawing_find_layer (drawing, "0"), STROKE_CLOSED }, error))
    return g_array_set_size (corners, 0);
  return error_add_place (error, line, NULL);
}

static bool
read_loops (const Layout *layout, Drawing *drawing, GError **error)
{
  g_autoptr (GArray) corners = g_array_new (FALSE, FALSE, sizeof (Corner));
  Vec2 closed = { NAN, NAN };
  int line = 0;

  for (guint i = layout->first; i < layout->count; i++) {
    Corner corner = { { 0, 0 } };
    Corner *all = (Corner *) corners->data;

    if (is_remark (layout, &layout->rows[i]))
      continue;
    if (!read_corner (layout, i, &corner, error))
      return false;
    line = layout->rows[i].line;
    if (corners->len > 0 && vec2_equal (corner.point, all[corners->len - 1].point)) {
      all[corners->len - 1].bulge = corner.bulge;
    } else if (corners->len > 0 && vec2_distance (corner.point, all[0].point) <=
                                       1e-12 * vec2_distance (all[0].point, all[corners->len / 2].point)) {
      closed = corner.point;
      if (!end_loop (drawing, corners, line, error))
        return false;
    } else {
      g_array_append_val (corners, corner);
    }
  }
  return corners->len == 0 ||
         (corners->len == 1 && vec2_equal (g_array_index (corners, Corner, 0).point, closed)) ||
         end_loop (drawing, corners, line, error);
}

Drawing *
coordinates_read (GBytes *contents, CommaRule commas, GError **error)
{
  g_autoptr (GArray) rows = sheet_read (contents, commas, error);
  g_autoptr (Drawing) drawing = drawing_new ();

  if (!rows)
    return NULL;
  Layout layout = { (const SheetRow *) rows->data, rows->len };

  return lay_out (&layout, drawing, error) && read_loops (&layout, drawing, error)
             ? g_steal_pointer (&drawing)
             : NULL;
}
