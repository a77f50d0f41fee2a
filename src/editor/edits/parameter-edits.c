#include "editor/edits/parameter-edits.h"

#include "base/error.h"
#include "model/document/parameters.h"
#include "model/expr/expr-rewrite.h"

static bool
is_free (const Document *document, const char *name)
{
  return document_find (document, ROLE_PARAMETER, name) < 0;
}

char *
parameter_free_name (const Document *document, const char *wanted)
{
  char *name = g_strdup (wanted);

  for (int number = 2; !is_free (document, name); number++) {
    g_free (name);
    name = g_strdup_printf ("%s%d", wanted, number);
  }
  return name;
}

void
parameter_add_named (Document *document, const char *name, double value)
{
  Element *parameter = element_new (&kind_parameter);

  element_set_name (parameter, name);
  element_set (parameter, 0, expr_new_number (value));
  document_add (document, parameter);
}

void
parameter_add (Document *document, double value)
{
  char letter[] = "a";

  while (*letter < 'h' && !is_free (document, letter))
    (*letter)++;
  g_autofree char *name = parameter_free_name (document, letter);

  parameter_add_named (document, name, value);
}

static void
collect_names (Expr *const *values, int count, GHashTable *names)
{
  for (int i = 0; i < count; i++) {
    guint position = 0;

    for (const char *name; values[i] && (name = expr_next_name (values[i], &position));)
      g_hash_table_add (names, (gpointer) name);
  }
}

void
element_collect_names (const Element *element, GHashTable *names)
{
  collect_names (element->values, MAX_VALUES, names);
  for (guint i = 0; element->nodes && i < element->nodes->len; i++)
    collect_names (g_array_index (element->nodes, Node, i).values, NODE_VALUES, names);
}

static bool
uses (const Element *element, const char *name)
{
  g_autoptr (GHashTable) names = g_hash_table_new (g_str_hash, g_str_equal);

  element_collect_names (element, names);
  return g_hash_table_contains (names, name);
}

static void
rename_in (Expr **values, int count, const char *from, const char *to)
{
  for (int i = 0; i < count; i++) {
    g_autoptr (Expr) old = values[i];

    values[i] = old ? expr_rename (old, from, to) : NULL;
  }
}

bool
parameter_rename (Document *document, guint index, const char *name, GError **error)
{
  g_autofree char *old = g_strdup (document_get (document, ROLE_PARAMETER, index)->name);

  if (g_str_equal (old, name))
    return true;
  if (!parameter_check_name (name, error))
    return false;
  if (!is_free (document, name))
    return refuse (error, _ ("another parameter has that name"));
  element_set_name (document_edit (document, ROLE_PARAMETER, index), name);
  for (Role role = 0; role < N_ROLES; role++)
    for (guint i = 0; i < document_count (document, role); i++) {
      if (!uses (document_get (document, role, i), old))
        continue;
      Element *element = document_edit (document, role, i);
      GArray *nodes = element->nodes ? element_edit_nodes (element) : NULL;

      rename_in (element->values, MAX_VALUES, old, name);
      for (guint k = 0; nodes && k < nodes->len; k++)
        rename_in (g_array_index (nodes, Node, k).values, NODE_VALUES, old, name);
    }
  return true;
}

bool
parameter_remove (Document *document, guint index, GError **error)
{
  const char *name = document_get (document, ROLE_PARAMETER, index)->name;

  for (Role role = 0; role < N_ROLES; role++)
    for (guint i = 0; i < document_count (document, role); i++)
      if (uses (document_get (document, role, i), name))
        return refuse (error, _ ("“%s” cannot be removed while “%s” uses it"), name,
                       element_label (document_get (document, role, i)));
  g_ptr_array_remove_index (document->elements[ROLE_PARAMETER], index);
  return true;
}
