#pragma once

#include <cstdint>

#include <algorithm>

#include "solver/base/portable_math.h"
#include "solver/base/random.h"

namespace thief {

// No one setting suits every instance or every place in one, so settings are drawn, each scale as likely as
// the next.
struct Range {
  double low;
  double high;

  double Draw(Random& random, double stretch = 1) const {
    return low * PortablePow(stretch * high / low, random.Uniform());
  }
};

// Beyond this, memory matters more than set-up time, and there are too few turns for breeding.
inline constexpr int32_t kManyCities = 200'000;

// From 1 for no cities to 0 for very many. At 1,300, half of the starts are those for small instances.
inline double Smallness(int32_t cities) {
  constexpr double kMiddleCities = 1300;
  return kMiddleCities / (cities + kMiddleCities);
}

// From 0 up to 1,800 cities to 1 from 4,500. Below, many short, hot coolings find orders that breeding can
// combine. Above, the order takes so many sweeps to settle that a few long ones do better.
inline double Vastness(int32_t cities) {
  constexpr double kLeast = 1800;
  constexpr double kMost = 4500;
  return std::clamp((cities - kLeast) / (kMost - kLeast), 0.0, 1.0);
}

inline bool IsVast(int32_t cities) { return Vastness(cities) == 1; }

// From 1 for no cities to 0 for many. Below a few hundred cities a tour settles in twenty sweeps, and the
// choice among whole orders decides. So hundreds of rough turns, which breeding mends, do better than dozens
// of polished ones.
inline double Tininess(int32_t cities) {
  constexpr double kTinyCities = 700;
  return 1 / (1 + cities / kTinyCities * (cities / kTinyCities));
}

}  // namespace thief
