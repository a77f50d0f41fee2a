#include "geometry/angle.h"

Vec2
angle_direction (double degrees)
{
  static const Vec2 quarters[] = { { 1, 0 }, { 0, 1 }, { -1, 0 }, { 0, -1 } };
  int quarter = 0;
  /* The remainder is exact, so whole quarter turns add no rounding. */
  double rest = remquo (degrees, 90, &quarter);
  Vec2 turn = vec2 (1, 0);

  if (fabs (rest) == 30)
    turn = vec2 (sqrt (3) / 2, copysign (0.5, rest));
  else if (fabs (rest) == 45)
    turn = vec2 (sqrt (0.5), copysign (sqrt (0.5), rest));
  else if (rest != 0)
    turn = vec2 (cos (angle_to_radians (rest)), sin (angle_to_radians (rest)));
  return vec2_turn (quarters[quarter & 3], turn);
}

double
angle_of (Vec2 direction)
{
  return angle_normalise (angle_from_radians (atan2 (direction.y, direction.x)));
}

double
angle_normalise (double degrees)
{
  double rest = remainder (degrees, 360);

  return rest == -180 ? 180 : rest;
}
