/* The sections, layers and blocks of a DXF file. */
#include "io/import/drawing.h"

#include "base/error.h"
#include "base/limits.h"
#include "io/import/dxf-entities.h"
#include "io/text.h"

#include <string.h>

enum {
  LAYER_FROZEN = 1,
  BLOCK_EXTERNAL = 4,
};

/* Of the tags that inserts go through, in all. A point takes two or three. */
#define MOST_EXPANDED (10.0 * MAX_POINTS)

typedef struct {
  const Tag *start; /* its BLOCK record */
  double weight; /* its tags, with its inserts expanded; 0 until known, and −1 while that is worked out */
  int height;    /* the levels of blocks in it */
} Block;

typedef struct {
  Drawing *drawing;
  char code_page[16];
  GHashTable *blocks;     /* by name in capitals */
  GHashTable *line_types; /* of the layers, by their index */
  const Tag *entities;    /* the SECTION record */
  guint hatches;
  Path *path;
} Reader;

/* What an entity in a block takes from the insert. */
typedef struct {
  Transform map;
  int layer; /* −1 outside any block */
  const char *line_type;
} Context;

static char *
decode (const Reader *reader, const char *raw)
{
  g_autofree char *text = text_to_utf8 (raw, reader->code_page);
  GString *out = g_string_new (NULL);

  for (const char *at = text; *at; at++)
    if (g_str_has_prefix (at, "\\U+") && strspn (at + 3, "0123456789abcdefABCDEF") >= 4) {
      gunichar letter = (gunichar) g_ascii_strtoull ((char[]){ at[3], at[4], at[5], at[6], 0 }, NULL, 16);

      g_string_append_unichar (out, letter != 0 && g_unichar_validate (letter) ? letter : 0xfffd);
      at += 6;
    } else {
      g_string_append_c (out, *at);
    }
  return g_string_free (out, FALSE);
}

static guint
find_layer (const Reader *reader, const char *raw)
{
  g_autofree char *name = decode (reader, raw);

  return drawing_find_layer (reader->drawing, name);
}

static void
read_unit (Drawing *drawing, int code)
{
  static const struct {
    Unit unit;
    double scale;
  } units[] = {
    [1] = { UNIT_IN, 1 },
    [2] = { UNIT_FT, 1 },
    [3] = { UNIT_FT, 5280 },
    [4] = { UNIT_MM, 1 },
    [5] = { UNIT_CM, 1 },
    [6] = { UNIT_M, 1 },
    [7] = { UNIT_M, 1000 },
    [8] = { UNIT_IN, 1e-6 },
    [9] = { UNIT_IN, 1e-3 },
    [10] = { UNIT_FT, 3 },
    [11] = { UNIT_MM, 1e-7 },
    [12] = { UNIT_MM, 1e-6 },
    [13] = { UNIT_MM, 1e-3 },
    [14] = { UNIT_CM, 10 },
    [15] = { UNIT_M, 10 },
    [16] = { UNIT_M, 100 },
    [21] = { UNIT_FT, 1200 / 3937.0 / 0.3048 },
  };

  if (code > 0 && code < (int) G_N_ELEMENTS (units) && units[code].scale > 0) {
    drawing->unit = units[code].unit;
    drawing->scale = units[code].scale;
    drawing->unit_stated = true;
    drawing->doubt = NULL;
  }
}

static void
read_header (Reader *reader, const Tag *section)
{
  for (const Tag *tag = section + 1; tag->code != 0; tag++)
    if (tag->code == 9 && record_is (tag, "$INSUNITS") && tag[1].code == 70)
      read_unit (reader->drawing, tag_whole (tag, 70, 0));
    else if (tag->code == 9 && record_is (tag, "$DWGCODEPAGE"))
      g_snprintf (
          reader->code_page, sizeof reader->code_page, "CP%d",
          (int) MIN (g_ascii_strtoull (tag[1].text + strcspn (tag[1].text, "0123456789"), NULL, 10), 99999));
}

static void
read_layer (Reader *reader, const Tag *record)
{
  guint layer = find_layer (reader, tag_text (record, 2, "0"));

  drawing_layer (reader->drawing, layer)->hidden =
      tag_whole (record, 70, 0) & LAYER_FROZEN || tag_number (record, 62, 7) < 0;
  g_hash_table_insert (reader->line_types, GUINT_TO_POINTER (layer), (gpointer) tag_text (record, 6, ""));
}

static bool
read_sections (Reader *reader, const Tag *first, GError **error)
{
  const Tag *section = NULL;
  const Tag *record = first->code == 0 ? first : record_next (first);

  for (; *record->text; record = record_next (record))
    if (record_is (record, "SECTION")) {
      section = record;
      if (g_ascii_strcasecmp (tag_text (record, 2, ""), "HEADER") == 0)
        read_header (reader, record);
      else if (g_ascii_strcasecmp (tag_text (record, 2, ""), "ENTITIES") == 0)
        reader->entities = record;
    } else if (record_is (record, "ENDSEC")) {
      section = NULL;
    } else if (record_is (record, "LAYER")) {
      read_layer (reader, record);
    } else if (record_is (record, "BLOCK")) {
      g_hash_table_insert (reader->blocks, g_ascii_strup (tag_text (record, 2, ""), -1),
                           g_memdup2 (&(Block){ record }, sizeof (Block)));
    }
  if (reader->entities && section != reader->entities)
    return true;
  refuse (error, section ? _ ("the DXF file is cut short; export it again")
                         : _ ("the DXF file has no ENTITIES section, so there is nothing in it to import"));
  return error_add_place (error, section ? record->line : 0, NULL);
}

