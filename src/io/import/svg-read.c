/* Walks an SVG file's elements. Paint matters only for what is hidden, and for closing what is filled. */
#include "io/import/drawing.h"

#include "base/error.h"
#include "base/limits.h"
#include "geometry/ellipse.h"
#include "io/import/svg-syntax.h"
#include "io/import/svg-tree.h"

#include <string.h>

typedef struct {
  Drawing *drawing;
  SvgTree tree;
  Box page; /* in the drawing's coordinates */
} Reader;

typedef struct {
  Reader *reader;
  Transform map;
  Vec2 viewport; /* what percentages are of */
  guint layer;
  bool unfilled, clear, stroked, dashed, invisible;
} State;

static bool
is (const SvgNode *node, const char *name)
{
  return g_str_equal (node->name, name);
}

static bool
read_length (const State *state, const SvgNode *node, const char *name, double fallback, double *length,
             GError **error)
{
  double whole = g_str_equal (name, "r")                             ? vec2_length (state->viewport) / G_SQRT2
                 : strchr (name, 'x') || g_str_equal (name, "width") ? state->viewport.x
                                                                     : state->viewport.y;

  return svg_length (svg_attribute (node, name), whole, fallback, length, error) ||
         error_add_place (error, 0, name);
}

/* @names are ended by NULL. Those left out are 0, but for rx and ry, which stand in for one another. */
static bool
read_lengths (const State *state, const SvgNode *node, const char *const *names, double *values,
              GError **error)
{
  for (int i = 0; names[i]; i++) {
    bool missing_rx = g_str_equal (names[i], "rx") && !svg_attribute (node, "rx");

    if (!read_length (state, node, missing_rx ? "ry" : names[i],
                      g_str_equal (names[i], "ry") ? values[i - 1] : 0, &values[i], error))
      return false;
    if (values[i] < 0 && strchr ("rwh", *names[i]))
      return refuse (error, _ ("“%s” must not be negative"), names[i]);
  }
  return true;
}

/* Shapes */

static bool
take (Path *path, bool closed, gpointer data, GError **error)
{
  const State *state = data;
  bool fills =
      !state->unfilled && !state->clear && (path->edges->len > 1 || path_edge (path, 0)->kind != EDGE_LINE);

  return drawing_take (state->reader->drawing, path, state->map,
                       (StrokeTraits){ state->layer, closed          ? STROKE_CLOSED
                                                     : fills         ? STROKE_FILLED
                                                     : state->dashed ? STROKE_OPTIONAL
                                                                     : STROKE_LOOSE },
                       error);
}

/* A rectangle with no line that covers the page is the paper, unless it is all there is. */
static bool
is_background (const State *state, const SvgNode *node, Box box)
{
  const Reader *reader = state->reader;
  g_autofree char *fill = svg_property (&reader->tree, node, "fill");
  static const char *const blank[] = { "white",   "#fff", "#ffffff",     "#FFF",
                                       "#FFFFFF", "none", "transparent", NULL };

  return !state->stroked && node->next && box_extent (reader->page) > 0 &&
         box_encloses (box_grow (box_turned (box, state->map), 1e-6 * box_extent (reader->page)),
                       reader->page) &&
         ((fill && g_strv_contains (blank, fill)) || g_strcmp0 (svg_attribute (node, "width"), "100%") == 0);
}

static void
add_rectangle (Path *path, Box box, Vec2 radii)
{
  Vec2 corners[] = {
    { box.max.x, box.max.y }, { box.min.x, box.max.y }, { box.min.x, box.min.y }, { box.max.x, box.min.y }
  };

  radii = radii.x > 0 && radii.y > 0
              ? vec2 (fmin (radii.x, box_size (box).x / 2), fmin (radii.y, box_size (box).y / 2))
              : vec2 (0, 0);
  for (int i = 0; i < 4; i++) {
    Vec2 inward = vec2 (i == 0 || i == 3 ? -radii.x : radii.x, i < 2 ? -radii.y : radii.y);
    Vec2 level = vec2 (corners[i].x + inward.x, corners[i].y),
         upright = vec2 (corners[i].x, corners[i].y + inward.y);
    Vec2 from = i % 2 ? level : upright;

    if (i > 0)
      path_add (path, edge_line (path->edges->len > 0 ? edge_end (path_edge (path, path->edges->len - 1))
                                                      : corners[0],
                                 from));
    if (radii.x > 0)
      path_add (path, edge_conic (from, corners[i], i % 2 ? upright : level, sqrt (0.5)));
  }
}

