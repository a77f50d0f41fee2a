<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/steiner">
    <file>style.css</file>
    <file>dark-colours.css</file>
    <file preprocess="xml-stripblanks">axes-drop-down.ui</file>
    <file preprocess="xml-stripblanks">canvas-pane.ui</file>
    <file preprocess="xml-stripblanks">canvas.ui</file>
    <file preprocess="xml-stripblanks">catalogue-panel.ui</file>
    <file preprocess="xml-stripblanks">design-view.ui</file>
    <file preprocess="xml-stripblanks">display-button.ui</file>
    <file preprocess="xml-stripblanks">export-options.ui</file>
    <file preprocess="xml-stripblanks">export-preview.ui</file>
    <file preprocess="xml-stripblanks">export-window.ui</file>
    <file preprocess="xml-stripblanks">quantity-group-view.ui</file>
    <file preprocess="xml-stripblanks">help-window.ui</file>
    <file preprocess="xml-stripblanks">import-window.ui</file>
    <file preprocess="xml-stripblanks">inspector.ui</file>
    <file preprocess="xml-stripblanks">material-row.ui</file>
    <file preprocess="xml-stripblanks">materials-window.ui</file>
    <file preprocess="xml-stripblanks">menus.ui</file>
    <file preprocess="xml-stripblanks">mohr-panel.ui</file>
    <file preprocess="xml-stripblanks">mohr-view.ui</file>
    <file preprocess="xml-stripblanks">notation-chooser.ui</file>
    <file preprocess="xml-stripblanks">palette-panel.ui</file>
    <file preprocess="xml-stripblanks">parameter-row.ui</file>
    <file preprocess="xml-stripblanks">parameters-panel.ui</file>
    <file preprocess="xml-stripblanks">part-row.ui</file>
    <file preprocess="xml-stripblanks">parts-panel.ui</file>
    <file preprocess="xml-stripblanks">pattern-form.ui</file>
    <file preprocess="xml-stripblanks">point-row.ui</file>
    <file preprocess="xml-stripblanks">points-window.ui</file>
    <file preprocess="xml-stripblanks">result-entry.ui</file>
    <file preprocess="xml-stripblanks">results-panel.ui</file>
    <file preprocess="xml-stripblanks">shortcuts.ui</file>
    <file preprocess="xml-stripblanks">binding-entry.ui</file>
    <file preprocess="xml-stripblanks">binding-row.ui</file>
    <file preprocess="xml-stripblanks">snap-button.ui</file>
    <file preprocess="xml-stripblanks">solve-window.ui</file>
    <file preprocess="xml-stripblanks">sweep-window.ui</file>
    <file preprocess="xml-stripblanks">table-view.ui</file>
    <file preprocess="xml-stripblanks">warnings-button.ui</file>
    <file preprocess="xml-stripblanks">window.ui</file>
    <file preprocess="xml-stripblanks">working-panel.ui</file>
  </gresource>
</gresources>
