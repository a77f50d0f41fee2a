#include "app/dialogs/export-draft.h"

#include "app/widgets/settings.h"
#include "model/exact/exact-results.h"
#include "model/quantities/summary.h"

#include <glib/gi18n.h>

static bool
shows_results (PresetId id)
{
  return export_presets[id].layers & LAYER_RESULTS;
}

/* @layers, with those of @which as they are in @source. */
static Layers
take_layers (Layers layers, Layers which, Layers source)
{
  for (int i = 0; i < N_LAYERS; i++)
    if (which & 1U << i)
      layers = layers_switch (layers, 1U << i, (source & 1U << i) != 0);
  return layers;
}

ExportDraft *
export_draft_new (GSettings *settings, Editor *editor, Results *results, const char *title)
{
  ExportDraft *draft = g_new (ExportDraft, 1);

  *draft = (ExportDraft){
    g_object_ref (settings),
    g_object_ref (editor),
    results_ref (results),
    g_strdup (title),
    .preset = editor->answers_hidden ? PRESET_PROBLEM : settings_get_preset (settings),
    .problem_only = editor->answers_hidden,
    .lent = (editor->layers ^ USUAL_LAYERS) & (DESIGN_LAYERS | LAYER_ALL_DIMENSIONS),
    .paper = settings_get_paper (settings),
    .about = editor->working_about,
    .letters = editor->letters,
  };
  for (PresetId id = 0; id < N_PRESETS; id++) {
    Figure *figure = &draft->choices[id].figure;

    draft->choices[id] = settings_get_export (settings, id);
    if (shows_results (id))
      figure->layers = take_layers (figure->layers, draft->lent, editor->layers);
  }
  for (HeadingField field = 0; field < N_HEADING_FIELDS; field++)
    draft->heading[field] = g_strdup (editor->base->document->heading[field]);
  return draft;
}

void
export_draft_free (ExportDraft *draft)
{
  for (HeadingField field = 0; field < N_HEADING_FIELDS; field++)
    g_free (draft->heading[field]);
  g_free (draft->title);
  results_unref (draft->results);
  g_object_unref (draft->editor);
  g_object_unref (draft->settings);
  g_free (draft);
}

void
export_draft_set_heading (ExportDraft *draft, HeadingField field, const char *text)
{
  g_autofree char *trimmed = g_strstrip (g_strdup (text));

  g_free (draft->heading[field]);
  draft->heading[field] = *trimmed ? g_steal_pointer (&trimmed) : NULL;
}

Export
export_draft_complete (const ExportDraft *draft)
{
  const Editor *editor = draft->editor;
  Export export = draft->choices[draft->preset];
  Figure *figure = &export.figure;

  if (draft->letters)
    letters_prepare (draft->results, NULL);
  figure->results = draft->results;
  figure->title = draft->title;
  figure->display =
      display_named (draft->results->sketch, draft->letters ? NULL : editor->shown_unit, editor->digits);
  figure->display.letters = draft->letters;
  figure->about = draft->about;
  if (draft->preset != PRESET_PROBLEM)
    figure->uv_axes = editor->uv_axes;
  export.report.paper = draft->paper;
  export.report.heading = draft->heading;
  return export;
}

static void
keep_heading (const ExportDraft *draft)
{
  g_auto (Edit) edit = editor_begin (draft->editor, _ ("Change Heading"));

  for (HeadingField field = 0; field < N_HEADING_FIELDS; field++)
    document_set_heading (edit.document, field, draft->heading[field]);
  if (!document_equal (edit.document, edit.base->document))
    editor_apply (draft->editor, &edit);
}

void
export_draft_keep (const ExportDraft *draft)
{
  for (PresetId id = 0; id < N_PRESETS; id++) {
    Export export = draft->choices[id];

    if (shows_results (id))
      export.figure.layers = take_layers (export.figure.layers, draft->lent,
                                          settings_get_export (draft->settings, id).figure.layers);
    settings_set_export (draft->settings, id, &export);
  }
  if (!draft->problem_only)
    settings_set_preset (draft->settings, draft->preset);
  settings_set_paper (draft->settings, draft->paper);
  keep_heading (draft);
}
