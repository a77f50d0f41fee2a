#include "io/import/import.h"

#include "base/error.h"
#include "base/limits.h"
#include "base/number.h"
#include "geometry/topology/nest.h"
#include "io/file.h"
#include "io/import/loop-to-part.h"
#include "model/analysis/measure.h"

#include <string.h>

/* Of the diagonal of the drawing. */
#define USUAL_GAP 1e-4

#define MOST_ENDS_NAMED 6

const char *const import_units[] = { "mm", "cm", "m", "in", "ft", "pt", "px", NULL };

bool
import_takes (const char *path)
{
  static const char *const endings[] = { ".dxf", ".dwg", ".svg", ".csv", ".tsv", ".txt" };

  for (gsize i = 0; i < G_N_ELEMENTS (endings); i++)
    if (file_has_ending (path, endings[i]))
      return true;
  return false;
}

Drawing *
import_read (const char *path, GError **error)
{
  g_autoptr (GBytes) contents = file_read (path, error);
  gsize size = 0;
  const char *start = contents ? g_bytes_get_data (contents, &size) : NULL;

  if (!contents)
    return NULL;
  if (file_has_ending (path, ".dwg") || (size >= 6 && memcmp (start, "AC10", 4) == 0 &&
                                         g_ascii_isdigit (start[4]) && memchr (start, 0, size))) {
    refuse (error, _ ("this is a DWG file, which Steiner cannot read; save it as DXF in your CAD program"));
    return NULL;
  }
  return file_has_ending (path, ".dxf")   ? dxf_read (contents, error)
         : file_has_ending (path, ".svg") ? svg_read (contents, error)
                                          : coordinates_read (contents, COMMA_REFUSE, error);
}

typedef struct {
  const Drawing *drawing;
  const ImportOptions *options;
  Import *import;
  Document *document;
  double scale;
  guint skipped[N_SKIPPED];
} Importer;

static bool
choose_unit (Importer *importer, GError **error)
{
  const char *name = importer->options->unit;

  importer->document->unit = name ? UNIT_MM : importer->drawing->unit;
  importer->scale = !name                      ? importer->drawing->scale
                    : g_str_equal (name, "pt") ? 25.4 / 72
                    : g_str_equal (name, "px") ? 25.4 / 96
                                               : 1;
  if (!name && importer->drawing->doubt)
    g_ptr_array_add (importer->import->notes, g_strdup (importer->drawing->doubt));
  return !name || importer->scale != 1 || unit_parse (name, &importer->document->unit, error);
}

static bool
choose_layers (const Importer *importer, bool *chosen, GError **error)
{
  const Drawing *drawing = importer->drawing;
  const char *const *names = importer->options->layers;
  g_autoptr (GString) choices = g_string_new (NULL);

  for (guint i = 0; i < drawing->layers->len; i++) {
    chosen[i] = !names && !drawing_layer (drawing, i)->hidden;
    if (drawing_layer (drawing, i)->used && choices->len < 300)
      g_string_append_printf (choices, "%s%s", choices->len > 0 ? ", " : "",
                              drawing_layer (drawing, i)->name);
  }
  for (; names && *names; names++) {
    g_autofree char *key = g_utf8_casefold (*names, -1);
    gpointer index;

    if (!g_hash_table_lookup_extended (drawing->layer_numbers, key, NULL, &index))
      return refuse (error, _ ("there is no layer “%s”; the choices are %s"), *names, choices->str);
    chosen[GPOINTER_TO_UINT (index)] = true;
  }
  return true;
}

