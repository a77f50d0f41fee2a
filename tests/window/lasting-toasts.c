/* Preloaded by the window tests. A toast goes after five seconds, so whether a test could still read it, or
 * click what lies under it, would depend on the machine's speed. These stay until they are dismissed. */
#include <adwaita.h>

AdwToast *
adw_toast_new (const char *title)
{
  return g_object_new (ADW_TYPE_TOAST, "title", title, "timeout", 0, NULL);
}
