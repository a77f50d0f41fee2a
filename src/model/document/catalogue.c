#include "model/document/catalogue.h"

#include "base/error.h"
#include "base/number.h"
#include "catalogue-resources.h"
#include "geometry/heap.h"
#include "model/document/kind-table.h"
#include "model/document/sketch.h"

#include <string.h>

#define STEEL_DENSITY 7850
#define SUGGESTIONS 3

const Family families[] = {
  { "ipe", N_ ("IPE beams"), "i-section", UNIT_MM },
  { "hea", N_ ("HE A wide flanges"), "i-section", UNIT_MM },
  { "heb", N_ ("HE B wide flanges"), "i-section", UNIT_MM },
  { "hem", N_ ("HE M wide flanges"), "i-section", UNIT_MM },
  { "ipn", N_ ("IPN tapered beams"), "i-section", UNIT_MM, GAUGE_QUARTER_WIDTH },
  { "upn", N_ ("UPN tapered channels"), "channel", UNIT_MM, GAUGE_HALF_WIDTH },
  { "upe", N_ ("UPE channels"), "channel", UNIT_MM },
  { "angle-equal", N_ ("L equal angles"), "angle", UNIT_MM },
  { "angle-unequal", N_ ("L unequal angles"), "angle", UNIT_MM },
  { "chs", N_ ("CHS round tubes"), "circle", UNIT_MM },
  { "shs", N_ ("SHS square tubes"), "rectangle", UNIT_MM },
  { "rhs", N_ ("RHS oblong tubes"), "rectangle", UNIT_MM },
  { "ub", N_ ("UB British beams"), "i-section", UNIT_MM },
  { "uc", N_ ("UC British columns"), "i-section", UNIT_MM },
  { "pfc", N_ ("PFC British channels"), "channel", UNIT_MM },
  { "aisc-w", N_ ("W American beams"), "i-section", UNIT_IN },
  { "aisc-wt", N_ ("WT American tees"), "tee", UNIT_IN },
  { "aisc-c", N_ ("C American channels"), "channel", UNIT_IN },
  { "aisc-l", N_ ("L American angles"), "angle", UNIT_IN },
  { "aisc-hss-rect", N_ ("HSS oblong tubes"), "rectangle", UNIT_IN },
  { "aisc-hss-round", N_ ("HSS round tubes"), "circle", UNIT_IN },
  { "ismb", N_ ("ISMB Indian beams"), "i-section", UNIT_MM },
  { "ismc", N_ ("ISMC Indian channels"), "channel", UNIT_MM },
  { "isa", N_ ("ISA Indian angles"), "angle", UNIT_MM },
  { NULL },
};

/* Names */

static void
trim_decimals (GString *sizes)
{
  gsize digits = sizes->len;

  while (digits > 0 && g_ascii_isdigit (sizes->str[digits - 1]))
    digits--;
  while (digits > 0 && sizes->str[digits - 1] == '.' && sizes->len >= digits &&
         strchr ("0.", sizes->str[sizes->len - 1]))
    g_string_truncate (sizes, sizes->len - 1);
}

/* "HE 200 B" and "heb200" both come apart as "heb" and "200", and "L 2 1/2 × 2-1/2" as "l" and "2-1/2x2-1/2".
 */
static void
take_apart (const char *name, GString *letters, GString *sizes)
{
  static const char *const aliases[][2] = {
    { "inp", "ipn" }, { "unp", "upn" }, { "ukb", "ub" }, { "ukc", "uc" }, { "ipb", "heb" }
  };
  g_autofree char *valid = g_utf8_make_valid (name, -1);
  g_autofree char *lower = g_utf8_strdown (valid, -1);

  for (const char *at = lower; *at; at = g_utf8_next_char (at)) {
    gunichar letter = g_utf8_get_char (at);
    bool after_digit = sizes->len > 0 && g_ascii_isdigit (sizes->str[sizes->len - 1]);

    if ((letter == 'x' || letter == 0xd7 || (letter == '*' && at[1])) && after_digit) {
      trim_decimals (sizes);
      g_string_append_c (sizes, 'x');
    } else if (g_unichar_isalpha (letter)) {
      g_string_append_unichar (letters, letter);
    } else if (g_ascii_isdigit (*at) || (after_digit && *at == '/')) {
      g_string_append_c (sizes, *at);
    } else if ((*at == '.' || *at == ',') && sizes->len > 0) {
      g_string_append (sizes, after_digit ? "." : "0.");
    } else if ((*at == ' ' || *at == '-') && after_digit && g_ascii_isdigit (at[1])) {
      g_string_append_c (sizes, at[1 + strspn (at + 1, "0123456789")] == '/' ? '-' : 'x');
    }
  }
  trim_decimals (sizes);
  for (gsize i = 0; i < G_N_ELEMENTS (aliases); i++)
    if (g_str_equal (letters->str, aliases[i][0]))
      g_string_assign (letters, aliases[i][1]);
}

