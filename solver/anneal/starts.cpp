#include "solver/anneal/starts.h"

#include <algorithm>
#include <cmath>

#include "solver/anneal/backward_tour.h"
#include "solver/anneal/exact_search.h"
#include "solver/anneal/slices.h"

namespace thief {
namespace {

double SweepsIn(const Terrain& terrain, Ticks ticks) {
  return std::max(static_cast<double>(ticks) / static_cast<double>(SweepTicks(terrain)), 1.0);
}

// No hotter than the sweeps can repair.
double AffordableHeat(double sweeps, double most) {
  return std::clamp(kHeatAt200Sweeps * PortablePow(sweeps / 200, 0.25), kColdHeat, most);
}

double ReheatShare(const Terrain& terrain, double sweeps) {
  if (ExactShare(terrain) == 1) return 1;
  double share = kReheatShare * PortablePow(sweeps / 1000, kReheatPower);
  share = std::lerp(share, kSmallReheatShare, Smallness(terrain.city_count()));
  share = std::lerp(share, kTinyReheatShare, Tininess(terrain.city_count()));
  return std::min({share, kMostReheatSweeps / sweeps, 1.0});
}

// The share by which the load lengthens the journey.
double Drag(const Terrain& terrain, const Contender& contender) {
  const Instance& instance = terrain.instance();
  const Evaluation scored = Evaluate(instance, {terrain.ToInstance(contender.tour), contender.plan});
  return scored.tour_length > 0
             ? std::max(scored.travel_time * instance.max_speed / scored.tour_length - 1, 0.0)
             : 0;
}

}  // namespace

bool WantsShortTour(const Terrain& terrain, const Contender& contender, Ticks ticks, bool has_starts) {
  // A race without starts is to improve an order that has been found, which shortening would undo.
  const double most_drag = has_starts ? kFlatDrag : kNegligibleDrag;
  return SweepsIn(terrain, ticks) < kMostFlatSweeps && ExactShare(terrain) < 1 &&
         Drag(terrain, contender) < most_drag;
}

Recipe ShortTour(const Terrain& terrain, const Contender& contender) {
  return {.layers = {contender.tour},
          .shortening_share = 1,
          .kicks_per_city = kLoneKicksPerCity,
          .reheat_share = kFlatReheatShare * std::min(Drag(terrain, contender) / kFlatDrag, 1.0)};
}

Recipe ReheatsAlone(const Contender& contender) { return {.layers = {contender.tour}, .reheat_share = 1}; }

Recipe NewStart(const Terrain& terrain, const Contender& favourite, Ticks ticks, Entry entry, Random& random,
                Ticks& work) {
  const double sweeps = SweepsIn(terrain, ticks);
  const bool first = entry != Entry::kRival;
  Recipe recipe{.layers = {terrain.greedy_tour()},
                .shortening_share = kShorteningShare,
                .kicks_per_city = kKicksPerCity,
                .cooling = {AffordableHeat(sweeps, kMostHeat), kStartEmphasis, kStartCarries},
                .reheat_share = std::lerp(entry == Entry::kAlone ? kReheatShare : 0, kTinyStartReheatShare,
                                          Tininess(terrain.city_count()))};
  // Layers pay on large instances, and heat on small ones.
  const double largeness = 1 - Smallness(terrain.city_count());
  recipe.cooling.bold = !first && random.Uniform() < kBoldStartChance * (1 - largeness);
  if (first ? largeness > 0.5 : random.Uniform() < kLayerChance * largeness) {
    const bool affordable =
        sweeps > kLeastLayerSweeps && kLayerTicksPerCity * terrain.city_count() < kLongestSetUp;
    if (affordable) recipe.layers = SplitIntoLayers(terrain, favourite, random, work);
  } else if (!first && random.Uniform() > largeness) {
    recipe.shortening_share = 0;
    recipe.cooling.start_heat =
        std::max(recipe.cooling.start_heat * kRivalHeatFactor.Draw(random), kColdHeat);
    recipe.cooling.start_emphasis = kRivalEmphasis.Draw(random);
    const Tour& tour = random.Below(2) == 0 ? terrain.greedy_tour() : favourite.tour;
    recipe.layers.tour = random.Uniform() < kBackwardChance ? BackwardTour(terrain, random)
                         : random.Below(2) == 0             ? tour
                                                            : Reversed(tour);
  }
  return recipe;
}

Recipe Deepening(const Terrain& terrain, const Contender& contender, Ticks ticks) {
  const double sweeps = SweepsIn(terrain, ticks);
  return {.layers = {contender.tour},
          .cooling = {AffordableHeat(sweeps, kMostDeepeningHeat), kDeepeningEmphasis, kDeepeningCarries},
          .reheat_share = ReheatShare(terrain, sweeps)};
}

}  // namespace thief
