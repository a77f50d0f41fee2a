#include "config.h"

#include "app/application.h"

#include "app/dialogs/help-window.h"
#include "app/widgets/settings.h"

struct _Application {
  AdwApplication parent_instance;

  GSettings *settings;
};

G_DEFINE_FINAL_TYPE (Application, application, ADW_TYPE_APPLICATION)

SteinerWindow *
application_new_window (Application *self)
{
  return window_new (GTK_APPLICATION (self), self->settings);
}

static void
show (Application *self, GFile **files, int count)
{
  GtkWindow *active = gtk_application_get_active_window (GTK_APPLICATION (self));
  SteinerWindow *window = active && count > 0 ? STEINER_WINDOW (active) : application_new_window (self);

  gtk_window_present (GTK_WINDOW (window));
  for (int i = 0; i < count; i++)
    window_open (window, files[i]);
  if (!active)
    window_offer_recovery (STEINER_WINDOW (gtk_application_get_active_window (GTK_APPLICATION (self))));
}

static void
application_activate (GApplication *application)
{
  show (STEINER_APPLICATION (application), NULL, 0);
}

static void
application_open (GApplication *application, GFile **files, int count, const char *hint)
{
  show (STEINER_APPLICATION (application), files, count);
}

static void
on_new (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  show (self, NULL, 0);
}

/* Each window guards its own unsaved work. */
static void
on_quit (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  g_autoptr (GList) windows = g_list_copy (gtk_application_get_windows (self));

  for (GList *each = windows; each; each = each->next)
    gtk_window_close (each->data);
}

static void
on_about (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  adw_show_about_window (gtk_application_get_active_window (self), "application-name", "Steiner",
                         "application-icon", APP_ID, "translator-credits", _ ("translator-credits"),
                         "version", VERSION, "comments",
                         _ ("Draw a cross-section and see its centroid, second moments of area, principal "
                            "axes and Mohr’s circle."),
                         "license-type", GTK_LICENSE_GPL_3_0, NULL);
}

static void
on_help (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  help_window_present ();
}

static void
on_shortcuts (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  g_autoptr (GtkBuilder) builder = gtk_builder_new_from_resource (RESOURCES "/shortcuts.ui");
  GtkWindow *window = GTK_WINDOW (gtk_builder_get_object (builder, "shortcuts"));

  window_stand_over (window, gtk_application_get_active_window (self));
  gtk_window_present (window);
}

static void
apply_colours (GSettings *settings)
{
  g_autofree char *colours = g_settings_get_string (settings, "colours");

  adw_style_manager_set_color_scheme (adw_style_manager_get_default (),
                                      g_str_equal (colours, "dark")    ? ADW_COLOR_SCHEME_FORCE_DARK
                                      : g_str_equal (colours, "light") ? ADW_COLOR_SCHEME_FORCE_LIGHT
                                                                       : ADW_COLOR_SCHEME_DEFAULT);
}

/* libadwaita would do this for a style-dark.css, but from 1.9 it warns about one, and GTK 4.8 has no media
 * queries to use instead. */
static void
follow_dark (AdwStyleManager *manager, GParamSpec *property, GtkStyleProvider *colours)
{
  gtk_style_context_remove_provider_for_display (gdk_display_get_default (), colours);
  if (adw_style_manager_get_dark (manager))
    gtk_style_context_add_provider_for_display (gdk_display_get_default (), colours,
                                                GTK_STYLE_PROVIDER_PRIORITY_APPLICATION + 1);
}

static void
load_dark_colours (void)
{
  AdwStyleManager *manager = adw_style_manager_get_default ();
  GtkCssProvider *colours = gtk_css_provider_new ();

  gtk_css_provider_load_from_resource (colours, RESOURCES "/dark-colours.css");
  g_object_set_data_full (G_OBJECT (manager), "dark-colours", colours, g_object_unref);
  g_signal_connect (manager, "notify::dark", G_CALLBACK (follow_dark), colours);
  follow_dark (manager, NULL, GTK_STYLE_PROVIDER (colours));
}

static void
application_startup (GApplication *application)
{
  static const GActionEntry actions[] = {
    { "new", on_new },   { "quit", on_quit }, { "about", on_about }, { "shortcuts", on_shortcuts },
    { "help", on_help },
  };
  /* These work whatever has the focus. */
  static const struct {
    const char *action;
    const char *keys[3];
  } accelerators[] = {
    { "app.new", { "<Control>n" } },
    { "app.quit", { "<Control>q" } },
    { "app.shortcuts", { "<Control>question" } },
    { "app.help", { "F1" } },
    { "win.open", { "<Control>o" } },
    { "win.save", { "<Control>s" } },
    { "win.save-as", { "<Control><Shift>s" } },
    { "win.export", { "<Control>e" } },
    { "win.print", { "<Control>p" } },
    { "win.import", { "<Control>i" } },
    { "win.catalogue", { "<Control>f" } },
    { "win.pin", { "<Control>b" } },
    { "win.hide-answers", { "<Control>h" } },
    { "win.materials", { "<Control>m" } },
    { "win.solve", { "<Control>r" } },
    { "win.sweep", { "<Control><Shift>r" } },
    { "win.undo", { "<Control>z" } },
    { "win.redo", { "<Control><Shift>z", "<Control>y" } },
    { "window.close", { "<Control>w" } },
  };
  Application *self = STEINER_APPLICATION (application);
  g_autoptr (GAction) colours = g_settings_create_action (self->settings, "colours");

  G_APPLICATION_CLASS (application_parent_class)->startup (application);
  gtk_window_set_default_icon_name (APP_ID);
  g_action_map_add_action_entries (G_ACTION_MAP (self), actions, G_N_ELEMENTS (actions), self);
  g_action_map_add_action (G_ACTION_MAP (self), colours);
  for (gsize i = 0; i < G_N_ELEMENTS (accelerators); i++)
    gtk_application_set_accels_for_action (GTK_APPLICATION (self), accelerators[i].action,
                                           accelerators[i].keys);
  g_signal_connect (self->settings, "changed::colours", G_CALLBACK (apply_colours), NULL);
  apply_colours (self->settings);
  load_dark_colours ();
}

static int
application_handle_local_options (GApplication *application, GVariantDict *options)
{
  if (!g_variant_dict_contains (options, "version"))
    return -1;
  g_print ("steiner %s\n", VERSION);
  return 0;
}

Application *
application_new (void)
{
  GSettings *settings = settings_open ();
  Application *self = settings
                          ? g_object_new (TYPE_APPLICATION, "application-id", APP_ID, "flags",
                                          G_APPLICATION_HANDLES_OPEN, "resource-base-path", RESOURCES, NULL)
                          : NULL;

  if (self)
    self->settings = settings;
  return self;
}

static void
application_finalize (GObject *object)
{
  g_object_unref (STEINER_APPLICATION (object)->settings);
  G_OBJECT_CLASS (application_parent_class)->finalize (object);
}

static void
application_class_init (ApplicationClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = application_finalize;
  G_APPLICATION_CLASS (klass)->startup = application_startup;
  G_APPLICATION_CLASS (klass)->activate = application_activate;
  G_APPLICATION_CLASS (klass)->open = application_open;
  G_APPLICATION_CLASS (klass)->handle_local_options = application_handle_local_options;
}

static void
application_init (Application *self)
{
  g_application_set_option_context_parameter_string (G_APPLICATION (self), _ ("[FILE…]"));
  g_application_add_main_option (G_APPLICATION (self), "version", 0, G_OPTION_FLAG_NONE, G_OPTION_ARG_NONE,
                                 _ ("Print the version"), NULL);
}
