#include "editor/load.h"

#include "model/expr/expr-rewrite.h"

#include <glib/gi18n.h>

static double
working_size (const Document *document, int value)
{
  return working_unit (kind_load.attributes[value].dimension, document->unit).size;
}

const Expr *
load_shown (Editor *editor, int value)
{
  const Placed *load = editor->sketch->load;
  Expr *stored = load ? load->element->values[value] : NULL;
  g_autoptr (Expr) shown =
      stored ? expr_scale (stored, working_size (editor->sketch->document, value), true) : NULL;

  if (!expr_equal (shown, editor->shown_load[value])) {
    expr_unref (editor->shown_load[value]);
    editor->shown_load[value] = g_steal_pointer (&shown);
  }
  return editor->shown_load[value];
}

void
load_store (Edit *edit, int value, Expr *typed)
{
  Document *document = edit->document;
  Element *load = document_count (document, ROLE_LOAD) > 0
                      ? document_edit (document, ROLE_LOAD, 0)
                      : document_add (document, element_new (&kind_load));
  bool empty = true;

  element_set (load, value, typed ? expr_scale (typed, working_size (document, value), false) : NULL);
  for (int i = 0; i < N_LOAD_VALUES; i++)
    empty &= !load->values[i];
  if (empty)
    g_ptr_array_set_size (document->elements[ROLE_LOAD], 0);
}

void
load_remove (Editor *editor)
{
  g_auto (Edit) edit = editor_begin (editor, _ ("Remove Load"));

  for (int i = LOAD_N; i <= LOAD_MY; i++)
    load_store (&edit, i, NULL);
  editor_apply (editor, &edit);
}