static bool
read_points (const State *state, const SvgNode *node, GError **error)
{
  const char *points = svg_attribute (node, "points");
  g_autofree char *text = g_strconcat ("M", points, is (node, "polygon") ? "z" : "", NULL);

  return !points || !points[strspn (points, " \t\n")] || svg_path (text, take, (gpointer) state, error) ||
         error_add_place (error, 0, "points");
}

static bool
read_shape (const State *state, const SvgNode *node, GError **error)
{
  static const char *const rect[] = { "x", "y", "width", "height", "rx", "ry", NULL };
  static const char *const circle[] = { "cx", "cy", "r", NULL };
  static const char *const ellipse[] = { "cx", "cy", "rx", "ry", NULL };
  static const char *const line[] = { "x1", "y1", "x2", "y2", NULL };
  Drawing *drawing = state->reader->drawing;
  g_autoptr (Path) path = path_new ();
  double v[6] = { 0 };

  if (is (node, "path"))
    return !svg_attribute (node, "d") || svg_path (svg_attribute (node, "d"), take, (gpointer) state, error);
  if (g_str_has_prefix (node->name, "poly"))
    return read_points (state, node, error);
  if (!read_lengths (state, node,
                     is (node, "rect")     ? rect
                     : is (node, "circle") ? circle
                     : is (node, "line")   ? line
                                           : ellipse,
                     v, error))
    return false;
  Box box = { { v[0], v[1] }, { v[0] + v[2], v[1] + v[3] } };

  if (is (node, "line"))
    path_add (path, edge_line (vec2 (v[0], v[1]), vec2 (v[2], v[3])));
  else if (is (node, "rect") && is_background (state, node, box))
    return ++drawing->skipped[SKIPPED_OTHER];
  else if (is (node, "rect") && v[2] > 0 && v[3] > 0)
    add_rectangle (path, box, vec2 (v[4], v[5]));
  else if (!is (node, "rect") && v[2] > 0 && (is (node, "circle") || v[3] > 0))
    ellipse_add (path, (EllipseArc){ box.min, { v[2], 0 }, is (node, "circle") ? 1 : v[3] / v[2], 0, 360 });
  if (!is (node, "line"))
    path_close (path);
  drawing->skipped[SKIPPED_EMPTY] += path->edges->len == 0;
  return path->edges->len == 0 || take (path, !is (node, "line"), (gpointer) state, error);
}

/* Viewports */

static bool
read_view_box (const SvgNode *node, Box *box)
{
  const char *at = svg_attribute (node, "viewBox");
  double v[4];

  for (int i = 0; i < 4; i++)
    if (!at || !svg_take_number (&at, &v[i]))
      return false;
  *box = (Box){ { v[0], v[1] }, { v[0] + v[2], v[1] + v[3] } };
  return box_size (*box).x > 1e-30 && box_size (*box).y > 1e-30;
}

/* Returns the map from the node's user units into a viewport of @size, and sets what percentages are then of.
 */
static Transform
fit_view_box (const SvgNode *node, Vec2 size, Vec2 *viewport)
{
  const char *aspect =
      svg_attribute (node, "preserveAspectRatio") ? svg_attribute (node, "preserveAspectRatio") : "";
  Vec2 share = { strstr (aspect, "xMin")   ? 0
                 : strstr (aspect, "xMax") ? 1
                                           : 0.5,
                 strstr (aspect, "YMin")   ? 0
                 : strstr (aspect, "YMax") ? 1
                                           : 0.5 };
  Box box;

  *viewport = size;
  if (!read_view_box (node, &box))
    return transform_move (vec2 (0, 0));
  *viewport = box_size (box);
  Vec2 scale = vec2 (size.x / viewport->x, size.y / viewport->y);

  if (!strstr (aspect, "none"))
    scale.x = scale.y = strstr (aspect, "slice") ? fmax (scale.x, scale.y) : fmin (scale.x, scale.y);
  return (Transform){ { scale.x, 0 },
                      { 0, scale.y },
                      { share.x * (size.x - scale.x * viewport->x) - scale.x * box.min.x,
                        share.y * (size.y - scale.y * viewport->y) - scale.y * box.min.y } };
}

