#include "editor/tools/pattern.h"

#include "base/error.h"
#include "base/language.h"
#include "base/limits.h"
#include "base/number.h"
#include "editor/binding.h"
#include "editor/edits/arrange.h"
#include "editor/view.h"

enum {
  COUNT,
  X,
  Y,
  SWEEP
};

static const Attribute fields[][PATTERN_FIELDS + 1] = {
  [PATTERN_LINEAR] = {
    { "count", N_("Count") },
    { "x", N_("Step x"), DIMENSION_LENGTH },
    { "y", N_("Step y"), DIMENSION_LENGTH },
  },
  [PATTERN_CIRCULAR] = {
    { "count", N_("Count") },
    { "x", N_("Centre x"), DIMENSION_LENGTH },
    { "y", N_("Centre y"), DIMENSION_LENGTH },
    { "sweep", N_("Total angle"), DIMENSION_ANGLE, RANGE_SWEEP },
  },
};

const Attribute *
pattern_field (PatternKind kind, int field)
{
  return fields[kind][field].name ? &fields[kind][field] : NULL;
}

/* The middle of the largest other part, as for the bolt holes of a flange; else the origin. */
static Vec2
suggest_centre (const Editor *editor)
{
  Vec2 centre = { 0, 0 };
  double largest = 0;

  for (guint i = 0; i < editor->base->parts->len; i++) {
    const Placed *part = sketch_part (editor->base, i);

    if (placed_is_active (part) && !selection_has (editor->base_selection, i) &&
        box_extent (part->bounds) > largest) {
      largest = box_extent (part->bounds);
      centre = part->element->kind->centred ? part->place.origin : box_centre (part->bounds);
    }
  }
  return vec2 (number_tidy (centre.x, largest), number_tidy (centre.y, largest));
}

char **
pattern_suggest (Editor *editor, PatternKind kind)
{
  double width = box_size (selection_bounds (editor->base_selection, editor->base)).x;
  double grid = view_grid_step (editor);
  Vec2 point = kind == PATTERN_LINEAR ? vec2 (fmax (number_to_multiple (1.5 * width, grid), grid), 0)
                                      : suggest_centre (editor);
  double values[PATTERN_FIELDS] = { kind == PATTERN_LINEAR ? 3 : 6, point.x, point.y, 360 };
  char **texts = g_new0 (char *, PATTERN_FIELDS + 1);

  for (int i = 0; pattern_field (kind, i); i++)
    texts[i] = language_mark_decimals (number_text (values[i]).text);
  return texts;
}

static bool
check_count (const Edit *edit, double count, GError **error)
{
  if (count < 2 || count != round (count))
    return refuse (error, _ ("the count must be a whole number from 2"));
  if (edit->base->parts->len + (count - 1) * edit->selection->len > MAX_PARTS)
    return refuse (error, _ ("a document may hold at most 100,000 parts"));
  return true;
}

bool
pattern_preview (Editor *editor, PatternKind kind, const char *const *texts, int *faulty, GError **error)
{
  g_auto (Edit) edit = editor_redraft (editor, _ ("Pattern"));
  g_autoptr (GPtrArray) exprs = g_ptr_array_new_with_free_func ((GDestroyNotify) expr_unref);
  double values[PATTERN_FIELDS] = { 0 };

  for (int i = 0; pattern_field (kind, i); i++) {
    *faulty = i;
    g_ptr_array_add (exprs,
                     entry_read (texts[i], pattern_field (kind, i), &edit.base->scope, &values[i], error));
    if (!exprs->pdata[i] || (i == COUNT && !check_count (&edit, values[i], error)))
      return false;
  }
  *faulty = -1;
  /* Short of a full turn, the first and the last member stand at the ends of the sweep. */
  if (kind == PATTERN_CIRCULAR)
    arrange_circular_pattern (&edit, (guint) values[COUNT], vec2 (values[X], values[Y]),
                              values[SWEEP] / (values[COUNT] - (values[SWEEP] < 360)));
  else
    arrange_linear_pattern (&edit, (guint) values[COUNT], (Expr *const *) &exprs->pdata[X]);
  if (!editor_preview (editor, &edit, error))
    return false;
  view_include (editor, selection_bounds (editor->selection, editor->sketch));
  return true;
}
