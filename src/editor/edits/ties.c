#include "editor/edits/ties.h"

#include "base/number.h"
#include "model/document/parameters.h"
#include "model/expr/expr-rewrite.h"

#include <string.h>

#define LONGEST_KEY 16

void
tie_clear (Tie *tie)
{
  g_clear_pointer (&tie->rest, expr_unref);
}

bool
tie_read (const Sketch *sketch, const Expr *expr, int axis, Tie *tie)
{
  guint position = 0;
  const char *name = expr ? expr_next_name (expr, &position) : NULL;
  int part = name && name_is_reference (name) ? part_referred_to (sketch->part_keys, name) : -1;
  int along;

  *tie = (Tie){ (guint) part };
  if (part < 0 || !g_str_has_prefix (expr_text (expr), name) ||
      !spot_parse_coordinate (strchr (name, '.') + 1, &tie->spot, &along, NULL) || along != axis)
    return false;
  const char *sign = expr_text (expr) + strlen (name);

  sign += strspn (sign, " ");
  if (!*sign)
    return true;
  g_autofree char *rest = g_strconcat (*sign == '-' ? "-" : "", sign + 1 + strspn (sign + 1, " "), NULL);

  tie->rest = *sign == '+' || *sign == '-' ? expr_parse (rest, COMMA_REFUSE, NULL) : NULL;
  return tie->rest && !expr_refers (tie->rest) &&
         expr_evaluate (tie->rest, &sketch->scope, &tie->offset, NULL);
}

Expr *
tie_write (const char *key, Spot spot, int axis, const Expr *rest)
{
  const char *more = rest && !g_str_equal (expr_text (rest), "0") ? expr_text (rest) : "";
  g_autofree char *text = g_strconcat (key, ".", spot_coordinate_name (spot, axis).text,
                                       !*more         ? ""
                                       : *more == '-' ? " - "
                                                      : " + ",
                                       more + (*more == '-'), NULL);

  return expr_parse (text, COMMA_REFUSE, NULL);
}

char *
key_make_free (GHashTable *keys, const char *wanted)
{
  gsize length = strlen (wanted);
  char *key = g_strdup (wanted);

  while (length > 1 && g_ascii_isdigit (wanted[length - 1]))
    length--;
  /* Counting on from how many there are keeps a long pattern quick. */
  for (guint number = MAX (g_hash_table_size (keys) + 1, 2);
       g_hash_table_contains (keys, key) || !part_check_key (key, NULL); number++) {
    g_free (key);
    key = g_strdup_printf ("%.*s%u", (int) length, wanted, number);
  }
  g_hash_table_insert (keys, g_strdup (key), NULL);
  return key;
}

const char *
part_need_key (Document *document, guint part)
{
  const Element *element = document_get (document, ROLE_PART, part);

  if (element->key)
    return element->key;
  g_autoptr (GHashTable) keys = document_key_parts (document);
  g_autofree char *plain = g_str_to_ascii (element->name ? element->name : "", "C");
  g_autoptr (GString) wanted = g_string_new (NULL);

  /* A name such as "IPE 300" would mislead once the part has been replaced. */
  for (const char *at = *plain && !strpbrk (plain, "0123456789?") ? plain : element->kind->tag;
       *at && wanted->len < LONGEST_KEY; at++)
    if (g_ascii_isalpha (*at))
      g_string_append_c (wanted, g_ascii_tolower (*at));
    else if (wanted->len > 0 && (*at == ' ' || *at == '-'))
      g_string_append_c (wanted, '_');
  return document_edit (document, ROLE_PART, part)->key =
             key_make_free (keys, wanted->len > 0 ? wanted->str : "part");
}

static bool
is_marked (GHashTable *keys, const char *name, const bool *parts)
{
  int part = name_is_reference (name) ? part_referred_to (keys, name) : -1;

  return part >= 0 && (!parts || parts[part]);
}

static const char *
find_marked (const Expr *expr, GHashTable *keys, const bool *parts)
{
  guint position = 0;
  const char *name = NULL;

  while (expr && (name = expr_next_name (expr, &position)) && !is_marked (keys, name, parts))
    continue;
  return name;
}

Expr *
references_freeze (const Sketch *sketch, Expr *expr, const bool *parts)
{
  g_autoptr (Expr) frozen = expr_ref (expr);
  double scale = box_magnitude (sketch->bounds);
  double value;
  guint position = 0;

  if (!find_marked (expr, sketch->part_keys, parts))
    return g_steal_pointer (&frozen);
  for (int axis = 0; axis < 2; axis++) {
    g_auto (Tie) tie = { 0 };

    if (tie_read (sketch, expr, axis, &tie) && expr_evaluate (expr, &sketch->scope, &value, NULL))
      return tie.rest ? expr_offset (tie.rest, value - tie.offset, scale)
                      : expr_new_number (number_tidy (value, scale));
  }
  for (const char *name; (name = expr_next_name (expr, &position));)
    if (is_marked (sketch->part_keys, name, parts) && scope_look_up (&sketch->scope, name, &value, NULL)) {
      g_autofree char *number =
          g_strdup_printf (value < 0 ? "(%s)" : "%s", number_text (number_tidy (value, scale)).text);
      g_autoptr (Expr) before = frozen;

      frozen = expr_rename (before, name, number);
    }
  position = 0;
  if (!expr_next_name (frozen, &position) && expr_evaluate (frozen, &sketch->scope, &value, NULL))
    return expr_new_number (number_tidy (value, scale));
  return g_steal_pointer (&frozen);
}

void
element_freeze (const Sketch *sketch, Element *element, const bool *parts)
{
  for (guint slot = 0; slot < element_count_slots (element); slot++)
    if (find_marked (element_slot (element, slot), sketch->part_keys, parts))
      element_set_slot (element, slot, references_freeze (sketch, element_slot (element, slot), parts));
}

bool
element_refers_to (const Element *element, guint slot, GHashTable *keys, const bool *parts)
{
  ReferenceWalk walk = { 0 };

  if (slot != ANY_SLOT)
    return find_marked (element_slot (element, slot), keys, parts) != NULL;
  for (const char *name; (name = element_next_reference (element, &walk));)
    if (is_marked (keys, name, parts))
      return true;
  return false;
}

void
element_rename_keys (Element *element, GHashTable *renamed)
{
  for (guint slot = 0; slot < element_count_slots (element); slot++) {
    g_autoptr (Expr) old = expr_ref (element_slot (element, slot));
    guint position = 0;

    for (const char *name; old && (name = expr_next_name (old, &position));) {
      g_autofree char *key = g_strndup (name, strcspn (name, "."));
      const char *fresh = name_is_reference (name) ? g_hash_table_lookup (renamed, key) : NULL;
      g_autofree char *reference = fresh ? g_strconcat (fresh, strchr (name, '.'), NULL) : NULL;

      if (reference)
        element_set_slot (element, slot, expr_rename (element_slot (element, slot), name, reference));
    }
  }
}
