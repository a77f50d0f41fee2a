#include "config.h"

#include "app/dialogs/manual.h"

/* cmark-gfm looks for bool in a "config.h", and finds ours. */
#include <stdbool.h>

#include <cmark-gfm-core-extensions.h>
#include <gio/gio.h>

GStrv
manual_list_pages (void)
{
  return g_strsplit (MANUAL_PAGES, " ", -1);
}

static void
append_escaped (GString *out, const char *text)
{
  g_autofree char *escaped = g_markup_escape_text (text, -1);

  g_string_append (out, escaped);
}

static void
append_inlines (GString *out, cmark_node *parent)
{
  static const struct {
    cmark_node_type type;
    const char *before, *after;
  } styles[] = {
    { CMARK_NODE_EMPH, "<i>", "</i>" },
    { CMARK_NODE_STRONG, "<b>", "</b>" },
    { CMARK_NODE_CODE,
      "<span face='monospace' size='90%' bgcolor='gray' bgalpha='15%' insert_hyphens='false'>", "</span>" },
    { CMARK_NODE_LINK, "\">", "</a>" },
    { CMARK_NODE_SOFTBREAK, " ", "" },
    { CMARK_NODE_LINEBREAK, "\n", "" },
    { CMARK_NODE_NONE, "", "" },
  };

  for (cmark_node *node = cmark_node_first_child (parent); node; node = cmark_node_next (node)) {
    gsize i = 0;

    while (styles[i].type != CMARK_NODE_NONE && styles[i].type != cmark_node_get_type (node))
      i++;
    if (styles[i].type == CMARK_NODE_LINK)
      append_escaped (g_string_append (out, "<a href=\""), cmark_node_get_url (node));
    g_string_append (out, styles[i].before);
    if (cmark_node_get_literal (node))
      append_escaped (out, cmark_node_get_literal (node));
    append_inlines (out, node);
    g_string_append (out, styles[i].after);
  }
}

static char *
markup_of (cmark_node *node)
{
  GString *out = g_string_new (NULL);

  append_inlines (out, node);
  return g_string_free (out, FALSE);
}

/* As GitHub names a heading, so that the same links work there. */
static void
append_anchor (GString *out, cmark_node *node)
{
  for (const char *at = cmark_node_get_literal (node); at && *at; at = g_utf8_next_char (at))
    if (*at == ' ' || *at == '-')
      g_string_append_c (out, '-');
    else if (*at == '_' || g_unichar_isalnum (g_utf8_get_char (at)))
      g_string_append_unichar (out, g_unichar_tolower (g_utf8_get_char (at)));
  for (cmark_node *child = cmark_node_first_child (node); child; child = cmark_node_next (child))
    append_anchor (out, child);
}

static Block
read_heading (cmark_node *node)
{
  GString *anchor = g_string_new (NULL);

  append_anchor (anchor, node);
  return (Block){ BLOCK_HEADING, markup_of (node), g_string_free (anchor, FALSE),
                  cmark_node_get_heading_level (node) };
}

/* NULL unless @paragraph begins an item of a list. */
static char *
bullet_of (cmark_node *paragraph)
{
  cmark_node *item = cmark_node_parent (paragraph);

  if (cmark_node_get_type (item) != CMARK_NODE_ITEM || cmark_node_previous (paragraph))
    return NULL;
  if (cmark_node_get_list_type (cmark_node_parent (item)) != CMARK_ORDERED_LIST)
    return g_strdup ("•");
  int number = cmark_node_get_list_start (cmark_node_parent (item));

  while ((item = cmark_node_previous (item)))
    number++;
  return g_strdup_printf ("%d.", number);
}

static Block
read_paragraph (cmark_node *node, int level)
{
  cmark_node *first = cmark_node_first_child (node);

  if (cmark_node_get_type (first) == CMARK_NODE_IMAGE && !cmark_node_next (first))
    return (Block){ BLOCK_PICTURE, markup_of (first), g_strdup (cmark_node_get_url (first)), level };
  return (Block){ BLOCK_PARAGRAPH, markup_of (node), bullet_of (node), level };
}

static Block
read_table (cmark_node *node, int level)
{
  GPtrArray *cells = g_ptr_array_new_with_free_func (g_free);

  for (cmark_node *row = cmark_node_first_child (node); row; row = cmark_node_next (row))
    for (cmark_node *cell = cmark_node_first_child (row); cell; cell = cmark_node_next (cell))
      g_ptr_array_add (cells, markup_of (cell));
  return (Block){ BLOCK_TABLE, NULL, NULL, level, cells, cmark_gfm_extensions_get_table_columns (node) };
}

static void
read_blocks (GArray *blocks, cmark_node *parent, int level)
{
  for (cmark_node *node = cmark_node_first_child (parent); node; node = cmark_node_next (node)) {
    cmark_node_type type = cmark_node_get_type (node);
    Block block;

    if (type == CMARK_NODE_HEADING) {
      block = read_heading (node);
    } else if (type == CMARK_NODE_PARAGRAPH) {
      block = read_paragraph (node, level);
    } else if (type == CMARK_NODE_CODE_BLOCK) {
      block = (Block){ BLOCK_CODE, g_strchomp (g_markup_escape_text (cmark_node_get_literal (node), -1)),
                       NULL, level };
    } else if (g_str_equal (cmark_node_get_type_string (node), "table")) {
      block = read_table (node, level);
    } else {
      read_blocks (blocks, node, level + (type == CMARK_NODE_LIST));
      continue;
    }
    g_array_append_val (blocks, block);
  }
}

static void
block_clear (gpointer data)
{
  Block *block = data;

  g_free (block->markup);
  g_free (block->name);
  g_clear_pointer (&block->cells, g_ptr_array_unref);
}

GArray *
manual_read_page (const char *file)
{
  g_autofree char *path = g_strconcat (MANUAL_RESOURCES, file, NULL);
  g_autoptr (GBytes) text = g_str_has_suffix (file, ".md") ? g_resources_lookup_data (path, 0, NULL) : NULL;

  if (!text)
    return NULL;
  GArray *blocks = g_array_new (FALSE, FALSE, sizeof (Block));
  cmark_parser *parser = cmark_parser_new (CMARK_OPT_DEFAULT);

  cmark_gfm_core_extensions_ensure_registered ();
  cmark_parser_attach_syntax_extension (parser, cmark_find_syntax_extension ("table"));
  cmark_parser_feed (parser, g_bytes_get_data (text, NULL), g_bytes_get_size (text));
  cmark_node *document = cmark_parser_finish (parser);

  g_array_set_clear_func (blocks, block_clear);
  read_blocks (blocks, document, 0);
  cmark_node_free (document);
  cmark_parser_free (parser);
  return blocks;
}
