#include "editor/materials.h"

#include <glib/gi18n.h>

void
materials_add (Editor *editor, const char *name)
{
  g_auto (Edit) edit = editor_begin (editor, _ ("Add Material"));

  material_add (&edit, name);
  if (edit.base->materials->len == 0 && edit.base->parts->len > 1)
    edit_tell (&edit, _ ("“%s” is the first material, and so that of every part"), name);
  editor_apply (editor, &edit);
}

void
materials_assign (Editor *editor, const char *name)
{
  g_auto (Edit) edit = editor_begin (editor, _ ("Change Material"));

  material_give (&edit, name);
  editor_apply (editor, &edit);
}

static void
apply (Editor *editor, const char *label, void (*change) (Edit *edit, guint index), guint index)
{
  g_auto (Edit) edit = editor_begin (editor, label);

  change (&edit, index);
  editor_apply (editor, &edit);
}

void
materials_make_first (Editor *editor, guint index)
{
  apply (editor, _ ("Reorder"), material_make_first, index);
}

void
materials_next_fill (Editor *editor, guint index)
{
  apply (editor, _ ("Change Fill"), material_next_fill, index);
}

void
materials_remove (Editor *editor, guint index)
{
  apply (editor, _ ("Remove Material"), material_remove, index);
}

const char *
materials_of_selection (Editor *editor)
{
  const Sketch *sketch = editor->sketch;
  const char *found = NULL;

  for (guint i = 0; i < editor->selection->len; i++) {
    const Element *part = sketch_part (sketch, selection_at (editor->selection, i))->element;
    int material = sketch_material_of (sketch, part);
    const char *name = material >= 0 ? sketch_material (sketch, material)->element->name : "";

    if (element_has_substance (part))
      found = !found || found == name ? name : "";
  }
  return found;
}
