#include "base/error.h"

#include <string.h>

#define LONGEST_EXCERPT 48

typedef struct {
  int line;
} InputErrorPrivate;

static void
input_error_private_init (InputErrorPrivate *details)
{
  details->line = 0;
}
static void
input_error_private_copy (const InputErrorPrivate *from, InputErrorPrivate *to)
{
  *to = *from;
}
static void
input_error_private_clear (InputErrorPrivate *details)
{
}

G_DEFINE_EXTENDED_ERROR (InputError, input_error)

bool
refuse (GError **error, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_propagate_error (error, g_error_new_valist (INPUT_ERROR, INPUT_ERROR_INVALID, format, arguments));
  va_end (arguments);
  return false;
}

bool
error_add_place (GError **error, int line, const char *place)
{
  if (place)
    g_prefix_error (error, "%s: ", place);
  if (error && (*error)->domain == INPUT_ERROR && line > 0 && error_line (*error) == 0)
    input_error_get_private (*error)->line = line;
  return false;
}

int
error_line (const GError *error)
{
  return error->domain == INPUT_ERROR ? input_error_get_private (error)->line : 0;
}

char *
message_at (const char *file, int line, const char *message)
{
  return line > 0 ? g_strdup_printf ("%s:%d: %s", file, line, message)
                  : g_strdup_printf ("%s: %s", file, message);
}

char *
excerpt (const char *text)
{
  g_autofree char *valid = g_strdelimit (g_utf8_make_valid (text, -1), "\n\r\t", ' ');

  if (g_utf8_strlen (valid, -1) <= LONGEST_EXCERPT)
    return g_steal_pointer (&valid);
  *g_utf8_offset_to_pointer (valid, LONGEST_EXCERPT - 1) = '\0';
  return g_strconcat (valid, "…", NULL);
}

/* The fewest letters added, dropped, changed or exchanged that turn @a into @b, or @most + 1. */
static int
count_slips (const char *a, const char *b, int most)
{
  while (*a && g_ascii_tolower (*a) == g_ascii_tolower (*b)) {
    a++;
    b++;
  }
  if (!*a || !*b)
    return (int) MIN (strlen (a) + strlen (b), (size_t) most + 1);
  if (most == 0)
    return 1;
  int changed = count_slips (a + 1, b + 1, most - 1);
  int dropped = count_slips (a + 1, b, most - 1);
  int added = count_slips (a, b + 1, most - 1);
  int exchanged = a[0] == b[1] && a[1] == b[0] ? count_slips (a + 2, b + 2, most - 1) : most;

  return 1 + MIN (MIN (changed, exchanged), MIN (dropped, added));
}

const char *
closest_word (const char *word, const char *const *words)
{
  int most = (int) MIN (strlen (word) / 3, 2);
  const char *best = NULL;

  for (; *words && most >= 0; words++) {
    int slips = count_slips (word, *words, most);

    if (slips <= most) {
      best = *words;
      most = slips - 1;
    }
  }
  return best;
}

char *
sentence_from (const char *message)
{
  GString *sentence = g_string_new (NULL);

  if (*message)
    g_string_append (g_string_append_unichar (sentence, g_unichar_totitle (g_utf8_get_char (message))),
                     g_utf8_next_char (message));
  return g_string_free (sentence, FALSE);
}
