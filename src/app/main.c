#include "app/application.h"
#include "base/language.h"

int
main (int argc, char **argv)
{
  language_set_up ();
  g_set_application_name ("Steiner");
  g_autoptr (Application) application = application_new ();

  if (!application) {
    g_printerr ("steiner: %s\n", _ ("its settings schema is missing; install it with “meson install”"));
    return 1;
  }
  return g_application_run (G_APPLICATION (application), argc, argv);
}
