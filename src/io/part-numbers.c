#include "io/part-numbers.h"

#include "base/error.h"
#include "model/document/annotation-kinds.h"
#include "model/document/parameters.h"
#include "model/document/placed.h"

static bool
resolve_end (const Document *document, const Scope *scope, GHashTable *keys, Element *annotation, int end,
             GError **error)
{
  int index = end_first_value (end) + END_PART;
  const Attribute *attribute = &annotation->kind->attributes[index];

  if (!annotation->values[index])
    return true;
  const char *text = expr_text (annotation->values[index]);
  double number = g_hash_table_contains (scope->parameters, text)
                      ? 0
                      : GPOINTER_TO_UINT (g_hash_table_lookup (keys, text));

  if (number == 0 && !value_evaluate (attribute, annotation->values[index], scope, &number, error))
    return error_add_attribute (error, attribute->name, text);
  if (number != floor (number) || number > document_count (document, ROLE_PART))
    return refuse (error, _ ("there is no part %g; parts are numbered from 1, in order"), number);
  annotation->ends[end] = document_get (document, ROLE_PART, (guint) number - 1)->id;
  element_set (annotation, index, NULL);
  return true;
}

static bool
all_are_named (const Document *document)
{
  for (guint i = 0; i < document_count (document, ROLE_PARAMETER); i++)
    if (!document_get (document, ROLE_PARAMETER, i)->name)
      return false;
  return true;
}

bool
part_numbers_resolve (Document *document, GError **error)
{
  g_autoptr (GHashTable) parameters = g_hash_table_new (g_str_hash, g_str_equal);
  g_autofree double *values = g_new0 (double, document_count (document, ROLE_PARAMETER));
  g_autoptr (GHashTable) keys = document_key_parts (document);
  Scope scope = { document->unit, parameters };

  /* A number may be an expression. Faults in the parameters are left for sketch_new() to tell of. */
  if (document_count (document, ROLE_ANNOTATION) > 0 && all_are_named (document))
    parameters_evaluate (document, &scope, values, NULL);
  for (guint i = 0; i < document_count (document, ROLE_ANNOTATION); i++) {
    Element *annotation = document_get (document, ROLE_ANNOTATION, i);

    for (int end = 0; end < annotation_count_ends (annotation_type (annotation)); end++)
      if (!resolve_end (document, &scope, keys, annotation, end, error))
        return error_add_element (error, annotation);
  }
  return true;
}

/* A parameter of the same name would be read in its place, and a word of the language not at all. */
static Expr *
spell_part (const Document *document, guint number)
{
  const char *key = document_get (document, ROLE_PART, number - 1)->key;

  if (key && expr_is_identifier (key) && !expr_is_keyword (key) &&
      document_find (document, ROLE_PARAMETER, key) < 0)
    return expr_parse (key, COMMA_REFUSE, NULL);
  return expr_new_number (number);
}

Element *
part_numbers_restore (const Document *document, const Element *annotation, GHashTable *numbers)
{
  Element *copy = element_copy (annotation);

  for (int end = 0; end < MAX_ENDS; end++)
    if (annotation->ends[end])
      element_set (copy, end_first_value (end) + END_PART,
                   spell_part (document, part_number (numbers, annotation->ends[end])));
  return copy;
}
