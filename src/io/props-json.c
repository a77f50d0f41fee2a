/* Written directly, because json-glib 1.6 prints 1e20 as "1e+20.0", which is not JSON. */
#include "io/props.h"

#include "base/number.h"
#include "model/algebra/term-read.h"
#include "model/algebra/term-write.h"
#include "model/analysis/bending.h"
#include "model/quantities/letters.h"
#include "model/quantities/quantity.h"
#include "model/quantities/summary.h"

#include <string.h>

/* A value, or an object whose members keep the order in which they were first named. */
typedef struct {
  char *name;
  GString *text; /* the value; empty for an object */
  GPtrArray *members;
  GHashTable *by_name;
} Member;

static void
write_string (GString *out, const char *text)
{
  g_string_append_c (out, '"');
  for (; *text; text++)
    if (*text == '"' || *text == '\\')
      g_string_append_printf (out, "\\%c", *text);
    else if ((guchar) *text < ' ')
      g_string_append_printf (out, "\\u%04x", *text);
    else
      g_string_append_c (out, *text);
  g_string_append_c (out, '"');
}

static void
separate (GString *out)
{
  if (!strchr ("{[", out->str[out->len - 1]))
    g_string_append_c (out, ',');
}

/* Returns the place for the value of a dotted @key. */
static GString *
member_at (Member *object, const char *key)
{
  gsize length = strcspn (key, ".");
  g_autofree char *name = g_strndup (key, length);

  if (!object->members) {
    object->members = g_ptr_array_new_with_free_func (g_free);
    object->by_name = g_hash_table_new (g_str_hash, g_str_equal);
  }
  Member *member = g_hash_table_lookup (object->by_name, name);

  if (!member) {
    member = g_memdup2 (&(Member){ g_steal_pointer (&name), g_string_new (NULL) }, sizeof (Member));
    g_ptr_array_add (object->members, member);
    g_hash_table_insert (object->by_name, member->name, member);
  }
  return key[length] ? member_at (member, key + length + 1) : member->text;
}

/* Frees all that is in @object. */
static void
write_object (GString *out, Member *object)
{
  g_string_append_c (out, '{');
  for (guint i = 0; object->members && i < object->members->len; i++) {
    Member *member = object->members->pdata[i];

    separate (out);
    write_string (out, member->name);
    g_string_append (g_string_append_c (out, ':'), member->text->str);
    if (member->text->len == 0)
      write_object (out, member);
    g_string_free (member->text, TRUE);
    g_free (member->name);
  }
  g_string_append_c (out, '}');
  g_clear_pointer (&object->by_name, g_hash_table_unref);
  g_clear_pointer (&object->members, g_ptr_array_unref);
}

static void
set_number (const char *key, double value, const Quantity *quantity, gpointer object)
{
  g_string_assign (member_at (object, key), number_text (value).text);
}

static void
write_kern_points (GString *out, const Props *props)
{
  const GArray *points = bending_kern (props->results)->points;
  double factor = unit_convert (1, props->results->sketch->scope.unit, props->unit, 1);

  g_string_append_c (out, '[');
  for (guint i = 0; i < points->len; i++) {
    Vec2 point = vec2_scale (g_array_index (points, Vec2, i), factor);

    separate (out);
    g_string_append_printf (out, "{\"x\":%s,\"y\":%s}", number_text (point.x).text,
                            number_text (point.y).text);
  }
  g_string_append_c (out, ']');
}

static void
write_warnings (GString *out, const GArray *warnings)
{
  g_string_append_c (out, '[');
  for (guint i = 0; i < warnings->len; i++) {
    separate (out);
    write_string (out, g_array_index (warnings, Warning, i).text);
  }
  g_string_append_c (out, ']');
}

static void
write_notes (GString *out, const Results *results)
{
  g_autoptr (GPtrArray) notes = summary_caveats (results);

  if (letters_of (results))
    g_ptr_array_extend_and_steal (notes, letters_notes (results, true));
  g_string_append_c (out, '[');
  for (guint i = 0; i < notes->len; i++) {
    separate (out);
    write_string (out, notes->pdata[i]);
  }
  g_string_append_c (out, ']');
}

/* Each gives its result as it is printed, from the parameters as they are printed. */
static void
write_formulas (GString *out, const Props *props)
{
  const GArray *formulas = letters_of (props->results)->formulas;
  Unit unit = props->results->sketch->scope.unit;
  g_autoptr (TermPool) pool G_GNUC_UNUSED = term_pool_open ();

  g_string_append_c (out, '{');
  for (guint i = 0; i < formulas->len; i++) {
    const Formula *formula = &g_array_index (formulas, Formula, i);

    if (!formula->term)
      continue;
    g_autofree char *text = term_to_text (term_mul (
        formula->term, term_pow (term_unit_ratio (unit, props->unit), dimension_power (formula->dimension))));

    separate (out);
    write_string (out, formula->key);
    write_string (g_string_append_c (out, ':'), text);
  }
  g_string_append_c (out, '}');
}

static void
write_parts (GString *out, const Props *props)
{
  const Sketch *sketch = props->results->sketch;

  g_string_append_c (out, '[');
  for (guint i = 0; i < sketch->parts->len; i++)
    if (kind_is_area (sketch_part (sketch, i)->element->kind)) {
      Member row = { NULL };

      quantities_visit_part (props->results, i, props->unit, set_number, &row);
      separate (out);
      write_object (out, &row);
    }
  g_string_append_c (out, ']');
}

char *
props_to_json (const Props *props)
{
  GString *out = g_string_new (NULL);
  Member root = { NULL };

  write_string (member_at (&root, "file"), props->file);
  write_string (member_at (&root, "units"), unit_name (props->unit));
  quantities_visit (props->results, ALL_QUANTITIES, props->unit, set_number, &root);
  if (quantity_group_applies (QUANTITIES_KERN, props->results))
    write_kern_points (member_at (&root, "kern.points"), props);
  member_at (&root, "parameters");
  if (letters_of (props->results))
    write_formulas (member_at (&root, "formulas"), props);
  write_warnings (member_at (&root, "warnings"), props->warnings);
  write_notes (member_at (&root, "notes"), props->results);
  write_parts (member_at (&root, "parts"), props);
  write_object (out, &root);
  return g_string_free (g_string_append_c (out, '\n'), FALSE);
}
