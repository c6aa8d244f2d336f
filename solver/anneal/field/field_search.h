#pragma once

#include "solver/anneal/controls/stats.h"
#include "solver/anneal/field/field_tour.h"
#include "solver/anneal/moves/contender.h"
#include "solver/anneal/moves/district.h"
#include "solver/anneal/moves/region.h"

namespace thief {

// Annealing in the field: of the whole tour, or of one region after another. Both calls work for about
// `allowance` ticks, and return the work done.
class FieldSearch {
 public:
  FieldSearch(const Terrain& terrain, Random& random);

  // From now on, moves and reheats begin only there. Returns the work done.
  Ticks Confine(District district);

  // Sweeps on from `cursor`, while the cooling goes from one progress to another.
  Ticks Cool(const Cooling& cooling, double from, double to, Ticks allowance, City& cursor,
             Contender& contender, Stats& stats);

  // Melts and cools random regions, and keeps those results that are better. Cooling the whole tour again
  // would gain in one place and lose in another; this keeps the gains alone. `turn` is the work that the
  // contender gets in all. No reheat runs beyond `limit`.
  Ticks Reheat(Ticks turn, Ticks allowance, Ticks limit, Contender& contender, Stats& stats);

 private:
  Ticks TakeWork() { return tour_.TakeWork() + search_.TakeWork(); }
  City count() const {
    return district_.empty() ? terrain_.city_count() : static_cast<City>(district_.size());
  }
  City CityAt(City index) const { return district_.empty() ? index : district_[index]; }
  void Visit(City city, float heat, bool has_ceiling);
  void Store(Contender& contender) const;
  float EdgeCost(City city) const { return tour_.stops()[city].rate * terrain_.spacing(city); }
  City NextCentre(City& walker);
  Ticks AnnealRegion(City centre, double reach, Ticks limit);
  bool KeepIfBetter(double edge_cost, std::optional<double>& score);

  const Terrain& terrain_;
  Random& random_;
  FieldTour tour_;
  ExchangeSearch<FieldTour> search_;
  Leeways leeways_;
  Region region_;
  const float empty_rate_;
  std::vector<City> district_;
};

}  // namespace thief
