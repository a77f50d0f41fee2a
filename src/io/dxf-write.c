#include "io/dxf-write.h"

#include "base/error.h"
#include "base/number.h"
#include "geometry/ellipse.h"
#include "geometry/topology/separate.h"

/* Handles below this are of the tables and blocks that every file has. */
enum {
  MODEL_SPACE = 0x20,
  PAPER_SPACE,
  ROOT_DICTIONARY,
  GROUP_DICTIONARY,
  FIRST_FREE_HANDLE,
};

typedef struct {
  GString *out;
  guint handle;
  guint table; /* the handle of the one that is open */
} Writer;

static void
put_text (const Writer *writer, int code, const char *text)
{
  g_string_append_printf (writer->out, "%3d\r\n%s\r\n", code, text);
}

static void
put (const Writer *writer, int code, double number)
{
  put_text (writer, code, number_text (number).text);
}

static void
put_handle (const Writer *writer, int code, guint handle)
{
  g_string_append_printf (writer->out, "%3d\r\n%X\r\n", code, handle);
}

static void
put_point (const Writer *writer, int code, Vec2 point)
{
  put (writer, code, point.x);
  put (writer, code + 10, point.y);
  put (writer, code + 20, 0);
}

/* A @handle of 0 takes the next free one. */
static void
start_record (Writer *writer, const char *type, guint handle, guint owner, const char *subclass)
{
  put_text (writer, 0, type);
  put_handle (writer, g_str_equal (type, "DIMSTYLE") ? 105 : 5, handle ? handle : writer->handle++);
  put_handle (writer, 330, owner);
  put_text (writer, 100, subclass);
}

static void
start_section (const Writer *writer, const char *name)
{
  put_text (writer, 0, "SECTION");
  put_text (writer, 2, name);
}

/* Tables and blocks */

static void
start_table (Writer *writer, const char *name, int count)
{
  if (writer->table)
    put_text (writer, 0, "ENDTAB");
  put_text (writer, 0, "TABLE");
  put_text (writer, 2, name);
  put_handle (writer, 5, ++writer->table);
  put_handle (writer, 330, 0);
  put_text (writer, 100, "AcDbSymbolTable");
  put (writer, 70, count);
}

static void
start_entry (Writer *writer, const char *type, guint handle, const char *subclass, const char *name)
{
  start_record (writer, type, handle, writer->table, "AcDbSymbolTableRecord");
  put_text (writer, 100, subclass);
  put_text (writer, 2, name);
  if (!handle)
    put (writer, 70, 0);
}

static void
put_line_type (Writer *writer, const char *name, double length)
{
  static const double dashes[] = { 0.625, -0.125, 0.125, -0.125 };

  start_entry (writer, "LTYPE", 0, "AcDbLinetypeTableRecord", name);
  put_text (writer, 3, "");
  put (writer, 72, 'A');
  put (writer, 73, length > 0 ? 4 : 0);
  put (writer, 40, length);
  for (int i = 0; i < 4 && length > 0; i++) {
    put (writer, 49, dashes[i] * length);
    put (writer, 74, 0);
  }
}

static void
put_layer (Writer *writer, const char *name, int colour, const char *line_type)
{
  start_entry (writer, "LAYER", 0, "AcDbLayerTableRecord", name);
  put (writer, 62, colour);
  put_text (writer, 6, line_type);
  put_handle (writer, 390, 0);
}

static void
put_tables (Writer *writer, double size)
{
  start_section (writer, "TABLES");
  start_table (writer, "VPORT", 0);
  start_table (writer, "LTYPE", 4);
  put_line_type (writer, "ByBlock", 0);
  put_line_type (writer, "ByLayer", 0);
  put_line_type (writer, "Continuous", 0);
  put_line_type (writer, "CENTER", number_round_step (size / 10));
  start_table (writer, "LAYER", 3);
  put_layer (writer, "0", 7, "Continuous");
  put_layer (writer, "OUTLINE", 7, "Continuous");
  put_layer (writer, "CENTROID", 1, "CENTER");
  start_table (writer, "STYLE", 1);
  start_entry (writer, "STYLE", 0, "AcDbTextStyleTableRecord", "Standard");
  put_text (writer, 3, "txt");
  start_table (writer, "VIEW", 0);
  start_table (writer, "UCS", 0);
  start_table (writer, "APPID", 1);
  start_entry (writer, "APPID", 0, "AcDbRegAppTableRecord", "ACAD");
  start_table (writer, "DIMSTYLE", 1);
  put_text (writer, 100, "AcDbDimStyleTable");
  start_entry (writer, "DIMSTYLE", 0, "AcDbDimStyleTableRecord", "Standard");
  start_table (writer, "BLOCK_RECORD", 2);
  start_entry (writer, "BLOCK_RECORD", MODEL_SPACE, "AcDbBlockTableRecord", "*Model_Space");
  start_entry (writer, "BLOCK_RECORD", PAPER_SPACE, "AcDbBlockTableRecord", "*Paper_Space");
  put_text (writer, 0, "ENDTAB");
  put_text (writer, 0, "ENDSEC");
}

