/* Every result, with its key, its name and its dimension. */
#include "model/quantities/quantity.h"

#include "model/analysis/bending.h"
#include "model/analysis/caveats.h"
#include "model/analysis/shear-cuts.h"
#include "model/analysis/stress.h"
#include "model/analysis/torsion-results.h"

#include <glib/gi18n.h>

// clang-format off
#define IN(Record, key, label, symbol, dimension, field) { key, label, symbol, DIMENSION_##dimension, offsetof (Record, field) }
#define AT(Record, key, label, symbol, field) { key, label, symbol, DIMENSION_LENGTH, offsetof (Record, field), true }
#define PRODUCT(Record, symbol, dimension, field) { "ixy", NULL, symbol, DIMENSION_##dimension, offsetof (Record, field), .product = true }
// clang-format on

static const Quantity section_list[] = {
  IN (Results, "area", N_ ("Area"), NULL, AREA, area),
  AT (Results, "centroid.x", N_ ("Centroid"), "x̄", centroid.x),
  AT (Results, "centroid.y", N_ ("Centroid"), "ȳ", centroid.y),
  IN (Results, "perimeter", N_ ("Perimeter"), NULL, LENGTH, perimeter),
  { NULL },
};

static const Quantity bounds_list[] = {
  AT (Box, "left", N_ ("Left"), NULL, min.x),
  AT (Box, "right", N_ ("Right"), NULL, max.x),
  AT (Box, "bottom", N_ ("Bottom"), NULL, min.y),
  AT (Box, "top", N_ ("Top"), NULL, max.y),
  { NULL },
};

static const Quantity moments_list[] = {
  IN (AxesMoments, "ix", NULL, "I_x", INERTIA, inertia.ix),
  IN (AxesMoments, "iy", NULL, "I_y", INERTIA, inertia.iy),
  PRODUCT (AxesMoments, "I_xy", INERTIA, inertia.ixy),
  IN (AxesMoments, "ip", NULL, "I_p", INERTIA, ip),
  IN (AxesMoments, "kx", NULL, "k_x", LENGTH, kx),
  IN (AxesMoments, "ky", NULL, "k_y", LENGTH, ky),
  IN (AxesMoments, "kp", NULL, "k_p", LENGTH, kp),
  { NULL },
};

static const Quantity principal_list[] = {
  IN (Principal, "i1", NULL, "I_1", INERTIA, i1),
  IN (Principal, "i2", NULL, "I_2", INERTIA, i2),
  IN (Principal, "angle", NULL, "θ", ANGLE, angle),
  { NULL },
};

const Quantity part_quantities[] = {
  IN (Lamina, "area", NULL, "A", AREA, area),
  AT (Lamina, "x", NULL, "x", centroid.x),
  AT (Lamina, "y", NULL, "y", centroid.y),
  IN (Lamina, "ix", NULL, "Ī_x", INERTIA, inertia.ix),
  IN (Lamina, "iy", NULL, "Ī_y", INERTIA, inertia.iy),
  PRODUCT (Lamina, "Ī_xy", INERTIA, inertia.ixy),
  { NULL },
};

static const Quantity per_metre_list[] = {
  IN (PerMetre, "mass", N_ ("Mass"), NULL, LINE_MASS, mass),
  AT (PerMetre, "x", N_ ("Centre of mass"), "x_G", centre.x),
  AT (PerMetre, "y", N_ ("Centre of mass"), "y_G", centre.y),
  { NULL },
};

static const Quantity wires_list[] = {
  IN (Wires, "length", N_ ("Length"), NULL, LENGTH, length.amount),
  AT (Wires, "x", N_ ("Centroid"), "x_L", length.centre.x),
  AT (Wires, "y", N_ ("Centroid"), "y_L", length.centre.y),
  IN (Wires, "mass", N_ ("Mass"), NULL, MASS, mass),
  { NULL },
};

