/* The group codes are those of Autodesk's DXF Reference. */
#include "io/import/dxf-entities.h"

#include "base/error.h"
#include "geometry/contour.h"
#include "geometry/ellipse.h"
#include "geometry/spline.h"

enum {
  POLYLINE_CLOSED = 1,
  POLYLINE_3D = 8,
  POLYLINE_MESH = 16 | 64,
  VERTEX_OF_FRAME = 16,
  SPLINE_CLOSED = 1,
  BOUNDARY_POLYLINE = 2,
  BOUNDARY_OF_TEXT = 8,
};

bool
entity_check_numbers (const Tag *entity, GError **error)
{
  for (const Tag *tag = entity + 1; tag->code != 0; tag++)
    if (((tag->code >= 10 && tag->code < 80) || (tag->code >= 210 && tag->code < 240)) &&
        !(fabs (tag->number) < 1e100)) {
      g_autofree char *valid = g_utf8_make_valid (tag->text, -1);
      g_autofree char *shown = excerpt (valid);

      refuse (error, _ ("group %d must be a number of a usable size, but is “%s”"), tag->code, shown);
      return error_add_place (error, tag->line, NULL);
    }
  return true;
}

static bool
faces_down (const Tag *entity)
{
  return tag_number (entity, 230, 1) < 0;
}

/* By the arbitrary axis algorithm, an extrusion of −Z turns x round. Lines, splines, ellipses and 3D
 * polylines are in their owner's coordinates whatever their extrusion. */
bool
entity_frame (const Tag *entity, Transform *frame)
{
  bool direct = record_is (entity, "LINE") || record_is (entity, "SPLINE") ||
                (record_is (entity, "POLYLINE") && tag_whole (entity, 70, 0) & POLYLINE_3D);

  *frame = transform_place (vec2 (0, 0), 0, !direct && !record_is (entity, "ELLIPSE") && faces_down (entity));
  return direct || vec2_length (tag_point (entity, 210)) <= 1e-6 * fabs (tag_number (entity, 230, 1));
}

/* Counter-clockwise, in (0, 360], or 0 if the two are the very same number. */
static double
sweep_between (double start, double end)
{
  double sweep = fmod (end - start, 360);

  if (fabs (end - start) > 1 && (fabs (sweep) < 1e-7 || fabs (sweep) > 360 - 1e-7))
    return 360;
  return sweep < 0 ? sweep + 360 : sweep;
}

static void
add_arc (Path *path, EllipseArc arc)
{
  arc.start = fmod (arc.start, 360);
  if (arc.sweep != 0)
    ellipse_add (path, arc);
  if (fabs (arc.sweep) == 360)
    path_close (path);
}

static void
add_corners (Path *path, const GArray *list, bool closed)
{
  const Corner *corners = (const Corner *) list->data;
  guint unused;

  if (list->len > 0)
    (closed ? contour_add : contour_add_open) (path, corners, list->len, &unused);
  if (!closed)
    g_array_set_size (path->loop_ends, 0);
}

/* From the tags after @from, up to the end of the record or of a hatch's boundary. */
static void
add_vertices (Path *path, const Tag *from, bool closed)
{
  g_autoptr (GArray) corners = g_array_new (FALSE, TRUE, sizeof (Corner));

  for (const Tag *tag = from + 1; tag->code != 0 && tag->code != 92 && tag->code != 75; tag++) {
    g_array_set_size (corners, corners->len + (tag->code == 10));
    Corner *last = corners->len > 0 ? &g_array_index (corners, Corner, corners->len - 1) : NULL;

    if (last && (tag->code == 10 || tag->code == 20 || tag->code == 42))
      *(tag->code == 10 ? &last->point.x : tag->code == 20 ? &last->point.y : &last->bulge) = tag->number;
  }
  add_corners (path, corners, closed);
}

static bool
trace_line (const Tag *entity, Path *path, GError **error)
{
  path_add (path, edge_line (tag_point (entity, 10), tag_point (entity, 11)));
  return true;
}

static bool
trace_arc (const Tag *entity, Path *path, GError **error)
{
  double start = record_is (entity, "ARC") ? tag_number (entity, 50, 0) : 0;
  double end = record_is (entity, "ARC") ? tag_number (entity, 51, 360) : 360;

  if (tag_number (entity, 40, -1) < 0)
    return refuse (error, _ ("its radius is missing or negative"));
  add_arc (
      path,
      (EllipseArc){
          tag_point (entity, 10), { tag_number (entity, 40, 0), 0 }, 1, start, sweep_between (start, end) });
  return true;
}

