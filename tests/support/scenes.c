#include "support/scenes.h"

#include "base/number.h"
#include "editor/edits/named-points.h"
#include "editor/edits/ties.h"
#include "editor/palette.h"
#include "model/document/kind-table.h"
#include "support/support.h"

/* Each # becomes 10, 20, 30 or 40. */
static const char *const patterns[] = {
  "<rectangle width='#' height='#'/>",
  "<rectangle width='#' height='#'/>",
  "<rectangle width='10+#' height='10+#' radius='10'/>",
  "<rectangle width='20+#' height='20+#' radius='10' wall='10'/>",
  "<triangle width='#' height='#' apex='#-20'/>",
  "<trapezoid width='#' top='#' height='#'/>",
  "<circle radius='#'/>",
  "<circle radius='#'/>",
  "<circle radius='50' inner-radius='#'/>",
  "<sector radius='#' sweep='9*#'/>",
  "<sector radius='50' inner-radius='#' sweep='4.5*#'/>",
  "<segment radius='#' sweep='9*#'/>",
  "<ellipse rx='#' ry='#'/>",
  "<ellipse rx='#' ry='#' sweep='9*#'/>",
  "<regular-polygon radius='#' sides='2+#/10'/>",
  "<spandrel width='#' height='#' power='#/10'/>",
  "<spandrel width='#' height='#' power='#/20'/>",
  "<parabola width='#' height='#'/>",
  "<parabola width='#' height='#' half='true'/>",
  "<i-section width='50' height='40+#' web='10' flange='10' radius='10' toe-radius='10'/>",
  "<angle width='20+#' height='20+#' thickness='10' radius='10' toe-radius='10'/>",
  ("<polygon><point x='#' y='#'/><point x='0' y='#'/><point x='#' y='0'/><point x='#' y='#'/><point x='#' "
   "y='#'/></polygon>"),
  ("<polygon><point x='0' y='0' bulge='#/20-1'/><point x='#' y='0'/><point x='#' y='#' "
   "bulge='#/20-1.5'/></polygon>"),
  ("<polygon><point x='0' y='0'/><control x='#' y='#'/><control x='#-30' y='#-20'/><point x='#' "
   "y='0'/><point "
   "x='0' y='-#'/></polygon>"),
  "<polygon><point x='0' y='0'/><control x='#-10' y='#' weight='#/20'/><point x='#' y='0'/></polygon>",
};

static void
set_number (Element *part, int value, double number)
{
  element_set (part, value, expr_new_number (number));
}

void
scene_add_parts (Document *document, GRand *random, int count, double cuts)
{
  for (int i = 0; i < count; i++) {
    g_autoptr (GString) text = g_string_new (NULL);

    for (const char *at = patterns[g_rand_int_range (random, 0, G_N_ELEMENTS (patterns))]; *at; at++)
      if (*at == '#')
        g_string_append_printf (text, "%d", 10 * g_rand_int_range (random, 1, 5));
      else
        g_string_append_c (text, *at);

    g_autoptr (Document) single = document_of (text->str);
    guint earlier = document_count (document, ROLE_PART);
    bool twin = earlier > 0 && g_rand_int_range (random, 0, 8) == 0;
    Element *part = element_duplicate (
        twin ? document_get (document, ROLE_PART, g_rand_int_range (random, 0, (int) earlier))
             : document_get (single, ROLE_PART, 0));

    if (!twin) {
      set_number (part, VALUE_X, 10 * g_rand_int_range (random, 0, 5));
      set_number (part, VALUE_Y, 10 * g_rand_int_range (random, 0, 5));
    }
    if (!twin || g_rand_boolean (random)) {
      set_number (part, VALUE_ANGLE,
                  (g_rand_int_range (random, 0, 6) > 0 ? 90 : 15) * g_rand_int_range (random, 0, 4));
      part->mirror = g_rand_boolean (random);
    }
    part->cut = g_rand_double (random) < cuts;
    document_add (document, part);
  }
}

Document *
scene_move (const Document *document, Vec2 offset, double degrees, bool mirror)
{
  Document *moved = document_copy (document);
  Transform map = transform_place (offset, degrees, mirror);
  Scope scope = { UNIT_MM, NULL };

  for (guint i = 0; i < document_count (moved, ROLE_PART); i++) {
    Element *part = document_edit (moved, ROLE_PART, i);
    double values[MAX_VALUES];

    g_assert_true (values_evaluate (part->kind, part->values, &scope, values, NULL));
    Vec2 anchor = transform_point (map, vec2 (values[VALUE_X], values[VALUE_Y]));

    set_number (part, VALUE_X, anchor.x);
    set_number (part, VALUE_Y, anchor.y);
    set_number (part, VALUE_ANGLE, degrees + (mirror ? -values[VALUE_ANGLE] : values[VALUE_ANGLE]));
    part->mirror ^= mirror;
  }
  return moved;
}

