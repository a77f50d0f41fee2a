/* The manual: the pages of docs/ that are built into the program, read into blocks of Pango markup. */
#pragma once

#include <glib.h>

#define MANUAL_RESOURCES "/steiner/manual/"

typedef enum {
  BLOCK_HEADING,
  BLOCK_PARAGRAPH,
  BLOCK_CODE,
  BLOCK_TABLE,
  BLOCK_PICTURE,
} BlockKind;

typedef struct {
  BlockKind kind;
  char *markup;     /* NULL for a table; for a picture, what it shows */
  char *name;       /* a heading's anchor, a picture's file, or the bullet of an item in a list; or NULL */
  int level;        /* of a heading; for the rest, how many lists it lies in */
  GPtrArray *cells; /* the markup of a table, row by row from its header */
  guint columns;
} Block;

/* The files of the pages, in order. */
GStrv manual_list_pages (void);

/* An array of Block that starts with the title; NULL if there is no such page. */
GArray *manual_read_page (const char *file);