static CatalogueEntry
read_entry (char **cells, const Family *family, GStringChunk *texts)
{
  g_autoptr (GString) letters = g_string_new (NULL);
  g_autoptr (GString) sizes = g_string_new (NULL);
  double v[7] = { 0 };

  for (int i = 0; i < 7 && cells[i + 1]; i++)
    v[i] = g_ascii_strtod (cells[i + 1], NULL);
  take_apart (*cells, letters, sizes);
  return (CatalogueEntry){ g_string_chunk_insert (texts, *cells),
                           family,
                           v[0],
                           v[1],
                           v[2],
                           v[3],
                           v[4],
                           v[5],
                           v[6],
                           g_string_chunk_insert_const (texts, letters->str),
                           g_string_chunk_insert (texts, sizes->str) };
}

static gpointer
read_entries (gpointer unused)
{
  static GStringChunk *texts;
  g_autoptr (GBytes) table = g_resource_lookup_data (catalogue_get_resource (), "/steiner/sections.txt",
                                                     G_RESOURCE_LOOKUP_FLAGS_NONE, NULL);
  g_auto (GStrv) lines = g_strsplit_set (g_bytes_get_data (table, NULL), "\n", -1);
  GArray *entries = g_array_new (FALSE, FALSE, sizeof (CatalogueEntry));
  const Family *family = families;

  texts = g_string_chunk_new (4096);
  for (char **line = lines; *line; line++) {
    g_auto (GStrv) cells = **line && **line != '#' ? g_strsplit (*line, ";", -1) : NULL;

    if (cells && cells[1])
      g_array_append_vals (entries, (CatalogueEntry[]){ read_entry (cells, family, texts) }, 1);
    while (cells && !cells[1] && !g_str_equal (family->key, *cells))
      family++;
  }
  return entries;
}

static const GArray *
all_entries (void)
{
  static GOnce once = G_ONCE_INIT;

  return g_once (&once, read_entries, NULL);
}

static double
order_key (const CatalogueEntry *entry, CatalogueOrder order)
{
  return order == ORDER_MASS
             ? catalogue_mass (entry)
             : unit_convert (catalogue_lamina (entry).inertia.ix, entry->family->unit, UNIT_MM, 4);
}

static int
compare_entries (gconstpointer a, gconstpointer b, gpointer order)
{
  double first = order_key (*(CatalogueEntry *const *) a, GPOINTER_TO_INT (order));
  double second = order_key (*(CatalogueEntry *const *) b, GPOINTER_TO_INT (order));

  return (first > second) - (first < second);
}

/* Those that have just the letters typed come first, so that "w" lists W before WT. */
GPtrArray *
catalogue_search (const char *text, const Family *family, CatalogueOrder order)
{
  const GArray *entries = all_entries ();
  g_autoptr (GString) letters = g_string_new (NULL);
  g_autoptr (GString) sizes = g_string_new (NULL);
  GPtrArray *found = g_ptr_array_new ();

  take_apart (text, letters, sizes);
  for (int exact = 1; exact >= 0; exact--)
    for (guint i = 0; i < entries->len; i++) {
      CatalogueEntry *entry = &g_array_index (entries, CatalogueEntry, i);

      if ((!family || entry->family == family) && g_str_has_prefix (entry->letters, letters->str) &&
          g_str_has_prefix (entry->sizes, sizes->str) && g_str_equal (entry->letters, letters->str) == exact)
        g_ptr_array_add (found, entry);
    }
  if (order != ORDER_CATALOGUE)
    g_ptr_array_sort_with_data (found, compare_entries, GINT_TO_POINTER (order));
  return found;
}

/* Such as 2.5 for "2-1/2". Moves on past the x after it. */
static double
take_size (const char **at)
{
  char *end;

  g_autofree char *word = g_strndup (*at, strcspn (*at, "x"));

  *at += strlen (word) + ((*at)[strlen (word)] == 'x');
  double size = g_ascii_strtod (word, &end);
  double whole = *end == '-' ? size : 0;
  double top = *end == '-' ? g_ascii_strtod (end + 1, &end) : size;

  return *end == '/' ? whole + top / fmax (g_ascii_strtod (end + 1, NULL), 1) : size;
}

/* Letters count for most, and then each size for more than the next. */
static double
unlikeness (const CatalogueEntry *entry, const char *letters, const char *sizes)
{
  double distance = 0, weight = 1;
  const char *own = entry->sizes;

  for (const char *at = letters; *at; at++)
    distance += !strchr (entry->letters, *at);
  for (const char *at = entry->letters; *at; at++)
    distance += !strchr (letters, *at);
  distance += 0.5 * !g_str_equal (letters, entry->letters);
  while (*sizes && *own) {
    distance += weight * fmin (fabs (log ((take_size (&sizes) + 1e-9) / take_size (&own))), 0.45);
    weight /= 3;
  }
  return distance + 0.1 * (*sizes || *own);
}

bool
catalogue_has (const char *name)
{
  const GArray *entries = all_entries ();

  for (guint i = 0; i < entries->len; i++)
    if (g_str_equal (g_array_index (entries, CatalogueEntry, i).name, name))
      return true;
  return false;
}

