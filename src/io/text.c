#include "io/text.h"

#include "base/error.h"

#include <string.h>

/* Without a mark, the zero bytes of the first two letters tell. */
static const char *
wide_encoding (const guchar *start, gsize size)
{
  if (size < 4)
    return NULL;
  bool little = (start[0] == 0xff && start[1] == 0xfe) || (start[0] && !start[1]);

  if (little && !start[2] && !start[3])
    return "UTF-32LE";
  if (little)
    return "UTF-16LE";
  if (!start[0] && !start[1])
    return "UTF-32BE";
  return (start[0] == 0xfe && start[1] == 0xff) || !start[0] ? "UTF-16BE" : NULL;
}

GString *
text_widen (GBytes *contents, GError **error)
{
  gsize size;
  const char *text = g_bytes_get_data (contents, &size);
  const char *encoding = wide_encoding ((const guchar *) text, size);
  g_autofree char *converted =
      encoding ? g_convert (text, (gssize) size, "UTF-8", encoding, NULL, &size, NULL) : NULL;
  bool blank = true;

  if (encoding && !converted) {
    refuse (error,
            _ ("the file starts as %s text but does not go on as that; it may be cut short, or not be text"),
            encoding);
    return NULL;
  }
  text = converted ? converted : text;
  g_autoptr (GString) out = g_string_sized_new (size);

  for (gsize i = size >= 3 && memcmp (text, "\xef\xbb\xbf", 3) == 0 ? 3 : 0; i < size; i++) {
    blank &= g_ascii_isspace (text[i]) != 0;
    if (text[i] != '\r' || i + 1 == size ||
        (text[i + 1] != '\n' && !(text[i + 1] == '\r' && i + 2 < size && text[i + 2] == '\n')))
      g_string_append_c (out, text[i] == '\r' ? '\n' : text[i]);
  }
  if (!blank)
    return g_steal_pointer (&out);
  refuse (error, _ ("the file is empty"));
  return NULL;
}

char *
text_to_utf8 (const char *text, const char *code_page)
{
  char *converted = g_utf8_validate (text, -1, NULL)
                        ? g_strdup (text)
                        : g_convert (text, -1, "UTF-8", code_page, NULL, NULL, NULL);

  return converted ? converted : g_convert (text, -1, "UTF-8", "ISO-8859-1", NULL, NULL, NULL);
}