static const Quantity mass_list[] = {
  IN (Body, "volume", N_ ("Volume"), NULL, VOLUME, volume),
  IN (Body, "mass", N_ ("Mass"), NULL, MASS, mass),
  AT (Body, "x", N_ ("Centre of mass"), "x_G", centre.x),
  AT (Body, "y", N_ ("Centre of mass"), "y_G", centre.y),
  AT (Body, "z", N_ ("Centre of mass"), "z_G", centre.z),
  AT (Body, "centroid.x", N_ ("Centroid"), "x_V", centroid.x),
  AT (Body, "centroid.y", N_ ("Centroid"), "y_V", centroid.y),
  { NULL },
};

static const Quantity volume_list[] = {
  IN (Body, "volume", N_ ("Volume"), NULL, VOLUME, volume),
  AT (Body, "x", N_ ("Centroid"), "x_V", centre.x),
  AT (Body, "y", N_ ("Centroid"), "y_V", centre.y),
  AT (Body, "z", N_ ("Centroid"), "z_V", centre.z),
  { NULL },
};

static const Quantity mass_moments_list[] = {
  IN (MassMoments, "ix", NULL, "I_x", MASS_INERTIA, ix),
  IN (MassMoments, "iy", NULL, "I_y", MASS_INERTIA, iy),
  IN (MassMoments, "iz", NULL, "I_z", MASS_INERTIA, iz),
  PRODUCT (MassMoments, "I_xy", MASS_INERTIA, ixy),
  IN (MassMoments, "kx", NULL, "k_x", LENGTH, kx),
  IN (MassMoments, "ky", NULL, "k_y", LENGTH, ky),
  IN (MassMoments, "kz", NULL, "k_z", LENGTH, kz),
  { NULL },
};

static const Quantity surface_list[] = {
  IN (Body, "surface.area", N_ ("Whole surface"), NULL, AREA, surface.area),
  AT (Body, "surface.x", N_ ("Centroid"), "x_S", surface.centroid.x),
  AT (Body, "surface.y", N_ ("Centroid"), "y_S", surface.centroid.y),
  IN (Body, "curved.area", N_ ("Curved faces"), NULL, AREA, curved.area),
  AT (Body, "curved.x", N_ ("Centroid"), "x_K", curved.centroid.x),
  AT (Body, "curved.y", N_ ("Centroid"), "y_K", curved.centroid.y),
  { NULL },
};

static const Quantity transformed_list[] = {
  IN (Lamina, "area", N_ ("Area"), "A_t", AREA, area),
  AT (Lamina, "x", N_ ("Elastic centroid"), "x_E", centroid.x),
  AT (Lamina, "y", N_ ("Elastic centroid"), "y_E", centroid.y),
  IN (Lamina, "ix", NULL, "I_tx", INERTIA, inertia.ix),
  IN (Lamina, "iy", NULL, "I_ty", INERTIA, inertia.iy),
  PRODUCT (Lamina, "I_txy", INERTIA, inertia.ixy),
  { NULL },
};

static const Quantity elastic_list[] = {
  IN (Elastic, "top", N_ ("Top"), "W_x", FIRST_MOMENT, plain.top),
  IN (Elastic, "bottom", N_ ("Bottom"), "W_x", FIRST_MOMENT, plain.bottom),
  IN (Elastic, "left", N_ ("Left"), "W_y", FIRST_MOMENT, plain.left),
  IN (Elastic, "right", N_ ("Right"), "W_y", FIRST_MOMENT, plain.right),
  IN (Elastic, "principal.top", N_ ("Towards +2"), "W_1", FIRST_MOMENT, principal.top),
  IN (Elastic, "principal.bottom", N_ ("Towards −2"), "W_1", FIRST_MOMENT, principal.bottom),
  IN (Elastic, "principal.left", N_ ("Towards −1"), "W_2", FIRST_MOMENT, principal.left),
  IN (Elastic, "principal.right", N_ ("Towards +1"), "W_2", FIRST_MOMENT, principal.right),
  { NULL },
};

