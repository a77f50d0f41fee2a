<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/steiner">
    <file>examples/bracket.steiner</file>
    <file>examples/crane-beam.steiner</file>
    <file>examples/scooped-plate.steiner</file>
    <file>examples/unequal-angle.steiner</file>
  </gresource>
</gresources>
