#include "solver/anneal/moves/district.h"

#include <algorithm>
#include <utility>

namespace thief {

std::vector<City> District::Cities(const Terrain& terrain) const {
  if (is_whole()) return {};
  // The numbers break ties, so that every library chooses the same cities.
  std::vector<std::pair<float, City>> ranked(terrain.city_count());
  for (City city = 0; city < terrain.city_count(); ++city) {
    ranked[city] = {SquaredDistance(terrain.spot(centre), terrain.spot(city)), city};
  }
  std::ranges::nth_element(ranked, ranked.begin() + size - 1);
  std::vector<City> cities(size);
  for (int32_t i = 0; i < size; ++i) cities[i] = ranked[i].second;
  std::ranges::sort(cities);
  return cities;
}

}  // namespace thief
