#include "io/doctype.h"

#include "base/error.h"
#include "base/limits.h"

#include <string.h>

#define SPACE " \t\n"
#define LONGEST_NAME 64

static void
read_entity (const char *at, GHashTable *entities)
{
  const char *name = at + strspn (at, SPACE);
  const char *after = name + strcspn (name, SPACE);
  const char *quote = after + strspn (after, SPACE);

  if (*quote != '"' && *quote != '\'')
    return;
  gsize length = strcspn (quote + 1, "\"'<&\n");

  if (quote[1 + length] == *quote)
    g_hash_table_insert (entities, g_strndup (name, after - name), g_strndup (quote + 1, length));
}

/* Returns its end. */
static char *
read_doctype (char *at, GHashTable *entities)
{
  for (int depth = 0; *at; at++) {
    char *end = g_str_has_prefix (at, "<!--") ? strstr (at, "-->")
                : *at == '"' || *at == '\''   ? strchr (at + 1, *at)
                                              : at;

    if (!end)
      return at + strlen (at);
    if (g_str_has_prefix (at, "<!ENTITY"))
      read_entity (at + strlen ("<!ENTITY"), entities);
    depth += end > at ? 0 : (*at == '<') - (*at == '>');
    at = end + (end > at && *at == '<' ? 2 : 0);
    if (depth == 0)
      return at + 1;
  }
  return at;
}

bool
doctype_remove (GString *xml, GError **error)
{
  static const char *const predefined[] = { "amp", "lt", "gt", "quot", "apos", NULL };
  g_autoptr (GHashTable) entities = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  g_autoptr (GString) out = g_string_sized_new (xml->len);
  char *start = strstr (xml->str, "<!DOCTYPE");

  for (char *at = start, *end = start ? read_doctype (start, entities) : NULL; at < end; at++)
    *at = *at == '\n' ? '\n' : ' ';
  for (const char *at = xml->str; *at && out->len <= MAX_FILE_BYTES; at++) {
    const char *end =
        *at == '&' && at[1] != '#' ? memchr (at, ';', MIN (LONGEST_NAME, xml->str + xml->len - at)) : NULL;
    g_autofree char *name = end ? g_strndup (at + 1, end - at - 1) : NULL;

    if (!name || strpbrk (name, SPACE "<>&\"'") || g_strv_contains (predefined, name)) {
      g_string_append_c (out, *at);
    } else {
      g_string_append (out,
                       g_hash_table_contains (entities, name) ? g_hash_table_lookup (entities, name) : "");
      at = end;
    }
  }
  if (out->len > MAX_FILE_BYTES)
    return refuse (error, _ ("the file is too large; the limit is %d MB"), MAX_FILE_MEGABYTES);
  g_string_assign (xml, out->str);
  return true;
}