static bool
ends_list (const Tag *record)
{
  return !*record->text || record_is (record, "ENDSEC") || record_is (record, "ENDBLK") ||
         record_is (record, "BLOCK");
}

static bool
blame (const Reader *reader, const Tag *entity, GError **error)
{
  g_autofree char *name = decode (reader, entity->text);

  return error_add_place (error, error_line (*error) ? 0 : entity->line, name);
}

/* Blocks */

static Block *
block_of (const Reader *reader, const Tag *insert)
{
  g_autofree char *key = g_ascii_strup (tag_text (insert, 2, ""), -1);

  return g_hash_table_lookup (reader->blocks, key);
}

static bool
refuse_block (const Reader *reader, const Tag *insert, const char *fault, GError **error)
{
  g_autofree char *name = decode (reader, tag_text (insert, 2, ""));
  g_autofree char *shown = excerpt (name);

  refuse (error, _ ("the block “%s” %s"), shown, fault);
  return error_add_place (error, insert->line, NULL);
}

/* Works out the size of a list of entities before any of it is expanded. */
static bool
weigh (const Reader *reader, Block *list, int depth, GError **error)
{
  double weight = 1;

  list->weight = -1;
  for (const Tag *entity = record_next (list->start); !ends_list (entity); entity = record_next (entity)) {
    weight += (double) (record_next (entity) - entity);
    if (!record_is (entity, "INSERT") || tag_whole (entity, 67, 0) == 1)
      continue;
    Block *block = block_of (reader, entity);

    if (!block)
      return refuse_block (reader, entity, _ ("is inserted, but the file does not define it"), error);
    if (block->weight < 0)
      return refuse_block (reader, entity, _ ("contains itself"), error);
    if (depth < MAX_NESTING && block->weight == 0 && !weigh (reader, block, depth + 1, error))
      return false;
    if (depth + block->height >= MAX_NESTING)
      return refuse_block (reader, entity, _ ("is nested more than 100 deep"), error);
    list->height = MAX (list->height, block->height + 1);
    weight += block->weight * MAX (tag_whole (entity, 70, 1), 1) * MAX (tag_whole (entity, 71, 1), 1);
    if (weight > MOST_EXPANDED)
      return refuse_block (reader, entity, _ ("expands past the limit of 2,000,000 points"), error);
  }
  list->weight = weight;
  return true;
}

static bool read_entities (Reader *reader, const Tag *start, const Context *context, GError **error);

/* The rows and columns of an array turn with it, but are not scaled. */
static bool
expand (Reader *reader, const Tag *insert, Context context, GError **error)
{
  const Block *block = block_of (reader, insert);
  Transform turned = transform_then (
      transform_place (tag_point (insert, 10), fmod (tag_number (insert, 50, 0), 360), false), context.map);
  Transform scaled = { { tag_number (insert, 41, 1), 0 }, { 0, tag_number (insert, 42, 1) }, { 0, 0 } };
  Vec2 base = transform_direction (scaled, tag_point (block->start, 10));

  if (tag_whole (block->start, 70, 0) & BLOCK_EXTERNAL)
    reader->drawing->skipped[SKIPPED_LINK]++;
  for (int row = 0; row < MAX (tag_whole (insert, 71, 1), 1); row++)
    for (int column = 0; column < MAX (tag_whole (insert, 70, 1), 1); column++) {
      scaled.origin =
          vec2_sub (vec2 (column * tag_number (insert, 44, 0), row * tag_number (insert, 45, 0)), base);
      context.map = transform_then (scaled, turned);
      if (!read_entities (reader, block->start, &context, error))
        return false;
    }
  return true;
}

/* Entities */

static bool
mentions (const char *name, const char *const *words)
{
  g_autofree char *capitals = g_ascii_strup (name, -1);

  while (*words && !strstr (capitals, *words))
    words++;
  return *words != NULL;
}

static Context
inherit (const Reader *reader, const Tag *entity, const Context *outer)
{
  const char *layer = tag_text (entity, 8, "0");
  Context context = { outer->map, outer->layer, tag_text (entity, 6, "BYLAYER") };

  if (outer->layer < 0 ||
      (!g_str_equal (layer, "0") && !drawing_layer (reader->drawing, outer->layer)->hidden))
    context.layer = (int) find_layer (reader, layer);
  if (g_ascii_strcasecmp (context.line_type, "BYBLOCK") == 0)
    context.line_type = outer->line_type;
  else if (g_ascii_strcasecmp (context.line_type, "BYLAYER") == 0)
    context.line_type = g_hash_table_lookup (reader->line_types, GINT_TO_POINTER (context.layer));
  context.line_type = context.line_type ? context.line_type : "";
  return context;
}

