#include "app/dialogs/solve-window.h"

#include "app/widgets/drop-down.h"
#include "app/widgets/result-entry.h"
#include "base/job.h"
#include "editor/tools/commands.h"
#include "model/quantities/solve.h"

struct _SolveWindow {
  AdwWindow parent_instance;

  GtkGrid *grid;
  GtkWidget *form, *empty, *more, *fewer, *solve;
  GtkSpinner *spinner;
  GtkLabel *answer, *reason;

  Editor *editor;
  GtkDropDown *unknowns[MAX_UNKNOWNS];
  ResultEntry *targets[MAX_UNKNOWNS];
  guint count; /* of the rows in use */
  GCancellable *running;
};

G_DEFINE_FINAL_TYPE (SolveWindow, solve_window, ADW_TYPE_WINDOW)

static void
show_state (SolveWindow *self)
{
  const Document *document = self->editor->base->document;
  guint parameters = document_count (document, ROLE_PARAMETER);

  self->count = CLAMP (self->count, 1, CLAMP (parameters, 1, MAX_UNKNOWNS));
  for (guint i = 0; i < MAX_UNKNOWNS; i++) {
    if (i < self->count)
      drop_down_fill_parameters (self->unknowns[i], document, i);
    gtk_widget_set_visible (GTK_WIDGET (self->unknowns[i]), i < self->count);
    gtk_widget_set_visible (GTK_WIDGET (self->targets[i]), i < self->count);
  }
  gtk_widget_set_visible (self->form, parameters > 0);
  gtk_widget_set_visible (self->empty, parameters == 0);
  gtk_widget_set_sensitive (self->more, self->count < MIN (parameters, MAX_UNKNOWNS));
  gtk_widget_set_sensitive (self->fewer, self->count > 1);
  gtk_widget_set_sensitive (self->solve, parameters > 0);
  gtk_spinner_set_spinning (self->spinner, self->running != NULL);
}

static void
say (SolveWindow *self, const char *answer, const GError *error)
{
  label_show (self->answer, answer ? answer : "");
  gtk_widget_set_visible (GTK_WIDGET (self->answer), answer != NULL);
  label_show_error (self->reason, error);
  show_state (self);
}

/* An answer is to the document that the question was about. */
static void
refresh (SolveWindow *self, Changes changes)
{
  if (changes & CHANGED_HISTORY) {
    job_cancel (&self->running);
    say (self, NULL, NULL);
  }
}

static void
problem_free (gpointer data)
{
  Problem *problem = data;

  sketch_unref (problem->sketch);
  g_strfreev ((char **) problem->unknowns);
  g_strfreev ((char **) problem->targets);
  g_free (problem);
}

static gpointer
work (gpointer problem, GCancellable *cancellable, GError **error)
{
  return solve_problem (problem, cancellable, error);
}

static void
on_solved (gpointer owner, gpointer input, gpointer output, const GError *error)
{
  SolveWindow *self = owner;
  const Problem *problem = input;
  g_autoptr (Solution) solution = output;
  g_autofree char *found = solution ? solution_describe (solution, problem, self->editor->digits + 1) : NULL;
  g_autofree char *answer =
      found ? g_strconcat (found, "\n",
                           solution->met ? _ ("The drawing now has these values. Undo takes them back.")
                                         : _ ("Nothing has been changed."),
                           NULL)
            : NULL;

  editor_settle (self->editor);
  if (problem->sketch != self->editor->base)
    return;
  if (solution && solution->met)
    command_adopt_parameters (self->editor, solution->sketch);
  widget_set_class (self->answer, "warning", solution && !solution->met);
  say (self, answer, error);
}