static Chains *
chain (Importer *importer, const bool *chosen, GError **error)
{
  const Drawing *drawing = importer->drawing;
  g_autoptr (Path) scaled =
      path_copy (drawing->strokes, (Transform){ { importer->scale, 0 }, { 0, importer->scale }, { 0, 0 } });
  g_autoptr (GArray) strokes = g_array_new (FALSE, FALSE, sizeof (Stroke));
  double *gap = &importer->import->gap;
  Box box = box_empty ();

  for (guint i = 0; i < drawing->traits->len; i++) {
    StrokeTraits traits = g_array_index (drawing->traits, StrokeTraits, i);
    Stroke stroke = { path_loop (scaled, i), traits.kind, traits.hatch };

    importer->skipped[SKIPPED_LAYER] += !chosen[traits.layer];
    g_array_append_vals (strokes, &stroke, chosen[traits.layer]);
    for (guint k = 0; k < stroke.edges.count && chosen[traits.layer]; k++)
      box = box_union (box, edge_bounds (&stroke.edges.edges[k]));
  }
  *gap = box_is_empty (box) ? 0 : USUAL_GAP * vec2_length (box_size (box));
  if (box_magnitude (box) > MAX_LENGTH &&
      !refuse (error, _ ("it is too large; a length may be at most 10⁹ units")))
    return NULL;
  if (importer->options->gap &&
      !value_evaluate (&(Attribute){ "gap", NULL, DIMENSION_LENGTH, RANGE_NOT_NEGATIVE },
                       importer->options->gap, &(Scope){ importer->document->unit }, gap, error) &&
      !error_add_place (error, 0, _ ("gap")))
    return NULL;
  *gap = fmax (*gap, 1e-12 * box_magnitude (box));
  return chains_find ((const Stroke *) strokes->data, strokes->len, *gap);
}

/* Bodies come first, then their holes, then the islands in those. Returns what the area is if none overlap.
 */
static double
add_parts (Importer *importer, const Path *loops, const int *depths)
{
  g_autoptr (GPtrArray) levels = g_ptr_array_new_with_free_func ((GDestroyNotify) g_ptr_array_unref);
  double area = 0;

  for (guint i = 0; i < loops->loop_ends->len; i++) {
    if (depths[i] < 0) {
      importer->skipped[depths[i] == NEST_EMPTY ? SKIPPED_EMPTY : SKIPPED_REPEAT]++;
      continue;
    }
    Element *part = part_from_loop (path_loop (loops, i));

    part->cut = depths[i] % 2;
    area += fabs (loop_area (path_loop (loops, i))) * (part->cut ? -1 : 1);
    while (levels->len <= (guint) depths[i])
      g_ptr_array_add (levels, g_ptr_array_new ());
    g_ptr_array_add (levels->pdata[depths[i]], part);
  }
  for (guint i = 0; i < levels->len; i++)
    for (guint k = 0; k < ((GPtrArray *) levels->pdata[i])->len; k++)
      document_add (importer->document, ((GPtrArray *) levels->pdata[i])->pdata[k]);
  return area;
}

static void
note_skipped (const Importer *importer)
{
  static const char *const names[N_SKIPPED] = {
    N_ ("text"),
    N_ ("dimensions"),
    N_ ("points"),
    N_ ("centre lines"),
    N_ ("lines of zero length or area"),
    N_ ("paper space"),
    N_ ("hidden objects"),
    N_ ("hidden or unchosen layers"),
    N_ ("objects outside the xy plane"),
    N_ ("links to other files"),
    N_ ("objects that are no outline"),
    N_ ("lines drawn twice"),
    N_ ("loose dashed lines, guides and specks"),
  };
  g_autoptr (GString) list = g_string_new (NULL);

  for (Skipped kind = 0; kind < N_SKIPPED; kind++)
    if (importer->skipped[kind] > 0)
      g_string_append_printf (list, "%s%s (%u)", list->len > 0 ? ", " : "", _ (names[kind]),
                              importer->skipped[kind]);
  if (list->len > 0)
    g_ptr_array_add (importer->import->notes, g_strdup_printf (_ ("Skipped: %s."), list->str));
  for (guint i = 0; i < importer->drawing->notes->len; i++)
    g_ptr_array_add (importer->import->notes, g_strdup (importer->drawing->notes->pdata[i]));
}

