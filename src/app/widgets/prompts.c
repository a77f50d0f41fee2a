#include "app/widgets/prompts.h"

#include "base/error.h"

GtkWidget *
dialog_ask (gpointer parent, const char *heading, const char *body, const Answer *answers)
{
  AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG (adw_message_dialog_new (parent, heading, body));

  for (const Answer *answer = answers; answer->id; answer++) {
    adw_message_dialog_add_response (dialog, answer->id, answer->label);
    adw_message_dialog_set_response_appearance (dialog, answer->id, answer->appearance);
    if (answer == answers || answer->appearance == ADW_RESPONSE_SUGGESTED)
      adw_message_dialog_set_default_response (dialog, answer->id);
  }
  adw_message_dialog_set_close_response (dialog, answers->id);
  window_stand_over (GTK_WINDOW (dialog), parent);
  gtk_window_present (GTK_WINDOW (dialog));
  return GTK_WIDGET (dialog);
}

void
dialog_show_error (gpointer parent, const char *heading, const char *path, const GError *error)
{
  g_autofree char *name = path ? g_filename_display_basename (path) : NULL;
  g_autofree char *cause = sentence_from (error->message);
  g_autofree char *body = !name ? g_strdup (cause)
                          : error_line (error) > 0
                              ? g_strdup_printf (_ ("%s, line %d\n\n%s"), name, error_line (error), cause)
                              : g_strconcat (name, "\n\n", cause, NULL);

  dialog_ask (parent, heading, body, (Answer[]){ { "close", _ ("_Close") }, { NULL } });
}

typedef struct {
  GtkWindow *parent;
  FileFunc chosen;
  GPtrArray *extensions; /* empty when opening */
  char *path;
} Choice;

static void
conclude (Choice *choice, bool accepted)
{
  if (gtk_widget_get_realized (GTK_WIDGET (choice->parent)))
    choice->chosen (choice->parent, accepted ? choice->path : NULL);
  g_object_unref (choice->parent);
  g_ptr_array_unref (choice->extensions);
  g_free (choice->path);
  g_free (choice);
}

static void
on_replace_answer (Choice *choice, const char *answer)
{
  conclude (choice, g_str_equal (answer, "replace"));
}

static bool
needs_extension (const Choice *choice)
{
  g_autofree char *lower = g_ascii_strdown (choice->path, -1);

  for (guint i = 0; i < choice->extensions->len; i++)
    if (g_str_has_suffix (lower, choice->extensions->pdata[i]))
      return false;
  return choice->extensions->len > 0;
}

/* The chooser has asked only about the name as it was typed. */
static void
add_extension (Choice *choice, const char *extension)
{
  g_autofree char *typed = choice->path;

  choice->path = g_strconcat (typed, extension, NULL);
  if (!g_file_test (choice->path, G_FILE_TEST_EXISTS)) {
    conclude (choice, true);
    return;
  }
  g_autofree char *name = g_filename_display_basename (choice->path);
  g_autofree char *body = g_strdup_printf (_ ("A file named “%s” exists already."), name);

  g_signal_connect_swapped (dialog_ask (choice->parent, _ ("Replace the File?"), body,
                                        (Answer[]){ { "cancel", _ ("_Cancel") },
                                                    { "replace", _ ("_Replace"), ADW_RESPONSE_DESTRUCTIVE },
                                                    { NULL } }),
                            "response", G_CALLBACK (on_replace_answer), choice);
}

/* A sandbox is given just the file that was chosen, and would keep one of another name to itself. */
static void
ask_again (GtkFileChooser *chooser, Choice *choice, const char *extension)
{
  g_autofree char *typed = g_filename_display_basename (choice->path);
  g_autofree char *name = g_strconcat (typed, extension, NULL);

  g_clear_pointer (&choice->path, g_free);
  gtk_file_chooser_set_current_name (chooser, name);
  gtk_native_dialog_show (GTK_NATIVE_DIALOG (chooser));
}

static void
on_file_chosen (GtkFileChooser *chooser, int response, Choice *choice)
{
  g_autoptr (GFile) file = response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_file (chooser) : NULL;
  GtkFileFilter *filter = gtk_file_chooser_get_filter (chooser);
  const char *extension = filter ? g_object_get_data (G_OBJECT (filter), "extension") : NULL;

  choice->path = file ? g_file_get_path (file) : NULL;
  if (file && !choice->path)
    dialog_ask (choice->parent, _ ("Not a Local File"),
                _ ("Choose a folder on this computer, or one that is mounted on it."),
                (Answer[]){ { "close", _ ("_Close") }, { NULL } });
  bool bare = choice->path && needs_extension (choice);

  if (bare && !extension)
    extension = choice->extensions->pdata[0];
  if (bare && g_file_test ("/.flatpak-info", G_FILE_TEST_EXISTS)) {
    ask_again (chooser, choice, extension);
    return;
  }
  if (bare)
    add_extension (choice, extension);
  else
    conclude (choice, choice->path != NULL);
  g_object_unref (chooser);
}

static void
add_filter (GtkFileChooser *chooser, const FileType *type)
{
  g_autoptr (GtkFileFilter) filter = gtk_file_filter_new ();

  gtk_file_filter_set_name (filter, _ (type->label));
  gtk_file_filter_add_suffix (filter, type->extension + 1);
  g_object_set_data_full (G_OBJECT (filter), "extension", g_strdup (type->extension), g_free);
  gtk_file_chooser_add_filter (chooser, filter);
}

static void
add_filter_for_all (GtkFileChooser *chooser, const FileType *types)
{
  g_autoptr (GtkFileFilter) filter = gtk_file_filter_new ();

  gtk_file_filter_set_name (filter, _ ("All that can be read"));
  for (; types->label; types++)
    gtk_file_filter_add_suffix (filter, types->extension + 1);
  gtk_file_chooser_add_filter (chooser, filter);
}

void
dialog_choose_file (gpointer parent, FileQuestion question, FileFunc chosen)
{
  GtkFileChooserNative *native = gtk_file_chooser_native_new (
      question.title, parent, question.name ? GTK_FILE_CHOOSER_ACTION_SAVE : GTK_FILE_CHOOSER_ACTION_OPEN,
      NULL, NULL);
  GtkFileChooser *chooser = GTK_FILE_CHOOSER (native);
  Choice *choice = g_new (Choice, 1);

  *choice = (Choice){ g_object_ref (parent), chosen, g_ptr_array_new_with_free_func (g_free) };
  if (!question.name)
    add_filter_for_all (chooser, question.types);
  for (const FileType *type = question.types; type->label; type++) {
    add_filter (chooser, type);
    if (question.name)
      g_ptr_array_add (choice->extensions, g_strdup (type->extension));
  }
  if (question.beside) {
    g_autofree char *path = g_path_get_dirname (question.beside);
    g_autoptr (GFile) folder = g_file_new_for_path (path);

    if (g_file_test (path, G_FILE_TEST_IS_DIR))
      gtk_file_chooser_set_current_folder (chooser, folder, NULL);
  }
  if (question.name) {
    g_autofree char *name = g_strdelimit (g_strdup (question.name), "/", '-');

    gtk_file_chooser_set_current_name (chooser, name);
  }
  g_signal_connect (native, "response", G_CALLBACK (on_file_chosen), choice);
  gtk_native_dialog_set_modal (GTK_NATIVE_DIALOG (native), TRUE);
  gtk_native_dialog_show (GTK_NATIVE_DIALOG (native));
}
