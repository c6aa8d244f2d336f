#include "solver/anneal/schedule.h"

#include <algorithm>
#include <cmath>

#include "solver/anneal/tuning.h"
#include "solver/base/portable_math.h"

namespace thief {

int32_t RacePlan::final_round() const {
  if (starts <= 1) return 1 - starts;
  return std::max(1, static_cast<int32_t>(std::lround(PortableLog(starts) / PortableLog(kGroupSize))));
}

int32_t RacePlan::TurnsIn(int32_t round) const {
  if (round == 0) return starts;
  if (round == final_round()) return 1;
  return static_cast<int32_t>(
      std::lround(PortablePow(starts, 1 - static_cast<double>(round) / final_round())));
}

BudgetTime RacePlan::TurnLength(int32_t round) const {
  if (starts <= 1) return length;
  if (round == final_round()) return (1 - knockout_share) * length;
  const double share = (round == 0 ? kStartWeight : 1) / (kStartWeight + final_round() - 1);
  return knockout_share * share * length / TurnsIn(round);
}

void RacePlan::Transfer(StateArchive& archive) {
  archive(start, length, starts, kind, knockout_share);
  archive.Require(EndsInTime(start, length) && starts >= 0 && starts <= kMostStarts &&
                      kind <= Kind::kShortening && knockout_share >= 0 && knockout_share < 1,
                  "the race is out of range");
}

bool EndsInTime(BudgetTime start, BudgetTime length) {
  return std::max(start, length) <= kLatest && start + length <= 0.99 * kLatest;  // room for rounding
}

RacePlan WithStarts(RacePlan race, int32_t cities, double unevenness) {
  const double size = cities + kOverheadCities;
  const double sweeps = race.length.count() / (kSweepTicksPerCity * size);
  const double by_ground = (unevenness - kEven) / (kUneven - kEven);
  const double by_length =
      PortableLog(std::max(sweeps / kAmpleSweeps, 1.0)) / PortableLog(kSpareSweeps / kAmpleSweeps);
  race.knockout_share =
      std::lerp(kLeastKnockoutShare, kMostKnockoutShare, std::min(std::max(by_ground, by_length), 1.0));
  const double shortest_turn = kShortestTurnPerCity * size;
  const double wanted =
      PortablePow((race.knockout_share * race.length.count() + 1) / shortest_turn, kStartsPower);
  race.starts = static_cast<int32_t>(std::clamp<double>(wanted + 0.5, 1, kMostStarts));
  while (race.starts > 1 && race.TurnLength(0).count() < shortest_turn) --race.starts;
  return race;
}

RacePlan PlanRace(int32_t cities, BudgetTime now, BudgetTime end, BudgetTime effort) {
  const double size = cities + kOverheadCities;
  const double stretch = std::clamp(size / kStretchedRaceCities, 1.0, kMostRaceStretch);
  const BudgetTime longest{static_cast<int64_t>(stretch * kLongestRacePerSquaredCity * size * size)};
  BudgetTime length = end - now;
  while (length / kGrowth > std::max(kShortestFirstRace, 2.0 * effort)) length = length / kGrowth;
  if (length > longest) length = length / static_cast<int64_t>((length + longest / 2) / longest);
  RacePlan race{.start = now, .length = length};
  if (effort >= longest / 2 && length < end - now) race.kind = RacePlan::Kind::kIndependent;
  if (length < std::min(effort, longest) / 2) race.kind = RacePlan::Kind::kReheats;
  return race;
}

}  // namespace thief
