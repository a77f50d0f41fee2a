/* A DXF file, text or binary, as its list of group codes and values. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef struct {
  int code;
  int line;         /* of its value; 0 in a binary file */
  double number;    /* NaN unless the code is for a number and the value is one */
  const char *text; /* in the file's own encoding; empty for a binary number */
} Tag;

typedef struct {
  GString *bytes; /* that the texts point into */
  GArray *tags;   /* Tag; the last has the code 0 and no text */
} TagList;

bool tags_read (GBytes *contents, TagList *list, GError **error);
void tag_list_clear (TagList *list);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (TagList, tag_list_clear)

/* A record is a tag of code 0, which names it, and those up to the next. */

static inline bool
record_is (const Tag *record, const char *name)
{
  return g_ascii_strcasecmp (record->text, name) == 0;
}

/* The last record is its own next. */
const Tag *record_next (const Tag *record);

/* The value of the first tag with @code after @from in the same record. */
double tag_number (const Tag *from, int code, double fallback);
const char *tag_text (const Tag *from, int code, const char *fallback);

/* A whole number, held within ±10⁹. */
int tag_whole (const Tag *from, int code, int fallback);