static void
start_entity (Writer *writer, const char *type, guint owner, const char *layer, const char *subclass)
{
  start_record (writer, type, 0, owner, "AcDbEntity");
  put_text (writer, 8, layer);
  if (g_str_equal (type, "LINE"))
    put_text (writer, 6, "CENTER");
  put_text (writer, 100, subclass);
}

static void
put_blocks (Writer *writer)
{
  start_section (writer, "BLOCKS");
  for (guint owner = MODEL_SPACE; owner <= PAPER_SPACE; owner++) {
    const char *name = owner == MODEL_SPACE ? "*Model_Space" : "*Paper_Space";

    start_entity (writer, "BLOCK", owner, "0", "AcDbBlockBegin");
    put_text (writer, 2, name);
    put (writer, 70, 0);
    put_point (writer, 10, vec2 (0, 0));
    put_text (writer, 3, name);
    put_text (writer, 1, "");
    start_entity (writer, "ENDBLK", owner, "0", "AcDbBlockEnd");
  }
  put_text (writer, 0, "ENDSEC");
}

static void
put_objects (Writer *writer)
{
  start_section (writer, "OBJECTS");
  start_record (writer, "DICTIONARY", ROOT_DICTIONARY, 0, "AcDbDictionary");
  put_text (writer, 3, "ACAD_GROUP");
  put_handle (writer, 350, GROUP_DICTIONARY);
  start_record (writer, "DICTIONARY", GROUP_DICTIONARY, ROOT_DICTIONARY, "AcDbDictionary");
  put_text (writer, 0, "ENDSEC");
}

/* The outline. Each of these writes what it can of the @count @edges, and returns how many that is. */

static guint
put_polyline (Writer *writer, const Edge *edges, guint count, bool whole_loop)
{
  g_autoptr (GString) vertices = g_string_new (NULL);
  guint taken = 0, corners = 0;

  for (guint step = 1; taken < count; taken += step, corners++) {
    double bulge = 0;

    step = edges[taken].kind == EDGE_LINE ? 1 : bulge_of_edges (&edges[taken], count - taken, &bulge);
    if (step == 0)
      break;
    put (&(Writer){ vertices }, 10, edges[taken].p[0].x);
    put (&(Writer){ vertices }, 20, edges[taken].p[0].y);
    if (bulge != 0)
      put (&(Writer){ vertices }, 42, bulge);
  }
  bool closed = whole_loop && taken == count;

  if (taken == 0)
    return 0;
  start_entity (writer, "LWPOLYLINE", MODEL_SPACE, "OUTLINE", "AcDbPolyline");
  put (writer, 90, corners + !closed);
  put (writer, 70, closed);
  g_string_append (writer->out, vertices->str);
  if (!closed) {
    put (writer, 10, edge_end (&edges[taken - 1]).x);
    put (writer, 20, edge_end (&edges[taken - 1]).y);
  }
  return taken;
}

static guint
put_ellipse (Writer *writer, const Edge *edges, guint count)
{
  EllipseArc arc;

  if (!ellipse_of_edge (edges, &arc))
    return 0;
  guint taken = 1 + ellipse_extend (&arc, edges + 1, count - 1);
  double start = fabs (arc.sweep) == 360 ? 0 : fmod (fmin (arc.start, arc.start + arc.sweep) + 720, 360);
  double end = start + fabs (arc.sweep);

  start_entity (writer, "ELLIPSE", MODEL_SPACE, "OUTLINE", "AcDbEllipse");
  put_point (writer, 10, arc.centre);
  put_point (writer, 11, arc.major);
  put (writer, 40, arc.ratio);
  put (writer, 41, angle_to_radians (start));
  put (writer, 42, angle_to_radians (end > 360 ? end - 360 : end));
  return taken;
}

