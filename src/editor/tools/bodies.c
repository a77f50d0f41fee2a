#include "editor/tools/bodies.h"

#include "base/number.h"
#include "editor/tools/tool.h"
#include "editor/view.h"
#include "model/document/kind-table.h"

#include <glib/gi18n.h>

const StandardSolid standard_solids[] = {
  { "plate",
    N_ ("Plate"),
    false,
    "rectangle",
    { { "x", -1 }, { "width", 2 }, { "height", 1.5 }, { "depth", 0.1 } } },
  { "block", N_ ("Block"), false, "rectangle", { { "x", -1 }, { "width", 2 }, { "height", 1 } } },
  { "prism", N_ ("Prism"), false, "triangle", { { "x", -1 }, { "width", 2 }, { "height", 1.5 } } },
  { "pyramid",
    N_ ("Pyramid"),
    false,
    "triangle",
    { { "x", -1 }, { "width", 2 }, { "height", 2 }, { "apex", 1 }, { "depth-top", 0 } } },
  { "cylinder", N_ ("Cylinder"), true, "rectangle", { { "width", 1 }, { "height", 2 } } },
  { "tube", N_ ("Tube"), true, "rectangle", { { "x", 0.75 }, { "width", 0.25 }, { "height", 2 } } },
  { "cone", N_ ("Cone"), true, "triangle", { { "width", 1 }, { "height", 2 } } },
  { "frustum",
    N_ ("Frustum"),
    true,
    "trapezoid",
    { { "width", 1 }, { "top", 0.5 }, { "height", 1 }, { "offset", 0 } } },
  { "sphere", N_ ("Sphere"), true, "sector", { { "y", 1 }, { "radius", 1 }, { "sweep", 180 } }, -90 },
  { "hemisphere", N_ ("Hemisphere"), true, "sector", { { "radius", 1 }, { "sweep", 90 } } },
  { "paraboloid", N_ ("Paraboloid"), true, "parabola", { { "width", 1 }, { "height", 2 }, { "half", 1 } } },
  { "ellipsoid",
    N_ ("Ellipsoid"),
    true,
    "ellipse",
    { { "y", 1.5 }, { "rx", 1.5 }, { "ry", 1 }, { "sweep", 180 } },
    -90 },
  { "torus", N_ ("Torus"), true, "circle", { { "x", 0.75 }, { "y", 0.25 }, { "radius", 0.25 } } },
  { NULL },
};

static const char *const form_names[] = {
  [SOLID_EXTRUDED] = "extruded", [SOLID_ABOUT_X] = "x", [SOLID_ABOUT_Y] = "y"
};

const char *
bodies_form_name (const Sketch *sketch)
{
  return sketch->solid ? form_names[sketch_solid_form (sketch)] : "plane";
}

static double
usual_radius (Editor *editor)
{
  double step = view_round_size (editor);

  return fmax (number_to_multiple (0.6 * USUAL_PART_SIZE / editor->view.scale, step), step);
}

static void
put_solid (Edit *edit, SolidForm form, double depth)
{
  Element *solid = document_count (edit->document, ROLE_SOLID) > 0
                       ? document_edit (edit->document, ROLE_SOLID, 0)
                       : document_add (edit->document, element_new (&kind_solid));

  element_set (solid, SOLID_REVOLVES, expr_new_number (form != SOLID_EXTRUDED));
  element_set (solid, SOLID_AXIS, form != SOLID_EXTRUDED ? expr_new_number (form == SOLID_ABOUT_Y) : NULL);
  element_set (solid, SOLID_DEPTH, form == SOLID_EXTRUDED ? expr_new_number (depth) : NULL);
}

void
bodies_set_form (Editor *editor, const char *name)
{
  g_auto (Edit) edit = editor_begin (editor, _ ("Change Body"));
  double size = box_extent (edit.base->bounds) > 0 ? box_extent (edit.base->bounds) : usual_radius (editor);

  if (g_str_equal (name, bodies_form_name (edit.base)))
    return;
  g_clear_pointer (&edit.document->assumption, g_free);
  for (SolidForm form = 0; form < G_N_ELEMENTS (form_names); form++)
    if (g_str_equal (name, form_names[form]))
      put_solid (&edit, form, number_round_step (size / 6));
  if (g_str_equal (name, "plane"))
    g_ptr_array_set_size (edit.document->elements[ROLE_SOLID], 0);
  if (editor_apply (editor, &edit))
    view_include (editor, sketch_mirror_span (editor->sketch, editor->sketch->bounds));
}

bool
bodies_can_add (Editor *editor, const StandardSolid *solid)
{
  return !editor->base->solid || sketch_is_revolved (editor->base) == solid->revolved;
}

static Box
transposed (Box box)
{
  return (Box){ { box.min.y, box.min.x }, { box.max.y, box.max.x } };
}

static void
shape_part (Element *part, const StandardSolid *solid, double radius, Vec2 base, bool lying)
{
  Vec2 anchor = base;

  for (int i = 0; solid->values[i].attribute; i++) {
    int index = kind_find_attribute (part->kind, solid->values[i].attribute);
    double value =
        solid->values[i].value * (part->kind->attributes[index].dimension == DIMENSION_LENGTH ? radius : 1);

    if (index <= VALUE_Y)
      *(index == VALUE_X ? &anchor.x : &anchor.y) += value;
    else if (index != VALUE_DEPTH || !part->cut)
      element_set (part, index, expr_new_number (number_tidy (value, 0)));
  }
  /* Mirroring and a quarter turn back exchange x and y. */
  double angle = angle_normalise (lying ? -90 - solid->angle : solid->angle);

  part->mirror = lying;
  element_set (part, VALUE_X, expr_new_number (number_tidy (lying ? anchor.y : anchor.x, radius)));
  element_set (part, VALUE_Y, expr_new_number (number_tidy (lying ? anchor.x : anchor.y, radius)));
  element_set (part, VALUE_ANGLE, angle != 0 ? expr_new_number (angle) : NULL);
  element_set_name (part, _ (solid->label));
}

void
bodies_add (Editor *editor, const StandardSolid *solid)
{
  const Results *results = editor_final_results (editor, NULL);
  g_auto (Edit) edit = editor_begin (editor, _ ("Add Solid"));
  bool lying = edit.base->solid && sketch_solid_form (edit.base) == SOLID_ABOUT_X;
  bool alone = !results_have_outline (results);
  bool cut = editor->cutting && !alone;
  Box there = alone ? (Box){ 0 } : lying ? transposed (results->bounds) : results->bounds;
  double radius = (solid->revolved ? there.max.x : box_size (there).x / 2) * (cut ? 0.5 : 1);

  if (radius <= 0)
    radius = usual_radius (editor);
  if (!edit.base->solid)
    put_solid (&edit, solid->revolved ? SOLID_ABOUT_Y : SOLID_EXTRUDED, number_tidy (2 * radius, 0));
  shape_part (edit_add_part (&edit, kind_find (solid->tag), cut), solid, radius,
              vec2 (solid->revolved ? 0 : box_centre (there).x, cut ? there.min.y : there.max.y), lying);
  if (editor_apply (editor, &edit))
    editor_fit_view (editor);
}