static Skipped
classify_other (const Reader *reader, const Tag *entity)
{
  static const char *const texts[] = { "TEXT", "ATTRIB", "ATTDEF", "TABLE", NULL };
  static const char *const dimensions[] = { "DIMENSION", "LEADER", "TOLERANCE", NULL };
  static const char *const solids[] = { "REGION", "3DSOLID", "BODY", "SURFACE", NULL };

  if (mentions (entity->text, solids))
    drawing_note (
        reader->drawing,
        g_strdup (_ ("Regions and 3D solids cannot be read; explode them into lines and arcs first.")));
  return mentions (entity->text, texts)        ? SKIPPED_TEXT
         : mentions (entity->text, dimensions) ? SKIPPED_DIMENSION
         : record_is (entity, "POINT")         ? SKIPPED_POINT
                                               : SKIPPED_OTHER;
}

static bool
take_outline (Reader *reader, const Tag *entity, const Context *context, GError **error)
{
  static const char *const doubtful[] = { "HIDDEN", "DASH", "DOT",       "CENTER",       "CENTRE",
                                          "AXIS",   "AXES", "DEFPOINTS", "CONSTRUCTION", NULL };
  Path *path = reader->path;
  StrokeTraits traits = { context->layer, STROKE_CLOSED,
                          record_is (entity, "HATCH") ? ++reader->hatches : 0 };

  if (!entity_trace (entity, path, error))
    return false;
  if (path->loop_ends->len == 0)
    traits.kind = mentions (context->line_type, doubtful) ||
                          mentions (drawing_layer (reader->drawing, context->layer)->name, doubtful)
                      ? STROKE_OPTIONAL
                      : STROKE_LOOSE;
  if (fabs (tag_number (entity, 30, 0) - tag_number (entity, 31, 0)) >
          1e-6 * vec2_distance (tag_point (entity, 10), tag_point (entity, 11)) &&
      record_is (entity, "LINE"))
    drawing_note (reader->drawing,
                  g_strdup (_ ("Some lines leave the xy plane, and are taken as they look from above.")));
  return drawing_take (reader->drawing, path, context->map, traits, error);
}

static bool
read_entity (Reader *reader, const Tag *entity, const Context *outer, GError **error)
{
  static const char *const centre_lines[] = { "CENTER", "CENTRE", "DASHDOT", "PHANTOM", "MITTE",
                                              "ISO04",  "ISO08",  "ISO10",   NULL };
  bool insert = record_is (entity, "INSERT");
  Context context = inherit (reader, entity, outer);
  Transform frame;
  Skipped skipped = tag_whole (entity, 67, 0) == 1                          ? SKIPPED_PAPER
                    : !insert && !entity_is_outline (entity)                ? classify_other (reader, entity)
                    : tag_whole (entity, 60, 0) == 1                        ? SKIPPED_HIDDEN
                    : !entity_frame (entity, &frame)                        ? SKIPPED_TILTED
                    : !insert && mentions (context.line_type, centre_lines) ? SKIPPED_CENTRE_LINE
                                                                            : N_SKIPPED;

  if (skipped != N_SKIPPED) {
    reader->drawing->skipped[skipped]++;
    return true;
  }
  context.map = transform_then (frame, context.map);
  if (insert)
    return (entity_check_numbers (entity, error) || blame (reader, entity, error)) &&
           expand (reader, entity, context, error);
  return take_outline (reader, entity, &context, error) || blame (reader, entity, error);
}

static bool
read_entities (Reader *reader, const Tag *start, const Context *context, GError **error)
{
  for (const Tag *entity = record_next (start); !ends_list (entity); entity = record_next (entity))
    if (!record_is (entity, "VERTEX") && !record_is (entity, "SEQEND") &&
        !read_entity (reader, entity, context, error))
      return false;
  return true;
}

Drawing *
dxf_read (GBytes *contents, GError **error)
{
  g_auto (TagList) list = { NULL };
  g_autoptr (Drawing) drawing = drawing_new ();
  g_autoptr (GHashTable) blocks = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  g_autoptr (GHashTable) line_types = g_hash_table_new (NULL, NULL);
  g_autoptr (Path) path = path_new ();
  g_autoptr (GError) fault = NULL;
  Reader reader = { drawing, "CP1252", blocks, line_types, .path = path };

  drawing->doubt = _ ("The file does not state its unit, so it is taken to be millimetres.");
  if (tags_read (contents, &list, &fault) && read_sections (&reader, (const Tag *) list.tags->data, &fault) &&
      weigh (&reader, &(Block){ reader.entities }, 0, &fault) &&
      read_entities (&reader, reader.entities, &(Context){ transform_move (vec2 (0, 0)), -1, "" }, &fault))
    return g_steal_pointer (&drawing);
  g_propagate_error (error, g_steal_pointer (&fault));
  return NULL;
}