/* For a symbol or an inner svg element, to which a @use may give its size. */
static bool
enter_viewport (State *state, const SvgNode *node, const SvgNode *use, GError **error)
{
  Vec2 corner, size;

  if (!read_length (state, node, "x", 0, &corner.x, error) ||
      !read_length (state, node, "y", 0, &corner.y, error) ||
      !read_length (state, use && svg_attribute (use, "width") ? use : node, "width", state->viewport.x,
                    &size.x, error) ||
      !read_length (state, use && svg_attribute (use, "height") ? use : node, "height", state->viewport.y,
                    &size.y, error))
    return false;
  state->map = transform_then (fit_view_box (node, size, &state->viewport),
                               transform_then (transform_move (corner), state->map));
  return true;
}

/* The drawing's numbers are the page's user units, from its lower left corner. */
static bool
enter_page (State *state, const SvgNode *root, GError **error)
{
  Drawing *drawing = state->reader->drawing;
  Box box = { { 0, 0 }, { 0, 0 } };
  bool boxed = read_view_box (root, &box);
  Vec2 size;

  state->viewport = vec2 (0, 0);
  if (!read_length (state, root, "width", 0, &size.x, error) ||
      !read_length (state, root, "height", 0, &size.y, error))
    return false;
  const char *stated = svg_attribute (root, size.x > 0 ? "width" : "height");
  double known = !boxed       ? 0
                 : size.x > 0 ? size.x / box_size (box).x
                 : size.y > 0 ? size.y / box_size (box).y
                              : 1;

  drawing->unit_stated = boxed && stated && strpbrk (stated, "mntcq");
  if (!drawing->unit_stated)
    drawing->doubt = _ ("The file states no true size, so its pixels are taken to be 96 to the inch.");
  size =
      vec2 (size.x > 0 ? size.x : known * box_size (box).x, size.y > 0 ? size.y : known * box_size (box).y);
  Transform fitted = fit_view_box (root, size, &state->viewport);
  double unit = fitted.x.x;

  drawing->scale = unit * 25.4 / PIXELS_PER_INCH;
  state->map =
      transform_then (fitted, (Transform){ { 1 / unit, 0 }, { 0, -1 / unit }, { 0, size.y / unit } });
  state->reader->page = (Box){ { 0, 0 }, vec2_scale (size, 1 / unit) };
  return true;
}

/* The walk */

/* Sets @flag by whether a property that is given is among @words. */
static void
inherit (const State *state, const SvgNode *node, const char *name, const char *const *words, bool among,
         bool *flag)
{
  g_autofree char *value = svg_property (&state->reader->tree, node, name);
  char *end = NULL;

  if (value && !g_str_equal (value, "inherit"))
    *flag = (g_strv_contains (words, value) || (g_ascii_strtod (value, &end) == 0 && end > value && !*end)) ==
            among;
}

static bool
apply_style (State *state, const SvgNode *node, bool *shown, GError **error)
{
  static const char *const nothing[] = { "none", "transparent", "hidden", "collapse", NULL };
  g_autofree char *transform = svg_property (&state->reader->tree, node, "transform");
  const char *label = svg_attribute (node, svg_attribute (node, "inkscape:label") ? "inkscape:label" : "id");
  bool clipped = false;
  Transform own;

  inherit (state, node, "display", nothing, false, shown);
  inherit (state, node, "visibility", nothing, true, &state->invisible);
  inherit (state, node, "fill", nothing, true, &state->unfilled);
  inherit (state, node, "fill-opacity", nothing, true, &state->clear);
  inherit (state, node, "stroke", nothing, false, &state->stroked);
  inherit (state, node, "stroke-dasharray", nothing, false, &state->dashed);
  inherit (state, node, "clip-path", nothing, false, &clipped);
  if (clipped && *shown)
    drawing_note (state->reader->drawing, g_strdup (_ ("Clipping is not applied, so shapes arrive whole.")));

  /* A hidden layer is read all the same, so that it can be chosen. */
  if (label && is (node, "g") &&
      (node->parent == state->reader->tree.root ||
       g_strcmp0 (svg_attribute (node, "inkscape:groupmode"), "layer") == 0)) {
    bool hidden = !*shown || drawing_layer (state->reader->drawing, state->layer)->hidden;
    g_autofree char *name = hidden ? g_strdup_printf (_ ("%s (hidden)"), label) : g_strdup (label);

    state->layer = drawing_find_layer (state->reader->drawing, name);
    drawing_layer (state->reader->drawing, state->layer)->hidden = hidden;
    *shown = true;
  }
  if (!svg_transform (transform, &own, error))
    return false;
  state->map = transform_then (own, state->map);
  return true;
}

