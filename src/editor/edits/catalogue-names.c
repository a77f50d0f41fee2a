#include "editor/edits/catalogue-names.h"

#include "model/document/catalogue.h"

#include <glib/gi18n.h>

/* In the same unit, so that a change of unit that keeps the sizes is no change. */
static bool
is_resized (const Placed *old, Unit old_unit, const Placed *new, Unit new_unit)
{
  const Attribute *attributes = new->element->kind->attributes;

  for (int i = VALUE_FIRST_SIZE; attributes[i].name; i++) {
    double was = dimension_convert (old->values[i], attributes[i].dimension, old_unit, new_unit);

    if (fabs (new->values[i] - was) > 1e-9 * fabs (was))
      return true;
  }
  return false;
}

bool
catalogue_names_mark_altered (Edit *edit, const Sketch *after)
{
  const Sketch *before = edit->base;
  bool changed = false;

  for (guint i = 0; i < MIN (before->parts->len, after->parts->len); i++) {
    const Placed *old = sketch_part (before, i), *new = sketch_part (after, i);
    const char *name = new->element->name;

    if (old == new || old->element->id != new->element->id || !name ||
        g_strcmp0 (name, old->element->name) != 0 || old->element->kind != new->element->kind ||
        !is_resized (old, before->scope.unit, new, after->scope.unit) || !catalogue_has (name))
      continue;
    g_autofree char *marked = g_strdup_printf (_ ("%s (altered)"), name);

    element_set_name (document_edit (edit->document, ROLE_PART, i), marked);
    changed = true;
  }
  return changed;
}