/* Its parameters are in radians, which files round to as few as six digits. */
static bool
trace_ellipse (const Tag *entity, Path *path, GError **error)
{
  double start = angle_from_radians (tag_number (entity, 41, 0));
  double sweep = sweep_between (start, angle_from_radians (tag_number (entity, 42, 2 * G_PI)));

  if (fabs (fabs (tag_number (entity, 42, 2 * G_PI) - tag_number (entity, 41, 0)) - 2 * G_PI) < 1e-5 ||
      sweep == 0)
    sweep = 360;
  add_arc (path, (EllipseArc){ tag_point (entity, 10), tag_point (entity, 11),
                               tag_number (entity, 40, 1) * (faces_down (entity) ? -1 : 1), start, sweep });
  return true;
}

static bool
trace_light_polyline (const Tag *entity, Path *path, GError **error)
{
  add_vertices (path, entity, tag_whole (entity, 70, 0) & POLYLINE_CLOSED);
  return true;
}

static bool
trace_polyline (const Tag *entity, Path *path, GError **error)
{
  g_autoptr (GArray) corners = g_array_new (FALSE, FALSE, sizeof (Corner));

  for (const Tag *vertex = record_next (entity); record_is (vertex, "VERTEX");
       vertex = record_next (vertex)) {
    if (!entity_check_numbers (vertex, error))
      return false;
    if (!(tag_whole (vertex, 70, 0) & VERTEX_OF_FRAME))
      g_array_append_vals (corners, &(Corner){ tag_point (vertex, 10), 0, tag_number (vertex, 42, 0) }, 1);
  }
  add_corners (path, corners, tag_whole (entity, 70, 0) & POLYLINE_CLOSED);
  return true;
}

/* Splines */

/* The tags after one, up to another. */
typedef struct {
  const Tag *from, *end;
} Run;

/* With @pairs, each is followed by its y. */
static GArray *
collect (Run run, int code, bool pairs)
{
  GArray *numbers = g_array_new (FALSE, FALSE, sizeof (double));

  for (const Tag *tag = run.from + 1; tag < run.end; tag++)
    if (tag->code == code) {
      g_array_append_val (numbers, tag->number);
      g_array_append_vals (numbers, &(double){ tag[1].code == code + 10 ? tag[1].number : 0 }, pairs);
    }
  return numbers;
}

static bool
check_nurbs (const Nurbs *nurbs, const GArray *knots, const GArray *weights, GError **error)
{
  if (nurbs->degree < 1 || nurbs->degree > MAX_SPLINE_DEGREE || nurbs->count <= (guint) nurbs->degree)
    return refuse (error, _ ("its degree must be from 1 to %d, and less than its number of control points"),
                   MAX_SPLINE_DEGREE);
  if (knots->len != nurbs->count + nurbs->degree + 1)
    return refuse (error, _ ("it has %u knots, where its control points need %u"), knots->len,
                   nurbs->count + nurbs->degree + 1);
  for (guint i = 1; i < knots->len; i++)
    if (nurbs->knots[i] < nurbs->knots[i - 1])
      return refuse (error, _ ("its knots must never fall"));
  for (guint i = 0; i < weights->len; i++)
    if (weights->len != nurbs->count || !(nurbs->weights[i] > 1e-30))
      return refuse (error, _ ("it needs one positive weight for each control point, or none"));
  return true;
}

static bool
add_spline (Path *path, Run run, int degree, int weight_code, bool closed, GError **error)
{
  g_autoptr (GArray) controls = collect (run, 10, true);
  g_autoptr (GArray) fits = collect (run, 11, true);
  g_autoptr (GArray) knots = collect (run, 40, false);
  g_autoptr (GArray) weights = collect (run, weight_code, false);
  Nurbs nurbs = { degree, controls->len / 2, (const Vec2 *) controls->data,
                  weights->len > 0 ? (const double *) weights->data : NULL };
  Vec2 tangents[2] = { { 0, 0 }, { 0, 0 } };

  if (nurbs.count == 0) {
    for (const Tag *tag = run.from + 1; tag < run.end; tag++)
      if (tag->code == 12 || tag->code == 13)
        tangents[tag->code - 12] = tag_point (tag - 1, tag->code);
    spline_add_through (path, (const Vec2 *) fits->data, fits->len / 2, tangents, closed);
    return true;
  }
  /* With no knots, they are taken as even. */
  for (gint64 i = 0, none = knots->len == 0;
       none && degree <= MAX_SPLINE_DEGREE && i <= (gint64) nurbs.count + degree; i++)
    g_array_append_vals (knots, &(double){ (double) CLAMP (i, degree, (gint64) nurbs.count) }, 1);
  nurbs.knots = (const double *) knots->data;
  if (!check_nurbs (&nurbs, knots, weights, error))
    return false;
  spline_add (path, &nurbs);
  return true;
}

