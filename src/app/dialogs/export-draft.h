/* What the export dialog has been told so far. It starts from the settings and the window. */
#pragma once

#include "editor/editor.h"
#include "render/pages/presets.h"

#include <gio/gio.h>

typedef struct {
  GSettings *settings;
  Editor *editor;
  Results *results;
  char *title;

  PresetId preset;
  bool problem_only;         /* the answers are hidden */
  Export choices[N_PRESETS]; /* what each preset remembers */
  Layers lent;               /* what follows the window, and are not remembered */

  /* These are the same for every preset. */
  Paper paper;
  guint about;
  bool letters;
  char *heading[N_HEADING_FIELDS];
} ExportDraft;

/* @results are the final ones of @editor, and have something in them. */
ExportDraft *export_draft_new (GSettings *settings, Editor *editor, Results *results, const char *title);
void export_draft_free (ExportDraft *draft);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ExportDraft, export_draft_free)

static inline Export *
export_draft_choices (ExportDraft *draft)
{
  return &draft->choices[draft->preset];
}

void export_draft_set_heading (ExportDraft *draft, HeadingField field, const char *text);

/* All of it, which points into @draft. Works out any formulas that it needs. */
Export export_draft_complete (const ExportDraft *draft);

/* Remembers the choices, and puts a changed heading into the document as one edit. */
void export_draft_keep (const ExportDraft *draft);
