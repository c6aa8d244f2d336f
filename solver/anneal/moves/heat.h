#pragma once

#include <algorithm>
#include <array>
#include <cmath>

#include "solver/anneal/controls/scales.h"
#include "solver/anneal/moves/terrain.h"
#include "solver/base/state_archive.h"

namespace thief {

inline constexpr double kColdHeat = 0.1;         // below this, hardly a move but the gaining ones is taken
inline constexpr float kQuenchHeat = 0.003F;     // not 0, so that equal edges can still change places
inline constexpr float kOwnLengthShare = 0.35F;  // of an edge's heat; the rest is the ground's
inline constexpr double kEmphasisShare = 0.8;    // of the cooling, after which there is no emphasis
inline constexpr double kCreditShare = 0.9;      // of the cooling, after which the credit is full
inline constexpr double kCarryShare = 0.45;      // of the cooling; later it is too cold to mend a carry

// How a move's change in length is weighed against its change in order. See FieldTour::Try.
struct Steering {
  float emphasis = 1;  // on the order
  float credit = 1;    // the share of a shortening that may pay for a worse order
};

// One cooling, from progress 0 to 1. Beyond 1 it quenches.
//
// Heat is a temperature in units of what a typical edge costs at the place in question, so that dense and
// sparse ground, and the cheap and the dear end of the tour, all freeze together.
struct Cooling {
  double start_heat = kColdHeat;
  double start_emphasis = 1;
  int32_t carries = 0;  // rounds of carrying loops, spread over its hot part
  bool bold = false;

  float Heat(double progress) const {
    if (progress >= 1) return kQuenchHeat;
    return static_cast<float>(start_heat * PortablePow(kColdHeat / start_heat, progress));
  }
  Steering SteeringAt(double progress, const Parameters& parameters) const {
    const double extra = parameters.emphasis ? start_emphasis - 1 : 0;
    return {static_cast<float>(1 + extra * std::max(0.0, 1 - progress / kEmphasisShare)),
            parameters.credit && progress < kCreditShare ? static_cast<float>(parameters.credit_share) : 1};
  }
  // See HeatCeiling. Only long coolings start so hot. A short one needs all its heat to mend the layers.
  bool HasCeiling(int32_t cities, const Parameters& parameters) const {
    return parameters.ceiling && IsVast(cities) && start_heat >= 1;
  }
  double ProgressAtCarry(int32_t number) const { return kCarryShare * number / carries; }

  void Transfer(StateArchive& archive) {
    archive(start_heat, start_emphasis, carries, bold);
    archive.Require(start_heat >= kColdHeat && start_heat < 100 && start_emphasis >= 1 &&
                        start_emphasis < 100 && carries >= 0 && carries < 1000,
                    "the cooling is out of range");
  }
};

// The most heat for a stop at which the load makes the journey `slowing` times as long.
//
// At one heat, the loaded end is up to ten times as hot as the empty part, and trades away the thin path that
// the layers gave it. A vast tour never finds that again. So the temperature itself has a ceiling, though not
// one that would freeze the loaded end.
inline float HeatCeiling(float slowing) {
  constexpr float kMostEmptyHeat = 1.3F;
  constexpr float kFluidHeat = 0.3F;
  return std::max(kMostEmptyHeat / slowing, kFluidHeat);
}

// Draws the leeway of a move: the loss that it may make, -T ln u. Drawing it before the move is chosen lets
// the search prune by it.
class Leeways {
 public:
  Leeways(const Terrain& terrain, Random& random) : terrain_(terrain), random_(random) {
    for (size_t i = 0; i < kQuantiles; ++i) {
      exponential_[i] = static_cast<float>(-PortableLog((static_cast<double>(i) + 0.5) / kQuantiles));
    }
  }

  float Exponential() { return exponential_[random_.Next() % kQuantiles]; }

  // A long edge is hotter than its ground, or the links between clusters would never change. That ends at the
  // farthest neighbour, or an edge could feed on its own heat.
  float Draw(City city, const Stop& stop, Side side, float heat) {
    const float spacing = terrain_.spacing(city);
    const float length =
        terrain_.Typical(std::min(stop.length[side], terrain_.neighbours(city).distance.back()));
    return heat * stop.rate * (spacing + kOwnLengthShare * (length - spacing)) * Exponential();
  }

 private:
  static constexpr size_t kQuantiles = 1024;

  const Terrain& terrain_;
  Random& random_;
  std::array<float, kQuantiles> exponential_{};
};

}  // namespace thief
