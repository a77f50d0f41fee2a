/* The things that a canvas or a figure can show or leave out. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef enum {
  LAYER_TITLE = 1 << 0,
  LAYER_SECTION = 1 << 1,
  LAYER_RESULTS = 1 << 2,
  LAYER_MOHR = 1 << 3,
  LAYER_PICTURE = 1 << 4,

  /* These are drawn over the section. */
  LAYER_DIMENSIONS = 1 << 5,
  LAYER_ALL_DIMENSIONS = 1 << 6, /* those that place themselves */
  LAYER_CENTROID = 1 << 7,
  LAYER_PRINCIPAL = 1 << 8,
  LAYER_AXES = 1 << 9,
  LAYER_NUMBERS = 1 << 10,
  LAYER_JOINT_LINES = 1 << 11, /* in figures only */
  LAYER_STRIPS = 1 << 12,
  LAYER_PART_CENTROIDS = 1 << 13,
  LAYER_ELLIPSE = 1 << 14,

  /* Each of these brings its table into a figure too. */
  LAYER_MODULI = 1 << 15,
  LAYER_KERN = 1 << 16,
  LAYER_CUTS = 1 << 17,
  LAYER_STRESS = 1 << 18,
  LAYER_TORSION = 1 << 19,
  LAYER_WARPING = 1 << 20,
  LAYER_TORSION_STRESS = 1 << 21,

  LAYER_SHIFT = 1 << 22, /* on the canvas only */
} Layers;

#define N_LAYERS 23
#define TORSION_MAP_LAYERS (LAYER_WARPING | LAYER_TORSION_STRESS)
#define TORSION_LAYERS (LAYER_TORSION | TORSION_MAP_LAYERS)
#define DESIGN_LAYERS (LAYER_MODULI | LAYER_KERN | LAYER_CUTS | LAYER_STRESS | TORSION_LAYERS)
#define PAGE_LAYERS (LAYER_TITLE | LAYER_SECTION | LAYER_RESULTS | LAYER_MOHR | LAYER_PICTURE)
#define USUAL_LAYERS                                                                                         \
  (PAGE_LAYERS | LAYER_DIMENSIONS | LAYER_CENTROID | LAYER_PRINCIPAL | LAYER_AXES | LAYER_NUMBERS |          \
   LAYER_JOINT_LINES | LAYER_STRIPS | LAYER_STRESS | LAYER_SHIFT)
/* These give no answer away. */
#define QUESTION_LAYERS (LAYER_DIMENSIONS | LAYER_ALL_DIMENSIONS | LAYER_AXES | LAYER_NUMBERS)
#define ALL_LAYERS ((1U << N_LAYERS) - 1)
#define CANVAS_LAYERS (ALL_LAYERS & ~PAGE_LAYERS & ~LAYER_JOINT_LINES)
#define FIGURE_LAYERS (ALL_LAYERS & ~LAYER_SHIFT)

/* The lengths at which axes are drawn, in screen units. Their tips are their handles. */
#define NAMED_AXES_ARM 48
#define UV_AXES_ARM 115

/* By the number of its bit: a layer's name in settings and on the command line, and its name for people. */
const char *layer_key (int number);
const char *layer_label (int number);

/* @layers with one switched on or off. Of the two maps of torsion, only one is on at a time. */
Layers layers_switch (Layers layers, Layers layer, bool on);

/* A map of torsion takes its place. */
static inline bool
layers_show_stress (Layers layers)
{
  return layers & LAYER_STRESS && !(layers & TORSION_MAP_LAYERS);
}

/* Refuses a key that is not of one of @allowed. */
bool layer_parse (const char *key, Layers allowed, Layers *layer, GError **error);
