/* The elements of an SVG file, with their styles. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef struct SvgNode SvgNode;

struct SvgNode {
  char *name; /* without an svg: prefix */
  GStrv attributes;
  int line;
  SvgNode *parent, *first, *last, *next;

  /* The reader's own: its size and its levels of use elements, once those are expanded. */
  double weight;
  int height;
};

typedef struct {
  SvgNode *root;
  GPtrArray *nodes;
  GHashTable *ids;
  GHashTable *rules; /* declarations, by selectors of the forms tag, .class and #id */
} SvgTree;

bool svg_tree_read (GBytes *contents, SvgTree *tree, GError **error);
void svg_tree_clear (SvgTree *tree);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (SvgTree, svg_tree_clear)

const char *svg_attribute (const SvgNode *node, const char *name);

/* What its style, the style sheet or an attribute gives it, not counting what it inherits; or NULL. */
char *svg_property (const SvgTree *tree, const SvgNode *node, const char *name);