static const Quantity plastic_list[] = {
  AT (Plastic, "y", N_ ("Plastic axis"), "y_p", plain.point.y),
  IN (Plastic, "wx", N_ ("Plastic modulus"), "W_px", FIRST_MOMENT, plain.wx),
  IN (Plastic, "fx", N_ ("Shape factor"), "f_x", NONE, plain.fx),
  AT (Plastic, "x", N_ ("Plastic axis"), "x_p", plain.point.x),
  IN (Plastic, "wy", N_ ("Plastic modulus"), "W_py", FIRST_MOMENT, plain.wy),
  IN (Plastic, "fy", N_ ("Shape factor"), "f_y", NONE, plain.fy),
  AT (Plastic, "principal.y", N_ ("From axis 1"), "e_1", principal.point.y),
  IN (Plastic, "principal.wx", N_ ("Plastic modulus"), "W_p1", FIRST_MOMENT, principal.wx),
  IN (Plastic, "principal.fx", N_ ("Shape factor"), "f_1", NONE, principal.fx),
  AT (Plastic, "principal.x", N_ ("From axis 2"), "e_2", principal.point.x),
  IN (Plastic, "principal.wy", N_ ("Plastic modulus"), "W_p2", FIRST_MOMENT, principal.wy),
  IN (Plastic, "principal.fy", N_ ("Shape factor"), "f_2", NONE, principal.fy),
  { NULL },
};

static const Quantity kern_list[] = {
  IN (Kern, "area", N_ ("Area"), "A_k", AREA, area),
  { NULL },
};

static const Quantity cut_list[] = {
  IN (Cut, "q", NULL, "Q", FIRST_MOMENT, q),
  IN (Cut, "chord", N_ ("Length"), "b", LENGTH, chord),
  IN (Cut, "flow", N_ ("Shear flow"), "q", FLOW, flow),
  IN (Cut, "shear", N_ ("Mean stress"), "τ", STRESS, shear),
  { NULL },
};

static const Quantity stress_list[] = {
  IN (Stress, "max.value", NULL, "σ_max", STRESS, whole.max.value),
  AT (Stress, "max.x", NULL, "x_max", whole.max.point.x),
  AT (Stress, "max.y", NULL, "y_max", whole.max.point.y),
  IN (Stress, "min.value", NULL, "σ_min", STRESS, whole.min.value),
  AT (Stress, "min.x", NULL, "x_min", whole.min.point.x),
  AT (Stress, "min.y", NULL, "y_min", whole.min.point.y),
  IN (Stress, "angle", N_ ("Neutral axis"), "α", ANGLE, angle),
  { NULL },
};

static const Quantity material_stress_list[] = {
  IN (StressRange, "max", NULL, "σ_max", STRESS, max.value),
  IN (StressRange, "min", NULL, "σ_min", STRESS, min.value),
  { NULL },
};

static const Quantity torsion_list[] = {
  IN (Torsion, "j", N_ ("Torsion const."), "J", INERTIA, j),
  IN (Torsion, "cw", N_ ("Warping const."), "C_w", WARPING, cw),
  AT (Torsion, "x", N_ ("Shear centre"), "x_sc", centre.x),
  AT (Torsion, "y", N_ ("Shear centre"), "y_sc", centre.y),
  IN (Torsion, "asx", N_ ("Shear area"), "A_sx", AREA, shear_area.x),
  IN (Torsion, "asy", N_ ("Shear area"), "A_sy", AREA, shear_area.y),
  IN (Torsion, "betax", N_ ("Monosymmetry"), "β_x", LENGTH, beta.x),
  IN (Torsion, "betay", N_ ("Monosymmetry"), "β_y", LENGTH, beta.y),
  IN (Torsion, "principal.betax", N_ ("Monosymmetry"), "β_1", LENGTH, beta_principal.x),
  IN (Torsion, "principal.betay", N_ ("Monosymmetry"), "β_2", LENGTH, beta_principal.y),
  IN (Torsion, "error", N_ ("Estimated error"), NULL, NONE, error),
  { NULL },
};