int
scene_count (int usual)
{
  return g_test_thorough () ? 100 * usual : usual;
}

static void
add_node (Element *element, double x, double y)
{
  g_array_append_vals (element_edit_nodes (element), &(Node){ { expr_new_number (x), expr_new_number (y) } },
                       1);
}

static Element *
sample_of (const Kind *kind, GRand *random, guint number)
{
  Element *element = element_new (kind);
  g_autofree char *name = g_strdup_printf ("e%u", number);

  element_set_name (element, name);
  if (kind->presets[0].label)
    palette_set_sizes (kind->presets, element, palette_usual_size (kind->presets, 40, 2));
  for (int i = 0; element->nodes && i < 3; i++)
    add_node (element, 30 * (i > 0), 20 * (i > 1));
  for (int i = 0; kind->attributes[i].name; i++) {
    const Attribute *attribute = &kind->attributes[i];
    bool free = attribute->range == RANGE_ANY && attribute->dimension != DIMENSION_NONE;
    bool wanted = kind->role == ROLE_PART ? i <= VALUE_ANGLE || attribute->dimension == DIMENSION_LINE_MASS
                                          : free || attribute->required || kind->role == ROLE_MATERIAL;

    if (wanted && attribute->range != RANGE_CHOICE)
      element_set (element, i, expr_new_number (g_rand_int_range (random, 60, 200)));
  }
  return element;
}

Document *
scene_with_every_kind (GRand *random, bool abstract)
{
  Document *document = document_new (UNIT_MM);
  const char *second = document_add (document, sample_of (&kind_material, random, 1000))->name;

  for (guint i = 0; document_kinds[i]; i++) {
    const Kind *kind = document_kinds[i];

    if (kind->role == ROLE_SOLID)
      continue;
    Element *element = document_add (document, sample_of (kind, random, i));

    element->disabled = kind->form == FORM_GIVEN && !abstract;
    element->cut = kind_is_area (kind) && kind->form == FORM_OUTLINE && i % 5 == 4;
    if (kind->role == ROLE_MATERIAL)
      second = element->name;
  }
  for (guint i = 0; i < document_count (document, ROLE_PART); i++)
    if (kind_is_area (document_get (document, ROLE_PART, i)->kind) && g_rand_boolean (random))
      document_get (document, ROLE_PART, i)->material = g_strdup (second);
  return document;
}

static NamedPoint
random_point (const Placed *placed, GRand *random)
{
  g_autoptr (GArray) points = named_points_of (placed);

  return g_array_index (points, NamedPoint, g_rand_int (random) % points->len);
}

Document *
scene_with_joints (Document *scene, GRand *random)
{
  g_autoptr (Sketch) sketch = sketch_new (scene, NULL, NULL);
  Document *joined = document_copy (scene);

  for (Role role = 0; role < N_ROLES; role++)
    for (guint i = role == ROLE_PART; roles[role].has_position && i < document_count (scene, role); i++) {
      guint leader = g_rand_int (random) % (role == ROLE_PART ? i : sketch->parts->len);
      NamedPoint own = random_point (sketch->placed[role]->pdata[i], random);
      NamedPoint target = random_point (sketch_part (sketch, leader), random);

      if (g_rand_int_range (random, 0, 4) == 0)
        continue;
      const char *key = part_need_key (joined, leader);
      Element *element = document_edit (joined, role, i);

      element->anchor = own.spot;
      for (int axis = 0; axis < 2; axis++) {
        g_autoptr (Expr) rest = expr_new_number (vec2_along (vec2_sub (own.point, target.point), axis));

        element_set (element, axis, tie_write (key, target.spot, axis, rest));
      }
    }
  return joined;
}

Document *
scene_without_joints (const Sketch *sketch)
{
  Document *free = document_copy (sketch->document);

  for (Role role = 0; role < N_ROLES; role++)
    for (guint i = 0; roles[role].has_position && i < document_count (free, role); i++) {
      const Placed *placed = sketch->placed[role]->pdata[i];
      Element *element = document_edit (free, role, i);

      g_clear_pointer (&element->key, g_free);
      if (!placed->refers && element->anchor.kind == SPOT_ORIGIN)
        continue;
      element->anchor = (Spot){ SPOT_ORIGIN };
      for (int axis = 0; axis < 2; axis++)
        set_number (element, axis,
                    number_tidy (vec2_along (placed->place.origin, axis), box_magnitude (sketch->bounds)));
    }
  return free;
}
