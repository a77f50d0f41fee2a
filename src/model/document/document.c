#include "model/document/document.h"

#include "base/error.h"

const HeadingName heading_names[N_HEADING_FIELDS] = {
  [HEADING_PROJECT] = { "project", N_ ("Project") },
  [HEADING_AUTHOR] = { "author", N_ ("Author") },
  [HEADING_CHECKER] = { "checker", N_ ("Checker") },
  [HEADING_DATE] = { "date", N_ ("Date") },
};

Document *
document_new (Unit unit)
{
  Document *document = g_atomic_rc_box_new0 (Document);

  document->unit = unit;
  for (Role role = 0; role < N_ROLES; role++)
    document->elements[role] = g_ptr_array_new_with_free_func ((GDestroyNotify) element_unref);
  return document;
}

Document *
document_copy (const Document *document)
{
  Document *copy = document_new (document->unit);

  copy->title = g_strdup (document->title);
  for (HeadingField field = 0; field < N_HEADING_FIELDS; field++)
    copy->heading[field] = g_strdup (document->heading[field]);
  copy->assumption = g_strdup (document->assumption);
  copy->opening_comment = g_strdup (document->opening_comment);
  copy->closing_comment = g_strdup (document->closing_comment);
  for (Role role = 0; role < N_ROLES; role++)
    for (guint i = 0; i < document_count (document, role); i++)
      g_ptr_array_add (copy->elements[role], element_ref (document_get (document, role, i)));
  return copy;
}

Document *
document_ref (Document *document)
{
  return g_atomic_rc_box_acquire (document);
}

static void
document_clear (gpointer data)
{
  Document *document = data;

  g_free (document->title);
  for (HeadingField field = 0; field < N_HEADING_FIELDS; field++)
    g_free (document->heading[field]);
  g_free (document->assumption);
  g_free (document->opening_comment);
  g_free (document->closing_comment);
  for (Role role = 0; role < N_ROLES; role++)
    g_ptr_array_unref (document->elements[role]);
}

void
document_unref (Document *document)
{
  g_atomic_rc_box_release_full (document, document_clear);
}

void
document_seal (Document *document)
{
  if (document->sealed)
    return;
  document->sealed = true;
  /* Another thread may be reading one that is sealed already. */
  for (Role role = 0; role < N_ROLES; role++)
    for (guint i = 0; i < document_count (document, role); i++)
      if (!document_get (document, role, i)->sealed)
        document_get (document, role, i)->sealed = true;
}

GHashTable *
document_number_parts (const Document *document)
{
  GHashTable *numbers = g_hash_table_new (NULL, NULL);

  for (guint i = 0; i < document_count (document, ROLE_PART); i++)
    g_hash_table_insert (numbers, GUINT_TO_POINTER (document_get (document, ROLE_PART, i)->id),
                         GUINT_TO_POINTER (i + 1));
  g_assert (g_hash_table_size (numbers) == document_count (document, ROLE_PART));
  return numbers;
}

GHashTable *
document_key_parts (const Document *document)
{
  GHashTable *keys = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);

  for (guint i = document_count (document, ROLE_PART); i-- > 0;)
    if (document_get (document, ROLE_PART, i)->key)
      g_hash_table_insert (keys, g_strdup (document_get (document, ROLE_PART, i)->key),
                           GUINT_TO_POINTER (i + 1));
  return keys;
}

int
part_referred_to (GHashTable *keys, const char *reference)
{
  g_autofree char *key = g_strndup (reference, strcspn (reference, "."));

  return (int) GPOINTER_TO_UINT (g_hash_table_lookup (keys, key)) - 1;
}

static bool
ends_equal (const Document *a, const Document *b)
{
  if (document_count (a, ROLE_ANNOTATION) == 0)
    return true;
  g_autoptr (GHashTable) in_a = document_number_parts (a);
  g_autoptr (GHashTable) in_b = document_number_parts (b);

  for (guint i = 0; i < document_count (a, ROLE_ANNOTATION); i++)
    for (int end = 0; end < MAX_ENDS; end++)
      if (part_number (in_a, document_get (a, ROLE_ANNOTATION, i)->ends[end]) !=
          part_number (in_b, document_get (b, ROLE_ANNOTATION, i)->ends[end]))
        return false;
  return true;
}

bool
document_equal (const Document *a, const Document *b)
{
  if (a == b)
    return true;
  for (Role role = 0; role < N_ROLES; role++) {
    if (document_count (a, role) != document_count (b, role))
      return false;
    for (guint i = 0; i < document_count (a, role); i++)
      if (!element_equal (document_get (a, role, i), document_get (b, role, i)))
        return false;
  }
  for (HeadingField field = 0; field < N_HEADING_FIELDS; field++)
    if (g_strcmp0 (a->heading[field], b->heading[field]) != 0)
      return false;
  return a->unit == b->unit && g_strcmp0 (a->title, b->title) == 0 &&
         g_strcmp0 (a->opening_comment, b->opening_comment) == 0 &&
         g_strcmp0 (a->closing_comment, b->closing_comment) == 0 && ends_equal (a, b);
}

int
document_find (const Document *document, Role role, const char *name)
{
  for (guint i = 0; i < document_count (document, role); i++)
    if (g_strcmp0 (document_get (document, role, i)->name, name) == 0)
      return (int) i;
  return -1;
}

Element *
document_add (Document *document, Element *element)
{
  g_assert (!document->sealed && element->kind->role != ROLE_NODE);
  g_ptr_array_add (document->elements[element->kind->role], element);
  return element;
}

Element *
document_edit (Document *document, Role role, guint index)
{
  g_autoptr (Element) shared = document_get (document, role, index);

  g_assert (!document->sealed && index < document_count (document, role));
  document->elements[role]->pdata[index] = element_copy (shared);
  return document_get (document, role, index);
}

static void
set_text (const Document *document, char **slot, const char *text)
{
  char *copy = text && *text ? g_strdup (text) : NULL;

  g_assert (!document->sealed);
  g_free (*slot);
  *slot = copy;
}

void
document_set_title (Document *document, const char *title)
{
  set_text (document, &document->title, title);
}

void
document_set_heading (Document *document, HeadingField field, const char *text)
{
  set_text (document, &document->heading[field], text);
}

bool
document_assign (Document *document, const char *assignment, GError **error)
{
  g_auto (GStrv) sides = g_strsplit (assignment, "=", 2);

  if (!sides[0] || !sides[1])
    return refuse (error, _ ("write it as NAME=EXPRESSION"));
  int index = document_find (document, ROLE_PARAMETER, g_strstrip (sides[0]));
  if (index < 0)
    return refuse (error, _ ("the document has no parameter “%s”"), sides[0]);
  Expr *expr = expr_parse (g_strstrip (sides[1]), COMMA_REFUSE, error);
  if (expr)
    element_set (document_edit (document, ROLE_PARAMETER, index), 0, expr);
  return expr != NULL;
}
