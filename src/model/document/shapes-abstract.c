/* Parts that enclose no area of their own: wires, particles, and areas known only by their values. */
#include "model/document/shapes.h"

/* The stand-in is the rectangle of that area whose principal moments are in the same ratio. */
static bool
outline_given (Path *path, const double *v, GError **error)
{
  Principal principal = inertia_principal ((Inertia){ v[GIVEN_IX], v[GIVEN_IY], v[GIVEN_IXY] }, 0);
  double most = sqrt (v[GIVEN_IX] * v[GIVEN_IY]);

  if (fabs (v[GIVEN_IXY]) > most * (1 + 1e-12))
    return refuse (error, _ ("no area has such moments; the size of ixy may be at most √(ix·iy) = %g"), most);
  double stretch = principal.i1 > 0 ? fmin (pow (principal.i1 / fmax (principal.i2, 1e-300), 0.25), 4) : 1;
  Vec2 half = vec2_scale (vec2 (1 / stretch, stretch), sqrt (v[GIVEN_AREA]) / 2);
  Vec2 turn = angle_direction (principal.angle);

  path_add (path,
            edge_line (vec2_turn (vec2 (-half.x, -half.y), turn), vec2_turn (vec2 (half.x, -half.y), turn)));
  path_line_to (path, vec2_turn (half, turn));
  path_line_to (path, vec2_turn (vec2 (-half.x, half.y), turn));
  path_close (path);
  return true;
}

const Kind kind_given = {
  .tag = "given", .label = N_("Given Values"), .role = ROLE_PART, .form = FORM_GIVEN, .centred = true,
  .attributes = {
    PLACEMENT, DEPTH, { "depth-top", NULL, DIMENSION_LENGTH, RANGE_BARRED },
    { "area", N_("Area"), DIMENSION_AREA, RANGE_POSITIVE, true },
    { "ix", "Ix", DIMENSION_INERTIA, RANGE_NOT_NEGATIVE, true },
    { "iy", "Iy", DIMENSION_INERTIA, RANGE_NOT_NEGATIVE, true },
    { "ixy", "Ixy", DIMENSION_INERTIA },
  },
  .outline = outline_given,
  .presets = { { N_("Part Known by Its Values"), 0,
                 { { GIVEN_AREA, BASIS_AREA, 1 }, { GIVEN_IX, BASIS_INERTIA, 0.1 }, { GIVEN_IY, BASIS_INERTIA, 0.1 } },
                 .stamped = true } },
};

const Kind kind_wire = {
  .tag = "wire", .label = N_("Wire"), .role = ROLE_PART, .form = FORM_WIRE, .has_nodes = true,
  .attributes = {
    PLACEMENT,
    { "closed", N_("Closed"), .range = RANGE_FLAG },
    { "mass-per-length", N_("Mass"), DIMENSION_LINE_MASS, RANGE_NOT_NEGATIVE },
  },
};

const Kind kind_particle = {
  .tag = "particle", .label = N_("Particle"), .role = ROLE_PART, .form = FORM_PARTICLE, .centred = true,
  .attributes = {
    { "x", "x", DIMENSION_LENGTH }, { "y", "y", DIMENSION_LENGTH }, { "angle", NULL, DIMENSION_ANGLE },
    { "z", "z", DIMENSION_LENGTH },
    { "mass", N_("Mass"), DIMENSION_MASS, RANGE_NOT_NEGATIVE, true },
  },
  .presets = { { N_("Particle"), 0, { { PARTICLE_MASS, BASIS_ONE, 1 } }, .stamped = true } },
};
