#include "io/import/svg-tree.h"

#include "base/error.h"
#include "io/xml.h"

#include <string.h>

#define DEEPEST 250

typedef struct {
  SvgTree *tree;
  SvgNode *open;
  int depth;
  GString *sheet;
} Builder;

static void
node_free (gpointer data)
{
  g_free (((SvgNode *) data)->name);
  g_strfreev (((SvgNode *) data)->attributes);
  g_free (data);
}

static bool
on_open (gpointer data, const XmlTag *tag, GError **error)
{
  Builder *builder = data;
  SvgNode *parent = builder->open;
  SvgNode *node = g_new (SvgNode, 1);
  g_autofree char *shown = parent ? NULL : excerpt (tag->name);

  *node = (SvgNode){ g_strdup (tag->name + (g_str_has_prefix (tag->name, "svg:") ? 4 : 0)),
                     g_strdupv ((char **) tag->attributes), tag->line, parent };
  g_ptr_array_add (builder->tree->nodes, node);
  *(!parent ? &builder->tree->root : parent->last ? &parent->last->next : &parent->first) = node;
  if (parent)
    parent->last = node;
  builder->open = node;
  if (svg_attribute (node, "id") && !g_hash_table_contains (builder->tree->ids, svg_attribute (node, "id")))
    g_hash_table_insert (builder->tree->ids, (gpointer) svg_attribute (node, "id"), node);
  if (!parent && !g_str_equal (node->name, "svg"))
    return refuse (error, _ ("this is not an SVG drawing: it starts with <%s> instead of <svg>"), shown);
  return ++builder->depth <= DEEPEST || refuse (error, _ ("elements are nested more than %d deep"), DEEPEST);
}

static bool
on_close (gpointer data, GError **error)
{
  Builder *builder = data;

  builder->open = builder->open->parent;
  builder->depth--;
  return true;
}

static void
on_text (gpointer data, const char *characters, int length)
{
  Builder *builder = data;

  if (builder->open && g_str_equal (builder->open->name, "style"))
    g_string_append_len (builder->sheet, characters, length);
}

static void
free_text (gpointer text)
{
  g_string_free (text, TRUE);
}

static void
read_sheet (char *sheet, GHashTable *rules)
{
  for (char *start, *end = sheet; (start = strstr (end, "/*")) && (end = strstr (start + 2, "*/"));)
    memset (start, ' ', end + 2 - start);
  g_auto (GStrv) blocks = g_strsplit (sheet, "}", -1);

  for (char **block = blocks; *block; block++) {
    g_auto (GStrv) halves = g_strsplit (*block, "{", 2);
    g_auto (GStrv) selectors = g_strv_length (halves) == 2 ? g_strsplit (halves[0], ",", 200) : NULL;

    for (char **selector = selectors; selector && *selector; selector++) {
      if (!g_hash_table_contains (rules, g_strstrip (*selector)))
        g_hash_table_insert (rules, g_strdup (*selector), g_string_new (NULL));
      GString *declarations = g_hash_table_lookup (rules, *selector);

      if (declarations->len < 2000)
        g_string_append_printf (declarations, ";%.2000s", halves[1]);
    }
  }
}

bool
svg_tree_read (GBytes *contents, SvgTree *tree, GError **error)
{
  static const XmlHandler handler = { on_open, on_close, NULL, on_text };
  g_autoptr (GString) sheet = g_string_new (NULL);

  *tree =
      (SvgTree){ NULL, g_ptr_array_new_with_free_func (node_free), g_hash_table_new (g_str_hash, g_str_equal),
                 g_hash_table_new_full (g_str_hash, g_str_equal, g_free, free_text) };
  if (!xml_read (contents, &handler, &(Builder){ tree, .sheet = sheet }, error))
    return false;
  read_sheet (sheet->str, tree->rules);
  return true;
}

void
svg_tree_clear (SvgTree *tree)
{
  g_clear_pointer (&tree->rules, g_hash_table_unref);
  g_clear_pointer (&tree->ids, g_hash_table_unref);
  g_clear_pointer (&tree->nodes, g_ptr_array_unref);
}

const char *
svg_attribute (const SvgNode *node, const char *name)
{
  return xml_attribute ((const char *const *) node->attributes, name);
}

/* A later declaration takes the place of what is in @value. */
static void
look_in (const char *declarations, const char *name, char **value)
{
  for (const char *at = declarations; at && *at; at += strcspn (at, ";")) {
    at += strspn (at, "; \t\n");
    if (!g_str_has_prefix (at, name))
      continue;
    const char *colon = at + strlen (name) + strspn (at + strlen (name), " \t\n");

    if (*colon == ':') {
      g_free (*value);
      *value = g_strndup (colon + 1, strcspn (colon + 1, ";!"));
    }
  }
}

static void
look_in_rule (const SvgTree *tree, const char *sign, const char *word, const char *name, char **value)
{
  g_autofree char *selector = word ? g_strconcat (sign, word, NULL) : NULL;
  const GString *declarations = selector ? g_hash_table_lookup (tree->rules, selector) : NULL;

  look_in (declarations ? declarations->str : NULL, name, value);
}

char *
svg_property (const SvgTree *tree, const SvgNode *node, const char *name)
{
  char *value = g_strdup (svg_attribute (node, name));

  if (g_hash_table_size (tree->rules) > 0) {
    g_auto (GStrv) classes =
        g_strsplit (svg_attribute (node, "class") ? svg_attribute (node, "class") : "", " ", 20);

    look_in_rule (tree, "", node->name, name, &value);
    for (char **class = classes; *class; class ++)
      look_in_rule (tree, ".", *class, name, &value);
    look_in_rule (tree, "#", svg_attribute (node, "id"), name, &value);
  }
  look_in (svg_attribute (node, "style"), name, &value);
  return value ? g_strstrip (value) : NULL;
}