/* Béziers in a row are a spline whose inner knots each come as often as its degree. */
static guint
put_spline (Writer *writer, const Edge *edges, guint count)
{
  guint degree = edges->kind;
  guint taken = 1;

  while (degree == EDGE_CUBIC && taken < count && edges[taken].kind == EDGE_CUBIC)
    taken++;
  start_entity (writer, "SPLINE", MODEL_SPACE, "OUTLINE", "AcDbSpline");
  put (writer, 230, 1);
  put (writer, 70, edges->weight != 1 ? 12 : 8);
  put (writer, 71, degree);
  put (writer, 72, degree * (taken + 1) + 2);
  put (writer, 73, degree * taken + 1);
  put (writer, 74, 0);
  for (guint knot = 0; knot <= taken; knot++)
    for (guint i = 0; i < degree + (knot == 0 || knot == taken); i++)
      put (writer, 40, knot);
  for (int i = 0; i < 3 && edges->weight != 1; i++)
    put (writer, 41, i == 1 ? edges->weight : 1);
  for (guint i = 0; i < degree * taken; i++)
    put_point (writer, 10, edges[i / degree].p[i % degree]);
  put_point (writer, 10, edge_end (&edges[taken - 1]));
  return taken;
}

static void
put_loop (Writer *writer, Loop loop)
{
  for (guint i = 0, taken; i < loop.count; i += taken) {
    taken = put_polyline (writer, &loop.edges[i], loop.count - i, i == 0);
    taken = taken > 0 ? taken : put_ellipse (writer, &loop.edges[i], loop.count - i);
    taken = taken > 0 ? taken : put_spline (writer, &loop.edges[i], loop.count - i);
  }
}

static void
put_entities (Writer *writer, const Results *results, double factor)
{
  g_autoptr (Path) bodies = separate_bodies (results->outline, results->tolerance);
  g_autoptr (Path) outline = path_copy (bodies, (Transform){ { factor, 0 }, { 0, factor }, { 0, 0 } });
  Vec2 centroid = vec2_scale (results->centroid, factor);

  start_section (writer, "ENTITIES");
  for (guint i = 0; i < outline->loop_ends->len; i++)
    put_loop (writer, path_loop (outline, i));
  start_entity (writer, "POINT", MODEL_SPACE, "CENTROID", "AcDbPoint");
  put_point (writer, 10, centroid);
  for (int i = 0; i < 2; i++) {
    Vec2 arm = vec2_scale (angle_direction (results->principal.angle + 90 * i),
                           0.6 * factor * box_extent (results->bounds));

    start_entity (writer, "LINE", MODEL_SPACE, "CENTROID", "AcDbLine");
    put_point (writer, 10, vec2_sub (centroid, arm));
    put_point (writer, 11, vec2_add (centroid, arm));
  }
  put_text (writer, 0, "ENDSEC");
}

static void
put_variable (const Writer *writer, const char *name, int code, const char *value)
{
  put_text (writer, 9, name);
  put_text (writer, code, value);
}

GBytes *
dxf_write (const Results *results, Unit unit, GError **error)
{
  static const char *const unit_codes[N_UNITS] = {
    [UNIT_MM] = "4", [UNIT_CM] = "5", [UNIT_M] = "6", [UNIT_IN] = "1", [UNIT_FT] = "2"
  };
  double factor = unit_convert (1, results->sketch->scope.unit, unit, 1);

  if (!results_have_outline (results)) {
    refuse (error, _ ("the section has no outline, or a part that is known only by its values, so there is "
                      "no DXF to export"));
    return NULL;
  }
  g_autoptr (GString) body = g_string_new (NULL);
  Writer writer = { body, FIRST_FREE_HANDLE };

  put_tables (&writer, factor * box_extent (results->bounds));
  put_blocks (&writer);
  put_entities (&writer, results, factor);
  put_objects (&writer);
  put_text (&writer, 0, "EOF");

  writer.out = g_string_new (NULL);
  start_section (&writer, "HEADER");
  put_variable (&writer, "$ACADVER", 1, "AC1015");
  put_variable (&writer, "$DWGCODEPAGE", 3, "ANSI_1252");
  put_variable (&writer, "$INSUNITS", 70, unit_codes[unit]);
  put_variable (&writer, "$MEASUREMENT", 70, unit < UNIT_IN ? "1" : "0");
  put_text (&writer, 9, "$HANDSEED");
  put_handle (&writer, 5, writer.handle);
  put_text (&writer, 0, "ENDSEC");
  start_section (&writer, "CLASSES");
  put_text (&writer, 0, "ENDSEC");
  return g_string_free_to_bytes (g_string_append (writer.out, body->str));
}
