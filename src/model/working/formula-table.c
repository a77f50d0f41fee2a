#include "model/working/formula-table.h"

#define BOX "b=width h=height"
#define FLANGED BOX " w=web t=flange"
#define TWO_FLANGES_A "2*b*t+(h-2*t)*w"
#define TWO_FLANGES_IX "(b*h^3-(b-w)*(h-2*t)^3)/12"
#define TRAPEZOID_Y "h*(2*a+b)/(3*(a+b))"
#define TRAPEZOID_IX "h^3*(a^2+4*a*b+b^2)/(36*(a+b))"

// clang-format off
const ShapeFormulas shape_formulas[] = {
  { "rectangle", BOX, { "b*h", "b/2", "h/2", "b*h^3/12", "h*b^3/12", "0" } },
  { "rectangle", BOX " t=wall",
    { "b*h-(b-2*t)*(h-2*t)", "b/2", "h/2", "(b*h^3-(b-2*t)*(h-2*t)^3)/12", "(h*b^3-(h-2*t)*(b-2*t)^3)/12", "0" } },
  { "triangle", BOX, { "b*h/2", "b/3", "h/3", "b*h^3/36", "h*b^3/36", "-b^2*h^2/72" } },
  { "triangle", BOX " a=apex",
    { "b*h/2", "(a+b)/3", "h/3", "b*h^3/36", "b*h*(b^2-a*b+a^2)/36", "b*h^2*(2*a-b)/72" } },
  { "trapezoid", BOX " a=top", { "h*(a+b)/2", "b/2", TRAPEZOID_Y, TRAPEZOID_IX, "h*(a+b)*(a^2+b^2)/48", "0" } },
  { "trapezoid", BOX " a=top c=offset",
    { "h*(a+b)/2", "(a^2+a*b+b^2+c*(2*a+b))/(3*(a+b))", TRAPEZOID_Y, TRAPEZOID_IX,
      "h*((a+b)*(a^2+b^2)+c*(3*a^2+2*a*b+b^2)+c^2*(3*a+b))/12-A*X^2",
      "h^2*(3*a^2+2*a*b+b^2+2*c*(3*a+b))/24-A*X*Y" } },
  { "regular-polygon", "r=radius n=sides",
    { "n*r^2*sin(q)/2", "0", "0", "A*r^2*(2+cos(q))/12", "A*r^2*(2+cos(q))/12", "0" } },
  { "circle", "r=radius", { "pi*r^2", "0", "0", "pi*r^4/4", "pi*r^4/4", "0" } },
  { "circle", "R=radius r=inner-radius", { "pi*(R^2-r^2)", "0", "0", "pi*(R^4-r^4)/4", "pi*(R^4-r^4)/4", "0" } },
  { "sector", "r=radius", { "pi*r^2/2", "0", "4*r/(3*pi)", "(pi/8-8/(9*pi))*r^4", "pi*r^4/8", "0" } },
  { "sector", "r=radius",
    { "pi*r^2/4", "4*r/(3*pi)", "4*r/(3*pi)", "(pi/16-4/(9*pi))*r^4", "(pi/16-4/(9*pi))*r^4", "(1/8-4/(9*pi))*r^4" } },
  { "sector", "r=radius p=sweep",
    { "p*r^2/2", "2*r*sin(q)/(3*p)", "2*r*(1-cos(q))/(3*p)", "r^4*(2*p-sin(2*q))/16-A*Y^2",
      "r^4*(2*p+sin(2*q))/16-A*X^2", "r^4*(1-cos(2*q))/16-A*X*Y" } },
  { "sector", "R=radius r=inner-radius p=sweep",
    { "p*(R^2-r^2)/2", "(R^3-r^3)*sin(q)/(3*A)", "(R^3-r^3)*(1-cos(q))/(3*A)", "(R^4-r^4)*(2*p-sin(2*q))/16-A*Y^2",
      "(R^4-r^4)*(2*p+sin(2*q))/16-A*X^2", "(R^4-r^4)*(1-cos(2*q))/16-A*X*Y" } },
  { "segment", "r=radius p=sweep",
    { "r^2*(p-sin(q))/2", "r^3*sin(q)*(1-cos(q))/(6*A)", "r^3*(1-cos(q))^2/(6*A)",
      "r^4*((2*p-sin(2*q))/16-sin(q)^3/12)-A*Y^2",
      "r^4*((2*p+sin(2*q))/16-sin(q)*(1+cos(q)+cos(q)^2)/12)-A*X^2", "r^4*sin(q)^2*(1-cos(q))/12-A*X*Y" } },
  { "ellipse", "a=rx b=ry", { "pi*a*b", "0", "0", "pi*a*b^3/4", "pi*b*a^3/4", "0" } },
  { "ellipse", "a=rx b=ry p=sweep",
    { "p*a*b/2", "2*a*sin(q)/(3*p)", "2*b*(1-cos(q))/(3*p)", "a*b^3*(2*p-sin(2*q))/16-A*Y^2",
      "b*a^3*(2*p+sin(2*q))/16-A*X^2", "a^2*b^2*(1-cos(2*q))/16-A*X*Y" } },
  { "spandrel", BOX " n=power",
    { "b*h/(n+1)", "b*(n+1)/(n+2)", "h*(n+1)/(4*n+2)", "b*h^3/(9*n+3)-A*Y^2", "h*b^3/(n+3)-A*X^2",
      "b^2*h^2/(4*n+4)-A*X*Y" } },
  { "parabola", BOX, { "2*b*h/3", "b/2", "2*h/5", "8*b*h^3/175", "h*b^3/30", "0" } },
  { "parabola", BOX, { "2*b*h/3", "3*b/8", "2*h/5", "8*b*h^3/175", "19*h*b^3/480", "-b^2*h^2/60" } },
  { "i-section", FLANGED, { TWO_FLANGES_A, "b/2", "h/2", TWO_FLANGES_IX, "(2*t*b^3+(h-2*t)*w^3)/12", "0" } },
  { "channel", FLANGED,
    { TWO_FLANGES_A, "(2*t*b^2+(h-2*t)*w^2)/(2*A)", "h/2", TWO_FLANGES_IX, "(2*t*b^3+(h-2*t)*w^3)/3-A*X^2", "0" } },
  { "zed", FLANGED,
    { TWO_FLANGES_A, "w/2", "h/2", TWO_FLANGES_IX, "(t*(2*b-w)^3+(h-t)*w^3)/12", "b*t*(b-w)*(h-t)/2" } },
  { "tee", FLANGED,
    { "b*t+(h-t)*w", "b/2", "h-(w*h^2+(b-w)*t^2)/(2*A)", "(w*h^3+(b-w)*t^3)/3-A*(h-Y)^2",
      "(t*b^3+(h-t)*w^3)/12", "0" } },
  { "angle", BOX " t=thickness",
    { "t*(b+h-t)", "t*(b^2+h*t-t^2)/(2*A)", "t*(h^2+b*t-t^2)/(2*A)", "t*(h^3+b*t^2-t^3)/3-A*Y^2",
      "t*(b^3+h*t^2-t^3)/3-A*X^2", "t^2*(b^2+h^2-t^2)/4-A*X*Y" } },
  { NULL },
};
// clang-format on