static bool
trace_spline (const Tag *entity, Path *path, GError **error)
{
  return add_spline (path, (Run){ entity, record_next (entity) }, tag_whole (entity, 71, 3), 41,
                     tag_whole (entity, 70, 0) & SPLINE_CLOSED, error);
}

/* Hatches */

/* The first tag after @from that starts another edge, another boundary, or the pattern. */
static const Tag *
end_of_edge (const Tag *from)
{
  do
    from++;
  while (from->code != 0 && from->code != 72 && from->code != 92 && from->code != 75);
  return from;
}

/* A clockwise edge has its angles measured clockwise too, and an ellipse's are true angles and not
 * parameters. */
static void
add_hatch_arc (Path *path, const Tag *edge, bool elliptic)
{
  double way = tag_whole (edge, 73, 1) ? 1 : -1;
  double ends[] = { tag_number (edge, 50, 0), tag_number (edge, 51, 360) };
  bool whole = sweep_between (ends[0], ends[1]) == 360;
  EllipseArc arc = { tag_point (edge, 10),
                     elliptic ? tag_point (edge, 11) : vec2 (tag_number (edge, 40, 0), 0),
                     elliptic ? tag_number (edge, 40, 1) : 1 };

  for (int i = 0; i < 2 && elliptic; i++)
    ends[i] = angle_of (
        vec2 (angle_direction (fmod (ends[i], 360)).x * arc.ratio, angle_direction (fmod (ends[i], 360)).y));
  arc.start = way * ends[0];
  arc.sweep = way * (whole ? 360 : sweep_between (ends[0], ends[1]));
  add_arc (path, arc);
}

/* Not every program writes the edges head to tail. */
static void
append_nearest_way (Path *path, guint first, const Path *piece)
{
  guint count = piece->edges->len;
  Vec2 at = path->edges->len > first ? edge_end (path_edge (path, path->edges->len - 1))
                                     : path_edge (piece, 0)->p[0];
  bool backward = vec2_distance (at, edge_end (path_edge (piece, count - 1))) <
                  vec2_distance (at, path_edge (piece, 0)->p[0]) / 2;

  for (guint i = 0; i < count; i++) {
    Edge edge = backward ? edge_reverse (path_edge (piece, count - 1 - i)) : *path_edge (piece, i);

    g_array_append_val (path->edges, edge);
  }
}

static bool
add_boundary_edges (Path *path, const Tag *boundary, GError **error)
{
  guint first = path->edges->len;

  for (const Tag *edge = end_of_edge (boundary); edge->code == 72; edge = end_of_edge (edge)) {
    g_autoptr (Path) piece = path_new ();

    if (edge->number == 1)
      trace_line (edge, piece, NULL);
    else if (edge->number == 2 || edge->number == 3)
      add_hatch_arc (piece, edge, edge->number == 3);
    else if (!add_spline (piece, (Run){ edge, end_of_edge (edge) }, tag_whole (edge, 94, 3), 42, false,
                          error))
      return false;
    if (piece->edges->len > 0)
      append_nearest_way (path, first, piece);
  }
  path_leave_open (path);
  return true;
}

static bool
trace_hatch (const Tag *entity, Path *path, GError **error)
{
  for (const Tag *tag = entity + 1; tag->code != 0 && tag->code != 75; tag++) {
    int flags = tag->code == 92 ? tag_whole (tag - 1, 92, 0) : BOUNDARY_OF_TEXT;

    if (flags & BOUNDARY_OF_TEXT)
      continue;
    if (flags & BOUNDARY_POLYLINE)
      add_vertices (path, tag, true);
    else if (!add_boundary_edges (path, tag, error))
      return false;
  }
  return true;
}

static const struct {
  const char *name;
  bool (*trace) (const Tag *entity, Path *path, GError **error);
} tracers[] = {
  { "LINE", trace_line },         { "ARC", trace_arc },
  { "CIRCLE", trace_arc },        { "LWPOLYLINE", trace_light_polyline },
  { "POLYLINE", trace_polyline }, { "SPLINE", trace_spline },
  { "ELLIPSE", trace_ellipse },   { "HATCH", trace_hatch },
};

static gsize
find_tracer (const Tag *entity)
{
  gsize i = 0;

  while (i < G_N_ELEMENTS (tracers) && !record_is (entity, tracers[i].name))
    i++;
  return i;
}

bool
entity_is_outline (const Tag *entity)
{
  return find_tracer (entity) < G_N_ELEMENTS (tracers) &&
         !(record_is (entity, "POLYLINE") && tag_whole (entity, 70, 0) & POLYLINE_MESH);
}

bool
entity_trace (const Tag *entity, Path *path, GError **error)
{
  gsize index = find_tracer (entity);

  g_return_val_if_fail (index < G_N_ELEMENTS (tracers), false);
  return entity_check_numbers (entity, error) && tracers[index].trace (entity, path, error);
}
