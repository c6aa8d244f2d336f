#include "solver/anneal/race/schedule.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "solver/anneal/controls/scales.h"
#include "solver/anneal/moves/contender.h"
#include "solver/base/portable_math.h"

namespace thief {
namespace {

constexpr BudgetTime kShortestFirstRace = BudgetTime::Seconds(3);
// from one race to the next. Until a long final has cooled, the race before it is all there is
constexpr int64_t kGrowth = 20;
constexpr double kEven = 0.2;
constexpr double kUneven = 0.55;
// For few cities, for many on uneven ground, and for many on even ground.
constexpr std::array kStartShareFactor{1.0, 2.8, 1.5};
constexpr std::array kStartFactor{1.0, 2.5, 1.5};
constexpr std::array kShortestTurnFactor{1.0, 4.6, 4.6};  // or the layers would be left unfinished
constexpr std::array kRecoolingFactor{1.0, 6.0, 13.5};
constexpr std::array kTurnGrowth{2.0, 10.0, 12.0};
// Beyond so many cities, every doubling of the last cooling gains more than a choice among tours does. So
// recoolings grow with the square of the size, and the starts' share soon falls to that of a middle instance.
constexpr double kHugeCities = 7500;
constexpr double kHugeStartFall = 2;            // for each multiple of those cities
constexpr double kFewStarts = 3;                // enough to pass over a bad one
constexpr double kEvenSweepsPerCity = 0.75;     // the least of a recooling on vast, even ground
constexpr int32_t kLoneRecoolingCities = 4000;  // at 3,000, several that breed still do better
constexpr double kTinyTurnFactor = 0.38;
constexpr double kUsualSweeps = 6000;  // in a race, for which the parameters give a turn's
constexpr double kLengthPower = 0.4;   // more time buys both more turns and longer ones
constexpr double kMostStartShare = 0.9;
// Even rough starts are worth breeding, so a race of so few sweeps gives them a growing share.
constexpr Range kHurriedSweeps{300, 1500};
constexpr double kLastShare = 0.04;
constexpr double kJoiningShare = 0.7;          // sooner, the veterans' offspring would crowd out all others
constexpr double kOverheadCities = 20;         // what a turn costs besides its cities
constexpr double kStretchedRaceCities = 2000;  // beyond, no start of a second race comes near the champion
constexpr double kMostRaceStretch = 2;

}  // namespace

double RacePlan::ShareAfter(int32_t done) const {
  if (done >= turns()) return 1;
  if (done <= starts) return done > 0 ? start_share * done / starts : 0;
  const double step = PortablePow(growth, 1.0 / std::max(recoolings - 1, 1)) + 1e-6;
  const double way = (PortablePow(step, done - starts) - 1) / (PortablePow(step, recoolings) - 1);
  return start_share + (1 - start_share - last_share) * way;
}

// A polished veteran beats rough starts that would end better, so it must not take their only long cooling.
bool RacePlan::AdmitsVeterans(int32_t done, int32_t cities) const {
  if (starts == 0) return true;
  if (recoolings == 1 && IsVast(cities)) return IsFinal(done);
  return done >= starts && ShareAfter(done + 1) > kJoiningShare;
}

void RacePlan::Transfer(StateArchive& archive) {
  archive(start, length, kind, district, starts, recoolings, start_share, last_share, growth);
  archive.Require(EndsInTime(start, length) && kind <= Kind::kShortening &&
                      std::min(starts, recoolings) >= 0 && std::max(starts, recoolings) <= kMostTurns &&
                      start_share >= 0 && last_share >= 0 && start_share + last_share <= 1 && growth >= 1 &&
                      growth < 1000,
                  "the race is out of range");
}

bool EndsInTime(BudgetTime start, BudgetTime length) {
  return std::max(start, length) <= kLatest && start + length <= 0.99 * kLatest;  // room for rounding
}

RacePlan WithTurns(RacePlan race, int32_t cities, double unevenness, const Parameters& parameters,
                   bool ends_run) {
  if (race.kind >= RacePlan::Kind::kReheats) return race;
  cities = race.district.CountOf(cities);
  const double sweeps = race.length.count() / (kSweepTicksPerCity * (cities + kOverheadCities));
  const double vastness = Vastness(cities);
  const double evenness = std::clamp((kUneven - unevenness) / (kUneven - kEven), 0.0, 1.0);
  const auto by_ground = [&](const std::array<double, 3>& values) {
    const double vast = values[1] * PortablePow(values[2] / values[1], evenness);
    return values[0] * PortablePow(vast / values[0], vastness);
  };
  const double stretch = PortablePow(std::max(sweeps, 1.0) / kUsualSweeps, kLengthPower);
  const double hugeness = std::max(cities / kHugeCities, 1.0);
  const auto turn = [&](double usual_sweeps) {
    return std::max(usual_sweeps * stretch, parameters.shortest_turn * by_ground(kShortestTurnFactor)) *
           std::lerp(1.0, kTinyTurnFactor, Tininess(cities));
  };
  const auto count = [&](double share, double each) {
    return static_cast<int32_t>(
        std::min<double>(share * sweeps / each + 0.5, parameters.race ? kMostTurns : 1));
  };
  race.last_share = parameters.reheats ? kLastShare : 0;
  race.growth = by_ground(kTurnGrowth);
  if (race.kind < RacePlan::Kind::kDeepening) {
    const double hurry =
        PortablePow(kHurriedSweeps.high / std::clamp(sweeps, kHurriedSweeps.low, kHurriedSweeps.high),
                    (1 - vastness) / 2);
    race.start_share =
        std::min(parameters.start_share * by_ground(kStartShareFactor) * hurry, kMostStartShare);
    const double each = turn(parameters.start_sweeps * by_ground(kStartFactor));
    const double huge_share =
        std::lerp(race.start_share, parameters.start_share, std::min(kHugeStartFall * (hugeness - 1), 1.0));
    race.start_share = std::min(race.start_share, std::max(huge_share, kFewStarts * each / sweeps));
    race.starts = count(race.start_share, each);
    if (race.starts < 2) {
      return {.start = race.start,
              .length = race.length,
              .kind = race.kind,
              .starts = 1,
              .start_share = 1,
              .last_share = 0};
    }
  }
  const double usual = turn(parameters.recooling_sweeps * by_ground(kRecoolingFactor) * hugeness * hugeness);
  const double least =
      ends_run && cities >= kLoneRecoolingCities ? kEvenSweepsPerCity * cities * evenness : 0;
  race.recoolings = std::max(count(1 - race.start_share - race.last_share, std::max(usual, least)), 1);
  return race;
}

RacePlan PlanRace(int32_t cities, BudgetTime now, BudgetTime end, BudgetTime effort,
                  const Parameters& parameters) {
  const double size = cities + kOverheadCities;
  const double stretch = std::clamp(size / kStretchedRaceCities, 1.0, kMostRaceStretch);
  const BudgetTime longest{static_cast<int64_t>(
      std::min(stretch * (parameters.race_length * kTicksPerWorkUnit) * size * size, kLatest.count()))};
  BudgetTime length = end - now;
  while (length / kGrowth > std::max(kShortestFirstRace, 2.0 * effort)) length = length / kGrowth;
  if (length > longest) length = length / static_cast<int64_t>((length + longest / 2) / longest);
  RacePlan race{.start = now, .length = length};
  if (effort >= longest / 2 && length < end - now) race.kind = RacePlan::Kind::kIndependent;
  if (length < std::min(effort, longest) / 2) race.kind = RacePlan::Kind::kReheats;
  return race;
}

}  // namespace thief
