#include "solver/anneal/starts/recipes.h"

#include <algorithm>
#include <cmath>

#include "solver/anneal/lumpy/exact_search.h"
#include "solver/anneal/starts/backward_tour.h"

namespace thief {
namespace {

// On small instances, a cooling is short enough to be drawn boldly.
constexpr Range kRivalHeatFactor{0.7, 4};
constexpr Range kRivalEmphasis{1, 4};
constexpr double kBackwardChance = 0.5;
// on the smallest instances; a bold sweep takes several times as long
constexpr double kBoldStartChance = 0.2;

// Where there are many turns, breeding mends what a hot cooling leaves rough.
constexpr double kDaringStartHeat = 1.6;
constexpr Range kDaringHeatFactor{1.7, 2.9};
constexpr double kDaringEmphasis = 4.3;
constexpr double kDaringReheatFactor = 0.6;
constexpr double kVastHeatFactor = 1.1;

constexpr double kShorteningShare = 0.35;  // at most; the kicks mostly run out sooner
constexpr int32_t kStartCarries = 4;
constexpr int32_t kDeepeningCarries = 3;
constexpr double kSweepsPerCarry = 5;         // a round of carrying costs about a sweep or two
constexpr double kLayerChance = 0.9;          // on the largest instances
constexpr double kLeastLayerSweeps = 30;      // fewer cannot mend the layers' long edges
constexpr double kLeastCoolingSweeps = 8;     // with fewer, Lin-Kernighan does better than cooling
constexpr Ticks kLongestSetUp = 500'000'000;  // a signal must not wait longer

// The drag is the share by which the load lengthens the journey.
constexpr double kFlatDrag = 0.05;
constexpr double kFlatReheatShare = 0.7;  // at that drag
constexpr double kNegligibleDrag = 0.005;
constexpr double kMostFlatSweeps = 5000;

constexpr double kReheatPower = 0.2;       // of the sweeps, with which the reheats' share grows
constexpr double kLoneReheatSweeps = 300;  // a lone start with fewer needs them for its cooling
constexpr double kSmallReheatShare = 0.7;
constexpr double kTinyReheatShare = 0.15;
constexpr double kTinyStartReheatShare = 0.2;
constexpr double kCoarseReheatShare = 0.7;    // if all of them use whole items
constexpr double kMostReheatSweeps = 12'000;  // they are used up by then

double SweepsIn(int32_t cities, Ticks ticks) {
  return std::max(static_cast<double>(ticks) / static_cast<double>(kSweepTicksPerCity * cities), 1.0);
}

// No hotter than the sweeps can repair.
double AffordableHeat(const Parameters& parameters, double sweeps, double most) {
  return std::clamp(parameters.start_heat * PortablePow(sweeps / 200, 0.25), kColdHeat, most);
}

double ReheatShare(const Terrain& terrain, int32_t cities, double sweeps) {
  if (!terrain.parameters().reheats) return 0;
  double share = terrain.parameters().reheat_share * PortablePow(sweeps / 1000, kReheatPower);
  share = std::lerp(share, kSmallReheatShare, Smallness(cities));
  share = std::lerp(share, kTinyReheatShare, Tininess(cities));
  return std::min({share, kMostReheatSweeps / sweeps, 1.0});
}

// Exchanges can carry any loop of a small instance, but cannot see what a boulder is worth elsewhere.
int32_t Carries(const Terrain& terrain, double sweeps, int32_t most) {
  most = static_cast<int32_t>(std::min<double>(most, sweeps / kSweepsPerCarry));
  if (!terrain.loot().boulders().empty()) return most;
  return static_cast<int32_t>(std::lround(most * (1 - Tininess(terrain.city_count()))));
}

// Reheats with whole items are slow, so they wait for the race's winner, unless the field cannot even rank
// the turns.
void PlanWholeItems(const Terrain& terrain, bool is_alone, Recipe& recipe) {
  recipe.whole_items = is_alone || IsFieldTooCoarse(terrain);
  if (terrain.parameters().reheats && IsFieldTooCoarse(terrain))
    recipe.reheat_share = kCoarseReheatShare * ExactShare(terrain);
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
  return terrain.parameters().short_tours && SweepsIn(terrain.city_count(), ticks) < kMostFlatSweeps &&
         ExactShare(terrain) < 1 && Drag(terrain, contender) < most_drag;
}

Recipe ShortTour(const Terrain& terrain, const Contender& contender) {
  return {.layers = {contender.tour},
          .shortening_share = 1,
          .kicks_per_city = kLoneKicksPerCity,
          .reheat_share = terrain.parameters().reheats
                              ? kFlatReheatShare * std::min(Drag(terrain, contender) / kFlatDrag, 1.0)
                              : 0,
          .whole_items = true};
}

Recipe ReheatsAlone(const Contender& contender) {
  return {.layers = {contender.tour}, .reheat_share = 1, .whole_items = true};
}

Recipe NewStart(const Terrain& terrain, const Contender& favourite, Ticks ticks, Entry entry, Random& random,
                Ticks& work) {
  const double sweeps = SweepsIn(terrain.city_count(), ticks);
  const Parameters& parameters = terrain.parameters();
  const bool first = entry != Entry::kRival;
  const double lone_share = parameters.reheat_share * std::min(sweeps / kLoneReheatSweeps, 1.0);
  Recipe recipe{.layers = {terrain.greedy_tour()},
                .kicks_per_city = parameters.kicks,
                .cooling = {AffordableHeat(parameters, sweeps, parameters.most_start_heat),
                            parameters.start_emphasis, Carries(terrain, sweeps, kStartCarries)},
                .reheat_share = std::lerp(entry == Entry::kAlone ? lone_share : 0, kTinyStartReheatShare,
                                          Tininess(terrain.city_count()))};
  if (!parameters.reheats) recipe.reheat_share = 0;
  // Layers pay on large instances, and heat on small ones.
  const double largeness = 1 - Smallness(terrain.city_count());
  recipe.cooling.bold = !first && random.Uniform() < kBoldStartChance * (1 - largeness);
  if (first ? largeness > 0.5 : random.Uniform() < kLayerChance * largeness) {
    // A vast instance has rivals only if each has time for layers, however slow the last slices were.
    const bool is_planned = entry != Entry::kAlone && IsVast(terrain.city_count());
    const bool is_layered = parameters.layers && (is_planned || sweeps > kLeastLayerSweeps) &&
                            kLayerTicksPerCity * terrain.city_count() < kLongestSetUp;
    if (is_layered) recipe.layers = SplitIntoLayers(terrain, favourite, random, work);
    const bool only_cools = entry == Entry::kAlone && sweeps > kLeastCoolingSweeps;
    if (is_layered || (parameters.shortening && !only_cools)) recipe.shortening_share = kShorteningShare;
  } else if (!first && parameters.hot_starts && random.Uniform() > largeness) {
    recipe.cooling.start_heat =
        std::max(recipe.cooling.start_heat * kRivalHeatFactor.Draw(random), kColdHeat);
    recipe.cooling.start_emphasis = kRivalEmphasis.Draw(random);
    const Tour& tour = random.Below(2) == 0 ? terrain.greedy_tour() : favourite.tour;
    recipe.layers.tour = random.Uniform() < kBackwardChance ? BackwardTour(terrain, random)
                         : random.Below(2) == 0             ? tour
                                                            : Reversed(tour);
  } else if (entry == Entry::kAlone) {
    recipe.layers.tour = favourite.tour;
  } else if (random.Below(2) == 0) {  // shortened, these starts would be too much alike
    recipe.layers.tour = Reversed(terrain.greedy_tour());
  }
  recipe.cooling.start_heat *= std::lerp(kDaringStartHeat, 1.0, Vastness(terrain.city_count()));
  PlanWholeItems(terrain, entry == Entry::kAlone, recipe);
  return recipe;
}

Recipe Deepening(const Terrain& terrain, const Contender& contender, District district, Ticks ticks,
                 Random& random) {
  const Parameters& parameters = terrain.parameters();
  const int32_t cities = district.CountOf(terrain.city_count());
  const double sweeps = SweepsIn(cities, ticks);
  // The more turns there are, the more each can risk.
  const double daring = 1 - Vastness(cities);
  const double heat = AffordableHeat(parameters, sweeps, parameters.most_deepening_heat) *
                      std::lerp(kVastHeatFactor, kDaringHeatFactor.Draw(random), daring);
  const double emphasis =
      (parameters.deepening_emphasis - 1) * std::lerp(1.0, kDaringEmphasis * random.Uniform(), daring);
  const double share = ReheatShare(terrain, cities, sweeps);
  Recipe recipe{
      .layers = {contender.tour},
      .cooling = {heat, 1 + emphasis, district.is_whole() ? Carries(terrain, sweeps, kDeepeningCarries) : 0,
                  random.Uniform() < kBoldStartChance * daring},
      .reheat_share = share * std::lerp(1.0, kDaringReheatFactor, daring)};
  if (district.is_whole()) PlanWholeItems(terrain, /*is_alone=*/false, recipe);
  return recipe;
}

}  // namespace thief