static void
on_solve (SolveWindow *self)
{
  static const JobType type = { work, problem_free, (GDestroyNotify) solution_free, on_solved };

  editor_settle (self->editor);
  if (!gtk_widget_get_sensitive (self->solve))
    return;
  char **unknowns = g_new0 (char *, self->count + 1);
  char **targets = g_new0 (char *, self->count + 1);
  Problem problem = { sketch_ref (self->editor->base), (const char *const *) unknowns,
                      (const char *const *) targets, comma_rule_for_locale () };

  for (guint i = 0; i < self->count; i++) {
    unknowns[i] = g_strdup (document_get (problem.sketch->document, ROLE_PARAMETER,
                                          gtk_drop_down_get_selected (self->unknowns[i]))
                                ->name);
    targets[i] = g_strdup (gtk_editable_get_text (GTK_EDITABLE (result_entry_get_entry (self->targets[i]))));
  }
  job_start (&self->running, &type, g_memdup2 (&problem, sizeof problem), self);
  say (self, NULL, NULL);
}

static void
on_count (SolveWindow *self, GtkWidget *button)
{
  self->count += button == self->more ? 1 : -1;
  show_state (self);
  gtk_widget_grab_focus (GTK_WIDGET (result_entry_get_entry (self->targets[self->count - 1])));
}

static void
add_row (SolveWindow *self, int row)
{
  g_autofree char *unknown = g_strdup_printf (_ ("Parameter %d"), row + 1);
  g_autofree char *target = g_strdup_printf (_ ("Target %d"), row + 1);

  self->unknowns[row] = GTK_DROP_DOWN (gtk_drop_down_new (NULL, NULL));
  self->targets[row] = g_object_new (TYPE_RESULT_ENTRY, "margin-top", 6, NULL);
  gtk_widget_set_margin_top (GTK_WIDGET (self->unknowns[row]), 6);
  widget_set_spoken (self->unknowns[row], unknown);
  result_entry_attach (self->targets[row], self->editor, target, true);
  gtk_entry_set_placeholder_text (result_entry_get_entry (self->targets[row]),
                                  row == 0 ? "centroidal.ix = 80e6" : "centroid.y = 50");
  g_signal_connect_swapped (result_entry_get_entry (self->targets[row]), "activate", G_CALLBACK (on_solve),
                            self);
  gtk_grid_attach (self->grid, GTK_WIDGET (self->unknowns[row]), 0, row + 1, 1, 1);
  gtk_grid_attach (self->grid, GTK_WIDGET (self->targets[row]), 1, row + 1, 1, 1);
}

GtkWindow *
solve_window_new (GtkWindow *parent, Editor *editor)
{
  SolveWindow *self = g_object_new (TYPE_SOLVE_WINDOW, NULL);

  window_serve (GTK_WINDOW (self), parent);
  self->editor = editor;
  gtk_grid_attach (self->grid, g_object_new (GTK_TYPE_LABEL, "label", _ ("Vary"), "xalign", 0.0, NULL), 0, 0,
                   1, 1);
  gtk_grid_attach (self->grid, g_object_new (GTK_TYPE_LABEL, "label", _ ("Until"), "xalign", 0.0, NULL), 1, 0,
                   1, 1);
  for (int row = 0; row < MAX_UNKNOWNS; row++)
    add_row (self, row);
  widget_follow (self, editor, G_CALLBACK (refresh));
  gtk_window_set_focus (GTK_WINDOW (self), GTK_WIDGET (result_entry_get_entry (self->targets[0])));
  return GTK_WINDOW (self);
}

static void
solve_window_dispose (GObject *object)
{
  job_cancel (&STEINER_SOLVE_WINDOW (object)->running);
  G_OBJECT_CLASS (solve_window_parent_class)->dispose (object);
}

static void
solve_window_class_init (SolveWindowClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = solve_window_dispose;
  USE_TEMPLATE ("solve-window.ui");
  BIND_CHILD (SolveWindow, grid);
  BIND_CHILD (SolveWindow, form);
  BIND_CHILD (SolveWindow, empty);
  BIND_CHILD (SolveWindow, more);
  BIND_CHILD (SolveWindow, fewer);
  BIND_CHILD (SolveWindow, solve);
  BIND_CHILD (SolveWindow, spinner);
  BIND_CHILD (SolveWindow, answer);
  BIND_CHILD (SolveWindow, reason);
  BIND_CALLBACK (on_solve);
  BIND_CALLBACK (on_count);
}

static void
solve_window_init (SolveWindow *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
