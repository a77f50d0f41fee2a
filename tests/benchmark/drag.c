/* Times the frames of a drag in the real window, from the pointer's move to the end of the paint. An argument
 * chooses one count of parts. */
#include "app/application.h"
#include "benchmark/scatter.h"
#include "editor/tools/input.h"
#include "editor/view.h"
#include "geometry/scalar.h"

#include <stdlib.h>

#define FRAMES 200

typedef struct {
  gint64 began, took;
} Frame;

static void
on_frame_begun (Frame *frame)
{
  frame->began = g_get_monotonic_time ();
}

static void
on_frame_painted (Frame *frame)
{
  frame->took = g_get_monotonic_time () - frame->began;
}

static gint64
next_frame (GdkFrameClock *clock, Frame *frame)
{
  frame->took = -1;
  gdk_frame_clock_request_phase (clock, GDK_FRAME_CLOCK_PHASE_PAINT);
  while (frame->took < 0)
    g_main_context_iteration (NULL, TRUE);
  return frame->took;
}

static void
measure (SteinerWindow *window, int count)
{
  Editor *editor = window_get_editor (window);
  GdkFrameClock *clock = gtk_widget_get_frame_clock (GTK_WIDGET (window));
  g_autoptr (Document) document = scatter (count);
  Frame frame = { 0, 0 };
  double times[FRAMES];
  double sum = 0;
  int live = 0, near = 0;

  g_signal_connect_swapped (clock, "before-paint", G_CALLBACK (on_frame_begun), &frame);
  g_signal_connect_data (clock, "after-paint", G_CALLBACK (on_frame_painted), &frame, NULL,
                         G_CONNECT_SWAPPED | G_CONNECT_AFTER);
  editor_open (editor, document, NULL);
  editor_final_results (editor, NULL);
  for (int i = 0; i < 30; i++)
    next_frame (clock, &frame);

  Vec2 middle = viewport_to_screen (&editor->view, box_centre (editor->sketch->bounds));
  input_press (editor,
               viewport_to_screen (&editor->view, sketch_part (editor->sketch, count - 1)->place.origin), 0,
               1);
  for (int i = -10; i < FRAMES; i++) {
    gint64 began = g_get_monotonic_time ();

    input_motion (editor, vec2_step (middle, angle_direction (7 * i), 110), 0);
    gint64 took = g_get_monotonic_time () - began;
    took += next_frame (clock, &frame);
    if (i >= 0) {
      times[i] = (double) took / 1000;
      sum += times[i];
      near += !editor_looks_behind (editor);
      live += !editor_is_behind (editor);
    }
  }
  g_assert (editor->gesture && editor->sketch != editor->base);
  editor_settle (editor);
  g_signal_handlers_disconnect_by_data (clock, &frame);
  qsort (times, FRAMES, sizeof *times, compare_numbers);
  g_print ("Drag among %6d parts: median %5.1f ms, mean %5.1f ms, 95th percentile %5.1f ms, results current "
           "in %3d%% of frames, and within a frame in %3d%%\n",
           count, times[FRAMES / 2], sum / FRAMES, times[FRAMES * 95 / 100], 100 * live / FRAMES,
           100 * near / FRAMES);
}

int
main (int argc, char **argv)
{
  g_autoptr (Application) application = application_new ();

  if (!application || !g_application_register (G_APPLICATION (application), NULL, NULL))
    return 1;
  SteinerWindow *window = application_new_window (application);

  gtk_window_present (GTK_WINDOW (window));
  for (int count = 10; count <= 10000; count *= 10)
    if (argc < 2 || g_ascii_strtoll (argv[1], NULL, 10) == count)
      measure (window, count);
  gtk_window_destroy (GTK_WINDOW (window));
  return 0;
}
