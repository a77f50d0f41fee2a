#include "editor/edits/groups.h"

#include "base/error.h"

void
groups_complete (const Sketch *sketch, GArray *selection)
{
  g_autoptr (GHashTable) names = g_hash_table_new (g_str_hash, g_str_equal);

  for (guint i = 0; i < selection->len; i++)
    if (sketch_part (sketch, selection_at (selection, i))->element->group)
      g_hash_table_add (names, sketch_part (sketch, selection_at (selection, i))->element->group);
  for (guint i = 0; i < sketch->parts->len && g_hash_table_size (names) > 0; i++)
    if (sketch_part (sketch, i)->element->group &&
        g_hash_table_contains (names, sketch_part (sketch, i)->element->group))
      selection_set (selection, i, true);
}

GHashTable *
groups_list (const Document *document, guint count)
{
  GHashTable *names = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);

  for (guint i = 0; i < count; i++)
    if (document_get (document, ROLE_PART, i)->group)
      g_hash_table_add (names, g_strdup (document_get (document, ROLE_PART, i)->group));
  return names;
}

/* It belongs to @names. */
static const char *
add_name (GHashTable *names)
{
  for (guint number = g_hash_table_size (names) + 1;; number++) {
    char *name = g_strdup_printf (_ ("Group %u"), number);

    if (!g_hash_table_contains (names, name) && g_hash_table_add (names, name))
      return name;
    g_free (name);
  }
}

static void
set_group (Element *part, const char *name)
{
  g_free (part->group);
  part->group = g_strdup (name);
}

const char *
groups_common (const Sketch *sketch, const GArray *selection)
{
  const char *group =
      selection->len > 1 ? sketch_part (sketch, selection_at (selection, 0))->element->group : NULL;

  for (guint i = 1; i < selection->len && group; i++)
    if (g_strcmp0 (sketch_part (sketch, selection_at (selection, i))->element->group, group) != 0)
      return NULL;
  return group;
}

bool
groups_rename (Edit *edit, const char *name, GError **error)
{
  const char *old = groups_common (edit->base, edit->selection);
  g_autoptr (GHashTable) names = groups_list (edit->document, edit->base->parts->len);

  if (!*name || (g_strcmp0 (name, old) != 0 && g_hash_table_contains (names, name)))
    return refuse (error, _ ("a group needs a name of its own"));
  for (guint i = 0; i < edit->base->parts->len; i++)
    if (g_strcmp0 (sketch_part (edit->base, i)->element->group, old) == 0)
      set_group (edit_part (edit, i), name);
  return true;
}

void
groups_form (Edit *edit)
{
  g_autoptr (GHashTable) names = groups_list (edit->document, document_count (edit->document, ROLE_PART));
  const char *name = add_name (names);

  for (guint i = 0; i < edit->selection->len; i++)
    set_group (edit_part (edit, selection_at (edit->selection, i)), name);
}

void
groups_dissolve (Edit *edit)
{
  for (guint i = 0; i < edit->selection->len; i++)
    set_group (edit_part (edit, selection_at (edit->selection, i)), NULL);
}

void
groups_separate_copies (Document *document, guint first, guint count, GHashTable *names)
{
  g_autoptr (GHashTable) renamed = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);

  for (guint i = first; i < first + count; i++) {
    Element *copy = document_get (document, ROLE_PART, i);

    if (copy->group && count > 1 && !g_hash_table_contains (renamed, copy->group))
      g_hash_table_insert (renamed, g_strdup (copy->group), (gpointer) add_name (names));
    if (copy->group)
      set_group (copy, g_hash_table_lookup (renamed, copy->group));
  }
}