static void
judge (const Importer *importer)
{
  Import *import = importer->import;
  const Vec2 *ends = (const Vec2 *) import->ends->data;
  const char *unit = unit_name (importer->document->unit);
  g_autoptr (GString) list = g_string_new (NULL);

  for (guint i = 0; i < MIN (import->ends->len, MOST_ENDS_NAMED); i++)
    g_string_append_printf (
        list, "%s(%s, %s)", i > 0 ? ", " : "",
        number_text (number_to_multiple (ends[i].x, pow (10, floor (log10 (import->gap)) - 1))).text,
        number_text (number_to_multiple (ends[i].y, pow (10, floor (log10 (import->gap)) - 1))).text);
  if (import->ends->len > MOST_ENDS_NAMED)
    g_string_append (list, ", …");
  if (import->ends->len > 0 && !importer->options->skip_open) {
    refuse (&import->refusal,
            _ ("an outline does not close: it has open ends at %s %s; join them, allow a gap of more than "
               "%.2g %s, or leave out their layer"),
            list->str, unit, import->gap, unit);
  } else if (!results_have_area (import->results)) {
    g_ptr_array_add (import->notes, NULL);
    g_autofree char *notes = g_strjoinv (" ", (char **) import->notes->pdata);

    g_ptr_array_set_size (import->notes, (int) import->notes->len - 1);
    refuse (&import->refusal, "%s %s", _ ("there is no closed outline to import."), notes);
  } else if (import->ends->len > 0) {
    g_ptr_array_add (
        import->notes,
        g_strdup_printf (_ ("Lines that stay open are left out. They end at %s %s."), list->str, unit));
  }
}

static bool
build (Importer *importer, Chains *chains, GCancellable *cancellable, GError **error)
{
  Import *import = importer->import;
  g_autofree int *depths = g_new (int, chains->groups->len);

  if (chains->groups->len > 2 * MAX_PARTS)
    return refuse (error, _ ("a document may hold at most 100,000 parts and 2,000,000 points"));
  if (!nest_loops (chains->loops, (const guint *) chains->groups->data, import->gap, depths))
    return refuse (
        error, _ ("the outlines cross one another too many times to be united; use fewer overlapping parts"));
  double area = add_parts (importer, chains->loops, depths);
  g_autoptr (Sketch) sketch = sketch_new (importer->document, NULL, error);

  import->results = sketch ? results_new (sketch, cancellable, error) : NULL;
  if (!import->results)
    return false;
  import->open = path_copy (chains->open, transform_move (vec2 (0, 0)));
  import->ends = g_array_ref (chains->ends);
  importer->skipped[SKIPPED_REPEAT] += chains->repeated;
  importer->skipped[SKIPPED_LOOSE] += chains->dropped;
  note_skipped (importer);
  if (fabs (area - import->results->area) >
      1e-4 * import->results->area + import->gap * box_extent (import->results->bounds))
    g_ptr_array_add (import->notes, g_strdup (_ ("Some outlines cross. One that lies mostly inside another "
                                                 "is taken for a hole, and others are united.")));
  judge (importer);
  return true;
}

Import *
import_new (const Drawing *drawing, const ImportOptions *options, GCancellable *cancellable, GError **error)
{
  g_autoptr (Import) import = g_new0 (Import, 1);
  g_autoptr (Document) document = document_new (UNIT_MM);
  g_autofree bool *chosen = g_new0 (bool, drawing->layers->len + 1);
  Importer importer = { drawing, options, import, document };

  import->notes = g_ptr_array_new_with_free_func (g_free);
  memcpy (importer.skipped, drawing->skipped, sizeof importer.skipped);
  g_autoptr (Chains) chains = choose_unit (&importer, error) && choose_layers (&importer, chosen, error)
                                  ? chain (&importer, chosen, error)
                                  : NULL;

  return chains && build (&importer, chains, cancellable, error) ? g_steal_pointer (&import) : NULL;
}

void
import_free (Import *import)
{
  g_clear_pointer (&import->results, results_unref);
  g_clear_pointer (&import->open, path_free);
  g_clear_pointer (&import->ends, g_array_unref);
  g_ptr_array_unref (import->notes);
  g_clear_error (&import->refusal);
  g_free (import);
}