static gconstpointer
section (const Results *results, guint index)
{
  return results;
}
static gconstpointer
bounds (const Results *results, guint index)
{
  return results_have_outline (results) ? &results->bounds : NULL;
}
static gconstpointer
moments (const Results *results, guint index)
{
  return results_have_area (results) ? reference_axes_moments (results, index) : NULL;
}
static gconstpointer
principal (const Results *results, guint index)
{
  return results_have_area (results) ? &results->principal : NULL;
}
static gconstpointer
per_metre (const Results *results, guint index)
{
  return results->per_metre.mass > 0 ? &results->per_metre : NULL;
}
static gconstpointer
wires (const Results *results, guint index)
{
  return results->wires;
}
static gconstpointer
mass (const Results *results, guint index)
{
  return results->body && !isnan (results->body->mass) ? results->body : NULL;
}
static gconstpointer
volume (const Results *results, guint index)
{
  return mass (results, index) ? NULL : results->body;
}
static gconstpointer
mass_moments (const Results *results, guint index)
{
  return body_has_centre (results->body) ? &results->body->moments[index] : NULL;
}
static gconstpointer
surface (const Results *results, guint index)
{
  return results->body && results->body->surface.area > 0 ? results->body : NULL;
}

static gconstpointer
transformed (const Results *results, guint index)
{
  return results_have_area (results) && stiffness_of (results)->transformed.area > 0
             ? &stiffness_of (results)->transformed
             : NULL;
}
static gconstpointer
elastic (const Results *results, guint index)
{
  return results_have_outline (results) ? bending_elastic (results) : NULL;
}
static gconstpointer
plastic (const Results *results, guint index)
{
  return results_have_outline (results) ? bending_plastic (results) : NULL;
}
static gconstpointer
kern (const Results *results, guint index)
{
  return results_have_outline (results) ? bending_kern (results) : NULL;
}
static gconstpointer
cut (const Results *results, guint index)
{
  return cuts_get (results, index);
}
static gconstpointer
stress (const Results *results, guint index)
{
  return stress_applies (results) ? stress_of (results) : NULL;
}
static gconstpointer
material_stress (const Results *results, guint index)
{
  return &g_array_index (stress_of (results)->materials, StressRange, index);
}
static gconstpointer
torsion (const Results *results, guint index)
{
  return torsion_solved (results);
}

/* The error is given in words, by caveats.h. */
static bool
is_obvious_of_design (const Results *results, const char *key)
{
  return g_str_equal (key, "error") ||
         (g_str_has_prefix (key, "principal.") && fmod (results->principal.angle, 90) == 0);
}

static bool
is_obvious_of_mass (const Results *results, const char *key)
{
  const Body *body = results->body;
  double apart = hypot (body->centroid.x - body->centre.x, body->centroid.y - body->centre.y);

  return g_str_equal (key, "volume")
             ? body->volume == 0
             : g_str_has_prefix (key, "centroid.") && apart <= 1e-9 * cbrt (body->volume);
}

static bool
is_composite_beam (const Results *results)
{
  return stiffness_of (results)->differ && !results->sketch->solid;
}
static bool
has_axes (const Results *results)
{
  return results->sketch->axes->len > 0;
}
static bool
is_loaded (const Results *results)
{
  return sketch_is_loaded (results->sketch, LOAD_N, LOAD_MY);
}

