/* What the files of the window share. */
#pragma once

#include "app/canvas/canvas-pane.h"
#include "app/panels/catalogue-panel.h"
#include "app/panels/inspector.h"
#include "app/panels/palette-panel.h"
#include "app/panels/parameters-panel.h"
#include "app/panels/parts-panel.h"
#include "app/panels/results-panel.h"
#include "app/panels/working-panel.h"
#include "app/widgets/prompts.h"
#include "app/widgets/toaster.h"
#include "app/window.h"
#include "io/recovery.h"

struct _SteinerWindow {
  AdwApplicationWindow parent_instance;

  AdwWindowTitle *title;
  AdwSplitButton *open;
  GtkMenuButton *menu, *body;
  GtkWidget *undo, *redo;
  AdwToastOverlay *toasts;
  PalettePanel *palette;
  CataloguePanel *catalogue;
  GtkWidget *lists; /* that the catalogue takes the place of */
  PartsPanel *parts;
  Inspector *inspector;
  ParametersPanel *parameters;
  CanvasPane *pane;
  WorkingPanel *working;
  ResultsPanel *results;

  GSettings *settings;
  Editor *editor;
  HomeFile home;

  Toaster toaster;
  bool offering; /* the toast has a button other than Undo */
  bool closing;  /* the save that is under way is the last act */

  Recovery *recovery;
  Document *recovered; /* what the recovery file holds, or NULL */
  guint recovery_timer;
  bool recovery_failed;
};

/* window-state.c */

/* Steiner's own comes first. */
extern const FileType openable_types[];

/* The document without any gesture that is under way. */
Document *window_document (SteinerWindow *self);
bool window_is_modified (SteinerWindow *self);
char *window_document_name (SteinerWindow *self);
void window_show_title (SteinerWindow *self);
void window_toast (SteinerWindow *self, const char *text);
GSimpleAction *window_find_action (SteinerWindow *self, const char *name);

/* Shows @document in this window if it has nothing to lose, and otherwise in a new one, and returns which.
 * Takes over what is in @home. If the document is invalid, the result is NULL. */
SteinerWindow *window_adopt (SteinerWindow *self, Document *document, HomeFile *home, GError **error);

/* window-actions.c */
void window_add_actions (SteinerWindow *self);

/* window-bodies.c */

/* Returns the menu of bodies. */
GMenuModel *window_add_body_actions (SteinerWindow *self);

/* window-layers.c */

/* Returns a menu of the overlays. */
GMenuModel *window_add_layer_actions (SteinerWindow *self);

/* window-files.c */

void window_add_file_actions (SteinerWindow *self);

/* Asks what to do with unsaved work, and closes the window if the answer allows. */
void window_ask_before_closing (SteinerWindow *self);

/* window-import.c */
void window_add_import_actions (SteinerWindow *self);
void window_hide_catalogue (SteinerWindow *self);

/* These ask how. With @adding, and from text, the parts join the document. */
void window_import (SteinerWindow *self, const char *path, bool adding);
void window_import_text (SteinerWindow *self, const char *text);

/* window-export.c */
void window_export_dxf (SteinerWindow *self);
void window_export (SteinerWindow *self);
void window_print (SteinerWindow *self);

/* window-recovery.c */

/* Brings the recovery file up to date soon, or removes it now if all is saved. */
void window_update_recovery (SteinerWindow *self);
