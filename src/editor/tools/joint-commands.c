#include "editor/tools/joint-commands.h"

#include "editor/edits/align.h"
#include "editor/edits/groups.h"
#include "editor/edits/joint-finder.h"
#include "editor/edits/joints.h"
#include "editor/edits/replace.h"

#include <glib/gi18n.h>

/* Each step of these works out a sketch afresh. */
#define MOST_IN_STEPS 500

static const Element *
selected (Editor *editor, guint position)
{
  return sketch_part (editor->base, selection_at (editor->base_selection, position))->element;
}

static bool
axes_are_chosen (Editor *editor)
{
  return editor->mark.index >= 0 && editor->mark.role == ROLE_AXES &&
         (guint) editor->mark.index < editor->base->axes->len;
}

static guint
count_joined (Editor *editor)
{
  guint count =
      axes_are_chosen (editor) && element_is_joined (sketch_axes (editor->base, editor->mark.index)->element);

  for (guint i = 0; i < editor->base_selection->len; i++)
    count += element_is_joined (selected (editor, i));
  return count;
}

bool
can_release (Editor *editor)
{
  return count_joined (editor) > 0;
}

void
command_release (Editor *editor, int unused)
{
  g_auto (Edit) edit = editor_begin (editor, _ ("Release"));
  guint count = count_joined (editor);

  if (axes_are_chosen (editor))
    joint_release (&edit, ROLE_AXES, editor->mark.index, NULL);
  for (guint i = 0; i < edit.selection->len; i++)
    joint_release (&edit, ROLE_PART, selection_at (edit.selection, i), NULL);
  edit_tell (&edit, ngettext ("Released %u joint", "Released %u joints", count), count);
  editor_apply (editor, &edit);
}

bool
can_join (Editor *editor)
{
  return editor->base->parts->len > !axes_are_chosen (editor) &&
         editor->base_selection->len <= MOST_IN_STEPS &&
         count_joined (editor) < editor->base_selection->len + axes_are_chosen (editor);
}

static bool
join_part (Edit *edit, guint index, bool to_earlier)
{
  g_autoptr (GArray) one = selection_new ();

  selection_set (one, index, true);
  g_autofree bool *barred = joints_mark_carried (edit->document, one, ANY_SLOT);

  for (guint i = 0; to_earlier && i < edit->selection->len; i++)
    barred[selection_at (edit->selection, i)] |= selection_at (edit->selection, i) > index;
  return joint_find (edit, ROLE_PART, index, barred, NULL);
}

/* Later parts go on earlier ones where they can, as if they had been dropped in that order. */
void
command_join (Editor *editor, int unused)
{
  g_auto (Edit) edit = editor_begin (editor, _ ("Join"));
  guint count = axes_are_chosen (editor) && joint_find (&edit, ROLE_AXES, editor->mark.index, NULL, NULL);

  for (int pass = 0; pass < 2; pass++)
    for (guint i = 0; i < edit.selection->len; i++)
      count += join_part (&edit, selection_at (edit.selection, i), pass == 0);
  edit_tell (&edit, ngettext ("Made %u joint", "Made %u joints", count), count);
  if (count > 0)
    editor_apply (editor, &edit);
  else
    editor_notice (editor, false, _ ("Nothing here meets another part at a point or an edge"));
}

bool
can_group (Editor *editor)
{
  return editor->base_selection->len > 1;
}

bool
can_ungroup (Editor *editor)
{
  for (guint i = 0; i < editor->base_selection->len; i++)
    if (selected (editor, i)->group)
      return true;
  return false;
}

void
command_group (Editor *editor, int forming)
{
  g_auto (Edit) edit = editor_begin (editor, forming ? _ ("Group") : _ ("Ungroup"));

  (forming ? groups_form : groups_dissolve) (&edit);
  editor_apply (editor, &edit);
}

void
command_align (Editor *editor, int alignment)
{
  g_auto (Edit) edit = editor_begin (editor, _ ("Align"));

  if (edit.selection->len > MOST_IN_STEPS) {
    editor_notice (editor, false, _ ("At most 500 parts can be aligned at once"));
    return;
  }
  align_selection (&edit, alignment / 3, alignment % 3);
  edit.reveals = true;
  editor_apply (editor, &edit);
}

bool
can_replace (Editor *editor)
{
  return editor->base_selection->len == 1 && selected (editor, 0)->kind->form == FORM_OUTLINE &&
         sketch_part (editor->base, selection_at (editor->base_selection, 0))->path;
}

void
command_make_hole (Editor *editor, int unused)
{
  const Preset *dropped = editor->dropped;
  g_auto (Edit) edit = editor_begin (editor, _ ("Switch Add and Cut"));

  edit_part (&edit, selection_at (edit.selection, 0))->cut = true;
  join_part (&edit, selection_at (edit.selection, 0), false);
  if (editor_apply (editor, &edit))
    editor->dropped = dropped;
}

/* From one flanged shape to another, where they fit. */
static void
keep_thicknesses (const Element *old, Element *model, const Scope *scope)
{
  static const char *const names[] = { "web", "flange" };

  for (gsize i = 0; i < G_N_ELEMENTS (names); i++) {
    int from = kind_find_attribute (old->kind, names[i]), to = kind_find_attribute (model->kind, names[i]);

    if (from < 0 || to < 0)
      continue;
    g_autoptr (Element) trial = element_copy (model);

    element_set (trial, to, expr_ref (old->values[from]));
    g_autoptr (Placed) placed = placed_new (trial, scope, NULL);

    if (placed)
      element_set (model, to, expr_ref (old->values[from]));
  }
}

void
command_replace_shape (Editor *editor, PaletteItem item)
{
  g_auto (Edit) edit = editor_begin (editor, _ ("Replace"));

  if (!can_replace (editor))
    return;
  Vec2 size = box_size (path_bounds (editor_sole_part (editor)->path, transform_move (vec2 (0, 0))));
  g_autoptr (Element) model = element_new (item.kind);

  palette_set_sizes (item.preset, model,
                     item.preset->aspect > 0 ? size : vec2 (fmin (size.x, size.y), fmin (size.x, size.y)));
  keep_thicknesses (editor_sole_part (editor)->element, model, &edit.base->scope);
  replace_shape (&edit, model);
  if (editor_apply (editor, &edit))
    editor->dropped = item.preset;
}

void
command_replace_section (Editor *editor, const CatalogueEntry *entry)
{
  g_auto (Edit) edit = editor_begin (editor, _ ("Replace"));

  if (!can_replace (editor))
    return;
  replace_with_section (&edit, entry);
  editor_apply (editor, &edit);
}

static const CatalogueEntry *
section_of (Editor *editor)
{
  return section_named_by (selected (editor, 0));
}

bool
can_step_section (Editor *editor)
{
  return can_replace (editor) && section_of (editor);
}

void
command_step_section (Editor *editor, int direction)
{
  editor_settle (editor);
  if (!can_step_section (editor))
    return;
  const CatalogueEntry *entry =
      direction != 0 ? section_next (section_of (editor), direction) : section_of (editor);

  if (entry)
    command_replace_section (editor, entry);
  else
    editor_notice (editor, false,
                   direction > 0 ? _ ("It is the largest of its family")
                                 : _ ("It is the smallest of its family"));
}
