#include "app/widgets/toaster.h"

#include "base/error.h"

/* libadwaita 1.2 frees a toast twice if it is dismissed while it is still sliding in, which takes up to half
 * a second. So a new message goes into the toast that is there, and a young toast is left for a moment. */
#define SLIDING_MILLISECONDS 700

void
toaster_clear (Toaster *toaster)
{
  g_clear_handle_id (&toaster->withdrawal, g_source_remove);
  if (toaster->toast)
    g_signal_handlers_disconnect_by_data (toaster->toast, toaster);
  g_clear_object (&toaster->toast);
}

static void
offer (AdwToast *toast, const char *label, const char *action)
{
  adw_toast_set_button_label (toast, label);
  adw_toast_set_action_name (toast, action);
}

void
toaster_show (Toaster *toaster, const char *text, const char *label, const char *action)
{
  g_autofree char *sentence = sentence_from (text);
  g_autofree char *markup = g_markup_escape_text (sentence, -1);

  g_clear_handle_id (&toaster->withdrawal, g_source_remove);
  if (!toaster->toast) {
    toaster->toast = adw_toast_new ("");
    toaster->shown_at = g_get_monotonic_time ();
    g_signal_connect_swapped (toaster->toast, "dismissed", G_CALLBACK (toaster_clear), toaster);
  }
  adw_toast_set_title (toaster->toast, markup);
  offer (toaster->toast, label, action);
  adw_toast_overlay_add_toast (toaster->overlay, g_object_ref (toaster->toast));
}

static void
dismiss (gpointer data)
{
  Toaster *toaster = data;
  g_autoptr (AdwToast) toast = g_object_ref (toaster->toast);

  toaster->withdrawal = 0;
  adw_toast_dismiss (toast);
}

void
toaster_withdraw (Toaster *toaster)
{
  gint64 age = (g_get_monotonic_time () - toaster->shown_at) / G_TIME_SPAN_MILLISECOND;

  if (!toaster->toast || toaster->withdrawal)
    return;
  offer (toaster->toast, NULL, NULL);
  toaster->withdrawal = g_timeout_add_once (MAX (SLIDING_MILLISECONDS - age, 0), dismiss, toaster);
}