// clang-format off
const QuantityGroup quantity_groups[] = {
  [QUANTITIES_SECTION] = {
    N_ ("Section"), section_list, section, { "" }, .caveat = caveat_of_section, .bare_shape = true,
    .place = PLACE_SECTION,
  },
  [QUANTITIES_BOUNDS] = {
    N_ ("Extents"), bounds_list, bounds, { "bounds." }, .place = PLACE_LAST,
  },
  [QUANTITIES_MOMENTS] = {
    N_ ("Second moments"), moments_list, moments, { "centroidal.", "origin.", "axes." }, EACH_AXES,
    N_ ("Centroid"), .bare_shape = true, .place = PLACE_SECTION,
  },
  [QUANTITIES_PRINCIPAL] = {
    N_ ("Principal axes"), principal_list, principal, { "principal." }, .bare_shape = true,
    .place = PLACE_SECTION,
  },
  [QUANTITIES_PER_METRE] = {
    N_ ("Mass per length"), per_metre_list, per_metre, { "per_metre." }, .place = PLACE_BESIDE,
    .open = true,
  },
  [QUANTITIES_WIRES] = {
    N_ ("Wires"), wires_list, wires, { "wire." }, .place = PLACE_BODY, .open = true,
  },
  [QUANTITIES_MASS] = {
    N_ ("Body"), mass_list, mass, { "solid." }, .is_obvious = is_obvious_of_mass, .place = PLACE_BODY,
    .open = true,
  },
  [QUANTITIES_VOLUME] = {
    N_ ("Body"), volume_list, volume, { "solid." }, .place = PLACE_BODY, .open = true,
  },
  [QUANTITIES_MASS_MOMENTS] = {
    N_ ("Mass moments"), mass_moments_list, mass_moments, { "solid.", "solid.origin.", "solid.axes." },
    EACH_AXES, N_ ("Centre"), .place = PLACE_BODY, .open = true,
  },
  [QUANTITIES_SURFACE] = {
    N_ ("Surface"), surface_list, surface, { "solid." }, .place = PLACE_BODY,
  },
  [QUANTITIES_TRANSFORMED] = {
    N_ ("Transformed section"), transformed_list, transformed, { "transformed." },
    .caveat = caveat_of_transformed, .open = true, .is_relevant = is_composite_beam,
  },
  [QUANTITIES_ELASTIC] = {
    N_ ("Elastic moduli"), elastic_list, elastic, { "elastic." }, .is_obvious = is_obvious_of_design,
    .caveat = caveat_of_moduli, .bare_shape = true, .cost = COST_ON_DEMAND, .layers = LAYER_MODULI,
    .panel_title = N_ ("Section moduli"),
  },
  [QUANTITIES_PLASTIC] = {
    N_ ("Plastic moduli"), plastic_list, plastic, { "plastic." }, .is_obvious = is_obvious_of_design,
    .caveat = caveat_of_moduli, .bare_shape = true, .cost = COST_ON_DEMAND, .layers = LAYER_MODULI,
  },
  [QUANTITIES_KERN] = {
    N_ ("Kern"), kern_list, kern, { "kern." }, .caveat = caveat_of_moduli, .bare_shape = true,
    .cost = COST_ON_DEMAND, .layers = LAYER_KERN, .panel_title = N_ ("Kern"),
  },
  [QUANTITIES_CUTS] = {
    N_ ("Cuts"), cut_list, cut, { "axes." }, EACH_NAMED_AXES, .caveat = caveat_of_cuts,
    .cost = COST_ON_DEMAND, .layers = LAYER_CUTS, .panel_title = N_ ("Cuts and shear flow"),
    .panel_late = true, .is_relevant = has_axes,
  },
  [QUANTITIES_STRESS] = {
    N_ ("Normal stress"), stress_list, stress, { "stress." }, .caveat = caveat_of_stress,
    .cost = COST_ON_DEMAND, .layers = LAYER_STRESS, .panel_title = N_ ("Load and stress"),
    .is_relevant = is_loaded,
  },
  [QUANTITIES_MATERIAL_STRESS] = {
    N_ ("Stress in each material"), material_stress_list, material_stress, { "stress.materials." },
    EACH_MATERIAL, .cost = COST_ON_DEMAND, .layers = LAYER_STRESS, .is_relevant = is_loaded,
  },
  [QUANTITIES_TORSION] = {
    N_ ("Torsion and shear"), torsion_list, torsion, { "torsion." }, .is_obvious = is_obvious_of_design,
    .caveat = caveat_of_torsion, .cost = COST_JOB, .layers = TORSION_LAYERS,
    .panel_title = N_ ("Torsion and shear"),
    .panel_late = true,
  },
};
// clang-format on
G_STATIC_ASSERT (G_N_ELEMENTS (quantity_groups) == N_QUANTITY_GROUPS);
