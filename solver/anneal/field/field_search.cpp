#include "solver/anneal/field/field_search.h"

#include "solver/anneal/field/leaps.h"

namespace thief {
namespace {

constexpr int kSweepsPerFit = 6;            // the field changes slowly, and a fit costs a packing
constexpr int kRefreshesPerWholeSweep = 4;  // at most
constexpr City kCitiesPerHeat = 256;        // a new heat costs a power
constexpr float kSpacingsPerTry = 2.5F;
constexpr int kMostTries = 20;
constexpr int kCentreCandidates = 3;
constexpr int kLongestCentreStep = 40;  // in cities; about the largest region
// on the smallest instances; a bold sweep takes several times as long
constexpr double kBoldReheatChance = 0.08;
constexpr double kSmallReheatTicksPerCity = 7e4;  // after which small reheats are used up
constexpr double kSmallReheatExtraCities = 1000;  // they last longer where one can change the whole order
constexpr double kNegligibleDoubt = 0.003;        // in typical edges

}  // namespace

FieldSearch::FieldSearch(const Terrain& terrain, Random& random)
    : terrain_(terrain),
      random_(random),
      tour_(terrain, random),
      search_(terrain, tour_, random),
      leeways_(terrain, random),
      region_(terrain),
      empty_rate_(static_cast<float>(terrain.instance().renting_ratio / terrain.instance().max_speed)) {}

Ticks FieldSearch::Confine(District district) {
  district_ = district.Cities(terrain_);
  return district.is_whole() ? 0 : 10 * Ticks{terrain_.city_count()} + 40 * Ticks{district.size};
}

void FieldSearch::Store(Contender& contender) const {
  contender.tour = tour_.order();
  contender.dial = tour_.packing().dial();
  contender.plan.clear();
  contender.packed = false;
}

// A long edge goes away a step at a time, so it gets a try for every few steps of its length.
void FieldSearch::Visit(City city, float heat, bool has_ceiling) {
  const Stop& stop = tour_.stops()[city];
  if (has_ceiling) heat = std::min(heat, HeatCeiling(stop.rate / empty_rate_));
  for (const Side side : {kBefore, kAfter}) {
    int tries = 0;
    do {
      search_.Propose(city, side, leeways_.Draw(city, stop, side, heat));
    } while (++tries < kMostTries &&
             stop.length[side] > kSpacingsPerTry * static_cast<float>(tries) * terrain_.spacing(city));
  }
}

Ticks FieldSearch::Cool(const Cooling& cooling, double from, double to, Ticks allowance, City& cursor,
                        Contender& contender, Stats& stats) {
  const Parameters& parameters = terrain_.parameters();
  tour_.Load(contender.tour, contender.dial);
  const double start = tour_.packing().objective();
  const bool has_ceiling = cooling.HasCeiling(terrain_.city_count(), parameters);
  search_.set_thrifty(has_ceiling);
  search_.set_bold(cooling.bold);
  tour_.set_steering({});
  double leaps_gain = 0;
  Ticks loading = parameters.leaps && district_.empty() ? ExchangeLeaps(terrain_, tour_, leaps_gain) : 0;
  stats.Split(Part::kCooling, Part::kLeaps, loading, leaps_gain);
  loading += TakeWork();
  // A refresh passes over all cities, however few have moved.
  const int sweeps_per_refresh = std::max(terrain_.city_count() / count() / kRefreshesPerWholeSweep, 1);
  cursor %= count();
  Ticks work = 0;
  for (int sweeps = 0; work < allowance; work += TakeWork()) {
    const double progress = from + (to - from) * static_cast<double>(work) / static_cast<double>(allowance);
    const float heat = cooling.Heat(progress);
    tour_.set_steering(cooling.SteeringAt(progress, parameters));
    for (const City end = std::min(cursor + kCitiesPerHeat, count()); cursor < end; ++cursor) {
      Visit(CityAt(cursor), heat, has_ceiling && district_.empty());
    }
    if (cursor < count()) continue;
    cursor = 0;
    if (++sweeps % sweeps_per_refresh != 0) continue;
    if (sweeps % (kSweepsPerFit * sweeps_per_refresh) == 0) {
      tour_.Score();
      tour_.Refit();
    } else {
      tour_.Refresh();
    }
  }
  stats[Part::kCooling].gain += tour_.Score() - start;
  Store(contender);
  return loading + work + TakeWork();
}

Ticks FieldSearch::AnnealRegion(City centre, double reach, Ticks limit) {
  const Parameters& parameters = terrain_.parameters();
  region_.Grow(centre, static_cast<size_t>(Range{parameters.region_size / 2, 2 * parameters.region_size}.Draw(
                           random_, reach)));
  const auto sweeps = static_cast<int>(
      Range{5.5 * (parameters.reheat_sweeps / 12), parameters.reheat_sweeps}.Draw(random_, reach));
  const Cooling cooling{
      Range{0.27 * (parameters.reheat_heat / 0.7), parameters.reheat_heat}.Draw(random_, std::sqrt(reach)),
      Range{1, parameters.reheat_emphasis}.Draw(random_)};
  search_.set_bold(random_.Uniform() < kBoldReheatChance * Smallness(terrain_.city_count()));
  Ticks work = 0;
  for (int sweep = 0; sweep < sweeps && work < limit; ++sweep, work += TakeWork()) {
    const double progress = static_cast<double>(sweep) / sweeps;
    tour_.set_steering(cooling.SteeringAt(progress, parameters));
    region_.Sweep(tour_, search_, leeways_, cooling.Heat(progress));
  }
  tour_.set_steering({});
  region_.Descend(tour_, search_);
  return work;
}

// Scoring takes a pass over every item, so the field decides wherever it is sure. `score` is the objective at
// the mark if that is known, and is kept up to date.
bool FieldSearch::KeepIfBetter(double edge_cost, std::optional<double>& score) {
  const std::optional<FieldTour::Change> change = tour_.SinceMark();
  const double doubt = change ? change->doubt * edge_cost : 0;
  if (!change || change->loss > doubt) {
    tour_.Undo();
    return false;
  }
  if (change->loss < -2 * doubt || doubt < kNegligibleDoubt * edge_cost) {
    score.reset();
    return true;
  }
  if (!score) {
    tour_.Undo();
    score = tour_.Score();
    tour_.Redo();
  }
  if (tour_.Score() <= *score) {
    tour_.Undo();
    return false;
  }
  score = tour_.packing().objective();
  tour_.Refit();
  return true;
}

// Centres follow the cities' numbers, so that the ground is covered evenly and from a warm cache. Of a few
// candidates the one with the dearest edges is taken, since a gain there is worth most.
City FieldSearch::NextCentre(City& walker) {
  std::array<City, kCentreCandidates> candidates{};
  for (City& candidate : candidates) {
    walker = (walker + 1 + random_.Below(kLongestCentreStep)) % count();
    candidate = CityAt(walker);
  }
  return std::ranges::max(candidates, {}, [&](City city) { return EdgeCost(city); });
}

Ticks FieldSearch::Reheat(Ticks turn, Ticks allowance, Ticks limit, Contender& contender, Stats& stats) {
  // Small, short reheats pay best until they are used up, so only a long turn reaches for larger ones.
  const double ample = static_cast<double>(turn) /
                       (kSmallReheatTicksPerCity * (terrain_.city_count() + kSmallReheatExtraCities));
  const double reach = PortablePow(std::clamp(ample, 1.0, 125.0), 1.0 / 3);
  search_.set_thrifty(false);
  tour_.Load(contender.tour, contender.dial);
  const double start = tour_.packing().objective();
  std::optional<double> score = start;
  bool changed = false;
  Ticks work = TakeWork();
  for (City walker = random_.Below(count()); work < allowance; work += TakeWork()) {
    const City centre = NextCentre(walker);
    const double edge_cost = EdgeCost(centre);
    tour_.Mark();
    work += AnnealRegion(centre, reach, limit - work);
    if (!tour_.can_undo()) {
      changed = true;
      break;
    }
    changed |= KeepIfBetter(edge_cost, score);
  }
  // The field's verdicts are checked in sum.
  if (changed && tour_.Score() > start) {
    stats[Part::kReheats].gain += tour_.packing().objective() - start;
    Store(contender);
  }
  return work + TakeWork();
}

}  // namespace thief
