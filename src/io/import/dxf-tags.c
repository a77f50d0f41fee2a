#include "io/import/dxf-tags.h"

#include "base/error.h"
#include "io/text.h"

#include <math.h>
#include <string.h>

#define BINARY_SIGN "AutoCAD Binary DXF\r\n\x1a"

/* A whole number's value is its size in bytes. */
typedef enum {
  TYPE_TEXT = 0,
  TYPE_FLAG = 1,
  TYPE_SHORT = 2,
  TYPE_LONG = 4,
  TYPE_HUGE = 8,
  TYPE_REAL,
  TYPE_CHUNK,
} Type;

/* From "Group Code Value Types" in Autodesk's DXF Reference. */
static Type
type_of (int code)
{
  static const struct {
    int last;
    Type type;
  } ranges[] = {
    { 9, TYPE_TEXT },     { 59, TYPE_REAL },   { 79, TYPE_SHORT },   { 89, TYPE_TEXT },   { 99, TYPE_LONG },
    { 109, TYPE_TEXT },   { 149, TYPE_REAL },  { 159, TYPE_TEXT },   { 169, TYPE_HUGE },  { 179, TYPE_SHORT },
    { 209, TYPE_TEXT },   { 239, TYPE_REAL },  { 269, TYPE_TEXT },   { 289, TYPE_SHORT }, { 299, TYPE_FLAG },
    { 309, TYPE_TEXT },   { 319, TYPE_CHUNK }, { 369, TYPE_TEXT },   { 389, TYPE_SHORT }, { 399, TYPE_TEXT },
    { 409, TYPE_SHORT },  { 419, TYPE_TEXT },  { 429, TYPE_LONG },   { 439, TYPE_TEXT },  { 459, TYPE_LONG },
    { 469, TYPE_REAL },   { 1003, TYPE_TEXT }, { 1004, TYPE_CHUNK }, { 1009, TYPE_TEXT }, { 1059, TYPE_REAL },
    { 1070, TYPE_SHORT }, { 1071, TYPE_LONG },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (ranges); i++)
    if (code <= ranges[i].last)
      return ranges[i].type;
  return TYPE_TEXT;
}

/* Returns whether it is the end of the file. */
static bool
add_tag (TagList *list, Tag tag)
{
  bool last = tag.code == 0 && record_is (&tag, "EOF");

  if (tag.code == 0 && !*tag.text)
    tag.text = "?";
  if (!last && tag.code != 999)
    g_array_append_val (list->tags, tag);
  return last;
}

static char *
take_line (char **at, int *line)
{
  char *start = *at;

  *at += strcspn (start, "\n");
  if (**at)
    *(*at)++ = '\0';
  (*line)++;
  return g_strstrip (start);
}

/* Some programs write their locale's decimal comma. */
static double
read_number (char *text)
{
  char *end;
  double number = g_ascii_strtod (g_strdelimit (text, ",", '.'), &end);

  return end > text && !*end && isfinite (number) ? number : NAN;
}

static bool
read_text (TagList *list, GError **error)
{
  int line = 0;

  for (char *at = list->bytes->str; *at;) {
    char *code = take_line (&at, &line);
    gint64 number;

    if (!*code || *code == '\x1a')
      continue;
    if (!g_ascii_string_to_signed (code, 10, -5, 1071, &number, NULL)) {
      g_autofree char *valid = g_utf8_make_valid (code, -1);
      g_autofree char *shown = excerpt (valid);

      refuse (error,
              list->tags->len > 0 ? _ ("“%s” stands where a group code should; the DXF file is damaged")
                                  : _ ("this is not a DXF file: it starts with “%s”"),
              shown);
      return error_add_place (error, line, NULL);
    }
    char *text = take_line (&at, &line);
    Type type = type_of ((int) number);

    if (add_tag (list, (Tag){ (int) number, line,
                              type == TYPE_TEXT || type == TYPE_CHUNK ? NAN : read_number (text), text }))
      break;
  }
  return true;
}

/* Little-endian and signed. The buffer has spare bytes past its end. */
static gint64
take_whole (const guchar **at, int size)
{
  guint64 value = (*at)[size - 1] & 0x80 && size > 1 ? G_MAXUINT64 : 0;

  for (int i = size - 1; i >= 0; i--)
    value = value << 8 | (*at)[i];
  *at += size;
  return (gint64) value;
}

/* Up to release 12 a code is one byte, and since then two. */
static void
read_binary (TagList *list)
{
  const guchar *at = (const guchar *) list->bytes->str + sizeof BINARY_SIGN;
  const guchar *end = (const guchar *) list->bytes->str + list->bytes->len - 16;
  bool wide = at[1] == 0 || at[1] == 999 >> 8;

  while (at < end) {
    Tag tag = { (int) take_whole (&at, wide ? 2 : 1), 0, NAN, "" };

    if (!wide && tag.code == 255)
      tag.code = (int) take_whole (&at, 2);
    Type type = type_of (tag.code);

    if (type == TYPE_TEXT) {
      tag.text = (const char *) at;
      at += strlen (tag.text) + 1;
    } else if (type == TYPE_CHUNK) {
      at += MIN (1 + *at, end + 1 - at);
    } else if (type == TYPE_REAL) {
      memcpy (&tag.number, &(gint64){ take_whole (&at, 8) }, 8);
      tag.number = isfinite (tag.number) ? tag.number : NAN;
    } else {
      tag.number = (double) take_whole (&at, (int) type);
    }
    if (at > end || add_tag (list, tag))
      break;
  }
}

bool
tags_read (GBytes *contents, TagList *list, GError **error)
{
  gsize size;
  const char *start = g_bytes_get_data (contents, &size);

  list->tags = g_array_new (FALSE, FALSE, sizeof (Tag));
  if (size >= sizeof BINARY_SIGN && memcmp (start, BINARY_SIGN, sizeof BINARY_SIGN) == 0) {
    list->bytes = g_string_append_len (g_string_new_len (start, (gssize) size), (char[16]){ 0 }, 16);
    read_binary (list);
  } else {
    list->bytes = text_widen (contents, error);
    if (!list->bytes || !read_text (list, error))
      return false;
  }
  int last = list->tags->len > 0 ? g_array_index (list->tags, Tag, list->tags->len - 1).line : 0;

  g_array_append_vals (list->tags, &(Tag){ 0, last, NAN, "" }, 1);
  return true;
}

void
tag_list_clear (TagList *list)
{
  if (list->bytes)
    g_string_free (list->bytes, TRUE);
  g_clear_pointer (&list->tags, g_array_unref);
}

const Tag *
record_next (const Tag *record)
{
  if (record->code == 0 && !*record->text)
    return record;
  do
    record++;
  while (record->code != 0);
  return record;
}

static const Tag *
tag_find (const Tag *from, int code)
{
  if (from->code == 0 && !*from->text)
    return NULL;
  for (const Tag *tag = from + 1; tag->code != 0; tag++)
    if (tag->code == code)
      return tag;
  return NULL;
}

double
tag_number (const Tag *from, int code, double fallback)
{
  const Tag *tag = tag_find (from, code);

  return tag && !isnan (tag->number) ? tag->number : fallback;
}

const char *
tag_text (const Tag *from, int code, const char *fallback)
{
  const Tag *tag = tag_find (from, code);

  return tag ? tag->text : fallback;
}

int
tag_whole (const Tag *from, int code, int fallback)
{
  return (int) fmin (fmax (tag_number (from, code, fallback), -1e9), 1e9);
}
