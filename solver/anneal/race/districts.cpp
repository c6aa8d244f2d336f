#include "solver/anneal/race/districts.h"

#include <algorithm>

#include "solver/anneal/controls/scales.h"

namespace thief {
namespace {

constexpr int32_t kLeastCities = 3000;  // of the terrain
constexpr Range kSize{400, 3000};
constexpr double kSizeSpread = 3;
constexpr double kMostSweepsPerPacking = 12;  // each turn packs the whole tour several times
constexpr Range kSweeps{1500, 5000};
constexpr double kMostShare = 0.5;

double LeastSize(const Terrain& terrain) {
  return std::max(kSize.low,
                  static_cast<double>(PackTicks(terrain)) / (kMostSweepsPerPacking * kSweepTicksPerCity));
}

bool HasRoomForDistricts(const Terrain& terrain) {
  return terrain.city_count() >= kLeastCities && LeastSize(terrain) <= kSize.high;
}

BudgetTime TimeOf(double sweeps, double cities) {
  return {static_cast<int64_t>(sweeps * cities * kSweepTicksPerCity)};
}

}  // namespace

// A longer cooling pays better until it has about as many sweeps as there are cities.
double DistrictShare(const Terrain& terrain, const RacePlan& race) {
  if (!terrain.parameters().districts || race.kind != RacePlan::Kind::kOpen || !HasRoomForDistricts(terrain))
    return 0;
  const int32_t cities = terrain.city_count();
  const BudgetTime settling = TimeOf(terrain.parameters().settling * cities, cities);
  if (race.length <= settling) return 0;
  const double share = kMostShare * (1 - settling / race.length);
  return share * race.length >= TimeOf(kSweeps.low, LeastSize(terrain)) ? share : 0;
}

std::optional<RacePlan> PlanDistrict(const Terrain& terrain, const Tour& champion, BudgetTime now,
                                     BudgetTime end, Random& random) {
  const double least = LeastSize(terrain);
  if (!HasRoomForDistricts(terrain) || end - now < TimeOf(kSweeps.low, least)) return std::nullopt;
  const double affordable = (end - now) / TimeOf(kSweeps.low, 1);
  const double size = Range{least, std::min({kSizeSpread * least, kSize.high, affordable})}.Draw(random);
  // The later of two positions, since a gain is worth more under a load.
  const Position position =
      std::max({random.Below(terrain.city_count()), random.Below(terrain.city_count())});
  return RacePlan{.start = now,
                  .length = std::min(TimeOf(kSweeps.Draw(random), size), end - now),
                  .kind = RacePlan::Kind::kDistrict,
                  .district = {champion[position], static_cast<int32_t>(size)}};
}

}  // namespace thief
