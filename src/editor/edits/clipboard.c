#include "editor/edits/clipboard.h"

#include "editor/edits/annotation-upkeep.h"
#include "editor/edits/groups.h"
#include "editor/edits/joint-upkeep.h"
#include "editor/edits/material-edits.h"
#include "editor/edits/parameter-edits.h"
#include "editor/edits/ties.h"
#include "model/document/convert-unit.h"

#include <string.h>

/* Copies an element across, and notes the parameters that it uses. */
static void
take (Document *clip, Element *element, GHashTable *used)
{
  document_add (clip, element_ref (element));
  element_collect_names (element, used);
}

Document *
clipboard_copy (const Sketch *sketch, const GArray *selection)
{
  const Document *source = sketch->document;
  Document *clip = document_new (source->unit);
  g_autoptr (GHashTable) used = g_hash_table_new (g_str_hash, g_str_equal);
  g_autofree bool *needed = g_new0 (bool, sketch->materials->len);
  g_autoptr (GHashTable) copies = g_hash_table_new (NULL, NULL);
  g_autofree bool *others = selection_mark (selection, sketch->parts->len);
  guint known;

  for (guint i = 0; i < sketch->parts->len; i++)
    others[i] = !others[i];
  for (guint i = 0; i < selection->len; i++) {
    g_autoptr (Element) part = element_copy (document_get (source, ROLE_PART, selection_at (selection, i)));

    element_freeze (sketch, part, others);
    take (clip, part, used);
    g_hash_table_add (copies, GUINT_TO_POINTER (part->id));
    if (kind_is_area (part->kind) && sketch->materials->len > 0)
      needed[sketch_material_of (sketch, part)] = true;
  }
  /* In their order, so that the first is still that of the parts that name none. */
  for (guint i = 0; i < sketch->materials->len; i++)
    if (needed[i]) {
      g_autoptr (Element) material = element_copy (document_get (source, ROLE_MATERIAL, i));

      element_set (material, MATERIAL_FILL, expr_new_number (sketch_fill_of (sketch, (int) i)));
      take (clip, material, used);
    }
  annotation_upkeep_copy (source, copies, clip);
  for (guint i = 0; i < document_count (clip, ROLE_ANNOTATION); i++)
    element_collect_names (document_get (clip, ROLE_ANNOTATION, i), used);
  do {
    known = g_hash_table_size (used);
    for (guint i = 0; i < document_count (source, ROLE_PARAMETER); i++)
      if (g_hash_table_contains (used, document_get (source, ROLE_PARAMETER, i)->name))
        element_collect_names (document_get (source, ROLE_PARAMETER, i), used);
  } while (g_hash_table_size (used) > known);
  for (guint i = 0; i < document_count (source, ROLE_PARAMETER); i++)
    if (g_hash_table_contains (used, document_get (source, ROLE_PARAMETER, i)->name))
      document_add (clip, element_ref (document_get (source, ROLE_PARAMETER, i)));
  return clip;
}

static bool
has_value (const Sketch *sketch, const char *name, double value)
{
  const double *existing = g_hash_table_lookup (sketch->scope.parameters, name);

  return existing && fabs (*existing - value) <= 1e-13 * fabs (value);
}

/* The name that an earlier paste gave the same parameter, or else a free one. */
static char *
choose_name (const Document *incoming, const Document *both, const Sketch *target, const char *name,
             double value)
{
  for (guint i = 0; i < document_count (target->document, ROLE_PARAMETER); i++) {
    const char *other = document_get (target->document, ROLE_PARAMETER, i)->name;

    if (g_str_has_prefix (other, name) && g_ascii_isdigit (other[strlen (name)]) &&
        has_value (target, other, value) && document_find (incoming, ROLE_PARAMETER, other) < 0)
      return g_strdup (other);
  }
  return parameter_free_name (both, name);
}

/* Renames each parameter of @incoming whose name means something else in @target. */
static void
resolve_clashes (Document *incoming, const double *values, const Sketch *target)
{
  g_autoptr (Document) both = document_copy (target->document);

  for (guint i = 0; i < document_count (incoming, ROLE_PARAMETER); i++)
    document_add (both, element_ref (document_get (incoming, ROLE_PARAMETER, i)));
  for (guint i = 0; i < document_count (incoming, ROLE_PARAMETER); i++) {
    const char *name = document_get (incoming, ROLE_PARAMETER, i)->name;

    if (g_hash_table_contains (target->scope.parameters, name) && !has_value (target, name, values[i])) {
      g_autofree char *fresh = choose_name (incoming, both, target, name, values[i]);

      parameter_rename (incoming, i, fresh, NULL);
      document_add (both, element_ref (document_get (incoming, ROLE_PARAMETER, i)));
    }
  }
}

bool
clipboard_paste (Edit *edit, Document *clip, GError **error)
{
  g_autoptr (Sketch) original = sketch_new (clip, NULL, error);
  g_autoptr (Document) converted =
      original ? convert_keeping_sizes (original, edit->document->unit, &edit->replaced) : NULL;
  g_autoptr (Sketch) sized = converted ? sketch_new (converted, NULL, error) : NULL;

  if (!sized)
    return false;
  g_autoptr (Document) incoming = document_copy (converted);

  resolve_clashes (incoming, sized->parameters, edit->base);
  g_autoptr (Sketch) renamed = sketch_new (incoming, NULL, error);

  if (!renamed)
    return false;
  g_autoptr (GHashTable) copies = g_hash_table_new (NULL, NULL);

  selection_set_range (edit->selection, document_count (edit->document, ROLE_PART),
                       document_count (incoming, ROLE_PART));
  for (guint i = 0; i < document_count (incoming, ROLE_PARAMETER); i++) {
    const Element *parameter = document_get (incoming, ROLE_PARAMETER, i);

    if (document_find (edit->document, ROLE_PARAMETER, parameter->name) < 0)
      document_add (edit->document, element_duplicate (parameter));
  }
  for (guint i = 0; i < document_count (incoming, ROLE_PART); i++) {
    const Element *part = document_get (incoming, ROLE_PART, i);
    const Element *copy = document_add (edit->document, element_duplicate (part));

    g_hash_table_insert (copies, GUINT_TO_POINTER (part->id), GUINT_TO_POINTER (copy->id));
  }
  g_autoptr (GHashTable) keys = document_key_parts (edit->base->document);
  g_autoptr (GHashTable) groups = groups_list (edit->document, edit->base->parts->len);

  joints_separate_copies (edit->document, edit->base->parts->len, edit->selection->len, keys);
  groups_separate_copies (edit->document, edit->base->parts->len, edit->selection->len, groups);
  annotation_upkeep_copy (incoming, copies, edit->document);
  material_bring (edit, renamed);
  return true;
}
