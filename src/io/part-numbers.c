#include "io/part-numbers.h"

#include "base/error.h"
#include "model/document/annotation-kinds.h"
#include "model/document/parameters.h"
#include "model/document/placed.h"

static bool
resolve_end (const Document *document, const Scope *scope, Element *annotation, int end, GError **error)
{
  int index = end_first_value (end) + END_PART;
  const Attribute *attribute = &annotation->kind->attributes[index];
  double number;

  if (!annotation->values[index])
    return true;
  if (!value_evaluate (attribute, annotation->values[index], scope, &number, error))
    return error_add_attribute (error, attribute->name, expr_text (annotation->values[index]));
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
  Scope scope = { document->unit, parameters };

  /* A number may be an expression. Faults in the parameters are left for sketch_new() to tell of. */
  if (document_count (document, ROLE_ANNOTATION) > 0 && all_are_named (document))
    parameters_evaluate (document, &scope, values, NULL);
  for (guint i = 0; i < document_count (document, ROLE_ANNOTATION); i++) {
    Element *annotation = document_get (document, ROLE_ANNOTATION, i);

    for (int end = 0; end < annotation_count_ends (annotation_type (annotation)); end++)
      if (!resolve_end (document, &scope, annotation, end, error))
        return error_add_element (error, annotation);
  }
  return true;
}

Element *
part_numbers_restore (const Element *annotation, GHashTable *numbers)
{
  Element *copy = element_copy (annotation);

  for (int end = 0; end < MAX_ENDS; end++)
    if (annotation->ends[end])
      element_set (copy, end_first_value (end) + END_PART,
                   expr_new_number (part_number (numbers, annotation->ends[end])));
  return copy;
}
