/* Times the work that needs no display. Each figure is taken in a process of its own, so that its memory can
 * be measured. With "--parts" it prints the scattered parts instead, for geos.py. */
#include "benchmark/scatter.h"
#include "editor/edits/arrange.h"
#include "editor/edits/ties.h"
#include "geometry/scalar.h"
#include "io/import/import.h"
#include "model/analysis/measure.h"
#include "model/analysis/torsion-results.h"
#include "model/document/catalogue.h"
#include "model/document/kind-table.h"

#include <glib/gstdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#define MOST_RUNS 2001

static double
peak_megabytes (void)
{
  struct rusage usage;

  getrusage (RUSAGE_SELF, &usage);
  return (double) usage.ru_maxrss / 1024;
}

/* In milliseconds, over about a second and at least five runs. */
static double
median_time (void (*work) (gpointer), gpointer input)
{
  double times[MOST_RUNS];
  GTimer *timer = g_timer_new ();
  int runs = 0;

  for (double total = 0; runs < 5 || (runs < MOST_RUNS && total < 1000); total += times[runs++]) {
    g_timer_start (timer);
    work (input);
    times[runs] = 1000 * g_timer_elapsed (timer, NULL);
  }
  g_timer_destroy (timer);
  qsort (times, runs, sizeof *times, compare_numbers);
  return times[runs / 2];
}

static void
evaluate (gpointer document)
{
  g_autoptr (Results) results = results_for_document (document, NULL);

  g_assert (results_have_area (results));
}

static void
time_ipe (int unused)
{
  g_print ("Evaluate an IPE 300: %.1f us\n",
           1000 * median_time (evaluate, catalogue_document (catalogue_find ("IPE 300", NULL))));
}

static void
time_plate (int holes)
{
  g_print ("Evaluate a plate with %d holes: %.2f ms\n", holes,
           median_time (evaluate, perforated_plate (holes)));
}

static void
time_scatter (int count)
{
  double before = peak_megabytes ();
  double time = median_time (evaluate, scatter (count));

  g_print ("Evaluate %6d scattered parts: %7.2f ms, %5.1f MB\n", count, time, peak_megabytes () - before);
}

static void
import (gpointer path)
{
  g_autoptr (Drawing) drawing = import_read (path, NULL);
  g_autoptr (Import) result = import_new (drawing, &(ImportOptions){ NULL }, NULL, NULL);

  g_assert (!result->refusal);
}

/* The sides of squares, in no order. */
static void
time_dxf (int edges)
{
  g_autoptr (GString) text = g_string_new ("0\nSECTION\n2\nENTITIES\n");
  g_autofree char *path = NULL;
  int columns = (int) sqrt (edges / 4.0);

  for (gint64 i = 0; i < edges; i++) {
    int edge = (int) (i * 7919 % edges), row = edge / 4 / columns, column = edge / 4 % columns;
    Vec2 from = vec2_add (vec2 (3 * column, 3 * row), angle_direction (90 * edge + 10));
    Vec2 to = vec2_add (vec2 (3 * column, 3 * row), angle_direction (90 * edge + 100));

    g_string_append_printf (text, "0\nLINE\n8\n0\n10\n%f\n20\n%f\n11\n%f\n21\n%f\n", from.x, from.y, to.x,
                            to.y);
  }
  g_string_append (text, "0\nENDSEC\n0\nEOF\n");
  close (g_file_open_tmp ("edges-XXXXXX.dxf", &path, NULL));
  g_file_set_contents (path, text->str, -1, NULL);
  g_print ("Open a DXF of %5d loose edges: %.0f ms\n", edges, median_time (import, path));
  g_unlink (path);
}

static void
twist (gpointer document)
{
  g_autoptr (Results) results = results_for_document (document, NULL);

  torsion_prepare (results, LAYER_TORSION, NULL, NULL, NULL);
  g_assert (torsion_of (results)->error <= TORSION_TOLERANCE);
}

static void
time_torsion (int unused)
{
  Document *document = catalogue_document (catalogue_find ("IPE 300", NULL));
  gint64 began = g_get_monotonic_time ();

  twist (document);
  double first = (double) (g_get_monotonic_time () - began) / 1000;
  double later = median_time (twist, document);

  g_print ("Torsion of an IPE 300: %.0f ms at first, %.0f ms later, %.0f MB for the whole process\n", first,
           later, peak_megabytes ());
}

static void
apart (void (*measure) (int), int size)
{
  int status = 1;

  if (fork () == 0) {
    measure (size);
    exit (0);
  }
  wait (&status);
  g_assert (status == 0);
}

static void
print_parts (void)
{
  g_autoptr (Document) document = scatter (1000);
  g_autoptr (Sketch) sketch = sketch_new (document, NULL, NULL);

  for (guint i = 0; i < sketch->parts->len; i++) {
    const Placed *part = sketch_part (sketch, i);

    g_print ("%s %d %f %f %f %f\n", part->element->kind->tag, part->element->cut, part->bounds.min.x,
             part->bounds.min.y, part->bounds.max.x, part->bounds.max.y);
  }
}

typedef struct {
  Sketch *sketch;
  GArray *selection;
} Row;

static void
move_row (gpointer data)
{
  Row *row = data;
  g_auto (Edit) edit = edit_new (NULL, row->sketch, row->selection, 1);

  arrange_move (&edit, vec2 (1, 1));
  g_autoptr (Sketch) moved = sketch_new (edit.document, row->sketch, NULL);
  g_autoptr (Results) results = results_new (moved, NULL, NULL);

  g_assert (results->bounds.min.x == 1);
}

/* Plates side by side. Joined, they are moved by the first, and free, all together. */
static double
time_row (int count, bool joined)
{
  g_autoptr (Document) document = document_new (UNIT_MM);
  g_autoptr (GArray) selection = selection_new ();

  for (int i = 0; i < count; i++) {
    Element *part = document_add (document, element_new (kind_find ("rectangle")));
    const char *leader = joined && i > 0 ? document_get (document, ROLE_PART, i - 1)->key : NULL;

    part->key = joined ? g_strdup_printf ("p%d", i) : NULL;
    part->anchor = joined ? spot_of_box (BOX_LOW, BOX_LOW) : (Spot){ SPOT_ORIGIN };
    for (int axis = 0; axis < 2; axis++)
      element_set (part, axis,
                   leader ? tie_write (leader, spot_of_box (BOX_HIGH, BOX_LOW), axis, NULL)
                          : expr_new_number (axis == 0 ? 10 * i : 0));
    element_set (part, VALUE_FIRST_SIZE, expr_new_number (10));
    element_set (part, VALUE_FIRST_SIZE + 1, expr_new_number (10 + i % 7));
  }
  g_autoptr (Sketch) sketch = sketch_new (document, NULL, NULL);

  selection_set_range (selection, 0, joined ? 1 : count);
  return median_time (move_row, &(Row){ sketch, selection });
}

static void
time_chain (int count)
{
  double joined = time_row (count, true), free = time_row (count, false);

  g_print ("Move a chain of %d joined parts: %.2f ms, which is %.2f times as long as free ones\n", count,
           joined, joined / free);
}

int
main (int argc, char **argv)
{
  if (argc > 1 && g_str_equal (argv[1], "--parts")) {
    print_parts ();
    return 0;
  }
  apart (time_ipe, 0);
  apart (time_plate, 100);
  for (int count = 100; count <= 100000; count *= 10)
    apart (time_scatter, count);
  apart (time_chain, 1000);
  apart (time_dxf, 5000);
  apart (time_dxf, 50000);
  apart (time_torsion, 0);
  return 0;
}