static bool walk (State state, const SvgNode *node, const SvgNode *use, GError **error);

static bool
blame (const SvgNode *node, GError **error)
{
  return error_add_place (error, node->line, node->name);
}

static SvgNode *
target_of (const SvgTree *tree, const SvgNode *use)
{
  const char *link = svg_attribute (use, svg_attribute (use, "href") ? "href" : "xlink:href");

  return link && *link == '#' ? g_hash_table_lookup (tree->ids, link + 1) : NULL;
}

static bool
follow_use (State state, const SvgNode *use, GError **error)
{
  const SvgNode *target = target_of (&state.reader->tree, use);
  Vec2 offset;

  if (!read_length (&state, use, "x", 0, &offset.x, error) ||
      !read_length (&state, use, "y", 0, &offset.y, error))
    return blame (use, error);
  state.map = transform_then (transform_move (offset), state.map);
  state.reader->drawing->skipped[SKIPPED_LINK] += !target;
  return !target || walk (state, target, use, error);
}

static bool
is_container (const SvgNode *node, const SvgNode *use)
{
  return is (node, "g") || is (node, "svg") || is (node, "a") || is (node, "switch") ||
         (use && is (node, "symbol"));
}

static bool
walk (State state, const SvgNode *node, const SvgNode *use, GError **error)
{
  static const char *const shapes[] = { "path", "rect",     "circle",  "ellipse",
                                        "line", "polyline", "polygon", NULL };
  guint *skipped = state.reader->drawing->skipped;
  bool shape = g_strv_contains (shapes, node->name);
  bool shown = true;

  skipped[SKIPPED_TEXT] += is (node, "text") || is (node, "flowRoot");
  skipped[SKIPPED_OTHER] += is (node, "image");
  if (!shape && !is (node, "use") && !is_container (node, use))
    return true;
  if (!apply_style (&state, node, &shown, error))
    return blame (node, error);
  if (!shown || (shape && state.invisible))
    return ++skipped[SKIPPED_HIDDEN];
  if (shape)
    return read_shape (&state, node, error) || blame (node, error);
  if (is (node, "use"))
    return follow_use (state, node, error);
  if (node->parent && (is (node, "svg") || is (node, "symbol")) && !enter_viewport (&state, node, use, error))
    return blame (node, error);
  for (const SvgNode *child = node->first; child; child = child->next)
    if (!walk (state, child, NULL, error))
      return false;
  return true;
}

/* Works out the size of what an element expands to, before any of it is. The weight is −1 in the meantime. */
static bool
weigh (const SvgTree *tree, SvgNode *node, int uses, int depth, GError **error)
{
  SvgNode *target = is (node, "use") ? target_of (tree, node) : NULL;
  double weight = 1;

  if (node->weight > 0 && uses + node->height <= MAX_NESTING)
    return true;
  if (node->weight < 0 || uses > MAX_NESTING || depth > 10 * MAX_NESTING) {
    refuse (error, node->weight < 0 ? _ ("it contains itself, through a use element")
                                    : _ ("use elements are nested more than 100 deep"));
    return blame (node, error);
  }
  node->weight = -1;
  for (char **text = node->attributes; *text; text++)
    weight += (double) strlen (*text) / 40;
  for (SvgNode *inner = target ? target : node->first; inner; inner = target ? NULL : inner->next) {
    if (!target && (is (inner, "defs") || is (inner, "symbol")))
      continue;
    if (!weigh (tree, inner, uses + (target != NULL), depth + 1, error))
      return false;
    weight += inner->weight;
    node->height = MAX (node->height, inner->height + (target != NULL));
  }
  node->weight = weight;
  if (weight <= 2 * MAX_POINTS)
    return true;
  refuse (error, _ ("it expands past the limit of 2,000,000 points"));
  return blame (node, error);
}

Drawing *
svg_read (GBytes *contents, GError **error)
{
  g_autoptr (Drawing) drawing = drawing_new ();
  g_auto (SvgTree) tree = { NULL };

  if (!svg_tree_read (contents, &tree, error) || !weigh (&tree, tree.root, 0, 0, error))
    return NULL;
  State state = { &(Reader){ drawing, tree }, .layer = drawing_find_layer (drawing, "Page") };

  if (!enter_page (&state, tree.root, error) && !blame (tree.root, error))
    return NULL;
  return walk (state, tree.root, NULL, error) ? g_steal_pointer (&drawing) : NULL;
}