const CatalogueEntry *
catalogue_find (const char *name, GError **error)
{
  const GArray *entries = all_entries ();
  g_autoptr (GString) letters = g_string_new (NULL);
  g_autoptr (GString) sizes = g_string_new (NULL);
  g_autoptr (GArray) nearest = heap_new ();
  const char *names[SUGGESTIONS];

  take_apart (name, letters, sizes);
  for (guint i = 0; i < entries->len; i++) {
    const CatalogueEntry *entry = &g_array_index (entries, CatalogueEntry, i);

    if (g_str_equal (entry->letters, letters->str) && g_str_equal (entry->sizes, sizes->str))
      return entry;
  }
  if (!error)
    return NULL;
  for (guint i = 0; i < entries->len; i++) {
    const CatalogueEntry *entry = &g_array_index (entries, CatalogueEntry, i);

    heap_push (nearest,
               (HeapItem){ unlikeness (entry, letters->str, sizes->str) + 1e-9 * i, (gpointer) entry->name });
  }
  for (int i = 0; i < SUGGESTIONS; i++)
    names[i] = heap_pop (nearest).data;
  refuse (error, _ ("the catalogue has no such section; the nearest are %s, %s and %s"), names[0], names[1],
          names[2]);
  return NULL;
}

/* Parts */

static void
set (Element *part, const char *attribute, double value)
{
  int index = kind_find_attribute (part->kind, attribute);

  if (index >= 0 && value != 0)
    element_set (part, index, expr_new_number (number_tidy (value, 0)));
}

/* Midway along the outstand is nearer the tip than either other gauge, by a quarter or a half of the web. */
static double
midway_flange (const CatalogueEntry *entry)
{
  Gauge gauge = entry->family->gauge;

  return entry->flange - entry->slope / 100 * entry->web *
                             (gauge == GAUGE_QUARTER_WIDTH                        ? 0.25
                              : gauge == GAUGE_HALF_WIDTH && entry->height <= 300 ? 0.5
                                                                                  : 0);
}

Document *
catalogue_document (const CatalogueEntry *entry)
{
  Document *document = document_new (entry->family->unit);
  Element *part = document_add (document, element_new (kind_find (entry->family->tag)));
  bool round = part->kind->centred;

  document_set_title (document, entry->name);
  element_set_name (part, entry->name);
  set (part, "width", entry->width);
  set (part, "height", entry->height);
  set (part, "web", entry->web);
  set (part, "thickness", entry->web);
  set (part, "wall", entry->web);
  set (part, "flange", midway_flange (entry));
  set (part, "radius", round ? entry->height / 2 : entry->radius);
  set (part, "toe-radius", entry->toe_radius);
  set (part, "inner-radius", round ? entry->height / 2 - entry->web : entry->toe_radius);
  set (part, "slope", entry->slope);
  return document;
}

Placed *
catalogue_part (const CatalogueEntry *entry)
{
  g_autoptr (Document) document = catalogue_document (entry);

  return placed_new (document_get (document, ROLE_PART, 0), &(Scope){ document->unit }, NULL);
}

/* Each is worked out when it is first asked for, which only the main thread does. */
Lamina
catalogue_lamina (const CatalogueEntry *entry)
{
  static Lamina *known;
  const GArray *entries = all_entries ();

  known = known ? known : g_new0 (Lamina, entries->len);
  Lamina *lamina = &known[entry - (const CatalogueEntry *) entries->data];

  if (lamina->area == 0) {
    g_autoptr (Placed) part = catalogue_part (entry);

    *lamina = part_own_lamina (part);
  }
  return *lamina;
}

double
catalogue_mass (const CatalogueEntry *entry)
{
  return STEEL_DENSITY * unit_convert (catalogue_lamina (entry).area, entry->family->unit, UNIT_M, 2);
}

Table *
catalogue_table (const CatalogueEntry *entry)
{
  Lamina lamina = catalogue_lamina (entry);
  const struct {
    const char *symbol;
    Dimension dimension;
    double value;
  } rows[] = { { "$h$", DIMENSION_LENGTH, entry->height },
               { "$A$", DIMENSION_AREA, lamina.area },
               { "$I_x$", DIMENSION_INERTIA, lamina.inertia.ix },
               { "$I_y$", DIMENSION_INERTIA, lamina.inertia.iy },
               { "$m$", DIMENSION_LINE_MASS, catalogue_mass (entry) } };
  Display display = display_in (entry->family->unit, entry->family->unit, 4);
  Table *table = table_new (3);

  for (gsize i = 0; i < G_N_ELEMENTS (rows); i++) {
    Scale scale = scale_fit (&display, rows[i].dimension, rows[i].value, 0);

    table_add (table, CELL_LEFT, "%s", rows[i].symbol);
    table_add_number (table, CELL_RIGHT, rows[i].value, scale, rows[i].symbol);
    table_add_unit (table, CELL_LEFT, scale);
  }
  return table;
}
